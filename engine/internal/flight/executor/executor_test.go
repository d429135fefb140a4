package executor_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const southPlan = "../flightplan/testdata/south.mis"

// flight is an engine on a fast clock, with a mission director at it.
type flight struct {
	*enginetest.Client
	rig *enginetest.Rig
	t   *testing.T
}

func start(t *testing.T, config engine.Config) flight {
	t.Helper()
	if config.Speed == 0 {
		config.Speed = 250
	}
	rig := enginetest.Start(t, config)
	return flight{rig.Login("md"), rig, t}
}

func (f flight) plan() (plan scl.Plan) {
	f.t.Helper()
	if err := json.Unmarshal([]byte(f.Text("plan.loaded.json")), &plan); err != nil {
		f.t.Fatal(err)
	}
	return plan
}

func (f flight) now() time.Time {
	return time.UnixMilli(int64(math.Round(f.Float("coord.lst.mcstime") * 1000))).UTC()
}

func (f flight) flyUntil(when time.Time) { f.rig.Advance(when.Sub(f.now())) }

func (f flight) expect(item string, want, tolerance float64) {
	f.t.Helper()
	if got := f.Float(item); !(math.Abs(got-want) <= tolerance) {
		f.t.Errorf("%s is %g, want %g", item, got, want)
	}
}

func (f flight) expectText(item, want string) {
	f.t.Helper()
	if got := f.Text(item); got != want {
		f.t.Errorf("%s is %q, want %q", item, got, want)
	}
}

// arcsecFrom returns how far the boresight is from a target.
func (f flight) arcsecFrom(target *scl.PlanTarget) float64 {
	actual := sky.Direction(f.Float("coord.pos.actual.ra")*sky.Hour, f.Float("coord.pos.actual.dec")*sky.Degree)
	return actual.Separation(sky.Direction(target.RADeg*sky.Degree, target.DecDeg*sky.Degree)) / sky.Arcsecond
}

func (f flight) expectOn(leg scl.PlanLeg) {
	f.t.Helper()
	allowed := 2.0
	if leg.Target.Name == "Callisto" { // the plan gives one place, and the telescope follows the moon at under 20″ an hour
		allowed += 20 * leg.End.Sub(leg.Start).Hours()
	}
	if miss := f.arcsecFrom(leg.Target); miss > allowed {
		f.t.Errorf("on leg %d the telescope is %.1f arcsec from %s", leg.Number, miss, leg.Target.Name)
	}
	f.expect("fltexec_data.leg_seq", float64(leg.Number), 0)
	f.expectText("fltexec_data.obj_name", leg.Target.Name)
	f.expect("fltexec_data.obj_thdg_err", 0, 0.3)
	f.expect("ta_pos.leg_duration", leg.End.Sub(leg.Start).Seconds(), 0)
	f.expect("fltexec_data.time_left", leg.End.Sub(f.now()).Seconds(), 1)
}

func (f flight) expectNoAlarms() {
	f.t.Helper()
	for line := range strings.Lines(f.rig.Log("aalog")) {
		if strings.Contains(line, "FATAL") || strings.Contains(line, "ERROR") {
			f.t.Fatalf("the log has %s", line)
		}
	}
}

func flyWhole(t *testing.T, config engine.Config) {
	t.Helper()
	config.Speed = 1000
	f := start(t, config)
	f.Do("sim.leg number=1")
	plan := f.plan()
	for _, leg := range plan.Legs {
		if leg.Target == nil {
			continue
		}
		for _, point := range leg.Track[1 : len(leg.Track)-1] {
			f.flyUntil(point.Time)
			f.expectOn(leg)
			f.expect("coord.pos.leg_target.alt", point.ElevationDeg, 0.4)
			f.expectText("plan.progress.phase", "science")
		}
	}
	f.flyUntil(plan.Legs[len(plan.Legs)-1].End.Add(5 * time.Minute))
	f.expectText("plan.progress.phase", "landed")
	f.expect("das.gps_1_10hz.gps_msl_alt", 2543, 1) // Palmdale
	f.expectNoAlarms()
}

