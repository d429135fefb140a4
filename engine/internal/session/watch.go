package session

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sync"

	"mccs/engine/internal/command"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/housekeeping"
	"mccs/engine/scl"
)

// watcher is one watch command.
type watcher struct {
	session *Session
	call    *command.Call

	mu     sync.Mutex
	report *report
	ranges []watchedRange
	ended  bool
}

// watchedRange is in the units that the value is shown in.
type watchedRange struct {
	min, max float64
	// state is what was last said of the value; "" is in range.
	state string
}

func (s *Session) watch(call *command.Call) error {
	q := s.newRequest(call, call.Written("trigger"))
	r, err := q.compile()
	if err != nil {
		return err
	}
	if len(r.missing) > 0 {
		return command.Invalid("no item '%s'%s", r.missing[0], s.server.Router.Tree.Hint(r.missing[0]))
	}
	w := &watcher{session: s, call: call, report: r}
	var groups []*housekeeping.Group
	for _, c := range r.columns {
		if _, count := c.def.Layout(); count != 1 || c.generate != nil {
			return command.Invalid("'%s' is not a housekeeping item that holds one number", c.name)
		}
		limits := watchedRange{min: c.conversion.Apply(dictionary.Limit(c.def.Low, -1)), max: c.conversion.Apply(dictionary.Limit(c.def.High, 1))}
		if call.Given("min") {
			limits.min = call.Float("min")
		}
		if call.Given("max") {
			limits.max = call.Float("max")
		}
		if limits.min > limits.max {
			return command.Invalid("%s: the minimum %g is above the maximum %g", c.name, limits.min, limits.max)
		}
		w.ranges = append(w.ranges, limits)
		if group := r.items[c.slot].Group; !slices.Contains(groups, group) {
			groups = append(groups, group)
		}
	}
	for _, group := range groups {
		group.Watch(w)
	}
	w.Updated(nil)
	return call.Go(func() error {
		<-call.Aborted()
		for _, group := range groups {
			group.Unwatch(w)
		}
		w.mu.Lock()
		defer w.mu.Unlock()
		w.ended = true
		return call.Err()
	})
}

// Updated implements housekeeping.Watcher.
func (w *watcher) Updated(*housekeeping.Group) {
	w.mu.Lock()
	defer w.mu.Unlock()
	r := w.report
	r.read()
	for i := range r.columns {
		c, limits := &r.columns[i], &w.ranges[i]
		if w.ended || r.values[c.slot].Status != scl.Valid {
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

func (r *watchedRange) classify(value float64) string {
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
