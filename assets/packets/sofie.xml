<?xml version="1.0" encoding="UTF-8"?>
<!--
  SOFIE, the Solar Occultation For Ice Experiment on NASA's AIM satellite.
  Layouts, conversions and limits are facts from Space Dynamics Laboratory's
  handbook SDL/05-936, revision A. docs/reference/sofie.md gives the rule for names, and
  the reading taken wherever the handbook is unclear.
-->
<SpaceSystem name="sofie" shortDescription="A solar occultation radiometer with 16 bands" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="uint1" signed="false"><IntegerDataEncoding sizeInBits="1"/></IntegerParameterType>
      <IntegerParameterType name="uint2" signed="false"><IntegerDataEncoding sizeInBits="2"/></IntegerParameterType>
      <IntegerParameterType name="uint3" signed="false"><IntegerDataEncoding sizeInBits="3"/></IntegerParameterType>
      <IntegerParameterType name="uint4" signed="false"><IntegerDataEncoding sizeInBits="4"/></IntegerParameterType>
      <IntegerParameterType name="uint6" signed="false"><IntegerDataEncoding sizeInBits="6"/></IntegerParameterType>
      <IntegerParameterType name="uint11" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="uint12" signed="false"><IntegerDataEncoding sizeInBits="12"/></IntegerParameterType>
      <IntegerParameterType name="uint14" signed="false"><IntegerDataEncoding sizeInBits="14"/></IntegerParameterType>
      <IntegerParameterType name="uint16" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <IntegerParameterType name="int16" signed="true"><IntegerDataEncoding sizeInBits="16" encoding="twosComplement"/></IntegerParameterType>
      <IntegerParameterType name="uint32" signed="false"><IntegerDataEncoding sizeInBits="32"/></IntegerParameterType>
      <IntegerParameterType name="clock_type" signed="false"><UnitSet><Unit>s</Unit></UnitSet><IntegerDataEncoding sizeInBits="32"/></IntegerParameterType>
      <FloatParameterType name="cool_detector_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="30.8576354980469"/><Term exponent="1" coefficient="-0.00627892790362239"/>
          <Term exponent="2" coefficient="2.13014956784718e-07"/><Term exponent="3" coefficient="-3.79525534263681e-12"/>
          <Term exponent="4" coefficient="3.65373352800757e-17"/><Term exponent="5" coefficient="-1.91917501523053e-22"/>
          <Term exponent="6" coefficient="5.17010452818661e-28"/><Term exponent="7" coefficient="-5.58394209033898e-34"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-46" maxInclusive="45"/><CriticalRange minInclusive="-50" maxInclusive="50"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="cold_detector_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="30.8576354980469"/><Term exponent="1" coefficient="-0.0217878799885511"/>
          <Term exponent="2" coefficient="2.56489192906884e-06"/><Term exponent="3" coefficient="-1.58573071340484e-10"/>
          <Term exponent="4" coefficient="5.29730254751398e-15"/><Term exponent="5" coefficient="-9.65521529370664e-20"/>
          <Term exponent="6" coefficient="9.02560216351421e-25"/><Term exponent="7" coefficient="-3.38257320358722e-30"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-71" maxInclusive="45"/><CriticalRange minInclusive="-75" maxInclusive="50"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="cold_reference_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-207" maxInclusive="-203"/><CriticalRange minInclusive="-209" maxInclusive="-201"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="warm_reference_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="95" maxInclusive="98"/><CriticalRange minInclusive="93" maxInclusive="100"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="optics_temperature_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-60" maxInclusive="45"/><CriticalRange minInclusive="-65" maxInclusive="50"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="volts_p12v_inst_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.000459594739368185"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="11.6" maxInclusive="12.4"/><CriticalRange minInclusive="11.3" maxInclusive="12.7"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="volts_p5v_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.00018310546875"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="4.8" maxInclusive="5.2"/><CriticalRange minInclusive="4.6" maxInclusive="5.4"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="volts_p12v_sm_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.000459594739368185"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="11.4" maxInclusive="12.6"/><CriticalRange minInclusive="11.1" maxInclusive="12.9"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="volts_p3_3v_tec2_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.00018310546875"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="3.1" maxInclusive="3.5"/><CriticalRange minInclusive="3" maxInclusive="3.6"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="radiator_temperature_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-90" maxInclusive="55"/><CriticalRange minInclusive="-95" maxInclusive="60"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="sun_sensor_temperature_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-39" maxInclusive="45"/><CriticalRange minInclusive="-42" maxInclusive="50"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="volts_m12v_inst_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.000459594739368185"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-12.4" maxInclusive="-11.6"/><CriticalRange minInclusive="-12.7" maxInclusive="-11.3"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="volts_m12v_sm_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.000459594739368185"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-12.6" maxInclusive="-11.4"/><CriticalRange minInclusive="-12.9" maxInclusive="-11.1"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="volts_p2_5v_fpga_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.00018310546875"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="2.4" maxInclusive="2.6"/><CriticalRange minInclusive="2.3" maxInclusive="2.7"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="temperature_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
      </FloatParameterType>
      <FloatParameterType name="curr_p12v_inst_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="0.0547322258353233"/><Term exponent="1" coefficient="8.7648855696898e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="0.2" maxInclusive="1.6"/><CriticalRange minInclusive="0.01" maxInclusive="2"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="curr_p5v_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="0.0566778220236301"/><Term exponent="1" coefficient="0.000220433706999756"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="0.5" maxInclusive="2.3"/><CriticalRange minInclusive="0.01" maxInclusive="3"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="curr_p12v_sm_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-0.264408826828003"/><Term exponent="1" coefficient="8.80678053363226e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-0.2" maxInclusive="2.3"/><CriticalRange minInclusive="-0.3" maxInclusive="3"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="curr_p3_3v_tec2_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="0.124094091355801"/><Term exponent="1" coefficient="0.000220433706999756"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-0.3" maxInclusive="5.5"/><CriticalRange minInclusive="-0.4" maxInclusive="6"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="curr_m12v_inst_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-0.0201991219073534"/><Term exponent="1" coefficient="8.75608384376392e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="0.15" maxInclusive="1.6"/><CriticalRange minInclusive="0.01" maxInclusive="2"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="curr_p3_3v_tec_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-0.0201891679316759"/><Term exponent="1" coefficient="0.000219782828935422"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-0.3" maxInclusive="5.5"/><CriticalRange minInclusive="-0.4" maxInclusive="6"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="curr_m12v_sm_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-0.00199762871488929"/><Term exponent="1" coefficient="8.40755456010811e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-0.2" maxInclusive="2"/><CriticalRange minInclusive="-0.3" maxInclusive="3"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="curr_p2_5v_fpga_type" sizeInBits="64">
        <UnitSet><Unit>A</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-0.00287073175422847"/><Term exponent="1" coefficient="1.11649678729009e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="0.05" maxInclusive="0.3"/><CriticalRange minInclusive="0.01" maxInclusive="0.4"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="board_temperature_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-45" maxInclusive="70"/><CriticalRange minInclusive="-50" maxInclusive="75"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="box_temperature_type" sizeInBits="64">
        <UnitSet><Unit>degC</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="0" coefficient="-256.033325195312"/><Term exponent="1" coefficient="0.0117182433605194"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-45" maxInclusive="65"/><CriticalRange minInclusive="-50" maxInclusive="70"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="chop_health_rt_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="4.57763671875e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="0.0001" maxInclusive="0.01"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="chop_health_left_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="4.57763671875e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="0.2" maxInclusive="0.5"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="reference_voltage_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="0.00011444091796875"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="2.4" maxInclusive="2.6"/><CriticalRange minInclusive="2.3" maxInclusive="2.7"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <FloatParameterType name="signal_type" sizeInBits="64">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement"><DefaultCalibrator><PolynomialCalibrator>
          <Term exponent="1" coefficient="9.15527270990424e-05"/>
        </PolynomialCalibrator></DefaultCalibrator></IntegerDataEncoding>
      </FloatParameterType>
      <EnumeratedParameterType name="sequence_type">
        <IntegerDataEncoding sizeInBits="4"/>
        <EnumerationList>
          <Enumeration value="0" label="INIT"/><Enumeration value="1" label="POLLING"/><Enumeration value="2" label="LOAD"/>
          <Enumeration value="4" label="TEST1"/><Enumeration value="8" label="TEST2"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="cdh_mode_type">
        <IntegerDataEncoding sizeInBits="4"/>
        <EnumerationList>
          <Enumeration value="1" label="SAFE"/><Enumeration value="2" label="STANDBY"/><Enumeration value="4" label="SCIENCE"/>
          <Enumeration value="12" label="SCIENCEDATA"/>
        </EnumerationList>
        <DefaultAlarm><EnumerationAlarmList><EnumerationAlarm enumerationLabel="SAFE" alarmLevel="warning"/></EnumerationAlarmList></DefaultAlarm>
      </EnumeratedParameterType>
      <EnumeratedParameterType name="ssb_mode_type">
        <IntegerDataEncoding sizeInBits="4"/>
        <EnumerationList>
          <Enumeration value="1" label="SAFE"/><Enumeration value="2" label="STANDBY"/><Enumeration value="4" label="SCIENCE"/>
          <Enumeration value="8" label="QUIET"/>
        </EnumerationList>
        <DefaultAlarm><EnumerationAlarmList><EnumerationAlarm enumerationLabel="SAFE" alarmLevel="warning"/></EnumerationAlarmList></DefaultAlarm>
      </EnumeratedParameterType>
      <IntegerParameterType name="faults_type" signed="false">
        <IntegerDataEncoding sizeInBits="32"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minExclusive="-1" maxExclusive="1"/><CriticalRange minExclusive="-1" maxExclusive="1"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="lesser_faults_type" signed="false">
        <IntegerDataEncoding sizeInBits="32"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minExclusive="-1" maxExclusive="1"/><CriticalRange minExclusive="-2" maxExclusive="2"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <BinaryParameterType name="free_form_space_type"><BinaryDataEncoding><SizeInBits><FixedValue>3488</FixedValue></SizeInBits></BinaryDataEncoding></BinaryParameterType>
      <StringParameterType name="pkt_filler_type"><StringDataEncoding><SizeInBits><Fixed><FixedValue>7568</FixedValue></Fixed></SizeInBits></StringDataEncoding></StringParameterType>
      <BinaryParameterType name="data_space_type"><BinaryDataEncoding><SizeInBits><FixedValue>7504</FixedValue></SizeInBits></BinaryDataEncoding></BinaryParameterType>
      <IntegerParameterType name="phase_322_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="312" maxInclusive="332"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_323_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="313" maxInclusive="333"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_324_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="314" maxInclusive="334"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_325_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="315" maxInclusive="335"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_326_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="316" maxInclusive="336"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_327_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="317" maxInclusive="337"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_328_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="318" maxInclusive="338"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_334_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="324" maxInclusive="344"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_410_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="400" maxInclusive="420"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_411_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="401" maxInclusive="421"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_412_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="402" maxInclusive="422"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_413_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="403" maxInclusive="423"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_414_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="404" maxInclusive="424"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_415_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="405" maxInclusive="425"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_418_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="408" maxInclusive="428"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_423_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="413" maxInclusive="433"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="phase_426_type" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="416" maxInclusive="436"/><CriticalRange minInclusive="-65535" maxInclusive="65535"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <!-- Every packet -->
      <Parameter name="packet_version" parameterTypeRef="uint3" shortDescription="CCSDS version, always 0"/>
      <Parameter name="packet_type" parameterTypeRef="uint1" shortDescription="0 marks telemetry"/>
      <Parameter name="packet_has_time" parameterTypeRef="uint1" shortDescription="1 when a time follows the primary header"/>
      <Parameter name="packet_apid" parameterTypeRef="uint11" shortDescription="Which of the six packets this is"/>
      <Parameter name="packet_flags" parameterTypeRef="uint2" shortDescription="3 for a packet that stands alone"/>
      <Parameter name="packet_count" parameterTypeRef="uint14" shortDescription="Counts the packets of one APID"/>
      <Parameter name="packet_length" parameterTypeRef="uint16" shortDescription="Size in bytes, less 7"/>
      <Parameter name="packet_seconds" parameterTypeRef="clock_type" shortDescription="The instrument's clock when it made the packet"/>
      <Parameter name="packet_subseconds" parameterTypeRef="uint32" shortDescription="Fraction of that second, in units of 2^-32"/>
      <!-- hk -->
      <Parameter name="chop_health_left" parameterTypeRef="chop_health_left_type" shortDescription="Monitor on the chopper's left side"/>
      <Parameter name="chop_health_rt" parameterTypeRef="chop_health_rt_type" shortDescription="Monitor on the chopper's right side"/>
      <Parameter name="curr_m12v_inst" parameterTypeRef="curr_m12v_inst_type" shortDescription="Load on the instrument's -12 V rail"/>
      <Parameter name="curr_m12v_sm" parameterTypeRef="curr_m12v_sm_type" shortDescription="Load on the mirror's -12 V rail"/>
      <Parameter name="curr_p2_5v_fpga" parameterTypeRef="curr_p2_5v_fpga_type" shortDescription="Load on the gate arrays' 2.5 V rail"/>
      <Parameter name="curr_p3_3v_tec" parameterTypeRef="curr_p3_3v_tec_type" shortDescription="Load on the coolers' first 3.3 V rail"/>
      <Parameter name="curr_p3_3v_tec2" parameterTypeRef="curr_p3_3v_tec2_type" shortDescription="Load on the coolers' second 3.3 V rail"/>
      <Parameter name="curr_p5v" parameterTypeRef="curr_p5v_type" shortDescription="Load on the 5 V rail"/>
      <Parameter name="curr_p12v_inst" parameterTypeRef="curr_p12v_inst_type" shortDescription="Load on the instrument's +12 V rail"/>
      <Parameter name="curr_p12v_sm" parameterTypeRef="curr_p12v_sm_type" shortDescription="Load on the mirror's +12 V rail"/>
      <Parameter name="detector_temp_1" parameterTypeRef="cool_detector_type" shortDescription="How warm band 1's detector is"/>
      <Parameter name="detector_temp_2" parameterTypeRef="cool_detector_type" shortDescription="How warm band 2's detector is"/>
      <Parameter name="detector_temp_3" parameterTypeRef="cool_detector_type" shortDescription="How warm band 3's detector is"/>
      <Parameter name="detector_temp_4" parameterTypeRef="cool_detector_type" shortDescription="How warm band 4's detector is"/>
      <Parameter name="detector_temp_5" parameterTypeRef="cool_detector_type" shortDescription="How warm band 5's detector is"/>
      <Parameter name="detector_temp_6" parameterTypeRef="cool_detector_type" shortDescription="How warm band 6's detector is"/>
      <Parameter name="detector_temp_7" parameterTypeRef="cool_detector_type" shortDescription="How warm band 7's detector is"/>
      <Parameter name="detector_temp_8" parameterTypeRef="cool_detector_type" shortDescription="How warm band 8's detector is"/>
      <Parameter name="detector_temp_9" parameterTypeRef="cool_detector_type" shortDescription="How warm band 9's detector is"/>
      <Parameter name="detector_temp_10" parameterTypeRef="cool_detector_type" shortDescription="How warm band 10's detector is"/>
      <Parameter name="detector_temp_11" parameterTypeRef="cool_detector_type" shortDescription="How warm band 11's detector is"/>
      <Parameter name="detector_temp_12" parameterTypeRef="cool_detector_type" shortDescription="How warm band 12's detector is"/>
      <Parameter name="detector_temp_13" parameterTypeRef="cold_detector_type" shortDescription="How warm band 13's detector is"/>
      <Parameter name="detector_temp_14" parameterTypeRef="cold_detector_type" shortDescription="How warm band 14's detector is"/>
      <Parameter name="detector_temp_15" parameterTypeRef="cold_detector_type" shortDescription="How warm band 15's detector is"/>
      <Parameter name="detector_temp_16" parameterTypeRef="cold_detector_type" shortDescription="How warm band 16's detector is"/>
      <Parameter name="hk_checksum" parameterTypeRef="uint16" shortDescription="Check word of the housekeeping packet"/>
      <Parameter name="prt_volt_ref_1" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 1 for the platinum thermometers"/>
      <Parameter name="prt_volt_ref_2" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 2 for the platinum thermometers"/>
      <Parameter name="prt_volt_ref_3" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 3 for the platinum thermometers"/>
      <Parameter name="prt_volt_ref_4" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 4 for the platinum thermometers"/>
      <Parameter name="ref_res_200_ch1" parameterTypeRef="cold_reference_type" shortDescription="Cold check of thermometer circuit 1, from a fixed 200 ohms"/>
      <Parameter name="ref_res_200_ch2" parameterTypeRef="cold_reference_type" shortDescription="Cold check of thermometer circuit 2, from a fixed 200 ohms"/>
      <Parameter name="ref_res_200_ch3" parameterTypeRef="cold_reference_type" shortDescription="Cold check of thermometer circuit 3, from a fixed 200 ohms"/>
      <Parameter name="ref_res_200_ch4" parameterTypeRef="cold_reference_type" shortDescription="Cold check of thermometer circuit 4, from a fixed 200 ohms"/>
      <Parameter name="ref_res_1380_ch1" parameterTypeRef="warm_reference_type" shortDescription="Warm check of thermometer circuit 1, from a fixed 1,380 ohms"/>
      <Parameter name="ref_res_1380_ch2" parameterTypeRef="warm_reference_type" shortDescription="Warm check of thermometer circuit 2, from a fixed 1,380 ohms"/>
      <Parameter name="ref_res_1380_ch3" parameterTypeRef="warm_reference_type" shortDescription="Warm check of thermometer circuit 3, from a fixed 1,380 ohms"/>
      <Parameter name="ref_res_1380_ch4" parameterTypeRef="warm_reference_type" shortDescription="Warm check of thermometer circuit 4, from a fixed 1,380 ohms"/>
      <Parameter name="tec_volt_ref_1" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 1 for the coolers"/>
      <Parameter name="tec_volt_ref_2" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 2 for the coolers"/>
      <Parameter name="tec_volt_ref_3" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 3 for the coolers"/>
      <Parameter name="tec_volt_ref_4" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 4 for the coolers"/>
      <Parameter name="tec_volt_ref_5" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 5 for the coolers"/>
      <Parameter name="tec_volt_ref_6" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 6 for the coolers"/>
      <Parameter name="tec_volt_ref_7" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 7 for the coolers"/>
      <Parameter name="tec_volt_ref_8" parameterTypeRef="reference_voltage_type" shortDescription="Standard voltage 8 for the coolers"/>
      <Parameter name="temp_aft_optic1" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the rear bench, place 1"/>
      <Parameter name="temp_aft_optic2" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the rear bench, place 2"/>
      <Parameter name="temp_aft_optic3" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the rear bench, place 3"/>
      <Parameter name="temp_apt_housing" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the top of the mirror's housing"/>
      <Parameter name="temp_base_deck" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the deck"/>
      <Parameter name="temp_cable_blkhd" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the bulkhead for the upper cables"/>
      <Parameter name="temp_cdh_pcb" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the control board"/>
      <Parameter name="temp_chop_pcb" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the chopper's board"/>
      <Parameter name="temp_cover_hinge" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the cover's frame"/>
      <Parameter name="temp_csm_bmsplit" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the beam splitters"/>
      <Parameter name="temp_datacq_pcb1" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the sampling board, number 1"/>
      <Parameter name="temp_datacq_pcb2" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the sampling board, number 2"/>
      <Parameter name="temp_ebox_base1" parameterTypeRef="box_temperature_type" shortDescription="Thermometer on the electronics' floor, place 1"/>
      <Parameter name="temp_ebox_base2" parameterTypeRef="box_temperature_type" shortDescription="Thermometer on the electronics' floor, place 2"/>
      <Parameter name="temp_far_optics" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the far end of the band-separating optics"/>
      <Parameter name="temp_fore_optic1" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the front bench, place 1"/>
      <Parameter name="temp_fore_optic2" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the front bench, place 2"/>
      <Parameter name="temp_fore_optic3" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the Blueline electronics"/>
      <Parameter name="temp_mid_optics" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the middle of the optics"/>
      <Parameter name="temp_near_optics" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the near end of the band-separating optics"/>
      <Parameter name="temp_ohb_1_3" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 1 and 3 share"/>
      <Parameter name="temp_ohb_2_4" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 2 and 4 share"/>
      <Parameter name="temp_ohb_5_7" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 5 and 7 share"/>
      <Parameter name="temp_ohb_6_8" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 6 and 8 share"/>
      <Parameter name="temp_ohb_9_11" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 9 and 11 share"/>
      <Parameter name="temp_ohb_10_12" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 10 and 12 share"/>
      <Parameter name="temp_ohb_13_15" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 13 and 15 share"/>
      <Parameter name="temp_ohb_14_16" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the case that bands 14 and 16 share"/>
      <Parameter name="temp_pin_puller" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the cover's latch"/>
      <Parameter name="temp_rad_center" parameterTypeRef="radiator_temperature_type" shortDescription="Thermometer on the middle of the radiator"/>
      <Parameter name="temp_rad_top" parameterTypeRef="radiator_temperature_type" shortDescription="Thermometer on the top of the radiator"/>
      <Parameter name="temp_sigcon_tec1" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the amplifier and cooler board, number 1"/>
      <Parameter name="temp_sigcon_tec2" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the amplifier and cooler board, number 2"/>
      <Parameter name="temp_sigcon_tec3" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the amplifier and cooler board, number 3"/>
      <Parameter name="temp_sigcon_tec4" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the amplifier and cooler board, number 4"/>
      <Parameter name="temp_spare_38" parameterTypeRef="temperature_type" shortDescription="Thermometer on the spare input"/>
      <Parameter name="temp_ss_module" parameterTypeRef="sun_sensor_temperature_type" shortDescription="Thermometer on the Sun sensor"/>
      <Parameter name="temp_ss_pcb" parameterTypeRef="sun_sensor_temperature_type" shortDescription="Thermometer on the Sun sensor's circuit board"/>
      <Parameter name="temp_ssg_pcb" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the mirror's amplifier"/>
      <Parameter name="temp_ssg_servo" parameterTypeRef="board_temperature_type" shortDescription="Thermometer on the mirror's servo board"/>
      <Parameter name="temp_steer_base" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the mirror's mount"/>
      <Parameter name="temp_steer_mirr" parameterTypeRef="optics_temperature_type" shortDescription="Thermometer on the mirror's motor winding"/>
      <Parameter name="timestamp_wd2" parameterTypeRef="uint16" shortDescription="Second word of the time of sampling"/>
      <Parameter name="timestamp_wd3" parameterTypeRef="uint16" shortDescription="Third word of the time of sampling"/>
      <Parameter name="volts_m12v_inst" parameterTypeRef="volts_m12v_inst_type" shortDescription="Level of the instrument's -12 V rail"/>
      <Parameter name="volts_m12v_sm" parameterTypeRef="volts_m12v_sm_type" shortDescription="Level of the mirror's -12 V rail"/>
      <Parameter name="volts_p2_5v_fpga" parameterTypeRef="volts_p2_5v_fpga_type" shortDescription="Level of the gate arrays' 2.5 V rail"/>
      <Parameter name="volts_p3_3v_tec" parameterTypeRef="volts_p3_3v_tec2_type" shortDescription="Level of the coolers' first 3.3 V rail"/>
      <Parameter name="volts_p3_3v_tec2" parameterTypeRef="volts_p3_3v_tec2_type" shortDescription="Level of the coolers' second 3.3 V rail"/>
      <Parameter name="volts_p5v" parameterTypeRef="volts_p5v_type" shortDescription="Level of the 5 V rail"/>
      <Parameter name="volts_p12v_inst" parameterTypeRef="volts_p12v_inst_type" shortDescription="Level of the instrument's +12 V rail"/>
      <Parameter name="volts_p12v_sm" parameterTypeRef="volts_p12v_sm_type" shortDescription="Level of the mirror's +12 V rail"/>
      <!-- sci -->
      <Parameter name="free_run_time" parameterTypeRef="uint16" shortDescription="The instrument's own timer when it made the packet"/>
      <Parameter name="science_spare" parameterTypeRef="uint16" shortDescription="Not in use"/>
      <Parameter name="a_time_det" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: when the detectors were read"/>
      <Parameter name="a_det_v01" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 1, strongly absorbed (ozone)"/>
      <Parameter name="a_det_v02" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 5, weakly absorbed (water vapour)"/>
      <Parameter name="a_det_v03" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 9, strongly absorbed (aerosol, pair B)"/>
      <Parameter name="a_det_v04" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 13, strongly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="a_det_v05" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 1 and 2 (ozone)"/>
      <Parameter name="a_det_v06" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 5 and 6 (water vapour)"/>
      <Parameter name="a_det_v07" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 9 and 10 (aerosol, pair B)"/>
      <Parameter name="a_det_v08" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 13 and 14 (carbon dioxide, pair B)"/>
      <Parameter name="a_det_v09" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 2, weakly absorbed (ozone)"/>
      <Parameter name="a_det_v10" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 6, strongly absorbed (water vapour)"/>
      <Parameter name="a_det_v11" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 10, weakly absorbed (aerosol, pair B)"/>
      <Parameter name="a_det_v12" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 14, weakly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="a_det_v13" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 3, strongly absorbed (aerosol, pair A)"/>
      <Parameter name="a_det_v14" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 7, strongly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="a_det_v15" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 11, strongly absorbed (methane)"/>
      <Parameter name="a_det_v16" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 15, weakly absorbed (nitric oxide)"/>
      <Parameter name="a_det_v17" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 3 and 4 (aerosol, pair A)"/>
      <Parameter name="a_det_v18" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 7 and 8 (carbon dioxide, pair A)"/>
      <Parameter name="a_det_v19" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 11 and 12 (methane)"/>
      <Parameter name="a_det_v20" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: amplified imbalance of bands 15 and 16 (nitric oxide)"/>
      <Parameter name="a_det_v21" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 4, weakly absorbed (aerosol, pair A)"/>
      <Parameter name="a_det_v22" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 8, weakly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="a_det_v23" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 12, weakly absorbed (methane)"/>
      <Parameter name="a_det_v24" parameterTypeRef="signal_type" shortDescription="Sample 1 of 7: signal of band 16, strongly absorbed (nitric oxide)"/>
      <Parameter name="b_time_det" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: when the detectors were read"/>
      <Parameter name="b_det_v01" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 1, strongly absorbed (ozone)"/>
      <Parameter name="b_det_v02" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 5, weakly absorbed (water vapour)"/>
      <Parameter name="b_det_v03" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 9, strongly absorbed (aerosol, pair B)"/>
      <Parameter name="b_det_v04" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 13, strongly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="b_det_v05" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 1 and 2 (ozone)"/>
      <Parameter name="b_det_v06" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 5 and 6 (water vapour)"/>
      <Parameter name="b_det_v07" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 9 and 10 (aerosol, pair B)"/>
      <Parameter name="b_det_v08" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 13 and 14 (carbon dioxide, pair B)"/>
      <Parameter name="b_det_v09" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 2, weakly absorbed (ozone)"/>
      <Parameter name="b_det_v10" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 6, strongly absorbed (water vapour)"/>
      <Parameter name="b_det_v11" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 10, weakly absorbed (aerosol, pair B)"/>
      <Parameter name="b_det_v12" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 14, weakly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="b_det_v13" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 3, strongly absorbed (aerosol, pair A)"/>
      <Parameter name="b_det_v14" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 7, strongly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="b_det_v15" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 11, strongly absorbed (methane)"/>
      <Parameter name="b_det_v16" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 15, weakly absorbed (nitric oxide)"/>
      <Parameter name="b_det_v17" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 3 and 4 (aerosol, pair A)"/>
      <Parameter name="b_det_v18" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 7 and 8 (carbon dioxide, pair A)"/>
      <Parameter name="b_det_v19" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 11 and 12 (methane)"/>
      <Parameter name="b_det_v20" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: amplified imbalance of bands 15 and 16 (nitric oxide)"/>
      <Parameter name="b_det_v21" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 4, weakly absorbed (aerosol, pair A)"/>
      <Parameter name="b_det_v22" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 8, weakly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="b_det_v23" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 12, weakly absorbed (methane)"/>
      <Parameter name="b_det_v24" parameterTypeRef="signal_type" shortDescription="Sample 2 of 7: signal of band 16, strongly absorbed (nitric oxide)"/>
      <Parameter name="c_time_det" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: when the detectors were read"/>
      <Parameter name="c_det_v01" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 1, strongly absorbed (ozone)"/>
      <Parameter name="c_det_v02" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 5, weakly absorbed (water vapour)"/>
      <Parameter name="c_det_v03" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 9, strongly absorbed (aerosol, pair B)"/>
      <Parameter name="c_det_v04" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 13, strongly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="c_det_v05" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 1 and 2 (ozone)"/>
      <Parameter name="c_det_v06" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 5 and 6 (water vapour)"/>
      <Parameter name="c_det_v07" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 9 and 10 (aerosol, pair B)"/>
      <Parameter name="c_det_v08" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 13 and 14 (carbon dioxide, pair B)"/>
      <Parameter name="c_det_v09" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 2, weakly absorbed (ozone)"/>
      <Parameter name="c_det_v10" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 6, strongly absorbed (water vapour)"/>
      <Parameter name="c_det_v11" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 10, weakly absorbed (aerosol, pair B)"/>
      <Parameter name="c_det_v12" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 14, weakly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="c_det_v13" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 3, strongly absorbed (aerosol, pair A)"/>
      <Parameter name="c_det_v14" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 7, strongly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="c_det_v15" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 11, strongly absorbed (methane)"/>
      <Parameter name="c_det_v16" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 15, weakly absorbed (nitric oxide)"/>
      <Parameter name="c_det_v17" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 3 and 4 (aerosol, pair A)"/>
      <Parameter name="c_det_v18" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 7 and 8 (carbon dioxide, pair A)"/>
      <Parameter name="c_det_v19" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 11 and 12 (methane)"/>
      <Parameter name="c_det_v20" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: amplified imbalance of bands 15 and 16 (nitric oxide)"/>
      <Parameter name="c_det_v21" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 4, weakly absorbed (aerosol, pair A)"/>
      <Parameter name="c_det_v22" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 8, weakly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="c_det_v23" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 12, weakly absorbed (methane)"/>
      <Parameter name="c_det_v24" parameterTypeRef="signal_type" shortDescription="Sample 3 of 7: signal of band 16, strongly absorbed (nitric oxide)"/>
      <Parameter name="d_time_det" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: when the detectors were read"/>
      <Parameter name="d_det_v01" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 1, strongly absorbed (ozone)"/>
      <Parameter name="d_det_v02" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 5, weakly absorbed (water vapour)"/>
      <Parameter name="d_det_v03" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 9, strongly absorbed (aerosol, pair B)"/>
      <Parameter name="d_det_v04" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 13, strongly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="d_det_v05" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 1 and 2 (ozone)"/>
      <Parameter name="d_det_v06" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 5 and 6 (water vapour)"/>
      <Parameter name="d_det_v07" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 9 and 10 (aerosol, pair B)"/>
      <Parameter name="d_det_v08" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 13 and 14 (carbon dioxide, pair B)"/>
      <Parameter name="d_det_v09" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 2, weakly absorbed (ozone)"/>
      <Parameter name="d_det_v10" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 6, strongly absorbed (water vapour)"/>
      <Parameter name="d_det_v11" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 10, weakly absorbed (aerosol, pair B)"/>
      <Parameter name="d_det_v12" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 14, weakly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="d_det_v13" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 3, strongly absorbed (aerosol, pair A)"/>
      <Parameter name="d_det_v14" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 7, strongly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="d_det_v15" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 11, strongly absorbed (methane)"/>
      <Parameter name="d_det_v16" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 15, weakly absorbed (nitric oxide)"/>
      <Parameter name="d_det_v17" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 3 and 4 (aerosol, pair A)"/>
      <Parameter name="d_det_v18" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 7 and 8 (carbon dioxide, pair A)"/>
      <Parameter name="d_det_v19" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 11 and 12 (methane)"/>
      <Parameter name="d_det_v20" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: amplified imbalance of bands 15 and 16 (nitric oxide)"/>
      <Parameter name="d_det_v21" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 4, weakly absorbed (aerosol, pair A)"/>
      <Parameter name="d_det_v22" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 8, weakly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="d_det_v23" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 12, weakly absorbed (methane)"/>
      <Parameter name="d_det_v24" parameterTypeRef="signal_type" shortDescription="Sample 4 of 7: signal of band 16, strongly absorbed (nitric oxide)"/>
      <Parameter name="e_time_det" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: when the detectors were read"/>
      <Parameter name="e_det_v01" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 1, strongly absorbed (ozone)"/>
      <Parameter name="e_det_v02" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 5, weakly absorbed (water vapour)"/>
      <Parameter name="e_det_v03" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 9, strongly absorbed (aerosol, pair B)"/>
      <Parameter name="e_det_v04" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 13, strongly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="e_det_v05" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 1 and 2 (ozone)"/>
      <Parameter name="e_det_v06" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 5 and 6 (water vapour)"/>
      <Parameter name="e_det_v07" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 9 and 10 (aerosol, pair B)"/>
      <Parameter name="e_det_v08" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 13 and 14 (carbon dioxide, pair B)"/>
      <Parameter name="e_det_v09" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 2, weakly absorbed (ozone)"/>
      <Parameter name="e_det_v10" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 6, strongly absorbed (water vapour)"/>
      <Parameter name="e_det_v11" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 10, weakly absorbed (aerosol, pair B)"/>
      <Parameter name="e_det_v12" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 14, weakly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="e_det_v13" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 3, strongly absorbed (aerosol, pair A)"/>
      <Parameter name="e_det_v14" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 7, strongly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="e_det_v15" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 11, strongly absorbed (methane)"/>
      <Parameter name="e_det_v16" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 15, weakly absorbed (nitric oxide)"/>
      <Parameter name="e_det_v17" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 3 and 4 (aerosol, pair A)"/>
      <Parameter name="e_det_v18" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 7 and 8 (carbon dioxide, pair A)"/>
      <Parameter name="e_det_v19" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 11 and 12 (methane)"/>
      <Parameter name="e_det_v20" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: amplified imbalance of bands 15 and 16 (nitric oxide)"/>
      <Parameter name="e_det_v21" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 4, weakly absorbed (aerosol, pair A)"/>
      <Parameter name="e_det_v22" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 8, weakly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="e_det_v23" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 12, weakly absorbed (methane)"/>
      <Parameter name="e_det_v24" parameterTypeRef="signal_type" shortDescription="Sample 5 of 7: signal of band 16, strongly absorbed (nitric oxide)"/>
      <Parameter name="f_time_det" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: when the detectors were read"/>
      <Parameter name="f_det_v01" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 1, strongly absorbed (ozone)"/>
      <Parameter name="f_det_v02" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 5, weakly absorbed (water vapour)"/>
      <Parameter name="f_det_v03" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 9, strongly absorbed (aerosol, pair B)"/>
      <Parameter name="f_det_v04" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 13, strongly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="f_det_v05" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 1 and 2 (ozone)"/>
      <Parameter name="f_det_v06" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 5 and 6 (water vapour)"/>
      <Parameter name="f_det_v07" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 9 and 10 (aerosol, pair B)"/>
      <Parameter name="f_det_v08" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 13 and 14 (carbon dioxide, pair B)"/>
      <Parameter name="f_det_v09" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 2, weakly absorbed (ozone)"/>
      <Parameter name="f_det_v10" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 6, strongly absorbed (water vapour)"/>
      <Parameter name="f_det_v11" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 10, weakly absorbed (aerosol, pair B)"/>
      <Parameter name="f_det_v12" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 14, weakly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="f_det_v13" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 3, strongly absorbed (aerosol, pair A)"/>
      <Parameter name="f_det_v14" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 7, strongly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="f_det_v15" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 11, strongly absorbed (methane)"/>
      <Parameter name="f_det_v16" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 15, weakly absorbed (nitric oxide)"/>
      <Parameter name="f_det_v17" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 3 and 4 (aerosol, pair A)"/>
      <Parameter name="f_det_v18" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 7 and 8 (carbon dioxide, pair A)"/>
      <Parameter name="f_det_v19" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 11 and 12 (methane)"/>
      <Parameter name="f_det_v20" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: amplified imbalance of bands 15 and 16 (nitric oxide)"/>
      <Parameter name="f_det_v21" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 4, weakly absorbed (aerosol, pair A)"/>
      <Parameter name="f_det_v22" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 8, weakly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="f_det_v23" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 12, weakly absorbed (methane)"/>
      <Parameter name="f_det_v24" parameterTypeRef="signal_type" shortDescription="Sample 6 of 7: signal of band 16, strongly absorbed (nitric oxide)"/>
      <Parameter name="g_time_det" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: when the detectors were read"/>
      <Parameter name="g_det_v01" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 1, strongly absorbed (ozone)"/>
      <Parameter name="g_det_v02" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 5, weakly absorbed (water vapour)"/>
      <Parameter name="g_det_v03" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 9, strongly absorbed (aerosol, pair B)"/>
      <Parameter name="g_det_v04" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 13, strongly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="g_det_v05" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 1 and 2 (ozone)"/>
      <Parameter name="g_det_v06" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 5 and 6 (water vapour)"/>
      <Parameter name="g_det_v07" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 9 and 10 (aerosol, pair B)"/>
      <Parameter name="g_det_v08" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 13 and 14 (carbon dioxide, pair B)"/>
      <Parameter name="g_det_v09" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 2, weakly absorbed (ozone)"/>
      <Parameter name="g_det_v10" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 6, strongly absorbed (water vapour)"/>
      <Parameter name="g_det_v11" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 10, weakly absorbed (aerosol, pair B)"/>
      <Parameter name="g_det_v12" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 14, weakly absorbed (carbon dioxide, pair B)"/>
      <Parameter name="g_det_v13" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 3, strongly absorbed (aerosol, pair A)"/>
      <Parameter name="g_det_v14" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 7, strongly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="g_det_v15" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 11, strongly absorbed (methane)"/>
      <Parameter name="g_det_v16" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 15, weakly absorbed (nitric oxide)"/>
      <Parameter name="g_det_v17" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 3 and 4 (aerosol, pair A)"/>
      <Parameter name="g_det_v18" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 7 and 8 (carbon dioxide, pair A)"/>
      <Parameter name="g_det_v19" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 11 and 12 (methane)"/>
      <Parameter name="g_det_v20" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: amplified imbalance of bands 15 and 16 (nitric oxide)"/>
      <Parameter name="g_det_v21" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 4, weakly absorbed (aerosol, pair A)"/>
      <Parameter name="g_det_v22" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 8, weakly absorbed (carbon dioxide, pair A)"/>
      <Parameter name="g_det_v23" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 12, weakly absorbed (methane)"/>
      <Parameter name="g_det_v24" parameterTypeRef="signal_type" shortDescription="Sample 7 of 7: signal of band 16, strongly absorbed (nitric oxide)"/>
      <Parameter name="a_time_tka" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: when the Sun's edges were found"/>
      <Parameter name="a_tka_lwx" parameterTypeRef="int16" shortDescription="Sample 1 of 7: the Sun's lower edge in x"/>
      <Parameter name="a_tka_hix" parameterTypeRef="int16" shortDescription="Sample 1 of 7: the Sun's upper edge in x"/>
      <Parameter name="a_tka_lwy" parameterTypeRef="int16" shortDescription="Sample 1 of 7: the Sun's lower edge in y"/>
      <Parameter name="a_tka_hiy" parameterTypeRef="int16" shortDescription="Sample 1 of 7: the Sun's upper edge in y"/>
      <Parameter name="a_pns_dme" parameterTypeRef="int16" shortDescription="Sample 1 of 7: elevation asked of the mirror"/>
      <Parameter name="a_pns_dma" parameterTypeRef="int16" shortDescription="Sample 1 of 7: azimuth asked of the mirror"/>
      <Parameter name="a_time_pns" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: when the mirror was read"/>
      <Parameter name="a_sma_ame" parameterTypeRef="int16" shortDescription="Sample 1 of 7: elevation that the mirror reached"/>
      <Parameter name="a_sma_ama" parameterTypeRef="int16" shortDescription="Sample 1 of 7: azimuth that the mirror reached"/>
      <Parameter name="b_time_tka" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: when the Sun's edges were found"/>
      <Parameter name="b_tka_lwx" parameterTypeRef="int16" shortDescription="Sample 2 of 7: the Sun's lower edge in x"/>
      <Parameter name="b_tka_hix" parameterTypeRef="int16" shortDescription="Sample 2 of 7: the Sun's upper edge in x"/>
      <Parameter name="b_tka_lwy" parameterTypeRef="int16" shortDescription="Sample 2 of 7: the Sun's lower edge in y"/>
      <Parameter name="b_tka_hiy" parameterTypeRef="int16" shortDescription="Sample 2 of 7: the Sun's upper edge in y"/>
      <Parameter name="b_pns_dme" parameterTypeRef="int16" shortDescription="Sample 2 of 7: elevation asked of the mirror"/>
      <Parameter name="b_pns_dma" parameterTypeRef="int16" shortDescription="Sample 2 of 7: azimuth asked of the mirror"/>
      <Parameter name="b_time_pns" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: when the mirror was read"/>
      <Parameter name="b_sma_ame" parameterTypeRef="int16" shortDescription="Sample 2 of 7: elevation that the mirror reached"/>
      <Parameter name="b_sma_ama" parameterTypeRef="int16" shortDescription="Sample 2 of 7: azimuth that the mirror reached"/>
      <Parameter name="c_time_tka" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: when the Sun's edges were found"/>
      <Parameter name="c_tka_lwx" parameterTypeRef="int16" shortDescription="Sample 3 of 7: the Sun's lower edge in x"/>
      <Parameter name="c_tka_hix" parameterTypeRef="int16" shortDescription="Sample 3 of 7: the Sun's upper edge in x"/>
      <Parameter name="c_tka_lwy" parameterTypeRef="int16" shortDescription="Sample 3 of 7: the Sun's lower edge in y"/>
      <Parameter name="c_tka_hiy" parameterTypeRef="int16" shortDescription="Sample 3 of 7: the Sun's upper edge in y"/>
      <Parameter name="c_pns_dme" parameterTypeRef="int16" shortDescription="Sample 3 of 7: elevation asked of the mirror"/>
      <Parameter name="c_pns_dma" parameterTypeRef="int16" shortDescription="Sample 3 of 7: azimuth asked of the mirror"/>
      <Parameter name="c_time_pns" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: when the mirror was read"/>
      <Parameter name="c_sma_ame" parameterTypeRef="int16" shortDescription="Sample 3 of 7: elevation that the mirror reached"/>
      <Parameter name="c_sma_ama" parameterTypeRef="int16" shortDescription="Sample 3 of 7: azimuth that the mirror reached"/>
      <Parameter name="d_time_tka" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: when the Sun's edges were found"/>
      <Parameter name="d_tka_lwx" parameterTypeRef="int16" shortDescription="Sample 4 of 7: the Sun's lower edge in x"/>
      <Parameter name="d_tka_hix" parameterTypeRef="int16" shortDescription="Sample 4 of 7: the Sun's upper edge in x"/>
      <Parameter name="d_tka_lwy" parameterTypeRef="int16" shortDescription="Sample 4 of 7: the Sun's lower edge in y"/>
      <Parameter name="d_tka_hiy" parameterTypeRef="int16" shortDescription="Sample 4 of 7: the Sun's upper edge in y"/>
      <Parameter name="d_pns_dme" parameterTypeRef="int16" shortDescription="Sample 4 of 7: elevation asked of the mirror"/>
      <Parameter name="d_pns_dma" parameterTypeRef="int16" shortDescription="Sample 4 of 7: azimuth asked of the mirror"/>
      <Parameter name="d_time_pns" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: when the mirror was read"/>
      <Parameter name="d_sma_ame" parameterTypeRef="int16" shortDescription="Sample 4 of 7: elevation that the mirror reached"/>
      <Parameter name="d_sma_ama" parameterTypeRef="int16" shortDescription="Sample 4 of 7: azimuth that the mirror reached"/>
      <Parameter name="e_time_tka" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: when the Sun's edges were found"/>
      <Parameter name="e_tka_lwx" parameterTypeRef="int16" shortDescription="Sample 5 of 7: the Sun's lower edge in x"/>
      <Parameter name="e_tka_hix" parameterTypeRef="int16" shortDescription="Sample 5 of 7: the Sun's upper edge in x"/>
      <Parameter name="e_tka_lwy" parameterTypeRef="int16" shortDescription="Sample 5 of 7: the Sun's lower edge in y"/>
      <Parameter name="e_tka_hiy" parameterTypeRef="int16" shortDescription="Sample 5 of 7: the Sun's upper edge in y"/>
      <Parameter name="e_pns_dme" parameterTypeRef="int16" shortDescription="Sample 5 of 7: elevation asked of the mirror"/>
      <Parameter name="e_pns_dma" parameterTypeRef="int16" shortDescription="Sample 5 of 7: azimuth asked of the mirror"/>
      <Parameter name="e_time_pns" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: when the mirror was read"/>
      <Parameter name="e_sma_ame" parameterTypeRef="int16" shortDescription="Sample 5 of 7: elevation that the mirror reached"/>
      <Parameter name="e_sma_ama" parameterTypeRef="int16" shortDescription="Sample 5 of 7: azimuth that the mirror reached"/>
      <Parameter name="f_time_tka" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: when the Sun's edges were found"/>
      <Parameter name="f_tka_lwx" parameterTypeRef="int16" shortDescription="Sample 6 of 7: the Sun's lower edge in x"/>
      <Parameter name="f_tka_hix" parameterTypeRef="int16" shortDescription="Sample 6 of 7: the Sun's upper edge in x"/>
      <Parameter name="f_tka_lwy" parameterTypeRef="int16" shortDescription="Sample 6 of 7: the Sun's lower edge in y"/>
      <Parameter name="f_tka_hiy" parameterTypeRef="int16" shortDescription="Sample 6 of 7: the Sun's upper edge in y"/>
      <Parameter name="f_pns_dme" parameterTypeRef="int16" shortDescription="Sample 6 of 7: elevation asked of the mirror"/>
      <Parameter name="f_pns_dma" parameterTypeRef="int16" shortDescription="Sample 6 of 7: azimuth asked of the mirror"/>
      <Parameter name="f_time_pns" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: when the mirror was read"/>
      <Parameter name="f_sma_ame" parameterTypeRef="int16" shortDescription="Sample 6 of 7: elevation that the mirror reached"/>
      <Parameter name="f_sma_ama" parameterTypeRef="int16" shortDescription="Sample 6 of 7: azimuth that the mirror reached"/>
      <Parameter name="g_time_tka" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: when the Sun's edges were found"/>
      <Parameter name="g_tka_lwx" parameterTypeRef="int16" shortDescription="Sample 7 of 7: the Sun's lower edge in x"/>
      <Parameter name="g_tka_hix" parameterTypeRef="int16" shortDescription="Sample 7 of 7: the Sun's upper edge in x"/>
      <Parameter name="g_tka_lwy" parameterTypeRef="int16" shortDescription="Sample 7 of 7: the Sun's lower edge in y"/>
      <Parameter name="g_tka_hiy" parameterTypeRef="int16" shortDescription="Sample 7 of 7: the Sun's upper edge in y"/>
      <Parameter name="g_pns_dme" parameterTypeRef="int16" shortDescription="Sample 7 of 7: elevation asked of the mirror"/>
      <Parameter name="g_pns_dma" parameterTypeRef="int16" shortDescription="Sample 7 of 7: azimuth asked of the mirror"/>
      <Parameter name="g_time_pns" parameterTypeRef="int16" shortDescription="Sample 7 of 7: when the mirror was read"/>
      <Parameter name="g_sma_ame" parameterTypeRef="int16" shortDescription="Sample 7 of 7: elevation that the mirror reached"/>
      <Parameter name="g_sma_ama" parameterTypeRef="int16" shortDescription="Sample 7 of 7: azimuth that the mirror reached"/>
      <Parameter name="a_time_pix" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: when the pixels were summed"/>
      <Parameter name="a_sum_lx01" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 1 across the lower x edge"/>
      <Parameter name="a_sum_lx02" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 2 across the lower x edge"/>
      <Parameter name="a_sum_lx03" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 3 across the lower x edge"/>
      <Parameter name="a_sum_lx04" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 4 across the lower x edge"/>
      <Parameter name="a_sum_lx05" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 5 across the lower x edge"/>
      <Parameter name="a_sum_lx06" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 6 across the lower x edge"/>
      <Parameter name="a_sum_lx07" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 7 across the lower x edge"/>
      <Parameter name="a_sum_hx01" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 1 across the upper x edge"/>
      <Parameter name="a_sum_hx02" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 2 across the upper x edge"/>
      <Parameter name="a_sum_hx03" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 3 across the upper x edge"/>
      <Parameter name="a_sum_hx04" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 4 across the upper x edge"/>
      <Parameter name="a_sum_hx05" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 5 across the upper x edge"/>
      <Parameter name="a_sum_hx06" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 6 across the upper x edge"/>
      <Parameter name="a_sum_hx07" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 7 across the upper x edge"/>
      <Parameter name="a_sum_ly01" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 1 across the lower y edge"/>
      <Parameter name="a_sum_ly02" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 2 across the lower y edge"/>
      <Parameter name="a_sum_ly03" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 3 across the lower y edge"/>
      <Parameter name="a_sum_ly04" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 4 across the lower y edge"/>
      <Parameter name="a_sum_ly05" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 5 across the lower y edge"/>
      <Parameter name="a_sum_hy01" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 1 across the upper y edge"/>
      <Parameter name="a_sum_hy02" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 2 across the upper y edge"/>
      <Parameter name="a_sum_hy03" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 3 across the upper y edge"/>
      <Parameter name="a_sum_hy04" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 4 across the upper y edge"/>
      <Parameter name="a_sum_hy05" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 5 across the upper y edge"/>
      <Parameter name="a_sum_c01" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 1 in the middle of the disc"/>
      <Parameter name="a_sum_c02" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 2 in the middle of the disc"/>
      <Parameter name="a_sum_c03" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 3 in the middle of the disc"/>
      <Parameter name="a_sum_c04" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 4 in the middle of the disc"/>
      <Parameter name="a_sum_c05" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 5 in the middle of the disc"/>
      <Parameter name="a_sum_c06" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 6 in the middle of the disc"/>
      <Parameter name="a_sum_c07" parameterTypeRef="uint16" shortDescription="Sample 1 of 7: pixel total 7 in the middle of the disc"/>
      <Parameter name="b_time_pix" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: when the pixels were summed"/>
      <Parameter name="b_sum_lx01" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 1 across the lower x edge"/>
      <Parameter name="b_sum_lx02" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 2 across the lower x edge"/>
      <Parameter name="b_sum_lx03" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 3 across the lower x edge"/>
      <Parameter name="b_sum_lx04" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 4 across the lower x edge"/>
      <Parameter name="b_sum_lx05" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 5 across the lower x edge"/>
      <Parameter name="b_sum_lx06" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 6 across the lower x edge"/>
      <Parameter name="b_sum_lx07" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 7 across the lower x edge"/>
      <Parameter name="b_sum_hx01" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 1 across the upper x edge"/>
      <Parameter name="b_sum_hx02" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 2 across the upper x edge"/>
      <Parameter name="b_sum_hx03" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 3 across the upper x edge"/>
      <Parameter name="b_sum_hx04" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 4 across the upper x edge"/>
      <Parameter name="b_sum_hx05" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 5 across the upper x edge"/>
      <Parameter name="b_sum_hx06" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 6 across the upper x edge"/>
      <Parameter name="b_sum_hx07" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 7 across the upper x edge"/>
      <Parameter name="b_sum_ly01" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 1 across the lower y edge"/>
      <Parameter name="b_sum_ly02" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 2 across the lower y edge"/>
      <Parameter name="b_sum_ly03" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 3 across the lower y edge"/>
      <Parameter name="b_sum_ly04" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 4 across the lower y edge"/>
      <Parameter name="b_sum_ly05" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 5 across the lower y edge"/>
      <Parameter name="b_sum_hy01" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 1 across the upper y edge"/>
      <Parameter name="b_sum_hy02" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 2 across the upper y edge"/>
      <Parameter name="b_sum_hy03" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 3 across the upper y edge"/>
      <Parameter name="b_sum_hy04" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 4 across the upper y edge"/>
      <Parameter name="b_sum_hy05" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 5 across the upper y edge"/>
      <Parameter name="b_sum_c01" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 1 in the middle of the disc"/>
      <Parameter name="b_sum_c02" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 2 in the middle of the disc"/>
      <Parameter name="b_sum_c03" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 3 in the middle of the disc"/>
      <Parameter name="b_sum_c04" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 4 in the middle of the disc"/>
      <Parameter name="b_sum_c05" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 5 in the middle of the disc"/>
      <Parameter name="b_sum_c06" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 6 in the middle of the disc"/>
      <Parameter name="b_sum_c07" parameterTypeRef="uint16" shortDescription="Sample 2 of 7: pixel total 7 in the middle of the disc"/>
      <Parameter name="c_time_pix" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: when the pixels were summed"/>
      <Parameter name="c_sum_lx01" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 1 across the lower x edge"/>
      <Parameter name="c_sum_lx02" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 2 across the lower x edge"/>
      <Parameter name="c_sum_lx03" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 3 across the lower x edge"/>
      <Parameter name="c_sum_lx04" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 4 across the lower x edge"/>
      <Parameter name="c_sum_lx05" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 5 across the lower x edge"/>
      <Parameter name="c_sum_lx06" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 6 across the lower x edge"/>
      <Parameter name="c_sum_lx07" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 7 across the lower x edge"/>
      <Parameter name="c_sum_hx01" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 1 across the upper x edge"/>
      <Parameter name="c_sum_hx02" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 2 across the upper x edge"/>
      <Parameter name="c_sum_hx03" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 3 across the upper x edge"/>
      <Parameter name="c_sum_hx04" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 4 across the upper x edge"/>
      <Parameter name="c_sum_hx05" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 5 across the upper x edge"/>
      <Parameter name="c_sum_hx06" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 6 across the upper x edge"/>
      <Parameter name="c_sum_hx07" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 7 across the upper x edge"/>
      <Parameter name="c_sum_ly01" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 1 across the lower y edge"/>
      <Parameter name="c_sum_ly02" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 2 across the lower y edge"/>
      <Parameter name="c_sum_ly03" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 3 across the lower y edge"/>
      <Parameter name="c_sum_ly04" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 4 across the lower y edge"/>
      <Parameter name="c_sum_ly05" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 5 across the lower y edge"/>
      <Parameter name="c_sum_hy01" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 1 across the upper y edge"/>
      <Parameter name="c_sum_hy02" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 2 across the upper y edge"/>
      <Parameter name="c_sum_hy03" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 3 across the upper y edge"/>
      <Parameter name="c_sum_hy04" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 4 across the upper y edge"/>
      <Parameter name="c_sum_hy05" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 5 across the upper y edge"/>
      <Parameter name="c_sum_c01" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 1 in the middle of the disc"/>
      <Parameter name="c_sum_c02" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 2 in the middle of the disc"/>
      <Parameter name="c_sum_c03" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 3 in the middle of the disc"/>
      <Parameter name="c_sum_c04" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 4 in the middle of the disc"/>
      <Parameter name="c_sum_c05" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 5 in the middle of the disc"/>
      <Parameter name="c_sum_c06" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 6 in the middle of the disc"/>
      <Parameter name="c_sum_c07" parameterTypeRef="uint16" shortDescription="Sample 3 of 7: pixel total 7 in the middle of the disc"/>
      <Parameter name="d_time_pix" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: when the pixels were summed"/>
      <Parameter name="d_sum_lx01" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 1 across the lower x edge"/>
      <Parameter name="d_sum_lx02" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 2 across the lower x edge"/>
      <Parameter name="d_sum_lx03" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 3 across the lower x edge"/>
      <Parameter name="d_sum_lx04" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 4 across the lower x edge"/>
      <Parameter name="d_sum_lx05" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 5 across the lower x edge"/>
      <Parameter name="d_sum_lx06" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 6 across the lower x edge"/>
      <Parameter name="d_sum_lx07" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 7 across the lower x edge"/>
      <Parameter name="d_sum_hx01" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 1 across the upper x edge"/>
      <Parameter name="d_sum_hx02" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 2 across the upper x edge"/>
      <Parameter name="d_sum_hx03" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 3 across the upper x edge"/>
      <Parameter name="d_sum_hx04" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 4 across the upper x edge"/>
      <Parameter name="d_sum_hx05" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 5 across the upper x edge"/>
      <Parameter name="d_sum_hx06" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 6 across the upper x edge"/>
      <Parameter name="d_sum_hx07" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 7 across the upper x edge"/>
      <Parameter name="d_sum_ly01" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 1 across the lower y edge"/>
      <Parameter name="d_sum_ly02" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 2 across the lower y edge"/>
      <Parameter name="d_sum_ly03" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 3 across the lower y edge"/>
      <Parameter name="d_sum_ly04" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 4 across the lower y edge"/>
      <Parameter name="d_sum_ly05" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 5 across the lower y edge"/>
      <Parameter name="d_sum_hy01" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 1 across the upper y edge"/>
      <Parameter name="d_sum_hy02" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 2 across the upper y edge"/>
      <Parameter name="d_sum_hy03" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 3 across the upper y edge"/>
      <Parameter name="d_sum_hy04" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 4 across the upper y edge"/>
      <Parameter name="d_sum_hy05" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 5 across the upper y edge"/>
      <Parameter name="d_sum_c01" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 1 in the middle of the disc"/>
      <Parameter name="d_sum_c02" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 2 in the middle of the disc"/>
      <Parameter name="d_sum_c03" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 3 in the middle of the disc"/>
      <Parameter name="d_sum_c04" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 4 in the middle of the disc"/>
      <Parameter name="d_sum_c05" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 5 in the middle of the disc"/>
      <Parameter name="d_sum_c06" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 6 in the middle of the disc"/>
      <Parameter name="d_sum_c07" parameterTypeRef="uint16" shortDescription="Sample 4 of 7: pixel total 7 in the middle of the disc"/>
      <Parameter name="e_time_pix" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: when the pixels were summed"/>
      <Parameter name="e_sum_lx01" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 1 across the lower x edge"/>
      <Parameter name="e_sum_lx02" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 2 across the lower x edge"/>
      <Parameter name="e_sum_lx03" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 3 across the lower x edge"/>
      <Parameter name="e_sum_lx04" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 4 across the lower x edge"/>
      <Parameter name="e_sum_lx05" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 5 across the lower x edge"/>
      <Parameter name="e_sum_lx06" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 6 across the lower x edge"/>
      <Parameter name="e_sum_lx07" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 7 across the lower x edge"/>
      <Parameter name="e_sum_hx01" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 1 across the upper x edge"/>
      <Parameter name="e_sum_hx02" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 2 across the upper x edge"/>
      <Parameter name="e_sum_hx03" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 3 across the upper x edge"/>
      <Parameter name="e_sum_hx04" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 4 across the upper x edge"/>
      <Parameter name="e_sum_hx05" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 5 across the upper x edge"/>
      <Parameter name="e_sum_hx06" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 6 across the upper x edge"/>
      <Parameter name="e_sum_hx07" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 7 across the upper x edge"/>
      <Parameter name="e_sum_ly01" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 1 across the lower y edge"/>
      <Parameter name="e_sum_ly02" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 2 across the lower y edge"/>
      <Parameter name="e_sum_ly03" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 3 across the lower y edge"/>
      <Parameter name="e_sum_ly04" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 4 across the lower y edge"/>
      <Parameter name="e_sum_ly05" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 5 across the lower y edge"/>
      <Parameter name="e_sum_hy01" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 1 across the upper y edge"/>
      <Parameter name="e_sum_hy02" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 2 across the upper y edge"/>
      <Parameter name="e_sum_hy03" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 3 across the upper y edge"/>
      <Parameter name="e_sum_hy04" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 4 across the upper y edge"/>
      <Parameter name="e_sum_hy05" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 5 across the upper y edge"/>
      <Parameter name="e_sum_c01" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 1 in the middle of the disc"/>
      <Parameter name="e_sum_c02" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 2 in the middle of the disc"/>
      <Parameter name="e_sum_c03" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 3 in the middle of the disc"/>
      <Parameter name="e_sum_c04" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 4 in the middle of the disc"/>
      <Parameter name="e_sum_c05" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 5 in the middle of the disc"/>
      <Parameter name="e_sum_c06" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 6 in the middle of the disc"/>
      <Parameter name="e_sum_c07" parameterTypeRef="uint16" shortDescription="Sample 5 of 7: pixel total 7 in the middle of the disc"/>
      <Parameter name="f_time_pix" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: when the pixels were summed"/>
      <Parameter name="f_sum_lx01" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 1 across the lower x edge"/>
      <Parameter name="f_sum_lx02" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 2 across the lower x edge"/>
      <Parameter name="f_sum_lx03" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 3 across the lower x edge"/>
      <Parameter name="f_sum_lx04" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 4 across the lower x edge"/>
      <Parameter name="f_sum_lx05" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 5 across the lower x edge"/>
      <Parameter name="f_sum_lx06" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 6 across the lower x edge"/>
      <Parameter name="f_sum_lx07" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 7 across the lower x edge"/>
      <Parameter name="f_sum_hx01" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 1 across the upper x edge"/>
      <Parameter name="f_sum_hx02" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 2 across the upper x edge"/>
      <Parameter name="f_sum_hx03" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 3 across the upper x edge"/>
      <Parameter name="f_sum_hx04" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 4 across the upper x edge"/>
      <Parameter name="f_sum_hx05" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 5 across the upper x edge"/>
      <Parameter name="f_sum_hx06" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 6 across the upper x edge"/>
      <Parameter name="f_sum_hx07" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 7 across the upper x edge"/>
      <Parameter name="f_sum_ly01" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 1 across the lower y edge"/>
      <Parameter name="f_sum_ly02" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 2 across the lower y edge"/>
      <Parameter name="f_sum_ly03" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 3 across the lower y edge"/>
      <Parameter name="f_sum_ly04" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 4 across the lower y edge"/>
      <Parameter name="f_sum_ly05" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 5 across the lower y edge"/>
      <Parameter name="f_sum_hy01" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 1 across the upper y edge"/>
      <Parameter name="f_sum_hy02" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 2 across the upper y edge"/>
      <Parameter name="f_sum_hy03" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 3 across the upper y edge"/>
      <Parameter name="f_sum_hy04" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 4 across the upper y edge"/>
      <Parameter name="f_sum_hy05" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 5 across the upper y edge"/>
      <Parameter name="f_sum_c01" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 1 in the middle of the disc"/>
      <Parameter name="f_sum_c02" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 2 in the middle of the disc"/>
      <Parameter name="f_sum_c03" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 3 in the middle of the disc"/>
      <Parameter name="f_sum_c04" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 4 in the middle of the disc"/>
      <Parameter name="f_sum_c05" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 5 in the middle of the disc"/>
      <Parameter name="f_sum_c06" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 6 in the middle of the disc"/>
      <Parameter name="f_sum_c07" parameterTypeRef="uint16" shortDescription="Sample 6 of 7: pixel total 7 in the middle of the disc"/>
      <Parameter name="g_time_pix" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: when the pixels were summed"/>
      <Parameter name="g_sum_lx01" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 1 across the lower x edge"/>
      <Parameter name="g_sum_lx02" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 2 across the lower x edge"/>
      <Parameter name="g_sum_lx03" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 3 across the lower x edge"/>
      <Parameter name="g_sum_lx04" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 4 across the lower x edge"/>
      <Parameter name="g_sum_lx05" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 5 across the lower x edge"/>
      <Parameter name="g_sum_lx06" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 6 across the lower x edge"/>
      <Parameter name="g_sum_lx07" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 7 across the lower x edge"/>
      <Parameter name="g_sum_hx01" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 1 across the upper x edge"/>
      <Parameter name="g_sum_hx02" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 2 across the upper x edge"/>
      <Parameter name="g_sum_hx03" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 3 across the upper x edge"/>
      <Parameter name="g_sum_hx04" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 4 across the upper x edge"/>
      <Parameter name="g_sum_hx05" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 5 across the upper x edge"/>
      <Parameter name="g_sum_hx06" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 6 across the upper x edge"/>
      <Parameter name="g_sum_hx07" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 7 across the upper x edge"/>
      <Parameter name="g_sum_ly01" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 1 across the lower y edge"/>
      <Parameter name="g_sum_ly02" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 2 across the lower y edge"/>
      <Parameter name="g_sum_ly03" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 3 across the lower y edge"/>
      <Parameter name="g_sum_ly04" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 4 across the lower y edge"/>
      <Parameter name="g_sum_ly05" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 5 across the lower y edge"/>
      <Parameter name="g_sum_hy01" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 1 across the upper y edge"/>
      <Parameter name="g_sum_hy02" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 2 across the upper y edge"/>
      <Parameter name="g_sum_hy03" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 3 across the upper y edge"/>
      <Parameter name="g_sum_hy04" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 4 across the upper y edge"/>
      <Parameter name="g_sum_hy05" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 5 across the upper y edge"/>
      <Parameter name="g_sum_c01" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 1 in the middle of the disc"/>
      <Parameter name="g_sum_c02" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 2 in the middle of the disc"/>
      <Parameter name="g_sum_c03" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 3 in the middle of the disc"/>
      <Parameter name="g_sum_c04" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 4 in the middle of the disc"/>
      <Parameter name="g_sum_c05" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 5 in the middle of the disc"/>
      <Parameter name="g_sum_c06" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 6 in the middle of the disc"/>
      <Parameter name="g_sum_c07" parameterTypeRef="uint16" shortDescription="Sample 7 of 7: pixel total 7 in the middle of the disc"/>
      <Parameter name="checksum" parameterTypeRef="uint16" shortDescription="Check word of the science packet"/>
      <Parameter name="unused" parameterTypeRef="uint16" shortDescription="Not in use"/>
      <!-- systemdata -->
      <Parameter name="ssb_state_table0" parameterTypeRef="uint16" shortDescription="Shared by the Sun sensor board: how fast it works, and more"/>
      <Parameter name="ssb_state_table1" parameterTypeRef="uint16" shortDescription="Shared by the Sun sensor board: the time slice in hand"/>
      <Parameter name="ssb_state_table2" parameterTypeRef="uint16" shortDescription="Shared by the Sun sensor board: ticks counted, twenty a second"/>
      <Parameter name="ssb_state_table3" parameterTypeRef="uint16" shortDescription="Shared by the Sun sensor board: mode flags"/>
      <Parameter name="ssb_state_table4" parameterTypeRef="uint16" shortDescription="Shared by the Sun sensor board: what the tracker is doing"/>
      <Parameter name="cmnd_response" parameterTypeRef="uint16" shortDescription="The last answer that fitted in one word"/>
      <Parameter name="lost_messages" parameterTypeRef="uint16" shortDescription="Messages that found no room in free_form_space"/>
      <Parameter name="cdh_taskm_stat_9" parameterTypeRef="uint2" shortDescription="Control board: flags for two further interrupts"/>
      <Parameter name="cdh_taskm_stat_8" parameterTypeRef="uint2" shortDescription="Control board: flags about the Sun sensor board"/>
      <Parameter name="cdh_taskm_stat_7" parameterTypeRef="uint4" shortDescription="Control board: flags for quiet polling"/>
      <Parameter name="cdh_taskm_stat_6" parameterTypeRef="uint4" shortDescription="Control board: clock flags"/>
      <Parameter name="cdh_taskm_stat_5" parameterTypeRef="uint4" shortDescription="Control board: fault flags"/>
      <Parameter name="cdh_taskm_stat_4" parameterTypeRef="uint2" shortDescription="Control board: flags for its two periodic ticks"/>
      <Parameter name="cdh_sequence" parameterTypeRef="sequence_type" shortDescription="Control board: stage of its program (cdh_taskm_stat_3 in the handbook)"/>
      <Parameter name="cdh_mode" parameterTypeRef="cdh_mode_type" shortDescription="Control board: operating mode (cdh_taskm_stat_2 in the handbook)"/>
      <Parameter name="cdh_taskm_stat_1" parameterTypeRef="uint6" shortDescription="Control board: tally of interrupts"/>
      <Parameter name="ssb_taskm_stat_9" parameterTypeRef="uint2" shortDescription="Sun sensor board: flags for two further interrupts"/>
      <Parameter name="ssb_taskm_stat_8" parameterTypeRef="uint2" shortDescription="Sun sensor board: flags about the Sun sensor board"/>
      <Parameter name="ssb_taskm_stat_7" parameterTypeRef="uint4" shortDescription="Sun sensor board: flags for quiet polling"/>
      <Parameter name="ssb_taskm_stat_6" parameterTypeRef="uint4" shortDescription="Sun sensor board: clock flags"/>
      <Parameter name="ssb_taskm_stat_5" parameterTypeRef="uint4" shortDescription="Sun sensor board: fault flags"/>
      <Parameter name="ssb_taskm_stat_4" parameterTypeRef="uint2" shortDescription="Sun sensor board: flags for its two periodic ticks"/>
      <Parameter name="ssb_sequence" parameterTypeRef="sequence_type" shortDescription="Sun sensor board: stage of its program (ssb_taskm_stat_3 in the handbook)"/>
      <Parameter name="ssb_mode" parameterTypeRef="ssb_mode_type" shortDescription="Sun sensor board: operating mode (ssb_taskm_stat_2 in the handbook)"/>
      <Parameter name="ssb_taskm_stat_1" parameterTypeRef="uint6" shortDescription="Sun sensor board: tally of interrupts"/>
      <Parameter name="cmnd_opcode" parameterTypeRef="uint16" shortDescription="Which command cmnd_response answers"/>
      <Parameter name="cmnds_accepted" parameterTypeRef="uint16" shortDescription="How many commands were taken"/>
      <Parameter name="cmnds_rejected" parameterTypeRef="uint16" shortDescription="How many commands were turned down"/>
      <Parameter name="reserved7" parameterTypeRef="uint16" shortDescription="Not in use"/>
      <Parameter name="reserved8" parameterTypeRef="uint16" shortDescription="Not in use"/>
      <Parameter name="atten_setting_1" parameterTypeRef="uint16" shortDescription="How far band 1's attenuator is open"/>
      <Parameter name="atten_setting_2" parameterTypeRef="uint16" shortDescription="How far band 2's attenuator is open"/>
      <Parameter name="atten_setting_3" parameterTypeRef="uint16" shortDescription="How far band 3's attenuator is open"/>
      <Parameter name="atten_setting_4" parameterTypeRef="uint16" shortDescription="How far band 4's attenuator is open"/>
      <Parameter name="atten_setting_5" parameterTypeRef="uint16" shortDescription="How far band 5's attenuator is open"/>
      <Parameter name="atten_setting_6" parameterTypeRef="uint16" shortDescription="How far band 6's attenuator is open"/>
      <Parameter name="atten_setting_7" parameterTypeRef="uint16" shortDescription="How far band 7's attenuator is open"/>
      <Parameter name="atten_setting_8" parameterTypeRef="uint16" shortDescription="How far band 8's attenuator is open"/>
      <Parameter name="atten_setting_9" parameterTypeRef="uint16" shortDescription="How far band 9's attenuator is open"/>
      <Parameter name="atten_setting_10" parameterTypeRef="uint16" shortDescription="How far band 10's attenuator is open"/>
      <Parameter name="atten_setting_11" parameterTypeRef="uint16" shortDescription="How far band 11's attenuator is open"/>
      <Parameter name="atten_setting_12" parameterTypeRef="uint16" shortDescription="How far band 12's attenuator is open"/>
      <Parameter name="atten_setting_13" parameterTypeRef="uint16" shortDescription="How far band 13's attenuator is open"/>
      <Parameter name="atten_setting_14" parameterTypeRef="uint16" shortDescription="How far band 14's attenuator is open"/>
      <Parameter name="atten_setting_15" parameterTypeRef="uint16" shortDescription="How far band 15's attenuator is open"/>
      <Parameter name="atten_setting_16" parameterTypeRef="uint16" shortDescription="How far band 16's attenuator is open"/>
      <Parameter name="sys_critical_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x00: the whole instrument, of the gravest kind"/>
      <Parameter name="cdh_critical_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x40: the control board, of the gravest kind"/>
      <Parameter name="cdh_i_t_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x41: the control board's start-up and scheduling"/>
      <Parameter name="m1553_cmnd_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x42: taking commands from the bus"/>
      <Parameter name="cmnd_preproc_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x43: the first check of a command"/>
      <Parameter name="cdh_st_diag_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x44: the control board's tests and dumps"/>
      <Parameter name="code_update_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x45: loading software"/>
      <Parameter name="cdh_eh_fr_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x46: the control board's handling of faults"/>
      <Parameter name="m1553_data_err" parameterTypeRef="lesser_faults_type" shortDescription="Fault bits of group 0x47: putting telemetry on the bus"/>
      <Parameter name="cdh_cmnd_exec_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x48: carrying out commands on the control board"/>
      <Parameter name="tec_ctrl_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x49: running the coolers"/>
      <Parameter name="det_ctrl_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x4A: setting up the detectors"/>
      <Parameter name="chop_ctrl_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x4B: driving the chopper"/>
      <Parameter name="timed_cmnd_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x4C: the table of waiting commands"/>
      <Parameter name="automat_proc_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x4D: science events"/>
      <Parameter name="cdh_data_acq_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x4E: sampling on the control board"/>
      <Parameter name="eng_data_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x4F: gathering housekeeping"/>
      <Parameter name="sci_data_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x50: packing science samples"/>
      <Parameter name="ssb_comm_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x51: the control board's end of the link between boards"/>
      <Parameter name="cdh_queue_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x52: the control board's queues"/>
      <Parameter name="reserved9" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="reserved10" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="reserved11" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="reserved12" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="ss_critical_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x80: the Sun sensor board, of the gravest kind"/>
      <Parameter name="ss_i_t_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x81: the Sun sensor board's start-up and scheduling"/>
      <Parameter name="cdh_comm_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x82: the Sun sensor board's end of the link between boards"/>
      <Parameter name="ss_data_acq_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x83: sampling on the Sun sensor board"/>
      <Parameter name="ss_st_diag_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x84: the Sun sensor board's tests and dumps"/>
      <Parameter name="ss_eh_fr_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x85: the Sun sensor board's handling of faults"/>
      <Parameter name="ss_cmnd_exec_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x86: carrying out commands on the Sun sensor board"/>
      <Parameter name="point_stabil_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x87: holding the line of sight"/>
      <Parameter name="steer_mirror_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x88: driving the mirror"/>
      <Parameter name="sun_track_err" parameterTypeRef="lesser_faults_type" shortDescription="Fault bits of group 0x89: following the Sun"/>
      <Parameter name="ss_queue_err" parameterTypeRef="faults_type" shortDescription="Fault bits of group 0x8A: the Sun sensor board's queues"/>
      <Parameter name="reserved13" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="reserved14" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="reserved15" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="reserved16" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="reserved17" parameterTypeRef="uint32" shortDescription="Not in use"/>
      <Parameter name="sync_ctrl_reg" parameterTypeRef="uint16" shortDescription="Settings of the demodulators"/>
      <Parameter name="sync_pulse_wdth1" parameterTypeRef="uint12" shortDescription="Whole microseconds in a demodulator pulse"/>
      <Parameter name="sync_pulse_wdth2" parameterTypeRef="uint4" shortDescription="Twelfths of a microsecond added to a demodulator pulse"/>
      <Parameter name="sync_rise_ps_1" parameterTypeRef="phase_334_type" shortDescription="Where band 1's demodulator switches on"/>
      <Parameter name="sync_rise_ps_2" parameterTypeRef="phase_334_type" shortDescription="Where band 2's demodulator switches on"/>
      <Parameter name="sync_rise_ps_3" parameterTypeRef="phase_324_type" shortDescription="Where band 3's demodulator switches on"/>
      <Parameter name="sync_rise_ps_4" parameterTypeRef="phase_322_type" shortDescription="Where band 4's demodulator switches on"/>
      <Parameter name="sync_rise_ps_5" parameterTypeRef="phase_323_type" shortDescription="Where band 5's demodulator switches on"/>
      <Parameter name="sync_rise_ps_6" parameterTypeRef="phase_325_type" shortDescription="Where band 6's demodulator switches on"/>
      <Parameter name="sync_rise_ps_7" parameterTypeRef="phase_323_type" shortDescription="Where band 7's demodulator switches on"/>
      <Parameter name="sync_rise_ps_8" parameterTypeRef="phase_328_type" shortDescription="Where band 8's demodulator switches on"/>
      <Parameter name="sync_rise_ps_9" parameterTypeRef="phase_325_type" shortDescription="Where band 9's demodulator switches on"/>
      <Parameter name="sync_rise_ps_10" parameterTypeRef="phase_325_type" shortDescription="Where band 10's demodulator switches on"/>
      <Parameter name="sync_rise_ps_11" parameterTypeRef="phase_327_type" shortDescription="Where band 11's demodulator switches on"/>
      <Parameter name="sync_rise_ps_12" parameterTypeRef="phase_325_type" shortDescription="Where band 12's demodulator switches on"/>
      <Parameter name="sync_rise_ps_13" parameterTypeRef="phase_327_type" shortDescription="Where band 13's demodulator switches on"/>
      <Parameter name="sync_rise_ps_14" parameterTypeRef="phase_327_type" shortDescription="Where band 14's demodulator switches on"/>
      <Parameter name="sync_rise_ps_15" parameterTypeRef="phase_326_type" shortDescription="Where band 15's demodulator switches on"/>
      <Parameter name="sync_rise_ps_16" parameterTypeRef="phase_326_type" shortDescription="Where band 16's demodulator switches on"/>
      <Parameter name="sync_fall_ps_1" parameterTypeRef="phase_418_type" shortDescription="Where band 1's demodulator switches off"/>
      <Parameter name="sync_fall_ps_2" parameterTypeRef="phase_418_type" shortDescription="Where band 2's demodulator switches off"/>
      <Parameter name="sync_fall_ps_3" parameterTypeRef="phase_410_type" shortDescription="Where band 3's demodulator switches off"/>
      <Parameter name="sync_fall_ps_4" parameterTypeRef="phase_411_type" shortDescription="Where band 4's demodulator switches off"/>
      <Parameter name="sync_fall_ps_5" parameterTypeRef="phase_415_type" shortDescription="Where band 5's demodulator switches off"/>
      <Parameter name="sync_fall_ps_6" parameterTypeRef="phase_415_type" shortDescription="Where band 6's demodulator switches off"/>
      <Parameter name="sync_fall_ps_7" parameterTypeRef="phase_426_type" shortDescription="Where band 7's demodulator switches off"/>
      <Parameter name="sync_fall_ps_8" parameterTypeRef="phase_423_type" shortDescription="Where band 8's demodulator switches off"/>
      <Parameter name="sync_fall_ps_9" parameterTypeRef="phase_413_type" shortDescription="Where band 9's demodulator switches off"/>
      <Parameter name="sync_fall_ps_10" parameterTypeRef="phase_414_type" shortDescription="Where band 10's demodulator switches off"/>
      <Parameter name="sync_fall_ps_11" parameterTypeRef="phase_412_type" shortDescription="Where band 11's demodulator switches off"/>
      <Parameter name="sync_fall_ps_12" parameterTypeRef="phase_412_type" shortDescription="Where band 12's demodulator switches off"/>
      <Parameter name="sync_fall_ps_13" parameterTypeRef="phase_412_type" shortDescription="Where band 13's demodulator switches off"/>
      <Parameter name="sync_fall_ps_14" parameterTypeRef="phase_412_type" shortDescription="Where band 14's demodulator switches off"/>
      <Parameter name="sync_fall_ps_15" parameterTypeRef="phase_412_type" shortDescription="Where band 15's demodulator switches off"/>
      <Parameter name="sync_fall_ps_16" parameterTypeRef="phase_412_type" shortDescription="Where band 16's demodulator switches off"/>
      <Parameter name="free_form_space" parameterTypeRef="free_form_space_type" shortDescription="Longer answers and fault reports"/>
      <!-- eventdata -->
      <Parameter name="pkt_filler" parameterTypeRef="pkt_filler_type" shortDescription="Padding that only a ground simulator sends"/>
      <!-- testdump -->
      <Parameter name="type_identifier" parameterTypeRef="uint16" shortDescription="Opcode of the command that asked for the dump"/>
      <Parameter name="od_address" parameterTypeRef="uint16" shortDescription="Bank that was dumped: 65535 for lower SRAM, or the upper half of a code address"/>
      <Parameter name="start_address" parameterTypeRef="uint16" shortDescription="Where the dump begins"/>
      <Parameter name="length" parameterTypeRef="uint16" shortDescription="How many words were dumped"/>
      <Parameter name="data_space" parameterTypeRef="data_space_type" shortDescription="Up to 467 dumped words, then 2 check words"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="telemetry" abstract="true">
        <EntryList>
          <ParameterRefEntry parameterRef="packet_version"/><ParameterRefEntry parameterRef="packet_type"/><ParameterRefEntry parameterRef="packet_has_time"/>
          <ParameterRefEntry parameterRef="packet_apid"/><ParameterRefEntry parameterRef="packet_flags"/><ParameterRefEntry parameterRef="packet_count"/>
          <ParameterRefEntry parameterRef="packet_length"/><ParameterRefEntry parameterRef="packet_seconds"/><ParameterRefEntry parameterRef="packet_subseconds"/>
        </EntryList>
      </SequenceContainer>
      <SequenceContainer name="hk" shortDescription="Temperatures, voltages and currents">
        <EntryList>
          <ParameterRefEntry parameterRef="timestamp_wd2"/><ParameterRefEntry parameterRef="timestamp_wd3"/><ParameterRefEntry parameterRef="detector_temp_1"/>
          <ParameterRefEntry parameterRef="detector_temp_5"/><ParameterRefEntry parameterRef="detector_temp_9"/><ParameterRefEntry parameterRef="detector_temp_13"/>
          <ParameterRefEntry parameterRef="ref_res_200_ch1"/><ParameterRefEntry parameterRef="ref_res_200_ch2"/><ParameterRefEntry parameterRef="ref_res_200_ch3"/>
          <ParameterRefEntry parameterRef="ref_res_200_ch4"/><ParameterRefEntry parameterRef="detector_temp_2"/><ParameterRefEntry parameterRef="detector_temp_6"/>
          <ParameterRefEntry parameterRef="detector_temp_10"/><ParameterRefEntry parameterRef="detector_temp_14"/><ParameterRefEntry parameterRef="ref_res_1380_ch1"/>
          <ParameterRefEntry parameterRef="ref_res_1380_ch2"/><ParameterRefEntry parameterRef="ref_res_1380_ch3"/><ParameterRefEntry parameterRef="ref_res_1380_ch4"/>
          <ParameterRefEntry parameterRef="detector_temp_3"/><ParameterRefEntry parameterRef="detector_temp_7"/><ParameterRefEntry parameterRef="detector_temp_11"/>
          <ParameterRefEntry parameterRef="detector_temp_15"/><ParameterRefEntry parameterRef="temp_steer_mirr"/><ParameterRefEntry parameterRef="temp_steer_base"/>
          <ParameterRefEntry parameterRef="temp_fore_optic3"/><ParameterRefEntry parameterRef="temp_cover_hinge"/><ParameterRefEntry parameterRef="detector_temp_4"/>
          <ParameterRefEntry parameterRef="detector_temp_8"/><ParameterRefEntry parameterRef="detector_temp_12"/><ParameterRefEntry parameterRef="detector_temp_16"/>
          <ParameterRefEntry parameterRef="temp_pin_puller"/><ParameterRefEntry parameterRef="temp_cable_blkhd"/><ParameterRefEntry parameterRef="temp_mid_optics"/>
          <ParameterRefEntry parameterRef="temp_fore_optic2"/><ParameterRefEntry parameterRef="volts_p12v_inst"/><ParameterRefEntry parameterRef="volts_p5v"/>
          <ParameterRefEntry parameterRef="volts_p12v_sm"/><ParameterRefEntry parameterRef="volts_p3_3v_tec2"/><ParameterRefEntry parameterRef="temp_rad_top"/>
          <ParameterRefEntry parameterRef="temp_ss_pcb"/><ParameterRefEntry parameterRef="temp_rad_center"/><ParameterRefEntry parameterRef="temp_ss_module"/>
          <ParameterRefEntry parameterRef="volts_m12v_inst"/><ParameterRefEntry parameterRef="volts_p3_3v_tec"/><ParameterRefEntry parameterRef="volts_m12v_sm"/>
          <ParameterRefEntry parameterRef="volts_p2_5v_fpga"/><ParameterRefEntry parameterRef="temp_fore_optic1"/><ParameterRefEntry parameterRef="temp_aft_optic1"/>
          <ParameterRefEntry parameterRef="temp_spare_38"/><ParameterRefEntry parameterRef="temp_apt_housing"/><ParameterRefEntry parameterRef="curr_p12v_inst"/>
          <ParameterRefEntry parameterRef="curr_p5v"/><ParameterRefEntry parameterRef="curr_p12v_sm"/><ParameterRefEntry parameterRef="curr_p3_3v_tec2"/>
          <ParameterRefEntry parameterRef="temp_ohb_1_3"/><ParameterRefEntry parameterRef="temp_ohb_9_11"/><ParameterRefEntry parameterRef="temp_ohb_10_12"/>
          <ParameterRefEntry parameterRef="temp_ohb_5_7"/><ParameterRefEntry parameterRef="curr_m12v_inst"/><ParameterRefEntry parameterRef="curr_p3_3v_tec"/>
          <ParameterRefEntry parameterRef="curr_m12v_sm"/><ParameterRefEntry parameterRef="curr_p2_5v_fpga"/><ParameterRefEntry parameterRef="temp_ohb_6_8"/>
          <ParameterRefEntry parameterRef="temp_ohb_14_16"/><ParameterRefEntry parameterRef="temp_ohb_13_15"/><ParameterRefEntry parameterRef="temp_ohb_2_4"/>
          <ParameterRefEntry parameterRef="temp_near_optics"/><ParameterRefEntry parameterRef="temp_far_optics"/><ParameterRefEntry parameterRef="temp_aft_optic2"/>
          <ParameterRefEntry parameterRef="temp_aft_optic3"/><ParameterRefEntry parameterRef="temp_csm_bmsplit"/><ParameterRefEntry parameterRef="temp_ssg_pcb"/>
          <ParameterRefEntry parameterRef="temp_base_deck"/><ParameterRefEntry parameterRef="temp_ssg_servo"/><ParameterRefEntry parameterRef="temp_ebox_base1"/>
          <ParameterRefEntry parameterRef="temp_sigcon_tec1"/><ParameterRefEntry parameterRef="temp_ebox_base2"/><ParameterRefEntry parameterRef="temp_sigcon_tec3"/>
          <ParameterRefEntry parameterRef="temp_cdh_pcb"/><ParameterRefEntry parameterRef="temp_sigcon_tec2"/><ParameterRefEntry parameterRef="temp_chop_pcb"/>
          <ParameterRefEntry parameterRef="temp_sigcon_tec4"/><ParameterRefEntry parameterRef="temp_datacq_pcb1"/><ParameterRefEntry parameterRef="chop_health_rt"/>
          <ParameterRefEntry parameterRef="temp_datacq_pcb2"/><ParameterRefEntry parameterRef="chop_health_left"/><ParameterRefEntry parameterRef="tec_volt_ref_1"/>
          <ParameterRefEntry parameterRef="tec_volt_ref_3"/><ParameterRefEntry parameterRef="tec_volt_ref_5"/><ParameterRefEntry parameterRef="tec_volt_ref_7"/>
          <ParameterRefEntry parameterRef="tec_volt_ref_2"/><ParameterRefEntry parameterRef="tec_volt_ref_4"/><ParameterRefEntry parameterRef="tec_volt_ref_6"/>
          <ParameterRefEntry parameterRef="tec_volt_ref_8"/><ParameterRefEntry parameterRef="prt_volt_ref_1"/><ParameterRefEntry parameterRef="prt_volt_ref_2"/>
          <ParameterRefEntry parameterRef="prt_volt_ref_3"/><ParameterRefEntry parameterRef="prt_volt_ref_4"/><ParameterRefEntry parameterRef="hk_checksum"/>
        </EntryList>
        <BaseContainer containerRef="telemetry"><RestrictionCriteria><Comparison parameterRef="packet_apid" value="384"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="sci" shortDescription="Seven samples of the detectors, the tracker and the mirror">
        <EntryList>
          <ParameterRefEntry parameterRef="free_run_time"/><ParameterRefEntry parameterRef="science_spare"/><ParameterRefEntry parameterRef="a_time_det"/>
          <ParameterRefEntry parameterRef="a_det_v01"/><ParameterRefEntry parameterRef="a_det_v02"/><ParameterRefEntry parameterRef="a_det_v03"/>
          <ParameterRefEntry parameterRef="a_det_v04"/><ParameterRefEntry parameterRef="a_det_v05"/><ParameterRefEntry parameterRef="a_det_v06"/>
          <ParameterRefEntry parameterRef="a_det_v07"/><ParameterRefEntry parameterRef="a_det_v08"/><ParameterRefEntry parameterRef="a_det_v09"/>
          <ParameterRefEntry parameterRef="a_det_v10"/><ParameterRefEntry parameterRef="a_det_v11"/><ParameterRefEntry parameterRef="a_det_v12"/>
          <ParameterRefEntry parameterRef="a_det_v13"/><ParameterRefEntry parameterRef="a_det_v14"/><ParameterRefEntry parameterRef="a_det_v15"/>
          <ParameterRefEntry parameterRef="a_det_v16"/><ParameterRefEntry parameterRef="a_det_v17"/><ParameterRefEntry parameterRef="a_det_v18"/>
          <ParameterRefEntry parameterRef="a_det_v19"/><ParameterRefEntry parameterRef="a_det_v20"/><ParameterRefEntry parameterRef="a_det_v21"/>
          <ParameterRefEntry parameterRef="a_det_v22"/><ParameterRefEntry parameterRef="a_det_v23"/><ParameterRefEntry parameterRef="a_det_v24"/>
          <ParameterRefEntry parameterRef="b_time_det"/><ParameterRefEntry parameterRef="b_det_v01"/><ParameterRefEntry parameterRef="b_det_v02"/>
          <ParameterRefEntry parameterRef="b_det_v03"/><ParameterRefEntry parameterRef="b_det_v04"/><ParameterRefEntry parameterRef="b_det_v05"/>
          <ParameterRefEntry parameterRef="b_det_v06"/><ParameterRefEntry parameterRef="b_det_v07"/><ParameterRefEntry parameterRef="b_det_v08"/>
          <ParameterRefEntry parameterRef="b_det_v09"/><ParameterRefEntry parameterRef="b_det_v10"/><ParameterRefEntry parameterRef="b_det_v11"/>
          <ParameterRefEntry parameterRef="b_det_v12"/><ParameterRefEntry parameterRef="b_det_v13"/><ParameterRefEntry parameterRef="b_det_v14"/>
          <ParameterRefEntry parameterRef="b_det_v15"/><ParameterRefEntry parameterRef="b_det_v16"/><ParameterRefEntry parameterRef="b_det_v17"/>
          <ParameterRefEntry parameterRef="b_det_v18"/><ParameterRefEntry parameterRef="b_det_v19"/><ParameterRefEntry parameterRef="b_det_v20"/>
          <ParameterRefEntry parameterRef="b_det_v21"/><ParameterRefEntry parameterRef="b_det_v22"/><ParameterRefEntry parameterRef="b_det_v23"/>
          <ParameterRefEntry parameterRef="b_det_v24"/><ParameterRefEntry parameterRef="c_time_det"/><ParameterRefEntry parameterRef="c_det_v01"/>
          <ParameterRefEntry parameterRef="c_det_v02"/><ParameterRefEntry parameterRef="c_det_v03"/><ParameterRefEntry parameterRef="c_det_v04"/>
          <ParameterRefEntry parameterRef="c_det_v05"/><ParameterRefEntry parameterRef="c_det_v06"/><ParameterRefEntry parameterRef="c_det_v07"/>
          <ParameterRefEntry parameterRef="c_det_v08"/><ParameterRefEntry parameterRef="c_det_v09"/><ParameterRefEntry parameterRef="c_det_v10"/>
          <ParameterRefEntry parameterRef="c_det_v11"/><ParameterRefEntry parameterRef="c_det_v12"/><ParameterRefEntry parameterRef="c_det_v13"/>
          <ParameterRefEntry parameterRef="c_det_v14"/><ParameterRefEntry parameterRef="c_det_v15"/><ParameterRefEntry parameterRef="c_det_v16"/>
          <ParameterRefEntry parameterRef="c_det_v17"/><ParameterRefEntry parameterRef="c_det_v18"/><ParameterRefEntry parameterRef="c_det_v19"/>
          <ParameterRefEntry parameterRef="c_det_v20"/><ParameterRefEntry parameterRef="c_det_v21"/><ParameterRefEntry parameterRef="c_det_v22"/>
          <ParameterRefEntry parameterRef="c_det_v23"/><ParameterRefEntry parameterRef="c_det_v24"/><ParameterRefEntry parameterRef="d_time_det"/>
          <ParameterRefEntry parameterRef="d_det_v01"/><ParameterRefEntry parameterRef="d_det_v02"/><ParameterRefEntry parameterRef="d_det_v03"/>
          <ParameterRefEntry parameterRef="d_det_v04"/><ParameterRefEntry parameterRef="d_det_v05"/><ParameterRefEntry parameterRef="d_det_v06"/>
          <ParameterRefEntry parameterRef="d_det_v07"/><ParameterRefEntry parameterRef="d_det_v08"/><ParameterRefEntry parameterRef="d_det_v09"/>
          <ParameterRefEntry parameterRef="d_det_v10"/><ParameterRefEntry parameterRef="d_det_v11"/><ParameterRefEntry parameterRef="d_det_v12"/>
          <ParameterRefEntry parameterRef="d_det_v13"/><ParameterRefEntry parameterRef="d_det_v14"/><ParameterRefEntry parameterRef="d_det_v15"/>
          <ParameterRefEntry parameterRef="d_det_v16"/><ParameterRefEntry parameterRef="d_det_v17"/><ParameterRefEntry parameterRef="d_det_v18"/>
          <ParameterRefEntry parameterRef="d_det_v19"/><ParameterRefEntry parameterRef="d_det_v20"/><ParameterRefEntry parameterRef="d_det_v21"/>
          <ParameterRefEntry parameterRef="d_det_v22"/><ParameterRefEntry parameterRef="d_det_v23"/><ParameterRefEntry parameterRef="d_det_v24"/>
          <ParameterRefEntry parameterRef="e_time_det"/><ParameterRefEntry parameterRef="e_det_v01"/><ParameterRefEntry parameterRef="e_det_v02"/>
          <ParameterRefEntry parameterRef="e_det_v03"/><ParameterRefEntry parameterRef="e_det_v04"/><ParameterRefEntry parameterRef="e_det_v05"/>
          <ParameterRefEntry parameterRef="e_det_v06"/><ParameterRefEntry parameterRef="e_det_v07"/><ParameterRefEntry parameterRef="e_det_v08"/>
          <ParameterRefEntry parameterRef="e_det_v09"/><ParameterRefEntry parameterRef="e_det_v10"/><ParameterRefEntry parameterRef="e_det_v11"/>
          <ParameterRefEntry parameterRef="e_det_v12"/><ParameterRefEntry parameterRef="e_det_v13"/><ParameterRefEntry parameterRef="e_det_v14"/>
          <ParameterRefEntry parameterRef="e_det_v15"/><ParameterRefEntry parameterRef="e_det_v16"/><ParameterRefEntry parameterRef="e_det_v17"/>
          <ParameterRefEntry parameterRef="e_det_v18"/><ParameterRefEntry parameterRef="e_det_v19"/><ParameterRefEntry parameterRef="e_det_v20"/>
          <ParameterRefEntry parameterRef="e_det_v21"/><ParameterRefEntry parameterRef="e_det_v22"/><ParameterRefEntry parameterRef="e_det_v23"/>
          <ParameterRefEntry parameterRef="e_det_v24"/><ParameterRefEntry parameterRef="f_time_det"/><ParameterRefEntry parameterRef="f_det_v01"/>
          <ParameterRefEntry parameterRef="f_det_v02"/><ParameterRefEntry parameterRef="f_det_v03"/><ParameterRefEntry parameterRef="f_det_v04"/>
          <ParameterRefEntry parameterRef="f_det_v05"/><ParameterRefEntry parameterRef="f_det_v06"/><ParameterRefEntry parameterRef="f_det_v07"/>
          <ParameterRefEntry parameterRef="f_det_v08"/><ParameterRefEntry parameterRef="f_det_v09"/><ParameterRefEntry parameterRef="f_det_v10"/>
          <ParameterRefEntry parameterRef="f_det_v11"/><ParameterRefEntry parameterRef="f_det_v12"/><ParameterRefEntry parameterRef="f_det_v13"/>
          <ParameterRefEntry parameterRef="f_det_v14"/><ParameterRefEntry parameterRef="f_det_v15"/><ParameterRefEntry parameterRef="f_det_v16"/>
          <ParameterRefEntry parameterRef="f_det_v17"/><ParameterRefEntry parameterRef="f_det_v18"/><ParameterRefEntry parameterRef="f_det_v19"/>
          <ParameterRefEntry parameterRef="f_det_v20"/><ParameterRefEntry parameterRef="f_det_v21"/><ParameterRefEntry parameterRef="f_det_v22"/>
          <ParameterRefEntry parameterRef="f_det_v23"/><ParameterRefEntry parameterRef="f_det_v24"/><ParameterRefEntry parameterRef="g_time_det"/>
          <ParameterRefEntry parameterRef="g_det_v01"/><ParameterRefEntry parameterRef="g_det_v02"/><ParameterRefEntry parameterRef="g_det_v03"/>
          <ParameterRefEntry parameterRef="g_det_v04"/><ParameterRefEntry parameterRef="g_det_v05"/><ParameterRefEntry parameterRef="g_det_v06"/>
          <ParameterRefEntry parameterRef="g_det_v07"/><ParameterRefEntry parameterRef="g_det_v08"/><ParameterRefEntry parameterRef="g_det_v09"/>
          <ParameterRefEntry parameterRef="g_det_v10"/><ParameterRefEntry parameterRef="g_det_v11"/><ParameterRefEntry parameterRef="g_det_v12"/>
          <ParameterRefEntry parameterRef="g_det_v13"/><ParameterRefEntry parameterRef="g_det_v14"/><ParameterRefEntry parameterRef="g_det_v15"/>
          <ParameterRefEntry parameterRef="g_det_v16"/><ParameterRefEntry parameterRef="g_det_v17"/><ParameterRefEntry parameterRef="g_det_v18"/>
          <ParameterRefEntry parameterRef="g_det_v19"/><ParameterRefEntry parameterRef="g_det_v20"/><ParameterRefEntry parameterRef="g_det_v21"/>
          <ParameterRefEntry parameterRef="g_det_v22"/><ParameterRefEntry parameterRef="g_det_v23"/><ParameterRefEntry parameterRef="g_det_v24"/>
          <ParameterRefEntry parameterRef="a_time_tka"/><ParameterRefEntry parameterRef="a_tka_lwx"/><ParameterRefEntry parameterRef="a_tka_hix"/>
          <ParameterRefEntry parameterRef="a_tka_lwy"/><ParameterRefEntry parameterRef="a_tka_hiy"/><ParameterRefEntry parameterRef="a_pns_dme"/>
          <ParameterRefEntry parameterRef="a_pns_dma"/><ParameterRefEntry parameterRef="a_time_pns"/><ParameterRefEntry parameterRef="a_sma_ame"/>
          <ParameterRefEntry parameterRef="a_sma_ama"/><ParameterRefEntry parameterRef="b_time_tka"/><ParameterRefEntry parameterRef="b_tka_lwx"/>
          <ParameterRefEntry parameterRef="b_tka_hix"/><ParameterRefEntry parameterRef="b_tka_lwy"/><ParameterRefEntry parameterRef="b_tka_hiy"/>
          <ParameterRefEntry parameterRef="b_pns_dme"/><ParameterRefEntry parameterRef="b_pns_dma"/><ParameterRefEntry parameterRef="b_time_pns"/>
          <ParameterRefEntry parameterRef="b_sma_ame"/><ParameterRefEntry parameterRef="b_sma_ama"/><ParameterRefEntry parameterRef="c_time_tka"/>
          <ParameterRefEntry parameterRef="c_tka_lwx"/><ParameterRefEntry parameterRef="c_tka_hix"/><ParameterRefEntry parameterRef="c_tka_lwy"/>
          <ParameterRefEntry parameterRef="c_tka_hiy"/><ParameterRefEntry parameterRef="c_pns_dme"/><ParameterRefEntry parameterRef="c_pns_dma"/>
          <ParameterRefEntry parameterRef="c_time_pns"/><ParameterRefEntry parameterRef="c_sma_ame"/><ParameterRefEntry parameterRef="c_sma_ama"/>
          <ParameterRefEntry parameterRef="d_time_tka"/><ParameterRefEntry parameterRef="d_tka_lwx"/><ParameterRefEntry parameterRef="d_tka_hix"/>
          <ParameterRefEntry parameterRef="d_tka_lwy"/><ParameterRefEntry parameterRef="d_tka_hiy"/><ParameterRefEntry parameterRef="d_pns_dme"/>
          <ParameterRefEntry parameterRef="d_pns_dma"/><ParameterRefEntry parameterRef="d_time_pns"/><ParameterRefEntry parameterRef="d_sma_ame"/>
          <ParameterRefEntry parameterRef="d_sma_ama"/><ParameterRefEntry parameterRef="e_time_tka"/><ParameterRefEntry parameterRef="e_tka_lwx"/>
          <ParameterRefEntry parameterRef="e_tka_hix"/><ParameterRefEntry parameterRef="e_tka_lwy"/><ParameterRefEntry parameterRef="e_tka_hiy"/>
          <ParameterRefEntry parameterRef="e_pns_dme"/><ParameterRefEntry parameterRef="e_pns_dma"/><ParameterRefEntry parameterRef="e_time_pns"/>
          <ParameterRefEntry parameterRef="e_sma_ame"/><ParameterRefEntry parameterRef="e_sma_ama"/><ParameterRefEntry parameterRef="f_time_tka"/>
          <ParameterRefEntry parameterRef="f_tka_lwx"/><ParameterRefEntry parameterRef="f_tka_hix"/><ParameterRefEntry parameterRef="f_tka_lwy"/>
          <ParameterRefEntry parameterRef="f_tka_hiy"/><ParameterRefEntry parameterRef="f_pns_dme"/><ParameterRefEntry parameterRef="f_pns_dma"/>
          <ParameterRefEntry parameterRef="f_time_pns"/><ParameterRefEntry parameterRef="f_sma_ame"/><ParameterRefEntry parameterRef="f_sma_ama"/>
          <ParameterRefEntry parameterRef="g_time_tka"/><ParameterRefEntry parameterRef="g_tka_lwx"/><ParameterRefEntry parameterRef="g_tka_hix"/>
          <ParameterRefEntry parameterRef="g_tka_lwy"/><ParameterRefEntry parameterRef="g_tka_hiy"/><ParameterRefEntry parameterRef="g_pns_dme"/>
          <ParameterRefEntry parameterRef="g_pns_dma"/><ParameterRefEntry parameterRef="g_time_pns"/><ParameterRefEntry parameterRef="g_sma_ame"/>
          <ParameterRefEntry parameterRef="g_sma_ama"/><ParameterRefEntry parameterRef="a_time_pix"/><ParameterRefEntry parameterRef="a_sum_lx01"/>
          <ParameterRefEntry parameterRef="a_sum_lx02"/><ParameterRefEntry parameterRef="a_sum_lx03"/><ParameterRefEntry parameterRef="a_sum_lx04"/>
          <ParameterRefEntry parameterRef="a_sum_lx05"/><ParameterRefEntry parameterRef="a_sum_lx06"/><ParameterRefEntry parameterRef="a_sum_lx07"/>
          <ParameterRefEntry parameterRef="a_sum_hx01"/><ParameterRefEntry parameterRef="a_sum_hx02"/><ParameterRefEntry parameterRef="a_sum_hx03"/>
          <ParameterRefEntry parameterRef="a_sum_hx04"/><ParameterRefEntry parameterRef="a_sum_hx05"/><ParameterRefEntry parameterRef="a_sum_hx06"/>
          <ParameterRefEntry parameterRef="a_sum_hx07"/><ParameterRefEntry parameterRef="a_sum_ly01"/><ParameterRefEntry parameterRef="a_sum_ly02"/>
          <ParameterRefEntry parameterRef="a_sum_ly03"/><ParameterRefEntry parameterRef="a_sum_ly04"/><ParameterRefEntry parameterRef="a_sum_ly05"/>
          <ParameterRefEntry parameterRef="a_sum_hy01"/><ParameterRefEntry parameterRef="a_sum_hy02"/><ParameterRefEntry parameterRef="a_sum_hy03"/>
          <ParameterRefEntry parameterRef="a_sum_hy04"/><ParameterRefEntry parameterRef="a_sum_hy05"/><ParameterRefEntry parameterRef="a_sum_c01"/>
          <ParameterRefEntry parameterRef="a_sum_c02"/><ParameterRefEntry parameterRef="a_sum_c03"/><ParameterRefEntry parameterRef="a_sum_c04"/>
          <ParameterRefEntry parameterRef="a_sum_c05"/><ParameterRefEntry parameterRef="a_sum_c06"/><ParameterRefEntry parameterRef="a_sum_c07"/>
          <ParameterRefEntry parameterRef="b_time_pix"/><ParameterRefEntry parameterRef="b_sum_lx01"/><ParameterRefEntry parameterRef="b_sum_lx02"/>
          <ParameterRefEntry parameterRef="b_sum_lx03"/><ParameterRefEntry parameterRef="b_sum_lx04"/><ParameterRefEntry parameterRef="b_sum_lx05"/>
          <ParameterRefEntry parameterRef="b_sum_lx06"/><ParameterRefEntry parameterRef="b_sum_lx07"/><ParameterRefEntry parameterRef="b_sum_hx01"/>
          <ParameterRefEntry parameterRef="b_sum_hx02"/><ParameterRefEntry parameterRef="b_sum_hx03"/><ParameterRefEntry parameterRef="b_sum_hx04"/>
          <ParameterRefEntry parameterRef="b_sum_hx05"/><ParameterRefEntry parameterRef="b_sum_hx06"/><ParameterRefEntry parameterRef="b_sum_hx07"/>
          <ParameterRefEntry parameterRef="b_sum_ly01"/><ParameterRefEntry parameterRef="b_sum_ly02"/><ParameterRefEntry parameterRef="b_sum_ly03"/>
          <ParameterRefEntry parameterRef="b_sum_ly04"/><ParameterRefEntry parameterRef="b_sum_ly05"/><ParameterRefEntry parameterRef="b_sum_hy01"/>
          <ParameterRefEntry parameterRef="b_sum_hy02"/><ParameterRefEntry parameterRef="b_sum_hy03"/><ParameterRefEntry parameterRef="b_sum_hy04"/>
          <ParameterRefEntry parameterRef="b_sum_hy05"/><ParameterRefEntry parameterRef="b_sum_c01"/><ParameterRefEntry parameterRef="b_sum_c02"/>
          <ParameterRefEntry parameterRef="b_sum_c03"/><ParameterRefEntry parameterRef="b_sum_c04"/><ParameterRefEntry parameterRef="b_sum_c05"/>
          <ParameterRefEntry parameterRef="b_sum_c06"/><ParameterRefEntry parameterRef="b_sum_c07"/><ParameterRefEntry parameterRef="c_time_pix"/>
          <ParameterRefEntry parameterRef="c_sum_lx01"/><ParameterRefEntry parameterRef="c_sum_lx02"/><ParameterRefEntry parameterRef="c_sum_lx03"/>
          <ParameterRefEntry parameterRef="c_sum_lx04"/><ParameterRefEntry parameterRef="c_sum_lx05"/><ParameterRefEntry parameterRef="c_sum_lx06"/>
          <ParameterRefEntry parameterRef="c_sum_lx07"/><ParameterRefEntry parameterRef="c_sum_hx01"/><ParameterRefEntry parameterRef="c_sum_hx02"/>
          <ParameterRefEntry parameterRef="c_sum_hx03"/><ParameterRefEntry parameterRef="c_sum_hx04"/><ParameterRefEntry parameterRef="c_sum_hx05"/>
          <ParameterRefEntry parameterRef="c_sum_hx06"/><ParameterRefEntry parameterRef="c_sum_hx07"/><ParameterRefEntry parameterRef="c_sum_ly01"/>
          <ParameterRefEntry parameterRef="c_sum_ly02"/><ParameterRefEntry parameterRef="c_sum_ly03"/><ParameterRefEntry parameterRef="c_sum_ly04"/>
          <ParameterRefEntry parameterRef="c_sum_ly05"/><ParameterRefEntry parameterRef="c_sum_hy01"/><ParameterRefEntry parameterRef="c_sum_hy02"/>
          <ParameterRefEntry parameterRef="c_sum_hy03"/><ParameterRefEntry parameterRef="c_sum_hy04"/><ParameterRefEntry parameterRef="c_sum_hy05"/>
          <ParameterRefEntry parameterRef="c_sum_c01"/><ParameterRefEntry parameterRef="c_sum_c02"/><ParameterRefEntry parameterRef="c_sum_c03"/>
          <ParameterRefEntry parameterRef="c_sum_c04"/><ParameterRefEntry parameterRef="c_sum_c05"/><ParameterRefEntry parameterRef="c_sum_c06"/>
          <ParameterRefEntry parameterRef="c_sum_c07"/><ParameterRefEntry parameterRef="d_time_pix"/><ParameterRefEntry parameterRef="d_sum_lx01"/>
          <ParameterRefEntry parameterRef="d_sum_lx02"/><ParameterRefEntry parameterRef="d_sum_lx03"/><ParameterRefEntry parameterRef="d_sum_lx04"/>
          <ParameterRefEntry parameterRef="d_sum_lx05"/><ParameterRefEntry parameterRef="d_sum_lx06"/><ParameterRefEntry parameterRef="d_sum_lx07"/>
          <ParameterRefEntry parameterRef="d_sum_hx01"/><ParameterRefEntry parameterRef="d_sum_hx02"/><ParameterRefEntry parameterRef="d_sum_hx03"/>
          <ParameterRefEntry parameterRef="d_sum_hx04"/><ParameterRefEntry parameterRef="d_sum_hx05"/><ParameterRefEntry parameterRef="d_sum_hx06"/>
          <ParameterRefEntry parameterRef="d_sum_hx07"/><ParameterRefEntry parameterRef="d_sum_ly01"/><ParameterRefEntry parameterRef="d_sum_ly02"/>
          <ParameterRefEntry parameterRef="d_sum_ly03"/><ParameterRefEntry parameterRef="d_sum_ly04"/><ParameterRefEntry parameterRef="d_sum_ly05"/>
          <ParameterRefEntry parameterRef="d_sum_hy01"/><ParameterRefEntry parameterRef="d_sum_hy02"/><ParameterRefEntry parameterRef="d_sum_hy03"/>
          <ParameterRefEntry parameterRef="d_sum_hy04"/><ParameterRefEntry parameterRef="d_sum_hy05"/><ParameterRefEntry parameterRef="d_sum_c01"/>
          <ParameterRefEntry parameterRef="d_sum_c02"/><ParameterRefEntry parameterRef="d_sum_c03"/><ParameterRefEntry parameterRef="d_sum_c04"/>
          <ParameterRefEntry parameterRef="d_sum_c05"/><ParameterRefEntry parameterRef="d_sum_c06"/><ParameterRefEntry parameterRef="d_sum_c07"/>
          <ParameterRefEntry parameterRef="e_time_pix"/><ParameterRefEntry parameterRef="e_sum_lx01"/><ParameterRefEntry parameterRef="e_sum_lx02"/>
          <ParameterRefEntry parameterRef="e_sum_lx03"/><ParameterRefEntry parameterRef="e_sum_lx04"/><ParameterRefEntry parameterRef="e_sum_lx05"/>
          <ParameterRefEntry parameterRef="e_sum_lx06"/><ParameterRefEntry parameterRef="e_sum_lx07"/><ParameterRefEntry parameterRef="e_sum_hx01"/>
          <ParameterRefEntry parameterRef="e_sum_hx02"/><ParameterRefEntry parameterRef="e_sum_hx03"/><ParameterRefEntry parameterRef="e_sum_hx04"/>
          <ParameterRefEntry parameterRef="e_sum_hx05"/><ParameterRefEntry parameterRef="e_sum_hx06"/><ParameterRefEntry parameterRef="e_sum_hx07"/>
          <ParameterRefEntry parameterRef="e_sum_ly01"/><ParameterRefEntry parameterRef="e_sum_ly02"/><ParameterRefEntry parameterRef="e_sum_ly03"/>
          <ParameterRefEntry parameterRef="e_sum_ly04"/><ParameterRefEntry parameterRef="e_sum_ly05"/><ParameterRefEntry parameterRef="e_sum_hy01"/>
          <ParameterRefEntry parameterRef="e_sum_hy02"/><ParameterRefEntry parameterRef="e_sum_hy03"/><ParameterRefEntry parameterRef="e_sum_hy04"/>
          <ParameterRefEntry parameterRef="e_sum_hy05"/><ParameterRefEntry parameterRef="e_sum_c01"/><ParameterRefEntry parameterRef="e_sum_c02"/>
          <ParameterRefEntry parameterRef="e_sum_c03"/><ParameterRefEntry parameterRef="e_sum_c04"/><ParameterRefEntry parameterRef="e_sum_c05"/>
          <ParameterRefEntry parameterRef="e_sum_c06"/><ParameterRefEntry parameterRef="e_sum_c07"/><ParameterRefEntry parameterRef="f_time_pix"/>
          <ParameterRefEntry parameterRef="f_sum_lx01"/><ParameterRefEntry parameterRef="f_sum_lx02"/><ParameterRefEntry parameterRef="f_sum_lx03"/>
          <ParameterRefEntry parameterRef="f_sum_lx04"/><ParameterRefEntry parameterRef="f_sum_lx05"/><ParameterRefEntry parameterRef="f_sum_lx06"/>
          <ParameterRefEntry parameterRef="f_sum_lx07"/><ParameterRefEntry parameterRef="f_sum_hx01"/><ParameterRefEntry parameterRef="f_sum_hx02"/>
          <ParameterRefEntry parameterRef="f_sum_hx03"/><ParameterRefEntry parameterRef="f_sum_hx04"/><ParameterRefEntry parameterRef="f_sum_hx05"/>
          <ParameterRefEntry parameterRef="f_sum_hx06"/><ParameterRefEntry parameterRef="f_sum_hx07"/><ParameterRefEntry parameterRef="f_sum_ly01"/>
          <ParameterRefEntry parameterRef="f_sum_ly02"/><ParameterRefEntry parameterRef="f_sum_ly03"/><ParameterRefEntry parameterRef="f_sum_ly04"/>
          <ParameterRefEntry parameterRef="f_sum_ly05"/><ParameterRefEntry parameterRef="f_sum_hy01"/><ParameterRefEntry parameterRef="f_sum_hy02"/>
          <ParameterRefEntry parameterRef="f_sum_hy03"/><ParameterRefEntry parameterRef="f_sum_hy04"/><ParameterRefEntry parameterRef="f_sum_hy05"/>
          <ParameterRefEntry parameterRef="f_sum_c01"/><ParameterRefEntry parameterRef="f_sum_c02"/><ParameterRefEntry parameterRef="f_sum_c03"/>
          <ParameterRefEntry parameterRef="f_sum_c04"/><ParameterRefEntry parameterRef="f_sum_c05"/><ParameterRefEntry parameterRef="f_sum_c06"/>
          <ParameterRefEntry parameterRef="f_sum_c07"/><ParameterRefEntry parameterRef="g_time_pix"/><ParameterRefEntry parameterRef="g_sum_lx01"/>
          <ParameterRefEntry parameterRef="g_sum_lx02"/><ParameterRefEntry parameterRef="g_sum_lx03"/><ParameterRefEntry parameterRef="g_sum_lx04"/>
          <ParameterRefEntry parameterRef="g_sum_lx05"/><ParameterRefEntry parameterRef="g_sum_lx06"/><ParameterRefEntry parameterRef="g_sum_lx07"/>
          <ParameterRefEntry parameterRef="g_sum_hx01"/><ParameterRefEntry parameterRef="g_sum_hx02"/><ParameterRefEntry parameterRef="g_sum_hx03"/>
          <ParameterRefEntry parameterRef="g_sum_hx04"/><ParameterRefEntry parameterRef="g_sum_hx05"/><ParameterRefEntry parameterRef="g_sum_hx06"/>
          <ParameterRefEntry parameterRef="g_sum_hx07"/><ParameterRefEntry parameterRef="g_sum_ly01"/><ParameterRefEntry parameterRef="g_sum_ly02"/>
          <ParameterRefEntry parameterRef="g_sum_ly03"/><ParameterRefEntry parameterRef="g_sum_ly04"/><ParameterRefEntry parameterRef="g_sum_ly05"/>
          <ParameterRefEntry parameterRef="g_sum_hy01"/><ParameterRefEntry parameterRef="g_sum_hy02"/><ParameterRefEntry parameterRef="g_sum_hy03"/>
          <ParameterRefEntry parameterRef="g_sum_hy04"/><ParameterRefEntry parameterRef="g_sum_hy05"/><ParameterRefEntry parameterRef="g_sum_c01"/>
          <ParameterRefEntry parameterRef="g_sum_c02"/><ParameterRefEntry parameterRef="g_sum_c03"/><ParameterRefEntry parameterRef="g_sum_c04"/>
          <ParameterRefEntry parameterRef="g_sum_c05"/><ParameterRefEntry parameterRef="g_sum_c06"/><ParameterRefEntry parameterRef="g_sum_c07"/>
          <ParameterRefEntry parameterRef="checksum"/><ParameterRefEntry parameterRef="unused"/>
        </EntryList>
        <BaseContainer containerRef="telemetry"><RestrictionCriteria><Comparison parameterRef="packet_apid" value="385"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="systemdata" shortDescription="Modes, counters, fault bits and answers to commands">
        <EntryList>
          <ParameterRefEntry parameterRef="ssb_state_table0"/><ParameterRefEntry parameterRef="ssb_state_table1"/><ParameterRefEntry parameterRef="ssb_state_table2"/>
          <ParameterRefEntry parameterRef="ssb_state_table3"/><ParameterRefEntry parameterRef="ssb_state_table4"/><ParameterRefEntry parameterRef="cmnd_response"/>
          <ParameterRefEntry parameterRef="lost_messages"/><ParameterRefEntry parameterRef="cdh_taskm_stat_9"/><ParameterRefEntry parameterRef="cdh_taskm_stat_8"/>
          <ParameterRefEntry parameterRef="cdh_taskm_stat_7"/><ParameterRefEntry parameterRef="cdh_taskm_stat_6"/><ParameterRefEntry parameterRef="cdh_taskm_stat_5"/>
          <ParameterRefEntry parameterRef="cdh_taskm_stat_4"/><ParameterRefEntry parameterRef="cdh_sequence"/><ParameterRefEntry parameterRef="cdh_mode"/>
          <ParameterRefEntry parameterRef="cdh_taskm_stat_1"/><ParameterRefEntry parameterRef="ssb_taskm_stat_9"/><ParameterRefEntry parameterRef="ssb_taskm_stat_8"/>
          <ParameterRefEntry parameterRef="ssb_taskm_stat_7"/><ParameterRefEntry parameterRef="ssb_taskm_stat_6"/><ParameterRefEntry parameterRef="ssb_taskm_stat_5"/>
          <ParameterRefEntry parameterRef="ssb_taskm_stat_4"/><ParameterRefEntry parameterRef="ssb_sequence"/><ParameterRefEntry parameterRef="ssb_mode"/>
          <ParameterRefEntry parameterRef="ssb_taskm_stat_1"/><ParameterRefEntry parameterRef="cmnd_opcode"/><ParameterRefEntry parameterRef="cmnds_accepted"/>
          <ParameterRefEntry parameterRef="cmnds_rejected"/><ParameterRefEntry parameterRef="reserved7"/><ParameterRefEntry parameterRef="reserved8"/>
          <ParameterRefEntry parameterRef="atten_setting_1"/><ParameterRefEntry parameterRef="atten_setting_2"/><ParameterRefEntry parameterRef="atten_setting_3"/>
          <ParameterRefEntry parameterRef="atten_setting_4"/><ParameterRefEntry parameterRef="atten_setting_5"/><ParameterRefEntry parameterRef="atten_setting_6"/>
          <ParameterRefEntry parameterRef="atten_setting_7"/><ParameterRefEntry parameterRef="atten_setting_8"/><ParameterRefEntry parameterRef="atten_setting_9"/>
          <ParameterRefEntry parameterRef="atten_setting_10"/><ParameterRefEntry parameterRef="atten_setting_11"/><ParameterRefEntry parameterRef="atten_setting_12"/>
          <ParameterRefEntry parameterRef="atten_setting_13"/><ParameterRefEntry parameterRef="atten_setting_14"/><ParameterRefEntry parameterRef="atten_setting_15"/>
          <ParameterRefEntry parameterRef="atten_setting_16"/><ParameterRefEntry parameterRef="sys_critical_err"/><ParameterRefEntry parameterRef="cdh_critical_err"/>
          <ParameterRefEntry parameterRef="cdh_i_t_err"/><ParameterRefEntry parameterRef="m1553_cmnd_err"/><ParameterRefEntry parameterRef="cmnd_preproc_err"/>
          <ParameterRefEntry parameterRef="cdh_st_diag_err"/><ParameterRefEntry parameterRef="code_update_err"/><ParameterRefEntry parameterRef="cdh_eh_fr_err"/>
          <ParameterRefEntry parameterRef="m1553_data_err"/><ParameterRefEntry parameterRef="cdh_cmnd_exec_err"/><ParameterRefEntry parameterRef="tec_ctrl_err"/>
          <ParameterRefEntry parameterRef="det_ctrl_err"/><ParameterRefEntry parameterRef="chop_ctrl_err"/><ParameterRefEntry parameterRef="timed_cmnd_err"/>
          <ParameterRefEntry parameterRef="automat_proc_err"/><ParameterRefEntry parameterRef="cdh_data_acq_err"/><ParameterRefEntry parameterRef="eng_data_err"/>
          <ParameterRefEntry parameterRef="sci_data_err"/><ParameterRefEntry parameterRef="ssb_comm_err"/><ParameterRefEntry parameterRef="cdh_queue_err"/>
          <ParameterRefEntry parameterRef="reserved9"/><ParameterRefEntry parameterRef="reserved10"/><ParameterRefEntry parameterRef="reserved11"/>
          <ParameterRefEntry parameterRef="reserved12"/><ParameterRefEntry parameterRef="ss_critical_err"/><ParameterRefEntry parameterRef="ss_i_t_err"/>
          <ParameterRefEntry parameterRef="cdh_comm_err"/><ParameterRefEntry parameterRef="ss_data_acq_err"/><ParameterRefEntry parameterRef="ss_st_diag_err"/>
          <ParameterRefEntry parameterRef="ss_eh_fr_err"/><ParameterRefEntry parameterRef="ss_cmnd_exec_err"/><ParameterRefEntry parameterRef="point_stabil_err"/>
          <ParameterRefEntry parameterRef="steer_mirror_err"/><ParameterRefEntry parameterRef="sun_track_err"/><ParameterRefEntry parameterRef="ss_queue_err"/>
          <ParameterRefEntry parameterRef="reserved13"/><ParameterRefEntry parameterRef="reserved14"/><ParameterRefEntry parameterRef="reserved15"/>
          <ParameterRefEntry parameterRef="reserved16"/><ParameterRefEntry parameterRef="reserved17"/><ParameterRefEntry parameterRef="sync_ctrl_reg"/>
          <ParameterRefEntry parameterRef="sync_pulse_wdth1"/><ParameterRefEntry parameterRef="sync_pulse_wdth2"/><ParameterRefEntry parameterRef="sync_rise_ps_1"/>
          <ParameterRefEntry parameterRef="sync_rise_ps_2"/><ParameterRefEntry parameterRef="sync_rise_ps_3"/><ParameterRefEntry parameterRef="sync_rise_ps_4"/>
          <ParameterRefEntry parameterRef="sync_rise_ps_5"/><ParameterRefEntry parameterRef="sync_rise_ps_6"/><ParameterRefEntry parameterRef="sync_rise_ps_7"/>
          <ParameterRefEntry parameterRef="sync_rise_ps_8"/><ParameterRefEntry parameterRef="sync_rise_ps_9"/><ParameterRefEntry parameterRef="sync_rise_ps_10"/>
          <ParameterRefEntry parameterRef="sync_rise_ps_11"/><ParameterRefEntry parameterRef="sync_rise_ps_12"/><ParameterRefEntry parameterRef="sync_rise_ps_13"/>
          <ParameterRefEntry parameterRef="sync_rise_ps_14"/><ParameterRefEntry parameterRef="sync_rise_ps_15"/><ParameterRefEntry parameterRef="sync_rise_ps_16"/>
          <ParameterRefEntry parameterRef="sync_fall_ps_1"/><ParameterRefEntry parameterRef="sync_fall_ps_2"/><ParameterRefEntry parameterRef="sync_fall_ps_3"/>
          <ParameterRefEntry parameterRef="sync_fall_ps_4"/><ParameterRefEntry parameterRef="sync_fall_ps_5"/><ParameterRefEntry parameterRef="sync_fall_ps_6"/>
          <ParameterRefEntry parameterRef="sync_fall_ps_7"/><ParameterRefEntry parameterRef="sync_fall_ps_8"/><ParameterRefEntry parameterRef="sync_fall_ps_9"/>
          <ParameterRefEntry parameterRef="sync_fall_ps_10"/><ParameterRefEntry parameterRef="sync_fall_ps_11"/><ParameterRefEntry parameterRef="sync_fall_ps_12"/>
          <ParameterRefEntry parameterRef="sync_fall_ps_13"/><ParameterRefEntry parameterRef="sync_fall_ps_14"/><ParameterRefEntry parameterRef="sync_fall_ps_15"/>
          <ParameterRefEntry parameterRef="sync_fall_ps_16"/><ParameterRefEntry parameterRef="free_form_space"/>
        </EntryList>
        <BaseContainer containerRef="telemetry"><RestrictionCriteria><Comparison parameterRef="packet_apid" value="386"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="eventdata" shortDescription="Set aside for events; holds only padding">
        <EntryList>
          <ParameterRefEntry parameterRef="pkt_filler"/>
        </EntryList>
        <BaseContainer containerRef="telemetry"><RestrictionCriteria><Comparison parameterRef="packet_apid" value="387"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="memdump" shortDescription="Set aside for dumps; holds only padding">
        <EntryList>
          <ParameterRefEntry parameterRef="pkt_filler"/>
        </EntryList>
        <BaseContainer containerRef="telemetry"><RestrictionCriteria><Comparison parameterRef="packet_apid" value="388"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="testdump" shortDescription="A block of memory that a dump command asked for">
        <EntryList>
          <ParameterRefEntry parameterRef="type_identifier"/><ParameterRefEntry parameterRef="od_address"/><ParameterRefEntry parameterRef="start_address"/>
          <ParameterRefEntry parameterRef="length"/><ParameterRefEntry parameterRef="data_space"/>
        </EntryList>
        <BaseContainer containerRef="telemetry"><RestrictionCriteria><Comparison parameterRef="packet_apid" value="389"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="uint8_arg" signed="false"><IntegerDataEncoding sizeInBits="8"/></IntegerArgumentType>
      <IntegerArgumentType name="uint11_arg" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerArgumentType>
      <IntegerArgumentType name="uint16_arg" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerArgumentType>
      <IntegerArgumentType name="uint32_arg" signed="false"><IntegerDataEncoding sizeInBits="32"/></IntegerArgumentType>
      <IntegerArgumentType name="int16_arg" signed="true"><IntegerDataEncoding sizeInBits="16" encoding="twosComplement"/></IntegerArgumentType>
      <IntegerArgumentType name="clock_arg" signed="false"><UnitSet><Unit>s</Unit></UnitSet><IntegerDataEncoding sizeInBits="32"/></IntegerArgumentType>
      <IntegerArgumentType name="period_arg" signed="false"><UnitSet><Unit>s</Unit></UnitSet><IntegerDataEncoding sizeInBits="16"/></IntegerArgumentType>
      <IntegerArgumentType name="band_arg" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <ValidRangeSet><ValidRange minInclusive="1" maxInclusive="16"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="event_table_arg" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <ValidRangeSet><ValidRange minInclusive="1" maxInclusive="63"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="eeprom_bank_arg" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <ValidRangeSet><ValidRange minInclusive="8" maxInclusive="15"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="load_length_arg" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <ValidRangeSet><ValidRange minInclusive="0" maxInclusive="64"/></ValidRangeSet>
      </IntegerArgumentType>
      <IntegerArgumentType name="ssb_fpga_arg" signed="false">
        <IntegerDataEncoding sizeInBits="16"/>
        <ValidRangeSet><ValidRange minInclusive="4" maxInclusive="4"/></ValidRangeSet>
      </IntegerArgumentType>
      <FloatArgumentType name="float64_arg" sizeInBits="64"><FloatDataEncoding sizeInBits="64"/></FloatArgumentType>
      <BinaryArgumentType name="code_arg"><BinaryDataEncoding><SizeInBits><FixedValue>1888</FixedValue></SizeInBits></BinaryDataEncoding></BinaryArgumentType>
      <BinaryArgumentType name="table_arg"><BinaryDataEncoding><SizeInBits><FixedValue>1920</FixedValue></SizeInBits></BinaryDataEncoding></BinaryArgumentType>
      <EnumeratedArgumentType name="switch_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="0" label="off"/><Enumeration value="1" label="on"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="pin_puller_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="1" label="1A"/><Enumeration value="2" label="1B"/><Enumeration value="3" label="2A"/>
          <Enumeration value="4" label="2B"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="event_kind_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="0" label="sunrise"/><Enumeration value="1" label="sunset"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="edge_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="0" label="high"/><Enumeration value="1" label="low"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="pixel_mode_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="0" label="sums"/><Enumeration value="1" label="pixels"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="axes_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="0" label="neither"/><Enumeration value="1" label="elevation"/><Enumeration value="256" label="azimuth"/>
          <Enumeration value="257" label="both"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="cdh_fpga_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="4" label="arp"/><Enumeration value="6" label="daq"/>
        </EnumerationList>
      </EnumeratedArgumentType>
      <EnumeratedArgumentType name="balance_option_arg">
        <IntegerDataEncoding sizeInBits="16"/>
        <EnumerationList>
          <Enumeration value="0" label="apply_target"/><Enumeration value="1" label="store_target"/><Enumeration value="2" label="apply_and_store_target"/>
          <Enumeration value="3" label="apply_setting"/><Enumeration value="4" label="store_setting"/><Enumeration value="5" label="apply_and_store_setting"/>
        </EnumerationList>
      </EnumeratedArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <!-- The primary header. The sender fills in its count and length. -->
      <MetaCommand name="telecommand" abstract="true">
        <ArgumentList><Argument name="apid" argumentTypeRef="uint11_arg"/></ArgumentList>
        <CommandContainer name="telecommand"><EntryList>
          <FixedValueEntry name="version" binaryValue="00" sizeInBits="3"/><FixedValueEntry name="type" binaryValue="01" sizeInBits="1"/>
          <FixedValueEntry name="secondary_header" binaryValue="00" sizeInBits="1"/><ArgumentRefEntry argumentRef="apid"/>
          <FixedValueEntry name="flags" binaryValue="03" sizeInBits="2"/><FixedValueEntry name="count" binaryValue="0000" sizeInBits="14"/>
          <FixedValueEntry name="packet_length" binaryValue="0000" sizeInBits="16"/>
        </EntryList></CommandContainer>
      </MetaCommand>
      <MetaCommand name="bus_clock" abstract="true">
        <BaseMetaCommand metaCommandRef="telecommand"><ArgumentAssignmentList><ArgumentAssignment argumentName="apid" argumentValue="349"/></ArgumentAssignmentList></BaseMetaCommand>
        <CommandContainer name="bus_clock"><EntryList/><BaseContainer containerRef="telecommand"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="bus_attitude" abstract="true">
        <BaseMetaCommand metaCommandRef="telecommand"><ArgumentAssignmentList><ArgumentAssignment argumentName="apid" argumentValue="350"/></ArgumentAssignmentList></BaseMetaCommand>
        <CommandContainer name="bus_attitude"><EntryList/><BaseContainer containerRef="telecommand"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="immediate" abstract="true">
        <BaseMetaCommand metaCommandRef="telecommand"><ArgumentAssignmentList><ArgumentAssignment argumentName="apid" argumentValue="384"/></ArgumentAssignmentList></BaseMetaCommand>
        <CommandContainer name="immediate"><EntryList/><BaseContainer containerRef="telecommand"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="timed" abstract="true">
        <BaseMetaCommand metaCommandRef="telecommand"><ArgumentAssignmentList><ArgumentAssignment argumentName="apid" argumentValue="385"/></ArgumentAssignmentList></BaseMetaCommand>
        <CommandContainer name="timed"><EntryList/><BaseContainer containerRef="telecommand"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="load" abstract="true">
        <BaseMetaCommand metaCommandRef="telecommand"><ArgumentAssignmentList><ArgumentAssignment argumentName="apid" argumentValue="386"/></ArgumentAssignmentList></BaseMetaCommand>
        <CommandContainer name="load"><EntryList/><BaseContainer containerRef="telecommand"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="diagnostic" abstract="true">
        <BaseMetaCommand metaCommandRef="telecommand"><ArgumentAssignmentList><ArgumentAssignment argumentName="apid" argumentValue="387"/></ArgumentAssignmentList></BaseMetaCommand>
        <CommandContainer name="diagnostic"><EntryList/><BaseContainer containerRef="telecommand"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="inform_inst_acs_state" shortDescription="Tell every instrument on the bus where the Sun lies.">
        <BaseMetaCommand metaCommandRef="bus_attitude"/>
        <ArgumentList>
          <Argument name="seconds" argumentTypeRef="clock_arg" initialValue="0" shortDescription="Whole seconds."/>
          <Argument name="subseconds" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Fraction of a second, in units of 2^-32."/>
          <Argument name="sc_to_sun_u_x" argumentTypeRef="float64_arg" initialValue="0" shortDescription="Direction of the Sun along the body's x axis."/>
          <Argument name="sc_to_sun_u_y" argumentTypeRef="float64_arg" initialValue="0" shortDescription="Direction of the Sun along the body's y axis."/>
          <Argument name="sc_to_sun_u_z" argumentTypeRef="float64_arg" initialValue="0" shortDescription="Direction of the Sun along the body's z axis."/>
        </ArgumentList>
        <CommandContainer name="inform_inst_acs_state"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="FE" sizeInBits="8"/><FixedValueEntry name="filler_1" binaryValue="00" sizeInBits="8"/>
          <FixedValueEntry name="filler_2" binaryValue="0000000000000000" sizeInBits="64"/><ArgumentRefEntry argumentRef="seconds"/><ArgumentRefEntry argumentRef="subseconds"/>
          <ArgumentRefEntry argumentRef="sc_to_sun_u_x"/><ArgumentRefEntry argumentRef="sc_to_sun_u_y"/><ArgumentRefEntry argumentRef="sc_to_sun_u_z"/>
          <FixedValueEntry name="filler_3" binaryValue="0000000000000000000000000000" sizeInBits="112"/>
        </EntryList><BaseContainer containerRef="bus_attitude"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="inform_inst_sc_clock" shortDescription="Give every instrument on the bus the time of the coming sync pulse.">
        <BaseMetaCommand metaCommandRef="bus_clock"/>
        <ArgumentList>
          <Argument name="reserved" argumentTypeRef="uint8_arg" initialValue="0" shortDescription="Padding."/>
          <Argument name="seconds" argumentTypeRef="clock_arg" initialValue="0" shortDescription="Whole seconds."/>
          <Argument name="subseconds" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Fraction of a second, in units of 2^-32."/>
        </ArgumentList>
        <CommandContainer name="inform_inst_sc_clock"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="FC" sizeInBits="8"/><ArgumentRefEntry argumentRef="reserved"/>
          <ArgumentRefEntry argumentRef="seconds"/><ArgumentRefEntry argumentRef="subseconds"/>
        </EntryList><BaseContainer containerRef="bus_clock"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong clock upsets every timed command."/>
      </MetaCommand>
      <MetaCommand name="arm_coverrls" shortDescription="Arm one pin puller for 10 s; needs safe mode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="pinpuller" argumentTypeRef="pin_puller_arg" shortDescription="Which of the four."/></ArgumentList>
        <CommandContainer name="arm_coverrls"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB44" sizeInBits="16"/><ArgumentRefEntry argumentRef="pinpuller"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="The cover cannot be closed again."/>
      </MetaCommand>
      <MetaCommand name="dump_cdhsram1" shortDescription="Send down at most 467 words of the control board's data.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="lwr_sram_flag" argumentTypeRef="uint16_arg" shortDescription="0 for upper SRAM, else lower."/>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" shortDescription="How many words."/>
        </ArgumentList>
        <CommandContainer name="dump_cdhsram1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA7" sizeInBits="16"/><ArgumentRefEntry argumentRef="lwr_sram_flag"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="length"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="dump_cdhsram2" shortDescription="Send down at most 467 words of the control board's program.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
        </ArgumentList>
        <CommandContainer name="dump_cdhsram2"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA8" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="length"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="dump_eeprom" shortDescription="Send down at most 467 words from an EEPROM bank.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
        </ArgumentList>
        <CommandContainer name="dump_eeprom"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA6" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="length"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="dump_ssbsram1" shortDescription="Send down at most 256 words of the Sun sensor board's data.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="lwr_sram_flag" argumentTypeRef="uint16_arg" shortDescription="0 for upper SRAM, else lower."/>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" shortDescription="How many words."/>
        </ArgumentList>
        <CommandContainer name="dump_ssbsram1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DDA3" sizeInBits="16"/><ArgumentRefEntry argumentRef="lwr_sram_flag"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="length"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="dump_ssbsram2" shortDescription="Send down at most 256 words of the Sun sensor board's program.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
        </ArgumentList>
        <CommandContainer name="dump_ssbsram2"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DDA4" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="length"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="enable_servos" shortDescription="Put the mirror under servo control.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="enable_servos"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC01" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="enable_servos_timed" shortDescription="At a given time, put the mirror under servo control.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="enable_servos_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC01" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_cdhreg" shortDescription="Report a gate array register of the control board.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="cdh_fpga_arg" shortDescription="Which gate array."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="get_cdhreg"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA0" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_cdhsram" shortDescription="Report one word of the control board's data.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList><Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/></ArgumentList>
        <CommandContainer name="get_cdhsram"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBAA" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_eventinfo" shortDescription="Report when a numbered occultation starts, and its table.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="event_number" argumentTypeRef="uint16_arg" shortDescription="Which occultation."/></ArgumentList>
        <CommandContainer name="get_eventinfo"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB4D" sizeInBits="16"/><ArgumentRefEntry argumentRef="event_number"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_nextevent" shortDescription="Report the coming occultation, and the span of event numbers.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="get_nextevent"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB4E" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssboper" shortDescription="Ask whether the Sun sensor board can take its program.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="get_ssboper"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD43" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It is meant to pass between the boards, never from the ground."/>
      </MetaCommand>
      <MetaCommand name="get_ssbreg" shortDescription="Report a gate array register of the Sun sensor board.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="ssb_fpga_arg" shortDescription="Which gate array."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="get_ssbreg"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DDA0" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssbsram" shortDescription="Report one word of the Sun sensor board's data.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList><Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/></ArgumentList>
        <CommandContainer name="get_ssbsram"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DDA7" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssbstatus" shortDescription="Ask the Sun sensor board whether it runs.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="get_ssbstatus"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD42" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It is meant to pass between the boards, never from the ground."/>
      </MetaCommand>
      <MetaCommand name="get_ssgpidreg" shortDescription="Report the mirror servo's eight gains.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="get_ssgpidreg"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC14" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgpidreg_timed" shortDescription="At a given time, report the mirror servo's eight gains.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="get_ssgpidreg_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC14" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgpeek" shortDescription="Report one register of the mirror's controller.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/></ArgumentList>
        <CommandContainer name="get_ssgpeek"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CCF0" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgpeek_timed" shortDescription="At a given time, report one register of the mirror's controller.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="get_ssgpeek_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CCF0" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgposit" shortDescription="Report once where the mirror points.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="get_ssgposit"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC13" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgposit_timed" shortDescription="At a given time, report once where the mirror points.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="get_ssgposit_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC13" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgstate" shortDescription="Start or stop the mirror controller's regular state reports.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="state_on" argumentTypeRef="switch_arg" shortDescription="Whether to report."/></ArgumentList>
        <CommandContainer name="get_ssgstate"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC11" sizeInBits="16"/><ArgumentRefEntry argumentRef="state_on"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgstate_timed" shortDescription="At a given time, start or stop the mirror controller's regular state reports.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="state_on" argumentTypeRef="switch_arg" shortDescription="Whether to report."/>
        </ArgumentList>
        <CommandContainer name="get_ssgstate_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC11" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="state_on"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgstatus" shortDescription="Start or stop the mirror controller's regular status reports.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="status_on" argumentTypeRef="switch_arg" shortDescription="Whether to report."/></ArgumentList>
        <CommandContainer name="get_ssgstatus"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC10" sizeInBits="16"/><ArgumentRefEntry argumentRef="status_on"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_ssgstatus_timed" shortDescription="At a given time, start or stop the mirror controller's regular status reports.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="status_on" argumentTypeRef="switch_arg" shortDescription="Whether to report."/>
        </ArgumentList>
        <CommandContainer name="get_ssgstatus_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC10" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="status_on"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_sunimage1" shortDescription="Take a picture with the Sun sensor; it comes down while that board is in standby.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="fpa_x1" argumentTypeRef="uint16_arg" shortDescription="First column."/>
          <Argument name="fpa_x2" argumentTypeRef="uint16_arg" shortDescription="Last column."/>
          <Argument name="fpa_y1" argumentTypeRef="uint16_arg" shortDescription="First row."/>
          <Argument name="fpa_y2" argumentTypeRef="uint16_arg" shortDescription="Last row."/>
          <Argument name="fpa_step_size" argumentTypeRef="uint16_arg" shortDescription="Stride: a byte for x and a byte for y."/>
          <Argument name="fpa_int_time" argumentTypeRef="uint16_arg" shortDescription="Exposure, in row times."/>
          <Argument name="fpa_rst_band" argumentTypeRef="uint16_arg" shortDescription="Rows cleared on either side, against blooming."/>
          <Argument name="fpa_rst_time" argumentTypeRef="uint16_arg" shortDescription="Counts taken to clear those rows."/>
          <Argument name="fpa_row_time" argumentTypeRef="uint16_arg" shortDescription="Counts taken to read a row."/>
          <Argument name="fpa_mem_offset" argumentTypeRef="uint16_arg" shortDescription="Where in memory the picture goes."/>
          <Argument name="image_length" argumentTypeRef="uint16_arg" shortDescription="Size of the picture, in words."/>
        </ArgumentList>
        <CommandContainer name="get_sunimage1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD86" sizeInBits="16"/><ArgumentRefEntry argumentRef="fpa_x1"/>
          <ArgumentRefEntry argumentRef="fpa_x2"/><ArgumentRefEntry argumentRef="fpa_y1"/><ArgumentRefEntry argumentRef="fpa_y2"/>
          <ArgumentRefEntry argumentRef="fpa_step_size"/><ArgumentRefEntry argumentRef="fpa_int_time"/><ArgumentRefEntry argumentRef="fpa_rst_band"/>
          <ArgumentRefEntry argumentRef="fpa_rst_time"/><ArgumentRefEntry argumentRef="fpa_row_time"/><ArgumentRefEntry argumentRef="fpa_mem_offset"/>
          <ArgumentRefEntry argumentRef="image_length"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_sunimage1_timed" shortDescription="At a given time, take a picture with the Sun sensor; it comes down while that board is in standby.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="fpa_x1" argumentTypeRef="uint16_arg" shortDescription="First column."/>
          <Argument name="fpa_x2" argumentTypeRef="uint16_arg" shortDescription="Last column."/>
          <Argument name="fpa_y1" argumentTypeRef="uint16_arg" shortDescription="First row."/>
          <Argument name="fpa_y2" argumentTypeRef="uint16_arg" shortDescription="Last row."/>
          <Argument name="fpa_step_size" argumentTypeRef="uint16_arg" shortDescription="Stride: a byte for x and a byte for y."/>
          <Argument name="fpa_int_time" argumentTypeRef="uint16_arg" shortDescription="Exposure, in row times."/>
          <Argument name="fpa_rst_band" argumentTypeRef="uint16_arg" shortDescription="Rows cleared on either side, against blooming."/>
          <Argument name="fpa_rst_time" argumentTypeRef="uint16_arg" shortDescription="Counts taken to clear those rows."/>
          <Argument name="fpa_row_time" argumentTypeRef="uint16_arg" shortDescription="Counts taken to read a row."/>
          <Argument name="image_length" argumentTypeRef="uint16_arg" shortDescription="Size of the picture, in words."/>
          <Argument name="fpa_mem_offset" argumentTypeRef="uint16_arg" shortDescription="Where in memory the picture goes."/>
        </ArgumentList>
        <CommandContainer name="get_sunimage1_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD86" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="fpa_x1"/><ArgumentRefEntry argumentRef="fpa_x2"/><ArgumentRefEntry argumentRef="fpa_y1"/>
          <ArgumentRefEntry argumentRef="fpa_y2"/><ArgumentRefEntry argumentRef="fpa_step_size"/><ArgumentRefEntry argumentRef="fpa_int_time"/>
          <ArgumentRefEntry argumentRef="fpa_rst_band"/><ArgumentRefEntry argumentRef="fpa_rst_time"/><ArgumentRefEntry argumentRef="fpa_row_time"/>
          <ArgumentRefEntry argumentRef="image_length"/><ArgumentRefEntry argumentRef="fpa_mem_offset"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_sysmessage" shortDescription="Ask for a systemdata packet now.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="get_sysmessage"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB88" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="get_sysmessage_timed" shortDescription="At a given time, ask for a systemdata packet now.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="get_sysmessage_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB88" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="inform_acsstate" shortDescription="Tell SOFIE where the Sun lies; it takes no notice.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="seconds" argumentTypeRef="clock_arg" initialValue="0" shortDescription="Whole seconds."/>
          <Argument name="subseconds" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Fraction of a second, in units of 2^-32."/>
          <Argument name="sc_to_sun_u_x" argumentTypeRef="float64_arg" initialValue="0" shortDescription="Direction of the Sun along the body's x axis."/>
          <Argument name="sc_to_sun_u_y" argumentTypeRef="float64_arg" initialValue="0" shortDescription="Direction of the Sun along the body's y axis."/>
          <Argument name="sc_to_sun_u_z" argumentTypeRef="float64_arg" initialValue="0" shortDescription="Direction of the Sun along the body's z axis."/>
        </ArgumentList>
        <CommandContainer name="inform_acsstate"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="FE00" sizeInBits="16"/><FixedValueEntry name="filler_2" binaryValue="0000000000000000" sizeInBits="64"/>
          <ArgumentRefEntry argumentRef="seconds"/><ArgumentRefEntry argumentRef="subseconds"/><ArgumentRefEntry argumentRef="sc_to_sun_u_x"/>
          <ArgumentRefEntry argumentRef="sc_to_sun_u_y"/><ArgumentRefEntry argumentRef="sc_to_sun_u_z"/><FixedValueEntry name="filler_3" binaryValue="0000000000000000000000000000" sizeInBits="112"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="inform_scclock" shortDescription="Give SOFIE the time of the coming sync pulse.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="seconds" argumentTypeRef="clock_arg" initialValue="0" shortDescription="Whole seconds."/>
          <Argument name="subseconds" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Fraction of a second, in units of 2^-32."/>
        </ArgumentList>
        <CommandContainer name="inform_scclock"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="FC00" sizeInBits="16"/><ArgumentRefEntry argumentRef="seconds"/>
          <ArgumentRefEntry argumentRef="subseconds"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong clock upsets every timed command."/>
      </MetaCommand>
      <MetaCommand name="issue_reserved1" shortDescription="Do nothing, by way of APID 385.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <CommandContainer name="issue_reserved1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="0000" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="issue_reserved2" shortDescription="Do nothing, by way of APID 386.">
        <BaseMetaCommand metaCommandRef="load"/>
        <CommandContainer name="issue_reserved2"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="0000" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="load"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="issue_reserved3" shortDescription="Do nothing, by way of APID 387.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <CommandContainer name="issue_reserved3"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="0000" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="noop" shortDescription="Do nothing, to prove that commands get through.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="noop"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="0000" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="issue_command" shortDescription="Do nothing; the same bytes as noop.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="issue_command"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="0000" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="pass_codeload1" shortDescription="Hand the Sun sensor board a piece of its program.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="start_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where the first word lies."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="status" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How the transfer ended."/>
          <Argument name="checksum" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Sum of the words."/>
        </ArgumentList>
        <CommandContainer name="pass_codeload1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD00" sizeInBits="16"/><ArgumentRefEntry argumentRef="start_address"/>
          <ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="status"/><ArgumentRefEntry argumentRef="checksum"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It is meant to pass between the boards, never from the ground."/>
      </MetaCommand>
      <MetaCommand name="pass_codeload2" shortDescription="Write a piece of program into EEPROM.">
        <BaseMetaCommand metaCommandRef="load"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="eeprom_bank_arg" shortDescription="Which bank."/>
          <Argument name="start_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where the first word lies."/>
          <Argument name="length" argumentTypeRef="load_length_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="checksum" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Sum of the words."/>
          <Argument name="data" argumentTypeRef="code_arg" initialValue="0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" shortDescription="The words, padded with zeros."/>
        </ArgumentList>
        <CommandContainer name="pass_codeload2"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB01" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="start_address"/><ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="checksum"/>
          <ArgumentRefEntry argumentRef="data"/>
        </EntryList><BaseContainer containerRef="load"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="It overwrites flight software."/>
      </MetaCommand>
      <MetaCommand name="pass_codeload3" shortDescription="Write over a piece of the control board's running program.">
        <BaseMetaCommand metaCommandRef="load"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="start_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where the first word lies."/>
          <Argument name="length" argumentTypeRef="load_length_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="checksum" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Sum of the words."/>
          <Argument name="data" argumentTypeRef="code_arg" initialValue="0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" shortDescription="The words, padded with zeros."/>
        </ArgumentList>
        <CommandContainer name="pass_codeload3"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB02" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="start_address"/><ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="checksum"/>
          <ArgumentRefEntry argumentRef="data"/>
        </EntryList><BaseContainer containerRef="load"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="It overwrites flight software."/>
      </MetaCommand>
      <MetaCommand name="pass_codeload4" shortDescription="Write over a piece of the Sun sensor board's running program.">
        <BaseMetaCommand metaCommandRef="load"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="start_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where the first word lies."/>
          <Argument name="length" argumentTypeRef="load_length_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="checksum" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Sum of the words."/>
          <Argument name="data" argumentTypeRef="code_arg" initialValue="0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" shortDescription="The words, padded with zeros."/>
        </ArgumentList>
        <CommandContainer name="pass_codeload4"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB03" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="start_address"/><ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="checksum"/>
          <ArgumentRefEntry argumentRef="data"/>
        </EntryList><BaseContainer containerRef="load"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="It overwrites flight software."/>
      </MetaCommand>
      <MetaCommand name="pass_ssaztable" shortDescription="Give the tracker a table of azimuths.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" shortDescription="Which bank."/>
          <Argument name="start_address" argumentTypeRef="uint16_arg" shortDescription="Where the first word lies."/>
          <Argument name="length" argumentTypeRef="uint16_arg" shortDescription="How many words."/>
          <Argument name="data" argumentTypeRef="table_arg" shortDescription="The words, padded with zeros."/>
        </ArgumentList>
        <CommandContainer name="pass_ssaztable"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB84" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="start_address"/><ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="data"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="pass_sseltable" shortDescription="Give the tracker a table of elevations.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" shortDescription="Which bank."/>
          <Argument name="start_address" argumentTypeRef="uint16_arg" shortDescription="Where the first word lies."/>
          <Argument name="length" argumentTypeRef="uint16_arg" shortDescription="How many words."/>
          <Argument name="data" argumentTypeRef="table_arg" shortDescription="The words, padded with zeros."/>
        </ArgumentList>
        <CommandContainer name="pass_sseltable"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB85" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="start_address"/><ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="data"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="pass_ssainittbl" shortDescription="Give the tracker its stored starting values again.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="pass_ssainittbl"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB62" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="perform_balance" shortDescription="Trim one band's attenuator, now or in the stored table.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="detector_number" argumentTypeRef="band_arg" shortDescription="Which band."/>
          <Argument name="target_counts" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Signal wanted, or an attenuator's setting up to 4095."/>
          <Argument name="balance_switch" argumentTypeRef="balance_option_arg" initialValue="apply_target" shortDescription="What target_counts is, and whether to use it, store it or both."/>
          <Argument name="event_type" argumentTypeRef="event_kind_arg" shortDescription="Which stored table."/>
        </ArgumentList>
        <CommandContainer name="perform_balance"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB86" sizeInBits="16"/><ArgumentRefEntry argumentRef="detector_number"/>
          <ArgumentRefEntry argumentRef="target_counts"/><ArgumentRefEntry argumentRef="balance_switch"/><ArgumentRefEntry argumentRef="event_type"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="perform_balance_timed" shortDescription="At a given time, trim one band's attenuator, now or in the stored table.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="detector_number" argumentTypeRef="band_arg" shortDescription="Which band."/>
          <Argument name="target_counts" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Signal wanted, or an attenuator's setting up to 4095."/>
          <Argument name="balance_switch" argumentTypeRef="balance_option_arg" initialValue="apply_target" shortDescription="What target_counts is, and whether to use it, store it or both."/>
          <Argument name="event_type" argumentTypeRef="event_kind_arg" shortDescription="Which stored table."/>
        </ArgumentList>
        <CommandContainer name="perform_balance_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB86" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="detector_number"/><ArgumentRefEntry argumentRef="target_counts"/><ArgumentRefEntry argumentRef="balance_switch"/>
          <ArgumentRefEntry argumentRef="event_type"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="release_coverrl" shortDescription="Open the cover with the armed pin puller; needs safe mode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="pinpuller" argumentTypeRef="pin_puller_arg" shortDescription="Which of the four."/></ArgumentList>
        <CommandContainer name="release_coverrl"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB45" sizeInBits="16"/><ArgumentRefEntry argumentRef="pinpuller"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="The cover cannot be closed again."/>
      </MetaCommand>
      <MetaCommand name="reset_all" shortDescription="Reboot both boards.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_all"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB42" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It ends any observation, and restarts the software."/>
      </MetaCommand>
      <MetaCommand name="reset_cdh" shortDescription="Reboot the control board.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_cdh"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB43" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It ends any observation, and restarts the software."/>
      </MetaCommand>
      <MetaCommand name="reset_codechksm" shortDescription="Zero the sum that checks a program passed between the boards.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_codechksm"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD01" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It is meant to pass between the boards, never from the ground."/>
      </MetaCommand>
      <MetaCommand name="reset_coverrls" shortDescription="Disarm the pin pullers; needs safe mode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_coverrls"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB46" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_errormap" shortDescription="Zero the control board's fault bits.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_errormap"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB87" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_errormap_timed" shortDescription="At a given time, zero the control board's fault bits.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="reset_errormap_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB87" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_s30timer" shortDescription="Make the boot loader wait another 30 s; refused once booted.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_s30timer"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB00" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_ssb" shortDescription="Reboot the Sun sensor board.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_ssb"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD41" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It ends any observation, and restarts the software."/>
      </MetaCommand>
      <MetaCommand name="reset_ssberror" shortDescription="Zero the Sun sensor board's fault bits.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_ssberror"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8E" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_ssberror_timed" shortDescription="At a given time, zero the Sun sensor board's fault bits.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="reset_ssberror_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8E" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_ssbtimer" shortDescription="Zero the Sun sensor board's timer at its next tick.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_ssbtimer"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD45" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_ssg" shortDescription="Release the mirror, and give its controller its first settings.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_ssg"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC03" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_ssg_timed" shortDescription="At a given time, release the mirror, and give its controller its first settings.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="reset_ssg_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC03" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_tcentry" shortDescription="Drop the waiting command that has a given time and opcode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="Time of the one to drop."/>
          <Argument name="opcode" argumentTypeRef="uint16_arg" shortDescription="Opcode of the one to drop."/>
        </ArgumentList>
        <CommandContainer name="reset_tcentry"><EntryList>
          <FixedValueEntry name="own_opcode" binaryValue="BB4B" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="opcode"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_tcrange" shortDescription="Drop the waiting commands that fall between two times.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="start_time" argumentTypeRef="clock_arg" shortDescription="Earliest time to drop."/>
          <Argument name="end_time" argumentTypeRef="clock_arg" shortDescription="Latest time to drop."/>
        </ArgumentList>
        <CommandContainer name="reset_tcrange"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB4C" sizeInBits="16"/><ArgumentRefEntry argumentRef="start_time"/>
          <ArgumentRefEntry argumentRef="end_time"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="reset_tctable" shortDescription="Drop every waiting command.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="reset_tctable"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB4A" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="safe" shortDescription="Stop all work, and hold safe mode until wake.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="safe"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="FD00" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="select_safe" shortDescription="Go to safe mode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="select_safe"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB48" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="select_science" shortDescription="Start observing; refused in safe mode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="select_science"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB49" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="select_ssb_science" shortDescription="Put only the Sun sensor board into its science mode.">
        <AliasSet><Alias nameSpace="handbook" alias="select_scienceS"/></AliasSet>
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="select_ssb_science"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD47" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="select_ssbquiet" shortDescription="Hush the Sun sensor board, so that timers can be matched.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="select_ssbquiet"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD44" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It is meant to pass between the boards, never from the ground."/>
      </MetaCommand>
      <MetaCommand name="select_standby" shortDescription="Go to standby.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="select_standby"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB47" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="select_ssb_standby" shortDescription="Put only the Sun sensor board into standby.">
        <AliasSet><Alias nameSpace="handbook" alias="select_standbyS"/></AliasSet>
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="select_ssb_standby"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD46" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_autreprate" shortDescription="Unused: how often the autonomy would report.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="autom_rept_rate" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Rate of reports."/></ArgumentList>
        <CommandContainer name="set_autreprate"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2B" sizeInBits="16"/><ArgumentRefEntry argumentRef="autom_rept_rate"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_autreprate_timed" shortDescription="Unused, and timed: how often the autonomy would report.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="autom_rept_rate" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Rate of reports."/>
        </ArgumentList>
        <CommandContainer name="set_autreprate_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2B" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="autom_rept_rate"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_borefreq" shortDescription="Unused: how often the boresight would be calibrated.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="boresight_freq" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Rate of calibrations."/></ArgumentList>
        <CommandContainer name="set_borefreq"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB27" sizeInBits="16"/><ArgumentRefEntry argumentRef="boresight_freq"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_borefreq_timed" shortDescription="Unused, and timed: how often the boresight would be calibrated.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="boresight_freq" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Rate of calibrations."/>
        </ArgumentList>
        <CommandContainer name="set_borefreq_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB27" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="boresight_freq"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_boretable" shortDescription="Unused: where the boresight calibration's table would lie.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="set_boretable"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB25" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_boretable_timed" shortDescription="Unused, and timed: where the boresight calibration's table would lie.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="set_boretable_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB25" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="od_address"/><ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_cdhecho" shortDescription="Have the control board answer with this opcode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="set_cdhecho"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB80" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_cdhecho_timed" shortDescription="At a given time, have the control board answer with this opcode.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="set_cdhecho_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB80" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_cdhreg" shortDescription="Write a gate array register of the control board.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="cdh_fpga_arg" shortDescription="Which gate array."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_cdhreg"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB83" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_cdhreg_timed" shortDescription="At a given time, write a gate array register of the control board.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="od_address" argumentTypeRef="cdh_fpga_arg" shortDescription="Which gate array."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_cdhreg_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB83" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="od_address"/><ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_cdhsram" shortDescription="Write one word of the control board's data.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_cdhsram"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB89" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_cdhsram_timed" shortDescription="At a given time, write one word of the control board's data.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_cdhsram_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB89" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_endatarate" shortDescription="Choose how often housekeeping comes.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="eng_data_rate" argumentTypeRef="period_arg" initialValue="0" shortDescription="Time between packets."/></ArgumentList>
        <CommandContainer name="set_endatarate"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB29" sizeInBits="16"/><ArgumentRefEntry argumentRef="eng_data_rate"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_endatarate_timed" shortDescription="At a given time, choose how often housekeeping comes.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="eng_data_rate" argumentTypeRef="period_arg" initialValue="0" shortDescription="Time between packets."/>
        </ArgumentList>
        <CommandContainer name="set_endatarate_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB29" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="eng_data_rate"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_eventpred" shortDescription="Unused: whether occultations would be foreseen on board.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="predict_switch" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to foresee."/></ArgumentList>
        <CommandContainer name="set_eventpred"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2C" sizeInBits="16"/><ArgumentRefEntry argumentRef="predict_switch"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_eventpred_timed" shortDescription="Unused, and timed: whether occultations would be foreseen on board.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="predict_switch" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to foresee."/>
        </ArgumentList>
        <CommandContainer name="set_eventpred_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2C" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="predict_switch"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_faultovercd" shortDescription="Overrule, or restore, the control board's own reaction to faults.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="cdh_fault_over" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to overrule."/></ArgumentList>
        <CommandContainer name="set_faultovercd"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2E" sizeInBits="16"/><ArgumentRefEntry argumentRef="cdh_fault_over"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It can switch off the protection against faults."/>
      </MetaCommand>
      <MetaCommand name="set_faultovercd_timed" shortDescription="At a given time, overrule, or restore, the control board's own reaction to faults.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="cdh_fault_over" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to overrule."/>
        </ArgumentList>
        <CommandContainer name="set_faultovercd_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2E" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="cdh_fault_over"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It can switch off the protection against faults."/>
      </MetaCommand>
      <MetaCommand name="set_faultoverss" shortDescription="Overrule, or restore, the Sun sensor board's own reaction to faults.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="ssm_fault_over" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to overrule."/></ArgumentList>
        <CommandContainer name="set_faultoverss"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD20" sizeInBits="16"/><ArgumentRefEntry argumentRef="ssm_fault_over"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It can switch off the protection against faults."/>
      </MetaCommand>
      <MetaCommand name="set_faultoverss_timed" shortDescription="At a given time, overrule, or restore, the Sun sensor board's own reaction to faults.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="ssm_fault_over" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to overrule."/>
        </ArgumentList>
        <CommandContainer name="set_faultoverss_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD20" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="ssm_fault_over"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It can switch off the protection against faults."/>
      </MetaCommand>
      <MetaCommand name="set_gainfreq" shortDescription="Unused: how often the gains would be calibrated.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="gain_freq" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Rate of calibrations."/></ArgumentList>
        <CommandContainer name="set_gainfreq"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB28" sizeInBits="16"/><ArgumentRefEntry argumentRef="gain_freq"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_gainfreq_timed" shortDescription="Unused, and timed: how often the gains would be calibrated.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="gain_freq" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Rate of calibrations."/>
        </ArgumentList>
        <CommandContainer name="set_gainfreq_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB28" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="gain_freq"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_gaintable" shortDescription="Unused: where the gain calibration's table would lie.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="set_gaintable"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB26" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_gaintable_timed" shortDescription="Unused, and timed: where the gain calibration's table would lie.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="set_gaintable_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB26" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="od_address"/><ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_m1553chksm" shortDescription="Choose whether commands from the bus have their sums checked.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="checksum_switch" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to check."/></ArgumentList>
        <CommandContainer name="set_m1553chksm"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB20" sizeInBits="16"/><ArgumentRefEntry argumentRef="checksum_switch"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_m1553chksm_timed" shortDescription="At a given time, choose whether commands from the bus have their sums checked.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="checksum_switch" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to check."/>
        </ArgumentList>
        <CommandContainer name="set_m1553chksm_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB20" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="checksum_switch"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_mcurrlimit" shortDescription="Note the most current that the mirror may draw.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="mirr_curr_limit" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Most current, in counts."/></ArgumentList>
        <CommandContainer name="set_mcurrlimit"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2D" sizeInBits="16"/><ArgumentRefEntry argumentRef="mirr_curr_limit"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_mcurrlimit_timed" shortDescription="At a given time, note the most current that the mirror may draw.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="mirr_curr_limit" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Most current, in counts."/>
        </ArgumentList>
        <CommandContainer name="set_mcurrlimit_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2D" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="mirr_curr_limit"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_orbperiod" shortDescription="Unused: how long an orbit takes.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="orbit_time" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Length of an orbit."/></ArgumentList>
        <CommandContainer name="set_orbperiod"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB23" sizeInBits="16"/><ArgumentRefEntry argumentRef="orbit_time"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_orbperiod_timed" shortDescription="Unused, and timed: how long an orbit takes.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="orbit_time" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Length of an orbit."/>
        </ArgumentList>
        <CommandContainer name="set_orbperiod_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB23" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="orbit_time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_pixtm" shortDescription="Choose between pixel totals and single pixels in science packets.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="mode" argumentTypeRef="pixel_mode_arg" shortDescription="What to send."/></ArgumentList>
        <CommandContainer name="set_pixtm"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD88" sizeInBits="16"/><ArgumentRefEntry argumentRef="mode"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_plelem" shortDescription="Choose which edge of the Sun the tracker holds.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="low_edge" argumentTypeRef="edge_arg" shortDescription="Which edge."/></ArgumentList>
        <CommandContainer name="set_plelem"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD87" sizeInBits="16"/><ArgumentRefEntry argumentRef="low_edge"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_scievt_tbl" shortDescription="Begin an empty list of 256 occultations.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="event_number" argumentTypeRef="uint16_arg" shortDescription="Which occultation."/></ArgumentList>
        <CommandContainer name="set_scievt_tbl"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB2F" sizeInBits="16"/><ArgumentRefEntry argumentRef="event_number"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_scitable" shortDescription="Unused: where the usual observing table would lie.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="set_scitable"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB24" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_scitable_timed" shortDescription="Unused, and timed: where the usual observing table would lie.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="od_address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="set_scitable_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB24" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="od_address"/><ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssbecho" shortDescription="Have the Sun sensor board answer with this opcode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="set_ssbecho"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD80" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssbecho_timed" shortDescription="At a given time, have the Sun sensor board answer with this opcode.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="set_ssbecho_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD80" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssbreg" shortDescription="Write a gate array register of the Sun sensor board.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="ssb_fpga_arg" shortDescription="Which gate array."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_ssbreg"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD82" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_ssbreg_timed" shortDescription="At a given time, write a gate array register of the Sun sensor board.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="od_address" argumentTypeRef="ssb_fpga_arg" shortDescription="Which gate array."/>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_ssbreg_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD82" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="od_address"/><ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_ssbsram" shortDescription="Write one word of the Sun sensor board's data.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_ssbsram"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8F" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_ssbsram_timed" shortDescription="At a given time, write one word of the Sun sensor board's data.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_ssbsram_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8F" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_ssbpecho" shortDescription="Have the Sun sensor board answer with this opcode, ahead of other replies.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="set_ssbpecho"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD81" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssbpecho_timed" shortDescription="At a given time, have the Sun sensor board answer with this opcode, ahead of other replies.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList><Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/></ArgumentList>
        <CommandContainer name="set_ssbpecho_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD81" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgpidreg" shortDescription="Write the mirror servo's eight gains.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="pid_az_p" argumentTypeRef="uint16_arg" shortDescription="P term, sideways."/>
          <Argument name="pid_az_i" argumentTypeRef="uint16_arg" shortDescription="I term, sideways."/>
          <Argument name="pid_az_d" argumentTypeRef="uint16_arg" shortDescription="D term, sideways."/>
          <Argument name="pid_az_ff" argumentTypeRef="uint16_arg" shortDescription="Feed-forward term, sideways."/>
          <Argument name="pid_el_p" argumentTypeRef="uint16_arg" shortDescription="P term, upwards."/>
          <Argument name="pid_el_i" argumentTypeRef="uint16_arg" shortDescription="I term, upwards."/>
          <Argument name="pid_el_d" argumentTypeRef="uint16_arg" shortDescription="D term, upwards."/>
          <Argument name="pid_el_ff" argumentTypeRef="uint16_arg" shortDescription="Feed-forward term, upwards."/>
        </ArgumentList>
        <CommandContainer name="set_ssgpidreg"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC21" sizeInBits="16"/><ArgumentRefEntry argumentRef="pid_az_p"/>
          <ArgumentRefEntry argumentRef="pid_az_i"/><ArgumentRefEntry argumentRef="pid_az_d"/><ArgumentRefEntry argumentRef="pid_az_ff"/>
          <ArgumentRefEntry argumentRef="pid_el_p"/><ArgumentRefEntry argumentRef="pid_el_i"/><ArgumentRefEntry argumentRef="pid_el_d"/>
          <ArgumentRefEntry argumentRef="pid_el_ff"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_ssgaz_el" shortDescription="Turn the mirror, counting from its rest.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="position_flag" argumentTypeRef="axes_arg" shortDescription="Which axes move."/>
          <Argument name="azimuth" argumentTypeRef="int16_arg" shortDescription="Counts from rest, sideways."/>
          <Argument name="elevation" argumentTypeRef="int16_arg" shortDescription="Counts from rest, upwards."/>
        </ArgumentList>
        <CommandContainer name="set_ssgaz_el"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC20" sizeInBits="16"/><ArgumentRefEntry argumentRef="position_flag"/>
          <ArgumentRefEntry argumentRef="azimuth"/><ArgumentRefEntry argumentRef="elevation"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgaz_el_timed" shortDescription="At a given time, turn the mirror, counting from its rest.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="position_flag" argumentTypeRef="axes_arg" shortDescription="Which axes move."/>
          <Argument name="azimuth" argumentTypeRef="int16_arg" shortDescription="Counts from rest, sideways."/>
          <Argument name="elevation" argumentTypeRef="int16_arg" shortDescription="Counts from rest, upwards."/>
        </ArgumentList>
        <CommandContainer name="set_ssgaz_el_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC20" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="position_flag"/><ArgumentRefEntry argumentRef="azimuth"/><ArgumentRefEntry argumentRef="elevation"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgecho1" shortDescription="Have the mirror's controller repeat one word.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="data1" argumentTypeRef="uint16_arg" shortDescription="First word."/></ArgumentList>
        <CommandContainer name="set_ssgecho1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC00" sizeInBits="16"/><ArgumentRefEntry argumentRef="data1"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgecho1_timed" shortDescription="At a given time, have the mirror's controller repeat one word.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="data1" argumentTypeRef="uint16_arg" shortDescription="First word."/>
        </ArgumentList>
        <CommandContainer name="set_ssgecho1_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC00" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="data1"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgecho2" shortDescription="Have the mirror's controller repeat two words.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="data1" argumentTypeRef="uint16_arg" shortDescription="First word."/>
          <Argument name="data2" argumentTypeRef="uint16_arg" shortDescription="Second word."/>
        </ArgumentList>
        <CommandContainer name="set_ssgecho2"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC00" sizeInBits="16"/><ArgumentRefEntry argumentRef="data1"/>
          <ArgumentRefEntry argumentRef="data2"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgecho2_timed" shortDescription="At a given time, have the mirror's controller repeat two words.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="data1" argumentTypeRef="uint16_arg" shortDescription="First word."/>
          <Argument name="data2" argumentTypeRef="uint16_arg" shortDescription="Second word."/>
        </ArgumentList>
        <CommandContainer name="set_ssgecho2_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC00" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="data1"/><ArgumentRefEntry argumentRef="data2"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgecho3" shortDescription="Have the mirror's controller repeat three words.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="data1" argumentTypeRef="uint16_arg" shortDescription="First word."/>
          <Argument name="data2" argumentTypeRef="uint16_arg" shortDescription="Second word."/>
          <Argument name="data3" argumentTypeRef="uint16_arg" shortDescription="Third word."/>
        </ArgumentList>
        <CommandContainer name="set_ssgecho3"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC00" sizeInBits="16"/><ArgumentRefEntry argumentRef="data1"/>
          <ArgumentRefEntry argumentRef="data2"/><ArgumentRefEntry argumentRef="data3"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgecho3_timed" shortDescription="At a given time, have the mirror's controller repeat three words.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="data1" argumentTypeRef="uint16_arg" shortDescription="First word."/>
          <Argument name="data2" argumentTypeRef="uint16_arg" shortDescription="Second word."/>
          <Argument name="data3" argumentTypeRef="uint16_arg" shortDescription="Third word."/>
        </ArgumentList>
        <CommandContainer name="set_ssgecho3_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CC00" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="data1"/><ArgumentRefEntry argumentRef="data2"/><ArgumentRefEntry argumentRef="data3"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_ssgpoke" shortDescription="Write one register of the mirror's controller.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_ssgpoke"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CCF1" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_ssgpoke_timed" shortDescription="At a given time, write one register of the mirror's controller.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
          <Argument name="value" argumentTypeRef="uint16_arg" shortDescription="Word to write."/>
        </ArgumentList>
        <CommandContainer name="set_ssgpoke_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="CCF1" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="address"/><ArgumentRefEntry argumentRef="value"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="A wrong address or value can stop the instrument."/>
      </MetaCommand>
      <MetaCommand name="set_sunrisevent" shortDescription="Enter a sunrise in the list of occultations.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="event_no" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which occultation."/>
          <Argument name="event_time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When it begins."/>
          <Argument name="table" argumentTypeRef="event_table_arg" shortDescription="Which stored list of commands runs it."/>
        </ArgumentList>
        <CommandContainer name="set_sunrisevent"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB61" sizeInBits="16"/><ArgumentRefEntry argumentRef="event_no"/>
          <ArgumentRefEntry argumentRef="event_time"/><ArgumentRefEntry argumentRef="table"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_sunristime" shortDescription="Unused: when the Sun rises.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="event_time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When it begins."/></ArgumentList>
        <CommandContainer name="set_sunristime"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB21" sizeInBits="16"/><ArgumentRefEntry argumentRef="event_time"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_sunristime_timed" shortDescription="Unused, and timed: when the Sun rises.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="event_time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When it begins."/>
        </ArgumentList>
        <CommandContainer name="set_sunristime_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB21" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="event_time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_sunsetevent" shortDescription="Enter a sunset in the list of occultations.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="event_no" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which occultation."/>
          <Argument name="event_time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When it begins."/>
          <Argument name="table" argumentTypeRef="event_table_arg" shortDescription="Which stored list of commands runs it."/>
        </ArgumentList>
        <CommandContainer name="set_sunsetevent"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB60" sizeInBits="16"/><ArgumentRefEntry argumentRef="event_no"/>
          <ArgumentRefEntry argumentRef="event_time"/><ArgumentRefEntry argumentRef="table"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_sunsettime" shortDescription="Unused: when the Sun sets.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="event_time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When it begins."/></ArgumentList>
        <CommandContainer name="set_sunsettime"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB22" sizeInBits="16"/><ArgumentRefEntry argumentRef="event_time"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_sunsettime_timed" shortDescription="Unused, and timed: when the Sun sets.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="event_time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When it begins."/>
        </ArgumentList>
        <CommandContainer name="set_sunsettime_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB22" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="event_time"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackabort" shortDescription="Make the tracker give up, or let it work again.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="ss_track_abort" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to give up."/></ArgumentList>
        <CommandContainer name="set_trackabort"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8B" sizeInBits="16"/><ArgumentRefEntry argumentRef="ss_track_abort"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackabort_timed" shortDescription="At a given time, make the tracker give up, or let it work again.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="ss_track_abort" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to give up."/>
        </ArgumentList>
        <CommandContainer name="set_trackabort_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8B" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="ss_track_abort"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackacqui" shortDescription="Choose whether the tracker seeks and follows the Sun.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="ss_track_acquire" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to follow."/></ArgumentList>
        <CommandContainer name="set_trackacqui"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8C" sizeInBits="16"/><ArgumentRefEntry argumentRef="ss_track_acquire"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackacqui_timed" shortDescription="At a given time, choose whether the tracker seeks and follows the Sun.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="ss_track_acquire" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to follow."/>
        </ArgumentList>
        <CommandContainer name="set_trackacqui_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8C" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="ss_track_acquire"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackdata" shortDescription="Choose whether the tracker follows the Sun and reports what it sees.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="ss_track_data_dl" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to report."/></ArgumentList>
        <CommandContainer name="set_trackdata"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8D" sizeInBits="16"/><ArgumentRefEntry argumentRef="ss_track_data_dl"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackdata_timed" shortDescription="At a given time, choose whether the tracker follows the Sun and reports what it sees.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="ss_track_data_dl" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to report."/>
        </ArgumentList>
        <CommandContainer name="set_trackdata_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8D" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="ss_track_data_dl"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackparam" shortDescription="Change one of the tracker's settings.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="suntrk_parameter" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which setting."/>
          <Argument name="suntrk_value" argumentTypeRef="uint16_arg" shortDescription="What it becomes."/>
        </ArgumentList>
        <CommandContainer name="set_trackparam"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD85" sizeInBits="16"/><ArgumentRefEntry argumentRef="suntrk_parameter"/>
          <ArgumentRefEntry argumentRef="suntrk_value"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackparam_timed" shortDescription="At a given time, change one of the tracker's settings.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="suntrk_parameter" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Which setting."/>
          <Argument name="suntrk_value" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="What it becomes."/>
        </ArgumentList>
        <CommandContainer name="set_trackparam_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD85" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="suntrk_parameter"/><ArgumentRefEntry argumentRef="suntrk_value"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackstby" shortDescription="Choose whether the tracker idles.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="ss_track_switch" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to idle."/></ArgumentList>
        <CommandContainer name="set_trackstby"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8A" sizeInBits="16"/><ArgumentRefEntry argumentRef="ss_track_switch"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="set_trackstby_timed" shortDescription="At a given time, choose whether the tracker idles.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" initialValue="0" shortDescription="When to do it."/>
          <Argument name="ss_track_switch" argumentTypeRef="switch_arg" initialValue="off" shortDescription="Whether to idle."/>
        </ArgumentList>
        <CommandContainer name="set_trackstby_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD8A" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="ss_track_switch"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="test_cdhchksum" shortDescription="Verify the control board's running program by its sum.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <CommandContainer name="test_cdhchksum"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA9" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="test_cdhsram1" shortDescription="Count bad words in part of the control board's data memory.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="pattern" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write and read back."/>
        </ArgumentList>
        <CommandContainer name="test_cdhsram1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA4" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="pattern"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="test_cdhsram2" shortDescription="Count bad words in part of the control board's program memory.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="pattern" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write and read back."/>
        </ArgumentList>
        <CommandContainer name="test_cdhsram2"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA5" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="pattern"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="Testing code that is running crashes the board."/>
      </MetaCommand>
      <MetaCommand name="test_eechksum" shortDescription="Report a stored program's recorded sum and its true one.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" shortDescription="Which bank."/>
          <Argument name="address" argumentTypeRef="uint16_arg" shortDescription="Where in memory, in words."/>
        </ArgumentList>
        <CommandContainer name="test_eechksum"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA2" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="address"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="test_ssbchksum" shortDescription="Verify the Sun sensor board's running program by its sum.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <CommandContainer name="test_ssbchksum"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DDA6" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="test_ssbsram1" shortDescription="Count bad words in part of the Sun sensor board's data memory.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="pattern" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write and read back."/>
        </ArgumentList>
        <CommandContainer name="test_ssbsram1"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DDA1" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="pattern"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="test_ssbsram2" shortDescription="Count bad words in part of the Sun sensor board's program memory.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <ArgumentList>
          <Argument name="address" argumentTypeRef="uint32_arg" initialValue="0" shortDescription="Where in memory, in words."/>
          <Argument name="length" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="How many words."/>
          <Argument name="pattern" argumentTypeRef="uint16_arg" initialValue="0" shortDescription="Word to write and read back."/>
        </ArgumentList>
        <CommandContainer name="test_ssbsram2"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DDA2" sizeInBits="16"/><ArgumentRefEntry argumentRef="address"/>
          <ArgumentRefEntry argumentRef="length"/><ArgumentRefEntry argumentRef="pattern"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="Testing code that is running crashes the board."/>
      </MetaCommand>
      <MetaCommand name="test_timesync" shortDescription="Match the three boards' timers, and report the time.">
        <BaseMetaCommand metaCommandRef="diagnostic"/>
        <CommandContainer name="test_timesync"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BBA1" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="diagnostic"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="turn_off_all" shortDescription="Park the mirror, stop the coolers and go to safe mode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="turn_off_all"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB40" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It ends any observation, and readies hardware for loss of power."/>
      </MetaCommand>
      <MetaCommand name="inform_pwrdown" shortDescription="Warn that power is about to go; the same bytes as turn_off_all.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="inform_pwrdown"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB40" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It ends any observation, and readies hardware for loss of power."/>
      </MetaCommand>
      <MetaCommand name="turn_off_cdh" shortDescription="Stop the coolers and go to safe mode.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="turn_off_cdh"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB41" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It ends any observation, and readies hardware for loss of power."/>
      </MetaCommand>
      <MetaCommand name="turn_off_ssb" shortDescription="Park and release the mirror, and put its board into standby.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="turn_off_ssb"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="DD40" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="vital" reasonForWarning="It ends any observation, and readies hardware for loss of power."/>
      </MetaCommand>
      <MetaCommand name="use_balance" shortDescription="Set the attenuators from the stored table for sunrise or sunset.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList><Argument name="event_type" argumentTypeRef="event_kind_arg" shortDescription="Which stored table."/></ArgumentList>
        <CommandContainer name="use_balance"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB8A" sizeInBits="16"/><ArgumentRefEntry argumentRef="event_type"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="use_balance_timed" shortDescription="At a given time, set the attenuators from the stored table for sunrise or sunset.">
        <BaseMetaCommand metaCommandRef="timed"/>
        <ArgumentList>
          <Argument name="time" argumentTypeRef="clock_arg" shortDescription="When to do it."/>
          <Argument name="event_type" argumentTypeRef="event_kind_arg" shortDescription="Which stored table."/>
        </ArgumentList>
        <CommandContainer name="use_balance_timed"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB8A" sizeInBits="16"/><ArgumentRefEntry argumentRef="time"/>
          <ArgumentRefEntry argumentRef="event_type"/>
        </EntryList><BaseContainer containerRef="timed"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="use_cdhimage" shortDescription="Choose the stored program that the control board boots.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" shortDescription="Which bank."/>
          <Argument name="start_address" argumentTypeRef="uint16_arg" shortDescription="Where the first word lies."/>
        </ArgumentList>
        <CommandContainer name="use_cdhimage"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB05" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="start_address"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="A wrong address leaves the board with no program."/>
      </MetaCommand>
      <MetaCommand name="use_ssbimage" shortDescription="Choose the stored program that the Sun sensor board boots.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <ArgumentList>
          <Argument name="od_address" argumentTypeRef="uint16_arg" shortDescription="Which bank."/>
          <Argument name="start_address" argumentTypeRef="uint16_arg" shortDescription="Where the first word lies."/>
        </ArgumentList>
        <CommandContainer name="use_ssbimage"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="BB06" sizeInBits="16"/><ArgumentRefEntry argumentRef="od_address"/>
          <ArgumentRefEntry argumentRef="start_address"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="A wrong address leaves the board with no program."/>
      </MetaCommand>
      <MetaCommand name="wake" shortDescription="End the hold that safe began.">
        <BaseMetaCommand metaCommandRef="immediate"/>
        <CommandContainer name="wake"><EntryList>
          <FixedValueEntry name="opcode" binaryValue="FB00" sizeInBits="16"/>
        </EntryList><BaseContainer containerRef="immediate"/></CommandContainer>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
