package worldmap

import (
	"math"

	"mccs/imaging/sky"
)

const (
	earthRadiusKm = 6371
	// The limits of the angle that the view's shorter side spans, in radians.
	minSpan, maxSpan = 0.02, 3.0
)

// point is in pixels, from the top left.
type point struct{ x, y float64 }

// view is a stereographic projection with north up at its centre. It keeps
// angles, so a heading is drawn true everywhere.
type view struct {
	centre, east, north sky.Vector
	// scale is pixels to a radian, at the centre.
	scale         float64
	width, height float64
}

func newView(centre sky.Vector, scale, width, height float64) view {
	east, north := eastAndNorth(centre)
	side := min(width, height)
	return view{centre, east, north, max(side/maxSpan, min(scale, side/minSpan)), width, height}
}

func eastAndNorth(place sky.Vector) (east, north sky.Vector) {
	lon, _ := place.LonLat()
	east = sky.Vector{X: -math.Sin(lon), Y: math.Cos(lon)}
	return east, place.Cross(east)
}

// fitView returns the view that holds some places, with room about them.
func fitView(places []sky.Vector, width, height float64) view {
	const margin, minFitSpan = 26, 0.12 // pixels, and radians
	v := newView(places[0], 0, width, height)
	for range 3 { // the middle of the bounds moves a little with the centre
		low, high := point{math.Inf(1), math.Inf(1)}, point{math.Inf(-1), math.Inf(-1)}
		for _, place := range places {
			p := v.project(place)
			low = point{min(low.x, p.x), min(low.y, p.y)}
			high = point{max(high.x, p.x), max(high.y, p.y)}
		}
		across, down := max((high.x-low.x)/v.scale, minFitSpan), max((high.y-low.y)/v.scale, minFitSpan)
		scale := min((width-2*margin)/across, (height-2*margin)/down)
		v = newView(v.placeAt(point{(low.x + high.x) / 2, (low.y + high.y) / 2}), scale, width, height)
	}
	return v
}

func (v view) project(place sky.Vector) point {
	nearness := 1 + place.Dot(v.centre)
	if nearness < 1e-12 { // the antipode is infinitely far in every direction
		return point{1e9, 1e9}
	}
	k := 2 * v.scale / nearness
	return point{v.width/2 + k*place.Dot(v.east), v.height/2 - k*place.Dot(v.north)}
}

func (v view) placeAt(p point) sky.Vector {
	x, y := (p.x-v.width/2)/v.scale, (v.height/2-p.y)/v.scale
	return v.centre.Scale(1 - (x*x+y*y)/4).Add(v.east.Scale(x)).Add(v.north.Scale(y)).Unit()
}

func (v view) contains(p point) bool {
	return p.x >= 0 && p.y >= 0 && p.x <= v.width && p.y <= v.height
}

// isNearEdge is also true of a point beyond the edge.
func (v view) isNearEdge(p point) bool {
	const margin = 20 // pixels
	return min(p.x, p.y, v.width-p.x, v.height-p.y) < margin
}

// screenAngle returns the direction on the map of a true heading at a place, in
// radians clockwise from the top.
func (v view) screenAngle(place sky.Vector, heading float64) float64 {
	east, north := eastAndNorth(place)
	const step = 1e-4
	from := v.project(place)
	to := v.project(place.Add(north.Scale(step * math.Cos(heading))).Add(east.Scale(step * math.Sin(heading))).Unit())
	return math.Atan2(to.x-from.x, from.y-to.y)
}

// magnified returns the same view with factor times as many pixels along each side.
func (v view) magnified(factor float64) view {
	v.scale, v.width, v.height = v.scale*factor, v.width*factor, v.height*factor
	return v
}
