package app

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"
)

// binsOf returns what a trace has recorded, without the archive's part.
func (s testWorkstation) binsOf(trace *Trace, component int) []Bin {
	now, _ := s.MissionTime()
	trace.table.mu.Lock()
	trace.archived[component].pending = true
	trace.table.mu.Unlock()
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

func TestTraceOfAnItemThatIsNotSetGivesNoNotice(t *testing.T) {
	s := director(t)
	for _, path := range []string{"mipas.aux.idu_status", "replay.status.position", "coord.pos.no_such.ra", "no.such.item"} {
		s.Trace(path)
	}
	rate := s.Trace("coord.sky_los_rate")
	eventually(t, "a second is recorded", func() bool { return len(s.binsOf(rate, 0)) > 10 })
	if notice := s.Status().Notice; notice != "" {
		t.Errorf("the notice is %q", notice)
	}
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
	var r tracedItem
	at := time.Unix(0, 0)
	for i, step := range []struct {
		length time.Duration
		gap    bool
	}{{0, true}, {20 * time.Millisecond, false}, {time.Hour, true}, {2 * time.Second, false}, {2 * time.Second, false}} {
		at = at.Add(step.length)
		if r.advance(at, 50) != step.gap {
			t.Errorf("step %d: want a gap: %v", i, step.gap)
		}
	}
}

func TestTraceReachesBackIntoTheArchive(t *testing.T) {
	config := configIn(t.TempDir())
	config.Engine.Speed = 30
	s := openWorkstation(t, config)
	var began, opened time.Time
	eventually(t, "half a minute has been flown", func() bool {
		opened, _ = s.MissionTime()
		if began.IsZero() {
			began = opened
		}
		return opened.Sub(began) > 30*time.Second
	})
	trace := s.Trace("das.gps_1_10hz.gps_lat")
	defer trace.Release()
	eventually(t, "the northward flight shows from before the trace began", func() bool {
		bins := trace.Bins(0, began, opened.Add(time.Minute), 100)
		return len(bins) > 10 && bins[0].Start.Before(began.Add(5*time.Second)) &&
			slices.IsSortedFunc(bins, func(a, b Bin) int { return cmp.Compare(a.Min, b.Min) })
	})
}

func TestArchiveFillsOnlyTheHoles(t *testing.T) {
	bins := func(value float64, seconds ...int64) (all []Bin) {
		for _, second := range seconds {
			all = append(all, Bin{Start: time.Unix(second, 0), End: time.Unix(second, 0), Max: value})
		}
		return all
	}
	live := bins(1, 30, 32, 36)
	live[0].AfterGap, live[2].AfterGap = true, true
	var got []string
	for _, bin := range fillGaps(live, bins(2, 1, 28, 29, 31, 33, 34, 35, 37), true) {
		got = append(got, fmt.Sprint(bin.Start.Unix(), map[bool]string{true: "!"}[bin.AfterGap]))
	}
	if want := "1! 28! 29 30 32 33 34 35 36"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
