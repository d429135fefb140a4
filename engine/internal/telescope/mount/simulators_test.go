package mount_test

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"math"
	"os/exec"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/testing/inditest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// These tests wait on the wall clock and use little of the processor, so more of them can
// run at once than there are cores. A -parallel on the command line overrides this.
func TestMain(m *testing.M) {
	if err := flag.Set("test.parallel", "16"); err != nil {
		panic(err)
	}
	m.Run()
}

// python runs a script, and scans the numbers that it prints.
func python(t *testing.T, script string, numbers ...any) {
	t.Helper()
	const preamble = "import erfa, time, numpy as np\njd = (2440587.5, (time.time() + 69.184) / 86400)\n"
	out, err := exec.Command("/usr/bin/python3", "-W", "ignore", "-c", preamble+script).CombinedOutput()
	if errors.Is(err, fs.ErrNotExist) || strings.Contains(string(out), "ModuleNotFoundError") {
		t.Skip("ERFA for Python is not installed; packaging/setup.sh test installs it")
	}
	if err == nil {
		_, err = fmt.Sscan(string(out), numbers...)
	}
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
}

// ofDate returns ERFA's apparent place of date for a place in ICRS, in hours and degrees.
func ofDate(t *testing.T, hours, degrees float64) sky.Vector {
	t.Helper()
	var ra, dec float64
	python(t, fmt.Sprintf("ra, dec, eo = erfa.atci13(%v, %v, 0, 0, 0, 0, *jd)\nprint(ra - eo, dec)", hours*sky.Hour, degrees*sky.Degree), &ra, &dec)
	return sky.Direction(ra, dec)
}

func expectNear(t *testing.T, what string, got, want sky.Vector, arcseconds float64) {
	t.Helper()
	miss := got.Separation(want) / sky.Arcsecond
	t.Logf("%s: %.2f arcsec off", what, miss)
	if !(miss <= arcseconds) {
		t.Errorf("%s is more than %g arcsec off", what, arcseconds)
	}
}

func north(v sky.Vector, arcseconds float64) sky.Vector {
	ra, dec := v.LonLat()
	return sky.Direction(ra, dec+arcseconds*sky.Arcsecond)
}

func start(t *testing.T, settings inditest.Settings) *inditest.Observatory {
	t.Helper()
	o := inditest.StartObservatory(t, settings)
	o.Await("mount.connected", "1")
	return o
}

const gotoStar = "ta_pos.goto pos=star(ra=%.7f dec=%v)"

func TestTheSameCommandsPointINDIsMount(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		site := inditest.SiteAt(0)
		o := start(t, inditest.Settings{Site: site})
		s.PutMount(o, -40, 25)
		ra := math.Round(site.RA(-30)*1e4) / 1e4
		star := ofDate(t, ra, 30)
		o.Do(gotoStar, ra, 30)
		expectNear(t, "the goto", s.Place(), star, 10)
		o.Reads("ta_state.position", "on star")
		o.Reads("mount.pier_side", "west")
		o.Reads("mount.tracking", "1")
		o.Reads("coord.current_instrument", "on_axis")
		actual := func() sky.Vector {
			return sky.Direction(o.Float("coord.pos.actual.ra")*sky.Hour, o.Float("coord.pos.actual.dec")*sky.Degree)
		}
		expectNear(t, "coord.pos.actual", actual(), sky.Direction(ra*sky.Hour, 30*sky.Degree), 10)

		o.Do("ta_pos.offset delta=up(delta_dec=100(units=arcsec))")
		expectNear(t, "the offset", s.Place(), north(star, 100), 10)
		o.Do("ta_pos.tweak_define coord_sys=erf mode=offset y=40")
		o.Do("ta_pos.tweak y=-1")
		expectNear(t, "the tweak", s.Place(), north(star, 60), 10)
		o.Do("nod.define amplitude=60 pos_angle=0 coord_sys=erf profile=2")
		o.Do("nod.goto pos=a")
		beamA := s.Place()
		o.Do("nod.goto pos=b")
		if throw := s.Place().Separation(beamA) / sky.Arcsecond; math.Abs(throw-120) > 10 {
			t.Errorf("the nod moved the mount by %.1f arcsec", throw)
		}
		o.Do("ta_pos.goto pos=star")
		o.Do("dither.define pos=[d1(delta_dec=-50(units=arcsec)) d2(delta_dec=50(units=arcsec))]")
		o.Do("dither.goto pos=d1")
		expectNear(t, "the dither", s.Place(), north(star, -50), 10)

		// A solution shows the telescope to be 3' too far north, and its field to be turned.
		o.Do("ta_pos.goto pos=star")
		vpa := o.Float("coord.pos.actual.vpa")
		o.Do("coord.correct old_ra=%v old_dec=30 ra=%[1]v dec=30.05 old_vpa=%v vpa=%v", ra, vpa, vpa+2)
		expectNear(t, "the corrected mount", s.Place(), north(star, -180), 10)
		if turned := o.Float("coord.pos.actual.vpa") - vpa; math.Abs(turned-2) > 0.05 {
			t.Errorf("the field turned by %.2f deg", turned)
		}
		o.Do(gotoStar, ra, 33)
		expectNear(t, "the next goto", s.Place(), north(ofDate(t, ra, 33), -180), 10)
		o.Do("coord.init")
		inditest.Eventually(t, "the correction to be undone", func() bool { return s.Place().Separation(ofDate(t, ra, 33)) < 10*sky.Arcsecond })
		if strings.Contains(o.Alerts(), "MOUNT_OFF_TARGET") {
			t.Error(o.Alerts())
		}
	})
}

