package wcs

import "mccs/imaging/sky"

// Projection is any map between an image's pixels and ICRS.
type Projection interface {
	// ToSky returns the direction that a pixel sees.
	ToSky(x, y float64) sky.Vector
	// ToPixel returns where a direction falls, if it falls on the image's plane.
	ToPixel(direction sky.Vector) (x, y float64, ok bool)
}
