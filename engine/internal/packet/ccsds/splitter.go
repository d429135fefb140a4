package ccsds

import (
	"errors"
	"io"
)

// Splitter cuts a stream into packets, in a buffer of fixed size.
//
// Packets have no sync word, so a header is believed only on evidence: that the catalog
// has its APID and size, that its count follows the last, or that a good header follows
// it. Bytes that begin no packet are skipped. A packet with a good header is returned as
// soon as it is whole, so a live stream is not delayed.
type Splitter struct {
	// Offset is where in the stream the last packet's prefix began.
	Offset int64
	// Stray is the number of bytes that were skipped just before the last packet, or
	// before the end of the stream.
	Stray int

	framing Framing
	catalog Catalog
	in      io.Reader
	// err is what ended the input.
	err error
	// buffer holds the stream from the offset base. The next packet is sought at the index at.
	buffer []byte
	base   int64
	at     int
	// latest holds the last header of each APID.
	latest [IdleAPID + 1]Header
	// lost says that bytes have been skipped since the last packet.
	lost bool
	// unchecked says that the last packet was returned before the header after it had come.
	unchecked bool
	// No anchor begins from at up to searched. This keeps the search through noise linear.
	searched int
}

// NewSplitter returns a splitter that reads from in. Bare records need no catalog.
func NewSplitter(in io.Reader, framing Framing, catalog Catalog) *Splitter {
	const size = 4 * (MaxSkipBytes + MaxPacketBytes)
	return &Splitter{framing: framing, catalog: catalog, in: in, buffer: make([]byte, 0, size)}
}

// Next returns the next packet, which is valid until the next call. At the end of the
// stream it returns io.EOF. If the stream ends inside a packet, it first returns
// that part of the packet with ErrTruncated.
func (s *Splitter) Next() ([]byte, error) {
	s.Stray = 0
	if s.framing.RecordBytes > 0 {
		s.await(s.framing.bytesNeeded(nil))
	} else {
		s.seek()
	}
	s.Offset = s.base + int64(s.at)
	rest := s.buffer[s.at:]
	packet, after, err := s.framing.Cut(rest)
	if err != nil && (len(rest) == 0 || !errors.Is(s.err, io.EOF)) {
		return nil, s.err
	}
	s.at = len(s.buffer) - len(after)
	if header, ok := ParseHeader(packet); ok {
		s.latest[header.APID] = header
	}
	s.lost = false
	s.unchecked = err == nil && len(after) < s.headBytes()
	return packet, err
}

// headBytes is the size of a prefix and a header.
func (s *Splitter) headBytes() int { return s.framing.SkipBytes + HeaderBytes }

// read waits for more of the stream, and reports false at its end. It may move the buffer's content.
func (s *Splitter) read() bool {
	if s.err != nil {
		return false
	}
	if s.at > cap(s.buffer)/2 {
		dropped := s.at - s.headBytes() // stepBack may need these bytes
		s.buffer = s.buffer[:copy(s.buffer, s.buffer[dropped:])]
		s.base += int64(dropped)
		s.at -= dropped
	}
	var count int
	count, s.err = s.in.Read(s.buffer[len(s.buffer):cap(s.buffer)])
	s.buffer = s.buffer[:len(s.buffer)+count]
	s.searched = 0 // the new bytes may confirm an anchor
	return true
}

// await reads until the buffer holds some bytes from at. It reports false if the stream ends first.
func (s *Splitter) await(bytes int) bool {
	for len(s.buffer)-s.at < bytes {
		if !s.read() {
			return false
		}
	}
	return true
}

// seek skips to the next packet, and waits until it is whole or the stream has ended.
func (s *Splitter) seek() {
	for s.await(s.headBytes()) {
		if s.unchecked {
			s.stepBack()
		}
		if s.beginsPacket() {
			return
		}
		s.at++
		s.Stray++
		s.lost = true
	}
	if s.lost {
		s.Stray += len(s.buffer) - s.at
		s.at = len(s.buffer)
	}
}

// stepBack finds a header whose first bytes were taken as the end of the last packet,
// because that packet had lost some of its own.
func (s *Splitter) stepBack() {
	s.unchecked = false
	if header, _ := s.headerAt(s.at); s.familiar(header) || header.Version == 0 && header.Flags == Unsegmented {
		return
	}
	for at := max(s.at-s.headBytes()+1, 0); at < s.at; at++ {
		header, _ := s.headerAt(at)
		probable := header.Version == 0 && header.Flags == Unsegmented && s.catalog.Match(header) == Probable
		if probable || s.sized(header) || s.follows(header) {
			s.at = at
			return
		}
	}
}

