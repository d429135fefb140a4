package worldmap

import (
	"image"
	"image/color"
	"math"
	"slices"

	"golang.org/x/image/vector"

	"mccs/imaging/sky"
	"mccs/ui/internal/widget/theme"
)

// symbolSide is the side of the square that holds the aircraft and its beam.
const symbolSide = 96

// Aircraft is what the map knows of the aircraft.
type Aircraft struct {
	// Place is the zero vector if it is not known.
	Place      sky.Vector
	HeadingDeg float64
	// Observing draws a beam out of the left side, where the telescope looks.
	Observing bool
	Stale     bool
}

func (a Aircraft) known() bool { return a.Place != sky.Vector{} }

// rightHalf is the airframe from nose to tail, with the nose up.
var rightHalf = []point{{0, -13}, {1.7, -10}, {1.7, -4}, {12.5, 4}, {12.5, 6}, {1.7, 2.2}, {1.3, 8.5}, {5, 11.5}, {5, 13}, {0, 11.8}}

// paintAircraft paints the aircraft, rotated clockwise by angle, in radians.
func paintAircraft(side int, angle float64, a Aircraft) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, side, side))
	sin, cos := math.Sincos(angle)
	fill := func(colour color.Color, outline ...point) {
		shape := vector.NewRasterizer(side, side)
		addPoint := shape.MoveTo
		for _, p := range outline {
			x, y := p.x*cos-p.y*sin, p.x*sin+p.y*cos
			addPoint(float32(side)*float32(0.5+x/symbolSide), float32(side)*float32(0.5+y/symbolSide))
			addPoint = shape.LineTo
		}
		shape.ClosePath()
		shape.Draw(picture, picture.Rect, image.NewUniform(colour), image.Point{})
	}
	// The beam is translucent triangles that overlap, so that it fades outwards.
	for length := 46.0; a.Observing && length > 15; length -= 6 {
		fill(theme.Tint(theme.Accent, 0.13), point{0, 6}, point{-length, 6 - length/6}, point{-length, 6 + length/6})
	}
	airframe := slices.Clone(rightHalf)
	for _, p := range slices.Backward(rightHalf) {
		airframe = append(airframe, point{-p.x, p.y})
	}
	if a.Stale {
		fill(theme.Color(theme.Faint), airframe...)
	} else {
		fill(theme.Color(theme.Text), airframe...)
	}
	return picture
}
