<?xml version="1.0"?>
<DataNode name="recording" extension="true" description="Video of the cameras and sound of the audible channels.">
  <DataNode name="setup" dataGroup="true">
    <Value name="ffmpeg_found" rep="BOOL4" format="%d" description="Whether the engine's machine has ffmpeg, which recording and streaming need."/>
    <Value name="why_unavailable" rep="STRING" format="%s" description="Why nothing can be recorded, and what to do; empty if it can."/>
    <Value name="stream_hosts" rep="STRING" format="%s" description="The addresses that the settings let a stream go to, separated by spaces."/>
  </DataNode>
  <DataNode name="wfi" dataGroup="true" description="The WFI's video files.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being recorded.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/><FieldValue name="no_room" value="3"/><FieldValue name="landed" value="4"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest file, from the archive folder."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time recorded since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
  <DataNode name="ffi" dataGroup="true" description="The FFI's video files.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being recorded.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/><FieldValue name="no_room" value="3"/><FieldValue name="landed" value="4"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest file, from the archive folder."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time recorded since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
  <DataNode name="fpi" dataGroup="true" description="The FPI's video files.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being recorded.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/><FieldValue name="no_room" value="3"/><FieldValue name="landed" value="4"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest file, from the archive folder."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time recorded since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
  <DataNode name="md" dataGroup="true" description="The MD channel's sound files.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being recorded.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/><FieldValue name="no_room" value="3"/><FieldValue name="landed" value="4"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest file, from the archive folder."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time recorded since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
  <DataNode name="to" dataGroup="true" description="The TO channel's sound files.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being recorded.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/><FieldValue name="no_room" value="3"/><FieldValue name="landed" value="4"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest file, from the archive folder."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time recorded since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
  <DataNode name="wfi_stream" dataGroup="true" description="The WFI's video stream.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being sent.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest address and port."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time sent since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
  <DataNode name="ffi_stream" dataGroup="true" description="The FFI's video stream.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being sent.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest address and port."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time sent since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
  <DataNode name="fpi_stream" dataGroup="true" description="The FPI's video stream.">
    <Value name="state" rep="STRING" format="%s" description="Whether it is being sent.">
      <FieldValue name="off" value="0"/><FieldValue name="on" value="1"/><FieldValue name="failed" value="2"/>
    </Value>
    <Value name="target" rep="STRING" format="%s" description="The latest address and port."/>
    <Value name="recorded" rep="INT4" units="seconds" format="%d" description="Real time sent since it was started."/>
    <Value name="dropped" rep="INT4" format="%d" description="Pieces lost since then because ffmpeg fell behind: frames, or tenths of a second."/>
    <Value name="problem" rep="STRING" format="%s" description="Why it failed, or empty."/>
  </DataNode>
</DataNode>
