package ccd

import (
	"math"

	"mccs/imaging/sky"
)

// Stars fainter than the catalogue are made up, the same on every run. They
// come in layers of one magnitude, with roughly the real sky's counts.
const (
	firstFaintMagnitude = 12.5
	faintLayers         = 7
	firstLayerPerDegree = 120 // stars in a square degree, averaged over the sky
	growthPerMagnitude  = 2.15
	densestOverMean     = 2.8 // in the galactic plane
	candidatesPerCell   = 16
)

var galacticPole = sky.Direction(192.85948*sky.Degree, 27.12825*sky.Degree)

// appendFaintStars appends the made-up stars in a cone.
//
// Space is cut into cubes, and a hash of each cube's index places points in it. The
// points in a shell around the unit sphere, one cube thick, are the stars. This method
// covers the sky evenly, without poles or seams.
func appendFaintStars(stars []sky.Star, cone sky.Cone) []sky.Star {
	for layer := range faintLayers {
		if firstFaintMagnitude+float64(layer) > cone.Faintest {
			break
		}
		perDegree := firstLayerPerDegree * densestOverMean * math.Pow(growthPerMagnitude, float64(layer))
		side := math.Sqrt(candidatesPerCell/perDegree) * sky.Degree
		span := func(centre float64) (from, to float64) {
			return math.Floor((centre-cone.Radius)/side - 0.5), (centre+cone.Radius)/side + 0.5
		}
		x0, x1 := span(cone.Centre.X)
		y0, y1 := span(cone.Centre.Y)
		z0, z1 := span(cone.Centre.Z)
		for x := x0; x <= x1; x++ {
			for y := y0; y <= y1; y++ {
				for z := z0; z <= z1; z++ {
					// Half the shell and half a cube's diagonal come to 1.37 sides.
					if middle := (sky.Vector{X: x + 0.5, Y: y + 0.5, Z: z + 0.5}); math.Abs(middle.Norm()-1/side) < 1.37 {
						stars = appendCube(stars, cone, layer, sky.Vector{X: x, Y: y, Z: z}, 1/side)
					}
				}
			}
		}
	}
	return stars
}

// appendCube appends the stars of one cube. Its corner and the sphere's radius are in
// units of a cube's side.
func appendCube(stars []sky.Star, cone sky.Cone, layer int, corner sky.Vector, radius float64) []sky.Star {
	key := uint64(layer)
	for _, index := range [...]float64{corner.X, corner.Y, corner.Z} {
		key = mix(key) + uint64(int64(index))
	}
	for range candidatesPerCell {
		key = mix(key)
		point := corner.Add(fractions(key))
		if math.Abs(point.Norm()-radius) > 0.5 {
			continue
		}
		direction := point.Unit()
		uniform := fractions(mix(^key))
		if direction.Sub(cone.Centre).Norm() > cone.Radius {
			continue
		}
		density := 0.4 + (densestOverMean-0.4)*math.Exp(-4*math.Abs(direction.Dot(galacticPole)))
		magnitude := firstFaintMagnitude + float64(layer) + math.Log1p(uniform.Y*(growthPerMagnitude-1))/math.Log(growthPerMagnitude)
		if uniform.X*densestOverMean < density && magnitude <= cone.Faintest {
			stars = append(stars, sky.Star{Direction: direction, Magnitude: magnitude})
		}
	}
	return stars
}

// fractions cuts a hash into three numbers in [0, 1).
func fractions(hash uint64) sky.Vector {
	const one = 1 << 21
	return sky.Vector{X: float64(hash % one), Y: float64(hash >> 21 % one), Z: float64(hash >> 42 % one)}.Scale(1.0 / one)
}
