package imager_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/fits"
)

func binaryValue(t *testing.T, response scl.Response) []byte {
	t.Helper()
	elements, err := scl.DecodeElements(response.Data, scl.Type{Rep: "BINARY"})
	if err != nil {
		t.Fatal(err)
	}
	return elements[0].Bytes
}

func frameIn(t *testing.T, response scl.Response) *imaging.Frame {
	t.Helper()
	frame := new(imaging.Frame)
	if err := frame.DecodePacket(binaryValue(t, response)); err != nil {
		t.Fatal(err)
	}
	return frame
}

func newest(t *testing.T, client *enginetest.Client) *imaging.Frame {
	t.Helper()
	return frameIn(t, client.Do("get resp_format=binary list=ta_wfi.ccd_image_data.packet"))
}

// A subscriber that lags gets only the newest frame, so a test that wants them all
// syncs after each step.
func TestAllThreeCamerasGiveEveryFrameAt9Hz(t *testing.T) {
	run := func() (pixels []uint16) {
		rig, to := start(t)
		settings := [][2]int{{1, 16}, {2, 14}, {4, 8}}
		for camera, s := range settings {
			to.Do(fmt.Sprintf("ta_state.camera camera=%v integration=0.1 binning=%d adcu=%d", imaging.Camera(camera), s[0], s[1]))
		}
		rig.Advance(time.Second)
		var feeds []*enginetest.Pending
		for camera := range imaging.Camera(imaging.CameraCount) {
			feeds = append(feeds, to.Begin("subscribe resp_format=binary list="+camera.Source()+".ccd_image_data.packet"))
		}
		for range 2 * time.Second / mission.Tick {
			rig.Advance(mission.Tick)
			to.Sync()
		}
		for camera, feed := range feeds {
			if len(feed.Responses) != 18 {
				t.Fatalf("the %v sent %d frames in 2 s", imaging.Camera(camera), len(feed.Responses))
			}
			first := frameIn(t, feed.Next())
			for n := 1; n < 18; n++ {
				f := frameIn(t, feed.Next())
				if s := settings[camera]; f.Serial != first.Serial+n || f.Size() != 1024/s[0] || f.Bits != s[1] || slices.Max(f.Pixels) > f.FullScale() {
					t.Errorf("frame %d after %d: %d pixels of %d bits", f.Serial, first.Serial, f.Size(), f.Bits)
				}
				pixels = append(pixels, f.Pixels[:100]...)
			}
		}
		return pixels
	}
	if first, second := run(), run(); !slices.Equal(first, second) {
		t.Error("two runs gave different pixels")
	}
}

func TestCameraSettingsOutliveTheEngine(t *testing.T) {
	rig, to := start(t)
	to.Do("ta_state.camera camera=wfi integration=0.125 binning=4 adcu=8")
	rig.Restart()
	rig.Advance(200 * time.Millisecond)
	to = rig.Login("to")
	if f := newest(t, to); f.Integration != 125*time.Millisecond || f.Binning != 4 || f.Bits != 8 || to.Float("ta_state.camera.ffi.integration") != 0.3 {
		t.Errorf("%v, binned by %d, in %d bits", f.Integration, f.Binning, f.Bits)
	}
}

func TestImageToHKPublishesTheNextFrameAsFITS(t *testing.T) {
	rig, to := start(t)
	logImages(t, rig, to, `ta_wfi.image_to_hk comment="For the Log"`, 1)
	image, err := fits.Read(bytes.NewReader(binaryValue(t, to.Do("get resp_format=binary list=ta_wfi.fits_data.fits"))))
	if err != nil {
		t.Fatal(err)
	}
	same := slices.EqualFunc(image.Plane.Pixels, newest(t, to).Pixels, func(a float32, b uint16) bool { return a == float32(b) })
	if comment, _ := image.Header.Text("SCLCOMNT"); comment != "For the Log" || !same {
		t.Errorf("the comment is %q; same pixels: %v", comment, same)
	}
	if got := logImages(t, rig, to, "ta_wfi.image_to_hk type=binary", 1); got != fmt.Sprintf("image %d is in ta_wfi.ccd_image_data.packet", newest(t, to).Serial) {
		t.Error(got)
	}
}

func TestTheScalingRangeTravelsInTheFrames(t *testing.T) {
	rig, to := start(t)
	for _, step := range []struct {
		args string
		want imaging.Scaling
	}{
		{"min=400", imaging.Scaling{Min: 400, Max: 65535}},
		{"auto=no max=900", imaging.Scaling{Min: 400, Max: 900}},
		{"auto=yes min=1 max=2", imaging.Scaling{}},
		{"min=500 max=600", imaging.Scaling{Min: 500, Max: 600}},
	} {
		to.Do("ta_wfi.scaling_range " + step.args)
		rig.Advance(time.Second)
		if newest(t, to).Scaling != step.want {
			t.Errorf("%s gave %v", step.args, newest(t, to).Scaling)
		}
	}
	to.Refuses("ta_wfi.scaling_range min=600", scl.BadValue, "min (600) must be less than max (600)")
	if got := to.Do("ta_wfi.debug").String(); !strings.Contains(got, "scaling=500..600") {
		t.Error(got)
	}
}

func TestTestImagesShowOnlyWhenAskedFor(t *testing.T) {
	rig, to := start(t)
	to.Do("ta_state.camera camera=wfi binning=4")
	for _, state := range []struct {
		command string
		want    int
	}{{"debug", 0}, {"show_test_images state=yes", 1}, {"show_test_images state=no", 0}} {
		to.Do("ta_wfi." + state.command)
		tests := 0
		for range 10 {
			rig.Advance(300 * time.Millisecond)
			if f := newest(t, to); f.Type == imaging.TypeTest && f.Pixels[0] == 0 && f.Pixels[len(f.Pixels)-1] == f.FullScale() {
				tests++
			}
		}
		if tests != state.want {
			t.Errorf("after %s, %d of 10 frames were test images", state.command, tests)
		}
	}
}
