// Package index finds groups of four Tycho-2 stars by their shape. The idea of
// hashing such quads is that of Lang et al. (2010, AJ 139, 1782).
//
// The file quads.bin is derived from Tycho-2, under assets/stars/LICENSE.tycho2. It
// holds each of the [Tables] in turn: a 32-bit count of the quads before each bucket
// and one more for the total, and then the quads, all little-endian.
package index

import (
	_ "embed" // for go:embed
	"encoding/binary"
	"slices"

	"mccs/imaging/sky"
)

//go:generate go run ./build quads.bin

// The file lies in the program, so only the pages that are read take time or memory.
//
//go:embed quads.bin
var file string

// Table holds the quads of one range of sizes.
type Table struct {
	// MinSize and MaxSize are in radians.
	MinSize, MaxSize float64
	// MaxTolerance limits a search, so that it does not return too many quads.
	MaxTolerance float64
	// step is the precision with which a shape is kept.
	step          float64
	starts, quads string
}

// Tables are in order of size. Small quads are many, and so need finer shapes.
type Tables [3]Table

func emptyTables() Tables {
	return Tables{
		{MinSize: 0, MaxSize: 0.8 * sky.Degree, MaxTolerance: 0.005, step: 0.003},
		{MinSize: 0.8 * sky.Degree, MaxSize: 3 * sky.Degree, MaxTolerance: 0.009, step: 0.004},
		{MinSize: 3 * sky.Degree, MaxSize: 30 * sky.Degree, MaxTolerance: 0.02, step: 0.006},
	}
}

// Open returns the built-in index.
func Open() Tables {
	tables, rest := emptyTables(), file
	for i := range tables {
		t := &tables[i]
		buckets := t.buckets()
		t.starts, rest = rest[:4*(buckets+1)], rest[4*(buckets+1):]
		length := 8 * t.start(buckets)
		t.quads, rest = rest[:length], rest[length:]
	}
	return tables
}

// stepsPerBucket is the side of a bucket.
const stepsPerBucket = 16

func (t *Table) side(axis int) int { return int(extent[axis]/t.step)/stepsPerBucket + 1 }

func (t *Table) buckets() int { return t.side(0) * t.side(1) * t.side(2) * t.side(3) }

func (t *Table) start(bucket int) int {
	return int(binary.LittleEndian.Uint32([]byte(t.starts[4*bucket : 4*bucket+4])))
}

// Find calls found for each quad whose shape is within tolerance of s, with the square
// of the difference.
func (t *Table) Find(s Shape, tolerance float64, found func(q Quad, squaredMiss float64)) {
	var at [4]float32 // in steps, from the middle of the first
	var first, last, sides [4]int
	reach := tolerance/t.step + 0.5
	for axis, value := range s.coordinates() {
		steps := (value - lowest[axis]) / t.step
		at[axis], sides[axis] = float32(steps-0.5), t.side(axis)
		first[axis] = max(0, int(steps-reach+0.5)/stepsPerBucket)
		last[axis] = min(sides[axis]-1, int(steps+reach-0.5)/stepsPerBucket)
	}
	// Rounding moves a shape by a third of a squared step, on average.
	const rounding = 0.4
	limit := float32(tolerance*tolerance/(t.step*t.step)) + rounding
	for a := first[0]; a <= last[0]; a++ {
		for b := first[1]; b <= last[1]; b++ {
			for c := first[2]; c <= last[2]; c++ {
				for d := first[3]; d <= last[3]; d++ {
					bucket := ((a*sides[1]+b)*sides[2]+c)*sides[3] + d
					atA, atB := at[0]-float32(a*stepsPerBucket), at[1]-float32(b*stepsPerBucket)
					atC, atD := at[2]-float32(c*stepsPerBucket), at[3]-float32(d*stepsPerBucket)
					for quads := t.quads[8*t.start(bucket) : 8*t.start(bucket+1)]; len(quads) >= 8; quads = quads[8:] {
						missA, missB := float32(quads[7]>>4)-atA, float32(quads[7]&15)-atB
						miss := missA*missA + missB*missB
						if miss > limit {
							continue
						}
						missC, missD := float32(quads[6]>>4)-atC, float32(quads[6]&15)-atD
						miss += missC*missC + missD*missD
						if miss <= limit {
							found(Quad(binary.LittleEndian.Uint64([]byte(quads[:8]))), float64(miss-rounding)*t.step*t.step)
						}
					}
				}
			}
		}
	}
}

// Builder makes the file. Its zero value is empty.
type Builder struct{ buckets [len(Tables{})][][]Quad }

// Add files a quad under its shape.
func (b *Builder) Add(q Quad, s Shape) {
	tables := emptyTables()
	i := slices.IndexFunc(tables[:], func(t Table) bool { return q.Size() < t.MaxSize })
	t := &tables[i]
	if b.buckets[i] == nil {
		b.buckets[i] = make([][]Quad, t.buckets())
	}
	bucket := 0
	for axis, value := range s.coordinates() {
		steps := int(max(0, min(value-lowest[axis], extent[axis])) / t.step)
		bucket = bucket*t.side(axis) + steps/stepsPerBucket
		q |= Quad(steps%stepsPerBucket) << (60 - 4*axis)
	}
	b.buckets[i][bucket] = append(b.buckets[i][bucket], q)
}

// Bytes returns the file, in which a quad that was added twice appears once.
func (b *Builder) Bytes() (out []byte) {
	for _, buckets := range b.buckets {
		var quads []byte
		for _, bucket := range buckets {
			out = binary.LittleEndian.AppendUint32(out, uint32(len(quads)/8))
			slices.Sort(bucket)
			for _, q := range slices.Compact(bucket) {
				quads = binary.LittleEndian.AppendUint64(quads, uint64(q))
			}
		}
		out = binary.LittleEndian.AppendUint32(out, uint32(len(quads)/8))
		out = append(out, quads...)
	}
	return out
}
