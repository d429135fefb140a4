<?xml version="1.0"?>
<DataNode name="sim" extension="true" description="The simulator.">
  <Value name="simulated" rep="BOOL4" format="%d" dataGroup="true" description="Whether the hardware is simulated."/>
  <DataNode name="faults" dataGroup="true">
    <Value name="active" rep="STRING" format="%s" initial="" description="Names of the faults that sim.fault has started, separated by spaces."/>
    <Value name="count" rep="INT4" format="%d" initial="0" description="How many faults are active."/>
  </DataNode>
  <Value name="paused" rep="BOOL4" format="%d" dataGroup="true" description="Whether the mission clock is stopped."/>
  <Value name="speed" rep="FLOAT8" format="%g" dataGroup="true" description="Mission seconds to a real one."/>
  <Value name="auto_acquire" rep="BOOL4" format="%d" initial="1" set="simulate" dataGroup="true" description="Whether a stand-in for the operator points at each new leg's target."/>
  <DataNode name="start" dataGroup="true" edition="3">
    <Value name="resumed" rep="BOOL4" format="%d" description="Whether the engine resumed the last run's flight when it started."/>
    <Value name="notice" rep="STRING" format="%s" description="Where the engine resumed the flight, or why it began a new one."/>
  </DataNode>
  <DataNode name="sim_alarm">
    <AlertValue name="sim_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="sim_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="sim_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="sim_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="sim_alert">
    <AlertValue name="sim_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="sim_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="sim_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="sim_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
</DataNode>
