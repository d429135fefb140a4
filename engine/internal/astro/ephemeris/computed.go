package ephemeris

import (
	"sync"
	"time"
)

// computedStep is short enough for a cubic to follow the Moon, or Io, to 0.001″.
const computedStep = 30 * time.Minute

// computed makes a table's rows as they are needed, and keeps those around the last time asked for.
type computed struct {
	first, last time.Time
	row         func(time.Time) Row

	mu     sync.Mutex
	window Table
}

// Computed returns a table whose rows come from a function, between two times. Calls of
// the function never overlap.
func Computed(target string, first, last time.Time, row func(time.Time) Row) *Table {
	return &Table{Target: target, computed: &computed{first: first, last: last, row: row}}
}

func (c *computed) at(when time.Time) Place {
	held := when
	if when.Before(c.first) {
		held = c.first
	} else if when.After(c.last) {
		held = c.last
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	start := held.Truncate(computedStep).Add(-computedStep)
	if c.window.Rows == nil || !c.window.Rows[0].Time.Equal(start) {
		c.window.Rows = make([]Row, 4)
		for i := range c.window.Rows {
			c.window.Rows[i] = c.row(start.Add(time.Duration(i) * computedStep))
		}
	}
	place := c.window.At(held)
	if !held.Equal(when) {
		place.Time, place.Outside, place.EastRate, place.NorthRate = when, true, 0, 0
	}
	return place
}
