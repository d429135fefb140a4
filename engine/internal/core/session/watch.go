package session

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// watcher is one watch command.
type watcher struct {
	session *Session
	call    *command.Call
	request request
	// min and max are nil where the items' own limits apply.
	min, max *float64

	mu     sync.Mutex
	report *report
	ranges []watchedRange
	groups []*housekeeping.Group
}

// watchedRange is in the units that the value is shown in.
type watchedRange struct {
	min, max float64
	// state is the text that was last reported for the value. It is "" while the value is in
	// range.
	state string
}

func (s *Session) watch(call *command.Call) error {
	w := &watcher{session: s, call: call, request: s.newRequest(call, call.Written("trigger"))}
	if call.Given("min") {
		w.min = new(call.Float("min"))
	}
	if call.Given("max") {
		w.max = new(call.Float("max"))
	}
	r, ranges, err := w.compile()
	if err != nil {
		return err
	}
	release, err := s.reserve(load{items: len(ranges)})
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(ranges, watchedRange.isEndless); i >= 0 {
		s.warnAlways(call, "%s has no limits, so it is never out of range; give min= or max=", r.columns[i].name)
	}
	w.mu.Lock()
	w.follow(r, ranges)
	w.mu.Unlock()
	s.server.watchers.Store(w, nil)
	w.refresh() // the tree may have changed since it was compiled
	w.Updated(nil)
	return call.Go(func() error {
		defer release()
		<-call.Aborted()
		s.server.watchers.Delete(w)
		w.mu.Lock()
		defer w.mu.Unlock()
		w.follow(&report{}, nil) // an update that is under way then has nothing to report
		return call.Err()
	})
}

func (w *watcher) compile() (r *report, ranges []watchedRange, err error) {
	r, err = w.request.compile()
	if err != nil {
		return nil, nil, err
	}
	if len(r.missing) > 0 {
		return nil, nil, command.Invalid("no item '%s'%s", r.missing[0], w.session.server.Router.Tree.Hint(r.missing[0]))
	}
	for _, c := range r.columns {
		if _, count := c.def.Layout(); count != 1 || c.generate != nil {
			return nil, nil, command.Invalid("'%s' is not a housekeeping item that holds one number", c.name)
		}
		low := c.conversion.Apply(dictionary.Limit(c.def.Low, -1))
		high := c.conversion.Apply(dictionary.Limit(c.def.High, 1))
		limits := watchedRange{min: *cmp.Or(w.min, &low), max: *cmp.Or(w.max, &high)}
		if limits.min > limits.max {
			return nil, nil, command.Invalid("%s: the minimum %g is above the maximum %g", c.name, limits.min, limits.max)
		}
		ranges = append(ranges, limits)
	}
	return r, ranges, nil
}

// follow moves the watcher to a report's groups.
func (w *watcher) follow(r *report, ranges []watchedRange) {
	for _, group := range w.groups {
		group.Unwatch(w)
	}
	w.report, w.ranges, w.groups = r, ranges, nil
	for _, c := range r.columns {
		if group := r.items[c.slot].Group; !slices.Contains(w.groups, group) {
			w.groups = append(w.groups, group)
		}
	}
	for _, group := range w.groups {
		group.Watch(w)
	}
}

// refresh picks up items that have been mounted anew, such as an instrument's.
func (w *watcher) refresh() {
	w.mu.Lock()
	defer w.mu.Unlock()
	if !w.report.stale() {
		return
	}
	if r, ranges, err := w.compile(); err == nil { // an error means that the items are not mounted again yet
		if len(ranges) == len(w.ranges) {
			for i := range ranges {
				ranges[i].state = w.ranges[i].state
			}
		}
		w.follow(r, ranges)
	}
}

// Updated implements housekeeping.Watcher.
func (w *watcher) Updated(*housekeeping.Group) {
	w.mu.Lock()
	defer w.mu.Unlock()
	r := w.report
	r.read(nil)
	for i := range r.columns {
		c, limits := &r.columns[i], &w.ranges[i]
		if r.values[c.slot].Status != scl.Valid {
			continue
		}
		state := limits.classify(c.conversion.Apply(r.values[c.slot].Float()))
		if state == limits.state {
			continue
		}
		limits.state = state
		var body []byte
		if r.format == scl.Binary {
			body = c.appendBinary(nil, r.values)
		} else {
			body = append(c.appendText(nil, r.values, r.format), ' ')
		}
		message := command.Message(c.name + " is " + cmp.Or(state, "back in range"))
		w.session.out.send(w.call.ID, scl.Intermediate, r.format, command.AppendFields(body, message, &w.call.Options))
	}
}

func (r watchedRange) isEndless() bool { return math.IsInf(r.min, -1) && math.IsInf(r.max, 1) }

func (r watchedRange) classify(value float64) string {
	switch {
	case value < r.min:
		return fmt.Sprintf("out of range, below the minimum %g", r.min)
	case value > r.max:
		return fmt.Sprintf("out of range, above the maximum %g", r.max)
	case math.IsNaN(value):
		return "not a number"
	}
	return ""
}
