<?xml version="1.0"?>
<Commandable name="ecs" extension="true" edition="2">
  <Command name="approve" class="operate" hazardous="true" description="Let a held job go: a procedure, or a file that has a critical command or was interrupted.">
    <Argument name="job" rep="STRING" required="true" description="Its name, as ecs.list gives it."/>
  </Command>
  <Command name="close_files" class="operate" description="Finish the archived telemetry files now, so that teams can fetch them."/>
  <Command name="connect" class="operate" description="Dial workstations now, and again after a disconnect.">
    <Argument name="workstation" rep="STRING" description="Only this one's sockets."/>
    <Argument name="instrument" rep="STRING" description="Only the commanding sockets of this instrument."/>
  </Command>
  <Command name="disconnect" class="operate" hazardous="true" description="End sessions, with their command authority, and dial them no more until a connect.">
    <Argument name="workstation" rep="STRING" description="Only this one's sockets."/>
    <Argument name="instrument" rep="STRING" description="Only the commanding sockets of this instrument."/>
  </Command>
  <Command name="gap_report" class="operate" description="Write a telemetry gap report for a range of mission time.">
    <Argument name="from" rep="STRING" required="true" description="Its start, such as 2020-12-15T08:00:00Z."/>
    <Argument name="to" rep="STRING" required="true" description="Its end, at most 31 days later."/>
  </Command>
  <Command name="list" class="monitor" description="List what is queued, or one job's commands.">
    <Argument name="job" rep="STRING" description="The job whose commands to list."/>
  </Command>
  <Command name="lock" class="operate" description="Send an instrument nothing from workstations, except approved procedures. Its files wait.">
    <Argument name="instrument" rep="STRING" required="true" description="Which instrument."/>
  </Command>
  <Command name="message" class="operate" description="Send an informational message on open sessions.">
    <Argument name="text" rep="STRING" required="true" description="Up to 256 characters of ASCII."/>
    <Argument name="workstation" rep="STRING" description="Only to this one."/>
    <Argument name="instrument" rep="STRING" description="Only on the commanding sockets of this instrument."/>
  </Command>
  <Command name="pause" class="operate" description="Pause the throughput mode. Queues are kept, and others may command the instruments."/>
  <Command name="reserve" class="operate" description="Reserve the throughput mode for some instruments, after a warning.">
    <Argument name="instruments" rep="STRING" list="true" required="true" description="Those that may still be commanded."/>
    <Argument name="warning" rep="FLOAT8" units="seconds" lolim="0" hilim="3600" default="10" description="Mission time from the warning to the start."/>
  </Command>
  <Command name="start" class="operate" description="Enable or resume the throughput mode, in which workstations command in near real time.">
    <Argument name="rcr" rep="BOOL4" description="Whether remote command requests are allowed. Left out, that stays as it was: at first, yes."/>
  </Command>
  <Command name="stop" class="operate" description="End the throughput mode after a warning, once the queued commands have gone.">
    <Argument name="warning" rep="FLOAT8" units="seconds" lolim="0" hilim="3600" default="10" excludes="immediate" description="Mission time for which commands are still taken."/>
    <Argument name="immediate" rep="BOOL4" default="no" description="End it now, and reject the near-real-time commands that are queued."/>
  </Command>
  <Command name="unlock" class="operate" description="Let workstations command a locked instrument again.">
    <Argument name="instrument" rep="STRING" required="true" description="Which instrument."/>
  </Command>
  <Command name="unreserve" class="operate" description="End the reserved time."/>
  <Command name="withdraw" class="operate" hazardous="true" description="Cancel a queued request or file. Its workstation is told.">
    <Argument name="job" rep="STRING" required="true" description="Its name, as ecs.list gives it."/>
  </Command>
</Commandable>
