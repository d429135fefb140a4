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
	// jumpFactor is how many times longer than the last one the step between two
	// samples must be to count as a jump of the clock.
	jumpFactor = 50
)

// Bin is what an item did in a stretch of mission time.
type Bin struct {
	Start, End            time.Time
	First, Last, Min, Max float64
	// AfterGap says that nothing is known between the bin before and this one.
	AfterGap bool
}

// Trace is one holder's interest in the course of a numeric item.
type Trace struct {
	workstation *Workstation
	table       *traceTable
	path        string
	recording   *recording
	ctx         context.Context // ends on release
	release     func()

	// These are under the table's lock.
	recalled [maxComponents]recalled
	revision int
}

// Trace records every update of an item until it is released, in about a
// megabyte at most for each of its numbers. Holders of one item share its recording.
func (w *Workstation) Trace(path string) *Trace {
	t, path := &w.traces, strings.ToLower(path)
	t.mu.Lock()
	defer t.mu.Unlock()
	r := t.recordings[path]
	if r == nil {
		r = &recording{}
		t.recordings[path] = r
		t.changed.Raise()
	}
	r.holders++
	ctx, cancel := context.WithCancel(context.Background())
	return &Trace{workstation: w, table: t, path: path, recording: r, ctx: ctx, release: sync.OnceFunc(func() {
		cancel()
		t.mu.Lock()
		defer t.mu.Unlock()
		r.holders--
		if r.holders == 0 {
			delete(t.recordings, path)
			t.changed.Raise()
		}
	})}
}

// Bins returns the course of one of the item's numbers, counted from 0, in about
// count bins, and perhaps some beyond each end. It never waits on the engine: what
// was not recorded is asked of the archive, and is there once Revision has changed.
func (t *Trace) Bins(component int, from, to time.Time, count int) []Bin {
	if component < 0 || component >= maxComponents || count < 1 {
		return nil
	}
	t.table.mu.Lock()
	defer t.table.mu.Unlock()
	spans := t.recording.components[component].Bins(from.UnixNano(), to.UnixNano(), int64(to.Sub(from))/int64(count))
	bins := make([]Bin, len(spans))
	for i, s := range spans {
		bins[i] = Bin{time.Unix(0, s.Start).UTC(), time.Unix(0, s.End).UTC(), s.First, s.Last, s.Min, s.Max, s.AfterGap}
	}
	t.recall(component, bins, from, to, count)
	info, _ := t.table.dictionary().Item(t.path)
	if known := &t.recalled[component]; t.table.client == nil || t.table.client == known.client {
		bins = patch(bins, known.bins, info.RateHz > 0)
	}
	return bins
}

// Revision counts the archive's answers.
func (t *Trace) Revision() int {
	t.table.mu.Lock()
	defer t.table.mu.Unlock()
	return t.revision
}

// Release ends the holder's interest. Further calls do nothing.
func (t *Trace) Release() { t.release() }

type recording struct {
	holders    int
	components [maxComponents]series.Series
	latest     time.Time     // on the mission clock
	step       time.Duration // from the sample before
	received   time.Time     // on the wall clock; zero after an interruption
}

type traceTable struct {
	changed    subscriptions.Signal
	dictionary func() *Dictionary
	badReply   func(subject string, err error)

	mu         sync.Mutex
	recordings map[string]*recording
	client     *scl.Client // nil while the link is down
}

func (t *traceTable) subscriptions() (all []subscriptions.Subscription) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for path := range t.recordings {
		if isWord(path) {
			// The item's own format may round, or name the value.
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
	r := t.recordings[path]
	if r == nil {
		return
	}
	value := response.Args[0].Value
	stamp, _ := value.Attrs.Get("mcstime")
	at := parseTime(stamp.Text)
	if response.Type.Final() && !r.received.IsZero() { // a report has overtaken the first get
		return
	}
	gap := r.advance(at, info.RateHz)
	for i, element := range value.Elements()[:min(maxComponents, len(value.Elements()))] {
		number, _, err := scl.ParseNumber(element.Text)
		if err != nil || at.IsZero() || math.IsNaN(number) || math.IsInf(number, 0) {
			r.received = time.Time{}
			continue
		}
		r.components[i].Add(at.UnixNano(), number, gap)
	}
}

// advance notes a sample's time, and reports whether samples are missing before it.
func (r *recording) advance(at time.Time, rateHz float64) (gap bool) {
	step := at.Sub(r.latest)
	gap = r.received.IsZero()
	if rateHz > 0 && step.Seconds() > 3/rateHz {
		gap = gap || time.Since(r.received) > staleAfter || r.step > 0 && step/jumpFactor > r.step
	}
	r.latest, r.step, r.received = at, step, time.Now()
	return gap
}

// use marks a gap in every recording, for the connection has changed.
func (t *traceTable) use(client *scl.Client) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.client = client
	for _, r := range t.recordings {
		r.received = time.Time{}
	}
}

// forget drops every recording, for they are another engine's.
func (t *traceTable) forget() {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, r := range t.recordings {
		*r = recording{holders: r.holders}
	}
}

// restart keeps only the newest samples after a seek. The archive gives the rest.
func (t *traceTable) restart() {
	t.mu.Lock()
	defer t.mu.Unlock()
	for _, r := range t.recordings {
		r.received = time.Time{}
		for i := range r.components {
			if last, ok := r.components[i].Last(); ok {
				r.components[i] = series.Series{}
				r.components[i].Add(last.End, last.Last, true)
			}
		}
	}
}
