<?xml version="1.0"?>
<DataNode name="ta_tsc" description="Telescope's servo unit.">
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
    <Value name="send_packet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest send_packet command."/>
    <Value name="tsc_atc_bias" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_atc_bias command."/>
    <Value name="tsc_atc_pos_corr" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_atc_pos_corr command."/>
    <Value name="tsc_atc_pos_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_atc_pos_set command."/>
    <Value name="tsc_atc_traj_est" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_atc_traj_est command."/>
    <Value name="tsc_auto_bal_control" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_auto_bal_control command."/>
    <Value name="tsc_bd_param_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_bd_param_set command."/>
    <Value name="tsc_bd_pos_abs" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_bd_pos_abs command."/>
    <Value name="tsc_bd_pos_rel" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_bd_pos_rel command."/>
    <Value name="tsc_bd_slew" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_bd_slew command."/>
    <Value name="tsc_bd_stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_bd_stop command."/>
    <Value name="tsc_cd_couple" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_cd_couple command."/>
    <Value name="tsc_cd_param_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_cd_param_set command."/>
    <Value name="tsc_cd_pos_abs" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_cd_pos_abs command."/>
    <Value name="tsc_cd_pos_rel" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_cd_pos_rel command."/>
    <Value name="tsc_cd_slew" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_cd_slew command."/>
    <Value name="tsc_cd_stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_cd_stop command."/>
    <Value name="tsc_fd_center" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_center command."/>
    <Value name="tsc_fd_fbc_mode" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_fbc_mode command."/>
    <Value name="tsc_fd_irf_velocity" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_irf_velocity command."/>
    <Value name="tsc_fd_param_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_param_set command."/>
    <Value name="tsc_fd_pos_abs" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_pos_abs command."/>
    <Value name="tsc_fd_pos_abs_time" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_pos_abs_time command."/>
    <Value name="tsc_fd_pos_rel" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_pos_rel command."/>
    <Value name="tsc_fd_prog_bias" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_prog_bias command."/>
    <Value name="tsc_fd_prog_offset" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_prog_offset command."/>
    <Value name="tsc_fd_prog_offset_control" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_prog_offset_control command."/>
    <Value name="tsc_fd_prog_track" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_prog_track command."/>
    <Value name="tsc_fd_prog_track_control" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_prog_track_control command."/>
    <Value name="tsc_fd_slew" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_slew command."/>
    <Value name="tsc_fd_stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_stop command."/>
    <Value name="tsc_fd_trc_offset" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_fd_trc_offset command."/>
    <Value name="tsc_high_rate_enable" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_high_rate_enable command."/>
    <Value name="tsc_mode_caged" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_mode_caged command."/>
    <Value name="tsc_mode_shutdown" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_mode_shutdown command."/>
    <Value name="tsc_mode_stab_inertial" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_mode_stab_inertial command."/>
    <Value name="tsc_mode_stab_local" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_mode_stab_local command."/>
    <Value name="tsc_mode_standby" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_mode_standby command."/>
    <Value name="tsc_mode_sw_interlock" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_mode_sw_interlock command."/>
    <Value name="tsc_ria_ground_mode" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_ria_ground_mode command."/>
    <Value name="tsc_test_command" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_test_command command."/>
    <Value name="tsc_vis_adjust" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_vis_adjust command."/>
    <Value name="tsc_vis_auto_control" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_vis_auto_control command."/>
    <Value name="tsc_vis_evacuate" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_vis_evacuate command."/>
    <Value name="tsc_vis_ground_adjust" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_vis_ground_adjust command."/>
    <Value name="tsc_vis_ground_mode" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_vis_ground_mode command."/>
    <Value name="tsc_vis_stop" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest tsc_vis_stop command."/>
  </DataNode>
</DataNode>
