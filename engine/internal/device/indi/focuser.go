package indi

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
)

const (
	focusPosition = "ABS_FOCUS_POSITION"
	focusSteps    = "FOCUS_ABSOLUTE_POSITION"
	// maxSilentMove is for the drivers that say nothing until the focuser has arrived.
	maxSilentMove = 30 * time.Second
)

// Focuser drives a focuser that knows its position. It implements hardware.Focuser.
type Focuser struct{ device *Device }

// NewFocuser returns the driver of a focuser.
func NewFocuser(client *Client, name string) *Focuser { return &Focuser{client.Device(name).Use()} }

// Problem implements hardware.Link.
func (f *Focuser) Problem() error {
	if err := f.device.Problem(); err != nil {
		return err
	}
	if !(math.Abs(f.device.Property(focusPosition).Number(focusSteps)) <= math.MaxInt32) {
		return fmt.Errorf("%s does not report a position in %s", f.device.name, focusPosition)
	}
	return nil
}

// State implements hardware.Focuser.
func (f *Focuser) State() hardware.FocuserState {
	p := f.device.Property(focusPosition)
	state := hardware.FocuserState{Steps: int(p.Number(focusSteps)), MaxSteps: math.MaxInt32, Moving: p.State == Busy}
	if element, _ := p.Element(focusSteps); element.Min < element.Max {
		state.MinSteps, state.MaxSteps = int(max(element.Min, math.MinInt32)), int(min(element.Max, math.MaxInt32))
	}
	return state
}

// MoveTo implements hardware.Focuser.
func (f *Focuser) MoveTo(steps int) hardware.Request {
	return f.device.Send(Demand{
		What: "the move", Property: focusPosition, Values: []Value{Number(focusSteps, float64(steps))}, Blocks: maxSilentMove,
		Ended: func(p Property, wasBusy bool) bool {
			return p.State != Busy && (wasBusy || p.Number(focusSteps) == float64(steps))
		},
	})
}

// Stop implements hardware.Focuser.
func (f *Focuser) Stop() hardware.Request {
	return f.device.Send(Demand{What: "the stop", Property: "FOCUS_ABORT_MOTION", Values: []Value{On("ABORT")}})
}
