package archive

import (
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/device/hardware"
)

// landedGapSeconds is the time between two records of a periodic group after landing.
const landedGapSeconds = 60

// flightState is what the archiver last saw of the flight and its clock.
type flightState struct {
	landed  bool
	at      time.Time
	elapsed time.Duration
}

// followFlight keeps little after landing, and records the jumps of the clock.
func (a *Archiver) followFlight() {
	loop := a.Router.Loop
	a.flight = flightState{at: loop.Now(), elapsed: loop.Elapsed()}
	phase := a.tree.Item("plan.progress.phase")
	loop.Every(0, func(time.Time) {
		a.recordJump()
		landed := phase.Value().Text == hardware.Landed.String()
		if landed == a.flight.landed {
			return
		}
		a.flight.landed = landed
		a.setAllRates()
		if landed {
			a.Alerts.Raise("ars", "ARCHIVE_LANDED")
		} else {
			a.Alerts.Raise("ars", "ARCHIVE_NEW_FLIGHT")
		}
	})
}

// recordJump notes a jump forward, so that a replay does not show that time as flown. A jump
// back begins a new run instead.
func (a *Archiver) recordJump() {
	now, elapsed := a.Router.Loop.Now(), a.Router.Loop.Elapsed()
	from := a.flight.at
	jumped := now.Sub(from) - (elapsed - a.flight.elapsed)
	a.flight.at, a.flight.elapsed = now, elapsed
	if jumped > 0 {
		a.tree.Writer(runs.JumpGroup).Time("from", from).Time("to", from.Add(jumped)).Commit()
	}
}
