<?xml version="1.0"?>
<SpaceSystem name="camera" xmlns="http://www.omg.org/spec/XTCE/20180204">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="u5" signed="false"><IntegerDataEncoding sizeInBits="5"/></IntegerParameterType>
      <IntegerParameterType name="u11" signed="false"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="u16" signed="false"><IntegerDataEncoding sizeInBits="16"/></IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="kind" parameterTypeRef="u5"/><Parameter name="apid" parameterTypeRef="u11"/>
      <Parameter name="sequence" parameterTypeRef="u16"/><Parameter name="length" parameterTypeRef="u16"/>
      <Parameter name="volts" parameterTypeRef="u16"/><Parameter name="pixel" parameterTypeRef="u16"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="header" abstract="true"><EntryList>
        <ParameterRefEntry parameterRef="kind"/><ParameterRefEntry parameterRef="apid"/>
        <ParameterRefEntry parameterRef="sequence"/><ParameterRefEntry parameterRef="length"/>
      </EntryList></SequenceContainer>
      <SequenceContainer name="health">
        <EntryList><ParameterRefEntry parameterRef="volts"/></EntryList>
        <BaseContainer containerRef="header"><RestrictionCriteria><Comparison parameterRef="apid" value="99"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="science">
        <EntryList><ParameterRefEntry parameterRef="pixel"/></EntryList>
        <BaseContainer containerRef="header"><RestrictionCriteria><Comparison parameterRef="apid" value="163"/></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
    </ContainerSet>
  </TelemetryMetaData>
  <!-- The commands have no header, so that their bytes are plain to see. -->
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="level" signed="false">
        <IntegerDataEncoding sizeInBits="16"/><ValidRangeSet><ValidRange minInclusive="0" maxInclusive="1000"/></ValidRangeSet>
      </IntegerArgumentType>
      <EnumeratedArgumentType name="filter">
        <IntegerDataEncoding sizeInBits="8"/>
        <EnumerationList><Enumeration value="0" label="clear"/><Enumeration value="7" label="red"/></EnumerationList>
      </EnumeratedArgumentType>
      <BinaryArgumentType name="row"><BinaryDataEncoding><SizeInBits><FixedValue>240</FixedValue></SizeInBits></BinaryDataEncoding></BinaryArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommand name="Noop">
        <CommandContainer name="noop"><EntryList><FixedValueEntry binaryValue="AA00" sizeInBits="16"/></EntryList></CommandContainer>
      </MetaCommand>
      <MetaCommand name="Gain">
        <ArgumentList><Argument name="level" argumentTypeRef="level"/></ArgumentList>
        <CommandContainer name="gain"><EntryList><FixedValueEntry binaryValue="AA01" sizeInBits="16"/><ArgumentRefEntry argumentRef="level"/></EntryList></CommandContainer>
      </MetaCommand>
      <MetaCommand name="Wheel">
        <ArgumentList><Argument name="filter" argumentTypeRef="filter"/></ArgumentList>
        <CommandContainer name="wheel"><EntryList><FixedValueEntry binaryValue="AA02" sizeInBits="16"/><ArgumentRefEntry argumentRef="filter"/></EntryList></CommandContainer>
      </MetaCommand>
      <MetaCommand name="Table">
        <ArgumentList><Argument name="row" argumentTypeRef="row"/></ArgumentList>
        <CommandContainer name="table"><EntryList><FixedValueEntry binaryValue="AA03" sizeInBits="16"/><ArgumentRefEntry argumentRef="row"/></EntryList></CommandContainer>
      </MetaCommand>
      <MetaCommand name="Fire">
        <CommandContainer name="fire"><EntryList><FixedValueEntry binaryValue="AAFF" sizeInBits="16"/></EntryList></CommandContainer>
        <DefaultSignificance consequenceLevel="critical" reasonForWarning="It releases the cover for good."/>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
