<?xml version="1.0"?>
<DataNode name="drill" extension="true" edition="4" description="The training drill.">
  <DataNode name="status" dataGroup="true">
    <Value name="inside" rep="BOOL4" format="%d" initial="0" description="Whether this is a drill's observatory, and not the real one."/>
    <Value name="name" rep="STRING" format="%s" initial="" description="The drill that is running; empty if none is."/>
    <Value name="title" rep="STRING" format="%s" initial="" description="Its title."/>
    <Value name="briefing" rep="STRING" format="%s" initial="" description="What its crew is asked to do."/>
    <Value name="started_by" rep="STRING" format="%s" initial="" description="Who started it."/>
    <Value name="ends" rep="FLOAT8" units="seconds" format="%.3ymdz" description="When it ends, by its own clock. It is set only inside the drill."/>
  </DataNode>
</DataNode>
