<?xml version="1.0"?>
<DataNode name="ta_state" description="Telescope state.">
  <Value name="coarse_deg_el" rep="FLOAT8" units="degrees" format="%.8lf" lolim="15" hilim="70" dataGroup="true" rate="10" description="Elevation of the coarse drive."/>
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="fbc_el_stdev" rep="FLOAT8" format="%lf" dataGroup="true" description="Scatter of the flexure correction in elevation."/>
  <Value name="fbc_xel_stdev" rep="FLOAT8" format="%lf" dataGroup="true" description="Scatter of the flexure correction in cross-elevation."/>
  <Value name="fd_deg_el" rep="FLOAT8" units="degrees" format="%lf" lolim="-3" hilim="3" dataGroup="true" rate="10" description="The fine drive's elevation."/>
  <Value name="fd_deg_los" rep="FLOAT8" units="degrees" format="%lf" lolim="-3" hilim="3" dataGroup="true" rate="10" description="The fine drive's line-of-sight angle."/>
  <Value name="fd_deg_xel" rep="FLOAT8" units="degrees" format="%lf" lolim="-3" hilim="3" dataGroup="true" rate="10" description="The fine drive's cross-elevation."/>
  <Value name="fd_lock_time" rep="FLOAT8" units="seconds" format="%lf" lolim="0" dataGroup="true" description="When the fine drive locked."/>
  <Value name="irf_deg_el" rep="FLOAT8" units="degrees" format="%lf" dataGroup="true" rate="10" description="The telescope's elevation in the gyros' frame."/>
  <Value name="irf_deg_los" rep="FLOAT8" units="degrees" format="%lf" dataGroup="true" rate="10" description="The telescope's line-of-sight angle in the gyros' frame."/>
  <Value name="irf_deg_xel" rep="FLOAT8" units="degrees" format="%lf" dataGroup="true" rate="10" description="The telescope's cross-elevation in the gyros' frame."/>
  <Value name="oper_state" rep="INT4" format="0x%2.2X" dataGroup="true" description="State bits: 0x01 running, 0x02 verbose, 0x04 suspended."/>
  <Value name="position" rep="STRING" format="%s" dataGroup="true" description="What the telescope is doing."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <Value name="servo_mode" rep="INT4" format="%d" dataGroup="true" description="State of the servo; 1 is inertial stabilisation."/>
  <Value name="ta_deg_el" rep="FLOAT8" units="degrees" format="%lf" lolim="15" hilim="70" dataGroup="true" rate="10" description="The telescope's elevation in the aircraft, both drives together."/>
  <Value name="ta_deg_los" rep="FLOAT8" units="degrees" format="%lf" lolim="-3" hilim="3" dataGroup="true" rate="10" description="The telescope's line-of-sight angle in the aircraft, both drives together."/>
  <Value name="ta_deg_xel" rep="FLOAT8" units="degrees" format="%lf" lolim="-3" hilim="3" dataGroup="true" rate="10" description="The telescope's cross-elevation in the aircraft, both drives together."/>
  <Value name="tsc_status" rep="STRING" format="%s" dataGroup="true" rate="10" description="State of the servo, as text."/>
  <DataNode name="archive_info">
    <Value name="archive_file_name" rep="STRING" format="%s" dataGroup="true" description="Archive file being written."/>
    <Value name="archive_status" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether this source is being archived.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="current_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Size of the open archive file."/>
    <Value name="total_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Bytes archived since the start."/>
  </DataNode>
  <DataNode name="archive_nsamples">
    <Value name="coarse_deg_el_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of coarse_deg_el in this many is archived; 0 keeps none."/>
    <Value name="current_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of current_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="dec_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of dec in this many is archived; 0 keeps none."/>
    <Value name="fd_deg_el_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of fd_deg_el in this many is archived; 0 keeps none."/>
    <Value name="fd_deg_los_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of fd_deg_los in this many is archived; 0 keeps none."/>
    <Value name="fd_deg_xel_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of fd_deg_xel in this many is archived; 0 keeps none."/>
    <Value name="irf_deg_el_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of irf_deg_el in this many is archived; 0 keeps none."/>
    <Value name="irf_deg_los_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of irf_deg_los in this many is archived; 0 keeps none."/>
    <Value name="irf_deg_xel_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of irf_deg_xel in this many is archived; 0 keeps none."/>
    <Value name="ra_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ra in this many is archived; 0 keeps none."/>
    <Value name="rof_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of rof in this many is archived; 0 keeps none."/>
    <Value name="ta_deg_el_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ta_deg_el in this many is archived; 0 keeps none."/>
    <Value name="ta_deg_los_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ta_deg_los in this many is archived; 0 keeps none."/>
    <Value name="ta_deg_xel_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ta_deg_xel in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="vpa_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of vpa in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="camera">
    <DataNode name="ffi" dataGroup="true">
      <Value name="adcu" rep="INT4" format="%d" lolim="8" hilim="16" description="Bits in a pixel of the FFI.">
        <FieldValue name="8" value="8"/><FieldValue name="14" value="14"/><FieldValue name="16" value="16"/>
      </Value>
      <Value name="binning" rep="INT4" units="unity" format="%d" lolim="1" hilim="4" description="Binning of the FFI.">
        <FieldValue name="1x1" value="1"/><FieldValue name="1" value="1"/><FieldValue name="2x2" value="2"/>
        <FieldValue name="2" value="2"/><FieldValue name="4x4" value="4"/><FieldValue name="4" value="4"/>
      </Value>
      <Value name="integration" rep="FLOAT8" units="seconds" format="%lf" lolim="0.01" hilim="10" monitor="false" description="Exposure time of the FFI."/>
    </DataNode>
    <DataNode name="fpi" dataGroup="true">
      <Value name="adcu" rep="INT4" format="%d" lolim="8" hilim="16" description="Bits in a pixel of the FPI.">
        <FieldValue name="8" value="8"/><FieldValue name="14" value="14"/><FieldValue name="16" value="16"/>
      </Value>
      <Value name="binning" rep="INT4" units="unity" format="%d" lolim="1" hilim="4" description="Binning of the FPI.">
        <FieldValue name="1x1" value="1"/><FieldValue name="1" value="1"/><FieldValue name="2x2" value="2"/>
        <FieldValue name="2" value="2"/><FieldValue name="4x4" value="4"/><FieldValue name="4" value="4"/>
      </Value>
      <Value name="integration" rep="FLOAT8" units="seconds" format="%lf" lolim="0.01" hilim="10" monitor="false" description="Exposure time of the FPI."/>
    </DataNode>
    <DataNode name="wfi" dataGroup="true">
      <Value name="adcu" rep="INT4" format="%d" lolim="8" hilim="16" description="Bits in a pixel of the WFI.">
        <FieldValue name="8" value="8"/><FieldValue name="14" value="14"/><FieldValue name="16" value="16"/>
      </Value>
      <Value name="binning" rep="INT4" units="unity" format="%d" lolim="1" hilim="4" description="Binning of the WFI.">
        <FieldValue name="1x1" value="1"/><FieldValue name="1" value="1"/><FieldValue name="2x2" value="2"/>
        <FieldValue name="2" value="2"/><FieldValue name="4x4" value="4"/><FieldValue name="4" value="4"/>
      </Value>
      <Value name="integration" rep="FLOAT8" units="seconds" format="%lf" lolim="0.01" hilim="10" monitor="false" description="Exposure time of the WFI."/>
    </DataNode>
  </DataNode>
  <DataNode name="dec" dataGroup="true">
    <Value name="rate" rep="FLOAT8" units="degrees per second" format="%lf" description="How fast the boresight's declination changes."/>
    <Value name="stdev" rep="FLOAT8" format="%lf" description="Scatter of the boresight's declination."/>
  </DataNode>
  <DataNode name="iqc" dataGroup="true">
    <Value name="initialized" rep="BOOL4" format="%s" lolim="0" hilim="1" description="Whether image quality compensation has run.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="limit" rep="SEXA8" units="degrees" format="%sgd" lolim="0" hilim="55" initial="15" set="operate" description="Change of elevation after which compensation falls due."/>
    <Value name="monitoring" rep="UINT4" format="0x%X" lolim="0" hilim="7" initial="1" form="BIT" set="operate" description="Who watches elevation for compensation.">
      <FieldValue name="user" value="0"/><FieldValue name="telescope" value="1"/><FieldValue name="sma" value="2"/>
    </Value>
    <Value name="set_point" rep="FLOAT8" units="degrees" format="%lf" lolim="15" hilim="70" description="Elevation of the latest compensation."/>
    <Value name="triggered" rep="BOOL4" format="%s" lolim="0" hilim="1" description="Whether compensation is due.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
  </DataNode>
  <DataNode name="ra" dataGroup="true">
    <Value name="rate" rep="FLOAT8" units="sidereal hours per second" format="%lf" description="How fast the boresight's right ascension changes."/>
    <Value name="stdev" rep="FLOAT8" format="%lf" description="Scatter of the boresight's right ascension."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="cage" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest cage command."/>
    <Value name="camera" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest camera command."/>
    <Value name="iqc" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest iqc command."/>
    <Value name="quiet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest quiet command."/>
    <Value name="resume" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest resume command."/>
    <Value name="servo" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest servo command."/>
    <Value name="set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest set command."/>
    <Value name="shutdown" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest shutdown command."/>
    <Value name="standby" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest standby command."/>
    <Value name="startup" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest startup command."/>
    <Value name="suspend" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest suspend command."/>
    <Value name="verbose" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest verbose command."/>
  </DataNode>
  <DataNode name="rof" dataGroup="true">
    <Value name="rate" rep="FLOAT8" units="degrees per second" format="%lf" description="How fast the boresight's ROF changes."/>
    <Value name="stdev" rep="FLOAT8" format="%lf" description="Scatter of the boresight's ROF."/>
  </DataNode>
  <DataNode name="servo" dataGroup="true">
    <Value name="compensation" rep="INT4" format="%d" description="Kind of flexure correction.">
      <FieldValue name="FBC_OFF" value="1"/><FieldValue name="FBC_QS" value="2"/><FieldValue name="FBC_DY" value="3"/><FieldValue name="FBC_ON" value="4"/>
    </Value>
  </DataNode>
  <DataNode name="ta_state_alarm">
    <AlertValue name="ta_state_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="ta_state_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="ta_state_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="ta_state_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="ta_state_alert">
    <AlertValue name="ta_state_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="ta_state_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="ta_state_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="ta_state_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="vpa" dataGroup="true" rate="10">
    <Value name="rate" rep="FLOAT8" units="degrees per second" format="%lf" description="How fast the boresight's VPA changes."/>
    <Value name="stdev" rep="FLOAT8" format="%lf" description="Scatter of the boresight's VPA."/>
  </DataNode>
</DataNode>
