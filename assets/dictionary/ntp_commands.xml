<?xml version="1.0"?>
<Commandable name="ntp">
  <Command name="debug" class="operate" description="Report internal state, for diagnosis.">
    <Argument name="cmd" rep="STRING" description="time or status; the default is both."/>
  </Command>
  <Command name="set_archive_nsample" class="archive" description="Choose how often a data group is archived.">
    <Argument name="datagroup" rep="STRING" required="true" open="true" description="The data group."/>
    <Argument name="nsample" rep="UINT4" lolim="0" hilim="4294967295" default="1" description="Keep one update in this many; 0 keeps none."/>
  </Command>
</Commandable>
