package overlay

import (
	"fmt"
	"image/color"
	"strings"
	"unicode"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// Regions returns the layers that were last built as a DS9 region file, in ICRS.
// It leaves out the compass, the scale bar and the grid, which DS9 draws itself.
func (d *Drawing) Regions() string {
	var r regionFile
	r.WriteString("# Region file format: DS9 version 4.1\nicrs\n")
	for layer := range layerCount {
		if d.layers.Has(layer) && d.surface.Projection != nil {
			r.layer, r.colour = layer, layer.Colour()
			d.writeLayer(&r)
		}
	}
	return r.String()
}

func (d *Drawing) writeLayer(r *regionFile) {
	scene := d.scene
	switch r.layer {
	case Footprint:
		if scene.Footprint != nil {
			r.footprint(scene.Footprint, nameOf(scene.Footprint))
		}
	case Fields:
		for camera, field := range fieldsOf(scene, d.camera) {
			r.polygon(field, camera.String())
		}
	case AOIs:
		for area, outline := range areasOf(scene, d.camera) {
			r.colour = colourOf(area)
			r.polygon(outline, describe(area))
		}
	case ScanPath:
		for i := 1; i < len(scene.ScanPath); i++ {
			r.add("line("+degrees(scene.ScanPath[i-1], scene.ScanPath[i])+")", "", "")
		}
	case Stars:
		for _, star := range d.stars {
			r.add("point("+degrees(star.Direction)+")", " point=circle", fmt.Sprintf("V %.1f", star.Magnitude))
		}
	default:
		for _, footprint := range d.beamFootprints(r.layer) {
			r.footprint(&footprint, "")
		}
		for _, mark := range scene.Marks {
			if symbol, known := symbols[mark.Kind]; known && symbol.layer == r.layer {
				r.add("point("+degrees(mark.Direction)+")", " point="+symbol.ds9Point, mark.Name)
			}
		}
	}
}

type regionFile struct {
	strings.Builder
	layer  Layer
	colour color.RGBA
}

func (r *regionFile) footprint(f *imaging.Footprint, text string) {
	if f.Shape != imaging.ShapeBeams {
		r.polygon(boxOf(f), text)
		return
	}
	for _, beam := range beamsOf(f) {
		r.add(fmt.Sprintf(`circle(%s,%.3f")`, degrees(beam), f.BeamArcsec/2), "", text)
		text = ""
	}
}

func (r *regionFile) polygon(b box, text string) {
	r.add("polygon("+degrees(b.corner(0), b.corner(1), b.corner(2), b.corner(3))+")", "", text)
}

func (r *regionFile) add(shape, properties, text string) {
	fmt.Fprintf(r, "%s #%s color=#%02x%02x%02x", shape, properties, r.colour.R, r.colour.G, r.colour.B)
	if text != "" {
		fmt.Fprintf(r, " text={%s}", strings.Map(plainRune, text))
	}
	fmt.Fprintf(r, " tag={%v}\n", r.layer)
}

// plainRune replaces a character that would end a text or a region. The format has no escapes.
func plainRune(r rune) rune {
	switch {
	case r == '−':
		return '-'
	case r > unicode.MaxASCII || unicode.IsControl(r) || strings.ContainsRune(`{};\`, r):
		return '_'
	}
	return r
}

func degrees(directions ...sky.Vector) string {
	pairs := make([]string, len(directions))
	for i, direction := range directions {
		ra, dec := direction.LonLat()
		pairs[i] = fmt.Sprintf("%.7f,%.7f", ra/sky.Degree, dec/sky.Degree)
	}
	return strings.Join(pairs, ",")
}
