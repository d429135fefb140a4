<?xml version="1.0"?>
<DataNode name="ta_mcp" description="Telescope's master computer.">
  <Value name="commands" rep="STRING" format="%s" dataGroup="true" description="Latest command received."/>
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <DataNode name="archive_info">
    <Value name="archive_file_name" rep="STRING" format="%s" dataGroup="true" description="Archive file being written."/>
    <Value name="archive_status" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether this source is being archived."/>
    <Value name="current_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Size of the open archive file."/>
    <Value name="total_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Bytes archived since the start."/>
  </DataNode>
  <DataNode name="archive_nsamples">
    <Value name="current_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of current_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="mcp_hk_anu_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of mcp_hk_anu in this many is archived; 0 keeps none."/>
    <Value name="mcp_hk_pdu_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of mcp_hk_pdu in this many is archived; 0 keeps none."/>
    <Value name="mcp_hk_pms_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of mcp_hk_pms in this many is archived; 0 keeps none."/>
    <Value name="mcp_hk_pwc_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of mcp_hk_pwc in this many is archived; 0 keeps none."/>
    <Value name="mcp_hk_states_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of mcp_hk_states in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="mcp_hk_states" dataGroup="true" rate="5">
    <Value name="mcp_coarse_el" rep="FLOAT8" units="degrees" format="%.4f" description="Elevation of the coarse drive."/>
    <Value name="mcp_settled" rep="BOOL4" format="%d" description="Whether the telescope is at rest on its demand."/>
    <Value name="pkt_timestamp" rep="FLOAT8" units="seconds" format="%.3ymdz" attribute="yes" description="When the TA made this report."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="mcp_annunciator_confirm" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_annunciator_confirm command."/>
    <Value name="mcp_annunciator_test" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_annunciator_test command."/>
    <Value name="mcp_built_in_test" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_built_in_test command."/>
    <Value name="mcp_config_get" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_config_get command."/>
    <Value name="mcp_config_load" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_config_load command."/>
    <Value name="mcp_config_save" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_config_save command."/>
    <Value name="mcp_config_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_config_set command."/>
    <Value name="mcp_hk_rate" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_hk_rate command."/>
    <Value name="mcp_image_qc_init" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_image_qc_init command."/>
    <Value name="mcp_image_quality_compensation" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_image_quality_compensation command."/>
    <Value name="mcp_pdu_switch" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_pdu_switch command."/>
    <Value name="mcp_pwc_gate_valve_close" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_pwc_gate_valve_close command."/>
    <Value name="mcp_pwc_gate_valve_open" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_pwc_gate_valve_open command."/>
    <Value name="mcp_set_hk_limits" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_set_hk_limits command."/>
    <Value name="mcp_sw_version" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_sw_version command."/>
    <Value name="mcp_ta_switch_off" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_ta_switch_off command."/>
    <Value name="mcp_test_command" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_test_command command."/>
    <Value name="mcp_tsc_hk_rate" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest mcp_tsc_hk_rate command."/>
    <Value name="send_packet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest send_packet command."/>
  </DataNode>
</DataNode>
