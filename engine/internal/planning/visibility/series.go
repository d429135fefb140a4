package visibility

import (
	"math"
	"slices"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// Series follows a target through time.
type Series struct {
	Samples []scl.VisibilitySample
	worst   []Breach
	others  []scl.Violation
}

// Add appends a sample of a direction. The scene must be later than that of the last sample.
func (series *Series) Add(rules *Rules, s *Scene, direction sky.Vector) {
	v := s.Look(direction)
	if rules.mount != nil { // it has no heading, and its field does not turn
		v = View{Direction: direction, Elevation: v.Elevation}
	}
	degrees := func(angle float64) float64 { return hundredths(angle / sky.Degree) }
	sample := scl.VisibilitySample{
		Time: s.Time, ElevationDeg: degrees(v.Elevation), HeadingDeg: degrees(v.Heading),
		ROFDeg: degrees(v.ROF), RotationDegPerHour: degrees(v.Rotation * 3600),
		SunDeg: degrees(s.Sun.Separation(direction)), MoonDeg: degrees(s.Moon.Separation(direction)),
	}
	breaches := Worst(nil, rules.Check(nil, s, v, 0))
	for _, b := range breaches {
		sample.Violated = append(sample.Violated, b.Constraint)
	}
	series.Samples = append(series.Samples, sample)
	series.worst = Worst(series.worst, breaches)
}

// Violate adds to the last sample a violation that is not one of the rules.
func (series *Series) Violate(v scl.Violation) {
	last := &series.Samples[len(series.Samples)-1]
	last.Violated = append(last.Violated, v.Constraint)
	if !slices.Contains(series.others, v) {
		series.others = append(series.others, v)
	}
}

// Violations gives each broken constraint at its worst.
func (series *Series) Violations() (violations []scl.Violation) {
	for _, b := range series.worst {
		violations = append(violations, b.Violation())
	}
	return append(violations, series.others...)
}

// Clear returns the stretches in which nothing is broken.
func (series *Series) Clear(rewindSpan float64) (stretches []scl.VisibilityStretch) {
	first := 0
	for i := range len(series.Samples) + 1 {
		if i < len(series.Samples) && series.Samples[i].Violated == nil {
			continue
		}
		if i > first {
			stretches = append(stretches, Sum(series.Samples[first:i], rewindSpan))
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
		From: first.Time, To: last.Time,
		HeadingDeg: [2]float64{first.HeadingDeg, last.HeadingDeg}, ROFDeg: [2]float64{first.ROFDeg, last.ROFDeg},
		ElevationDeg: both(first.ElevationDeg), SunDeg: both(first.SunDeg), MoonDeg: both(first.MoonDeg),
	}
	for i, sample := range samples[1:] {
		widen(&s.ElevationDeg, sample.ElevationDeg)
		widen(&s.SunDeg, sample.SunDeg)
		widen(&s.MoonDeg, sample.MoonDeg)
		previous := samples[i]
		meanRate := math.Abs(sample.RotationDegPerHour+previous.RotationDegPerHour) / 2
		s.RotationDeg += meanRate * sample.Time.Sub(previous.Time).Hours()
	}
	s.Rewinds = int(s.RotationDeg / rewindSpan)
	s.RotationDeg = hundredths(s.RotationDeg)
	return s
}

func hundredths(value float64) float64 { return math.Round(value*100) / 100 }
