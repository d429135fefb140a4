<?xml version="1.0"?>
<Commandable name="nod">
  <Command name="correct" class="point" description="Move a nod beam onto the star in an area of interest.">
    <Argument name="beam" rep="STRING" required="true" description="The beam: a, b or x."/>
    <Argument name="pos" rep="STRING" required="true" description="The area of interest."/>
    <Argument name="images" rep="UINT4" lolim="1" hilim="1000" default="1" description="Centroids to average."/>
  </Command>
  <Command name="define" class="point" description="Lay out the nod beams.">
    <Argument name="amplitude" rep="FLOAT8" units="arcseconds" lolim="0" hilim="10800" defaultItem="nod.define.amplitude" description="Distance from beam X to beam A."/>
    <Argument name="amp2" rep="FLOAT8" units="arcseconds" lolim="0" hilim="10800" defaultItem="nod.define.amp2" description="Distance from beam X to beam B; 0 makes it the same."/>
    <Argument name="pos_angle" rep="FLOAT8" units="degrees" lolim="-180" hilim="360" defaultItem="nod.define.pos_angle" description="Direction, clockwise from the frame's up."/>
    <Argument name="coord_sys" rep="STRING" default="tarf" description="Frame of that direction.">
      <FieldValue name="tarf" value="1"/><FieldValue name="erf" value="2"/><FieldValue name="wfirf" value="3"/><FieldValue name="ffirf" value="4"/>
      <FieldValue name="fpirf" value="5"/><FieldValue name="sirf" value="6"/><FieldValue name="ecrf" value="7"/><FieldValue name="galrf" value="8"/>
    </Argument>
    <Argument name="profile" rep="UINT4" lolim="2" hilim="3" default="2" description="How many beams."/>
    <Argument name="track_pos_a" rep="STRING" description="Position whose tracking applies in beam A."/>
    <Argument name="track_pos_b" rep="STRING" description="Position whose tracking applies in beam B."/>
    <Argument name="track_pos_x" rep="STRING" description="Position whose tracking applies in beam X."/>
  </Command>
  <Command name="goto" class="point" description="Move to one nod beam.">
    <Argument name="pos" rep="STRING" required="true" description="The beam: a, b or x."/>
  </Command>
  <Command name="next" class="point" description="Move to the next nod beam."/>
  <Command name="quiet" class="operate" description="Stop this commandable's debugging responses."/>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="verbose" class="operate" description="Send debugging responses to sessions with verbose=all."/>
</Commandable>
