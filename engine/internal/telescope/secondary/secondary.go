// Package secondary drives the secondary mirror assembly: its chop, centring and focus.
package secondary

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// The values of tracker.mirror.status.
const (
	active = "active"
	parked = "parked"
	off    = "off"
)

// powerUp is how long a mirror that was switched off takes to start.
const powerUp = 5 * time.Second

// Mechanism is one of the mirror's two drives.
type Mechanism int

// The tilt-and-chop mechanism, and the focus-and-centring one.
const (
	TCM Mechanism = iota
	FCM
)

// Config is what the SMA works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Pointing *pointing.Pointing
	Mirror   hardware.Mirror
	Mode     func() instrument.Mode
}

// SMA is the running service. It is used on the mission loop only.
type SMA struct {
	Config
	status string

	chop     chop
	chopping bool
	// rest is where the mirror stands when it is not chopping.
	rest     pointing.Beam
	centring hardware.Centring

	// A mechanism's demands are multiplied by its correction. Its test is a
	// deflection that an alignment has added for the moment.
	correction, test [2]hardware.Deflection

	// siFocusMM is the instrument's focus that the temperature model assumes.
	siFocusMM float64
	focus     *pointing.Motor
	offsets   focusOffsets
	// focusing is nil unless a command is moving the focus.
	focusing *focusMove

	items, mirrorItems, plus, minus *housekeeping.Writer
}

// Start adds the SMA's commands and work, and tells the pointing of its chop.
func Start(config Config) *SMA {
	router, tree := config.Router, config.Router.Tree
	s := &SMA{
		Config: config, focus: config.Pointing.NewMotor(config.Mirror.Focus()), correction: [2]hardware.Deflection{1, 1},
		items: tree.Writer("sma"), mirrorItems: tree.Writer("tracker.mirror"),
		plus: tree.Writer("sma.points.plus"), minus: tree.Writer("sma.points.minus"),
	}
	for name, handler := range map[string]command.Handler{
		"sma.chop": s.handleChop, "sma.stop": s.handleStop, "sma.position": s.handlePosition, "sma.focus": s.handleFocus,
	} {
		router.Handle(name, func(call *command.Call) error {
			if err := s.CheckActive(); err != nil {
				return err
			}
			return handler(call)
		})
	}
	router.Handle("sma.temp_focus", s.handleTemperatureFocus)
	router.Handle("sma.init", s.handleInit)
	router.Handle("sma.park", s.handlePark)
	router.OnSet("sma", s.checkSet)
	s.Pointing.Chop = s.currentChop
	s.Pointing.OnStep(s.drive)
	s.Pointing.OnEndFlight(s.endFlight)
	s.Pointing.OnScene(s.addToScene)
	s.Pointing.OnList("chops", s.listBeams)
	s.publishMirror()
	s.reset()
	s.focus.MoveTo(clampFocus(s.modelFocus()))
	router.Loop.Every(focusPeriod, s.followTemperature)
	s.Alerts.Raise("sma", "sma00")
	return s
}

// CheckActive returns an error if the mirror cannot be moved.
func (s *SMA) CheckActive() error {
	if s.status != active {
		return fmt.Errorf("the secondary mirror is %s; send sma.init", s.status)
	}
	return s.Pointing.CheckLink()
}

// reset leaves the mirror at rest and collimated, with no focus offset.
func (s *SMA) reset() {
	s.status = active
	s.chopping = false
	s.rest = pointing.NoChop
	s.offsets = focusOffsets{}
	s.centre(s.number("collimation_r"), s.number("collimation_s"), s.number("collimation_tip"), s.number("collimation_tilt"))
	s.useCurrentMode()
}

func (s *SMA) handleInit(call *command.Call) error {
	if s.status == off && s.Pointing.CheckLink() == nil {
		if err := call.Sleep(powerUp); err != nil {
			return err
		}
	}
	if err := s.Pointing.CheckLink(); err != nil {
		return err
	}
	s.reset()
	return s.focusAt(call, focusMove{goal: clampFocus(s.modelFocus())})
}

func (s *SMA) handlePark(call *command.Call) error {
	if err := s.Pointing.CheckLink(); err != nil {
		return err
	}
	s.status, s.chopping, s.rest = parked, false, pointing.NoChop
	s.centre(0, 0, 0, 0)
	if err := s.focusAt(call, focusMove{goal: -focusTravel, offsets: s.reachedOffsets()}); err != nil {
		return err
	}
	if call.Bool("shutdown") && s.status == parked {
		s.status = off
		s.publishMirror()
	}
	return nil
}

func (s *SMA) handlePosition(call *command.Call) error {
	s.centre(call.Float("r"), call.Float("s"), call.Float("tip"), call.Float("tilt"))
	return nil
}

// centre sets the centring. r and sideways are in micrometres, and tip and tilt in
// arcseconds.
func (s *SMA) centre(r, sideways, tip, tilt float64) {
	s.centring = hardware.Centring{Shift: complex(r, sideways), Turn: complex(tip, tilt) * sky.Arcsecond}
	s.items.Float("position.r", r).Float("position.s", sideways).Float("position.tip", tip).Float("position.tilt", tilt).Commit()
	s.apply()
}

// apply sends a command's change to the mirror and publishes it, without waiting for
// the next step.
func (s *SMA) apply() {
	s.drive(s.Pointing.Geometry())
	s.publishMirror()
}

func (s *SMA) publishMirror() {
	s.mirrorItems.Bool("chopping", s.chopping).Text("status", s.status).Float("temperature", s.Mirror.Celsius()).Commit()
}

// number returns one of the SMA's items, or zero if it is not set.
func (s *SMA) number(name string) float64 { return numberOf(s.items.Item(name).Value()) }

func numberOf(value housekeeping.Value) float64 {
	if value.Status != scl.Valid || len(value.Numbers) == 0 {
		return 0
	}
	return value.Float()
}

func (s *SMA) checkSet(_ *command.Call, changes []command.Change) error {
	for _, change := range changes {
		name, text := change.Item.Def.Name, change.Value.Text
		if name == "sky_coord_sys" && !slices.Contains(pointing.Frames(), pointing.Frame(text)) {
			return command.Invalid("%s: '%s' is not one of %v", name, text, pointing.Frames())
		}
		if item := s.Router.Tree.Item(text); strings.HasPrefix(name, "focus_param_") && text != "" && (item == nil || item.Def.Rep == "STRING") {
			return command.Invalid("%s: '%s' is not the full name of an item that holds a number", name, text)
		}
	}
	return nil
}

// Chopping reports whether the mirror is chopping.
func (s *SMA) Chopping() bool { return s.chopping }

// Test adds a deflection by one mechanism, until it is called again with zero.
func (s *SMA) Test(m Mechanism, d hardware.Deflection) {
	s.test[m] = d
	s.apply()
}

// Correct compensates a mechanism from now on. response is its measured deflection
// divided by the one that was asked for.
func (s *SMA) Correct(m Mechanism, response hardware.Deflection) {
	s.correction[m] /= response
	s.apply()
}
