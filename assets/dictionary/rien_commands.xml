<?xml version="1.0"?>
<Commandable name="rien">
  <Command name="mode" class="instrument" description="Switch the instrument's mode.">
    <Argument name="current" rep="STRING" description="The mode; the default is the present one."/>
    <Argument name="change_focus" rep="STRING" default="neither" description="What to refocus for it.">
      <FieldValue name="neither" value="0"/><FieldValue name="sma" value="1"/><FieldValue name="fpi" value="2"/><FieldValue name="both" value="3"/>
    </Argument>
  </Command>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="si_align" class="instrument" description="Measure and correct the instrument's rotation on a star.">
    <Argument name="pos" rep="STRING" required="true" position="true" description="Position or AOI of the star."/>
    <Argument name="images" rep="UINT4" lolim="1" hilim="1000" description="Centroids to average, for an AOI."/>
  </Command>
  <Command name="si_boresight" class="instrument" description="Measure and correct where the instrument's boresight lies.">
    <Argument name="pos" rep="STRING" required="true" position="true" description="Position or AOI of a star on the boresight."/>
    <Argument name="images" rep="UINT4" lolim="1" hilim="1000" description="Centroids to average, for an AOI."/>
  </Command>
  <Command name="sibs_change" class="instrument" description="Make another pixel the instrument's boresight.">
    <Argument name="xsi" rep="FLOAT8" units="pixels" required="true" description="Its column."/>
    <Argument name="ysi" rep="FLOAT8" units="pixels" required="true" description="Its row."/>
    <Argument name="move" rep="BOOL4" default="yes" description="Move so that the new boresight sees what the old one saw."/>
  </Command>
  <Command name="save" class="instrument" description="Write the present values to a new, time-stamped data file. The instrument starts with them from now on."/>
  <Command name="restore" class="instrument" description="Take values from a data file again.">
    <Argument name="file" rep="STRING" description="The file. The default is the latest save, or else the instrument's own file."/>
    <Argument name="list" rep="STRING" list="true" description="Only these modes."/>
  </Command>
</Commandable>
