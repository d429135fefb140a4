<?xml version="1.0"?>
<Commandable name="session">
  <Command name="alias" class="monitor" open="true" description='Define aliases, as name="text". Use one as $name.'/>
  <Command name="comment" class="comment" description="Add a comment to the comment log.">
    <Argument name="text" rep="STRING" required="true" description="The comment."/>
    <Argument name="file" rep="STRING" description="Also append it to this file in your own folder."/>
  </Command>
  <Command name="get" class="monitor" description="Report the present value of items.">
    <Argument name="list" rep="STRING" required="true" list="true" description="Items, or nodes for all the items below them."/>
  </Command>
  <Command name="login" class="monitor" description="Sign in.">
    <Argument name="user" rep="STRING" required="true" description="Account name."/>
    <Argument name="role" rep="STRING" required="true" description="Role to act in."/>
    <Argument name="password" rep="STRING" description="The account's password for that role."/>
    <Argument name="port" rep="INT4" lolim="1" hilim="65535" description="Send responses to this port of the calling computer."/>
    <Argument name="autosend" rep="BOOL4" default="yes" description="Run the commands in the user's own XML file."/>
  </Command>
  <Command name="logout" class="monitor" description="Sign out and close the connection."/>
  <Command name="revision" class="monitor" description="Report the software's version."/>
  <Command name="set" class="monitor" open="true" description="Set items or session options, as name=value."/>
  <Command name="subscribe" class="monitor" description="Report items whenever a trigger updates, or at an interval.">
    <Argument name="list" rep="STRING" required="true" list="true" description="Items to report."/>
    <Argument name="trigger" rep="STRING" list="true" excludes="interval" description="Items whose updates cause a report; all reports each item as it updates. The default is the first item."/>
    <Argument name="sample" rep="INT4" lolim="1" default="1" excludes="interval" description="Report one trigger update in this many."/>
    <Argument name="interval" rep="FLOAT4" units="seconds" lolim="0.00001" description="Time between reports."/>
    <Argument name="n_times" rep="INT4" lolim="1" excludes="duration" description="End after this many reports."/>
    <Argument name="duration" rep="FLOAT4" units="seconds" lolim="0.00001" description="End after this long."/>
    <Argument name="source" rep="STRING" description="Only alerts and items from this source."/>
    <Argument name="level" rep="INT4" description="Only alerts at least this severe.">
      <FieldValue name="fatal" value="3"/><FieldValue name="error" value="2"/><FieldValue name="warning" value="1"/><FieldValue name="info" value="0"/>
    </Argument>
    <Argument name="file" rep="STRING" description="Write the reports to this file in your own folder."/>
    <Argument name="format" rep="STRING" open="true" description="Format of that file, or a format for values.">
      <FieldValue name="fits" value="5"/><FieldValue name="ascii" value="2"/><FieldValue name="table" value="3"/><FieldValue name="mcs" value="6"/>
    </Argument>
  </Command>
  <Command name="unalias" class="monitor" description="Remove aliases.">
    <Argument name="token" rep="STRING" required="true" list="true" description="Names of the aliases."/>
  </Command>
  <Command name="watch" class="monitor" description="Report when items leave a range and when they return.">
    <Argument name="trigger" rep="STRING" required="true" list="true" description="Numeric items to watch."/>
    <Argument name="min" rep="FLOAT8" description="Lowest acceptable value; the default is each item's low limit."/>
    <Argument name="max" rep="FLOAT8" description="Highest acceptable value; the default is each item's high limit."/>
  </Command>
</Commandable>
