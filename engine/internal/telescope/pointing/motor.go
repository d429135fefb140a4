package pointing

import (
	"fmt"
	"math"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
)

// Motor is a stage that one command moves at a time. The newest command takes it over.
type Motor struct {
	hardware.Stage
	pointing *Pointing
	owner    *command.Call
}

// NewMotor returns a motor for a stage that is reached through the telescope's link.
func (p *Pointing) NewMotor(stage hardware.Stage) *Motor { return &Motor{Stage: stage, pointing: p} }

// IsMovedBy reports whether a call was the last to move the motor.
func (m *Motor) IsMovedBy(call *command.Call) bool { return m.owner == call }

// CheckOwner returns an error if another command has moved the motor since this one did.
func (m *Motor) CheckOwner(call *command.Call) error {
	if m.owner != call {
		return replacedBy(m.owner)
	}
	return nil
}

// Move sends the motor to a goal, and waits until it is there. A call that ends early
// stops the motor, unless another call has taken it over.
func (m *Motor) Move(call *command.Call, goal float64) error {
	const tolerance = 1 // in the stage's own unit
	m.owner = call
	m.MoveTo(goal)
	err := call.Until(func() bool { return m.owner != call || m.pointing.CheckLink() != nil || !m.Moving() })
	if m.owner != call {
		return replacedBy(m.owner)
	}
	if err == nil {
		err = m.pointing.CheckLink()
	}
	if err != nil {
		m.MoveTo(m.Position())
		return err
	}
	if math.Abs(m.Position()-goal) > tolerance {
		return fmt.Errorf("the focus stopped at %.0f, on its way to %.0f", m.Position(), goal)
	}
	return nil
}
