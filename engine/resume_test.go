package engine_test

import (
	"bytes"
	"errors"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// truePointing returns the attitude that sim.truth gives.
func truePointing(t *testing.T, c *enginetest.Client) sky.Rotation {
	var angles []float64
	for _, match := range regexp.MustCompile(`_deg=(\S+)`).FindAllStringSubmatch(c.Do("sim.truth").String(), -1) {
		degrees, err := strconv.ParseFloat(match[1], 64)
		if err != nil {
			t.Fatal(err)
		}
		angles = append(angles, degrees*sky.Degree)
	}
	return sky.Attitude(angles[0], angles[1], angles[2])
}

func arcsecondsApart(a, b sky.Rotation) float64 {
	_, angle := a.Inverse().Mul(b).AxisAngle()
	return math.Abs(angle) / sky.Arcsecond
}

// editRecord changes a record of a closed engine, and keeps the checksum right.
func editRecord(t *testing.T, rig *enginetest.Rig, bucket, key string, edit func(map[string]any)) {
	state, err := store.Open(rig.Path("engine.db"))
	if err != nil {
		t.Fatal(err)
	}
	saved := store.NewBucket[map[string]any](state, bucket)
	records, err := saved.All()
	edit(records[key])
	if err := errors.Join(err, saved.Put(key, records[key]), state.Close()); err != nil {
		t.Fatal(err)
	}
}

func renamedDemo(name string) string {
	plan := flightplan.Demo()
	plan.Name = name
	return plan.XML()
}

func TestARestartResumesTheFlightWithTheTelescopeAtRest(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 10})
	rig.WriteFile("modstor/mission_data/flight_plans/other.misxml", renamedDemo("OTHER"))
	c := rig.Login("md")
	c.Reads("sim.start.resumed", "0")
	c.Do("sim.load file=other.misxml")
	c.Do("sim.leg number=7 offset=900")
	rig.Advance(20 * time.Second)
	c.Do("ta_pos.goto pos=aside(ra=3.79 dec=24.3)")
	for _, command := range []string{
		"fltexec.set planned_alt=43000 obj_name=Mine", "fltexec.suspend", "sim.fault name=gyro_jolt", "sim.fault name=wfi_disconnect", "sim.speed factor=7",
	} {
		c.Do(command)
	}
	rig.Advance(40 * time.Second)
	c.Do("sim.pause")
	want := map[string]string{}
	for _, item := range []string{"plan.loaded.json", "leg_seq", "planned_alt", "obj_name", "heading_state", "sim.faults.active", "sim.speed", "sim.paused"} {
		want[item] = c.Text(item)
	}
	now, feet, pointing := c.Float("sim.paused.mcstime"), c.Float("das.adc_1_15hz.press_alt"), truePointing(t, c)

	rig.Restart()
	c = rig.Login("md")
	for item, text := range want {
		c.Reads(item, text)
	}
	c.Reads("sim.start.resumed", "1")
	c.Within("sim.start.resumed.mcstime", now, 1e-3)
	c.Within("das.adc_1_15hz.press_alt", feet, 20)
	if log := c.Text("sim_alert_warning"); !strings.Contains(log, "FLIGHT_RESUMED") || !strings.Contains(log, "on leg 7 of OTHER, with the clock paused") {
		t.Errorf("the alerts are %s", log)
	}
	rig.Advance(10 * time.Second)
	if moved := arcsecondsApart(pointing, truePointing(t, c)); moved > 2 {
		t.Errorf("the telescope has moved by %.1f arcsec", moved)
	}
	c.Refuses("ta_state.camera camera=wfi binning=2", scl.Failed, "not connected")

	c.Do("fltexec.resume")
	rig.Advance(time.Minute)
	if moved := truePointing(t, c).LineOfSight().Separation(pointing.LineOfSight()) / sky.Arcsecond; moved > 5 {
		t.Errorf("the executor has moved the telescope by %.1f arcsec", moved)
	}
	c.Do("sim.leg offset=300")
	rig.Advance(time.Minute)
	c.Within("coord.pos.sibs.dec", c.Float("obj_dec"), 0.01)
}

