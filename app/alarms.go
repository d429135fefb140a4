package app

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"mccs/app/internal/annunciator"
	"mccs/engine/scl"
)

// maxAlerts is how many recent alerts are kept.
const maxAlerts = 500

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
func (w *Workstation) Alarms() Alarms {
	w.board.mu.Lock()
	defer w.board.mu.Unlock()
	return w.board.alarms
}

// Alerts returns the latest alert and alarm messages, newest first.
func (w *Workstation) Alerts() []scl.Alert {
	w.board.mu.Lock()
	defer w.board.mu.Unlock()
	return w.board.alerts.newestFirst()
}

// Confirm confirms the instance of an alarm that the operator saw, and never a
// later one.
func (w *Workstation) Confirm(alarm scl.Alarm) *Command {
	return w.Send(fmt.Sprintf("alarms.confirm_instance instance=%d", alarm.Instance))
}

type alarmBoard struct {
	annunciator *annunciator.Annunciator
	changed     func()

	mu     sync.Mutex
	alarms Alarms
	alerts recent[scl.Alert]
}

// follow subscribes to alarms and alerts for the life of a client, and returns
// once the board holds the alarms that are active already.
func (b *alarmBoard) follow(ctx context.Context, client *scl.Client, lost func(error)) error {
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
	b.annunciator.SetAlarms(alarms.All)
	b.changed()
	return nil
}

func (b *alarmBoard) receiveAlerts(response scl.Response) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, arg := range response.Args {
		alert, err := scl.ParseAlert(arg.Value.Text)
		// Each new session is told again of the messages that stand.
		repeats := func(old scl.Alert) bool { return old.Time.Equal(alert.Time) && reflect.DeepEqual(old, alert) }
		if err == nil && !slices.ContainsFunc(b.alerts, repeats) {
			b.alerts.add(alert, maxAlerts)
			b.annunciator.Alert(alert)
			b.changed()
		}
	}
}

// recent keeps the last few of a series, oldest first.
type recent[T any] []T

func (r *recent[T]) add(element T, limit int) {
	*r = append((*r)[max(0, len(*r)+1-limit):], element)
}

func (r recent[T]) newestFirst() []T {
	elements := slices.Clone(r)
	slices.Reverse(elements)
	return elements
}
