<?xml version="1.0"?>
<Commandable name="plan" extension="true" edition="2">
  <Command name="files" class="monitor" description="List mission_data/planning, as files=[...]."/>
  <Command name="upload" class="alert" description="Put a text file or a workbook into mission_data/planning, whole or in pieces.">
    <Argument name="file" rep="STRING" required="true" description="Its name."/>
    <Argument name="data" rep="STRING" required="true" description="The next bytes, in base64 and in quotes; 2,400 fit in a command."/>
    <Argument name="offset" rep="INT4" lolim="0" hilim="33554432" default="0" description="How many bytes came before these."/>
    <Argument name="size" rep="INT4" lolim="1" hilim="33554432" description="The file's length in bytes; leave it out if this is the only piece."/>
    <Argument name="replace" rep="BOOL4" default="no" description="Write over a file of that name. Send it with every piece."/>
  </Command>
  <Command name="download" class="monitor" description="Return a file of mission_data/planning, in base64. Text comes as UTF-8.">
    <Argument name="file" rep="STRING" description="Its name; the default namelist if left out."/>
  </Command>
  <Command name="remove" class="flight" hazardous="true" description="Delete a file of mission_data/planning.">
    <Argument name="file" rep="STRING" required="true" description="Its name."/>
  </Command>
  <Command name="load" class="flight" description="Load observation requests, in place of those loaded.">
    <Argument name="file" rep="STRING" description="A request list or a table of targets in mission_data/planning; the demo list if left out."/>
    <Argument name="columns" rep="STRING" list="true" description="Corrections, each in quotes: a heading or a column's number, =, what it holds, and perhaps its unit, as in Alpha=ra h."/>
    <Argument name="coord_sys" rep="STRING" description="The coordinates' frame, in place of the file's: an equinox such as J2000 or B1950, galactic or ecliptic."/>
    <Argument name="table" rep="INT4" lolim="1" description="Which table or sheet; the first that has coordinates if left out."/>
    <Argument name="skip_bad" rep="BOOL4" default="no" description="Leave out a table's rows that cannot be read, with a note."/>
    <Argument name="ids" rep="STRING" description="The requests to schedule, in quotes, such as 1-20,45; all if left out, or the 500 of highest priority."/>
  </Command>
  <Command name="preview" class="monitor" edition="4" description="Show what is understood of a list, as json=, and change nothing.">
    <Argument name="file" rep="STRING" description="A list in mission_data/planning; the loaded list if left out."/>
    <Argument name="columns" rep="STRING" list="true" description="Corrections, each in quotes: a heading or a column's number, =, what it holds, and perhaps its unit, as in Alpha=ra h."/>
    <Argument name="coord_sys" rep="STRING" description="The coordinates' frame, in place of the file's: an equinox such as J2000 or B1950, galactic or ecliptic."/>
    <Argument name="table" rep="INT4" lolim="1" description="Which table or sheet; the first that has coordinates if left out."/>
    <Argument name="skip_bad" rep="BOOL4" default="no" description="Leave out a table's rows that cannot be read, with a note."/>
    <Argument name="match" rep="STRING" description="Show only the requests whose names contain this."/>
    <Argument name="offset" rep="INT4" lolim="0" default="0" description="How many requests to pass over."/>
    <Argument name="count" rep="INT4" lolim="0" hilim="1000" default="10" description="How many requests to show."/>
  </Command>
  <Command name="choose" class="flight" edition="4" description="Choose which of the loaded requests to schedule, up to 500.">
    <Argument name="ids" rep="STRING" excludes="match" description="Ids and ranges of them, in quotes, such as 1-20,45."/>
    <Argument name="match" rep="STRING" description="The requests whose names contain this."/>
    <Argument name="mode" rep="STRING" default="only" description="Whether these replace the choice, join it or leave it.">
      <FieldValue name="only" value="0"/><FieldValue name="add" value="1"/><FieldValue name="remove" value="2"/>
    </Argument>
  </Command>
  <Command name="clear" class="flight" description="Forget the loaded requests."/>
  <Command name="constraints" class="flight" description="Load the constraints of planning.">
    <Argument name="file" rep="STRING" description="A namelist in mission_data/planning; the defaults if left out."/>
  </Command>
  <Command name="visibility" class="monitor" description="Follow the requests through the flight, as JSON.">
    <Argument name="id" rep="INT4" lolim="0" description="One request, with a sample for every five minutes; all, without samples, if left out."/>
    <Argument name="proposed" rep="BOOL4" default="no" description="Go along the proposal's track, and not that being flown."/>
  </Command>
  <Command name="setup" class="monitor" description="Return the commands that give a request its position, roll and dither.">
    <Argument name="id" rep="INT4" lolim="0" description="Which request; that of this leg if left out."/>
  </Command>
  <Command name="schedule" class="flight" description="Propose legs for the loaded requests, ending at the airport.">
    <Argument name="scope" rep="STRING" default="night" description="A whole flight, or what follows the present leg.">
      <FieldValue name="night" value="0"/><FieldValue name="rest" value="1"/>
    </Argument>
    <Argument name="takeoff" rep="STRING" description="When a whole flight leaves, in RFC 3339 or as yyyy:ddd:hh:mm:ss, in quotes; the default is the present plan's."/>
    <Argument name="length" rep="FLOAT8" units="seconds" lolim="3600" hilim="57600" description="The longest time from take-off to landing; the default is mccs_max_flight."/>
    <Argument name="windows" rep="BOOL4" default="yes" description="Whether to keep to the list's windows, phases and time span."/>
  </Command>
  <Command name="drop" class="flight" description="Propose to leave out a coming leg.">
    <Argument name="leg" rep="INT4" required="true" lolim="1" description="Its number."/>
  </Command>
  <Command name="extend" class="flight" description="Propose to stay longer on the target of this leg, or a coming one.">
    <Argument name="leg" rep="INT4" required="true" lolim="1" description="Its number."/>
    <Argument name="by" rep="FLOAT8" units="seconds" required="true" lolim="10" hilim="14400" description="How much longer."/>
  </Command>
  <Command name="replace" class="flight" description="Propose to observe a request in place of a coming leg.">
    <Argument name="leg" rep="INT4" required="true" lolim="1" description="Its number."/>
    <Argument name="id" rep="INT4" required="true" lolim="0" description="The request."/>
    <Argument name="duration" rep="FLOAT8" units="seconds" lolim="10" hilim="28800" description="Time on target; the default is the request's, up to mccs_max_leg."/>
  </Command>
  <Command name="accept" class="direct" hazardous="true" description="Fly the proposal.">
    <Argument name="proposal" rep="INT4" required="true" lolim="1" description="Its number, so that only what was seen is accepted."/>
    <Argument name="jump" rep="BOOL4" default="no" description="Let the clock and the aircraft jump to the take-off of a whole flight."/>
  </Command>
  <Command name="discard" class="flight" description="Give up the proposal.">
    <Argument name="proposal" rep="INT4" lolim="1" description="Its number; whichever waits if left out."/>
  </Command>
  <Command name="save" class="flight" description="Write the proposal, or else the plan being flown, as a flight plan and a timeline.">
    <Argument name="name" rep="STRING" required="true" description="Gives flight_plans/NAME.misxml and planning/NAME_timeline.csv."/>
    <Argument name="replace" rep="BOOL4" default="no" description="Write over files of those names."/>
  </Command>
  <Command name="export" class="monitor" description="Return what plan.save would write, in base64, as plan= and timeline=."/>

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
  <Command name="seq_check" class="monitor" open="true" description="Dry run: expand and check a sequence, and send nothing. Other keywords are its parameters. It answers with steps=, listing=, json= and digest=, or with every fault.">
    <Argument name="file" rep="STRING" required="true" description="A .seq or .rts file in mission_data/planning, or a built-in one. With no extension, .seq."/>
    <Argument name="time" rep="STRING" description="When it starts, as yyyy:ddd:hh:mm:ss or 2020-12-15T09:00:00Z; at once if left out."/>
  </Command>
  <Command name="seq_run" class="point" open="true" description="Check a sequence and start it, with your permissions. Other keywords are its parameters.">
    <Argument name="file" rep="STRING" required="true" description="A .seq or .rts file in mission_data/planning, or a built-in one. With no extension, .seq."/>
    <Argument name="time" rep="STRING" description="When it starts, as yyyy:ddd:hh:mm:ss or 2020-12-15T09:00:00Z; at once if left out."/>
    <Argument name="paused" rep="BOOL4" default="no" description="Wait for seq_step or seq_resume."/>
    <Argument name="digest" rep="STRING" description="That of a dry run. Nothing is sent unless the steps are still the same."/>
  </Command>
  <Command name="seq_step" class="point" description="Send the paused sequence's next command now, and wait for its end."/>
  <Command name="seq_pause" class="point" description="Send no more of the sequence for now. A command in progress goes on."/>
  <Command name="seq_resume" class="point" description="Carry on with the paused sequence."/>
  <Command name="seq_abort" class="point" description="End the sequence, and cancel its command in progress."/>
  <Command name="seq_wait" class="monitor" description="Wait until the sequence is not running. It succeeds if that has finished."/>
</Commandable>
