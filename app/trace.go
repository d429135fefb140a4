package app

import (
	"context"
	"math"
	"strings"
	"sync"
	"time"

	"mccs/app/internal/series"
	"mccs/app/internal/subscriptions"
	"mccs/engine/scl"
)

const (
	// maxComponents is how many numbers of a vector are recorded.
	maxComponents = 4
	// jumpFactor detects a jump of the clock: a step between two samples that is
	// this many times longer than the step before.
	jumpFactor = 50
)

// Bin summarises an item's values over an interval of mission time.
type Bin struct {
	Start, End            time.Time
	First, Last, Min, Max float64
	// AfterGap says that nothing is known between the bin before and this one.
	AfterGap bool
}

// Trace is one holder's handle on the values of a numeric item over time.
type Trace struct {
	workstation *Workstation
	table       *traceTable
	path        string
	item        *tracedItem
	ctx         context.Context // ends on release
	release     func()

	// The table's lock guards these fields.
	archived [maxComponents]archivedBins
	revision int
}

// Trace records every update of an item until it is released. It uses about a
// megabyte at most for each of the item's numbers. Holders of one item share its samples.
func (w *Workstation) Trace(path string) *Trace {
	t := &w.traces
	path = strings.ToLower(path)
	t.mu.Lock()
	defer t.mu.Unlock()
	item := t.items[path]
	if item == nil {
		item = &tracedItem{}
		t.items[path] = item
		t.changed.Raise()
	}
	item.holders++
	ctx, cancel := context.WithCancel(context.Background())
	release := sync.OnceFunc(func() {
		cancel()
		t.mu.Lock()
		defer t.mu.Unlock()
		item.holders--
		if item.holders == 0 {
			delete(t.items, path)
			t.changed.Raise()
		}
	})
	return &Trace{workstation: w, table: t, path: path, item: item, ctx: ctx, release: release}
}

// Bins returns the values of one of the item's numbers between two times, in about
// count bins and perhaps some more beyond each end. Components count from 0.
//
// Bins never waits on the engine. It asks the archive for what was not recorded,
// and a later call includes the reply, once Revision has changed. A reply that
// cannot be decoded is reported in [Status.Notice].
func (t *Trace) Bins(component int, from, to time.Time, count int) []Bin {
	if component < 0 || component >= maxComponents || count < 1 {
		return nil
	}
	t.table.mu.Lock()
	defer t.table.mu.Unlock()
	bins := t.item.bins(component, from, to, to.Sub(from)/time.Duration(count))
	t.requestHistory(component, bins, from, to, count)
	return t.withArchived(component, bins)
}

// Samples returns what is known between two times, as finely as it is kept, and perhaps one
// more beyond each end. It asks the archive nothing, and reports false while a reply that
// Bins asked for has yet to come.
//
// received is what this workstation was sent: a bin for each recent sample, and merged
// runs of older ones. archived is the archive's last reply, where it fills a gap. In those
// bins only Min and Max are values of the item.
func (t *Trace) Samples(component int, from, to time.Time) (received, archived []Bin, complete bool) {
	if component < 0 || component >= maxComponents {
		return nil, nil, true
	}
	t.table.mu.Lock()
	defer t.table.mu.Unlock()
	received = t.item.bins(component, from, to, 1)
	known := &t.archived[component]
	starts := map[int64]bool{}
	for _, bin := range received {
		starts[bin.Start.UnixNano()] = true
	}
	for _, bin := range t.withArchived(component, received) {
		if !starts[bin.Start.UnixNano()] {
			bin.End = known.endOf(bin.Start)
			archived = append(archived, bin)
		}
	}
	return received, archived, !known.pending
}

// withArchived fills the gaps between bins from the archive's last reply. The caller holds
// the table's lock.
func (t *Trace) withArchived(component int, bins []Bin) []Bin {
	known := &t.archived[component]
	if t.table.client != nil && t.table.client != known.client {
		return bins
	}
	info, _ := t.table.dictionary().Item(t.path)
	return fillGaps(bins, known.bins, info.RateHz > 0)
}

