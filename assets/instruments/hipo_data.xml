<?xml version="1.0"?>
<!--
  Sizes on the sky are the published ones; the plate scale is whatever gives
  them with the nominal pitch.
  The rotation is nominal.
-->
<DataNode name="hipo" description="HIPO, a fast optical photometer for occultations.">
  <DataNode name="si_config">
    <Value name="current_mode" rep="STRING" initial="full_frame" dataGroup="true" description="Mode by which the telescope is pointed.">
      <FieldValue name="full_frame" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="full_frame" description="1024 x 1024 pixels of 0.33 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="25.3846" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="13" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="1023" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="511.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="511.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="25.3846" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="13" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="1023" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="511.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="511.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
  </DataNode>
</DataNode>
