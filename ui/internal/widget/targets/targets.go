// Package targets knows some famous objects by name.
package targets

import (
	"strings"

	"mccs/imaging/sky"
)

// Target is an object outside the solar system.
type Target struct {
	Name string
	// Also is its other name, if it has one.
	Also string
	// RADeg and DecDeg are ICRS at epoch J2000.
	RADeg, DecDeg float64
	// EastMas and NorthMas are a star's proper motion in a year.
	EastMas, NorthMas float64
	// RadiusDeg is about how far the object reaches on the sky. It is zero for a star.
	RadiusDeg float64
	// About is a sentence or two for a guest.
	About string
}

// Direction returns where the target is at epoch J2000.
func (t Target) Direction() sky.Vector { return sky.Direction(t.RADeg*sky.Degree, t.DecDeg*sky.Degree) }

// At returns the smallest of the targets that lie at a direction.
func At(direction sky.Vector) (found Target, ok bool) {
	const minRadiusDeg = 0.05 // more than an offset, a nod or a lifetime's proper motion
	for _, t := range All {
		inside := t.Direction().Separation(direction) < max(t.RadiusDeg, minRadiusDeg)*sky.Degree
		if inside && (!ok || t.RadiusDeg < found.RadiusDeg) {
			found, ok = t, true
		}
	}
	return found, ok
}

// Body returns a description of a planet or a moon. It looks at the first word of the name.
func Body(name string) (about string, ok bool) {
	first, _, _ := strings.Cut(strings.ToLower(name), " ")
	about, ok = bodies[first]
	return about, ok
}

var bodies = map[string]string{
	"venus":    "The second planet from the Sun. Its thick air traps so much heat that lead would melt on the ground.",
	"mars":     "The fourth planet from the Sun: a cold desert, red with rust, where rivers once ran.",
	"jupiter":  "The largest planet. It is mostly hydrogen, and gives off more heat than it takes in from the Sun.",
	"saturn":   "The sixth planet from the Sun. Its rings are countless pieces of ice.",
	"uranus":   "An icy giant planet that lies on its side, and takes 84 years to go round the Sun.",
	"neptune":  "The farthest planet from the Sun, whose light takes four hours to get there.",
	"pluto":    "A dwarf planet beyond Neptune, with plains of frozen nitrogen and a very thin atmosphere.",
	"moon":     "Our own Moon. In 2020 SOFIA's astronomers reported water molecules on its sunlit surface.",
	"europa":   "A moon of Jupiter. Under its shell of ice there is very likely a salty ocean.",
	"ganymede": "Jupiter's largest moon, which is wider than the planet Mercury.",
	"callisto": "A moon of Jupiter, whose ancient, icy face is covered in craters.",
	"titan":    "Saturn's largest moon. It has thick orange air, and lakes of liquid methane.",
	"triton":   "Neptune's largest moon. It circles the planet backwards, so it was probably captured.",
}
