package acquire_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

var samplePlans = flag.Bool("sample-plans", false, "acquire the target of every leg of every sample plan")

func start(t *testing.T) (*enginetest.Rig, *enginetest.Client) {
	rig := enginetest.Start(t, engine.Config{Speed: 10})
	return rig, rig.Login("md")
}

func number(t *testing.T, response scl.Response, key string) float64 {
	t.Helper()
	value, _ := response.Args.Get(key)
	n, err := strconv.ParseFloat(value.Text, 64)
	if err != nil {
		t.Fatalf("no %s in %s", key, response)
	}
	return n
}

func place(t *testing.T, response scl.Response) sky.Vector {
	t.Helper()
	return sky.Direction(number(t, response, "ra_deg")*sky.Degree, number(t, response, "dec_deg")*sky.Degree)
}

// trueMiss returns the arcseconds from where the simulator says the telescope points to leg_target.
func trueMiss(t *testing.T, c *enginetest.Client) float64 {
	t.Helper()
	target := sky.Direction(c.Float("coord.pos.leg_target.ra")*sky.Hour, c.Float("coord.pos.leg_target.dec")*sky.Degree)
	return place(t, c.Do("sim.truth")).Separation(target) / sky.Arcsecond
}

// expectLocked returns the worst true miss of some seconds.
func expectLocked(t *testing.T, rig *enginetest.Rig, c *enginetest.Client) (worst float64) {
	t.Helper()
	for range 3 {
		worst = math.Max(worst, trueMiss(t, c))
		c.Reads("tracker.loop.status", "locked")
		rig.Advance(2 * time.Second)
	}
	if worst > 1.5 {
		t.Errorf("the telescope is truly %.2f arcsec from the target", worst)
	}
	return worst
}

// joinLeg jumps to the first moment of a leg at which its target is well within reach.
func joinLeg(rig *enginetest.Rig, c *enginetest.Client, leg scl.PlanLeg) bool {
	for offset := 240; offset == 240 || float64(offset+120) < leg.End.Sub(leg.Start).Seconds(); offset += 120 {
		c.Do(fmt.Sprintf("sim.leg number=%d offset=%d", leg.Number, offset))
		rig.Advance(10 * time.Second)
		if c.Float("coord.pos.leg_target.alt") > 15.2 {
			return true
		}
	}
	return false
}

func acquireEveryLeg(t *testing.T, config engine.Config, faults ...string) {
	rig := enginetest.Start(t, config)
	c := rig.Login("md")
	var plan scl.Plan
	if err := json.Unmarshal([]byte(c.Text("plan.loaded.json")), &plan); err != nil {
		t.Fatal(err)
	}
	legs := 0
	for _, leg := range plan.Legs {
		if leg.Target == nil {
			continue
		}
		if !joinLeg(rig, c, leg) {
			t.Logf("leg %d, %s is never within the telescope's travel", leg.Number, leg.Target.Name)
			c.Refuses("sky.acquire pos=leg_target", scl.Failed, "so no heading would reach it")
			continue
		}
		legs++
		for _, fault := range faults {
			c.Do("sim.fault name=" + fault)
			rig.Advance(3 * time.Second)
			if before := trueMiss(t, c); before < 5 {
				t.Errorf("leg %d: %s leaves only %.1f arcsec to correct", leg.Number, fault, before)
			}
			response := c.Try("sky.acquire pos=leg_target")
			if response.Type != scl.Success {
				t.Errorf("leg %d, %s, %s: %s", leg.Number, leg.Target.Name, fault, response)
				continue
			}
			t.Logf("leg %d, %s, %s: truly %.2f; %s", leg.Number, leg.Target.Name, fault, expectLocked(t, rig, c), response)
			c.Do("ta_pos.track track_mode=off")
		}
	}
	if legs == 0 {
		t.Error("the plan has no target")
	}
}

func TestEveryLegOfTheDemoIsAcquired(t *testing.T) {
	acquireEveryLeg(t, engine.Config{Speed: 10}, "gyro_jolt", "pointing_lost")
}

func TestEveryLegOfEverySamplePlanIsAcquired(t *testing.T) {
	if !*samplePlans {
		t.Skip("give -sample-plans to run this")
	}
	files, _ := filepath.Glob(filepath.Join(sampletest.Path(t, "flight-plans"), "*.mis*"))
	if len(files) == 0 {
		t.Fatal("there are no sample plans")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			acquireEveryLeg(t, engine.Config{Speed: 10, Plan: file}, "gyro_jolt", "pointing_lost")
		})
	}
}

