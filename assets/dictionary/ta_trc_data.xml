<?xml version="1.0"?>
<DataNode name="ta_trc" description="Tracker.">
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
    <Value name="ffi_aoi_bs_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ffi_aoi_bs_table in this many is archived; 0 keeps none."/>
    <Value name="ffi_control_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ffi_control_table in this many is archived; 0 keeps none."/>
    <Value name="ffi_img_hist_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of ffi_img_hist_table in this many is archived; 0 keeps none."/>
    <Value name="fpi_aoi_bs_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of fpi_aoi_bs_table in this many is archived; 0 keeps none."/>
    <Value name="fpi_control_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of fpi_control_table in this many is archived; 0 keeps none."/>
    <Value name="fpi_img_hist_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of fpi_img_hist_table in this many is archived; 0 keeps none."/>
    <Value name="total_bytes_archived_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of total_bytes_archived in this many is archived; 0 keeps none."/>
    <Value name="trc_alignment_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_alignment_table in this many is archived; 0 keeps none."/>
    <Value name="trc_boresight_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_boresight_table in this many is archived; 0 keeps none."/>
    <Value name="trc_centroid_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_centroid_table in this many is archived; 0 keeps none."/>
    <Value name="trc_distribution_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_distribution_table in this many is archived; 0 keeps none."/>
    <Value name="trc_limb_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_limb_table in this many is archived; 0 keeps none."/>
    <Value name="trc_main_aoi_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_main_aoi_table in this many is archived; 0 keeps none."/>
    <Value name="trc_process_info_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_process_info in this many is archived; 0 keeps none."/>
    <Value name="trc_rof_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_rof_table in this many is archived; 0 keeps none."/>
    <Value name="trc_status_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_status_table in this many is archived; 0 keeps none."/>
    <Value name="trc_tascu_comm_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_tascu_comm_table in this many is archived; 0 keeps none."/>
    <Value name="trc_temperature_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_temperature_table in this many is archived; 0 keeps none."/>
    <Value name="trc_tracking_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_tracking_table in this many is archived; 0 keeps none."/>
    <Value name="trc_watchdog_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of trc_watchdog in this many is archived; 0 keeps none."/>
    <Value name="wfi_aoi_bs_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of wfi_aoi_bs_table in this many is archived; 0 keeps none."/>
    <Value name="wfi_control_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of wfi_control_table in this many is archived; 0 keeps none."/>
    <Value name="wfi_img_hist_table_nsample" rep="INT4" format="%d" lolim="0" dataGroup="true" description="One update of wfi_img_hist_table in this many is archived; 0 keeps none."/>
  </DataNode>
  <DataNode name="responses">
    <Value name="send_packet" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest send_packet command."/>
    <Value name="trc_aoi_clear" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_aoi_clear command."/>
    <Value name="trc_aoi_correction" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_aoi_correction command."/>
    <Value name="trc_aoi_define" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_aoi_define command."/>
    <Value name="trc_aoi_define_irf" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_aoi_define_irf command."/>
    <Value name="trc_aoi_define_irf_time" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_aoi_define_irf_time command."/>
    <Value name="trc_aoi_velocity" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_aoi_velocity command."/>
    <Value name="trc_bit" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_bit command."/>
    <Value name="trc_boresight_clear" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_boresight_clear command."/>
    <Value name="trc_boresight_define_pixel" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_boresight_define_pixel command."/>
    <Value name="trc_boresight_define_smarf" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_boresight_define_smarf command."/>
    <Value name="trc_boresight_define_tarf" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_boresight_define_tarf command."/>
    <Value name="trc_camera_integration" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_camera_integration command."/>
    <Value name="trc_camera_setup" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_camera_setup command."/>
    <Value name="trc_camera_speed" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_camera_speed command."/>
    <Value name="trc_camera_subframe" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_camera_subframe command."/>
    <Value name="trc_camera_sync" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_camera_sync command."/>
    <Value name="trc_camera_test" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_camera_test command."/>
    <Value name="trc_config_get" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_config_get command."/>
    <Value name="trc_config_load" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_config_load command."/>
    <Value name="trc_config_save" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_config_save command."/>
    <Value name="trc_config_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_config_set command."/>
    <Value name="trc_darkfield_acquisition" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_darkfield_acquisition command."/>
    <Value name="trc_darkfield_get" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_darkfield_get command."/>
    <Value name="trc_darkfield_load" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_darkfield_load command."/>
    <Value name="trc_darkfield_store" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_darkfield_store command."/>
    <Value name="trc_drift_limit" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_drift_limit command."/>
    <Value name="trc_filter_home" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_filter_home command."/>
    <Value name="trc_filter_select" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_filter_select command."/>
    <Value name="trc_flatfield_get" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_flatfield_get command."/>
    <Value name="trc_focus_auto" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_focus_auto command."/>
    <Value name="trc_focus_goto" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_focus_goto command."/>
    <Value name="trc_focus_move" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_focus_move command."/>
    <Value name="trc_focus_position" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_focus_position command."/>
    <Value name="trc_housekeeping_define" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_housekeeping_define command."/>
    <Value name="trc_inertial_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_inertial_set command."/>
    <Value name="trc_inertial_set_time" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_inertial_set_time command."/>
    <Value name="trc_init" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_init command."/>
    <Value name="trc_los_limit_move" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_los_limit_move command."/>
    <Value name="trc_los_limit_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_los_limit_set command."/>
    <Value name="trc_mode_positioning" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mode_positioning command."/>
    <Value name="trc_mode_tracking_centroid_offset" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mode_tracking_centroid_offset command."/>
    <Value name="trc_mode_tracking_centroid_offset_irf" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mode_tracking_centroid_offset_irf command."/>
    <Value name="trc_mode_tracking_centroid_offset_irf_time" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mode_tracking_centroid_offset_irf_time command."/>
    <Value name="trc_mode_tracking_centroid_offset_time" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mode_tracking_centroid_offset_time command."/>
    <Value name="trc_mode_tracking_centroid_on_axis" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mode_tracking_centroid_on_axis command."/>
    <Value name="trc_mode_tracking_limb" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mode_tracking_limb command."/>
    <Value name="trc_mtbs_centroid" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mtbs_centroid command."/>
    <Value name="trc_mtbs_inertial" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mtbs_inertial command."/>
    <Value name="trc_mtbs_inertial_time" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_mtbs_inertial_time command."/>
    <Value name="trc_reticle_show" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_reticle_show command."/>
    <Value name="trc_rof_calculate" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_rof_calculate command."/>
    <Value name="trc_rof_calculate_irf" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_rof_calculate_irf command."/>
    <Value name="trc_rof_calculate_irf_time" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_rof_calculate_irf_time command."/>
    <Value name="trc_test_command" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_test_command command."/>
    <Value name="trc_test_image" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_test_image command."/>
    <Value name="trc_tweak_position_move" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_tweak_position_move command."/>
    <Value name="trc_tweak_position_set" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_tweak_position_set command."/>
    <Value name="trc_version_get" rep="STRING" format="%s" dataGroup="true" description="Final response to the latest trc_version_get command."/>
  </DataNode>
</DataNode>
