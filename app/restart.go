package app

import (
	"context"
	"fmt"
	"log"
	"time"

	"mccs/engine/scl"
)

// engineRun tells one run of a remote engine from another.
type engineRun struct {
	// clock is the mission time when the workstation connected.
	clock time.Time
	// start is the engine's account of how it began its flight, with the time of that. An
	// engine with no simulator gives none, but then its clock is the wall clock.
	start Value
}

func fetchRun(ctx context.Context, client *scl.Client) (engineRun, error) {
	response, err := client.Do(ctx, "get attr=mcstime list=["+clockItem+" sim.start.notice]")
	if err != nil {
		return engineRun{}, err
	}
	if len(response.Args) != 2 {
		return engineRun{}, fmt.Errorf("the engine's reply about its start has %d values, not 2", len(response.Args))
	}
	clock, err := parseTimeValue(response.Args[0].Value)
	return engineRun{clock, parseValue(response.Args[1].Value)}, err
}

// announceRestart tells the user if the engine that answers after a break in the link is
// not the run that answered before it. Call it before the new connection reports the clock.
func (w *Workstation) announceRestart(before, after engineRun) {
	lost, _ := w.MissionTime()
	if lost.IsZero() {
		lost = before.clock
	}
	sameStart := after.start.Text == before.start.Text && after.start.Time.Equal(before.start.Time)
	if sameStart && !after.clock.Before(lost) {
		return
	}
	event := "the engine was restarted"
	if sameStart { // a director may have set the clock back
		event = "the engine was restarted, or its clock was set back"
	}
	notice := fmt.Sprintf("%s. The clock went from %s to %s UTC", event, lost.Format(time.DateTime), after.clock.Format(time.DateTime))
	if after.start.Known {
		notice += ". " + after.start.Text
	}
	log.Print(notice)
	w.changeStatus(func(s *Status) { s.Notice, s.Restarted = notice, time.Now() })
}
