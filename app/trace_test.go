package app

import (
	"slices"
	"strings"
	"testing"
	"time"
)

func (s seat) binsOf(trace *Trace, component int) []Bin {
	now, _ := s.MissionTime()
	return trace.Bins(component, now.Add(-time.Minute), now.Add(time.Minute), 120_000)
}

func TestTraceHasEverySampleAndShowsAGapForAnOutage(t *testing.T) {
	s, network := remoteOperator(t, director(t))
	const path = "coord.sky_los_rate" // 10 Hz
	trace := s.Trace(path)
	eventually(t, "a second is recorded", func() bool { return len(s.binsOf(trace, 0)) > 10 })
	bins := s.binsOf(trace, 0)
	if !slices.ContainsFunc(bins[1:], func(b Bin) bool {
		return slices.ContainsFunc(bins, func(before Bin) bool { return b.Start.Sub(before.End) == 100*time.Millisecond })
	}) {
		t.Errorf("no two samples are one period apart: %v", bins)
	}

	network.setDown(true)
	eventually(t, "the loss shows", func() bool { return s.Status().Link == Reconnecting })
	before := len(s.binsOf(trace, 0))
	network.setDown(false)
	eventually(t, "it goes on after a gap", func() bool {
		bins := s.binsOf(trace, 0)
		return len(bins) > before && slices.ContainsFunc(bins[before-1:], func(b Bin) bool { return b.AfterGap })
	})

	trace.Release()
	eventually(t, "its subscription ends", func() bool {
		return !strings.Contains(s.expect(t, Succeeded, "get list=all_commands").Final.Text, path)
	})
}

func TestTraceReadsNamedValuesAndVectorsAsNumbers(t *testing.T) {
	s := director(t)
	flag, quaternion := s.Trace("coord.obsstat_si"), s.Trace("coord.q_irf_to_erf")
	s.expect(t, Succeeded, "set coord.obsstat_si=observing")
	eventually(t, "the flag is 3", func() bool {
		return slices.ContainsFunc(s.binsOf(flag, 0), func(b Bin) bool { return b.Last == 3 })
	})
	eventually(t, "the quaternion has a length of one", func() bool {
		var square float64
		for i := range 4 {
			for _, bin := range s.binsOf(quaternion, i) {
				square += bin.Last * bin.Last
				break
			}
		}
		return square > 1-1e-9 && square < 1+1e-9
	})
}

func TestJumpOfTheClockIsAGapButASteadyFastClockIsNot(t *testing.T) {
	var r recording
	at := time.Unix(0, 0)
	for i, step := range []struct {
		length time.Duration
		gap    bool
	}{{0, true}, {20 * time.Millisecond, false}, {time.Hour, true}, {2 * time.Second, false}, {2 * time.Second, false}} {
		if at = at.Add(step.length); r.advance(at, 50) != step.gap {
			t.Errorf("step %d: want a gap: %v", i, step.gap)
		}
	}
}
