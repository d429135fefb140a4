// Package metrics accumulates Research Hours, Science Flight Hours and Data
// Collection Time from the status flags and integrations that are set under coord.
package metrics

import (
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/storage/store"
)

// The values of the obsstat flags.
const (
	flagFault   = 1
	flagTurning = 2
	// flagGo means On leg, Ready or Observing, depending on whose flag it is.
	flagGo = 3
)

const (
	recordKey = "mission"
	// maxMissionGap separates two flights that have the same mission ID, or none.
	maxMissionGap = 24 * time.Hour
	// These are in real time. Hours are saved now and then, and integrations almost at once.
	hoursSavePeriod       = 10 * time.Second
	integrationSavePeriod = time.Second
)

// record is what is saved across restarts of the engine.
type record struct {
	Mission   string        `json:"mission"`
	Since     time.Time     `json:"since"`
	Until     time.Time     `json:"until"`
	Research  time.Duration `json:"research_ns"`
	Science   time.Duration `json:"science_ns"`
	Collected coverage      `json:"collected"`
	Completed int           `json:"completed"`
	Aborted   int           `json:"aborted"`
}

// Metrics is the running service. It is used on the mission loop.
type Metrics struct {
	record
	loop   *mission.Loop
	alerts *alert.Center
	saved  store.Bucket[record]
	w      *housekeeping.Writer

	// md, to and si are the obsstat flags of the mission director, the telescope operator
	// and the science instrument.
	md, to, si int
	// elapsed is the loop's Elapsed at the last step.
	elapsed time.Duration
	integrations

	unsaved bool
	savedAt time.Time
	// saveGap is how long after savedAt the next save is due.
	saveGap    time.Duration
	saveFailed bool
}

// Start continues the totals of the same mission, or begins new ones. Call it after
// every other hook on coord.set has been added, because those may refuse the command.
func Start(router *command.Router, alerts *alert.Center, missionID string) (*Metrics, error) {
	m := &Metrics{
		loop: router.Loop, alerts: alerts, saved: store.NewBucket[record](router.Store, "metrics"),
		w: router.Tree.Writer("metrics.totals"), elapsed: router.Loop.Elapsed(),
	}
	records, err := m.saved.All()
	if err != nil {
		return nil, err
	}
	now := m.loop.Now()
	m.record = records[recordKey]
	if m.Mission != missionID || now.Sub(m.Until).Abs() > maxMissionGap {
		m.record = record{Mission: missionID, Since: now, Until: now}
	}
	router.OnSet("coord", m.onSet)
	router.Handle("metrics.reset", func(*command.Call) error {
		m.record = record{Mission: missionID, Since: m.loop.Now(), Until: m.loop.Now()}
		m.unsaved = true
		m.w.Unset("last_duty_cycle")
		m.publish(m.Until)
		return m.Save()
	})
	router.Loop.Every(0, m.step)
	router.Loop.Every(time.Second, m.publish)
	return m, nil
}

func (m *Metrics) researching() bool { return m.md == flagTurning || m.md == flagGo }

func (m *Metrics) doingScience() bool { return m.md == flagGo && m.to == flagGo }

func (m *Metrics) step(now time.Time) {
	// Elapsed leaves out the time that the clock jumps over.
	step := m.loop.Elapsed() - m.elapsed
	m.elapsed += step
	if now.Before(m.Until) { // the clock has jumped back, so the same times must be able to count again
		m.Collected.Spans = nil
		m.faults = nil
		m.faultSince = mission.UnixSeconds(now)
	}
	m.Until = now
	if m.researching() {
		m.Research += step
		m.unsaved = true
	}
	if m.doingScience() {
		m.Science += step
	}
	m.saveIfDue()
}

func (m *Metrics) saveIfDue() {
	if !m.unsaved || time.Since(m.savedAt) < m.saveGap {
		return
	}
	err := m.Save()
	if err != nil && !m.saveFailed {
		m.alerts.Raise("mccs", "STATE_NOT_SAVED", "the metrics", err.Error())
	}
	m.saveFailed = err != nil
}

// Save writes the totals to disk if they have changed.
func (m *Metrics) Save() error {
	if !m.unsaved {
		return nil
	}
	err := m.saved.Put(recordKey, m.record)
	m.unsaved = err != nil
	m.savedAt = time.Now()
	m.saveGap = hoursSavePeriod
	return err
}

func (m *Metrics) publish(time.Time) {
	m.w.Float("research_hours", m.Research.Hours()).Float("science_flight_hours", m.Science.Hours()).
		Float("data_collection_time", m.Collected.Seconds/time.Hour.Seconds()).
		Bool("research_running", m.researching()).Bool("science_running", m.doingScience()).
		Int("sources_integrating", len(m.integrating)).Int("integrations_completed", m.Completed).Int("integrations_aborted", m.Aborted).
		Time("counting_since", m.Since).Commit()
}
