<?xml version="1.0"?>
<Commandable name="sim" extension="true">
  <Command name="fault" class="simulate" description="Inject or clear a fault, for training.">
    <Argument name="name" rep="STRING" required="true" description="Which fault.">
      <FieldValue name="ta_disconnect" value="1"/><FieldValue name="das_disconnect" value="2"/><FieldValue name="wfi_disconnect" value="3"/><FieldValue name="ffi_disconnect" value="4"/>
      <FieldValue name="fpi_disconnect" value="5"/><FieldValue name="door_jam" value="6"/><FieldValue name="wvm_timeout" value="7"/><FieldValue name="undervoltage" value="8"/>
      <FieldValue name="turbulence" value="31"/><FieldValue name="cloud" value="32"/><FieldValue name="warm_air" value="33"/><FieldValue name="gyro_jolt" value="34"/>
      <FieldValue name="imager_misalignment" value="35"/><FieldValue name="mirror_misalignment" value="36"/><FieldValue name="si_misalignment" value="37"/><FieldValue name="pointing_lost" value="38"/>
    </Argument>
    <Argument name="active" rep="BOOL4" default="yes" description="Whether the fault is present."/>
  </Command>
  <Command name="leg" class="simulate" hazardous="true" description="Jump the clock and the aircraft to a leg of the plan.">
    <Argument name="number" rep="INT4" lolim="1" description="Which leg; the next one if left out."/>
    <Argument name="offset" rep="FLOAT8" units="seconds" lolim="0" hilim="86400" default="0" description="How far into the leg."/>
  </Command>
  <Command name="load" class="simulate" hazardous="true" description="Fly another plan, from the middle of its first observing leg.">
    <Argument name="file" rep="STRING" description="A .mis or .misxml file in mission_data/flight_plans; the demo flight if left out."/>
  </Command>
  <Command name="pause" class="simulate" description="Stop the mission clock. Commands are still served."/>
  <Command name="plans" class="monitor" description="List the files that sim.load can be given, as files=[...]."/>
  <Command name="resume" class="simulate" description="Start the mission clock again."/>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="speed" class="simulate" description="Change how fast the mission clock runs.">
    <Argument name="factor" rep="FLOAT8" required="true" lolim="0.01" hilim="3600" description="Mission seconds to a real one."/>
  </Command>
  <Command name="truth" class="simulate" edition="2" description="Report where the telescope's axis really points, as ra_deg, dec_deg and vpa_deg in ICRS."/>
</Commandable>
