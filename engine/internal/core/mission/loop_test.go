package mission

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

var start = time.Date(2022, 1, 20, 5, 0, 0, 0, time.UTC)

func TestATaskKeepsItsRateAndRunsOnceInALongStep(t *testing.T) {
	loop, runs := NewLoop(start, 1), 0
	loop.Every(time.Second/15, func(time.Time) { runs++ })
	loop.Advance(10 * time.Second)
	if runs != 150 {
		t.Errorf("15 Hz for 10 s ran %d times", runs)
	}
	runs = 0
	loop.SetSpeed(1000)
	loop.Advance(100 * time.Second)
	if runs != 5 {
		t.Errorf("five steps of 20 s ran it %d times", runs)
	}
	runs = 0
	loop.Jump(start)
	loop.Advance(0)
	if runs != 1 || !loop.Now().Equal(start) {
		t.Errorf("after a jump back it ran %d times, at %v", runs, loop.Now())
	}
}

func TestTheClockFollowsRealTimeAtItsSpeedUnlessPaused(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		loop := NewLoop(start, 60)
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		go loop.Run(ctx)
		time.Sleep(time.Second + Tick/2) // synctest's fake time, so there is no real wait
		loop.Do(func() { loop.SetPaused(true) })
		time.Sleep(time.Second)
		if got := loop.Now().Sub(start); got != time.Minute {
			t.Errorf("the clock moved %v", got)
		}
	})
}

func TestAPanickingTaskDoesNotStopTheOthers(t *testing.T) {
	loop := NewLoop(start, 1)
	var reported error
	ran := false
	loop.OnPanic = func(err error) { reported = err }
	loop.Every(0, func(time.Time) { panic("broken") })
	loop.Every(0, func(time.Time) { ran = true })
	loop.Advance(0)
	if !ran || reported == nil || reported.Error() != "broken" {
		t.Errorf("ran %v, reported %v", ran, reported)
	}
}

func TestATaskThatPanicsInEveryStepIsReportedOnceAMinute(t *testing.T) {
	loop, reported := NewLoop(start, 1), 0
	loop.OnPanic = func(error) { reported++ }
	loop.Every(0, func(time.Time) { panic("broken") })
	loop.Advance(150 * time.Second)
	if reported != 3 {
		t.Errorf("it was reported %d times", reported)
	}
}

func TestAStepOfTheWallClockCausesNoBurstAndNoHalt(t *testing.T) {
	for _, step := range []time.Duration{time.Hour, -time.Hour, 24 * 365 * time.Hour, -24 * 365 * time.Hour} {
		pace, wall := pacer{last: start}, start.Add(step) // with no monotonic reading to hide the step
		if burst := time.Duration(pace.steps(wall)) * Tick; burst > time.Second/2 {
			t.Errorf("a step of %v ran %v of the flight at once", step, burst)
		}
		for i := range 100 {
			wall = wall.Add(Tick)
			if pace.steps(wall) != 1 {
				t.Fatalf("tick %d after a step of %v did not make one step", i, step)
			}
		}
	}
}

func TestTheFlightGoesOnFromWhereItWasAfterASleep(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		loop := NewLoop(start, 1)
		lidClosed := sync.OnceFunc(func() { time.Sleep(time.Hour) })
		loop.Every(0, func(time.Time) { lidClosed() })
		ctx, stop := context.WithCancel(t.Context())
		defer stop()
		go loop.Run(ctx)
		time.Sleep(time.Hour + 10*time.Second)
		if got := loop.Now().Sub(start); got < 9*time.Second || got > 11*time.Second {
			t.Errorf("in ten waking seconds the clock moved %v", got)
		}
	})
}
