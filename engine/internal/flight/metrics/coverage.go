package metrics

import (
	"slices"
	"sort"
)

// mostSpans bounds the record. Older spans keep their time, but a later report
// that reaches back over them counts again.
const mostSpans = 4096

// span is a stretch of Unix time, of which a share was spent on the sky.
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
	c.Spans = c.Spans[max(len(c.Spans)-mostSpans, 0):]
}

// addOutside adds what lies outside some gaps, which are in order.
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
