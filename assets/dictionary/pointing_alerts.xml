<?xml version="1.0"?>
<Alerts>
  <Source name="ta_pos">
    <AlertItem id="auto_rewind_soon" severity="WARNING" text="An automatic rewind will turn the field in about {} s. End the integration before then, or send ta_pos.rewind"/>
    <AlertItem id="INTEGRATION_CUT" severity="ERROR" kind="alarm" text="An automatic rewind turned the field during an integration. Check or repeat that integration"/>
    <AlertItem id="REWIND_OVERDUE" severity="ERROR" kind="alarm" text="LOS is at its limit and automatic rewinds are off, so the field is turning. Send ta_pos.rewind"/>
    <AlertItem id="rewind_in_integration" severity="WARNING" audible="true" text="{} began a rewind during an integration"/>
    <AlertItem id="rewind_frames" severity="WARNING" text="In this rewind {}"/>
    <AlertItem id="scan_stopped" severity="WARNING" text="The scan has stopped: {}"/>
    <AlertItem id="flight_ended" severity="INFO" text="The flight has ended, so the MCCS stopped {}"/>
  </Source>
</Alerts>
