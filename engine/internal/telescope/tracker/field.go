package tracker

import (
	"cmp"
	"errors"
	"math/cmplx"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// One star in a box cannot show whether the gyros are wrong or it is the wrong star.
// The catalogue's stars in a wider camera can, because a gyro error moves them all.

const (
	maxFieldStars = 12
	minFieldStars = 3
	// fieldBoxPixels finds a star that is 45 arcseconds from its place in the FFI.
	fieldBoxPixels = 24
)

// fieldMagnitudes are the faintest stars that each wide camera centroids well.
var fieldMagnitudes = [imaging.CameraCount]float64{imaging.WFI: 8.5, imaging.FFI: 11}

var (
	errFieldPending = errors.New("the wide camera has no sharp exposure yet")
	errFieldUnknown = errors.New("the wide cameras show too few known stars")
)

// fieldStar is where a catalogued star is and how far from there it was seen. Both
// are in radians, east and north of the place that is asked about.
type fieldStar struct{ place, shift complex128 }

// pointingError returns how far from its true place a star at a direction is seen.
// It uses the FFI, or else the WFI. On a mount the FPI may be wide enough too.
func (t *Tracker) pointingError(g *pointing.Geometry, at sky.Vector) (pointing.Shift, error) {
	names := []imaging.Camera{imaging.FFI, imaging.WFI}
	if t.pulses != nil {
		names = append(names, imaging.FPI)
	}
	for _, name := range names {
		camera := t.Imagers[name]
		if !t.canShowField(name) {
			continue
		}
		exposure, ok := camera.Latest()
		if !ok || exposure.Start.Before(t.steadySince) {
			t.cameraUses[name].fieldWantedAt = g.Time()
			return pointing.Shift{}, errFieldPending
		}
		t.cameraUses[name].fieldWantedAt = time.Time{}
		pixel := g.Sensor(name).ArcsecPerPixel * float64(exposure.Settings.Binning) * sky.Arcsecond
		tolerance := max(sky.Arcsecond, pixel/5)
		if t.pulses != nil { // seeing moves each star its own way
			tolerance = max(sameStar, pixel/2)
		}
		if shift, ok := fitField(t.measureField(g, name, exposure, at), tolerance); ok {
			return pointing.Shift{East: real(shift), North: imag(shift)}, nil
		}
	}
	return pointing.Shift{}, errFieldUnknown
}

// measureField measures the brightest catalogued stars that a camera should see.
func (t *Tracker) measureField(g *pointing.Geometry, camera imaging.Camera, exposure hardware.Exposure, at sky.Vector) (field []fieldStar) {
	sensor := g.Sensor(camera)
	faintest := fieldMagnitudes[camera]
	if t.Cameras[camera] != nil { // its reach is not known, so the brightest stars are tried
		faintest = fieldMagnitudes[imaging.FFI]
	}
	known := slices.SortedFunc(sky.Stars(sky.Cone{
		Centre:   g.OnSky(g.Camera(camera).Attitude.LineOfSight()),
		Radius:   float64(min(sensor.Width, sensor.Height)/2-fieldBoxPixels) * sensor.ArcsecPerPixel * sky.Arcsecond,
		Faintest: faintest, Epoch: g.Time(),
	}), func(a, b sky.Star) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	from := func(direction sky.Vector) complex128 {
		shift := pointing.ShiftBetween(at, direction)
		return complex(shift.East, shift.North)
	}
	size := max(fieldBoxPixels, minBinnedPixels*exposure.Settings.Binning)
	if t.Cameras[camera] != nil {
		size = max(size, t.boxSide(g, camera))
	}
	for _, star := range known[:min(len(known), maxFieldStars)] {
		ra, dec := star.Direction.LonLat()
		box := area{camera: camera, columns: size, rows: size, position: pointing.PositionAt(pointing.ERF, ra, dec)}
		if seen, err := t.measure(g, &box, exposure); err == nil {
			field = append(field, fieldStar{from(star.Direction), from(seen.Direction) - from(star.Direction)})
		}
	}
	return field
}

// fitField returns the shift at the origin, if most of the stars agree on one shift and
// one small turn. A star disagrees when its box has caught a neighbour.
func fitField(field []fieldStar, tolerance float64) (shift complex128, ok bool) {
	var agreeing []fieldStar
	for i, first := range field {
		for _, second := range field[:i] {
			shift, turn := fitShiftAndTurn([]fieldStar{first, second})
			near := slices.DeleteFunc(slices.Clone(field), func(s fieldStar) bool {
				return !(cmplx.Abs(s.shift-shift-turn*s.place) <= tolerance)
			})
			if len(near) > len(agreeing) {
				agreeing = near
			}
		}
	}
	if len(agreeing) < minFieldStars || 2*len(agreeing) <= len(field) {
		return 0, false
	}
	shift, _ = fitShiftAndTurn(agreeing)
	return shift, true
}

// fitShiftAndTurn fits star.shift = shift + turn × star.place by least squares. The
// turn is imaginary, since the scale is known.
func fitShiftAndTurn(stars []fieldStar) (shift, turn complex128) {
	var meanPlace, meanShift complex128
	count := complex(float64(len(stars)), 0)
	for _, s := range stars {
		meanPlace += s.place / count
		meanShift += s.shift / count
	}
	var torque, inertia float64
	for _, s := range stars {
		arm := s.place - meanPlace
		torque += imag((s.shift - meanShift) * cmplx.Conj(arm))
		inertia += real(arm * cmplx.Conj(arm))
	}
	turn = complex(0, torque/inertia)
	return meanShift - turn*meanPlace, turn
}
