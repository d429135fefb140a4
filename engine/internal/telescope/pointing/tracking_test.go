package pointing_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
)

func TestATrackedStarHoldsWithinHalfAnArcsecond(t *testing.T) {
	for _, c := range []struct {
		name, setup string
		speed       float64
	}{
		{"saturated", "", 1},
		{"binned", "ta_state.camera camera=fpi binning=4 adcu=8 integration=0.1", 5},
		{"fast clock", "", 100},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			rig := enginetest.Start(t, engine.Config{Speed: c.speed})
			client := rig.Login("to")
			if c.setup != "" {
				client.Do(c.setup)
			}
			client.Do("coord.aoi_create aoi_id=1 pos=leg_target")
			client.Do("ta_pos.track centroid=trc_aoi1")
			wantText(t, client, "tracker.loop.status", "locked")
			wantNear(t, client, "ta_pos.track.state", 33, 0)
			const samples = 20
			squares := 0.0
			for range samples {
				rig.Advance(time.Duration(c.speed * float64(time.Second)))
				frame := latestFrame(t, client, imaging.FPI)
				binning := float64(frame.Binning)
				middle := (centre+0.5)/binning - 0.5
				star := starNear(t, frame, middle, middle)
				squares += math.Pow(math.Hypot(star.X-middle, star.Y-middle)*binning*fpiArcsec, 2)
			}
			rms := math.Sqrt(squares / samples)
			t.Logf("%.2f arcsec rms", rms)
			if rms > 0.5 {
				t.Error("that is above 0.5")
			}
			wantNear(t, client, "tracker.loop.error_rms", 0.25, 0.25)
		})
	}
}

func TestAnOffsetGuideStarHoldsTheTargetAndMeasuresTheDrift(t *testing.T) {
	rig, c := onFaintStar(t, 25)
	// The box is two pixels off its star, which must not pull the telescope.
	c.Do("coord.position name=" + atlas)
	c.Do(fmt.Sprintf("ta_pos.track centroid=rough(xffi=%f yffi=%f)", c.Float("atlas.xffi")+2, c.Float("atlas.yffi")))
	wantText(t, c, "ta_pos.track.centroid", "trc_aoi2")
	wantText(t, c, "tracker.aoi2.camera", "ffi")
	wantNear(t, c, "ta_pos.track.state", 41, 0)
	rig.Advance(10 * time.Minute)
	wantStar(t, nextFrame(t, rig, c, imaging.FPI), 0, 0)
	wantNear(t, c, "coord.drift_rate", 0.005*arcsec, 0.001*arcsec)
	wantNear(t, c, "coord.pos.trk_pos.dec", c.Float("faint.dec"), 0.01*arcsec)

	c.Do("ta_pos.track track_mode=off")
	wantText(t, c, "tracker.aoi2.state", "centroiding")
	c.Do("coord.aoi_ref aoi=trc_aoi1 pos=faint")
	rig.Advance(10 * time.Minute)
	wantNear(t, c, "coord.pos.trc_aoi1.ra_dec_error_estimate", 3, 1)
	c.Do("coord.aoi_ref_clear aoi=trc_aoi1")
	wantText(t, c, "coord.pos.trc_aoi1.ref_state", "cleared")
	c.Do("ta_pos.track track_mode=On")
	wantText(t, c, "ta_pos.track.centroid", "trc_aoi2")
}

func TestROFTrackingHoldsTheFieldsRotation(t *testing.T) {
	rig, c := onFaintStar(t, 5)
	c.Do("coord.aoi_create aoi_id=2 camera=ffi pos=" + atlas)
	c.Do("coord.aoi_create aoi_id=3 camera=ffi pos=" + merope)
	c.Refuses("ta_pos.track centroid=trc_aoi1 rof1=trc_aoi2", scl.Failed, "rof1 and rof2")
	c.Refuses("ta_pos.track centroid=trc_aoi1 rof1=trc_aoi2 rof2=trc_aoi2", scl.Failed, "apart")
	c.Do("ta_pos.goto pos=faint(centroid=trc_aoi1 rof1=trc_aoi2 rof2=trc_aoi3)")
	wantNear(t, c, "ta_pos.track.state", 35, 0)
	rig.Advance(2 * time.Second)
	column, row := c.Float("tracker.aoi2.column"), c.Float("tracker.aoi2.row")
	c.Do("sim.fault name=gyro_jolt") // its turn of 0.1° moves Atlas by 0.8 pixel
	rig.Advance(20 * time.Second)
	wantNear(t, c, "tracker.aoi2.column", column, 0.2)
	wantNear(t, c, "tracker.aoi2.row", row, 0.2)
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
}

