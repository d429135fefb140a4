<?xml version="1.0"?>
<Commandable name="ta">
  <Command name="cmd_timeout" class="operate" description="Choose whether telescope commands time out.">
    <Argument name="enable" rep="BOOL4" required="true" description="Whether they do."/>
  </Command>
  <Command name="debug" class="operate" description="Report internal state, for diagnosis."/>
  <Command name="poll" class="operate" description="Start or stop polling a telescope subsystem.">
    <Argument name="state" rep="BOOL4" required="true" description="Whether to poll."/>
    <Argument name="system" rep="STRING" description="mcp or trc; the default is both."/>
  </Command>
</Commandable>
