// Pack turns the TopoJSON of the npm package world-atlas into land.bin:
//
//	npm pack world-atlas@2.0.2 && tar xf world-atlas-2.0.2.tgz
//	go run ./assets/coast/pack < package/countries-50m.json > assets/coast/land.bin
//
// The file is a series of zigzag varints: the version, 1; the number of coasts
// and those; then the number of borders and those. Each line is a count of
// points, and for each its longitude and latitude in hundredths of a degree,
// less those of the point before. A coast is a closed ring on the sphere: it may
// cross the date line or go round the pole.
package main

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
)

const version = 1

type point [2]int64

type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	// Arcs hold steps from one point to the next.
	Arcs    [][][2]float64
	Objects struct {
		// A ring lists arcs; the complement of a number is that arc backwards.
		Land struct{ Geometries []struct{ Arcs [][][]int } }
	}
}

func main() {
	if err := pack(); err != nil {
		fmt.Fprintln(os.Stderr, "pack:", err)
		os.Exit(1)
	}
}

func pack() error {
	var world topology
	if err := json.NewDecoder(os.Stdin).Decode(&world); err != nil {
		return err
	}
	if len(world.Objects.Land.Geometries) != 1 {
		return errors.New("the input has no land; give it world-atlas's countries-50m.json")
	}
	var coasts, borders [][]point
	onCoast := map[int]bool{}
	for _, ring := range slices.Concat(world.Objects.Land.Geometries[0].Arcs...) {
		var line []point
		for _, number := range ring {
			index := max(number, ^number)
			arc := world.arc(index)
			if number < 0 {
				slices.Reverse(arc)
			}
			line, onCoast[index] = append(line, arc...), true
		}
		if line[0][1] > -9000 { // a ring on the pole itself is only there for flat maps
			coasts = append(coasts, slices.Compact(line))
		}
	}
	for index := range world.Arcs {
		if !onCoast[index] {
			borders = append(borders, slices.Compact(world.arc(index)))
		}
	}
	_, err := os.Stdout.Write(appendLines(appendLines(binary.AppendVarint(nil, version), coasts), borders))
	return err
}

func (t *topology) arc(index int) (line []point) {
	var at [2]float64
	for _, step := range t.Arcs[index] {
		var p point
		for axis := range at {
			at[axis] += step[axis]
			p[axis] = int64(math.Round(100 * (at[axis]*t.Transform.Scale[axis] + t.Transform.Translate[axis])))
		}
		line = append(line, p)
	}
	return line
}

func appendLines(out []byte, lines [][]point) []byte {
	out = binary.AppendVarint(out, int64(len(lines)))
	for _, line := range lines {
		out = binary.AppendVarint(out, int64(len(line)))
		var before point
		for _, p := range line {
			out = binary.AppendVarint(binary.AppendVarint(out, p[0]-before[0]), p[1]-before[1])
			before = p
		}
	}
	return out
}
