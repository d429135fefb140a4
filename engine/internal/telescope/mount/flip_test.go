package mount_test

import (
	"strings"
	"testing"

	"mccs/engine/internal/testing/inditest"
	"mccs/engine/scl"
)

// stayWest sets whether the simulator stays west of the pier for some degrees past the meridian.
func stayWest(s *inditest.Simulators, stay bool) {
	s.Configure(inditest.Mount, "FLIP_HA.FLIP_HA", map[bool]float64{true: 4.9}[stay])
}

func TestAnAnnouncedFlipWaitsForAnExposureAndThenGuidesAgain(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startWithCamera(t, "fpi", inditest.Settings{Site: siteFor(2.6)})
		o.Do("mount.set auto_flip.enabled=0 auto_flip.notice=2")
		o.Restart()
		o.Await("cameras.fpi.exposure.state", "idle")
		o.Await("mount.connected", "1")
		o.Await("mount.focuser.connected", "1")
		stayWest(s, true)
		s.PutMount(o, 2.6, fieldDec)
		o.Do(gotoStar, fieldRA, fieldDec)
		stayWest(s, false)
		o.Do("ta_pos.fpi_focus position=36.7")
		o.Do("cameras.setup camera=fpi integration=0.5")
		do(t, o, "ta_pos.track")
		o.Reads("mount.pier_side", "west")
		o.Reads("mount.auto_flip.countdown", "NotSet")
		o.Do("control.take")

		exposure := o.Begin("cameras.expose camera=fpi integration=8")
		o.Await("cameras.fpi.exposure.duration", "8.000")
		o.Do("mount.set auto_flip.enabled=1")
		o.AwaitAlert("FLIP_SOON")
		if response := exposure(); response.Type != scl.Success {
			t.Errorf("the exposure answered %s", response)
		}
		o.AwaitAlert("FLIP_BEGUN")
		setPointingError(s, 300) // as a mount's errors change in a flip
		next := o.Begin("ta_fpi.log file=next")
		o.Await("mount.pier_side", "east")
		o.Await("mount.guider.state", "calibrating")
		if response := next(); response.Type != scl.Success {
			t.Errorf("the exposure that was held back answered %s", response)
		}
		o.Reads("mount.auto_flip.state", "idle")
		o.Reads("tracker.loop.status", "locked")
		if s.Text(inditest.Mount+".TELESCOPE_PIER_SIDE.PIER_EAST") != "On" {
			t.Error("the mount has not flipped")
		}
		expectNear(t, "the flip", north(drawnPlace(t, o, "fpi"), 300), field, 5)
		expectNoAlert(t, o, "FLIP_FAILED", "FLIP_CUT_EXPOSURE", "GUIDING_FAILED", "STAR_LOST")
	})
}

func TestAFlipAtTheLimitSaysThatItCutAnExposure(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		o := startWithCamera(t, "fpi", inditest.Settings{Site: inditest.SiteAt(0), Limits: "meridian_limit_deg = 1"})
		stayWest(s, true)
		s.PutMount(o, 0.6, 60) // a flip can wait until 0.75 deg, which is 36 s on
		stayWest(s, false)
		s.Do("%s.TELESCOPE_TRACK_STATE.TRACK_ON=On", inditest.Mount)
		o.Await("mount.tracking", "1")
		exposure := o.Begin("cameras.expose camera=fpi integration=600")
		o.Await("cameras.fpi.exposure.state", "exposing")
		flip := o.Begin("mount.flip")
		o.AwaitAlert("FLIP_WAITING")
		if response := exposure(); response.Type != scl.Failed || !strings.Contains(response.Message(), "had to flip") {
			t.Errorf("the exposure answered %s", response)
		}
		o.AwaitAlert("FLIP_CUT_EXPOSURE")
		o.Await("mount.slewing", "1")
		o.Do("ta_pos.stop")
		if response := flip(); response.Type != scl.Aborted {
			t.Errorf("the stopped flip answered %s", response)
		}
	})
}
