<?xml version="1.0"?>
<Commandable name="drill" extension="true" edition="4">
  <Command name="list" class="monitor" description="List the drills as drills=[...], each with its title, roles, length and briefing, or with the problem in its file."/>
  <Command name="start" class="confirm" description="Start a drill in a simulated observatory of its own. Your session stays where it is until you send drill.join.">
    <Argument name="name" rep="STRING" required="true" description="Which drill."/>
    <Argument name="seed" rep="INT4" lolim="0" description="Decides the times of the faults; left out, it is random."/>
    <Argument name="speed" rep="FLOAT8" lolim="0.1" hilim="60" default="1" description="Seconds of the drill to a real one."/>
  </Command>
  <Command name="join" class="monitor" description="Move this connection into the drill that is running. It never returns to the real observatory, and closes when the drill ends.">
    <Argument name="debrief" rep="INT4" lolim="1" description="Join the replay of this debrief's drill instead."/>
  </Command>
  <Command name="stop" class="confirm" description="End the drill for the whole crew, and answer with its debrief."/>
  <Command name="debriefs" class="monitor" description="List the debriefs that are kept, newest first, as debriefs=[...]."/>
  <Command name="debrief" class="monitor" description="Report how a drill went.">
    <Argument name="number" rep="INT4" lolim="1" description="Which debrief; the newest if left out."/>
  </Command>
</Commandable>