func TestALostStarSaysWhyAndIsFoundAgain(t *testing.T) {
	rig, c := onFaintStar(t, 5)
	c.Do("ta_pos.track")
	c.Do("sim.fault name=cloud")
	rig.Advance(2 * time.Second)
	wantAlarm(t, c, "error", "trc_aoi1: too faint")
	wantText(t, c, "tracker.loop.status", "lost")
	if aois := latestFrame(t, c, imaging.FPI).Scene.AOIs; len(aois) != 1 || aois[0].State != imaging.AOILost || aois[0].Reason != "too faint" {
		t.Errorf("the scene has %+v", aois)
	}
	c.Do("sim.fault name=cloud active=no")
	rig.Advance(2 * time.Second)
	wantText(t, c, "tracker.loop.status", "locked")
	wantAlarm(t, c, "error", "CLEARED")

	c.Do("sim.fault name=turbulence")
	rig.Advance(15 * time.Second)
	wantNear(t, c, "tracker.loop.error_rms", 1.2, 0.8)

	c.Do("ta_pos.offset delta=far(delta_xfpi=700)")
	rig.Advance(3 * time.Second)
	wantText(t, c, "tracker.aoi1.reason", "outside the field")
	c.Refuses("ta_pos.track centroid=trc_aoi1", scl.Failed, "outside the field")
	rig.Advance(time.Second)
	wantText(t, c, "tracker.loop.status", "lost") // a command that fails changes nothing

	c.Do("ta_pos.goto pos=leg_target")
	c.Do("coord.aoi_create aoi_id=1 pos=leg_target column_size=9 row_size=9")
	c.Refuses("ta_pos.track centroid=trc_aoi1", scl.Failed, "saturated")
}

func TestAreasOfInterestComeAndGo(t *testing.T) {
	_, c := onFaintStar(t, 1)
	c.Do("coord.aoi_create aoi_id=8 pos=box(xwfi=100 ywfi=200) column_size=11 row_size=21 calculation=off")
	wantText(t, c, "coord.pos.trc_aoi8.upper_left", "[95 190]")
	wantText(t, c, "coord.pos.trc_aoi8.lower_right", "[105 210]")
	c.Refuses("ta_pos.track centroid=trc_aoi8", scl.Failed, "not centroiding")
	c.Refuses("coord.aoi_create aoi_id=2 pos=faint calculation=limb", scl.BadValue, "not yet implemented")
	c.Refuses("coord.delete name=trc_aoi8", scl.BadValue, "kept by the MCCS")
	c.Do("ta_pos.track centroid=trc_aoi1 inertial=yes")
	// "On" asks for whatever is possible, and the box that was left behind is not.
	c.Do("ta_pos.goto pos=leg_target track_mode=on")
	wantText(t, c, "tracker.loop.status", "off")
	c.Do("ta_pos.goto pos=faint track_mode=on")
	wantText(t, c, "tracker.loop.status", "locked")
	c.Do("coord.aoi_delete aoi_id=0")
	wantText(t, c, "tracker.loop.status", "off")
	wantText(t, c, "tracker.aoi8.state", "undefined")
	c.Refuses("ta_pos.goto pos=faint track_mode=centroid", scl.Failed, "coord.aoi_create")
}

// comet moves 0.5 arcsec a second to the north, at 0.01 au.
const comet = `Date__(UT)__HR:MN, , ,R.A._(ICRF), DEC_(ICRF), delta,
$$SOE
 2020-Dec-15 08:00, , ,03 47 00.00,+23 30 00.0, 0.01,
 2020-Dec-15 09:00, , ,03 47 00.00,+24 00 00.0, 0.01,
$$EOE
`

