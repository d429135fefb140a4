package tracker_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// trueError returns how far, in arcseconds, the telescope really is from where it is
// believed to be. It is the mean over a second, which leaves the jitter out.
func trueError(rig *enginetest.Rig, c *enginetest.Client) float64 {
	const samples = 5
	var sum sky.Vector
	for range samples {
		rig.Advance(time.Second / samples)
		truth := c.Do("sim.truth").Args
		ra, _ := strconv.ParseFloat(truth[0].Value.Text, 64)
		dec, _ := strconv.ParseFloat(truth[1].Value.Text, 64)
		believed := sky.Direction(c.Float("coord.pos.tabs.ra")*sky.Hour, c.Float("coord.pos.tabs.dec")*sky.Degree)
		sum = sum.Add(sky.Direction(ra*sky.Degree, dec*sky.Degree).Sub(believed))
	}
	return sum.Norm() / samples / sky.Arcsecond
}

// track returns "target", "offset" or "failed", once it has checked that the reply and
// the items say the same, and that the command added under 2 arcseconds of true error.
func track(t *testing.T, rig *enginetest.Rig, c *enginetest.Client, position string) string {
	t.Helper()
	before := trueError(rig, c)
	response := c.Try("ta_pos.track centroid=" + position)
	rig.Advance(10 * time.Second)
	if after := trueError(rig, c); after > before+2 {
		t.Errorf("tracking %s answered %s, and took the true error from %.1f to %.1f arcsec", position, response, before, after)
	}
	if response.Type != scl.Success {
		c.Reads("tracker.loop.status", "off")
		return "failed"
	}
	star, _ := response.Args.Get("star")
	c.Reads("tracker.loop.star", star.Text)
	return star.Text
}

func trackEveryLeg(t *testing.T, config engine.Config, plan *flightplan.Plan) {
	config.Speed = 10
	rig := enginetest.Start(t, config)
	md := rig.Login("md")
	md.Do("ta_state.camera camera=fpi integration=1")
	var outcomes []string
	for _, leg := range plan.Legs {
		if leg.Target == nil {
			continue
		}
		// One real plan has its target below the telescope's range for part of a leg.
		reached := slices.ContainsFunc([]float64{0.5, 0.1, 0.9}, func(share float64) bool {
			md.Do(fmt.Sprintf("sim.leg number=%d offset=%.0f", leg.Number, share*leg.End.Sub(leg.Start).Seconds()))
			return md.Try("ta_pos.goto pos=leg_target").Type == scl.Success
		})
		if !reached {
			outcomes = append(outcomes, leg.Target.Name+": out of reach")
			continue
		}
		outcome := track(t, rig, md, "leg_target")
		outcomes = append(outcomes, fmt.Sprintf("%s: %s", leg.Target.Name, outcome))
		if moon := leg.Target.NAIF; moon > 500 && moon < 505 && outcome != "target" {
			t.Errorf("%s is not in the frames", leg.Target.Name)
		}
	}
	summary := strings.Join(outcomes, "; ")
	t.Log(summary)
	if strings.Count(summary, "out of reach") > 1 || !strings.Contains(summary, ": target") && !strings.Contains(summary, ": offset") {
		t.Error("too little was tracked to show anything")
	}
}

func TestNoLegOfTheDemoFlightPullsTheTelescopeAstray(t *testing.T) {
	t.Parallel()
	trackEveryLeg(t, engine.Config{}, flightplan.Demo())
}

func TestNoLegOfARealPlanPullsTheTelescopeAstray(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(sampletest.Path(t, "flight-plans"), "*.mis*"))
	if len(paths) == 0 {
		t.Fatal("the folder of samples holds no plan")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			plan, err := flightplan.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			trackEveryLeg(t, engine.Config{Plan: path}, plan)
		})
	}
}

// Tycho-2 has Merope at 3h46m19.574s +23°56′54.08″, moving by 21 and −44 mas a year.
const (
	merope       = "merope(ra=3h46m19.574s dec=23d56m54.08s ra_year=21 dec_year=-44)"
	besideMerope = "beside(ra=3h46m19.574s dec=23d57m01s)"
)

func pointAt(t *testing.T, position string) (*enginetest.Rig, *enginetest.Client) {
	t.Parallel()
	rig := enginetest.Start(t, engine.Config{Speed: 5})
	md := rig.Login("md")
	md.Do("ta_pos.goto pos=" + position)
	return rig, md
}

