package alert

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

const (
	// limitHold is how long a value must stay within a limit before its message is cleared. A
	// value that flickers across a limit thus makes only one message.
	limitHold = 5 * time.Second
	// maxOwnMessages is how many values of one instrument get a message of their own, counted
	// separately for yellow and red. The other values share a summary message, which is
	// renewed at most once in summaryPeriod.
	maxOwnMessages = 10
	summaryPeriod  = 10 * time.Second
)

type colour int

const (
	green colour = iota
	yellow
	red
)

// PacketLimits watches one packet instrument. Yellow raises the limit alert, and
// red an alarm.
type PacketLimits struct {
	center *Center
	source string
	groups map[*housekeeping.Group]*judgedGroup
	// raised holds the items that are reported as yellow or red, oldest first.
	raised    []*judged
	summaries [red + 1]summary
	// now is the sum of the real time that has been passed to Tick.
	now time.Duration
}

type judgedGroup struct {
	items  []*housekeeping.Item
	values []housekeeping.Value
	judged []judged
}

type judged struct {
	item *housekeeping.Item
	// latest is the result for the newest value.
	latest verdict
	// standing is the colour that operators have been told of.
	standing colour
	// earnedAt is when a value last had the reported colour, or a worse one.
	earnedAt time.Duration
	// message is nil if the item is reported only in the summary.
	message *scl.Alert
}

type verdict struct {
	colour       colour
	key, state   string
	value, limit float64
}

type summary struct {
	message *scl.Alert
	// grown says that an item has been added since the message was issued.
	grown bool
	// renewable is the earliest time at which the message may be issued again.
	renewable time.Duration
}

// WatchPacketLimits begins to watch a source. The source may be mounted later, and more than
// once.
func (c *Center) WatchPacketLimits(source string) *PacketLimits {
	return &PacketLimits{center: c, source: source, groups: map[*housekeeping.Group]*judgedGroup{}}
}

// Check compares a group that has just been updated with its limits.
func (p *PacketLimits) Check(group *housekeeping.Group) {
	g := p.groups[group]
	if g == nil {
		g = newJudgedGroup(group)
		p.groups[group] = g
	}
	housekeeping.Read(g.items, g.values)
	for i := range g.judged {
		j := &g.judged[i]
		if g.values[i].Status != scl.Valid {
			continue
		}
		j.latest = judge(j.item.Def, g.values[i].Numbers, j.latest.key)
		if j.latest.colour >= j.standing {
			j.earnedAt = p.now
		}
		if j.latest.colour > j.standing {
			p.restate(j)
		}
	}
}

func newJudgedGroup(group *housekeeping.Group) *judgedGroup {
	g := &judgedGroup{}
	for _, item := range group.Items {
		if hasLimit(item.Def) || len(item.Def.Alarming) > 0 {
			g.items = append(g.items, item)
			g.judged = append(g.judged, judged{item: item})
		}
	}
	g.values = make([]housekeeping.Value, len(g.items))
	return g
}

// judge classifies each of an item's numbers, and returns the worst result.
func judge(def *dictionary.Node, numbers []float64, lastKey string) (worst verdict) {
	for _, value := range numbers {
		v := verdict{value: value}
		v.key, v.limit = classify(def, value, lastKey)
		for _, state := range def.Alarming {
			if state.Low <= value && value <= state.High {
				v.key, v.state = "state_warning", state.Name
				if state.Red {
					v.key = "state_error"
				}
			}
		}
		if strings.HasSuffix(v.key, "_warning") {
			v.colour = yellow
		} else if v.key != "" {
			v.colour = red
		}
		if v.colour > worst.colour {
			worst = v
		}
	}
	return worst
}

// Tick clears what has stayed within its limits, and renews the summaries. elapsed
// is real time, so that a fast clock makes no more messages than a slow one.
func (p *PacketLimits) Tick(elapsed time.Duration) {
	p.now += elapsed
	for group, g := range p.groups {
		if group.Gone() { // its dictionary has been read again
			for i := range g.judged {
				g.judged[i].latest = verdict{}
				p.restate(&g.judged[i])
			}
			delete(p.groups, group)
		}
	}
	for _, j := range slices.Clone(p.raised) {
		if j.latest.colour < j.standing && p.now-j.earnedAt > limitHold {
			p.restate(j)
		}
	}
	p.summarize(yellow, "more_warning")
	p.summarize(red, "more_error")
}

// restate withdraws an item's old message, and reports its latest result.
func (p *PacketLimits) restate(j *judged) {
	p.raised = slices.DeleteFunc(p.raised, func(other *judged) bool { return other == j })
	// A parameter that comes in two packets is two items with one ID.
	sameID := func(other *judged) bool {
		return other.standing == j.standing && other.message != nil && other.message.ID == j.message.ID
	}
	if j.message != nil && !slices.ContainsFunc(p.raised, sameID) {
		p.withdraw(*j.message)
	}
	j.standing = j.latest.colour
	j.earnedAt = p.now
	j.message = nil
	if j.standing == green {
		return
	}
	own := 0
	for _, other := range p.raised {
		if other.standing == j.standing && other.message != nil {
			own++
		}
	}
	p.raised = append(p.raised, j)
	if own >= maxOwnMessages {
		p.summaries[j.standing].grown = true
		return
	}
	shown := j.latest.state
	if shown == "" {
		shown = number(j.latest.value)
	}
	j.message = p.announce(j.latest.key, j.id(), j.item.Path, shown, number(j.latest.limit))
}

func (j *judged) id() string { return strings.TrimPrefix(j.item.Path, j.item.Group.Path+".") }

func (p *PacketLimits) summarize(level colour, key string) {
	const mostNamed = 5
	var names []string
	for _, j := range slices.Backward(p.raised) {
		if j.standing == level && j.message == nil {
			names = append(names, j.id())
		}
	}
	s := &p.summaries[level]
	count := len(names)
	switch {
	case count == 0 && s.message != nil:
		p.withdraw(*s.message)
		*s = summary{}
	case count > 0 && s.grown && p.now >= s.renewable:
		if count > mostNamed {
			names = append(names[:mostNamed], "and others")
		}
		message := p.announce(key, strconv.Itoa(count), strings.Join(names, ", "))
		*s = summary{message: message, renewable: p.now + summaryPeriod}
	}
}

func (p *PacketLimits) announce(key string, values ...string) *scl.Alert {
	c := p.center
	alert := c.compose(c.definition("all", key), values)
	alert.Source = p.source
	if alert.Severity == scl.SeverityWarning {
		c.issue(Message{Alert: alert, Item: itemPath(p.source, false, alert.Severity)})
	} else {
		c.raiseAlarm(alert, itemPath(p.source, true, alert.Severity), false)
	}
	return &alert
}

func (p *PacketLimits) withdraw(alert scl.Alert) {
	if alert.Severity != scl.SeverityWarning {
		p.center.clear(p.source, alert.ID)
		return
	}
	alert.Status, alert.Time = "CLEARED", p.center.router.Loop.Now()
	p.center.issue(Message{Alert: alert, Item: itemPath(p.source, false, alert.Severity)})
}
