package plot

import (
	"math"
	"time"

	"mccs/ui/internal/widget/format"
)

// axis is a range of values, with a tick at each multiple of a round step.
type axis struct{ low, high, step float64 }

// fitAxis returns an axis that covers a range in about the given number of divisions.
func fitAxis(low, high float64, divisions int) axis {
	const maxMagnitude = 1e300 // the width of the range must not overflow
	if low > high {
		low, high = 0, 1
	}
	low, high = max(-maxMagnitude, min(maxMagnitude, low)), max(-maxMagnitude, min(maxMagnitude, high))
	size := max(math.Abs(low), math.Abs(high))
	if high-low <= size*1e-11 || size < 1/maxMagnitude { // too narrow to divide
		margin := max(size/100, 0.01)
		low, high = low-margin, high+margin
	}
	rough := (high - low) / float64(max(divisions, 2))
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{1, 2, 5, 10} {
		if step*factor >= rough {
			step *= factor
			break
		}
	}
	return axis{math.Floor(low/step) * step, math.Ceil(high/step) * step, step}
}

// fixedAxis returns an axis with exactly the given ends, unless they are too close to divide.
func fixedAxis(low, high float64, divisions int) axis {
	a := fitAxis(low, high, max(divisions, 3))
	if a.step <= high-low {
		a.low, a.high = max(low, a.low), min(high, a.high)
	}
	return a
}

func (a axis) ticks() (values []float64) {
	const slack = 0.01 // of a step, for rounding
	first, last := math.Ceil(a.low/a.step-slack), math.Floor(a.high/a.step+slack)
	for n := range int(last-first) + 1 {
		values = append(values, (first+float64(n))*a.step)
	}
	return values
}

// fraction returns how far down the axis a value lies, from 0 at the top to 1.
func (a axis) fraction(value float64) float64 { return (a.high - value) / (a.high - a.low) }

// label formats a value with as many decimals as the axis's ticks need, plus
// extraDecimals.
func (a axis) label(value float64, extraDecimals int) string {
	decimals := max(0, extraDecimals-int(math.Floor(math.Log10(a.step)+1e-9)))
	if decimals > 10 || math.Abs(value) >= 1e11 {
		return format.Brief(value)
	}
	return format.Fixed(decimals, "")(value)
}

var timeSteps = []time.Duration{
	time.Second, 2 * time.Second, 5 * time.Second, 10 * time.Second, 15 * time.Second, 30 * time.Second,
	time.Minute, 2 * time.Minute, 5 * time.Minute, 10 * time.Minute, 15 * time.Minute, 30 * time.Minute,
	time.Hour, 2 * time.Hour, 3 * time.Hour, 6 * time.Hour, 12 * time.Hour,
}

// timeTicks returns at most maxTicks round times between from and to.
func timeTicks(from, to time.Time, maxTicks int) (ticks []time.Time) {
	var step time.Duration
	for _, step = range timeSteps {
		if to.Sub(from) < step*time.Duration(maxTicks) {
			break
		}
	}
	for at := from.Truncate(step).Add(step); !at.After(to); at = at.Add(step) {
		ticks = append(ticks, at)
	}
	return ticks
}
