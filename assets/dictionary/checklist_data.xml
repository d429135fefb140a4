<?xml version="1.0"?>
<DataNode name="checklist" extension="true" edition="4" description="The checklists that the crew has started.">
  <Value name="runs" rep="STRING" format="%s" dataGroup="true" description="JSON list of the started checklists, with their steps and ticks."/>
</DataNode>
