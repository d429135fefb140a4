// Package solve finds where on the sky an image lies, from its pixels and the Tycho-2
// catalogue alone. It is made for images from 40′ to 30° wide.
//
// Pixels count from 0 at the middle of the top left one, and angles are in radians.
package solve

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/detect"
	"mccs/imaging/solve/internal/match"
	"mccs/imaging/wcs"
)

// Options says what is known of an image. The zero value knows nothing.
type Options struct {
	// MinWidth and MaxWidth bound the image's width, give or take 3%. Zero leaves a bound
	// at 0.4° or 60°.
	MinWidth, MaxWidth float64
	// Some part of the image must lie within Radius of Near. The zero vector means anywhere.
	Near   sky.Vector
	Radius float64
	// Expected is tried first, if it is not nil: a camera's last solution, or where it is
	// thought to point. That works if its scale is right to 1%, its angle to 1° and its
	// place to a quarter of the image. Otherwise the usual search follows.
	Expected wcs.Projection
	// Epoch is when the image was taken, for the stars' motions. The zero time means J2000.
	Epoch time.Time
	// Effort bounds the search to about this much processor time, and zero means 2 s. The
	// work is counted and not timed, so the answer does not depend on the machine's load.
	Effort time.Duration
}

// The kinds of failure. The error that wraps one says more, in words for an operator.
var (
	ErrTooFewStars = errors.New("too few stars")
	ErrNoMatch     = errors.New("no match")
)

const (
	// minStars is the fewest stars that can pass the test of a match.
	minStars = 5
	// maxStars and starsToFollow are how many of the brightest stars are measured.
	maxStars, starsToFollow = 800, 40
	// maxBinnedPixels is the size to which a large image is binned to find its stars.
	maxBinnedPixels = 1_600_000
)

// Image solves an image. It is safe to call from several goroutines at once.
func Image[T imaging.Sample](ctx context.Context, plane imaging.Plane[T], options Options) (*Solution, error) {
	if plane.Width < 1 || plane.Height < 1 || len(plane.Pixels) != plane.Width*plane.Height {
		return nil, fmt.Errorf("%d pixels do not make an image of %d × %d", len(plane.Pixels), plane.Width, plane.Height)
	}
	search, err := options.search()
	if err != nil {
		return nil, err
	}
	binning := 2 * int(math.Ceil(math.Sqrt(float64(len(plane.Pixels))/maxBinnedPixels)/2))
	effort, mostStars := search.Effort, 0
	search.Effort = 0
	// try gives a list of stars its share of the effort, and whatever the lists before it left.
	try := func(stars []detect.Star, errorPixels float64, percent int) *Solution {
		search.Effort += effort * percent / 100
		mostStars = max(mostStars, len(stars))
		if len(stars) < minStars || ctx.Err() != nil {
			return nil
		}
		field := match.NewField(plane.Width, plane.Height, stars, errorPixels)
		var result *match.Result
		if options.Expected != nil {
			result = search.Follow(field, options.Expected)
		}
		if result == nil {
			result = search.Blind(ctx, field)
		}
		return newSolution(field, result)
	}
	errorPixels := max(1, math.Hypot(float64(plane.Width), float64(plane.Height))/2000)
	if options.Expected != nil { // A few stars are enough to follow a camera, and cost less.
		if solution := try(withoutSharp(detect.Stars(plane, binning, starsToFollow)), errorPixels, 0); solution != nil {
			return solution, nil
		}
	}
	all := detect.Stars(plane, binning, maxStars)
	soft := withoutSharp(all)
	solution := try(soft, errorPixels, 60)
	if solution == nil && ctx.Err() == nil { // Trailed, defocused or faint stars show better in larger pixels.
		solution = try(withoutSharp(detect.Stars(plane, 3*binning, maxStars)), 2*errorPixels, 25)
	}
	if solution == nil && len(soft) < len(all) { // In a reduced image, real stars look like hot pixels.
		before := mostStars
		solution = try(all, errorPixels, 15)
		mostStars = before
	}
	switch {
	case solution != nil:
		return solution, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case mostStars < minStars:
		return nil, fmt.Errorf("%w: found %d, and a match needs at least %d; check for cloud, focus and exposure", ErrTooFewStars, mostStars, minStars)
	case search.Uncertain:
		return nil, fmt.Errorf("%w: the stars that agree with the catalogue cover too little of the image to fix its centre", ErrNoMatch)
	}
	return nil, fmt.Errorf("%w: %d spots were found, but they fit %s", ErrNoMatch, mostStars, options.describe())
}

func withoutSharp(stars []detect.Star) []detect.Star {
	return slices.DeleteFunc(slices.Clone(stars), func(s detect.Star) bool { return s.Sharp })
}

// widths returns the bounds of the width, with the defaults filled in.
func (o Options) widths() (low, high float64) {
	low, high = o.MinWidth, o.MaxWidth
	if high == 0 {
		high = max(low, 60*sky.Degree)
	}
	if low == 0 {
		low = min(high, 0.4*sky.Degree)
	}
	return low, high
}

func (o Options) search() (*match.Search, error) {
	low, high := o.widths()
	switch {
	case !(low > 0 && low <= high && high <= math.Pi):
		return nil, fmt.Errorf("the width must go from low to high, between 0° and 180°, not from %g° to %g°", low/sky.Degree, high/sky.Degree)
	case !(o.Radius >= 0) || math.IsNaN(o.Near.Norm()):
		return nil, errors.New("the place to search near must be a direction, with a radius that is not negative")
	case o.Effort < 0:
		return nil, fmt.Errorf("the effort must not be negative, as %v is", o.Effort)
	case o.Effort == 0:
		o.Effort = 2 * time.Second
	}
	const margin = 1.03
	return &match.Search{
		MinWidth: low / margin, MaxWidth: high * margin, Near: o.Near, Radius: o.Radius, Epoch: o.Epoch,
		Effort: int(o.Effort.Microseconds()),
	}, nil
}

// describe says what was searched.
func (o Options) describe() string {
	low, high := o.widths()
	place := "nowhere on the sky"
	if o.Near != (sky.Vector{}) {
		ra, dec := o.Near.LonLat()
		place = fmt.Sprintf("nowhere within %.3g° of RA %.2f°, Dec %+.2f°", o.Radius/sky.Degree, ra/sky.Degree, dec/sky.Degree)
	}
	return fmt.Sprintf("%s that was tried, at a width of %.3g° to %.3g°", place, low/sky.Degree, high/sky.Degree)
}
