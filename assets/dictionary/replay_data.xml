<?xml version="1.0"?>
<DataNode name="replay" extension="true" description="The replay of a recorded flight.">
  <DataNode name="status" dataGroup="true">
    <Value name="state" rep="STRING" format="%s" initial="live" description="Whether this engine is live, or how its replay stands.">
      <FieldValue name="live" value="0"/><FieldValue name="playing" value="1"/><FieldValue name="paused" value="2"/><FieldValue name="ended" value="3"/>
    </Value>
    <Value name="speed" rep="FLOAT8" format="%g" description="Mission seconds to a real one."/>
    <Value name="position" rep="FLOAT8" units="seconds" format="%.3ymdz" description="The mission time that has been reached; updated five times a real second."/>
    <Value name="seeks" rep="INT4" format="%d" description="How many seeks there have been. A plot starts afresh when it changes."/>
  </DataNode>
  <DataNode name="flight" dataGroup="true">
    <Value name="path" rep="STRING" format="%s" description="The folder or file that is being replayed."/>
    <Value name="run" rep="INT4" format="%d" description="Which of its runs, counted from 1."/>
    <Value name="runs" rep="INT4" format="%d" description="How many runs it holds."/>
    <Value name="start" rep="FLOAT8" units="seconds" format="%.3ymdz" description="Time of the run's first record."/>
    <Value name="end" rep="FLOAT8" units="seconds" format="%.3ymdz" description="Time of the run's last record."/>
    <Value name="timeline" rep="STRING" format="%s" description="The run's legs, alarms and comments, as JSON."/>
  </DataNode>
  <DataNode name="damage" dataGroup="true">
    <Value name="count" rep="INT4" format="%d" description="How many stretches of the files could not be read."/>
    <Value name="latest" rep="STRING" format="%s" description="What was last skipped, and why."/>
  </DataNode>
</DataNode>
