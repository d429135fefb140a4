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

// Alarms is the engine's list of active alarms, most urgent first: those that
// call for confirmation by severity and age, then the rest.
type Alarms struct {
	// All is shared, and must not be changed.
	All []scl.Alarm
	// Unconfirmed is how many at the head of All call for confirmation. They
	// are exactly the ones that sound.
	Unconfirmed int
}

// Alarms returns the active alarms as they were last heard.
func (w *Workstation) Alarms() Alarms { return w.board.active() }

// LiveAlarms returns the live engine's alarms during a replay or the demo. They
// go on sounding.
func (w *Workstation) LiveAlarms() Alarms { return w.liveBoard.active() }

func (b *alarmBoard) active() Alarms {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.alarms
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

// Shelve keeps an alarm quiet for a length of mission time, at every
// workstation. Zero takes it off the shelf.
func (w *Workstation) Shelve(alarm scl.Alarm, length time.Duration) *Command {
	return w.Send(fmt.Sprintf("alarms.shelve instance=%d duration=%g", alarm.Instance, length.Seconds()))
}

type alarmBoard struct {
	annunciator *annunciator.Annunciator
	changed     func()
	badReply    func(subject string, err error)

	mu     sync.Mutex
	alarms Alarms
	alerts recent[Alert]
	heard  int
	// joining is set while a new session is told of the messages that stand.
	joining bool
	// recorded says that the engine is a replay, and held that it stands still.
	recorded, held bool
}

// begin readies the board for a connection.
func (b *alarmBoard) begin(recorded bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.recorded, b.held = recorded, recorded
}

// hold silences a replay that stands still, for nobody can confirm its alarms.
func (b *alarmBoard) hold(held bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if held != b.held {
		b.held = held
		b.sound()
	}
}

func (b *alarmBoard) sound() {
	if b.held {
		b.annunciator.SetAlarms(nil)
	} else {
		b.annunciator.SetAlarms(b.alarms.All)
	}
}

// clear empties and silences the board, and returns the messages that it had.
// It takes others in their place.
func (b *alarmBoard) clear(alerts recent[Alert]) (had recent[Alert]) {
	b.mu.Lock()
	defer b.mu.Unlock()
	had, b.alerts, b.alarms = b.alerts, alerts, Alarms{}
	b.heard++
	b.sound()
	return had
}

// follow subscribes to alarms and alerts for the life of a client, and returns
// once the board holds the alarms that are active already.
func (b *alarmBoard) follow(ctx context.Context, client *scl.Client, lost func(error)) error {
	b.setJoining(true)
	defer b.setJoining(false) // the engine sends those before it answers the get
	var order sync.Mutex
	updated := false
	subscriptions := map[string]func(scl.Response){
		"subscribe list=all_alerts trigger=all": b.receiveAlerts,
		"subscribe list=alarms.active": func(response scl.Response) {
			order.Lock()
			defer order.Unlock()
			if response.Type != scl.Intermediate {
				return
			}
			updated = true
			if err := b.receiveAlarms(response); err != nil {
				lost(err)
			}
		},
	}
	for command, each := range subscriptions {
		call, err := client.Start(command, each)
		if err != nil {
			return err
		}
		go func() { // a console that is deaf to alarms must not look healthy
			_, err := call.Wait(context.Background())
			lost(cmp.Or(err, fmt.Errorf("%q ended", command)))
		}()
	}
	response, err := client.Do(ctx, "get list=alarms.active")
	order.Lock()
	defer order.Unlock()
	if err != nil || updated { // the subscription's list may be the newer
		return err
	}
	return b.receiveAlarms(response)
}

func (b *alarmBoard) receiveAlarms(response scl.Response) error {
	var alarms Alarms
	if len(response.Args) != 1 {
		return fmt.Errorf("alarms.active is not one value: %.80s", response.Text)
	}
	if value := parseValue(response.Args[0].Value); value.Known {
		if err := json.Unmarshal([]byte(value.Text), &alarms.All); err != nil {
			return fmt.Errorf("alarms.active cannot be read: %w", err)
		}
	}
	rank := func(alarm scl.Alarm) int {
		if annunciator.Calls(alarm) {
			return 0
		}
		return 1
	}
	slices.SortFunc(alarms.All, func(a, b scl.Alarm) int {
		return cmp.Or(rank(a)-rank(b), int(b.Severity-a.Severity), a.First.Compare(b.First), cmp.Compare(a.Instance, b.Instance))
	})
	for _, alarm := range alarms.All {
		alarms.Unconfirmed += 1 - rank(alarm)
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.alarms = alarms
	b.sound()
	b.changed()
	return nil
}
