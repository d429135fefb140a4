<?xml version="1.0"?>
<DataNode name="ecs" extension="true" edition="2" description="The experimenters' gateway.">
  <DataNode name="status" dataGroup="true">
    <Value name="configured" rep="BOOL4" format="%d" description="Whether the settings list a workstation."/>
    <Value name="throughput" rep="STRING" format="%s" description="The state of the throughput mode.">
      <FieldValue name="disabled" value="0"/><FieldValue name="enabled" value="1"/><FieldValue name="paused" value="2"/><FieldValue name="stopping" value="3"/>
    </Value>
    <Value name="rcr_allowed" rep="BOOL4" format="%d" description="Whether remote command requests are allowed."/>
    <Value name="reserved_for" rep="STRING" format="%s" description="The instruments that have reserved time, separated by spaces."/>
    <Value name="reserved_soon" rep="BOOL4" format="%d" description="Whether that time has been announced and has yet to begin."/>
    <Value name="instruments" rep="STRING" format="%s" description="The names under ecs.commanding, separated by spaces."/>
    <Value name="sockets" rep="STRING" format="%s" description="The names under ecs.socket, separated by spaces."/>
  </DataNode>
  <DataNode name="commanding" description="Each instrument that a workstation may command.">
    <DataNode name="ANY" dataGroup="true">
      <Value name="authority" rep="STRING" format="%s" description="The workstation that holds command authority, or empty."/>
      <Value name="error_flag" rep="BOOL4" format="%d" description="Whether that workstation must send a reset before it commands again."/>
      <Value name="locked" rep="BOOL4" format="%d" description="Whether an operator has locked the instrument."/>
      <Value name="nrt_queued" rep="INT4" format="%d" description="Near-real-time commands and remote command requests that have not ended."/>
      <Value name="rpr_queued" rep="INT4" format="%d" description="Remote procedure requests that have not ended."/>
      <Value name="delayed_queued" rep="INT4" format="%d" description="Delayed command files that have not ended."/>
      <Value name="background_queued" rep="INT4" format="%d" description="Background command files that have not ended."/>
    </DataNode>
  </DataNode>
  <DataNode name="socket" description="Each port that a workstation serves, named by the workstation and the port.">
    <DataNode name="ANY" dataGroup="true">
      <Value name="workstation" rep="STRING" format="%s" description="The workstation's ID."/>
      <Value name="serves" rep="STRING" format="%s" description="The instrument that it commands, or telemetry."/>
      <Value name="address" rep="STRING" format="%s" description="Its host and port."/>
      <Value name="session_state" rep="STRING" format="%s" description="Idle until the throughput mode starts; disconnected by an operator.">
        <FieldValue name="idle" value="0"/><FieldValue name="dialling" value="1"/><FieldValue name="open" value="2"/><FieldValue name="disconnected" value="3"/>
      </Value>
      <Value name="problem" rep="STRING" format="%s" description="Why the last attempt or session failed, or empty."/>
      <Value name="apids" rep="INT4" format="%d" description="How many APIDs it is being sent."/>
      <Value name="packets_sent" rep="FLOAT8" format="%.0f" description="Packets queued for it since the engine started."/>
      <Value name="packets_lost" rep="FLOAT8" format="%.0f" description="Packets dropped since then because it read too slowly, or they were too long."/>
    </DataNode>
  </DataNode>
  <DataNode name="queue" dataGroup="true">
    <Value name="jobs" rep="STRING" format="%s" description="JSON list of the first 100 queued requests and files, with the held ones first."/>
    <Value name="jobs_queued" rep="INT4" format="%d" description="How many are queued."/>
  </DataNode>
  <DataNode name="files" dataGroup="true">
    <Value name="used_bytes" rep="FLOAT8" units="bytes" format="%.0f" description="The size of the telemetry files, reports, histories and taken command files."/>
    <Value name="bound_bytes" rep="FLOAT8" units="bytes" format="%.0f" description="The size beyond which the oldest are deleted. Command files never are."/>
    <Value name="records_lost" rep="FLOAT8" format="%.0f" description="Packets and history lines that could not be written."/>
  </DataNode>
</DataNode>
