<?xml version="1.0"?>
<!--
  What a ground telescope starts with, until its owner describes an instrument.
  It marks the boresight with a square about 1 arcminute wide, in steps of 1 arcsecond.
-->
<DataNode name="on_axis" description="No instrument: targets go on the telescope's axis.">
  <DataNode name="si_config">
    <Value name="current_mode" rep="STRING" initial="centre" dataGroup="true" description="Mode by which the telescope is pointed."/>
  </DataNode>
  <DataNode name="centre">
    <Value name="fpi" rep="BOOL4" initial="true" format="%s" dataGroup="true" description="Whether light reaches the FPI in this mode.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees" format="%lf" dataGroup="true" description="Turn of the detector's axes on the mounting flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="300" units="millimeters" format="%lf" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="30" units="pixels" format="%lf" lolim="-1023" hilim="1024" dataGroup="true" description="Pixel in x on which targets are placed."/>
    <Value name="x_pixel_max_si" rep="INT4" initial="60" units="pixels" format="%d" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_min_si" rep="INT4" initial="0" units="pixels" format="%d" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="30" units="pixels" format="%lf" dataGroup="true" description="Pixel in x on the telescope's optical axis."/>
    <Value name="x_scale_si" rep="FLOAT8" initial="20" units="arcseconds per millimeter" format="%lf" dataGroup="true" description="Plate scale in x; negative mirrors the axis."/>
    <Value name="x_sep_si" rep="FLOAT8" initial="50" units="micrometers" format="%lf" dataGroup="true" description="Pixel pitch in x."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="30" units="pixels" format="%lf" lolim="-1023" hilim="1024" dataGroup="true" description="Pixel in y on which targets are placed."/>
    <Value name="y_pixel_max_si" rep="INT4" initial="60" units="pixels" format="%d" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_min_si" rep="INT4" initial="0" units="pixels" format="%d" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="30" units="pixels" format="%lf" dataGroup="true" description="Pixel in y on the telescope's optical axis."/>
    <Value name="y_scale_si" rep="FLOAT8" initial="20" units="arcseconds per millimeter" format="%lf" dataGroup="true" description="Plate scale in y; negative mirrors the axis."/>
    <Value name="y_sep_si" rep="FLOAT8" initial="50" units="micrometers" format="%lf" dataGroup="true" description="Pixel pitch in y."/>
  </DataNode>
</DataNode>
