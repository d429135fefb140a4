<?xml version="1.0"?>
<DataNode name="dictionary" extension="true" description="What the engine can be asked for.">
  <Value name="instruments" rep="STRING" format="%s" dataGroup="true" description="Names that coord.instrument accepts, separated by spaces."/>
</DataNode>
