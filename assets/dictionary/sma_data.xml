<?xml version="1.0"?>
<DataNode name="sma" description="Secondary mirror.">
  <Value name="chop_symmetry" rep="STRING" format="%s" dataGroup="true" description="How the chop lies about the optical axis.">
    <FieldValue name="no_chop" value="0"/><FieldValue name="asymmetric" value="2"/><FieldValue name="non_zero_tilt" value="4"/>
    <FieldValue name="2_point_symmetric" value="5"/><FieldValue name="3_point_symmetric" value="9"/><FieldValue name="asymmetric_plus" value="6"/>
    <FieldValue name="asymmetric_minus" value="10"/><FieldValue name="extreme_asymmetric_plus" value="7"/><FieldValue name="extreme_asymmetric_minus" value="11"/>
    <FieldValue name="contrived" value="15"/>
  </Value>
  <Value name="collimation_r" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1800" hilim="1800" initial="0" set="operate" dataGroup="true" description="Collimated setting of the mirror in r."/>
  <Value name="collimation_s" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1800" hilim="1800" initial="0" set="operate" dataGroup="true" description="Collimated setting of the mirror in s."/>
  <Value name="collimation_tilt" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1800" hilim="1800" initial="0" set="operate" dataGroup="true" description="Collimated setting of the mirror in tilt."/>
  <Value name="collimation_tip" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1800" hilim="1800" initial="0" set="operate" dataGroup="true" description="Collimated setting of the mirror in tip."/>
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="focus_coef_a" rep="FLOAT8" format="%lf" initial="-10" set="operate" dataGroup="true" description="Weight a of a temperature in the focus model."/>
  <Value name="focus_coef_b" rep="FLOAT8" format="%lf" initial="0" set="operate" dataGroup="true" description="Weight b of a temperature in the focus model."/>
  <Value name="focus_coef_c" rep="FLOAT8" format="%lf" initial="0" set="operate" dataGroup="true" description="Weight c of a temperature in the focus model."/>
  <Value name="focus_coef_k" rep="FLOAT8" format="%lf" initial="4.25" set="operate" dataGroup="true" description="Weight of the instrument's back focus in the focus model."/>
  <Value name="focus_coef_q" rep="FLOAT8" format="%lf" initial="0" set="operate" dataGroup="true" description="Weight of parameter x in the focus model."/>
  <Value name="focus_delta" rep="FLOAT8" units="micrometers" format="%lf" lolim="-5000" hilim="5000" dataGroup="true" rate="2" description="The temperatures' share of the model's focus."/>
  <Value name="focus_fcm_t_calc" rep="FLOAT8" units="micrometers" format="%lf" dataGroup="true" rate="2" description="Focus that the model gives."/>
  <Value name="focus_param_t1" rep="STRING" format="%s" initial="tracker.mirror.temperature" set="operate" dataGroup="true" description="Item that feeds the focus model's input t1."/>
  <Value name="focus_param_t2" rep="STRING" format="%s" set="operate" dataGroup="true" description="Item that feeds the focus model's input t2."/>
  <Value name="focus_param_t3" rep="STRING" format="%s" set="operate" dataGroup="true" description="Item that feeds the focus model's input t3."/>
  <Value name="focus_param_value_t1" rep="FLOAT8" format="%lf" dataGroup="true" rate="2" description="Present value of the focus model's input t1."/>
  <Value name="focus_param_value_t2" rep="FLOAT8" format="%lf" dataGroup="true" description="Present value of the focus model's input t2."/>
  <Value name="focus_param_value_t3" rep="FLOAT8" format="%lf" dataGroup="true" description="Present value of the focus model's input t3."/>
  <Value name="focus_param_value_x" rep="FLOAT8" format="%lf" dataGroup="true" description="Present value of the focus model's input x."/>
  <Value name="focus_param_x" rep="STRING" format="%s" set="operate" dataGroup="true" description="Item that feeds the focus model's input x."/>
  <Value name="focus_total_offset" rep="FLOAT8" format="%lf" lolim="-5000" hilim="5000" dataGroup="true" description="Sum of the user's offsets from the model's focus."/>
  <Value name="oper_state" rep="INT4" format="0x%2.2X" dataGroup="true" description="State bits: 0x01 running, 0x02 verbose, 0x04 suspended."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <Value name="sky_amp2" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1125" hilim="1125" dataGroup="true" rate="10" description="The chop's amp2 as it falls on the sky."/>
  <Value name="sky_amplitude" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1125" hilim="1125" dataGroup="true" rate="10" description="The chop's amplitude as it falls on the sky."/>
  <Value name="sky_angle" rep="FLOAT8" units="degrees" format="%lf" lolim="0" hilim="360" dataGroup="true" rate="10" description="The chop's angle as it falls on the sky."/>
  <Value name="sky_coord_sys" rep="STRING" format="%s" initial="erf" set="point" dataGroup="true" rate="10" description="Frame of the sky_ values."/>
  <Value name="sky_tilt" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1125" hilim="1125" dataGroup="true" rate="10" description="The chop's tilt as it falls on the sky."/>
  <Value name="sky_tip" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1125" hilim="1125" dataGroup="true" rate="10" description="The chop's tip as it falls on the sky."/>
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
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="chop" dataGroup="true">
    <Value name="coord_sys" rep="STRING" format="%s" description="Remembered coord_sys of sma.chop.">
      <FieldValue name="erf" value="10"/><FieldValue name="sirf" value="11"/><FieldValue name="wfirf" value="12"/><FieldValue name="ffirf" value="13"/><FieldValue name="fpirf" value="14"/>
    </Value>
    <Value name="frequency" rep="FLOAT8" units="hertz" format="%lf" lolim="0" hilim="20" initial="2" description="Remembered frequency of sma.chop."/>
    <Value name="phase" rep="FLOAT8" units="milliseconds" format="%lf" lolim="0" hilim="1000" description="Remembered phase of sma.chop."/>
    <Value name="pos_ang" rep="FLOAT8" units="degrees" format="%lf" description="Remembered pos_ang of sma.chop."/>
    <Value name="profile" rep="UINT4" format="%d" lolim="0" initial="2" description="Remembered profile of sma.chop."/>
    <Value name="settling_time" rep="FLOAT8" units="milliseconds" format="%lf" lolim="5" hilim="100" initial="10" description="Remembered settling_time of sma.chop."/>
    <Value name="sync_src" rep="STRING" format="%s" description="Remembered sync_src of sma.chop.">
      <FieldValue name="internal" value="0"/><FieldValue name="external" value="1"/><FieldValue name="analog" value="3"/>
    </Value>
    <Value name="user_amp2" rep="FLOAT8" units="arcseconds" format="%lf" initial="0" description="Remembered amp2 of sma.chop."/>
    <Value name="user_amplitude" rep="FLOAT8" units="arcseconds" format="%lf" initial="0" description="Remembered amplitude of sma.chop."/>
    <Value name="user_angle" rep="FLOAT8" units="degrees" format="%lf" description="Remembered angle of sma.chop."/>
    <Value name="user_tilt" rep="FLOAT8" units="arcseconds" format="%lf" initial="0" description="Remembered tilt of sma.chop."/>
    <Value name="user_tip" rep="FLOAT8" units="arcseconds" format="%lf" initial="0" description="Remembered tip of sma.chop."/>
  </DataNode>
  <DataNode name="focus" dataGroup="true">
    <Value name="mode" rep="STRING" format="%s" description="Instrument mode for which the focus was set."/>
    <Value name="nominal_fcm_t" rep="FLOAT8" units="micrometers" format="%lf" initial="-1700" set="operate" description="Constant term of the focus model."/>
    <Value name="offset" rep="FLOAT8" units="micrometers" format="%lf" lolim="-5000" hilim="5000" description="Latest focus offset."/>
    <Value name="position" rep="FLOAT8" units="micrometers" format="%lf" lolim="-5000" hilim="5000" description="Position of the mirror along the focus axis."/>
  </DataNode>
  <DataNode name="points">
    <DataNode name="minus" dataGroup="true" rate="10">
      <Value name="delta_dec" rep="FLOAT8" units="degrees" format="%lf" description="Offset in declination."/>
      <Value name="delta_el" rep="FLOAT8" units="degrees" format="%lf" description="Offset in elevation."/>
      <Value name="delta_ra" rep="FLOAT8" units="sidereal hours" format="%lf" description="Offset in right ascension."/>
      <Value name="delta_xel" rep="FLOAT8" units="degrees" format="%lf" description="Offset in cross-elevation."/>
      <Value name="delta_xffi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the FFI."/>
      <Value name="delta_xfpi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the FPI."/>
      <Value name="delta_xsi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the SI."/>
      <Value name="delta_xwfi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the WFI."/>
      <Value name="delta_yffi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the FFI."/>
      <Value name="delta_yfpi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the FPI."/>
      <Value name="delta_ysi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the SI."/>
      <Value name="delta_ywfi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the WFI."/>
    </DataNode>
    <DataNode name="plus" dataGroup="true" rate="10">
      <Value name="delta_dec" rep="FLOAT8" units="degrees" format="%lf" description="Offset in declination."/>
      <Value name="delta_el" rep="FLOAT8" units="degrees" format="%lf" description="Offset in elevation."/>
      <Value name="delta_ra" rep="FLOAT8" units="sidereal hours" format="%lf" description="Offset in right ascension."/>
      <Value name="delta_xel" rep="FLOAT8" units="degrees" format="%lf" description="Offset in cross-elevation."/>
      <Value name="delta_xffi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the FFI."/>
      <Value name="delta_xfpi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the FPI."/>
      <Value name="delta_xsi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the SI."/>
      <Value name="delta_xwfi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in x on the WFI."/>
      <Value name="delta_yffi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the FFI."/>
      <Value name="delta_yfpi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the FPI."/>
      <Value name="delta_ysi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the SI."/>
      <Value name="delta_ywfi" rep="FLOAT8" units="pixels" format="%lf" description="Offset in y on the WFI."/>
    </DataNode>
  </DataNode>
  <DataNode name="position" dataGroup="true">
    <Value name="r" rep="FLOAT8" units="micrometers" format="%lf" lolim="-5000" hilim="5000" initial="0" description="Remembered r of sma.position."/>
    <Value name="s" rep="FLOAT8" units="micrometers" format="%lf" lolim="-5000" hilim="5000" initial="0" description="Remembered s of sma.position."/>
    <Value name="tilt" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1800" hilim="1800" initial="0" description="Remembered tilt of sma.position."/>
    <Value name="tip" rep="FLOAT8" units="arcseconds" format="%lf" lolim="-1800" hilim="1800" initial="0" description="Remembered tip of sma.position."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="align" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest align command."/>
    <Value name="chop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest chop command."/>
    <Value name="focus" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest focus command."/>
    <Value name="init" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest init command."/>
    <Value name="park" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest park command."/>
    <Value name="position" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest position command."/>
    <Value name="quiet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest quiet command."/>
    <Value name="resume" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest resume command."/>
    <Value name="set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest set command."/>
    <Value name="stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest stop command."/>
    <Value name="suspend" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest suspend command."/>
    <Value name="verbose" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest verbose command."/>
  </DataNode>
  <DataNode name="sma_alarm">
    <AlertValue name="sma_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="sma_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="sma_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="sma_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="sma_alert">
    <AlertValue name="sma_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="sma_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="sma_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="sma_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="stop" dataGroup="true">
    <Value name="at_pos" rep="STRING" format="%s" initial="no_chop" set="point" description="Remembered at_pos of sma.stop.">
      <FieldValue name="now" value="0"/><FieldValue name="no_chop" value="1"/><FieldValue name="zero" value="2"/><FieldValue name="plus" value="3"/><FieldValue name="minus" value="4"/>
    </Value>
  </DataNode>
  <DataNode name="temp_focus" dataGroup="true">
    <Value name="auto_enable" rep="BOOL4" format="%s" lolim="0" hilim="1" initial="true" description="Whether the focus follows the temperature model."/>
    <Value name="auto_max_change" rep="FLOAT8" units="micrometers" format="%lf" lolim="1" hilim="5000" initial="500" description="Largest step that automatic focus will make."/>
    <Value name="auto_min_change" rep="FLOAT8" units="micrometers" format="%lf" lolim="1" hilim="5000" initial="5" description="Smallest step that automatic focus will make."/>
    <Value name="t_process_msg" rep="STRING" format="%s" description="What automatic focus last did."/>
  </DataNode>
</DataNode>
