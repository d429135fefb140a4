<?xml version="1.0"?>
<Commandable name="dictionary" extension="true">
  <Command name="commands" class="monitor" description="Describe every command as JSON, with the roles that may send it."/>
  <Command name="footprints" class="monitor" description="Describe every instrument's modes as JSON, in the telescope's frame, without mounting any."/>
  <Command name="items" class="monitor" description="Describe housekeeping items as JSON.">
    <Argument name="source" rep="STRING" description="Only the items below this path."/>
  </Command>
</Commandable>
