// Package flip takes a German mount to the other side of its pier, when it is told to or when
// that is due, and brings back the pointing and the guiding. It runs on the mission loop.
package flip

import (
	"cmp"
	"errors"
	"fmt"
	"sync"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/telescope/acquire"
	"mccs/engine/internal/telescope/imager"
	"mccs/engine/internal/telescope/mount"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/tracker"
)

// Config is what a flip works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Pointing *pointing.Pointing
	Tracker  *tracker.Tracker
	Cameras  *imager.Service
	Acquirer *acquire.Service
}

type service struct {
	Config
	drive *mount.Drive
	items *housekeeping.Writer
	// saved holds the values of the settable items, by their names.
	saved store.Bucket[float64]
	// running is the call that is flipping, or nil.
	running *command.Call
	reports sync.WaitGroup
	countdown
}

// Start adds mount.flip, and the countdown to the automatic flip. Call end, off the loop, at
// closing. It stops an automatic flip, which belongs to no session that would.
func Start(config Config) (end func() error, err error) {
	router := config.Router
	s := &service{
		Config: config, drive: config.Pointing.Mount(),
		items: router.Tree.Writer("mount.auto_flip"), saved: store.NewBucket[float64](router.Store, "auto_flip"),
	}
	if err := s.restoreSettings(); err != nil {
		return nil, err
	}
	router.OnSet("mount", s.saveSettings)
	router.Handle("mount.flip", s.handleFlip)
	router.Before("ta_pos.stop", func(*command.Call) { s.stop("stopped by ta_pos.stop") })
	router.Loop.Every(time.Second/2, func(time.Time) { s.countDown() })
	return func() error {
		router.Loop.Do(func() {
			s.stop("the engine was closed")
			router.Poll()
		})
		s.reports.Wait()
		return nil
	}, nil
}

func (s *service) stop(reason string) {
	if s.running != nil {
		s.running.Interrupt(command.Aborted("%s", reason))
	}
}

func (s *service) handleFlip(call *command.Call) error {
	if s.running != nil {
		return errors.New("a flip is under way already")
	}
	if err := s.Pointing.CheckFlip(); err != nil {
		return err
	}
	s.running = call
	defer func() { s.running = nil }()
	defer s.Cameras.Reserve(call)()
	state, err := "idle", s.flip(call)
	if err != nil {
		state = "failed"
	}
	s.items.Text("state", state).Commit()
	return err
}

func (s *service) flip(call *command.Call) error {
	side := s.drive.Side()
	if err := s.awaitExposures(call); err != nil {
		return err
	}
	if s.drive.Side() != side {
		return command.Aborted("another command has flipped the mount")
	}
	if err := s.Pointing.CheckFlip(); err != nil {
		return err
	}
	s.items.Text("state", "flipping").Commit()
	s.Alerts.Raise("mount", "FLIP_BEGUN")
	guideCamera, wasGuiding := s.Tracker.GuideCamera()
	wasCentred := wasGuiding || s.Pointing.IsCorrected()
	if err := s.Pointing.Flip(call); err != nil {
		return err
	}
	call.Reply("pier_side", command.Word("%v", s.drive.Side()))
	var err error
	if unsolvable := s.Acquirer.CheckCameras(); wasCentred && unsolvable == nil {
		err = s.Acquirer.Recentre(call)
	} else if wasCentred {
		doubt := fmt.Sprintf("the target was not centred again, because %v", unsolvable)
		call.Caution("%s", doubt)
		if call.Caller == command.Caller(s) { // nobody reads an automatic flip's reply
			s.Alerts.RaiseEvent("mount", "FLIP_DOUBTFUL", doubt)
		}
	}
	if err == nil && wasGuiding {
		err = s.Tracker.GuideOnAnyStar(call, guideCamera)
	}
	if err != nil {
		return fmt.Errorf("the mount has flipped, but then: %w", err)
	}
	s.Alerts.Raise("mount", "FLIP_DONE", s.drive.Side().String())
	return nil
}

// awaitExposures lets exposures and moves end, for as long as the meridian limit allows.
func (s *service) awaitExposures(call *command.Call) error {
	if camera, remaining, ok := s.Cameras.Exposing(); ok {
		_, latest, _ := s.drive.FlipTimes()
		s.items.Text("state", "waiting").Commit()
		s.Alerts.Raise("mount", "FLIP_WAITING", camera.String(), seconds(remaining), seconds(latest))
	}
	hadTarget := s.Pointing.HasTarget()
	var lost error
	err := call.Until(func() bool {
		if hadTarget && !s.Pointing.HasTarget() {
			lost = cmp.Or(s.Pointing.CheckLink(), errors.New("the telescope lost its target while the flip waited"))
		}
		_, _, exposing := s.Cameras.Exposing()
		_, latest, nearing := s.drive.FlipTimes()
		moving := s.Pointing.Moving(s.Pointing.Geometry())
		return lost != nil || !moving && (!exposing || nearing && latest <= 0)
	})
	if err := cmp.Or(err, lost); err != nil {
		return err
	}
	for camera, _, ok := s.Cameras.Exposing(); ok; camera, _, ok = s.Cameras.Exposing() {
		s.Cameras.Discard(camera, errors.New("the exposure was discarded, because the mount had to flip"))
		s.Alerts.RaiseEvent("mount", "FLIP_CUT_EXPOSURE", camera.String())
	}
	return nil
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.0f", max(d, 0).Seconds()) }
