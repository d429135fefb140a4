<?xml version="1.0"?>
<!--
  Sizes on the sky are the published ones; the plate scale is whatever gives
  them with the nominal pitch.
  The rotation is from flight headers.
-->
<DataNode name="forcast" description="FORCAST, a mid-infrared camera and grism spectrograph.">
  <DataNode name="si_config">
    <Value name="current_mode" rep="STRING" initial="imaging" dataGroup="true" description="Mode by which the telescope is pointed.">
      <FieldValue name="imaging" value="1"/>
      <FieldValue name="slit_ls24" value="2"/>
    </Value>
  </DataNode>
  <DataNode name="imaging" description="256 x 256 pixels of 0.768 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="-49.6" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="15.36" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="50" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="255" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="127.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="127.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="15.36" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="50" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="255" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="127.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="127.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
  </DataNode>
  <DataNode name="slit_ls24" description="The long slit, 2.4 x 194 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="-49.6" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="16" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="50" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="2" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="1" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="1" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="15.336" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="50" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="252" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="126" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="126" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
    <Value name="footprint_shape" rep="STRING" initial="slit" dataGroup="true" description="How the footprint is drawn."/>
  </DataNode>
</DataNode>
