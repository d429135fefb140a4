package pointing_test

import (
	"fmt"
	"math"
	"testing"
	"time"

	"mccs/engine/scl"
	"mccs/imaging"
)

func TestStarsCorrectAJoltToTheGyros(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("coord.aoi_create aoi_id=2 camera=ffi pos=" + atlas)
	c.Do("sim.fault name=gyro_jolt")
	wantStar(t, fpiFrame(t, rig, c), 8, 6)
	wantReply(t, c.Do("coord.correct position=trc_aoi1 images=8"), "moved", 10, 0.3)
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
	// A second star shows the turn, and leaves the first where it is.
	c.Do("coord.correct position=trc_aoi2")
	if turn := math.Abs(c.Float("coord.deltaq")); math.Abs(turn-0.1) > 0.02 {
		t.Errorf("the field was turned by %.3f deg, want 0.1", turn)
	}
	wantNear(t, c, "coord.diag_d", 0, 0.6*arcsec)
	rig.Advance(time.Second)
	wantNear(t, c, "tracker.aoi2.column", c.Float("atlas.xffi"), 0.15)
	wantNear(t, c, "tracker.aoi2.row", c.Float("atlas.yffi"), 0.15)
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
}

func TestCorrectionsByHand(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("ta_pos.track")
	// Saying that the stars are 5 pixels further right makes the telescope go left, and tracking lets it.
	c.Do("coord.correct offset=slip(delta_xfpi=5)")
	rig.Advance(5 * time.Second)
	wantStar(t, fpiFrame(t, rig, c), 5*fpiArcsec, 0)
	c.Do("coord.correct position=seen(xfpi=516.5 yfpi=511.5) ra=" + c.Text("faint.ra") + " dec=" + c.Text("faint.dec"))
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
	wantReply(t, c.Do("coord.correct old_ra=3.79 old_dec=24 old_vpa=10 ra=3.79 dec=24d00m02s vpa=10.5"), "moved", 2, 0.01)
	wantNear(t, c, "coord.deltaq", 0.5, 1e-6)
	c.Refuses("coord.correct ra=12 dec=0", scl.Failed, "check the coordinates")
	c.Refuses("coord.correct ra=3.79", scl.BadValue, "go together")
	c.Refuses("coord.correct position=sibs", scl.BadValue, "true place")
}

func TestAnImagerIsAlignedWithTheFPI(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("sim.fault name=imager_misalignment")
	c.Do("coord.aoi_create aoi_id=2 pos=faint camera=ffi")
	if miss := starMiss(t, nextFrame(t, rig, c, imaging.FFI), "faint"); math.Abs(miss-20) > 1 {
		t.Errorf("the fault put the star %.1f arcsec from its mark, want 20", miss)
	}
	c.Refuses("ta_pos.imager_align std=trc_aoi1 corr=trc_aoi1", scl.Failed, "both on the FPI")
	wantReply(t, c.Do("ta_pos.imager_align std=trc_aoi1 corr=trc_aoi2 images=6"), "moved", 20, 0.5)
	if miss := starMiss(t, nextFrame(t, rig, c, imaging.FFI), "faint"); miss > 0.7 {
		t.Errorf("the star is still %.1f arcsec from its mark", miss)
	}
}

func TestTheMirrorsMechanismsAreAligned(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("ta_pos.track")
	c.Do("sim.fault name=mirror_misalignment")
	response := c.Do("sma.align_tcm aoi=trc_aoi1 dist=150 angle=30 images=6")
	wantReply(t, response, "scale", 1.04, 0.003)
	wantReply(t, response, "angle", 2, 0.15)
	wantReply(t, c.Do("sma.align_fcm aoi=trc_aoi1"), "scale", 0.95, 0.004)
	c.Do("ta_pos.track track_mode=none")
	c.Do("sma.position tilt=-374.5") // 100 arcsec on the sky
	wantStar(t, fpiFrame(t, rig, c), 0, 100)
	c.Do("sma.init")
	c.Do("sma.chop amplitude=200 pos_ang=90" + chopSetup)
	wantStar(t, fpiFrame(t, rig, c), -200, 0)
	c.Refuses("sma.align_tcm aoi=trc_aoi1", scl.Failed, "sma.stop")
}

func TestTheInstrumentIsBoresightedAndAligned(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("ta_pos.track")
	c.Do("sim.fault name=si_misalignment")
	// seen is where the instrument's team sees the star, averaged over the jitter.
	seen := func() (x, y float64) {
		const samples = 12
		for range samples {
			rig.Advance(500 * time.Millisecond)
			x, y = x+c.Float("tracker.si_star.xsi")/samples, y+c.Float("tracker.si_star.ysi")/samples
		}
		return x, y
	}
	steerTo := func(wantX, wantY float64) {
		for range 2 {
			x, y := seen()
			c.Do(fmt.Sprintf("ta_pos.offset delta=nudge(delta_xsi=%f delta_ysi=%f)", x-wantX, y-wantY))
		}
	}
	steerTo(127.5, 127.5)
	wantReply(t, c.Do("forcast.si_boresight pos=trc_aoi1 images=10"), "moved", 5, 0.3)
	c.Refuses("forcast.si_align pos=trc_aoi1", scl.Failed, "row or column")
	steerTo(127.5, 247.5)
	wantReply(t, c.Do("forcast.si_align pos=trc_aoi1 images=10"), "rotation_si", -49.6-1.5, 0.25)

	c.Do("forcast.sibs_change xsi=20 ysi=127.5 move=no")
	wantNear(t, c, "faint.ysi", 247.5, 0.5)
	c.Do("ta_pos.goto pos=faint track_mode=on")
	c.Do("forcast.sibs_change xsi=30 ysi=40")
	if x, y := seen(); math.Hypot(x-30, y-40) > 0.8 {
		t.Errorf("the instrument sees the star at %.1f, %.1f", x, y)
	}
}
