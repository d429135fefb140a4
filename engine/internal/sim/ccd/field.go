package ccd

import (
	"slices"

	"mccs/imaging/sky"
)

// field is the stars, real and made up, whose light can show in a cone.
type field struct {
	cone  sky.Cone
	stars []sky.Star
	// faint is the number of faint stars, which come first in stars and have no outer
	// halo.
	faint int
}

// search lists the stars in a cone. For bright stars it widens the cone by the angle
// brightMargin, because their haloes reach in from outside.
func (f *field) search(cone sky.Cone, brightMargin float64) {
	bright := cone
	bright.Radius = cone.Radius + brightMargin
	bright.Faintest = cone.Faintest - 3
	f.cone = cone
	f.stars = appendStars(f.stars[:0], cone)
	f.stars = slices.DeleteFunc(f.stars, func(star sky.Star) bool { return star.Magnitude <= bright.Faintest })
	f.faint = len(f.stars)
	f.stars = appendStars(f.stars, bright)
}

func appendStars(stars []sky.Star, cone sky.Cone) []sky.Star {
	return appendFaintStars(slices.AppendSeq(stars, sky.Stars(cone)), cone)
}

// covers reports whether a search of another cone would find nothing new.
func (f *field) covers(cone sky.Cone) bool {
	return cone.Faintest == f.cone.Faintest && cone.Epoch.Equal(f.cone.Epoch) &&
		cone.Centre.Separation(f.cone.Centre)+cone.Radius <= f.cone.Radius
}
