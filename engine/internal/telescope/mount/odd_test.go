package mount_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/inditest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const place = "EQUATORIAL_EOD_COORD"

// mocked is an engine on a scripted mount, which begins by tracking east of the meridian.
type mocked struct {
	*inditest.Observatory
	mock  *inditest.Mock
	mount *inditest.MockMount
	site  inditest.Site
}

func startMocked(t *testing.T, mount inditest.MockMount, settings inditest.Settings) *mocked {
	t.Helper()
	t.Parallel()
	if settings.Site == (inditest.Site{}) {
		settings.Site = inditest.SiteAt(0)
	}
	mount.Site, mount.RA, mount.Dec, mount.West, mount.Tracking = settings.Site, settings.Site.RA(-20), 80, true, true
	mock := inditest.StartMock(t, mount.Answer)
	settings.Server = mock.Address()
	return &mocked{start(t, settings), mock, &mount, settings.Site}
}

func (m *mocked) change(change func(*inditest.MockMount)) {
	m.mock.Change(func() string {
		change(m.mount)
		return m.mount.Report("set", "Ok")
	})
}

// put sets the mount down at an hour angle and a declination, in degrees.
func (m *mocked) put(t *testing.T, hourAngle, dec float64) {
	m.change(func(mount *inditest.MockMount) { mount.RA, mount.Dec = m.site.RA(hourAngle), dec })
	inditest.Eventually(t, "the new place", func() bool {
		return math.Abs(m.Float("mount.hour_angle")*15-hourAngle) < 0.4 && math.Abs(m.Float("mount.place.dec")-dec) < 0.01
	})
}

func (m *mocked) place() (v sky.Vector) {
	m.change(func(mount *inditest.MockMount) { v = sky.Direction(mount.RA*sky.Hour, mount.Dec*sky.Degree) })
	return v
}

// sun returns ERFA's place of the Sun in ICRS, in hours and degrees.
func sun(t *testing.T) (ra, dec float64) {
	python(t, "ra, dec = erfa.c2s(-erfa.epv00(*jd)[0]['p'])\nprint(erfa.anp(ra), dec)", &ra, &dec)
	return ra / sky.Hour, dec / sky.Degree
}

func TestAGotoPastALimitIsNeverSent(t *testing.T) {
	m := startMocked(t, inditest.MockMount{}, inditest.Settings{Site: inditest.SiteAt(12), Limits: "horizon_deg = 20\nhour_angle_limit_deg = 100"})
	ra, dec := sun(t)
	m.Fails("too near the Sun", gotoStar, ra, dec+25)
	m.Fails("below the horizon limit", gotoStar, m.site.RA(85), 0)
	m.Fails("past the hour angle limit", gotoStar, m.site.RA(-120), 80)
	m.Fails("past the meridian limit", "ta_pos.offset delta=west(delta_ra=-2)")
	m.Fails("no rotator", gotoStar+" rof=10", m.site.RA(-20), 70)
	m.Reads("mount.night.twilight", "day")
	if sent := m.mock.Demands(""); len(sent) > 0 {
		t.Errorf("the mount was sent %v", sent)
	}
	m.Do(gotoStar, ra, dec+35)
}

func TestTrackingStopsBeforeEachLimit(t *testing.T) {
	for name, c := range map[string]struct {
		mount          inditest.MockMount
		devices        string
		hourAngle, dec float64
		words          string
	}{
		"meridian":      {hourAngle: 4.9, dec: 40, words: "meridian limit"},
		"no pier side":  {mount: inditest.MockMount{NoPierSide: true}, hourAngle: 4.9, dec: 40, words: "meridian limit"},
		"reversed side": {mount: inditest.MockMount{ReversedPierSide: true}, devices: `pier_side = "reversed"`, hourAngle: 4.9, dec: 40, words: "meridian limit"},
		"horizon":       {devices: `pier_side = "none"`, hourAngle: 76.85, dec: 0, words: "horizon limit"}, // 10.04° high
	} {
		t.Run(name, func(t *testing.T) {
			m := startMocked(t, c.mount, inditest.Settings{Devices: c.devices})
			m.put(t, c.hourAngle, c.dec)
			m.Await("mount.tracking", "0")
			if alerts := m.Alerts(); !strings.Contains(alerts, "MOUNT_LIMIT") || !strings.Contains(alerts, c.words) {
				t.Error(alerts)
			}
		})
	}
}

