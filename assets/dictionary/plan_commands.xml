<?xml version="1.0"?>
<Commandable name="plan" extension="true" edition="2">
  <Command name="files" class="monitor" description="List mission_data/planning, as files=[...]."/>
</Commandable>
