package pointing_test

import (
	"math"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
)

func TestAChopSplitsTheStarsImage(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	whole := wantStar(t, fpiFrame(t, rig, c), 0, 0).Flux
	wantShare := func(star imaging.Measurement, share float64) {
		t.Helper()
		if got := star.Flux / whole; math.Abs(got-share) > 0.02 {
			t.Errorf("an image has %.2f of the light, want %.2f", got, share)
		}
	}
	c.Do("ta_pos.track")
	// The plus beam looks to the right, so its image is on the left.
	c.Do("sma.chop amplitude=60 pos_ang=90 tip=10 tilt=20 settling_time=10" + chopSetup)
	frame := fpiFrame(t, rig, c)
	wantShare(wantStar(t, frame, -70, 20), 0.45)
	wantShare(wantStar(t, frame, 50, 20), 0.45)
	wantNear(t, c, "sma.points.plus.delta_xfpi", 70/fpiArcsec, 0.1)
	wantNear(t, c, "sma.points.minus.delta_el", -20*arcsec, 0.05*arcsec)
	wantNear(t, c, "sma.sky_angle", math.Mod(450-c.Float("tabs.vpa"), 360), 0.01)
	wantText(t, c, "sma.chop_symmetry", "contrived")

	c.Do("sma.chop profile=3 amp2=40 tip=0 tilt=0 pos_ang=0")
	frame = fpiFrame(t, rig, c)
	wantShare(wantStar(t, frame, 0, -60), 0.2)
	wantShare(wantStar(t, frame, 0, 0), 0.4)
	wantShare(wantStar(t, frame, 0, 40), 0.2)
	if got := marks(frame, imaging.MarkChopBeam); got != "plus midpoint minus" {
		t.Errorf("the scene marks %q", got)
	}

	c.Do("sma.stop at_pos=minus")
	wantShare(wantStar(t, fpiFrame(t, rig, c), 0, 40), 1)
	c.Do("ta_pos.trc_boresight beam_id=3")
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
	if log := rig.Log("aalog"); strings.Contains(log, "STAR_LOST") {
		t.Errorf("the star was lost:\n%s", log)
	}
	c.Refuses("sma.chop amplitude=1000 tip=200", scl.BadValue, "reaches 1125")
	c.Refuses("sma.chop frequency=20 settling_time=50", scl.BadValue, "no time")
	c.Refuses("sma.chop profile=4", scl.BadValue, "2 or 3")
}

func TestASlowChopShowsOneBeamAtATimeAndStaysTracked(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("ta_pos.track")
	c.Do("sma.chop amplitude=60 pos_ang=0 phase=0 sync_src=internal frequency=0.25")
	var inPlus, dark int
	for range 8 {
		frame := fpiFrame(t, rig, c)
		if frame.Plane().At(511, 511+118) > 5000 {
			inPlus++
		} else {
			dark++
		}
	}
	if inPlus < 3 || dark < 3 || strings.Contains(rig.Log("aalog"), "STAR_LOST") {
		t.Errorf("%d frames had the plus image and %d did not:\n%s", inPlus, dark, rig.Log("aalog"))
	}
}

func TestAChopOnTheSkyAndARewindKeepTheirBeam(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	c.Do("sma.chop amplitude=200 pos_ang=90 coord_sys=erf" + chopSetup)
	c.Do("ta_pos.goto pos=faint(chop=plus) los=-2")
	c.Do("ta_pos.rewind los=2")
	wantStar(t, fpiFrame(t, rig, c), 0, 0)
	wantNear(t, c, "faint.xfpi", centre, 0.1)
	wantNear(t, c, "sma.points.plus.delta_dec", 0, 0.1*arcsec)
	wantNear(t, c, "sma.points.plus.delta_ra", -200*arcsec/15/math.Cos(24.277*math.Pi/180), 0.1*arcsec/15)

	// In the telescope's frame the beams turn with it, and only the one named stays still.
	c.Do("sma.chop pos_ang=90")
	c.Do("ta_pos.goto pos=faint")
	c.Do("coord.position name=other(xfpi=511.5 yfpi=511.5 chop=minus coord_sys=erf)")
	c.Do("ta_pos.rewind los=-2 beam=3")
	wantNear(t, c, "other.yfpi", centre, 0.1)
	wantNear(t, c, "faint.yfpi", centre+400*math.Sin(4*math.Pi/180)/fpiArcsec, 3)

	c.Do("ta_pos.rewind los=2 center=corner(xffi=100 yffi=100 coord_sys=erf)")
	wantNear(t, c, "corner.xffi", 100, 0.05)
}

