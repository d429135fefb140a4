<?xml version="1.0"?>
<DataNode name="rien" extension="true" description="The current science instrument, with its first two modes. It is also the template of every instrument.">
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="oper_state" rep="INT4" format="0x%2.2X" dataGroup="true" description="State bits: 0x01 running, 0x02 verbose, 0x04 suspended."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <DataNode name="archive_info">
    <Value name="archive_file_name" rep="STRING" format="%s" dataGroup="true" description="Archive file being written."/>
    <Value name="archive_status" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether this source is being archived.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="current_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Size of the open archive file."/>
    <Value name="total_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Bytes archived since the start."/>
  </DataNode>
  <DataNode name="archive_nsamples">
    <Value name="current_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of current_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="mode" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mode command."/>
    <Value name="quiet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest quiet command."/>
    <Value name="restore" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest restore command."/>
    <Value name="resume" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest resume command."/>
    <Value name="save" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest save command."/>
    <Value name="set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest set command."/>
    <Value name="si_align" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest si_align command."/>
    <Value name="si_boresight" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest si_boresight command."/>
    <Value name="sibs_change" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest sibs_change command."/>
    <Value name="suspend" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest suspend command."/>
    <Value name="verbose" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest verbose command."/>
  </DataNode>
  <DataNode name="rien_alarm">
    <AlertValue name="rien_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="rien_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="rien_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="rien_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="rien_alert">
    <AlertValue name="rien_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="rien_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="rien_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="rien_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="rien_mode_1">
    <Value name="fpi" rep="BOOL4" format="%s" dataGroup="true" description="Whether light reaches the FPI in this mode.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="rotation_si" rep="FLOAT8" units="degrees" format="%lf" dataGroup="true" description="Turn of the detector's axes on the mounting flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" units="millimeters" format="%lf" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" units="pixels" format="%lf" lolim="-1023" hilim="1024" dataGroup="true" description="Pixel in x on which targets are placed."/>
    <Value name="x_pixel_max_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_min_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" units="pixels" format="%lf" dataGroup="true" description="Pixel in x on the telescope's optical axis."/>
    <Value name="x_scale_si" rep="FLOAT8" units="arcseconds per millimeter" format="%lf" dataGroup="true" description="Plate scale in x; negative mirrors the axis."/>
    <Value name="x_sep_si" rep="FLOAT8" units="micrometers" format="%lf" dataGroup="true" description="Pixel pitch in x."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" units="pixels" format="%lf" lolim="-1023" hilim="1024" dataGroup="true" description="Pixel in y on which targets are placed."/>
    <Value name="y_pixel_max_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_min_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" units="pixels" format="%lf" dataGroup="true" description="Pixel in y on the telescope's optical axis."/>
    <Value name="y_scale_si" rep="FLOAT8" units="arcseconds per millimeter" format="%lf" dataGroup="true" description="Plate scale in y; negative mirrors the axis."/>
    <Value name="y_sep_si" rep="FLOAT8" units="micrometers" format="%lf" dataGroup="true" description="Pixel pitch in y."/>
  </DataNode>
  <DataNode name="rien_mode_2">
    <Value name="fpi" rep="BOOL4" format="%s" dataGroup="true" description="Whether light reaches the FPI in this mode.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="rotation_si" rep="FLOAT8" units="degrees" format="%lf" dataGroup="true" description="Turn of the detector's axes on the mounting flange."/>
    <Value name="ta_focus_position_si" rep="FLOAT8" units="millimeters" format="%lf" lolim="-300" hilim="900" dataGroup="true" description="Distance of the focus forward of the flange."/>
    <Value name="x_pixel_boresight_si" rep="FLOAT8" units="pixels" format="%lf" lolim="-1023" hilim="1024" dataGroup="true" description="Pixel in x on which targets are placed."/>
    <Value name="x_pixel_max_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="Last pixel in x."/>
    <Value name="x_pixel_min_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="First pixel in x."/>
    <Value name="x_pixel_origin_ta" rep="FLOAT8" units="pixels" format="%lf" dataGroup="true" description="Pixel in x on the telescope's optical axis."/>
    <Value name="x_scale_si" rep="FLOAT8" units="arcseconds per millimeter" format="%lf" dataGroup="true" description="Plate scale in x; negative mirrors the axis."/>
    <Value name="x_sep_si" rep="FLOAT8" units="micrometers" format="%lf" dataGroup="true" description="Pixel pitch in x."/>
    <Value name="y_pixel_boresight_si" rep="FLOAT8" units="pixels" format="%lf" lolim="-1023" hilim="1024" dataGroup="true" description="Pixel in y on which targets are placed."/>
    <Value name="y_pixel_max_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="Last pixel in y."/>
    <Value name="y_pixel_min_si" rep="INT4" units="pixels" format="%d" dataGroup="true" description="First pixel in y."/>
    <Value name="y_pixel_origin_ta" rep="FLOAT8" units="pixels" format="%lf" dataGroup="true" description="Pixel in y on the telescope's optical axis."/>
    <Value name="y_scale_si" rep="FLOAT8" units="arcseconds per millimeter" format="%lf" dataGroup="true" description="Plate scale in y; negative mirrors the axis."/>
    <Value name="y_sep_si" rep="FLOAT8" units="micrometers" format="%lf" dataGroup="true" description="Pixel pitch in y."/>
  </DataNode>
  <DataNode name="save">
    <Value name="file" rep="STRING" format="%s" dataGroup="true" description="File that the latest save wrote."/>
  </DataNode>
  <DataNode name="si_align">
    <Value name="images" rep="UINT4" format="%d" dataGroup="true" description="Images that si_align averages."/>
  </DataNode>
  <DataNode name="si_boresight">
    <Value name="images" rep="UINT4" format="%d" dataGroup="true" description="Images that si_boresight averages."/>
  </DataNode>
  <DataNode name="si_config">
    <Value name="analog_chops" rep="STRING" format="%s" dataGroup="true" description="Names of the instrument's own chop positions."/>
    <Value name="current_mode" rep="STRING" format="%s" dataGroup="true" description="Mode by which the telescope is pointed.">
      <FieldValue name="rien_mode_1" value="1"/><FieldValue name="rien_mode_2" value="2"/><FieldValue name="rien_mode_3" value="3"/><FieldValue name="rien_mode_4" value="4"/>
    </Value>
  </DataNode>
</DataNode>
