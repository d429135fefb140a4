<?xml version="1.0"?>
<DataNode name="coord" description="Positions and reference frames.">
  <Value name="aoa" rep="FLOAT8" units="degrees" format="%lf" lolim="-90" hilim="90" dataGroup="true" description="The aircraft's average pitch."/>
  <Value name="boresight" rep="STRING" format="%s" set="point" dataGroup="true" rate="10" description="Which boresight a goto places the target on."/>
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="comment" rep="STRING" format="%s" set="comment" dataGroup="true" description="Latest comment from any user."/>
  <Value name="current_instrument" rep="STRING" format="%s" dataGroup="true" description="The mounted science instrument."/>
  <Value name="deltaq" rep="FLOAT8" units="degrees" format="%lf" lolim="-180" hilim="180" dataGroup="true" description="How far the latest correction turned the field."/>
  <Value name="diag_d" rep="FLOAT8" units="degrees" format="%lf" lolim="-180" hilim="180" dataGroup="true" description="How far the latest correction moved the point of the one before."/>
  <Value name="drift_axis" rep="UVECTOR24" dataGroup="true" description="Axis about which the gyros are drifting."/>
  <Value name="drift_rate" rep="FLOAT8" units="degrees per second" format="%lf" dataGroup="true" description="How fast the gyros are drifting."/>
  <Value name="file" rep="STRING" format="%s" set="comment" dataGroup="true" description="File that took the latest comment."/>
  <Value name="lst" rep="FLOAT8" units="sidereal hours" format="%.1sgh" dataGroup="true" description="Apparent sidereal time at the aircraft."/>
  <Value name="obsstat_md" rep="INT4" format="%d" lolim="0" hilim="3" initial="0" set="direct" dataGroup="true" description="Mission Director's status flag; a fault stops Research Hours.">
    <FieldValue name="UNKNOWN" value="0"/><FieldValue name="OBS_FAULT" value="1"/><FieldValue name="TURNING" value="2"/><FieldValue name="ON_LEG" value="3"/>
  </Value>
  <Value name="obsstat_si" rep="INT4" format="%d" lolim="0" hilim="3" initial="0" set="instrument" dataGroup="true" description="Instrument's status flag; a fault stops Data Collection Time.">
    <FieldValue name="UNKNOWN" value="0"/><FieldValue name="SI_FAULT" value="1"/><FieldValue name="COMPLETED" value="2"/><FieldValue name="OBSERVING" value="3"/>
  </Value>
  <Value name="obsstat_to" rep="INT4" format="%d" lolim="0" hilim="3" initial="0" set="operate" dataGroup="true" description="Telescope Operator's status flag; a fault stops Science Flight Hours.">
    <FieldValue name="UNKNOWN" value="0"/><FieldValue name="TA_FAULT" value="1"/><FieldValue name="CONFIGURING" value="2"/><FieldValue name="READY" value="3"/>
  </Value>
  <Value name="oper_state" rep="INT4" format="0x%2.2X" dataGroup="true" description="State bits: 0x01 running, 0x02 verbose, 0x04 suspended."/>
  <Value name="q_irf_to_erf" rep="UQUAT32" format="%lf" lolim="-1" hilim="1" dataGroup="true" description="Calibration that turns the gyros' frame into the equatorial one, real part first."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <Value name="session_a_obj_count" rep="INT4" units="hertz" format="%d" dataGroup="true" description="Items that all subscriptions and watches follow."/>
  <Value name="session_b_obj_count" rep="INT4" units="hertz" format="%d" initial="0" dataGroup="true" description="The same for session node b, which holds no sessions here."/>
  <Value name="sky_los_rate" rep="FLOAT8" units="degrees per hour" format="%lf" dataGroup="true" rate="10" description="Rate at which the sky turns about the line of sight."/>
  <Value name="vlos" rep="FLOAT8" units="meters per second" format="%lf" lolim="0" hilim="99000" monitor="false" dataGroup="true" description="The observatory's speed toward the target, in the local standard of rest."/>
  <Value name="vlsr" rep="VECTOR24" units="meters per second" format="%lf" lolim="0" hilim="99000" monitor="false" dataGroup="true" description="The observatory's velocity in the local standard of rest."/>
  <Value name="vlsr_itvl" rep="FLOAT8" units="seconds" format="%lf" lolim="0.5" hilim="3600" initial="1" set="point" dataGroup="true" description="Time between updates of vlsr and vlos."/>
  <DataNode name="archive_info">
    <Value name="archive_file_name" rep="STRING" format="%s" dataGroup="true" description="Archive file being written."/>
    <Value name="archive_status" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether this source is being archived.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="current_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Size of the open archive file."/>
    <Value name="total_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Bytes archived since the start."/>
  </DataNode>
  <DataNode name="archive_nsamples">
    <Value name="aoa_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoa in this many is archived; 0 keeps none."/>
    <Value name="current_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of current_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="drift_axis_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of drift_axis in this many is archived; 0 keeps none."/>
    <Value name="drift_rate_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of drift_rate in this many is archived; 0 keeps none."/>
    <Value name="lst_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of lst in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
    <DataNode name="aoi1">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi1.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi1.name in this many is archived; 0 keeps none."/>
    </DataNode>
    <DataNode name="aoi2">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi2.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi2.name in this many is archived; 0 keeps none."/>
    </DataNode>
    <DataNode name="aoi3">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi3.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi3.name in this many is archived; 0 keeps none."/>
    </DataNode>
    <DataNode name="aoi4">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi4.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi4.name in this many is archived; 0 keeps none."/>
    </DataNode>
    <DataNode name="aoi5">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi5.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi5.name in this many is archived; 0 keeps none."/>
    </DataNode>
    <DataNode name="aoi6">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi6.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi6.name in this many is archived; 0 keeps none."/>
    </DataNode>
    <DataNode name="aoi7">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi7.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi7.name in this many is archived; 0 keeps none."/>
    </DataNode>
    <DataNode name="aoi8">
      <Value name="erf_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi8.erf in this many is archived; 0 keeps none."/>
      <Value name="name_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of aoi8.name in this many is archived; 0 keeps none."/>
    </DataNode>
  </DataNode>
  <DataNode name="coord_alarm">
    <AlertValue name="coord_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="coord_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="coord_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="coord_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="coord_alert">
    <AlertValue name="coord_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="coord_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="coord_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="coord_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="delete" dataGroup="true">
    <Value name="action" rep="STRING" format="%s" initial="ignore" set="point" description="Remembered action argument of coord.delete.">
      <FieldValue name="ignore" value="0"/><FieldValue name="query" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="delta" dataGroup="true">
    <Value name="action" rep="STRING" format="%s" initial="ignore" set="point" description="Remembered action argument of coord.delta.">
      <FieldValue name="error" value="-1"/><FieldValue name="ignore" value="0"/><FieldValue name="query" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="non_sidereal">
    <DataNode name="aoi1" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi1 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi1 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi1."/>
    </DataNode>
    <DataNode name="aoi1_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi1 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi1 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi1 in VPA."/>
    </DataNode>
    <DataNode name="aoi2" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi2 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi2 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi2."/>
    </DataNode>
    <DataNode name="aoi2_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi2 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi2 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi2 in VPA."/>
    </DataNode>
    <DataNode name="aoi3" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi3 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi3 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi3."/>
    </DataNode>
    <DataNode name="aoi3_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi3 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi3 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi3 in VPA."/>
    </DataNode>
    <DataNode name="aoi4" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi4 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi4 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi4."/>
    </DataNode>
    <DataNode name="aoi4_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi4 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi4 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi4 in VPA."/>
    </DataNode>
    <DataNode name="aoi5" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi5 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi5 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi5."/>
    </DataNode>
    <DataNode name="aoi5_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi5 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi5 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi5 in VPA."/>
    </DataNode>
    <DataNode name="aoi6" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi6 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi6 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi6."/>
    </DataNode>
    <DataNode name="aoi6_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi6 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi6 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi6 in VPA."/>
    </DataNode>
    <DataNode name="aoi7" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi7 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi7 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi7."/>
    </DataNode>
    <DataNode name="aoi7_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi7 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi7 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi7 in VPA."/>
    </DataNode>
    <DataNode name="aoi8" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that aoi8 follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that aoi8 last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for aoi8."/>
    </DataNode>
    <DataNode name="aoi8_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi8 in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi8 in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of aoi8 in VPA."/>
    </DataNode>
    <DataNode name="target" dataGroup="true">
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that target follows."/>
      <Value name="prev_time" rep="FLOAT8" units="seconds" format="%lf" description="Time of the ephemeris row that target last passed."/>
      <Value name="stepsize" rep="FLOAT4" units="seconds" format="%f" lolim="1.0" description="Spacing of the ephemeris rows for target."/>
    </DataNode>
    <DataNode name="tascu_velocity" dataGroup="true">
      <Value name="dec_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of TASCU in declination."/>
      <Value name="ra_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of TASCU in right ascension."/>
      <Value name="vpa_rate" rep="FLOAT4" units="arcseconds per second" format="%f" description="Non-sidereal motion of TASCU in VPA."/>
    </DataNode>
  </DataNode>
  <DataNode name="pos">
    <Value name="all_names" rep="STRING" format="%s" dataGroup="true" description="Every name in this set."/>
    <Value name="last_changed" rep="STRING" format="%s" dataGroup="true" description="Name most recently added or removed."/>
    <Value name="last_distributed" rep="STRING" format="%s" dataGroup="true" description="Name most recently published."/>
    <Value name="number" rep="INT4" format="%d" lolim="0" dataGroup="true" description="How many the set holds."/>
    <DataNode name="ANY" dataGroup="true" rate="10">
      <Value name="alt" rep="FLOAT8" units="degrees" format="%lf" description="Apparent altitude at the aircraft, without refraction."/>
      <Value name="azim" rep="FLOAT8" units="degrees" format="%lf" description="Apparent azimuth at the aircraft, from north through east."/>
      <Value name="centroid" rep="STRING" format="%s" description="AOI that serves as centroid when tracking here."/>
      <Value name="chop" rep="STRING" format="%s" description="Chop beam in which the position is seen."/>
      <Value name="coord_sys" rep="STRING" format="%s" description="Frame in which the position is fixed."/>
      <Value name="debug" rep="STRING" format="%s" description="Free text for diagnosis."/>
      <Value name="dec" rep="FLOAT8" units="degrees" format="%.3sgd" description="Present declination, J2000."/>
      <Value name="dec_user" rep="FLOAT8" units="degrees" format="%.3sgd" description="The declination that the definition gave."/>
      <Value name="dec_year" rep="FLOAT4" units="milliarcseconds per year" format="%f" description="Proper motion in declination."/>
      <Value name="el" rep="FLOAT8" units="degrees" format="%lf" description="The elevation of the position in the telescope's frame."/>
      <Value name="ephemeris" rep="STRING" format="%s" description="Ephemeris file that the position follows."/>
      <Value name="epoch" rep="FLOAT4" units="years" format="%.3f" description="Year from which proper motion counts."/>
      <Value name="equinox" rep="STRING" format="%s" description="Equinox that the definition gave."/>
      <Value name="erf_quat" rep="UQUAT32" format="%lf" description="Attitude in the ERF frame, real part first."/>
      <Value name="ffi_quat" rep="UQUAT32" format="%lf" description="Attitude in the FFI frame, real part first."/>
      <Value name="fpi_quat" rep="UQUAT32" format="%lf" description="Attitude in the FPI frame, real part first."/>
      <Value name="inertial" rep="BOOL4" format="%s" lolim="0" hilim="1" description="Whether tracking here is inertial.">
        <FieldValue name="no" value="0"/><FieldValue name="yes" value="1"/>
      </Value>
      <Value name="irf_quat" rep="UQUAT32" format="%lf" description="Attitude in the IRF frame, real part first."/>
      <Value name="irf_u" rep="FLOAT8" format="%lf" description="Component u of the direction in the gyros' frame."/>
      <Value name="irf_v" rep="FLOAT8" format="%lf" description="Component v of the direction in the gyros' frame."/>
      <Value name="irf_w" rep="FLOAT8" format="%lf" description="Component w of the direction in the gyros' frame."/>
      <Value name="limb1" rep="STRING" format="%s" description="AOI that serves as limb1 when tracking here."/>
      <Value name="limb2" rep="STRING" format="%s" description="AOI that serves as limb2 when tracking here."/>
      <Value name="los" rep="FLOAT8" units="degrees" format="%lf" description="The line-of-sight angle of the position in the telescope's frame."/>
      <Value name="lower_right" rep="STRING" units="pixels" format="%s" description="An AOI's lower right pixel, as [column row]."/>
      <Value name="ra" rep="FLOAT8" units="sidereal hours" format="%.3sgh" description="Present right ascension, J2000."/>
      <Value name="ra_dec_error_estimate" rep="FLOAT8" units="arcseconds" format="%lf" description="Distance from the reference coordinates."/>
      <Value name="ra_user" rep="FLOAT8" units="sidereal hours" format="%.3sgh" description="The right ascension that the definition gave."/>
      <Value name="ra_year" rep="FLOAT4" units="milliarcseconds per year" format="%f" description="Proper motion in RA, multiplied by cos(dec)."/>
      <Value name="ref_dec" rep="FLOAT8" units="degrees" format="%.3sgd" description="Fixed declination against which an AOI is compared."/>
      <Value name="ref_pos" rep="STRING" format="%s" description="Position that gave the reference coordinates."/>
      <Value name="ref_ra" rep="FLOAT8" units="sidereal hours" format="%.3sgh" description="Fixed right ascension against which an AOI is compared."/>
      <Value name="ref_state" rep="STRING" format="%s" description="Whether there are reference coordinates.">
        <FieldValue name="cleared" value="0"/><FieldValue name="set" value="1"/>
      </Value>
      <Value name="rof1" rep="STRING" format="%s" description="AOI that serves as rof1 when tracking here."/>
      <Value name="rof2" rep="STRING" format="%s" description="AOI that serves as rof2 when tracking here."/>
      <Value name="si_quat" rep="UQUAT32" format="%lf" description="Attitude in the SI frame, real part first."/>
      <Value name="state" rep="INT4" format="%d" lolim="-1" hilim="3" description="Where the position is in its life.">
        <FieldValue name="deleted" value="-1"/><FieldValue name="uninitialized" value="0"/><FieldValue name="created" value="1"/><FieldValue name="inactive" value="2"/><FieldValue name="active" value="3"/>
      </Value>
      <Value name="tarf_quat" rep="UQUAT32" format="%lf" description="Attitude in the TARF frame, real part first."/>
      <Value name="tsc_mcs_hk_pkt_timestamp" rep="TIME8" units="seconds" format="%d.%09d" lolim="0" hilim="2147483647" description="Time of the telescope sample behind these values."/>
      <Value name="type_code" rep="INT4" format="0x%X" lolim="0" description="Kind of object, with the bits of coord.list's type."/>
      <Value name="upper_left" rep="STRING" units="pixels" format="%s" description="An AOI's upper left pixel, as [column row]."/>
      <Value name="user_count" rep="INT4" format="%d" lolim="-1" hilim="100" description="How many users an AOI has."/>
      <Value name="vpa" rep="FLOAT8" units="degrees" format="%lf" description="Position angle of up, east of north."/>
      <Value name="vpa_user" rep="FLOAT8" units="degrees" format="%lf" description="The VPA that the definition gave."/>
      <Value name="wfi_quat" rep="UQUAT32" format="%lf" description="Attitude in the WFI frame, real part first."/>
      <Value name="xel" rep="FLOAT8" units="degrees" format="%lf" description="The cross-elevation of the position in the telescope's frame."/>
      <Value name="xffi" rep="FLOAT8" units="pixels" format="%lf" description="Column on the FFI."/>
      <Value name="xfpi" rep="FLOAT8" units="pixels" format="%lf" description="Column on the FPI."/>
      <Value name="xsi" rep="FLOAT8" units="pixels" format="%lf" description="Column on the SI."/>
      <Value name="xwfi" rep="FLOAT8" units="pixels" format="%lf" description="Column on the WFI."/>
      <Value name="yffi" rep="FLOAT8" units="pixels" format="%lf" description="Row on the FFI."/>
      <Value name="yfpi" rep="FLOAT8" units="pixels" format="%lf" description="Row on the FPI."/>
      <Value name="ysi" rep="FLOAT8" units="pixels" format="%lf" description="Row on the SI."/>
      <Value name="ywfi" rep="FLOAT8" units="pixels" format="%lf" description="Row on the WFI."/>
    </DataNode>
  </DataNode>
  <DataNode name="pos_rate" dataGroup="true">
    <Value name="def_nsample" rep="UINT2" format="%d" description="Ordinary positions are updated at 10 Hz divided by this."/>
    <Value name="fast_nsample" rep="UINT2" format="%d" description="Fast positions are updated at 50 Hz divided by this."/>
    <Value name="fast_pos_list" rep="STRING" format="%s" description="Positions updated at the fast rate."/>
  </DataNode>
  <DataNode name="position" dataGroup="true">
    <Value name="action" rep="STRING" format="%s" initial="ignore" set="point" description="Remembered action argument of coord.position.">
      <FieldValue name="error" value="-1"/><FieldValue name="ignore" value="0"/><FieldValue name="query" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="responses">
    <Value name="aoi_create" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest aoi_create command."/>
    <Value name="aoi_ref" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest aoi_ref command."/>
    <Value name="aoi_ref_clear" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest aoi_ref_clear command."/>
    <Value name="convert" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest convert command."/>
    <Value name="correct" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest correct command."/>
    <Value name="delete" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest delete command."/>
    <Value name="delta" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest delta command."/>
    <Value name="gyro_done" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest gyro_done command."/>
    <Value name="gyro_watch" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest gyro_watch command."/>
    <Value name="init" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest init command."/>
    <Value name="instrument" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest instrument command."/>
    <Value name="list" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest list command."/>
    <Value name="position" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest position command."/>
    <Value name="quiet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest quiet command."/>
    <Value name="resume" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest resume command."/>
    <Value name="rf" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest rf command."/>
    <Value name="set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest set command."/>
    <Value name="suspend" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest suspend command."/>
    <Value name="verbose" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest verbose command."/>
  </DataNode>
  <DataNode name="rf" dataGroup="true">
    <Value name="action" rep="STRING" format="%s" initial="ignore" description="Not used, and cannot be set: there is no command coord.rf.">
      <FieldValue name="error" value="-1"/><FieldValue name="ignore" value="0"/><FieldValue name="query" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="si">
    <Value name="exptime" rep="FLOAT8" units="seconds" format="%.3lf" set="instrument" dataGroup="true" description="Time on the sky in the integration that just ended; 0 if aborted."/>
    <Value name="integ" rep="INT4" format="%d" set="instrument" dataGroup="true" description="Ten times the source's number, plus 1 at the start of an integration."/>
    <Value name="utcend" rep="FLOAT8" units="seconds" format="%.3lf" set="instrument" dataGroup="true" description="Unix time of the integration's end."/>
    <Value name="utcstart" rep="FLOAT8" units="seconds" format="%.3lf" set="instrument" dataGroup="true" description="Unix time of the integration's start."/>
  </DataNode>
</DataNode>
