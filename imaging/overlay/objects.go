package overlay

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"mccs/imaging"
	"mccs/imaging/objects"
	"mccs/imaging/sky"
)

// maxObjects is how many objects are named at once. Zooming in shows fainter ones.
const maxObjects = 12

// namedObjects outlines and names the planets and the brightest objects in view.
func (d *Drawing) namedObjects() {
	d.width = 1
	for _, mark := range d.scene.Marks {
		if p, ok := d.toScreen(mark.Direction); ok && mark.Kind == imaging.MarkBody {
			d.circle(p, d.units(8))
			d.addLabel(mark.Name+d.modelSuffix(true), p, d.units(8))
		}
	}
	var inView []*objects.Object
	for o := range objects.Near(d.centre, d.radius) {
		if p, ok := d.toScreen(o.Direction); ok && d.visible(p) {
			inView = append(inView, o)
		}
	}
	slices.SortStableFunc(inView, func(a, b *objects.Object) int { return cmp.Compare(prominence(a), prominence(b)) })
	for _, o := range inView[:min(len(inView), maxObjects)] {
		d.namedObject(o)
	}
}

// prominence is a magnitude. A famous object with none still ranks high.
func prominence(o *objects.Object) float64 {
	if o.CommonName != "" {
		return min(o.Magnitude, 7)
	}
	return o.Magnitude
}

func (d *Drawing) namedObject(o *objects.Object) {
	const milliarcsecond = sky.Arcsecond / 1000
	years := 0.0
	if !d.surface.Epoch.IsZero() {
		years = float64(d.surface.Epoch.Year()-2000) + float64(d.surface.Epoch.YearDay())/365
	}
	ra, dec := o.Direction.LonLat()
	moved := sky.Vector{X: o.EastMasPerYear * years * milliarcsecond, Y: o.NorthMasPerYear * years * milliarcsecond, Z: 1}
	p, _ := d.toScreen(sky.Attitude(ra, dec, 0).Apply(moved))
	tip, _ := d.toScreen(sky.Attitude(ra, dec, o.Angle).Apply(sky.Vector{Y: d.pixelAngle, Z: 1}))
	long, short := max(o.Major/2/d.pixelAngle, d.units(6)), max(o.Minor/2/d.pixelAngle, d.units(6))
	d.ellipse(p, long, short, math.Atan2(tip.Y-p.Y, tip.X-p.X)/(2*math.Pi))
	name := o.Name
	if o.Title() != o.Name {
		name += " " + o.CommonName
	}
	d.addLabel(name+d.modelSuffix(isModelled(o)), p, min(short, d.units(40)))
}

// isModelled reports whether the simulator may draw an object as a model.
func isModelled(o *objects.Object) bool {
	return o.Major > 0 && !math.IsInf(o.Magnitude, 1) && o.Kind != "dark nebula" && !strings.Contains(o.Kind, "star")
}

// surveys names the survey images that the scene may show.
func (d *Drawing) surveys() (names []string) {
	for _, mark := range d.scene.Marks {
		if mark.Kind == imaging.MarkSurvey {
			names = append(names, mark.Name)
		}
	}
	return names
}

// modelSuffix is empty near a survey image, where the notice says what is shown.
func (d *Drawing) modelSuffix(modelled bool) string {
	if modelled && d.surface.Simulated && d.surveys() == nil {
		return " (model)"
	}
	return ""
}

// modelNotice says, at the foot of the view, that it holds a model or a survey image.
func (d *Drawing) modelNotice() {
	name, count, best := "", 0, math.Inf(1)
	for o := range objects.Near(d.centre, d.radius) {
		apart := o.Direction.Separation(d.centre)
		if !isModelled(o) || apart > d.radius+o.Major/2 {
			continue
		}
		count++
		// The one to name is bright, and near the middle.
		if rank := o.Magnitude + 2*math.Log(max(apart/d.radius, 0.01)); rank < best {
			name, best = o.Name, rank
		}
	}
	for _, mark := range slices.Backward(d.scene.Marks) { // a planet comes before its moons
		if mark.Kind == imaging.MarkBody && mark.Direction.Separation(d.centre) < d.radius+sky.Degree/4 {
			name = mark.Name
			count++
		}
	}
	text := ""
	if count == 1 {
		text = "model: " + name
	} else if count > 1 {
		text = "models: " + name + ", …"
	}
	if d.surveys() != nil {
		text = "survey image and models"
	}
	d.layer, d.colour = Objects, Compass.Colour()
	d.addLabel(text, Point{float64(d.surface.View.Width) / 2, float64(d.surface.View.Height) - d.units(10)}, 0)
}

// ellipse draws an ellipse whose long axis is some turns clockwise from the right.
func (d *Drawing) ellipse(centre Point, long, short, turns float64) {
	sides := int(max(12, min(6*math.Sqrt(long), 180)))
	corner := func(i int) Point {
		at := heading(float64(i) / float64(sides))
		return centre.plus(heading(turns), long*at.X).plus(heading(turns+0.25), short*at.Y)
	}
	for i := range sides {
		d.line(corner(i), corner(i+1))
	}
}

// constellations draws their figures. A figure whose usual place for a label is out of view is
// named on one of its lines.
func (d *Drawing) constellations() {
	const points = 17
	d.width = 0.9
	for c := range objects.Constellations() {
		first := len(d.strokes)
		for _, chain := range c.Strokes {
			for i, to := range chain[1:] {
				from := chain[i]
				if from.Separation(d.centre) < d.radius+from.Separation(to) {
					d.path(points, func(n int) sky.Vector { return from.Add(to.Sub(from).Scale(float64(n) / (points - 1))).Unit() })
				}
			}
		}
		at, ok := d.toScreen(c.Label)
		if !ok {
			continue
		}
		seen := slices.DeleteFunc(slices.Clone(d.strokes[first:]), func(s stroke) bool { return !d.visible(s.From) })
		if d.visible(at) {
			d.addLabel(c.Name, at, 0)
		} else if len(seen) > 0 {
			d.addLabel(c.Name, seen[len(seen)/2].From, d.units(3))
		}
	}
}
