package sim

import (
	"math"
	"time"
)

// approach moves a value towards a goal by at most step.
func approach(value, goal, step float64) float64 { return value + clampAbs(goal-value, step) }

// clampAbs clamps a value to ±limit.
func clampAbs(value, limit float64) float64 { return min(max(value, -limit), limit) }

// relax moves a value towards a goal as a first-order lag does.
func relax(value, goal float64, elapsed, timeConstant time.Duration) float64 {
	return goal + (value-goal)*math.Exp(-float64(elapsed)/float64(timeConstant))
}

// unitClamp clamps a share to the range from 0 to 1.
func unitClamp(share float64) float64 { return min(max(share, 0), 1) }
