package app

import (
	"slices"
	"time"

	"mccs/engine/scl"
)

// maxAlerts is how many recent messages are kept.
const maxAlerts = 5000

// maxUnread is how many kinds of unread warning are counted.
const maxUnread = 99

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

// UnreadWarnings returns the newest of each kind of alert that has come since
// MarkAlertsRead, and is audible or at least a warning. Alarms are left out.
func (w *Workstation) UnreadWarnings() []Alert {
	w.alarms.mu.Lock()
	defer w.alarms.mu.Unlock()
	return slices.Clone(w.alarms.unread)
}

// MarkAlertsRead says that the operator has the alerts in view.
func (w *Workstation) MarkAlertsRead() {
	w.alarms.mu.Lock()
	defer w.alarms.mu.Unlock()
	w.alarms.unread = nil
}

func (t *alarmTable) noteUnread(alert Alert) {
	isAlarm := len(alert.Roles) > 0
	if !isAlarm && (alert.Status != "" || alert.Severity < scl.SeverityWarning && alert.Sound == "") {
		return
	}
	// Some alarms also come as an alert, just before. The alarm stands for both.
	t.unread = slices.DeleteFunc(t.unread, func(old Alert) bool { return old.Source == alert.Source && old.ID == alert.ID })
	if !isAlarm && len(t.unread) < maxUnread {
		t.unread = append(t.unread, alert)
	}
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
	isLater := func(alert Alert) bool { return alert.Time.After(now) }
	t.alerts = slices.DeleteFunc(t.alerts, isLater)
	t.unread = slices.DeleteFunc(t.unread, isLater)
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
		t.noteUnread(Alert{alert, arg.Key})
		t.revision++
		if !t.joining && !t.paused { // an alert from the past is listed, but not sounded
			t.annunciator.Alert(alert)
		}
		t.changed()
	}
}
