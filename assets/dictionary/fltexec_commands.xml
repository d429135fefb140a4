<?xml version="1.0"?>
<Commandable name="fltexec">
  <Command name="quiet" class="operate" description="Stop this commandable's debugging responses."/>
  <Command name="resume" class="flight" description="Let the flight executor steer again."/>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="suspend" class="flight" hazardous="true" description="Stop steering; the aircraft holds its heading."/>
  <Command name="verbose" class="operate" description="Send debugging responses to sessions with verbose=all."/>
</Commandable>
