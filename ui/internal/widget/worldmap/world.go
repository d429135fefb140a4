// Package worldmap draws a map of any part of the Earth, with routes and an aircraft.
package worldmap

import (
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

var world = sync.OnceValue(func() outlines {
	coasts, borders := coast.Lines()
	return outlines{coasts: places(coasts), borders: places(borders), graticule: graticule()}
})

func places(lines [][]coast.Point) [][]sky.Vector {
	all := make([][]sky.Vector, len(lines))
	for i, line := range lines {
		for _, p := range line {
			all[i] = append(all[i], Place(p.LatitudeDeg, p.LongitudeDeg))
		}
	}
	return all
}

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
