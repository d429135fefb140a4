<?xml version="1.0"?>
<Commandable name="alarms" extension="true">
  <Command name="confirm_instance" class="confirm" description="Confirm exactly the alarms that were seen, and none raised since.">
    <Argument name="instance" rep="UINT4" required="true" list="true" description="Instance numbers from alarms.active."/>
    <Argument name="note" rep="STRING" description="Words to record with it, up to 200 characters."/>
  </Command>
  <Command name="shelve" class="confirm" description="Keep an alarm quiet for a time. It stays listed and still needs confirming.">
    <Argument name="instance" rep="UINT4" required="true" description="Instance number from alarms.active."/>
    <Argument name="duration" rep="FLOAT8" units="seconds" lolim="0" hilim="36000" default="600" description="How long, in mission time; 0 takes it off the shelf."/>
    <Argument name="note" rep="STRING" description="Words to record with it, up to 200 characters."/>
  </Command>
  <Command name="disable_message" class="silence" edition="4" description="Disable alerts or alarms of any source, with a note, and perhaps only for a time.">
    <Argument name="list" rep="STRING" required="true" list="true" description="Alert or alarm items, such as das_alarm_error."/>
    <Argument name="id" rep="STRING" description="Only the message with this ID."/>
    <Argument name="duration" rep="FLOAT8" units="seconds" lolim="1" hilim="86400" description="How long, in mission time. Without it, until they are enabled."/>
    <Argument name="note" rep="STRING" description="Words to record with it, up to 200 characters."/>
  </Command>
  <Command name="explain" class="monitor" edition="4" description="Explain an alert or alarm, active or not. It answers with title=, meaning=, ignored=, action=, related= and json=.">
    <Argument name="id" rep="STRING" required="true" description="The ID in its message, such as STAR_LOST."/>
    <Argument name="source" rep="STRING" description="The source in its message, where several use the ID."/>
    <Argument name="text" rep="STRING" description="The text of its message, which says which limit or instrument is meant."/>
  </Command>
</Commandable>
