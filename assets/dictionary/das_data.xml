<?xml version="1.0"?>
<DataNode name="das" description="Aircraft and cabin sensors.">
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <DataNode name="ac_engine" dataGroup="true" rate="1">
    <Value name="engine_thrust" rep="FLOAT4" units="pounds" format="%f" description="Engine thrust."/>
    <Value name="epr_1" rep="FLOAT4" format="%f" description="Pressure ratio of engine 1."/>
    <Value name="epr_2" rep="FLOAT4" format="%f" description="Pressure ratio of engine 2."/>
    <Value name="epr_3" rep="FLOAT4" format="%f" description="Pressure ratio of engine 3."/>
    <Value name="epr_4" rep="FLOAT4" format="%f" description="Pressure ratio of engine 4."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="ac_fuel" dataGroup="true" rate="1">
    <Value name="center_tank_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Center tank fuel quantity."/>
    <Value name="gross_weight" rep="FLOAT4" units="pounds" format="%f" description="Gross weight."/>
    <Value name="main_reserve_1_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main reserve 1 fuel quantity."/>
    <Value name="main_reserve_2_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main reserve 2 fuel quantity."/>
    <Value name="main_reserve_3_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main reserve 3 fuel quantity."/>
    <Value name="main_reserve_4_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main reserve 4 fuel quantity."/>
    <Value name="main_tank_1_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main tank 1 fuel quantity."/>
    <Value name="main_tank_2_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main tank 2 fuel quantity."/>
    <Value name="main_tank_3_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main tank 3 fuel quantity."/>
    <Value name="main_tank_4_fuel_qty" rep="FLOAT4" units="pounds" format="%f" description="Main tank 4 fuel quantity."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="adc_1_2hz" dataGroup="true" rate="2">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="static_air_temp" rep="FLOAT4" units="degrees Celsius" format="%f" description="Static air temperature."/>
    <Value name="static_outside_air_press" rep="FLOAT4" units="inches of mercury" format="%f" description="Static outside air pressure."/>
  </DataNode>
  <DataNode name="adc_1_8hz" dataGroup="true" rate="2" archiveRate="8">
    <Value name="indicated_airspeed" rep="FLOAT4" units="knots" format="%f" description="Indicated airspeed."/>
    <Value name="mach" rep="FLOAT4" format="%f" description="Mach."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="true_airspeed" rep="FLOAT4" units="knots" format="%f" description="True airspeed."/>
  </DataNode>
  <DataNode name="adc_1_15hz" dataGroup="true" rate="2" archiveRate="15">
    <Value name="adc_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="Air data vertical speed."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="press_alt" rep="FLOAT4" units="feet" format="%f" description="Pressure altitude."/>
  </DataNode>
  <DataNode name="adc_2_2hz" dataGroup="true" rate="2">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="static_air_temp" rep="FLOAT4" units="degrees Celsius" format="%f" description="Static air temperature."/>
    <Value name="static_outside_air_press" rep="FLOAT4" units="inches of mercury" format="%f" description="Static outside air pressure."/>
  </DataNode>
  <DataNode name="adc_2_8hz" dataGroup="true" rate="2" archiveRate="8">
    <Value name="indicated_airspeed" rep="FLOAT4" units="knots" format="%f" description="Indicated airspeed."/>
    <Value name="mach" rep="FLOAT4" format="%f" description="Mach."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="true_airspeed" rep="FLOAT4" units="knots" format="%f" description="True airspeed."/>
  </DataNode>
  <DataNode name="adc_2_15hz" dataGroup="true" rate="2" archiveRate="15">
    <Value name="adc_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="Air data vertical speed."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="press_alt" rep="FLOAT4" units="feet" format="%f" description="Pressure altitude."/>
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
    <Value name="current_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of current_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="cabin_env" dataGroup="true" rate="1">
    <Value name="1st_class_humidity" rep="FLOAT4" units="percent" format="%f" description="1st class humidity."/>
    <Value name="1st_class_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="1st class temperature."/>
    <Value name="cabin_alt" rep="FLOAT4" units="pounds per square inch absolute" format="%f" lowarn="10.1" description="Cabin altitude."/>
    <Value name="epo_console_temp_1" rep="FLOAT4" units="degrees Celsius" format="%f" description="EPO console temperature 1."/>
    <Value name="epo_console_temp_2" rep="FLOAT4" units="degrees Celsius" format="%f" description="EPO console temperature 2."/>
    <Value name="fwd_rack_3_temp_1" rep="FLOAT4" units="degrees Celsius" format="%f" description="Forward rack 3 temperature 1."/>
    <Value name="fwd_rack_4_temp_1" rep="FLOAT4" units="degrees Celsius" format="%f" description="Forward rack 4 temperature 1."/>
    <Value name="fwd_rack_4_temp_2" rep="FLOAT4" units="degrees Celsius" format="%f" description="Forward rack 4 temperature 2."/>
    <Value name="fwd_rack_5_temp_1" rep="FLOAT4" units="degrees Celsius" format="%f" description="Forward rack 5 temperature 1."/>
    <Value name="fwd_rack_5_temp_2" rep="FLOAT4" units="degrees Celsius" format="%f" description="Forward rack 5 temperature 2."/>
    <Value name="fwd_rack_5_temp_3" rep="FLOAT4" units="degrees Celsius" format="%f" description="Forward rack 5 temperature 3."/>
    <Value name="instrument_flange_dewpoint" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Instrument flange dewpoint."/>
    <Value name="main_cabin_upstairs_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Main cabin upstairs temperature."/>
    <Value name="md_console_temp_1" rep="FLOAT4" units="degrees Celsius" format="%f" description="MD console temperature 1."/>
    <Value name="md_console_temp_2" rep="FLOAT4" units="degrees Celsius" format="%f" description="MD console temperature 2."/>
    <Value name="mission_area_humidity" rep="FLOAT4" units="percent" format="%f" description="Mission area humidity."/>
    <Value name="mission_area_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Mission area temperature."/>
    <Value name="optical_window_dewpoint" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Optical window dewpoint."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="ta_area_humidity" rep="FLOAT4" units="percent" format="%f" description="TA area humidity."/>
    <Value name="ta_area_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="TA area temperature."/>
    <Value name="to_console_temp_1" rep="FLOAT4" units="degrees Celsius" format="%f" description="TO console temperature 1."/>
    <Value name="to_console_temp_2" rep="FLOAT4" units="degrees Celsius" format="%f" description="TO console temperature 2."/>
  </DataNode>
  <DataNode name="cavity_env" dataGroup="true" rate="1">
    <Value name="aft_cavity_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Aft cavity temperature."/>
    <Value name="cavity_dewpoint" rep="FLOAT4" units="degrees Celsius" format="%f" description="Cavity dewpoint."/>
    <Value name="cavity_door_air_bottle_press" rep="FLOAT4" units="pounds per square inch absolute" format="%f" description="Cavity door air bottle pressure."/>
    <Value name="cavity_door_seal_press" rep="FLOAT4" units="pounds per square inch absolute" format="%f" description="Cavity door seal pressure."/>
    <Value name="cavity_door_seal_press_diff" rep="FLOAT4" units="pounds per square inch differential" format="%f" description="Cavity door seal pressure difference."/>
    <Value name="cavity_humidity" rep="FLOAT4" units="percent" format="%f" description="Cavity humidity."/>
    <Value name="cavity_recovery_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Cavity recovery temperature."/>
    <Value name="cavity_rh_aft_dewpoint" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Cavity right-hand aft dewpoint."/>
    <Value name="forward_cavity_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Forward cavity temperature."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="seal_vent_press" rep="FLOAT4" units="pounds per square inch absolute" format="%f" description="Seal vent pressure."/>
    <Value name="static_cavity_press" rep="FLOAT4" units="pounds per square inch differential" format="%f" description="Static cavity pressure."/>
  </DataNode>
  <DataNode name="cbit_results" dataGroup="true" rate="0.14">
    <Value name="last_result_test_1" rep="UINT1" format="%d" description="Outcome of built-in test 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_2" rep="UINT1" format="%d" description="Outcome of built-in test 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_3" rep="UINT1" format="%d" description="Outcome of built-in test 3.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_4" rep="UINT1" format="%d" description="Outcome of built-in test 4.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_5" rep="UINT1" format="%d" description="Outcome of built-in test 5.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_6" rep="UINT1" format="%d" description="Outcome of built-in test 6.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_7" rep="UINT1" format="%d" description="Outcome of built-in test 7.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_8" rep="UINT1" format="%d" description="Outcome of built-in test 8.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_9" rep="UINT1" format="%d" description="Outcome of built-in test 9.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_10" rep="UINT1" format="%d" description="Outcome of built-in test 10.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_11" rep="UINT1" format="%d" description="Outcome of built-in test 11.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_12" rep="UINT1" format="%d" description="Outcome of built-in test 12.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_13" rep="UINT1" format="%d" description="Outcome of built-in test 13.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_14" rep="UINT1" format="%d" description="Outcome of built-in test 14.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_15" rep="UINT1" format="%d" description="Outcome of built-in test 15.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_16" rep="UINT1" format="%d" description="Outcome of built-in test 16.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_17" rep="UINT1" format="%d" description="Outcome of built-in test 17.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_18" rep="UINT1" format="%d" description="Outcome of built-in test 18.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_19" rep="UINT1" format="%d" description="Outcome of built-in test 19.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_20" rep="UINT1" format="%d" description="Outcome of built-in test 20.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_21" rep="UINT1" format="%d" description="Outcome of built-in test 21.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_22" rep="UINT1" format="%d" description="Outcome of built-in test 22.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_23" rep="UINT1" format="%d" description="Outcome of built-in test 23.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_24" rep="UINT1" format="%d" description="Outcome of built-in test 24.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_25" rep="UINT1" format="%d" description="Outcome of built-in test 25.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_26" rep="UINT1" format="%d" description="Outcome of built-in test 26.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_27" rep="UINT1" format="%d" description="Outcome of built-in test 27.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_28" rep="UINT1" format="%d" description="Outcome of built-in test 28.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_29" rep="UINT1" format="%d" description="Outcome of built-in test 29.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_30" rep="UINT1" format="%d" description="Outcome of built-in test 30.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_31" rep="UINT1" format="%d" description="Outcome of built-in test 31.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_32" rep="UINT1" format="%d" description="Outcome of built-in test 32.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_33" rep="UINT1" format="%d" description="Outcome of built-in test 33.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_34" rep="UINT1" format="%d" description="Outcome of built-in test 34.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_35" rep="UINT1" format="%d" description="Outcome of built-in test 35.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_36" rep="UINT1" format="%d" description="Outcome of built-in test 36.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_37" rep="UINT1" format="%d" description="Outcome of built-in test 37.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_38" rep="UINT1" format="%d" description="Outcome of built-in test 38.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_39" rep="UINT1" format="%d" description="Outcome of built-in test 39.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_40" rep="UINT1" format="%d" description="Outcome of built-in test 40.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_41" rep="UINT1" format="%d" description="Outcome of built-in test 41.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_42" rep="UINT1" format="%d" description="Outcome of built-in test 42.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_43" rep="UINT1" format="%d" description="Outcome of built-in test 43.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="total_errors_test_1" rep="UINT4" format="%d" description="Count of errors of built-in test 1."/>
    <Value name="total_errors_test_2" rep="UINT4" format="%d" description="Count of errors of built-in test 2."/>
    <Value name="total_errors_test_3" rep="UINT4" format="%d" description="Count of errors of built-in test 3."/>
    <Value name="total_errors_test_4" rep="UINT4" format="%d" description="Count of errors of built-in test 4."/>
    <Value name="total_errors_test_5" rep="UINT4" format="%d" description="Count of errors of built-in test 5."/>
    <Value name="total_errors_test_6" rep="UINT4" format="%d" description="Count of errors of built-in test 6."/>
    <Value name="total_errors_test_7" rep="UINT4" format="%d" description="Count of errors of built-in test 7."/>
    <Value name="total_errors_test_8" rep="UINT4" format="%d" description="Count of errors of built-in test 8."/>
    <Value name="total_errors_test_9" rep="UINT4" format="%d" description="Count of errors of built-in test 9."/>
    <Value name="total_errors_test_10" rep="UINT4" format="%d" description="Count of errors of built-in test 10."/>
    <Value name="total_errors_test_11" rep="UINT4" format="%d" description="Count of errors of built-in test 11."/>
    <Value name="total_errors_test_12" rep="UINT4" format="%d" description="Count of errors of built-in test 12."/>
    <Value name="total_errors_test_13" rep="UINT4" format="%d" description="Count of errors of built-in test 13."/>
    <Value name="total_errors_test_14" rep="UINT4" format="%d" description="Count of errors of built-in test 14."/>
    <Value name="total_errors_test_15" rep="UINT4" format="%d" description="Count of errors of built-in test 15."/>
    <Value name="total_errors_test_16" rep="UINT4" format="%d" description="Count of errors of built-in test 16."/>
    <Value name="total_errors_test_17" rep="UINT4" format="%d" description="Count of errors of built-in test 17."/>
    <Value name="total_errors_test_18" rep="UINT4" format="%d" description="Count of errors of built-in test 18."/>
    <Value name="total_errors_test_19" rep="UINT4" format="%d" description="Count of errors of built-in test 19."/>
    <Value name="total_errors_test_20" rep="UINT4" format="%d" description="Count of errors of built-in test 20."/>
    <Value name="total_errors_test_21" rep="UINT4" format="%d" description="Count of errors of built-in test 21."/>
    <Value name="total_errors_test_22" rep="UINT4" format="%d" description="Count of errors of built-in test 22."/>
    <Value name="total_errors_test_23" rep="UINT4" format="%d" description="Count of errors of built-in test 23."/>
    <Value name="total_errors_test_24" rep="UINT4" format="%d" description="Count of errors of built-in test 24."/>
    <Value name="total_errors_test_25" rep="UINT4" format="%d" description="Count of errors of built-in test 25."/>
    <Value name="total_errors_test_26" rep="UINT4" format="%d" description="Count of errors of built-in test 26."/>
    <Value name="total_errors_test_27" rep="UINT4" format="%d" description="Count of errors of built-in test 27."/>
    <Value name="total_errors_test_28" rep="UINT4" format="%d" description="Count of errors of built-in test 28."/>
    <Value name="total_errors_test_29" rep="UINT4" format="%d" description="Count of errors of built-in test 29."/>
    <Value name="total_errors_test_30" rep="UINT4" format="%d" description="Count of errors of built-in test 30."/>
    <Value name="total_errors_test_31" rep="UINT4" format="%d" description="Count of errors of built-in test 31."/>
    <Value name="total_errors_test_32" rep="UINT4" format="%d" description="Count of errors of built-in test 32."/>
    <Value name="total_errors_test_33" rep="UINT4" format="%d" description="Count of errors of built-in test 33."/>
    <Value name="total_errors_test_34" rep="UINT4" format="%d" description="Count of errors of built-in test 34."/>
    <Value name="total_errors_test_35" rep="UINT4" format="%d" description="Count of errors of built-in test 35."/>
    <Value name="total_errors_test_36" rep="UINT4" format="%d" description="Count of errors of built-in test 36."/>
    <Value name="total_errors_test_37" rep="UINT4" format="%d" description="Count of errors of built-in test 37."/>
    <Value name="total_errors_test_38" rep="UINT4" format="%d" description="Count of errors of built-in test 38."/>
    <Value name="total_errors_test_39" rep="UINT4" format="%d" description="Count of errors of built-in test 39."/>
    <Value name="total_errors_test_40" rep="UINT4" format="%d" description="Count of errors of built-in test 40."/>
    <Value name="total_errors_test_41" rep="UINT4" format="%d" description="Count of errors of built-in test 41."/>
    <Value name="total_errors_test_42" rep="UINT4" format="%d" description="Count of errors of built-in test 42."/>
    <Value name="total_errors_test_43" rep="UINT4" format="%d" description="Count of errors of built-in test 43."/>
    <Value name="total_runs_test_1" rep="UINT4" format="%d" description="Count of runs of built-in test 1."/>
    <Value name="total_runs_test_2" rep="UINT4" format="%d" description="Count of runs of built-in test 2."/>
    <Value name="total_runs_test_3" rep="UINT4" format="%d" description="Count of runs of built-in test 3."/>
    <Value name="total_runs_test_4" rep="UINT4" format="%d" description="Count of runs of built-in test 4."/>
    <Value name="total_runs_test_5" rep="UINT4" format="%d" description="Count of runs of built-in test 5."/>
    <Value name="total_runs_test_6" rep="UINT4" format="%d" description="Count of runs of built-in test 6."/>
    <Value name="total_runs_test_7" rep="UINT4" format="%d" description="Count of runs of built-in test 7."/>
    <Value name="total_runs_test_8" rep="UINT4" format="%d" description="Count of runs of built-in test 8."/>
    <Value name="total_runs_test_9" rep="UINT4" format="%d" description="Count of runs of built-in test 9."/>
    <Value name="total_runs_test_10" rep="UINT4" format="%d" description="Count of runs of built-in test 10."/>
    <Value name="total_runs_test_11" rep="UINT4" format="%d" description="Count of runs of built-in test 11."/>
    <Value name="total_runs_test_12" rep="UINT4" format="%d" description="Count of runs of built-in test 12."/>
    <Value name="total_runs_test_13" rep="UINT4" format="%d" description="Count of runs of built-in test 13."/>
    <Value name="total_runs_test_14" rep="UINT4" format="%d" description="Count of runs of built-in test 14."/>
    <Value name="total_runs_test_15" rep="UINT4" format="%d" description="Count of runs of built-in test 15."/>
    <Value name="total_runs_test_16" rep="UINT4" format="%d" description="Count of runs of built-in test 16."/>
    <Value name="total_runs_test_17" rep="UINT4" format="%d" description="Count of runs of built-in test 17."/>
    <Value name="total_runs_test_18" rep="UINT4" format="%d" description="Count of runs of built-in test 18."/>
    <Value name="total_runs_test_19" rep="UINT4" format="%d" description="Count of runs of built-in test 19."/>
    <Value name="total_runs_test_20" rep="UINT4" format="%d" description="Count of runs of built-in test 20."/>
    <Value name="total_runs_test_21" rep="UINT4" format="%d" description="Count of runs of built-in test 21."/>
    <Value name="total_runs_test_22" rep="UINT4" format="%d" description="Count of runs of built-in test 22."/>
    <Value name="total_runs_test_23" rep="UINT4" format="%d" description="Count of runs of built-in test 23."/>
    <Value name="total_runs_test_24" rep="UINT4" format="%d" description="Count of runs of built-in test 24."/>
    <Value name="total_runs_test_25" rep="UINT4" format="%d" description="Count of runs of built-in test 25."/>
    <Value name="total_runs_test_26" rep="UINT4" format="%d" description="Count of runs of built-in test 26."/>
    <Value name="total_runs_test_27" rep="UINT4" format="%d" description="Count of runs of built-in test 27."/>
    <Value name="total_runs_test_28" rep="UINT4" format="%d" description="Count of runs of built-in test 28."/>
    <Value name="total_runs_test_29" rep="UINT4" format="%d" description="Count of runs of built-in test 29."/>
    <Value name="total_runs_test_30" rep="UINT4" format="%d" description="Count of runs of built-in test 30."/>
    <Value name="total_runs_test_31" rep="UINT4" format="%d" description="Count of runs of built-in test 31."/>
    <Value name="total_runs_test_32" rep="UINT4" format="%d" description="Count of runs of built-in test 32."/>
    <Value name="total_runs_test_33" rep="UINT4" format="%d" description="Count of runs of built-in test 33."/>
    <Value name="total_runs_test_34" rep="UINT4" format="%d" description="Count of runs of built-in test 34."/>
    <Value name="total_runs_test_35" rep="UINT4" format="%d" description="Count of runs of built-in test 35."/>
    <Value name="total_runs_test_36" rep="UINT4" format="%d" description="Count of runs of built-in test 36."/>
    <Value name="total_runs_test_37" rep="UINT4" format="%d" description="Count of runs of built-in test 37."/>
    <Value name="total_runs_test_38" rep="UINT4" format="%d" description="Count of runs of built-in test 38."/>
    <Value name="total_runs_test_39" rep="UINT4" format="%d" description="Count of runs of built-in test 39."/>
    <Value name="total_runs_test_40" rep="UINT4" format="%d" description="Count of runs of built-in test 40."/>
    <Value name="total_runs_test_41" rep="UINT4" format="%d" description="Count of runs of built-in test 41."/>
    <Value name="total_runs_test_42" rep="UINT4" format="%d" description="Count of runs of built-in test 42."/>
    <Value name="total_runs_test_43" rep="UINT4" format="%d" description="Count of runs of built-in test 43."/>
  </DataNode>
  <DataNode name="cecs" dataGroup="true" rate="1">
    <Value name="cecs_drum_detector" rep="UINT2" format="%d" description="CECS drum detector."/>
    <Value name="cecs_dryer_regen_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="CECS dryer regeneration temperature."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="clear_faults_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to clear_faults."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to clear_faults.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="cmd_socket" dataGroup="true">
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
  <DataNode name="das_alarm">
    <AlertValue name="das_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="das_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="das_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="das_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="das_alert">
    <AlertValue name="das_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="das_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="das_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="das_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="disable_arc_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to disable_arc."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to disable_arc.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="disable_group_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to disable_group."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to disable_group.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="dss" dataGroup="true" rate="2" archiveRate="50">
    <Value name="inlet_outlet_press_diff" rep="FLOAT4" units="pounds per square inch differential" format="%f" description="Inlet outlet pressure difference."/>
    <Value name="inlet_press" rep="FLOAT4" units="pounds per square inch absolute" format="%f" description="Inlet pressure."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="enable_arc_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to enable_arc."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to enable_arc.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="enable_group_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to enable_group."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to enable_group.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="error" dataGroup="true">
    <Value name="message" rep="STRING" format="%s" description="Latest error text from the DAS."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="fms_1_10hz" dataGroup="true" rate="2" archiveRate="10">
    <Value name="baro_alt" rep="FLOAT4" units="feet" format="%f" description="Barometric altitude."/>
    <Value name="cross_track_dist" rep="FLOAT4" units="nautical miles" format="%f" description="Cross track distance."/>
    <Value name="dist_to_dest" rep="FLOAT4" units="nautical miles" format="%f" description="Distance to destination."/>
    <Value name="dist_to_next_wypt" rep="FLOAT4" units="nautical miles" format="%f" description="Distance to next waypoint."/>
    <Value name="est_time_to_dest" rep="FLOAT4" units="minutes" format="%f" description="Estimated time to destination."/>
    <Value name="est_time_to_next_wypt" rep="FLOAT4" units="minutes" format="%f" description="Estimated time to next waypoint."/>
    <Value name="ground_speed" rep="FLOAT4" units="knots" format="%f" description="Ground speed."/>
    <Value name="mag_dev" rep="FLOAT4" units="degrees" format="%f" description="Magnetic deviation."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="fms_2_10hz" dataGroup="true" rate="2" archiveRate="10">
    <Value name="baro_alt" rep="FLOAT4" units="feet" format="%f" description="Barometric altitude."/>
    <Value name="cross_track_dist" rep="FLOAT4" units="nautical miles" format="%f" description="Cross track distance."/>
    <Value name="dist_to_dest" rep="FLOAT4" units="nautical miles" format="%f" description="Distance to destination."/>
    <Value name="dist_to_next_wypt" rep="FLOAT4" units="nautical miles" format="%f" description="Distance to next waypoint."/>
    <Value name="est_time_to_dest" rep="FLOAT4" units="minutes" format="%f" description="Estimated time to destination."/>
    <Value name="est_time_to_next_wypt" rep="FLOAT4" units="minutes" format="%f" description="Estimated time to next waypoint."/>
    <Value name="ground_speed" rep="FLOAT4" units="knots" format="%f" description="Ground speed."/>
    <Value name="mag_dev" rep="FLOAT4" units="degrees" format="%f" description="Magnetic deviation."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="fms_3_10hz" dataGroup="true" rate="2" archiveRate="10">
    <Value name="baro_alt" rep="FLOAT4" units="feet" format="%f" description="Barometric altitude."/>
    <Value name="cross_track_dist" rep="FLOAT4" units="nautical miles" format="%f" description="Cross track distance."/>
    <Value name="dist_to_dest" rep="FLOAT4" units="nautical miles" format="%f" description="Distance to destination."/>
    <Value name="dist_to_next_wypt" rep="FLOAT4" units="nautical miles" format="%f" description="Distance to next waypoint."/>
    <Value name="est_time_to_dest" rep="FLOAT4" units="minutes" format="%f" description="Estimated time to destination."/>
    <Value name="est_time_to_next_wypt" rep="FLOAT4" units="minutes" format="%f" description="Estimated time to next waypoint."/>
    <Value name="ground_speed" rep="FLOAT4" units="knots" format="%f" description="Ground speed."/>
    <Value name="mag_dev" rep="FLOAT4" units="degrees" format="%f" description="Magnetic deviation."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="gps_1_10hz" dataGroup="true" rate="2" archiveRate="10">
    <Value name="gps_lat" rep="FLOAT8" units="degrees" format="%.13lf" description="GPS latitude."/>
    <Value name="gps_lon" rep="FLOAT8" units="degrees" format="%.13lf" description="GPS longitude."/>
    <Value name="gps_msl_alt" rep="FLOAT4" units="feet" format="%f" description="GPS sea-level altitude."/>
    <Value name="gps_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="GPS vertical speed."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="gps_2_10hz" dataGroup="true" rate="2" archiveRate="10">
    <Value name="gps_lat" rep="FLOAT8" units="degrees" format="%.13lf" description="GPS latitude."/>
    <Value name="gps_lon" rep="FLOAT8" units="degrees" format="%.13lf" description="GPS longitude."/>
    <Value name="gps_msl_alt" rep="FLOAT4" units="feet" format="%f" description="GPS sea-level altitude."/>
    <Value name="gps_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="GPS vertical speed."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="hall_effect" dataGroup="true" rate="50">
    <Value name="hall_effect_1" rep="BINARRAY" elementRep="FLOAT4" count="40" format="%f" description="Hall effect 1."/>
    <Value name="hall_effect_2" rep="BINARRAY" elementRep="FLOAT4" count="40" format="%f" description="Hall effect 2."/>
    <Value name="hall_effect_3" rep="BINARRAY" elementRep="FLOAT4" count="40" format="%f" description="Hall effect 3."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="health_status" dataGroup="true" rate="1">
    <Value name="go_nogo" rep="UINT4" format="%d" description="Whether the DAS is fit for use.">
      <FieldValue name="NoGo" value="0"/><FieldValue name="Go" value="1"/>
    </Value>
    <Value name="mem_reserve" rep="FLOAT4" units="percent" format="%f" description="Memory reserve."/>
    <Value name="node_a_temp" rep="FLOAT4" units="degrees Celsius" format="%f" description="Node a temperature."/>
    <Value name="node_b_temp" rep="FLOAT4" units="degrees Celsius" format="%f" description="Node b temperature."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="proc_reserve" rep="FLOAT4" units="percent" format="%f" description="Processor reserve."/>
  </DataNode>
  <DataNode name="hepa_filter" dataGroup="true" rate="2" archiveRate="50">
    <Value name="hepa_filter_input_press" rep="FLOAT4" units="pounds per square inch absolute" format="%f" description="HEPA filter input pressure."/>
    <Value name="hepa_filter_output_press" rep="FLOAT4" units="pounds per square inch absolute" format="%f" description="HEPA filter output pressure."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="hk_socket" dataGroup="true">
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
  <DataNode name="ic1080_1hz" dataGroup="true" rate="1">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="wind_angle" rep="FLOAT4" units="degrees" format="%f" description="Wind angle."/>
    <Value name="wind_speed" rep="FLOAT4" units="knots" format="%f" description="Wind speed."/>
  </DataNode>
  <DataNode name="ic1080_2_1hz" dataGroup="true" rate="1">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="wind_angle" rep="FLOAT4" units="degrees" format="%f" description="Wind angle."/>
    <Value name="wind_speed" rep="FLOAT4" units="knots" format="%f" description="Wind speed."/>
  </DataNode>
  <DataNode name="ic1080_2_2hz" dataGroup="true" rate="2">
    <Value name="ground_speed" rep="FLOAT4" units="knots" format="%f" description="Ground speed."/>
    <Value name="ground_speed_fms" rep="FLOAT4" units="knots" format="%f" description="Ground speed FMS."/>
    <Value name="lat_fms_1" rep="FLOAT4" units="degrees" format="%f" description="Latitude FMS 1."/>
    <Value name="lat_fms_1_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lat_fms_1 was sampled."/>
    <Value name="lat_fms_2" rep="FLOAT4" units="degrees" format="%f" description="Latitude FMS 2."/>
    <Value name="lat_fms_2_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lat_fms_2 was sampled."/>
    <Value name="lon_fms_1" rep="FLOAT4" units="degrees" format="%f" description="Longitude FMS 1."/>
    <Value name="lon_fms_1_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lon_fms_1 was sampled."/>
    <Value name="lon_fms_2" rep="FLOAT4" units="degrees" format="%f" description="Longitude FMS 2."/>
    <Value name="lon_fms_2_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lon_fms_2 was sampled."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="static_air_temp" rep="FLOAT4" units="degrees Celsius" format="%f" description="Static air temperature."/>
    <Value name="true_heading" rep="FLOAT4" units="degrees" format="%f" description="True heading."/>
    <Value name="true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="True track angle."/>
  </DataNode>
  <DataNode name="ic1080_2_5hz" dataGroup="true" rate="2" archiveRate="5">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="roll" rep="FLOAT4" units="degrees" format="%f" description="Roll."/>
    <Value name="roll_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When roll was sampled."/>
  </DataNode>
  <DataNode name="ic1080_2_10hz" dataGroup="true" rate="2" archiveRate="10">
    <Value name="baro_alt" rep="FLOAT4" units="feet" format="%f" description="Barometric altitude."/>
    <Value name="indicated_airspeed" rep="FLOAT4" units="knots" format="%f" description="Indicated airspeed."/>
    <Value name="lat_accel" rep="FLOAT4" units="gravities" format="%f" description="Lateral acceleration."/>
    <Value name="lon_accel" rep="FLOAT4" units="gravities" format="%f" description="Longitudinal acceleration."/>
    <Value name="norm_accel" rep="FLOAT4" units="gravities" format="%f" description="Normal acceleration."/>
    <Value name="pitch" rep="FLOAT4" units="degrees" format="%f" description="Pitch."/>
    <Value name="pitch_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When pitch was sampled."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="true_airspeed" rep="FLOAT4" units="knots" format="%f" description="True airspeed."/>
  </DataNode>
  <DataNode name="ic1080_2_15hz" dataGroup="true" rate="2" archiveRate="15">
    <Value name="adc_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="Air data vertical speed."/>
    <Value name="baro_correction" rep="FLOAT4" units="inches of mercury" format="%f" description="Barometric correction."/>
    <Value name="baro_set_type" rep="UINT1" format="%d" description="Barometric set type.">
      <FieldValue name="inches of mercury" value="0"/><FieldValue name="hectopascals" value="1"/>
    </Value>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="press_alt" rep="FLOAT4" units="feet" format="%f" description="Pressure altitude."/>
  </DataNode>
  <DataNode name="ic1080_2hz" dataGroup="true" rate="2">
    <Value name="east_velocity_filtered" rep="FLOAT4" units="knots" format="%f" description="East velocity filtered."/>
    <Value name="ground_speed" rep="FLOAT4" units="knots" format="%f" description="Ground speed."/>
    <Value name="ground_speed_fms" rep="FLOAT4" units="knots" format="%f" description="Ground speed FMS."/>
    <Value name="ground_speed_unfiltered" rep="FLOAT4" units="knots" format="%f" description="Ground speed unfiltered."/>
    <Value name="lat_fms_1" rep="FLOAT4" units="degrees" format="%f" description="Latitude FMS 1."/>
    <Value name="lat_fms_1_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lat_fms_1 was sampled."/>
    <Value name="lat_fms_2" rep="FLOAT4" units="degrees" format="%f" description="Latitude FMS 2."/>
    <Value name="lat_fms_2_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lat_fms_2 was sampled."/>
    <Value name="lon_fms_1" rep="FLOAT4" units="degrees" format="%f" description="Longitude FMS 1."/>
    <Value name="lon_fms_1_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lon_fms_1 was sampled."/>
    <Value name="lon_fms_2" rep="FLOAT4" units="degrees" format="%f" description="Longitude FMS 2."/>
    <Value name="lon_fms_2_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When lon_fms_2 was sampled."/>
    <Value name="north_velocity_filtered" rep="FLOAT4" units="knots" format="%f" description="North velocity filtered."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="static_air_temp" rep="FLOAT4" units="degrees Celsius" format="%f" description="Static air temperature."/>
    <Value name="true_heading" rep="FLOAT4" units="degrees" format="%f" description="True heading."/>
    <Value name="true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="True track angle."/>
    <Value name="true_track_angle_unfiltered" rep="FLOAT4" units="degrees" format="%f" description="True track angle unfiltered."/>
  </DataNode>
  <DataNode name="ic1080_5hz" dataGroup="true" rate="2" archiveRate="5">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="roll" rep="FLOAT4" units="degrees" format="%f" description="Roll."/>
    <Value name="roll_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When roll was sampled."/>
  </DataNode>
  <DataNode name="ic1080_10hz" dataGroup="true" rate="2" archiveRate="10">
    <Value name="baro_alt" rep="FLOAT4" units="feet" format="%f" description="Barometric altitude."/>
    <Value name="indicated_airspeed" rep="FLOAT4" units="knots" format="%f" description="Indicated airspeed."/>
    <Value name="lat_accel" rep="FLOAT4" units="gravities" format="%f" description="Lateral acceleration."/>
    <Value name="lon_accel" rep="FLOAT4" units="gravities" format="%f" description="Longitudinal acceleration."/>
    <Value name="norm_accel" rep="FLOAT4" units="gravities" format="%f" description="Normal acceleration."/>
    <Value name="pitch" rep="FLOAT4" units="degrees" format="%f" description="Pitch."/>
    <Value name="pitch_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When pitch was sampled."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="true_airspeed" rep="FLOAT4" units="knots" format="%f" description="True airspeed."/>
  </DataNode>
  <DataNode name="ic1080_15hz" dataGroup="true" rate="2" archiveRate="15">
    <Value name="adc_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="Air data vertical speed."/>
    <Value name="baro_correction" rep="FLOAT4" units="inches of mercury" format="%f" description="Barometric correction."/>
    <Value name="baro_set_type" rep="UINT1" format="%d" description="Barometric set type.">
      <FieldValue name="inches of mercury" value="0"/><FieldValue name="hectopascals" value="1"/>
    </Value>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="press_alt" rep="FLOAT4" units="feet" format="%f" description="Pressure altitude."/>
  </DataNode>
  <DataNode name="info" dataGroup="true">
    <Value name="message" rep="STRING" format="%s" description="Latest info text from the DAS."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="ins_1_1hz" dataGroup="true" rate="1">
    <Value name="hybrid_hor_fom" rep="FLOAT4" units="nautical miles" format="%f" description="Hybrid horizontal figure of merit."/>
    <Value name="hybrid_vert_fom" rep="FLOAT4" units="feet" format="%f" description="Hybrid vertical figure of merit."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="ins_1_12hz" dataGroup="true" rate="2" archiveRate="12">
    <Value name="east_west_vel" rep="FLOAT4" units="knots" format="%f" description="East west velocity."/>
    <Value name="hybrid_east_west_vel" rep="FLOAT4" units="knots" format="%f" description="Hybrid east west velocity."/>
    <Value name="hybrid_lat" rep="FLOAT8" units="degrees" format="%.13lf" description="Hybrid latitude."/>
    <Value name="hybrid_lat_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_lat was sampled."/>
    <Value name="hybrid_lon" rep="FLOAT8" units="degrees" format="%.13lf" description="Hybrid longitude."/>
    <Value name="hybrid_lon_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_lon was sampled."/>
    <Value name="hybrid_north_south_vel" rep="FLOAT4" units="knots" format="%f" description="Hybrid north south velocity."/>
    <Value name="lat" rep="FLOAT4" units="degrees" format="%f" description="Latitude."/>
    <Value name="lon" rep="FLOAT4" units="degrees" format="%f" description="Longitude."/>
    <Value name="north_south_vel" rep="FLOAT4" units="knots" format="%f" description="North south velocity."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="wind_angle" rep="FLOAT4" units="degrees" format="%f" description="Wind angle."/>
    <Value name="wind_speed" rep="FLOAT4" units="knots" format="%f" description="Wind speed."/>
  </DataNode>
  <DataNode name="ins_1_25hz" dataGroup="true" rate="2" archiveRate="25">
    <Value name="drift_angle" rep="FLOAT4" units="degrees" format="%f" description="Drift angle."/>
    <Value name="geodetic_alt" rep="FLOAT4" units="feet" format="%f" description="Geodetic altitude."/>
    <Value name="hybrid_alt" rep="FLOAT4" units="feet" format="%f" description="Hybrid altitude."/>
    <Value name="hybrid_alt_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_alt was sampled."/>
    <Value name="hybrid_flight_path_angle" rep="FLOAT4" units="degrees" format="%f" description="Hybrid flight path angle."/>
    <Value name="hybrid_ground_speed" rep="FLOAT4" units="knots" format="%f" description="Hybrid ground speed."/>
    <Value name="hybrid_true_heading" rep="FLOAT4" units="degrees" format="%f" description="Hybrid true heading."/>
    <Value name="hybrid_true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="Hybrid true track angle."/>
    <Value name="hybrid_vert_vel" rep="FLOAT4" units="feet per minute" format="%f" description="Hybrid vertical velocity."/>
    <Value name="mag_heading" rep="FLOAT4" units="degrees" format="%f" description="Magnetic heading."/>
    <Value name="mag_track_angle" rep="FLOAT4" units="degrees" format="%f" description="Magnetic track angle."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="true_heading" rep="FLOAT4" units="degrees" format="%f" description="True heading."/>
    <Value name="true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="True track angle."/>
  </DataNode>
  <DataNode name="ins_1_50hz" dataGroup="true" rate="2" archiveRate="50">
    <Value name="inertial_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="Inertial vertical speed."/>
    <Value name="lat_accel" rep="FLOAT4" units="gravities" format="%f" description="Lateral acceleration."/>
    <Value name="lon_accel" rep="FLOAT4" units="gravities" format="%f" description="Longitudinal acceleration."/>
    <Value name="norm_accel" rep="FLOAT4" units="gravities" format="%f" description="Normal acceleration."/>
    <Value name="pitch" rep="FLOAT4" units="degrees" format="%f" description="Pitch."/>
    <Value name="pitch_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Pitch rate."/>
    <Value name="pitch_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When pitch was sampled."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="roll" rep="FLOAT4" units="degrees" format="%f" description="Roll."/>
    <Value name="roll_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Roll rate."/>
    <Value name="roll_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When roll was sampled."/>
    <Value name="yaw_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Yaw rate."/>
  </DataNode>
  <DataNode name="ins_2_1hz" dataGroup="true" rate="1">
    <Value name="hybrid_hor_fom" rep="FLOAT4" units="nautical miles" format="%f" description="Hybrid horizontal figure of merit."/>
    <Value name="hybrid_vert_fom" rep="FLOAT4" units="feet" format="%f" description="Hybrid vertical figure of merit."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="ins_2_12hz" dataGroup="true" rate="2" archiveRate="12">
    <Value name="east_west_vel" rep="FLOAT4" units="knots" format="%f" description="East west velocity."/>
    <Value name="hybrid_east_west_vel" rep="FLOAT4" units="knots" format="%f" description="Hybrid east west velocity."/>
    <Value name="hybrid_lat" rep="FLOAT8" units="degrees" format="%.13lf" description="Hybrid latitude."/>
    <Value name="hybrid_lat_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_lat was sampled."/>
    <Value name="hybrid_lon" rep="FLOAT8" units="degrees" format="%.13lf" description="Hybrid longitude."/>
    <Value name="hybrid_lon_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_lon was sampled."/>
    <Value name="hybrid_north_south_vel" rep="FLOAT4" units="knots" format="%f" description="Hybrid north south velocity."/>
    <Value name="lat" rep="FLOAT4" units="degrees" format="%f" description="Latitude."/>
    <Value name="lon" rep="FLOAT4" units="degrees" format="%f" description="Longitude."/>
    <Value name="north_south_vel" rep="FLOAT4" units="knots" format="%f" description="North south velocity."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="wind_angle" rep="FLOAT4" units="degrees" format="%f" description="Wind angle."/>
    <Value name="wind_speed" rep="FLOAT4" units="knots" format="%f" description="Wind speed."/>
  </DataNode>
  <DataNode name="ins_2_25hz" dataGroup="true" rate="2" archiveRate="25">
    <Value name="drift_angle" rep="FLOAT4" units="degrees" format="%f" description="Drift angle."/>
    <Value name="geodetic_alt" rep="FLOAT4" units="feet" format="%f" description="Geodetic altitude."/>
    <Value name="hybrid_alt" rep="FLOAT4" units="feet" format="%f" description="Hybrid altitude."/>
    <Value name="hybrid_alt_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_alt was sampled."/>
    <Value name="hybrid_flight_path_angle" rep="FLOAT4" units="degrees" format="%f" description="Hybrid flight path angle."/>
    <Value name="hybrid_ground_speed" rep="FLOAT4" units="knots" format="%f" description="Hybrid ground speed."/>
    <Value name="hybrid_true_heading" rep="FLOAT4" units="degrees" format="%f" description="Hybrid true heading."/>
    <Value name="hybrid_true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="Hybrid true track angle."/>
    <Value name="hybrid_vert_vel" rep="FLOAT4" units="feet per minute" format="%f" description="Hybrid vertical velocity."/>
    <Value name="mag_heading" rep="FLOAT4" units="degrees" format="%f" description="Magnetic heading."/>
    <Value name="mag_track_angle" rep="FLOAT4" units="degrees" format="%f" description="Magnetic track angle."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="true_heading" rep="FLOAT4" units="degrees" format="%f" description="True heading."/>
    <Value name="true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="True track angle."/>
  </DataNode>
  <DataNode name="ins_2_50hz" dataGroup="true" rate="2" archiveRate="50">
    <Value name="inertial_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="Inertial vertical speed."/>
    <Value name="lat_accel" rep="FLOAT4" units="gravities" format="%f" description="Lateral acceleration."/>
    <Value name="lon_accel" rep="FLOAT4" units="gravities" format="%f" description="Longitudinal acceleration."/>
    <Value name="norm_accel" rep="FLOAT4" units="gravities" format="%f" description="Normal acceleration."/>
    <Value name="pitch" rep="FLOAT4" units="degrees" format="%f" description="Pitch."/>
    <Value name="pitch_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Pitch rate."/>
    <Value name="pitch_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When pitch was sampled."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="roll" rep="FLOAT4" units="degrees" format="%f" description="Roll."/>
    <Value name="roll_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Roll rate."/>
    <Value name="roll_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When roll was sampled."/>
    <Value name="yaw_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Yaw rate."/>
  </DataNode>
  <DataNode name="ins_3_1hz" dataGroup="true" rate="1">
    <Value name="hybrid_hor_fom" rep="FLOAT4" units="nautical miles" format="%f" description="Hybrid horizontal figure of merit."/>
    <Value name="hybrid_vert_fom" rep="FLOAT4" units="feet" format="%f" description="Hybrid vertical figure of merit."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="ins_3_12hz" dataGroup="true" rate="2" archiveRate="12">
    <Value name="east_west_vel" rep="FLOAT4" units="knots" format="%f" description="East west velocity."/>
    <Value name="hybrid_east_west_vel" rep="FLOAT4" units="knots" format="%f" description="Hybrid east west velocity."/>
    <Value name="hybrid_lat" rep="FLOAT8" units="degrees" format="%.13lf" description="Hybrid latitude."/>
    <Value name="hybrid_lat_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_lat was sampled."/>
    <Value name="hybrid_lon" rep="FLOAT8" units="degrees" format="%.13lf" description="Hybrid longitude."/>
    <Value name="hybrid_lon_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_lon was sampled."/>
    <Value name="hybrid_north_south_vel" rep="FLOAT4" units="knots" format="%f" description="Hybrid north south velocity."/>
    <Value name="lat" rep="FLOAT4" units="degrees" format="%f" description="Latitude."/>
    <Value name="lon" rep="FLOAT4" units="degrees" format="%f" description="Longitude."/>
    <Value name="north_south_vel" rep="FLOAT4" units="knots" format="%f" description="North south velocity."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="wind_angle" rep="FLOAT4" units="degrees" format="%f" description="Wind angle."/>
    <Value name="wind_speed" rep="FLOAT4" units="knots" format="%f" description="Wind speed."/>
  </DataNode>
  <DataNode name="ins_3_25hz" dataGroup="true" rate="2" archiveRate="25">
    <Value name="drift_angle" rep="FLOAT4" units="degrees" format="%f" description="Drift angle."/>
    <Value name="geodetic_alt" rep="FLOAT4" units="feet" format="%f" description="Geodetic altitude."/>
    <Value name="hybrid_alt" rep="FLOAT4" units="feet" format="%f" description="Hybrid altitude."/>
    <Value name="hybrid_alt_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When hybrid_alt was sampled."/>
    <Value name="hybrid_flight_path_angle" rep="FLOAT4" units="degrees" format="%f" description="Hybrid flight path angle."/>
    <Value name="hybrid_ground_speed" rep="FLOAT4" units="knots" format="%f" description="Hybrid ground speed."/>
    <Value name="hybrid_true_heading" rep="FLOAT4" units="degrees" format="%f" description="Hybrid true heading."/>
    <Value name="hybrid_true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="Hybrid true track angle."/>
    <Value name="hybrid_vert_vel" rep="FLOAT4" units="feet per minute" format="%f" description="Hybrid vertical velocity."/>
    <Value name="mag_heading" rep="FLOAT4" units="degrees" format="%f" description="Magnetic heading."/>
    <Value name="mag_track_angle" rep="FLOAT4" units="degrees" format="%f" description="Magnetic track angle."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="true_heading" rep="FLOAT4" units="degrees" format="%f" description="True heading."/>
    <Value name="true_track_angle" rep="FLOAT4" units="degrees" format="%f" description="True track angle."/>
  </DataNode>
  <DataNode name="ins_3_50hz" dataGroup="true" rate="2" archiveRate="50">
    <Value name="inertial_vert_speed" rep="FLOAT4" units="feet per minute" format="%f" description="Inertial vertical speed."/>
    <Value name="lat_accel" rep="FLOAT4" units="gravities" format="%f" description="Lateral acceleration."/>
    <Value name="lon_accel" rep="FLOAT4" units="gravities" format="%f" description="Longitudinal acceleration."/>
    <Value name="norm_accel" rep="FLOAT4" units="gravities" format="%f" description="Normal acceleration."/>
    <Value name="pitch" rep="FLOAT4" units="degrees" format="%f" description="Pitch."/>
    <Value name="pitch_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Pitch rate."/>
    <Value name="pitch_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When pitch was sampled."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="roll" rep="FLOAT4" units="degrees" format="%f" description="Roll."/>
    <Value name="roll_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Roll rate."/>
    <Value name="roll_sampletime" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When roll was sampled."/>
    <Value name="yaw_rate" rep="FLOAT4" units="degrees per second" format="%f" description="Yaw rate."/>
  </DataNode>
  <DataNode name="nasmyth_env" dataGroup="true" rate="1">
    <Value name="nasmyth_humidity" rep="FLOAT4" units="percent" format="%f" description="Nasmyth humidity."/>
    <Value name="nasmyth_tube_entrance_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Nasmyth tube entrance temperature."/>
    <Value name="nasmyth_tube_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Nasmyth tube temperature."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="nasmyth_micro" dataGroup="true" rate="50">
    <Value name="nasmyth_micro_1" rep="BINARRAY" elementRep="FLOAT4" count="20" units="gravities" format="%f" description="Nasmyth microphone 1."/>
    <Value name="nasmyth_micro_2" rep="BINARRAY" elementRep="FLOAT4" count="20" units="gravities" format="%f" description="Nasmyth microphone 2."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="pbit_results" dataGroup="true">
    <Value name="last_result_test_1" rep="UINT1" format="%d" description="Outcome of built-in test 1.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_2" rep="UINT1" format="%d" description="Outcome of built-in test 2.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_3" rep="UINT1" format="%d" description="Outcome of built-in test 3.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_4" rep="UINT1" format="%d" description="Outcome of built-in test 4.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_5" rep="UINT1" format="%d" description="Outcome of built-in test 5.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_6" rep="UINT1" format="%d" description="Outcome of built-in test 6.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_7" rep="UINT1" format="%d" description="Outcome of built-in test 7.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_8" rep="UINT1" format="%d" description="Outcome of built-in test 8.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_9" rep="UINT1" format="%d" description="Outcome of built-in test 9.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_10" rep="UINT1" format="%d" description="Outcome of built-in test 10.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_11" rep="UINT1" format="%d" description="Outcome of built-in test 11.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_12" rep="UINT1" format="%d" description="Outcome of built-in test 12.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_13" rep="UINT1" format="%d" description="Outcome of built-in test 13.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_14" rep="UINT1" format="%d" description="Outcome of built-in test 14.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_15" rep="UINT1" format="%d" description="Outcome of built-in test 15.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_16" rep="UINT1" format="%d" description="Outcome of built-in test 16.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_17" rep="UINT1" format="%d" description="Outcome of built-in test 17.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_18" rep="UINT1" format="%d" description="Outcome of built-in test 18.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_19" rep="UINT1" format="%d" description="Outcome of built-in test 19.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_20" rep="UINT1" format="%d" description="Outcome of built-in test 20.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_21" rep="UINT1" format="%d" description="Outcome of built-in test 21.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_22" rep="UINT1" format="%d" description="Outcome of built-in test 22.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_23" rep="UINT1" format="%d" description="Outcome of built-in test 23.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_24" rep="UINT1" format="%d" description="Outcome of built-in test 24.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_25" rep="UINT1" format="%d" description="Outcome of built-in test 25.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_26" rep="UINT1" format="%d" description="Outcome of built-in test 26.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_27" rep="UINT1" format="%d" description="Outcome of built-in test 27.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_28" rep="UINT1" format="%d" description="Outcome of built-in test 28.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_29" rep="UINT1" format="%d" description="Outcome of built-in test 29.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_30" rep="UINT1" format="%d" description="Outcome of built-in test 30.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_31" rep="UINT1" format="%d" description="Outcome of built-in test 31.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_32" rep="UINT1" format="%d" description="Outcome of built-in test 32.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_33" rep="UINT1" format="%d" description="Outcome of built-in test 33.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_34" rep="UINT1" format="%d" description="Outcome of built-in test 34.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_35" rep="UINT1" format="%d" description="Outcome of built-in test 35.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_36" rep="UINT1" format="%d" description="Outcome of built-in test 36.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_37" rep="UINT1" format="%d" description="Outcome of built-in test 37.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_38" rep="UINT1" format="%d" description="Outcome of built-in test 38.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_39" rep="UINT1" format="%d" description="Outcome of built-in test 39.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_40" rep="UINT1" format="%d" description="Outcome of built-in test 40.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_41" rep="UINT1" format="%d" description="Outcome of built-in test 41.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_42" rep="UINT1" format="%d" description="Outcome of built-in test 42.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="last_result_test_43" rep="UINT1" format="%d" description="Outcome of built-in test 43.">
      <FieldValue name="PASS" value="0"/><FieldValue name="FAIL" value="1"/><FieldValue name="NOT_IMPLEMENTED" value="254"/><FieldValue name="NOT_RUN" value="253"/><FieldValue name="SKIPPED" value="252"/>
    </Value>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="total_errors_test_1" rep="UINT4" format="%d" description="Count of errors of built-in test 1."/>
    <Value name="total_errors_test_2" rep="UINT4" format="%d" description="Count of errors of built-in test 2."/>
    <Value name="total_errors_test_3" rep="UINT4" format="%d" description="Count of errors of built-in test 3."/>
    <Value name="total_errors_test_4" rep="UINT4" format="%d" description="Count of errors of built-in test 4."/>
    <Value name="total_errors_test_5" rep="UINT4" format="%d" description="Count of errors of built-in test 5."/>
    <Value name="total_errors_test_6" rep="UINT4" format="%d" description="Count of errors of built-in test 6."/>
    <Value name="total_errors_test_7" rep="UINT4" format="%d" description="Count of errors of built-in test 7."/>
    <Value name="total_errors_test_8" rep="UINT4" format="%d" description="Count of errors of built-in test 8."/>
    <Value name="total_errors_test_9" rep="UINT4" format="%d" description="Count of errors of built-in test 9."/>
    <Value name="total_errors_test_10" rep="UINT4" format="%d" description="Count of errors of built-in test 10."/>
    <Value name="total_errors_test_11" rep="UINT4" format="%d" description="Count of errors of built-in test 11."/>
    <Value name="total_errors_test_12" rep="UINT4" format="%d" description="Count of errors of built-in test 12."/>
    <Value name="total_errors_test_13" rep="UINT4" format="%d" description="Count of errors of built-in test 13."/>
    <Value name="total_errors_test_14" rep="UINT4" format="%d" description="Count of errors of built-in test 14."/>
    <Value name="total_errors_test_15" rep="UINT4" format="%d" description="Count of errors of built-in test 15."/>
    <Value name="total_errors_test_16" rep="UINT4" format="%d" description="Count of errors of built-in test 16."/>
    <Value name="total_errors_test_17" rep="UINT4" format="%d" description="Count of errors of built-in test 17."/>
    <Value name="total_errors_test_18" rep="UINT4" format="%d" description="Count of errors of built-in test 18."/>
    <Value name="total_errors_test_19" rep="UINT4" format="%d" description="Count of errors of built-in test 19."/>
    <Value name="total_errors_test_20" rep="UINT4" format="%d" description="Count of errors of built-in test 20."/>
    <Value name="total_errors_test_21" rep="UINT4" format="%d" description="Count of errors of built-in test 21."/>
    <Value name="total_errors_test_22" rep="UINT4" format="%d" description="Count of errors of built-in test 22."/>
    <Value name="total_errors_test_23" rep="UINT4" format="%d" description="Count of errors of built-in test 23."/>
    <Value name="total_errors_test_24" rep="UINT4" format="%d" description="Count of errors of built-in test 24."/>
    <Value name="total_errors_test_25" rep="UINT4" format="%d" description="Count of errors of built-in test 25."/>
    <Value name="total_errors_test_26" rep="UINT4" format="%d" description="Count of errors of built-in test 26."/>
    <Value name="total_errors_test_27" rep="UINT4" format="%d" description="Count of errors of built-in test 27."/>
    <Value name="total_errors_test_28" rep="UINT4" format="%d" description="Count of errors of built-in test 28."/>
    <Value name="total_errors_test_29" rep="UINT4" format="%d" description="Count of errors of built-in test 29."/>
    <Value name="total_errors_test_30" rep="UINT4" format="%d" description="Count of errors of built-in test 30."/>
    <Value name="total_errors_test_31" rep="UINT4" format="%d" description="Count of errors of built-in test 31."/>
    <Value name="total_errors_test_32" rep="UINT4" format="%d" description="Count of errors of built-in test 32."/>
    <Value name="total_errors_test_33" rep="UINT4" format="%d" description="Count of errors of built-in test 33."/>
    <Value name="total_errors_test_34" rep="UINT4" format="%d" description="Count of errors of built-in test 34."/>
    <Value name="total_errors_test_35" rep="UINT4" format="%d" description="Count of errors of built-in test 35."/>
    <Value name="total_errors_test_36" rep="UINT4" format="%d" description="Count of errors of built-in test 36."/>
    <Value name="total_errors_test_37" rep="UINT4" format="%d" description="Count of errors of built-in test 37."/>
    <Value name="total_errors_test_38" rep="UINT4" format="%d" description="Count of errors of built-in test 38."/>
    <Value name="total_errors_test_39" rep="UINT4" format="%d" description="Count of errors of built-in test 39."/>
    <Value name="total_errors_test_40" rep="UINT4" format="%d" description="Count of errors of built-in test 40."/>
    <Value name="total_errors_test_41" rep="UINT4" format="%d" description="Count of errors of built-in test 41."/>
    <Value name="total_errors_test_42" rep="UINT4" format="%d" description="Count of errors of built-in test 42."/>
    <Value name="total_errors_test_43" rep="UINT4" format="%d" description="Count of errors of built-in test 43."/>
    <Value name="total_stores" rep="UINT4" format="%d" description="Times that the results have been stored."/>
  </DataNode>
  <DataNode name="pds" dataGroup="true" rate="1">
    <Value name="ac_obs_bus_1_power_draw" rep="FLOAT4" units="kilo volt amperes" format="%f" description="AC observatory bus 1 power draw."/>
    <Value name="ac_obs_bus_2_power_draw" rep="FLOAT4" units="kilo volt amperes" format="%f" description="AC observatory bus 2 power draw."/>
    <Value name="ac_obs_bus_3_power_draw" rep="FLOAT4" units="kilo volt amperes" format="%f" description="AC observatory bus 3 power draw."/>
    <Value name="ac_obs_bus_4_power_draw" rep="FLOAT4" units="kilo volt amperes" format="%f" description="AC observatory bus 4 power draw."/>
    <Value name="dc_current_power_bus_1" rep="FLOAT4" units="amperes dc" format="%f" description="DC current power bus 1."/>
    <Value name="dc_current_power_bus_2" rep="FLOAT4" units="amperes dc" format="%f" description="DC current power bus 2."/>
    <Value name="dc_current_power_bus_3" rep="FLOAT4" units="amperes dc" format="%f" description="DC current power bus 3."/>
    <Value name="dc_current_power_bus_3_to_si" rep="FLOAT4" units="amperes dc" format="%f" description="DC current power bus 3 to SI."/>
    <Value name="dc_current_power_bus_4" rep="FLOAT4" units="amperes dc" format="%f" description="DC current power bus 4."/>
    <Value name="dc_obs_bus_1_power_draw" rep="FLOAT4" units="kilowatts" format="%f" description="DC observatory bus 1 power draw."/>
    <Value name="dc_obs_bus_2_power_draw" rep="FLOAT4" units="kilowatts" format="%f" description="DC observatory bus 2 power draw."/>
    <Value name="dc_obs_bus_3_power_draw" rep="FLOAT4" units="kilowatts" format="%f" description="DC observatory bus 3 power draw."/>
    <Value name="dc_obs_bus_4_power_draw" rep="FLOAT4" units="kilowatts" format="%f" description="DC observatory bus 4 power draw."/>
    <Value name="dc_voltage_power_bus_1" rep="FLOAT4" units="volts dc" format="%f" description="DC voltage power bus 1."/>
    <Value name="dc_voltage_power_bus_2" rep="FLOAT4" units="volts dc" format="%f" description="DC voltage power bus 2."/>
    <Value name="dc_voltage_power_bus_3" rep="FLOAT4" units="volts dc" format="%f" description="DC voltage power bus 3."/>
    <Value name="dc_voltage_power_bus_3_to_si" rep="FLOAT4" units="volts dc" format="%f" lowarn="26" hiwarn="30" description="DC voltage power bus 3 to SI."/>
    <Value name="dc_voltage_power_bus_4" rep="FLOAT4" units="volts dc" format="%f" description="DC voltage power bus 4."/>
    <Value name="freq_conv_1_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="Frequency converter 1 RMS current."/>
    <Value name="freq_conv_1_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="Frequency converter 1 RMS voltage."/>
    <Value name="freq_conv_2_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="Frequency converter 2 RMS current."/>
    <Value name="freq_conv_2_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="Frequency converter 2 RMS voltage."/>
    <Value name="freq_conv_3_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="Frequency converter 3 RMS current."/>
    <Value name="freq_conv_3_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="Frequency converter 3 RMS voltage."/>
    <Value name="freq_conv_4_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="Frequency converter 4 RMS current."/>
    <Value name="freq_conv_4_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="Frequency converter 4 RMS voltage."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="power_bus_1_rms_current_phase_a" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 1 RMS current phase a."/>
    <Value name="power_bus_1_rms_current_phase_b" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 1 RMS current phase b."/>
    <Value name="power_bus_1_rms_current_phase_c" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 1 RMS current phase c."/>
    <Value name="power_bus_1_rms_voltage_phase_a" rep="FLOAT4" units="volts rms" format="%f" lowarn="108" hiwarn="122" description="Power bus 1 RMS voltage phase a."/>
    <Value name="power_bus_1_rms_voltage_phase_b" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 1 RMS voltage phase b."/>
    <Value name="power_bus_1_rms_voltage_phase_c" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 1 RMS voltage phase c."/>
    <Value name="power_bus_2_rms_current_phase_a" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 2 RMS current phase a."/>
    <Value name="power_bus_2_rms_current_phase_b" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 2 RMS current phase b."/>
    <Value name="power_bus_2_rms_current_phase_c" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 2 RMS current phase c."/>
    <Value name="power_bus_2_rms_voltage_phase_a" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 2 RMS voltage phase a."/>
    <Value name="power_bus_2_rms_voltage_phase_b" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 2 RMS voltage phase b."/>
    <Value name="power_bus_2_rms_voltage_phase_c" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 2 RMS voltage phase c."/>
    <Value name="power_bus_3_rms_current_phase_a" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 3 RMS current phase a."/>
    <Value name="power_bus_3_rms_current_phase_b" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 3 RMS current phase b."/>
    <Value name="power_bus_3_rms_current_phase_c" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 3 RMS current phase c."/>
    <Value name="power_bus_3_rms_voltage_phase_a" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 3 RMS voltage phase a."/>
    <Value name="power_bus_3_rms_voltage_phase_b" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 3 RMS voltage phase b."/>
    <Value name="power_bus_3_rms_voltage_phase_c" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 3 RMS voltage phase c."/>
    <Value name="power_bus_4_rms_current_phase_a" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 4 RMS current phase a."/>
    <Value name="power_bus_4_rms_current_phase_b" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 4 RMS current phase b."/>
    <Value name="power_bus_4_rms_current_phase_c" rep="FLOAT4" units="amperes rms" format="%f" description="Power bus 4 RMS current phase c."/>
    <Value name="power_bus_4_rms_voltage_phase_a" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 4 RMS voltage phase a."/>
    <Value name="power_bus_4_rms_voltage_phase_b" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 4 RMS voltage phase b."/>
    <Value name="power_bus_4_rms_voltage_phase_c" rep="FLOAT4" units="volts rms" format="%f" description="Power bus 4 RMS voltage phase c."/>
    <Value name="rms_current_for_cryo_comp_1" rep="FLOAT4" units="amperes rms" format="%f" description="RMS current for cryo compressor 1."/>
    <Value name="rms_current_for_cryo_comp_2" rep="FLOAT4" units="amperes rms" format="%f" description="RMS current for cryo compressor 2."/>
    <Value name="rms_current_for_vps_pump_1" rep="FLOAT4" units="amperes rms" format="%f" description="RMS current for VPS pump 1."/>
    <Value name="rms_current_for_vps_pump_2" rep="FLOAT4" units="amperes rms" format="%f" description="RMS current for VPS pump 2."/>
    <Value name="rms_voltage_for_cryo_comp_1" rep="FLOAT4" units="volts rms" format="%f" description="RMS voltage for cryo compressor 1."/>
    <Value name="rms_voltage_for_cryo_comp_2" rep="FLOAT4" units="volts rms" format="%f" description="RMS voltage for cryo compressor 2."/>
    <Value name="rms_voltage_for_vps_pump_1" rep="FLOAT4" units="volts rms" format="%f" description="RMS voltage for VPS pump 1."/>
    <Value name="rms_voltage_for_vps_pump_2" rep="FLOAT4" units="volts rms" format="%f" description="RMS voltage for VPS pump 2."/>
    <Value name="total_obs_power_draw" rep="FLOAT4" units="kilo volt amperes" format="%f" description="Total observatory power draw."/>
    <Value name="ups_a_logic_fault" rep="BYTE" units="discrete" format="%d" description="UPS a logic fault."/>
    <Value name="ups_a_low_battery" rep="BYTE" units="discrete" format="%d" description="UPS a low battery."/>
    <Value name="ups_a_over_temp" rep="BYTE" units="discrete" format="%d" description="UPS a over temperature."/>
    <Value name="ups_a_overload" rep="BYTE" units="discrete" format="%d" description="UPS a overload."/>
    <Value name="ups_a_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="UPS a RMS current."/>
    <Value name="ups_a_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="UPS a RMS voltage."/>
    <Value name="ups_a_ups_off" rep="BYTE" units="discrete" format="%d" description="UPS a UPS off."/>
    <Value name="ups_a_utility_off" rep="BYTE" units="discrete" format="%d" description="UPS a utility off."/>
    <Value name="ups_b_logic_fault" rep="BYTE" units="discrete" format="%d" description="UPS b logic fault."/>
    <Value name="ups_b_low_battery" rep="BYTE" units="discrete" format="%d" description="UPS b low battery."/>
    <Value name="ups_b_over_temp" rep="BYTE" units="discrete" format="%d" description="UPS b over temperature."/>
    <Value name="ups_b_overload" rep="BYTE" units="discrete" format="%d" description="UPS b overload."/>
    <Value name="ups_b_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="UPS b RMS current."/>
    <Value name="ups_b_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="UPS b RMS voltage."/>
    <Value name="ups_b_ups_off" rep="BYTE" units="discrete" format="%d" description="UPS b UPS off."/>
    <Value name="ups_b_utility_off" rep="BYTE" units="discrete" format="%d" description="UPS b utility off."/>
    <Value name="ups_c_logic_fault" rep="BYTE" units="discrete" format="%d" description="UPS c logic fault."/>
    <Value name="ups_c_low_battery" rep="BYTE" units="discrete" format="%d" description="UPS c low battery."/>
    <Value name="ups_c_over_temp" rep="BYTE" units="discrete" format="%d" description="UPS c over temperature."/>
    <Value name="ups_c_overload" rep="BYTE" units="discrete" format="%d" description="UPS c overload."/>
    <Value name="ups_c_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="UPS c RMS current."/>
    <Value name="ups_c_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="UPS c RMS voltage."/>
    <Value name="ups_c_ups_off" rep="BYTE" units="discrete" format="%d" description="UPS c UPS off."/>
    <Value name="ups_c_utility_off" rep="BYTE" units="discrete" format="%d" description="UPS c utility off."/>
    <Value name="ups_d_rms_current" rep="FLOAT4" units="amperes rms" format="%f" description="UPS d RMS current."/>
    <Value name="ups_d_rms_voltage" rep="FLOAT4" units="volts rms" format="%f" description="UPS d RMS voltage."/>
  </DataNode>
  <DataNode name="rd_cfg_file_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to rd_cfg_file."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to rd_cfg_file.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="reboot_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to reboot."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to reboot.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="shutdown_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to shutdown."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to shutdown.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
  <DataNode name="si_flange_acc" dataGroup="true" rate="50">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="si_mounting_flange_accel_x" rep="BINARRAY" elementRep="FLOAT4" count="40" units="gravities" format="%f" description="SI mounting flange acceleration x."/>
    <Value name="si_mounting_flange_accel_y" rep="BINARRAY" elementRep="FLOAT4" count="40" units="gravities" format="%f" description="SI mounting flange acceleration y."/>
    <Value name="si_mounting_flange_accel_z" rep="BINARRAY" elementRep="FLOAT4" count="40" units="gravities" format="%f" description="SI mounting flange acceleration z."/>
  </DataNode>
  <DataNode name="si_patch" dataGroup="true" rate="50">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="si_patch_analog_signal_1" rep="BINARRAY" elementRep="FLOAT4" count="40" format="%f" description="SI patch analog signal 1."/>
    <Value name="si_patch_analog_signal_2" rep="BINARRAY" elementRep="FLOAT4" count="40" format="%f" description="SI patch analog signal 2."/>
    <Value name="si_patch_analog_signal_3" rep="BINARRAY" elementRep="FLOAT4" count="40" format="%f" description="SI patch analog signal 3."/>
  </DataNode>
  <DataNode name="telescope_env" dataGroup="true" rate="1">
    <Value name="ffi_aft" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="FFI aft."/>
    <Value name="ffi_facing_aperture" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="FFI facing aperture."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="primary_mirror_backside_edge_center" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Primary mirror backside edge center."/>
    <Value name="primary_mirror_backside_edge_fwd" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Primary mirror backside edge forward."/>
    <Value name="primary_mirror_backside_edge_left" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Primary mirror backside edge left."/>
    <Value name="primary_mirror_backside_edge_right" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Primary mirror backside edge right."/>
    <Value name="secondary_mirror_temp" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Secondary mirror temperature."/>
    <Value name="spider_temp_1" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Spider temperature 1."/>
    <Value name="spider_temp_2" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Spider temperature 2."/>
    <Value name="spider_temps_3" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Spider temperature 3."/>
    <Value name="spider_temps_4" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Spider temperature 4."/>
    <Value name="tertiary_mirror_temp_aft" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Tertiary mirror temperature aft."/>
    <Value name="tertiary_mirror_temp_fwd" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="Tertiary mirror temperature forward."/>
    <Value name="vis_air_bottles_press" rep="FLOAT4" units="pounds per square inch absolute" format="%f" description="Vibration isolator air bottles pressure."/>
    <Value name="wfi_aft" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="WFI aft."/>
    <Value name="wfi_facing_aperture" rep="FLOAT4" units="degrees Fahrenheit" format="%f" description="WFI facing aperture."/>
  </DataNode>
  <DataNode name="vacuum_pump" dataGroup="true" rate="1">
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="vac_pump_1_flow_rate" rep="FLOAT4" format="%f" description="Vacuum pump 1 flow rate."/>
    <Value name="vac_pump_1_press" rep="FLOAT4" units="torrs" format="%f" description="Vacuum pump 1 pressure."/>
    <Value name="vac_pump_2_flow_rate" rep="FLOAT4" format="%f" description="Vacuum pump 2 flow rate."/>
    <Value name="vac_pump_2_press" rep="FLOAT4" units="torrs" format="%f" description="Vacuum pump 2 pressure."/>
    <Value name="vac_pump_3_press" rep="FLOAT4" units="torrs" format="%f" description="Vacuum pump 3 pressure."/>
  </DataNode>
  <DataNode name="version" dataGroup="true">
    <Value name="build_indicator" rep="UINT1" format="%d" description="DAS software: build indicator."/>
    <Value name="checksums_valid" rep="UINT1" format="%d" description="DAS software: checksums valid."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="rev" rep="UINT1" format="%d" description="DAS software: revision."/>
    <Value name="subrev" rep="UINT1" format="%d" description="DAS software: sub-revision."/>
  </DataNode>
  <DataNode name="warning" dataGroup="true">
    <Value name="message" rep="STRING" format="%s" description="Latest warning text from the DAS."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
  </DataNode>
  <DataNode name="wr_cfg_file_resp" dataGroup="true">
    <Value name="information" rep="STRING" format="%s" description="Text of the DAS's answer to wr_cfg_file."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the device built this packet."/>
    <Value name="response" rep="UINT1" format="%d" description="Code of the DAS's answer to wr_cfg_file.">
      <FieldValue name="COMMAND_ACKNOWLEDGED" value="1"/><FieldValue name="COMMAND_INITIATED" value="2"/><FieldValue name="COMMAND_COMPLETED" value="3"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_ARGUMENT" value="4"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SYNC" value="5"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_SIZE" value="6"/>
      <FieldValue name="COMMAND_REJECTED_INVALID_HEADER_MSGID" value="7"/><FieldValue name="COMMAND_REJECTED_INVALID_HEADER_PKTTYPE" value="8"/><FieldValue name="FILE_WRITE_FAILURE" value="100"/>
      <FieldValue name="FILE_READ_FAILURE" value="101"/><FieldValue name="FILE_PARSE_FAILURE" value="102"/><FieldValue name="INVALID_GROUP" value="103"/>
      <FieldValue name="COMMAND_ABORT_FAILURE" value="254"/><FieldValue name="COMMAND_ABORT_SUCCESS" value="255"/>
    </Value>
  </DataNode>
</DataNode>
