package metrics

import (
	"slices"
	"sort"
)

// maxSpans limits how many spans are kept. The time of a dropped span stays in the total,
// but is counted twice if a later report overlaps it.
const maxSpans = 4096

// span is a period of Unix time. Duty is the share of it that was spent integrating.
type span struct {
	Start float64 `json:"start"`
	End   float64 `json:"end"`
	Duty  float64 `json:"duty"`
}

// coverage is the union of integrations. Where they overlap, the one with the
// highest duty cycle counts.
type coverage struct {
	Seconds float64 `json:"seconds"`
	// Spans are in order, and do not overlap.
	Spans []span `json:"spans"`
}

func (c *coverage) add(s span) {
	first := sort.Search(len(c.Spans), func(i int) bool { return c.Spans[i].End > s.Start })
	last := sort.Search(len(c.Spans), func(i int) bool { return c.Spans[i].Start >= s.End })
	var pieces []span
	// put appends a piece whose duty cycle changes from was to duty, and adds the gain to the total.
	put := func(start, end, was, duty float64) {
		if end <= start {
			return
		}
		c.Seconds += (end - start) * (duty - was)
		if n := len(pieces) - 1; n >= 0 && pieces[n].Duty == duty {
			pieces[n].End = end
		} else {
			pieces = append(pieces, span{start, end, duty})
		}
	}
	at := s.Start
	for _, old := range c.Spans[first:max(first, last)] {
		put(old.Start, s.Start, old.Duty, old.Duty)
		put(at, old.Start, 0, s.Duty)
		at = min(old.End, s.End)
		put(max(old.Start, s.Start), at, old.Duty, max(old.Duty, s.Duty))
		put(at, old.End, old.Duty, old.Duty)
	}
	put(at, s.End, 0, s.Duty)
	c.Spans = slices.Replace(c.Spans, first, max(first, last), pieces...)
	c.Spans = c.Spans[max(len(c.Spans)-maxSpans, 0):]
}

// addOutside adds the parts of a span that lie outside some gaps. The gaps are in order.
func (c *coverage) addOutside(s span, gaps []span) {
	for _, gap := range gaps {
		if gap.End > s.Start && gap.Start < s.End {
			if gap.Start > s.Start {
				c.add(span{s.Start, gap.Start, s.Duty})
			}
			s.Start = gap.End
		}
	}
	if s.End > s.Start {
		c.add(s)
	}
}
