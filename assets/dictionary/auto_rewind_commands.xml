<?xml version="1.0"?>
<Commandable name="auto_rewind" extension="true" edition="3">
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
</Commandable>
