package drill

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/procedure"
	"mccs/engine/scl"
)

// maxListed is how many debriefs drill.debriefs lists.
const maxListed = 100

// awaitClosing waits for a drill that is over to be saved, so that its crew find their debrief.
// A session of the drill itself must not call it, because the closing waits for that session.
func (h *host) awaitClosing() {
	e := h.current.Load()
	if e == nil {
		return
	}
	select {
	case <-e.over:
		<-e.closed
	default:
	}
}

// readDebrief returns a debrief, unless it would give away the faults of the running drill.
func (h *host) readDebrief(number int) (scl.Debrief, error) {
	debrief, err := h.records.read(number)
	if errors.Is(err, fs.ErrNotExist) {
		return debrief, command.Invalid("there is no debrief %d; drill.debriefs lists them", number)
	}
	if e := h.current.Load(); e != nil && e.name == debrief.Drill {
		return scl.Debrief{}, fmt.Errorf("the drill %s is running, so its earlier debriefs are closed until it ends", e.name)
	}
	return debrief, err
}

func (h *host) listDebriefs(call *command.Call) error {
	list := scl.Value{Kind: scl.List}
	for _, number := range h.records.numbers() {
		debrief, err := h.records.read(number)
		if errors.Is(err, fs.ErrNotExist) { // it is running, or the engine was killed during it
			continue
		}
		entry := command.Word("%d", number)
		entry.Attrs = scl.Args{
			procedure.Attribute("name", debrief.Drill), procedure.Attribute("title", debrief.Title),
			procedure.Attribute("date", debrief.Date.Format(time.RFC3339)), procedure.Attribute("crew", strings.Join(debrief.Crew, ", ")),
		}
		if err != nil {
			entry.Attrs = scl.Args{procedure.Attribute("problem", err.Error())}
		}
		list.Items = append(list.Items, entry)
		if len(list.Items) == maxListed {
			break
		}
	}
	call.Reply("debriefs", list)
	return nil
}

func (h *host) showDebrief(call *command.Call) error {
	number := h.records.newestDebrief()
	if call.Has("number") {
		number = call.Int("number")
	}
	if number == 0 {
		return errors.New("no drill has been played to its end yet")
	}
	debrief, err := h.readDebrief(number)
	if err != nil {
		return err
	}
	replyDebrief(call, debrief)
	text, err := json.Marshal(debrief)
	call.Reply("json", command.Text(string(text)))
	return err
}

// replyDebrief adds a debrief's figures to a reply.
func replyDebrief(call *command.Call, d scl.Debrief) {
	faults := scl.Value{Kind: scl.List}
	for _, f := range d.Faults {
		confirm := secondsBetween(f.Began, f.Confirmed)
		if f.Alarmed.IsZero() {
			confirm = command.Word("no_alarm")
		}
		fault := command.Text(f.Name)
		fault.Attrs = scl.Args{
			{Key: "at", Value: secondsBetween(d.Began, f.Began)}, {Key: "notice", Value: secondsBetween(f.Began, f.Noticed)},
			{Key: "confirm", Value: confirm}, {Key: "recover", Value: secondsBetween(f.Began, f.Recovered)},
		}
		faults.Items = append(faults.Items, fault)
	}
	met := 0
	for _, goal := range d.Goals {
		if !goal.Met.IsZero() {
			met++
		}
	}
	call.Reply("debrief", command.Word("%d", d.Number))
	call.Reply("name", command.Text(d.Drill))
	call.Reply("faults", faults)
	call.Reply("faults_to_come", command.Word("%d", d.FaultsToCome))
	call.Reply("science_lost", command.Float(d.ScienceLostSeconds, 0))
	call.Reply("goals_met", command.Word("%d", met))
	call.Reply("goals", command.Word("%d", len(d.Goals)))
	call.Reply("steps_missed", command.Word("%d", len(d.MissedSteps)))
}

func secondsBetween(from, to time.Time) scl.Value {
	if to.IsZero() {
		return command.Word("never")
	}
	return command.Float(to.Sub(from).Seconds(), 0)
}
