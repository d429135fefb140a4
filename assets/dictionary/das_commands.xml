<?xml version="1.0"?>
<Commandable name="das">
  <Command name="clear_faults" class="systems" description="Reset the faults that the DAS has latched."/>
  <Command name="disable_group" class="systems" description="Stop a data group from being published.">
    <Argument name="group" rep="STRING" required="true" description="The data group."/>
  </Command>
  <Command name="enable_group" class="systems" description="Publish a disabled data group again.">
    <Argument name="group" rep="STRING" required="true" description="The data group."/>
  </Command>
  <Command name="reboot" class="systems" hazardous="true" description="Restart the DAS, or start it after a shutdown; aircraft data stop meanwhile."/>
  <Command name="shutdown" class="systems" hazardous="true" description="Stop the DAS, and with it aircraft data."/>
</Commandable>
