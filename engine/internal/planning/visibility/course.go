package visibility

import (
	"math"
	"slices"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// Course follows a target through time.
type Course struct {
	Samples []scl.VisibilitySample
	worst   []Breach
	others  []scl.Violation
}

// Add looks at a direction in a scene that is later than the last.
func (c *Course) Add(rules *Rules, s *Scene, direction sky.Vector) {
	v := s.Look(direction)
	degrees := func(angle float64) float64 { return hundredths(angle / sky.Degree) }
	sample := scl.VisibilitySample{
		Time: s.Time, ElevationDeg: degrees(v.Elevation), HeadingDeg: degrees(v.Heading), ROFDeg: degrees(v.ROF), RotationDegPerHour: degrees(v.Rotation * 3600),
		SunDeg: degrees(s.Sun.Separation(direction)), MoonDeg: degrees(s.Moon.Separation(direction)),
	}
	breaches := Worst(nil, rules.Check(nil, s, v, 0))
	for _, b := range breaches {
		sample.Violated = append(sample.Violated, b.Constraint)
	}
	c.Samples, c.worst = append(c.Samples, sample), Worst(c.worst, breaches)
}

// Violate adds to the last sample a violation that is not one of the rules.
func (c *Course) Violate(v scl.Violation) {
	last := &c.Samples[len(c.Samples)-1]
	last.Violated = append(last.Violated, v.Constraint)
	if !slices.Contains(c.others, v) {
		c.others = append(c.others, v)
	}
}

// Violations gives each broken constraint at its worst.
func (c *Course) Violations() (violations []scl.Violation) {
	for _, b := range c.worst {
		violations = append(violations, b.Violation())
	}
	return append(violations, c.others...)
}

// Clear returns the stretches in which nothing is broken.
func (c *Course) Clear(rewindSpan float64) (stretches []scl.VisibilityStretch) {
	first := 0
	for i := range len(c.Samples) + 1 {
		if i < len(c.Samples) && c.Samples[i].Violated == nil {
			continue
		}
		if i > first {
			stretches = append(stretches, Sum(c.Samples[first:i], rewindSpan))
		}
		first = i + 1
	}
	return stretches
}

// Sum sums up one or more samples. A rewind is due each time that the field has
// turned through rewindSpan degrees.
func Sum(samples []scl.VisibilitySample, rewindSpan float64) scl.VisibilityStretch {
	first, last := samples[0], samples[len(samples)-1]
	both := func(value float64) [2]float64 { return [2]float64{value, value} }
	widen := func(pair *[2]float64, value float64) { *pair = [2]float64{min(pair[0], value), max(pair[1], value)} }
	s := scl.VisibilityStretch{
		From: first.Time, To: last.Time, HeadingDeg: [2]float64{first.HeadingDeg, last.HeadingDeg}, ROFDeg: [2]float64{first.ROFDeg, last.ROFDeg},
		ElevationDeg: both(first.ElevationDeg), SunDeg: both(first.SunDeg), MoonDeg: both(first.MoonDeg),
	}
	for i, sample := range samples[1:] {
		widen(&s.ElevationDeg, sample.ElevationDeg)
		widen(&s.SunDeg, sample.SunDeg)
		widen(&s.MoonDeg, sample.MoonDeg)
		s.RotationDeg += math.Abs(sample.RotationDegPerHour+samples[i].RotationDegPerHour) / 2 * sample.Time.Sub(samples[i].Time).Hours()
	}
	s.RotationDeg, s.Rewinds = hundredths(s.RotationDeg), int(s.RotationDeg/rewindSpan)
	return s
}

func hundredths(value float64) float64 { return math.Round(value*100) / 100 }