func TestAMountThatGoesOnTrackingRaisesAFatalAlarm(t *testing.T) {
	m := startMocked(t, inditest.MockMount{NeverStops: true}, inditest.Settings{})
	m.put(t, 4, 40)
	if seconds := m.Float("mount.time_to_meridian_limit"); seconds > 240 || seconds < 140 { // one degree takes 239 s
		t.Errorf("the limit is %v s away", seconds)
	}
	m.AwaitAlert("MERIDIAN_NEAR")
	m.put(t, 6, 40)
	m.AwaitAlert("MOUNT_NOT_STOPPING")
}

func TestAReversedPierSideIsNotTrusted(t *testing.T) {
	m := startMocked(t, inditest.MockMount{ReversedPierSide: true}, inditest.Settings{})
	m.Do(gotoStar, m.site.RA(-30), 30)
	m.Reads("mount.pier_side", "west")
	m.AwaitAlert("PIER_SIDE_DOUBTED")
	m.Fails("pier_side", gotoStar, m.site.RA(30), 30)
}

func TestAFlipThatDidNotHappenFails(t *testing.T) {
	for name, mount := range map[string]inditest.MockMount{"reported": {NeverFlips: true}, "inferred": {NeverFlips: true, NoPierSide: true}} {
		t.Run(name, func(t *testing.T) {
			m := startMocked(t, mount, inditest.Settings{})
			m.put(t, 2, 40)
			m.Fails("has stayed west", "mount.flip")
		})
	}
}

func TestACorrectionBelongsToOneSideOfThePier(t *testing.T) {
	m := startMocked(t, inditest.MockMount{}, inditest.Settings{Devices: `coordinates = "j2000"`})
	east, west := m.site.RA(-30), m.site.RA(30)
	m.Do(gotoStar, east, 30)
	expectNear(t, "a mount that takes J2000", m.place(), sky.Direction(east*sky.Hour, 30*sky.Degree), 0.1)
	m.Do("coord.correct old_ra=%v old_dec=30 ra=%[1]v dec=30.05", east)
	m.Do(gotoStar, west, 30)
	expectNear(t, "the other side", m.place(), sky.Direction(west*sky.Hour, 30*sky.Degree), 0.1)
	m.Do(gotoStar, east, 30)
	expectNear(t, "the corrected side", m.place(), sky.Direction(east*sky.Hour, 29.95*sky.Degree), 0.1)
}

func TestOkIsNotArrival(t *testing.T) {
	m := startMocked(t, inditest.MockMount{Miss: 150.0 / 3600}, inditest.Settings{})
	m.Fails("150 arcsec from star", gotoStar, m.site.RA(-30), 30)
	m.Reads("ta_state.position", "idle")

	m.change(func(mount *inditest.MockMount) { mount.Miss = 5 })
	sent := len(m.mock.Demands(place))
	m.Fails("5.0 deg from star", "ta_pos.goto pos=star")
	if tries := len(m.mock.Demands(place)) - sent; tries != 1 {
		t.Errorf("a slew that was cut short was sent %d times", tries)
	}

	m.change(func(mount *inditest.MockMount) { mount.Miss = 6.0 / 3600 })
	if message := m.Do("ta_pos.goto pos=star").Message(); !strings.Contains(message, "6.0 arcsec") {
		t.Errorf("a near miss was reported as %q", message)
	}
}

func TestARefusedOrUnansweredGotoFailsWithTheDriversWords(t *testing.T) {
	words := fmt.Sprintf("<message device=%q message=\"[ERROR] Motor stalled at 3\xb0\"/>", inditest.Mount)
	m := startMocked(t, inditest.MockMount{GotoAnswer: words + inditest.Vector("set", "Number", place, "Alert", nil)}, inditest.Settings{})
	m.Fails("refused the goto; its driver says: [ERROR] Motor stalled", gotoStar, m.site.RA(-30), 30)
	m.change(func(mount *inditest.MockMount) { mount.GotoAnswer = words })
	m.Fails("did not carry out the goto; its driver says: [ERROR] Motor stalled", "ta_pos.goto pos=star")
}

