package app

import (
	"slices"
	"time"

	"mccs/engine/scl"
)

// maxAlerts is how many recent messages are kept.
const maxAlerts = 5000

// Alert is an alert or alarm message, and the item that carried it.
type Alert struct {
	scl.Alert
	Item string
}

// Alerts returns the latest alert and alarm messages, newest first.
func (w *Workstation) Alerts() []Alert {
	w.board.mu.Lock()
	defer w.board.mu.Unlock()
	return w.board.alerts.newestFirst()
}

// AlertsHeard counts every message so far, and so tells when Alerts has changed.
func (w *Workstation) AlertsHeard() int {
	w.board.mu.Lock()
	defer w.board.mu.Unlock()
	return w.board.heard
}

func (b *alarmBoard) setJoining(joining bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.joining = joining
}

// forgetAfter drops the messages that a seek has put in the future.
func (b *alarmBoard) forgetAfter(now time.Time) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.alerts = slices.DeleteFunc(b.alerts, func(alert Alert) bool { return alert.Time.After(now) })
	b.heard++
}

func (b *alarmBoard) receiveAlerts(response scl.Response) {
	if response.Message() != "" {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, arg := range response.Args {
		if parseValue(arg.Value).Text == "" { // the item has carried no alert yet
			continue
		}
		alert, err := scl.ParseAlert(arg.Value.Text)
		if err != nil {
			b.badReply("the alert in "+arg.Key, err)
			continue
		}
		known := func(old Alert) bool { return old.Time.Equal(alert.Time) && old.String() == alert.String() }
		if (b.joining || b.recorded) && slices.ContainsFunc(b.alerts, known) {
			continue
		}
		b.alerts.add(Alert{alert, arg.Key}, maxAlerts)
		b.heard++
		if !b.joining && !b.held { // old news is listed, but not sounded
			b.annunciator.Alert(alert)
		}
		b.changed()
	}
}
