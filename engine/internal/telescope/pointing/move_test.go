package pointing_test

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// Both are near the demo's target: one by 20 arcminutes, and one 10 degrees lower.
const (
	merope = "merope(ra=3h46m19.6s dec=23d56m54s)"
	lower  = "lower(el=-10 xel=0 coord_sys=erf)"
)

func wantOnBoresight(t *testing.T, c *enginetest.Client, name string) {
	t.Helper()
	wantNear(t, c, "coord.pos.sibs.ra", c.Float("coord.pos."+name+".ra"), 0.2*arcsec/15)
	wantNear(t, c, "coord.pos.sibs.dec", c.Float("coord.pos."+name+".dec"), 0.2*arcsec)
}

func TestGotoPutsTheTargetOnTheSIBoresight(t *testing.T) {
	rig, c := demo(t)
	wantOnBoresight(t, c, "leg_target")
	c.Do("forcast.set imaging.x_pixel_boresight_si=20 imaging.y_pixel_boresight_si=200")
	c.Do("ta_pos.goto pos=" + merope + " reference=leg_target")
	wantOnBoresight(t, c, "merope")
	wantNear(t, c, "coord.pos.merope.xsi", 20, 0.01)
	wantNear(t, c, "coord.pos.merope.ysi", 200, 0.01)
	wantNear(t, c, "coord.pos.reference.dec", c.Float("coord.pos.leg_target.dec"), 0)

	c.Do("ta_pos.rewind los=-2")
	wantNear(t, c, "ta_state.fd_deg_los", -2, 0.2)
	wantNear(t, c, "coord.pos.merope.xsi", 20, 0.01)

	c.Refuses("coord.set boresight=merope", scl.BadValue, "sibs")
	c.Do("coord.set boresight=fpi_fov")
	c.Do("ta_pos.goto pos=merope")
	rig.Advance(time.Second)
	wantNear(t, c, "coord.pos.merope.xfpi", 511.5, 0.01)
}

func TestGotoSetsTheFieldsRotation(t *testing.T) {
	_, c := demo(t)
	for argument, item := range map[string]string{"rof": "coord.pos.tabs.vpa", "vaa": "coord.pos.sibs.vpa"} {
		want := math.Round(c.Float(item)) + 1
		c.Do("ta_pos.goto pos=leg_target " + argument + "=" + strconv.Itoa(int(want)))
		wantNear(t, c, item, want, 1e-4)
		c.Refuses("ta_pos.goto pos=leg_target "+argument+"="+strconv.Itoa(int(want)+20), scl.Failed, "LOS")
		c.Do("ta_pos.goto pos=leg_target los=0")
	}
	// FORCAST's flight headers have its VPA some 50 degrees below the telescope's.
	wantNear(t, c, "coord.pos.sibs.vpa", c.Float("coord.pos.tabs.vpa")-50, 1)
}

func TestASlewCanBeHalted(t *testing.T) {
	for name, halt := range map[string]func(*enginetest.Client, *enginetest.Pending){
		"cancel":   func(_ *enginetest.Client, slew *enginetest.Pending) { slew.Cancel() },
		"stop":     func(c *enginetest.Client, _ *enginetest.Pending) { c.Do("ta_pos.stop") },
		"new goto": func(c *enginetest.Client, _ *enginetest.Pending) { c.Do("ta_pos.goto pos=actual") },
	} {
		t.Run(name, func(t *testing.T) {
			rig, c := demo(t)
			slew := c.Begin("ta_pos.goto pos=" + lower)
			rig.Advance(4 * time.Second)
			wantNear(t, c, "coord.pos.desired.ra", c.Float("coord.pos.lower.ra"), 1e-7)
			halt(c, slew)
			if response := slew.Await(); response.Type != scl.Aborted {
				t.Errorf("the goto answered %s", response)
			}
			stopped := c.Float("coord.pos.actual.ra")
			rig.Advance(15 * time.Second)
			wantNear(t, c, "coord.pos.actual.ra", stopped, 0.1*arcsec/15)
			wantNear(t, c, "coord.pos.lower.alt", c.Float("coord.pos.actual.alt")-6.5, 0.5)
		})
	}
}

func TestTheHeadingInARefusalReachesTheTarget(t *testing.T) {
	config := engine.Config{Speed: 50, Parked: &engine.Parked{LatitudeDeg: 35, LongitudeDeg: -118, AltitudeFt: 41000, HeadingDeg: 10}}
	c := enginetest.Start(t, config).Login("to")
	c.Refuses("ta_pos.goto pos=south(ra=6 dec=-80)", scl.Failed, "no heading")
	const command = "ta_pos.goto pos=rigel(ra=5h14m32s dec=-8d12m06s)"
	response := c.Try(command)
	heading := regexp.MustCompile(`cross-elevation.*heading ([\d.]+) would`).FindStringSubmatch(response.Message())
	if response.Type != scl.Failed || heading == nil {
		t.Fatalf("answered %s", response)
	}
	config.Parked.HeadingDeg, _ = strconv.ParseFloat(heading[1], 64)
	rig := enginetest.Start(t, config)
	c = rig.Login("to")
	c.Do(command)
	wantNear(t, c, "ta_state.fd_deg_xel", 0, 0.1)

	// A parked aircraft cannot follow the sky.
	rig.Advance(15 * time.Minute)
	if alarm := c.Text("ta_state.ta_state_alarm.ta_state_alarm_fatal"); !strings.Contains(alarm, "xel_los") {
		t.Errorf("the alarm is %q", alarm)
	}
	wantAlarm(t, c, "error", "The cross-elevation drive is at its limit")
}

