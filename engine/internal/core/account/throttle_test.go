package account

import (
	"testing"
	"time"
)

func TestGuessesTakeTurnsAndEachWaitsLonger(t *testing.T) {
	var throttle Throttle
	now := time.Unix(1e9, 0)
	// All at one instant, as from many connections: 0.25, +0.5, +1, +2, +4, +8, +8 s.
	for i, want := range []float64{0.25, 0.75, 1.75, 3.75, 7.75, 15.75, 23.75} {
		if wait, failures := throttle.Attempt("host ann", false, now); wait.Seconds() != want || failures != i+1 {
			t.Fatalf("guess %d waits %v", failures, wait)
		}
	}
	if wait, _ := throttle.Attempt("host bob", true, now); wait != 0 {
		t.Errorf("another user waits %v", wait)
	}
	for range 2 {
		if wait, _ := throttle.Attempt("host ann", true, now); wait.Seconds() != 23.75 {
			t.Errorf("a right guess among wrong ones shows itself by waiting %v", wait)
		}
	}
	if wait, _ := throttle.Attempt("host ann", false, now.Add(time.Hour)); wait != firstDelay {
		t.Errorf("an hour later a guess waits %v", wait)
	}
}
