package session

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// MinInterval is the shortest interval of a subscription. A shorter one is raised to it.
const MinInterval = time.Millisecond

// subscriber is one subscribe command.
type subscriber struct {
	session *Session
	call    *command.Call
	// recorder takes the reports of a subscription with file=.
	recorder *recorder
	sample   int
	// counted says that the command has n_times=.
	counted bool
	seen    int // under the feed's lock

	mu sync.Mutex
	// remaining counts down n_times.
	remaining int
	complete  chan struct{}
}

// sampled counts an update, and reports whether sample= lets it through.
func (sub *subscriber) sampled() bool {
	sub.seen++
	if sub.seen < sub.sample {
		return false
	}
	sub.seen = 0
	return true
}

func (sub *subscriber) deliver(u *update) {
	if !sub.counted {
		sub.send(u)
		return
	}
	sub.mu.Lock()
	defer sub.mu.Unlock()
	if sub.remaining > 0 && sub.send(u) {
		sub.remaining--
		if sub.remaining == 0 {
			close(sub.complete)
		}
	}
}

// send reports false if the update was dropped.
func (sub *subscriber) send(u *update) bool {
	out := sub.session.out
	id := sub.call.ID
	format := sub.call.Options.ResponseFormat
	switch {
	case sub.recorder != nil:
		sub.recorder.add(*u)
	case u.buildBody != nil:
		return out.sendDeferred(deferred{owner: sub, id: id, kind: scl.Intermediate, body: u.buildBody})
	case u.mustArrive:
		out.send(id, scl.Intermediate, format, u.body)
	default:
		return out.offer(id, format, u.body)
	}
	return true
}

// alertFilter is the source= and level= of a subscription.
type alertFilter struct {
	source string
	level  scl.Severity
}

func (filter alertFilter) matches(m alert.Message) bool {
	node, _, _ := strings.Cut(m.Item, ".")
	return m.Severity >= filter.level && (filter.source == "" || filter.source == m.Source || filter.source == node)
}

func (s *Session) subscribe(call *command.Call) error {
	sub := &subscriber{session: s, call: call, sample: call.Int("sample"), complete: make(chan struct{})}
	sub.counted = call.Given("n_times")
	sub.remaining = call.Int("n_times")
	filter := alertFilter{strings.ToLower(call.Text("source")), scl.Severity(call.Int("level"))}
	fileFormat, err := s.applyFormat(call)
	if err != nil {
		return err
	}
	options := call.Options
	if call.Given("file") { // the session's resp_format does not apply to a file
		options.ResponseFormat = scl.Legacy
	}
	f, lists, err := s.newFeed(call, filter, options)
	if err != nil {
		return err
	}
	release, err := s.reserve(loadOf(call, f))
	if err != nil {
		return err
	}
	if call.Given("file") {
		sub.recorder, err = s.newRecorder(call, fileFormat, f, len(lists) > 0)
		if err != nil {
			release()
			return err
		}
	}
	s.warnOfIdleArguments(call, f, lists, filter)
	stopAlerts := s.followAlerts(sub, lists, filter, &options)
	if f != nil {
		s.warnOfMissing(call, f.report)
		// Two kinds of subscription get a report at once. Alert items start with their current
		// value, as the ICD shows. A missing item that is also a trigger reports NotFound once,
		// so that the user is not left with silence.
		startsAtOnce := f.triggerMissing && len(f.report.missing) > 0 || !f.timed && slices.ContainsFunc(f.triggers, isAlertGroup)
		f = s.server.feeds.join(f, sub)
		if startsAtOnce {
			f.sendNow(sub)
		}
	}
	return call.Go(func() error {
		defer release()
		err := sub.wait(f)
		stopAlerts()
		if f != nil {
			s.server.feeds.leave(f, sub)
		}
		if sub.recorder != nil {
			return sub.recorder.close(err)
		}
		return err
	})
}

