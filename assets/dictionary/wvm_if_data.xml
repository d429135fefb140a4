<?xml version="1.0"?>
<DataNode name="wvm_if" description="Water vapour monitor.">
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="pitch_angle" rep="FLOAT4" units="degrees" format="%f" dataGroup="true" rate="1" description="The pitch angle passed to the monitor."/>
  <Value name="pressure_alt" rep="FLOAT4" units="feet" format="%f" dataGroup="true" rate="1" description="The pressure altitude passed to the monitor."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <Value name="roll_angle" rep="FLOAT4" units="degrees" format="%f" dataGroup="true" rate="1" description="The roll angle passed to the monitor."/>
  <Value name="roll_angle_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" dataGroup="true" rate="1" description="When roll_angle was sampled."/>
  <Value name="static_air_temp" rep="FLOAT4" units="degrees Celsius" format="%f" dataGroup="true" rate="1" description="The static air temperature passed to the monitor."/>
  <Value name="water_vapor_along_ta_los" rep="FLOAT8" units="micrometers" format="%f" dataGroup="true" rate="1" description="Precipitable water in the telescope's line of sight."/>
  <Value name="water_vapor_calc_ta_el" rep="FLOAT8" units="degrees" format="%f" dataGroup="true" rate="1" description="Elevation behind that figure."/>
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
    <Value name="calibrate_los" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest calibrate_los command."/>
    <Value name="exit" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest exit command."/>
    <Value name="go_to_operate" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest go_to_operate command."/>
    <Value name="go_to_standby" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest go_to_standby command."/>
    <Value name="quit" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest quit command."/>
    <Value name="run_bit_tests" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest run_bit_tests command."/>
    <Value name="set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest set command."/>
    <Value name="status" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest status command."/>
  </DataNode>
  <DataNode name="wvm_if_alarm">
    <AlertValue name="wvm_if_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="wvm_if_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="wvm_if_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="wvm_if_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="wvm_if_alert">
    <AlertValue name="wvm_if_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="wvm_if_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="wvm_if_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="wvm_if_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="wvm_manager" dataGroup="true">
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
  <DataNode name="wvmack" dataGroup="true">
    <Value name="ackid" rep="INT4" format="%d" set="water_vapor" description="Number that pairs a command with its acknowledgement."/>
    <Value name="command_ack" rep="STRING" format="%s" set="water_vapor" description="Command that the monitor acknowledged."/>
  </DataNode>
  <DataNode name="wvmbit" dataGroup="true">
    <Value name="condition" rep="STRING" format="%s" set="water_vapor" description="Outcome of the monitor's self-test."/>
    <Value name="time" rep="FLOAT8" units="seconds" format="%lf" set="water_vapor" description="Unix time of this report."/>
  </DataNode>
  <DataNode name="wvmcmd" dataGroup="true">
    <Value name="ackid" rep="INT4" format="%d" description="Number that pairs a command with its acknowledgement."/>
    <Value name="command" rep="STRING" format="%s" description="Command last sent to the monitor."/>
  </DataNode>
  <DataNode name="wvmdata" dataGroup="true">
    <Value name="ch_1" rep="FLOAT4" units="kelvins" format="%.3f" set="water_vapor" description="Sky brightness in radiometer channel 1."/>
    <Value name="ch_2" rep="FLOAT4" units="kelvins" format="%.3f" set="water_vapor" description="Sky brightness in radiometer channel 2."/>
    <Value name="ch_3" rep="FLOAT4" units="kelvins" format="%.3f" set="water_vapor" description="Sky brightness in radiometer channel 3."/>
    <Value name="ch_4" rep="FLOAT4" units="kelvins" format="%.3f" set="water_vapor" description="Sky brightness in radiometer channel 4."/>
    <Value name="ch_5" rep="FLOAT4" units="kelvins" format="%.3f" set="water_vapor" description="Sky brightness in radiometer channel 5."/>
    <Value name="ch_6" rep="FLOAT4" units="kelvins" format="%.3f" set="water_vapor" description="Sky brightness in radiometer channel 6."/>
    <Value name="status" rep="STRING" format="%s" set="water_vapor" description="The monitor's state."/>
    <Value name="time" rep="FLOAT8" units="seconds" format="%lf" set="water_vapor" description="Unix time of this report."/>
    <Value name="water_vapor" rep="FLOAT4" units="micrometers" format="%.3f" set="water_vapor" description="Precipitable water toward the zenith."/>
  </DataNode>
  <DataNode name="wvmerror" dataGroup="true">
    <Value name="errid" rep="INT4" format="%ld" set="water_vapor" description="Number of the monitor's latest error."/>
    <Value name="level" rep="STRING" format="%s" set="water_vapor" description="How bad that error is, or that it has cleared."/>
    <Value name="text" rep="STRING" format="%s" set="water_vapor" description="The monitor's words for that error."/>
    <Value name="time" rep="FLOAT8" units="seconds" format="%lf" set="water_vapor" description="Unix time of this report."/>
  </DataNode>
</DataNode>
