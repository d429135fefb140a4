<?xml version="1.0"?>
<DataNode name="ta" description="Link to the telescope.">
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
  <DataNode name="cmd_socket" dataGroup="true">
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
  <DataNode name="hk_socket" dataGroup="true">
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
  <DataNode name="responses">
    <Value name="cmd_timeout" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest cmd_timeout command."/>
    <Value name="poll" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest poll command."/>
  </DataNode>
  <DataNode name="ta_alarm">
    <AlertValue name="ta_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="ta_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="ta_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="ta_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="ta_alert">
    <AlertValue name="ta_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="ta_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="ta_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="ta_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
</DataNode>
