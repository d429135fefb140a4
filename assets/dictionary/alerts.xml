<?xml version="1.0"?>
<!--
  Alerts and alarms. A topic with many may have a TOPIC_alerts.xml in this form.
  Code raises one by its source and key; key is the id unless given.
  Each {} in a text takes one value.

  kind     alert (the default), alarm, or both: an ICD alert that is also an alarm
  node     the source whose items carry it, where that differs from the source
  fixed    true where it cannot be disabled
  audible  true for an alert that an operator must hear; alarms always are
-->
<Alerts>
  <Source name="all">
    <AlertItem key="low_warning" id="{}" severity="WARNING" text="The value {} ({}) is below the warning limit at {}"/>
    <AlertItem key="high_warning" id="{}" severity="WARNING" text="The value {} ({}) is above the warning limit at {}"/>
    <AlertItem key="low_error" id="{}" severity="ERROR" text="The value {} ({}) is below the error limit at {}"/>
    <AlertItem key="high_error" id="{}" severity="ERROR" text="The value {} ({}) is above the error limit at {}"/>
    <AlertItem key="plus_infinity" id="{}" severity="ERROR" text="The value {} is +inf"/>
    <AlertItem key="minus_infinity" id="{}" severity="ERROR" text="The value {} is -inf"/>
    <AlertItem key="not_a_number" id="{}" severity="ERROR" text="The value {} is Not A Number"/>
    <AlertItem key="state_warning" id="{}" severity="WARNING" text="The value {} is {}, a state that calls for a warning"/>
    <AlertItem key="state_error" id="{}" severity="ERROR" text="The value {} is {}, a state that calls for an alarm"/>
    <AlertItem key="more_warning" id="MORE_WARNINGS" severity="WARNING" text="{} more values are beyond their warning limits: {}"/>
    <AlertItem key="more_error" id="MORE_ERRORS" severity="ERROR" text="{} more values are beyond their error limits: {}"/>
  </Source>
  <Source name="ars">
    <AlertItem id="ARCHIVE_NEARLY_FULL" severity="WARNING" kind="alarm" text="The archive is nearly full, so it keeps no frames and thins fast data: {}. Move old flights out of it"/>
    <AlertItem id="ARCHIVE_FULL" severity="ERROR" kind="alarm" text="The archive is full, and keeps nothing more: {}. Move old flights out of it"/>
    <AlertItem id="ARCHIVE_FAILED" severity="ERROR" kind="alarm" text="The archive cannot be written: {}"/>
    <AlertItem id="ARCHIVE_BEHIND" severity="WARNING" text="The archive's disk fell behind; {} records and {} frames were dropped"/>
  </Source>
  <Source name="cdds">
    <AlertItem id="CDDS0x50_A" severity="INFO" text="AC power-up."/>
    <AlertItem id="CDDS0x51_A" severity="INFO" text="DC power-up."/>
    <AlertItem id="CDDS0x9D_B" severity="INFO" text="CDCS initializing in flight mode."/>
    <AlertItem id="CDDS0x9D_C" severity="INFO" text="CDCS initializing in shop mode."/>
    <AlertItem id="CDDS0x9D_D" severity="INFO" text="CDCS initializing in dataloader mode."/>
    <AlertItem id="CDDS0x9D_E" severity="INFO" text="CDCS initializing in qual flight mode."/>
    <AlertItem id="CDDS0x50_B" severity="WARNING" text="AC undervoltage, less than 50 ms."/>
    <AlertItem id="CDDS0x51_B" severity="WARNING" text="DC undervoltage, less than 50 ms."/>
    <AlertItem id="CDDS0x1E_A" severity="WARNING" text="Invalid checksum in setpoint packet."/>
    <AlertItem id="CDDS0x1E_B" severity="WARNING" text="Parity error in setpoint packet."/>
    <AlertItem id="CDDS0x1E_C" severity="WARNING" text="One or more setpoints late/missed."/>
    <AlertItem id="CDDS0x1E_D" severity="WARNING" text="Invalid message ID in setpoint packet."/>
    <AlertItem id="CDDS0x4F_B" severity="WARNING" text="URD seal source pressure out of range."/>
    <AlertItem id="CDDS0x4F_D" severity="WARNING" text="URD seal regulated pressure out of range."/>
    <AlertItem id="CDDS0x4F_H" severity="WARNING" text="URD seal inflation time out of range."/>
    <AlertItem id="CDDS0x4F_J" severity="WARNING" text="URD seal inflation pressure out of range."/>
    <AlertItem id="CDDS0x0" severity="ERROR" text="{}"/>
    <AlertItem id="CDDS0x17" severity="ERROR" text="Gap created between URD and LFD!"/>
    <AlertItem id="CDDS0x1F" severity="ERROR" text="Requested setpoint is out of range."/>
    <AlertItem id="CDDS0x47" severity="ERROR" text="URD has exceeded torque limit with torque: {}"/>
    <AlertItem id="CDDS0x48" severity="ERROR" text="URD has exceeded speed limit with speed: {}"/>
    <AlertItem id="CDDS0x49" severity="ERROR" text="LFD has exceeded torque limit with torque: {}"/>
    <AlertItem id="CDDS0x4A" severity="ERROR" text="LFD has exceeded speed limit with speed: {}"/>
    <AlertItem id="CDDS0x4B_A" severity="ERROR" text="URD has reached end of travel (closed limit)!"/>
    <AlertItem id="CDDS0x4B_B" severity="ERROR" text="URD has reached end of travel (open limit)!"/>
    <AlertItem id="CDDS0x4C_A" severity="ERROR" text="LFD has reached end of travel (closed limit)!"/>
    <AlertItem id="CDDS0x4C_B" severity="ERROR" text="LFD has reached end of travel (open limit)!"/>
    <AlertItem id="CDDS0x4D_A" severity="ERROR" text="Self-test processor instructions fault."/>
    <AlertItem id="CDDS0x4D_B" severity="ERROR" text="RAM fault."/>
    <AlertItem id="CDDS0x4D_C" severity="ERROR" text="Non-volatile memory fault."/>
    <AlertItem id="CDDS0x4D_D" severity="ERROR" text="External watchdog fault."/>
    <AlertItem id="CDDS0x4D_E" severity="ERROR" text="ROM fault."/>
    <AlertItem id="CDDS0x4D_F" severity="ERROR" text="Previous system fault."/>
    <AlertItem id="CDDS0x4D_G" severity="ERROR" text="Adjustable parameters fault."/>
    <AlertItem id="CDDS0x4D_H" severity="ERROR" text="URD upper end of travel monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_I" severity="ERROR" text="URD upper end of travel monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_J" severity="ERROR" text="URD lower end of travel monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_K" severity="ERROR" text="URD lower end of travel monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_L" severity="ERROR" text="AA/LFD upper end of travel monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_M" severity="ERROR" text="AA/LFD upper end of travel monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_N" severity="ERROR" text="AA/LFD lower end of travel monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_O" severity="ERROR" text="AA/LFD lower end of travel monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_P" severity="ERROR" text="Gap monitor #1 latent failure fault."/>
    <AlertItem id="CDDS0x4D_Q" severity="ERROR" text="Gap monitor #2 latent failure fault."/>
    <AlertItem id="CDDS0x4D_R" severity="ERROR" text="URD upper torque limit overtorque monitor A1 fault."/>
    <AlertItem id="CDDS0x4D_S" severity="ERROR" text="URD lower torque limit overtorque monitor A1 fault."/>
    <AlertItem id="CDDS0x4D_T" severity="ERROR" text="URD upper torque limit overtorque monitor A2 fault."/>
    <AlertItem id="CDDS0x4D_U" severity="ERROR" text="URD lower torque limit overtorque monitor A2 fault."/>
    <AlertItem id="CDDS0x4D_V" severity="ERROR" text="URD upper torque limit overtorque monitor B1 fault."/>
    <AlertItem id="CDDS0x4D_W" severity="ERROR" text="URD lower torque limit overtorque monitor B1 fault."/>
    <AlertItem id="CDDS0x4D_X" severity="ERROR" text="URD upper torque limit overtorque monitor B2 fault."/>
    <AlertItem id="CDDS0x4D_Y" severity="ERROR" text="URD lower torque limit overtorque monitor B2 fault."/>
    <AlertItem id="CDDS0x4D_Z" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor A1 fault."/>
    <AlertItem id="CDDS0x4D_AA" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor A1 fault."/>
    <AlertItem id="CDDS0x4D_AB" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor A2 fault."/>
    <AlertItem id="CDDS0x4D_AC" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor A2 fault."/>
    <AlertItem id="CDDS0x4D_AD" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor B1 fault."/>
    <AlertItem id="CDDS0x4D_AE" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor B1 fault."/>
    <AlertItem id="CDDS0x4D_AF" severity="ERROR" text="AA/LFD upper torque limit overtorque monitor B2 fault."/>
    <AlertItem id="CDDS0x4D_AG" severity="ERROR" text="AA/LFD lower torque limit overtorque monitor B2 fault."/>
    <AlertItem id="CDDS0x4D_AH" severity="ERROR" text="URD positive overspeed monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_AI" severity="ERROR" text="URD negative overspeed monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_AJ" severity="ERROR" text="URD positive overspeed monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_AK" severity="ERROR" text="URD negative overspeed monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_AL" severity="ERROR" text="AA/LFD positive overspeed monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_AM" severity="ERROR" text="AA/LFD negative overspeed monitor #1 fault."/>
    <AlertItem id="CDDS0x4D_AN" severity="ERROR" text="AA/LFD positive overspeed monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_AO" severity="ERROR" text="AA/LFD negative overspeed monitor #2 fault."/>
    <AlertItem id="CDDS0x4D_AP" severity="ERROR" text="Shop mode enabled."/>
    <AlertItem id="CDDS0x4D_AQ" severity="ERROR" text="RS-422 loopback fault."/>
    <AlertItem id="CDDS0x4D_AR" severity="ERROR" text="Torque loopback fault."/>
    <AlertItem id="CDDS0x50_C" severity="ERROR" text="AC undervoltage, between 50 and 200 ms!"/>
    <AlertItem id="CDDS0x50_D" severity="ERROR" kind="both" text="AC undervoltage, more than 200 ms!"/>
    <AlertItem id="CDDS0x51_C" severity="ERROR" text="DC undervoltage, between 50 and 200 ms!"/>
    <AlertItem id="CDDS0x51_D" severity="ERROR" kind="both" text="DC undervoltage, more than 200 ms!"/>
    <AlertItem id="CDDS0x79" severity="ERROR" text="URD did not open!"/>
    <AlertItem id="CDDS0x9F" severity="ERROR" text="Invalid IFD switch transition!"/>
    <AlertItem id="CDDS0x3C_A" severity="ERROR" text="LFD forward limit switch has tripped!"/>
    <AlertItem id="CDDS0x3C_B" severity="ERROR" text="LFD middle limit switch has tripped!"/>
    <AlertItem id="CDDS0x3C_C" severity="ERROR" text="LFD aft limit switch has tripped!"/>
    <AlertItem id="CDDS0x4E_A" severity="ERROR" text="Flight executable CRC continuous BIT failed!"/>
    <AlertItem id="CDDS0x4E_B" severity="ERROR" text="Shop executable CRC continuous BIT failed!"/>
    <AlertItem id="CDDS0x4F_A" severity="ERROR" text="URD seal source pressure out of range."/>
    <AlertItem id="CDDS0x4F_C" severity="ERROR" text="URD seal regulated pressure out of range."/>
    <AlertItem id="CDDS0x4F_G" severity="ERROR" text="URD seal pressure out of range."/>
    <AlertItem id="CDDS0x4F_I" severity="ERROR" text="URD seal inflation pressure out of range."/>
    <AlertItem id="CDDS0x78_A" severity="ERROR" kind="both" text="URD jammed during initial opening sequence!"/>
    <AlertItem id="CDDS0x78_B" severity="ERROR" kind="both" text="URD jammed during closing sequence!"/>
    <AlertItem id="CDDS0x96_A" severity="ERROR" text="URD1 motor controller fault!"/>
    <AlertItem id="CDDS0x96_B" severity="ERROR" text="URD2 motor controller fault!"/>
    <AlertItem id="CDDS0x96_C" severity="ERROR" text="LFD1 motor controller fault!"/>
    <AlertItem id="CDDS0x96_D" severity="ERROR" text="LFD2 motor controller fault!"/>
    <AlertItem id="CDDS0x97_A" severity="ERROR" text="URD position is inconsistent!"/>
    <AlertItem id="CDDS0x97_B" severity="ERROR" text="LFD position is inconsistent!"/>
    <AlertItem id="CDDS0x98_A" severity="ERROR" text="URD uncommanded motion detected!"/>
    <AlertItem id="CDDS0x98_B" severity="ERROR" text="LFD uncommanded motion detected!"/>
    <AlertItem id="CDDS0x99_A" severity="ERROR" kind="both" text="URD loss of motion detected!"/>
    <AlertItem id="CDDS0x99_B" severity="ERROR" kind="both" text="LFD loss of motion detected!"/>
    <AlertItem id="CDDS0x9A_A" severity="ERROR" text="URD motor current mismatch detected!"/>
    <AlertItem id="CDDS0x9A_B" severity="ERROR" text="LFD motor current mismatch detected!"/>
    <AlertItem id="CDDS0x9B_A" severity="ERROR" text="URD motor speed mismatch detected!"/>
    <AlertItem id="CDDS0x9B_B" severity="ERROR" text="LFD motor speed mismatch detected!"/>
    <AlertItem id="CDDS0x9C_A" severity="ERROR" text="URD1 brake failure detected!"/>
    <AlertItem id="CDDS0x9C_B" severity="ERROR" text="URD2 brake failure detected!"/>
    <AlertItem id="CDDS0x9C_C" severity="ERROR" text="LFD1 brake failure detected!"/>
    <AlertItem id="CDDS0x9C_D" severity="ERROR" text="LFD2 brake failure detected!"/>
    <AlertItem id="CDDS0x9D_A" severity="ERROR" text="Undetermined error during CDCS initialization!"/>
    <AlertItem id="CDDS0x9E_A" severity="ERROR" text="IFD console switch indicates indeterminate setting."/>
    <AlertItem id="CDDS0x9E_B" severity="ERROR" text="IFD console switch indicates invalid RESET."/>
    <AlertItem id="CDDS0x9E_C" severity="ERROR" text="IFD console switch indicates invalid CLOSE_PARK."/>
    <AlertItem id="CDDS0x9E_D" severity="ERROR" text="IFD console switch indicates invalid OPEN."/>
    <AlertItem id="CDDS0x9E_E" severity="ERROR" text="IFD console switch indicates invalid TRACK."/>
  </Source>
  <Source name="das">
    <AlertItem id="DAS_CONNECT" severity="INFO" text="MCS connected to DAS"/>
    <AlertItem id="DAS_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from DAS"/>
  </Source>
  <Source name="ta">
    <AlertItem id="TA_CONNECT" severity="INFO" text="MCS connected to TA"/>
    <AlertItem id="TA_DISCONNECT" severity="ERROR" kind="both" fixed="true" text="MCS disconnected from TA"/>
    <AlertItem key="ta_mcp_info" id="ta_mcp" severity="INFO" text="{}"/>
    <AlertItem key="ta_sma_info" id="ta_sma" severity="INFO" text="{}"/>
    <AlertItem key="ta_tsc_info" id="ta_tsc" severity="INFO" text="{}"/>
    <AlertItem key="ta_trc_info" id="ta_trc" severity="INFO" text="{}"/>
    <AlertItem key="ta_mcp_error" id="ta_mcp" severity="ERROR" text="{}"/>
    <AlertItem key="ta_sma_error" id="ta_sma" severity="ERROR" text="{}"/>
    <AlertItem key="ta_tsc_error" id="ta_tsc" severity="ERROR" text="{}"/>
    <AlertItem key="ta_trc_error" id="ta_trc" severity="ERROR" text="{}"/>
  </Source>
  <Source name="ta_ffi">
    <AlertItem id="FFI_CONNECT" severity="INFO" text="MCS connected to FFI"/>
    <AlertItem id="FFI_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from FFI"/>
  </Source>
  <Source name="ta_fpi">
    <AlertItem id="FPI_CONNECT" severity="INFO" text="MCS connected to FPI"/>
    <AlertItem id="FPI_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from FPI"/>
  </Source>
  <Source name="ta_wfi">
    <AlertItem id="WFI_CONNECT" severity="INFO" text="MCS connected to WFI"/>
    <AlertItem id="WFI_DISCONNECT" severity="ERROR" kind="both" text="MCS disconnected from WFI"/>
  </Source>
  <Source name="wvm" node="wvm_if">
    <AlertItem id="WVM_IF70" severity="INFO" text="WVM autonomously changed to state {}"/>
    <AlertItem id="WVM_IF80" severity="INFO" text="Received an acknowledgement (command_ack= {}) even though a command is not active"/>
    <AlertItem id="WVM_IF50" severity="INFO" text="WVM Operational"/>
    <AlertItem id="WVM_IF30" severity="WARNING" text="WVM did not respond to command sent to it."/>
    <AlertItem id="WVM_IF40" severity="WARNING" text="WVM did not send housekeeping update when expected"/>
    <AlertItem key="WVM_ERR" id="WVM_ERR{}" severity="WARNING" text="{}"/>
    <AlertItem id="WVM_IF20" severity="WARNING" text="WVM status = {}"/>
    <AlertItem id="WVM_IF90" severity="WARNING" text="WVM BIT = {}"/>
    <AlertItem id="WVM_IF60" severity="WARNING" text="Could not take WVM to operational state"/>
  </Source>
  <Source name="coord">
    <AlertItem id="coord00" severity="INFO" text="Coordinate Transforms Command Handler is starting up"/>
  </Source>
  <Source name="dither">
    <AlertItem id="dither00" severity="INFO" text="Dither Command Handler is starting up"/>
  </Source>
  <Source name="nod">
    <AlertItem id="nod00" severity="INFO" text="Nod Command Handler is starting up"/>
  </Source>
  <Source name="sma">
    <AlertItem id="sma00" severity="INFO" text="Sma Command Handler is starting up"/>
  </Source>
  <Source name="ta_pos">
    <AlertItem id="ta_pos00" severity="INFO" text="TA Position Command Handler is starting up"/>
    <AlertItem id="auto_rewind" severity="INFO" audible="true" text="LOS reached its limit: rewinding to {} degrees"/>
  </Source>
  <Source name="ta_state">
    <AlertItem id="ta_state00" severity="INFO" text="Ta State Command Handler is starting up"/>
    <AlertItem id="rewind" severity="WARNING" audible="true" text="LOS approaching limit: please send 'ta_pos.rewind'.  Thank you!"/>
    <AlertItem id="iqc" severity="WARNING" audible="true" text="Elevation threshold crossed: please send 'ta_state.iqc'.  Thank you!"/>
    <AlertItem id="xel_los" severity="FATAL" kind="both" fixed="true" text="Cross-elevation and elevation are outside of limits!"/>
  </Source>
  <Source name="tracker">
    <AlertItem id="STAR_LOST" severity="ERROR" kind="alarm" text="Lost the guide star in {}: {}. The gyros alone hold the telescope"/>
    <AlertItem id="DRIVE_LIMIT" severity="ERROR" kind="alarm" text="The {} drive is at its limit of {} degrees"/>
    <AlertItem id="SUN_NEAR" severity="FATAL" kind="alarm" text="The Sun is up and {} degrees from the telescope's axis; keep it beyond {}"/>
    <AlertItem id="EPHEMERIS_RANGE" severity="WARNING" audible="true" text="The time is outside the ephemeris {} ({} to {}), so {} stands still"/>
  </Source>
  <Source name="xforms" node="coord">
    <AlertItem key="mode_info" id="mode" severity="INFO" text="Mode changed to {}"/>
    <AlertItem id="midnight" severity="WARNING" text="It is now time GMT == {} {} {}"/>
    <AlertItem id="irq" severity="WARNING" audible="true" text="Elevation threshold crossed: please send 'ta_state.irq'.  Thank you!"/>
    <AlertItem key="mode_error" id="mode" severity="ERROR" text="Mode changed to {}"/>
    <AlertItem id="non_data" severity="ERROR" text="trk_centroid_data notification was not a DataNode!!"/>
    <AlertItem id="moved" severity="ERROR" text="ta_trc.trc_centroid_table moved from 0x{} to {}"/>
    <AlertItem id="centroid" severity="ERROR" text="Failed updating AOI #{}"/>
  </Source>
  <Source name="packets">
    <AlertItem id="INSTRUMENT_FAULTY" severity="ERROR" audible="true" text="The packet instrument {} cannot start: {}"/>
    <AlertItem id="DICTIONARY_NOTES" severity="WARNING" text="Parts of the dictionary of {} have no effect here: {}"/>
    <AlertItem id="LINK_UP" severity="INFO" text="The link to {} is up"/>
    <AlertItem id="LINK_DOWN" severity="ERROR" audible="true" text="The link to {} is down: {}"/>
    <AlertItem id="LINK_SILENT" severity="WARNING" audible="true" text="The link to {} is silent: {}"/>
    <AlertItem id="LINK_ENDED" severity="INFO" text="The file of {} has been played to its end"/>
    <AlertItem id="SEQUENCE_GAP" severity="WARNING" text="Sequence gaps from {}: {}, the latest {}"/>
    <AlertItem id="SHORT_PACKET" severity="WARNING" text="Short packets from {}: {}, the latest {}"/>
    <AlertItem id="UNKNOWN_APID" severity="WARNING" text="Packets from {} that its dictionary lacks: {}, the latest {}"/>
    <AlertItem id="INVALID_VALUE" severity="WARNING" text="Packets from {} with a value outside its valid range: {}, the latest {}"/>
    <AlertItem id="STRAY_BYTES" severity="WARNING" text="Bytes from {} that belong to no packet: {}, the latest {}"/>
    <AlertItem id="PACKETS_DROPPED" severity="WARNING" text="Packets from {} that were dropped: {}, the latest {}"/>
  </Source>
  <Source name="mccs" node="alarms">
    <AlertItem id="CONNECTION_LOST" severity="INFO" text="Lost the connection to {}: {}"/>
    <AlertItem id="CONFIG_FILE" severity="WARNING" text="{}"/>
    <AlertItem id="STATE_SET_ASIDE" severity="WARNING" kind="alarm" text="The saved state was damaged and is now in {}; positions and defaults start afresh"/>
    <AlertItem id="STATE_NOT_SAVED" severity="ERROR" audible="true" text="Could not save {}: {}"/>
    <AlertItem id="SEQUENCE_FAILED" severity="ERROR" audible="true" text="The sequence {} has stopped: {}"/>
    <AlertItem id="SEQUENCE_HELD" severity="WARNING" audible="true" text="The sequence {} waits for an operator: {}"/>
    <AlertItem id="SEQUENCE_ABORTED" severity="WARNING" text="The sequence {} was ended by {}, with {} of {} steps sent"/>
    <AlertItem id="STREAM_FAILED" severity="WARNING" text="Could not send the {} packets to {}"/>
    <AlertItem id="RECORDING_FAILED" severity="WARNING" text="The {} failed: {}"/>
    <AlertItem id="ECS_MESSAGE" severity="INFO" text="Workstation {} says: {}"/>
    <AlertItem id="ECS_SESSION" severity="WARNING" text="The gateway's session with {} failed: {}"/>
    <AlertItem id="ECS_APPROVAL" severity="WARNING" audible="true" text="{} from {} is held: {}. Send ecs.approve or ecs.withdraw with job={}"/>
    <AlertItem id="ECS_FILE_INVALID" severity="WARNING" text="The command file {} is invalid: {}"/>
    <AlertItem id="ECS_JOB_FAILED" severity="WARNING" audible="true" text="The gateway's job {} has failed: {}"/>
    <AlertItem id="ECS_NO_ROOM" severity="WARNING" audible="true" text="The command file {} is not taken, since earlier ones fill their tenth of disk_mb. Move some out of {}, and it will be"/>
    <AlertItem id="ECS_DISK" severity="ERROR" kind="alarm" text="The gateway cannot write its files: {}"/>
    <AlertItem id="LOG_FAILED" severity="ERROR" audible="true" text="Could not write a log: {}"/>
    <AlertItem id="INTERNAL_ERROR" severity="ERROR" text="Internal error in {}: {}"/>
  </Source>
</Alerts>
