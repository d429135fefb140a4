<?xml version="1.0"?>
<DataNode name="archive" extension="true" description="The archive as a whole.">
  <DataNode name="status" dataGroup="true">
    <Value name="state" rep="STRING" format="%s" description="What is being kept.">
      <FieldValue name="recording" value="0"/><FieldValue name="no_frames" value="1"/><FieldValue name="full" value="2"/><FieldValue name="failing" value="3"/><FieldValue name="landed" value="4"/>
    </Value>
    <Value name="run" rep="STRING" format="%s" description="The run being written: when it began, by the wall clock."/>
    <Value name="used_bytes" rep="FLOAT8" units="bytes" format="%.0lf" description="Size of the archive folder."/>
    <Value name="quota_bytes" rep="FLOAT8" units="bytes" format="%.0lf" description="The most that it may hold."/>
    <Value name="dropped_records" rep="FLOAT8" format="%.0lf" description="Updates lost to a full, failing or slow disk since the start."/>
    <Value name="dropped_frames" rep="FLOAT8" format="%.0lf" description="Frames lost to a full, failing or slow disk since the start."/>
  </DataNode>
  <DataNode name="issued" dataGroup="true">
    <Value name="item" rep="STRING" format="%s" description="The item that carries the latest alert or alarm of any source or session."/>
    <Value name="text" rep="STRING" format="%s" description="That message."/>
    <Value name="is_alarm" rep="BOOL4" format="%d" description="Whether it is an alarm."/>
  </DataNode>
  <DataNode name="jump" dataGroup="true" edition="3">
    <Value name="from" rep="FLOAT8" units="seconds" format="%.3ymdz" description="The mission time at which the clock last jumped forward."/>
    <Value name="to" rep="FLOAT8" units="seconds" format="%.3ymdz" description="The mission time that it jumped to."/>
  </DataNode>
  <DataNode name="comment" dataGroup="true">
    <Value name="user" rep="STRING" format="%s" description="Who made the latest comment. Sessions are not archived, so it is kept here."/>
    <Value name="role" rep="STRING" format="%s" description="That user's role."/>
    <Value name="text" rep="STRING" format="%s" description="The comment."/>
  </DataNode>
</DataNode>
