// Package guidestar chooses one star to track, and two more that measure the field's rotation.
package guidestar

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/planning/constraint"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// The roles, as ta_pos.track names them.
var roles = []string{"centroid", "rof1", "rof2"}

const (
	// minBaseline is the minimum angle between the rotation stars. It is twice the tracker's own limit.
	minBaseline = 120 * sky.Arcsecond
	// maxListed is how many stars that were not chosen are listed for a camera.
	maxListed = 60
)

// Field is an observation to find stars for. Angles are in radians.
type Field struct {
	Target sky.Vector
	Epoch  time.Time
	Limits constraint.Stars
	// Chop and Nod are amplitudes, which are half of the throws. Dither is the furthest
	// that any other shift goes.
	Chop, Nod, Dither float64
	Sensors           [imaging.CameraCount]hardware.Sensor
	// Inset is how many pixels the boresight lies from each camera's nearest edge.
	Inset [imaging.CameraCount]float64
	// DarkFPI says that the instrument's mode sends no light to the FPI.
	DarkFPI bool
	// Up is the position angle of each camera's columns, if that is known. The field may
	// turn by Rotation to either side of it.
	Up       *[imaging.CameraCount]float64
	Rotation float64
	// Avoid holds places, such as planets, that must stay out of a star's box.
	Avoid []sky.Vector
}

// Candidate is a star as one camera sees it.
type Candidate struct {
	sky.Star
	Camera imaging.Camera
	// Box is the width of its AOI, in pixels.
	Box int
	// East and North are the star's offset from the target.
	East, North float64
	// A chosen star has a Role. Any other has the Reason why it was not chosen.
	Role, Reason string
}

func (c *Candidate) distance() float64 { return math.Hypot(c.East, c.North) }

func (c *Candidate) distanceFrom(other *Candidate) float64 {
	return math.Hypot(c.East-other.East, c.North-other.North)
}

// Choice holds the stars that were chosen for a field, and those that were rejected.
type Choice struct {
	// Chosen is empty, or has the tracking star, or has all three in the order of their roles.
	Chosen   []Candidate
	Rejected []Candidate
	Notes    []string
}

// Choose selects the guide stars. The tracking star is on the narrowest camera that has a good
// one, since that camera is the sharpest. The rotation stars need a long baseline and no chop,
// so they are on the FFI or the WFI.
func Choose(field Field) (choice Choice) {
	var views []*view
	var centroid *Candidate
	var pair []*Candidate
	for _, camera := range []imaging.Camera{imaging.FPI, imaging.FFI, imaging.WFI} {
		if field.Sensors[camera].Width == 0 { // the camera is absent
			continue
		}
		if camera == imaging.FPI && field.DarkFPI {
			choice.Notes = append(choice.Notes, "no light reaches the FPI in this instrument mode")
			continue
		}
		if centroid != nil && pair != nil {
			break
		}
		v := field.viewOf(camera)
		views = append(views, v)
		if centroid == nil {
			centroid = v.bestToTrack()
		}
		if centroid != nil && camera != imaging.FPI {
			pair = v.bestPair(centroid)
		}
	}
	switch {
	case centroid == nil:
		choice.Notes = append(choice.Notes, "no camera has a star to track")
	case pair == nil:
		choice.Notes = append(choice.Notes, "no camera has two more stars for rotation")
	}
	for i, c := range append([]*Candidate{centroid}, pair...) {
		if c != nil {
			c.Role = roles[i]
			choice.Chosen = append(choice.Chosen, *c)
		}
	}
	for _, v := range views {
		choice.addRejected(v)
	}
	return choice
}

// correctionStars returns the indices of the chosen stars on which to correct the gyros, in order.
// A tracking star on a wide camera may be far from the target. An error in the field's rotation
// then moves the target by arcseconds. A correction on a second star removes that error, and
// the more distant star does so better.
func (choice *Choice) correctionStars() []int {
	stars := choice.Chosen
	switch {
	case len(stars) < len(roles) || stars[0].Camera == imaging.FPI:
		return []int{0}
	case stars[1].distanceFrom(&stars[0]) > stars[2].distanceFrom(&stars[0]):
		return []int{1, 0}
	}
	return []int{2, 0}
}

func (choice *Choice) addRejected(v *view) {
	others := slices.DeleteFunc(v.candidates, func(c *Candidate) bool { return c.Role != "" })
	for _, c := range others[:min(len(others), maxListed)] {
		c.Reason = cmp.Or(c.Reason, "spare: it would serve, but others are brighter or better placed")
		choice.Rejected = append(choice.Rejected, *c)
	}
	if len(others) > maxListed {
		choice.Notes = append(choice.Notes, fmt.Sprintf("%d fainter stars on the %v are not listed", len(others)-maxListed, v.camera))
	}
}

func (v *view) usable() []*Candidate {
	return slices.DeleteFunc(slices.Clone(v.candidates), func(c *Candidate) bool { return c.Reason != "" })
}

// bestToTrack prefers the target itself, which the tracker brings to its coordinates. Otherwise
// it takes the brightest star, with a penalty that grows to one magnitude at the edge. Errors
// of rotation grow with the distance from the target.
func (v *view) bestToTrack() *Candidate {
	cost := func(c *Candidate) float64 {
		if c.distance() < sky.Arcsecond {
			return math.Inf(-1)
		}
		return c.Magnitude + c.distance()/v.reach
	}
	if usable := v.usable(); len(usable) > 0 {
		return slices.MinFunc(usable, func(a, b *Candidate) int { return cmp.Compare(cost(a), cost(b)) })
	}
	return nil
}

// bestPair returns the two stars that measure the field's rotation most precisely.
func (v *view) bestPair(centroid *Candidate) (pair []*Candidate) {
	usable := slices.DeleteFunc(v.usable(), func(c *Candidate) bool { return c.distanceFrom(centroid) < sky.Arcsecond })
	// A brighter star has a smaller centroid error. From a magnitude or two brighter than the limit, jitter dominates.
	noise := make([]float64, len(usable))
	for i, c := range usable {
		noise[i] = 0.25 + math.Pow(10, 0.4*(c.Magnitude-faintest[v.camera]))
	}
	minError := math.Inf(1)
	for i, a := range usable {
		for j, b := range usable[:i] {
			if angleError := math.Hypot(noise[i], noise[j]) / a.distanceFrom(b); angleError < minError && a.distanceFrom(b) >= minBaseline {
				minError, pair = angleError, []*Candidate{b, a}
			}
		}
	}
	return pair
}
