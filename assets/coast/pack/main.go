// Pack turns the TopoJSON of the npm package world-atlas into land.bin:
//
//	npm pack world-atlas@2.0.2 && tar xf world-atlas-2.0.2.tgz
//	go run ./assets/coast/pack < package/countries-50m.json > assets/coast/land.bin
//
// The file is a series of zigzag varints, in this order:
//
//   - the version, 1
//   - the number of coasts, and then a line for each
//   - the number of borders, and then a line for each
//
// A line is its number of points, and then each point's longitude and latitude in
// hundredths of a degree, as differences from the previous point. A coast is a
// closed ring on the sphere: it may cross the date line or go round the pole.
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
		// A ring lists arcs by their index. A negative number, ^index, means that arc reversed.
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
			line = append(line, arc...)
			onCoast[index] = true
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
	file := binary.AppendVarint(nil, version)
	file = appendLines(file, coasts)
	file = appendLines(file, borders)
	_, err := os.Stdout.Write(file)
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
		var previous point
		for _, p := range line {
			out = binary.AppendVarint(out, p[0]-previous[0])
			out = binary.AppendVarint(out, p[1]-previous[1])
			previous = p
		}
	}
	return out
}
