<?xml version="1.0"?>
<DataNode name="control" extension="true" edition="3" description="Who has reserved the telescope.">
  <Value name="holder" rep="STRING" format="%s" initial="" dataGroup="true" description="The user who holds control of the telescope; empty if nobody does."/>
</DataNode>
