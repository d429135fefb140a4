<?xml version="1.0"?>
<Commandable name="sim" extension="true">
  <Command name="fault" class="simulate" description="Inject or clear a fault, for training.">
    <Argument name="name" rep="STRING" required="true" description="Which fault.">
      <FieldValue name="ta_disconnect" value="1"/>
    </Argument>
    <Argument name="active" rep="BOOL4" default="yes" description="Whether the fault is present."/>
  </Command>
</Commandable>
