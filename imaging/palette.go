package imaging

import (
	"image/color"
	"math"
)

// Stretch is the curve from a value's place between the cuts to its place in
// the colour map, the second stage of display.
type Stretch uint8

// The stretches. Log and asinh are DS9's and astropy's usual ones.
const (
	StretchLinear Stretch = iota
	StretchLog
	StretchSqrt
	StretchAsinh
)

// Apply maps [0, 1] onto itself.
func (s Stretch) Apply(t float64) float64 {
	switch s {
	case StretchLog:
		return math.Log1p(1000*t) / math.Log1p(1000)
	case StretchSqrt:
		return math.Sqrt(t)
	case StretchAsinh:
		return math.Asinh(10*t) / math.Asinh(10)
	default:
		return t
	}
}

// ColourMap is the third stage of display.
type ColourMap uint8

// The colour maps. Red preserves the eyes' adaptation to the dark.
const (
	MapGrey ColourMap = iota
	MapInverted
	MapHeat
	MapCool
	MapRed
)

// colourStops lists each map's red, green and blue at evenly spaced places from 0 to 1.
var colourStops = [...][][3]float64{
	MapGrey:     {{0, 0, 0}, {255, 255, 255}},
	MapInverted: {{255, 255, 255}, {0, 0, 0}},
	MapHeat:     {{0, 0, 0}, {200, 40, 0}, {255, 180, 20}, {255, 255, 255}},
	MapCool:     {{0, 0, 0}, {20, 60, 170}, {70, 190, 240}, {255, 255, 255}},
	MapRed:      {{0, 0, 0}, {255, 30, 20}},
}

// At returns the colour at t in [0, 1]. An unknown map is grey.
func (m ColourMap) At(t float64) color.RGBA {
	if int(m) >= len(colourStops) {
		m = MapGrey
	}
	stops := colourStops[m]
	place := max(0, min(t, 1)) * float64(len(stops)-1)
	i := max(0, min(int(place), len(stops)-2))
	channel := func(c int) uint8 { return uint8(stops[i][c] + (place-float64(i))*(stops[i+1][c]-stops[i][c]) + 0.5) }
	return color.RGBA{channel(0), channel(1), channel(2), 255}
}

// rampSteps is fine enough for the steep start of the log stretch.
const rampSteps = 1 << 14

// Palette joins the three stages into a colour for every count. Call Set before
// its first use.
type Palette struct {
	cuts    Cuts
	stretch Stretch
	colours ColourMap
	set     bool

	ramp  [rampSteps + 1]uint32 // the colour at each step between the cuts
	table [1 << 16]uint32       // the colour of each count; red is the lowest byte
}

// Set chooses the cuts, the stretch and the colour map. It recomputes only the
// stages that changed.
func (p *Palette) Set(cuts Cuts, stretch Stretch, colours ColourMap) {
	newRamp := !p.set || stretch != p.stretch || colours != p.colours
	if newRamp {
		for i := range p.ramp {
			p.ramp[i] = packColour(colours.At(stretch.Apply(float64(i) / rampSteps)))
		}
	}
	if newRamp || cuts != p.cuts {
		p.fillTable(cuts)
	}
	p.cuts, p.stretch, p.colours = cuts, stretch, colours
	p.set = true
}

// SetForLevels prepares the palette for a plane that [Plane.Levels] made. Pixels
// with no data get the colour missing.
func (p *Palette) SetForLevels(stretch Stretch, colours ColourMap, missing color.RGBA) {
	p.Set(Cuts{1, math.MaxUint16}, stretch, colours)
	p.table[0] = packColour(missing)
	p.cuts.Low = math.NaN() // equals no cut, so the next Set fills the table again
}

// Levels turns values into counts that a [Renderer] can show, reusing dst's
// memory. The cuts become 1 and 65,535, and missing data 0.
func (p Plane[T]) Levels(dst []uint16, cuts Cuts) Plane[uint16] {
	const steps = math.MaxUint16 - 1
	dst = resized(dst, len(p.Pixels))
	for i, pixel := range p.Pixels {
		switch v := float64(pixel); {
		case !isFinite(v):
			dst[i] = 0
		case v <= cuts.Low:
			dst[i] = 1
		case v >= cuts.High:
			dst[i] = math.MaxUint16
		default:
			dst[i] = uint16(1.5 + steps*(v-cuts.Low)/(cuts.High-cuts.Low))
		}
	}
	return Plane[uint16]{p.Width, p.Height, dst}
}

func (p *Palette) fillTable(cuts Cuts) {
	countsUpTo := func(cut float64) int { return int(max(0, min(math.Floor(cut)+1, 1<<16))) }
	if !isFinite(cuts.High - cuts.Low) {
		cuts = Cuts{}
	}
	low, high := countsUpTo(cuts.Low), countsUpTo(max(cuts.Low, cuts.High))
	fill(p.table[:low], p.ramp[0])
	for count := low; count < high; count++ {
		p.table[count] = p.ramp[int((float64(count)-cuts.Low)/(cuts.High-cuts.Low)*rampSteps+0.5)]
	}
	fill(p.table[high:], p.ramp[rampSteps])
}

// fill sets every element to a colour. Each copy doubles the filled part, which is
// quicker than a loop over the elements.
func fill(table []uint32, colour uint32) {
	for done := copy(table, []uint32{colour}); done < len(table); done *= 2 {
		copy(table[done:], table[:done])
	}
}

func packColour(c color.RGBA) uint32 {
	return uint32(c.R) | uint32(c.G)<<8 | uint32(c.B)<<16 | uint32(c.A)<<24
}