func TestTheTelescopeFollowsAnEphemeris(t *testing.T) {
	t.Parallel()
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	rig.WriteFile("modstor/mission_data/ephemeris/Comet.txt", comet)
	c := rig.Login("to")
	c.Refuses("coord.position name=comet(ephemeris=comt.txt)", scl.BadValue, "did you mean")
	c.Refuses("coord.position name=comet(ephemeris=comet.txt ra=1 dec=2)", scl.BadValue, "mutually exclusive")
	c.Do("coord.position name=comet(ephemeris=comet.txt)")
	// The aircraft is 6384 km from the Earth's centre, which makes the horizontal parallax 880.2 arcsec.
	c.Do(fmt.Sprintf("coord.position name=geocentric(ra=3h47m dec=%f)", 23.5+missionTime(c).Sub(time.Date(2020, 12, 15, 8, 0, 0, 0, time.UTC)).Hours()/2))
	wantNear(t, c, "comet.alt", c.Float("geocentric.alt")-880.2*arcsec*math.Cos(c.Float("comet.alt")*math.Pi/180), 4*arcsec)

	c.Do("ta_pos.goto pos=comet")
	rig.Advance(30 * time.Second)
	wantStar(t, nextFrame(t, rig, c, imaging.FPI), 0, 0)
	wantNear(t, c, "coord.non_sidereal.tascu_velocity.dec_rate", 0.5, 0.05)
	wantNear(t, c, "coord.non_sidereal.target.stepsize", 3600, 0)
	c.Do("ta_pos.track centroid=comet")
	rig.Advance(5 * time.Minute)
	wantStar(t, nextFrame(t, rig, c, imaging.FPI), 0, 0)
	wantText(t, c, "coord.non_sidereal.aoi1.ephemeris", "comet.txt")

	rig.Advance(5 * time.Minute)
	if log := rig.Log("aalog"); strings.Count(log, "ID=EPHEMERIS_RANGE") != 1 {
		t.Errorf("want one warning of the table's end in:\n%s", log)
	}
	rig.Config.Fresh = true // back to a time within the table
	rig.Restart()
	c = rig.Login("to")
	c.Do("ta_pos.goto pos=comet")
	wantText(t, c, "coord.non_sidereal.target.ephemeris", "comet.txt")
}

func TestTheSunSoundsAnAlarm(t *testing.T) {
	t.Parallel()
	// At this noon the Sun is 50° up in the south, and the left wing points at it.
	noon := time.Date(2021, 3, 20, 12, 0, 0, 0, time.UTC)
	rig := enginetest.Start(t, engine.Config{Start: noon, Parked: &engine.Parked{LatitudeDeg: 40, AltitudeFt: 40000, HeadingDeg: 270}})
	rig.Advance(time.Second)
	c := rig.Login("to")
	wantNear(t, c, "tracker.sun_angle", 10, 1)
	wantAlarm(t, c, "fatal", "SUN_NEAR")
}

func TestTheExampleScriptsRunOneAfterAnother(t *testing.T) {
	t.Parallel()
	paths, _ := filepath.Glob("../../../../assets/scripts/*.scl")
	if len(paths) < 3 {
		t.Fatalf("found only %v", paths)
	}
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("to")
	for _, path := range paths {
		script, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, step := range scl.SplitScript(string(script)) {
			c.Do(step.Command)
		}
		rig.Advance(time.Second)
		wantText(t, c, "tracker.loop.status", "locked")
		wantStar(t, latestFrame(t, c, imaging.FPI), 0, 0)
	}
	if log := rig.Log("aalog"); strings.Contains(log, "STAR_LOST") {
		t.Errorf("the logs have:\n%s", log)
	}
}

func TestAJumpEndsTrackingQuietlyAndTheNextTargetCanBeTracked(t *testing.T) {
	rig, c := onFaintStar(t, 10)
	c.Do("ta_pos.track")
	c.Do("sma.chop amplitude=60 pos_ang=0" + chopSetup)
	for _, leg := range []string{"9", "3"} { // forward to Arcturus, and back to Orion
		scan := c.Begin("ta_pos.pattern coord_sys=fpirf points=[[0 0] [900 900]] rate=1")
		c.Do("sim.leg offset=600 number=" + leg)
		if response := scan.Finish(); response.Type != scl.Aborted {
			t.Errorf("the pattern answered %s", response)
		}
		wantText(t, c, "tracker.loop.status", "off")
		rig.Advance(30 * time.Second)
		c.Do("coord.aoi_create aoi_id=1 pos=leg_target")
		c.Do("ta_pos.goto pos=leg_target track_mode=centroid")
		wantText(t, c, "tracker.loop.status", "locked")
	}
	if log := rig.Log("aalog"); strings.Contains(log, " tracker ") {
		t.Errorf("the log has:\n%s", log)
	}
}
