package archive

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/core/housekeeping"
)

// dropAlertSeconds is the shortest mission time between two alerts about dropped data.
const dropAlertSeconds = 60

// publishedStatus is what was last published of the writer's status.
type publishedStatus struct {
	level         level
	failing       bool
	run, state    string
	dropped       drops
	alerted       drops
	alertedAt     float64
	spaceMeasured time.Time
	// changed holds the files that the alarm was last raised for.
	changed []string
}

func (a *Archiver) publish(now status) {
	for _, name := range slices.Sorted(maps.Keys(a.sources)) {
		a.publishOutput(a.sources[name], now.outputs[name])
	}
	a.raiseAlarms(&now)
	state := [...]string{enoughRoom: "recording", nearlyFull: "no_frames", full: "full"}[now.level]
	if now.failure != nil {
		state = "failing"
	} else if a.flight.landed && now.level != full {
		state = "landed"
	}
	was := &a.published
	if state != was.state || now.run != was.run || now.dropped != was.dropped || !now.measuredWall.Equal(was.spaceMeasured) {
		was.state = state
		was.run = now.run
		was.dropped = now.dropped
		was.spaceMeasured = now.measuredWall
		a.tree.Writer("archive.status").Text("state", state).Text("run", now.run).
			Float("used_bytes", float64(now.total())).Float("quota_bytes", a.Settings.QuotaGB*1e9).
			Float("dropped_records", float64(now.dropped.records)).Float("dropped_frames", float64(now.dropped.frames)).Commit()
		a.publishQuota(&now.space)
	}
}

// publishQuota shows the whole quota as the limit of each kind of data, because they share it.
func (a *Archiver) publishQuota(s *space) {
	w := a.tree.Writer("ars")
	for i, class := range classes {
		w.Float("quota."+class+"_quota_hard", a.Settings.QuotaGB*1e9).Float("quota."+class+"_quota_used", float64(s.used[i]))
	}
	w.Commit()
}

func (a *Archiver) publishOutput(s *source, out outputStatus) {
	out.lost = false
	if out == s.published {
		return
	}
	if out.fileName != s.published.fileName {
		a.publishItem(s.name+".archive_info.archive_file_name", housekeeping.Value{Text: out.fileName})
	}
	s.published = out
	a.publishNumber(s.name+".archive_info.current_bytes_archived", float64(out.fileBytes))
	a.publishNumber(s.name+".archive_info.total_bytes_archived", float64(out.total))
	a.publishRecording(s)
}

// publishRecording publishes whether a source's updates are going into a file.
func (a *Archiver) publishRecording(s *source) {
	recording := 0.0
	if s.recording() && s.published.fileName != "" && a.published.level != full {
		recording = 1
	}
	if path := s.name + ".archive_info.archive_status"; a.tree.Value(path).Float() != recording {
		a.publishNumber(path, recording)
	}
}

func (a *Archiver) publishNumber(path string, number float64) {
	a.publishItem(path, housekeeping.Value{Numbers: []float64{number}})
}

// publishItem does nothing if the source has no such item.
func (a *Archiver) publishItem(path string, value housekeeping.Value) {
	if item := a.tree.Item(path); item != nil {
		a.tree.Publish(item, value)
	}
}

func (a *Archiver) raiseAlarms(now *status) {
	was := &a.published
	kept := a.keeper.collectReport()
	a.announce(kept)
	level := now.level
	if level != was.level {
		was.level = level
		for at, key := range [...]string{nearlyFull: "ARCHIVE_NEARLY_FULL", full: "ARCHIVE_FULL"} {
			if at == int(level) && key != "" {
				a.Alerts.Raise("ars", key, now.describe())
			} else if key != "" {
				a.Alerts.Clear("ars", key)
			}
		}
		if level == enoughRoom {
			a.Alerts.Raise("ars", "ARCHIVE_HAS_ROOM", now.describe())
		}
		a.setAllRates()
	}
	if failure := cmp.Or(now.failure, kept.indexError); (failure != nil) != was.failing {
		was.failing = failure != nil
		if was.failing {
			a.Alerts.Raise("ars", "ARCHIVE_FAILED", failure.Error())
		} else {
			a.Alerts.Clear("ars", "ARCHIVE_FAILED")
		}
	}
	switch {
	case level != enoughRoom || was.failing: // an alarm has said so already
		was.alerted = now.dropped
	case now.dropped != was.alerted && math.Abs(a.latest-was.alertedAt) >= dropAlertSeconds*max(a.Router.Loop.Speed(), 1):
		records := now.dropped.records - was.alerted.records
		frames := now.dropped.frames - was.alerted.frames
		a.Alerts.Raise("ars", "ARCHIVE_BEHIND", strconv.Itoa(records), strconv.Itoa(frames))
		was.alerted, was.alertedAt = now.dropped, a.latest
	}
}

// announce raises the alerts of the keeper, and its alarm for files that have changed.
func (a *Archiver) announce(kept keeperReport) {
	for _, n := range kept.notices {
		a.Alerts.Raise("ars", n.key, n.values...)
	}
	if slices.Equal(kept.changed, a.published.changed) {
		return
	}
	a.published.changed = kept.changed
	a.Alerts.Clear("ars", "ARCHIVE_FILE_CHANGED") // so that it is raised again with the present names
	if len(kept.changed) > 0 {
		const maxNames = 3
		names := strings.Join(kept.changed[:min(len(kept.changed), maxNames)], ", ")
		if more := len(kept.changed) - maxNames; more > 0 {
			names += fmt.Sprintf(" and %d more", more)
		}
		a.Alerts.Raise("ars", "ARCHIVE_FILE_CHANGED", names)
	}
}

func (s *space) describe() string {
	if s.diskBelow(frameReserve + marginBytes) {
		return fmt.Sprintf("its disk has %.0f MB free", float64(max(s.freeBytes, 0))/1e6)
	}
	return fmt.Sprintf("it holds %.3g GB of its quota of %g GB", float64(s.total())/1e9, float64(s.quota)/1e9)
}
