package pointing_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"mccs/assets"
	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
)

func TestOffsetsAddUpAndOutliveARestart(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("ta_pos.track")
	c.Do("ta_pos.offset delta=up(delta_el=30(units=arcsec))")
	c.Do("ta_pos.offset delta=right(delta_xfpi=100 delta_yfpi=-0)")
	wantStar(t, fpiFrame(t, rig, c), -51, -30)
	wantText(t, c, "tracker.loop.status", "locked")
	c.Do("ta_pos.offset pos=faint delta=up")
	wantStar(t, fpiFrame(t, rig, c), 0, -30)
	c.Do("ta_pos.goto pos=faint offset=north(delta_dec=0d01m)")
	wantNear(t, c, "sibs.dec", c.Float("faint.dec")+60*arcsec, 0.01*arcsec)
	vpa := c.Float("tabs.vpa")
	c.Do("ta_pos.offset delta=turn(delta_los=1)")
	wantNear(t, c, "tabs.vpa", vpa-1, 0.001)

	response := c.Do("coord.delta name=way from=p(ra=23h59m dec=10) to=q(ra=0h01m dec=11)")
	wantReply(t, response, "delta_ra", 2.0/60, 1e-8)
	wantReply(t, response, "delta_dec", 1, 1e-8)
	c.Refuses("coord.delta name=way to=q action=error", scl.BadValue, "exists already")
	c.Refuses("ta_pos.offset delta=mixed(delta_ra=0 delta_xsi=1)", scl.BadValue, "mutually exclusive")
	c.Refuses("ta_pos.offset delta=plain(ra=1 dec=1)", scl.BadSyntax, "delta_dec")
	c.Refuses("ta_pos.offset delta=huge(delta_xel=10)", scl.Failed, "cross-elevation")
	c.Do("coord.delete name=[up right turn]")
	rig.Restart()
	if got := rig.Login("to").Do("coord.list type=offsets").Args[0].Value.String(); got != "[north way]" {
		t.Errorf("the offsets are %s", got)
	}
}

func TestTweaks(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Refuses("ta_pos.tweak x=1", scl.Failed, "tweak_define")
	c.Do("ta_pos.tweak_define coord_sys=fpirf mode=offset x=20 y=10")
	c.Do("ta_pos.tweak x=1")
	c.Do("ta_pos.tweak x=1 y=-1")
	wantStar(t, fpiFrame(t, rig, c), -40*fpiArcsec, 10*fpiArcsec)

	dec := c.Float("sibs.dec")
	c.Do("ta_pos.tweak_define coord_sys=erf mode=scan y=5")
	c.Do("ta_pos.tweak y=1")
	rig.Advance(4 * time.Second)
	c.Do("ta_pos.tweak")
	rig.Advance(2 * time.Second)
	wantNear(t, c, "sibs.dec", dec+20*arcsec, 0.1*arcsec)
}

func TestANodMovesBetweenItsBeamsAndKeepsTracking(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Refuses("nod.next", scl.Failed, "nod.define")
	c.Do("ta_pos.track")
	c.Do("coord.aoi_create aoi_id=2 camera=ffi pos=" + atlas)
	c.Do("coord.position name=by_atlas(default=atlas centroid=trc_aoi2)")
	c.Do("nod.define amplitude=50 amp2=80 pos_angle=90 profile=3 track_pos_b=by_atlas track_pos_x=trc_aoi1")
	wantNear(t, c, "nod.beams.b.delta_xel", -80*arcsec, 0.05*arcsec)
	for _, beam := range []struct {
		name, guide, marks string
		right              float64
	}{{"a", "trc_aoi1", "a* b x", -50}, {"b", "trc_aoi2", "a b* x", 80}, {"x", "trc_aoi1", "a b x*", 0}} {
		c.Do("nod.next")
		wantText(t, c, "nod.position", beam.name)
		wantText(t, c, "ta_pos.track.centroid", beam.guide)
		wantNear(t, c, "coord.pos."+beam.name+".xfpi", centre, 1)
		frame := fpiFrame(t, rig, c)
		wantStar(t, frame, beam.right, 0)
		if marks(frame, imaging.MarkNodBeam) != beam.marks {
			t.Errorf("the scene marks %q, want %q", marks(frame, imaging.MarkNodBeam), beam.marks)
		}
	}
	c.Do("nod.set next=b")
	c.Do("nod.next")
	wantReply(t, c.Do("nod.correct beam=b pos=trc_aoi1 images=4"), "moved", 80, 0.5)
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
	c.Do("ta_pos.goto pos=a")
	wantStar(t, fpiFrame(t, rig, c), -50, 0)
	wantText(t, c, "nod.position", "a")
	c.Refuses("nod.goto pos=c", scl.BadValue, "a, b and x")
}

