<?xml version="1.0"?>
<!-- The beginning and the end of a flight. alerts.xml explains the form. -->
<Alerts>
  <Source name="sim">
    <AlertItem id="FLIGHT_RESUMED" severity="WARNING" text="{}"
      title="The flight was resumed"
      meaning="The engine restarted, and carried on with the flight that it had saved."
      ignored="Nothing that was moving starts again by itself."
      action="Check the clock, the leg and the pointing before you observe."
      related="sim.start.notice fltexec.fltexec_data.leg_seq"/>
    <AlertItem id="FLIGHT_NOT_RESUMED" severity="INFO" text="{}"
      title="A new flight began"
      meaning="The engine started a new flight in place of the saved one. The message says why."
      ignored="The telescope's earlier set-up is not restored."
      action="If you wanted the earlier flight, go to its leg with sim.leg, and set up again."
      related="sim.start.notice fltexec.fltexec_data.leg_seq"/>
  </Source>
  <Source name="ta_pos">
    <AlertItem id="STOPPED_BY_RESTART" severity="WARNING" kind="alarm" text="A restart stopped {}. The set-up is back, and nothing starts by itself"
      title="A restart stopped the observing"
      meaning="The engine restarted and restored the telescope's set-up, but not the activities that the message lists."
      ignored="They stay stopped, so the instrument may take data without tracking or chopping."
      action="Check the pointing. Then start each one again, for example with ta_pos.track and sma.chop."
      related="tracker.loop.status tracker.mirror.chopping"/>
  </Source>
  <Source name="mccs" node="alarms">
    <AlertItem id="FLIGHT_LANDED" severity="INFO" text="The flight has landed: its totals are final, the status flags are cleared, and {} open integrations have ended"
      title="The flight has landed"
      meaning="The flight's totals are final, and its status flags are cleared."
      ignored="No harm follows."
      action="Nothing."
      related="metrics.flight.final_research_hours metrics.flight.final_data_collection_time"/>
    <AlertItem id="TOTALS_RESTARTED" severity="INFO" text="Another flight has begun: the totals start from zero, the status flags are cleared, and {} open integrations have ended"
      title="The flight's totals start again"
      meaning="Another flight has begun, so the totals are zero and the status flags are cleared."
      ignored="Time is not counted until the flags are set."
      action="Set the status flags when observing begins."
      related="coord.obsstat_md coord.obsstat_to coord.obsstat_si"/>
  </Source>
</Alerts>
