package report

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"mccs/assets/coast"
	"mccs/engine/internal/archive/runs"
	"mccs/imaging/sky"
)

const (
	gpsGroup = "das.gps_1_10hz"
	// The size of the map, in the units of its SVG.
	mapWidth, mapHeight = 1000, 520
	earthRadiusKm       = 6371
	// trackPeriod is the least time between two points of the track.
	trackPeriod = 10 * time.Second
)

func place(latitudeDeg, longitudeDeg float64) sky.Vector {
	return sky.Direction(longitudeDeg*sky.Degree, latitudeDeg*sky.Degree)
}

// trackReader adds the aircraft's places to the parts of the legs.
type trackReader struct {
	// heard is the time of the last place, or zero if it was withdrawn. kept is that of the last point.
	heard, kept time.Time
	last        sky.Vector
}

func (r *trackReader) add(p *part, at time.Time, f runs.Fields, maxSilence time.Duration) {
	latitude, known := f.Number("gps_lat")
	if !known || p == nil {
		r.heard = time.Time{}
		return
	}
	if at.Sub(r.heard) > maxSilence {
		p.track = append(p.track, nil)
		r.kept = time.Time{}
	} else if p.track == nil { // a leg goes on from the end of the one before
		p.track = [][]sky.Vector{{r.last}}
	}
	r.heard = at
	if at.Sub(r.kept) >= trackPeriod {
		r.last = place(latitude, f.Float("gps_lon"))
		line := &p.track[len(p.track)-1]
		*line = append(*line, r.last)
		r.kept = at
	}
}

// trackMap is a flight's map, as the paths and labels of an SVG.
type trackMap struct {
	Grid, Coasts, Borders, Planned, Transit, Observing string
	Legs, Airports, Degrees                            []label
	Scale                                              label
}

type label struct {
	X, Y float64
	Text string
}

// projection is azimuthal and equidistant about the middle of the flight, so that neither the
// date line nor a pole is a special case.
type projection struct {
	center, east, north sky.Vector
	// scale is in units of the map for each radian. x and y are the middle of the map, in radians.
	scale, x, y float64
}

func fit(points []sky.Vector) projection {
	const minSpan, filled = 4 * sky.Degree, 0.84
	var sum sky.Vector
	for _, point := range points {
		sum = sum.Add(point)
	}
	lon, lat := sum.LonLat()
	p := projection{center: sky.Direction(lon, lat), east: sky.Direction(lon+math.Pi/2, 0)}
	p.north = p.center.Cross(p.east)
	left, right, low, high := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
	for _, point := range points {
		x, y := p.flatten(point)
		left, right = min(left, x), max(right, x)
		low, high = min(low, y), max(high, y)
	}
	p.x, p.y = (left+right)/2, (low+high)/2
	p.scale = filled * min(mapWidth/max(right-left, minSpan), mapHeight/max(high-low, minSpan))
	return p
}

func (p projection) flatten(v sky.Vector) (x, y float64) {
	bearing := math.Atan2(v.Dot(p.east), v.Dot(p.north))
	distance := v.Separation(p.center)
	return distance * math.Sin(bearing), distance * math.Cos(bearing)
}

func (p projection) label(v sky.Vector, text string) label {
	x, y := p.flatten(v)
	return label{tenths(mapWidth/2 + (x-p.x)*p.scale), tenths(mapHeight/2 - (y-p.y)*p.scale), text}
}

func (l label) within(margin float64) bool {
	return l.X >= margin && l.X <= mapWidth-margin && l.Y >= margin && l.Y <= mapHeight-margin
}

// path draws the parts of some lines that can be seen, and leaves out points that add nothing.
func (p projection) path(lines ...[]sky.Vector) string {
	const overhang, minStep = -200, 1.5
	var path strings.Builder
	for _, line := range lines {
		drawing := false
		var last label
		for i, v := range line {
			at := p.label(v, "")
			switch {
			case !at.within(overhang):
				drawing = false
				continue
			case !drawing:
				fmt.Fprintf(&path, "M%g %g", at.X, at.Y)
			case i+1 < len(line) && math.Hypot(at.X-last.X, at.Y-last.Y) < minStep:
				continue
			default:
				fmt.Fprintf(&path, "L%g %g", at.X, at.Y)
			}
			drawing, last = true, at
		}
	}
	return path.String()
}

func (p projection) outlines(lines [][]coast.Point) string {
	places := make([][]sky.Vector, len(lines))
	for i, line := range lines {
		for _, point := range line {
			places[i] = append(places[i], place(point.LatitudeDeg, point.LongitudeDeg))
		}
	}
	return p.path(places...)
}

