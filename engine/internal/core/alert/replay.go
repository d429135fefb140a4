package alert

import "mccs/engine/scl"

// Replay leaves the limits unwatched: their alerts come from the recording.
func (c *Center) Replay() { c.replaying = true }

// Relay tells the listeners of a recorded message. Its item is the replay's to set.
func (c *Center) Relay(m Message) {
	for _, listener := range c.listeners {
		listener.Hear(m)
	}
}

// Relist makes Current give the alarms of a recorded alarms.active.
func (c *Center) Relist(active []scl.Alarm) {
	messages := make([]Message, len(active))
	for i, recorded := range active {
		node := recorded.Source
		if route, err := c.router.Resolve(node + ".confirm"); err == nil {
			node = route.Commandable
		}
		a := &alarm{recorded, itemPath(node, true, recorded.Severity)}
		messages[i] = c.message(a, a.status())
	}
	c.listed.Store(&messages)
}