func TestAcquisitionReportsEachStep(t *testing.T) {
	rig, c := start(t)
	c.Do("ta_pos.track centroid=leg_target")
	c.Do("sim.fault name=pointing_lost")
	rig.Advance(10 * time.Second)
	pending := c.Begin("sky.acquire pos=leg_target verbose=normal")
	c.Reads("sky.acquisition.step", "solving") // the gyros say that it is there already
	if response := pending.Finish(); response.Type != scl.Success {
		t.Fatal(response)
	}
	var steps []string
	for len(pending.Responses) > 0 {
		steps = append(steps, (<-pending.Responses).Message())
	}
	const want = "…slewing to leg_target|solving frame 1|‹n› stars in the FFI show leg_target to be 2.00 deg off; correcting|" +
		"solving frame 2|…near enough|locking on a star in the FPI…"
	if got := strings.Join(steps, "|"); !enginetest.Matches(want, got) {
		t.Errorf("the steps were %s", got)
	}
	c.Reads("sky.acquisition.step", "idle")
	expectLocked(t, rig, c)
}

func TestAcquisitionEndsAtEveryStep(t *testing.T) {
	rig, c := start(t)
	other := rig.Login("to")
	for _, step := range []string{"slewing", "solving", "correcting", "locking"} {
		for ending, want := range map[string]scl.ResponseType{
			"ta_pos.stop": scl.Aborted, "cancel": scl.Aborted, "control.take": scl.Failed,
			"ta_pos.offset delta=up(delta_dec=60(units=arcsec))": scl.Aborted,
		} {
			c.Do("sim.fault name=gyro_jolt")
			c.Do("ta_pos.offset delta=up(delta_dec=60(units=arcsec))")
			pending := c.Begin("sky.acquire pos=leg_target")
			for c.Text("sky.acquisition.step") != step && !pending.Ended() {
				rig.Advance(200 * time.Millisecond)
			}
			if ending == "cancel" {
				pending.Cancel()
			} else {
				other.Do(ending)
			}
			if response := pending.Finish(); response.Type != want {
				t.Errorf("%s while %s: %s", ending, step, response)
			}
			rig.Advance(2 * time.Second)
			stood := place(t, c.Do("sim.truth"))
			rig.Advance(10 * time.Second)
			if moved := stood.Separation(place(t, c.Do("sim.truth"))) / sky.Arcsecond; moved > 1.5 {
				t.Errorf("after %s while %s, the telescope moved %.1f arcsec", ending, step, moved)
			}
			c.Reads("tracker.loop.status", "off")
			c.Reads("sky.acquisition.step", "idle")
			other.Do("control.release")
			c.Do("sky.acquire pos=leg_target track=no")
		}
	}
}

func TestASecondAcquisitionReplacesTheFirst(t *testing.T) {
	rig, c := start(t)
	first := c.Begin("sky.acquire pos=leg_target")
	for c.Text("sky.acquisition.step") != "solving" {
		rig.Advance(200 * time.Millisecond)
	}
	c.Do("sky.acquire pos=leg_target")
	if response := first.Await(); response.Type != scl.Aborted {
		t.Errorf("the first answered %s", response)
	}
	expectLocked(t, rig, c)
}

func TestAcquisitionCopesWithOtherConditions(t *testing.T) {
	for _, prepare := range []string{
		"sim.fault name=ffi_disconnect", "sim.fault name=fpi_disconnect", "sim.fault name=imager_misalignment", "sim.speed factor=200",
		"sma.chop amplitude=40 pos_ang=0 coord_sys=erf frequency=4 profile=2 tip=0 tilt=0 phase=0 sync_src=internal",
	} {
		t.Run(prepare, func(t *testing.T) {
			rig, c := start(t)
			c.Do("sim.fault name=gyro_jolt")
			c.Do(prepare)
			response := c.Do("sky.acquire pos=leg_target")
			if strings.Contains(response.Message(), "disagree by") != strings.Contains(prepare, "misalignment") {
				t.Error(response)
			}
			expectLocked(t, rig, c)
		})
	}
}

func TestAcquisitionRecoversATargetThatOnlySeemsOutOfReach(t *testing.T) {
	rig, c := start(t)
	for range 3 {
		c.Do("sim.fault name=pointing_lost")
		rig.Advance(5 * time.Second)
	}
	c.Refuses("ta_pos.goto pos=leg_target", scl.Failed, "out of reach")
	c.Do("sky.acquire pos=leg_target")
	expectLocked(t, rig, c)
}

func TestAcquisitionSaysWhyItFails(t *testing.T) {
	rig, c := start(t)
	c.Refuses("sky.acquire pos=nowhere", scl.BadValue, "nowhere")
	c.Refuses("sky.acquire pos=south(ra=1 dec=-80)", scl.Failed, "out of reach")
	c.Refuses("sky.acquire pos=leg_target camera=fpi", scl.Failed, "too narrow")
	c.Refuses("sky.acquire pos=leg_target integration=2", scl.Failed, "ta_state.camera")
	c.Do("sim.fault name=turbulence")
	c.Refuses("sky.acquire pos=leg_target tolerance=0.1", scl.Failed, "after 5 corrections")
	c.Do("sim.fault name=cloud")
	rig.Advance(5 * time.Second)
	c.Refuses("sky.acquire pos=leg_target", scl.Failed, "the WFI's frame did not solve: too few stars")
	c.Reads("tracker.loop.status", "off")
	c.Reads("sky.acquisition.step", "idle")
}
