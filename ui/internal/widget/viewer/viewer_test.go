package viewer

import (
	"bytes"
	"image"
	"image/png"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/widget/theme"
)

// The frame's one star is at column 300, row 700.
func starFrame(vpa float64) *imaging.Frame {
	f := &imaging.Frame{
		Camera: imaging.FFI, Simulated: true, Integration: 300 * time.Millisecond, Binning: 1, Bits: 16,
		Pixels: slices.Repeat([]uint16{500}, 1024*1024),
	}
	f.Pixels[700*1024+300] = 9000
	f.Scene.Cameras[f.Camera] = f.Camera.Projection(sky.Attitude(90*sky.Degree, -30*sky.Degree, vpa))
	return f
}

// fixture is a viewer of 256 × 256 pixels whose UI thread is the test.
type fixture struct {
	*Viewer
	queue chan func()
}

func withViewer(t *testing.T, run func(*testing.T, fixture)) {
	t.Helper()
	test.NewTempApp(t).Settings().SetTheme(theme.Theme(theme.Dark))
	synctest.Test(t, func(t *testing.T) {
		f := fixture{queue: make(chan func(), 100)}
		f.Viewer = New(imaging.FFI, func(call func()) { f.queue <- call })
		defer f.Close()
		f.SetDisplay(Display{})
		f.Resize(fyne.NewSize(256, 256+CaptionHeight))
		run(t, f)
	})
}

func (f fixture) settle() {
	for synctest.Wait(); len(f.queue) > 0; synctest.Wait() {
		(<-f.queue)()
	}
}

// star returns the middle of what is white on the screen.
func (f fixture) star() fyne.Position {
	f.settle()
	var white image.Rectangle
	shown := f.image.Image.(*image.RGBA)
	for i := range 256 * 256 {
		if shown.Pix[4*i] == 255 {
			white = white.Union(image.Rect(i%256, i/256, i%256+1, i/256+1))
		}
	}
	return fyne.NewPos(float32(white.Min.X+white.Max.X)/2, float32(white.Min.Y+white.Max.Y)/2)
}

func wantNear(t *testing.T, got fyne.Position, x, y, tolerance float64) {
	t.Helper()
	if math.Hypot(float64(got.X)-x, float64(got.Y)-y) > tolerance {
		t.Errorf("the star is at %v, want (%v, %v)", got, x, y)
	}
}

func TestZoomPanAndTapFollowTheStar(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		frame := starFrame(0)
		f.ShowFrame(frame)
		clear(frame.Pixels) // the caller may reuse them
		wantNear(t, f.star(), 75.1, 175.1, 1)

		f.Scrolled(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(75.125, 175.125)}, Scrolled: fyne.NewDelta(0, 4*scrollPerDoubling)})
		wantNear(t, f.star(), 75.1, 175.1, 1)
		f.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(30, -40)})
		wantNear(t, f.star(), 105.1, 135.1, 1)

		var tap Spot
		f.OnTapped = func(got Spot) { tap = got }
		f.Tapped(&fyne.PointEvent{Position: f.star()})
		if x, y, _ := frame.Projection().ToPixel(tap.Direction); !tap.OnSky || math.Hypot(x-300, y-700) > 0.2 {
			t.Errorf("the tap fell on (%v, %v)", x, y)
		}

		f.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -1000)})
		wantNear(t, f.star(), 75.1, 175.1, 1)
	})
}

func TestTheDefaultCutsFollowTheScalingRange(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		frame := starFrame(0)
		frame.Scaling = imaging.Scaling{Min: 0, Max: 1000}
		f.ShowFrame(frame)
		f.settle()
		if grey := f.image.Image.(*image.RGBA).RGBAAt(128, 128).R; grey < 126 || grey > 129 {
			t.Errorf("500 counts of 1000 are shown as %d of 255", grey)
		}
	})
}

func TestNorthUpTurnsTheImage(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		// With east up, north is to the right. A star left of the centre and below
		// it is to the south-west, so it belongs at the lower right.
		f.ShowFrame(starFrame(90 * sky.Degree))
		f.SetDisplay(Display{NorthUp: true})
		wantNear(t, f.star(), 175.1, 180.9, 1)
	})
}