func TestWhatBeginsANewFlightIsNamed(t *testing.T) {
	plan := filepath.Join(t.TempDir(), "plan.misxml")
	write := func(name string) {
		if err := os.WriteFile(plan, []byte(renamedDemo(name)), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write("FIRST")
	rig := enginetest.Start(t, engine.Config{Speed: 50})
	stoppedFor := func(stop time.Duration) func() {
		return func() {
			_ = rig.Close()
			editRecord(t, rig, "flight", "current", func(flight map[string]any) { flight["stopped"] = time.Now().Add(-stop) })
		}
	}
	const resumed = "was resumed"
	for _, step := range []struct {
		change func()
		want   string
	}{
		{func() { rig.Config.Fresh = true }, "--fresh was given"},
		{func() { rig.Config.Fresh, rig.Config.Start = false, flightplan.DemoStart }, "--start was given"},
		{func() {}, "--start was given"},
		{func() { rig.Config.Start = time.Time{} }, resumed},
		{stoppedFor(59 * time.Minute), resumed},
		{stoppedFor(61 * time.Minute), "an hour or more"},
		{func() { rig.Config.Plan = plan }, "the plan differs"},
		{func() { write("FIRST") }, resumed},
		{func() { write("SECOND") }, "the plan differs"},
		{func() { rig.Config.Plan = "" }, "the plan differs"},
		{func() { land(t, rig) }, "has landed"},
		{func() { rig.Config.Parked = &engine.Parked{LatitudeDeg: 35} }, "--parked differs"},
		{func() {}, resumed},
		{func() { rig.Config.Parked = &engine.Parked{LatitudeDeg: 36} }, "--parked differs"},
	} {
		rig.Login("md").Do("coord.set obsstat_md=3")
		rig.Advance(36 * time.Second)
		hours := rig.Login("md").Float("research_hours")
		step.change()
		rig.Restart()
		c := rig.Login("md")
		notice, alerts := c.Text("sim.start.notice"), c.Text("sim_alert_info")+c.Text("sim_alert_warning")
		if !strings.Contains(notice, step.want) || !strings.Contains(alerts, notice) {
			t.Errorf("the notice is %q, want an alert with %q", notice, step.want)
		}
		if step.want != resumed {
			hours = 0
		}
		c.Within("research_hours", hours, 1e-9)
	}
}

func land(t *testing.T, rig *enginetest.Rig) {
	c := rig.Login("md")
	last := flightplan.Demo().Last()
	c.Do("sim.leg number=" + strconv.Itoa(last.Number) + " offset=" + strconv.Itoa(int(last.End.Sub(last.Start).Seconds())-90))
	for range 30 {
		if c.Text("metrics.flight.landed") == "1" {
			return
		}
		rig.Advance(20 * time.Second)
	}
	t.Fatal("the flight has not landed")
}

func TestTotalsAndFlagsEndWithTheirFlightAndTheReportKeepsFlightsApart(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 50})
	later := strings.ReplaceAll(renamedDemo("LATER"), "2020-12-15", "2020-12-16")
	rig.WriteFile("modstor/mission_data/flight_plans/later.misxml", later)
	c := rig.Login("md")
	const observe = "coord.set obsstat_md=3 obsstat_to=3 obsstat_si=3 si.integ=21"
	expectCleared := func(alert string) {
		t.Helper()
		for _, flag := range []string{"obsstat_md", "obsstat_to", "obsstat_si", "sources_integrating"} {
			c.Within(flag, 0, 0)
		}
		c.Within("coord.si.integ", 20, 0)
		if !strings.Contains(rig.Log("aalog"), alert) {
			t.Errorf("%s was not raised", alert)
		}
	}
	c.Do(observe)
	rig.Advance(2 * time.Minute)
	c.Do("sim.leg number=8 offset=600")
	rig.Advance(time.Minute)
	c.Do("sim.load file=later.misxml")
	expectCleared("TOTALS_RESTARTED")
	c.Within("research_hours", 0, 0)

	c.Do(observe)
	land(t, rig)
	expectCleared("FLIGHT_LANDED")
	hours := c.Float("research_hours")
	c.Do(observe)
	rig.Advance(time.Minute)
	c.Do("coord.set si.integ=20 si.exptime=30")
	c.Within("research_hours", hours, 0)
	c.Within("data_collection_time", 0, 0)

	_ = rig.Close()
	page := rig.Path("report.html")
	if err := (engine.Archive{Path: rig.Config.DataDir}).WriteReport(t.Context(), page); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`(?s)DEMO_PLEIADES</bdi>, from.*Research Hours</dt><dd>0:03:0\d<.*LATER</bdi>, from.*Research Hours`,
		`<td>7<td.*<td>08:50:00<td>08:52:00<td class="number">0:02:00<`,
		`<td>8<td.*<td>[\d:]+<td>[\d:]+<td class="number">0:01:0\d<`,
	} {
		if text := rig.ReadFile("report.html"); !regexp.MustCompile(want).MatchString(text) {
			t.Errorf("the report lacks %s:\n%.1500s", want, text[strings.Index(text, "<h2>"):])
		}
	}
}

