package enginetest

import (
	"math"
	"regexp"
	"strings"
)

// Within checks that an item is within a tolerance of a value.
func (c *Client) Within(item string, want, tolerance float64) {
	c.rig.t.Helper()
	if got := c.Float(item); !(math.Abs(got-want) <= tolerance) {
		c.rig.t.Errorf("%s is %.8g, want %.8g ± %g", item, got, want, tolerance)
	}
}

// Reads checks an item's text.
func (c *Client) Reads(item, want string) {
	c.rig.t.Helper()
	if got := c.Text(item); got != want {
		c.rig.t.Errorf("%s is %q, want %q", item, got, want)
	}
}

var loggedID = regexp.MustCompile(`ID=([^\s:,;"]+)`)

// WatchAlerts returns a function that lists the IDs of new alerts, separated by
// spaces. Each call lists those logged since the call before, or since WatchAlerts. An
// alarm's ID is prefixed with "!", and the ID of anything that cleared with "-".
func (r *Rig) WatchAlerts() func() string {
	seen := len(r.Log("aalog"))
	return func() string {
		log := r.Log("aalog")
		var ids []string
		for line := range strings.Lines(log[seen:]) {
			switch id := loggedID.FindStringSubmatch(line); {
			case id == nil:
			case strings.Contains(line, "CLEARED"):
				ids = append(ids, "-"+id[1])
			case strings.Contains(line, " ! "):
				ids = append(ids, "!"+id[1])
			default:
				ids = append(ids, id[1])
			}
		}
		seen = len(log)
		return strings.Join(ids, " ")
	}
}

// ExpectAlerts is like WatchAlerts, but its function compares the list with want.
func (r *Rig) ExpectAlerts() func(want string) {
	since := r.WatchAlerts()
	return func(want string) {
		r.t.Helper()
		if got := since(); got != want {
			r.t.Errorf("the alerts were %q, want %q", got, want)
		}
	}
}
