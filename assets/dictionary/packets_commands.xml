<?xml version="1.0"?>
<Commandable name="packets" extension="true" edition="2">
  <Command name="send" class="instrument" hazardous="true" description="Send a packet instrument one of its commands as bytes, once they are checked against its dictionary.">
    <Argument name="instrument" rep="STRING" required="true" description="Which instrument."/>
    <Argument name="hex" rep="STRING" required="true" description="The whole command, two hexadecimal digits for each byte."/>
  </Command>
  <Command name="simulate" class="instrument" description="Start a simulated packet instrument, which needs no settings.">
    <Argument name="instrument" rep="STRING" default="sofie" description="Which built-in dictionary.">
      <FieldValue name="sofie" value="0"/><FieldValue name="mipas" value="1"/>
    </Argument>
  </Command>
  <Command name="start" class="instrument" description="Read a packet instrument's dictionary again, and open its link anew. A file plays from its beginning.">
    <Argument name="instrument" rep="STRING" required="true" description="Which instrument."/>
  </Command>
  <Command name="stop" class="instrument" description="Close a packet instrument's link. Its items keep their last values.">
    <Argument name="instrument" rep="STRING" required="true" description="Which instrument."/>
  </Command>
</Commandable>
