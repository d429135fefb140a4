package ccd

import (
	"errors"
	"image"
	"math"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
)

var (
	start    = time.Date(2000, 1, 1, 12, 0, 0, 0, time.UTC)
	alcyone  = sky.Attitude(56.87115*sky.Degree, 24.10514*sky.Degree, 0)
	emptySky = sky.Attitude(192*sky.Degree, 27*sky.Degree, 0)
)

const step = 20 * time.Millisecond

func clearView(attitude sky.Rotation) View {
	return View{Connected: true, Attitude: attitude, Transparency: 1}
}

func withBody(view View, magnitude float64) View {
	view.Bodies = []Body{{Direction: view.Attitude.LineOfSight(), Magnitude: magnitude}}
	return view
}

// firstExposure steps a camera whose view turns eastwards by some radians a second.
func firstExposure(c *Camera, view View, rate float64) hardware.Exposure {
	for now := start; ; now = now.Add(step) {
		c.Step(now, view)
		if e, ok := c.Latest(); ok {
			return e
		}
		view.Attitude = view.Attitude.Mul(sky.About(sky.Vector{Y: 1}, rate*step.Seconds()))
	}
}

func configured(camera imaging.Camera, integration time.Duration, binning, bits int) *Camera {
	c := New(camera, 1)
	c.Configure(hardware.CameraSettings{Integration: integration, Binning: binning, Bits: bits})
	return c
}

func whole(e hardware.Exposure) imaging.Plane[uint16] {
	size := imaging.SensorSize / e.Settings.Binning
	p := imaging.Plane[uint16]{Width: size, Height: size, Pixels: make([]uint16, size*size)}
	e.Pixels.Read(p.Pixels, p.Bounds())
	return p
}

func measure(p imaging.Plane[uint16], x, y, reach int) (imaging.Measurement, error) {
	return p.MeasureStar(image.Rect(x-reach, y-reach, x+reach, y+reach), imaging.Detector{FullScale: 65535})
}

func wantStar(t *testing.T, p imaging.Plane[uint16], x, y float64, reach int) imaging.Measurement {
	t.Helper()
	m, err := measure(p, int(x), int(y), reach)
	if err != nil || math.Hypot(m.X-x, m.Y-y) > 0.15 {
		t.Errorf("want a star at (%v, %v), got %+v, %v", x, y, m, err)
	}
	return m
}

func TestThePleiadesFallWhereAstropyPutsThem(t *testing.T) {
	// From a TAN WCS at 21″ a pixel on Alcyone, with north up and east left.
	p := whole(firstExposure(New(imaging.WFI, 1), clearView(alcyone), 0))
	for _, at := range [][2]float64{
		{477.59, 628.72}, {556.87, 538.33}, {445.84, 520.27}, {511.51, 511.48}, {613.57, 509.84}, {444.92, 505.99}, {616.23, 479.65}, {576.22, 466.38}, {600.30, 449.24}, {402.02, 258.42},
	} {
		wantStar(t, p, at[0], at[1], 10)
	}
}

func TestEachCameraHasItsPublishedImageSizeAndReach(t *testing.T) {
	for camera, want := range []struct{ diameter80, reach float64 }{{72, 9}, {13, 11}, {6, 16}} {
		camera := imaging.Camera(camera)
		expose := func(magnitude float64) imaging.Plane[uint16] {
			return whole(firstExposure(configured(camera, time.Second, 1, 16), withBody(clearView(emptySky), magnitude), 0))
		}
		if m, err := measure(expose(want.reach), 512, 512, 16); err != nil || m.SignalToNoise < 17 || m.SignalToNoise > 30 {
			t.Errorf("%v at its reach: %+v, %v", camera, m, err)
		}
		star, dark := expose(want.reach-5), expose(99)
		var inside, total float64
		for i := range star.Pixels {
			light := float64(star.Pixels[i]) - float64(dark.Pixels[i])
			beyond := math.Hypot(float64(i%1024)-511.5, float64(i/1024)-511.5) - want.diameter80/2/camera.ArcsecPerPixel()
			inside, total = inside+light*max(0, min(0.5-beyond, 1)), total+light
		}
		if share := inside / total; share < 0.7 || share > 0.85 {
			t.Errorf("%v has %.2f of the light within %v″", camera, share, want.diameter80)
		}
	}
}

