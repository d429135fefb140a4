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

// Item is one holder's handle on a housekeeping item.
type Item struct {
	table   *valueTable
	item    *watchedItem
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
	value := i.item.value
	value.Stale = value.Known && (value.Stale || time.Since(i.item.received) > staleAfter)
	return value
}

// Release gives up the handle. Further calls do nothing.
func (i *Item) Release() { i.release() }

// MissionTime returns the engine's clock as the engine last reported it.
func (w *Workstation) MissionTime() (now time.Time, stale bool) {
	w.values.mu.Lock()
	defer w.values.mu.Unlock()
	return w.values.clock, time.Since(w.values.received) > staleAfter
}

// watchedItem holds the value of one item, for all its holders.
type watchedItem struct {
	holders  int
	value    Value
	received time.Time // on the wall clock
}

// valueTable holds the items that are watched, by path, and the mission clock.
type valueTable struct {
	changed    subscriptions.Signal
	dictionary func() *Dictionary
	badReply   func(subject string, err error)

	mu       sync.Mutex
	items    map[string]*watchedItem
	clock    time.Time
	received time.Time // when the last batch came, on the wall clock
	// recordedSpeed is the speed at which a replayed simulation ran. Its values are
	// that many times further apart than usual.
	recordedSpeed float64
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
	previous := t.links
	t.links = links
	t.mu.Unlock()
	for _, link := range previous {
		link.Release()
	}
}

func (t *valueTable) watch(path string) *Item {
	t.mu.Lock()
	defer t.mu.Unlock()
	item := t.items[path]
	if item == nil {
		item = &watchedItem{value: Value{Number: math.NaN()}}
		t.items[path] = item
		t.changed.Raise()
	}
	item.holders++
	release := sync.OnceFunc(func() {
		t.mu.Lock()
		defer t.mu.Unlock()
		item.holders--
		if item.holders == 0 {
			delete(t.items, path)
			t.changed.Raise()
		}
	})
	return &Item{table: t, item: item, release: release}
}

// subscriptions packs the watched items into as few commands as will hold them.
func (t *valueTable) subscriptions() []subscriptions.Subscription {
	const room = scl.MaxLine - len(subscribeValues) - 100 // 100 is for the id, the keywords and the clock
	t.mu.Lock()
	paths := slices.Sorted(maps.Keys(t.items))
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
	t.received = time.Now()
	for i, path := range batch {
		item := t.items[path]
		if item == nil {
			continue
		}
		value := parseValue(args[i].Value)
		if info, _ := dictionary.Item(path); info.RateHz > 0 {
			// Under a fast mission clock every value looks old. So a value is stale
			// only if its time is also the same as in the last report.
			allowed := max(staleAfter.Seconds(), 3/info.RateHz) * max(1, t.recordedSpeed)
			value.Stale = value.Time.Equal(item.value.Time) && t.clock.Sub(value.Time).Seconds() > allowed
			// The engine withdraws a lost device's values. An operator still wants the last ones, marked.
			if !value.Known && item.value.Known && (strings.HasPrefix(path, "das.") || strings.HasPrefix(path, "ta_state.")) {
				value = item.value
				value.Stale = true
			}
		}
		// A packet has no declared rate, so the state of its link decides.
		if source, _, _ := strings.Cut(path, "."); t.links[source] != nil {
			state := t.links[source].item.value
			value.Stale = state.Known && state.Text != "up"
		}
		value.Received = t.received
		item.value = value
		item.received = t.received
	}
}

func (t *valueTable) setRecordedSpeed(speed float64) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.recordedSpeed = speed
}

// forget drops every value, when the workstation switches to another engine.
func (t *valueTable) forget() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.clock = time.Time{}
	for _, item := range t.items {
		item.value = Value{Number: math.NaN()}
	}
}

// expire marks every value stale, when the link has gone down.
func (t *valueTable) expire() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.received = time.Time{}
	for _, item := range t.items {
		item.received = time.Time{}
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

// isWord reports whether text can stand in an SCL list as one word, without quotes.
func isWord(text string) bool {
	endsWord := func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`[]()=",`, r) }
	return text != "" && !strings.ContainsFunc(text, endsWord)
}
