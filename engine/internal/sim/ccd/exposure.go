package ccd

import (
	"math"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	// pathSegments is the number of even parts in which an exposure's motion is kept.
	pathSegments = 16
	// maxPosesPerSegment bounds the work. A faster sweep leaves no visible trail.
	maxPosesPerSegment = 2048
)

// exposure is all that is needed to make an image. Once finished it never changes.
type exposure struct {
	hardware.Exposure
	sensor *sensor

	path       [pathSegments + 1]sky.Rotation
	pathPoints int

	// These four are taken at mid-exposure.
	surveys       []*Survey
	beams         []Beam
	defocusArcsec float64
	transparency  float64

	firstBodies, lastBodies []Body
}

func (e *exposure) period() time.Duration { return max(e.Settings.Integration, minPeriod) }

func (e *exposure) nextPathPointAt() time.Time {
	return e.Start.Add(e.Settings.Integration * time.Duration(e.pathPoints) / pathSegments)
}

// addPathPoint extends the path and reports whether the exposure is finished.
func (e *exposure) addPathPoint(attitude sky.Rotation, view View) bool {
	e.path[e.pathPoints] = attitude
	switch e.pathPoints {
	case pathSegments / 2:
		e.defocusArcsec = math.Abs(view.DefocusArcsec)
		e.transparency = max(0, min(view.Transparency, 1))
		e.surveys = view.Surveys
		e.beams = onAxis
		if e.sensor.camera == imaging.FPI && len(view.Beams) > 0 {
			e.beams = slices.Clone(view.Beams)
		}
	case pathSegments:
		e.lastBodies = slices.Clone(view.Bodies)
		if len(e.firstBodies) != len(e.lastBodies) {
			e.firstBodies = e.lastBodies
		}
	}
	e.pathPoints++
	return e.pathPoints == len(e.path)
}

var onAxis = []Beam{{Duty: 1}}

// pose stands for a part of an exposure in which the stars barely moved.
type pose struct {
	attitude sky.Rotation
	share    float64 // of the exposure's length
	phase    float64 // when: 0 at the start and 1 at the end
}

// appendPoses cuts the path into poses between which no star moves by more
// than the angle spacing. A steady camera gives one.
func (e *exposure) appendPoses(poses []pose, spacing float64) []pose {
	travelled := math.Inf(1) // within the last pose
	for i := range pathSegments {
		from, to := e.path[i], e.path[i+1]
		turn := from.Inverse().Mul(to)
		motion := 2 * (math.Hypot(turn.X, turn.Y) + math.Abs(turn.Z)*e.sensor.fieldRadius())
		parts := max(1, math.Ceil(motion/spacing))
		if !(parts <= maxPosesPerSegment) { // NaN too
			travelled = math.Inf(1)
			continue
		}
		for part := 0.5; part < parts; part++ {
			next := pose{between(from, to, part/parts), 1 / parts / pathSegments, (float64(i) + part/parts) / pathSegments}
			travelled += motion / parts
			if travelled <= spacing {
				poses[len(poses)-1].merge(next)
			} else {
				poses = append(poses, next)
				travelled = motion / parts
			}
		}
	}
	return poses
}

func (p *pose) merge(next pose) {
	p.share += next.share
	p.attitude = between(p.attitude, next.attitude, next.share/p.share)
	p.phase += (next.phase - p.phase) * next.share / p.share
}

// between returns the attitude a share of the way along a short turn.
func between(from, to sky.Rotation, share float64) sky.Rotation {
	a, b := 1-share, share
	if from.W*to.W+from.X*to.X+from.Y*to.Y+from.Z*to.Z < 0 {
		b = -b // q and −q are the same rotation
	}
	w, v := a*from.W+b*to.W, sky.Vector{X: a*from.X + b*to.X, Y: a*from.Y + b*to.Y, Z: a*from.Z + b*to.Z}
	k := 1 / math.Sqrt(w*w+v.Dot(v))
	return sky.Rotation{W: k * w, X: k * v.X, Y: k * v.Y, Z: k * v.Z}
}
