package acquire_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"path/filepath"
	"strconv"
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
		legs++
		c.Do(fmt.Sprintf("sim.leg number=%d offset=240", leg.Number))
		rig.Advance(10 * time.Second)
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