// Revision counts the archive's replies, and so changes when Bins has more to give.
func (t *Trace) Revision() int {
	t.table.mu.Lock()
	defer t.table.mu.Unlock()
	return t.revision
}

// Release gives up the handle. Further calls do nothing.
func (t *Trace) Release() { t.release() }

// tracedItem holds the samples of one item, for all the holders of its traces.
type tracedItem struct {
	holders    int
	components [maxComponents]series.Series
	latest     time.Time     // on the mission clock
	step       time.Duration // from the sample before
	received   time.Time     // on the wall clock; zero after an interruption
}

func (item *tracedItem) bins(component int, from, to time.Time, width time.Duration) []Bin {
	spans := item.components[component].Bins(from.UnixNano(), to.UnixNano(), int64(width))
	bins := make([]Bin, len(spans))
	for i, s := range spans {
		bins[i] = Bin{time.Unix(0, s.Start).UTC(), time.Unix(0, s.End).UTC(), s.First, s.Last, s.Min, s.Max, s.AfterGap}
	}
	return bins
}

// traceTable holds the items that are traced, by path.
type traceTable struct {
	changed    subscriptions.Signal
	dictionary func() *Dictionary
	badReply   func(subject string, err error)

	mu     sync.Mutex
	items  map[string]*tracedItem
	client *scl.Client // nil while the link is down
}

func (t *traceTable) subscriptions() (all []subscriptions.Subscription) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for path := range t.items {
		if isWord(path) {
			// The item's own format may round the number, or replace it with a name.
			arguments := ` attr=mcstime list=[` + path + `(format="%.12g")]`
			all = append(all, subscriptions.Subscription{
				Command: "subscribe" + arguments,
				First:   "get" + arguments,
				Each:    func(response scl.Response) { t.receive(path, response) },
			})
		}
	}
	return all
}

func (t *traceTable) receive(path string, response scl.Response) {
	if !hasValues(response, 1, path, t.badReply) {
		return
	}
	info, _ := t.dictionary().Item(path)
	t.mu.Lock()
	defer t.mu.Unlock()
	item := t.items[path]
	if item == nil {
		return
	}
	value := response.Args[0].Value
	stamp, _ := value.Attrs.Get("mcstime")
	at, err := parseTimeValue(stamp)
	if err != nil {
		t.badReply("the time of "+path, err)
	}
	if response.Type.Final() && !item.received.IsZero() { // the subscription reported before the first get was answered
		return
	}
	gap := item.advance(at, info.RateHz)
	for i, element := range value.Elements()[:min(maxComponents, len(value.Elements()))] {
		number, _, err := scl.ParseNumber(element.Text)
		if err != nil || at.IsZero() || math.IsNaN(number) || math.IsInf(number, 0) {
			item.received = time.Time{}
			continue
		}
		item.components[i].Add(at.UnixNano(), number, gap)
	}
}

// advance notes a sample's time, and reports whether samples are missing before it.
func (item *tracedItem) advance(at time.Time, rateHz float64) (gap bool) {
	step := at.Sub(item.latest)
	gap = item.received.IsZero()
	if rateHz > 0 && step.Seconds() > 3/rateHz {
		// A long step alone is not a gap, because the mission clock may be running fast.
		late := time.Since(item.received) > staleAfter
		jumped := item.step > 0 && step/jumpFactor > item.step
		gap = gap || late || jumped
	}
	item.latest = at
	item.step = step
	item.received = time.Now()
	return gap
}

// setClient notes a change of connection, and marks a gap in every item's samples.
func (t *traceTable) setClient(client *scl.Client) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.client = client
	for _, item := range t.items {
		item.received = time.Time{}
	}
}

// forget drops all samples, when the workstation switches to another engine.
func (t *traceTable) forget() {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, item := range t.items {
		*item = tracedItem{holders: item.holders}
	}
}

// restart drops all but each item's newest sample, after a seek in a replay. The
// earlier values then come from the archive.
func (t *traceTable) restart() {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, item := range t.items {
		item.received = time.Time{}
		for i := range item.components {
			if last, ok := item.components[i].Last(); ok {
				item.components[i] = series.Series{}
				item.components[i].Add(last.End, last.Last, true)
			}
		}
	}
}
