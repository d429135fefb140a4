<?xml version="1.0" encoding="UTF-8"?>
<!-- Names are spelled as in the record's published definition, slips included.
     That gives an array's length and size but no type, so its words are taken as unsigned. -->
<SpaceSystem xmlns="http://www.omg.org/spec/XTCE/20180204" name="mipas" shortDescription="The auxiliary record of MIPAS, Envisat's limb sounder">
  <AncillaryDataSet>
    <AncillaryData name="recordBytes">1400</AncillaryData>
  </AncillaryDataSet>
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="uint16" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
      </IntegerParameterType>
      <IntegerParameterType name="uint32" signed="false">
        <IntegerDataEncoding sizeInBits="32"/>
      </IntegerParameterType>
      <IntegerParameterType name="ticks16" signed="false">
        <UnitSet><Unit>1/256 s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16"/>
      </IntegerParameterType>
      <IntegerParameterType name="ticks32" signed="false">
        <UnitSet><Unit>1/256 s</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32"/>
      </IntegerParameterType>
      <IntegerParameterType name="marker" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <ValidRange minInclusive="65535" maxInclusive="65535"/>
      </IntegerParameterType>
      <FloatParameterType name="angle" sizeInBits="64">
        <UnitSet><Unit>degrees</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="32">
          <DefaultCalibrator><PolynomialCalibrator><Term coefficient="1e-5" exponent="1"/></PolynomialCalibrator></DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <ArrayParameterType name="words2" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>1</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words3" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>2</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words4" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>3</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words5" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>4</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words6" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>5</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words7" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>6</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words8" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>7</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words9" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>8</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words11" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>10</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words14" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>13</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words16" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>15</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words17" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>16</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words28" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>27</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words41" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>40</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words57" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>56</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="words257" arrayTypeRef="uint16">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>256</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="mcmd_execution_field" parameterTypeRef="uint16" shortDescription="State of the macrocommand being carried out"/>
      <Parameter name="mpd_relay_contact_ods_status" parameterTypeRef="uint16" shortDescription="Contacts of the MPD's relays, with the state of the ODS"/>
      <Parameter name="direct_voltage_current_status" parameterTypeRef="uint16" shortDescription="Voltage and current flags, read directly"/>
      <Parameter name="idu_status" parameterTypeRef="uint16" shortDescription="State of the IDU; the low byte gives the sweep's direction, 1 for clockwise and 0 for the reverse"/>
      <Parameter name="idu_error_status" parameterTypeRef="uint16" shortDescription="Faults that the IDU reports"/>
      <Parameter name="heater_power_level_relay_status" parameterTypeRef="uint16" shortDescription="Power steps of the heaters, and their relays"/>
      <Parameter name="asu_cmd_status" parameterTypeRef="uint16" shortDescription="What the ASU was told to do"/>
      <Parameter name="asu_direct_status" parameterTypeRef="uint16" shortDescription="State of the ASU, read directly"/>
      <Parameter name="esu_cmd_status" parameterTypeRef="uint16" shortDescription="What the ESU was told to do"/>
      <Parameter name="esu_direct_status" parameterTypeRef="uint16" shortDescription="State of the ESU, read directly"/>
      <Parameter name="spe_config_status" parameterTypeRef="uint32" shortDescription="How the SPE is set up"/>
      <Parameter name="fca_status" parameterTypeRef="words6" shortDescription="State words of the FCA"/>
      <Parameter name="sw_cmcd_status" parameterTypeRef="uint16" shortDescription="State of software commanding"/>
      <Parameter name="dpu_detector_thermistor_1" parameterTypeRef="uint16" shortDescription="Detector temperature by the first thermistor, as a 12-bit count that spans 0 to 337 K"/>
      <Parameter name="dpu_detector_thermistor_2" parameterTypeRef="uint16" shortDescription="Detector temperature by the second thermistor, as a 12-bit count that spans 41 to 91 K"/>
      <Parameter name="latest_scan_gate_start_time" parameterTypeRef="ticks32" shortDescription="When the newest scan gate opened"/>
      <Parameter name="previous_scan_gate_start_time" parameterTypeRef="ticks16" shortDescription="When the scan gate before it opened, in 16 bits"/>
      <Parameter name="end_identifier_1" parameterTypeRef="marker" shortDescription="First marker, always FFFF"/>
      <Parameter name="substeps_heater_mode" parameterTypeRef="uint16" shortDescription="Substeps on the way to heater mode"/>
      <Parameter name="aps_pos_last_scan_gate_start" parameterTypeRef="uint32" shortDescription="Where the APS stood as the last scan gate opened"/>
      <Parameter name="aps_pos_last_scan_gate_stop" parameterTypeRef="uint32" shortDescription="Where the APS stood as the last scan gate closed"/>
      <Parameter name="measured_az_los" parameterTypeRef="angle" shortDescription="Azimuth of the line of sight, as measured"/>
      <Parameter name="measured_el_los" parameterTypeRef="angle" shortDescription="Elevation of the line of sight, as measured"/>
      <Parameter name="low_level_currents" parameterTypeRef="words5" shortDescription="Readings of the small currents"/>
      <Parameter name="ice_box_a_temp_radiator" parameterTypeRef="uint16" shortDescription="Temperature count of the radiator of ICE box A"/>
      <Parameter name="ice_box_b_temp_radiator" parameterTypeRef="uint16" shortDescription="Temperature count of the radiator of ICE box B"/>
      <Parameter name="icu_power_supply_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the ICU's power supply"/>
      <Parameter name="fde_power_supply_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the FDE's power supply, sensor 1"/>
      <Parameter name="fde_power_supply_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the FDE's power supply, sensor 2"/>
      <Parameter name="spe_box_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the SPE's box"/>
      <Parameter name="spe_power_supply_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the SPE's power supply, sensor 1"/>
      <Parameter name="spe_power_supply_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the SPE's power supply, sensor 2"/>
      <Parameter name="paw_box_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the PAW's box"/>
      <Parameter name="mio_base_plate_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the MIO's base plate, sensor 1"/>
      <Parameter name="mio_base_plate_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the MIO's base plate, sensor 2"/>
      <Parameter name="mio_base_plate_temp_3" parameterTypeRef="uint16" shortDescription="Temperature count of the MIO's base plate, sensor 3"/>
      <Parameter name="aft_baffle_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the rear baffle, sensor 1"/>
      <Parameter name="aft_baffle_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the rear baffle, sensor 2"/>
      <Parameter name="side_baffle_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the baffle at the side"/>
      <Parameter name="fps_housing_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the FPS's housing, sensor 1"/>
      <Parameter name="fps_housing_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the FPS's housing, sensor 2"/>
      <Parameter name="asu_housing_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the ASU's housing"/>
      <Parameter name="ope_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the OPE"/>
      <Parameter name="esu_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the ESU"/>
      <Parameter name="not_used_temp_1" parameterTypeRef="uint16" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="not_used_temp_2" parameterTypeRef="uint16" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="telescope_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the telescope"/>
      <Parameter name="ice_box_a_temp_doubler" parameterTypeRef="uint16" shortDescription="Temperature count of the doubler of ICE box A"/>
      <Parameter name="idu_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the IDU's motor for slide 1"/>
      <Parameter name="idu_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the IDU's motor for slide 2"/>
      <Parameter name="idu_temp_3" parameterTypeRef="uint16" shortDescription="Temperature count of the IDU, sensor 3"/>
      <Parameter name="interferometer_souding_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the interferometer's housing, sensor 1"/>
      <Parameter name="interferometer_souding_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the interferometer's housing, sensor 2"/>
      <Parameter name="interferometer_souding_temp_3" parameterTypeRef="uint16" shortDescription="Temperature count of the interferometer's housing, sensor 3"/>
      <Parameter name="fce_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the FCE"/>
      <Parameter name="not_used_temp_3" parameterTypeRef="uint16" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="not_used_temp_4" parameterTypeRef="uint16" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="not_used_temp_5" parameterTypeRef="uint16" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="not_used_temp_6" parameterTypeRef="uint16" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="fcu_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the FCU"/>
      <Parameter name="fca_radiator_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the FCA's radiator"/>
      <Parameter name="olb_box_a_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the OLB, box A"/>
      <Parameter name="old_box_b_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the OLB, box B; an idle laser box must not get too cold"/>
      <Parameter name="mio_if_bracket_temp_1" parameterTypeRef="uint16" shortDescription="Temperature count of the MIO's interface bracket, sensor 1"/>
      <Parameter name="mio_if_bracket_temp_2" parameterTypeRef="uint16" shortDescription="Temperature count of the MIO's interface bracket, sensor 2"/>
      <Parameter name="mio_if_bracket_temp_3" parameterTypeRef="uint16" shortDescription="Temperature count of the MIO's interface bracket, sensor 3"/>
      <Parameter name="mio_radiator_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the MIO's radiator"/>
      <Parameter name="mpd_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the MPD"/>
      <Parameter name="ice_box_b_temp_doubler" parameterTypeRef="uint16" shortDescription="Temperature count of the doubler of ICE box B"/>
      <Parameter name="dbu_temp" parameterTypeRef="uint16" shortDescription="Temperature count of the DBU"/>
      <Parameter name="voltage_channels" parameterTypeRef="words28" shortDescription="Voltage readings, whose format is not published"/>
      <Parameter name="cbb_hk_parameters" parameterTypeRef="words11" shortDescription="The CBB's own temperatures and voltages"/>
      <Parameter name="cbb_prt_readout_1" parameterTypeRef="uint16" shortDescription="Temperature count of the CBB's base, thermometer 1"/>
      <Parameter name="cbb_prt_readout_2" parameterTypeRef="uint16" shortDescription="Temperature count of the CBB's base, thermometer 2"/>
      <Parameter name="end_identifier_2" parameterTypeRef="marker" shortDescription="Second marker, always FFFF"/>
      <Parameter name="spe_mode" parameterTypeRef="uint16" shortDescription="Rate at which the SPE sends"/>
      <Parameter name="spe_clck" parameterTypeRef="uint32" shortDescription="Length of an interferogram in ticks of the SPE's clock"/>
      <Parameter name="last_comm_sait_id" parameterTypeRef="uint16" shortDescription="The SAIT last asked for: elevation in the high byte, azimuth in the low"/>
      <Parameter name="last_comm_no_sweeps" parameterTypeRef="uint16" shortDescription="How many sweeps were last asked for"/>
      <Parameter name="comm_low_fringe_count" parameterTypeRef="uint32" shortDescription="Lower fringe count, as asked for"/>
      <Parameter name="comm_high_fringe_count" parameterTypeRef="uint32" shortDescription="Upper fringe count, as asked for"/>
      <Parameter name="comm_speed_rev_offs_cw" parameterTypeRef="uint16" shortDescription="Offset asked for where the speed reverses to clockwise"/>
      <Parameter name="comm_speed_rev_offs_ccw" parameterTypeRef="uint16" shortDescription="Offset asked for where the speed reverses to counterclockwise"/>
      <Parameter name="comm_static_pos_slide_1" parameterTypeRef="uint16" shortDescription="Resting place asked of slide 1"/>
      <Parameter name="comm_static_pos_slide_2" parameterTypeRef="uint16" shortDescription="Resting place asked of slide 2"/>
      <Parameter name="comm_cross_over_pos" parameterTypeRef="uint16" shortDescription="Place asked for the cross-over"/>
      <Parameter name="last_comm_el_start_angle" parameterTypeRef="angle" shortDescription="Elevation at which a scan was last asked to begin"/>
      <Parameter name="last_comm_az_start_angle" parameterTypeRef="angle" shortDescription="Azimuth at which a scan was last asked to begin"/>
      <Parameter name="obt_start_last_scan_seq" parameterTypeRef="ticks32" shortDescription="On-board time when the last sequence of scans began"/>
      <Parameter name="cbb_prt_readout_3" parameterTypeRef="uint16" shortDescription="Temperature count of the CBB's base, thermometer 3"/>
      <Parameter name="cbb_prt_readout_4" parameterTypeRef="uint16" shortDescription="Temperature count of the CBB's base, thermometer 4"/>
      <Parameter name="cbb_prt_readout_5" parameterTypeRef="uint16" shortDescription="Temperature count of the CBB's base, thermometer 5"/>
      <Parameter name="cbb_cal_param_high_res" parameterTypeRef="words5" shortDescription="High-resistance figures for calibrating the CBB"/>
      <Parameter name="cbb_cal_param_low_res" parameterTypeRef="words5" shortDescription="Low-resistance figures for calibrating the CBB"/>
      <Parameter name="rem_thermistor_channels" parameterTypeRef="words14" shortDescription="The other thermistors"/>
      <Parameter name="rem_voltage_channels" parameterTypeRef="words8" shortDescription="The other voltages"/>
      <Parameter name="rem_lowlevel_voltage_channels" parameterTypeRef="words7" shortDescription="The other small voltages"/>
      <Parameter name="spe_status" parameterTypeRef="words41" shortDescription="State words of the SPE"/>
      <Parameter name="comm_redun_config" parameterTypeRef="words5" shortDescription="Which redundant units were asked for"/>
      <Parameter name="paw_comm_gain_bias_tables" parameterTypeRef="words17" shortDescription="Gains and biases asked of the PAW"/>
      <Parameter name="spe_chan_delays" parameterTypeRef="words4" shortDescription="Delay of the SPE's channels"/>
      <Parameter name="spe_band_mapping" parameterTypeRef="words3" shortDescription="How the SPE assigns its bands"/>
      <Parameter name="spe_band_filter_sets" parameterTypeRef="words2" shortDescription="Filters that the SPE uses for its bands"/>
      <Parameter name="spe_decim_factors" parameterTypeRef="words7" shortDescription="How far the SPE decimates"/>
      <Parameter name="spe_timeout" parameterTypeRef="words3" shortDescription="Time limits in the SPE"/>
      <Parameter name="asu_self_test_res" parameterTypeRef="words2" shortDescription="Outcome of the ASU's test of itself"/>
      <Parameter name="esu_self_test_res" parameterTypeRef="words2" shortDescription="Outcome of the ESU's test of itself"/>
      <Parameter name="fca_status_and_monitoring" parameterTypeRef="words57" shortDescription="State and monitor words of the FCA"/>
      <Parameter name="prev_scan_gate_start_time" parameterTypeRef="uint32" shortDescription="When the scan gate before the newest opened, in 32 bits"/>
      <Parameter name="ice_instr_mode_act" parameterTypeRef="uint16" shortDescription="What the instrument is doing, according to the ICE"/>
      <Parameter name="not_used_1" parameterTypeRef="uint16" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="idx_el_start_angle_corr" parameterTypeRef="uint16" shortDescription="Row of the table that corrects the starting elevation"/>
      <Parameter name="idx_az_start_angle_corr" parameterTypeRef="uint16" shortDescription="Row of the table that corrects the starting azimuth"/>
      <Parameter name="not_used_2" parameterTypeRef="words5" shortDescription="Spare">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
      <Parameter name="asu_esu_pos_data" parameterTypeRef="words257" shortDescription="Positions that the ASU and ESU measured"/>
      <Parameter name="spe_operating_mode" parameterTypeRef="uint16" shortDescription="Mode in which the SPE is working"/>
      <Parameter name="timeout_settings" parameterTypeRef="words3" shortDescription="Time limits in force"/>
      <Parameter name="filter_set_ident" parameterTypeRef="uint16" shortDescription="Which sets of filters are in use"/>
      <Parameter name="filter_template_identifiers" parameterTypeRef="uint32" shortDescription="Which filter templates are in use"/>
      <Parameter name="band_mapping_config" parameterTypeRef="words3" shortDescription="Assignment of bands in force"/>
      <Parameter name="channel_delay_settings" parameterTypeRef="words8" shortDescription="Delays in force for the channels"/>
      <Parameter name="num_sampl_igm" parameterTypeRef="uint32" shortDescription="How many samples the interferogram has"/>
      <Parameter name="volt_monitor" parameterTypeRef="words9" shortDescription="Monitored voltages"/>
      <Parameter name="asp_temp_mon" parameterTypeRef="words4" shortDescription="Monitored temperatures of the ASP"/>
      <Parameter name="chan_stat" parameterTypeRef="words16" shortDescription="Statistics for the channels"/>
      <Parameter name="dsp_control_register_status" parameterTypeRef="words4" shortDescription="Contents of the DSP's control registers"/>
      <Parameter name="dsp_status_register_status" parameterTypeRef="words4" shortDescription="Contents of the DSP's status registers"/>
      <Parameter name="dec_factors" parameterTypeRef="words8" shortDescription="Decimation in force"/>
      <Parameter name="act_op_config_reg_stat" parameterTypeRef="words17" shortDescription="Contents of the active OP configuration registers"/>
      <Parameter name="self_test_conf" parameterTypeRef="words6" shortDescription="How the self-test is set up"/>
      <Parameter name="sbit_edac_stats" parameterTypeRef="uint16" shortDescription="Tally of one-bit errors that the EDAC found"/>
      <Parameter name="last_sbit_edac_fault_addr" parameterTypeRef="uint16" shortDescription="Where the EDAC last found a one-bit error"/>
      <Parameter name="asp_latchup_err_flags" parameterTypeRef="uint16" shortDescription="Bits that report latch-ups in the ASP"/>
      <Parameter name="warn_flags" parameterTypeRef="uint16" shortDescription="Bits that report warnings"/>
      <Parameter name="err_flags" parameterTypeRef="uint16" shortDescription="Bits that report errors"/>
      <Parameter name="not_used_3" parameterTypeRef="words7" shortDescription="Spare, normally zero">
        <AncillaryDataSet><AncillaryData name="hidden">true</AncillaryData></AncillaryDataSet>
      </Parameter>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="aux" shortDescription="The instrument's state, in a record with no header">
        <EntryList>
          <ParameterRefEntry parameterRef="mcmd_execution_field"/>
          <ParameterRefEntry parameterRef="mpd_relay_contact_ods_status"/>
          <ParameterRefEntry parameterRef="direct_voltage_current_status"/>
          <ParameterRefEntry parameterRef="idu_status"/>
          <ParameterRefEntry parameterRef="idu_error_status"/>
          <ParameterRefEntry parameterRef="heater_power_level_relay_status"/>
          <ParameterRefEntry parameterRef="asu_cmd_status"/>
          <ParameterRefEntry parameterRef="asu_direct_status"/>
          <ParameterRefEntry parameterRef="esu_cmd_status"/>
          <ParameterRefEntry parameterRef="esu_direct_status"/>
          <ParameterRefEntry parameterRef="spe_config_status"/>
          <ParameterRefEntry parameterRef="fca_status"/>
          <ParameterRefEntry parameterRef="sw_cmcd_status"/>
          <ParameterRefEntry parameterRef="dpu_detector_thermistor_1"/>
          <ParameterRefEntry parameterRef="dpu_detector_thermistor_2"/>
          <ParameterRefEntry parameterRef="latest_scan_gate_start_time"/>
          <ParameterRefEntry parameterRef="previous_scan_gate_start_time"/>
          <ParameterRefEntry parameterRef="end_identifier_1"/>
          <ParameterRefEntry parameterRef="substeps_heater_mode"/>
          <ParameterRefEntry parameterRef="aps_pos_last_scan_gate_start"/>
          <ParameterRefEntry parameterRef="aps_pos_last_scan_gate_stop"/>
          <ParameterRefEntry parameterRef="measured_az_los"/>
          <ParameterRefEntry parameterRef="measured_el_los"/>
          <ParameterRefEntry parameterRef="low_level_currents"/>
          <ParameterRefEntry parameterRef="ice_box_a_temp_radiator"/>
          <ParameterRefEntry parameterRef="ice_box_b_temp_radiator"/>
          <ParameterRefEntry parameterRef="icu_power_supply_temp"/>
          <ParameterRefEntry parameterRef="fde_power_supply_temp_1"/>
          <ParameterRefEntry parameterRef="fde_power_supply_temp_2"/>
          <ParameterRefEntry parameterRef="spe_box_temp"/>
          <ParameterRefEntry parameterRef="spe_power_supply_temp_1"/>
          <ParameterRefEntry parameterRef="spe_power_supply_temp_2"/>
          <ParameterRefEntry parameterRef="paw_box_temp"/>
          <ParameterRefEntry parameterRef="mio_base_plate_temp_1"/>
          <ParameterRefEntry parameterRef="mio_base_plate_temp_2"/>
          <ParameterRefEntry parameterRef="mio_base_plate_temp_3"/>
          <ParameterRefEntry parameterRef="aft_baffle_temp_1"/>
          <ParameterRefEntry parameterRef="aft_baffle_temp_2"/>
          <ParameterRefEntry parameterRef="side_baffle_temp"/>
          <ParameterRefEntry parameterRef="fps_housing_temp_1"/>
          <ParameterRefEntry parameterRef="fps_housing_temp_2"/>
          <ParameterRefEntry parameterRef="asu_housing_temp_1"/>
          <ParameterRefEntry parameterRef="ope_temp"/>
          <ParameterRefEntry parameterRef="esu_temp_1"/>
          <ParameterRefEntry parameterRef="not_used_temp_1"/>
          <ParameterRefEntry parameterRef="not_used_temp_2"/>
          <ParameterRefEntry parameterRef="telescope_temp"/>
          <ParameterRefEntry parameterRef="ice_box_a_temp_doubler"/>
          <ParameterRefEntry parameterRef="idu_temp_1"/>
          <ParameterRefEntry parameterRef="idu_temp_2"/>
          <ParameterRefEntry parameterRef="idu_temp_3"/>
          <ParameterRefEntry parameterRef="interferometer_souding_temp_1"/>
          <ParameterRefEntry parameterRef="interferometer_souding_temp_2"/>
          <ParameterRefEntry parameterRef="interferometer_souding_temp_3"/>
          <ParameterRefEntry parameterRef="fce_temp"/>
          <ParameterRefEntry parameterRef="not_used_temp_3"/>
          <ParameterRefEntry parameterRef="not_used_temp_4"/>
          <ParameterRefEntry parameterRef="not_used_temp_5"/>
          <ParameterRefEntry parameterRef="not_used_temp_6"/>
          <ParameterRefEntry parameterRef="fcu_temp"/>
          <ParameterRefEntry parameterRef="fca_radiator_temp"/>
          <ParameterRefEntry parameterRef="olb_box_a_temp"/>
          <ParameterRefEntry parameterRef="old_box_b_temp"/>
          <ParameterRefEntry parameterRef="mio_if_bracket_temp_1"/>
          <ParameterRefEntry parameterRef="mio_if_bracket_temp_2"/>
          <ParameterRefEntry parameterRef="mio_if_bracket_temp_3"/>
          <ParameterRefEntry parameterRef="mio_radiator_temp"/>
          <ParameterRefEntry parameterRef="mpd_temp"/>
          <ParameterRefEntry parameterRef="ice_box_b_temp_doubler"/>
          <ParameterRefEntry parameterRef="dbu_temp"/>
          <ParameterRefEntry parameterRef="voltage_channels"/>
          <ParameterRefEntry parameterRef="cbb_hk_parameters"/>
          <ParameterRefEntry parameterRef="cbb_prt_readout_1"/>
          <ParameterRefEntry parameterRef="cbb_prt_readout_2"/>
          <ParameterRefEntry parameterRef="end_identifier_2"/>
          <ParameterRefEntry parameterRef="spe_mode"/>
          <ParameterRefEntry parameterRef="spe_clck"/>
          <ParameterRefEntry parameterRef="last_comm_sait_id"/>
          <ParameterRefEntry parameterRef="last_comm_no_sweeps"/>
          <ParameterRefEntry parameterRef="comm_low_fringe_count"/>
          <ParameterRefEntry parameterRef="comm_high_fringe_count"/>
          <ParameterRefEntry parameterRef="comm_speed_rev_offs_cw"/>
          <ParameterRefEntry parameterRef="comm_speed_rev_offs_ccw"/>
          <ParameterRefEntry parameterRef="comm_static_pos_slide_1"/>
          <ParameterRefEntry parameterRef="comm_static_pos_slide_2"/>
          <ParameterRefEntry parameterRef="comm_cross_over_pos"/>
          <ParameterRefEntry parameterRef="last_comm_el_start_angle"/>
          <ParameterRefEntry parameterRef="last_comm_az_start_angle"/>
          <ParameterRefEntry parameterRef="obt_start_last_scan_seq"/>
          <ParameterRefEntry parameterRef="cbb_prt_readout_3"/>
          <ParameterRefEntry parameterRef="cbb_prt_readout_4"/>
          <ParameterRefEntry parameterRef="cbb_prt_readout_5"/>
          <ParameterRefEntry parameterRef="cbb_cal_param_high_res"/>
          <ParameterRefEntry parameterRef="cbb_cal_param_low_res"/>
          <ParameterRefEntry parameterRef="rem_thermistor_channels"/>
          <ParameterRefEntry parameterRef="rem_voltage_channels"/>
          <ParameterRefEntry parameterRef="rem_lowlevel_voltage_channels"/>
          <ParameterRefEntry parameterRef="spe_status"/>
          <ParameterRefEntry parameterRef="comm_redun_config"/>
          <ParameterRefEntry parameterRef="paw_comm_gain_bias_tables"/>
          <ParameterRefEntry parameterRef="spe_chan_delays"/>
          <ParameterRefEntry parameterRef="spe_band_mapping"/>
          <ParameterRefEntry parameterRef="spe_band_filter_sets"/>
          <ParameterRefEntry parameterRef="spe_decim_factors"/>
          <ParameterRefEntry parameterRef="spe_timeout"/>
          <ParameterRefEntry parameterRef="asu_self_test_res"/>
          <ParameterRefEntry parameterRef="esu_self_test_res"/>
          <ParameterRefEntry parameterRef="fca_status_and_monitoring"/>
          <ParameterRefEntry parameterRef="prev_scan_gate_start_time"/>
          <ParameterRefEntry parameterRef="ice_instr_mode_act"/>
          <ParameterRefEntry parameterRef="not_used_1"/>
          <ParameterRefEntry parameterRef="idx_el_start_angle_corr"/>
          <ParameterRefEntry parameterRef="idx_az_start_angle_corr"/>
          <ParameterRefEntry parameterRef="not_used_2"/>
          <ParameterRefEntry parameterRef="asu_esu_pos_data"/>
          <ParameterRefEntry parameterRef="spe_operating_mode"/>
          <ParameterRefEntry parameterRef="timeout_settings"/>
          <ParameterRefEntry parameterRef="filter_set_ident"/>
          <ParameterRefEntry parameterRef="filter_template_identifiers"/>
          <ParameterRefEntry parameterRef="band_mapping_config"/>
          <ParameterRefEntry parameterRef="channel_delay_settings"/>
          <ParameterRefEntry parameterRef="num_sampl_igm"/>
          <ParameterRefEntry parameterRef="volt_monitor"/>
          <ParameterRefEntry parameterRef="asp_temp_mon"/>
          <ParameterRefEntry parameterRef="chan_stat"/>
          <ParameterRefEntry parameterRef="dsp_control_register_status"/>
          <ParameterRefEntry parameterRef="dsp_status_register_status"/>
          <ParameterRefEntry parameterRef="dec_factors"/>
          <ParameterRefEntry parameterRef="act_op_config_reg_stat"/>
          <ParameterRefEntry parameterRef="self_test_conf"/>
          <ParameterRefEntry parameterRef="sbit_edac_stats"/>
          <ParameterRefEntry parameterRef="last_sbit_edac_fault_addr"/>
          <ParameterRefEntry parameterRef="asp_latchup_err_flags"/>
          <ParameterRefEntry parameterRef="warn_flags"/>
          <ParameterRefEntry parameterRef="err_flags"/>
          <ParameterRefEntry parameterRef="not_used_3"/>
        </EntryList>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
</SpaceSystem>
