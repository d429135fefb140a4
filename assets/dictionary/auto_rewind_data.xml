<?xml version="1.0"?>
<DataNode name="auto_rewind" extension="true" edition="3" description="The rewinds that the MCCS makes by itself.">
  <Value name="enabled" rep="BOOL4" format="%d" initial="1" set="point" dataGroup="true" description="Whether the MCCS rewinds when LOS reaches its limit. If not, the field turns there."/>
  <Value name="notice" rep="FLOAT8" units="seconds" format="%.0f" lolim="0" hilim="600" initial="60" set="point" dataGroup="true" description="Least time by which the alert auto_rewind_soon should come before the rewind."/>
  <Value name="countdown" rep="FLOAT4" units="seconds" format="%.0f" dataGroup="true" rate="10" description="Estimated time before the next automatic rewind; NotSet if none can come."/>
</DataNode>
