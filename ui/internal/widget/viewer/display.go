package viewer

import (
	"image/color"

	"mccs/imaging"
	"mccs/imaging/overlay"
)

// CutMethod is how each image's cuts are chosen.
type CutMethod uint8

// The ways to choose cuts.
const (
	CutSky CutMethod = iota
	CutZScale
	CutPercentile
	CutMinMax
	CutByHand
)

// Display is how a viewer shows its images. Its JSON is a stored format.
type Display struct {
	Cut CutMethod `json:"cut"`
	// ByHand holds the cuts of CutByHand.
	ByHand  imaging.Cuts      `json:"by_hand"`
	Stretch imaging.Stretch   `json:"stretch"`
	Colours imaging.ColourMap `json:"colours"`
	Layers  overlay.Layers    `json:"layers"`
	NorthUp bool              `json:"north_up"`
}

// DefaultDisplay shows stars on a dark sky, as the camera sees them.
func DefaultDisplay() Display {
	return Display{Stretch: imaging.StretchAsinh, Layers: overlay.DefaultLayers()}
}

func (d Display) cuts(plane plane, zoom float64) imaging.Cuts {
	switch d.Cut {
	case CutZScale:
		return plane.ZScale()
	case CutPercentile:
		return plane.Percentile(99.5)
	case CutMinMax:
		return plane.MinMax()
	case CutByHand:
		return d.ByHand
	default:
		return plane.SkyCuts(zoom)
	}
}

// Colours returns the colour map in force, which at night is red.
func (v *Viewer) Colours() imaging.ColourMap { return v.wanted.colours() }

// OverlayColours returns the colour beyond the image's edge, and the theme's tint of overlays.
func (v *Viewer) OverlayColours() (surround color.RGBA, tint func(color.RGBA) color.RGBA) {
	return v.wanted.surround, v.wanted.tint()
}

func (r request) colours() imaging.ColourMap {
	if r.night {
		return imaging.MapRed
	}
	return r.display.Colours
}

func (r request) tint() func(color.RGBA) color.RGBA {
	if !r.night {
		return nil
	}
	return func(c color.RGBA) color.RGBA { return color.RGBA{max(c.R, c.G, c.B), c.G / 4, c.B / 8, c.A} }
}