// drawMap returns nil if the aircraft's place was never recorded.
func drawMap(f *flight, parts []*part) *trackMap {
	var observing, transit, planned [][]sky.Vector
	for _, p := range parts {
		if p.leg.Observing() {
			observing = append(observing, p.track...)
		} else {
			transit = append(transit, p.track...)
		}
	}
	if observing == nil && transit == nil {
		return nil
	}
	var route []sky.Vector
	var from, to string
	if f.plans != nil {
		plan := f.plans[0].wire
		from, to = plan.From, plan.To
		for _, l := range plan.Legs {
			for _, point := range l.Track {
				route = append(route, place(point.LatitudeDeg, point.LongitudeDeg))
			}
		}
		planned = append(planned, route)
	}
	p := fit(slices.Concat(slices.Concat(observing, transit, planned)...))
	coasts, borders := coast.Lines()
	m := &trackMap{
		Coasts: p.outlines(coasts), Borders: p.outlines(borders),
		Planned: p.path(planned...), Transit: p.path(transit...), Observing: p.path(observing...),
	}
	m.drawGrid(p)
	if route != nil && from != "" {
		m.Airports = append(m.Airports, p.label(route[0], from))
	}
	if route != nil && to != "" && to != from {
		m.Airports = append(m.Airports, p.label(route[len(route)-1], to))
	}
	var track []label
	for _, point := range slices.Concat(slices.Concat(observing, transit)...) {
		track = append(track, p.label(point, ""))
	}
	for _, part := range parts {
		m.labelLeg(p, part, track)
	}
	kmPerUnit := earthRadiusKm / p.scale
	km := roundStep(80 * kmPerUnit)
	m.Scale = label{X: tenths(km / kmPerUnit), Text: fmt.Sprintf("%.0f km", km)}
	return m
}

// labelLeg puts a leg's number beside its track, where it is farthest from the other labels and tracks.
func (m *trackMap) labelLeg(p projection, part *part, track []label) {
	const aside, room = 14, 22
	points := slices.Concat(part.track...)
	if len(points) == 0 {
		return
	}
	first, last := p.label(points[0], ""), p.label(points[len(points)-1], "")
	along := math.Atan2(last.Y-first.Y, last.X-first.X)
	var best label
	bestRoom := -1.0
	for _, share := range []float64{0.5, 0.3, 0.7, 0.15, 0.85} {
		for _, side := range []float64{aside, -aside} {
			at := p.label(points[int(share*float64(len(points)))], fmt.Sprint(part.leg.Number))
			at.X = tenths(at.X + side*math.Sin(along))
			at.Y = tenths(at.Y - side*math.Cos(along))
			free := float64(room)
			for _, other := range slices.Concat(m.Legs, m.Airports) {
				free = min(free, math.Hypot(at.X-other.X, at.Y-other.Y))
			}
			for _, point := range track { // a line needs half the room of a label
				free = min(free, 2*math.Hypot(at.X-point.X, at.Y-point.Y))
			}
			if free > bestRoom {
				best, bestRoom = at, free
			}
		}
	}
	m.Legs = append(m.Legs, best)
}

// drawGrid draws meridians and parallels, and names each where it first comes onto the map.
// Only meridians are named along the bottom.
func (m *trackMap) drawGrid(p projection) {
	const fine, margin, room = 0.1, 20, 40
	step := 10.0
	if mapWidth/p.scale < 30*sky.Degree {
		step = 2
	}
	add := func(line []sky.Vector, name string, isMeridian bool) {
		m.Grid += p.path(everyTenth(line))
		for i := 1; i < len(line); i++ {
			at := p.label(line[i], name)
			if !at.within(margin) || p.label(line[i-1], "").within(margin) {
				continue
			}
			onItsEdge := isMeridian == (at.Y > mapHeight-2*margin)
			if onItsEdge && !slices.ContainsFunc(m.Degrees, func(l label) bool { return math.Hypot(at.X-l.X, at.Y-l.Y) < room }) {
				m.Degrees = append(m.Degrees, at)
			}
			return
		}
	}
	for lon := -180 + step; lon <= 180; lon += step {
		var meridian []sky.Vector
		for lat := -80.0; lat <= 80; lat += fine {
			meridian = append(meridian, place(lat, lon))
		}
		add(meridian, degreeText(lon, "E", "W"), true)
	}
	for lat := -80.0; lat <= 80; lat += step {
		var parallel []sky.Vector
		for lon := 0.0; lon < 361; lon += fine {
			parallel = append(parallel, place(lat, lon))
		}
		add(parallel, degreeText(lat, "N", "S"), false)
	}
}

func everyTenth(line []sky.Vector) (fewer []sky.Vector) {
	for i := 0; i < len(line); i += 10 {
		fewer = append(fewer, line[i])
	}
	return fewer
}

func degreeText(degrees float64, positive, negative string) string {
	switch {
	case degrees == 0 || degrees == 180:
		return fmt.Sprintf("%.0f°", degrees)
	case degrees < 0:
		return fmt.Sprintf("%.0f°%s", -degrees, negative)
	}
	return fmt.Sprintf("%.0f°%s", degrees, positive)
}
