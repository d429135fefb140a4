package secondary

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/pointing"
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
		input := numberOf(s.Router.Tree.Value(s.items.Item(term.source).Value().Text))
		delta += s.number(term.coefficient) * input
		s.items.Float(term.value, input)
	}
	focus := s.number("focus.nominal_fcm_t") + s.number("focus_coef_k")*s.siFocusMM + delta
	s.items.Float("focus_delta", delta).Float("focus_fcm_t_calc", focus).Float("focus_total_offset", s.focusOffset).
		Float("focus.position", s.Mirror.Focus().Position()).Commit()
	return focus
}

func (s *SMA) automatic() bool { return s.number("temp_focus.auto_enable") != 0 }

func (s *SMA) followTemperature(time.Time) {
	if s.Pointing.CheckLink() != nil {
		return
	}
	s.publishMirror()
	stage := s.Mirror.Focus()
	change := clampFocus(s.modelFocus()+s.focusOffset) - stage.Position()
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
	here := s.Mirror.Focus().Position()
	model := s.modelFocus()
	switch how := call.Text("temp_focus"); {
	case call.Has("position"):
		goal := call.Float("position")
		offset := s.focusOffset
		if s.automatic() { // otherwise the model would move the focus straight back
			offset = goal - model
		}
		return s.focusAt(call, goal, offset)
	case call.Has("offset"):
		by := call.Float("offset")
		s.items.Float("focus.offset", clampFocus(by)).Commit()
		return s.focusAt(call, here+by, s.focusOffset+by)
	case how == "here":
		return s.focusAt(call, here, here-model)
	case how == "reset_offset" && s.automatic():
		return s.focusAt(call, clampFocus(model), 0)
	case how == "reset_offset":
		return s.focusAt(call, here, 0)
	case how == "use":
		return s.Refocus(call)
	}
	return command.Invalid("sma.focus needs position=, offset= or temp_focus=")
}

// Refocus goes to the model's focus for the instrument's present mode.
func (s *SMA) Refocus(call *command.Call) error {
	if err := s.CheckActive(); err != nil {
		return err
	}
	s.useCurrentMode()
	return s.focusAt(call, s.modelFocus()+s.focusOffset, s.focusOffset)
}

func (s *SMA) focusAt(call *command.Call, goal, offset float64) error {
	if goal != clampFocus(goal) {
		return fmt.Errorf("the focus would be at %.0f micrometers, and its range is %d to %d", goal, -focusTravel, focusTravel)
	}
	s.focusOffset = clampFocus(offset)
	s.Mirror.Focus().MoveTo(goal)
	err := s.awaitFocus(call)
	if err != nil { // keep only the part of the offset that the mirror has moved
		s.focusOffset = clampFocus(offset + s.Mirror.Focus().Position() - goal)
	}
	return err
}

func (s *SMA) awaitFocus(call *command.Call) error {
	defer s.modelFocus()
	return pointing.AwaitStage(call, s.Mirror.Focus())
}