func TestConnectingAndRestartingMoveNothing(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		site := inditest.SiteAt(0)
		o := start(t, inditest.Settings{Site: site, Devices: fmt.Sprintf("focuser = %q", inditest.Focuser)})
		o.Await("mount.focuser.steps", "50000")
		o.AwaitAlert("MOUNT_SITE_SET")
		if longitude := s.Float(inditest.Mount + ".GEOGRAPHIC_COORD.LONG"); math.Abs(longitude-math.Mod(site.Longitude+360, 360)) > 1e-4 {
			t.Errorf("the mount's longitude is %v, and the site's %v", longitude, site.Longitude)
		}
		for _, axis := range []string{"PRIMARY", "SECONDARY"} {
			if angle := s.Float(inditest.Mount + ".MOUNT_AXES." + axis); math.Abs(angle-90) > 1e-6 {
				t.Errorf("the %s axis has left its home, and is at %v", axis, angle)
			}
		}
		o.Do("ta_pos.fpi_focus position=51")
		o.Do("ta_pos.fpi_focus offset=-0.25")
		o.Fails("from 0 to 100 mm", "ta_pos.fpi_focus position=101")
		s.PutMount(o, 30, 20)
		o.Do(gotoStar, site.RA(31), 21)
		before, lastGoto := s.Place(), s.Text(inditest.Mount+".TARGET_EOD_COORD.RA")
		o.Restart()
		o.Await("mount.tracking", "1")
		o.Await("mount.focuser.steps", "50750")
		o.Reads("ta_state.position", "idle")
		expectNear(t, "the mount after a restart", s.Place(), before, 1)
		if s.Text(inditest.Mount+".TARGET_EOD_COORD.RA") != lastGoto || s.Float(inditest.Focuser+".ABS_FOCUS_POSITION.FOCUS_ABSOLUTE_POSITION") != 50750 {
			t.Error("the restart sent a goto, or moved the focus")
		}
	})
}

