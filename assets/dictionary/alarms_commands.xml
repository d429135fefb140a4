<?xml version="1.0"?>
<Commandable name="alarms" extension="true">
  <Command name="confirm_instance" class="confirm" description="Confirm exactly the alarms that were seen, and none raised since.">
    <Argument name="instance" rep="UINT4" required="true" list="true" description="Instance numbers from alarms.active."/>
  </Command>
  <Command name="shelve" class="confirm" description="Keep an alarm quiet for a time. It stays listed and still needs confirming.">
    <Argument name="instance" rep="UINT4" required="true" description="Instance number from alarms.active."/>
    <Argument name="duration" rep="FLOAT8" units="seconds" lolim="0" hilim="36000" default="600" description="How long, in mission time; 0 takes it off the shelf."/>
  </Command>
</Commandable>
