<?xml version="1.0"?>
<DataNode name="cameras" extension="true" edition="4" description="The cameras' sizes, scales and exposures.">
  <Value name="present" rep="STRING" format="%s" dataGroup="true" description="The cameras that the observatory has, such as ffi fpi."/>
  <DataNode name="ffi" description="The FFI. Its items are not set if the observatory has none.">
    <DataNode name="sensor" dataGroup="true">
      <Value name="width" rep="INT4" units="pixels" format="%d" description="Columns, unbinned."/>
      <Value name="height" rep="INT4" units="pixels" format="%d" description="Rows, unbinned."/>
      <Value name="scale" rep="FLOAT8" units="arcsec" format="%.4f" description="Size of an unbinned pixel on the sky."/>
      <Value name="angle" rep="FLOAT8" units="degrees" format="%.3f" description="Position angle of the image's up, less that of the telescope's."/>
      <Value name="mirrored" rep="BOOL4" format="%d" description="Whether the image shows the sky mirrored."/>
      <Value name="known_by" rep="STRING" format="%s" description="Where the scale, angle and mirroring come from: design, estimate or solution."/>
    </DataNode>
    <DataNode name="settings" dataGroup="true">
      <Value name="continuous" rep="BOOL4" format="%d" description="Whether one exposure follows another."/>
      <Value name="region" rep="STRING" format="%s" description="The part of the sensor that is read: all, or WIDTHxHEIGHT+LEFT+TOP."/>
    </DataNode>
    <DataNode name="exposure" dataGroup="true">
      <Value name="state" rep="STRING" format="%s" description="idle, exposing, reading or disconnected; free_running for a connected camera that exposes by itself."/>
      <Value name="duration" rep="FLOAT8" units="seconds" format="%.3f" description="Length of the exposure in progress."/>
      <Value name="elapsed" rep="FLOAT8" units="seconds" format="%.0f" description="How much of it has passed."/>
      <Value name="failure" rep="STRING" format="%s" description="Why the last exposure failed; empty if it did not."/>
    </DataNode>
  </DataNode>
  <DataNode name="fpi" description="The FPI. Its items are not set if the observatory has none.">
    <DataNode name="sensor" dataGroup="true">
      <Value name="width" rep="INT4" units="pixels" format="%d" description="Columns, unbinned."/>
      <Value name="height" rep="INT4" units="pixels" format="%d" description="Rows, unbinned."/>
      <Value name="scale" rep="FLOAT8" units="arcsec" format="%.4f" description="Size of an unbinned pixel on the sky."/>
      <Value name="angle" rep="FLOAT8" units="degrees" format="%.3f" description="Position angle of the image's up, less that of the telescope's."/>
      <Value name="mirrored" rep="BOOL4" format="%d" description="Whether the image shows the sky mirrored."/>
      <Value name="known_by" rep="STRING" format="%s" description="Where the scale, angle and mirroring come from: design, estimate or solution."/>
    </DataNode>
    <DataNode name="settings" dataGroup="true">
      <Value name="continuous" rep="BOOL4" format="%d" description="Whether one exposure follows another."/>
      <Value name="region" rep="STRING" format="%s" description="The part of the sensor that is read: all, or WIDTHxHEIGHT+LEFT+TOP."/>
    </DataNode>
    <DataNode name="exposure" dataGroup="true">
      <Value name="state" rep="STRING" format="%s" description="idle, exposing, reading or disconnected; free_running for a connected camera that exposes by itself."/>
      <Value name="duration" rep="FLOAT8" units="seconds" format="%.3f" description="Length of the exposure in progress."/>
      <Value name="elapsed" rep="FLOAT8" units="seconds" format="%.0f" description="How much of it has passed."/>
      <Value name="failure" rep="STRING" format="%s" description="Why the last exposure failed; empty if it did not."/>
    </DataNode>
  </DataNode>
  <DataNode name="wfi" description="The WFI. Its items are not set if the observatory has none.">
    <DataNode name="sensor" dataGroup="true">
      <Value name="width" rep="INT4" units="pixels" format="%d" description="Columns, unbinned."/>
      <Value name="height" rep="INT4" units="pixels" format="%d" description="Rows, unbinned."/>
      <Value name="scale" rep="FLOAT8" units="arcsec" format="%.4f" description="Size of an unbinned pixel on the sky."/>
      <Value name="angle" rep="FLOAT8" units="degrees" format="%.3f" description="Position angle of the image's up, less that of the telescope's."/>
      <Value name="mirrored" rep="BOOL4" format="%d" description="Whether the image shows the sky mirrored."/>
      <Value name="known_by" rep="STRING" format="%s" description="Where the scale, angle and mirroring come from: design, estimate or solution."/>
    </DataNode>
    <DataNode name="settings" dataGroup="true">
      <Value name="continuous" rep="BOOL4" format="%d" description="Whether one exposure follows another."/>
      <Value name="region" rep="STRING" format="%s" description="The part of the sensor that is read: all, or WIDTHxHEIGHT+LEFT+TOP."/>
    </DataNode>
    <DataNode name="exposure" dataGroup="true">
      <Value name="state" rep="STRING" format="%s" description="idle, exposing, reading or disconnected; free_running for a connected camera that exposes by itself."/>
      <Value name="duration" rep="FLOAT8" units="seconds" format="%.3f" description="Length of the exposure in progress."/>
      <Value name="elapsed" rep="FLOAT8" units="seconds" format="%.0f" description="How much of it has passed."/>
      <Value name="failure" rep="STRING" format="%s" description="Why the last exposure failed; empty if it did not."/>
    </DataNode>
  </DataNode>
</DataNode>
