package overlay

import (
	"slices"
	"strings"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// In units of the interface: marks nearer than crowded are in one place, and a
// crosshair's arms are armLength long.
const (
	crowded   = 7
	armLength = 9
)

// symbol gives a kind of mark a shape of its own, so that colour is never the
// only sign. Every shape is open, to show its star.
type symbol struct {
	layer Layer
	// A shape with no sides is a crosshair.
	sides         int
	radius, phase float64
	// short replaces the mark's name.
	short string
	// yields lists the kinds whose symbol stands for this one's in the same place.
	yields []imaging.MarkKind
	// pattern is set for marks that mean nothing until they can be told apart.
	pattern bool
	// point is DS9's name for the nearest shape.
	point string
}

var symbols = map[imaging.MarkKind]symbol{
	imaging.MarkSIBoresight: {layer: SIBoresight, radius: 11, short: "SIBS", point: "cross"},
	imaging.MarkTABoresight: {layer: TABoresight, radius: 11, phase: 0.125, short: "TABS", point: "x", yields: []imaging.MarkKind{imaging.MarkSIBoresight}},
	imaging.MarkPosition: {layer: Positions, sides: 4, radius: 11, point: "diamond",
		yields: []imaging.MarkKind{imaging.MarkSIBoresight, imaging.MarkNodBeam}},
	imaging.MarkChopBeam: {layer: ChopBeams, sides: 20, radius: 9, pattern: true, point: "circle"},
	imaging.MarkNodBeam:  {layer: NodBeams, sides: 4, radius: 17, phase: 0.125, pattern: true, point: "box"},
	imaging.MarkDitherPoint: {layer: Dither, sides: 3, radius: 7, phase: -0.25, pattern: true, point: "arrow",
		yields: []imaging.MarkKind{imaging.MarkSIBoresight}},
}

func (d *Drawing) marks(marks []imaging.Mark) {
	d.width = 1
	for _, echo := range d.echoes(d.layer) {
		if boxOf(&echo).size()/d.perStep >= d.units(smallestVisible) {
			d.outline(&echo)
		}
	}
	for _, mark := range marks {
		if symbol, known := symbols[mark.Kind]; known && symbol.layer == d.layer && d.resolved(mark.Kind) {
			d.mark(mark, symbol)
		}
	}
}

func (d *Drawing) mark(mark imaging.Mark, symbol symbol) {
	p, ok := d.toScreen(mark.Direction)
	if !ok || !d.visible(p) {
		return
	}
	name, radius := mark.Name, d.units(symbol.radius)
	if symbol.sides == 0 { // the gap opens as a star grows with the zoom
		name, radius = symbol.short, max(radius, min(8*sky.Arcsecond/d.perStep, 2.5*radius))
	}
	d.width = 1.2
	if mark.Current && mark.Kind != imaging.MarkPosition {
		d.width = 2
	}
	d.keepClear(p, radius)
	if other, hidden := d.beside(mark, symbol.yields...); hidden {
		if mark.Kind == imaging.MarkPosition && mark.Current && !strings.EqualFold(name, other.Name) {
			d.label(name, p, radius+d.units(armLength))
		}
		return
	}
	if symbol.sides > 0 {
		d.polygon(p, radius, symbol.sides, symbol.phase)
		d.label(name, p, radius)
		return
	}
	d.crosshair(p, radius, radius+d.units(armLength), symbol.phase)
	if _, both := d.beside(mark, imaging.MarkSIBoresight, imaging.MarkTABoresight); !both {
		d.label(name, p, radius+d.units(armLength))
	}
}

// beside returns a shown mark, of another kind among some, in the same place.
func (d *Drawing) beside(mark imaging.Mark, kinds ...imaging.MarkKind) (imaging.Mark, bool) {
	for _, other := range d.scene.Marks {
		if other.Kind != mark.Kind && slices.Contains(kinds, other.Kind) && d.together(mark, other) &&
			d.layers.Has(symbols[other.Kind].layer) && d.resolved(other.Kind) {
			return other, true
		}
	}
	return imaging.Mark{}, false
}

func (d *Drawing) together(a, b imaging.Mark) bool {
	return a.Direction.Sub(b.Direction).Norm()/d.perStep < d.units(crowded)
}

// resolved reports false for a pattern whose marks all fall in one place.
func (d *Drawing) resolved(kind imaging.MarkKind) bool {
	if !symbols[kind].pattern {
		return true
	}
	var first imaging.Mark
	count := 0
	for _, mark := range d.scene.Marks {
		if mark.Kind != kind {
			continue
		}
		count++
		if count == 1 {
			first = mark
		} else if !d.together(first, mark) {
			return true
		}
	}
	return count == 1
}
