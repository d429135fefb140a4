package guidestar_test

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func choose(t *testing.T, c *enginetest.Client, command string) (choice scl.GuideStars) {
	t.Helper()
	text, _ := c.Do(command).Args.Get("json")
	if err := json.Unmarshal([]byte(text.Text), &choice); err != nil {
		t.Fatal(err)
	}
	return choice
}

// trueError is the rms arcseconds, over some seconds, from where the simulator says that
// the telescope points to a place north of a target.
func trueError(rig *enginetest.Rig, c *enginetest.Client, target scl.PlanTarget, north float64) float64 {
	const samples = 8
	wanted, squares := sky.Direction(target.RADeg*sky.Degree, target.DecDeg*sky.Degree+north*sky.Arcsecond), 0.0
	for range samples {
		rig.Advance(time.Second)
		truth := c.Do("sim.truth").Args
		ra, _ := strconv.ParseFloat(truth[0].Value.Text, 64)
		dec, _ := strconv.ParseFloat(truth[1].Value.Text, 64)
		squares += math.Pow(sky.Direction(ra*sky.Degree, dec*sky.Degree).Separation(wanted)/sky.Arcsecond, 2)
	}
	return math.Sqrt(squares / samples)
}

func TestTrackingHoldsOnTheChosenStars(t *testing.T) {
	for _, name := range []string{"Orion Nebula", "Andromeda Galaxy", "M82", "Alcyone", "Whirlpool Galaxy", "Arcturus"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			rig := enginetest.Start(t, engine.Config{Speed: 25})
			c := rig.Login("md")
			target := joinLeg(t, c, name)
			c.Do("sim.fault name=gyro_jolt") // which turns the field too
			choice := choose(t, c, "plan.stars_apply chop=40 nod=40")
			for area := range strings.FieldsSeq(c.Text("plan.guide_stars.correct_on")) {
				c.Do("coord.correct position=" + area)
			}
			c.Do("ta_pos.track")
			c.Reads("ta_pos.track.rof2", "trc_aoi3")
			var figures []string
			holds := func(when string, north float64) {
				rms := trueError(rig, c, target, north)
				figures = append(figures, fmt.Sprintf("%s %.2f", when, rms))
				if rms > 1 {
					t.Errorf("%s, the true error is %.2f arcsec rms", when, rms)
				}
				c.Reads("tracker.loop.status", "locked")
			}
			holds("staring", 0)
			c.Do("sma.chop amplitude=40 pos_ang=0 coord_sys=erf frequency=4 profile=2 tip=0 tilt=0 phase=0 sync_src=internal")
			c.Do("nod.define amplitude=40 pos_angle=0 coord_sys=erf profile=2")
			c.Do("nod.goto pos=a")
			holds("in beam A", 40)
			c.Do("nod.goto pos=b")
			holds("in beam B", -40)
			c.Do("sim.speed factor=300")
			rig.Advance(10 * time.Minute)
			c.Do("sim.speed factor=25")
			c.Do("ta_pos.rewind")
			holds("after 10 minutes and a rewind", -40)
			c.Do("sim.fault name=gyro_jolt")
			rig.Advance(5 * time.Second)
			holds("after a jolt", -40)

			c.Do("ta_pos.track track_mode=off")
			c.Do("sim.fault name=gyro_jolt")
			if rms := trueError(rig, c, target, -40); rms < 3 {
				t.Errorf("with no tracking a jolt leaves only %.2f arcsec, so this test shows nothing", rms)
			}
			if strings.Contains(rig.Log("aalog"), "STAR_LOST") {
				t.Error("a star was lost")
			}
			t.Logf("on the %s, V %.1f; arcsec rms: %s", choice.Stars[0].Camera, choice.Stars[0].Magnitude, strings.Join(figures, ", "))
		})
	}
}

func joinLeg(t *testing.T, c *enginetest.Client, name string) scl.PlanTarget {
	var plan scl.Plan
	if err := json.Unmarshal([]byte(c.Text("plan.loaded.json")), &plan); err != nil {
		t.Fatal(err)
	}
	for _, leg := range plan.Legs {
		if leg.Target != nil && leg.Target.Name == name {
			c.Do(fmt.Sprintf("sim.leg number=%d offset=300", leg.Number))
			c.Do("ta_pos.goto pos=leg_target")
			return *leg.Target
		}
	}
	t.Fatalf("the demo has no leg on %s", name)
	return scl.PlanTarget{}
}

func TestATargetIsNamedInSeveralWaysAndOnlyApplyingChangesAnything(t *testing.T) {
	c := enginetest.Start(t, engine.Config{}).Login("to")
	for _, target := range []string{"", "pos=leg_target", "ra=3h47m29.07s dec=24d06m18.9s"} {
		// Alcyone is of magnitude 2.87.
		if star := choose(t, c, "plan.stars "+target).Stars[0]; star.Role != "centroid" || star.Camera != "fpi" || math.Abs(star.Magnitude-2.87) > 0.1 {
			t.Errorf("%s: the first star is %+v", target, star)
		}
	}
	c.Refuses("plan.stars ra=3", scl.BadValue, "go together")
	c.Refuses("plan.stars pos=nowhere", scl.BadValue, "no position")
	c.Refuses("plan.stars_apply nod=20000", scl.Failed, "no camera has a star")
	c.Reads("tracker.aoi1.state", "undefined")

	// The nod that is defined is allowed for, and this one is wider than the FPI.
	c.Do("nod.define amplitude=300 pos_angle=0 coord_sys=erf")
	c.Do("plan.stars_apply first_aoi=4")
	c.Reads("tracker.aoi4.camera", "ffi")
	c.Reads("plan.guide_stars.track_command", "ta_pos.track centroid=trc_aoi4 rof1=trc_aoi5 rof2=trc_aoi6")
}

func TestARequestsStarsFollowTheLoadedNamelist(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile("modstor/mission_data/planning/one.csv", "id,name,ra,dec\n7,Dubhe field,165.93196,61.75103\n")
	rig.WriteFile("modstor/mission_data/planning/bright.nml", " $AC\n odb_brt_mag_g = 3.0\n $END\n")
	c := rig.Login("md")
	c.Refuses("plan.stars request=7", scl.Failed, "no requests")
	c.Do("plan.load file=one.csv")
	isDubhe := func(star scl.GuideStar) bool { return star.Magnitude < 2.5 }
	if choice := choose(t, c, "plan.stars request=7"); choice.Target.Name != "Dubhe field" || !isDubhe(choice.Stars[0]) {
		t.Errorf("for %s the first star is %+v", choice.Target.Name, choice.Stars[0])
	}
	c.Do("plan.constraints file=bright.nml")
	stars := choose(t, c, "plan.stars request=7").Stars
	if dubhe := stars[slices.IndexFunc(stars, isDubhe)]; !strings.HasPrefix(dubhe.Reason, "too bright") {
		t.Errorf("Dubhe is %+v", dubhe)
	}
}
