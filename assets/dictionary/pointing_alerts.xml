<?xml version="1.0"?>
<Alerts>
  <Source name="ta_pos">
    <AlertItem id="auto_rewind_soon" severity="WARNING" text="An automatic rewind will turn the field in about {} s. End the integration before then, or send ta_pos.rewind"
      title="An automatic rewind is coming"
      meaning="The telescope's roll about its line of sight (LOS) is about to reach its limit."
      ignored="The engine rewinds by itself, and spoils any integration that is still open."
      action="End the integration, and send ta_pos.rewind."
      related="ta_state.ta_deg_los auto_rewind.countdown metrics.totals.sources_integrating"/>
    <AlertItem id="INTEGRATION_CUT" severity="ERROR" kind="alarm" text="An automatic rewind turned the field during an integration. Check or repeat that integration"
      title="A rewind spoilt an integration"
      meaning="An automatic rewind turned the field while the instrument was integrating."
      ignored="That integration may be smeared away from the target, and be taken for good data."
      action="Tell the instrument's team to check or repeat it. Next time, send ta_pos.rewind between integrations."
      related="ta_state.ta_deg_los metrics.totals.sources_integrating"/>
    <AlertItem id="REWIND_OVERDUE" severity="ERROR" kind="alarm" text="LOS is at its limit and automatic rewinds are off, so the field is turning. Send ta_pos.rewind" priority="1"
      title="The field is turning: rewind now"
      meaning="The telescope's roll about its line of sight (LOS) is at its limit, and automatic rewinds are off."
      ignored="The target stays in place, but the field goes on turning about it, and smears the data."
      action="Send ta_pos.rewind."
      related="ta_state.ta_deg_los auto_rewind.enabled"/>
    <AlertItem id="rewind_in_integration" severity="WARNING" audible="true" text="{} began a rewind during an integration"
      title="A rewind began during an integration"
      meaning="Someone sent a rewind while the instrument was integrating."
      ignored="That integration may be smeared away from the target, and be taken for good data."
      action="Tell the instrument's team to check or repeat it."
      related="ta_state.ta_deg_los metrics.totals.sources_integrating"/>
    <AlertItem id="rewind_frames" severity="WARNING" text="In this rewind {}"
      title="A rewind changed the chop or nod"
      meaning="An automatic rewind could not hold the chop or the nod as its settings ask. The message says what it did."
      ignored="The reference beams may now lie on another part of the sky."
      action="Check the beams in the camera's picture. If they are wrong, set them up again with sma.chop or nod.define."
      related="ta_pos.rewind.chop_sys ta_pos.rewind.nod_sys sma.sky_angle"/>
    <AlertItem id="scan_stopped" severity="WARNING" text="The scan has stopped: {}"
      title="The scan has stopped"
      meaning="A scan ended early, for the reason in the message."
      ignored="The rest of the pattern is not observed. It does not start again by itself."
      action="Deal with the reason, tell the instrument's team, and start again with ta_pos.pattern."
      related="ta_state.ta_deg_el ta_state.ta_deg_xel"/>
    <AlertItem id="flight_ended" severity="INFO" text="The flight has ended, so the MCCS stopped {}"
      title="Observing stopped with the flight"
      meaning="The flight has ended, so the engine stopped what the message lists."
      ignored="No harm follows."
      action="Nothing."
      related="tracker.loop.status"/>
  </Source>
</Alerts>