func TestAnImpossibleRecordIsSetAsideWithAnAlarm(t *testing.T) {
	for _, damage := range []struct {
		bucket, key, field string
		value              any
	}{
		{"metrics", "mission", "completed", "many"},
		{"metrics", "mission", "completed", -1},
		{"flight", "current", "speed", 0},
		{"cameras", "ffi", "binning", 3},
	} {
		rig := enginetest.Start(t, engine.Config{})
		rig.Login("md").Do("ta_state.camera camera=ffi binning=2")
		_ = rig.Close()
		editRecord(t, rig, damage.bucket, damage.key, func(record map[string]any) { record[damage.field] = damage.value })
		rig.Restart()
		if alarms := rig.Login("md").Text("all_alarms"); !strings.Contains(alarms, "STATE_SET_ASIDE") {
			t.Errorf("after %v the alarms are %s", damage, alarms)
		}
	}
}

func TestTheSecondReleasesStateIsSetAsideIfARecordHasTheWrongType(t *testing.T) {
	folder := unpackSecondRelease(t)
	path := filepath.Join(folder, "engine.db")
	content, err := os.ReadFile(path)
	damaged := regexp.MustCompile(`("integration_ms":\d)\d(\d)`).ReplaceAll(content, []byte("$1.$2"))
	if err := errors.Join(err, os.WriteFile(path, damaged, 0o600)); err != nil || bytes.Equal(content, damaged) {
		t.Fatal("the file was not damaged", err)
	}
	rig := enginetest.Start(t, engine.Config{DataDir: folder})
	if alarms := rig.Login("md").Text("all_alarms"); !strings.Contains(alarms, "STATE_SET_ASIDE") {
		t.Errorf("the alarms are %s", alarms)
	}
}

func TestTheAlarmForDamageOutlastsAStartThatFails(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	_ = rig.Close()
	rig.WriteFile("engine.db", "")
	if _, err := engine.Start(engine.Config{DataDir: rig.Config.DataDir, Listen: "no port"}); err == nil {
		t.Fatal("it started without a port")
	}
	rig.Restart()
	c := rig.Login("md")
	if alarms := c.Text("all_alarms"); !strings.Contains(alarms, "STATE_SET_ASIDE") {
		t.Errorf("the alarms are %s", alarms)
	}
	c.Do("confirm list=alarms_alarm_warning")
	rig.Restart()
	if alarms := rig.Login("md").Text("alarms.active"); strings.Contains(alarms, "STATE_SET_ASIDE") {
		t.Errorf("the alarm came back: %s", alarms)
	}
}
