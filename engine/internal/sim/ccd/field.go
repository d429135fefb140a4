package ccd

import (
	"slices"

	"mccs/imaging/sky"
)

// field is the stars, real and made up, whose light can show in a cone.
type field struct {
	cone  sky.Cone
	stars []sky.Star
	// faint counts the first stars, which have no outer halo.
	faint int
}

// search seeks the bright stars further out, by an angle, since their haloes reach in.
func (f *field) search(cone sky.Cone, brightMargin float64) {
	bright := cone
	bright.Radius, bright.Faintest = cone.Radius+brightMargin, cone.Faintest-3
	f.cone, f.stars = cone, appendStars(f.stars[:0], cone)
	f.stars = slices.DeleteFunc(f.stars, func(star sky.Star) bool { return star.Magnitude <= bright.Faintest })
	f.faint = len(f.stars)
	f.stars = appendStars(f.stars, bright)
}

func appendStars(stars []sky.Star, cone sky.Cone) []sky.Star {
	return appendFaintStars(slices.AppendSeq(stars, sky.Stars(cone)), cone)
}

// holds reports whether a search of another cone would find nothing new.
func (f *field) holds(cone sky.Cone) bool {
	return cone.Faintest == f.cone.Faintest && cone.Epoch.Equal(f.cone.Epoch) && cone.Centre.Separation(f.cone.Centre)+cone.Radius <= f.cone.Radius
}
