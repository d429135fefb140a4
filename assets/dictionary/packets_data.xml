<?xml version="1.0"?>
<DataNode name="packets" extension="true" edition="2" description="The links of the instruments that speak binary packets.">
  <Value name="instruments" rep="STRING" format="%s" initial="" dataGroup="true" description="Names of the packet instruments, separated by spaces."/>
  <Value name="recent_gaps" rep="STRING" format="%s" initial="[]" dataGroup="true" description="JSON list of the latest 50 sequence gaps, oldest first."/>
  <DataNode name="link">
    <DataNode name="ANY" dataGroup="true" description="One instrument's link. Its counts run from the engine's start.">
      <Value name="state" rep="STRING" format="%s" description="State of the link.">
        <FieldValue name="waiting" value="0"/><FieldValue name="up" value="1"/><FieldValue name="silent" value="2"/><FieldValue name="down" value="3"/>
        <FieldValue name="ended" value="4"/><FieldValue name="stopped" value="5"/><FieldValue name="faulty" value="6"/>
      </Value>
      <Value name="problem" rep="STRING" format="%s" description="Why it is silent, down or faulty; otherwise empty."/>
      <Value name="kind" rep="STRING" format="%s" description="Kind of link.">
        <FieldValue name="file" value="0"/><FieldValue name="tcp_connect" value="1"/><FieldValue name="tcp_listen" value="2"/>
        <FieldValue name="udp_listen" value="3"/><FieldValue name="simulated" value="4"/>
      </Value>
      <Value name="address" rep="STRING" format="%s" description="Its file, or its host and port."/>
      <Value name="dictionary" rep="STRING" format="%s" description="Name of its dictionary."/>
      <Value name="received" rep="FLOAT8" format="%.0f" description="Packets received, of any quality."/>
      <Value name="packet_rate" rep="FLOAT8" units="Hz" format="%.2f" description="Packets in a real second, over the last ten."/>
      <Value name="gaps" rep="FLOAT8" format="%.0f" description="Breaks in the sequence counts."/>
      <Value name="missing" rep="FLOAT8" format="%.0f" description="Packets lost in those breaks."/>
      <Value name="short" rep="FLOAT8" format="%.0f" description="Packets that end before their header or the dictionary says they should."/>
      <Value name="unknown" rep="FLOAT8" format="%.0f" description="Packets that the dictionary does not describe."/>
      <Value name="invalid" rep="FLOAT8" format="%.0f" description="Packets with a value outside its valid range."/>
      <Value name="stray" rep="FLOAT8" units="bytes" format="%.0f" description="Bytes passed over to find the next packet."/>
      <Value name="unjoined" edition="4" rep="FLOAT8" format="%.0f" description="Segmented packets that could not be joined."/>
      <Value name="dropped" rep="FLOAT8" format="%.0f" description="UDP packets that found the engine's queue full."/>
      <Value name="sent" rep="FLOAT8" format="%.0f" description="Commands sent."/>
      <Value name="apids" rep="STRING" format="%s" description="JSON list of the counts for each APID."/>
    </DataNode>
  </DataNode>
  <DataNode name="packets_alert">
    <AlertValue name="packets_alert_error" rep="STRING" format="%s" dataGroup="true" description="Newest error alert."/>
    <AlertValue name="packets_alert_info" rep="STRING" format="%s" dataGroup="true" description="Newest info alert."/>
    <AlertValue name="packets_alert_warning" rep="STRING" format="%s" dataGroup="true" description="Newest warning alert."/>
  </DataNode>
</DataNode>
