package cformat

import (
	"math"
	"strings"
	"testing"
)

func TestNumbersPrintAsCAndTheICDSay(t *testing.T) {
	for _, c := range []struct {
		format string
		value  float64
		want   string
	}{
		// From glibc's snprintf.
		{"%lf", -118.0754739, "-118.075474"},
		{"%7.5f", 2.5, "2.50000"},
		{"%+09.2f", 3.14159, "+00003.14"},
		{"%+09.2f", -3.14159, "-00003.14"},
		{"%-8.1f|", 2.25, "2.2     |"},
		{"% .0f", 2.5, " 2"},
		{"%e", 12345.678, "1.234568e+04"},
		{"%.2E", -0.00012, "-1.20E-04"},
		{"%g", 1e-05, "1e-05"},
		{"%g", 100000.0, "100000"},
		{"%g", 1000000.0, "1e+06"},
		{"%g", 1.5, "1.5"},
		{"%.10g", 0.1, "0.1"},
		{"%d", -500, "-500"},
		{"%5.3i", -7, " -007"},
		{"%05d", -42, "-0042"},
		{"%ld", 4294967295, "4294967295"},
		{"0x%2.2X", 11, "0x0B"},
		{"%#x", 255, "0xff"},
		{"%#o", 8, "010"},
		{"%u", -1, "4294967295"},
		{"%c", 70, "F"},
		{"%d%%", 5, "5%"},
		// From the ICD.
		{"%.3ymdz", 1311821933.28, "2011-07-28T02:58:53.280Z"},
		{"%sg", 12 + 794.5/3600, "12:13:14.5"},
		{"%sgd", -(12 + 794.0/3600), "-12d13m14s"},
		{"%sgh", 12 + 794.5/3600, "12h13m14.5s"},
		{"%lf", math.NaN(), "NaN"},
		// Carries.
		{"%.3ymdz", 1311821939.9999, "2011-07-28T02:59:00.000Z"},
		{"%.1sg", 23.9999999, "0:00:00.0"},
	} {
		f, err := Compile(c.format)
		if err != nil {
			t.Fatal(err)
		}
		if got := string(f.AppendNumbers([]byte("x="), c.value)); got != "x="+c.want {
			t.Errorf("%s of %v: got %q, want %q", c.format, c.value, got, c.want)
		}
	}
}

func TestFormatsThatCouldHarmAreRefused(t *testing.T) {
	for _, text := range []string{"", "plain", "%", "%n", "%*d", "%65f", "%.999999999999999999999f", "%d%d%d", "%d\n5 :", `%d"`, strings.Repeat("x", 80) + "%d"} {
		if _, err := Compile(text); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
}
