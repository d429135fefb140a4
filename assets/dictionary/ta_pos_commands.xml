<?xml version="1.0"?>
<Commandable name="ta_pos">
  <Command name="autofocus" class="point" description="Find the FPI's best focus on a star.">
    <Argument name="aoi" rep="STRING" defaultItem="ta_pos.autofocus.aoi" description="AOI that holds the star."/>
    <Argument name="timeout" rep="UINT4" units="seconds" lolim="1" hilim="90" defaultItem="ta_pos.autofocus.timeout" description="Longest time to take."/>
  </Command>
  <Command name="fpi_focus" class="point" description="Move the FPI's focus.">
    <Argument name="position" rep="FLOAT8" units="millimeters" lolim="-300" hilim="900" excludes="offset back_focus" description="Where to."/>
    <Argument name="offset" rep="FLOAT8" units="millimeters" lolim="-1200" hilim="1200" excludes="back_focus" description="By how much."/>
    <Argument name="back_focus" rep="BOOL4" default="no" description="Match the instrument's focus."/>
  </Command>
  <Command name="goto" class="point" description="Move the boresight to a position; ends when the telescope has settled.">
    <Argument name="pos" rep="STRING" required="true" position="true" description="Where to."/>
    <Argument name="track_mode" rep="STRING" description="How to track there; the default comes from the position.">
      <FieldValue name="none" value="0"/><FieldValue name="off" value="0"/><FieldValue name="centroid" value="1"/><FieldValue name="rof" value="3"/>
      <FieldValue name="limb" value="4"/><FieldValue name="on" value="7"/>
    </Argument>
    <Argument name="los" rep="FLOAT8" units="degrees" lolim="-3" hilim="3" excludes="rof vaa" description="Line-of-sight angle on arrival."/>
    <Argument name="rof" rep="FLOAT8" units="degrees" lolim="-180" hilim="360" excludes="vaa" description="Rotation of field on arrival."/>
    <Argument name="vaa" rep="FLOAT8" units="degrees" lolim="-180" hilim="360" description="Vertical aperture angle on arrival."/>
    <Argument name="offset" rep="STRING" position="true" description="Offset from that position."/>
    <Argument name="reference" rep="STRING" position="true" description="Position to keep under the name reference."/>
  </Command>
  <Command name="imager_align" class="operate" description="Align one imager with another, on a star that both see.">
    <Argument name="std" rep="STRING" required="true" position="true" description="AOI on the trusted imager."/>
    <Argument name="corr" rep="STRING" required="true" position="true" description="AOI on the imager to correct."/>
    <Argument name="images" rep="UINT4" hilim="1000" description="Centroids to average."/>
  </Command>
  <Command name="offset" class="point" description="Move by an offset, and keep tracking; ends when the telescope has settled.">
    <Argument name="delta" rep="STRING" required="true" position="true" description="An offset's name, perhaps with delta_ attributes."/>
    <Argument name="pos" rep="STRING" position="true" description="Where to start from; the default is the present aim."/>
  </Command>
  <Command name="pattern" class="point" description="Scan through a series of points.">
    <Argument name="points" rep="VECTOR16" required="true" list="true" description="Two or more coordinate pairs."/>
    <Argument name="coord_sys" rep="STRING" defaultItem="ta_pos.pattern.coord_sys" description="Their frame.">
      <FieldValue name="tarf" value="1"/><FieldValue name="erf" value="3"/><FieldValue name="wfirf" value="4"/><FieldValue name="ffirf" value="5"/>
      <FieldValue name="fpirf" value="6"/><FieldValue name="sirf" value="7"/><FieldValue name="galrf" value="8"/><FieldValue name="ecrf" value="9"/>
    </Argument>
    <Argument name="type" rep="STRING" default="smooth" description="Stop at each point, or glide through.">
      <FieldValue name="step" value="1"/><FieldValue name="smooth" value="2"/>
    </Argument>
    <Argument name="rate" rep="FLOAT8" units="arcseconds per second" lolim="0" hilim="3609.634109" defaultItem="ta_pos.pattern.rate" description="Speed along the path."/>
    <Argument name="sample_spacing" rep="FLOAT8" units="arcseconds" lolim="0" hilim="1000" description="Distance between the path's samples; 0 takes half a second's travel."/>
    <Argument name="extra_points" rep="INT4" lolim="0" hilim="17" default="2" description="Samples added before and after, to gain and lose speed."/>
    <Argument name="start_delay" rep="FLOAT8" units="seconds" lolim="0" hilim="3600" excludes="start_time" description="Wait before the first point."/>
    <Argument name="start_time" rep="SEXA8" units="hours" lolim="0" hilim="25" description="UTC at the first point."/>
    <Argument name="chop" rep="STRING" description="Chop beam that scans; the default is the target's.">
      <FieldValue name="no_chop" value="0"/><FieldValue name="midpoint" value="1"/><FieldValue name="plus" value="2"/><FieldValue name="minus" value="3"/>
    </Argument>
  </Command>
  <Command name="quiet" class="operate" description="Stop this commandable's debugging responses."/>
  <Command name="rewind" class="point" description="Unwind the line-of-sight angle, keeping the target in place.">
    <Argument name="los" rep="FLOAT8" units="degrees" lolim="-3" hilim="3" description="Angle to go to; the default gives the longest run."/>
    <Argument name="los_margin" rep="FLOAT8" units="degrees" lolim="0" hilim="3" defaultItem="ta_pos.rewind.los_margin" description="Room to leave before the hard limit."/>
    <Argument name="chop_sys" rep="STRING" defaultItem="ta_pos.rewind.chop_sys" description="Frame in which the chop keeps its direction; auto is the chop's own.">
      <FieldValue name="auto" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="erf" value="2"/><FieldValue name="ecrf" value="7"/><FieldValue name="galrf" value="8"/>
    </Argument>
    <Argument name="nod_sys" rep="STRING" defaultItem="ta_pos.rewind.nod_sys" description="Frame in which the nod keeps its direction; auto is the nod's own.">
      <FieldValue name="auto" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="erf" value="2"/><FieldValue name="ecrf" value="7"/><FieldValue name="galrf" value="8"/>
    </Argument>
    <Argument name="center" rep="STRING" position="true" description="Position that stays in place; the default is the boresight."/>
    <Argument name="beam" rep="INT4" description="Chop image that stays in place.">
      <FieldValue name="off" value="0"/><FieldValue name="midpoint" value="1"/><FieldValue name="plus_beam" value="2"/><FieldValue name="minus_beam" value="3"/>
    </Argument>
  </Command>
  <Command name="set" class="monitor" open="true" description="Set this commandable's items, as name=value."/>
  <Command name="set_archive_nsample" class="archive" description="Choose how often a data group is archived.">
    <Argument name="datagroup" rep="STRING" required="true" open="true" description="The data group.">
      <FieldValue name="time_until_rewind" value="1"/>
    </Argument>
    <Argument name="nsample" rep="UINT4" lolim="0" hilim="4294967295" default="1" description="Keep one update in this many; 0 keeps none."/>
  </Command>
  <Command name="stop" class="point" description="Halt the telescope."/>
  <Command name="track" class="point" description="Start or stop tracking on guide stars.">
    <Argument name="centroid" rep="STRING" position="true" description="AOI of the tracking star."/>
    <Argument name="rof1" rep="STRING" position="true" description="AOI of the first rotation star."/>
    <Argument name="rof2" rep="STRING" position="true" description="AOI of the second rotation star."/>
    <Argument name="track_mode" rep="STRING" description="How to track; the default follows from the AOIs given.">
      <FieldValue name="none" value="0"/><FieldValue name="off" value="0"/><FieldValue name="centroid" value="1"/><FieldValue name="rof" value="3"/>
      <FieldValue name="limb" value="4"/><FieldValue name="on" value="7"/>
    </Argument>
    <Argument name="inertial" rep="BOOL4" description="Accepted for old clients; tracking is always inertial."/>
    <Argument name="limb1" rep="STRING" position="true" planned="true" description="First AOI for limb tracking. Not implemented, as in the ICD."/>
    <Argument name="limb2" rep="STRING" position="true" planned="true" description="Second AOI for limb tracking. Not implemented, as in the ICD."/>
  </Command>
  <Command name="trc_boresight" class="point" description="Put the target on the boresight as that now lies, in a chop beam.">
    <Argument name="beam_id" rep="INT4" lolim="0" hilim="3" description="Chop image to use.">
      <FieldValue name="off" value="0"/><FieldValue name="midpoint" value="1"/><FieldValue name="plus_beam" value="2"/><FieldValue name="minus_beam" value="3"/>
    </Argument>
  </Command>
  <Command name="tweak" class="point" description="Nudge the telescope, as tweak_define set out.">
    <Argument name="x" rep="INT4" default="0" description="A step to the right, or to the east on the sky: -1, 0 or 1."/>
    <Argument name="y" rep="INT4" default="0" description="A step up, or to the north on the sky: -1, 0 or 1."/>
  </Command>
  <Command name="tweak_define" class="point" description="Choose what a tweak does.">
    <Argument name="coord_sys" rep="STRING" defaultItem="ta_pos.tweak.coord_sys" description="Frame of the steps.">
      <FieldValue name="erf" value="2"/><FieldValue name="sirf" value="3"/><FieldValue name="fpirf" value="4"/><FieldValue name="wfirf" value="5"/>
      <FieldValue name="ffirf" value="6"/><FieldValue name="ecrf" value="7"/><FieldValue name="galrf" value="8"/>
    </Argument>
    <Argument name="mode" rep="STRING" defaultItem="ta_pos.tweak.mode" description="Kind of motion.">
      <FieldValue name="scan" value="1"/><FieldValue name="offset" value="2"/><FieldValue name="step" value="4"/>
    </Argument>
    <Argument name="x" rep="FLOAT8" lolim="0" hilim="3600" description="A horizontal step, or a second's scan: pixels, arcseconds, or seconds of RA."/>
    <Argument name="y" rep="FLOAT8" lolim="0" hilim="3600" description="A vertical step, or a second's scan: pixels or arcseconds."/>
  </Command>
  <Command name="verbose" class="operate" description="Send debugging responses to sessions with verbose=all."/>
  <Command name="stow" class="operate" planned="true" description="Stow the telescope. Not implemented, as in the ICD."/>
  <Command name="scan" class="point" planned="true" open="true" description="Not implemented, as in the ICD; use pattern."/>
</Commandable>
