<?xml version="1.0"?>
<!--
  Sizes on the sky are the published ones; the plate scale is whatever gives
  them with the nominal pitch.
  The rotation is nominal, and so is the spacing of the beams, 32 arcsec.
-->
<DataNode name="great" description="GREAT, a terahertz heterodyne receiver.">
  <DataNode name="si_config">
    <Value name="current_mode" rep="STRING" initial="lfa" dataGroup="true" description="Mode by which the telescope is pointed.">
      <FieldValue name="lfa" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="lfa" description="Seven beams of 14 arcsec, at 1.9 THz, on a grid of 1 arcsec.">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" lolim="-180" hilim="180" dataGroup="true" description="Turn of the detector's axes on the flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange. Nominal."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="1" units="arcsec/mm" dataGroup="true" description="Plate scale in x."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in x. Nominal."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="77" units="pixels" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="38.5" units="pixels" dataGroup="true" description="Pixel in x on which targets are placed. Nominal."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="38.5" units="pixels" dataGroup="true" description="Pixel in x on the optical axis. Nominal."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="1" units="arcsec/mm" dataGroup="true" description="Plate scale in y."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="1000" units="micrometers" dataGroup="true" description="Pixel pitch in y. Nominal."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="77" units="pixels" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="38.5" units="pixels" dataGroup="true" description="Pixel in y on which targets are placed. Nominal."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="38.5" units="pixels" dataGroup="true" description="Pixel in y on the optical axis. Nominal."/>
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI."/>
    <Value name="footprint_shape" rep="STRING" initial="beams" dataGroup="true" description="How the footprint is drawn."/>
    <Value name="beam_size" rep="FLOAT8" initial="14" units="arcseconds" dataGroup="true" description="Diameter of one beam."/>
  </DataNode>
</DataNode>