// beginsPacket decides whether the header at the present place is real.
func (s *Splitter) beginsPacket() bool {
	header, _ := s.headerAt(s.at)
	size := s.framing.SkipBytes + header.Bytes
	switch {
	case s.sized(header):
		s.await(size)
		return s.leadsToFamiliar(s.at, header) || !s.cutShort(header)
	case !s.worthWaitingFor(header):
		return false
	}
	// A packet that comes in turn may carry other packets as its data. Only the stream's
	// own next packets show that its length is wrong.
	inTurn := !s.lost && (s.follows(header) || s.catalog.Match(header) >= Listed && s.endsExactly(header))
	for from := 1; ; {
		if s.holdsSuccessor(&from, size) || !inTurn && s.holdsAnchor(size) {
			return false
		}
		whole := len(s.buffer)-s.at >= size
		inner, ok := s.headerAt(s.at + from)
		doubtful := from < size && ok && s.follows(inner)
		if whole && s.believable(header, inTurn, doubtful) {
			return true
		}
		if len(s.buffer)-s.at >= size+s.headBytes() { // until then, the next header may still confirm it
			return false
		}
		if !s.read() {
			if whole {
				return s.familiar(header) && len(s.buffer)-s.at == size
			}
			return !s.lost && (s.familiar(header) || header.Version == 0 && s.catalog.Match(header) > Unlisted)
		}
	}
}

// endsExactly reports whether the packet at the present place decodes, and is followed by
// the next of its APID or by nothing yet.
func (s *Splitter) endsExactly(header Header) bool {
	end := s.at + s.framing.SkipBytes + header.Bytes
	return (end == len(s.buffer) || s.chained(s.at, header)) && s.fits(s.at, header)
}

// cutShort reports whether another packet begins inside the one at the present place.
func (s *Splitter) cutShort(header Header) bool {
	size := s.framing.SkipBytes + header.Bytes
	if !s.holdsAnchor(size) {
		return false
	}
	if !s.await(size+s.headBytes()) && len(s.buffer) == s.at+size {
		return s.holdsSuccessor(new(1), size)
	}
	return !s.leadsToFamiliar(s.at, header)
}

// worthWaitingFor rules out most noise by the header alone.
func (s *Splitter) worthWaitingFor(header Header) bool {
	switch match := s.catalog.Match(header); {
	case header == Header{Bytes: HeaderBytes + 1}: // a run of zeros
		return false
	case s.familiar(header), !s.lost && match >= Listed:
		return true
	case (match == Possible || match == Probable) && header.Version == 0:
		return true
	case s.lost:
		return s.chained(s.at, header)
	}
	return header.Flags == Unsegmented || header.Version == 0 && header.Flags != MiddleSegment
}

// believable judges a whole packet of unconfirmed size. doubtful says that it holds what
// looks like the next header of an APID.
func (s *Splitter) believable(header Header, inTurn, doubtful bool) bool {
	next, hasNext := s.headerAt(s.at + s.framing.SkipBytes + header.Bytes)
	followed := hasNext && s.familiar(next)
	switch match := s.catalog.Match(header); {
	case !followed && (doubtful || s.holdsAnchor(s.framing.SkipBytes+header.Bytes)):
		return false
	case inTurn && (followed || !hasNext || header.Flags != Unsegmented), s.chained(s.at, header):
		return true
	case !s.lost && (followed || header.Version == 0 && (!hasNext || next.Version == 0 && next.Flags == Unsegmented && match < Listed)):
		return true
	case match >= Listed && header.Version == 0:
		// After noise, a packet with a size that the dictionary does not explain needs a sure header after it.
		leadsOn := hasNext && (s.sized(next) || s.follows(next))
		return leadsOn || s.follows(header) || s.fits(s.at, header)
	case match == Probable && header.Flags == Unsegmented:
		return s.fits(s.at, header)
	case match == Possible, match == Probable:
		return (!s.lost || followed || !hasNext || s.follows(header)) && s.fits(s.at, header)
	}
	return s.follows(header)
}