func TestAPixelIsTheSameInEveryWindow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := configured(imaging.Camera(rapid.IntRange(0, 2).Draw(t, "camera")), 100*time.Millisecond,
			rapid.SampledFrom([]int{1, 2, 4}).Draw(t, "binning"), rapid.SampledFrom([]int{8, 14, 16}).Draw(t, "bits"))
		view := clearView(alcyone)
		view.Beams, view.DefocusArcsec = []Beam{{1e-4, 0, 0.5}, {0, -1e-4, 0.5}}, rapid.Float64Range(0, 30).Draw(t, "defocus")
		e := firstExposure(c, view, rapid.Float64Range(0, 0.005).Draw(t, "rate"))
		p := whole(e)
		corner := rapid.IntRange(-20, p.Width)
		window := image.Rect(0, 0, 37, 50).Add(image.Pt(corner.Draw(t, "x"), corner.Draw(t, "y")))
		got := slices.Repeat([]uint16{1}, 37*50)
		e.Pixels.Read(got, window)
		for i, count := range got {
			at, want := window.Min.Add(image.Pt(i%37, i/37)), uint16(0)
			if at.In(p.Bounds()) {
				want = p.At(at.X, at.Y)
			}
			if count != want || int(count)>>e.Settings.Bits != 0 {
				t.Fatalf("pixel %v is %d, want %d", at, count, want)
			}
		}
	})
}

func TestTheSeedFixesTheImage(t *testing.T) {
	pixels := func(seed uint64) []uint16 {
		return whole(firstExposure(New(imaging.FPI, seed), clearView(emptySky), 0)).Pixels
	}
	if first := pixels(1); !slices.Equal(first, pixels(1)) || slices.Equal(first, pixels(2)) {
		t.Error("the image does not follow the seed")
	}
}

func TestChoppingDoublesOnlyTheFPIsStars(t *testing.T) {
	view := clearView(emptySky)
	view.Beams = []Beam{{X: 51 * sky.Arcsecond, Duty: 0.75}, {Y: 51 * sky.Arcsecond, Duty: 0.25}}
	p := whole(firstExposure(New(imaging.FPI, 1), withBody(view, 9), 0))
	// Looking left moves a star right, and looking up moves it down.
	if ratio := wantStar(t, p, 611.5, 511.5, 25).Flux / wantStar(t, p, 511.5, 611.5, 25).Flux; math.Abs(ratio-3) > 0.1 {
		t.Errorf("the beams' fluxes are as %v to 1", ratio)
	}
	wantStar(t, whole(firstExposure(New(imaging.FFI, 1), withBody(view, 6), 0)), 511.5, 511.5, 20)
}

func TestASlewTrailsTheStars(t *testing.T) {
	p := whole(firstExposure(New(imaging.FPI, 1), withBody(clearView(emptySky), 7), 340*sky.Arcsecond))
	for x := 490; x < 740; x++ { // 102″ is 200 pixels
		if lit := p.At(x, 511) > 800; math.Abs(float64(x)-611.5) < 95 && !lit || math.Abs(float64(x)-611.5) > 110 && lit {
			t.Fatalf("column %d has %d counts", x, p.At(x, 511))
		}
	}
}

