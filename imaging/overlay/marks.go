package overlay

import (
	"slices"
	"strings"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// These lengths are in units of the interface.
const (
	// Marks that are closer than minSeparation count as being in the same place.
	minSeparation = 7
	// armLength is the length of a crosshair's arms.
	armLength = 9
)

// symbol gives a kind of mark a shape of its own, so that colour is never the
// only sign. No shape is filled, so the star inside it stays visible.
type symbol struct {
	layer Layer
	// A shape with no sides is a crosshair.
	sides         int
	radius, phase float64
	// shortName labels a crosshair in place of the mark's name.
	shortName string
	// hiddenBy lists the kinds of mark that hide this one when they are in the same place.
	hiddenBy []imaging.MarkKind
	// pattern says that the marks of this kind are left out while they all fall in one place.
	pattern bool
	// ds9Point is DS9's name for the most similar shape.
	ds9Point string
}

var symbols = map[imaging.MarkKind]symbol{
	imaging.MarkSIBoresight: {layer: SIBoresight, radius: 11, shortName: "SIBS", ds9Point: "cross"},
	imaging.MarkTABoresight: {layer: TABoresight, radius: 11, phase: 0.125, shortName: "TABS", ds9Point: "x",
		hiddenBy: []imaging.MarkKind{imaging.MarkSIBoresight}},
	imaging.MarkPosition: {layer: Positions, sides: 4, radius: 11, ds9Point: "diamond",
		hiddenBy: []imaging.MarkKind{imaging.MarkSIBoresight, imaging.MarkNodBeam}},
	imaging.MarkChopBeam: {layer: ChopBeams, sides: 20, radius: 9, pattern: true, ds9Point: "circle"},
	imaging.MarkNodBeam:  {layer: NodBeams, sides: 4, radius: 17, phase: 0.125, pattern: true, ds9Point: "box"},
	imaging.MarkDitherPoint: {layer: Dither, sides: 3, radius: 7, phase: -0.25, pattern: true, ds9Point: "arrow",
		hiddenBy: []imaging.MarkKind{imaging.MarkSIBoresight}},
}

func (d *Drawing) marks(marks []imaging.Mark) {
	d.width = 1
	for _, footprint := range d.beamFootprints(d.layer) {
		if boxOf(&footprint).size()/d.pixelAngle >= d.units(minOutlineSize) {
			d.outline(&footprint)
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
	name := mark.Name
	radius := d.units(symbol.radius)
	if symbol.sides == 0 {
		name = symbol.shortName
		// A star looks larger at a higher zoom, so the gap in the crosshair widens too.
		radius = max(radius, min(8*sky.Arcsecond/d.pixelAngle, 2.5*radius))
	}
	d.width = 1.2
	if mark.Current && mark.Kind != imaging.MarkPosition {
		d.width = 2
	}
	d.keepClear(p, radius)
	if other, hidden := d.coincidingMark(mark, symbol.hiddenBy...); hidden {
		if mark.Kind == imaging.MarkPosition && mark.Current && !strings.EqualFold(name, other.Name) {
			d.addLabel(name, p, radius+d.units(armLength))
		}
		return
	}
	if symbol.sides > 0 {
		d.polygon(p, radius, symbol.sides, symbol.phase)
		d.addLabel(name, p, radius)
		return
	}
	d.crosshair(p, radius, radius+d.units(armLength), symbol.phase)
	if _, both := d.coincidingMark(mark, imaging.MarkSIBoresight, imaging.MarkTABoresight); !both {
		d.addLabel(name, p, radius+d.units(armLength))
	}
}

// coincidingMark returns a visible mark that is in the same place as mark. It looks
// only at the given kinds, and not at mark's own kind.
func (d *Drawing) coincidingMark(mark imaging.Mark, kinds ...imaging.MarkKind) (imaging.Mark, bool) {
	for _, other := range d.scene.Marks {
		if other.Kind != mark.Kind && slices.Contains(kinds, other.Kind) && d.coincide(mark, other) &&
			d.layers.Has(symbols[other.Kind].layer) && d.resolved(other.Kind) {
			return other, true
		}
	}
	return imaging.Mark{}, false
}

func (d *Drawing) coincide(a, b imaging.Mark) bool {
	return a.Direction.Sub(b.Direction).Norm()/d.pixelAngle < d.units(minSeparation)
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
		} else if !d.coincide(first, mark) {
			return true
		}
	}
	return count == 1
}
