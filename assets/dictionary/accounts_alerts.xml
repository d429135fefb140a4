<?xml version="1.0"?>
<!-- Alerts about accounts, sessions and the logs. alerts.xml explains the form. -->
<Alerts>
  <Source name="mccs" node="alarms">
    <AlertItem id="SESSION_ENDED" severity="INFO" text="{} ended the session {}"/>
    <AlertItem id="SESSION_ENDED" key="ACCOUNT_SESSIONS_ENDED" severity="INFO" text="The sessions of {} ({}) were ended, because {}; there were {}"/>
    <AlertItem id="LOGIN_FAILED" key="LOGINS_FAILED" severity="WARNING" text="{} failed logins, the latest from {}. Any more will be summed up"/>
    <AlertItem id="LOGIN_FAILED" key="MORE_LOGINS_FAILED" severity="WARNING" text="{} more failed logins, the latest from {}"/>
    <AlertItem id="CONNECTION_LOST" key="MORE_GUESTS_LOST" severity="INFO" text="Lost {} more connections to guests, the latest to {}"/>
    <AlertItem id="CONFIG_FILE" key="MORE_CONFIG_FILES" severity="WARNING" text="{} more logins met a faulty file, the latest: {}"/>
    <AlertItem id="LOG_BUDGET" severity="INFO" text="{} commands of guests or strangers were over their budget and are not in the command log, the latest from {}"/>
    <AlertItem id="UNLOGGED" severity="ERROR" kind="alarm" text="A log cannot be written: {}. Commands still work, but their lines are lost. Make room on the disk"/>
    <AlertItem id="LOG_RESUMED" severity="WARNING" text="The logs can be written again; {} lines were lost"/>
  </Source>
</Alerts>
