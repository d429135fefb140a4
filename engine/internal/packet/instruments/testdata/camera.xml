<?xml version="1.0" encoding="UTF-8"?>
<SpaceSystem name="Camera" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="u2" signed="false"><IntegerDataEncoding sizeInBits="2"/></IntegerParameterType>
      <IntegerParameterType name="u5" signed="false"><IntegerDataEncoding sizeInBits="5"/></IntegerParameterType>
      <IntegerParameterType name="u8" signed="false"><IntegerDataEncoding sizeInBits="8"/></IntegerParameterType>
      <IntegerParameterType name="u11" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="u14" signed="false"><IntegerDataEncoding sizeInBits="14"/></IntegerParameterType>
      <IntegerParameterType name="u16" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
      <IntegerParameterType name="u32" signed="false"><IntegerDataEncoding sizeInBits="32"/></IntegerParameterType>
      <FloatParameterType name="Temperature">
        <UnitSet><Unit>kelvin</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16">
          <DefaultCalibrator><PolynomialCalibrator><Term exponent="0" coefficient="50"/><Term exponent="1" coefficient="0.5"/></PolynomialCalibrator></DefaultCalibrator>
        </IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="60" maxInclusive="100"/><CriticalRange minInclusive="55" maxInclusive="150"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <EnumeratedParameterType name="Mode">
        <IntegerDataEncoding sizeInBits="8"/>
        <EnumerationList><Enumeration label="Idle" value="0"/><Enumeration label="Taking data" value="1"/><Enumeration label="Tripped" value="2"/></EnumerationList>
        <DefaultAlarm><EnumerationAlarmList><EnumerationAlarm enumerationLabel="Tripped" alarmLevel="critical"/></EnumerationAlarmList></DefaultAlarm>
      </EnumeratedParameterType>
      <IntegerParameterType name="Cell" signed="false">
        <IntegerDataEncoding sizeInBits="8"/>
        <DefaultAlarm><StaticAlarmRanges><CriticalRange maxInclusive="200"/></StaticAlarmRanges></DefaultAlarm>
      </IntegerParameterType>
      <IntegerParameterType name="Marker" signed="false"><IntegerDataEncoding sizeInBits="8"/><ValidRange minInclusive="255" maxInclusive="255"/></IntegerParameterType>
      <BinaryParameterType name="Tag"><BinaryDataEncoding><SizeInBits><FixedValue>16</FixedValue></SizeInBits></BinaryDataEncoding></BinaryParameterType>
      <ArrayParameterType name="Cells" arrayTypeRef="Cell">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>23</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
      <ArrayParameterType name="Spectrum" arrayTypeRef="u8">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>39</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="DetectorTemp" parameterTypeRef="Temperature" shortDescription="Temperature of the detector."/>
      <Parameter name="Flags" parameterTypeRef="u5"/>
      <Parameter name="APID" parameterTypeRef="u11"/>
      <Parameter name="Grouping" parameterTypeRef="u2"/>
      <Parameter name="Count" parameterTypeRef="u14"/>
      <Parameter name="Length" parameterTypeRef="u16"/>
      <Parameter name="Mode" parameterTypeRef="Mode"/>
      <Parameter name="Bus-Volts" parameterTypeRef="u32"/>
      <Parameter name="Cells" parameterTypeRef="Cells"/>
      <Parameter name="Spectrum" parameterTypeRef="Spectrum"/>
      <Parameter name="Tag" parameterTypeRef="Tag"/>
      <Parameter name="Marker" parameterTypeRef="Marker"/>
      <Parameter name="Latitude" parameterTypeRef="u8"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Header" abstract="true">
        <EntryList><ParameterRefEntry parameterRef="Flags"/><ParameterRefEntry parameterRef="APID"/><ParameterRefEntry parameterRef="Grouping"/><ParameterRefEntry parameterRef="Count"/><ParameterRefEntry parameterRef="Length"/></EntryList>
      </SequenceContainer>
      <SequenceContainer name="Health" shortDescription="Once a second.">
        <EntryList><ParameterRefEntry parameterRef="DetectorTemp"/><ParameterRefEntry parameterRef="Mode"/><ParameterRefEntry parameterRef="Bus-Volts"/></EntryList>
        <BaseContainer containerRef="Header"><RestrictionCriteria><Comparison parameterRef="APID" value="100"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Battery" shortDescription="Each cell.">
        <EntryList><ParameterRefEntry parameterRef="Cells"/></EntryList>
        <BaseContainer containerRef="Header"><RestrictionCriteria><Comparison parameterRef="APID" value="101"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Commands" shortDescription="Its name is one that every source has.">
        <EntryList><ParameterRefEntry parameterRef="Spectrum"/><ParameterRefEntry parameterRef="Tag"/><ParameterRefEntry parameterRef="Marker"/><ParameterRefEntry parameterRef="Latitude"/></EntryList>
        <BaseContainer containerRef="Header"><RestrictionCriteria><Comparison parameterRef="APID" value="102"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="u8" signed="false"><IntegerDataEncoding sizeInBits="8"/></IntegerArgumentType>
      <IntegerArgumentType name="u64" signed="false"><IntegerDataEncoding sizeInBits="64"/></IntegerArgumentType>
      <FloatArgumentType name="Seconds">
        <UnitSet><Unit>seconds</Unit></UnitSet>
        <FloatDataEncoding sizeInBits="32"/>
        <ValidRangeSet><ValidRange minInclusive="0.5" maxInclusive="600"/></ValidRangeSet>
      </FloatArgumentType>
      <EnumeratedArgumentType name="Filter">
        <IntegerDataEncoding sizeInBits="8"/>
        <EnumerationList><Enumeration label="Clear" value="0"/><Enumeration label="Red" value="7"/></EnumerationList>
      </EnumeratedArgumentType>
      <StringArgumentType name="Label"><StringDataEncoding><SizeInBits><Fixed><FixedValue>32</FixedValue></Fixed></SizeInBits></StringDataEncoding></StringArgumentType>
      <ArrayArgumentType name="Pair" arrayTypeRef="u8">
        <DimensionList><Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>1</FixedValue></EndingIndex></Dimension></DimensionList>
      </ArrayArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommand name="Base" abstract="true">
        <ArgumentList><Argument name="Opcode" argumentTypeRef="u8"/></ArgumentList>
        <CommandContainer name="BaseBytes">
          <EntryList>
            <FixedValueEntry binaryValue="02" sizeInBits="5"/><FixedValueEntry binaryValue="0064" sizeInBits="11"/>
            <FixedValueEntry binaryValue="03" sizeInBits="2"/><FixedValueEntry binaryValue="0000" sizeInBits="14"/>
            <FixedValueEntry binaryValue="0000" sizeInBits="16"/><ArgumentRefEntry argumentRef="Opcode"/>
          </EntryList>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="Expose" shortDescription="Take a picture.">
        <BaseMetaCommand metaCommandRef="Base"><ArgumentAssignmentList><ArgumentAssignment argumentName="Opcode" argumentValue="1"/></ArgumentAssignmentList></BaseMetaCommand>
        <ArgumentList>
          <Argument name="Time" argumentTypeRef="Seconds" shortDescription="How long."/>
          <Argument name="Filter" argumentTypeRef="Filter" initialValue="Clear"/>
        </ArgumentList>
        <CommandContainer name="ExposeBytes"><EntryList><ArgumentRefEntry argumentRef="Time"/><ArgumentRefEntry argumentRef="Filter"/></EntryList><BaseContainer containerRef="BaseBytes"/></CommandContainer>
      </MetaCommand>
      <MetaCommand name="OpenCover" shortDescription="Open the cover.">
        <BaseMetaCommand metaCommandRef="Base"><ArgumentAssignmentList><ArgumentAssignment argumentName="Opcode" argumentValue="2"/></ArgumentAssignmentList></BaseMetaCommand>
        <CommandContainer name="OpenCoverBytes"><EntryList></EntryList><BaseContainer containerRef="BaseBytes"/></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="It cannot be closed again."/>
      </MetaCommand>
      <MetaCommand name="Cancel" shortDescription="Its names are ones that SCL has.">
        <BaseMetaCommand metaCommandRef="Base"><ArgumentAssignmentList><ArgumentAssignment argumentName="Opcode" argumentValue="3"/></ArgumentAssignmentList></BaseMetaCommand>
        <ArgumentList>
          <Argument name="Timeout" argumentTypeRef="u64"/>
          <Argument name="Label" argumentTypeRef="Label"/>
          <Argument name="Pair" argumentTypeRef="Pair"/>
        </ArgumentList>
        <CommandContainer name="CancelBytes"><EntryList><ArgumentRefEntry argumentRef="Timeout"/><ArgumentRefEntry argumentRef="Label"/><ArgumentRefEntry argumentRef="Pair"/></EntryList><BaseContainer containerRef="BaseBytes"/></CommandContainer>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
