// Package overlay draws what a scene holds over an image of the sky. A [Drawing]
// is strokes and labels in screen pixels, so it is sharp at any zoom, and a
// [Painter] rasterises it.
package overlay

import "image/color"

// Layer is one kind of overlay, which can be switched on its own.
type Layer uint8

// The layers. Where labels compete for room, the earlier layer wins.
const (
	Compass Layer = iota
	ScaleBar
	Footprint
	SIBoresight
	Fields
	AOIs
	TABoresight
	Positions
	ChopBeams
	NodBeams
	Dither
	ScanPath
	Stars
	Grid
	Objects
	Constellations
	layerCount
)

var legend = [layerCount]struct {
	name   string
	colour color.RGBA
}{
	Compass:        {"Compass", color.RGBA{215, 220, 228, 255}},
	ScaleBar:       {"Scale bar", color.RGBA{215, 220, 228, 255}},
	Footprint:      {"SI footprint", color.RGBA{90, 225, 140, 255}},
	SIBoresight:    {"SI boresight", color.RGBA{90, 225, 140, 255}},
	Fields:         {"Camera fields", color.RGBA{110, 170, 240, 255}},
	AOIs:           {"Areas of interest", color.RGBA{90, 220, 230, 255}},
	TABoresight:    {"TA boresight", color.RGBA{205, 160, 250, 255}},
	Positions:      {"Named positions", color.RGBA{235, 215, 140, 255}},
	ChopBeams:      {"Chop beams", color.RGBA{245, 150, 200, 255}},
	NodBeams:       {"Nod beams", color.RGBA{240, 175, 120, 255}},
	Dither:         {"Dither points", color.RGBA{190, 220, 120, 255}},
	ScanPath:       {"Scan path", color.RGBA{190, 220, 120, 255}},
	Stars:          {"Catalogue stars", color.RGBA{160, 180, 200, 255}},
	Grid:           {"RA/Dec grid", color.RGBA{105, 125, 150, 255}},
	Objects:        {"Named objects", color.RGBA{150, 215, 200, 255}},
	Constellations: {"Constellations", color.RGBA{120, 140, 190, 255}},
}

// lostColour marks an area of interest whose star is lost.
var lostColour = color.RGBA{255, 100, 90, 255}

// String returns the layer's name in a legend.
func (l Layer) String() string { return legend[l].name }

// Colour returns the layer's colour.
func (l Layer) Colour() color.RGBA { return legend[l].colour }

// All returns every layer.
func All() []Layer {
	layers := make([]Layer, layerCount)
	for i := range layers {
		layers[i] = Layer(i)
	}
	return layers
}

// Layers is a set of layers. Workstations save it, so a new layer takes a new bit.
type Layers uint32

// DefaultLayers returns all but the catalogue's stars and objects, the grid and the constellations.
func DefaultLayers() Layers { return 1<<Stars - 1 }

// Has reports whether a layer is in the set.
func (s Layers) Has(l Layer) bool { return s&(1<<l) != 0 }

// With returns the set with a layer switched on or off.
func (s Layers) With(l Layer, on bool) Layers {
	if on {
		return s | 1<<l
	}
	return s &^ (1 << l)
}
