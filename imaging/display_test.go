package imaging

import (
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func blankPlane(width, height int) Plane[uint16] {
	return Plane[uint16]{width, height, make([]uint16, width*height)}
}

func noisyPlane(size int, seed uint64) Plane[uint16] {
	p, random := blankPlane(size, size), rand.New(rand.NewPCG(seed, 0))
	for i := range p.Pixels {
		p.Pixels[i] = uint16(500.5 + 10*random.NormFloat64())
	}
	return p
}

func TestCutsAgreeWithAstropyAndIgnoreMissingData(t *testing.T) {
	counts, values := blankPlane(30, 30), Plane[float32]{Width: 30, Height: 31}
	for i := range counts.Pixels {
		counts.Pixels[i] = uint16(500 + i*i%41*7919%41 + i*104729%37)
		if i%50 == 0 {
			counts.Pixels[i] += 5000
		}
	}
	counts.Pixels[7] = 3
	for _, count := range counts.Pixels {
		values.Pixels = append(values.Pixels, float32(count))
	}
	values.Pixels = append(values.Pixels, slices.Repeat([]float32{float32(math.NaN()), float32(math.Inf(1))}, 15)...)
	for name, c := range map[string][3]Cuts{
		"zscale":     {{439.406611, 637.253613}, counts.ZScale(), values.ZScale()},
		"percentile": {{513.000000, 565.000000}, counts.Percentile(90), values.Percentile(90)},
		"min-max":    {{3, float64(slices.Max(counts.Pixels))}, counts.MinMax(), values.MinMax()},
	} {
		for _, got := range c[1:] {
			if !(math.Abs(got.Low-c[0].Low)+math.Abs(got.High-c[0].High) < 1e-5) {
				t.Errorf("%s is %v, want %v", name, got, c[0])
			}
		}
	}
}

func TestStretchesAgreeWithAstropy(t *testing.T) {
	for stretch, want := range map[Stretch]float64{StretchLinear: 0.25, StretchSqrt: 0.5, StretchLog: 0.7997755189799128, StretchAsinh: 0.5494024872991484} {
		if got := stretch.Apply(0.25); math.Abs(got-want) > 1e-12 {
			t.Errorf("stretch %d gives %v, want %v", stretch, got, want)
		}
	}
}

func TestHistogramResolvesTheSkyAndReachesTheStars(t *testing.T) {
	p := noisyPlane(200, 1)
	p.Pixels[9] = 60000
	h := p.Histogram()
	var total, withinASigma float64
	for i, n := range h.Bins {
		total += float64(n)
		if math.Abs(h.Value((float64(i)+0.5)/float64(len(h.Bins)))-500) < 10 {
			withinASigma += float64(n)
		}
	}
	if total != 200*200 || math.Abs(withinASigma/total-0.683) > 0.04 {
		t.Errorf("%v of %v pixels are within a deviation", withinASigma, total)
	}
	if at := h.Place(60000); at > 1 || h.Bins[int(at*float64(len(h.Bins)))] != 1 || math.Abs(h.Value(at)-60000) > 1e-6 {
		t.Errorf("the star is at %v in %v", at, h.Bins)
	}
}

func TestValuesShowBetweenTheirCutsAndMissingDataApart(t *testing.T) {
	values := Plane[float32]{5, 1, []float32{float32(math.NaN()), -1, 1e-9, 2e-9, float32(math.Inf(1))}}
	r := new(Renderer)
	r.Palette.SetForLevels(StretchLinear, MapGrey, color.RGBA{R: 9})
	dst := render(r, values.Levels(nil, Cuts{0, 4e-9}), View{Width: 5, Height: 1}.Fitted(5, 1))
	for x, want := range []int{9, 0, 64, 128, 9} {
		if got := int(dst.RGBAAt(x, 0).R); got < want-1 || got > want {
			t.Errorf("pixel %d is %d, want %d", x, got, want)
		}
	}
}

func render(r *Renderer, p Plane[uint16], view View) *image.RGBA {
	dst := image.NewRGBA(image.Rect(0, 0, view.Width, view.Height))
	r.Render(dst, p, view)
	return dst
}

func TestAViewTurnsClockwiseAndShowsItsSurround(t *testing.T) {
	r := &Renderer{Surround: color.RGBA{R: 9, A: 255}}
	r.Palette.Set(Cuts{0, 255}, StretchLinear, MapGrey)
	for angle, want := range map[float64][]uint8{0: {9, 1, 2, 9, 9, 3, 4, 9}, math.Pi / 2: {9, 3, 1, 9, 9, 4, 2, 9}} {
		dst := render(r, Plane[uint16]{2, 2, []uint16{1, 2, 3, 4}}, View{Width: 4, Height: 2, CentreX: 0.5, CentreY: 0.5, Zoom: 1, Angle: angle})
		for i, red := range want {
			if dst.Pix[4*i] != red {
				t.Errorf("at angle %v pixel %d is %d, want %d", angle, i, dst.Pix[4*i], red)
			}
		}
	}
}

func TestShrinkingNeverLosesAStar(t *testing.T) {
	r := new(Renderer)
	r.Palette.Set(Cuts{0, 100}, StretchLinear, MapGrey)
	rapid.Check(t, func(t *rapid.T) {
		p := blankPlane(rapid.IntRange(1, 200).Draw(t, "width"), rapid.IntRange(1, 200).Draw(t, "height"))
		x, y := rapid.IntRange(0, p.Width-1).Draw(t, "x"), rapid.IntRange(0, p.Height-1).Draw(t, "y")
		p.Pixels[y*p.Width+x] = 100
		view := View{
			Width: rapid.IntRange(1, 250).Draw(t, "screen width"), Height: rapid.IntRange(1, 250).Draw(t, "screen height"),
			Angle: rapid.SampledFrom([]float64{0, 0, 0.3, math.Pi / 4, -2}).Draw(t, "angle"), Mirrored: rapid.Bool().Draw(t, "mirrored"),
		}.Fitted(p.Width, p.Height)
		dst := render(r, p, view)
		sx, sy := view.ToScreen(float64(x), float64(y))
		for i := range 9 {
			if dst.RGBAAt(int(sx)+i%3-1, int(sy)+i/3-1).R == 255 {
				return
			}
		}
		t.Fatalf("no star near (%v, %v) in %+v", sx, sy, view)
	})
}

func TestZoomingKeepsThePointUnderThePointer(t *testing.T) {
	view := View{Width: 400, Height: 300, Angle: 1}.Fitted(1024, 1024)
	x, y := view.ToImage(50, 70)
	if sx, sy := view.ZoomedAbout(50, 70, 8).ToScreen(x, y); math.Hypot(sx-50, sy-70) > 1e-9 {
		t.Errorf("it moved to (%v, %v)", sx, sy)
	}
}

// displayer returns a function that displays a full frame with fresh cuts.
func displayer(size int, angle float64) func() {
	p, r := noisyPlane(SensorSize, 1), new(Renderer)
	view := View{Width: size, Height: size, Angle: angle}.Fitted(p.Width, p.Height)
	dst := render(r, p, view)
	return func() {
		r.Palette.cuts = Cuts{}
		r.Palette.Set(p.ZScale(), StretchLinear, MapGrey)
		r.Render(dst, p, view)
	}
}

func TestDisplayAllocatesNothing(t *testing.T) {
	for _, angle := range []float64{0, 1} {
		if n := testing.AllocsPerRun(2, displayer(400, angle)); n != 0 {
			t.Errorf("%v allocations at angle %v", n, angle)
		}
	}
}

func BenchmarkDisplay(b *testing.B) {
	for name, display := range map[string]func(){"1024": displayer(1024, 0), "600": displayer(600, 0), "300": displayer(300, 0), "600turned": displayer(600, 1)} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				display()
			}
		})
	}
}

