package ccsds

import (
	"bufio"
	"errors"
	"fmt"
	"io"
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

// Splitter cuts a stream into packets, in a buffer of fixed size.
//
// Packets have no sync word, so after lost or stray bytes the length field is
// meaningless. The splitter detects this by a header whose version differs from the
// first packet's. It then skips bytes until it finds a kind of packet that it has seen.
type Splitter struct {
	framing Framing
	in      *bufio.Reader
	version uint8
	// sizes holds the last size of each kind of packet, by its first two bytes.
	sizes map[[2]byte]int
	// Offset is where in the stream the last packet's prefix began.
	Offset int64
	// Stray is the number of bytes that were skipped just before the last packet.
	Stray int
	next  int64
}

// NewSplitter returns a splitter that reads from in.
func NewSplitter(in io.Reader, framing Framing) *Splitter {
	const twoPackets = 2 * (MaxSkipBytes + MaxPacketBytes)
	return &Splitter{framing: framing, in: bufio.NewReaderSize(in, twoPackets), sizes: map[[2]byte]int{}}
}

// Next returns the next packet, which is valid until the next call. At the end of the
// stream it returns io.EOF. If the stream ends inside a packet, it first returns
// that part of the packet with ErrTruncated.
func (s *Splitter) Next() ([]byte, error) {
	s.Stray = 0
	if s.framing.RecordBytes == 0 {
		s.resynchronise()
	}
	data, err := s.in.Peek(s.framing.bytesNeeded(nil))
	if err == nil {
		data, err = s.in.Peek(s.framing.bytesNeeded(data))
	}
	if err != nil && (len(data) == 0 || !errors.Is(err, io.EOF)) {
		return nil, err
	}
	s.Offset = s.next
	s.discard(len(data))
	packet, _, err := s.framing.Cut(data)
	if header, ok := ParseHeader(packet); ok && s.framing.RecordBytes == 0 {
		if len(s.sizes) == 0 {
			s.version = header.Version
		}
		s.sizes[[2]byte(packet)] = header.Bytes
	}
	return packet, err
}

func (s *Splitter) discard(bytes int) {
	_, _ = s.in.Discard(bytes) // it cannot fail: Peek has buffered them
	s.next += int64(bytes)
}

// peekHeader reads the header of a packet whose prefix would begin some bytes ahead.
// lastSize is the size of the last packet of that kind, or 0 for a new kind.
func (s *Splitter) peekHeader(ahead int) (header Header, lastSize int, ok bool) {
	at := ahead + s.framing.SkipBytes
	data, err := s.in.Peek(at + HeaderBytes)
	if err != nil {
		return Header{}, 0, false
	}
	header, _ = ParseHeader(data[at:])
	return header, s.sizes[[2]byte(data[at:])], true
}

// resynchronise skips bytes if the next header is implausible. It stops at a header of a
// known kind that has that kind's last size, or that is followed by another known kind.
func (s *Splitter) resynchronise() {
	leadsToKnown := func(h Header) bool {
		_, lastSize, _ := s.peekHeader(s.framing.SkipBytes + h.Bytes)
		return lastSize > 0
	}
	header, lastSize, ok := s.peekHeader(0)
	if !ok || len(s.sizes) == 0 || lastSize > 0 || header.Version == s.version || leadsToKnown(header) {
		return
	}
	for ok && lastSize != header.Bytes && (lastSize == 0 || !leadsToKnown(header)) {
		s.discard(1)
		s.Stray++
		header, lastSize, ok = s.peekHeader(0)
	}
}
