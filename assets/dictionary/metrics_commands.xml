<?xml version="1.0"?>
<Commandable name="metrics" extension="true">
  <Command name="reset" class="direct" hazardous="true" description="Set the mission's totals to zero."/>
</Commandable>
