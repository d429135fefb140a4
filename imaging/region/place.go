package region

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"

	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// curvePoints is how many straight lines draw a circle or an ellipse.
const curvePoints = 64

// Point is a place in an image's pixels, which count from 0 at the top left.
type Point struct{ X, Y float64 }

func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) times(k float64) Point { return Point{k * p.X, k * p.Y} }

func (p Point) turned(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{p.X*cos - p.Y*sin, p.X*sin + p.Y*cos}
}

// Outline is a region on an image.
type Outline struct {
	// At is the region's centre, or its first corner.
	At Point
	// Paths are lines through points. A point and a text have none.
	Paths [][]Point
	// IsPoint asks for a mark at At.
	IsPoint bool
	Colour  color.RGBA
	Text    string
}

// Image is what regions are placed on.
type Image struct {
	Width, Height int
	// Projection is nil for an image with no place on the sky.
	Projection wcs.Projection
	// Header has the LTM and LTV keywords, which define physical pixels.
	Header wcs.Header
}

// Place returns the outlines on an image. The notes count the regions that do not show on it.
func (f *File) Place(image Image) (outlines []Outline, notes []string) {
	physical := readPhysical(image.Header)
	onSky, outside := 0, 0
	for _, s := range f.shapes {
		if isOnSky(s.frame) && image.Projection == nil {
			onSky++
			continue
		}
		outline, ok := s.outline(func(place, offset Point) (Point, bool) {
			if isOnSky(s.frame) {
				x, y, ok := image.Projection.ToPixel(directionOf(s.frame, place, offset))
				return Point{x, y}, ok
			}
			p := place.plus(offset)
			if s.frame == "physical" {
				p = physical(p)
			}
			return Point{p.X - 1, float64(image.Height) - p.Y}, true
		})
		if ok {
			outlines = append(outlines, outline)
		}
		if !ok || !outline.meets(image) {
			outside++
		}
	}
	if onSky > 0 {
		notes = append(notes, fmt.Sprintf("not drawn: %d on the sky, since the image has no sky coordinates", onSky))
	}
	if outside > 0 {
		notes = append(notes, fmt.Sprintf("off the image: %d", outside))
	}
	return outlines, notes
}

// meets reports whether the box around an outline meets the image.
func (o Outline) meets(image Image) bool {
	low, high := o.At, o.At
	for _, path := range o.Paths {
		for _, p := range path {
			low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
		}
	}
	return min(high.X, high.Y) >= -0.5 && low.X < float64(image.Width) && low.Y < float64(image.Height)
}

// readPhysical returns the map from IRAF's physical pixels, those before any cut or binning, to the image's.
func readPhysical(header wcs.Header) func(Point) Point {
	number := func(key string, usual float64) float64 {
		if header == nil {
			return usual
		}
		if value, ok := header.Float(key); ok {
			return value
		}
		return usual
	}
	alongX, alongY := Point{number("LTM1_1", 1), number("LTM2_1", 0)}, Point{number("LTM1_2", 0), number("LTM2_2", 1)}
	shift := Point{number("LTV1", 0), number("LTV2", 0)}
	return func(p Point) Point { return alongX.times(p.X).plus(alongY.times(p.Y)).plus(shift) }
}

// outline needs a function that finds the pixel at an offset from a place.
func (s shape) outline(locate func(place, offset Point) (Point, bool)) (o Outline, ok bool) {
	o = Outline{IsPoint: s.name == "point", Colour: s.colour, Text: s.text}
	o.At, ok = locate(s.places[0], Point{})
	var path []Point
	endPath := func() {
		if len(path) > 1 {
			o.Paths = append(o.Paths, path)
		}
		path = nil
	}
	add := func(place, offset Point) {
		if p, ok := locate(place, offset.turned(s.angle)); ok {
			path = append(path, p)
		} else {
			endPath()
		}
	}
	for _, place := range s.places {
		add(place, Point{})
	}
	if s.name == "polygon" {
		add(s.places[0], Point{})
	}
	endPath()
	for i, size := range s.sizes {
		unit := unitPaths[s.name]
		if s.isExcluded && i == len(s.sizes)-1 { // as in DS9, a stroke crosses out the region
			unit = append(slices.Clip(unit), unit[0].times(-1))
		}
		for _, p := range unit {
			add(s.places[0], Point{p.X * size.X, p.Y * size.Y})
		}
		endPath()
	}
	return o, ok
}

// unitPaths are the shapes whose sizes are 1.
var unitPaths = func() map[string][]Point {
	var round []Point
	for i := range curvePoints + 1 {
		round = append(round, Point{1, 0}.turned(2*math.Pi*float64(i)/curvePoints))
	}
	return map[string][]Point{
		"circle": round, "annulus": round, "ellipse": round,
		"box":    {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}},
		"vector": {{0, 0}, {1, 0}, {0.85, 0.06}, {0.85, -0.06}, {1, 0}},
	}
}()

// directionOf returns, in ICRS, the direction at an offset to the west and north of a place.
func directionOf(frame string, place, offset Point) sky.Vector {
	distance := math.Hypot(offset.X, offset.Y)
	local := sky.Vector{Z: 1}
	if distance > 0 {
		offset = offset.times(math.Sin(distance) / distance)
		local = sky.Vector{X: -offset.X, Y: offset.Y, Z: math.Cos(distance)}
	}
	lon, lat := sky.Attitude(place.X, place.Y, 0).Apply(local).LonLat()
	return skyFrames[frame].ToSky(lon/sky.Degree, -lat/sky.Degree)
}

// skyFrames has, for each frame, a map of the whole sky whose pixels are degrees. So a
// region's frame is converted just as an image's is.
var skyFrames = map[string]wcs.Projection{
	"icrs": wholeSky("RA--", "DEC-", "ICRS"), "fk5": wholeSky("RA--", "DEC-", "FK5"), "j2000": wholeSky("RA--", "DEC-", "FK5"),
	"fk4": wholeSky("RA--", "DEC-", "FK4"), "b1950": wholeSky("RA--", "DEC-", "FK4"),
	"galactic": wholeSky("GLON", "GLAT", ""), "ecliptic": wholeSky("ELON", "ELAT", ""),
}

func wholeSky(lon, lat, system string) wcs.Projection {
	header := keywords{"CTYPE1": lon + "-CAR", "CTYPE2": lat + "-CAR", "RADESYS": system, "CRPIX1": "1", "CRPIX2": "1"}
	projection, _, _ := wcs.FromHeader(header, 1, 1) // the header is ours, and cannot fail
	return projection
}

type keywords map[string]string

func (k keywords) Text(key string) (string, bool) {
	text, ok := k[key]
	return text, ok
}

func (k keywords) Float(key string) (float64, bool) {
	value, err := strconv.ParseFloat(k[key], 64)
	return value, err == nil
}
