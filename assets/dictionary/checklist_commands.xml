<?xml version="1.0"?>
<Commandable name="checklist" extension="true" edition="4">
  <Command name="list" class="monitor" description="List the checklists as checklists=[...], each with its title and alarms, or with the problem in its file."/>
  <Command name="show" class="monitor" description="List a checklist's steps and their ticks, as steps=[...] and as json=.">
    <Argument name="name" rep="STRING" required="true" description="Which checklist."/>
  </Command>
  <Command name="start" class="alert" description="Start a checklist for the whole crew, from its file as it is now.">
    <Argument name="name" rep="STRING" required="true" description="Which checklist."/>
    <Argument name="again" rep="BOOL4" default="no" description="Whether to drop the ticks of one that is under way."/>
  </Command>
  <Command name="tick" class="alert" description="Tick a step. If it has a command, that is sent as you, and must succeed first.">
    <Argument name="name" rep="STRING" required="true" description="Which checklist."/>
    <Argument name="step" rep="INT4" required="true" lolim="1" hilim="100" description="Which step, counted from 1."/>
    <Argument name="note" rep="STRING" description="A remark to keep with the tick."/>
    <Argument name="run" rep="INT4" lolim="1" description="The run that you were looking at. The tick is refused if the checklist has been started again since."/>
  </Command>
  <Command name="skip" class="alert" description="Pass over a step. It is recorded as skipped, and not as done.">
    <Argument name="name" rep="STRING" required="true" description="Which checklist."/>
    <Argument name="step" rep="INT4" required="true" lolim="1" hilim="100" description="Which step, counted from 1."/>
    <Argument name="note" rep="STRING" description="Why it is skipped."/>
    <Argument name="run" rep="INT4" lolim="1" description="The run that you were looking at."/>
  </Command>
  <Command name="untick" class="alert" description="Open a step again. What its command did is not undone.">
    <Argument name="name" rep="STRING" required="true" description="Which checklist."/>
    <Argument name="step" rep="INT4" required="true" lolim="1" hilim="100" description="Which step, counted from 1."/>
    <Argument name="run" rep="INT4" lolim="1" description="The run that you were looking at."/>
  </Command>
  <Command name="close" class="alert" description="Put a checklist away, finished or not. Its ticks stay in the alert log.">
    <Argument name="name" rep="STRING" required="true" description="Which checklist."/>
  </Command>
</Commandable>