func TestPaletteHoldsForAnyCuts(t *testing.T) {
	p := new(Palette)
	for cuts, want := range map[Cuts][3]uint8{
		{0, 200}: {0, 128, 255}, {-65535, 65535}: {128, 128, 255}, {100, 100}: {0, 0, 255},
		{200, 0}: {0, 0, 255}, {1e9, 2e9}: {0, 0, 0}, {math.Inf(-1), math.Inf(1)}: {0, 255, 255},
	} {
		p.Set(cuts, StretchLinear, MapGrey)
		if got := [3]uint8{uint8(p.table[0]), uint8(p.table[100]), uint8(p.table[65535])}; got != want {
			t.Errorf("cuts %v give %v, want %v", cuts, got, want)
		}
	}
}

func TestTheSkyStaysDarkAtEveryZoom(t *testing.T) {
	p, r := noisyPlane(256, 1), new(Renderer)
	for _, size := range []int{20, 64, 100, 200, 400} {
		view := View{Width: size, Height: size}.Fitted(p.Width, p.Height)
		r.Palette.Set(p.SkyCuts(view.Zoom), StretchAsinh, MapGrey)
		sum := 0
		for pixel := range slices.Chunk(render(r, p, view).Pix, 4) {
			sum += int(pixel[0])
		}
		if mean := sum / (size * size); mean < 2 || mean > 20 {
			t.Errorf("at %d pixels the sky's mean is %d of 255", size, mean)
		}
	}
}
