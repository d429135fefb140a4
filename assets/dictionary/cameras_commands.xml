<?xml version="1.0"?>
<Commandable name="cameras" extension="true" edition="4">
  <Command name="setup" class="operate" description="Set how a camera exposes, from its next exposure on. What is left out stays as it is.">
    <Argument name="camera" rep="STRING" required="true" description="Which camera.">
      <FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="4"/>
    </Argument>
    <Argument name="integration" rep="FLOAT8" units="seconds" lolim="0.001" hilim="3600" description="Exposure time, within the camera's own limits."/>
    <Argument name="binning" rep="INT4" lolim="1" hilim="4" description="How many pixels each way are joined into one."/>
    <Argument name="region" rep="STRING" description="The part of the sensor to read: all, or WIDTHxHEIGHT+LEFT+TOP in unbinned pixels."/>
    <Argument name="continuous" rep="BOOL4" description="Whether to take one exposure after another, or only those that are asked for."/>
  </Command>
  <Command name="expose" class="point" description="Take one new exposure. The command ends when the image has arrived.">
    <Argument name="camera" rep="STRING" required="true" description="Which camera.">
      <FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="4"/>
    </Argument>
    <Argument name="integration" rep="FLOAT8" units="seconds" lolim="0.001" hilim="3600" description="Exposure time of this image alone; the default is the camera's setting."/>
  </Command>
  <Command name="abort" class="point" description="Discard the exposure in progress, fail the commands that wait for it, and end continuous exposures.">
    <Argument name="camera" rep="STRING" required="true" description="Which camera.">
      <FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="4"/>
    </Argument>
  </Command>
  <Command name="save" class="point" description="Write a camera's latest image as a FITS file, without taking another.">
    <Argument name="camera" rep="STRING" required="true" description="Which camera.">
      <FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="4"/>
    </Argument>
    <Argument name="file" rep="STRING" description="Name, without an extension; the default is USER.CAMERA_image.N."/>
    <Argument name="comment" rep="STRING" description="Comment for the FITS header."/>
  </Command>
</Commandable>
