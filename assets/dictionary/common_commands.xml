<?xml version="1.0"?>
<Commandable name="common">
  <Command name="alive" class="monitor" description="Answer, to show that the commandable is running."/>
  <Command name="cancel" class="monitor" description="Abort a command in progress.">
    <Argument name="cmdid" rep="INT4" description="Id that this session gave the command."/>
    <Argument name="sysid" rep="INT4" description="The system's number for any session's command, from all_commands. Needs permission for that command."/>
  </Command>
  <Command name="confirm" class="confirm" description="Confirm alarms.">
    <Argument name="list" rep="STRING" required="true" list="true" description="Alarm items, such as ta_alarm_error."/>
    <Argument name="id" rep="STRING" description="Only the alarm with this ID."/>
    <Argument name="bool" rep="STRING" description="Yes or no, where the alarm asks a question."/>
    <Argument name="response" rep="STRING" description="Words to record with the confirmation."/>
  </Command>
  <Command name="disable" class="silence" description="Stop alerts or alarms from being issued.">
    <Argument name="list" rep="STRING" required="true" list="true" description="Alert or alarm items."/>
    <Argument name="id" rep="STRING" description="Only the message with this ID."/>
  </Command>
  <Command name="enable" class="silence" description="Let disabled alerts or alarms be issued again.">
    <Argument name="list" rep="STRING" required="true" list="true" description="Alert or alarm items."/>
    <Argument name="id" rep="STRING" description="Only the message with this ID."/>
  </Command>
  <Command name="help" class="monitor" description="Describe commands, an argument or an item.">
    <Argument name="command" rep="STRING" description="Command to describe."/>
    <Argument name="argument" rep="STRING" description="Argument of that command."/>
    <Argument name="data_item" rep="STRING" description="Housekeeping item to describe."/>
  </Command>
  <Command name="pause_archive" class="archive" description="Leave the archive file open but write nothing."/>
  <Command name="resume_archive" class="archive" description="Write to the paused archive file again."/>
  <Command name="set_bytes_archived_archive_nsample" class="archive" description="Choose how often the archive's own byte counts are archived.">
    <Argument name="datagroup" rep="STRING" required="true" description="Which count.">
      <FieldValue name="current_bytes_archived" value="1"/><FieldValue name="total_bytes_archived" value="2"/>
    </Argument>
    <Argument name="nsample" rep="UINT4" lolim="0" hilim="4294967295" default="0" description="Keep one update in this many; 0 keeps none."/>
  </Command>
  <Command name="start_archive" class="archive" description="Open an archive file and write to it."/>
  <Command name="stop_archive" class="archive" hazardous="true" description="Close the archive file and write no more."/>
</Commandable>