// applyFormat handles format=, which has two meanings in subscribe. A value with a % formats
// the values, and is applied to the call. Any other value is a file format, and is returned.
func (s *Session) applyFormat(call *command.Call) (string, error) {
	written := call.Written("format")
	if strings.Contains(written.Text, "%") {
		return "", call.Options.Set(scl.Arg{Key: "format", Value: written}, s.server.Router.Units)
	}
	if !call.Given("format") {
		return "", nil
	}
	choice, err := housekeeping.Choose(call.Route.Def.Argument("format").Choices, written.Text)
	if err != nil {
		return "", command.Invalid("format: %w, or a format such as %%.3f", err)
	}
	if !call.Given("file") {
		return "", command.Invalid("format=%s needs file=", choice.Name)
	}
	return choice.Name, nil
}

// newFeed returns the bound feed for a subscription's items, or nil if it has no items. It
// also returns the alert lists that the subscription follows message by message.
func (s *Session) newFeed(call *command.Call, filter alertFilter, options command.Options) (f *feed, lists []alertList, err error) {
	f = &feed{request: s.newRequest(call, call.Written("list")), timed: call.Given("interval")}
	f.request.options, f.request.filter = options, filter
	for _, name := range call.Texts("trigger") {
		f.triggerNames = append(f.triggerNames, strings.ToLower(name))
	}
	if err := checkTriggers(call, f.triggerNames); err != nil {
		return nil, nil, err
	}
	followsEvents := !f.timed && (len(f.triggerNames) == 0 || f.triggersOnAll())
	f.request.list = slices.DeleteFunc(slices.Clone(f.request.list), func(written scl.Value) bool {
		name := strings.ToLower(written.Text)
		if list, ok := alertLists[name]; ok && followsEvents {
			lists = append(lists, list)
			return true
		}
		return s.excludes(filter, name)
	})
	if len(f.request.list) == 0 && len(lists) == 0 {
		return nil, nil, command.Invalid("source= and level= leave nothing of the list")
	}
	if len(f.request.list) == 0 {
		return nil, lists, nil
	}
	if err := f.bind(); err != nil {
		return nil, nil, err
	}
	if followsEvents && len(f.triggers) == 0 && len(f.report.missing) == 0 {
		return nil, nil, command.Invalid("'%s' is made on request and never triggers; add interval= or trigger=",
			f.report.columns[0].name)
	}
	options.Format = nil // the key uses FormatText, since a pointer would differ for each call
	f.key = fmt.Sprint(scl.Value{Kind: scl.List, Items: f.request.list}, f.triggerNames, f.timed, options, call.Aliased, filter.level)
	if f.report.perSession || f.triggerMissing || len(f.report.missing) > 0 || call.Given("file") {
		f.key += fmt.Sprint(call.SystemID) // a unique key keeps the feed from being shared
	}
	return f, lists, nil
}

// excludes reports whether source= or level= rules out all that a listed name stands for.
func (s *Session) excludes(filter alertFilter, name string) bool {
	if _, isGenerated := generated[name]; isGenerated || filter == (alertFilter{}) {
		return false
	}
	_, items, _ := s.find(name)
	if len(items) == 0 {
		return false
	}
	passesLevel := func(item *housekeeping.Item) bool { return !filter.isTooMild(item) }
	return filter.source != "" && filter.source != items[0].Group.Source() || !slices.ContainsFunc(items, passesLevel)
}

// isTooMild reports whether an item carries alerts below the filter's level.
func (filter alertFilter) isTooMild(item *housekeeping.Item) bool {
	if filter.level == scl.SeverityInfo || !isAlertGroup(item.Group) {
		return false
	}
	severity, err := scl.ParseSeverity(item.Def.Name[strings.LastIndexByte(item.Def.Name, '_')+1:])
	return err == nil && severity < filter.level
}

// checkTriggers refuses a trigger that can never come.
func checkTriggers(call *command.Call, names []string) error {
	if call.Given("trigger") && len(names) == 0 {
		return command.Invalid("trigger: the list is empty")
	}
	for _, name := range names {
		if _, isGenerated := generated[name]; isGenerated {
			return command.Invalid("trigger: '%s' is made on request and never triggers; use interval=", name)
		}
	}
	return nil
}

