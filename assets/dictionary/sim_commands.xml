<?xml version="1.0"?>
<Commandable name="sim" extension="true">
  <Command name="fault" class="simulate" description="Inject or clear a fault, for training.">
    <Argument name="name" rep="STRING" required="true" description="Which fault.">
      <FieldValue name="ta_disconnect" value="1"/>
      <FieldValue name="turbulence" value="31"/><FieldValue name="cloud" value="32"/><FieldValue name="warm_air" value="33"/><FieldValue name="gyro_jolt" value="34"/>
      <FieldValue name="imager_misalignment" value="35"/><FieldValue name="mirror_misalignment" value="36"/><FieldValue name="si_misalignment" value="37"/>
    </Argument>
    <Argument name="active" rep="BOOL4" default="yes" description="Whether the fault is present."/>
  </Command>
</Commandable>
