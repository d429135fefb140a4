package alert

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// state is the part of the Center that is saved across restarts.
type state struct {
	LastInstance uint32   `json:"last_instance"`
	Alarms       []*alarm `json:"alarms"`
	// Disabled holds "item" for a whole item, and "item:ID" for one message.
	Disabled []string `json:"disabled"`
}

type alarm struct {
	scl.Alarm
	Item string `json:"item"`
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
func (c *Center) raiseAlarm(alert scl.Alert, item string, isEvent bool) {
	if c.isDisabled(item, alert.ID) {
		return
	}
	a := c.find(alert.Source, alert.ID)
	if a == nil {
		a = &alarm{Alarm: scl.Alarm{Source: alert.Source, ID: alert.ID, First: alert.Time}}
		c.Alarms = append(c.Alarms, a)
	}
	c.LastInstance++
	a.Instance = c.LastInstance
	a.Count++
	a.Last = alert.Time
	a.Item = item
	a.Severity = alert.Severity
	a.Text = alert.Text
	a.Roles = c.confirmingRoles(item)
	a.Cleared, a.ConfirmedBy, a.ConfirmedAt = false, "", time.Time{}
	c.issue(c.message(a, a.status()))
	a.Cleared = isEvent
	c.changed()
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
func (c *Center) confirm(call *command.Call, alarms []*alarm, remark string) {
	now := c.router.Loop.Now()
	user := call.User
	for _, a := range alarms {
		a.ConfirmedBy, a.ConfirmedAt, a.ShelvedUntil = user, now, time.Time{}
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

func (c *Center) unshelve(now time.Time) {
	for _, a := range c.Alarms {
		if !a.ShelvedUntil.IsZero() && !now.Before(a.ShelvedUntil) {
			a.ShelvedUntil = time.Time{}
			c.changed()
			return
		}
	}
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
	// This cannot fail: the data is plain, and the clock's years are within JSON's range.
	encoded, _ := json.Marshal(list)
	c.tree.Writer(alarmsNode).Text("active", string(encoded)).Int("unconfirmed", unconfirmed).
		Text("disabled", strings.Join(c.Disabled, " ")).Int("disabled_count", len(c.Disabled)).Commit()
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
	c.Alarms = slices.DeleteFunc(c.Alarms, (*alarm).confirmed)
	for _, a := range c.Alarms {
		a.Cleared = true
		a.ShelvedUntil = time.Time{}
		a.Roles = c.confirmingRoles(a.Item)
		c.issue(c.message(a, a.status()))
	}
	c.publish()
	return nil
}
