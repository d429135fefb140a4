package alert

import "mccs/engine/scl"

// Replay turns off the watching of limits, because in a replay the limit alerts come from the
// recording.
func (c *Center) Replay() { c.replaying = true }

// Relay passes a recorded message to the listeners. The replay publishes the message's item
// itself.
func (c *Center) Relay(m Message) {
	for _, listener := range c.listeners {
		listener.OnMessage(m)
	}
}

// SetReplayedAlarms sets the alarms that Current returns, from a recorded value of alarms.active.
func (c *Center) SetReplayedAlarms(active []scl.Alarm) {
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
