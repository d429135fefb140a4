package runs

import (
	"context"
	"time"

	"mccs/engine/scl"
)

// Jump is a stretch of mission time that the clock jumped over, and so was never flown.
type Jump struct{ From, To time.Time }

const (
	statusGroup = "archive.status"
	speedGroup  = "sim.speed"
	// maxSilenceSeconds is three periods of statusGroup, in real time.
	maxSilenceSeconds = 30
)

// Jumps returns the run's jumps in order. Release 0.2.0 did not record them, so in its files
// a long time with no record stands for one. Damage is left for other scans to report.
func (r *Run) Jumps(ctx context.Context) (jumps []Jump, err error) {
	if len(r.Sources[SourceOf(statusGroup)]) == 0 { // another MCCS's clock does not jump
		return nil, nil
	}
	var last float64
	speed := 1.0
	recorded := r.recordsJumps()
	scan := Scan{Only: []string{JumpGroup}, Warn: func(string) {}}
	sources := []string{SourceOf(JumpGroup)}
	if !recorded {
		scan.Only = []string{statusGroup, speedGroup, legGroup}
		sources = append(sources, SourceOf(speedGroup), SourceOf(legGroup))
	}
	err = r.Merge(ctx, sources, scan, func(c *Cursor) error {
		fields, err := c.Fields()
		at := c.Record().Time
		switch {
		case err != nil || len(jumps) == maxMarks:
			return err
		case recorded && fields.Float("mcstime") == at: // any other record repeats an old jump
			jumps = append(jumps, Jump{Time(fields.Float("from")), Time(fields.Float("to"))})
		case !recorded && last != 0 && at-last > maxSilenceSeconds*speed:
			jumps = append(jumps, Jump{Time(last), Time(at)})
		}
		if c.Record().Group.Address == speedGroup {
			speed = max(fields.Float(""), 1)
		}
		last = at
		return nil
	})
	return jumps, err
}

func (r *Run) recordsJumps() bool {
	var o Opener
	defer o.Close()
	for _, file := range r.Sources[SourceOf(JumpGroup)] {
		if o.Open(file.Path) == nil {
			return o.Reader.Definition.Group(JumpGroup) != nil
		}
	}
	return false
}

// WithoutJumps cuts the jumps out of some legs. A leg that goes on after a jump is listed twice.
func WithoutJumps(legs []scl.TimelineLeg, jumps []Jump) []scl.TimelineLeg {
	// The new leg is published up to a step after the jump, so the old one seems to go on for so long.
	const remnant = time.Second
	flown := []scl.TimelineLeg{}
	for _, leg := range legs {
		cut := false
		for _, jump := range jumps {
			if !jump.From.Before(leg.End) || !jump.To.After(leg.Start) {
				continue
			}
			if jump.From.After(leg.Start) {
				before := leg
				before.End = jump.From
				flown = append(flown, before)
			}
			leg.Start = jump.To
			cut = true
		}
		if !cut || leg.End.Sub(leg.Start) >= remnant {
			flown = append(flown, leg)
		}
	}
	return flown
}
