// Package metrics accumulates Research Hours, Science Flight Hours and Data
// Collection Time from the status flags and integrations that are set under coord.
package metrics

import (
	"cmp"
	"errors"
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
	// savePeriod is in real time.
	savePeriod = time.Second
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

	// Began is when the flight began. Release 0.2.0 saved none of these fields.
	Began time.Time `json:"began,omitzero"`
	// Rewound is the time to which the clock last jumped back, or zero. Skipped holds what
	// it has jumped over since, in order.
	Rewound time.Time `json:"rewound,omitzero"`
	Skipped []span    `json:"skipped,omitempty"`
	// DirectorFlag is obsstat_md.
	DirectorFlag int `json:"obsstat_md,omitempty"`
}

// Check implements the store's check of a record.
func (r record) Check() error {
	negative := r.Research < 0 || r.Science < 0 || r.Collected.Seconds < 0 || r.Completed < 0 || r.Aborted < 0
	if negative || r.Science > r.Research || r.DirectorFlag < 0 || r.DirectorFlag > flagGo {
		return errors.New("its totals or its flag are impossible")
	}
	return nil
}

// Config is what the metrics work with.
type Config struct {
	Router    *command.Router
	Alerts    *alert.Center
	MissionID string
	// Resumed says that the last run's flight goes on, and NewFlight that it does not. With
	// neither, the totals go on if they have the same mission ID and are less than a day old.
	Resumed, NewFlight bool
	// Landed says that the flight is over already.
	Landed bool
}

// Metrics is the running service. It is used on the mission loop.
type Metrics struct {
	record
	loop             *mission.Loop
	alerts           *alert.Center
	saved            store.Bucket[record]
	w, flight, coord *housekeeping.Writer

	// md, to and si are the obsstat flags of the mission director, the telescope operator
	// and the science instrument.
	md, to, si int
	landed     bool
	// elapsed is the loop's Elapsed at the last step.
	elapsed time.Duration
	integrations

	unsaved    bool
	savedAt    time.Time
	saveFailed bool
}

// Start continues the totals of the same flight, or begins new ones. Call it after
// every other hook on coord.set has been added, because those may refuse the command.
func Start(config Config) (*Metrics, error) {
	router := config.Router
	m := &Metrics{
		loop: router.Loop, alerts: config.Alerts, saved: store.NewBucket[record](router.Store, "metrics"),
		w: router.Tree.Writer("metrics.totals"), flight: router.Tree.Writer("metrics.flight"), coord: router.Tree.Writer("coord"),
		elapsed: router.Loop.Elapsed(), landed: config.Landed,
	}
	if err := m.restore(config); err != nil {
		return nil, err
	}
	m.publishFlight(m.landed)
	router.OnSet("coord", m.onSet)
	router.Handle("metrics.reset", func(call *command.Call) error {
		before := m.record
		call.OnRefusal(func() { m.record = before })
		m.reset()
		if err := m.Save(); err != nil {
			return err
		}
		m.w.Unset("last_duty_cycle")
		m.publishFlight(m.landed)
		m.publish(m.Until)
		return nil
	})
	router.Loop.Every(0, m.step)
	router.Loop.Every(time.Second, m.publish)
	return m, nil
}

func (m *Metrics) restore(config Config) error {
	records, err := m.saved.All()
	if err != nil {
		return err
	}
	now := m.loop.Now()
	m.record = records[recordKey]
	switch {
	case config.NewFlight || m.Mission != config.MissionID || !config.Resumed && now.Sub(m.Until).Abs() > maxMissionGap:
		m.record = record{Mission: config.MissionID, Began: now, Since: now, Until: now}
	case config.Resumed:
		// The aircraft is as it was, so the director's flag still holds. The telescope and
		// the instrument have stopped, so theirs do not.
		m.Until, m.md = now, m.DirectorFlag
		m.coord.Int("obsstat_md", m.md).Commit()
	}
	m.Began = cmp.Or(m.Began, m.Since)
	return nil
}

func (m *Metrics) researching() bool { return !m.landed && (m.md == flagTurning || m.md == flagGo) }

func (m *Metrics) doingScience() bool { return !m.landed && m.md == flagGo && m.to == flagGo }

func (m *Metrics) step(now time.Time) {
	// Elapsed leaves out the time that the clock jumps over.
	step := m.loop.Elapsed() - m.elapsed
	m.elapsed += step
	if from := now.Add(-step); !from.Equal(m.Until) {
		m.noteJump(m.Until, from)
	}
	m.Until = now
	if m.researching() {
		m.Research += step
		m.unsaved = true
	}
	if m.doingScience() {
		m.Science += step
	}
	if m.savedAt.IsZero() || m.unsaved && time.Since(m.savedAt) >= savePeriod {
		m.saveNow()
	}
}

// saveNow queues the record. A command that calls it is answered once that is on disk.
func (m *Metrics) saveNow() {
	m.unsaved = true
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
	m.DirectorFlag = m.md
	err := m.saved.Put(recordKey, m.record)
	m.unsaved = err != nil
	m.savedAt = time.Now()
	return err
}

func (m *Metrics) publish(time.Time) {
	m.w.Float("research_hours", m.Research.Hours()).Float("science_flight_hours", m.Science.Hours()).
		Float("data_collection_time", m.Collected.Seconds/time.Hour.Seconds()).
		Bool("research_running", m.researching()).Bool("science_running", m.doingScience()).
		Int("sources_integrating", len(m.integrating)).Int("integrations_completed", m.Completed).Int("integrations_aborted", m.Aborted).
		Time("counting_since", m.Since).Commit()
}
