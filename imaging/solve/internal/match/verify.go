package match

import (
	"cmp"
	"math"
	"slices"

	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/index"
)

// MaxChance is the test of a match: the most that [Result.Chance] may be.
const MaxChance = 1e-8

// Result is a place on the sky that has passed the test.
type Result struct {
	Model
	// Pairs are brightest first.
	Pairs []Pair
	// Chance bounds the probability that unrelated stars would have matched as well, at
	// any of the places that were tried.
	Chance float64
}

// catalogue returns, brightest first, the stars that an image could show as well as it shows its own.
func (s *Search) catalogue(f *Field, centre sky.Vector, scale float64) []sky.Star {
	// On average a square degree holds 10^(0.46 V − 3.7) stars down to V, and the emptiest sky a third of that.
	squareDegrees := f.area() * scale * scale / (sky.Degree * sky.Degree)
	faintest := (math.Log10(2*float64(wanted(f))/squareDegrees) + 3.7) / 0.46
	stars := slices.Collect(sky.Stars(sky.Cone{Centre: centre, Radius: math.Atan(1.15 * scale), Faintest: faintest, Epoch: s.Epoch}))
	slices.SortFunc(stars, func(a, b sky.Star) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	return stars
}

// wanted returns how many of the catalogue's stars are compared with a field.
func wanted(f *Field) int { return 20 + len(f.points)*5/4 }

// attempt is a model with its pairs.
type attempt struct {
	Model
	quality
	pairs  []Pair
	chance float64
}

// verify extends a few pairs over the whole image, and returns the result if it passes
// the test. A number of the pairs, the seeds, were chosen to agree, and so prove nothing.
func (s *Search) verify(f *Field, m Model, pairs []Pair, seeds int) *Result {
	fit, ok := m.fit(f, pairs, 2)
	if !ok {
		return nil
	}
	s.spend(verifyCost)
	stars := s.catalogue(f, m.Plane.Centre, m.scale())
	best, ok := f.grow(attempt{m, fit, pairs, 1}, stars, seeds)
	if !ok || !(best.chance*float64(s.tried) <= MaxChance) {
		return nil
	}
	// A flexible model can bend to false pairs in the part of the image that it reached
	// last. Starting again from a stiff one, fitted to all the pairs, undoes that.
	if best.Terms > stiffTerms {
		again := best
		again.pairs = slices.Clone(best.pairs)
		again.quality, ok = again.fit(f, again.pairs, stiffTerms)
		if ok {
			again, ok = f.grow(again, stars, seeds)
		}
		if ok && again.chance <= best.chance && len(again.pairs) > len(best.pairs) {
			best = again
		}
	}
	if best.centreError > 3*f.unit {
		s.Uncertain = true
		return nil
	}
	if _, ok := best.fit(f, best.pairs, maxTerms); !ok || !s.allows(f, &best.Model) {
		return nil
	}
	slices.SortFunc(best.pairs, func(a, b Pair) int { return a.Number - b.Number })
	return &Result{best.Model, best.pairs, best.chance * float64(s.tried)}
}

// stiffTerms is a model with barrel distortion and unequal axes, and no more.
const stiffTerms = 4

// grow pairs and fits in turn, with ever more terms, until it finds no more pairs.
func (f *Field) grow(a attempt, stars []sky.Star, seeds int) (_ attempt, ok bool) {
	const maxRounds = 20
	for round, most := 0, 0; round < maxRounds; round++ {
		a.pairs = f.pairUp(&a.Model, stars, a.pairs, a.typicalMiss)
		if len(a.pairs) <= seeds {
			return a, false
		}
		mostTerms := min(stiffTerms+2*round, maxTerms)
		a.quality, ok = a.fit(f, a.pairs, mostTerms)
		if !ok {
			return a, false
		}
		a.pairs = slices.DeleteFunc(a.pairs, func(p Pair) bool { return !(p.missWithout <= max(5*a.typicalMiss, f.unit)) })
		a.chance = f.chance(a.pairs, seeds+a.Terms-2)
		isSettled := len(a.pairs) <= most && (mostTerms == maxTerms || a.typicalMiss < f.unit/4)
		if isSettled || round > 0 && a.chance > 1e-3 {
			break
		}
		most = max(most, len(a.pairs))
	}
	return a, true
}

// pairUp gives each catalogue star on the image its nearest star. It reaches further
// away from the known pairs, where distortion may not have been measured yet.
func (f *Field) pairUp(m *Model, stars []sky.Star, known []Pair, typicalMiss float64) (pairs []Pair) {
	const drift = 0.04
	spacing := math.Sqrt(f.area() / float64(len(f.points)))
	// Among crowded stars a far guess finds false pairs, so each round goes only so far.
	farthest, stride := 0.2*spacing, max(0.3, 3*spacing)
	least := max(4*typicalMiss, 1.5*f.unit)
	taken := make([]bool, len(f.points))
	rank := 0
	for _, star := range stars {
		p, ok := m.toImage(star.Direction)
		if !ok || !f.contains(p) {
			continue
		}
		rank++
		if rank > wanted(f) {
			break
		}
		number, square := f.nearest(p, farthest, len(f.points))
		if number < 0 || taken[number] {
			continue
		}
		miss := math.Sqrt(square)
		fromKnown := math.Inf(1)
		for _, k := range known {
			if d := index.Square(f.points[k.Number] - p); d < fromKnown {
				fromKnown = d
			}
		}
		fromKnown = math.Sqrt(fromKnown)
		if fromKnown > stride || miss > least+drift*fromKnown {
			continue
		}
		taken[number] = true
		pairs = append(pairs, Pair{Number: number, Star: star, rank: rank, weight: cauchyWeight(miss, least)})
	}
	return pairs
}

// chance bounds the probability that unrelated stars would give so many close pairs.
//
// If m catalogue stars fall at random among n stars in an area A, then λ = m n π r² / A
// of them are expected within r of a star, and k or more are with a probability under
// λᵏ / k!. A pair counts for less where the image's stars are crowded, and the free
// pairs, which the fit could bring together by itself, do not count. The best of several
// choices of m, n and r is taken, and multiplied by the number of choices.
func (f *Field) chance(pairs []Pair, free int) float64 {
	depths := [...]int{12, 30, 80, math.MaxInt}
	radii := [...]float64{0.25, 0.5, 1, 2, 4, 8}
	best := 0.0
	for _, depth := range depths {
		for _, radius := range radii {
			radius *= f.unit
			count, deepest, logCrowding := 0, 0, 0.0
			for _, p := range pairs {
				if p.miss <= radius && p.rank <= depth && p.Number < depth {
					count++
					deepest = max(deepest, p.rank)
					logCrowding += math.Log(f.crowding(p.Number))
				}
			}
			if count <= free {
				continue
			}
			expected := float64(min(depth, wanted(f), 2*deepest)*min(depth, len(f.points))) * math.Pi * radius * radius / f.area()
			k := float64(count - free)
			logFactorial, _ := math.Lgamma(k + 1)
			best = min(best, k*(math.Log(expected)+logCrowding/float64(count))-logFactorial)
		}
	}
	return min(1, math.Exp(best)*float64(len(depths)*len(radii)))
}
