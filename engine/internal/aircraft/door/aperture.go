package door

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const (
	// The door shades the beam when its aperture is more than maxGap from the telescope.
	// The alarm clears a little inside that, so that it does not come and go.
	maxGap   = 3 * sky.Degree
	clearGap = 2.8 * sky.Degree

	beamCheckPeriod = 200 * time.Millisecond
	// The door and the telescope report at different moments, so one check is not enough.
	checksToAlarm = 3
)

// watchBeam keeps an alarm raised while the open door's aperture does not cover the beam.
func watchBeam(router *command.Router, alerts *alert.Center, state *hardware.DoorState, ta hardware.Telescope) {
	shadedChecks := 0
	raised := false
	alerts.Clear("cdds", "APERTURE_OFF_BEAM") // the last run may have left it raised
	router.Loop.Every(beamCheckPeriod, func(time.Time) {
		// This is NaN while the TA is lost. The alarm then stays as it is, unless the door closes.
		telescope := math.NaN()
		if ta.Connected() {
			telescope = ta.State().Angles.Elevation
		}
		gap := math.Abs(telescope - state.Lower.Position)
		// An aperture that is on its way to the beam needs nothing from the crew.
		arriving := state.Lower.Velocity != 0 && math.Abs(telescope-state.Setpoint) <= maxGap
		open := state.Motion == hardware.DoorOpen
		if open && gap > maxGap && !arriving {
			shadedChecks++
		} else {
			shadedChecks = 0
		}
		switch {
		case !raised && shadedChecks >= checksToAlarm:
			raised = true
			alerts.Raise("cdds", "APERTURE_OFF_BEAM", fmt.Sprintf("%.1f", state.Lower.Position/sky.Degree), fmt.Sprintf("%.1f", telescope/sky.Degree))
		case raised && (!open || gap < clearGap):
			raised = false
			alerts.Clear("cdds", "APERTURE_OFF_BEAM")
		}
	})
}