func TestAStopAndAKilledServerEndASlew(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		site := inditest.SiteAt(0)
		o := start(t, inditest.Settings{Site: site})
		s.PutMount(o, -60, 20)
		slew := o.Begin(gotoStar, site.RA(60), 20)
		o.Await("mount.slewing", "1")
		o.Do("ta_pos.stop")
		if response := slew(); response.Type != scl.Aborted {
			t.Errorf("the stopped goto answered %s", response)
		}
		if state := s.Text(inditest.Mount + ".EQUATORIAL_EOD_COORD._STATE"); state == "Busy" {
			t.Error("the mount is still slewing")
		}

		slew = o.Begin(gotoStar, site.RA(60), 20)
		o.Await("mount.slewing", "1")
		s.Do("%s.TELESCOPE_ABORT_MOTION.ABORT=On", inditest.Mount)
		if response := slew(); response.Type != scl.Failed {
			t.Errorf("the goto that another client stopped answered %s", response)
		}

		o.Await("mount.slewing", "0")
		slew = o.Begin(gotoStar, site.RA(60), 20)
		o.Await("mount.slewing", "1")
		killed := time.Now()
		s.Kill()
		if response := slew(); response.Type != scl.Failed || !strings.Contains(response.Message(), "disconnected") {
			t.Errorf("the goto answered %s", response)
		}
		o.AwaitAlert("INDI_DISCONNECT")
		o.AwaitAlert("TA_DISCONNECT")
		t.Logf("the alarms took %v", time.Since(killed))
		o.Reads("mount.hour_angle", "NotSet")
		o.Await("coord.pos.actual.ra", "NotSet")
		o.Fails("no connection to the INDI server", "ta_pos.stop")
		if err := s.Restart(); err != nil {
			t.Fatal(err)
		}
		o.Await("mount.connected", "1")
		o.Await("ta_state.position", "idle")
		if angle := s.Float(inditest.Mount + ".MOUNT_AXES.SECONDARY"); math.Abs(angle-90) > 1e-6 {
			t.Errorf("the goto went on after the reconnection: the axis is at %v", angle)
		}
		// A restarted simulator may give the wrong side of the pier. Near the meridian both are within the limit.
		s.PutMount(o, -2.5, 20)
		o.Do(gotoStar, site.RA(-2), 21)
	})
}

func TestINDIsMountParksAndUnparks(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		site := inditest.SiteAt(0)
		o := start(t, inditest.Settings{Site: site})
		s.PutMount(o, -80, 10)
		o.Do("mount.park")
		if s.Text(inditest.Mount+".TELESCOPE_PARK.PARK") != "On" || s.Text(inditest.Mount+".TELESCOPE_PARK._STATE") != "Ok" {
			t.Error("the mount is not parked")
		}
		o.Reads("mount.parked", "1")
		o.Fails("mount.unpark", gotoStar, site.RA(-60), 20)
		o.Do("mount.unpark")
		if s.Text(inditest.Mount+".TELESCOPE_PARK.UNPARK") != "On" {
			t.Error("the mount is still parked")
		}
		o.Do(gotoStar, site.RA(-70), 10)
	})
}

// The simulator takes half a minute over a flip, since one axis must turn by 180°.
func TestINDIsMountFlips(t *testing.T) {
	inditest.WithSimulators(t, func(s *inditest.Simulators) {
		site := inditest.SiteAt(0)
		o := start(t, inditest.Settings{Site: site})
		s.Configure(inditest.Mount, "FLIP_HA.FLIP_HA", 4) // so that it can be put west of the pier, past the meridian
		s.PutMount(o, 1, 60)
		s.Configure(inditest.Mount, "FLIP_HA.FLIP_HA", 0)
		s.Do("%s.TELESCOPE_TRACK_STATE.TRACK_ON=On", inditest.Mount)
		o.Await("mount.tracking", "1")
		o.Reads("mount.pier_side", "west")
		o.Fails("would flip the mount", "ta_pos.offset delta=up(delta_dec=10(units=arcsec))")
		before, vpa := s.Place(), o.Float("coord.pos.actual.vpa")
		o.Do("mount.flip")
		expectNear(t, "the flip", s.Place(), before, 10)
		if s.Text(inditest.Mount+".TELESCOPE_PIER_SIDE.PIER_EAST") != "On" {
			t.Error("the mount has not flipped")
		}
		if turned := math.Abs(o.Float("coord.pos.actual.vpa") - vpa); math.Abs(turned-180) > 0.1 {
			t.Errorf("the field turned by %.2f deg", turned)
		}
		o.Fails("where it belongs", "mount.flip")
	})
}
