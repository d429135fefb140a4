// Package worldmap draws a map of any part of the Earth, with routes and an aircraft.
package worldmap

import (
	"encoding/binary"
	"strings"
	"sync"

	"mccs/assets/coast"
	"mccs/imaging/sky"
)

// Place returns a point of the unit globe. Longitude is positive to the east.
// Places are vectors, so neither the date line nor a pole is a special case.
func Place(latitudeDeg, longitudeDeg float64) sky.Vector {
	return sky.Direction(longitudeDeg*sky.Degree, latitudeDeg*sky.Degree)
}

type outlines struct{ coasts, borders, graticule [][]sky.Vector }

var world = sync.OnceValue(func() (w outlines) {
	packed := strings.NewReader(coast.Packed())
	next := func() int64 {
		n, _ := binary.ReadVarint(packed) // the file is built in, and a test reads it
		return n
	}
	lines := func() [][]sky.Vector {
		all := make([][]sky.Vector, next())
		for i := range all {
			all[i] = make([]sky.Vector, next())
			var lon, lat int64
			for j := range all[i] {
				lon, lat = lon+next(), lat+next()
				all[i][j] = Place(float64(lat)/100, float64(lon)/100)
			}
		}
		return all
	}
	next() // the version
	return outlines{coasts: lines(), borders: lines(), graticule: graticule()}
})

// graticule has a line every ten degrees.
func graticule() (lines [][]sky.Vector) {
	for lon := 0.0; lon < 360; lon += 10 {
		var meridian []sky.Vector
		for lat := -80.0; lat <= 80; lat++ {
			meridian = append(meridian, Place(lat, lon))
		}
		lines = append(lines, meridian)
	}
	for lat := -80.0; lat <= 80; lat += 10 {
		var parallel []sky.Vector
		for lon := 0.0; lon <= 360; lon++ {
			parallel = append(parallel, Place(lat, lon))
		}
		lines = append(lines, parallel)
	}
	return lines
}
