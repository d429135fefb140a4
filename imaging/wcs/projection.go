package wcs

import "mccs/imaging/sky"

// Projection is any map between an image's pixels and ICRS.
type Projection interface {
	// ToSky returns the direction that a pixel sees.
	ToSky(x, y float64) sky.Vector
	// ToPixel returns where a direction falls, if it falls on the image's plane.
	ToPixel(direction sky.Vector) (x, y float64, ok bool)
}

// OnSky reports whether a pixel sees the sky. A corner of an all-sky map does not.
func OnSky(p Projection, x, y float64) bool {
	m, ok := p.(*mapping)
	if !ok {
		return true
	}
	onPlane := m.toPlane(point{x + 1, m.height - y})
	back, _ := m.projection.toPlane(m.projection.toSphere(onPlane), onPlane)
	return m.scale.solve(back.minus(onPlane)).length() < 0.5
}
