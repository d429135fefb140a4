package scl_test

import (
	"math"
	"regexp"
	"testing"

	"pgregory.net/rapid"

	"mccs/engine/scl"
)

func TestNumbersInEveryNotation(t *testing.T) {
	for text, want := range map[string]float64{
		"1234": 1234, "1.234e-10": 1.234e-10, "0x1F": 31, "-0": 0, "12:30:36": 12.51, "12h30m36s": 12.51,
		"-0d30m": -0.5, "–12d30m": -12.5, "+5D": 5, "4h04m04s": 4 + 244.0/3600, "-0:00:36": -0.01,
	} {
		if got, _, err := scl.ParseNumber(text); err != nil || math.Abs(got-want) > 1e-12 {
			t.Errorf("%s: got %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "nan", "inf", "1e999", "12h60m", "1d2m60s", "1h2s", "--1d", "1.2.3d", "1:2:3:4", "twelve", "1_0", ".h"} {
		if got, _, err := scl.ParseNumber(text); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func TestSexagesimalRoundsOnceAndKeepsTheSign(t *testing.T) {
	for _, c := range []struct {
		value    float64
		notation scl.Notation
		decimals int
		want     string
	}{
		{-0.5, scl.DMS, 0, "-0d30m00s"},
		{4 + 244.0/3600, scl.HMS, 0, "4h04m04s"},
		{10 - 1e-8, scl.DMS, 3, "10d00m00.000s"},
		{24 - 1e-8, scl.HMS, 3, "0h00m00.000s"},
		{-1e-9, scl.DMS, 1, "0d00m00.0s"},
		{12 + 794.5/3600, scl.Colons, 1, "12:13:14.5"},
	} {
		if got := string(scl.AppendSexagesimal(nil, c.value, c.notation, c.decimals)); got != c.want {
			t.Errorf("%v: got %s, want %s", c.value, got, c.want)
		}
	}
}

func TestSexagesimalReadsBackWithinItsLastDigit(t *testing.T) {
	shape := regexp.MustCompile(`^-?\d+d[0-5]\dm[0-5]\d(\.\d+)?s$`)
	rapid.Check(t, func(t *rapid.T) {
		// Values just off a whole second are where carries go wrong.
		value := float64(rapid.IntRange(-360*3600, 360*3600).Draw(t, "seconds"))/3600 + rapid.Float64Range(-2e-4, 2e-4).Draw(t, "off")
		decimals := rapid.IntRange(0, 5).Draw(t, "decimals")
		text := scl.AppendSexagesimal(nil, value, scl.DMS, decimals)
		again, _, err := scl.ParseNumber(string(text))
		if err != nil || !shape.Match(text) || math.Abs(again-value)*3600 > 0.501*math.Pow10(-decimals) {
			t.Fatalf("%v gave %s, which reads as %v, %v", value, text, again, err)
		}
	})
}
