<?xml version="1.0"?>
<DataNode name="ta_pos" description="Telescope pointing.">
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="leg_duration" rep="FLOAT8" units="seconds" format="%lf" lolim="0" hilim="86400" dataGroup="true" description="Length of the leg being flown, from the flight plan."/>
  <Value name="observation_time" rep="FLOAT8" units="seconds" format="%lf" lolim="0" hilim="86400" dataGroup="true" description="Not used, and cannot be set: rewinds are not planned around an observation."/>
  <Value name="oper_state" rep="INT4" format="0x%2.2X" dataGroup="true" description="State bits: 0x01 running, 0x02 verbose, 0x04 suspended."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <Value name="rewind_target" rep="FLOAT4" units="degrees" format="%f" dataGroup="true" description="LOS angle that a rewind goes to."/>
  <Value name="rewind_trigger" rep="FLOAT8" units="degrees" format="%lf" dataGroup="true" rate="10" description="LOS angle at which a rewind falls due."/>
  <Value name="rof_wait_iter" rep="INT4" format="%d" lolim="0" initial="10" set="operate" dataGroup="true" description="Frames without a rotation star after which ROF tracking is refused."/>
  <Value name="time_of_last_rewind" rep="FLOAT8" units="seconds" format="%.3ymdz" dataGroup="true" description="When the latest rewind ended."/>
  <Value name="time_until_rewind" rep="FLOAT4" units="seconds" format="%.0f" lolim="0" dataGroup="true" rate="10" description="Time before a rewind falls due."/>
  <Value name="time_until_rewind_ideal" rep="FLOAT4" units="seconds" format="%.0f" dataGroup="true" description="Time before a rewind falls due if the heading keeps XEL at zero."/>
  <Value name="track_wait_iter" rep="INT4" format="%d" lolim="0" initial="10" set="operate" dataGroup="true" description="Frames without the guide star after which tracking is refused."/>
  <DataNode name="archive_info">
    <Value name="archive_file_name" rep="STRING" format="%s" dataGroup="true" description="Archive file being written."/>
    <Value name="archive_status" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether this source is being archived.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="current_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Size of the open archive file."/>
    <Value name="total_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Bytes archived since the start."/>
  </DataNode>
  <DataNode name="archive_nsamples">
    <Value name="current_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of current_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="time_until_rewind_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of time_until_rewind in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="autofocus" dataGroup="true">
    <Value name="aoi" rep="STRING" format="%s" set="point" description="Remembered aoi of ta_pos.autofocus."/>
    <Value name="timeout" rep="UINT4" units="seconds" format="%d" lolim="1" hilim="90" set="point" description="Remembered timeout of ta_pos.autofocus."/>
  </DataNode>
  <DataNode name="fpi_focus" dataGroup="true">
    <Value name="mode" rep="STRING" format="%s" description="Instrument mode for which the FPI was focused."/>
  </DataNode>
  <DataNode name="pattern" dataGroup="true">
    <Value name="coord_sys" rep="STRING" format="%s" initial="erf" set="point" description="Remembered coord_sys of ta_pos.pattern."/>
    <Value name="mode" rep="STRING" format="%s" initial="absolute" set="point" description="Whether pattern points are places or offsets.">
      <FieldValue name="absolute" value="1"/><FieldValue name="relative" value="2"/>
    </Value>
    <Value name="next_id" rep="INT4" format="%d" description="Number that the next pattern will get."/>
    <Value name="rate" rep="FLOAT8" units="arcseconds per second" format="%lf" lolim="0" hilim="3609.634109" initial="100" set="point" description="Remembered rate of ta_pos.pattern."/>
    <Value name="sample_spacing" rep="FLOAT8" units="arcseconds" format="%lf" lolim="0" hilim="1000" description="The sample_spacing of the latest ta_pos.pattern."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="autofocus" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest autofocus command."/>
    <Value name="fpi_focus" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest fpi_focus command."/>
    <Value name="goto" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest goto command."/>
    <Value name="imager_align" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest imager_align command."/>
    <Value name="offset" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest offset command."/>
    <Value name="pattern" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest pattern command."/>
    <Value name="quiet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest quiet command."/>
    <Value name="resume" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest resume command."/>
    <Value name="rewind" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest rewind command."/>
    <Value name="scan" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scan command."/>
    <Value name="set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest set command."/>
    <Value name="stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest stop command."/>
    <Value name="stow" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest stow command."/>
    <Value name="suspend" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest suspend command."/>
    <Value name="track" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest track command."/>
    <Value name="tweak" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tweak command."/>
    <Value name="tweak_define" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tweak_define command."/>
    <Value name="verbose" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest verbose command."/>
  </DataNode>
  <DataNode name="rewind" dataGroup="true">
    <Value name="beam" rep="INT4" format="%d" description="The beam argument of the latest ta_pos.rewind.">
      <FieldValue name="OFF" value="0"/><FieldValue name="MIDPOINT" value="1"/><FieldValue name="PLUS_BEAM" value="2"/><FieldValue name="MINUS_BEAM" value="3"/>
    </Value>
    <Value name="center" rep="STRING" format="%s" description="Position that the latest ta_pos.rewind turned about; empty for the target."/>
    <Value name="chop_sys" rep="STRING" format="%s" initial="auto" set="point" description="Frame in which every rewind keeps the chop's direction; auto is the chop's own.">
      <FieldValue name="auto" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="erf" value="2"/><FieldValue name="ecrf" value="7"/><FieldValue name="galrf" value="8"/>
    </Value>
    <Value name="los_margin" rep="FLOAT8" units="degrees" format="%lf" lolim="0" hilim="3" initial="0.25" set="point" description="Remembered los_margin of ta_pos.rewind."/>
    <Value name="nod_sys" rep="STRING" format="%s" initial="auto" set="point" description="Frame in which every rewind keeps the nod's direction; auto is the nod's own.">
      <FieldValue name="auto" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="erf" value="2"/><FieldValue name="ecrf" value="7"/><FieldValue name="galrf" value="8"/>
    </Value>
    <Value name="quantum_time" rep="FLOAT8" units="seconds" format="%lf" description="Not used, and cannot be set: a rewind comes when LOS needs it."/>
    <Value name="total_time" rep="FLOAT8" units="seconds" format="%lf" description="Not used, and cannot be set: rewinds are not planned around an observation."/>
  </DataNode>
  <DataNode name="scan" dataGroup="true">
    <Value name="coord_sys" rep="STRING" format="%s" description="Remembered coord_sys of ta_pos.scan.">
      <FieldValue name="erf" value="0"/><FieldValue name="tarf" value="1"/><FieldValue name="wfirf" value="2"/>
      <FieldValue name="ffirf" value="3"/><FieldValue name="fpirf" value="4"/><FieldValue name="sirf" value="5"/>
    </Value>
    <Value name="mode" rep="STRING" format="%s" description="Remembered mode of ta_pos.scan.">
      <FieldValue name="NONE" value="0"/><FieldValue name="RATES" value="1"/><FieldValue name="ANGLE" value="2"/><FieldValue name="GREAT CIRCLE" value="3"/>
    </Value>
  </DataNode>
  <DataNode name="stow" dataGroup="true">
    <Value name="coarse" rep="FLOAT8" units="degrees" format="%lf" description="Remembered coarse of ta_pos.stow."/>
  </DataNode>
  <DataNode name="ta_pos_alarm">
    <AlertValue name="ta_pos_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="ta_pos_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="ta_pos_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="ta_pos_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="ta_pos_alert">
    <AlertValue name="ta_pos_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="ta_pos_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="ta_pos_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="ta_pos_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="track" dataGroup="true">
    <Value name="centroid" rep="STRING" format="%s" description="AOI now serving as centroid."/>
    <Value name="limb1" rep="STRING" format="%s" description="AOI now serving as limb1."/>
    <Value name="limb2" rep="STRING" format="%s" description="AOI now serving as limb2."/>
    <Value name="rof1" rep="STRING" format="%s" description="AOI now serving as rof1."/>
    <Value name="rof2" rep="STRING" format="%s" description="AOI now serving as rof2."/>
    <Value name="state" rep="INT4" format="0x%X" description="What the tracker is doing.">
      <FieldValue name="off" value="0"/><FieldValue name="none" value="0"/><FieldValue name="centroid" value="1"/>
      <FieldValue name="rof" value="3"/><FieldValue name="limb" value="5"/><FieldValue name="offset" value="9"/>
      <FieldValue name="rof+offset" value="11"/><FieldValue name="centroid+inertial" value="33"/><FieldValue name="rof+inertial" value="35"/>
      <FieldValue name="offset+inertial" value="41"/><FieldValue name="rof+offset+inertial" value="43"/>
    </Value>
  </DataNode>
  <DataNode name="tweak" dataGroup="true">
    <Value name="coord_sys" rep="STRING" format="%s" description="Remembered coord_sys of ta_pos.tweak.">
      <FieldValue name="irf" value="0"/><FieldValue name="taicrf" value="1"/><FieldValue name="erf" value="2"/>
      <FieldValue name="sirf" value="3"/><FieldValue name="fpirf" value="4"/><FieldValue name="wfirf" value="5"/>
      <FieldValue name="ffirf" value="6"/>
    </Value>
    <Value name="mode" rep="STRING" format="%s" description="Remembered mode of ta_pos.tweak.">
      <FieldValue name="NotSet" value="0"/><FieldValue name="scan" value="1"/><FieldValue name="offset" value="2"/><FieldValue name="step" value="4"/>
    </Value>
    <Value name="x_off" rep="FLOAT8" units="sidereal seconds" format="%lf" lolim="0" description="Size of a tweak in x."/>
    <Value name="x_rate" rep="FLOAT8" units="sidereal seconds per second" format="%lf" lolim="0" description="Speed of a scanning tweak in x."/>
    <Value name="y_off" rep="FLOAT8" units="arcseconds" format="%lf" lolim="0" description="Size of a tweak in y."/>
    <Value name="y_rate" rep="FLOAT8" units="arcseconds per second" format="%lf" lolim="0" description="Speed of a scanning tweak in y."/>
  </DataNode>
</DataNode>
