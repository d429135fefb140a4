package session

import (
	"slices"
	"sync"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
)

// feed turns updates into reports. Subscribers that made the same request share one feed, so
// that each report is read and formatted only once.
type feed struct {
	key     string
	request request
	// triggerNames holds the names given with trigger=. If it is empty, the first item is the
	// trigger. If it is {"all"}, every item is.
	triggerNames []string
	// timed marks a feed that is sent at an interval, and not on updates.
	timed bool

	mu          sync.Mutex
	report      *report
	triggers    []*housekeeping.Group
	subscribers []*subscriber
	// triggerMissing says that a trigger item was not found. It may be mounted later.
	triggerMissing bool
	// missingTriggers holds the names in trigger= that were not found.
	missingTriggers []string
	body            []byte
	updated         time.Time
}

func (f *feed) triggersOnAll() bool { return slices.Equal(f.triggerNames, []string{"all"}) }

// bind compiles the report and finds its triggers, without watching them yet.
func (f *feed) bind() error {
	r, err := f.request.compile()
	if err != nil {
		return err
	}
	var items []*housekeeping.Item
	var missing []string
	switch {
	case f.timed:
	case f.triggersOnAll():
		items = r.items
	case len(f.triggerNames) == 0:
		if i := slices.IndexFunc(r.columns, func(c column) bool { return c.generate == nil }); i >= 0 {
			items = []*housekeeping.Item{r.items[r.columns[i].slot]}
		}
	default:
		for _, name := range f.triggerNames {
			_, found, err := f.request.session.find(name)
			if err != nil {
				return err
			}
			items = append(items, found...)
			if len(found) == 0 {
				items = append(items, nil)
				missing = append(missing, name)
			}
		}
	}
	f.report = r
	f.triggers = nil
	f.missingTriggers = missing
	f.triggerMissing = slices.Contains(items, nil)
	for _, item := range items {
		if item != nil && !slices.Contains(f.triggers, item.Group) {
			f.triggers = append(f.triggers, item.Group)
			r.perSession = r.perSession || item.Group.Source() == f.request.session.Source
		}
	}
	return nil
}

func (f *feed) watchTriggers(watch func(*housekeeping.Group, housekeeping.Watcher)) {
	for _, group := range f.triggers {
		watch(group, f)
	}
}

// Updated implements housekeeping.Watcher.
func (f *feed) Updated(group *housekeeping.Group) {
	f.mu.Lock()
	defer f.mu.Unlock()
	var only *housekeeping.Group
	if f.triggersOnAll() {
		only = group
	}
	mustArrive := group.Def.Kind == dictionary.AlertValue || group.Path == "alarms.active"
	if !mustArrive && f.inBurst() {
		f.request.session.server.burst.add(f, f.makeUpdate(only).body)
		return
	}
	var made update
	for _, sub := range f.subscribers {
		if sub.sampled() {
			if made.report == nil {
				made = f.makeUpdate(only)
				made.mustArrive = mustArrive
			}
			sub.deliver(&made)
		}
	}
}

// inBurst reports whether this update should go through the burst buffer. It should if it
// closely follows the last one, and several connections are to get the same bytes.
func (f *feed) inBurst() bool {
	if len(f.subscribers) < 2 || f.report.hasBlob || f.triggersOnAll() {
		return false
	}
	last := f.updated
	f.updated = time.Now()
	return f.updated.Sub(last) < burstGap && !slices.ContainsFunc(f.subscribers, func(sub *subscriber) bool {
		return sub.counted || sub.sample > 1 || sub.recorder != nil
	})
}

// sendNow sends one subscriber the whole report.
func (f *feed) sendNow(sub *subscriber) {
	f.mu.Lock()
	defer f.mu.Unlock()
	made := f.makeUpdate(nil)
	sub.deliver(&made)
}

// update is one report on its way to subscribers. It is valid only while its feed is locked.
type update struct {
	report *report
	body   []byte
	// buildBody builds the body of a report that holds a camera frame. body is then unset.
	buildBody func(*binaryBody)
	// mustArrive marks an alert or alarm, which is never dropped.
	mustArrive bool
}

func (f *feed) makeUpdate(only *housekeeping.Group) update {
	r := f.report
	r.read(only)
	if r.hasBlob {
		return update{report: r, buildBody: r.deferBody(only)}
	}
	f.body = r.appendBody(f.body[:0], r.values, only)
	return update{report: r, body: f.body}
}

// feeds holds the feeds that have subscribers.
type feeds struct {
	mu    sync.Mutex
	byKey map[string]*feed
}

// join adds a subscriber to the feed that has the same key as bound, and returns that feed. If
// there is none yet, bound becomes that feed.
func (fs *feeds) join(bound *feed, sub *subscriber) *feed {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	f := fs.byKey[bound.key]
	if f == nil {
		f = bound
		fs.byKey[bound.key] = bound
		f.watchTriggers((*housekeeping.Group).Watch)
		f.refresh() // the tree may have changed since it was bound
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	sub.session.server.burst.flush() // the burst buffer holds a copy of the old list of subscribers
	f.subscribers = append(f.subscribers, sub)
	return f
}

func (fs *feeds) leave(f *feed, sub *subscriber) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	f.mu.Lock()
	defer f.mu.Unlock()
	sub.session.server.burst.flush()
	f.subscribers = slices.DeleteFunc(f.subscribers, func(other *subscriber) bool { return other == sub })
	if len(f.subscribers) == 0 {
		f.watchTriggers((*housekeeping.Group).Unwatch)
		delete(fs.byKey, f.key)
	}
}

// rebind lets subscriptions pick up items that appear after they began, such as an
// instrument's or a position's.
func (fs *feeds) rebind() {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	for _, f := range fs.byKey {
		f.refresh()
	}
}

func (f *feed) refresh() {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.triggerMissing || f.report.stale() || slices.ContainsFunc(f.triggers, (*housekeeping.Group).Gone) {
		f.watchTriggers((*housekeeping.Group).Unwatch)
		_ = f.bind() // a name that has become ambiguous keeps its old meaning
		f.watchTriggers((*housekeeping.Group).Watch)
	}
}