// warnOfIdleArguments warns of the arguments of a subscription that do nothing, at least for now.
// They are not refused, because an instrument's items and alerts may appear later.
func (s *Session) warnOfIdleArguments(call *command.Call, f *feed, lists []alertList, filter alertFilter) {
	router := s.server.Router
	hasAlerts := len(lists) > 0
	if f != nil {
		for _, name := range f.missingTriggers[:min(len(f.missingTriggers), maxHints)] {
			s.warnAlways(call, "trigger: there is no item '%s', so it triggers nothing until it appears%s", name, router.Tree.Hint(name))
		}
		hasAlerts = hasAlerts || slices.ContainsFunc(f.report.columns, func(c column) bool {
			_, isList := alertLists[c.name]
			item := f.report.items[c.slot]
			return isList || item != nil && isAlertGroup(item.Group)
		})
	}
	raisesAlerts := func(def dictionary.Alert) bool { return def.Source == filter.source }
	if filter.source != "" && router.Tree.Branch(filter.source) == nil && !slices.ContainsFunc(router.Dictionary.Alerts, raisesAlerts) {
		s.warnAlways(call, "source: there is no source '%s', so nothing comes from it until it appears", filter.source)
	}
	if filter.level > scl.SeverityInfo && !hasAlerts {
		s.warnAlways(call, "level= does nothing here, because the list has no alerts")
	}
	if call.Int("sample") > 1 && len(lists) > 0 {
		s.warnAlways(call, "sample= does not apply to a list of alerts, which sends every one")
	}
	if call.Given("interval") && call.Duration("interval") < MinInterval-time.Microsecond {
		call.Warn("interval= is raised to its minimum of %v", MinInterval)
	}
}

func isAlertGroup(g *housekeeping.Group) bool { return g.Def.Kind == dictionary.AlertValue }

// followAlerts sends the current messages, and then each new one.
func (s *Session) followAlerts(sub *subscriber, lists []alertList, filter alertFilter, options *command.Options) (stop func()) {
	if len(lists) == 0 {
		return func() {}
	}
	send := func(m alert.Message, holds func(alertList, alert.Message) bool) {
		if filter.matches(m) && slices.ContainsFunc(lists, func(l alertList) bool { return holds(l, m) }) {
			fields := scl.Args{{Key: m.Item, Value: command.Text(m.String())}}
			sub.deliver(&update{body: command.AppendFields(nil, fields, options), mustArrive: true})
		}
	}
	// New messages are tested with covers and not holds, because a subscriber to cfm_alarms
	// must also be sent the confirmation.
	listener := &alert.Listener{OnMessage: func(m alert.Message) {
		send(m, alertList.covers)
	}}
	center, loop := s.server.Alerts, s.server.Router.Loop
	loop.Do(func() {
		for _, m := range center.Current() {
			send(m, alertList.holds)
		}
		center.Listen(listener)
	})
	return func() { loop.Do(func() { center.Unlisten(listener) }) }
}

// wait sends timed reports and flushes the recorder until the subscription ends. Intervals and
// durations are in real time, so that a client's load does not change with the simulator's
// speed.
func (sub *subscriber) wait(f *feed) error {
	var ticks, expiry <-chan time.Time
	if sub.call.Given("interval") {
		ticker := time.NewTicker(max(sub.call.Duration("interval"), MinInterval))
		defer ticker.Stop()
		ticks = ticker.C
	}
	if sub.call.Given("duration") {
		expiry = time.After(sub.call.Duration("duration"))
	}
	var recorded <-chan struct{}
	if sub.recorder != nil {
		recorded = sub.recorder.pending
	}
	for {
		select {
		case <-ticks:
			f.sendNow(sub)
		case <-recorded:
			if err := sub.recorder.flush(); err != nil {
				return err
			}
		case <-expiry:
			return nil
		case <-sub.complete:
			return nil
		case <-sub.call.Aborted():
			return sub.call.Err()
		}
	}
}
