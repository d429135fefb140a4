package planning

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"mccs/ui/internal/widget/format"
)

const dot = "  ·  "

var degrees = format.Fixed(0, "°")

func clockText(at time.Time) string { return at.UTC().Format("15:04") }

func intervalText(from, to time.Time) string { return clockText(from) + "–" + clockText(to) }

// durationText writes a span of time in seconds, minutes or hours, whichever suits it.
func durationText(seconds float64) string {
	switch minutes := math.Round(seconds / 60); {
	case seconds < 90:
		return fmt.Sprintf("%.0f s", seconds)
	case minutes < 180:
		return fmt.Sprintf("%.0f min", minutes)
	default:
		return fmt.Sprintf("%.1f h", minutes/60)
	}
}

func shiftText(seconds float64) string { return format.Signed(0, " min")(seconds / 60) }

func degreeRange(pair [2]float64) string { return degrees(pair[0]) + " to " + degrees(pair[1]) }

// counted writes "1 leg" or "2 legs".
func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.Itoa(count) + " " + noun
}

func joined[T any](items []T, separator string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = fmt.Sprint(item)
	}
	return strings.Join(texts, separator)
}
