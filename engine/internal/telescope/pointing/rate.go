package pointing

import (
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
)

// Ordinary positions count the telescope's samples at the 10 Hz that the ICD asks of
// coord.pos. Fast positions count every sample that the telescope makes.
const (
	samplePeriod     = 100 * time.Millisecond
	fastSamplePeriod = 20 * time.Millisecond
)

// schedule makes work due at a fixed interval, counted in the telescope's samples.
type schedule struct {
	samples int
	last    int64
}

func (c *schedule) due(now time.Time, sample time.Duration) bool {
	before := c.last
	c.last = now.UnixNano() / int64(time.Duration(c.samples)*sample)
	return c.last != before
}

// rates is how often the positions are published.
type rates struct {
	ordinary, fast schedule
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
			name = strings.ToLower(name)
			if p.positions.byName[name] == nil {
				_, err := p.positions.find(name)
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
	ordinary := r.ordinary.due(now, samplePeriod)
	fast := r.fast.due(now, fastSamplePeriod)
	if ordinary || fast && len(r.fastNames) > 0 {
		p.publishPositions(p.Geometry(), func(e *entry) bool {
			if slices.Contains(r.fastNames, e.Name) {
				return fast
			}
			return ordinary
		})
	}
}
