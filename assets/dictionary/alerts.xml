<?xml version="1.0"?>
<!--
  Alerts and alarms. A topic with many may have a TOPIC_alerts.xml in this form.
  Code raises one by its source and key; key is the id unless given.
  Each {} in a text takes one value.

  kind     alert (the default), alarm, or both: an ICD alert that is also an alarm
  node     the source whose items carry it, where that differs from the source
  fixed    true where it cannot be disabled
  audible  true for an alert that an operator must hear; alarms always are

  Every message has advice, which is this project's own and not NASA's:

  title    a few plain words. For a limit, {item} stands for the item
  meaning  what has happened
  ignored  what happens if nobody acts
  action   what to do
  related  the items that show it. "any" in a path stands for the message's first value
  like     the key of a message in this file, which gives whatever advice is left out

  These are optional:

  priority  0 to 9: of two alarms with one severity, the higher is the graver
  causes    the IDs of alarms that this one is grouped under, if it is raised while they last
  causedIf  words that the text must have for that
  stands    ITEM=TEXT: the alert's condition lasts while the item reads so. No TEXT means NotSet
-->
<Alerts>
  <Source name="all">
    <AlertItem key="low_warning" id="{}" severity="WARNING" text="The value {} ({}) is below the warning limit at {}" like="high_warning"
      title="{item} is low"
      meaning="{item} is below its yellow limit."/>
    <AlertItem key="high_warning" id="{}" severity="WARNING" text="The value {} ({}) is above the warning limit at {}"
      title="{item} is high"
      meaning="{item} is above its yellow limit."
      ignored="Nothing acts on it by itself. It may go on to its red limit, if it has one."
      action="Look at the plot to see whether it jumped or is drifting, and tell whoever looks after that equipment. It clears when the value is back inside the limit."/>
    <AlertItem key="low_error" id="{}" severity="ERROR" text="The value {} ({}) is below the error limit at {}" like="high_error"
      title="{item} is too low"
      meaning="{item} is below its red limit, outside the range in which it should work."/>
    <AlertItem key="high_error" id="{}" severity="ERROR" text="The value {} ({}) is above the error limit at {}"
      title="{item} is too high"
      meaning="{item} is above its red limit, outside the range in which it should work."
      ignored="Nothing acts on it by itself. The equipment may be at risk, and data taken now may be bad."
      action="Look at the plot to see when it began, and tell whoever looks after that equipment at once. If a command set the value, set it back."/>
    <AlertItem key="plus_infinity" id="{}" severity="ERROR" text="The value {} is +inf" like="not_a_number"
      title="{item} is infinite"/>
    <AlertItem key="minus_infinity" id="{}" severity="ERROR" text="The value {} is -inf" like="not_a_number"
      title="{item} is infinite"/>
    <AlertItem key="not_a_number" id="{}" severity="ERROR" text="The value {} is Not A Number"
      title="{item} is not a number"
      meaning="{item} has no usable value. A sensor or a calculation has failed."
      ignored="Its limits cannot be checked, and whatever is worked out from it is wrong."
      action="Do not trust this item. Tell whoever looks after its source. It clears when a number arrives."/>
    <AlertItem key="state_warning" id="{}" severity="WARNING" text="The value {} is {}, a state that calls for a warning"
      title="{item} is in a warning state"
      meaning="{item} is in a state that the instrument's dictionary marks as yellow."
      ignored="Nothing acts on it by itself."
      action="Look the state up in the instrument's handbook, and tell its team. It clears 5 s after the state ends."/>
    <AlertItem key="state_error" id="{}" severity="ERROR" text="The value {} is {}, a state that calls for an alarm"
      title="{item} is in an alarm state"
      meaning="{item} is in a state that the instrument's dictionary marks as red."
      ignored="Nothing acts on it by itself. The instrument may be at risk, and its data may be bad."
      action="Look the state up in the instrument's handbook, and tell its team at once. It clears 5 s after the state ends."/>
    <AlertItem key="more_warning" id="MORE_WARNINGS" severity="WARNING" text="{} more values are beyond their warning limits: {}"
      title="Many instrument values are at warning"
      meaning="More than ten values of one packet instrument are beyond their yellow limits. The rest share this message."
      ignored="The values beyond the first ten get no message of their own, so a new one is easy to miss."
      action="Look for one cause, such as power or temperature, and tell the instrument's team. The Data tab has every value."
      related="packets.link.any.state"/>
    <AlertItem key="more_error" id="MORE_ERRORS" severity="ERROR" text="{} more values are beyond their error limits: {}" like="more_warning"
      title="Many instrument values are out of limits"
      meaning="More than ten values of one packet instrument are beyond their red limits. The rest share this alarm."/>
  </Source>
  <Source name="ars">
    <AlertItem id="ARCHIVE_NEARLY_FULL" severity="WARNING" kind="alarm" text="The archive is nearly full, so it keeps no frames and thins fast data: {}. Move old flights out of it"
      title="The archive is nearly full"
      meaning="The archive has used 95% of its quota, or its disk has under 500 MB free."
      ignored="Frames, video and sound are not recorded, and fast data are thinned. When it is full, nothing is recorded."
      action="List the runs with archive.runs. Move an old one out with archive.move_run, or delete it with archive.remove_run."
      related="archive.status.state archive.status.used_bytes archive.status.quota_bytes"/>
    <AlertItem id="ARCHIVE_FULL" severity="ERROR" kind="alarm" text="The archive is full, and keeps nothing more: {}. Move old flights out of it" like="ARCHIVE_NEARLY_FULL" priority="2"
      title="The archive is full"
      meaning="The archive has used its whole quota, or its disk has under 100 MB free."
      ignored="Observing goes on, but nothing is recorded, and that time cannot be replayed or reported."/>
    <AlertItem id="ARCHIVE_FAILED" severity="ERROR" kind="alarm" text="The archive cannot be written: {}" priority="2"
      title="The archive cannot be written"
      meaning="A write to the archive's disk failed. The message gives the system's reason."
      ignored="Frames are not recorded, nor is the source whose file failed."
      action="Mend the cause on the engine's machine: room, permissions or the disk itself. The engine tries again every 5 s."
      related="archive.status.state archive.status.dropped_records archive.status.dropped_frames"/>
    <AlertItem id="ARCHIVE_BEHIND" severity="WARNING" text="The archive's disk fell behind; {} records and {} frames were dropped"
      title="The archive's disk is too slow"
      meaning="Data came faster than the disk took them, and what did not fit in the queue was dropped."
      ignored="The recording has gaps, and gets more while the disk is slow."
      action="Stop other work on that disk. If video is being recorded, recording.stop lightens the load."
      related="archive.status.dropped_records archive.status.dropped_frames"/>
  </Source>
  <Source name="cdds">
    <AlertItem id="CDDS0x50_A" severity="INFO" text="AC power-up."
      title="The door's AC power is on"
      meaning="The cavity door's controller has AC power, at its start or after a power loss."
      ignored="No harm follows."
      action="Nothing at a start. After a power loss, check that the door follows the telescope again."
      related="cdds.ac_power_event das.pds.power_bus_1_rms_voltage_phase_a"/>
    <AlertItem id="CDDS0x51_A" severity="INFO" text="DC power-up." like="CDDS0x50_A"
      title="The door's DC power is on"
      meaning="The cavity door's controller has DC power, at its start or after a power loss."
      related="cdds.dc_power_event das.pds.dc_voltage_power_bus_3_to_si"/>
    <AlertItem id="CDDS0x9D_B" severity="INFO" text="CDCS initializing in flight mode."
      title="The door's controller has started"
      meaning="The cavity door's controller is starting in its normal mode, for flight."
      ignored="No harm follows."
      action="Nothing."
      related="cdds.power_up.mode"/>
    <AlertItem id="CDDS0x9D_C" severity="INFO" text="CDCS initializing in shop mode."
      title="The door's controller is in a test mode"
      meaning="The cavity door's controller is starting in a mode for maintenance or testing. The simulated door never sends this."
      ignored="The door may not behave as it does in flight."
      action="Ask the door's engineer whether this is meant."
      related="cdds.power_up.mode"/>
    <AlertItem id="CDDS0x9D_D" severity="INFO" text="CDCS initializing in dataloader mode." like="CDDS0x9D_C"/>
    <AlertItem id="CDDS0x9D_E" severity="INFO" text="CDCS initializing in qual flight mode." like="CDDS0x9D_C"/>
    <AlertItem id="CDDS0x50_B" severity="WARNING" text="AC undervoltage, less than 50 ms."
      title="The door's AC power dipped"
      meaning="The cavity door's AC supply was low for under 50 ms, and is back."
      ignored="One dip does no harm. A longer one stops the door."
      action="Watch the voltage, and tell the Mission Director if it happens again. If the DAS now reads NoGo, send das.clear_faults."
      related="das.pds.power_bus_1_rms_voltage_phase_a cdds.ac_power_event das.health_status.go_nogo"/>
    <AlertItem id="CDDS0x51_B" severity="WARNING" text="DC undervoltage, less than 50 ms." like="CDDS0x50_B"
      title="The door's DC power dipped"
      meaning="The cavity door's DC supply was low for under 50 ms, and is back."
      related="das.pds.dc_voltage_power_bus_3_to_si cdds.dc_power_event das.health_status.go_nogo"/>
    <AlertItem id="CDDS0x1E_A" severity="WARNING" text="Invalid checksum in setpoint packet."
      title="The door missed a position command"
      meaning="A message that tells the cavity door where to be was damaged or late. The simulated door never sends this."
      ignored="If it goes on, the opening lags behind the telescope."
      action="Check that the opening follows the telescope. If this repeats, tell the door's engineer."
      related="cdds.commanded_setpoint cdds.lfd_position"/>
    <AlertItem id="CDDS0x1E_B" severity="WARNING" text="Parity error in setpoint packet." like="CDDS0x1E_A"/>
    <AlertItem id="CDDS0x1E_C" severity="WARNING" text="One or more setpoints late/missed." like="CDDS0x1E_A"/>
    <AlertItem id="CDDS0x1E_D" severity="WARNING" text="Invalid message ID in setpoint packet." like="CDDS0x1E_A"/>
    <AlertItem id="CDDS0x4F_B" severity="WARNING" text="URD seal source pressure out of range."
      title="The door's seal has a pressure fault"
      meaning="A pressure of the upper door's inflatable seal is out of range, or the seal inflated too slowly or quickly. The simulated door never sends this."
      ignored="The closed door may let moist air reach the cold telescope."
      action="Tell the Mission Director and the door's engineer before the descent."
      related="cdds.urd_seal_pressure cdds.urd_seal_supply_pressure"/>
    <AlertItem id="CDDS0x4F_D" severity="WARNING" text="URD seal regulated pressure out of range." like="CDDS0x4F_B"/>
    <AlertItem id="CDDS0x4F_H" severity="WARNING" text="URD seal inflation time out of range." like="CDDS0x4F_B"/>
    <AlertItem id="CDDS0x4F_J" severity="WARNING" text="URD seal inflation pressure out of range." like="CDDS0x4F_B"/>
    <AlertItem id="CDDS0x0" severity="ERROR" text="{}"
      title="The door reports an error"
      meaning="The cavity door's controller sent an error in its own words. The simulated door never sends this."
      ignored="The door may not follow the telescope or close."
      action="Tell the Mission Director and the door's engineer, and watch whether the door still moves. No command mends this."
      related="cdds.urd_position cdds.lfd_position"/>
    <AlertItem id="CDDS0x17" severity="ERROR" text="Gap created between URD and LFD!" like="CDDS0x0"
      title="The two doors have parted"
      meaning="A gap has opened between the upper rigid door (URD) and the lower flexible door (LFD). The simulated door never sends this."/>
    <AlertItem id="CDDS0x1F" severity="ERROR" text="Requested setpoint is out of range."
      title="The door was sent out of range"
      meaning="The cavity door was asked for a position beyond its travel. The simulated door never sends this."
      ignored="The opening does not go there, and may shade the telescope."
      action="Have a director send cdds.track_aperture offset=0, and keep the telescope's elevation within the door's travel."
      related="cdds.commanded_setpoint cdds.lfd_position"/>
    <AlertItem id="CDDS0x47" severity="ERROR" text="URD has exceeded torque limit with torque: {}" like="CDDS0x0"
      title="A door's drive is overloaded"
      meaning="The upper (URD) or lower (LFD) door's drive passed its limit of torque or speed. The simulated door never sends this."
      related="cdds.urd_load cdds.lfd_load cdds.urd_velocity cdds.lfd_velocity"/>
    <AlertItem id="CDDS0x48" severity="ERROR" text="URD has exceeded speed limit with speed: {}" like="CDDS0x47"/>
    <AlertItem id="CDDS0x49" severity="ERROR" text="LFD has exceeded torque limit with torque: {}" like="CDDS0x47"/>
    <AlertItem id="CDDS0x4A" severity="ERROR" text="LFD has exceeded speed limit with speed: {}" like="CDDS0x47"/>
    <AlertItem id="CDDS0x4B_A" severity="ERROR" text="URD has reached end of travel (closed limit)!" like="CDDS0x0"
      title="A door has reached a limit"
      meaning="The upper (URD) or lower (LFD) door reached an end of its travel, or tripped a limit switch. The simulated door never sends this."/>
    <AlertItem id="CDDS0x4B_B" severity="ERROR" text="URD has reached end of travel (open limit)!" like="CDDS0x4B_A"/>
    <AlertItem id="CDDS0x4C_A" severity="ERROR" text="LFD has reached end of travel (closed limit)!" like="CDDS0x4B_A"/>
    <AlertItem id="CDDS0x4C_B" severity="ERROR" text="LFD has reached end of travel (open limit)!" like="CDDS0x4B_A"/>
    <AlertItem id="CDDS0x4D_A" severity="ERROR" text="Self-test processor instructions fault." like="CDDS0x0"
      title="The door's controller failed a self-test"
      meaning="A built-in test of the cavity door's controller failed. The message names the part. The simulated door never sends this."/>
    <AlertItem id="CDDS0x4D_B" severity="ERROR" text="RAM fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_C" severity="ERROR" text="Non-volatile memory fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_D" severity="ERROR" text="External watchdog fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_E" severity="ERROR" text="ROM fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_F" severity="ERROR" text="Previous system fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_G" severity="ERROR" text="Adjustable parameters fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_H" severity="ERROR" text="URD upper end of travel monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_I" severity="ERROR" text="URD upper end of travel monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_J" severity="ERROR" text="URD lower end of travel monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_K" severity="ERROR" text="URD lower end of travel monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_L" severity="ERROR" text="AA/LFD upper end of travel monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_M" severity="ERROR" text="AA/LFD upper end of travel monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_N" severity="ERROR" text="AA/LFD lower end of travel monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_O" severity="ERROR" text="AA/LFD lower end of travel monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_P" severity="ERROR" text="Gap monitor #1 latent failure fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_Q" severity="ERROR" text="Gap monitor #2 latent failure fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_R" severity="ERROR" text="URD upper torque limit overtorque monitor A1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_S" severity="ERROR" text="URD lower torque limit overtorque monitor A1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_T" severity="ERROR" text="URD upper torque limit overtorque monitor A2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_U" severity="ERROR" text="URD lower torque limit overtorque monitor A2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_V" severity="ERROR" text="URD upper torque limit overtorque monitor B1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_W" severity="ERROR" text="URD lower torque limit overtorque monitor B1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_X" severity="ERROR" text="URD upper torque limit overtorque monitor B2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_Y" severity="ERROR" text="URD lower torque limit overtorque monitor B2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_Z" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor A1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AA" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor A1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AB" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor A2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AC" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor A2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AD" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor B1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AE" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor B1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AF" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor B2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AG" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor B2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AH" severity="ERROR" text="URD positive overspeed monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AI" severity="ERROR" text="URD negative overspeed monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AJ" severity="ERROR" text="URD positive overspeed monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AK" severity="ERROR" text="URD negative overspeed monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AL" severity="ERROR" text="AA/LFD positive overspeed monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AM" severity="ERROR" text="AA/LFD negative overspeed monitor #1 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AN" severity="ERROR" text="AA/LFD positive overspeed monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AO" severity="ERROR" text="AA/LFD negative overspeed monitor #2 fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AP" severity="ERROR" text="Shop mode enabled." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AQ" severity="ERROR" text="RS-422 loopback fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4D_AR" severity="ERROR" text="Torque loopback fault." like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x50_C" severity="ERROR" text="AC undervoltage, between 50 and 200 ms!" like="CDDS0x50_B"
      title="The door's AC power dipped"
      meaning="The cavity door's AC supply was low for 50 to 200 ms, and is back."/>
    <AlertItem id="CDDS0x50_D" severity="ERROR" kind="both" text="AC undervoltage, more than 200 ms!" priority="8"
      title="Low voltage has stopped the door"
      meaning="The cavity door's AC supply has been low for over 200 ms. The door cannot move, and other equipment on the power buses is affected too."
      ignored="The door cannot follow the telescope or close. The water vapour monitor gives no readings."
      action="Tell the Mission Director and the flight crew: no command restores the power. When it is back, send das.clear_faults, and check the door and the water vapour monitor."
      related="das.pds.power_bus_1_rms_voltage_phase_a das.pds.dc_voltage_power_bus_3_to_si das.health_status.go_nogo wvm_if.wvmdata.status"/>
    <AlertItem id="CDDS0x51_C" severity="ERROR" text="DC undervoltage, between 50 and 200 ms!" like="CDDS0x51_B"
      title="The door's DC power dipped"
      meaning="The cavity door's DC supply was low for 50 to 200 ms, and is back."/>
    <AlertItem id="CDDS0x51_D" severity="ERROR" kind="both" text="DC undervoltage, more than 200 ms!" like="CDDS0x50_D" priority="7" causes="CDDS0x50_D"
      title="The door's DC voltage is low"
      meaning="The cavity door's DC supply has been low for over 200 ms. The door cannot move, and other equipment on the power buses is affected too."/>
    <AlertItem id="CDDS0x79" severity="ERROR" text="URD did not open!" like="CDDS0x78_A"
      title="The cavity door did not open"
      meaning="The upper rigid door (URD) did not reach its open position."/>
    <AlertItem id="CDDS0x9F" severity="ERROR" text="Invalid IFD switch transition!"
      title="The door's switch is in a wrong position"
      meaning="The door's switch on the In-Flight Director's console gave a setting that is unclear, or not allowed now. The simulated door never sends this."
      ignored="The door may not do what the switch was meant to ask."
      action="Ask the In-Flight Director to check the switch."
      related="cdds.ifd_console_switch_setting"/>
    <AlertItem id="CDDS0x3C_A" severity="ERROR" text="LFD forward limit switch has tripped!" like="CDDS0x4B_A"/>
    <AlertItem id="CDDS0x3C_B" severity="ERROR" text="LFD middle limit switch has tripped!" like="CDDS0x4B_A"/>
    <AlertItem id="CDDS0x3C_C" severity="ERROR" text="LFD aft limit switch has tripped!" like="CDDS0x4B_A"/>
    <AlertItem id="CDDS0x4E_A" severity="ERROR" text="Flight executable CRC continuous BIT failed!" like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4E_B" severity="ERROR" text="Shop executable CRC continuous BIT failed!" like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x4F_A" severity="ERROR" text="URD seal source pressure out of range." like="CDDS0x4F_B"/>
    <AlertItem id="CDDS0x4F_C" severity="ERROR" text="URD seal regulated pressure out of range." like="CDDS0x4F_B"/>
    <AlertItem id="CDDS0x4F_G" severity="ERROR" text="URD seal pressure out of range." like="CDDS0x4F_B"/>
    <AlertItem id="CDDS0x4F_I" severity="ERROR" text="URD seal inflation pressure out of range." like="CDDS0x4F_B"/>
    <AlertItem id="CDDS0x78_A" severity="ERROR" kind="both" text="URD jammed during initial opening sequence!" priority="9"
      title="The cavity door jammed while opening"
      meaning="The upper rigid door (URD) stuck before it was open."
      ignored="The telescope cannot see the sky, and the door may not close for the landing."
      action="Tell the Mission Director and the flight crew at once: no command frees the door. Do not begin observing until it is open."
      related="cdds.urd_position cdds.urd_load cdds.ok_to_close_urd_flag"/>
    <AlertItem id="CDDS0x78_B" severity="ERROR" kind="both" text="URD jammed during closing sequence!" priority="9"
      title="The cavity door jammed while closing"
      meaning="The upper rigid door (URD) stuck before it was closed."
      ignored="The telescope stays exposed to the Sun, and to moist air in the descent."
      action="Tell the Mission Director and the flight crew at once, before the descent: no command frees the door. Watch the Sun's angle from the telescope."
      related="cdds.urd_position cdds.urd_load tracker.sun_angle"/>
    <AlertItem id="CDDS0x96_A" severity="ERROR" text="URD1 motor controller fault!" like="CDDS0x0"
      title="A door's motor or brake has a fault"
      meaning="A motor, its controller or a brake of the upper (URD) or lower (LFD) door is faulty. The simulated door never sends this."/>
    <AlertItem id="CDDS0x96_B" severity="ERROR" text="URD2 motor controller fault!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x96_C" severity="ERROR" text="LFD1 motor controller fault!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x96_D" severity="ERROR" text="LFD2 motor controller fault!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x97_A" severity="ERROR" text="URD position is inconsistent!" like="CDDS0x0"
      title="A door is not where it should be"
      meaning="The upper (URD) or lower (LFD) door moved without a command, or its position sensors disagree. The simulated door never sends this."/>
    <AlertItem id="CDDS0x97_B" severity="ERROR" text="LFD position is inconsistent!" like="CDDS0x97_A"/>
    <AlertItem id="CDDS0x98_A" severity="ERROR" text="URD uncommanded motion detected!" like="CDDS0x97_A"/>
    <AlertItem id="CDDS0x98_B" severity="ERROR" text="LFD uncommanded motion detected!" like="CDDS0x97_A"/>
    <AlertItem id="CDDS0x99_A" severity="ERROR" kind="both" text="URD loss of motion detected!" priority="9"
      title="The cavity door is stuck"
      meaning="The upper rigid door (URD) was told to move, and does not."
      ignored="The opening cannot follow the telescope, and will shade it. The door may not close for the landing."
      action="Tell the Mission Director and the flight crew at once: no command frees the door. Keep the telescope within 3 degrees of the opening's elevation, or stop observing."
      related="cdds.urd_position cdds.lfd_position ta_state.ta_deg_el cdds.urd_load cdds.lfd_load"/>
    <AlertItem id="CDDS0x99_B" severity="ERROR" kind="both" text="LFD loss of motion detected!" like="CDDS0x99_A" priority="7" causes="CDDS0x99_A"
      title="The lower cavity door is stuck"
      meaning="The lower flexible door (LFD), which moves with the opening, was told to move, and does not."/>
    <AlertItem id="CDDS0x9A_A" severity="ERROR" text="URD motor current mismatch detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9A_B" severity="ERROR" text="LFD motor current mismatch detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9B_A" severity="ERROR" text="URD motor speed mismatch detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9B_B" severity="ERROR" text="LFD motor speed mismatch detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9C_A" severity="ERROR" text="URD1 brake failure detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9C_B" severity="ERROR" text="URD2 brake failure detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9C_C" severity="ERROR" text="LFD1 brake failure detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9C_D" severity="ERROR" text="LFD2 brake failure detected!" like="CDDS0x96_A"/>
    <AlertItem id="CDDS0x9D_A" severity="ERROR" text="Undetermined error during CDCS initialization!" like="CDDS0x4D_A"/>
    <AlertItem id="CDDS0x9E_A" severity="ERROR" text="IFD console switch indicates indeterminate setting." like="CDDS0x9F"/>
    <AlertItem id="CDDS0x9E_B" severity="ERROR" text="IFD console switch indicates invalid RESET." like="CDDS0x9F"/>
    <AlertItem id="CDDS0x9E_C" severity="ERROR" text="IFD console switch indicates invalid CLOSE_PARK." like="CDDS0x9F"/>
    <AlertItem id="CDDS0x9E_D" severity="ERROR" text="IFD console switch indicates invalid OPEN." like="CDDS0x9F"/>
    <AlertItem id="CDDS0x9E_E" severity="ERROR" text="IFD console switch indicates invalid TRACK." like="CDDS0x9F"/>
  </Source>
  <Source name="das">
    <AlertItem id="DAS_CONNECT" severity="INFO" text="MCS connected to DAS"
      title="Aircraft data are arriving"
      meaning="The link to the data acquisition system (DAS) is up."
      ignored="No harm follows."
      action="Nothing."
      related="das.hk_socket.connected"/>
    <AlertItem id="DAS_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from DAS" priority="5"
      title="Aircraft data are lost"
      meaning="The data acquisition system (DAS) sends no position, attitude or air data. Pointing assumes that the last position and speed still apply."
      ignored="The gyros still hold the target, but the aircraft's assumed position drifts, and a new leg's target waits until the data are back."
      action="Go on tracking, and avoid long moves. If the DAS was shut down, have a director send das.reboot, which takes 20 s. Otherwise tell the Mission Director that the link has failed."
      related="das.hk_socket.connected das.ins_1_25hz.true_heading das.adc_1_15hz.press_alt"/>
  </Source>
  <Source name="ta">
    <AlertItem id="TA_CONNECT" severity="INFO" text="MCS connected to TA"
      title="The telescope is connected"
      meaning="The link to the telescope assembly (TA) is up."
      ignored="No harm follows."
      action="After a loss, check where the telescope points and that it tracks. Send again any command that failed."
      related="ta.hk_socket.connected tracker.loop.status"/>
    <AlertItem id="TA_DISCONNECT" severity="ERROR" kind="both" fixed="true" text="MCS disconnected from TA" priority="6"
      title="The link to the telescope is lost"
      meaning="Nothing reaches the telescope assembly (TA), and nothing comes from it. Moves in progress have failed, and a scan has stopped."
      ignored="The telescope keeps to its last command. It cannot be moved, stopped, guided or rewound, and may run into a limit."
      action="Tell the instrument's team that the pointing is unknown, and the Mission Director that the link has failed. No command restores it. When it is back, check the pointing and the tracking."
      related="ta.hk_socket.connected ta_state.ta_deg_el ta_state.ta_deg_los"/>
    <AlertItem key="ta_mcp_info" id="ta_mcp" severity="INFO" text="{}"
      title="A note from the telescope"
      meaning="A subsystem of the telescope sent a note in its own words. The simulated telescope never sends it."
      ignored="No harm follows."
      action="Nothing."
      related="ta_state.tsc_status"/>
    <AlertItem key="ta_sma_info" id="ta_sma" severity="INFO" text="{}" like="ta_mcp_info"/>
    <AlertItem key="ta_tsc_info" id="ta_tsc" severity="INFO" text="{}" like="ta_mcp_info"/>
    <AlertItem key="ta_trc_info" id="ta_trc" severity="INFO" text="{}" like="ta_mcp_info"/>
    <AlertItem key="ta_mcp_error" id="ta_mcp" severity="ERROR" text="{}"
      title="The telescope reports an error"
      meaning="A subsystem of the telescope sent an error in its own words. The simulated telescope never sends it."
      ignored="That subsystem may not carry out its commands."
      action="Read the message, and check the pointing and the tracking before you go on."
      related="ta_state.tsc_status tracker.loop.status"/>
    <AlertItem key="ta_sma_error" id="ta_sma" severity="ERROR" text="{}" like="ta_mcp_error"/>
    <AlertItem key="ta_tsc_error" id="ta_tsc" severity="ERROR" text="{}" like="ta_mcp_error"/>
    <AlertItem key="ta_trc_error" id="ta_trc" severity="ERROR" text="{}" like="ta_mcp_error"/>
  </Source>
  <Source name="ta_ffi">
    <AlertItem id="FFI_CONNECT" severity="INFO" text="MCS connected to FFI"
      title="The fine field camera is connected"
      meaning="The fine field imager (FFI) is sending frames."
      ignored="No harm follows."
      action="Nothing."
      related="ta_ffi.socket.connected"/>
    <AlertItem id="FFI_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from FFI" priority="4"
      title="The fine field camera is lost"
      meaning="The fine field imager (FFI) sends no frames."
      ignored="A guide star on this camera is lost, and the gyros alone then hold the telescope."
      action="If you track on this camera, put an area of interest on a star in another with coord.aoi_create, and send ta_pos.track for it. No command restores the link."
      related="ta_ffi.socket.connected tracker.loop.status"/>
  </Source>
  <Source name="ta_fpi">
    <AlertItem id="FPI_CONNECT" severity="INFO" text="MCS connected to FPI"
      title="The focal plane camera is connected"
      meaning="The focal plane imager (FPI) is sending frames."
      ignored="No harm follows."
      action="Nothing."
      related="ta_fpi.socket.connected"/>
    <AlertItem id="FPI_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from FPI" priority="4"
      title="The focal plane camera is lost"
      meaning="The focal plane imager (FPI) sends no frames."
      ignored="A guide star on this camera is lost, and the gyros alone then hold the telescope."
      action="If you track on this camera, put an area of interest on a star in another with coord.aoi_create, and send ta_pos.track for it. No command restores the link."
      related="ta_fpi.socket.connected tracker.loop.status"/>
  </Source>
  <Source name="ta_wfi">
    <AlertItem id="WFI_CONNECT" severity="INFO" text="MCS connected to WFI"
      title="The wide field camera is connected"
      meaning="The wide field imager (WFI) is sending frames."
      ignored="No harm follows."
      action="Nothing."
      related="ta_wfi.socket.connected"/>
    <AlertItem id="WFI_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from WFI" priority="4"
      title="The wide field camera is lost"
      meaning="The wide field imager (WFI) sends no frames."
      ignored="A guide star on this camera is lost, and the gyros alone then hold the telescope."
      action="If you track on this camera, put an area of interest on a star in another with coord.aoi_create, and send ta_pos.track for it. No command restores the link."
      related="ta_wfi.socket.connected tracker.loop.status"/>
  </Source>
  <Source name="wvm" node="wvm_if">
    <AlertItem id="WVM_IF70" severity="INFO" text="WVM autonomously changed to state {}"
      title="The water vapour monitor changed state"
      meaning="The monitor went to another state without a command."
      ignored="It measures only in the state operate."
      action="If it stays in standby or off, send wvm_if.go_to_operate."
      related="wvm_if.wvmdata.status wvm_if.wvmdata.water_vapor"/>
    <AlertItem id="WVM_IF80" severity="INFO" text="Received an acknowledgement (command_ack= {}) even though a command is not active"
      title="The water vapour monitor answered late"
      meaning="The monitor acknowledged a command that nobody was waiting for, perhaps one that had timed out."
      ignored="That command may have taken effect, though it was reported as failed."
      action="Check the monitor's state with wvm_if.status."
      related="wvm_if.wvmack.command_ack wvm_if.wvmdata.status"/>
    <AlertItem id="WVM_IF50" severity="INFO" text="WVM Operational"
      title="The water vapour monitor is measuring"
      meaning="The monitor is in the state operate."
      ignored="No harm follows."
      action="Nothing."
      related="wvm_if.wvmdata.status wvm_if.wvmdata.water_vapor"/>
    <AlertItem id="WVM_IF30" severity="WARNING" text="WVM did not respond to command sent to it."
      title="The water vapour monitor did not answer"
      meaning="A command to the monitor was not acknowledged within 15 s, and has failed."
      ignored="The monitor may not be in the state that you asked for."
      action="Check whether its readings still arrive, and send the command again."
      related="wvm_if.wvmcmd.command wvm_if.wvmdata.status wvm_if.wvmdata.water_vapor"/>
    <AlertItem id="WVM_IF40" severity="WARNING" text="WVM did not send housekeeping update when expected" stands="wvm_if.wvmdata.status="
      title="The water vapour monitor is silent"
      meaning="No report has come from the monitor for 5 s, so its readings are withdrawn."
      ignored="Observing goes on, but there is no water vapour figure to calibrate these data with."
      action="Try wvm_if.go_to_operate. If that fails too, tell the instrument's team, and note the time in a comment."
      related="wvm_if.wvmdata.status wvm_if.wvmdata.water_vapor"/>
    <AlertItem key="WVM_ERR" id="WVM_ERR{}" severity="WARNING" text="{}"
      title="The water vapour monitor reports an error"
      meaning="The monitor sent an error with a number and words of its own."
      ignored="Its readings may be wrong or missing."
      action="Read the message, and check the power. Then send wvm_if.run_bit_tests, which takes 5 s."
      related="wvm_if.wvmerror.text wvm_if.wvmdata.status wvm_if.wvmdata.water_vapor"/>
    <AlertItem id="WVM_IF20" severity="WARNING" text="WVM status = {}" stands="wvm_if.wvmdata.status=fault"
      title="The water vapour monitor has a fault"
      meaning="The monitor reports a state in which it does not measure. Low voltage is one cause."
      ignored="Observing goes on, but there is no water vapour figure to calibrate these data with."
      action="Check the power. When that is good, send wvm_if.go_to_operate if the monitor has not recovered."
      related="wvm_if.wvmdata.status wvm_if.wvmdata.water_vapor das.pds.dc_voltage_power_bus_3_to_si"/>
    <AlertItem id="WVM_IF90" severity="WARNING" text="WVM BIT = {}"
      title="The water vapour monitor failed its self-test"
      meaning="The monitor's built-in test (BIT) gave another result than nominal."
      ignored="Its readings may be wrong or missing."
      action="Check the power, and send wvm_if.run_bit_tests again. If it still fails, tell the instrument's team."
      related="wvm_if.wvmbit.condition wvm_if.wvmdata.status"/>
    <AlertItem id="WVM_IF60" severity="WARNING" text="Could not take WVM to operational state"
      title="The water vapour monitor did not start"
      meaning="The monitor was told to measure, and did not answer or did not reach the state operate."
      ignored="There are no water vapour readings."
      action="Check the power and the monitor's other alerts, and send wvm_if.go_to_operate again."
      related="wvm_if.wvmdata.status"/>
  </Source>
  <Source name="coord">
    <AlertItem id="coord00" severity="INFO" text="Coordinate Transforms Command Handler is starting up"
      title="Coordinates are ready"
      meaning="The commands of coord are available. This comes once, when the engine starts."
      ignored="No harm follows."
      action="Nothing."/>
  </Source>
  <Source name="dither">
    <AlertItem id="dither00" severity="INFO" text="Dither Command Handler is starting up"
      title="Dithering is ready"
      meaning="The commands of dither are available. This comes once, when the engine starts."
      ignored="No harm follows."
      action="Nothing."/>
  </Source>
  <Source name="nod">
    <AlertItem id="nod00" severity="INFO" text="Nod Command Handler is starting up"
      title="Nodding is ready"
      meaning="The commands of nod are available. This comes once, when the engine starts."
      ignored="No harm follows."
      action="Nothing."/>
  </Source>
  <Source name="sma">
    <AlertItem id="sma00" severity="INFO" text="Sma Command Handler is starting up"
      title="The secondary mirror is ready"
      meaning="The commands of sma are available. This comes once, when the engine starts."
      ignored="No harm follows."
      action="Nothing."/>
  </Source>
  <Source name="ta_pos">
    <AlertItem id="ta_pos00" severity="INFO" text="TA Position Command Handler is starting up"
      title="Pointing is ready"
      meaning="The commands of ta_pos are available. This comes once, when the engine starts."
      ignored="No harm follows."
      action="Nothing."/>
    <AlertItem id="auto_rewind" severity="INFO" audible="true" text="LOS reached its limit: rewinding to {} degrees"
      title="An automatic rewind has begun"
      meaning="The telescope's roll about its line of sight (LOS) reached its limit, so the engine is rolling it back. The target stays in place, and the field turns about it."
      ignored="Data taken while the field turns are smeared."
      action="Wait until the telescope has settled. Next time, send ta_pos.rewind between integrations."
      related="ta_state.ta_deg_los auto_rewind.countdown"/>
  </Source>
  <Source name="ta_state">
    <AlertItem id="ta_state00" severity="INFO" text="Ta State Command Handler is starting up"
      title="The telescope's state is ready"
      meaning="The commands of ta_state are available. This comes once, when the engine starts."
      ignored="No harm follows."
      action="Nothing."/>
    <AlertItem id="rewind" severity="WARNING" audible="true" text="LOS approaching limit: please send 'ta_pos.rewind'.  Thank you!"
      title="A rewind is due"
      meaning="The telescope's roll about its line of sight (LOS) is near the end of its travel."
      ignored="At the limit the engine rewinds by itself, even during an integration. If automatic rewinds are off, the field begins to turn."
      action="Send ta_pos.rewind when the present integration has ended."
      related="ta_state.ta_deg_los ta_pos.time_until_rewind auto_rewind.countdown"/>
    <AlertItem id="iqc" severity="WARNING" audible="true" text="Elevation threshold crossed: please send 'ta_state.iqc'.  Thank you!"
      title="The optics need compensating"
      meaning="The elevation has changed by more than the set limit since the sag of the optics was last compensated."
      ignored="The image may slowly get worse. This reminder is not repeated."
      action="Send ta_state.iqc between integrations."
      related="ta_state.ta_deg_el ta_state.iqc.set_point ta_state.iqc.limit"/>
    <AlertItem id="xel_los" severity="FATAL" kind="both" fixed="true" text="Cross-elevation and elevation are outside of limits!"
      title="The target is out of reach"
      meaning="The target has left the telescope's travel, so the engine has dropped it, and has stopped the telescope and the tracking."
      ignored="Nothing is observed. The telescope does not return to the target by itself."
      action="Ask the Mission Director about the heading. When the target is in reach, or for another one, send ta_pos.goto, which clears this alarm."
      related="ta_state.ta_deg_el ta_state.ta_deg_xel fltexec.fltexec_data.obj_thdg_err"/>
  </Source>
  <Source name="tracker">
    <AlertItem id="STAR_LOST" severity="ERROR" kind="alarm" text="Lost the guide star in {}: {}. The {} the telescope" priority="1" causes="FPI_DISCONNECT FFI_DISCONNECT WFI_DISCONNECT" causedIf="disconnected"
      title="The guide star is lost"
      meaning="The tracker cannot measure a guide star. The message says why: too faint usually means cloud."
      ignored="The gyros or the mount alone hold the telescope, and the target slowly drifts. Tracking resumes by itself if the star comes back."
      action="Tell the instrument's team. For a faint star, wait, or lengthen the exposure with ta_state.camera. Otherwise choose stars again with plan.stars_apply, and send ta_pos.track."
      related="tracker.loop.status tracker.loop.error_el tracker.loop.error_xel tracker.loop.error_rms"/>
    <AlertItem id="DRIVE_LIMIT" severity="ERROR" kind="alarm" text="The {} drive is at its limit of {} degrees" priority="3" causes="xel_los"
      title="A telescope drive is at its limit"
      meaning="One of the telescope's axes is against its stop."
      ignored="The telescope cannot hold the sky in that axis, so stars trail."
      action="For LOS, send ta_pos.rewind. For cross-elevation, ask the Mission Director about the heading. For elevation, choose another target with ta_pos.goto."
      related="ta_state.ta_deg_el ta_state.ta_deg_xel ta_state.ta_deg_los"/>
    <AlertItem id="SUN_NEAR" severity="FATAL" kind="alarm" text="The Sun is up and {} degrees from the telescope's axis; keep it beyond {}" priority="9"
      title="The Sun is near the telescope's axis"
      meaning="The door is open, the Sun is up, and it is within 45 degrees of where the telescope points."
      ignored="Focused sunlight can damage the telescope and the instrument. The engine does not move the telescope or close the door."
      action="Tell the Mission Director and the flight crew at once, to turn the aircraft away. Meanwhile point as far from the Sun as you can with ta_pos.goto."
      related="tracker.sun_angle cdds.urd_position"/>
    <AlertItem id="EPHEMERIS_RANGE" severity="WARNING" audible="true" text="The time is outside the ephemeris {} ({} to {}), so {} stands still"
      title="A moving target's ephemeris has run out"
      meaning="The mission time is outside the ephemeris file, so that position no longer moves."
      ignored="The real object drifts away from where the telescope points."
      action="Get an ephemeris that covers this time, and define the position again with coord.position."/>
  </Source>
  <Source name="xforms" node="coord">
    <AlertItem key="mode_info" id="mode" severity="INFO" text="Mode changed to {}"
      title="The instrument's mode changed"
      meaning="Another mode of the science instrument is in use, with its own boresight and scale."
      ignored="No harm follows."
      action="If the boresight has moved, check that the target is on it."
      related="coord.current_instrument"/>
    <AlertItem id="midnight" severity="WARNING" text="It is now time GMT == {} {} {}"
      title="It is midnight UTC"
      meaning="The date has changed on the mission clock."
      ignored="No harm follows."
      action="Nothing. Use the new date in any time that you type."/>
    <AlertItem id="irq" severity="WARNING" audible="true" text="Elevation threshold crossed: please send 'ta_state.irq'.  Thank you!" like="iqc"
      title="The optics need compensating"
      meaning="This is the ICD's other form of the alert iqc. This engine never sends it."/>
    <AlertItem key="mode_error" id="mode" severity="ERROR" text="Mode changed to {}"
      title="The instrument's mode changed with an error"
      meaning="This is the ICD's error form of a change of mode. This engine never sends it."
      ignored="The boresight may be wrong."
      action="Check the mode, and that the target is on the boresight."
      related="coord.current_instrument"/>
    <AlertItem id="non_data" severity="ERROR" text="trk_centroid_data notification was not a DataNode!!"
      title="The tracker's data could not be used"
      meaning="The aircraft's software could not read the tracker's table of centroids. This engine never sends it."
      ignored="An area of interest may be out of date."
      action="Make the area again with coord.aoi_create, and send ta_pos.track."
      related="tracker.loop.status"/>
    <AlertItem id="moved" severity="ERROR" text="ta_trc.trc_centroid_table moved from 0x{} to {}" like="non_data"/>
    <AlertItem id="centroid" severity="ERROR" text="Failed updating AOI #{}" like="non_data"/>
  </Source>
  <Source name="packets">
    <AlertItem id="INSTRUMENT_FAULTY" severity="ERROR" audible="true" text="The packet instrument {} cannot start: {}" stands="packets.link.any.state=faulty"
      title="A packet instrument cannot start"
      meaning="Its dictionary or its settings are wrong. The message says where."
      ignored="None of its values are received, checked or recorded."
      action="Correct the dictionary, and send packets.start for the instrument. A change to the settings needs a restart."
      related="packets.link.any.state packets.link.any.problem"/>
    <AlertItem id="DICTIONARY_NOTES" severity="WARNING" text="Parts of the dictionary of {} have no effect here: {}"
      title="Part of an instrument's dictionary is ignored"
      meaning="The dictionary uses features that this engine does not apply. The message lists them."
      ignored="Values or limits that depend on those features may differ from the team's own display."
      action="Show the list to the instrument's team."
      related="packets.link.any.dictionary"/>
    <AlertItem id="LINK_UP" severity="INFO" text="The link to {} is up"
      title="An instrument's link is up"
      meaning="The link to a packet instrument is working."
      ignored="No harm follows."
      action="Nothing."
      related="packets.link.any.state packets.link.any.packet_rate"/>
    <AlertItem id="LINK_DOWN" severity="ERROR" audible="true" text="The link to {} is down: {}" stands="packets.link.any.state=down"
      title="An instrument's link is down"
      meaning="The link to a packet instrument has failed, for the reason in the message."
      ignored="Its items keep their last values, marked stale, so a new fault in the instrument is not seen."
      action="Check the instrument and its network. The command packets.start opens the link anew."
      related="packets.link.any.state packets.link.any.problem packets.link.any.packet_rate"/>
    <AlertItem id="LINK_SILENT" severity="WARNING" audible="true" text="The link to {} is silent: {}" like="LINK_DOWN" stands="packets.link.any.state=silent"
      title="An instrument has gone silent"
      meaning="The link to a packet instrument is open, but no packets arrive."/>
    <AlertItem id="LINK_ENDED" severity="INFO" text="The file of {} has been played to its end"
      title="An instrument's file has ended"
      meaning="A packet instrument that plays a file has reached its end."
      ignored="Its items keep their last values."
      action="To play it again, send packets.start."
      related="packets.link.any.state packets.link.any.received"/>
    <AlertItem id="SEQUENCE_GAP" severity="WARNING" text="Sequence gaps from {}: {}, the latest {}"
      title="Instrument packets are missing"
      meaning="The sequence count of a packet instrument skipped, so packets were lost on the way, or the instrument restarted."
      ignored="The recording has gaps. Decoding goes on."
      action="The Packets tab lists the gaps. If they go on, check the network, and tell the instrument's team."
      related="packets.link.any.gaps packets.link.any.missing packets.link.any.packet_rate"/>
    <AlertItem id="SHORT_PACKET" severity="WARNING" text="Short packets from {}: {}, the latest {}"
      title="Instrument packets are too short"
      meaning="A packet ended sooner than its header or the dictionary says."
      ignored="Such packets are not published."
      action="Check with the instrument's team that the dictionary matches its software. After a correction, send packets.start."
      related="packets.link.any.short packets.link.any.packet_rate"/>
    <AlertItem id="UNKNOWN_APID" severity="WARNING" text="Packets from {} that its dictionary lacks: {}, the latest {}" like="SHORT_PACKET"
      title="Instrument packets are of an unknown kind"
      meaning="The instrument's dictionary describes no packet like this one."
      related="packets.link.any.unknown packets.link.any.packet_rate"/>
    <AlertItem id="INVALID_VALUE" severity="WARNING" text="Packets from {} with a value outside its valid range: {}, the latest {}" like="SHORT_PACKET"
      title="An instrument sent an invalid value"
      meaning="A value is outside the valid range that the dictionary gives it."
      ignored="It is published as it came, and may be wrong."
      related="packets.link.any.invalid packets.link.any.packet_rate"/>
    <AlertItem id="STRAY_BYTES" severity="WARNING" text="Bytes from {} that belong to no packet: {}, the latest {}"
      title="An instrument's link carries stray bytes"
      meaning="Bytes that belong to no packet were skipped to find the next one."
      ignored="Packets may be lost with them. Decoding goes on."
      action="If it goes on, check the link, and the framing in the instrument's settings."
      related="packets.link.any.stray packets.link.any.gaps"/>
    <AlertItem id="PACKETS_DROPPED" severity="WARNING" text="Packets from {} that were dropped: {}, the latest {}"
      title="Instrument packets were dropped"
      meaning="UDP packets came faster than the engine could decode them."
      ignored="Those packets are not published, checked or recorded."
      action="Stop other work on the engine's machine, or ask the instrument's team for a lower rate."
      related="packets.link.any.dropped packets.link.any.packet_rate"/>
  </Source>
  <Source name="mccs" node="alarms">
    <AlertItem id="CONNECTION_LOST" severity="INFO" text="Lost the connection to {}: {}"
      title="A client's connection was lost"
      meaning="A workstation or script went away without logging out, or was too slow to keep."
      ignored="Its commands in progress were cancelled, and its subscriptions have ended."
      action="If it was moving the telescope or running the instrument, check what state it left them in."/>
    <AlertItem id="CONFIG_FILE" severity="WARNING" text="{}"
      title="A configuration file has a fault"
      meaning="A file of the data folder could not be used. The message names the fault."
      ignored="What that file sets is not in force."
      action="Correct the file. In a terminal, mccs check reads it and says what is wrong."/>
    <AlertItem id="STATE_SET_ASIDE" severity="WARNING" kind="alarm" text="The saved state was damaged and is now in {}; positions and defaults start afresh"
      title="The saved state was damaged"
      meaning="The engine could not read its saved state. It renamed the file, and began with an empty one."
      ignored="Named positions, remembered defaults and the earlier alarms are missing."
      action="Set up again. Or stop the engine, and copy engine.db from a backup."/>
    <AlertItem id="STATE_NOT_SAVED" severity="ERROR" audible="true" text="Could not save {}: {}"
      title="The engine cannot save its state"
      meaning="A write to the engine's saved state failed. The disk is probably full or failing."
      ignored="A restart would lose the latest changes. Commands that must save are refused, but observing goes on."
      action="Make room on the disk of the engine's machine, and do not restart until then. The engine tries again each second."
      related="ars.fs_usage.removable_usage"/>
    <AlertItem id="SEQUENCE_FAILED" severity="ERROR" audible="true" text="The sequence {} has stopped: {}"
      title="The command sequence has failed"
      meaning="One of the sequence's commands did not succeed, so it stopped there."
      ignored="The rest is not sent. The telescope stays as the last command left it."
      action="Deal with the reason in the message, and check the telescope. Then send the rest by hand, or start again with plan.seq_run."
      related="plan.sequence.state plan.sequence.command plan.sequence.done"/>
    <AlertItem id="SEQUENCE_HELD" severity="WARNING" audible="true" text="The sequence {} waits for an operator: {}" stands="plan.sequence.state=paused"
      title="The command sequence is waiting for you"
      meaning="The sequence paused itself, for the reason in the message."
      ignored="It sends nothing more."
      action="Check the telescope. Then carry on with plan.seq_resume, or end it with plan.seq_abort."
      related="plan.sequence.state plan.sequence.message plan.sequence.done"/>
    <AlertItem id="SEQUENCE_ABORTED" severity="WARNING" text="The sequence {} was ended by {}, with {} of {} steps sent"
      title="The command sequence was ended"
      meaning="The sequence was ended before its last step."
      ignored="The rest is not sent. What it had started, such as a chop, goes on."
      action="Check the telescope, and stop what is no longer wanted."
      related="plan.sequence.state plan.sequence.done plan.sequence.steps"/>
    <AlertItem id="STREAM_FAILED" severity="WARNING" text="Could not send the {} packets to {}"
      title="A camera's packets cannot be sent"
      meaning="Sending a camera's frames over UDP failed."
      ignored="That receiver gets no frames. The consoles and the tracker are not affected."
      action="Check the address in the message, and the network."/>
    <AlertItem id="RECORDING_FAILED" severity="WARNING" text="The {} failed: {}"
      title="A recording has failed"
      meaning="A video or sound recording, or a video stream, stopped for the reason in the message."
      ignored="That camera or channel is no longer recorded or streamed."
      action="Mend the cause, and send recording.start or recording.start_stream again."
      related="recording.setup.ffmpeg_found archive.status.state"/>
    <AlertItem id="ECS_MESSAGE" severity="INFO" text="Workstation {} says: {}"
      title="A message from an instrument team"
      meaning="A team's workstation sent these words through the gateway."
      ignored="The team may be waiting for an answer."
      action="Read it. To answer, send ecs.message."/>
    <AlertItem id="ECS_SESSION" severity="WARNING" text="The gateway's session with {} failed: {}"
      title="A gateway session has failed"
      meaning="The gateway's connection with a team's workstation failed, for the reason in the message."
      ignored="That team gets no telemetry, or cannot command, on that connection."
      action="Ask the team to check its workstation. The command ecs.connect dials again at once."
      related="ecs.status.sockets"/>
    <AlertItem id="ECS_APPROVAL" severity="WARNING" audible="true" text="{} from {} is held: {}. Send ecs.approve or ecs.withdraw with job={}"
      title="A team's commands await approval"
      meaning="The gateway holds a job that an operator must approve."
      ignored="The job is not sent."
      action="Read its commands with ecs.list. Then send ecs.approve or ecs.withdraw for that job."
      related="ecs.queue.jobs_queued"/>
    <AlertItem id="ECS_FILE_INVALID" severity="WARNING" text="The command file {} is invalid: {}"
      title="A team's command file is invalid"
      meaning="The gateway refused a command file. The message gives its first fault."
      ignored="None of its commands are sent."
      action="Ask the team to correct the file and send it again."
      related="ecs.queue.jobs_queued"/>
    <AlertItem id="ECS_JOB_FAILED" severity="WARNING" audible="true" text="The gateway's job {} has failed: {}"
      title="A team's job has failed"
      meaning="The gateway could not send all of a job's commands."
      ignored="The instrument may be left part of the way through the job."
      action="Tell the team, so that it checks the instrument before it sends the job again."
      related="ecs.queue.jobs_queued"/>
    <AlertItem id="ECS_NO_ROOM" severity="WARNING" audible="true" text="The command file {} is not taken, since earlier ones fill their tenth of disk_mb. Move some out of {}, and it will be"
      title="The gateway has no room for command files"
      meaning="The command files that were taken earlier fill their share of the gateway's disk."
      ignored="New files wait, and are not sent."
      action="Move old files out of the folder that the message names."
      related="ecs.files.used_bytes ecs.files.bound_bytes"/>
    <AlertItem id="ECS_DISK" severity="ERROR" kind="alarm" text="The gateway cannot write its files: {}"
      title="The gateway cannot write its files"
      meaning="A write of the gateway's telemetry files or reports failed."
      ignored="The teams' files have gaps."
      action="Make room on the disk of the engine's machine, or mend the cause in the message."
      related="ecs.files.records_lost ecs.files.used_bytes"/>
    <AlertItem id="LOG_FAILED" severity="ERROR" audible="true" text="Could not write a log: {}"
      title="A log cannot be written"
      meaning="A write to one of the logs failed. The disk is probably full or failing."
      ignored="Commands still work, but there is no record of them, and comments are refused."
      action="Make room on the disk of the engine's machine."
      related="ars.fs_usage.removable_usage"/>
    <AlertItem id="INTERNAL_ERROR" severity="ERROR" text="Internal error in {}: {}"
      title="The engine met an internal error"
      meaning="A fault in this program interrupted one piece of work. The engine is still running."
      ignored="That work may be half done, and the fault may come again."
      action="Check what the message names. If it repeats, restart the engine, which resumes the flight. Report the message to the program's maintainers."/>
  </Source>
</Alerts>