func TestTheDemoFlightAcquiresEachTarget(t *testing.T) { flyWhole(t, engine.Config{}) }

func TestARealPlanAcquiresEachTarget(t *testing.T) {
	flyWhole(t, engine.Config{Plan: sampletest.Path(t, "flight-plans/201803_FI_DARCY_SCI.mis")})
}

func TestAPlanIsJoinedOnItsFirstObservingLeg(t *testing.T) {
	f := start(t, engine.Config{Plan: southPlan})
	f.rig.Advance(10 * time.Second)
	if want := time.Date(2019, 7, 1, 0, 18, 10, 0, time.UTC); !f.now().Equal(want) {
		t.Errorf("it is %v, want %v", f.now(), want)
	}
	f.expectOn(f.plan().Legs[1])
	f.expect("das.adc_1_15hz.press_alt", 39000, 1)
	f.expect("das.adc_1_2hz.static_air_temp", -55, 0.5)
	f.expect("das.ins_1_12hz.wind_speed", 50, 1)
	f.rig.Advance(12 * time.Minute)
	f.expect("fltexec_data.planned_alt", 41000, 0.1)
	f.expect("das.adc_1_15hz.press_alt", 41000, 10)
}

func TestBeforeTakeoffTheAircraftWaits(t *testing.T) {
	f := start(t, engine.Config{Plan: southPlan, Start: time.Date(2019, 6, 30, 23, 30, 0, 0, time.UTC)})
	f.rig.Advance(9 * time.Minute)
	f.expectText("plan.progress.phase", "preflight")
	f.expect("das.gps_1_10hz.gps_lat", -43.49, 1e-4)
	f.rig.Advance(5 * time.Minute)
	f.expectText("plan.progress.phase", "outbound")
	f.expect("das.gps_1_10hz.gps_msl_alt", 6500, 1000)
	f.expectNoAlarms()
}

