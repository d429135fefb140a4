<?xml version="1.0"?>
<Commandable name="recording" extension="true">
  <Command name="start" class="archive" description="Record cameras as video, and audible channels as sound, in the archive. It needs ffmpeg.">
    <Argument name="channels" rep="STRING" list="true" description="Which to record; all five if left out.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/><FieldValue name="md" value="3"/><FieldValue name="to" value="4"/>
    </Argument>
    <Argument name="segment" rep="FLOAT8" units="seconds" lolim="2" hilim="86400" description="Real time in each file; left out, as the settings say."/>
  </Command>
  <Command name="start_stream" class="archive" description="Send a camera's video over UDP, for a player such as VLC. It needs ffmpeg.">
    <Argument name="camera" rep="STRING" required="true" description="Which camera.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Argument>
    <Argument name="address" rep="STRING" required="true" description="An IP address that the settings list, and a port, such as 127.0.0.1:5004."/>
  </Command>
  <Command name="stop" class="archive" description="Stop recording. The command ends when the files are whole.">
    <Argument name="channels" rep="STRING" list="true" description="Which to stop; all five if left out.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/><FieldValue name="md" value="3"/><FieldValue name="to" value="4"/>
    </Argument>
  </Command>
  <Command name="stop_stream" class="archive" description="Stop sending a camera's video.">
    <Argument name="camera" rep="STRING" required="true" description="Which camera.">
      <FieldValue name="wfi" value="0"/><FieldValue name="ffi" value="1"/><FieldValue name="fpi" value="2"/>
    </Argument>
  </Command>
</Commandable>