func TestAnUnattendedFlightKeepsItsTarget(t *testing.T) {
	for _, speed := range []float64{500, 3600} {
		rig := enginetest.Start(t, engine.Config{Speed: speed})
		c := rig.Login("to")
		rig.Advance(2 * time.Hour)
		c.Do("ta_pos.goto pos=desired")
		wantOnBoresight(t, c, "leg_target")
		log := rig.Log("aalog")
		if rewinds := strings.Count(log, "ID=auto_rewind "); rewinds < 3 || rewinds > 6 || strings.Contains(log, "xel_los") {
			t.Errorf("at speed %g there were %d automatic rewinds in:\n%s", speed, rewinds, log)
		}
	}
}

func TestTimeUntilRewindComesTrue(t *testing.T) {
	for name, parked := range map[string]*engine.Parked{"flying": nil, "parked": {LatitudeDeg: 35, HeadingDeg: 100}} {
		rig := enginetest.Start(t, engine.Config{Speed: 100, Parked: parked})
		c := rig.Login("to")
		c.Do("ta_pos.rewind los=-1.5")
		wait := time.Duration(c.Float("ta_pos.time_until_rewind") * float64(time.Second))
		asked := func() bool { return strings.Contains(rig.Log("aalog"), "ID=rewind") }
		rig.Advance(wait * 85 / 100)
		if asked() {
			t.Errorf("%s: the alert came well before %v", name, wait)
		}
		rig.Advance(wait * 30 / 100)
		if !asked() {
			t.Errorf("%s: no alert came after %v", name, wait)
		}
		c.Do("ta_pos.rewind")
		wantNear(t, c, "ta_state.fd_deg_los", 2.75, 0.2)
	}
}

func TestLosingTheTelescope(t *testing.T) {
	rig, c := demo(t)
	rig.Login("to").Refuses("sim.fault name=ta_disconnect", scl.Failed, "")
	slew := c.Begin("ta_pos.goto pos=" + lower)
	c.Do("sim.fault name=ta_disconnect")
	if response := slew.Finish(); response.Type != scl.Failed {
		t.Errorf("the goto under way answered %s", response)
	}
	if alarm := c.Text("ta.ta_alarm.ta_alarm_error"); !strings.Contains(alarm, "ID=TA_DISCONNECT") {
		t.Errorf("the alarm is %q", alarm)
	}
	for _, command := range []string{"ta_pos.goto pos=leg_target", "ta_pos.stop", "ta_pos.rewind", "coord.init"} {
		c.Refuses(command, scl.Failed, "disconnected")
	}
	rig.Advance(15 * time.Second)
	c.Reads("ta_state.ta_deg_el", "NotSet")

	c.Do("ta.confirm list=ta_alarm_error")
	c.Do("sim.fault name=ta_disconnect active=no")
	c.Do("ta_pos.goto pos=leg_target")
	if log := rig.Log("aalog"); strings.Count(log, "ID=TA_CONNECT") != 2 {
		t.Errorf("want TA_CONNECT at the start and on return in:\n%s", log)
	}
}

func TestTheAvionicsAliasesReportTheAircraft(t *testing.T) {
	parked := &engine.Parked{LatitudeDeg: -43.5, LongitudeDeg: 190, AltitudeFt: 40000, HeadingDeg: 270}
	c := enginetest.Start(t, engine.Config{Parked: parked}).Login("epo")
	for alias, want := range map[string]float64{
		"latitude": -43.5, "longitude": -170, "altitude": 40000, "pressure_altitude": 40000, "heading": -90, "pitch": 2.5, "roll": 0,
		"ground_speed": 0, "true_airspeed": 0, "static_air_temp": -56.5, "static_outside_air_pressure": 5.54,
	} {
		wantNear(t, c, "$"+alias, want, 0.01)
	}
	_, c = demo(t)
	wantNear(t, c, "$true_airspeed", 487.5, 0.1) // Mach 0.85 in the stratosphere
	wantNear(t, c, "$track_angle", c.Float("$heading")+4.5, 0.5)
}

func TestTwelveHoursAtTheExtremesStayWithinEveryLimit(t *testing.T) {
	for _, config := range []engine.Config{
		{},
		{Start: time.Date(1972, 1, 1, 0, 0, 0, 0, time.UTC), Seed: 9},
		{Parked: &engine.Parked{LatitudeDeg: 90, AltitudeFt: -1500}},
		{Parked: &engine.Parked{LongitudeDeg: 360, AltitudeFt: 60000, HeadingDeg: 360}},
	} {
		config.Speed = 3600
		rig := enginetest.Start(t, config)
		rig.Advance(12 * time.Hour)
		for line := range strings.Lines(rig.Log("aalog")) {
			skyRanAway := strings.Contains(line, "xel_los") || strings.Contains(line, "DRIVE_LIMIT")
			if strings.Contains(line, "limit") && !strings.Contains(line, "rewind") && !skyRanAway {
				t.Errorf("%+v: %s", config, line)
			}
		}
		c := rig.Login("to")
		c.Do("ta_pos.goto pos=middle(el=" + strconv.Itoa(40-int(c.Float("ta_state.ta_deg_el"))) +
			" xel=" + strconv.Itoa(-int(c.Float("ta_state.ta_deg_xel"))) + ")")
	}
}
