package visibility

import (
	"math"
	"slices"
	"time"

	"mccs/imaging/sky"
)

// Sample is a target at one time, as users are shown it.
type Sample struct {
	Time         time.Time `json:"time"`
	ElevationDeg float64   `json:"elevation_deg"`
	HeadingDeg   float64   `json:"heading_deg"`
	ROFDeg       float64   `json:"rof_deg"`
	// RotationRate is in degrees an hour, on the heading that the target needs.
	RotationRate float64 `json:"rotation_deg_per_h"`
	SunDeg       float64 `json:"sun_deg"`
	MoonDeg      float64 `json:"moon_deg"`
	// Violated names the constraints that are broken then.
	Violated []string `json:"violated,omitempty"`
}

// Stretch sums up the samples of a span of time. Each pair is the least and the
// greatest, but for the heading and the ROF, where it is the first and the last.
type Stretch struct {
	From         time.Time  `json:"from"`
	To           time.Time  `json:"to"`
	ElevationDeg [2]float64 `json:"elevation_deg"`
	HeadingDeg   [2]float64 `json:"heading_deg"`
	ROFDeg       [2]float64 `json:"rof_deg"`
	SunDeg       [2]float64 `json:"sun_deg"`
	MoonDeg      [2]float64 `json:"moon_deg"`
	// RotationDeg is how far the field turns, either way.
	RotationDeg float64 `json:"rotation_deg"`
	Rewinds     int     `json:"rewinds"`
}

// Course follows a target through time.
type Course struct {
	Samples []Sample
	worst   []Breach
	others  []Violation
}

// Add looks at a direction in a scene that is later than the last.
func (c *Course) Add(rules *Rules, s *Scene, direction sky.Vector) {
	v := s.Look(direction)
	degrees := func(angle float64) float64 { return hundredths(angle / sky.Degree) }
	sample := Sample{
		Time: s.Time, ElevationDeg: degrees(v.Elevation), HeadingDeg: degrees(v.Heading), ROFDeg: degrees(v.ROF), RotationRate: degrees(v.Rotation * 3600),
		SunDeg: degrees(s.Sun.Separation(direction)), MoonDeg: degrees(s.Moon.Separation(direction)),
	}
	breaches := Worst(nil, rules.Check(nil, s, v, 0))
	for _, b := range breaches {
		sample.Violated = append(sample.Violated, b.Constraint)
	}
	c.Samples, c.worst = append(c.Samples, sample), Worst(c.worst, breaches)
}

// Violate adds to the last sample a violation that is not one of the rules.
func (c *Course) Violate(v Violation) {
	last := &c.Samples[len(c.Samples)-1]
	last.Violated = append(last.Violated, v.Constraint)
	if !slices.Contains(c.others, v) {
		c.others = append(c.others, v)
	}
}

// Violations gives each broken constraint at its worst.
func (c *Course) Violations() (violations []Violation) {
	for _, b := range c.worst {
		violations = append(violations, b.Violation())
	}
	return append(violations, c.others...)
}

// Clear returns the stretches in which nothing is broken.
func (c *Course) Clear(rewindSpan float64) (stretches []Stretch) {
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
func Sum(samples []Sample, rewindSpan float64) Stretch {
	first, last := samples[0], samples[len(samples)-1]
	both := func(value float64) [2]float64 { return [2]float64{value, value} }
	widen := func(pair *[2]float64, value float64) { *pair = [2]float64{min(pair[0], value), max(pair[1], value)} }
	s := Stretch{
		From: first.Time, To: last.Time, HeadingDeg: [2]float64{first.HeadingDeg, last.HeadingDeg}, ROFDeg: [2]float64{first.ROFDeg, last.ROFDeg},
		ElevationDeg: both(first.ElevationDeg), SunDeg: both(first.SunDeg), MoonDeg: both(first.MoonDeg),
	}
	for i, sample := range samples[1:] {
		widen(&s.ElevationDeg, sample.ElevationDeg)
		widen(&s.SunDeg, sample.SunDeg)
		widen(&s.MoonDeg, sample.MoonDeg)
		s.RotationDeg += math.Abs(sample.RotationRate+samples[i].RotationRate) / 2 * sample.Time.Sub(samples[i].Time).Hours()
	}
	s.RotationDeg, s.Rewinds = hundredths(s.RotationDeg), int(s.RotationDeg/rewindSpan)
	return s
}

func hundredths(value float64) float64 { return math.Round(value*100) / 100 }
