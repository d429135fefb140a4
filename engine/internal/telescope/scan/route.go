package scan

import (
	"errors"
	"fmt"
	"math"
	"sort"

	"mccs/engine/internal/telescope/pointing"
)

const (
	maxSamples = 100_000
	maxSeconds = 12 * 3600
	// dwellSeconds is how long a stepped pattern stays at each point.
	dwellSeconds = 1
)

type sample struct {
	seconds float64
	at      pointing.Shift
}

// route is where to be and when, with straight lines between its samples.
type route struct {
	samples []sample
	// runUp is the seconds before the first of the user's points.
	runUp float64
}

func (r *route) duration() float64 { return r.samples[len(r.samples)-1].seconds }

// at returns the route's place at a time. Before the start and after the end it
// returns the first or the last place.
func (r *route) at(seconds float64) pointing.Shift {
	next := sort.Search(len(r.samples), func(i int) bool { return r.samples[i].seconds > seconds })
	if next == 0 || next == len(r.samples) {
		return r.samples[max(next-1, 0)].at
	}
	from, to := r.samples[next-1], r.samples[next]
	return from.at.Add(to.at.Sub(from.at).Scale((seconds - from.seconds) / (to.seconds - from.seconds)))
}

// outline returns up to limit samples, evenly chosen, including both ends.
func (r *route) outline(limit int) []pointing.Shift {
	shifts := make([]pointing.Shift, min(limit, len(r.samples)))
	for i := range shifts {
		shifts[i] = r.samples[i*(len(r.samples)-1)/max(len(shifts)-1, 1)].at
	}
	return shifts
}

// add appends a move that reaches a place after a number of seconds.
func (r *route) add(at pointing.Shift, seconds float64) {
	r.samples = append(r.samples, sample{r.duration() + seconds, at})
}

// travel appends a move to a place at a given speed.
func (r *route) travel(to pointing.Shift, rate float64) {
	r.add(to, to.Sub(r.samples[len(r.samples)-1].at).Length()/rate)
}

// checkSize refuses a route that would be too long, before it is built.
func checkSize(points []pointing.Shift, rate, spacing float64) error {
	length := 0.0
	for i, point := range points[1:] {
		length += point.Sub(points[i]).Length()
	}
	switch {
	case rate == 0:
		return errors.New("rate must be above 0")
	case length/rate > maxSeconds:
		return fmt.Errorf("at this rate the pattern would take more than %d hours", maxSeconds/3600)
	case spacing > 0 && length/spacing > maxSamples:
		return fmt.Errorf("the pattern would have more than %d samples; raise sample_spacing", maxSamples)
	}
	return nil
}

func segmentCount(from, to pointing.Shift, spacing float64) float64 {
	if spacing == 0 {
		return 1
	}
	return max(1, math.Ceil(to.Sub(from).Length()/spacing-1e-6))
}

// stepped stops at each point, and between them at every spacing if that is not zero.
func stepped(points []pointing.Shift, rate, spacing float64) (route, error) {
	if err := checkSize(points, rate, spacing); err != nil {
		return route{}, err
	}
	r := route{samples: []sample{{0, points[0]}, {dwellSeconds, points[0]}}}
	for i, to := range points[1:] {
		from := points[i]
		for segment, count := 1.0, segmentCount(from, to, spacing); segment <= count; segment++ {
			stop := from.Add(to.Sub(from).Scale(segment / count))
			r.travel(stop, rate)
			r.add(stop, dwellSeconds)
		}
	}
	return r, nil
}

// smooth moves at a constant speed along a Catmull-Rom spline through the points. It
// adds extra samples at each end, over which it speeds up and slows down evenly.
func smooth(points []pointing.Shift, rate, spacing float64, extra int) (route, error) {
	if spacing == 0 {
		spacing = rate / 2
	}
	if err := checkSize(points, rate, spacing); err != nil {
		return route{}, err
	}
	last := len(points) - 1
	tangent := func(i int) pointing.Shift {
		before, after := max(i-1, 0), min(i+1, last)
		return points[after].Sub(points[before]).Scale(1 / float64(after-before))
	}
	interval := min(spacing/rate, dwellSeconds)
	count := float64(extra)
	// ramp returns the shift that is covered in a number of samples, starting from rest.
	ramp := func(along pointing.Shift, samples float64) pointing.Shift {
		if along.Length() == 0 || samples == 0 {
			return pointing.Shift{}
		}
		return along.Scale(rate * interval * samples * samples / (2 * count) / along.Length())
	}

	start := points[0].Sub(ramp(tangent(0), count))
	r := route{samples: []sample{{0, start}}, runUp: count * interval}
	for i := range extra {
		r.add(start.Add(ramp(tangent(0), float64(i+1))), interval)
	}
	for i := range last {
		for segment, count := 1.0, segmentCount(points[i], points[i+1], spacing); segment <= count; segment++ {
			u := segment / count
			bend := tangent(i).Scale(u * (1 - u) * (1 - u)).Sub(tangent(i + 1).Scale(u * u * (1 - u)))
			r.travel(points[i].Add(points[i+1].Sub(points[i]).Scale(u*u*(3-2*u))).Add(bend), rate)
		}
	}
	end := points[last].Add(ramp(tangent(last), count))
	for i := range extra {
		r.add(end.Sub(ramp(tangent(last), float64(extra-1-i))), interval)
	}
	return r, nil
}
