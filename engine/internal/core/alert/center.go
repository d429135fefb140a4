// Package alert issues alerts and alarms, keeps each alarm until it is confirmed,
// and watches housekeeping limits. All of it runs on the mission loop.
package alert

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/store"
	"mccs/engine/scl"
)

// alarmsNode is the data source whose items carry the engine's own messages, and the messages of
// any source that has no alert items.
const alarmsNode = "alarms"

// Center is where every alert and alarm is issued.
type Center struct {
	router      *command.Router
	tree        *housekeeping.Tree
	log         *logbook.Log
	definitions map[definitionKey]*dictionary.Alert
	listeners   []*Listener
	replaying   bool
	// held holds the users' messages of the set in progress.
	held []Message

	standing []standing
	// standingChanged says that alarms.standing is out of date.
	standingChanged bool

	// listed holds the messages of the listed alarms, for readers off the loop.
	listed atomic.Pointer[[]Message]

	saved store.Bucket[state]
	state
}

type definitionKey struct{ source, key string }

// Message is an alert or alarm, and the item that carries it.
type Message struct {
	scl.Alert
	Item    string
	IsAlarm bool
}

// Listener is told of every message that is issued.
type Listener struct{ OnMessage func(Message) }

// New returns the centre, with the alarms that the last run left unconfirmed. It
// handles the alert commands and watches the tree's limits.
func New(router *command.Router, log *logbook.Log) (*Center, error) {
	c := &Center{
		router: router, tree: router.Tree, log: log, definitions: map[definitionKey]*dictionary.Alert{},
		saved: store.NewBucket[state](router.Store, "alarms"),
	}
	for i, def := range router.Dictionary.Alerts {
		c.definitions[definitionKey{def.Source, def.Key}] = &router.Dictionary.Alerts[i]
	}
	c.handleCommands()
	watchLimits(c)
	router.Loop.Every(0, c.step)
	return c, c.restore()
}

// step ends whatever has run its time.
func (c *Center) step(now time.Time) {
	if c.replaying {
		return
	}
	c.expireShelvings(now)
	c.expireDisablings(now)
	c.checkStanding()
}

// Raise issues a message of alerts.xml, with a value for each {} in it. An alarm
// stays listed until it is confirmed and Clear has been called.
func (c *Center) Raise(source, key string, values ...string) {
	def := c.definition(source, key)
	alert := c.compose(def, values)
	if def.IsAlert {
		m := newCondition(def, alert, def.Node, false)
		c.issue(m.Message)
		if def.StandsItem != "" {
			c.addStanding(standing{condition: m, path: withName(def.StandsItem, values)})
		}
	}
	if def.IsAlarm {
		c.raiseAlarm(newCondition(def, alert, def.Node, true), false)
	}
}

// RaiseEvent is like Raise, for an alarm that reports an event. Such an alarm has no lasting
// cause, and needs no Clear.
func (c *Center) RaiseEvent(source, key string, values ...string) {
	def := c.definition(source, key)
	c.raiseAlarm(newCondition(def, c.compose(def, values), def.Node, true), true)
}

// Clear says that an alarm's cause has gone. It does nothing if none is raised.
func (c *Center) Clear(source, key string) {
	def := c.definition(source, key)
	c.clear(def.Source, def.ID)
}

func (c *Center) clear(source, id string) {
	c.removeStanding(func(s standing) bool { return s.IsAlarm && s.Source == source && s.ID == id })
	if a := c.find(source, id); a != nil && !a.Cleared {
		a.Cleared = true
		c.issue(c.message(a, "CLEARED"))
		c.changed()
	}
}

func (c *Center) definition(source, key string) *dictionary.Alert {
	def := c.definitions[definitionKey{source, key}]
	if def == nil {
		panic(fmt.Sprintf("alerts.xml has no %s %s", source, key))
	}
	return def
}

func (c *Center) compose(def *dictionary.Alert, values []string) scl.Alert {
	fill := func(template string) string {
		parts := strings.Split(template, "{}")
		for i := range parts[1:] {
			parts[i] += values[0]
			values = values[1:]
		}
		return strings.Join(parts, "")
	}
	alert := scl.Alert{Severity: def.Severity, Source: def.Source, Time: c.router.Loop.Now()}
	// The ID takes the first values, and the text takes the rest.
	alert.ID = fill(def.ID)
	alert.Text = fill(def.Text)
	if def.Audible {
		alert.Sound = soundOf(def.Severity)
	}
	return alert
}

func soundOf(severity scl.Severity) string { return strings.ToLower(severity.String()) }

func itemPath(node string, isAlarm bool, severity scl.Severity) string {
	kind := "alert"
	if isAlarm {
		kind = "alarm"
	}
	level := strings.ToLower(severity.String())
	if strings.HasPrefix(node, dictionary.Session+"_") {
		return fmt.Sprintf("%s.user_%ss.user_%[2]s_%s", node, kind, level)
	}
	return fmt.Sprintf("%s.%[1]s_%s.%[1]s_%[2]s_%s", node, kind, level)
}

// issue logs and publishes a message, unless it is a disabled alert. A change in the status of
// a listed alarm is always issued.
func (c *Center) issue(m Message) {
	if !m.IsAlarm && c.isDisabled(m.Item, m.ID) {
		return
	}
	text := m.String()
	kind := byte('a')
	if m.IsAlarm {
		kind = '!'
	}
	// The log writes the field separator as \177. If the text itself contains \177, escape its
	// backslash so that the two can be told apart.
	c.log.Add(logbook.Daemon, kind, strings.ReplaceAll(text, `\177`, `\134177`))
	c.log.Flush()
	if item := c.tree.Item(m.Item); item != nil { // a session's item is gone once the session has ended
		c.tree.Publish(item, housekeeping.Value{Text: text})
	}
	for _, listener := range c.listeners {
		listener.OnMessage(m)
	}
}

// Listen adds a listener.
func (c *Center) Listen(l *Listener) { c.listeners = append(c.listeners, l) }

// Unlisten removes a listener.
func (c *Center) Unlisten(l *Listener) {
	c.listeners = slices.DeleteFunc(c.listeners, func(other *Listener) bool { return other == l })
}

// Current returns the newest message of each alert item, and every listed alarm,
// oldest first. Any goroutine may call it.
func (c *Center) Current() []Message {
	var messages []Message
	for _, source := range c.tree.Sources(true) {
		for _, holder := range []string{source + "." + source + "_alert", source + ".user_alerts"} {
			for _, item := range c.tree.Items(holder) {
				if alert, err := scl.ParseAlert(item.Value().Text); err == nil {
					messages = append(messages, Message{Alert: alert, Item: item.Path})
				}
			}
		}
	}
	messages = append(messages, *c.listed.Load()...)
	slices.SortStableFunc(messages, func(a, b Message) int { return a.Time.Compare(b.Time) })
	return messages
}
