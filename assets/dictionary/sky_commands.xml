<?xml version="1.0"?>
<Commandable name="sky" extension="true" edition="4">
  <Command name="acquire" class="point" description="Slew to a position, correct the pointing by the stars until it is there, and lock on a guide star in trc_aoi6 to trc_aoi8. It answers with error_arcsec, the last miss that it measured.">
    <Argument name="pos" rep="STRING" required="true" position="true" description="Where to."/>
    <Argument name="camera" rep="STRING" description="The only camera to solve; if left out, the narrowest that solves.">
      <FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="3"/>
    </Argument>
    <Argument name="tolerance" rep="FLOAT8" units="arcsec" lolim="0.1" hilim="3600" description="How near a solution must show the target to be; if left out, 2 arcsec or half a pixel, whichever is more."/>
    <Argument name="integration" rep="FLOAT8" units="seconds" lolim="0.001" hilim="600" description="The exposure time, for a camera that exposes on command; if left out, the camera's own, up to 10 seconds."/>
    <Argument name="track" rep="BOOL4" default="yes" description="Whether to end by locking on a guide star."/>
  </Command>
  <Command name="find" class="monitor" description="Look up a galaxy, nebula, cluster, star, planet or moon by name, and answer with ra_deg and dec_deg in J2000 and what it is.">
    <Argument name="name" rep="STRING" required="true" description="An NGC, IC, Messier or common name, a star's name, or a planet or moon. Case and spaces do not matter."/>
  </Command>
  <Command name="monitor" class="point" description="Solve a camera's frames continuously, publish the pointing error in sky.check, and sound an alarm when it is too large. It moves nothing.">
    <Argument name="camera" rep="STRING" required="true" description="Which camera, or off.">
      <FieldValue name="off" value="0"/><FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="3"/>
    </Argument>
    <Argument name="limit" rep="FLOAT8" units="arcsec" lolim="1" hilim="36000" description="The error that sounds the alarm; if left out, 5 arcsec in flight and 60 on a mount, or half a pixel if that is more."/>
  </Command>
  <Command name="solve" class="point" description="Take a frame and find its place from its stars. It answers with ra_deg and dec_deg of the frame's centre in J2000, and the pointing error as error_arcsec.">
    <Argument name="camera" rep="STRING" description="Which camera; if left out, the narrowest that solves.">
      <FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="3"/>
    </Argument>
    <Argument name="apply" rep="BOOL4" default="no" description="Whether to correct the calibration, which moves the telescope onto its target."/>
    <Argument name="integration" rep="FLOAT8" units="seconds" lolim="0.001" hilim="600" description="The exposure time, for a camera that exposes on command; if left out, the camera's own, up to 10 seconds."/>
  </Command>
</Commandable>
