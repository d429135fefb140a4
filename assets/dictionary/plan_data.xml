<?xml version="1.0"?>
<DataNode name="plan" extension="true" description="The flight plan.">
  <DataNode name="loaded" dataGroup="true">
    <Value name="name" rep="STRING" format="%s" description="Name of the plan being flown."/>
    <Value name="json" rep="STRING" format="%s" description="The plan as JSON: its airports, legs, targets and track."/>
  </DataNode>
  <DataNode name="requests" dataGroup="true" edition="2">
    <Value name="file" rep="STRING" format="%s" description="Where the loaded requests came from."/>
    <Value name="count" rep="INT4" format="%d" description="How many there are."/>
    <Value name="json" rep="STRING" format="%s" description="The chosen requests as JSON, with what is not applied."/>
    <Value name="chosen" rep="INT4" format="%d" edition="4" description="How many of them are chosen for scheduling."/>
  </DataNode>
  <DataNode name="limits" dataGroup="true" edition="2">
    <Value name="file" rep="STRING" format="%s" description="Where the constraints came from."/>
    <Value name="not_applied" rep="STRING" format="%s" description="The file's variables that mean nothing here."/>
    <Value name="min_elevation" rep="FLOAT8" units="degrees" format="%.1f" description="The lowest that a target may be."/>
    <Value name="max_elevation" rep="FLOAT8" units="degrees" format="%.1f" description="The highest that a target may be."/>
    <Value name="sun_angle" rep="FLOAT8" units="degrees" format="%.1f" description="The least angle from the Sun."/>
    <Value name="moon_angle" rep="FLOAT8" units="degrees" format="%.1f" description="The least angle from the Moon's limb."/>
    <Value name="max_leg" rep="FLOAT8" units="seconds" format="%.0f" description="The cap on time on target in one leg."/>
    <Value name="max_flight" rep="FLOAT8" units="seconds" format="%.0f" description="The longest flight."/>
  </DataNode>
  <DataNode name="timeline" dataGroup="true" edition="2">
    <Value name="json" rep="STRING" format="%s" description="The plan being flown as JSON: each leg with its violations, and what becomes of each request."/>
    <Value name="revision" rep="INT4" format="%d" description="Counts the changes of the requests, the constraints and the plan, so that a client need not watch their JSON."/>
  </DataNode>
  <DataNode name="observing" dataGroup="true" edition="2">
    <Value name="request" rep="INT4" format="%d" description="The request that this leg observes."/>
  </DataNode>
  <DataNode name="proposal" dataGroup="true" edition="2">
    <Value name="state" rep="STRING" format="%s" description="Of the latest proposal: none, pending, stale, accepted or discarded."/>
    <Value name="number" rep="INT4" format="%d" description="Its number, for plan.accept."/>
    <Value name="summary" rep="STRING" format="%s" description="Its consequences in a line, or why it is stale."/>
    <Value name="json" rep="STRING" format="%s" description="Its changes, timeline and track as JSON."/>
  </DataNode>
  <DataNode name="progress" dataGroup="true">
    <Value name="phase" rep="STRING" format="%s" description="Part of the flight: parked, preflight, outbound, science, inbound or landed."/>
    <Value name="turning" rep="BOOL4" format="%d" description="Whether the aircraft is still turning onto its leg."/>
  </DataNode>
  <DataNode name="guide_stars" dataGroup="true" edition="2">
    <Value name="json" rep="STRING" format="%s" description="The choice that plan.stars_apply last made AOIs for, as JSON."/>
    <Value name="track_command" rep="STRING" format="%s" description="The command that tracks on those AOIs."/>
    <Value name="correct_on" rep="STRING" format="%s" description="The AOIs to send coord.correct for before tracking, in order."/>
  </DataNode>
  <DataNode name="sequence" dataGroup="true" edition="2">
    <Value name="state" rep="STRING" format="%s" description="idle, running, paused, finished, failed or aborted."/>
    <Value name="message" rep="STRING" format="%s" description="Why it is paused, failed or was aborted."/>
    <Value name="file" rep="STRING" format="%s" description="The sequence's file."/>
    <Value name="user" rep="STRING" format="%s" description="Who submitted it."/>
    <Value name="role" rep="STRING" format="%s" description="The role whose permissions it has."/>
    <Value name="steps" rep="INT4" format="%d" description="How many commands it has."/>
    <Value name="done" rep="INT4" format="%d" description="How many of them have ended."/>
    <Value name="in_progress" rep="BOOL4" format="%d" description="Whether one more has been sent, and has not ended."/>
    <Value name="command" rep="STRING" format="%s" description="The command in progress, or else the next."/>
    <Value name="due" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When the next unsent command is due, while running."/>
  </DataNode>
  <DataNode name="sequence_steps" dataGroup="true" edition="2">
    <Value name="json" rep="STRING" format="%s" description="The sequence's commands as JSON, each with its file, line and time."/>
  </DataNode>
</DataNode>
