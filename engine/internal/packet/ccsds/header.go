// Package ccsds reads and writes the space packet's primary header, splits a stream
// into packets or bare records, and finds the gaps in sequence counts.
package ccsds

import "encoding/binary"

// The sizes and counts that the primary header's fields allow.
const (
	HeaderBytes    = 6
	MaxPacketBytes = HeaderBytes + 1<<16
	SequenceCounts = 1 << 14
	// IdleAPID marks fill packets, which hold no data. Their sequence counts need not be in order.
	IdleAPID = 1<<11 - 1
)

// The sequence flags say whether a packet stands alone, or which part of a larger one it is.
const (
	MiddleSegment = iota
	FirstSegment
	LastSegment
	Unsegmented
)

// Header is a packet's primary header.
type Header struct {
	Version            uint8
	Command, Secondary bool
	APID               uint16
	Flags              uint8
	Sequence           uint16
	// Bytes is the size of the whole packet: the length field plus 7.
	Bytes int
}

// ParseHeader reads a packet's header. It reports false if the packet is too short to hold one.
func ParseHeader(packet []byte) (Header, bool) {
	if len(packet) < HeaderBytes {
		return Header{}, false
	}
	id, control := binary.BigEndian.Uint16(packet), binary.BigEndian.Uint16(packet[2:])
	return Header{
		Version:   uint8(id >> 13),
		Command:   id>>12&1 == 1,
		Secondary: id>>11&1 == 1,
		APID:      id & IdleAPID,
		Flags:     uint8(control >> 14),
		Sequence:  control % SequenceCounts,
		Bytes:     int(binary.BigEndian.Uint16(packet[4:])) + HeaderBytes + 1,
	}, true
}

// Append adds the header's six bytes to a buffer.
func (h Header) Append(to []byte) []byte {
	id := uint16(h.Version)<<13 | h.APID&IdleAPID
	if h.Command {
		id |= 1 << 12
	}
	if h.Secondary {
		id |= 1 << 11
	}
	to = binary.BigEndian.AppendUint16(to, id)
	to = binary.BigEndian.AppendUint16(to, uint16(h.Flags)<<14|h.Sequence%SequenceCounts)
	return binary.BigEndian.AppendUint16(to, uint16(h.Bytes-HeaderBytes-1))
}

// Seal writes a finished packet's length and sequence count, which wraps, into
// its header. The packet must be longer than a header.
func Seal(packet []byte, sequence uint16) {
	header, _ := ParseHeader(packet)
	header.Sequence = sequence
	header.Bytes = len(packet)
	header.Append(packet[:0])
}
