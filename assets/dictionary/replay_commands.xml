<?xml version="1.0"?>
<Commandable name="replay" extension="true">
  <Command name="pause" class="monitor" description="Hold the replay where it is."/>
  <Command name="play" class="monitor" description="Go on with the replay; at its end, begin again."/>
  <Command name="seek" class="monitor" description="Move the replay to another time, with every value as it then stood.">
    <Argument name="time" rep="STRING" excludes="offset" description="Mission time, such as 2020-12-15T08:50:00Z, or in seconds since 1970."/>
    <Argument name="offset" rep="FLOAT8" units="seconds" lolim="0" hilim="1000000000" description="Time from the start of the recording."/>
  </Command>
  <Command name="speed" class="monitor" description="Change how fast the replay runs.">
    <Argument name="factor" rep="FLOAT8" required="true" lolim="0.01" hilim="3600" description="Mission seconds to a real one."/>
  </Command>
</Commandable>
