package acquire

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/telescope/imager"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	// checkEvery is in real time, so that a fast clock costs no more.
	checkEvery = 2 * time.Second
	// checkEffort keeps frames that cannot be solved from taking a whole core.
	checkEffort = 300 * time.Millisecond
	// maxFrameGap is how long after it is due a frame may still come.
	maxFrameGap = 10 * time.Second
	// One frame alone raises nothing, since it may have been taken just before a correction.
	framesToAlarm, failuresToWarn = 2, 3
	// The default limits, in arcseconds.
	gyroLimit, mountLimit = 5, 60
)

// savedMonitor is what sky.monitor was told. A limit of zero is the default.
type savedMonitor struct {
	Camera      string  `json:"camera"`
	LimitArcsec float64 `json:"limit_arcsec,omitempty"`
}

// monitor is the state of continuous solving.
type monitor struct {
	items *housekeeping.Writer
	saved store.Bucket[savedMonitor]
	// solving outlasts a watch, so that only one frame is solved at a time.
	solving bool
	// watch is nil while the monitor is off.
	watch *watch
}

// watch is the monitoring of one camera.
type watch struct {
	camera      imaging.Camera
	limitArcsec float64
	lastShot    *imager.Shot
	// These are the loop's elapsed time. frameAt is when the last frame was taken up.
	frameAt, solvedAt time.Duration
	// These count frames in a row.
	disagreements, failures int
	alarmed, warned         bool
}

func (s *Service) startMonitor() error {
	m := &s.monitor
	m.items = s.Router.Tree.Writer("sky.check")
	m.saved = store.NewBucket[savedMonitor](s.Router.Store, "sky")
	records, err := m.saved.All()
	if err != nil {
		return err
	}
	s.setMonitor(records["monitor"])
	s.Router.Handle("sky.monitor", s.handleMonitor)
	s.Router.Loop.Every(100*time.Millisecond, func(time.Time) { s.stepMonitor() })
	return nil
}

func cameraNamed(name string) (camera imaging.Camera, ok bool) {
	i := slices.IndexFunc(allCameras, func(c imaging.Camera) bool { return lowerName(c) == name })
	return allCameras[max(i, 0)], i >= 0
}

func (s *Service) handleMonitor(call *command.Call) error {
	record := savedMonitor{Camera: call.Text("camera")}
	if camera, on := cameraNamed(record.Camera); on {
		if err := s.checkSolvable(camera); err != nil {
			return err
		}
		if call.Has("limit") {
			record.LimitArcsec = call.Float("limit")
		}
		if s.Cameras.Cameras[camera] != nil {
			call.ReplyMessage("the %v is checked only when it takes frames, as it does while it guides or is continuous", camera)
		}
	}
	if err := s.monitor.saved.Put("monitor", record); err != nil {
		return err
	}
	s.setMonitor(record)
	return nil
}

func (s *Service) setMonitor(record savedMonitor) {
	m := &s.monitor
	s.Alerts.Clear("sky", "SKY_DISAGREES")
	m.items.WithdrawAll()
	camera, on := cameraNamed(record.Camera)
	if !on || s.Cameras.Imagers[camera] == nil {
		m.watch = nil
		m.items.Text("camera", "off").Text("status", "off").Text("reason", "").Commit()
		return
	}
	now := s.Router.Loop.Elapsed()
	m.watch = &watch{camera: camera, limitArcsec: record.LimitArcsec, frameAt: now, solvedAt: now}
	m.watch.lastShot, _ = s.Cameras.Latest(camera) // it may be of any age
	m.items.Text("camera", record.Camera).Text("status", "waiting").Text("reason", "no frame has been solved yet").
		Float("limit", s.limitArcsec(m.watch)).Commit()
}

func (s *Service) limitArcsec(w *watch) float64 {
	if w.limitArcsec != 0 {
		return w.limitArcsec
	}
	pixel := s.Pointing.Geometry().Sensor(w.camera).ArcsecPerPixel * float64(s.Cameras.Imagers[w.camera].Settings().Binning)
	if s.Pointing.IsEquatorial() {
		return max(mountLimit, pixel/2)
	}
	return max(gyroLimit, pixel/2)
}

