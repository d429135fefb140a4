<?xml version="1.0"?>
<!-- What is done to alarms, and advice that belongs to no one message. alerts.xml explains the form. -->
<Alerts>
  <Source name="mccs" node="alarms">
    <AlertItem id="ALARM_SHELVED" severity="INFO" text="{} shelved {} until {}{}"
      title="An alarm was shelved"
      meaning="Someone silenced an alarm for a time, at every workstation."
      ignored="It stays listed, and sounds again when the time is up."
      action="Deal with its cause before then, and confirm it."
      related="alarms.unconfirmed"/>
    <AlertItem id="ALARM_UNSHELVED" severity="INFO" text="{} is off the shelf: {}"
      title="An alarm is off the shelf"
      meaning="An alarm's time on the shelf is up, or someone ended it."
      ignored="The alarm sounds until it is confirmed or shelved again."
      action="Deal with its cause, and confirm it."
      related="alarms.unconfirmed"/>
    <AlertItem id="MESSAGE_DISABLED" severity="INFO" text="{} disabled {} until {}{}"
      title="A message was disabled"
      meaning="Someone stopped an alert or alarm from being issued, at every workstation."
      ignored="It is not heard or logged, however serious it is."
      action="When the reason has passed, have a director click Enable in the Alarms tab."
      related="alarms.disabled_count"/>
    <AlertItem id="MESSAGE_ENABLED" severity="INFO" text="{} enabled {}"
      title="A message was enabled"
      meaning="A disabled alert or alarm is issued again. An alarm whose cause has come meanwhile sounds now."
      ignored="No harm follows."
      action="Nothing."
      related="alarms.disabled_count"/>
    <AlertItem id="DISABLING_EXPIRED" severity="WARNING" audible="true" text="{} is enabled again, because the time that {} gave is up"
      title="A disabled message is back"
      meaning="An alert or alarm was disabled for a time, and that time is up."
      ignored="It is issued as usual. An alarm whose cause has come meanwhile sounds now."
      action="Nothing, unless the reason for disabling it remains. Then have a director disable it again."
      related="alarms.disabled_count"/>
  </Source>
  <UserAdvice
    title="A message from a user"
    meaning="A person or a script raised this in its own words. The source names the session."
    ignored="Only its sender knows. The engine does nothing about it."
    action="Read the message, and ask its sender if it is unclear."/>
  <LimitAdvice item="cdds.urd_load"
    title="The upper door's load is high"
    meaning="The upper door's drive is pushing harder than it should. A jam does this."
    ignored="The door may stick, or be stuck already."
    action="Check whether the door still moves, and tell the Mission Director."
    related="cdds.lfd_load cdds.urd_position"/>
  <LimitAdvice item="cdds.lfd_load"
    title="The lower door's load is high"
    meaning="The lower door's drive is pushing harder than it should. A jam does this."
    ignored="The door may stick, or be stuck already."
    action="Check whether the door still moves, and tell the Mission Director."
    related="cdds.urd_load cdds.lfd_position"/>
  <LimitAdvice item="cdds.urd_seal_supply_pressure"
    title="The door seal's air supply is out of limits"
    meaning="The pressure of the air that inflates the upper door's seal is outside its limits."
    ignored="The closed door may let moist air reach the cold telescope."
    action="Tell the Mission Director before the descent."
    related="cdds.urd_seal_pressure"/>
  <LimitAdvice item="das.cabin_env.cabin_alt"
    title="The cabin's pressure is low"
    meaning="The air in the cabin is thinner than at 10,000 ft."
    ignored="People may get too little oxygen."
    action="Tell the flight crew at once, and follow their instructions."
    related="das.adc_1_15hz.press_alt"/>
  <LimitAdvice item="das.pds.power_bus_1_rms_voltage_phase_a"
    title="The AC voltage is out of limits"
    meaning="The voltage of the observatory's first AC power bus is too low or too high."
    ignored="Low voltage stops the cavity door and the water vapour monitor."
    action="Tell the Mission Director and the flight crew. When it is back, send das.clear_faults."
    related="das.health_status.go_nogo"/>
  <LimitAdvice item="das.pds.dc_voltage_power_bus_3_to_si"
    title="The instrument's DC voltage is out of limits"
    meaning="The voltage of the DC supply to the science instrument is too low or too high."
    ignored="The instrument may reset, or take bad data."
    action="Tell the instrument's team and the Mission Director. When it is back, send das.clear_faults."
    related="das.health_status.go_nogo"/>
</Alerts>
