package app

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"sync"
	"time"

	"mccs/engine/annunciator"
	"mccs/engine/scl"
)

// Alarms is the engine's list of active alarms. Those that need confirmation come
// first. Each part is sorted by [Graver]. Every alarm has a Title: where an earlier
// release gave none, it is the alarm's text.
type Alarms struct {
	// All is shared, and must not be changed.
	All []scl.Alarm
	// Unconfirmed is how many alarms at the start of All need confirmation. These
	// alarms sound, and no others do.
	Unconfirmed int
}

// Graver orders alarms for sorting, the gravest first: by severity, then those whose
// cause lasts, then by priority, and then the oldest.
func Graver(a, b scl.Alarm) int {
	return cmp.Or(
		int(b.Severity-a.Severity),
		falseFirst(a.Cleared, b.Cleared),
		b.Priority-a.Priority,
		a.First.Compare(b.First),
		cmp.Compare(a.Instance, b.Instance),
	)
}

func falseFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

// Alarms returns the active alarms as the engine last reported them.
func (w *Workstation) Alarms() Alarms { return w.alarms.active() }

// LiveAlarms returns the live engine's alarms during a replay or the demo. They
// go on sounding.
func (w *Workstation) LiveAlarms() Alarms { return w.liveAlarms.active() }

func (t *alarmTable) active() Alarms {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.alarms
}

// Confirm confirms the instances of alarms that the operator saw, and never
// later ones.
func (w *Workstation) Confirm(alarms ...scl.Alarm) *Command {
	instances := make([]uint32, len(alarms))
	for i, alarm := range alarms {
		instances[i] = alarm.Instance
	}
	if len(instances) == 1 {
		return w.Send(fmt.Sprint("alarms.confirm_instance instance=", instances[0]))
	}
	return w.Send(fmt.Sprint("alarms.confirm_instance instance=", instances))
}

// Shelve silences an alarm for a length of mission time, at every workstation.
// A length of zero ends the shelving.
func (w *Workstation) Shelve(alarm scl.Alarm, length time.Duration) *Command {
	return w.Send(fmt.Sprintf("alarms.shelve instance=%d duration=%g", alarm.Instance, length.Seconds()))
}

// alarmTable holds one engine's active alarms and recent alerts, and sounds them.
type alarmTable struct {
	annunciator *annunciator.Annunciator
	changed     func()
	badReply    func(subject string, err error)

	mu     sync.Mutex
	alarms Alarms
	alerts recent[Alert]
	// unread holds the newest of each kind of warning that no list has shown yet.
	unread []Alert
	// revision increases whenever alerts changes.
	revision int
	// joining is set while the engine sends a new session the alerts from before it began.
	joining bool
	// isReplay says that the engine is a replay, and paused that the replay is not playing.
	isReplay, paused bool
}

// begin prepares the table for a new connection. A replay counts as paused until
// it reports that it is playing.
func (t *alarmTable) begin(isReplay bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.isReplay, t.paused = isReplay, isReplay
}

// setPaused silences a replay while it is paused, because nobody can confirm its alarms.
func (t *alarmTable) setPaused(paused bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if paused != t.paused {
		t.paused = paused
		t.updateSound()
	}
}

func (t *alarmTable) updateSound() {
	if t.paused {
		t.annunciator.SetAlarms(nil)
	} else {
		t.annunciator.SetAlarms(t.alarms.All)
	}
}

// reset removes and silences the alarms, and replaces the list of alerts. It
// returns the previous list.
func (t *alarmTable) reset(alerts recent[Alert]) (previous recent[Alert]) {
	t.mu.Lock()
	defer t.mu.Unlock()
	previous = t.alerts
	t.alerts = alerts
	t.alarms = Alarms{}
	t.unread = nil
	t.revision++
	t.updateSound()
	return previous
}

// follow subscribes to alarms and alerts for the life of a client, and returns
// once the table holds the alarms that are already active. It calls lost if a
// subscription ends, or if a list of alarms cannot be decoded.
func (t *alarmTable) follow(ctx context.Context, client *scl.Client, lost func(error)) error {
	t.setJoining(true)
	defer t.setJoining(false) // the engine sends the earlier alerts before it answers the get
	var receiving sync.Mutex  // guards updated, and lets one list be received at a time
	updated := false
	handlers := map[string]func(scl.Response){
		"subscribe list=all_alerts trigger=all": t.receiveAlerts,
		"subscribe list=alarms.active": func(response scl.Response) {
			receiving.Lock()
			defer receiving.Unlock()
			if response.Type != scl.Intermediate {
				return
			}
			updated = true
			if err := t.receiveAlarms(response); err != nil {
				lost(err)
			}
		},
	}
	for command, each := range handlers {
		call, err := client.Start(command, each)
		if err != nil {
			return err
		}
		go func() { // a console that receives no alarms must not appear to be connected
			_, err := call.Wait(context.Background())
			lost(cmp.Or(err, fmt.Errorf("%q ended", command)))
		}()
	}
	response, err := client.Do(ctx, "get list=alarms.active")
	receiving.Lock()
	defer receiving.Unlock()
	if err != nil || updated { // the subscription's list may be newer than this reply
		return err
	}
	return t.receiveAlarms(response)
}

func (t *alarmTable) receiveAlarms(response scl.Response) error {
	var alarms Alarms
	if len(response.Args) != 1 {
		return fmt.Errorf("alarms.active is not one value: %.80s", response.Text)
	}
	if value := parseValue(response.Args[0].Value); value.Known {
		if err := json.Unmarshal([]byte(value.Text), &alarms.All); err != nil {
			return fmt.Errorf("alarms.active cannot be read: %w", err)
		}
	}
	slices.SortFunc(alarms.All, func(a, b scl.Alarm) int {
		return cmp.Or(falseFirst(!annunciator.Calls(a), !annunciator.Calls(b)), Graver(a, b))
	})
	for i, alarm := range alarms.All {
		alarms.All[i].Title = cmp.Or(alarm.Title, alarm.Text)
		if annunciator.Calls(alarm) {
			alarms.Unconfirmed++
		}
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.alarms = alarms
	t.updateSound()
	t.changed()
	return nil
}
