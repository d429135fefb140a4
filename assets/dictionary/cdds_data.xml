<?xml version="1.0"?>
<DataNode name="cdds" description="Cavity door.">
  <Value name="ac_power_event" rep="UINT4" format="%d" lolim="1" hilim="4" dataGroup="true" description="Latest event on the door's AC supply.">
    <FieldValue name="POWER_UP" value="1"/><FieldValue name="UNDER_VOLTAGE" value="2"/><FieldValue name="UNDER_VOLTAGE_50MS" value="3"/><FieldValue name="UNDER_VOLTAGE_200MS" value="4"/>
  </Value>
  <Value name="commanded_setpoint" rep="FLOAT8" units="degrees" format="%.2f" lolim="23.15" hilim="58.20" dataGroup="true" description="Aperture elevation that the door was told to reach."/>
  <Value name="dc_power_event" rep="UINT4" format="%d" lolim="1" hilim="4" dataGroup="true" description="Latest event on the door's DC supply.">
    <FieldValue name="POWER_UP" value="1"/><FieldValue name="UNDER_VOLTAGE" value="2"/><FieldValue name="UNDER_VOLTAGE_50MS" value="3"/><FieldValue name="UNDER_VOLTAGE_200MS" value="4"/>
  </Value>
  <Value name="ifd_console_switch_setting" rep="UINT4" format="%d" lolim="0" hilim="8" dataGroup="true" rate="1" description="Door mode switch on the director's console.">
    <FieldValue name="INDETERMINATE" value="0"/><FieldValue name="RESET" value="1"/><FieldValue name="CLOSE_PARK" value="2"/><FieldValue name="OPEN" value="4"/><FieldValue name="TRACK" value="8"/>
  </Value>
  <Value name="ifd_enable_switch_setting" rep="UINT4" format="%d" lolim="1" hilim="2" dataGroup="true" rate="1" description="Door enable switch on the director's console.">
    <FieldValue name="ENABLE" value="1"/><FieldValue name="DISABLE" value="2"/>
  </Value>
  <Value name="invalid_transition" rep="UINT4" format="%d" dataGroup="true" description="Code of a forbidden change of the mode switch."/>
  <Value name="lfd_end_of_travel" rep="UINT4" format="%d" lolim="0" hilim="1" dataGroup="true" description="Which end stop the lower door reached.">
    <FieldValue name="CLOSED_LIMIT" value="0"/><FieldValue name="OPEN_LIMIT" value="1"/>
  </Value>
  <Value name="lfd_load" rep="FLOAT8" units="pounds" format="%.0f" lowarn="-5500" hiwarn="5500" lolim="-10000" hilim="10000" dataGroup="true" rate="2" archiveRate="20" description="Present load of the lower door."/>
  <Value name="lfd_over_speed" rep="FLOAT8" units="degrees per second" format="%.2f" lolim="-10" hilim="10" dataGroup="true" description="Reading at which the lower door passed its speed limit."/>
  <Value name="lfd_over_torque" rep="FLOAT8" units="pounds" format="%.0f" lolim="-10000" hilim="10000" dataGroup="true" description="Reading at which the lower door passed its torque limit."/>
  <Value name="lfd_position" rep="FLOAT8" units="degrees" format="%.2f" lolim="19" hilim="61" dataGroup="true" rate="2" archiveRate="20" description="Present position of the lower door."/>
  <Value name="lfd_velocity" rep="FLOAT8" units="degrees per second" format="%.2f" lolim="-10" hilim="10" dataGroup="true" rate="2" archiveRate="20" description="Present velocity of the lower door."/>
  <Value name="ok_to_close_urd_flag" rep="UINT4" format="%d" lolim="0" hilim="1" dataGroup="true" description="Whether the upper door is free to close.">
    <FieldValue name="NOT_OK_TO_CLOSE" value="0"/><FieldValue name="OK_TO_CLOSE" value="1"/>
  </Value>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <Value name="setpoint_error" rep="FLOAT8" units="degrees" format="%.2f" dataGroup="true" description="A setpoint that the door refused as out of range."/>
  <Value name="setpoint_latency" rep="FLOAT8" units="seconds" format="%lf" dataGroup="true" description="Age of the telescope's elevation when a setpoint is made from it."/>
  <Value name="startup_bit_failure" rep="UINT4" lolim="1" hilim="44" dataGroup="true" description="Power-on self-test that failed.">
    <FieldValue name="SELF_TEST_PROCESSOR_INSTRUCTIONS" value="1"/><FieldValue name="RAM" value="2"/><FieldValue name="NON_VOLATILE_MEMORY" value="3"/>
    <FieldValue name="EXTERNAL_WATCHDOG" value="4"/><FieldValue name="ROM" value="5"/><FieldValue name="PREVIOUS" value="6"/>
    <FieldValue name="ADJUSTIBLE_PARAMETERS" value="7"/><FieldValue name="URD_UPPER_END_OF_TRAVEL_1" value="8"/><FieldValue name="URD_UPPER_END_OF_TRAVEL_2" value="9"/>
    <FieldValue name="URD_LOWER_END_OF_TRAVEL_1" value="10"/><FieldValue name="URD_LOWER_END_OF_TRAVEL_2" value="11"/><FieldValue name="LFD_UPPER_END_OF_TRAVEL_1" value="12"/>
    <FieldValue name="LFD_UPPER_END_OF_TRAVEL_2" value="13"/><FieldValue name="LFD_LOWER_END_OF_TRAVEL_1" value="14"/><FieldValue name="LFD_LOWER_END_OF_TRAVEL_2" value="15"/>
    <FieldValue name="GAP_MONITOR_LATENT_1" value="16"/><FieldValue name="GAP_MONITOR_LATENT_2" value="17"/><FieldValue name="URD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A1" value="18"/>
    <FieldValue name="URD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A1" value="19"/><FieldValue name="URD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A2" value="20"/><FieldValue name="URD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A2" value="21"/>
    <FieldValue name="URD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B1" value="22"/><FieldValue name="URD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B1" value="23"/><FieldValue name="URD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B2" value="24"/>
    <FieldValue name="URD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B2" value="25"/><FieldValue name="LFD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A1" value="26"/><FieldValue name="LFD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A1" value="27"/>
    <FieldValue name="LFD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A2" value="28"/><FieldValue name="LFD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_A2" value="29"/><FieldValue name="LFD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B1" value="30"/>
    <FieldValue name="LFD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B1" value="31"/><FieldValue name="LFD_UPPER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B2" value="32"/><FieldValue name="LFD_LOWER_TORQUE_LIMIT_OVERTORQUE_MONITOR_B2" value="33"/>
    <FieldValue name="URD_POSITIVE_OVERSPEED_MONITOR_1" value="34"/><FieldValue name="URD_NEGATIVE_OVERSPEED_MONITOR_1" value="35"/><FieldValue name="URD_POSITIVE_OVERSPEED_MONITOR_2" value="36"/>
    <FieldValue name="URD_NEGATIVE_OVERSPEED_MONITOR_2" value="37"/><FieldValue name="LFD_POSITIVE_OVERSPEED_MONITOR_1" value="38"/><FieldValue name="LFD_NEGATIVE_OVERSPEED_MONITOR_1" value="39"/>
    <FieldValue name="LFD_POSITIVE_OVERSPEED_MONITOR_2" value="40"/><FieldValue name="LFD_NEGATIVE_OVERSPEED_MONITOR_2" value="41"/><FieldValue name="SHOP_MODE_ENABLED" value="42"/>
    <FieldValue name="RS_422_LOOPBACK" value="43"/><FieldValue name="TORQUE_LOOPBACK" value="44"/>
  </Value>
  <Value name="timeout_rate" rep="FLOAT8" units="Hz" format="%lf" dataGroup="true" description="How often setpoints come late."/>
  <Value name="urd_end_of_travel" rep="UINT4" format="%d" lolim="0" hilim="1" dataGroup="true" description="Which end stop the upper door reached.">
    <FieldValue name="CLOSED_LIMIT" value="0"/><FieldValue name="OPEN_LIMIT" value="1"/>
  </Value>
  <Value name="urd_init_open_failure" rep="UINT4" format="%d" lolim="0" hilim="1" dataGroup="true" description="Whether the upper door failed to begin opening.">
    <FieldValue name="OPENED" value="0"/><FieldValue name="NOT_OPENED" value="1"/>
  </Value>
  <Value name="urd_lfd_gap_flag" rep="UINT4" format="%d" lolim="0" hilim="1" dataGroup="true" description="Whether the two doors have parted.">
    <FieldValue name="NO_GAP" value="0"/><FieldValue name="GAP_CREATED" value="1"/>
  </Value>
  <Value name="urd_load" rep="FLOAT8" units="pounds" format="%.0f" lowarn="-5500" hiwarn="5500" lolim="-10000" hilim="10000" dataGroup="true" rate="2" archiveRate="20" description="Present load of the upper door."/>
  <Value name="urd_over_speed" rep="FLOAT8" units="degrees per second" format="%.2f" lolim="-10" hilim="10" dataGroup="true" description="Reading at which the upper door passed its speed limit."/>
  <Value name="urd_over_torque" rep="FLOAT8" units="pounds" format="%.0f" lolim="-10000" hilim="10000" dataGroup="true" description="Reading at which the upper door passed its torque limit."/>
  <Value name="urd_position" rep="FLOAT8" units="degrees" format="%.2f" lolim="-10" hilim="90" dataGroup="true" rate="2" archiveRate="20" description="Present position of the upper door."/>
  <Value name="urd_seal_pressure" rep="FLOAT8" units="pounds per square inch" format="%.2f" lolim="0" hilim="50" dataGroup="true" description="Pressure inside the upper door's seal."/>
  <Value name="urd_seal_status" rep="UINT4" format="%d" lolim="0" hilim="1" dataGroup="true" rate="1" description="Whether the upper door is sealed.">
    <FieldValue name="SEALED" value="0"/><FieldValue name="UNSEALED" value="1"/>
  </Value>
  <Value name="urd_seal_stepped_down_pressure" rep="FLOAT8" units="pounds per square inch" format="%.0f" lolim="0" hilim="100" dataGroup="true" description="The seal's stepped down pressure."/>
  <Value name="urd_seal_supply_pressure" rep="FLOAT8" units="pounds per square inch" format="%.0f" lowarn="1000" lolim="0" hilim="4000" dataGroup="true" description="The seal's supply pressure."/>
  <Value name="urd_seal_vacuum_status" rep="UINT4" format="%d" lolim="0" hilim="1" dataGroup="true" description="State of the seal's vacuum pump.">
    <FieldValue name="RUNNING" value="0"/><FieldValue name="STOPPED" value="1"/>
  </Value>
  <Value name="urd_seal_vent_pressure" rep="FLOAT8" units="pounds per square inch" format="%.2f" lolim="0" hilim="50" dataGroup="true" description="The seal's vent pressure."/>
  <Value name="urd_velocity" rep="FLOAT8" units="degrees per second" format="%.2f" lolim="-10" hilim="10" dataGroup="true" rate="2" archiveRate="20" description="Present velocity of the upper door."/>
  <Value name="watchdog_reset" rep="UINT4" format="%d" dataGroup="true" description="Resets by the door controller's watchdog."/>
  <DataNode name="aperture_limit_switches" dataGroup="true" rate="1">
    <Value name="aft" rep="UINT4" format="%d" lolim="0" hilim="4" description="The aperture's aft limit switch.">
      <FieldValue name="NORMAL" value="0"/><FieldValue name="OPEN" value="4"/>
    </Value>
    <Value name="forward" rep="UINT4" format="%d" lolim="0" hilim="1" description="The aperture's forward limit switch.">
      <FieldValue name="NORMAL" value="0"/><FieldValue name="OPEN" value="1"/>
    </Value>
    <Value name="middle" rep="UINT4" format="%d" lolim="0" hilim="2" description="The aperture's middle limit switch.">
      <FieldValue name="NORMAL" value="0"/><FieldValue name="OPEN" value="2"/>
    </Value>
  </DataNode>
  <DataNode name="archive_info">
    <Value name="archive_file_name" rep="STRING" format="%s" dataGroup="true" description="Archive file being written."/>
    <Value name="archive_status" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether this source is being archived.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="current_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Size of the open archive file."/>
    <Value name="total_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Bytes archived since the start."/>
  </DataNode>
  <DataNode name="archive_nsamples">
    <Value name="aperture_limit_switches_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aperture_limit_switches in this many is archived; 0 keeps none."/>
    <Value name="current_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of current_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="ifd_console_switch_setting_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ifd_console_switch_setting in this many is archived; 0 keeps none."/>
    <Value name="ifd_enable_switch_setting_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ifd_enable_switch_setting in this many is archived; 0 keeps none."/>
    <Value name="lfd_load_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of lfd_load in this many is archived; 0 keeps none."/>
    <Value name="lfd_position_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of lfd_position in this many is archived; 0 keeps none."/>
    <Value name="lfd_velocity_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of lfd_velocity in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="urd_load_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_load in this many is archived; 0 keeps none."/>
    <Value name="urd_position_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_position in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_pressure_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_pressure in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_status_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_status in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_stepped_down_pressure_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_stepped_down_pressure in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_supply_pressure_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_supply_pressure in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_system_fault_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_system_fault in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_vacuum_status_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_vacuum_status in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_valve_status_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_valve_status in this many is archived; 0 keeps none."/>
    <Value name="urd_seal_vent_pressure_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_seal_vent_pressure in this many is archived; 0 keeps none."/>
    <Value name="urd_velocity_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of urd_velocity in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="brake_fault" dataGroup="true">
    <Value name="lfd1" rep="UINT4" format="%d" lolim="0" hilim="4" description="Door check of brake fault for the lower door, motor 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="4"/>
    </Value>
    <Value name="lfd2" rep="UINT4" format="%d" lolim="0" hilim="8" description="Door check of brake fault for the lower door, motor 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="8"/>
    </Value>
    <Value name="urd1" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of brake fault for the upper door, motor 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
    <Value name="urd2" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of brake fault for the upper door, motor 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
  </DataNode>
  <DataNode name="cdds_alarm">
    <AlertValue name="cdds_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="cdds_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="cdds_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="cdds_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="cdds_alert">
    <AlertValue name="cdds_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="cdds_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="cdds_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="cdds_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="continuous_bit_failure" dataGroup="true">
    <Value name="crc_flight" rep="UINT4" format="%d" lolim="0" hilim="1" description="Running checksum test of the flight software.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
    <Value name="crc_shop" rep="UINT4" format="%d" lolim="0" hilim="2" description="Running checksum test of the shop software.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
  </DataNode>
  <DataNode name="drive_system_jammed" dataGroup="true">
    <Value name="urd_close_sequence" rep="UINT4" format="%d" lolim="0" hilim="2" description="Whether the upper door jammed on its way to close.">
      <FieldValue name="OK" value="0"/><FieldValue name="JAMMED" value="2"/>
    </Value>
    <Value name="urd_open_sequence" rep="UINT4" format="%d" lolim="0" hilim="1" description="Whether the upper door jammed on its way to open.">
      <FieldValue name="OK" value="0"/><FieldValue name="JAMMED" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="ifd_console_switch_invalid" dataGroup="true">
    <Value name="close_park" rep="UINT4" format="%d" lolim="0" hilim="2" description="Non-zero when the mode switch wrongly reads close park."/>
    <Value name="indeterminate" rep="UINT4" format="%d" lolim="0" hilim="15" description="Non-zero when the mode switch wrongly reads indeterminate."/>
    <Value name="open" rep="UINT4" format="%d" lolim="0" hilim="4" description="Non-zero when the mode switch wrongly reads open."/>
    <Value name="reset" rep="UINT4" format="%d" lolim="0" hilim="1" description="Non-zero when the mode switch wrongly reads reset."/>
    <Value name="track" rep="UINT4" format="%d" lolim="0" hilim="8" description="Non-zero when the mode switch wrongly reads track."/>
  </DataNode>
  <DataNode name="loss_of_motion" dataGroup="true">
    <Value name="lfd" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of loss of motion for the lower door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
    <Value name="urd" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of loss of motion for the upper door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="motor_controller_fault" dataGroup="true">
    <Value name="lfd1" rep="UINT4" format="%d" lolim="0" hilim="4" description="Door check of motor controller fault for the lower door, motor 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="4"/>
    </Value>
    <Value name="lfd2" rep="UINT4" format="%d" lolim="0" hilim="8" description="Door check of motor controller fault for the lower door, motor 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="8"/>
    </Value>
    <Value name="urd1" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of motor controller fault for the upper door, motor 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
    <Value name="urd2" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of motor controller fault for the upper door, motor 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
  </DataNode>
  <DataNode name="motor_current_monitor" dataGroup="true">
    <Value name="lfd" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of motor current monitor for the lower door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
    <Value name="lfd_secondary" rep="UINT4" format="%d" lolim="0" hilim="8" description="Door check of motor current monitor for the lower door secondary.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="8"/>
    </Value>
    <Value name="urd" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of motor current monitor for the upper door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
    <Value name="urd_secondary" rep="UINT4" format="%d" lolim="0" hilim="4" description="Door check of motor current monitor for the upper door secondary.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="4"/>
    </Value>
  </DataNode>
  <DataNode name="motor_enable_logic_fault" dataGroup="true">
    <Value name="lfd1" rep="UINT4" format="%d" lolim="0" hilim="4" description="Door check of motor enable logic fault for the lower door, motor 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAULTED" value="4"/>
    </Value>
    <Value name="lfd2" rep="UINT4" format="%d" lolim="0" hilim="8" description="Door check of motor enable logic fault for the lower door, motor 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAULTED" value="8"/>
    </Value>
    <Value name="urd1" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of motor enable logic fault for the upper door, motor 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAULTED" value="1"/>
    </Value>
    <Value name="urd2" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of motor enable logic fault for the upper door, motor 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAULTED" value="2"/>
    </Value>
  </DataNode>
  <DataNode name="motor_speed_monitor" dataGroup="true">
    <Value name="lfd" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of motor speed monitor for the lower door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
    <Value name="urd" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of motor speed monitor for the upper door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="position_monitor" dataGroup="true">
    <Value name="lfd" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of position monitor for the lower door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
    <Value name="urd" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of position monitor for the upper door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="positioning_mode" dataGroup="true">
    <Value name="mode" rep="UINT4" format="%d" lolim="0" hilim="1" description="Whether the door is held or follows the telescope.">
      <FieldValue name="MANUAL" value="0"/><FieldValue name="AUTOMATIC" value="1"/>
    </Value>
    <Value name="offset" rep="FLOAT8" units="degrees" format="%.2f" description="Offset of the aperture from the telescope while following."/>
  </DataNode>
  <DataNode name="power_up" dataGroup="true">
    <Value name="mode" rep="UINT4" format="%d" description="Mode in which the door controller started.">
      <FieldValue name="FLIGHT_MODE" value="17920"/><FieldValue name="SHOP_MODE" value="21248"/>
    </Value>
    <Value name="version" rep="UINT4" format="%c" description="Letter of the door controller's software."/>
  </DataNode>
  <DataNode name="serial" dataGroup="true">
    <Value name="connected" rep="STRING" format="%s" description="Whether the link is up."/>
    <Value name="connection_losses" rep="FLOAT8" format="%.0lf" description="Times that the link has dropped."/>
    <Value name="connection_num" rep="FLOAT8" format="%.0lf" description="Times that the link has come up."/>
    <Value name="current_bytes_read" rep="FLOAT8" format="%.0lf" description="Count of bytes read since the link last came up."/>
    <Value name="current_bytes_written" rep="FLOAT8" format="%.0lf" description="Count of bytes written since the link last came up."/>
    <Value name="current_reads" rep="FLOAT8" format="%.0lf" description="Count of reads since the link last came up."/>
    <Value name="current_writes" rep="FLOAT8" format="%.0lf" description="Count of writes since the link last came up."/>
    <Value name="start_connection_time" rep="FLOAT8" units="seconds" format="%.6lf" description="When the link last came up or dropped."/>
    <Value name="total_bytes_read" rep="FLOAT8" format="%.0lf" description="Count of bytes read since the start."/>
    <Value name="total_bytes_written" rep="FLOAT8" format="%.0lf" description="Count of bytes written since the start."/>
    <Value name="total_reads" rep="FLOAT8" format="%.0lf" description="Count of reads since the start."/>
    <Value name="total_writes" rep="FLOAT8" format="%.0lf" description="Count of writes since the start."/>
  </DataNode>
  <DataNode name="setpoint_comm_error" dataGroup="true">
    <Value name="checksum" rep="UINT4" format="%d" lolim="0" hilim="1" description="Result of the checksum check on setpoint packets.">
      <FieldValue name="VALID" value="0"/><FieldValue name="INVALID" value="1"/>
    </Value>
    <Value name="msgid" rep="UINT4" format="%d" lolim="0" hilim="8" description="Result of the msgid check on setpoint packets.">
      <FieldValue name="VALID" value="0"/><FieldValue name="INVALID" value="8"/>
    </Value>
    <Value name="parity" rep="UINT4" format="%d" lolim="0" hilim="2" description="Result of the parity check on setpoint packets.">
      <FieldValue name="VALID" value="0"/><FieldValue name="INVALID" value="2"/>
    </Value>
    <Value name="timeout" rep="UINT4" format="%d" lolim="0" hilim="4" description="Result of the timeout check on setpoint packets.">
      <FieldValue name="NO_TIMEOUT" value="0"/><FieldValue name="TIMEOUT" value="4"/>
    </Value>
  </DataNode>
  <DataNode name="uncommanded_motion" dataGroup="true">
    <Value name="lfd" rep="UINT4" format="%d" lolim="0" hilim="2" description="Door check of uncommanded motion for the lower door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="2"/>
    </Value>
    <Value name="urd" rep="UINT4" format="%d" lolim="0" hilim="1" description="Door check of uncommanded motion for the upper door.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="urd_seal_system_fault" dataGroup="true">
    <Value name="adjustible_param" rep="UINT4" format="%d" lolim="0" hilim="1024" description="Seal health: adjustable parameter.">
      <FieldValue name="OK" value="0"/><FieldValue name="WARN" value="1024"/>
    </Value>
    <Value name="inflation_pressure" rep="UINT4" format="%d" lolim="0" hilim="512" description="Seal health: inflation pressure.">
      <FieldValue name="OK" value="0"/><FieldValue name="FAULT" value="256"/><FieldValue name="WARN" value="512"/>
    </Value>
    <Value name="inflation_time" rep="UINT4" format="%d" lolim="0" hilim="128" description="Seal health: inflation time.">
      <FieldValue name="OK" value="0"/><FieldValue name="WARN" value="128"/>
    </Value>
    <Value name="seal" rep="UINT4" format="%d" lolim="0" hilim="64" description="Seal health: seal.">
      <FieldValue name="OK" value="0"/><FieldValue name="FAULT" value="64"/>
    </Value>
    <Value name="source_pressure" rep="UINT4" format="%d" lolim="0" hilim="2" description="Seal health: source pressure.">
      <FieldValue name="OK" value="0"/><FieldValue name="FAULT" value="1"/><FieldValue name="WARN" value="2"/>
    </Value>
    <Value name="stepped_down_pressure" rep="UINT4" format="%d" lolim="0" hilim="8" description="Seal health: stepped down pressure.">
      <FieldValue name="OK" value="0"/><FieldValue name="FAULT" value="4"/><FieldValue name="WARN" value="8"/>
    </Value>
  </DataNode>
  <DataNode name="urd_seal_valve_status" dataGroup="true">
    <Value name="sov1" rep="UINT4" format="%d" lolim="0" hilim="1" description="Position of seal valve 1.">
      <FieldValue name="OPEN" value="0"/><FieldValue name="CLOSED" value="1"/>
    </Value>
    <Value name="sov2" rep="UINT4" format="%d" lolim="0" hilim="2" description="Position of seal valve 2.">
      <FieldValue name="OPEN" value="0"/><FieldValue name="CLOSED" value="2"/>
    </Value>
    <Value name="sov3" rep="UINT4" format="%d" lolim="0" hilim="4" description="Position of seal valve 3.">
      <FieldValue name="OPEN" value="0"/><FieldValue name="CLOSED" value="4"/>
    </Value>
  </DataNode>
</DataNode>
