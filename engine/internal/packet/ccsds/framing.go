package ccsds

import (
	"errors"
	"fmt"
)

// MaxSkipBytes is the longest prefix that a packet may have.
const MaxSkipBytes = 1 << 16

// ErrTruncated says that the data ended inside a packet.
var ErrTruncated = errors.New("the data ends inside a packet")

// Framing says how packets are laid out in a stream or a datagram.
type Framing struct {
	// SkipBytes is the size of a prefix before each packet.
	SkipBytes int
	// RecordBytes is the size of a bare record. It is 0 for CCSDS packets, whose
	// headers give their sizes.
	RecordBytes int
}

// Check refuses sizes beyond the limits. The other methods assume that it has passed.
func (f Framing) Check() error {
	if f.SkipBytes < 0 || f.SkipBytes > MaxSkipBytes {
		return fmt.Errorf("the prefix to skip must be from 0 to %d bytes, not %d", MaxSkipBytes, f.SkipBytes)
	}
	if f.RecordBytes < 0 || f.RecordBytes > MaxPacketBytes {
		return fmt.Errorf("a record must be from 1 to %d bytes, not %d", MaxPacketBytes, f.RecordBytes)
	}
	return nil
}

// bytesNeeded returns the size of the first packet in the data, with its prefix. If the
// data is too short to hold a header, it returns the size of a prefix and a header.
func (f Framing) bytesNeeded(data []byte) int {
	if f.RecordBytes > 0 {
		return f.SkipBytes + f.RecordBytes
	}
	if header, ok := ParseHeader(f.unprefixed(data)); ok {
		return f.SkipBytes + header.Bytes
	}
	return f.SkipBytes + HeaderBytes
}

func (f Framing) unprefixed(data []byte) []byte { return data[min(f.SkipBytes, len(data)):] }

// Cut takes the first packet from a datagram. With ErrTruncated it returns as
// much of the packet as there is.
func (f Framing) Cut(data []byte) (packet, rest []byte, err error) {
	size := f.bytesNeeded(data)
	if size > len(data) {
		return f.unprefixed(data), nil, ErrTruncated
	}
	return data[f.SkipBytes:size], data[size:], nil
}
