package coast

import (
	"encoding/binary"
	"strings"
)

// Point is a place on the Earth. Longitude is positive to the east.
type Point struct{ LatitudeDeg, LongitudeDeg float64 }

// Lines unpacks the outlines.
func Lines() (coasts, borders [][]Point) {
	packed := strings.NewReader(land)
	next := func() int64 {
		n, _ := binary.ReadVarint(packed) // the file is built in, and a test reads it
		return n
	}
	lines := func() [][]Point {
		all := make([][]Point, next())
		for i := range all {
			all[i] = make([]Point, next())
			var lon, lat int64
			for j := range all[i] {
				lon += next()
				lat += next()
				all[i][j] = Point{float64(lat) / 100, float64(lon) / 100}
			}
		}
		return all
	}
	next() // the version
	coasts = lines()
	return coasts, lines()
}
