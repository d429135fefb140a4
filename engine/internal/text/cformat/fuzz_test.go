package cformat

import (
	"math"
	"strings"
	"testing"
)

func FuzzAFormatGivesOneShortLine(f *testing.F) {
	for _, text := range []string{"%f", "%+064.64lf", "%#x", "%.3ymdz", "%.64sgh", "%-9sgd", "%d.%09d", "%c", "100%% %.2s"} {
		for _, number := range []float64{0, 10, 34, -59.99999999, math.MaxFloat64, math.NaN(), math.Inf(-1)} {
			f.Add(text, number)
		}
	}
	f.Fuzz(func(t *testing.T, text string, number float64) {
		format, err := Compile(text)
		if err != nil {
			return
		}
		const maxOutput = 2*MaxLength + MaxWidth + 2*(310+MaxWidth+10) // the largest FLOAT8 has 309 digits
		out := string(format.AppendNumbers(nil, number)) + format.Text("text")
		if len(out) > maxOutput || strings.ContainsFunc(out, func(r rune) bool { return r < ' ' }) {
			t.Errorf("%q of %g gives %q", text, number, out)
		}
	})
}