func TestADitherVisitsItsPointsInOrder(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Refuses("dither.next", scl.Failed, "empty")
	c.Do("dither.define pos=[pixel(xfpi=611.5 yfpi=511.5) faint]")
	c.Do("dither.insert pos=up(delta_el=40(units=arcsec)) before=faint")
	wantText(t, c, "dither.sequence", "pixel up faint")
	wantNear(t, c, "dither.points.up.delta_el", 40, 0.05)
	for _, want := range [][2]float64{{-51, 0}, {0, -40}, {0, 0}, {-51, 0}} {
		c.Do("dither.next")
		wantStar(t, fpiFrame(t, rig, c), want[0], want[1])
	}
	c.Do("dither.rotate angle=90")
	c.Do("dither.goto pos=up")
	frame := fpiFrame(t, rig, c)
	wantStar(t, frame, -40, 0)
	if marks(frame, imaging.MarkDitherPoint) != "pixel up* faint" {
		t.Errorf("the scene marks %q", marks(frame, imaging.MarkDitherPoint))
	}
	c.Refuses("dither.remove pos=[up down]", scl.BadValue, "'down' is not in")
	c.Refuses("dither.insert pos=hours(delta_ra=10)", scl.BadValue, "too far")
	c.Do("dither.remove pos=faint")
	wantText(t, c, "dither.next", "pixel")
	wantText(t, c, "dither.points.all_names", "pixel up")
	c.Do("dither.remove pos=[up pixel]")
	c.Do("dither.insert pos=faint")
	wantText(t, c, "dither.next", "faint")
}

func TestAPatternKeepsToItsPathAndItsTime(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	start := missionTime(c)
	scan := c.Begin("ta_pos.pattern coord_sys=fpirf points=[[311.5 511.5] [711.5 511.5]] rate=51 start_delay=5 extra_points=3 sample_spacing=10")
	rig.Advance(5 * time.Second)
	wantNear(t, c, "faint.xfpi", centre+200, 1)
	rig.Advance(2 * time.Second)
	wantNear(t, c, "faint.xfpi", centre, 1)
	wantNear(t, c, "user_pat_pt_2.xfpi", centre+200, 1)
	if path := latestFrame(t, c, imaging.FPI).Scene.ScanPath; len(path) < 20 {
		t.Errorf("the scene's path has %d points", len(path))
	}
	if response := scan.Finish(); response.Type != scl.Success || missionTime(c).Sub(start) > 12*time.Second {
		t.Errorf("after %v it answered %s", missionTime(c).Sub(start), response)
	}
	wantStar(t, fpiFrame(t, rig, c), -102, 0)

	c.Do("ta_pos.set pattern.mode=relative")
	at := missionTime(c).Add(3 * time.Second)
	scan = c.Begin(fmt.Sprintf("ta_pos.pattern type=step points=[[0 0] [-200 0] [-200 900]] start_time=%s chop=no_chop", at.Format("15:04:05.00")))
	rig.Advance(6500 * time.Millisecond) // a second at the first point, two on the way, and half of the next
	wantNear(t, c, "faint.xfpi", centre, 1)
	scan.Cancel()
	wantStar(t, fpiFrame(t, rig, c), 0, 0)

	c.Refuses("ta_pos.pattern points=[[0 0]]", scl.BadValue, "two or more")
	c.Refuses("ta_pos.pattern points=[[0 0] [1 1]] rate=0", scl.BadValue, "above 0")
	c.Refuses("ta_pos.pattern coord_sys=tarf points=[[0 0] [0 8]]", scl.Failed, "cross-elevation")
}

