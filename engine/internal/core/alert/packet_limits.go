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
	groups map[*housekeeping.Group]*packetGroup
	// raised holds the items that are reported as yellow or red, oldest first.
	raised    []*packetItem
	summaries [red + 1]summary
	// now is the sum of the real time that has been passed to Tick.
	now time.Duration
}

type packetGroup struct {
	items  []*housekeeping.Item
	values []housekeeping.Value
	states []packetItem
}

type packetItem struct {
	item *housekeeping.Item
	// latest is the result for the newest value.
	latest limitResult
	// reported is the colour that operators have been told of.
	reported colour
	// lastBreachAt is when a value last had the reported colour, or a worse one.
	lastBreachAt time.Duration
	// message is nil if the item is reported only in the summary.
	message *scl.Alert
}

type limitResult struct {
	colour       colour
	key, state   string
	value, limit float64
}

type summary struct {
	message *scl.Alert
	// outdated says that an item has been added since the message was issued.
	outdated bool
	// nextRenewal is the earliest time at which the message may be issued again.
	nextRenewal time.Duration
}

// WatchPacketLimits begins to watch a source. The source may be mounted later, and more than
// once.
func (c *Center) WatchPacketLimits(source string) *PacketLimits {
	return &PacketLimits{center: c, source: source, groups: map[*housekeeping.Group]*packetGroup{}}
}

// Check compares a group that has just been updated with its limits.
func (p *PacketLimits) Check(group *housekeeping.Group) {
	g := p.groups[group]
	if g == nil {
		g = newPacketGroup(group)
		p.groups[group] = g
	}
	housekeeping.Read(g.items, g.values)
	for i := range g.states {
		watched := &g.states[i]
		if g.values[i].Status != scl.Valid {
			continue
		}
		watched.latest = classifyWorst(watched.item.Def, g.values[i].Numbers, watched.latest.key)
		if watched.latest.colour >= watched.reported {
			watched.lastBreachAt = p.now
		}
		if watched.latest.colour > watched.reported {
			p.updateMessage(watched)
		}
	}
}

func newPacketGroup(group *housekeeping.Group) *packetGroup {
	g := &packetGroup{}
	for _, item := range group.Items {
		if hasLimit(item.Def) || len(item.Def.Alarming) > 0 {
			g.items = append(g.items, item)
			g.states = append(g.states, packetItem{item: item})
		}
	}
	g.values = make([]housekeeping.Value, len(g.items))
	return g
}

// classifyWorst classifies each of an item's numbers, and returns the worst result.
func classifyWorst(def *dictionary.Node, numbers []float64, lastKey string) (worst limitResult) {
	for _, value := range numbers {
		v := limitResult{value: value}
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
			for i := range g.states {
				g.states[i].latest = limitResult{}
				p.updateMessage(&g.states[i])
			}
			delete(p.groups, group)
		}
	}
	for _, watched := range slices.Clone(p.raised) {
		if watched.latest.colour < watched.reported && p.now-watched.lastBreachAt > limitHold {
			p.updateMessage(watched)
		}
	}
	p.summarize(yellow, "more_warning")
	p.summarize(red, "more_error")
}

// updateMessage withdraws an item's old message, and reports its latest result.
func (p *PacketLimits) updateMessage(watched *packetItem) {
	p.raised = slices.DeleteFunc(p.raised, func(other *packetItem) bool { return other == watched })
	// A parameter that comes in two packets is two items with one ID.
	sameID := func(other *packetItem) bool {
		return other.reported == watched.reported && other.message != nil && other.message.ID == watched.message.ID
	}
	if watched.message != nil && !slices.ContainsFunc(p.raised, sameID) {
		p.withdraw(*watched.message)
	}
	watched.reported = watched.latest.colour
	watched.lastBreachAt = p.now
	watched.message = nil
	if watched.reported == green {
		return
	}
	own := 0
	for _, other := range p.raised {
		if other.reported == watched.reported && other.message != nil {
			own++
		}
	}
	p.raised = append(p.raised, watched)
	if own >= maxOwnMessages {
		p.summaries[watched.reported].outdated = true
		return
	}
	shown := watched.latest.state
	if shown == "" {
		shown = formatNumber(watched.latest.value)
	}
	watched.message = p.announce(watched.latest.key, watched.item.Path, watched.id(), watched.item.Path, shown, formatNumber(watched.latest.limit))
}

func (watched *packetItem) id() string { return packetID(watched.item) }

// packetID returns the ID of the limit messages of a packet instrument's item.
func packetID(item *housekeeping.Item) string {
	return strings.TrimPrefix(item.Path, item.Group.Path+".")
}

func (p *PacketLimits) summarize(level colour, key string) {
	const maxNamed = 5
	var names []string
	for _, watched := range slices.Backward(p.raised) {
		if watched.reported == level && watched.message == nil {
			names = append(names, watched.id())
		}
	}
	s := &p.summaries[level]
	count := len(names)
	switch {
	case count == 0 && s.message != nil:
		p.withdraw(*s.message)
		*s = summary{}
	case count > 0 && s.outdated && p.now >= s.nextRenewal:
		if count > maxNamed {
			names = append(names[:maxNamed], "and others")
		}
		message := p.announce(key, "", strconv.Itoa(count), strings.Join(names, ", "))
		*s = summary{message: message, nextRenewal: p.now + summaryPeriod}
	}
}

// announce raises a message about the item at a path. The path of a summary is empty.
func (p *PacketLimits) announce(key, path string, values ...string) *scl.Alert {
	c := p.center
	def := c.definition(anySource, key)
	alert := c.compose(def, values)
	alert.Source = p.source
	m := newCondition(def, alert, p.source, alert.Severity != scl.SeverityWarning)
	m.title = c.limitAdvice(def, path).Title
	if m.IsAlarm {
		c.raiseAlarm(m, false)
	} else {
		c.issue(m.Message)
		c.addStanding(standing{condition: m})
	}
	return &alert
}

func (p *PacketLimits) withdraw(alert scl.Alert) {
	if alert.Severity != scl.SeverityWarning {
		p.center.clear(p.source, alert.ID)
		return
	}
	p.center.removeStanding(func(s standing) bool { return !s.IsAlarm && s.Source == p.source && s.ID == alert.ID })
	alert.Status, alert.Time = "CLEARED", p.center.router.Loop.Now()
	p.center.issue(Message{Alert: alert, Item: itemPath(p.source, false, alert.Severity)})
}
