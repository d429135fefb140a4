package alarms

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
)

const (
	confirmHelp = "Confirm this alarm, which silences it at every workstation."
	shelveHelp  = "Keep this alarm quiet for a time, at every workstation. It still needs confirming."
	// refusalTime is how long a refusal stays in place of an alarm's own words.
	refusalTime = 15 * time.Second
)

var (
	shelveDurations  = []time.Duration{time.Minute, 10 * time.Minute, 30 * time.Minute, time.Hour}
	disableDurations = []time.Duration{10 * time.Minute, time.Hour, 10 * time.Hour}
)

// actions sends the commands of one part of the screen, and knows what became of the last.
type actions struct {
	scope *panel.Scope
	last  *app.Command
	// subject is the alarm that the last command was about.
	subject   scl.Alarm
	refusedAt time.Time
}

func (a *actions) send(subject scl.Alarm, line, note string) {
	note = strings.TrimSpace(note)
	if note != "" {
		line += " note=" + scl.Quote(note)
	}
	a.follow(a.scope.App.Send(line), subject)
}

func (a *actions) follow(command *app.Command, subject scl.Alarm) {
	a.last, a.subject, a.refusedAt = command, subject, time.Time{}
}

func (a *actions) confirmAll(alarms []scl.Alarm) {
	a.follow(a.scope.App.Confirm(alarms...), scl.Alarm{})
}

func (a *actions) confirm(alarm scl.Alarm, note string) {
	a.send(alarm, fmt.Sprintf("alarms.confirm_instance instance=%d", alarm.Instance), note)
}

// shelve asks below a button how long to shelve an alarm for. It takes a shelved alarm off the shelf.
func (a *actions) shelve(button fyne.CanvasObject, alarm scl.Alarm, note string) {
	send := func(length time.Duration) {
		a.send(alarm, fmt.Sprintf("alarms.shelve instance=%d duration=%g", alarm.Instance, length.Seconds()), note)
	}
	if !alarm.ShelvedUntil.IsZero() {
		send(0)
		return
	}
	a.scope.Menu(button, durationChoices(shelveDurations, send)...)
}

// disable asks below a button how long to disable a message for, in the items that carry it.
func (a *actions) disable(button fyne.CanvasObject, items []string, id, note string) {
	line := fmt.Sprintf("alarms.disable_message list=[%s] id=%s", strings.Join(items, " "), panel.Word(id))
	choices := durationChoices(disableDurations, func(length time.Duration) {
		a.send(scl.Alarm{}, fmt.Sprintf("%s duration=%g", line, length.Seconds()), note)
	})
	forever := fyne.NewMenuItem("Until it is enabled", func() { a.send(scl.Alarm{}, line, note) })
	a.scope.Menu(button, append(choices, forever)...)
}

func durationChoices(lengths []time.Duration, chosen func(time.Duration)) (choices []*fyne.MenuItem) {
	for _, length := range lengths {
		choices = append(choices, fyne.NewMenuItem("For "+format.Span(length), func() { chosen(length) }))
	}
	return choices
}

// failure says for a while why the last command did not succeed. Otherwise it returns "".
func (a *actions) failure() string {
	if a.last == nil || !panel.Failed(a.last.Result()) {
		return ""
	}
	if a.refusedAt.IsZero() {
		a.refusedAt = time.Now()
	}
	if time.Since(a.refusedAt) > refusalTime {
		return ""
	}
	return format.Sentence(a.last.Result().Message)
}

func sameMessage(a, b scl.Alarm) bool { return a.Source == b.Source && a.ID == b.ID }

func shelveLabel(shelved bool) string {
	if shelved {
		return "Unshelve"
	}
	return "Shelve"
}

// refusal returns why this role cannot confirm or shelve an alarm now, or "".
func refusal(w *app.Workstation, alarm scl.Alarm) string {
	if status := w.Status(); status.Link == app.Connected && !slices.Contains(alarm.Roles, status.Role) {
		return fmt.Sprintf("The role %s may not confirm this alarm; %s may.", status.Role, strings.Join(alarm.Roles, ", "))
	}
	return w.Refusal("alarms.confirm_instance")
}