func (s *Service) stepMonitor() {
	m, w, loop := &s.monitor, s.monitor.watch, s.Router.Loop
	if w == nil {
		return
	}
	now, device := loop.Elapsed(), s.Cameras.Imagers[w.camera]
	period := time.Duration(float64(checkEvery) * max(1, loop.Speed()))
	patience := 2*(period+device.Settings().Integration) + maxFrameGap
	shot, _ := s.Cameras.Latest(w.camera)
	switch link := s.Pointing.CheckLink(); {
	case link != nil:
		s.giveUp(w, link.Error())
	case !device.Connected():
		s.giveUp(w, "the camera is not connected")
	case s.Pointing.Moving(s.Pointing.Geometry()):
		w.frameAt = now - period
		w.lastShot = shot
		s.withdraw("waiting", "the telescope is moving")
		if now-w.solvedAt > patience { // a nod or an offset does not end the alarm
			s.clearAlarm(w)
		}
	case shot == w.lastShot && now-w.frameAt > patience:
		s.giveUp(w, "the camera is taking no frames")
	case shot != w.lastShot && !m.solving && now-w.frameAt >= period:
		s.check(w, shot)
	}
}

func (s *Service) check(w *watch, shot *imager.Shot) {
	m, loop, movedAt := &s.monitor, s.Router.Loop, s.movedAt
	m.solving = true
	w.lastShot, w.frameAt = shot, loop.Elapsed()
	loop.Go(func() {
		f, err := solveShot(s.ctx, shot, movedAt, checkEffort)
		loop.Do(func() {
			m.solving = false
			switch {
			case m.watch != w || s.ctx.Err() != nil || s.movedAt != movedAt || errors.Is(err, errMoved):
			case err == nil:
				s.publishFix(w, f)
			default:
				s.noteFailure(w, err)
			}
		})
	})
}

func (s *Service) publishFix(w *watch, f *fix) {
	w.failures, w.warned, w.solvedAt = 0, false, s.Router.Loop.Elapsed()
	distance, limit := f.distance()/sky.Arcsecond, s.limitArcsec(w)
	status := "agrees"
	if distance > limit {
		status = "disagrees"
		w.disagreements++
	} else {
		s.clearAlarm(w)
	}
	east, north := f.shiftArcsec()
	s.monitor.items.Text("status", status).Text("reason", "").Float("limit", limit).
		Float("error", distance).Float("error_east", east).Float("error_north", north).Int("stars", len(f.Matches)).Commit()
	if w.disagreements >= framesToAlarm && !w.alarmed {
		w.alarmed = true
		s.Alerts.Raise("sky", "SKY_DISAGREES", w.camera.String(), fmt.Sprintf("%.1f", distance))
	}
}

func (s *Service) noteFailure(w *watch, cause error) {
	w.failures++
	if w.failures >= failuresToWarn {
		s.giveUp(w, cause.Error())
	} else {
		s.withdraw("unsolved", cause.Error())
	}
}

// giveUp withdraws the alarm too, and says once that nothing is being checked.
func (s *Service) giveUp(w *watch, reason string) {
	s.withdraw("unsolved", reason)
	s.clearAlarm(w)
	if !w.warned {
		w.warned = true
		s.Alerts.Raise("sky", "SKY_UNSOLVED", w.camera.String(), reason)
	}
}

func (s *Service) withdraw(status, reason string) {
	items := s.monitor.items
	if items.Item("status").Value().Text != status || items.Item("reason").Value().Text != reason {
		items.Text("status", status).Text("reason", reason).Unset("error").Unset("error_east").Unset("error_north").Unset("stars").Commit()
	}
}

func (s *Service) clearAlarm(w *watch) {
	w.disagreements = 0
	if w.alarmed {
		w.alarmed = false
		s.Alerts.Clear("sky", "SKY_DISAGREES")
	}
}
