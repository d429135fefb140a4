package series

import (
	"slices"
	"testing"
)

func TestSpikesSurviveThirteenHoursInBoundedMemory(t *testing.T) {
	const samples, bins = 13 * 3600 * 50, 500
	spikes := map[int64]float64{7: 9, 1_000_003: -4, samples - 2: 6}
	var s Series
	for at := range int64(samples) {
		s.Add(at, spikes[at], false)
	}
	all := s.Bins(0, samples, samples/bins)
	if len(all) > bins+1 || all[0].Start != 0 {
		t.Fatalf("%d bins, from %d", len(all), all[0].Start)
	}
	for at, value := range spikes {
		if !slices.ContainsFunc(all, func(b Span) bool { return b.Start <= at && at <= b.End && b.Min+b.Max == value }) {
			t.Errorf("the spike of %v at %d is lost", value, at)
		}
	}
	for at := range int64(samples) {
		s.Add(samples+at, 0, at%3 == 0)
	}
	for _, tier := range s.tiers {
		if cap(tier) > 2*tierSize {
			t.Errorf("a tier has room for %d spans", cap(tier))
		}
	}
}

func TestClockSetBackForgetsTheFuture(t *testing.T) {
	var s Series
	for at := range int64(10_000) {
		s.Add(at, 1, false)
	}
	s.Add(80, 2, false)
	bins := s.Bins(0, 10_000, 1000)
	if len(bins) != 2 || bins[0].End != 79 || bins[1].Max != 2 || !bins[1].AfterGap {
		t.Errorf("got %+v", bins)
	}
}

func TestBinsReachBothEdges(t *testing.T) {
	var s Series
	for _, at := range []int64{0, 10, 50, 90, 100} {
		s.Add(at, float64(at), false)
	}
	if bins := s.Bins(40, 60, 1); len(bins) != 3 || bins[0].Last != 10 || bins[2].First != 90 {
		t.Errorf("got %+v", bins)
	}
}
