<?xml version="1.0"?>
<DataNode name="ta_fpi" description="Focal Plane Imager.">
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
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
  <DataNode name="ccd_image_data" dataGroup="true">
    <Value name="exposure_duration" rep="INT4" units="milliseconds" format="%d" lolim="1" hilim="10000" monitor="false" description="Length of the exposure."/>
    <Value name="exposure_start_time" rep="TIME8" units="seconds" format="%d.%09d" lolim="0" hilim="2147483647" description="When the exposure began."/>
    <Value name="filter_position" rep="INT4" format="%d" lolim="-1" hilim="56" description="Setting of the filter wheel.">
      <FieldValue name="UNDEFINED" value="-1"/><FieldValue name="HOME" value="0"/><FieldValue name="CLOSED" value="1"/>
      <FieldValue name="FILTER_DAY" value="2"/><FieldValue name="FILTER_ND1" value="3"/><FieldValue name="FILTER_ND2" value="4"/>
      <FieldValue name="FILTER_ND3" value="5"/><FieldValue name="CLEAR" value="6"/><FieldValue name="FILTER_DAY_U" value="12"/>
      <FieldValue name="FILTER_ND1_U" value="13"/><FieldValue name="FILTER_ND2_U" value="14"/><FieldValue name="FILTER_ND3_U" value="15"/>
      <FieldValue name="FILTER_U" value="16"/><FieldValue name="FILTER_DAY_G" value="22"/><FieldValue name="FILTER_ND1_G" value="23"/>
      <FieldValue name="FILTER_ND2_G" value="24"/><FieldValue name="FILTER_ND3_G" value="25"/><FieldValue name="FILTER_G" value="26"/>
      <FieldValue name="FILTER_DAY_R" value="32"/><FieldValue name="FILTER_ND1_R" value="33"/><FieldValue name="FILTER_ND2_R" value="34"/>
      <FieldValue name="FILTER_ND3_R" value="35"/><FieldValue name="FILTER_R" value="36"/><FieldValue name="FILTER_DAY_I" value="42"/>
      <FieldValue name="FILTER_ND1_I" value="43"/><FieldValue name="FILTER_ND2_I" value="44"/><FieldValue name="FILTER_ND3_I" value="45"/>
      <FieldValue name="FILTER_I" value="46"/><FieldValue name="FILTER_DAY_Z" value="52"/><FieldValue name="FILTER_ND1_Z" value="53"/>
      <FieldValue name="FILTER_ND2_Z" value="54"/><FieldValue name="FILTER_ND3_Z" value="55"/><FieldValue name="FILTER_Z" value="56"/>
    </Value>
    <Value name="focal_length" rep="FLOAT4" units="millimeters" format="%f" lolim="100" hilim="100000" monitor="false" description="The camera's focal length."/>
    <Value name="focus_position" rep="FLOAT4" units="millimeters" format="%f" lolim="-300" hilim="300" monitor="false" description="The FPI's focus; -1000 where unknown."/>
    <Value name="image_size_transfer" rep="INT4" format="%d" lolim="0" hilim="2147483647" description="Bytes of pixels in the image."/>
    <Value name="image_sn" rep="INT4" format="%d" lolim="10000" hilim="39999" description="Serial number; its first digit tells the camera."/>
    <Value name="image_type" rep="INT4" format="%d" lolim="0" hilim="3" description="Sky, flat, dark or test image.">
      <FieldValue name="CCD_IMAGE" value="0"/><FieldValue name="FLATFIELD" value="1"/><FieldValue name="DARKFIELD" value="2"/><FieldValue name="TEST" value="3"/>
    </Value>
    <Value name="image_use" rep="INT4" format="%d" lolim="1" hilim="4" monitor="false" description="What the tracker does with the image.">
      <FieldValue name="NONE" value="0"/><FieldValue name="MONITOR" value="1"/><FieldValue name="NORMAL" value="2"/><FieldValue name="DARK_ACQUISITION" value="3"/><FieldValue name="TEST" value="4"/>
    </Value>
    <Value name="packet" rep="BINARY" format="%s" description="The whole frame, with its pointing."/>
    <Value name="pixel_format" rep="INT4" format="%d" lolim="0" hilim="2" description="Bits in a pixel.">
      <FieldValue name="8_BIT" value="0"/><FieldValue name="14_BIT" value="1"/><FieldValue name="16_BIT" value="2"/>
    </Value>
    <Value name="pixel_grouping" rep="INT4" format="%d" lolim="0" hilim="2" description="Binning.">
      <FieldValue name="1x1" value="0"/><FieldValue name="2x2" value="1"/><FieldValue name="4x4" value="2"/>
    </Value>
    <Value name="pixel_n" rep="BINARY" format="%u" description="The pixels alone, row by row."/>
    <Value name="pkt_timestamp" rep="TIME8" units="seconds" format="%d.%09d" lolim="0" hilim="2147483647" attribute="yes" description="When the device built this packet."/>
    <Value name="reticle" rep="FLOAT4" format="%f" lolim="0" hilim="1" monitor="false" description="Brightness of the FPI's reticle."/>
  </DataNode>
  <DataNode name="fits_data" dataGroup="true">
    <Value name="fits" rep="BINARY" format="%s" description="FITS file made by image_to_hk."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="debug" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest debug command."/>
    <Value name="image_to_hk" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest image_to_hk command."/>
    <Value name="log" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest log command."/>
    <Value name="retransmit_packets" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest retransmit_packets command."/>
    <Value name="scaling_range" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scaling_range command."/>
    <Value name="show_test_images" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest show_test_images command."/>
  </DataNode>
  <DataNode name="socket" dataGroup="true">
    <Value name="connected" rep="STRING" format="%s" description="Whether the link is up."/>
    <Value name="connection_losses" rep="FLOAT8" format="%.0lf" description="Times that the link has dropped."/>
    <Value name="connection_num" rep="FLOAT8" format="%.0lf" description="Times that the link has come up."/>
    <Value name="current_bytes_read" rep="FLOAT8" format="%.0lf" description="Count of bytes read since the link last came up."/>
    <Value name="current_bytes_written" rep="FLOAT8" format="%.0lf" description="Count of bytes written since the link last came up."/>
    <Value name="current_reads" rep="FLOAT8" format="%.0lf" description="Count of reads since the link last came up."/>
    <Value name="current_writes" rep="FLOAT8" format="%.0lf" description="Count of writes since the link last came up."/>
    <Value name="start_connection_time" rep="FLOAT8" units="seconds" format="%.6lf" description="When the link last came up or dropped."/>
    <Value name="total_bytes_read" rep="FLOAT8" format="%.0lf" description="Count of bytes read since the start."/>
    <Value name="total_bytes_written" rep="FLOAT8" format="%.0lf" description="Count of bytes written since the start."/>
    <Value name="total_reads" rep="FLOAT8" format="%.0lf" description="Count of reads since the start."/>
    <Value name="total_writes" rep="FLOAT8" format="%.0lf" description="Count of writes since the start."/>
  </DataNode>
  <DataNode name="ta_fpi_alarm">
    <AlertValue name="ta_fpi_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="ta_fpi_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="ta_fpi_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="ta_fpi_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="ta_fpi_alert">
    <AlertValue name="ta_fpi_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="ta_fpi_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="ta_fpi_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="ta_fpi_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
</DataNode>
