package pointing

import (
	"math"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/command"
	"mccs/engine/internal/housekeeping"
	"mccs/imaging/sky"
)

// sample is the time between the telescope's reports.
const sample = 20 * time.Millisecond

// cadence is work that is done once in so many of the telescope's samples.
type cadence struct {
	samples int
	last    int64
}

func (c *cadence) due(now time.Time) bool {
	before := c.last
	c.last = now.UnixNano() / int64(time.Duration(c.samples)*sample)
	return c.last != before
}

// rates is how often the positions are published.
type rates struct {
	ordinary, fast cadence
	fastNames      []string
}

func (p *Pointing) handleSetRate(call *command.Call) error {
	next := p.rates
	if call.Has("def_nsample") {
		next.ordinary.samples = call.Int("def_nsample")
	}
	if call.Has("fast_nsample") {
		next.fast.samples = call.Int("fast_nsample")
	}
	if call.Given("fast_pos_list") {
		next.fastNames = nil
		for _, name := range call.Texts("fast_pos_list") {
			if name = strings.ToLower(name); p.book.byName[name] == nil {
				_, err := p.book.find(name)
				return err
			}
			next.fastNames = append(next.fastNames, name)
		}
	}
	p.setRates(next)
	return nil
}

func (p *Pointing) setRates(next rates) {
	p.rates = next
	p.coord.Int("pos_rate.def_nsample", next.ordinary.samples).Int("pos_rate.fast_nsample", next.fast.samples).
		Text("pos_rate.fast_pos_list", strings.Join(next.fastNames, " ")).Commit()
}

// publishDue updates the positions whose turn it is. It runs in every step.
func (p *Pointing) publishDue(now time.Time) {
	r := &p.rates
	if ordinary, fast := r.ordinary.due(now), r.fast.due(now); ordinary || fast && len(r.fastNames) > 0 {
		p.publishPositions(p.Geometry(), func(e *entry) bool {
			if slices.Contains(r.fastNames, e.Name) {
				return fast
			}
			return ordinary
		})
	}
}

// publishVelocity updates VLSR and VLOS at the interval that coord.vlsr_itvl asks for.
func (p *Pointing) publishVelocity(g *Geometry) {
	if g.Time().Sub(p.velocityAt).Abs().Seconds() < p.coord.Item("vlsr_itvl").Value().Float() {
		return
	}
	p.velocityAt = g.Time()
	v := g.observer.VelocityInLSR(g.flight.Track, g.flight.GroundSpeed)
	p.coord.Float("vlsr", v.X, v.Y, v.Z).Float("vlos", v.Dot(g.Boresight(0))).Float("aoa", p.pitch.mean/sky.Degree).Commit()
}

// scatter is the running mean and deviation of an angle over its last few samples.
type scatter struct {
	mean, variance float64
	started        bool
}

func (s *scatter) add(angle, weight float64) {
	if !s.started {
		s.mean, s.started = angle, true
	}
	departure := sky.WrapSigned(angle - s.mean)
	s.mean += weight * departure
	s.variance = (1 - weight) * (s.variance + weight*departure*departure)
}

// steadiness follows how the boresight moves on the sky.
type steadiness struct {
	ra, dec, vpa scatter
	last         Coordinates
	lastAt       time.Time
}

func (s *steadiness) stage(w *housekeeping.Writer, now Coordinates, at time.Time) {
	const weight = 0.1 // a second's worth of samples
	seconds := at.Sub(s.lastAt).Seconds()
	if seconds == 0 {
		return
	}
	stage := func(rate, stdev string, of *scatter, now, before, unit float64) {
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
