package engine

import (
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/storage/store"
)

const (
	// A flight is saved after each savePeriod of mission time. However fast the clock
	// runs, minSaveGap of wall-clock time passes between two such saves, and however slowly
	// it runs, no more than savePeriod.
	savePeriod = time.Second
	minSaveGap = 100 * time.Millisecond
)

// flightSaver keeps the simulated flight in the store. It runs on the loop, and only
// queues its records.
type flightSaver struct {
	loop        *mission.Loop
	store       *store.Store
	observatory *observatory
	executor    *executor.Executor

	// last is the record that was queued at the wall-clock time savedAt.
	last    savedFlight
	savedAt time.Time
	// plan is the plan that has been queued.
	plan *flightplan.Plan
}

func newFlightSaver(router *command.Router, o *observatory, flight *executor.Executor) *flightSaver {
	return &flightSaver{loop: router.Loop, store: router.Store, observatory: o, executor: flight}
}

func (s *flightSaver) step(now time.Time) {
	waited := time.Since(s.savedAt)
	moved := now.Sub(s.last.Simulator.Time).Abs()
	if !s.last.Landed && (waited >= savePeriod || waited >= minSaveGap && moved >= savePeriod) {
		s.save()
	}
}

// save queues the flight. A command that calls it is answered once the flight is on disk.
func (s *flightSaver) save() {
	stopped := time.Now()
	if s.loop.Paused() {
		stopped = time.Time{}
	}
	_ = s.queue(stopped) // the store has raised an alert for a failing disk, and the next step tries again
}

func (s *flightSaver) close() error {
	if s.savedAt.IsZero() { // the start failed, so the earlier flight stays as it was saved
		return nil
	}
	return s.queue(time.Now())
}

func (s *flightSaver) queue(stopped time.Time) error {
	o := s.observatory
	s.savedAt = time.Now()
	flight := savedFlight{
		Options: o.choice.options, Stopped: stopped.UTC(), Plan: s.last.Plan,
		Landed: o.devices.Avionics.Flight().Phase == hardware.Landed,
		Speed:  s.loop.Speed(), Paused: s.loop.Paused(), Executor: s.executor.State(), Simulator: o.simulation.State(),
	}
	var batch store.Batch
	if o.plan() != s.plan {
		text := o.plan().XML()
		flight.Plan = digest(text)
		batch.Put(planBucket, flightKey, text)
	}
	batch.Put(flightBucket, flightKey, flight)
	if err := s.store.Save(batch); err != nil {
		return err
	}
	s.last, s.plan = flight, o.plan()
	return nil
}
