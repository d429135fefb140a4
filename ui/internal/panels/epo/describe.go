package epo

import (
	"fmt"
	"math"
	"strings"

	"mccs/imaging/objects"
	"mccs/imaging/sky"
)

const (
	// nakedEye is the faintest magnitude that the eye can see.
	nakedEye  = 6.0
	moonWidth = 31 * 60 * sky.Arcsecond
	// minRadius is more than a nod, or a lifetime's proper motion.
	minRadius = 0.03 * sky.Degree
)

// objectAt returns what a guest would say lies in a direction, or nil. Of the objects that
// cover it, that is the nearest to being centred, with a preference for those that have a common name.
func objectAt(direction sky.Vector) (found *objects.Object) {
	best := math.Inf(1)
	for o := range objects.Near(direction, minRadius) {
		apart := o.Direction.Separation(direction)
		if apart > max(o.Major/2, minRadius) {
			continue
		}
		score := apart + 10*sky.Arcsecond
		if o.CommonName != "" {
			score /= 4
		}
		if score < best {
			found, best = o, score
		}
	}
	return found
}

var kindTexts = map[string]string{
	"galaxy":                "a vast system of stars, far beyond our own",
	"open cluster":          "a family of stars that were born together",
	"globular cluster":      "a dense ball of very old stars",
	"planetary nebula":      "glowing gas cast off by a dying star",
	"emission nebula":       "a cloud of gas that hot stars set aglow",
	"reflection nebula":     "a cloud of dust that is lit by stars",
	"dark nebula":           "a cloud of dust that hides what is behind it",
	"nebula":                "a cloud of gas and dust",
	"nebula with a cluster": "young stars in the cloud that made them",
	"supernova remnant":     "the wreck of a star that exploded",
}

// aboutObject says what the catalogue knows of an object, in everyday words.
func aboutObject(o *objects.Object) string {
	article := "a"
	if strings.ContainsAny(o.Kind[:1], "aeiou") {
		article = "an"
	}
	text := fmt.Sprintf("%s is %s %s in %s", o.Name, article, o.Kind, o.Constellation)
	if meaning := kindTexts[o.Kind]; meaning != "" {
		text += ": " + meaning
	}
	text += "."
	switch moons := o.Major / moonWidth; {
	case moons >= 1.5:
		text += fmt.Sprintf(" It spans %.0f full Moons.", moons)
	case moons > 0.67:
		text += " It looks about as wide as the full Moon."
	case moons > 0:
		text += fmt.Sprintf(" The full Moon looks %s times as wide.", formatRounded(1/moons, 1))
	}
	switch times := math.Pow(10, 0.4*(o.Magnitude-nakedEye)); {
	case times <= 1 && o.Major == 0:
		text += " It is bright enough to see without a telescope."
	case times >= 2 && !math.IsInf(times, 1):
		text += fmt.Sprintf(" It is about %s times too faint for the eye.", formatRounded(times, math.Pow(10, math.Floor(math.Log10(times)))))
	}
	return text
}

// bodyTexts are by a body's name in lower case.
var bodyTexts = map[string]string{
	"mercury":  "The smallest planet, and the nearest to the Sun.",
	"io":       "The innermost of Jupiter's four large moons, covered in volcanoes.",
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
