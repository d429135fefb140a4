<?xml version="1.0"?>
<DataNode name="ars" description="Archiver and its host.">
  <Value name="rcs_id" rep="STRING" format="%s" initial="MCCS_SI_04 Rev. H" dataGroup="true" description="Version of this source's definition."/>
  <DataNode name="archive_info">
    <Value name="archive_file_name" rep="STRING" format="%s" dataGroup="true" description="Archive file being written."/>
    <Value name="archive_status" rep="BOOL4" format="%s" lolim="0" hilim="1" dataGroup="true" description="Whether this source is being archived.">
      <FieldValue name="false" value="0"/><FieldValue name="true" value="1"/>
    </Value>
    <Value name="current_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Size of the open archive file."/>
    <Value name="total_bytes_archived" rep="FLOAT8" units="bytes" format="%.0lf" lolim="0" dataGroup="true" description="Bytes archived since the start."/>
  </DataNode>
  <DataNode name="ars_alarm">
    <AlertValue name="ars_alarm_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alarm; it stays until confirmed."/>
    <AlertValue name="ars_alarm_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alarm; it stays until confirmed."/>
    <AlertValue name="ars_alarm_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alarm; it stays until confirmed."/>
    <AlertValue name="ars_alarm_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alarm; it stays until confirmed."/>
  </DataNode>
  <DataNode name="ars_alert">
    <AlertValue name="ars_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="ars_alert_fatal" rep="STRING" format="%s" dataGroup="true" description="Newest fatal alert."/>
    <AlertValue name="ars_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="ars_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
  <DataNode name="cpu_idle" dataGroup="true" rate="0.11">
    <Value name="cpu0_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 0."/>
    <Value name="cpu1_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 1."/>
    <Value name="cpu2_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 2."/>
    <Value name="cpu3_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 3."/>
    <Value name="cpu4_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 4."/>
    <Value name="cpu5_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 5."/>
    <Value name="cpu6_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 6."/>
    <Value name="cpu7_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 7."/>
    <Value name="cpu8_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 8."/>
    <Value name="cpu9_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 9."/>
    <Value name="cpu10_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 10."/>
    <Value name="cpu11_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 11."/>
    <Value name="cpu12_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 12."/>
    <Value name="cpu13_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 13."/>
    <Value name="cpu14_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 14."/>
    <Value name="cpu15_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 15."/>
    <Value name="cpu16_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 16."/>
    <Value name="cpu17_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 17."/>
    <Value name="cpu18_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 18."/>
    <Value name="cpu19_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 19."/>
    <Value name="cpu20_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 20."/>
    <Value name="cpu21_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 21."/>
    <Value name="cpu22_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 22."/>
    <Value name="cpu23_idle" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of processor 23."/>
    <Value name="cpu_idle_all" rep="FLOAT4" units="percent" format="%.2f" description="Idle share of all the host's processors."/>
  </DataNode>
  <DataNode name="fs_usage" dataGroup="true" rate="0.11">
    <Value name="removable_usage" rep="UINT4" units="percent" format="%d" description="How full the archive's disk is."/>
    <Value name="root_usage" rep="UINT4" units="percent" format="%d" description="How full the system disk is."/>
  </DataNode>
  <DataNode name="memory" dataGroup="true" rate="0.11">
    <Value name="mem_free" rep="FLOAT8" units="bytes" format="%lf" description="Memory available on the host."/>
    <Value name="mem_total" rep="FLOAT8" units="bytes" format="%lf" description="Memory fitted to the host."/>
  </DataNode>
  <DataNode name="quota" dataGroup="true" rate="0.11">
    <Value name="das_quota_hard" rep="FLOAT8" units="bytes" format="%lf" description="Archive space allowed for DAS data."/>
    <Value name="das_quota_used" rep="FLOAT8" units="bytes" format="%lf" description="Archive space taken by DAS data."/>
    <Value name="hk_quota_hard" rep="FLOAT8" units="bytes" format="%lf" description="Archive space allowed for housekeeping data."/>
    <Value name="hk_quota_used" rep="FLOAT8" units="bytes" format="%lf" description="Archive space taken by housekeeping data."/>
    <Value name="mads_quota_hard" rep="FLOAT8" units="bytes" format="%lf" description="Archive space allowed for MADS data."/>
    <Value name="mads_quota_used" rep="FLOAT8" units="bytes" format="%lf" description="Archive space taken by MADS data."/>
    <Value name="si_quota_hard" rep="FLOAT8" units="bytes" format="%lf" description="Archive space allowed for SI data."/>
    <Value name="si_quota_used" rep="FLOAT8" units="bytes" format="%lf" description="Archive space taken by SI data."/>
    <Value name="taips_quota_hard" rep="FLOAT8" units="bytes" format="%lf" description="Archive space allowed for TAIPS data."/>
    <Value name="taips_quota_used" rep="FLOAT8" units="bytes" format="%lf" description="Archive space taken by TAIPS data."/>
    <Value name="vpars_quota_hard" rep="FLOAT8" units="bytes" format="%lf" description="Archive space allowed for VPARS data."/>
    <Value name="vpars_quota_used" rep="FLOAT8" units="bytes" format="%lf" description="Archive space taken by VPARS data."/>
    <Value name="wvm_quota_hard" rep="FLOAT8" units="bytes" format="%lf" description="Archive space allowed for WVM data."/>
    <Value name="wvm_quota_used" rep="FLOAT8" units="bytes" format="%lf" description="Archive space taken by WVM data."/>
  </DataNode>
</DataNode>
