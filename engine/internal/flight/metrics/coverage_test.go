package metrics

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestCoverageIsTheHighestDutyOfEachSecond(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var c coverage
		var best [40]float64
		for range rapid.IntRange(1, 12).Draw(t, "count") {
			start := rapid.IntRange(0, len(best)-1).Draw(t, "start")
			end := rapid.IntRange(start+1, len(best)).Draw(t, "end")
			duty := float64(rapid.IntRange(1, 4).Draw(t, "quarters")) / 4
			c.add(span{float64(start), float64(end), duty})
			for second := start; second < end; second++ {
				best[second] = max(best[second], duty)
			}
		}
		want := 0.0
		for _, duty := range best {
			want += duty
		}
		if math.Abs(c.Seconds-want) > 1e-9 {
			t.Fatalf("%g seconds in %v, want %g", c.Seconds, c.Spans, want)
		}
	})
}
