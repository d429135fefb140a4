<?xml version="1.0"?>
<DataNode name="plan" extension="true" description="The flight plan.">
  <DataNode name="loaded" dataGroup="true">
    <Value name="name" rep="STRING" format="%s" description="Name of the plan being flown."/>
    <Value name="json" rep="STRING" format="%s" description="The plan as JSON: its airports, legs, targets and track."/>
  </DataNode>
  <DataNode name="progress" dataGroup="true">
    <Value name="phase" rep="STRING" format="%s" description="Part of the flight: parked, preflight, outbound, science, inbound or landed."/>
    <Value name="turning" rep="BOOL4" format="%d" description="Whether the aircraft is still turning onto its leg."/>
  </DataNode>
</DataNode>
