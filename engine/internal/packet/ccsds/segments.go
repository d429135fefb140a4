package ccsds

import (
	"fmt"
	"maps"
	"slices"
)

const (
	// maxOpenUnits is how many APIDs may be part way through a segmented packet at once.
	maxOpenUnits = 64
	// flaglessRun is how many packets show that an APID leaves its sequence flags at zero.
	flaglessRun = 8
)

// Segmenting says how a dictionary's segmented packets are to be read.
type Segmenting struct {
	// Separate says that the dictionary describes each segment, so none are joined.
	Separate bool
	// SecondaryBytes is the size of a secondary header, or negative if that is not known.
	SecondaryBytes int
}

// Joiner puts the segments of each APID together again.
type Joiner struct {
	Segmenting
	catalog Catalog
	// lose is told of each packet that cannot be joined.
	lose  func(why string)
	units map[uint16]*unit
	// flagged marks the APIDs that have set a sequence flag, and flagless those that are taken never to.
	flagged, flagless [IdleAPID + 1]bool
	ready             [][]byte
}

// unit is the segments of one packet so far.
type unit struct {
	segments [][]byte
	bytes    int
	last     uint16
	// headless says that the first segment did not come. dropped says that the loss has
	// been reported, and the remaining segments are passed over.
	headless, dropped bool
}

// NewJoiner returns a joiner that tells lose why any packet could not be joined.
func NewJoiner(segmenting Segmenting, catalog Catalog, lose func(why string)) *Joiner {
	return &Joiner{Segmenting: segmenting, catalog: catalog, lose: lose, units: map[uint16]*unit{}}
}

// Add takes the next packet, and returns those that are now ready to decode. They are
// valid until the next call.
func (j *Joiner) Add(packet []byte) [][]byte {
	j.ready = j.ready[:0]
	h, ok := ParseHeader(packet)
	if !ok || j.Separate || h.APID == IdleAPID {
		return j.emit(packet)
	}
	j.flagged[h.APID] = j.flagged[h.APID] || h.Flags != MiddleSegment
	if h.Flags == Unsegmented || h.Flags == FirstSegment {
		j.abandon(h.APID)
	}
	if h.Flags == Unsegmented || j.flagless[h.APID] && !j.flagged[h.APID] || j.catalog.Match(h) == Unlisted {
		return j.emit(packet)
	}
	u := j.units[h.APID]
	if u == nil {
		if len(j.units) == maxOpenUnits {
			j.abandon(slices.Min(slices.Collect(maps.Keys(j.units))))
		}
		u = &unit{headless: h.Flags != FirstSegment, last: h.Sequence - 1}
		j.units[h.APID] = u
	}
	j.extend(u, h, packet)
	if h.Flags == LastSegment {
		delete(j.units, h.APID)
		j.join(u, h.APID)
	}
	return j.ready
}

// Finish ends the stream. It returns any packets that were held only because their flags are zero.
func (j *Joiner) Finish() [][]byte {
	j.ready = j.ready[:0]
	for _, apid := range slices.Sorted(maps.Keys(j.units)) {
		if u := j.units[apid]; !j.flagged[apid] && len(u.segments) > 1 {
			j.release(u, apid)
		}
		j.abandon(apid)
	}
	return j.ready
}

func (j *Joiner) emit(packet []byte) [][]byte {
	j.ready = append(j.ready, packet)
	return j.ready
}

func (j *Joiner) extend(u *unit, h Header, packet []byte) {
	inTurn := (h.Sequence-u.last)%SequenceCounts == 1
	u.last = h.Sequence
	u.bytes += len(packet) - HeaderBytes
	switch {
	case u.dropped:
	case u.headless && (j.flagged[h.APID] || !j.catalog.Fits(packet)):
		j.drop(u, h.APID, "lacks its first segment")
	case u.headless:
		u.segments = append(u.segments, slices.Clone(packet))
		if len(u.segments) == flaglessRun {
			j.release(u, h.APID)
		}
	case !inTurn:
		j.drop(u, h.APID, "lacks a segment")
	case HeaderBytes+u.bytes > MaxPacketBytes:
		j.drop(u, h.APID, fmt.Sprintf("is larger than the limit of %d bytes", MaxPacketBytes))
	default:
		u.segments = append(u.segments, slices.Clone(packet))
	}
}

// release takes a unit's segments as whole packets, from a sender that does not set the flags.
func (j *Joiner) release(u *unit, apid uint16) {
	j.ready = append(j.ready, u.segments...)
	j.flagless[apid] = true
	delete(j.units, apid)
}

func (j *Joiner) drop(u *unit, apid uint16, why string) {
	if !u.dropped {
		j.lose(fmt.Sprintf("of APID %d, which %s", apid, why))
	}
	u.dropped = true
	u.segments = nil
}

func (j *Joiner) abandon(apid uint16) {
	if len(j.units) == 0 {
		return
	}
	if u := j.units[apid]; u != nil {
		j.drop(u, apid, "lacks its last segment")
		delete(j.units, apid)
	}
}

// join makes one packet of the first segment and the data of the others.
func (j *Joiner) join(u *unit, apid uint16) {
	if u.dropped {
		return
	}
	whole := slices.Clone(u.segments[0])
	for _, segment := range u.segments[1:] {
		start := HeaderBytes
		if h, _ := ParseHeader(segment); h.Secondary {
			start += j.SecondaryBytes
		}
		if start < HeaderBytes || start > len(segment) {
			j.keepApart(u, apid)
			return
		}
		whole = append(whole, segment[start:]...)
	}
	h, _ := ParseHeader(whole)
	h.Flags = Unsegmented
	h.Bytes = len(whole)
	h.Append(whole[:0])
	j.emit(whole)
}

// keepApart handles segments whose secondary headers cannot be taken out. Some missions
// give each segment all its headers, and describe it in the dictionary as a packet.
func (j *Joiner) keepApart(u *unit, apid uint16) {
	for _, segment := range u.segments {
		if !j.catalog.Fits(segment) {
			j.drop(u, apid, "repeats its secondary header; give the size as secondaryHeaderBytes in the dictionary")
			return
		}
	}
	j.ready = append(j.ready, u.segments...)
}
