<?xml version="1.0"?>
<DataNode name="fltexec" description="Flight executor.">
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
  <DataNode name="fltexec_alarm">
    <AlertValue name="fltexec_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="fltexec_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="fltexec_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="fltexec_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="fltexec_alert">
    <AlertValue name="fltexec_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="fltexec_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="fltexec_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="fltexec_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="fltexec_data" dataGroup="true">
    <Value name="heading_state" rep="UINT4" format="%d" lolim="1" hilim="2" set="flight" description="Whether the flight executor is steering.">
      <FieldValue name="engaged" value="1"/><FieldValue name="released" value="2"/>
    </Value>
    <Value name="leg_seq" rep="INT4" format="%d" set="flight" description="Number of the leg being flown."/>
    <Value name="obj_dec" rep="FLOAT8" units="degrees" format="%lf" set="flight" description="The leg's target: declination."/>
    <Value name="obj_name" rep="STRING" format="%s" set="flight" description="The leg's target: name."/>
    <Value name="obj_ra" rep="FLOAT8" units="sidereal hours" format="%lf" set="flight" description="The leg's target: right ascension."/>
    <Value name="obj_thdg_err" rep="FLOAT8" units="degrees" format="%.1lf" set="flight" description="Heading flown less the heading that the target needs."/>
    <Value name="planned_alt" rep="FLOAT8" units="feet" format="%.0lf" set="flight" description="Altitude that the plan calls for."/>
    <Value name="time_left" rep="FLOAT8" units="seconds" format="%.0lf" set="flight" description="Time to the end of the leg."/>
  </DataNode>
</DataNode>
