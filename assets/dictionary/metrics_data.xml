<?xml version="1.0"?>
<DataNode name="metrics" extension="true" description="How the mission's time was used.">
  <DataNode name="totals" dataGroup="true" rate="1">
    <Value name="research_hours" rep="FLOAT8" units="hours" format="%.4f" description="Research Hours: time with the Mission Director's flag at Turning or On leg."/>
    <Value name="science_flight_hours" rep="FLOAT8" units="hours" format="%.4f" description="Science Flight Hours: time on a leg with the Telescope Operator's flag at Ready."/>
    <Value name="data_collection_time" rep="FLOAT8" units="hours" format="%.4f" description="Data Collection Time: time on the sky in finished integrations, with overlaps counted once."/>
    <Value name="research_running" rep="BOOL4" format="%d" description="Whether Research Hours are accumulating."/>
    <Value name="science_running" rep="BOOL4" format="%d" description="Whether Science Flight Hours are accumulating."/>
    <Value name="sources_integrating" rep="INT4" format="%d" description="How many of the instrument's sources are integrating now."/>
    <Value name="integrations_completed" rep="INT4" format="%d" description="Integrations that ended with some time on the sky."/>
    <Value name="integrations_aborted" rep="INT4" format="%d" description="Integrations that ended with an exptime of 0."/>
    <Value name="last_duty_cycle" rep="FLOAT8" format="%.3f" description="The latest completed integration's exptime, as a share of its span."/>
    <Value name="counting_since" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When the totals were zero."/>
  </DataNode>
  <DataNode name="flight" dataGroup="true" edition="3">
    <Value name="began" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When the flight that the totals belong to was joined."/>
    <Value name="landed" rep="BOOL4" format="%d" description="Whether that flight has landed, so that its totals are final."/>
    <Value name="final_research_hours" rep="FLOAT8" units="hours" format="%.4f" description="Research Hours of a flight that is over."/>
    <Value name="final_science_flight_hours" rep="FLOAT8" units="hours" format="%.4f" description="Science Flight Hours of a flight that is over."/>
    <Value name="final_data_collection_time" rep="FLOAT8" units="hours" format="%.4f" description="Data Collection Time of a flight that is over."/>
    <Value name="final_integrations_completed" rep="INT4" format="%d" description="Completed integrations of a flight that is over."/>
    <Value name="final_integrations_aborted" rep="INT4" format="%d" description="Aborted integrations of a flight that is over."/>
  </DataNode>
</DataNode>
