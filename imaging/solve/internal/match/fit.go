package match

import (
	"math"
	"math/cmplx"
	"slices"

	"mccs/imaging/solve/internal/index"
)

// cholesky is the lower triangle of the factorised normal equations. Its first rows
// and columns are those of every shorter model.
type cholesky [maxTerms][maxTerms]complex128

// variances returns, for each length of model up to terms, the variance of the fit at a
// point, as a multiple of one star's.
func (c *cholesky) variances(z complex128, terms int) (sums [maxTerms]float64) {
	values, sum := termsAt(cmplx.Conj(z)), 0.0
	for i := range terms {
		for j := range i {
			values[i] -= c[i][j] * values[j]
		}
		values[i] *= complex(1/real(c[i][i]), 0)
		sum += index.Square(values[i])
		sums[i] = sum
	}
	return sums
}

// factorise works in place, and returns how many of the terms the stars can tell apart.
func (c *cholesky) factorise(terms int) int {
	for i := range terms {
		diagonal := real(c[i][i])
		for j := range i {
			for k := range j {
				c[i][j] -= c[i][k] * cmplx.Conj(c[j][k])
			}
			c[i][j] /= c[j][j]
			diagonal -= index.Square(c[i][j])
		}
		if !(diagonal > 1e-12) {
			return i
		}
		c[i][i] = complex(math.Sqrt(diagonal), 0)
	}
	return terms
}

// solve sets the factors by weighted least squares. Of the models with at most
// mostTerms that the pairs fix well at the corners too, it takes the one that the Bayesian
// information criterion prefers. It returns false if the pairs fix no model.
func (m *Model) solve(f *Field, pairs []Pair, mostTerms int, c *cholesky) bool {
	*c = cholesky{}
	var sums [maxTerms]complex128
	var left float64 // the sum of squares that is not yet explained
	for _, p := range pairs {
		terms, w := termsAt(m.unmirrored(f.points[p.Number])), m.Plane.Point(p.Star.Direction)
		left += p.weight * index.Square(w)
		for i := range mostTerms {
			weighted := cmplx.Conj(terms[i]) * complex(p.weight, 0)
			sums[i] += weighted * w
			for j := 0; j <= i; j++ {
				c[i][j] += weighted * terms[j]
			}
		}
	}
	mostTerms = c.factorise(mostTerms)
	if mostTerms < 2 {
		return false
	}
	var atCorners [maxTerms]float64
	for _, corner := range [...]complex128{f.corner, -f.corner, cmplx.Conj(f.corner), -cmplx.Conj(f.corner)} {
		for i, variance := range c.variances(corner, mostTerms) {
			atCorners[i] = max(atCorners[i], variance)
		}
	}
	best, values := math.Inf(1), float64(2*len(pairs))
	floor := left * 1e-14 // what rounding leaves of a perfect fit
	for i := range mostTerms {
		for j := range i {
			sums[i] -= c[i][j] * sums[j]
		}
		sums[i] /= c[i][i]
		left = max(left-index.Square(sums[i]), floor)
		// The penalty is above the usual one, because a needless term is costly far from the stars.
		score := values*math.Log(left) + float64(2*i)*(math.Log(values)+2)
		const maxCornerVariance = 100
		if i == 1 || i > 1 && score < best && atCorners[i] < maxCornerVariance {
			best, m.Terms = score, i+1
		}
	}
	m.Factors = [maxTerms]complex128{}
	for i := m.Terms - 1; i >= 0; i-- {
		for j := i + 1; j < m.Terms; j++ {
			sums[i] -= cmplx.Conj(c[j][i]) * m.Factors[j]
		}
		m.Factors[i] = sums[i] / c[i][i]
	}
	return true
}

// quality is how well a model fits, in the image's units.
type quality struct{ typicalMiss, centreError float64 }

// fit fits the model on the plane at the image's centre, and sets the pairs' misses and
// weights. A pair's weight comes from how far it would miss a fit made without it, so a
// false pair that lies alone cannot bend the model to itself.
func (m *Model) fit(f *Field, pairs []Pair, mostTerms int) (q quality, ok bool) {
	const pairsPerTerm = 2.5
	mostTerms = max(2, min(int(float64(len(pairs))/pairsPerTerm), mostTerms))
	misses := make([]float64, len(pairs))
	var c cholesky
	for range 3 {
		m.Plane = index.PlaneAt(m.Plane.Direction(m.Factors[0]))
		if !m.solve(f, pairs, mostTerms, &c) || !(m.scale() > 0 && m.scale() < maxScale) {
			return q, false
		}
		scale := m.scale()
		for i := range pairs {
			p := &pairs[i]
			z := f.points[p.Number]
			p.miss = math.Sqrt(index.Square(m.toPlane(z)-m.Plane.Point(p.Star.Direction))) / scale
			leverage := p.weight * c.variances(m.unmirrored(z), m.Terms)[m.Terms-1]
			p.missWithout = p.miss / max(1-leverage, 0.01)
			misses[i] = p.missWithout
		}
		slices.Sort(misses)
		q.typicalMiss = max(misses[len(misses)/2], f.unit/10)
		q.centreError = q.typicalMiss * math.Sqrt(c.variances(0, m.Terms)[m.Terms-1])
		for i := range pairs {
			pairs[i].weight = cauchyWeight(pairs[i].missWithout, q.typicalMiss)
		}
	}
	return q, true
}

func cauchyWeight(miss, typicalMiss float64) float64 {
	ratio := miss / (2.5 * typicalMiss)
	return 1 / (1 + ratio*ratio)
}
