package match

import (
	"iter"

	"mccs/imaging/solve/internal/index"
)

// quads returns a stage's groups of four stars, with the two that are farthest apart
// first. With each comes the number of brighter stars between those two.
func (f *Field) quads(st stage) iter.Seq2[[4]int, int] {
	points := f.points[:min(len(f.points), st.stars)]
	// A smaller quad's shape is lost in the errors of its stars.
	smallest := max(25*f.unit, 0.06)
	return func(yield func([4]int, int) bool) {
		// between holds the stars that may be a quad's other two, and before counts the
		// stars in the circle that are brighter than each of them.
		var between, before []int
		for b := range points {
			for a := range b {
				span := index.Square(points[a] - points[b])
				if span < smallest*smallest {
					continue
				}
				middle := (points[a] + points[b]) / 2
				between, before = between[:0], before[:0]
				inside, brighterThanB := 0, 0
				for i, p := range points {
					// The lens in which a and b stay farthest apart lies within √¾ of their span from the middle.
					fromMiddle := index.Square(p - middle)
					if fromMiddle > 0.75*span || i == a || i == b {
						continue
					}
					if index.Square(p-points[a]) < span && index.Square(p-points[b]) < span {
						between, before = append(between, i), append(before, inside)
					}
					if fromMiddle < span/4 {
						inside++
						if i < b {
							brighterThanB++
						}
						if inside > st.intruders+2 {
							break
						}
					}
				}
				if brighterThanB > st.intruders+2 {
					continue
				}
				for j, d := range between {
					for _, c := range between[:j] {
						intruders := max(before[j], brighterThanB)
						if index.Square(points[c]-middle) < span/4 {
							intruders--
						}
						if d < b && index.Square(points[d]-middle) < span/4 {
							intruders--
						}
						if intruders <= st.intruders && index.Square(points[c]-points[d]) < span && !yield([4]int{a, b, c, d}, intruders) {
							return
						}
					}
				}
			}
		}
	}
}
