<?xml version="1.0"?>
<DataNode name="alarms" extension="true" description="The alarm list, and the engine's own alerts.">
  <Value name="active" rep="STRING" format="%s" dataGroup="true" description="JSON list of the alarms that are unconfirmed or whose cause remains."/>
  <Value name="unconfirmed" rep="INT4" format="%d" dataGroup="true" description="How many alarms await confirmation."/>
  <Value name="disabled" rep="STRING" format="%s" dataGroup="true" description="What is disabled, separated by spaces: item, or item:ID."/>
  <Value name="disabled_count" rep="INT4" format="%d" dataGroup="true" description="How many alert items and IDs are disabled."/>
  <Value name="disabled_by" rep="STRING" format="%s" dataGroup="true" edition="4" description="JSON list of who disabled each entry, with the note and the expiry."/>
  <Value name="standing" rep="STRING" format="%s" dataGroup="true" edition="4" description="JSON list of the conditions that last but are not in active: alerts, and disabled alarms."/>
  <DataNode name="handled" dataGroup="true" edition="4" description="The latest thing that was done to an alarm or alert. The archive keeps every one.">
    <Value name="kind" rep="STRING" format="%s" description="confirmed, shelved, unshelved, disabled or enabled."/>
    <Value name="source" rep="STRING" format="%s" description="The source of the message."/>
    <Value name="id" rep="STRING" format="%s" description="The ID of the message; empty for a whole item."/>
    <Value name="item" rep="STRING" format="%s" description="The item that carries the message."/>
    <Value name="title" rep="STRING" format="%s" description="The plain title of the message."/>
    <Value name="user" rep="STRING" format="%s" description="Who did it; empty if its time ran out."/>
    <Value name="role" rep="STRING" format="%s" description="That user's role."/>
    <Value name="note" rep="STRING" format="%s" description="That user's note."/>
    <Value name="until" rep="STRING" format="%s" description="When a shelving or disabling ends, in UTC; empty if it does not."/>
  </DataNode>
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
