<?xml version="1.0"?>
<Commandable name="control" extension="true" edition="3">
  <Command name="take" class="point" description="Reserve the telescope and its set-up for yourself. Other users' moves in progress are stopped.">
    <Argument name="take_over" rep="BOOL4" default="true" description="Whether a director takes control from a user who holds it. No other role can."/>
  </Command>
  <Command name="release" class="point" description="Give up control. A director can release it for any user."/>
  <Command name="reserved" class="monitor" description="List the commands and items that are kept for the holder of control, as commands=[...] and items=[...]."/>
</Commandable>
