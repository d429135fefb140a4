package fits

import (
	"fmt"
	"math"
	"sync"
)

// quantising says how a tile's integers stand for floats.
type quantising struct {
	scaled      bool
	scale, zero float64
	// blank stands for no data. It is NaN if nothing does.
	blank float64
	// dither is 0, or the 1 or 2 of SUBTRACTIVE_DITHER. seed is ZDITHER0.
	dither, seed int
}

const ditherCount = 10000

// ditherOffsets is the Standard's sequence of random numbers, from its Appendix I.
var ditherOffsets = sync.OnceValue(func() *[ditherCount]float32 {
	const multiplier, modulus = 16807, 1<<31 - 1
	offsets, seed := new([ditherCount]float32), int64(1)
	for i := range offsets {
		seed = seed * multiplier % modulus
		offsets[i] = float32(float64(seed) / modulus)
	}
	return offsets
})

func readQuantising(header Header) (q quantising, err error) {
	q.scale, q.scaled = header.Float("ZSCALE")
	q.zero, q.blank = header.floatOr("ZZERO", 0), header.floatOr("ZBLANK", math.NaN())
	q.seed = int(math.Mod(header.floatOr("ZDITHER0", 1), ditherCount))
	switch method, _ := header.Text("ZQUANTIZ"); method {
	case "", "NONE", "NO_DITHER":
	case "SUBTRACTIVE_DITHER_1":
		q.dither = 1
	case "SUBTRACTIVE_DITHER_2":
		q.dither = 2
	default:
		err = fmt.Errorf("ZQUANTIZ is %.30q, which is not a known way to quantise", method)
	}
	return q, err
}

// forTile lets a tile's own columns take the place of the header's keywords.
func (q quantising) forTile(table *tileTable, row int) quantising {
	if scale, ok := table.number("ZSCALE", row); ok {
		q.scale, q.scaled = scale, true
	}
	if zero, ok := table.number("ZZERO", row); ok {
		q.zero = zero
	}
	if blank, ok := table.number("ZBLANK", row); ok {
		q.blank = blank
	}
	return q
}

// restore turns the integers of the tile in a row, counted from 0, into its values.
func (q quantising) restore(values []float64, row int) {
	const exactZero = -2147483646
	var offsets *[ditherCount]float32
	start, next := (row+q.seed-2+2*ditherCount)%ditherCount, ditherCount
	if q.scaled && q.dither != 0 {
		offsets = ditherOffsets()
	}
	for i, value := range values {
		shift := 0.0
		if offsets != nil {
			if next == ditherCount {
				start = (start + 1) % ditherCount
				next = int(offsets[start] * 500)
			}
			shift = 0.5 - float64(offsets[next])
			next++
		}
		switch {
		case value == q.blank:
			values[i] = math.NaN()
		case !q.scaled:
		case value == exactZero && q.dither == 2:
			values[i] = 0
		default:
			values[i] = (value+shift)*q.scale + q.zero
		}
	}
}