func TestFastPositionsArePublishedMoreOften(t *testing.T) {
	t.Parallel()
	rig, c := demo(t)
	c.Do("coord.set_pos_rate def_nsample=50 fast_nsample=2 fast_pos_list=[sibs]")
	updates := map[string]map[float64]bool{"sibs": {}, "tabs": {}}
	for range 50 {
		rig.Advance(20 * time.Millisecond)
		for name, seen := range updates {
			seen[c.Float("coord.pos."+name+".mcstime")] = true
		}
	}
	if fast, slow := len(updates["sibs"]), len(updates["tabs"]); fast < 25 || fast > 26 || slow > 2 {
		t.Errorf("in a second there were %d and %d updates", fast, slow)
	}
}

func TestTheObservatorysVelocityIsAstropys(t *testing.T) {
	t.Parallel()
	rig := enginetest.Start(t, engine.Config{Parked: &engine.Parked{LatitudeDeg: 35, LongitudeDeg: -118, AltitudeFt: 41000, HeadingDeg: 10}})
	rig.Advance(time.Second)
	c := rig.Login("to")
	want := [3]float64{-30198.8, -14421.0, 11284.6} // its LSRK, in metres a second
	ra, dec := c.Float("actual.ra")*math.Pi/12, c.Float("actual.dec")*math.Pi/180
	wantNear(t, c, "coord.vlos", (want[0]*math.Cos(ra)+want[1]*math.Sin(ra))*math.Cos(dec)+want[2]*math.Sin(dec), 2)
}

func TestAPositionCanBeHeldInEveryFrame(t *testing.T) {
	t.Parallel()
	_, c := demo(t)
	c.Do("sma.chop amplitude=10 pos_ang=30 tip=100" + chopSetup)
	frames := c.Do("coord.list type=rf full=yes").Args[0].Value.Items
	for _, frame := range frames {
		c.Do("coord.position name=held(ra=3.78 dec=24 coord_sys=" + frame.Text + ")")
		wantNear(t, c, "held.ra", 3.78, 0.001*arcsec)
		wantNear(t, c, "held.dec", 24, 0.01*arcsec)
	}
	if len(frames) != 13 || len(frames[12].Attrs[0].Value.Items) != 4 {
		t.Errorf("the frames are %v", frames)
	}
}

func TestAnInfraredModeAllowsForLessRefraction(t *testing.T) {
	t.Parallel()
	rig, c := demo(t)
	definition, _ := assets.Files.ReadFile("instruments/forcast_data.xml")
	rig.WriteFile("modstor/mccs/config/forcast_data.xml", strings.Replace(string(definition), `<Value name="fpi"`,
		`<Value name="wavelength" rep="FLOAT8" initial="20" units="micrometers" dataGroup="true"/><Value name="fpi"`, 1))
	c.Do("coord.instrument name=forcast")
	c.Do("ta_pos.goto pos=leg_target")
	rig.Advance(time.Second)
	// Air at 179 hPa and 217 K lifts green light by 13.5" × tan z, and infrared by 1.9% less.
	lift := 13.5 * 0.019 / math.Tan(c.Float("leg_target.alt")*math.Pi/180)
	wantNear(t, c, "leg_target.yfpi", centre-lift/fpiArcsec, 0.03)
}
