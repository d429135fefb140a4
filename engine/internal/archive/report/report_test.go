package report

import "testing"

func TestARightAscensionRoundsOnceAndWraps(t *testing.T) {
	for hours, want := range map[float64]string{5.5: "05h 30m 00.0s", 0.999999: "01h 00m 00.0s", 23.999999: "00h 00m 00.0s", 23.99997: "23h 59m 59.9s"} {
		if got := rightAscension.Text(hours); got != want {
			t.Errorf("%v hours is shown as %s", hours, got)
		}
	}
}
