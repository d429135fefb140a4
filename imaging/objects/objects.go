// Package objects knows the sky by name: the NGC, IC and Messier objects, the stars that the IAU
// has named, the planets and moons, and the constellations. Angles are in radians.
package objects

import (
	"cmp"
	"compress/gzip"
	"io"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	packed "mccs/assets/objects"
	"mccs/imaging/sky"
)

// Object is one entry of the catalogue. It is shared, and must not be changed.
type Object struct {
	// Name is the usual designation, such as "M 57", "Vega" or "Mars".
	Name string
	// CommonName is such as "Ring Nebula", or "" if there is none.
	CommonName string
	// Names lists every name, beginning with Name.
	Names []string
	// Kind is in plain words, such as "star", "galaxy" or "planetary nebula".
	Kind string
	// Moves is true of a planet or a moon. It has only names and a kind, because its place
	// depends on the time.
	Moves         bool
	Constellation string
	// Direction is ICRS, at epoch J2000.
	Direction sky.Vector
	// Proper motion, zero where it is unknown. The eastward one includes cos(dec).
	EastMasPerYear, NorthMasPerYear float64
	// Major and Minor are the whole length and width, or zero if they are unknown. Angle is
	// that of the length, east of north.
	Major, Minor, Angle float64
	// Magnitude is the total in V, or else in B, or else +Inf.
	Magnitude float64
}

// Title returns the common name, or else the designation.
func (o *Object) Title() string { return cmp.Or(o.CommonName, o.Name) }

var bodies = [][2]string{
	{"Moon", "moon"}, {"Mercury", "planet"}, {"Venus", "planet"}, {"Mars", "planet"}, {"Jupiter", "planet"}, {"Saturn", "planet"},
	{"Uranus", "planet"}, {"Neptune", "planet"}, {"Pluto", "dwarf planet"},
	{"Io", "moon of Jupiter"}, {"Europa", "moon of Jupiter"}, {"Ganymede", "moon of Jupiter"}, {"Callisto", "moon of Jupiter"},
}

var catalogue = sync.OnceValue(func() []Object {
	rows := slices.Concat(readLines("stars.tsv.gz"), readLines("openngc.tsv.gz"))
	all := make([]Object, 0, len(bodies)+len(rows))
	for _, body := range bodies {
		name, kind := body[0], body[1]
		all = append(all, Object{Name: name, CommonName: name, Names: []string{name}, Kind: kind, Moves: true, Magnitude: math.Inf(1)})
	}
	for _, row := range rows {
		all = append(all, parseObject(strings.Split(row, "\t")))
	}
	return all
})

// readLines returns a packed table without its first line, which is the credit.
func readLines(name string) []string {
	file, err := packed.Files.Open(name)
	if err != nil {
		panic(err) // it is compiled in
	}
	unzipper, err := gzip.NewReader(file)
	if err != nil {
		panic(err)
	}
	text, err := io.ReadAll(unzipper)
	if err != nil {
		panic(err)
	}
	return strings.Split(string(text), "\n")[1:]
}

func number(cell string, ifEmpty float64) float64 {
	if cell == "" {
		return ifEmpty
	}
	value, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		panic(err) // it is compiled in
	}
	return value
}

func direction(raDeg, decDeg string) sky.Vector {
	return sky.Direction(number(raDeg, 0)*sky.Degree, number(decDeg, 0)*sky.Degree)
}

func parseObject(cells []string) Object {
	const arcminute = 60 * sky.Arcsecond
	names := strings.Split(cells[0], "|")
	major := number(cells[6], 0)
	return Object{
		Name: names[0], Names: names, CommonName: cells[1], Kind: cells[2], Constellation: cells[3], Direction: direction(cells[4], cells[5]),
		Major: major * arcminute, Minor: number(cells[7], major) * arcminute, Angle: number(cells[8], 0) * sky.Degree,
		Magnitude: number(cells[9], math.Inf(1)), EastMasPerYear: number(cells[10], 0), NorthMasPerYear: number(cells[11], 0),
	}
}

// All yields the planets and moons, the stars from the brightest, Messier's objects and then the rest.
func All() iter.Seq[*Object] {
	return func(yield func(*Object) bool) {
		all := catalogue()
		for i := range all {
			if !yield(&all[i]) {
				return
			}
		}
	}
}

// byDeclination lists the fixed objects from south to north. The few that are wider than a
// degree are apart, so that a search needs only a narrow band of the others.
var byDeclination = sync.OnceValues(func() (small, wide []*Object) {
	for o := range All() {
		switch {
		case o.Moves:
		case o.Major > sky.Degree:
			wide = append(wide, o)
		default:
			small = append(small, o)
		}
	}
	slices.SortStableFunc(small, func(a, b *Object) int { return cmp.Compare(a.Direction.Z, b.Direction.Z) })
	return small, wide
})

// Near yields the fixed objects whose centres are within a radius of a direction, or
// outside it by no more than their own length.
func Near(centre sky.Vector, radius float64) iter.Seq[*Object] {
	return func(yield func(*Object) bool) {
		small, wide := byDeclination()
		index := func(z float64) int {
			i, _ := slices.BinarySearchFunc(small, z, func(o *Object, z float64) int { return cmp.Compare(o.Direction.Z, z) })
			return i
		}
		band := max(radius, 0) + sky.Degree
		for _, candidates := range [...][]*Object{wide, small[index(centre.Z-band):index(centre.Z+band)]} {
			for _, o := range candidates {
				// The chord is never longer than the angle, and is much quicker.
				reach := radius + o.Major
				if o.Direction.Sub(centre).Norm() <= reach && o.Direction.Separation(centre) <= reach && !yield(o) {
					return
				}
			}
		}
	}
}
