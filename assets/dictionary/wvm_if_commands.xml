<?xml version="1.0"?>
<Commandable name="wvm_if">
  <Command name="calibrate_los" class="water_vapor" description="Calibrate the monitor's line of sight against roll and pitch."/>
  <Command name="exit" class="water_vapor" hazardous="true" description="End the monitor's program."/>
  <Command name="go_to_operate" class="water_vapor" description="Make the monitor measure."/>
  <Command name="go_to_standby" class="water_vapor" description="Make the monitor idle."/>
  <Command name="quit" class="water_vapor" hazardous="true" description="End the monitor's program."/>
  <Command name="run_bit_tests" class="water_vapor" description="Run the monitor's self-tests."/>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="status" class="monitor" description="Report the monitor's state."/>
</Commandable>
