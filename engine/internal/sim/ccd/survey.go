package ccd

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

const (
	maxSurveyWidth = 10 * sky.Degree
	// maxSurveySide bounds the memory of a survey, at about 5 MB.
	maxSurveySide = 1024
	// A survey's units are unknown, so its brightest parts are given this many magnitudes
	// in a square arcsecond. That is about the middle of the Orion Nebula.
	surveyBrightness = 16.5
)

// Survey is an image of the sky that the cameras show. It never changes.
type Survey struct {
	Name   string
	Centre sky.Vector
	// Width is the side of the square that holds the image.
	Width float64

	// attitude turns the frame of the levels into ICRS.
	attitude sky.Rotation
	// levels hold the square, each with half as many pixels across as the last. A value is from 0 for
	// the background to 1 for surveyBrightness. Outside the image it is NaN in the first level, and 0 in the others.
	levels []imaging.Plane[float32]
}

// NewSurvey resamples an image for drawing, which may take a second.
func NewSurvey(name string, plane imaging.Plane[float32], projection wcs.Projection) (*Survey, error) {
	right, bottom := float64(plane.Width-1), float64(plane.Height-1)
	s := &Survey{Name: name, Centre: projection.ToSky(right/2, bottom/2)}
	s.attitude = sky.Between(sky.Vector{Z: 1}, s.Centre)
	// With the square's axes along the image's, none of it is wasted.
	along := s.attitude.Inverse().Apply(projection.ToSky(right/2+1, bottom/2))
	s.attitude = s.attitude.Mul(sky.About(sky.Vector{Z: 1}, math.Atan2(along.Y, along.X)))
	for _, corner := range [][2]float64{{0, 0}, {right, 0}, {0, bottom}, {right, bottom}} {
		v := s.attitude.Inverse().Apply(projection.ToSky(corner[0], corner[1]))
		s.Width = max(s.Width, 2*math.Abs(math.Atan2(v.X, v.Z)), 2*math.Abs(math.Atan2(v.Y, v.Z)))
	}
	if !(s.Width >= 10*sky.Arcsecond && s.Width <= maxSurveyWidth) {
		return nil, fmt.Errorf("its WCS must make it from 10 arcsec to %.0f degrees wide", maxSurveyWidth/sky.Degree)
	}
	side := 2
	for side < min(max(plane.Width, plane.Height), maxSurveySide) {
		side *= 2
	}
	first := imaging.Plane[float32]{Width: side, Height: side, Pixels: make([]float32, side*side)}
	offset := func(i int) float64 { return ((float64(i)+0.5)/float64(side) - 0.5) * s.Width }
	for i := range first.Pixels {
		first.Pixels[i] = float32(math.NaN())
		if x, y, ok := projection.ToPixel(s.attitude.Apply(sky.Vector{X: offset(i % side), Y: offset(i / side), Z: 1}.Unit())); ok {
			first.Pixels[i] = interpolate(plane, x, y)
		}
	}
	if err := normalise(first.Pixels); err != nil {
		return nil, err
	}
	for level := first; level.Width >= 2; level = halve(level) {
		s.levels = append(s.levels, level)
	}
	return s, nil
}

// interpolate returns NaN outside the plane.
func interpolate(p imaging.Plane[float32], x, y float64) float32 {
	if !(x >= 0 && y >= 0 && x < float64(p.Width-1) && y < float64(p.Height-1)) {
		return float32(math.NaN())
	}
	column, row := int(x), int(y)
	right, down := float32(x)-float32(column), float32(y)-float32(row)
	above, below := p.Pixels[row*p.Width+column:], p.Pixels[(row+1)*p.Width+column:]
	return (above[0]*(1-right)+above[1]*right)*(1-down) + (below[0]*(1-right)+below[1]*right)*down
}

func isMissing(value float32) bool {
	return math.IsNaN(float64(value)) || math.IsInf(float64(value), 0)
}

// normalise takes away the background, and scales all but the brightest stars to 1 or less.
func normalise(pixels []float32) error {
	const brightestStar = 50
	var sample []float32
	for i := 0; i < len(pixels); i += 7 {
		if !isMissing(pixels[i]) {
			sample = append(sample, pixels[i])
		}
	}
	slices.Sort(sample)
	if len(sample) == 0 || sample[0] == sample[len(sample)-1] {
		return errors.New("its pixels are all blank or all the same")
	}
	low, high := sample[len(sample)/20], sample[len(sample)*997/1000]
	if high == low {
		low, high = sample[0], sample[len(sample)-1]
	}
	for i, value := range pixels {
		pixels[i] = min(max((value-low)/(high-low), 0), brightestStar)
	}
	return nil
}

func halve(p imaging.Plane[float32]) imaging.Plane[float32] {
	side := p.Width / 2
	half := imaging.Plane[float32]{Width: side, Height: side, Pixels: make([]float32, side*side)}
	for i, value := range p.Pixels {
		if !isMissing(value) {
			half.Pixels[i/p.Width/2*side+i%p.Width/2] += value / 4
		}
	}
	return half
}

// valueAt takes a direction in the survey's own frame.
func (s *Survey) valueAt(level int, v sky.Vector) float32 {
	plane := s.levels[level]
	side := float64(plane.Width)
	scale := side / (v.Z * s.Width)
	return interpolate(plane, v.X*scale+(side-1)/2, v.Y*scale+(side-1)/2)
}

func (e *exposure) nearSurvey(direction sky.Vector, radius float64) bool {
	return slices.ContainsFunc(e.surveys, func(s *Survey) bool { return s.Centre.Sub(direction).Norm() < radius+s.Width })
}

// inSurvey reports whether a survey has a pixel in a direction.
func (e *exposure) inSurvey(direction sky.Vector) bool {
	for _, s := range e.surveys {
		if s.Centre.Sub(direction).Norm() < s.Width && !isMissing(s.valueAt(0, s.attitude.Inverse().Apply(direction))) {
			return true
		}
	}
	return false
}

func (r *readout) drawSurvey(s *Survey, projection wcs.Tangent, zeroPoint float64) {
	x, y, ok := projection.ToPixel(s.Centre)
	if !ok {
		return
	}
	// The level whose pixels are about as wide as a star stands in for the blur.
	pixel := r.sensor.radiansPerPixel()
	blur := max(1.5*r.sigma, float64(r.binning))
	level := int(math.Round(math.Log2(blur * pixel * float64(s.levels[0].Width) / s.Width)))
	level = min(max(level, 0), len(s.levels)-1)

	turn := s.attitude.Inverse().Mul(projection.Attitude)
	perColumn, perRow := turn.Apply(sky.Vector{X: projection.StepX}), turn.Apply(sky.Vector{Y: projection.StepY})
	corner := turn.LineOfSight().Sub(perColumn.Scale(projection.OriginX)).Sub(perRow.Scale(projection.OriginY))
	side := pixel / sky.Arcsecond
	electrons := zeroPoint * fluxOf(surveyBrightness) * side * side
	r.addSmooth(x, y, 0.72*s.Width/pixel, 1.5*blur, func(px, py float64) float64 {
		value := s.valueAt(level, corner.Add(perColumn.Scale(px)).Add(perRow.Scale(py)))
		if isMissing(value) {
			return 0
		}
		return electrons * float64(value)
	})
}
