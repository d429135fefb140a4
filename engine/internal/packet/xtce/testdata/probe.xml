<?xml version="1.0" encoding="UTF-8"?>
<xtce:SpaceSystem xmlns:xtce="http://www.omg.org/spec/XTCE/20180204" name="probe" shortDescription="A made-up instrument">
  <xtce:TelemetryMetaData>
    <xtce:ParameterTypeSet>
      <xtce:IntegerParameterType name="u2"><xtce:IntegerDataEncoding sizeInBits="2"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="u5"><xtce:IntegerDataEncoding sizeInBits="5"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="u8"><xtce:IntegerDataEncoding/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="u11"><xtce:IntegerDataEncoding sizeInBits="11"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="u14"><xtce:IntegerDataEncoding sizeInBits="14"/></xtce:IntegerParameterType>
      <xtce:IntegerParameterType name="u16"><xtce:IntegerDataEncoding sizeInBits="16"/></xtce:IntegerParameterType>
      <xtce:AggregateParameterType name="identity">
        <xtce:MemberList><xtce:Member name="kind" typeRef="u5"/><xtce:Member name="apid" typeRef="u11"/></xtce:MemberList>
      </xtce:AggregateParameterType>
    </xtce:ParameterTypeSet>
    <xtce:ParameterSet>
      <xtce:Parameter name="id" parameterTypeRef="identity"/>
      <xtce:Parameter name="flags" parameterTypeRef="u2" initialValue="3"/>
      <xtce:Parameter name="count" parameterTypeRef="u14"/>
      <xtce:Parameter name="length" parameterTypeRef="u16"/>
    </xtce:ParameterSet>
    <xtce:ContainerSet>
      <xtce:SequenceContainer name="header" abstract="true">
        <xtce:EntryList>
          <xtce:ParameterRefEntry parameterRef="id"/>
          <xtce:ParameterRefEntry parameterRef="flags"/>
          <xtce:ParameterRefEntry parameterRef="count"/>
          <xtce:ParameterRefEntry parameterRef="length"/>
        </xtce:EntryList>
      </xtce:SequenceContainer>
    </xtce:ContainerSet>
  </xtce:TelemetryMetaData>
  <xtce:CommandMetaData>
    <xtce:ArgumentTypeSet>
      <xtce:IntegerArgumentType name="heater" baseType="u8">
        <xtce:ValidRangeSet><xtce:ValidRange minInclusive="1" maxInclusive="3"/><xtce:ValidRange minInclusive="8" maxInclusive="8"/></xtce:ValidRangeSet>
      </xtce:IntegerArgumentType>
      <xtce:FloatArgumentType name="celsius">
        <xtce:UnitSet><xtce:Unit>°C</xtce:Unit></xtce:UnitSet>
        <xtce:IntegerDataEncoding sizeInBits="16" encoding="twosComplement">
          <xtce:DefaultCalibrator><xtce:PolynomialCalibrator><xtce:Term coefficient="0.25" exponent="1"/></xtce:PolynomialCalibrator></xtce:DefaultCalibrator>
        </xtce:IntegerDataEncoding>
        <xtce:ValidRangeSet><xtce:ValidRange minInclusive="-40" maxExclusive="60"/></xtce:ValidRangeSet>
      </xtce:FloatArgumentType>
      <xtce:EnumeratedArgumentType name="pace" initialValue="SLOW">
        <xtce:IntegerDataEncoding/>
        <xtce:EnumerationList><xtce:Enumeration value="1" label="SLOW"/><xtce:Enumeration value="2" label="FAST"/></xtce:EnumerationList>
      </xtce:EnumeratedArgumentType>
      <xtce:ArrayArgumentType name="words" arrayTypeRef="u16">
        <xtce:DimensionList><xtce:Dimension>
          <xtce:StartingIndex><xtce:FixedValue>0</xtce:FixedValue></xtce:StartingIndex>
          <xtce:EndingIndex><xtce:DynamicValue><xtce:ArgumentInstanceRef argumentRef="size"/><xtce:LinearAdjustment intercept="-1"/></xtce:DynamicValue></xtce:EndingIndex>
        </xtce:Dimension></xtce:DimensionList>
      </xtce:ArrayArgumentType>
    </xtce:ArgumentTypeSet>
    <xtce:MetaCommandSet>
      <xtce:MetaCommand name="order" abstract="true">
        <xtce:ArgumentList>
          <xtce:Argument name="apid" argumentTypeRef="u11" initialValue="0x123"/>
          <xtce:Argument name="count" argumentTypeRef="u14"/>
          <xtce:Argument name="opcode" argumentTypeRef="u8"/>
        </xtce:ArgumentList>
        <xtce:CommandContainer name="order">
          <xtce:EntryList>
            <xtce:FixedValueEntry binaryValue="02" sizeInBits="5"/>
            <xtce:ArgumentRefEntry argumentRef="apid"/>
            <xtce:FixedValueEntry binaryValue="03" sizeInBits="2"/>
            <xtce:ArgumentRefEntry argumentRef="count"/>
            <xtce:FixedValueEntry binaryValue="00" sizeInBits="16"/>
            <xtce:ArgumentRefEntry argumentRef="opcode"/>
          </xtce:EntryList>
        </xtce:CommandContainer>
      </xtce:MetaCommand>
      <xtce:MetaCommand name="heat" shortDescription="Hold a temperature">
        <xtce:BaseMetaCommand metaCommandRef="order">
          <xtce:ArgumentAssignmentList><xtce:ArgumentAssignment argumentName="opcode" argumentValue="0xA1"/></xtce:ArgumentAssignmentList>
        </xtce:BaseMetaCommand>
        <xtce:ArgumentList>
          <xtce:Argument name="heater" argumentTypeRef="heater"/>
          <xtce:Argument name="target" argumentTypeRef="celsius"/>
          <xtce:Argument name="pace" argumentTypeRef="pace"/>
        </xtce:ArgumentList>
        <xtce:CommandContainer name="heat">
          <xtce:EntryList>
            <xtce:ArgumentRefEntry argumentRef="heater"/>
            <xtce:ArgumentRefEntry argumentRef="target"/>
            <xtce:ArgumentRefEntry argumentRef="pace"/>
          </xtce:EntryList>
          <xtce:BaseContainer containerRef="order"/>
        </xtce:CommandContainer>
      </xtce:MetaCommand>
      <xtce:MetaCommand name="load">
        <xtce:AliasSet><xtce:Alias nameSpace="mnemonic" alias="PRLOAD"/></xtce:AliasSet>
        <xtce:BaseMetaCommand metaCommandRef="order">
          <xtce:ArgumentAssignmentList><xtce:ArgumentAssignment argumentName="opcode" argumentValue="0xA2"/></xtce:ArgumentAssignmentList>
        </xtce:BaseMetaCommand>
        <xtce:ArgumentList><xtce:Argument name="size" argumentTypeRef="u8"/><xtce:Argument name="table" argumentTypeRef="words"/></xtce:ArgumentList>
        <xtce:CommandContainer name="load">
          <xtce:EntryList><xtce:ArgumentRefEntry argumentRef="size"/><xtce:ArgumentRefEntry argumentRef="table"/></xtce:EntryList>
        </xtce:CommandContainer>
        <xtce:DefaultSignificance consequenceLevel="critical" reasonForWarning="It replaces the table"/>
      </xtce:MetaCommand>
    </xtce:MetaCommandSet>
  </xtce:CommandMetaData>
  <xtce:SpaceSystem name="power">
    <xtce:TelemetryMetaData>
      <xtce:ParameterTypeSet>
        <xtce:FloatParameterType name="volts">
          <xtce:UnitSet><xtce:Unit>V</xtce:Unit></xtce:UnitSet>
          <xtce:IntegerDataEncoding sizeInBits="12">
            <xtce:DefaultCalibrator><xtce:PolynomialCalibrator><xtce:Term coefficient="-1" exponent="0"/><xtce:Term coefficient="0.125" exponent="1"/></xtce:PolynomialCalibrator></xtce:DefaultCalibrator>
          </xtce:IntegerDataEncoding>
          <xtce:ValidRange maxInclusive="100"/>
          <xtce:DefaultAlarm><xtce:StaticAlarmRanges>
            <xtce:WatchRange minInclusive="20" maxInclusive="31"/>
            <xtce:WarningRange minExclusive="24" maxInclusive="32"/>
            <xtce:CriticalRange minInclusive="22" maxExclusive="34"/>
          </xtce:StaticAlarmRanges></xtce:DefaultAlarm>
        </xtce:FloatParameterType>
        <xtce:EnumeratedParameterType name="mode">
          <xtce:IntegerDataEncoding sizeInBits="3"/>
          <xtce:EnumerationList>
            <xtce:Enumeration value="0" label="OFF"/><xtce:Enumeration value="1" label="ON"/><xtce:Enumeration value="4" maxValue="6" label="FAULT"/>
          </xtce:EnumerationList>
          <xtce:DefaultAlarm><xtce:EnumerationAlarmList><xtce:EnumerationAlarm alarmLevel="severe" enumerationLabel="FAULT"/></xtce:EnumerationAlarmList></xtce:DefaultAlarm>
        </xtce:EnumeratedParameterType>
        <xtce:BooleanParameterType name="flag" zeroStringValue="shade" oneStringValue="sun"><xtce:IntegerDataEncoding sizeInBits="1"/></xtce:BooleanParameterType>
      </xtce:ParameterTypeSet>
      <xtce:ParameterSet>
        <xtce:Parameter name="Bus" parameterTypeRef="volts" shortDescription="Main bus"/>
        <xtce:Parameter name="Mode" parameterTypeRef="mode"/>
        <xtce:Parameter name="Lit" parameterTypeRef="flag"/>
        <xtce:Parameter name="Code" parameterTypeRef="/probe/u8"/>
      </xtce:ParameterSet>
      <xtce:ContainerSet>
        <xtce:SequenceContainer name="status">
          <xtce:EntryList>
            <xtce:ParameterRefEntry parameterRef="Bus"/>
            <xtce:ParameterRefEntry parameterRef="Mode"/>
            <xtce:ParameterRefEntry parameterRef="Lit"/>
          </xtce:EntryList>
          <xtce:BaseContainer containerRef="../header">
            <xtce:RestrictionCriteria><xtce:Comparison parameterRef="/probe/id/apid" value="100"/></xtce:RestrictionCriteria>
          </xtce:BaseContainer>
        </xtce:SequenceContainer>
        <xtce:SequenceContainer name="fault">
          <xtce:EntryList><xtce:ParameterRefEntry parameterRef="Code"/></xtce:EntryList>
          <xtce:BaseContainer containerRef="status">
            <xtce:RestrictionCriteria><xtce:ComparisonList><xtce:Comparison parameterRef="Mode" value="FAULT"/></xtce:ComparisonList></xtce:RestrictionCriteria>
          </xtce:BaseContainer>
        </xtce:SequenceContainer>
      </xtce:ContainerSet>
    </xtce:TelemetryMetaData>
  </xtce:SpaceSystem>
  <xtce:SpaceSystem name="camera">
    <xtce:TelemetryMetaData>
      <xtce:ParameterTypeSet>
        <xtce:AggregateParameterType name="star">
          <xtce:MemberList><xtce:Member name="x" typeRef="u8"/><xtce:Member name="y" typeRef="u8"/></xtce:MemberList>
        </xtce:AggregateParameterType>
        <xtce:ArrayParameterType name="stars" arrayTypeRef="star">
          <xtce:DimensionList><xtce:Dimension>
            <xtce:StartingIndex><xtce:FixedValue>1</xtce:FixedValue></xtce:StartingIndex>
            <xtce:EndingIndex><xtce:DynamicValue><xtce:ParameterInstanceRef parameterRef="Found"/></xtce:DynamicValue></xtce:EndingIndex>
          </xtce:Dimension></xtce:DimensionList>
        </xtce:ArrayParameterType>
        <xtce:StringParameterType name="text">
          <xtce:StringDataEncoding><xtce:Variable maxSizeInBits="96"><xtce:TerminationChar>00</xtce:TerminationChar></xtce:Variable></xtce:StringDataEncoding>
        </xtce:StringParameterType>
        <xtce:BinaryParameterType name="pixels">
          <xtce:BinaryDataEncoding><xtce:SizeInBits><xtce:DynamicValue>
            <xtce:ParameterInstanceRef parameterRef="Code" useCalibratedValue="false"/><xtce:LinearAdjustment slope="8" intercept="-8"/>
          </xtce:DynamicValue></xtce:SizeInBits></xtce:BinaryDataEncoding>
        </xtce:BinaryParameterType>
      </xtce:ParameterTypeSet>
      <xtce:ParameterSet>
        <xtce:Parameter name="Found" parameterTypeRef="u8"/>
        <xtce:Parameter name="Stars" parameterTypeRef="stars"/>
        <xtce:Parameter name="Target" parameterTypeRef="text"/>
        <xtce:Parameter name="Code" parameterTypeRef="../u8"/>
        <xtce:Parameter name="Pixels" parameterTypeRef="pixels"/>
      </xtce:ParameterSet>
      <xtce:ContainerSet>
        <xtce:SequenceContainer name="frame">
          <xtce:EntryList>
            <xtce:ParameterRefEntry parameterRef="Found"/>
            <xtce:ParameterRefEntry parameterRef="Stars"/>
            <xtce:ParameterRefEntry parameterRef="Target"/>
            <xtce:ParameterRefEntry parameterRef="Code"/>
            <xtce:ParameterRefEntry parameterRef="Pixels"/>
          </xtce:EntryList>
          <xtce:BaseContainer containerRef="header">
            <xtce:RestrictionCriteria><xtce:BooleanExpression><xtce:Condition>
              <xtce:ParameterInstanceRef parameterRef="id.apid"/><xtce:ComparisonOperator>==</xtce:ComparisonOperator><xtce:Value>101</xtce:Value>
            </xtce:Condition></xtce:BooleanExpression></xtce:RestrictionCriteria>
          </xtce:BaseContainer>
        </xtce:SequenceContainer>
      </xtce:ContainerSet>
    </xtce:TelemetryMetaData>
  </xtce:SpaceSystem>
</xtce:SpaceSystem>