func TestNorthUpUndoesAMirrorImage(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		// With east up and north to the left, the star is to the north-west.
		frame := starFrame(90 * sky.Degree)
		frame.Scene.Cameras[frame.Camera].StepX *= -1
		f.ShowFrame(frame)
		f.SetDisplay(Display{NorthUp: true})
		wantNear(t, f.star(), 175.1, 75.1, 1)
	})
}

func TestABusyUIThreadGetsOneUpdateWithTheNewestFrame(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		for i := range 5 {
			frame := starFrame(0)
			frame.Pixels[700*1024+300], frame.Pixels[700*1024+100*i] = 500, 9000
			f.ShowFrame(frame)
			synctest.Wait()
		}
		if len(f.queue) != 1 {
			t.Errorf("%d updates wait", len(f.queue))
		}
		wantNear(t, f.star(), 100.1, 175.1, 1)
	})
}

func TestAStoppedStreamShowsItsAge(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		f.ShowFrame(starFrame(0))
		f.settle()
		if title, age := f.title.Text(), f.state.Text(); title != "FFI · 0.3 s · simulated · 1×1 · 16 bit" || age != "live" {
			t.Errorf("%q, %q", title, age)
		}
		time.Sleep(7 * time.Second) // on synctest's clock
		f.settle()
		if age, brightest := f.state.Text(), f.shown.image.RGBAAt(75, 175).R; age != "STALE 7 s" || brightest != 127 {
			t.Errorf("%q, with the star at %d", age, brightest)
		}
	})
}

func TestFreezingHoldsTheRecentFramesToStepThrough(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		frame := starFrame(0)
		show := func(column int) {
			clear(frame.Pixels)
			frame.Pixels[700*1024+column] = 9000
			f.ShowFrame(frame)
		}
		for i := range 20 {
			show(40 * i)
		}
		f.Step(-2)
		show(1000)
		wantNear(t, f.star(), 170, 175, 1)
		if f.state.Text() != "FROZEN 14/16" {
			t.Error(f.state.Text())
		}
		f.Step(-100)
		wantNear(t, f.star(), 40, 175, 1)
		f.Freeze(false)
		wantNear(t, f.star(), 190, 175, 1)
		show(1000)
		wantNear(t, f.star(), 250, 175, 1)
	})
}

