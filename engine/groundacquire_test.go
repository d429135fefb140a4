package engine_test

import (
	"fmt"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func TestAMountWithRoughlyKnownCamerasAcquires(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Fresh: true, Speed: 5})
	succeeds(t, rig.Close())
	e, mount, do, err := engine.StartOnErringMount(rig.Config)
	succeeds(t, err)
	rig.Engine = e
	c := rig.Login("md")
	rig.Advance(time.Second)
	expectOnTarget := func() {
		t.Helper()
		var miss float64
		do(func() { miss = mount.Truth().Separation(sky.Direction(20.4*sky.Hour, 38*sky.Degree)) / sky.Arcsecond })
		t.Logf("truly %.2f arcsec off", miss)
		if miss > 3 {
			t.Errorf("the telescope is %.1f arcsec from the target", miss)
		}
	}

	c.Do("sky.solve camera=fpi integration=7") // with no target yet
	c.Within("cameras.fpi.sensor.scale", 4, 0.01)
	c.Reads("cameras.fpi.sensor.mirrored", "1")
	c.Do("ta_pos.goto pos=field(ra=20.4 dec=38)")

	do(func() { mount.Refusal = fmt.Errorf("%w: the motor is stalled", hardware.ErrRefused) })
	c.Refuses("sky.solve apply=yes", scl.Failed, "the correction was taken back")
	rig.Advance(time.Second)
	c.Within("coord.pos.actual.dec", 38, 0.001)
	do(func() { mount.Refusal = nil })

	c.Do("sky.acquire pos=field track=no integration=3")
	c.Reads("tracker.loop.status", "off")
	expectOnTarget()

	c.Do("coord.init")
	c.Do("sky.monitor camera=ffi limit=600")
	c.Do("sky.acquire pos=field")
	rig.Advance(10 * time.Second)
	c.Reads("tracker.loop.status", "locked")
	c.Reads("tracker.aoi6.camera", "ffi")
	c.Within("sky.check.error", 360, 3) // the guide camera's own misalignment
	expectOnTarget()

	c.Do("ta_pos.track track_mode=off")
	rig.Advance(2 * time.Minute)
	c.Reads("sky.check.reason", "the camera is taking no frames")
	c.Reads("sky.check.error", "NotSet")
}
