// Package series keeps a long run of samples in a fixed amount of memory. Old
// samples are merged, and every merge keeps the extremes, so a spike is never
// lost.
package series

import (
	"slices"
	"sort"
)

const (
	// tierSize is how many spans each tier holds. A span of one tier is fanIn
	// spans of the tier before, so that all together cover 2.4 million samples:
	// thirteen hours at 50 Hz.
	tierSize = 4096
	tiers    = 4
	fanIn    = 8
	// evictCount is how many spans leave a full tier at a time.
	evictCount = 32 * fanIn
)

// Span is one sample, or a run of them. Times are in Unix nanoseconds.
type Span struct {
	Start, End            int64
	First, Last, Min, Max float64
	// AfterGap says that samples are missing between the span before and this one.
	AfterGap bool
}

func (s *Span) merge(next Span) {
	s.End, s.Last = next.End, next.Last
	s.Min = min(s.Min, next.Min)
	s.Max = max(s.Max, next.Max)
}

// Series is a run of samples in order of time. The zero value is empty.
type Series struct {
	tiers [tiers][]Span // the newest tier comes first; within a tier, the oldest span does
}

// Add appends a sample. A sample older than the last means that the clock was
// set back, so the samples from that time on are dropped.
func (s *Series) Add(at int64, value float64, afterGap bool) {
	if last, ok := s.Last(); ok && at < last.End {
		for i, tier := range s.tiers {
			s.tiers[i] = tier[:sort.Search(len(tier), func(n int) bool { return tier[n].End >= at })]
		}
		afterGap = true
	}
	s.push(0, Span{Start: at, End: at, First: value, Last: value, Min: value, Max: value, AfterGap: afterGap})
}

// push appends a span to a tier. If the tier is full, its oldest spans are first
// merged and moved to the next tier. Those of the last tier are dropped.
func (s *Series) push(level int, span Span) {
	if level == tiers {
		return
	}
	if tier := s.tiers[level]; len(tier) == tierSize {
		merged, count := tier[0], 1
		for _, next := range tier[1:evictCount] {
			if count == fanIn || next.AfterGap {
				s.push(level+1, merged)
				merged, count = next, 1
			} else {
				merged.merge(next)
				count++
			}
		}
		s.push(level+1, merged)
		s.tiers[level] = slices.Delete(tier, 0, evictCount)
	}
	s.tiers[level] = append(s.tiers[level], span)
}

// Last returns the newest span.
func (s *Series) Last() (Span, bool) {
	for _, tier := range s.tiers {
		if len(tier) > 0 {
			return tier[len(tier)-1], true
		}
	}
	return Span{}, false
}

// Bins merges what lies between two times into spans about width long. It adds
// the neighbour on each side, so that a line can run to the edge. Bins begin at
// multiples of width, and so hold still while a plot scrolls.
func (s *Series) Bins(from, to, width int64) (bins []Span) {
	width = max(width, 1)
	for _, tier := range slices.Backward(s.tiers[:]) {
		first := sort.Search(len(tier), func(n int) bool { return tier[n].End >= from })
		if first > 0 {
			bins = append(bins[:0], tier[first-1])
		}
		for _, span := range tier[first:] {
			if span.Start > to {
				return append(bins, span)
			}
			if n := len(bins) - 1; n >= 0 && !span.AfterGap && bins[n].End >= from && bins[n].Start/width == span.Start/width {
				bins[n].merge(span)
			} else {
				bins = append(bins, span)
			}
		}
	}
	return bins
}
