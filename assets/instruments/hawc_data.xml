<?xml version="1.0"?>
<!--
  Sizes on the sky are the published ones; the plate scale is whatever gives
  them with the nominal pitch.
  The rotation is from flight headers.
-->
<DataNode name="hawc" description="HAWC+, a far-infrared camera and polarimeter.">
  <DataNode name="si_config">
    <Value name="current_mode" rep="STRING" initial="band_a" dataGroup="true" description="Mode by which the telescope is pointed.">
      <FieldValue name="band_a" value="1"/>
      <FieldValue name="band_b" value="2"/>
      <FieldValue name="band_c" value="3"/>
      <FieldValue name="band_d" value="4"/>
      <FieldValue name="band_e" value="5"/>
    </Value>
  </DataNode>
  <DataNode name="band_a" description="64 x 40 pixels of 2.57 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="2.57" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="63" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="2.57" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="39" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
  </DataNode>
  <DataNode name="band_b" description="64 x 40 pixels of 4.02 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="4.02" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="63" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="4.02" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="39" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
  </DataNode>
  <DataNode name="band_c" description="64 x 40 pixels of 4.02 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="4.02" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="63" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="4.02" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="39" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
  </DataNode>
  <DataNode name="band_d" description="64 x 40 pixels of 6.93 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="6.93" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="63" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="6.93" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="39" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
  </DataNode>
  <DataNode name="band_e" description="64 x 40 pixels of 9.43 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="9.43" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="63" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="31.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="9.43" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="39" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="19.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
  </DataNode>
</DataNode>