func TestANeighbourIsHeldAsAnOffsetStarAndTheReplySaysSo(t *testing.T) {
	rig, md := pointAt(t, besideMerope)
	pending := md.Begin("ta_pos.track centroid=beside verbose=normal")
	response := pending.Finish()
	var heard string
	for len(pending.Responses) > 0 {
		heard += pending.Next().String()
	}
	if !strings.Contains(response.String(), "star=offset") || !strings.Contains(heard, "arcsec from the target, and is held as an offset star") {
		t.Errorf("it said %s, and answered %s", heard, response)
	}
	md.Within("ta_pos.track.state", 41, 0)
	md.Within("tracker.loop.pulled", 0, 1)
	if miss := trueError(rig, md); miss > 1 {
		t.Errorf("the telescope is %.1f arcsec off", miss)
	}
}

// The jolt is 10 arcseconds.
func TestAfterAJoltTheTelescopeIsPulledBack(t *testing.T) {
	for name, c := range map[string]struct{ position, fault, star string }{
		"on the target":             {merope, "", "target"},
		"by the WFI's stars":        {merope, "ffi_disconnect", "target"},
		"on a catalogued neighbour": {besideMerope, "", "offset"},
	} {
		t.Run(name, func(t *testing.T) {
			rig, md := pointAt(t, c.position)
			if c.fault != "" {
				md.Do("sim.fault name=" + c.fault)
			}
			md.Do("sim.fault name=gyro_jolt")
			position, _, _ := strings.Cut(c.position, "(")
			if star, miss := track(t, rig, md, position), trueError(rig, md); star != c.star || miss > 1 {
				t.Errorf("it locked on %s, and is %.1f arcsec off", star, miss)
			}
			md.Within("tracker.loop.pulled", 10, 1)
		})
	}
}

func TestMisalignedWideCamerasDoNotPullTheTelescope(t *testing.T) {
	rig, md := pointAt(t, besideMerope)
	md.Do("sim.fault name=imager_misalignment")
	if star := track(t, rig, md, "beside"); star != "offset" {
		t.Errorf("it locked on %s", star)
	}
}

func TestAJoltWhileTrackingIsFollowedAndAnnounced(t *testing.T) {
	rig, md := pointAt(t, merope)
	md.Do("ta_pos.track centroid=merope")
	alerts := rig.WatchAlerts()
	md.Do("sim.fault name=gyro_jolt")
	rig.Advance(5 * time.Second)
	t.Log(md.Text("tracker.loop.pulled"))
	if heard, miss := alerts(), trueError(rig, md); !strings.Contains(heard, "STAR_JUMPED") || miss > 1 {
		t.Errorf("the alerts are %q, and the telescope is %.1f arcsec off", heard, miss)
	}
}

func TestAFailedTrackLeavesTheEarlierOneAndNoArea(t *testing.T) {
	rig, md := pointAt(t, merope)
	md.Do("ta_pos.track centroid=merope")
	md.Refuses("ta_pos.track centroid=empty(xwfi=5000 ywfi=5000)", scl.Failed, "outside the field")
	rig.Advance(3 * time.Second)
	md.Reads("tracker.aoi2.state", "undefined")
	md.Reads("ta_pos.track.centroid", "trc_aoi1")
	md.Reads("tracker.loop.status", "locked")
}

func TestAStarThatIsNotMeasuredHasNoError(t *testing.T) {
	for _, fault := range []string{"cloud", "fpi_disconnect", "ta_disconnect"} {
		t.Run(fault, func(t *testing.T) {
			rig, md := pointAt(t, merope)
			md.Do("ta_pos.track centroid=merope")
			md.Do("sim.fault name=" + fault)
			rig.Advance(5 * time.Second)
			md.Reads("tracker.loop.status", "lost")
			md.Reads("tracker.loop.error_rms", "NotSet")
			md.Do("sim.fault active=no name=" + fault)
			rig.Advance(5 * time.Second)
			md.Reads("tracker.loop.status", "locked")
		})
	}
}

func TestAnAreaMadeFromAPlaceOnTheSkyHasThatReference(t *testing.T) {
	_, md := pointAt(t, merope)
	md.Do("coord.aoi_create aoi_id=2 pos=merope")
	md.Reads("trc_aoi2.ref_state", "set")
	md.Reads("trc_aoi2.ref_pos", "merope")
	md.Do("coord.aoi_ref_clear aoi=trc_aoi2")
	md.Refuses("coord.correct position=trc_aoi2", scl.BadValue, "needs the true place")
}