func TestAPlanThatCannotBeFlownStopsTheStart(t *testing.T) {
	for want, config := range map[string]engine.Config{
		"cannot read the flight plan": {Plan: "absent.mis"},
		"leave out --parked":          {Plan: southPlan, Parked: &engine.Parked{}},
	} {
		config.DataDir, config.Listen = t.TempDir(), "127.0.0.1:0"
		if _, err := engine.Start(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSuspendHoldsTheHeading(t *testing.T) {
	const heading = "das.ins_1_25hz.true_heading"
	f := start(t, engine.Config{})
	f.Do("sim.leg number=3")
	f.Do("fltexec.suspend")
	held := f.Float(heading)
	f.rig.Advance(15 * time.Minute)
	f.expect(heading, held, 0.3)
	f.expect("fltexec_data.heading_state", 2, 0)
	f.expect("fltexec_data.obj_thdg_err", -1.5, 0.7) // the plan's heading rises by 6° in 55 minutes
	f.Do("fltexec.resume")
	f.rig.Advance(time.Minute)
	f.expect("fltexec_data.heading_state", 1, 0)
	f.expectOn(f.plan().Legs[2])
}

func TestSetChangesTheTargetAndTheAltitude(t *testing.T) {
	f := start(t, engine.Config{})
	leg := f.plan().Legs[6]
	leg.Target = &scl.PlanTarget{Name: "Aldebaran", RADeg: 68.98, DecDeg: 16.51}
	f.Do(`fltexec.set obj_name="Aldebaran" obj_ra=4h35m55.2s obj_dec=16.51 planned_alt=43000`)
	f.rig.Advance(4 * time.Minute)
	f.expectOn(leg)
	f.expect("das.adc_1_15hz.press_alt", 43000, 10)
	f.Refuses("fltexec.set obj_dec=0 time_left=5", scl.BadValue, "follows the flight")
	f.Refuses("fltexec.set planned_alt=90000", scl.BadValue, "from 10000 to 45000")
	f.expect("fltexec_data.obj_dec", 16.51, 1e-9)
	f.Do("fltexec.set heading_state=released")
	f.expect("fltexec_data.heading_state", 2, 0)
	f.Do("sim.leg number=2")
	f.Refuses("fltexec.set obj_dec=0", scl.Failed, "no target")
	f.expectNoAlarms()
}

func TestTheStandInLeavesTheOperatorAlone(t *testing.T) {
	f := start(t, engine.Config{})
	legs := f.plan().Legs
	f.Do("ta_pos.goto pos=merope(ra=3h46m19.6s dec=23d56m54s)")
	f.rig.Advance(5 * time.Minute)
	if miss := f.arcsecFrom(&scl.PlanTarget{RADeg: 56.581667, DecDeg: 23.948333}); miss > 2 {
		t.Errorf("the telescope has moved %g arcsec", miss)
	}
	f.Do("sim.set auto_acquire=no")
	f.Do(fmt.Sprintf("sim.leg number=7 offset=%g", legs[6].End.Sub(legs[6].Start).Seconds()-10))
	f.rig.Advance(time.Minute)
	f.expect("plan.progress.turning", 1, 0)
	f.expect("das.ins_1_50hz.roll", 16, 0.5)
	f.Do("ta_pos.stop")
	f.rig.Advance(6 * time.Minute)
	if f.arcsecFrom(legs[7].Target) < 600 {
		t.Error("the telescope found the target by itself")
	}
	f.Do("ta_pos.goto pos=leg_target")
	f.expectOn(legs[7])
	f.expectNoAlarms()
}

func TestJumpingAndLoading(t *testing.T) {
	f := start(t, engine.Config{})
	legs := f.plan().Legs
	for _, c := range []struct {
		command string
		index   int
	}{{"sim.leg", 7}, {"sim.leg number=4 offset=600", 3}, {"sim.load", 6}} {
		f.Do(c.command)
		f.rig.Advance(20 * time.Second)
		f.expectOn(legs[c.index])
	}
	f.Refuses("sim.leg number=11", scl.BadValue, "legs 1 to 10")
	f.Refuses("sim.leg number=1 offset=240", scl.BadValue, "only 240 seconds")
	f.Refuses(`sim.load file="../../engine.db"`, scl.BadValue, "plain file name")
	text, err := os.ReadFile(southPlan)
	if err != nil {
		t.Fatal(err)
	}
	f.rig.WriteFile("modstor/mission_data/flight_plans/South.mis", string(text))
	f.rig.WriteFile("modstor/mission_data/flight_plans/cut.mis", strings.Split(string(text), "Leg 3")[0])
	f.Refuses("sim.load file=cut.mis", scl.Failed, "cut short")
	f.expectText("plan.loaded.name", "202012_DEMO_PLEIADES")
	f.expectNoAlarms() // the next plan observes at noon, near enough to the Sun to sound one
	f.Do("sim.load file=south.mis")
	f.rig.Advance(20 * time.Second)
	f.expectOn(f.plan().Legs[1])
}

func TestAParkedAircraftHasNoLegs(t *testing.T) {
	f := start(t, engine.Config{Parked: &engine.Parked{LatitudeDeg: 35}})
	f.expectText("plan.progress.phase", "parked")
	for _, command := range []string{"sim.leg", "sim.load", "fltexec.suspend", "fltexec.set planned_alt=40000"} {
		f.Refuses(command, scl.Failed, "parked")
	}
}

// This runs on the real clock, which a stepped engine would not stop.
func TestAPausedClockStandsStillButCanJump(t *testing.T) {
	running, err := engine.Start(engine.Config{DataDir: t.TempDir(), Listen: "127.0.0.1:0"})
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = running.Close() }()
	wire := enginetest.NewWire(t, running.Dial())
	for id, c := range [][2]string{
		{"login user=a role=md", ":…"}, {"sim.speed factor=60", ":"}, {"sim.pause", ":"}, {"sim.leg number=3 offset=300", ":"},
		{"get list=[sim.paused sim.speed leg_seq time_left] showlabels=no", ": 1 60 3 3000"},
		{"sim.resume", ":"}, {"get list=[sim.paused] showlabels=no", ": 0"},
	} {
		wire.Send(fmt.Sprintf("%d %s\n", id+1, c[0]))
		wire.Expect(fmt.Sprint(id+1, " A"), fmt.Sprint(id+1, " ", c[1]))
	}
}
