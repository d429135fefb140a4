package alert

import (
	"maps"
	"math"
	"strconv"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// hysteresis is how far back inside a limit a value must come before its alert clears. It is a
// fraction of the span between the two limits or, if there is only one, of that limit's
// magnitude.
const hysteresis = 0.01

// limitWatch raises the yellow and red limit alerts.
type limitWatch struct {
	center *Center
	groups map[*housekeeping.Group]*limitedGroup
}

// limitedGroup holds the items of a group that have limits.
type limitedGroup struct {
	items  []*housekeeping.Item
	values []housekeeping.Value
	// breaches holds the active alert of each item.
	breaches []breach
}

type breach struct {
	key     string // the key in alerts.xml, or "" while the value is within its limits
	message Message
}

func watchLimits(c *Center) {
	w := &limitWatch{center: c, groups: map[*housekeeping.Group]*limitedGroup{}}
	c.tree.Observe(w)
	c.tree.OnChange(func(string) {
		maps.DeleteFunc(w.groups, func(g *housekeeping.Group, _ *limitedGroup) bool { return g.Gone() })
	})
}

func isLimited(def *dictionary.Node) bool {
	_, count := def.Layout()
	return count == 1 && !def.Unmonitored && len(def.Choices) == 0 && hasLimit(def)
}

func hasLimit(def *dictionary.Node) bool {
	return def.Low != nil || def.High != nil || def.LowWarning != nil || def.HighWarning != nil
}

// Updated implements housekeeping.Watcher.
func (w *limitWatch) Updated(group *housekeeping.Group) {
	if w.center.replaying {
		return
	}
	g := w.groups[group]
	if g == nil {
		g = &limitedGroup{}
		source := w.center.tree.Branch(group.Source())
		for _, item := range group.Items {
			// PacketLimits watches the items of packet instruments.
			if isLimited(item.Def) && (source == nil || !source.Def.Packets) {
				g.items = append(g.items, item)
			}
		}
		g.values = make([]housekeeping.Value, len(g.items))
		g.breaches = make([]breach, len(g.items))
		w.groups[group] = g
	}
	housekeeping.Read(g.items, g.values)
	for i, item := range g.items {
		if g.values[i].Status == scl.Valid {
			w.check(item, g.values[i].Float(), &g.breaches[i])
		}
	}
}

func (w *limitWatch) check(item *housekeeping.Item, value float64, active *breach) {
	key, limit := classify(item.Def, value, active.key)
	if key == active.key {
		return
	}
	c := w.center
	if active.key != "" {
		cleared := active.message
		cleared.Status, cleared.Time = "CLEARED", c.router.Loop.Now()
		c.issue(cleared)
		c.removeStanding(func(s standing) bool { return s.limited == item })
	}
	*active = breach{key: key}
	if key == "" {
		return
	}
	def := c.definition(anySource, key)
	alert := c.compose(def, []string{item.Def.Name, item.Path, formatNumber(value), formatNumber(limit)})
	alert.Source = item.Group.Source()
	m := newCondition(def, alert, c.limitNode(alert.Source), false)
	m.title = c.limitAdvice(def, item.Path).Title
	active.message = m.Message
	c.issue(m.Message)
	c.addStanding(standing{condition: m, limited: item})
}

// limitNode returns the source whose items carry the limit alerts of a source.
func (c *Center) limitNode(source string) string {
	if c.tree.Item(itemPath(source, false, scl.SeverityWarning)) == nil {
		return alarmsNode
	}
	return source
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'g', 7, 64) }

// classify returns the key of the alert for a value, and the limit that the value is beyond.
// activeKey is the key of the alert that is active now, which hysteresis may keep.
func classify(def *dictionary.Node, value float64, activeKey string) (key string, limit float64) {
	switch {
	case math.IsNaN(value):
		return "not_a_number", 0
	case math.IsInf(value, 1):
		return "plus_infinity", 0
	case math.IsInf(value, -1):
		return "minus_infinity", 0
	}
	for _, bound := range [...]struct {
		key             string
		limit, opposite *float64
		sign            float64
	}{
		{"high_error", def.High, def.Low, 1}, {"low_error", def.Low, def.High, -1},
		{"high_warning", def.HighWarning, def.LowWarning, 1}, {"low_warning", def.LowWarning, def.HighWarning, -1},
	} {
		if bound.limit == nil {
			continue
		}
		margin := 0.0
		// The yellow limit's margin also applies to a value that comes back from red.
		if side, _, _ := strings.Cut(bound.key, "_"); activeKey == bound.key || activeKey == side+"_error" {
			margin = hysteresis * math.Abs(*bound.limit)
			if bound.opposite != nil {
				margin = hysteresis * math.Abs(*bound.limit-*bound.opposite)
			}
		}
		if bound.sign*(value-*bound.limit) > -margin {
			return bound.key, *bound.limit
		}
	}
	return "", 0
}
