package wire

import "encoding/binary"

// TelemetryReason answers a request for telemetry.
type TelemetryReason uint8

// The reasons of a Telemetry-Packet-Distribution-Response.
const (
	TelemetryGranted TelemetryReason = iota
	TelemetryBadAPID
	TelemetryAlreadyRequested
	TelemetryDuplicateID
	TelemetryMissingID
	TelemetryUnavailable
	TelemetryOverCapacity
	// TelemetryMalformed is the first of the codes left open for other reasons.
	TelemetryMalformed
)

// TransferEnd says why a transfer of telemetry ends.
type TransferEnd uint8

// The statuses of an End-of-Telemetry-Packet-Transfer.
const (
	CancelledByWorkstation TransferEnd = iota
	CancelledByECS
	SourceInterrupted
)

// TelemetryRequest asks for the packets of one APID.
type TelemetryRequest struct {
	ID uint16
	// PacketID is the APID as it was asked for. SOHO writes it with the five bits
	// that come before it in a packet.
	PacketID uint16
	Capsule  bool
}

// APID returns the eleven bits that select packets.
func (r TelemetryRequest) APID() uint16 { return r.PacketID & 0x7FF }

// ParseTelemetryRequest reads a request, and returns what is wrong with it, or TelemetryGranted.
func ParseTelemetryRequest(data []byte) (TelemetryRequest, TelemetryReason) {
	if len(data) < 5 {
		return TelemetryRequest{ID: NoRequest}, TelemetryMissingID
	}
	r := TelemetryRequest{PacketID: binary.BigEndian.Uint16(data[1:]), ID: binary.BigEndian.Uint16(data[3:])}
	r.Capsule = len(data) == 6 && data[5] == 1
	const sohoVersion, secondaryHeader = 0x8000, 0x0800
	switch {
	case int16(r.ID) < 0:
		return r, TelemetryMissingID
	case data[0] != 0 || len(data) > 6 || len(data) == 6 && data[5] > 1:
		return r, TelemetryMalformed
	case r.PacketID&^(sohoVersion|secondaryHeader) != r.APID():
		return r, TelemetryBadAPID
	}
	return r, TelemetryGranted
}

// ParseInterrupt returns the ID of the request that is to end.
func ParseInterrupt(data []byte) (id uint16, ok bool) {
	if len(data) != 2 {
		return NoRequest, false
	}
	return binary.BigEndian.Uint16(data), true
}

// Response returns the answer to the request.
func (r TelemetryRequest) Response(reason TelemetryReason) Message {
	return Message{TypeTelemetryResponse, append(append16(nil, r.ID), bit(reason != TelemetryGranted), byte(reason))}
}

// Start returns the message that goes before the first packet.
func (r TelemetryRequest) Start() Message {
	return Message{TypeTelemetryStart, append16(append16([]byte{0}, r.PacketID), r.ID)}
}

// End returns the message that goes after the last packet.
func (r TelemetryRequest) End(why TransferEnd) Message {
	return Message{TypeTelemetryEnd, append(append16(nil, r.ID), byte(why))}
}

// Quality is what the quality and accounting capsule says of a packet.
type Quality struct {
	// Test marks a packet that no real instrument has just sent.
	Test          bool
	Discontinuous bool
	// FillAt is the offset of the zeros that pad a short packet, or 0.
	FillAt uint16
}

// Packet returns the message that carries a packet. fits is false if the packet is too long for a message.
func (r TelemetryRequest) Packet(packet []byte, quality Quality) (m Message, fits bool) {
	data := append(append16(make([]byte, 0, len(packet)+8), r.ID), packet...)
	if r.Capsule {
		const virtualChannel, realTime, test, uncorrected = 0, 0x10, 0x08, 0
		dataType := byte(realTime)
		if quality.Test {
			dataType = test
		}
		data = append16(append(data, virtualChannel, dataType, bit(quality.Discontinuous), uncorrected), quality.FillAt)
	}
	return Message{TypeTelemetryPacket, data}, len(data) <= MaxData
}

func bit(set bool) byte {
	if set {
		return 1
	}
	return 0
}
