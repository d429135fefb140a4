package secondary

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

const (
	// focusTravel is in micrometres each way.
	focusTravel = 5000
	focusPeriod = 500 * time.Millisecond
)

// modelTerms pairs each coefficient of the focus model with its input.
var modelTerms = [...]struct{ coefficient, source, value string }{
	{"focus_coef_a", "focus_param_t1", "focus_param_value_t1"},
	{"focus_coef_b", "focus_param_t2", "focus_param_value_t2"},
	{"focus_coef_c", "focus_param_t3", "focus_param_value_t3"},
	{"focus_coef_q", "focus_param_x", "focus_param_value_x"},
}

// focusOffsets say how far the user has put the focus from the model's, in micrometres.
type focusOffsets struct {
	// total is sma.focus_total_offset. Only offset= and temp_focus= change it.
	total float64
	// manual is what position= has added, so that the model does not move the focus straight back.
	manual float64
}

// focusMove is a goal, and the offsets that hold once it is reached.
type focusMove struct {
	goal    float64
	offsets focusOffsets
	// isOffset is set for offset=, whose move counts towards the total.
	isOffset bool
}

func clampFocus(microns float64) float64 { return min(max(microns, -focusTravel), focusTravel) }

// useCurrentMode makes the model focus for the instrument's present mode.
func (s *SMA) useCurrentMode() {
	mode := s.Mode()
	s.siFocusMM = mode.FocusMM
	s.items.Text("focus.mode", mode.Name).Commit()
}

// modelFocus publishes the temperature model, and returns its focus without the user's offset.
func (s *SMA) modelFocus() float64 {
	delta := 0.0
	for _, term := range modelTerms {
		reading := s.Router.Tree.Value(s.items.Item(term.source).Value().Text)
		if reading.Status == scl.NotSet { // a lost sensor must not move the focus as if it read zero
			reading = s.items.Item(term.value).Value()
		}
		input := numberOf(reading)
		delta += s.number(term.coefficient) * input
		s.items.Float(term.value, input)
	}
	focus := s.number("focus.nominal_fcm_t") + s.number("focus_coef_k")*s.siFocusMM + delta
	s.items.Float("focus_delta", delta).Float("focus_fcm_t_calc", focus).Float("focus_total_offset", s.offsets.total).
		Float("focus.position", s.Mirror.Focus().Position()).Commit()
	return focus
}

func (s *SMA) automatic() bool { return s.number("temp_focus.auto_enable") != 0 }

func (s *SMA) followTemperature(time.Time) {
	if s.Pointing.CheckLink() != nil {
		return
	}
	s.publishMirror()
	stage := s.focus
	change := clampFocus(s.modelFocus()+s.offsets.total+s.offsets.manual) - stage.Position()
	if !s.automatic() || s.status != active || stage.Moving() || !(math.Abs(change) >= s.number("temp_focus.auto_min_change")) {
		return
	}
	change = math.Copysign(min(math.Abs(change), s.number("temp_focus.auto_max_change")), change)
	stage.MoveTo(stage.Position() + change)
	s.items.Text("temp_focus.t_process_msg", fmt.Sprintf("moved by %+.1f micrometers", change)).Commit()
}

// handleTemperatureFocus checks the arguments and publishes a status. The arguments
// themselves are remembered in items, which the model reads.
func (s *SMA) handleTemperatureFocus(call *command.Call) error {
	if minChange, maxChange := call.Float("auto_min_change"), call.Float("auto_max_change"); minChange > maxChange {
		return command.Invalid("auto_min_change (%g) is above auto_max_change (%g)", minChange, maxChange)
	}
	message := "off"
	if call.Bool("auto_enable") {
		message = "following the temperature"
	}
	s.items.Text("temp_focus.t_process_msg", message).Commit()
	return nil
}

func (s *SMA) handleFocus(call *command.Call) error {
	here := s.focus.Position()
	model := s.modelFocus()
	offsets := s.reachedOffsets()
	switch how := call.Text("temp_focus"); {
	case call.Has("position"):
		goal := call.Float("position")
		offsets.manual = 0
		if s.automatic() {
			offsets.manual = goal - model - offsets.total
		}
		return s.focusAt(call, focusMove{goal: goal, offsets: offsets})
	case call.Has("offset"):
		by := call.Float("offset")
		if err := checkFocus(here + by); err != nil {
			return err
		}
		offsets.total += by
		s.items.Float("focus.offset", clampFocus(by)).Commit()
		return s.focusAt(call, focusMove{goal: here + by, offsets: offsets, isOffset: true})
	case how == "here":
		return s.focusAt(call, focusMove{goal: here, offsets: focusOffsets{total: here - model}})
	case how == "reset_offset" && s.automatic():
		return s.focusAt(call, focusMove{goal: clampFocus(model)})
	case how == "reset_offset":
		return s.focusAt(call, focusMove{goal: here})
	case how == "use":
		return s.Refocus(call)
	}
	return command.Invalid("sma.focus needs position=, offset= or temp_focus=")
}

// Refocus goes to the model's focus for the instrument's present mode, with the total offset.
func (s *SMA) Refocus(call *command.Call) error {
	if err := s.CheckRefocus(s.Mode().FocusMM); err != nil {
		return err
	}
	move := s.refocusMove(s.Mode().FocusMM)
	s.useCurrentMode()
	return s.focusAt(call, move)
}

// CheckRefocus returns the reason why Refocus would refuse a mode with this focus.
func (s *SMA) CheckRefocus(siFocusMM float64) error {
	if err := s.CheckActive(); err != nil {
		return err
	}
	return checkFocus(s.refocusMove(siFocusMM).goal)
}

func (s *SMA) refocusMove(siFocusMM float64) focusMove {
	total := s.reachedOffsets().total
	goal := s.modelFocus() + s.number("focus_coef_k")*(siFocusMM-s.siFocusMM) + total
	return focusMove{goal: goal, offsets: focusOffsets{total: total}}
}

func checkFocus(goal float64) error {
	if goal != clampFocus(goal) {
		return fmt.Errorf("the focus would be at %.0f micrometers, and its range is %d to %d", goal, -focusTravel, focusTravel)
	}
	return nil
}

// reachedOffsets returns the offsets without the part that the mirror has yet to move.
func (s *SMA) reachedOffsets() focusOffsets {
	move := s.focusing
	if move == nil {
		return s.offsets
	}
	offsets := move.offsets
	short := move.goal - s.focus.Position()
	if move.isOffset {
		offsets.total -= short
	} else if s.automatic() {
		offsets.manual -= short
	}
	return offsets
}

// setOffsets keeps the total within its item's limits, and the sum of both as it is.
func (s *SMA) setOffsets(offsets focusOffsets) {
	total := clampFocus(offsets.total)
	s.offsets = focusOffsets{total: total, manual: offsets.manual + offsets.total - total}
	s.modelFocus()
}

func (s *SMA) focusAt(call *command.Call, move focusMove) error {
	s.focusing = &move
	s.setOffsets(move.offsets)
	err := s.focus.Move(call, move.goal)
	if s.focusing == &move { // no other command has taken over
		s.setOffsets(s.reachedOffsets())
		s.focusing = nil
	}
	return err
}
