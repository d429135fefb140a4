package telescope_test

import (
	"testing"

	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/uitest"
)

func TestAcquireEndsAPointingError(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(telescope.Tracking)
	seat.Do("sim.speed factor=5")
	seat.Do("sim.fault name=gyro_jolt")
	seat.Do("sky.monitor camera=ffi")
	seat.Await("in the FFI: over the limit")
	seat.Tap("Acquire")
	seat.Await("LOCKED")
	seat.Await("Sky error 0.")
	seat.Do("sky.monitor camera=off")
	seat.AwaitGone("Sky error")
}
