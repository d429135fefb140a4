<?xml version="1.0"?>
<DataNode name="nod" description="Nod beams.">
  <Value name="amp2" rep="FLOAT8" units="arcseconds" format="%lf" lolim="0" dataGroup="true" description="Distance from beam X to beam B."/>
  <Value name="amplitude" rep="FLOAT8" units="arcseconds" format="%lf" lolim="0" dataGroup="true" description="Distance from beam X to beam A."/>
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="coord_sys" rep="STRING" format="%s" dataGroup="true" description="Frame in which the nod angle is measured."/>
  <Value name="current" rep="STRING" format="%s" dataGroup="true" description="Beam last commanded."/>
  <Value name="next" rep="STRING" format="%s" set="point" dataGroup="true" description="Beam that nod.next goes to."/>
  <Value name="oper_state" rep="INT4" format="0x%2.2X" dataGroup="true" description="State bits: 0x01 running, 0x02 verbose, 0x04 suspended."/>
  <Value name="pos_angle" rep="FLOAT8" units="degrees" format="%lf" lolim="-180" hilim="360" dataGroup="true" description="Direction of the nod."/>
  <Value name="position" rep="STRING" format="%s" dataGroup="true" description="Beam that the telescope is in now."/>
  <Value name="profile" rep="INT4" format="%i" lolim="2" hilim="3" dataGroup="true" description="How many beams the nod has."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <Value name="track_pos_a" rep="STRING" format="%s" set="point" dataGroup="true" description="Position whose tracking applies in beam a."/>
  <Value name="track_pos_b" rep="STRING" format="%s" set="point" dataGroup="true" description="Position whose tracking applies in beam b."/>
  <Value name="track_pos_x" rep="STRING" format="%s" set="point" dataGroup="true" description="Position whose tracking applies in beam x."/>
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
  <DataNode name="beams">
    <Value name="all_names" rep="STRING" format="%s" dataGroup="true" description="Every name in this set."/>
    <Value name="last_changed" rep="STRING" format="%s" dataGroup="true" description="Name most recently added or removed."/>
    <Value name="last_distributed" rep="STRING" format="%s" dataGroup="true" description="Name most recently published."/>
    <Value name="number" rep="INT4" format="%d" lolim="0" dataGroup="true" description="How many the set holds."/>
    <DataNode name="ANY" dataGroup="true" rate="10">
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
  <DataNode name="define" dataGroup="true">
    <Value name="amp2" rep="FLOAT8" units="arcseconds" format="%lf" lolim="0" initial="0" set="point" description="Distance from beam X to beam B."/>
    <Value name="amplitude" rep="FLOAT8" units="arcseconds" format="%lf" lolim="0" initial="0" set="point" description="Distance from beam X to beam A."/>
    <Value name="coord_sys" rep="STRING" format="%s" description="Frame in which the nod angle is measured."/>
    <Value name="pos_angle" rep="FLOAT8" units="degrees" format="%lf" initial="0" set="point" description="Direction of the nod."/>
    <Value name="profile" rep="INT4" format="%i" lolim="2" hilim="3" description="How many beams the nod has."/>
    <Value name="track_pos_a" rep="STRING" format="%s" description="Position whose tracking applies in beam a."/>
    <Value name="track_pos_b" rep="STRING" format="%s" description="Position whose tracking applies in beam b."/>
    <Value name="track_pos_x" rep="STRING" format="%s" description="Position whose tracking applies in beam x."/>
  </DataNode>
  <DataNode name="nod_alarm">
    <AlertValue name="nod_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="nod_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="nod_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="nod_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="nod_alert">
    <AlertValue name="nod_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="nod_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="nod_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="nod_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="correct" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest correct command."/>
    <Value name="define" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest define command."/>
    <Value name="goto" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest goto command."/>
    <Value name="next" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest next command."/>
    <Value name="quiet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest quiet command."/>
    <Value name="resume" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest resume command."/>
    <Value name="set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest set command."/>
    <Value name="suspend" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest suspend command."/>
    <Value name="verbose" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest verbose command."/>
  </DataNode>
</DataNode>
