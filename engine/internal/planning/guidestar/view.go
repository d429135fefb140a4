package guidestar

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// faintest is the faintest magnitude that each camera measures well at its default exposure.
var faintest = [imaging.CameraCount]float64{imaging.WFI: 8, imaging.FFI: 10, imaging.FPI: 14}

// minBox is the smallest AOI, in pixels. It holds a bright star's image and, on the FPI, an hour's drift of the gyros.
var minBox = [imaging.CameraCount]int{imaging.WFI: 10, imaging.FFI: 14, imaging.FPI: 80}

const (
	maxBox = 150
	// listedBeyondLimit is how many magnitudes beyond the limit a star is still listed, as too faint.
	listedBeyondLimit = 1.5
)

// view holds the stars that one camera sees around the target.
type view struct {
	*Field
	camera imaging.Camera
	box    int
	// pixel is the angle of one pixel. reach is a guide star's maximum distance from the target.
	pixel, reach float64
	// Both lists have the brightest first. Any of the stars may spoil a candidate.
	stars, candidates []*Candidate
}

func (f *Field) viewOf(camera imaging.Camera) *view {
	v := &view{Field: f, camera: camera, pixel: f.Sensors[camera].ArcsecPerPixel * sky.Arcsecond}
	v.box = min(max(int(2*f.Limits.SearchBoxPixels), minBox[camera]), maxBox)
	v.reach = v.clearOfEdge() - v.maxShift()
	corner := math.Hypot(float64(f.Sensors[camera].Width), float64(f.Sensors[camera].Height)) / 2 * v.pixel
	cone := sky.Cone{Centre: f.Target, Radius: corner, Epoch: f.Epoch}
	cone.Faintest = v.magnitudeLimit() + max(listedBeyondLimit, -f.Limits.SpoilerMagnitudes)
	for star := range sky.Stars(cone) {
		shift := pointing.ShiftBetween(f.Target, star.Direction)
		v.stars = append(v.stars, &Candidate{Star: star, Camera: camera, Box: v.box, East: shift.East, North: shift.North})
	}
	slices.SortStableFunc(v.stars, func(a, b *Candidate) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	for _, c := range v.stars {
		if c.Magnitude <= v.magnitudeLimit()+listedBeyondLimit {
			c.Reason = v.rejectionReason(c)
			v.candidates = append(v.candidates, c)
		}
	}
	return v
}

func (v *view) magnitudeLimit() float64 { return min(v.Limits.Faintest, faintest[v.camera]) }

// clearOfEdge returns the radius within which an AOI keeps its margin from the sensor's edge.
// The nearest edge sets it, because the field turns about the target.
func (v *view) clearOfEdge() float64 {
	return (v.Inset[v.camera] - float64(v.box)/2 - v.Limits.EdgePixels) * v.pixel
}

// maxShift returns the furthest that a star's image moves. Putting the target in one chop
// beam moves every camera by the amplitude, and the FPI sees the other beam too.
func (v *view) maxShift() float64 {
	if v.camera == imaging.FPI {
		return v.Nod + v.Dither + 2*v.Chop
	}
	return v.Nod + v.Dither + v.Chop
}

// rejectionReason returns why a star cannot be used, or "".
func (v *view) rejectionReason(c *Candidate) string {
	switch distance := c.distance(); {
	case c.Magnitude < v.Limits.Brightest:
		return fmt.Sprintf("too bright: the limit is magnitude %.1f", v.Limits.Brightest)
	case c.Magnitude > v.magnitudeLimit():
		return fmt.Sprintf("too faint: the limit on the %v is magnitude %.1f", v.camera, v.magnitudeLimit())
	case distance > v.Inset[v.camera]*v.pixel:
		return fmt.Sprintf("field rotation: at %.0f arcsec from the target it is on the sensor at some angles only", distance/sky.Arcsecond)
	case distance > v.clearOfEdge():
		return fmt.Sprintf("near the edge: it comes within %.0f pixels, and needs %.0f",
			v.Inset[v.camera]-distance/v.pixel, float64(v.box)/2+v.Limits.EdgePixels)
	case distance > v.reach:
		return fmt.Sprintf("throw: chop, nod and dither move it by %.0f arcsec, and it has room for %.0f",
			v.maxShift()/sky.Arcsecond, (v.clearOfEdge()-distance)/sky.Arcsecond)
	}
	for _, place := range v.Avoid {
		if place.Separation(c.Direction) < float64(v.box)*v.pixel+v.maxShift() {
			return "spoiler: something that is not in the catalogue is too near"
		}
	}
	for _, other := range v.stars {
		if other == c {
			continue
		}
		if how := v.spoils(other, c); how != "" {
			arcsec := c.distanceFrom(other) / sky.Arcsecond
			return fmt.Sprintf("spoiler: a star of magnitude %.1f, %.0f arcsec away, %s", other.Magnitude, arcsec, how)
		}
	}
	return ""
}

// spoils says how a neighbour could be taken for a candidate, or "".
func (v *view) spoils(other, c *Candidate) string {
	brighterBy := c.Magnitude - other.Magnitude
	apart := c.distanceFrom(other)
	// The tracker follows the brightest star in a box, whose corners sweep a circle.
	radius := max(v.Limits.SpoilerPixels, float64(v.box)/math.Sqrt2) * v.pixel
	brightEnough := brighterBy >= v.Limits.SpoilerMagnitudes
	switch {
	case brightEnough && apart < radius:
		return "is too near"
	case brightEnough && v.camera == imaging.FPI && min(math.Abs(apart-v.Chop), math.Abs(apart-2*v.Chop)) < radius:
		return "can be chopped into its box"
	case brighterBy >= v.Limits.ColumnMagnitudes && v.sharesColumn(other, c):
		return "comes into its column"
	}
	return ""
}

// sharesColumn reports whether two stars line up at any angle that the field turns through.
func (v *view) sharesColumn(a, b *Candidate) bool {
	if v.Up == nil {
		return false
	}
	angle := math.Abs(math.Remainder(math.Atan2(a.East-b.East, a.North-b.North)-v.Up[v.camera], math.Pi))
	return a.distanceFrom(b)*math.Sin(max(0, angle-v.Rotation)) < v.Limits.ColumnPixels*v.pixel
}