func TestALostMountFailsTheSlewAndComesBackWithoutMoving(t *testing.T) {
	for name, lose := range map[string]func(*inditest.MockMount) string{
		"silence":       func(mount *inditest.MockMount) string { mount.Silent = true; return "" },
		"malformed XML": func(*inditest.MockMount) string { return "<setNumberVector <<" },
		"dead driver":   func(*inditest.MockMount) string { return fmt.Sprintf("<delProperty device=%q/>", inditest.Mount) },
		"wild place": func(*inditest.MockMount) string {
			return inditest.Vector("set", "Number", place, "Busy", map[string]string{"DEC": "nan"})
		},
	} {
		t.Run(name, func(t *testing.T) {
			m := startMocked(t, inditest.MockMount{NeverArrives: true}, inditest.Settings{})
			slew := m.Begin(gotoStar, m.site.RA(-30), 30)
			m.Await("mount.slewing", "1")
			lost := time.Now()
			m.mock.Change(func() string { return lose(m.mount) })
			if response := slew(); response.Type != scl.Failed {
				t.Errorf("the goto answered %s", response)
			}
			m.AwaitAlert("TA_DISCONNECT")
			t.Logf("the alarm took %v", time.Since(lost))
			if name == "silence" || name == "wild place" { // such a mount may still be listening
				inditest.Eventually(t, "a stop", func() bool { return len(m.mock.Demands("TELESCOPE_ABORT_MOTION")) > 0 })
			}
			m.change(func(mount *inditest.MockMount) { mount.Silent = false })
			m.mock.Drop()
			m.Await("mount.connected", "1")
			m.Await("ta_state.position", "idle")
			if sent := m.mock.Demands(place); len(sent) != 1 {
				t.Errorf("the mount was sent %v", sent)
			}
		})
	}
}

func TestAMountThatIsMovedByHandIsNotPulledBack(t *testing.T) {
	m := startMocked(t, inditest.MockMount{}, inditest.Settings{})
	m.Do(gotoStar, m.site.RA(-30), 30)
	m.put(t, -30, 31)
	m.AwaitAlert("MOUNT_OFF_TARGET")
	m.Await("ta_state.position", "idle")
	if sent := m.mock.Demands(place); len(sent) != 1 {
		t.Errorf("the mount was sent %v", sent)
	}
}

func TestClosingTheEngineStopsItsSlew(t *testing.T) {
	m := startMocked(t, inditest.MockMount{NeverArrives: true}, inditest.Settings{})
	m.Begin(gotoStar, m.site.RA(-30), 30)
	m.Await("mount.slewing", "1")
	m.Close()
	inditest.Eventually(t, "the stop", func() bool { return len(m.mock.Demands("TELESCOPE_ABORT_MOTION")) > 0 })
}

