package sexagesimal

import "testing"

func TestAValueIsRoundedOnceAndThenSplit(t *testing.T) {
	degrees := Format{Marks: []string{"° ", "′ ", "″"}, Plus: "+", Minus: "−", Digits: 2, Decimals: 1}
	hours := Format{Marks: []string{"h", "m", "s"}, Decimals: 3, Hours: true}
	for want, got := range map[string]string{
		"−00° 30′ 00.0″":  degrees.Text(-0.5),
		"+00° 00′ 00.0″":  degrees.Text(-0.01 / 3600),
		"+06° 00′ 00.0″":  degrees.Text(6 - 0.04/3600),
		"+100° 10′ 01.0″": degrees.Text(100 + 601.0/3600),
		"0h00m00.000s":    hours.Text(24 - 0.0004/3600),
		"5h01m00.010s":    hours.Text(5 + 60.01/3600),
		"12°45′":          Format{Marks: []string{"°", "′"}}.Text(12.75),
		"1e+06":           hours.Text(1e6),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
