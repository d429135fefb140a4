package alert

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// state is the part of the Center that is saved across restarts.
type state struct {
	LastInstance uint32   `json:"last_instance"`
	Alarms       []*alarm `json:"alarms"`
	// Disabled holds "item" for a whole item, and "item:ID" for one message.
	Disabled []string `json:"disabled"`
	// DisabledBy holds the record of each entry of Disabled. Release 0.2.0 kept none.
	DisabledBy map[string]scl.Handling `json:"disabled_by,omitempty"`
	// History holds the latest handlings, oldest first.
	History []scl.Handling `json:"history,omitempty"`
}

type alarm struct {
	scl.Alarm
	Item string `json:"item"`
}

// condition is a message that is being raised, with what the dictionary says of it.
type condition struct {
	Message
	title string
	// def is nil for a user's message.
	def *dictionary.Alert
}

func newCondition(def *dictionary.Alert, alert scl.Alert, node string, isAlarm bool) condition {
	return condition{Message{alert, itemPath(node, isAlarm, alert.Severity), isAlarm}, def.Advice.Title, def}
}

func (m condition) priority() int {
	if m.def == nil {
		return 0
	}
	return m.def.Priority
}

const stateKey = "state"

func (a *alarm) confirmed() bool { return a.ConfirmedBy != "" }

func (a *alarm) status() string {
	switch {
	case a.confirmed():
		return "CONFIRMED BY " + a.ConfirmedBy
	case a.Cleared:
		return "CLEARED"
	case a.Count > 1:
		return fmt.Sprintf("REISSUED %d times", a.Count-1)
	}
	return ""
}

func (c *Center) message(a *alarm, status string) Message {
	return Message{Item: a.Item, IsAlarm: true, Alert: scl.Alert{
		Severity: a.Severity, Source: a.Source, ID: a.ID, Sound: soundOf(a.Severity),
		Status: status, Text: a.Text, Time: a.Last, Roles: a.Roles,
	}}
}

func (c *Center) find(source, id string) *alarm {
	if i := slices.IndexFunc(c.Alarms, func(a *alarm) bool { return a.Source == source && a.ID == id }); i >= 0 {
		return c.Alarms[i]
	}
	return nil
}

// raiseAlarm adds an alarm to the list, or updates its entry if it is listed already. In both
// cases it must be confirmed again. An event has no lasting cause, so it is cleared at once.
func (c *Center) raiseAlarm(m condition, isEvent bool) {
	a := c.find(m.Source, m.ID)
	if c.isDisabled(m.Item, m.ID) {
		if !isEvent && (a == nil || a.Cleared) {
			c.addStanding(standing{condition: m})
		}
		return
	}
	if a == nil {
		a = &alarm{Alarm: scl.Alarm{Source: m.Source, ID: m.ID, First: m.Time}}
		c.Alarms = append(c.Alarms, a)
	}
	c.LastInstance++
	a.Instance = c.LastInstance
	a.Count++
	a.Last = m.Time
	a.Item = m.Item
	a.Severity = m.Severity
	a.Text = m.Text
	a.Title = m.title
	a.Priority = m.priority()
	a.Cause = c.causeOf(m)
	a.Roles = c.confirmingRoles(m.Item)
	if a.confirmed() {
		a.Handled = scl.Handling{}
	}
	a.Cleared, a.ConfirmedBy, a.ConfirmedAt = false, "", time.Time{}
	c.issue(c.message(a, a.status()))
	a.Cleared = isEvent
	c.changed()
}

// causeOf returns the ID of the lasting alarm that has led to a new one, or "". Of a chain of
// causes it returns the first.
func (c *Center) causeOf(m condition) string {
	if m.def == nil || !strings.Contains(m.Text, m.def.CausedIf) {
		return ""
	}
	for _, a := range c.Alarms {
		if !a.Cleared && slices.Contains(m.def.Causes, a.ID) {
			return cmp.Or(a.Cause, a.ID)
		}
	}
	return ""
}

