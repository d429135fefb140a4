package region

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mccs/imaging/sky"
)

// shape is a region as its file gives it. In a frame on the sky, its numbers are radians.
type shape struct {
	name, frame string
	places      []Point
	// sizes has the half-widths of each ring, from the inside out. A vector has its length in X.
	sizes []Point
	// angle is in radians, from the X axis towards Y. On the sky, that is from west towards north.
	angle      float64
	isExcluded bool
	colour     color.RGBA
	text       string
}

// shapeNames are the shapes that are drawn.
var shapeNames = []string{"circle", "annulus", "ellipse", "box", "rotbox", "polygon", "line", "segment", "vector", "point", "text"}

func isOnSky(frame string) bool { return skyFrames[frame] != nil }

// readShape's errors complete the words "not drawn:".
func readShape(name, frame string, fields []string) (s shape, err error) {
	switch {
	case name == "tile":
		return s, errors.New("the tiles of a mosaic, whose regions all go on the image shown")
	case !slices.Contains(shapeNames, name):
		return s, fmt.Errorf("the shape %.20s", name)
	case !isOnSky(frame) && frame != "image" && frame != "physical":
		return s, fmt.Errorf("regions in the frame %s", frame)
	}
	s = shape{name: strings.TrimPrefix(name, "rot"), frame: frame}
	count := 1
	if name == "polygon" || name == "segment" || name == "line" {
		count = len(fields) / 2
	}
	rest := fields[min(2*count, len(fields)):]
	if len(fields) < 2 || !s.takes(count, len(rest)) {
		return s, fmt.Errorf("a %s with a wrong count of numbers", name)
	}
	r := numberReader{frame: frame}
	for i := range count {
		s.places = append(s.places, r.place(fields[2*i], fields[2*i+1]))
	}
	s.readSizes(&r, rest)
	return s, r.err
}

// takes reports whether a shape can have so many places, and so many numbers after them.
func (s *shape) takes(places, rest int) bool {
	switch s.name {
	case "circle":
		return rest == 1
	case "vector":
		return rest == 2
	case "annulus", "ellipse", "box":
		return rest >= 2
	case "polygon":
		return rest == 0 && places >= 3
	case "line", "segment":
		return rest == 0 && places >= 2
	}
	return rest == 0
}

func (s *shape) readSizes(r *numberReader, fields []string) {
	const maxRings = 1000
	isRound := s.name == "circle" || s.name == "annulus"
	rings := 0
	if at := slices.IndexFunc(fields, func(f string) bool { return strings.HasPrefix(f, "n=") }); at >= 0 {
		rings, _ = strconv.Atoi(fields[at][2:]) // a wrong count is 0, which is refused below
		fields = slices.Delete(fields, at, at+1)
		if rings < 1 || rings > maxRings {
			r.fail("n=" + strconv.Itoa(rings))
			return
		}
	}
	if !isRound && len(fields) > 0 && (len(fields)%2 == 1 || s.name == "vector") {
		s.angle = r.angle(fields[len(fields)-1])
		fields = fields[:len(fields)-1]
	}
	step := 2
	if isRound || s.name == "vector" {
		step = 1
	}
	for pair := range slices.Chunk(fields, step) {
		size := Point{r.size(pair[0]), r.size(pair[len(pair)-1])}
		if s.name == "box" {
			size = size.times(0.5)
		}
		s.sizes = append(s.sizes, size)
	}
	if rings > 0 && len(s.sizes) == 2 {
		inner, outer := s.sizes[0], s.sizes[1]
		s.sizes = nil
		for i := range rings + 1 {
			share := float64(i) / float64(rings)
			s.sizes = append(s.sizes, inner.times(1-share).plus(outer.times(share)))
		}
	}
	if len(s.sizes) == 0 && rings > 0 {
		r.fail("n=")
	}
}

// numberReader reads the numbers of one shape, and keeps the first error.
type numberReader struct {
	frame string
	err   error
}

func (r *numberReader) fail(text string) {
	if r.err == nil {
		r.err = fmt.Errorf("%.24q, which is not a place or a size in the frame %s", text, r.frame)
	}
}

// scaled reads a number, and multiplies it by the unit that its last character names.
func (r *numberReader) scaled(text string, bare float64, units map[byte]float64) float64 {
	digits := text
	if unit, ok := units[text[len(text)-1]]; ok {
		digits, bare = text[:len(text)-1], unit
	}
	value, err := strconv.ParseFloat(digits, 64)
	if err != nil || !(math.Abs(value) < 1e9) {
		r.fail(text)
	}
	return value * bare
}

var (
	angleUnits = map[byte]float64{'d': sky.Degree, 'r': 1, '\'': 60 * sky.Arcsecond, '"': sky.Arcsecond}
	pixelUnits = map[string]map[byte]float64{"image": {'i': 1}, "physical": {'p': 1}}
	// sexagesimal matches 1:02:03.4, 1h02m03.4s and 1d02m03.4s.
	sexagesimal = regexp.MustCompile(`^([-+]?)(\d{1,3})([:hd])([0-5]?\d)[:m]((?:[0-5]?\d|60)(?:\.\d*)?)s?$`)
)

func (r *numberReader) angle(text string) float64 { return r.scaled(text, sky.Degree, angleUnits) }

func (r *numberReader) number(text string) float64 {
	if isOnSky(r.frame) {
		return r.angle(text)
	}
	return r.scaled(text, 1, pixelUnits[r.frame])
}

func (r *numberReader) size(text string) float64 {
	size := r.number(text)
	if size < 0 || isOnSky(r.frame) && size > math.Pi {
		r.fail(text)
	}
	return size
}

func (r *numberReader) place(x, y string) Point {
	isEquatorial := r.frame != "galactic" && r.frame != "ecliptic"
	place := Point{r.coordinate(x, isEquatorial), r.coordinate(y, false)}
	if isOnSky(r.frame) && math.Abs(place.Y) > math.Pi/2+1e-12 {
		r.fail(y)
	}
	if isOnSky(r.frame) && math.Abs(place.X) > 2*math.Pi+1e-12 {
		r.fail(x)
	}
	return place
}

// coordinate reads a longitude or a latitude, in which colons mean hours if isRA is set.
func (r *numberReader) coordinate(text string, isRA bool) (value float64) {
	parts := sexagesimal.FindStringSubmatch(text)
	if parts == nil || !isOnSky(r.frame) {
		return r.number(text)
	}
	value = r.angle(parts[2]) + r.angle(parts[4])/60 + r.angle(parts[5])/3600
	if parts[3] == "h" || parts[3] == ":" && isRA {
		value *= 15
	}
	if parts[1] == "-" {
		return -value
	}
	return value
}
