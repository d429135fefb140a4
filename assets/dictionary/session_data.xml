<?xml version="1.0"?>
<DataNode name="session" description="One signed-in user.">
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="comment" rep="STRING" format="%s" set="comment" dataGroup="true" description="This user's latest comment."/>
  <Value name="dropped_responses" rep="FLOAT8" units="percent" format="%lf" initial="0" dataGroup="true" description="Share of intermediate responses dropped because the client read too slowly."/>
  <Value name="obj_limit" rep="INT4" units="percent" format="%d" initial="10" dataGroup="true" description="Share of the engine's 200,000 followed items that this session may hold. Beyond it, subscribe and watch are refused."/>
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
  <DataNode name="user_alarms">
    <AlertValue name="user_alarm_error" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="user_alarm_fatal" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="user_alarm_info" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="user_alarm_warning" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="user_alerts">
    <AlertValue name="user_alert_error" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="user_alert_fatal" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="user_alert_info" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="user_alert_warning" rep="STRING" format="%s" set="alert" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="user_environment">
    <Value name="attr" rep="STRING" format="%s" set="monitor" dataGroup="true" description="Attributes added to every value."/>
    <Value name="host" rep="STRING" format="%s" dataGroup="true" description="Node that serves the session."/>
    <Value name="logged_in" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether the user is signed in.">
      <FieldValue name="no" value="0"/><FieldValue name="yes" value="1"/>
    </Value>
    <Value name="logpath" rep="STRING" format="%s" dataGroup="true" description="Folder for the user's files."/>
    <Value name="mission_id" rep="STRING" format="%s" dataGroup="true" description="Name of the mission."/>
    <Value name="new_data_source" rep="STRING" format="%s" dataGroup="true" description="Source that appeared most recently."/>
    <Value name="pid" rep="INT4" format="%d" dataGroup="true" description="Process that serves the session."/>
    <Value name="resp_format" rep="STRING" format="%s" set="monitor" dataGroup="true" description="Format of responses.">
      <FieldValue name="legacy" value="0"/><FieldValue name="binary" value="1"/><FieldValue name="formatted" value="2"/>
    </Value>
    <Value name="role" rep="STRING" format="%s" dataGroup="true" description="The session's role."/>
    <Value name="session_name" rep="STRING" format="%s" dataGroup="true" description="The session's session name."/>
    <Value name="showlabels" rep="BOOL4" format="%s" lolim="0" hilim="1" set="monitor" dataGroup="true" description="Whether values carry their labels.">
      <FieldValue name="no" value="0"/><FieldValue name="yes" value="1"/>
    </Value>
    <Value name="showunits" rep="BOOL4" format="%s" lolim="0" hilim="1" set="monitor" dataGroup="true" description="Whether values carry their units.">
      <FieldValue name="no" value="0"/><FieldValue name="yes" value="1"/>
    </Value>
    <Value name="username" rep="STRING" format="%s" dataGroup="true" description="The session's user."/>
    <Value name="verbose" rep="STRING" format="%s" set="monitor" dataGroup="true" description="Which intermediate responses are sent.">
      <FieldValue name="none" value="0"/><FieldValue name="normal" value="1"/><FieldValue name="all" value="2"/>
    </Value>
  </DataNode>
</DataNode>
