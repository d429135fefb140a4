<?xml version="1.0"?>
<DataNode name="alarms" extension="true" description="The alarm list, and the engine's own alerts.">
  <Value name="active" rep="STRING" format="%s" dataGroup="true" description="JSON list of the alarms that are unconfirmed or whose cause remains."/>
  <Value name="unconfirmed" rep="INT4" format="%d" dataGroup="true" description="How many alarms await confirmation."/>
  <Value name="disabled" rep="STRING" format="%s" dataGroup="true" description="What is disabled, separated by spaces: item, or item:ID."/>
  <Value name="disabled_count" rep="INT4" format="%d" dataGroup="true" description="How many alert items and IDs are disabled."/>
  <DataNode name="alarms_alarm">
    <AlertValue name="alarms_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="alarms_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="alarms_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="alarms_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="alarms_alert">
    <AlertValue name="alarms_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="alarms_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="alarms_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="alarms_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
</DataNode>
