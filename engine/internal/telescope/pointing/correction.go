package pointing

import (
	"fmt"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// Correction says that what is believed to lie in one astrometric direction lies in
// another, with its position angles raised by Roll.
type Correction struct {
	Believed, Actual sky.Vector
	Roll             float64
}

// Turn takes any believed direction to the actual one.
func (c Correction) Turn() sky.Rotation {
	return sky.About(c.Actual, -c.Roll).Mul(sky.Between(c.Believed, c.Actual))
}

// Calibration is all that a correction changes. Compare two to learn whether one was made.
type Calibration struct{ irf, roll sky.Rotation }

// Calibration returns the calibration that is in use.
func (p *Pointing) Calibration() Calibration {
	if p.mount != nil {
		return Calibration{p.irf, p.mount.roll}
	}
	return Calibration{irf: p.irf}
}

func (p *Pointing) restoreCalibration(c Calibration) {
	p.irf = c.irf
	if p.mount != nil {
		p.mount.roll = c.roll
	}
}

// CheckCorrected runs a check as if a correction had been made, and changes nothing.
func (p *Pointing) CheckCorrected(c Correction, check func() error) error {
	defer p.restoreCalibration(p.Calibration())
	g := p.Geometry()
	turn := Correction{g.observer.Observed(c.Believed), g.observer.Observed(c.Actual), c.Roll}.Turn()
	if p.mount != nil {
		p.correctMount(g, turn)
	} else {
		p.irf = turn.Mul(p.irf).Unit()
	}
	return check()
}

// Adopt makes a correction and tells the guider, but does not wait for the telescope.
func (p *Pointing) Adopt(c Correction) {
	p.Guider.Recalibrated(p.Correct(p.Geometry(), c.Believed, c.Actual, c.Roll))
}

// CorrectAndSettle makes a correction, and waits until the telescope is back on its aim.
// If that move is refused or fails, the correction is not kept. If it is stopped, it is.
func (p *Pointing) CorrectAndSettle(call *command.Call, c Correction) error {
	if p.target != nil {
		if err := p.CheckCorrected(c, func() error { return p.target.checkReach(p.Geometry()) }); err != nil {
			return fmt.Errorf("nothing was corrected, because then %w", err)
		}
	}
	rate, axis := p.coord.Item("drift_rate"), p.coord.Item("drift_axis")
	before, rateBefore, axisBefore := p.Calibration(), rate.Value(), axis.Value()
	p.Adopt(c)
	corrected := p.Calibration()
	err := p.AwaitSettling(call)
	if err == nil {
		return nil
	}
	if kind, _ := command.Outcome(err); kind == scl.Aborted || call.Err() != nil || p.Calibration() != corrected {
		return err
	}
	p.restoreCalibration(before)
	p.Guider.Recalibrated(c.Turn().Inverse())
	p.coord.Set(rate, rateBefore).Set(axis, axisBefore).Commit()
	return fmt.Errorf("%w; the correction was taken back", err)
}
