package objects

import (
	"iter"
	"slices"
	"strings"
	"sync"

	"mccs/imaging/sky"
)

// Constellation is a figure of lines between stars. It is shared, and must not be changed.
type Constellation struct {
	Name string
	// Label is a good place for the name.
	Label sky.Vector
	// Strokes are each a chain of stars.
	Strokes [][]sky.Vector
}

var constellations = sync.OnceValue(func() (all []Constellation) {
	directions := func(cell string) (chain []sky.Vector) {
		for pair := range slices.Chunk(strings.Fields(cell), 2) {
			chain = append(chain, direction(pair[0], pair[1]))
		}
		return chain
	}
	for _, line := range readLines("constellations.tsv.gz") {
		cells := strings.Split(line, "\t")
		c := Constellation{Name: cells[0], Label: directions(cells[1])[0]}
		for _, cell := range cells[2:] {
			c.Strokes = append(c.Strokes, directions(cell))
		}
		all = append(all, c)
	}
	return all
})

// Constellations yields the 88 constellations, with Serpens in its two parts.
func Constellations() iter.Seq[Constellation] { return slices.Values(constellations()) }
