<?xml version="1.0"?>
<!--
  Aliases that every session has and none can change. The engine reads this
  file when it starts; delete it to get the defaults back.
-->
<Aliases>
  <Alias name="altitude" text="das.gps_1_10hz.gps_msl_alt"/>
  <Alias name="gross_weight" text="das.ac_fuel.gross_weight"/>
  <Alias name="ground_speed" text="das.ins_1_25hz.hybrid_ground_speed"/>
  <Alias name="heading" text="das.ins_1_25hz.hybrid_true_heading"/>
  <Alias name="latitude" text="das.ins_1_12hz.hybrid_lat"/>
  <Alias name="longitude" text="das.ins_1_12hz.hybrid_lon"/>
  <Alias name="pitch" text="das.ins_1_50hz.pitch"/>
  <Alias name="pressure_altitude" text="das.adc_1_15hz.press_alt"/>
  <Alias name="roll" text="das.ins_1_50hz.roll"/>
  <Alias name="static_air_temp" text="das.adc_1_2hz.static_air_temp"/>
  <Alias name="static_outside_air_pressure" text="das.adc_1_2hz.static_outside_air_press"/>
  <Alias name="track_angle" text="das.ins_1_25hz.hybrid_true_track_angle"/>
  <Alias name="true_airspeed" text="das.adc_1_8hz.true_airspeed"/>
  <Alias name="wind_angle" text="das.ins_1_12hz.wind_angle"/>
  <Alias name="wind_speed" text="das.ins_1_12hz.wind_speed"/>
</Aliases>