func width(t *testing.T, rig *enginetest.Rig, c *enginetest.Client) float64 {
	t.Helper()
	rig.Advance(5 * time.Second) // a fast clock publishes fewer frames
	return starNear(t, fpiFrame(t, rig, c), centre, centre).FWHM * fpiArcsec
}

func TestFocusShowsInTheImages(t *testing.T) {
	rig, c := onFaintStar(t, 50)
	sharp := width(t, rig, c)
	wantSharp := func(after string, want bool) {
		t.Helper()
		if got := width(t, rig, c); (got < 1.05*sharp) != want {
			t.Errorf("after %s the FWHM is %.2f arcsec, and in focus it was %.2f", after, got, sharp)
		}
	}
	for _, step := range []struct {
		command string
		sharp   bool
	}{
		{"sma.focus offset=170", false},
		{"ta_pos.fpi_focus offset=40", true}, // 4.25 µm to the millimetre
		{"ta_pos.fpi_focus back_focus=yes", false},
		{"sma.focus temp_focus=reset_offset", true},
		{"sma.focus position=300", false},
		{"ta_pos.autofocus aoi=trc_aoi1 timeout=90", true},
		{"sma.init", false},
		{"ta_pos.fpi_focus position=300", true},
		{"forcast.set slit_ls24.ta_focus_position_si=360", true},
		{"forcast.mode current=slit_ls24 change_focus=sma", false},
		{"forcast.mode change_focus=both", true},
		{"sma.position r=3000 s=0 tip=-224.7 tilt=0", false}, // the turn takes the shift's image back
		{"sma.init", true},
	} {
		c.Do(step.command)
		wantSharp(step.command, step.sharp)
	}
	c.Do("sim.fault name=warm_air")
	rig.Advance(4 * time.Minute)
	wantSharp("warming", true)
	c.Do("sma.temp_focus auto_enable=no")
	c.Do("sim.fault name=warm_air active=no")
	rig.Advance(8 * time.Minute)
	wantSharp("cooling with the model off", false)
	c.Do("sma.focus temp_focus=use")
	wantSharp("using the model", true)

	c.Refuses("sma.focus offset=9000", scl.Failed, "range")
	c.Refuses("sma.set focus_param_t2=nothing", scl.BadValue, "full name")
	c.Do("sma.park shutdown=yes")
	c.Refuses("sma.focus position=0", scl.Failed, "is off; send sma.init")
	c.Do("sma.init")
	wantSharp("a restart", true)
}

func TestAutofocusWorksOnASaturatedStarAndKnowsWhenToStop(t *testing.T) {
	t.Parallel()
	_, c := demo(t)
	c.Do("ta_pos.track centroid=leg_target")
	c.Do("ta_pos.fpi_focus position=360")
	c.Refuses("ta_pos.autofocus aoi=trc_aoi1 timeout=1", scl.Failed, "no best focus")
	wantReply(t, c.Do("ta_pos.autofocus aoi=trc_aoi1 timeout=60"), "position", 300, 5)
}

func TestSagIsCompensatedWhenAskedFor(t *testing.T) {
	rig, c := onFaintStar(t, 10)
	sharp := width(t, rig, c)
	c.Do("ta_pos.goto pos=low(el=-30 xel=0 coord_sys=erf)")
	rig.Advance(time.Second)
	if log := rig.Log("aalog"); !strings.Contains(log, "ID=iqc") {
		t.Errorf("no alert asks for it:\n%s", log)
	}
	c.Do("ta_state.iqc")
	wantNear(t, c, "ta_state.iqc.set_point", c.Float("ta_state.ta_deg_el"), 0.5)
	c.Do("ta_pos.goto pos=faint")
	if sagging := width(t, rig, c); sagging < 1.1*sharp {
		t.Errorf("the FWHM went only from %.2f to %.2f", sharp, sagging)
	}
}
