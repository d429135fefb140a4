package ccsds

import "fmt"

// Gap is a break in one APID's sequence counts.
type Gap struct {
	APID uint16
	// Before and After are the counts of the packets on either side.
	Before, After uint16
}

// Missing is the number of packets lost, allowing for the count's wrap. A
// repeated count loses none.
func (g Gap) Missing() int {
	return max(int((g.After-g.Before)%SequenceCounts)-1, 0)
}

func (g Gap) String() string {
	if g.Before == g.After {
		return fmt.Sprintf("APID %d repeats sequence count %d", g.APID, g.After)
	}
	return fmt.Sprintf("APID %d goes from sequence count %d to %d: %d missing", g.APID, g.Before, g.After, g.Missing())
}

// Sequences follows the sequence count of every APID. Its zero value has seen none.
type Sequences struct {
	seen [IdleAPID]bool
	last [IdleAPID]uint16
}

// Observe takes the next packet's header, and reports whether a gap lies before it.
func (s *Sequences) Observe(h Header) (Gap, bool) {
	if h.APID >= IdleAPID {
		return Gap{}, false
	}
	gap := Gap{APID: h.APID, Before: s.last[h.APID], After: h.Sequence}
	broken := s.seen[h.APID] && (gap.Before+1)%SequenceCounts != gap.After
	s.seen[h.APID] = true
	s.last[h.APID] = h.Sequence
	return gap, broken
}
