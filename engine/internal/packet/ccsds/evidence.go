package ccsds

import "encoding/binary"

const (
	// maxCountStep is how far a count may be ahead of the last and still follow it,
	// since noise takes a few packets with it.
	maxCountStep = 8
	// maxChain is how many packets may lie between two of one APID that confirm each other.
	maxChain = 8
)

// headerAt reads the header of a packet whose prefix would begin at an index of the buffer.
func (s *Splitter) headerAt(at int) (Header, bool) {
	return ParseHeader(s.buffer[min(at+s.framing.SkipBytes, len(s.buffer)):])
}

func (h Header) sameKind(other Header) bool {
	return h.APID == other.APID && h.Version == other.Version && h.Command == other.Command && other.Bytes > 0
}

// follows reports whether a header's count is one of the next for its APID.
func (s *Splitter) follows(h Header) bool {
	last := s.latest[h.APID]
	if h.Flags == MiddleSegment && last.Flags == Unsegmented { // zeros in the data would follow a count that is about to wrap
		return false
	}
	return h.sameKind(last) && (h.Sequence-last.Sequence-1)%SequenceCounts < maxCountStep
}

// familiar reports whether the stream or the catalog has a header's APID.
func (s *Splitter) familiar(h Header) bool {
	return h.sameKind(s.latest[h.APID]) || h.Version == 0 && (h.APID == IdleAPID || s.catalog.Match(h) >= Listed)
}

// sized reports whether a header's APID and size are both as expected, which noise
// almost never achieves.
func (s *Splitter) sized(h Header) bool {
	if h.Bytes == s.latest[h.APID].Bytes && s.follows(h) {
		return true
	}
	return (h.Version == 0 || h.sameKind(s.latest[h.APID]) || h.Flags == Unsegmented && !s.lost) && s.catalog.Match(h) == Exact
}

// leadsToFamiliar reports whether a familiar header has come after a packet.
func (s *Splitter) leadsToFamiliar(at int, h Header) bool {
	next, ok := s.headerAt(at + s.framing.SkipBytes + h.Bytes)
	return ok && s.familiar(next)
}

// chained reports whether the lengths lead from a header to the next count of its APID.
func (s *Splitter) chained(at int, h Header) bool {
	next := h
	for range maxChain {
		at += s.framing.SkipBytes + next.Bytes
		var ok bool
		next, ok = s.headerAt(at)
		if !ok || next.Version != h.Version {
			return false
		}
		if next.sameKind(h) {
			// Sparse data is full of small numbers, which have the flags of a middle segment.
			return h.Flags != MiddleSegment && next.Sequence == (h.Sequence+1)%SequenceCounts
		}
	}
	return false
}

func (s *Splitter) fits(at int, h Header) bool {
	at += s.framing.SkipBytes
	return at+h.Bytes <= len(s.buffer) && s.catalog.Fits(s.buffer[at:at+h.Bytes])
}

// isAnchor reports whether a header is almost certainly real, wherever it is found.
func (s *Splitter) isAnchor(at int, h Header) bool {
	// A time stamp that counts seconds can look like a run of headers, so the catalog must allow the APID.
	if s.catalog.Match(h) == Unlisted {
		return false
	}
	if !s.familiar(h) {
		return h.Version == 0 && h.Flags == Unsegmented && s.chained(at, h)
	}
	if s.sized(h) || s.chained(at, h) {
		return true
	}
	endsWell := s.leadsToFamiliar(at, h) || at+s.framing.SkipBytes+h.Bytes == len(s.buffer)
	return endsWell && (s.follows(h) || h.Flags == Unsegmented && s.fits(at, h))
}

// holdsAnchor reports whether an anchor begins within some bytes after the present place.
func (s *Splitter) holdsAnchor(size int) bool {
	for s.searched = max(s.searched, s.at+1); s.searched < s.at+size; s.searched++ {
		header, ok := s.headerAt(s.searched)
		if !ok {
			return false
		}
		if s.isAnchor(s.searched, header) {
			return true
		}
	}
	return false
}

// holdsSuccessor is like holdsAnchor, for an anchor that is also the next packet of its APID.
// from is where the search begins. It is moved past what further bytes cannot change.
func (s *Splitter) holdsSuccessor(from *int, size int) bool {
	for offset := *from; offset < size; offset++ {
		at := s.at + offset + s.framing.SkipBytes
		if at+HeaderBytes > len(s.buffer) {
			return false
		}
		// Every byte of such a packet comes here, so most are ruled out by the APID alone.
		if s.latest[binary.BigEndian.Uint16(s.buffer[at:])&IdleAPID].Bytes > 0 {
			header, _ := ParseHeader(s.buffer[at:])
			if s.follows(header) && s.isAnchor(s.at+offset, header) {
				return true
			}
			if s.follows(header) {
				continue
			}
		}
		if offset == *from {
			*from++
		}
	}
	return false
}