func (c *Center) confirmingRoles(item string) []string {
	node, _, _ := strings.Cut(item, ".")
	route, err := c.router.Resolve(node + ".confirm")
	if err != nil { // a session, or an instrument that is not mounted yet
		route, _ = c.router.Resolve("confirm")
	}
	return c.router.RolesAllowed(route)
}

// confirm records who confirmed some alarms. The record is on disk before the call is
// answered.
func (c *Center) confirm(call *command.Call, alarms []*alarm, remark, note string) {
	now := c.router.Loop.Now()
	user := call.User
	for _, a := range alarms {
		a.ConfirmedBy, a.ConfirmedAt, a.ShelvedUntil = user, now, time.Time{}
		a.Handled = c.record(a.handling(), "confirmed", call, note)
	}
	if err := c.save(); err != nil { // a full disk must not leave an alarm that cannot be silenced
		c.Raise("mccs", "STATE_NOT_SAVED", "a confirmation", err.Error())
	}
	for _, a := range alarms {
		c.issue(c.message(a, a.status()))
		node, _, _ := strings.Cut(a.Item, ".")
		notice := scl.Alert{Source: a.Source, ID: a.ID, Text: "confirmed by " + user + remark, Time: now}
		c.issue(Message{Alert: notice, Item: itemPath(node, false, scl.SeverityInfo)})
	}
	c.publish()
	call.AwaitDisk(func() error {
		_ = c.log.Sync() // a failing log raises its own alert
		return nil
	})
}

// changed saves and publishes the list.
func (c *Center) changed() {
	if err := c.save(); err != nil {
		c.Raise("mccs", "STATE_NOT_SAVED", "the alarm list", err.Error())
	}
	c.publish()
}

func (c *Center) save() error {
	c.Alarms = slices.DeleteFunc(c.Alarms, func(a *alarm) bool { return a.Cleared && a.confirmed() })
	for _, a := range c.Alarms {
		if !slices.ContainsFunc(c.Alarms, func(cause *alarm) bool { return cause.ID == a.Cause }) {
			a.Cause = ""
		}
	}
	return c.saved.Put(stateKey, c.state)
}

func (c *Center) publish() {
	list := make([]scl.Alarm, len(c.Alarms))
	unconfirmed := 0
	messages := make([]Message, len(c.Alarms))
	for i, a := range c.Alarms {
		messages[i] = c.message(a, a.status())
		list[i] = a.Alarm
		if !a.confirmed() {
			unconfirmed++
		}
	}
	c.listed.Store(&messages)
	c.publishStanding()
	c.tree.Writer(alarmsNode).Text("active", encode(list)).Text("disabled_by", encode(c.disablings())).Int("unconfirmed", unconfirmed).
		Text("disabled", strings.Join(c.Disabled, " ")).Int("disabled_count", len(c.Disabled)).Commit()
}

// encode cannot fail: the data is plain, and the clock's years are within JSON's range.
func encode[T any](value T) string {
	encoded, _ := json.Marshal(value)
	return string(encoded)
}

// restore lists the alarms that the last run left unconfirmed. It marks them as cleared,
// because this run has not seen their causes. A cause that is still there raises its alarm
// again.
func (c *Center) restore() error {
	records, err := c.saved.All()
	if err != nil {
		return err
	}
	c.state = records[stateKey]
	if c.DisabledBy == nil {
		c.DisabledBy = map[string]scl.Handling{}
	}
	c.Alarms = slices.DeleteFunc(c.Alarms, (*alarm).confirmed)
	for _, a := range c.Alarms {
		a.Cleared = true
		if a.Handled.Until.IsZero() { // release 0.2.0 did not record how long a shelving was
			a.ShelvedUntil = time.Time{}
		}
		if def, _ := c.lookUp(a.Source, a.ID, a.Text); def != nil {
			a.Title = cmp.Or(a.Title, def.Advice.Title)
		}
		a.Roles = c.confirmingRoles(a.Item)
		c.issue(c.message(a, a.status()))
	}
	c.publish()
	return nil
}
