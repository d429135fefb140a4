<?xml version="1.0"?>
<!-- The beginning and the end of a flight. alerts.xml explains the form. -->
<Alerts>
  <Source name="sim">
    <AlertItem id="FLIGHT_RESUMED" severity="WARNING" text="{}"/>
    <AlertItem id="FLIGHT_NOT_RESUMED" severity="INFO" text="{}"/>
  </Source>
  <Source name="ta_pos">
    <AlertItem id="STOPPED_BY_RESTART" severity="WARNING" kind="alarm" text="A restart stopped {}. The set-up is back, and nothing starts by itself"/>
  </Source>
  <Source name="mccs" node="alarms">
    <AlertItem id="FLIGHT_LANDED" severity="INFO" text="The flight has landed: its totals are final, the status flags are cleared, and {} open integrations have ended"/>
    <AlertItem id="TOTALS_RESTARTED" severity="INFO" text="Another flight has begun: the totals start from zero, the status flags are cleared, and {} open integrations have ended"/>
  </Source>
</Alerts>
