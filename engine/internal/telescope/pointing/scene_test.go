package pointing_test

import (
	"math"
	"slices"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/imaging"
)

func nextFrame(t *testing.T, rig *enginetest.Rig, c *enginetest.Client, camera imaging.Camera) *imaging.Frame {
	t.Helper()
	rig.Advance(4 * time.Second) // a fast clock publishes fewer frames
	return latestFrame(t, c, camera)
}

// starMiss returns the arcseconds from a frame's mark to the star that its pixels show there.
func starMiss(t *testing.T, frame *imaging.Frame, mark string) float64 {
	t.Helper()
	i := slices.IndexFunc(frame.Scene.Marks, func(m imaging.Mark) bool { return m.Name == mark })
	if i < 0 {
		t.Fatalf("%s is not among %v", mark, frame.Scene.Marks)
	}
	x, y, _ := frame.Projection().ToPixel(frame.Scene.Marks[i].Direction)
	star := starNear(t, frame, x, y)
	return math.Hypot(star.X-x, star.Y-y) * frame.Camera.ArcsecPerPixel()
}

func TestTheStarArrivesOnTheBoresightAndDriftsWithTheGyros(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	c := rig.Login("to")
	c.Do("forcast.set imaging.x_pixel_boresight_si=20 imaging.y_pixel_boresight_si=200")
	c.Do("ta_pos.goto pos=star(ra=56.79189(units=deg) dec=24.27665 ra_year=20 dec_year=-45)") // from Tycho-2, and faint enough not to saturate
	for _, camera := range []imaging.Camera{imaging.FPI, imaging.FFI} {
		frame := nextFrame(t, rig, c, camera)
		if miss := max(starMiss(t, frame, "sibs"), starMiss(t, frame, "star")); miss > 1 {
			t.Errorf("in the %v the star is %.2f arcsec from its marks", camera, miss)
		}
	}
	rig.Advance(15 * time.Minute)
	if miss := starMiss(t, nextFrame(t, rig, c, imaging.FPI), "sibs"); miss < 3 || miss > 6 {
		t.Errorf("the star has drifted %.2f arcsec, want about 4.5", miss)
	}
	c.Do("coord.init")
	rig.Advance(time.Second)
	if miss := starMiss(t, nextFrame(t, rig, c, imaging.FPI), "sibs"); miss > 1 {
		t.Errorf("after coord.init the star is %.2f arcsec off", miss)
	}
}

func TestAFrameClaimsNoPointingWhileTheTelescopesLinkIsLost(t *testing.T) {
	rig, c := demo(t)
	md := rig.Login("md")
	md.Do("sim.fault name=ta_disconnect")
	if frame := nextFrame(t, rig, c, imaging.FFI); frame.Projection().StepX != 0 || len(frame.Scene.Marks) > 0 {
		t.Errorf("the frame has the scene %+v", frame.Scene)
	}
	md.Do("sim.fault name=ta_disconnect active=no")
	if frame := nextFrame(t, rig, c, imaging.FFI); frame.Projection().StepX == 0 {
		t.Error("the pointing did not come back")
	}
}

func TestTheFootprintFollowsTheMode(t *testing.T) {
	rig, c := demo(t)
	c.Do("forcast.mode current=slit_ls24")
	footprint := nextFrame(t, rig, c, imaging.FFI).Scene.Footprint
	bottom, top := footprint.Projection.ToSky(0, float64(footprint.MinY)-0.5), footprint.Projection.ToSky(0, float64(footprint.MaxY)+0.5)
	if length := bottom.Separation(top) * 180 / math.Pi / arcsec; footprint.Shape != imaging.ShapeSlit || math.Abs(length-194) > 1 {
		t.Errorf("the footprint is a %s %.1f arcsec long, want the 194 arcsec slit", footprint.Shape, length)
	}
}
