package viewer

import (
	"image"
	"math"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/look"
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

// bench is a viewer of 256 × 256 pixels whose UI thread is the test.
type bench struct {
	*Viewer
	queue chan func()
}

func onBench(t *testing.T, run func(*testing.T, bench)) {
	t.Helper()
	test.NewTempApp(t).Settings().SetTheme(look.Theme(look.Dark))
	synctest.Test(t, func(t *testing.T) {
		b := bench{queue: make(chan func(), 100)}
		b.Viewer = New(imaging.FFI, func(f func()) { b.queue <- f })
		defer b.Close()
		b.SetDisplay(Display{})
		b.Resize(fyne.NewSize(256, 256+titleHeight))
		run(t, b)
	})
}

func (b bench) settle() {
	for synctest.Wait(); len(b.queue) > 0; synctest.Wait() {
		(<-b.queue)()
	}
}

// star returns the middle of what is white on the screen.
func (b bench) star() fyne.Position {
	b.settle()
	var white image.Rectangle
	shown := b.image.Image.(*image.RGBA)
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
	onBench(t, func(t *testing.T, b bench) {
		frame := starFrame(0)
		b.ShowFrame(frame)
		clear(frame.Pixels) // the caller may reuse them
		wantNear(t, b.star(), 75.1, 175.1, 1)

		b.Scrolled(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(75.125, 175.125)}, Scrolled: fyne.NewDelta(0, 4*scrollPerDoubling)})
		wantNear(t, b.star(), 75.1, 175.1, 1)
		b.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(30, -40)})
		wantNear(t, b.star(), 105.1, 135.1, 1)

		var tap Tap
		b.OnTapped = func(got Tap) { tap = got }
		b.Tapped(&fyne.PointEvent{Position: b.star()})
		if x, y, _ := frame.Projection().ToPixel(tap.Direction); !tap.OnSky || math.Hypot(x-300, y-700) > 0.2 {
			t.Errorf("the tap fell on (%v, %v)", x, y)
		}

		b.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -1000)})
		wantNear(t, b.star(), 75.1, 175.1, 1)
	})
}

func TestNorthUpTurnsTheImage(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		// With east up, north is to the right. A star left of the centre and below
		// it is to the south-west, so it belongs at the lower right.
		b.ShowFrame(starFrame(90 * sky.Degree))
		menu := b.Menu().Items
		menu[slices.IndexFunc(menu, func(item *fyne.MenuItem) bool { return item.Label == "North up" })].Action()
		wantNear(t, b.star(), 175.1, 180.9, 1)
	})
}

func TestABusyUIThreadGetsOneUpdateWithTheNewestFrame(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		for i := range 5 {
			frame := starFrame(0)
			frame.Pixels[700*1024+300], frame.Pixels[700*1024+100*i] = 500, 9000
			b.ShowFrame(frame)
			synctest.Wait()
		}
		if len(b.queue) != 1 {
			t.Errorf("%d updates wait", len(b.queue))
		}
		wantNear(t, b.star(), 100.1, 175.1, 1)
	})
}

func TestAStoppedStreamShowsItsAge(t *testing.T) {
	onBench(t, func(t *testing.T, b bench) {
		b.ShowFrame(starFrame(0))
		b.settle()
		if title, age := b.title.Text(), b.age.Text(); title != "FFI · 0.3 s · simulated · 1×1 · 16 bit" || age != "live" {
			t.Errorf("%q, %q", title, age)
		}
		time.Sleep(7 * time.Second) // on synctest's clock
		b.settle()
		if age := b.age.Text(); age != "STALE 7 s" {
			t.Errorf("%q", age)
		}
	})
}

func TestReadoutGivesPixelCountsAndPlace(t *testing.T) {
	frame := starFrame(0)
	if got := readout(frame, 300.4, 699.6)[0]; got != "x 300  y 700   9000 counts" {
		t.Errorf("%q", got)
	}
	if got := readout(frame, 511.5, 511.5)[1]; got != "RA 06h00m00.00s  Dec −30°00′00.0″" {
		t.Errorf("%q", got)
	}
	if got := equatorial(sky.Direction(-1e-9, -1e-9)); got != "RA 00h00m00.00s  Dec +00°00′00.0″" {
		t.Errorf("%q", got)
	}
}
