// Package guidestar chooses a star to track and two to hold the field's rotation by.
package guidestar

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"mccs/engine/internal/planning/constraint"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// The roles, as ta_pos.track names them.
var roles = []string{"centroid", "rof1", "rof2"}

const (
	// shortestBaseline is twice what the tracker will accept.
	shortestBaseline = 120 * sky.Arcsecond
	// mostListed is how many stars that were not chosen are listed for a camera.
	mostListed = 60
)

// Field is an observation to find stars for. Angles are in radians.
type Field struct {
	Target sky.Vector
	Epoch  time.Time
	Limits constraint.Stars
	// Chop and Nod are amplitudes, which are half of the throws. Dither is the furthest
	// that any other shift goes.
	Chop, Nod, Dither float64
	// Inset is how many pixels the boresight lies from each camera's nearest edge.
	Inset [imaging.CameraCount]float64
	// DarkFPI says that the instrument's mode sends no light to the FPI.
	DarkFPI bool
	// Up is the position angle of each camera's columns, if that is known. The field may
	// turn by Rotation to either side of it.
	Up       *[imaging.CameraCount]float64
	Rotation float64
}

// Candidate is a star as one camera sees it.
type Candidate struct {
	sky.Star
	Camera imaging.Camera
	// Box is the width of its AOI, in pixels.
	Box int
	// East and North lead from the target to it.
	East, North float64
	// A star has a Role, or else the Reason why not.
	Role, Reason string
}

func (c *Candidate) distance() float64 { return math.Hypot(c.East, c.North) }

func (c *Candidate) from(other *Candidate) float64 {
	return math.Hypot(c.East-other.East, c.North-other.North)
}

// Choice is the answer for a field.
type Choice struct {
	// Chosen is empty, or has the tracking star, or has all three in the order of their roles.
	Chosen   []Candidate
	Rejected []Candidate
	Notes    []string
}

// Choose tracks on the narrowest camera that has a good star, since that is the
// sharpest. Rotation needs a long baseline and no chop, so it takes the FFI or the WFI.
func Choose(field Field) (choice Choice) {
	var views []*view
	var centroid *Candidate
	var pair []*Candidate
	for _, camera := range []imaging.Camera{imaging.FPI, imaging.FFI, imaging.WFI} {
		if camera == imaging.FPI && field.DarkFPI {
			choice.Notes = append(choice.Notes, "no light reaches the FPI in this instrument mode")
			continue
		}
		if centroid != nil && pair != nil {
			break
		}
		v := field.look(camera)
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

// fixes returns the chosen stars to correct the gyros on, by index and in order. A tracking
// star on a wide camera may lie so far out that an error in the field's rotation moves the
// target by arcseconds, and a second star, the further the better, takes that out.
func (choice *Choice) fixes() []int {
	stars := choice.Chosen
	switch {
	case len(stars) < len(roles) || stars[0].Camera == imaging.FPI:
		return []int{0}
	case stars[1].from(&stars[0]) > stars[2].from(&stars[0]):
		return []int{1, 0}
	}
	return []int{2, 0}
}

func (choice *Choice) addRejected(v *view) {
	others := slices.DeleteFunc(v.candidates, func(c *Candidate) bool { return c.Role != "" })
	for _, c := range others[:min(len(others), mostListed)] {
		c.Reason = cmp.Or(c.Reason, "spare: it would serve, but others are brighter or better placed")
		choice.Rejected = append(choice.Rejected, *c)
	}
	if len(others) > mostListed {
		choice.Notes = append(choice.Notes, fmt.Sprintf("%d fainter stars on the %v are not listed", len(others)-mostListed, v.camera))
	}
}

func (v *view) usable() []*Candidate {
	return slices.DeleteFunc(slices.Clone(v.candidates), func(c *Candidate) bool { return c.Reason != "" })
}

// bestToTrack prefers the target itself, which the tracker brings to its coordinates.
// Otherwise being at the edge costs a magnitude, since errors of rotation grow with distance.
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

// bestPair returns the two stars that give the angle between them best.
func (v *view) bestPair(centroid *Candidate) (pair []*Candidate) {
	usable := slices.DeleteFunc(v.usable(), func(c *Candidate) bool { return c.from(centroid) < sky.Arcsecond })
	// A centroid's error follows the flux, until jitter takes over a magnitude or two above the limit.
	noise := make([]float64, len(usable))
	for i, c := range usable {
		noise[i] = 0.25 + math.Pow(10, 0.4*(c.Magnitude-faintest[v.camera]))
	}
	least := math.Inf(1)
	for i, a := range usable {
		for j, b := range usable[:i] {
			if blur := math.Hypot(noise[i], noise[j]) / a.from(b); blur < least && a.from(b) >= shortestBaseline {
				least, pair = blur, []*Candidate{b, a}
			}
		}
	}
	return pair
}
