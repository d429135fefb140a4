<?xml version="1.0"?>
<DataNode name="ta_scs" description="Secondary mirror's controller.">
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
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="tsc_mcs_hk_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of tsc_mcs_hk in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="scs_align_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_align_set command."/>
    <Value name="scs_built_in_test" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_built_in_test command."/>
    <Value name="scs_calibration" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_calibration command."/>
    <Value name="scs_config_get" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_config_get command."/>
    <Value name="scs_config_load" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_config_load command."/>
    <Value name="scs_config_save" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_config_save command."/>
    <Value name="scs_config_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_config_set command."/>
    <Value name="scs_fcm_collimation" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_fcm_collimation command."/>
    <Value name="scs_fcm_collimation_sky" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_fcm_collimation_sky command."/>
    <Value name="scs_fcm_focus" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_fcm_focus command."/>
    <Value name="scs_fcm_pos_abs" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_fcm_pos_abs command."/>
    <Value name="scs_fcm_stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_fcm_stop command."/>
    <Value name="scs_mode_active" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_mode_active command."/>
    <Value name="scs_mode_parked" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_mode_parked command."/>
    <Value name="scs_mode_shutdown" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_mode_shutdown command."/>
    <Value name="scs_mode_standby" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_mode_standby command."/>
    <Value name="scs_status_subscribe" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_status_subscribe command."/>
    <Value name="scs_tcm_analog_in" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_analog_in command."/>
    <Value name="scs_tcm_chop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_chop command."/>
    <Value name="scs_tcm_chop_sky" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_chop_sky command."/>
    <Value name="scs_tcm_chop_wf_select" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_chop_wf_select command."/>
    <Value name="scs_tcm_fbc_mode" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_fbc_mode command."/>
    <Value name="scs_tcm_param_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_param_set command."/>
    <Value name="scs_tcm_pos_abs" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_pos_abs command."/>
    <Value name="scs_tcm_pos_abs_sky" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_pos_abs_sky command."/>
    <Value name="scs_tcm_stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_tcm_stop command."/>
    <Value name="scs_temperature_trigger_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_temperature_trigger_set command."/>
    <Value name="scs_test_command" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest scs_test_command command."/>
    <Value name="send_packet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest send_packet command."/>
  </DataNode>
</DataNode>
