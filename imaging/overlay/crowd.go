package overlay

import (
	"slices"

	"mccs/imaging"
)

// crowdRadius is how near the boresight, in units of the interface, marks count as crowding it.
const crowdRadius = 60

// thinCrowd keeps labels off the star when several patterns lie close around it. The patterns'
// points lose their labels until the user zooms in, and the other labels move outside them.
func (d *Drawing) thinCrowd() {
	boresight := slices.IndexFunc(d.scene.Marks, func(m imaging.Mark) bool { return m.Kind == imaging.MarkSIBoresight })
	if boresight < 0 {
		return
	}
	centre, ok := d.toScreen(d.scene.Marks[boresight].Direction)
	if !ok {
		return
	}
	var patterns []Layer
	extent := 0.0
	for _, mark := range d.scene.Marks {
		symbol := symbols[mark.Kind]
		p, _ := d.toScreen(mark.Direction)
		if symbol.pattern && d.layers.Has(symbol.layer) && p.distance(centre) < d.units(crowdRadius) && d.resolved(mark.Kind) {
			extent = max(extent, p.distance(centre)+d.units(symbol.radius))
			if !slices.Contains(patterns, symbol.layer) {
				patterns = append(patterns, symbol.layer)
			}
		}
	}
	if len(patterns) < 2 {
		return
	}
	d.labels = slices.DeleteFunc(d.labels, func(l label) bool {
		return slices.Contains(patterns, l.Layer) && l.At.distance(centre) < d.units(crowdRadius)
	})
	for i := range d.labels {
		if l := &d.labels[i]; l.Clearance > 0 && l.Layer < Stars && l.At.distance(centre) < extent {
			l.Clearance = max(l.Clearance, extent+d.units(armLength)-l.At.distance(centre))
		}
	}
}