func TestReadoutGivesPixelValueAndPlace(t *testing.T) {
	frame := sourceOfFrame(starFrame(0))
	still := sourceOfStill(&Still{Plane: imaging.Plane[float32]{Width: 2, Height: 2, Pixels: []float32{1.5e-7, float32(math.NaN()), 3, 4}}, Unit: "Jy"})
	si := &imaging.Footprint{MinX: 1, MaxX: 9, MinY: 1, MaxY: 9, Projection: frame.frame.Projection()}
	si.Projection.OriginX, si.Projection.OriginY = 3, 4
	for want, lines := range map[string][]string{
		"x 300  y 700   9000 counts":                          readout(frame, nil, 300.4, 699.6)[:1],
		"RA 06h00m00.00s  Dec –30°00′00.0″|SI pixel 3.0, 4.0": readout(frame, si, 511.5, 511.5)[1:],
		"x 1  y 2   1.5e-07 Jy":                               readout(still, nil, 0, 0),
		"x 2  y 2   no data":                                  readout(still, nil, 1, 0),
	} {
		if got := strings.Join(lines, "|"); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

// Alcyone is V 2.87 at J2000, and nothing of Tycho-2 lies 60″ north of it.
func TestOnlyAStarOfTheCatalogueGetsAMagnitude(t *testing.T) {
	alcyone := sky.Attitude(56.871152*sky.Degree, 24.105136*sky.Degree, 0)
	for _, c := range []struct {
		row, peak float64
		listed    bool
	}{{511.5, 50000, true}, {394, 50000, false}, {511.5, 300, false}} {
		frame := starFrame(0)
		frame.Camera, frame.Scene.Cameras[imaging.FPI] = imaging.FPI, imaging.FPI.Projection(alcyone)
		for i := range frame.Pixels {
			r := math.Hypot(float64(i%1024)-511.5, float64(i/1024)-c.row)
			frame.Pixels[i] = 500 + uint16(c.peak*math.Exp2(-r*r/400))
		}
		star := sourceOfFrame(frame).measure(Spot{X: 505, Y: c.row + 3, PixelsPerUnit: 6})
		if !star.Found || math.Abs(star.Measurement.FWHM*star.PixelArcsec-20.4) > 0.5 || (star.Catalogued != nil) != c.listed {
			t.Errorf("%+v: %+v, %v, listed as %v", c, star.Measurement, star.Problem, star.Catalogued)
		} else if c.listed && math.Abs(star.Catalogued.Magnitude-2.87) > 0.05 {
			t.Errorf("Alcyone is V %v", star.Catalogued.Magnitude)
		}
	}
}

func TestExportsHoldTheFrameThatWasCaptured(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		f.SetDisplay(Display{NorthUp: true})
		f.ShowFrame(starFrame(90 * sky.Degree))
		capture := f.Capture()
		for range 2 * ringLength {
			f.ShowFrame(&imaging.Frame{Binning: 4, Pixels: make([]uint16, 256*256)})
		}
		// With north up, the star at column 300 of row 700 is at the lower right.
		for _, c := range []struct {
			write      func(io.Writer) error
			size, x, y int
		}{{capture.WriteView, 256, 175, 180}, {capture.WriteThumbnail, 256, 175, 180}, {capture.WriteImage, 1024, 700, 723}} {
			var file bytes.Buffer
			if err := c.write(&file); err != nil {
				t.Fatal(err)
			}
			picture, err := png.Decode(&file)
			if err != nil {
				t.Fatal(err)
			}
			if red, _, _, _ := picture.At(c.x, c.y).RGBA(); picture.Bounds().Dx() != c.size || red != 0xffff {
				t.Errorf("%v, with %#x at (%d, %d)", picture.Bounds(), red, c.x, c.y)
			}
		}
	})
}

func TestALargeRegionOfAnotherCameraIsShownInItsPlace(t *testing.T) {
	withViewer(t, func(t *testing.T, f fixture) {
		frame := &imaging.Frame{
			Camera: imaging.FFI, Commanded: true, Binning: 2, Bits: 16, Region: image.Rect(100, 40, 100+8192, 40+2048),
			Pixels: slices.Repeat([]uint16{500}, 4096*1024),
		}
		frame.Scene.Cameras[imaging.FFI] = imaging.FPI.Projection(sky.Attitude(1, 0.5, 0))
		frame.Pixels[8*4096+1032] = 9000
		f.ShowFrame(frame)
		wantNear(t, f.star(), 64.5, 96.5, 1) // the image is 256 by 64 on the screen, and begins at row 96
		lines := readout(sourceOfFrame(frame), nil, 2064, 16)
		if lines[0] != "x 1082  y 28   9000 counts" || !strings.HasSuffix(lines[1], "(not solved)") {
			t.Errorf("the readout is %q", lines)
		}
		if got := f.SpotOf(2064, 16).Direction; got.Separation(frame.Scene.Cameras[imaging.FFI].ToSky(2164, 56)) > 0.01*sky.Arcsecond {
			t.Errorf("the spot is at %v", got)
		}

		frame.Pixels[8*4096+1032], frame.Pixels[8*4096+3080] = 500, 9000
		f.ShowFrame(frame)
		wantNear(t, f.star(), 192.5, 96.5, 1)
		if got := statusOf(&f.ring, time.Hour); !strings.HasPrefix(got.state, "taken ") {
			t.Errorf("a single exposure is called %q", got.state)
		}
	})
}

func TestTheRingKeepsFewerLargeFrames(t *testing.T) {
	var ring frameRing
	large := &imaging.Frame{Pixels: make([]uint16, 20<<20)}
	for range 5 {
		ring.add(large)
	}
	if len(ring.frames) != 3 {
		t.Errorf("it keeps %d frames of 20 megapixels, want 3", len(ring.frames))
	}
}
