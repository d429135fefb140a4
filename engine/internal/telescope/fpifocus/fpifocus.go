// Package fpifocus focuses the Focal Plane Imager, by hand or on a star.
package fpifocus

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/tracker"
	"mccs/imaging"
)

// All in millimetres.
const (
	minFocus, maxFocus = -300, 900
	// probeStep is how far autofocus looks to each side. It blurs a star by about its own width.
	probeStep = 30
	// tolerance ends the search: it stops after a step that is no larger than this.
	tolerance = 4
)

// Config is what the FPI's focus works with.
type Config struct {
	Router   *command.Router
	Pointing *pointing.Pointing
	Tracker  *tracker.Tracker
	Stage    hardware.Stage
	Mode     func() instrument.Mode
}

// Focus is the running service. It is used on the mission loop only.
type Focus struct {
	Config
	motor                     *pointing.Motor
	position, items, progress *housekeeping.Writer
	// latest is the run of autofocus that progress describes.
	latest *search
}

// Start adds the commands, and sends the focus to the instrument's.
func Start(config Config) *Focus {
	router := config.Router
	f := &Focus{Config: config, position: router.Tree.Writer("tracker"), items: router.Tree.Writer("ta_pos.fpi_focus")}
	f.progress = router.Tree.Writer("tracker.autofocus")
	f.motor = f.Pointing.NewMotor(f.Stage)
	router.Handle("ta_pos.fpi_focus", f.handleMove)
	router.Handle("ta_pos.autofocus", f.handleAutofocus)
	f.Stage.MoveTo(clamp(f.useCurrentMode()))
	router.Loop.Every(500*time.Millisecond, func(time.Time) { f.publish() })
	return f
}

func clamp(millimetres float64) float64 { return min(max(millimetres, minFocus), maxFocus) }

func (f *Focus) publish() { f.position.Float("fpi_focus", f.Stage.Position()).Commit() }

func (f *Focus) useCurrentMode() (millimetres float64) {
	mode := f.Mode()
	f.items.Text("mode", mode.Name).Commit()
	return mode.FocusMM
}

// Refocus matches the focus of the instrument's present mode.
func (f *Focus) Refocus(call *command.Call) error {
	if err := f.CheckMove(f.Mode().FocusMM); err != nil {
		return err
	}
	return f.moveTo(call, f.useCurrentMode())
}

func (f *Focus) handleMove(call *command.Call) error {
	switch back := call.Bool("back_focus"); {
	case back:
		return f.Refocus(call)
	case call.Has("position"):
		return f.moveTo(call, call.Float("position"))
	case call.Has("offset"):
		return f.moveTo(call, f.Stage.Position()+call.Float("offset"))
	}
	return command.Invalid("ta_pos.fpi_focus needs position=, offset= or back_focus=yes")
}

// CheckMove returns the reason why the focus cannot go to a goal, in millimetres.
func (f *Focus) CheckMove(goal float64) error {
	if goal != clamp(goal) {
		return fmt.Errorf("the FPI's focus would be at %.0f mm, and its range is %d to %d", goal, minFocus, maxFocus)
	}
	return f.Pointing.CheckLink()
}

func (f *Focus) moveTo(call *command.Call, goal float64) error {
	if err := f.CheckMove(goal); err != nil {
		return err
	}
	defer f.publish()
	return f.motor.Move(call, goal)
}

// handleAutofocus searches for the best focus. If it fails, it puts the focus back
// where it was, unless another command has moved it since.
func (f *Focus) handleAutofocus(call *command.Call) error {
	s := f.newSearch(call, 10)
	camera, err := f.Tracker.CameraOf(s.aoi)
	if err != nil {
		return err
	}
	if camera != imaging.FPI {
		return fmt.Errorf("%s is on the %v, and autofocus needs the FPI", s.aoi, camera)
	}
	before := f.Stage.Position()
	best, width, err := s.run(before)
	s.publishResult(best, width, err)
	if err != nil {
		if f.motor.IsMovedBy(call) {
			f.Stage.MoveTo(before)
		}
		return err
	}
	if s.saturated {
		call.Caution("%s", saturatedStar)
	}
	call.Reply("position", command.Float(best, 1))
	call.Reply("fwhm", command.Float(width, 2))
	return nil
}

// search is one run of autofocus.
type search struct {
	*Focus
	call  *command.Call
	aoi   string
	began time.Time
	limit time.Duration
	// curve holds pairs of a focus in millimetres and a width in arcseconds.
	curve     [][2]float64
	saturated bool
	// perMM is how finely the curve's focus is rounded.
	perMM float64
}

func (f *Focus) newSearch(call *command.Call, perMM float64) *search {
	return &search{Focus: f, call: call, aoi: call.Text("aoi"), began: f.Router.Loop.Now(), limit: call.Duration("timeout"), perMM: perMM}
}

func (s *search) checkTime() error {
	if s.Router.Loop.Now().Sub(s.began).Abs() > s.limit {
		return fmt.Errorf("autofocus found no best focus in %g seconds", s.limit.Seconds())
	}
	return nil
}

// run fits a parabola through three points, moves towards its minimum, and repeats.
// The square of a star's width is a parabola in the focus, because blurs add in
// quadrature.
func (s *search) run(at float64) (best, width float64, err error) {
	for step := math.Inf(1); math.Abs(step) > tolerance; {
		var squares [3]float64
		centre := min(max(at, minFocus+probeStep), maxFocus-probeStep)
		for i := range squares {
			width, err = s.widthAt(centre + float64(i-1)*probeStep)
			if err != nil {
				return 0, 0, err
			}
			squares[i] = width * width
		}
		slope := (squares[2] - squares[0]) / 2
		curvature := squares[0] - 2*squares[1] + squares[2]
		probes := math.Copysign(2, -slope)
		if curvature > math.Abs(slope)/2 {
			probes = -slope / curvature
		}
		next := clamp(centre + probes*probeStep)
		step = next - at
		at = next
	}
	width, err = s.widthAt(at)
	return at, width, err
}

func (s *search) widthAt(position float64) (arcsec float64, err error) {
	if err := cmp.Or(s.checkTime(), s.CheckMove(position)); err != nil {
		return 0, err
	}
	if s.curve == nil {
		s.publishStart()
	}
	if err := s.moveTo(s.call, position); err != nil {
		return 0, err
	}
	star, err := s.Tracker.Measure(s.call, s.aoi, 1)
	err = cmp.Or(s.motor.CheckOwner(s.call), err)
	if err == nil {
		s.call.Info("at %.1f mm the FWHM is %.2f arcsec", position, star.FWHMArcsec)
		s.publishPoint(position, star)
	}
	return star.FWHMArcsec, err
}

// Restore sends the focus back to where it was before a restart, in millimetres.
func (f *Focus) Restore(position float64) { f.Stage.MoveTo(clamp(position)) }
