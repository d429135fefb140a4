<?xml version="1.0"?>
<!-- A made-up instrument, with the items that the ICD's examples speak of. -->
<DataNode name="bigobject">
  <DataNode name="si_config">
    <Value name="current_mode" rep="STRING" initial="red"/>
  </DataNode>
  <DataNode name="red">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees"/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="0.3" units="millimeters" lolim="-300" hilim="900" lowarn="-100" hiwarn="500"/>
    <Value name="fpi" rep="BOOL4" initial="TRUE" format="%s"/>
    <Value name="x_scale_si" rep="FLOAT8" initial="20"/>
    <Value name="x_sep_si" rep="FLOAT8" initial="25"/>
    <Value name="x_pixel_min_si" rep="INT4" initial="1"/>
    <Value name="x_pixel_max_si" rep="INT4" initial="100"/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="50"/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="50.5"/>
    <Value name="y_scale_si" rep="FLOAT8" initial="20"/>
    <Value name="y_sep_si" rep="FLOAT8" initial="25"/>
    <Value name="y_pixel_min_si" rep="INT4" initial="1"/>
    <Value name="y_pixel_max_si" rep="INT4" initial="100"/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="50"/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="50.5"/>
  </DataNode>
  <DataNode name="hipo_47_blue">
    <Value name="rotation_si" rep="FLOAT8" initial="0" units="degrees"/>
    <Value name="ta_focus_position_si" rep="FLOAT8" initial="0.3" units="millimeters" lolim="-300" hilim="900" lowarn="-100" hiwarn="500"/>
    <Value name="fpi" rep="BOOL4" initial="TRUE" format="%s"/>
    <Value name="x_scale_si" rep="FLOAT8" initial="20"/>
    <Value name="x_sep_si" rep="FLOAT8" initial="25"/>
    <Value name="x_pixel_min_si" rep="INT4" initial="1"/>
    <Value name="x_pixel_max_si" rep="INT4" initial="100"/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" initial="50"/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" initial="50.5"/>
    <Value name="y_scale_si" rep="FLOAT8" initial="20"/>
    <Value name="y_sep_si" rep="FLOAT8" initial="25"/>
    <Value name="y_pixel_min_si" rep="INT4" initial="1"/>
    <Value name="y_pixel_max_si" rep="INT4" initial="100"/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" initial="50"/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" initial="50.5"/>
  </DataNode>
  <Value name="height" rep="FLOAT8" units="feet" format="%.4g"/>
  <Value name="width" rep="FLOAT8" units="feet" format="%.5g"/>
  <Value name="length" rep="INT4" units="feet"/>
  <DataNode name="probe" dataGroup="true">
    <Value name="north" rep="FLOAT8"/>
    <Value name="east" rep="FLOAT8"/>
    <Value name="course" rep="FLOAT8"/>
    <Value name="single" rep="FLOAT4"/>
    <Value name="greeting" rep="STRING" initial="hello"/>
    <Value name="short" rep="INT2" initial="10"/>
    <Value name="warmth" rep="FLOAT4" units="degrees Celsius" initial="-40"/>
    <Value name="angle" rep="SEXA8" units="degrees" initial="-0d30m"/>
    <Value name="stamp" rep="TIME8" units="seconds" initial="1311821933 280000000"/>
    <Value name="matrix" rep="MATRIX72" format="%g"/>
    <Value name="samples" rep="BINARRAY" elementRep="INT2" count="2" initial="1 -1"/>
  </DataNode>
</DataNode>
