package metrics

import (
	"strconv"
	"time"

	"mccs/engine/internal/core/mission"
)

// maxJumps limits how many jumps of the clock are remembered.
const maxJumps = 1000

// BeginFlight starts the totals and the flags anew, for another flight.
func (m *Metrics) BeginFlight() {
	inUse := m.Research > 0 || m.Completed+m.Aborted > 0 || m.md+m.to+m.si > 0 || len(m.integrating) > 0
	if inUse {
		m.alerts.Raise("mccs", "TOTALS_RESTARTED", strconv.Itoa(len(m.integrating)))
	}
	m.publishFlight(true)
	m.clearFlags()
	m.landed = false
	m.Began = m.loop.Now()
	m.reset()
	m.w.Unset("last_duty_cycle")
	m.publishFlight(false)
	m.publish(m.Until)
	m.saveNow()
}

// Land ends the totals, and clears the flags.
func (m *Metrics) Land() {
	m.alerts.Raise("mccs", "FLIGHT_LANDED", strconv.Itoa(len(m.integrating)))
	m.clearFlags()
	m.landed = true
	m.publishFlight(true)
	m.publish(m.Until)
	m.saveNow()
}

// clearFlags also ends the open integrations, which count for nothing without a report.
func (m *Metrics) clearFlags() {
	for _, source := range m.integrating {
		m.coord.Int("si.integ", 10*source).Commit()
	}
	m.integrations = integrations{}
	m.md, m.to, m.si = 0, 0, 0
	m.coord.Int("obsstat_md", 0).Int("obsstat_to", 0).Int("obsstat_si", 0).Commit()
}

// reset sets the totals to zero, within the same flight.
func (m *Metrics) reset() {
	now := m.loop.Now()
	m.record = record{Mission: m.Mission, Began: m.Began, Since: now, Until: now}
	m.elapsed = m.loop.Elapsed()
	m.unsaved = true
}

// noteJump keeps the time that the clock has jumped over out of Data Collection Time.
func (m *Metrics) noteJump(from, to time.Time) {
	jump := span{Start: mission.UnixSeconds(from), End: mission.UnixSeconds(to)}
	m.unsaved = true
	if to.After(from) {
		m.Skipped = append(m.Skipped[max(len(m.Skipped)-maxJumps, 0):], jump)
		return
	}
	// The same times must be able to count again.
	m.Rewound = to
	m.Collected.Spans, m.Skipped, m.faults = nil, nil, nil
	m.faultSince = jump.End
}

// countable returns the times between which an integration can count.
func (m *Metrics) countable() (first, last float64) {
	from := m.Since
	if !m.Rewound.IsZero() {
		from = m.Rewound
	}
	return mission.UnixSeconds(from), mission.UnixSeconds(m.loop.Now())
}

// publishFlight gives the totals of a flight that is over. The archive keeps every update of
// this group, but only some of metrics.totals when the clock runs fast.
func (m *Metrics) publishFlight(over bool) {
	w := m.flight.Time("began", m.Began).Bool("landed", m.landed)
	put := func(name string, total float64) {
		if over {
			w.Float(name, total)
		} else {
			w.Unset(name)
		}
	}
	put("final_research_hours", m.Research.Hours())
	put("final_science_flight_hours", m.Science.Hours())
	put("final_data_collection_time", m.Collected.Seconds/time.Hour.Seconds())
	put("final_integrations_completed", float64(m.Completed))
	put("final_integrations_aborted", float64(m.Aborted))
	w.Commit()
}
