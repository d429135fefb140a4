<?xml version="1.0"?>
<!--
  What each role may do. Anything not allowed here is refused. The engine reads
  this file when it starts; delete it to get the defaults back.

  classes   monitor      read values, subscribe, get help
            comment      write to the comment log
            alert        raise a session's own alerts and alarms
            point        positions, moves, tracking, chop, nod, dither, focus
            instrument   mount and set up the science instrument, and its status
            operate      cameras, alignment, the Telescope Operator's status
            confirm      confirm and shelve alarms
            silence      disable and enable alerts
            direct       the Mission Director's status
            systems      cavity door and data acquisition
            water_vapor  the water vapour monitor
            flight       the flight executor
            archive      archiving, recording and video streams
            simulate     the simulator's clock and faults
            accounts     make and remove accounts, and set up a real telescope
  allow     single commands besides, such as "ta_pos.stop" or "nod.*"
  deny      single commands to refuse, whatever else allows them
-->
<Permissions>
  <Role name="md" classes="monitor comment alert point instrument operate confirm silence direct systems water_vapor flight archive simulate accounts"/>
  <Role name="ifd" classes="monitor comment alert point instrument operate confirm silence direct systems water_vapor flight archive simulate accounts"/>
  <Role name="to" classes="monitor comment alert point instrument operate confirm water_vapor"/>
  <Role name="instrument" classes="monitor comment alert point instrument"/>
  <Role name="pi" classes="monitor comment alert point instrument"/>
  <Role name="fp" classes="monitor comment alert flight"/>
  <Role name="wvm_system" classes="monitor comment alert water_vapor"/>
  <Role name="gi" classes="monitor comment"/>
  <Role name="facil" classes="monitor comment"/>
  <Role name="epo" classes="monitor comment"/>
  <Role name="visitor" classes="monitor comment"/>
</Permissions>