func TestTheMountFollowsAMovingBody(t *testing.T) {
	m := startMocked(t, inditest.MockMount{}, inditest.Settings{Devices: `coordinates = "j2000"`})
	from, hour := time.Now().UTC().Truncate(time.Minute), int(m.site.RA(-45))
	table := "Date__(UT)__HR:MN, , ,R.A._(ICRF), DEC_(ICRF),\n$$SOE\n"
	for i := range 2 { // 3 arcsec a second to the north
		table += fmt.Sprintf(" %s, , ,%02d 00 00.00,+%d 00 00.0,\n", from.Add(time.Duration(i)*time.Hour).Format("2006-Jan-02 15:04"), hour, 30+3*i)
	}
	if err := os.WriteFile(filepath.Join(m.DataDir, "modstor/mission_data/ephemeris/rock.txt"), []byte(table+"$$EOE\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	m.Do("ta_pos.goto pos=rock(ephemeris=rock.txt)")
	first := m.place()
	inditest.Eventually(t, "the mount to keep up with the body", func() bool {
		body := sky.Direction(float64(hour)*sky.Hour, (30+3*time.Since(from).Hours())*sky.Degree)
		return m.place().Separation(first) > 10*sky.Arcsecond && m.place().Separation(body) < 4*sky.Arcsecond
	})
}

func TestWhatIsSOFIAsAloneIsRefusedAndSilent(t *testing.T) {
	m := startMocked(t, inditest.MockMount{}, inditest.Settings{})
	m.Do(gotoStar, m.site.RA(-5), 42) // near the zenith, where SOFIA cannot go
	m.Do("ta_pos.tweak_define coord_sys=erf mode=scan")
	for command, words := range map[string]string{
		"cdds.set_aperture position=40": "no cavity door", "sma.stop": "no secondary mirror", "wvm_if.status": "no water vapor monitor",
		"fltexec.suspend": "no aircraft", "metrics.reset": "no aircraft", "plan.schedule": "only flights", "ta.debug": "no gyro",
		"ta_pos.rewind": "no rewinds", "set auto_rewind.enabled=0": "no rewinds", "sim.truth": "no simulator",
		"ta_pos.tweak x=1": "cannot scan", "ta_pos.fpi_focus position=1": "no focuser",
	} {
		m.Fails(words, "%s", command)
	}
	for _, item := range strings.Fields(`ta_state.fd_deg_los ta_state.irf_deg_el ta_pos.time_until_rewind auto_rewind.enabled coord.aoa
		coord.pos.star.xel das.gps_1_10hz.gps_lat fltexec.fltexec_data.heading_state cdds.commanded_setpoint mount.focuser.steps`) {
		m.Reads(item, "NotSet")
	}
	for item, want := range map[string]string{"sim.simulated": "0", "mount.devices.equatorial": "1", "mount.devices.door": "0", "mount.devices.wfi": "0"} {
		m.Reads(item, want)
	}
	for line := range strings.Lines(m.Alerts()) {
		if strings.Contains(line, "ID=") && !strings.Contains(line, "Mission ID") && !strings.Contains(line, "INFO") && !strings.Contains(line, "Source=ntp") && !strings.Contains(line, "Source=ars") {
			t.Error(line)
		}
	}
}

func TestTheNightAgreesWithERFA(t *testing.T) {
	m := startMocked(t, inditest.MockMount{}, inditest.Settings{})
	var sunAltitude, moonAltitude, lit, atDawn, atDusk float64
	sunNow, moonNow := m.Float("mount.night.sun_altitude"), m.Float("mount.night.moon_altitude")
	dawn, dusk := m.Float("mount.night.time_to_dawn"), m.Float("mount.night.time_to_dusk")
	now := m.Float("mount.night.mcstime")
	python(t, fmt.Sprintf(`
def sky(unix):
    day = unix / 86400
    site = erfa.gd2gc(1, np.radians(%[1]v), np.radians(40), 100) / erfa.DAU
    up = erfa.s2c(np.radians(%[1]v), np.radians(40))
    to_earth = erfa.c2t06a(jd[0], day + 0.0008, jd[0], day, 0, 0)
    sun = erfa.pn(to_earth @ -erfa.epv00(jd[0], day)[0]['p'])[1]
    moon = erfa.pn(to_earth @ erfa.moon98(jd[0], day + 0.0008)['p'] - site)[1]
    return np.degrees(np.arcsin(sun @ up)), np.degrees(np.arcsin(moon @ up)), (1 - sun @ moon) / 2
print(*sky(%v), sky(%v)[0], sky(%v)[0])`, m.site.Longitude, now, now+dawn, now+dusk), &sunAltitude, &moonAltitude, &lit, &atDawn, &atDusk)
	for name, miss := range map[string]float64{
		"the Sun": sunNow - sunAltitude, "the Moon": moonNow - moonAltitude, "its light": m.Float("mount.night.moon_illumination") - lit,
		"dawn": atDawn + 18, "dusk": atDusk + 18,
	} {
		if math.Abs(miss) > 0.1 {
			t.Errorf("%s is off by %v", name, miss)
		}
	}
	if m.Text("mount.night.twilight") != "night" || dawn >= dusk {
		t.Errorf("at midnight it is %s, with dawn in %v s and dusk in %v s", m.Text("mount.night.twilight"), dawn, dusk)
	}
}

func TestARealTelescopeRefusesTheSimulatorsFlagsAndReplays(t *testing.T) {
	m := startMocked(t, inditest.MockMount{}, inditest.Settings{})
	m.Do(gotoStar, m.site.RA(-5), 42)
	m.Close()
	for flag, config := range map[string]engine.Config{
		"--plan": {Plan: "a.misxml"}, "--speed": {Speed: 2}, "--start": {Start: time.Now()}, "--parked": {Parked: &engine.Parked{}},
	} {
		config.DataDir, config.Listen = m.DataDir, "127.0.0.1:0"
		if _, err := engine.Start(config); err == nil || !strings.Contains(err.Error(), "leave out "+flag) {
			t.Errorf("%s gave %v", flag, err)
		}
	}
	sent := len(m.mock.Demands(""))
	replay, err := engine.Start(engine.Config{DataDir: m.DataDir, Replay: m.DataDir, Listen: "127.0.0.1:0", Speed: 2, Stepped: true})
	if err != nil {
		t.Fatal(err)
	}
	defer replay.Close()
	client := scl.NewClient(replay.Dial())
	defer client.Close()
	if err := client.Login(t.Context(), "ann", "md", ""); err != nil {
		t.Fatal(err)
	}
	inditest.Eventually(t, "the replayed mount", func() bool {
		replay.Advance(time.Second)
		response, _ := client.Do(t.Context(), "get list=[mount.pier_side sim.simulated] showlabels=no")
		return strings.HasSuffix(strings.ReplaceAll(response.String(), `"`, ""), ": west 0")
	})
	if len(m.mock.Demands("")) != sent {
		t.Error("the replay commanded the mount")
	}
}
