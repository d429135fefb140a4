<?xml version="1.0"?>
<Commandable name="plan" extension="true" edition="2">
  <Command name="files" class="monitor" description="List mission_data/planning, as files=[...]."/>

  <Command name="stars" class="monitor" description="Choose guide stars for a target and change nothing. It answers with stars=, listing= and json=.">
    <Argument name="request" rep="STRING" excludes="pos ra dec" description="An observation request's id. With no target named, the telescope's own is taken."/>
    <Argument name="pos" rep="STRING" excludes="ra dec" description="The name of a position."/>
    <Argument name="ra" rep="SEXA8" units="sidereal hours" lolim="0" hilim="24" description="The target's right ascension, in ICRS."/>
    <Argument name="dec" rep="SEXA8" units="degrees" lolim="-90" hilim="90" description="The target's declination."/>
    <Argument name="chop" rep="FLOAT8" units="arcseconds" lolim="0" hilim="1125" description="Chop amplitude to leave room for; that of the present chop if left out."/>
    <Argument name="nod" rep="FLOAT8" units="arcseconds" lolim="0" hilim="36000" description="Nod amplitude to leave room for; that of the defined nod if left out."/>
    <Argument name="dither" rep="FLOAT8" units="arcseconds" lolim="0" hilim="36000" description="Furthest dither or offset to leave room for; a request's own, or none, if left out."/>
    <Argument name="rotation" rep="FLOAT8" units="degrees" lolim="0" hilim="180" default="10" description="How far the field may turn either way, for finding stars that share a column."/>
  </Command>
  <Command name="stars_apply" class="point" description="Choose guide stars and put AOIs on them, for ta_pos.track. It answers as stars does, and with track_command=.">
    <Argument name="request" rep="STRING" excludes="pos ra dec" description="An observation request's id. With no target named, the telescope's own is taken."/>
    <Argument name="pos" rep="STRING" excludes="ra dec" description="The name of a position."/>
    <Argument name="ra" rep="SEXA8" units="sidereal hours" lolim="0" hilim="24" description="The target's right ascension, in ICRS."/>
    <Argument name="dec" rep="SEXA8" units="degrees" lolim="-90" hilim="90" description="The target's declination."/>
    <Argument name="chop" rep="FLOAT8" units="arcseconds" lolim="0" hilim="1125" description="Chop amplitude to leave room for; that of the present chop if left out."/>
    <Argument name="nod" rep="FLOAT8" units="arcseconds" lolim="0" hilim="36000" description="Nod amplitude to leave room for; that of the defined nod if left out."/>
    <Argument name="dither" rep="FLOAT8" units="arcseconds" lolim="0" hilim="36000" description="Furthest dither or offset to leave room for; a request's own, or none, if left out."/>
    <Argument name="rotation" rep="FLOAT8" units="degrees" lolim="0" hilim="180" default="10" description="How far the field may turn either way, for finding stars that share a column."/>
    <Argument name="first_aoi" rep="INT4" lolim="1" hilim="6" default="1" description="The tracking star's AOI. The rotation stars take the next two."/>
  </Command>
  <Command name="seq_files" class="monitor" description="List the command sequences and their parameters, as json=."/>
  <Command name="seq_check" class="monitor" open="true" description="Dry run: expand and check a sequence, and send nothing. Other keywords are its parameters. It answers with steps=, listing= and json=, or with every fault.">
    <Argument name="file" rep="STRING" required="true" description="A .seq or .rts file in mission_data/planning, or a built-in one. With no extension, .seq."/>
    <Argument name="time" rep="STRING" description="When it starts, as yyyy:ddd:hh:mm:ss or 2020-12-15T09:00:00Z; at once if left out."/>
  </Command>
  <Command name="seq_run" class="point" open="true" description="Check a sequence and start it, with your permissions. Other keywords are its parameters.">
    <Argument name="file" rep="STRING" required="true" description="A .seq or .rts file in mission_data/planning, or a built-in one. With no extension, .seq."/>
    <Argument name="time" rep="STRING" description="When it starts, as yyyy:ddd:hh:mm:ss or 2020-12-15T09:00:00Z; at once if left out."/>
    <Argument name="paused" rep="BOOL4" default="no" description="Wait for seq_step or seq_resume."/>
  </Command>
  <Command name="seq_step" class="point" description="Send the paused sequence's next command now, and wait for its end."/>
  <Command name="seq_pause" class="point" description="Send no more of the sequence for now. A command in progress goes on."/>
  <Command name="seq_resume" class="point" description="Carry on with the paused sequence."/>
  <Command name="seq_abort" class="point" description="End the sequence, and cancel its command in progress."/>
  <Command name="seq_wait" class="monitor" description="Wait until the sequence is not running. It succeeds if that has finished."/>
</Commandable>
