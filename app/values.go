package app

import (
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/app/internal/subscriptions"
	"mccs/engine/scl"
)

const (
	// subscribeValues asks for values as often as a screen should show them.
	subscribeValues = "subscribe interval=0.5"
	// staleAfter is how long a value may go without being renewed.
	staleAfter = 3 * time.Second
	// clockItem is the mission clock. Every batch of values begins with it.
	clockItem = "time"
)

// Value is the last known state of a housekeeping item.
type Value struct {
	// Known is false before the first value, and for an item that is not set.
	Known bool
	// Text is the value as the engine writes it, without quotes.
	Text string
	// Number is NaN unless the value is a number. It has the item's own units.
	Number float64
	// Time is when the value was acquired, on the mission clock.
	Time time.Time
	// Received is when the engine last reported it, on the wall clock.
	Received time.Time
	// Stale says that the link is down or that the item has stopped updating.
	Stale bool
}

// Item is one holder's interest in a housekeeping item.
type Item struct {
	table   *valueTable
	entry   *entry
	release func()
}

// Watch keeps an item's value at most half a second old until it is released.
// All holders share one subscription, which follows the workstation from one
// connection to the next. The path is the item's full name.
func (w *Workstation) Watch(path string) *Item { return w.values.watch(strings.ToLower(path)) }

// Value returns the last known value. It never waits on the engine.
func (i *Item) Value() Value {
	i.table.mu.Lock()
	defer i.table.mu.Unlock()
	value := i.entry.value
	value.Stale = value.Known && (value.Stale || time.Since(i.entry.received) > staleAfter)
	return value
}

// Release ends the holder's interest. Further calls do nothing.
func (i *Item) Release() { i.release() }

// MissionTime returns the engine's clock as it was last heard.
func (w *Workstation) MissionTime() (now time.Time, stale bool) {
	w.values.mu.Lock()
	defer w.values.mu.Unlock()
	return w.values.clock, time.Since(w.values.heard) > staleAfter
}

type entry struct {
	holders  int
	value    Value
	received time.Time // on the wall clock
}

type valueTable struct {
	changed    subscriptions.Signal
	dictionary func() *Dictionary
	badReply   func(subject string, err error)

	mu      sync.Mutex
	entries map[string]*entry
	clock   time.Time
	heard   time.Time // on the wall clock
	// sparseness is how many times further apart than usual a replay's values are.
	sparseness float64
	// links holds the state of each packet instrument's link, by its name.
	links map[string]*Item
}

// followLinks watches the links of the packet instruments in a dictionary.
func (t *valueTable) followLinks(d *Dictionary) {
	links := map[string]*Item{}
	for _, info := range d.Items {
		if below, ok := strings.CutPrefix(info.Path, "packets.link."); ok && strings.HasSuffix(below, ".state") {
			links[strings.TrimSuffix(below, ".state")] = t.watch(info.Path)
		}
	}
	t.mu.Lock()
	links, t.links = t.links, links
	t.mu.Unlock()
	for _, former := range links {
		former.Release()
	}
}

func (t *valueTable) watch(path string) *Item {
	t.mu.Lock()
	defer t.mu.Unlock()
	e := t.entries[path]
	if e == nil {
		e = &entry{value: Value{Number: math.NaN()}}
		t.entries[path] = e
		t.changed.Raise()
	}
	e.holders++
	return &Item{table: t, entry: e, release: sync.OnceFunc(func() {
		t.mu.Lock()
		defer t.mu.Unlock()
		e.holders--
		if e.holders == 0 {
			delete(t.entries, path)
			t.changed.Raise()
		}
	})}
}

// subscriptions packs the watched items into as few commands as will hold them.
func (t *valueTable) subscriptions() []subscriptions.Subscription {
	const room = scl.MaxLine - len(subscribeValues) - 100 // less an id, the keywords and the clock
	t.mu.Lock()
	paths := slices.Sorted(maps.Keys(t.entries))
	t.mu.Unlock()
	// A name that is not one word would spoil the batch for every other item.
	paths = slices.DeleteFunc(paths, func(path string) bool { return !isWord(path) || len(path) >= room })
	var all []subscriptions.Subscription
	for len(all) == 0 || len(paths) > 0 {
		batch := []string{clockItem}
		for length := 0; len(paths) > 0 && length+len(paths[0]) < room; paths = paths[1:] {
			batch = append(batch, paths[0])
			length += len(paths[0]) + 1
		}
		arguments := " attr=mcstime list=[" + strings.Join(batch, " ") + "]"
		all = append(all, subscriptions.Subscription{
			Command: subscribeValues + arguments,
			First:   "get" + arguments,
			Each:    func(response scl.Response) { t.receive(batch, response) },
		})
	}
	return all
}

func (t *valueTable) receive(batch []string, response scl.Response) {
	if !hasValues(response, len(batch), "the watched items", t.badReply) {
		return
	}
	args := response.Args
	clock, err := parseTimeValue(args[0].Value)
	if err != nil {
		t.badReply("the mission clock", err)
	}
	dictionary := t.dictionary()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.clock = clock
	t.heard = time.Now()
	for i, path := range batch {
		e := t.entries[path]
		if e == nil {
			continue
		}
		value := parseValue(args[i].Value)
		if info, _ := dictionary.Item(path); info.RateHz > 0 {
			// A fast mission clock ages every value, so it must also have stood still.
			allowed := max(staleAfter.Seconds(), 3/info.RateHz) * max(1, t.sparseness)
			value.Stale = value.Time.Equal(e.value.Time) && t.clock.Sub(value.Time).Seconds() > allowed
		}
		// A packet has no declared rate, so its link says whether more are coming.
		if source, _, _ := strings.Cut(path, "."); t.links[source] != nil {
			state := t.links[source].entry.value
			value.Stale = state.Known && state.Text != "up"
		}
		value.Received = t.heard
		e.value, e.received = value, t.heard
	}
}

func (t *valueTable) setSparseness(factor float64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.sparseness = factor
}

// forget drops every value, for they are another engine's.
func (t *valueTable) forget() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.clock = time.Time{}
	for _, e := range t.entries {
		e.value = Value{Number: math.NaN()}
	}
}

// expire marks every value stale, for the link is down.
func (t *valueTable) expire() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.heard = time.Time{}
	for _, e := range t.entries {
		e.received = time.Time{}
	}
}

func parseValue(v scl.Value) Value {
	value := Value{Number: math.NaN()}
	if v.Kind == scl.Word && (v.Text == scl.NotSet.String() || v.Text == scl.NotFound.String()) {
		return value
	}
	if stamp, ok := v.Attrs.Get("mcstime"); ok {
		value.Time = parseTime(stamp.Text)
	}
	value.Known, value.Text = true, v.Text
	switch v.Kind {
	case scl.List:
		v.Attrs = nil
		value.Text = v.String()
	case scl.Word:
		if number, _, err := scl.ParseNumber(v.Text); err == nil {
			value.Number = number
		}
	}
	return value
}

// parseTimeValue reads an item that holds a time. It returns the zero time if the
// item is not set.
func parseTimeValue(v scl.Value) (time.Time, error) {
	text := parseValue(v).Text
	if text == "" {
		return time.Time{}, nil
	}
	return time.Parse(time.RFC3339Nano, text)
}

// parseTime returns the zero time for text that is not a timestamp.
func parseTime(text string) time.Time {
	at, _ := time.Parse(time.RFC3339Nano, text)
	return at
}

func isWord(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`[]()=",`, r) })
}
