package match

import (
	"context"
	"math"
	"time"

	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/index"
)

// Search is one image's search, which may try several lists of its stars.
type Search struct {
	// MinWidth and MaxWidth bound the image's width, in radians.
	MinWidth, MaxWidth float64
	// Some of the image must be within Radius of Near, unless that is the zero vector.
	Near   sky.Vector
	Radius float64
	Epoch  time.Time
	// Effort is the work that is left, in units of about a microsecond. It is counted
	// and not timed, so that an image gives the same answer on a busy machine.
	Effort int

	// Uncertain says that stars matched, but did not fix the image's centre.
	Uncertain bool

	tried  int
	nearby []nearbyStar
}

type nearbyStar struct {
	sky.Star
	point complex128
}

// The costs of the steps, in the units of Effort.
const lookUpCost, tryCost, verifyCost = 2, 45, 1500

func (s *Search) spend(cost int) { s.Effort -= cost }

// stage is one pass over an image's quads. The index has the brightest stars of each
// circle, so a quad is less likely the more brighter stars intrude on its circle.
type stage struct {
	stars, intruders int
	// looseness multiplies the error that a shape may have.
	looseness float64
}

var stages = []stage{{10, 1, 1}, {25, 1, 1}, {25, 3, 1}, {70, 1, 1}, {20, 1, 2.5}, {70, 3, 1}, {200, 1, 1}, {50, 1, 2.5}, {30, 7, 1}, {200, 3, 1}}

// Blind looks the field's quads up in the index, likeliest first. It returns nil if
// none leads to a match before the effort is spent or the context ends.
func (s *Search) Blind(ctx context.Context, f *Field) *Result {
	tables := index.Open()
	for i, st := range stages {
		for stars, intruders := range f.quads(st) {
			if s.Effort <= 0 || ctx.Err() != nil {
				return nil
			}
			if covered(stages[:i], max(stars[0], stars[1], stars[2], stars[3]), intruders, st.looseness) {
				continue
			}
			if result := s.lookUp(&tables, f, stars, st.looseness); result != nil {
				return result
			}
		}
	}
	return nil
}

func covered(earlier []stage, faintest, intruders int, looseness float64) bool {
	for _, st := range earlier {
		if faintest < st.stars && intruders <= st.intruders && looseness <= st.looseness {
			return true
		}
	}
	return false
}

// allows reports whether a model agrees with the hints.
func (s *Search) allows(f *Field, m *Model) bool {
	edge := complex(real(f.corner), 0)
	width := m.Plane.Direction(m.toPlane(edge)).Separation(m.Plane.Direction(m.toPlane(-edge)))
	return width >= s.MinWidth && width <= s.MaxWidth && s.isNear(m.Plane.Centre, math.Atan(m.scale()))
}

func (s *Search) isNear(direction sky.Vector, margin float64) bool {
	return s.Near == sky.Vector{} || s.Near.Separation(direction) <= s.Radius+margin
}

func (s *Search) lookUp(tables *index.Tables, f *Field, stars [4]int, looseness float64) (result *Result) {
	var points [4]complex128
	for i, number := range stars {
		points[i] = f.points[number]
	}
	size := math.Sqrt(index.Square(points[1] - points[0]))
	// The margins allow for the index's rounding, and for a scale that varies over the image.
	widthPerRadian := 2 * real(f.corner) / size
	smallest, largest := 0.9*s.MinWidth/widthPerRadian, 1.2*s.MaxWidth/widthPerRadian
	// A shape is changed by the stars' errors, and by projection and distortion, which grow with the field.
	tolerance := func(quadSize float64) float64 {
		return looseness * (0.001 + 0.7*f.unit/size + 0.022*quadSize*widthPerRadian)
	}
	for i := len(tables) - 1; i >= 0 && result == nil; i-- {
		table := &tables[i]
		if table.MaxSize < smallest || table.MinSize > largest {
			continue
		}
		widest := min(tolerance(min(table.MaxSize, largest)), looseness*table.MaxTolerance)
		for shape := range index.Shapes(points, widest) {
			s.spend(lookUpCost)
			table.Find(shape, widest, func(q index.Quad, squaredMiss float64) {
				allowed := tolerance(q.Size())
				if result != nil || s.Effort <= 0 || q.Size() < smallest || q.Size() > largest || squaredMiss > allowed*allowed {
					return
				}
				if middle := q.Middle(); s.isNear(middle, 2*q.Size()/size) {
					result = s.try(f, stars, shape, q, middle)
				}
			})
		}
	}
	return result
}

// try supposes that four stars are a quad of the index, and verifies that if the stars
// around them agree well enough to be worth the work.
func (s *Search) try(f *Field, stars [4]int, shape index.Shape, q index.Quad, middle sky.Vector) *Result {
	s.spend(tryCost)
	s.tried++
	m := Model{Plane: index.PlaneAt(middle), Mirrored: shape.Mirrored != q.Mirrored(), Terms: 2}
	s.nearby = s.nearby[:0]
	for star := range s.around(middle, max(1.2*q.Size(), 0.4*sky.Degree), q.Faintest()) {
		s.nearby = append(s.nearby, nearbyStar{star, m.Plane.Point(star.Direction)})
	}
	pairs := make([]Pair, 4, 32)
	for i, point := range q.Points(shape) {
		pairs[i] = Pair{Number: stars[shape.Stars[i]], weight: 1}
		// Of the stars that the index's rounding allows, its quad has the brightest.
		reach := 0.04*q.Size() + 25*sky.Arcsecond
		brightest := math.Inf(1)
		for _, star := range s.nearby {
			if star.Magnitude < brightest && index.Square(star.point-point) < 1.5*reach*reach {
				brightest, pairs[i].Star = star.Magnitude, star.Star
			}
		}
		if math.IsInf(brightest, 1) {
			return nil
		}
	}
	if !m.solve(f, pairs, 2, new(cholesky)) {
		return nil
	}
	centre := (f.points[stars[0]] + f.points[stars[1]]) / 2
	size := math.Sqrt(index.Square(f.points[stars[0]] - f.points[stars[1]]))
	slack := 0.0
	for _, p := range pairs {
		slack = max(slack, math.Sqrt(index.Square(m.toPlane(f.points[p.Number])-m.Plane.Point(p.Star.Direction)))/m.scale())
	}
	slack = f.unit + 2*slack
	// Only stars about as bright as the quad's can be in the catalogue's short list.
	count := min(len(f.points), 30+4*max(stars[0], stars[1], stars[2], stars[3]))
	expected := 0.0
	for _, star := range s.nearby {
		p, _ := m.toImage(star.Direction)
		if !f.contains(p) {
			continue
		}
		reach := slack * (1 + 2*index.Square(p-centre)/(size*size))
		number, _ := f.nearest(p, reach, count)
		if number == stars[0] || number == stars[1] || number == stars[2] || number == stars[3] {
			continue
		}
		expected += math.Pi * reach * reach * float64(count) / f.area()
		if number >= 0 {
			pairs = append(pairs, Pair{Number: number, Star: star.Star, weight: 0.5})
		}
	}
	// The chance of so many more pairs is a term of Poisson's distribution.
	extra := float64(len(pairs) - 4)
	logFactorial, _ := math.Lgamma(extra + 1)
	if extra <= expected || extra*math.Log(expected)-expected-logFactorial > math.Log(0.005) {
		return nil
	}
	return s.verify(f, m, pairs, 4)
}
