package pointing

import (
	"math"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/imaging/sky"
)

// runningStats is the running mean and deviation of an angle over its last few samples.
type runningStats struct {
	mean, variance float64
	started        bool
}

func (s *runningStats) add(angle, weight float64) {
	if !s.started {
		s.mean, s.started = angle, true
	}
	departure := sky.WrapSigned(angle - s.mean)
	s.mean += weight * departure
	s.variance = (1 - weight) * (s.variance + weight*departure*departure)
}

// boresightStats measures the rate and the standard deviation of the boresight's motion on
// the sky.
type boresightStats struct {
	ra, dec, vpa runningStats
	last         Coordinates
	lastAt       time.Time
}

func (s *boresightStats) stage(w *housekeeping.Writer, now Coordinates, at time.Time) {
	const weight = 0.1 // a second's worth of samples
	seconds := at.Sub(s.lastAt).Seconds()
	if seconds == 0 {
		return
	}
	stage := func(rate, stdev string, of *runningStats, now, before, unit float64) {
		if of.started {
			w.Float(rate, sky.WrapSigned(now-before)/seconds/unit)
		}
		w.Float(stdev, math.Sqrt(of.variance)/unit)
	}
	stage("ra.rate", "ra.stdev", &s.ra, now.First, s.last.First, sky.Hour)
	stage("dec.rate", "dec.stdev", &s.dec, now.Second, s.last.Second, sky.Degree)
	stage("vpa.rate", "vpa.stdev", &s.vpa, now.Turn, s.last.Turn, sky.Degree)
	stage("rof.rate", "rof.stdev", &s.vpa, now.Turn, s.last.Turn, sky.Degree)
	s.ra.add(now.First, weight)
	s.dec.add(now.Second, weight)
	s.vpa.add(now.Turn, weight)
	s.last, s.lastAt = now, at
}
