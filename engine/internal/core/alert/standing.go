package alert

import (
	"slices"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// standing is a condition that lasts, but is not in the list of alarms: an alert that has not
// ended, or an alarm that is disabled. Without these, a console could not tell that all is not well.
type standing struct {
	condition
	// path is the item that says whether the alert lasts, if the dictionary names one.
	path string
	// limited is the item that is beyond its limit, unless it is a packet instrument's.
	limited *housekeeping.Item
}

// withName puts a message's first value in place of the template's name in a path.
func withName(path string, values []string) string {
	if len(values) == 0 {
		return path
	}
	return strings.Replace(path, "."+dictionary.TemplateName+".", "."+values[0]+".", 1)
}

func (c *Center) addStanding(next standing) {
	c.removeStanding(func(s standing) bool {
		return s.Item == next.Item && s.ID == next.ID && s.path == next.path && s.limited == next.limited
	})
	c.standing = append(c.standing, next)
	c.standingChanged = true
}

func (c *Center) removeStanding(ended func(standing) bool) {
	before := len(c.standing)
	c.standing = slices.DeleteFunc(c.standing, ended)
	c.standingChanged = c.standingChanged || len(c.standing) < before
}

// checkStanding drops the alerts that have ended. It publishes once a step, however many changed.
func (c *Center) checkStanding() {
	c.removeStanding(func(s standing) bool {
		if s.path == "" {
			return s.limited != nil && s.limited.Group.Gone()
		}
		item := c.tree.Item(s.path)
		return item == nil || item.Value().Text != s.def.StandsText
	})
	if c.standingChanged {
		c.publishStanding()
	}
}

func (c *Center) publishStanding() {
	c.standingChanged = false
	list := make([]scl.Alarm, len(c.standing))
	for i, s := range c.standing {
		list[i] = scl.Alarm{
			Source: s.Source, ID: s.ID, Severity: s.Severity, Text: s.Text, First: s.Time, Last: s.Time, Count: 1,
			Title: s.title, Priority: s.priority(), Disabled: c.isDisabled(s.Item, s.ID),
		}
	}
	if text := encode(list); text != c.tree.Value(alarmsNode+".standing").Text {
		c.tree.Writer(alarmsNode).Text("standing", text).Commit()
	}
}

// raiseEnabled raises the alarms whose causes came while they were disabled, and still last.
func (c *Center) raiseEnabled() {
	isDue := func(s standing) bool { return s.IsAlarm && !c.isDisabled(s.Item, s.ID) }
	before := slices.Clone(c.standing)
	c.removeStanding(isDue)
	for _, s := range before {
		if isDue(s) {
			s.Time = c.router.Loop.Now()
			c.raiseAlarm(s.condition, false)
		}
	}
}
