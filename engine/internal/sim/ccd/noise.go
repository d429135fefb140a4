package ccd

import (
	"math/rand/v2"
	"sync"

	"mccs/imaging"
)

// Drawing a million fresh Gaussian numbers would cost ten times the rest of a frame.
// Instead, each row reads consecutive values from one shared table, starting at a
// place that a hash picks.
const (
	noiseStarts = 1 << 18
	noiseShift  = 12
	noiseUnit   = 1 << noiseShift // one standard deviation
)

type noiseTable [noiseStarts + imaging.SensorSize]int16

var sharedNoise = sync.OnceValue(func() *noiseTable {
	table := new(noiseTable)
	random := rand.New(rand.NewPCG(1, 1))
	for i := range table {
		table[i] = int16(max(-7, min(random.NormFloat64(), 7)) * noiseUnit)
	}
	return table
})

// noiseStart returns the index in the table at which the noise for a key begins.
func noiseStart(key uint64) int { return int(mix(key) % noiseStarts) }

// mix is the SplitMix64 hash.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