func TestDefocusCloudAndSaturationShow(t *testing.T) {
	view := withBody(clearView(emptySky), 9)
	expose := func(view View) imaging.Plane[uint16] { return whole(firstExposure(New(imaging.FPI, 1), view, 0)) }
	sharp := wantStar(t, expose(view), 511.5, 511.5, 50)
	view.DefocusArcsec, view.Transparency = 12, 0.5
	if m := wantStar(t, expose(view), 511.5, 511.5, 50); m.FWHM < 2*sharp.FWHM || math.Abs(m.Flux/sharp.Flux-0.5) > 0.03 {
		t.Errorf("%+v from %+v", m, sharp)
	}
	view.Transparency = 0
	if _, err := measure(expose(view), 512, 512, 20); !errors.Is(err, imaging.ErrFaint) {
		t.Errorf("in the dark: %v", err)
	}
	if _, err := measure(expose(withBody(clearView(emptySky), 4)), 512, 512, 60); !errors.Is(err, imaging.ErrSaturated) {
		t.Errorf("on a bright star: %v", err)
	}
}

func TestNoFPIFieldIsEmpty(t *testing.T) {
	for _, centre := range []sky.Vector{{Z: 1}, {Z: -1}, {X: 1}, galacticPole} {
		stars := appendFaintStars(nil, sky.Cone{Centre: centre, Radius: 261 * sky.Arcsecond, Faintest: 16.5})
		if len(stars) < 3 || len(stars) > 150 {
			t.Errorf("%d stars towards %v", len(stars), centre)
		}
	}
}

func TestTheRateFollowsTheIntegrationUpTo9Hz(t *testing.T) {
	for integration, want := range map[time.Duration]uint64{10 * time.Millisecond: 90, 250 * time.Millisecond: 40, 10 * time.Second: 1} {
		c := configured(imaging.WFI, integration, 1, 16)
		for elapsed := time.Duration(0); elapsed <= 10*time.Second; elapsed += step {
			c.Step(start.Add(elapsed), clearView(alcyone))
		}
		if e, _ := c.Latest(); e.Number != want {
			t.Errorf("%d exposures of %v in 10 s, want %d", e.Number, integration, want)
		}
	}
}

func TestALongStepGivesOneStillImageOfThePresent(t *testing.T) {
	c := New(imaging.FPI, 1)
	c.Step(start, clearView(alcyone))
	c.Step(start.Add(time.Hour), withBody(clearView(emptySky), 9))
	e, _ := c.Latest()
	if e.Number != 1 || !e.Start.Equal(start.Add(time.Hour-defaultIntegration)) {
		t.Fatalf("exposure %d began at %v", e.Number, e.Start)
	}
	wantStar(t, whole(e), 511.5, 511.5, 25)
}

func TestADisconnectedCameraTakesNothing(t *testing.T) {
	c := New(imaging.FPI, 1)
	c.Step(start, clearView(alcyone))
	c.Step(start.Add(time.Second), View{})
	if _, ok := c.Latest(); ok || c.Connected() {
		t.Error("it is still at work")
	}
}

// BenchmarkFrame reports a frame's cost in look-ups: passes of its pixels
// through a table of colours, in the same run.
func BenchmarkFrame(b *testing.B) {
	cygnus := sky.Attitude(300*sky.Degree, 35*sky.Degree, 0)
	for camera := range imaging.Camera(imaging.CameraCount) {
		for name, field := range map[string]struct {
			attitude sky.Rotation
			rate     float64
		}{"Pleiades": {alcyone, 0}, "MilkyWay": {cygnus, 0}, "slew": {cygnus, sky.Degree}} {
			b.Run(camera.String()+"/"+name, func(b *testing.B) {
				e := firstExposure(New(camera, 1), clearView(field.attitude), field.rate)
				p := whole(e)
				table, colours := new([1 << 16]uint32), make([]uint32, len(p.Pixels))
				var reading, looking []time.Duration
				for b.Loop() {
					began := time.Now()
					e.Pixels.Read(p.Pixels, p.Bounds())
					read := time.Now()
					for i, count := range p.Pixels {
						colours[i] = table[count]
					}
					reading, looking = append(reading, read.Sub(began)), append(looking, time.Since(read))
				}
				// Medians leave out the rounds that another program interrupted.
				slices.Sort(reading)
				slices.Sort(looking)
				b.ReportMetric(float64(reading[b.N/2]), "ns/op")
				b.ReportMetric(float64(reading[b.N/2])/float64(looking[b.N/2]), "look-ups")
			})
		}
	}
}
