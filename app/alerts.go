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
	w.alarms.mu.Lock()
	defer w.alarms.mu.Unlock()
	return w.alarms.alerts.newestFirst()
}

// AlertsHeard returns a count that increases with every message, and with every
// other change to the list that Alerts returns.
func (w *Workstation) AlertsHeard() int {
	w.alarms.mu.Lock()
	defer w.alarms.mu.Unlock()
	return w.alarms.revision
}

func (t *alarmTable) setJoining(joining bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.joining = joining
}

// forgetAfter drops the messages that are later than now. A seek in a replay can
// move the clock back to before them.
func (t *alarmTable) forgetAfter(now time.Time) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.alerts = slices.DeleteFunc(t.alerts, func(alert Alert) bool { return alert.Time.After(now) })
	t.revision++
}

func (t *alarmTable) receiveAlerts(response scl.Response) {
	if isOnlyMessage(response) {
		return
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, arg := range response.Args {
		if parseValue(arg.Value).Text == "" { // the item has carried no alert yet
			continue
		}
		alert, err := scl.ParseAlert(arg.Value.Text)
		if err != nil {
			t.badReply("the alert in "+arg.Key, err)
			continue
		}
		// A new session, or a replay, may be sent an alert that is already listed.
		isSame := func(old Alert) bool { return old.Time.Equal(alert.Time) && old.String() == alert.String() }
		if (t.joining || t.isReplay) && slices.ContainsFunc(t.alerts, isSame) {
			continue
		}
		t.alerts.add(Alert{alert, arg.Key}, maxAlerts)
		t.revision++
		if !t.joining && !t.paused { // an alert from the past is listed, but not sounded
			t.annunciator.Alert(alert)
		}
		t.changed()
	}
}
