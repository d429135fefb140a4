<?xml version="1.0"?>
<Commandable name="ta_state">
  <Command name="camera" class="operate" description="Set an imager's exposure and readout.">
    <Argument name="camera" rep="STRING" required="true" description="Which imager.">
      <FieldValue name="wfi" value="1"/><FieldValue name="ffi" value="2"/><FieldValue name="fpi" value="4"/>
    </Argument>
    <Argument name="integration" rep="FLOAT8" units="seconds" lolim="0.01" hilim="10" description="Exposure time; the default is the present one."/>
    <Argument name="binning" rep="STRING" description="Binning; the default is the present one.">
      <FieldValue name="1x1" value="1"/><FieldValue name="1" value="1"/><FieldValue name="2x2" value="2"/><FieldValue name="2" value="2"/>
      <FieldValue name="4x4" value="4"/><FieldValue name="4" value="4"/>
    </Argument>
    <Argument name="adcu" rep="STRING" description="Bits in a pixel; the default is the present number.">
      <FieldValue name="8" value="8"/><FieldValue name="14" value="14"/><FieldValue name="16" value="16"/>
    </Argument>
  </Command>
  <Command name="iqc" class="point" description="Compensate the sag of the optics for the present elevation."/>
</Commandable>
