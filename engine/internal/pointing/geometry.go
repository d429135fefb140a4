package pointing

import (
	"fmt"
	"slices"

	"mccs/engine/internal/astrometry"
	"mccs/engine/internal/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// geometry is how the MCCS believes all the frames to lie at one moment. They
// meet in observed directions: those on the axes of ICRS, with aberration and
// refraction, along which a telescope must look.
type geometry struct {
	flight   hardware.Flight
	state    hardware.TelescopeState
	observer *astrometry.Observer

	// These turn IRF, TACRF and TARF into observed directions.
	irf, cradle, telescope sky.Rotation

	// The detectors' attitudes are relative to TARF.
	cameras [imaging.CameraCount]wcs.Tangent
	si      wcs.Tangent
	// sibs is the SI's boresight, and boresight the one that coord.boresight names.
	sibs, boresight Coordinates
}

// place is where a position is at one moment.
type place struct {
	// icrs has proper motion, but no parallax.
	icrs sky.Rotation
	// astrometric has parallax too.
	astrometric sky.Vector
	observed    sky.Rotation
}

func (g *geometry) locate(p *Position) place {
	if !p.Frame.onSky() {
		return g.seenAt(g.observe(p.Coordinates))
	}
	star, atEpoch := p.catalogued()
	astrometric := g.observer.Place(star)
	return place{
		icrs:        aimed(atEpoch, star.At(g.observer.Year)),
		astrometric: astrometric,
		observed:    aimed(atEpoch, g.observer.Observed(astrometric)),
	}
}

// seenAt returns the place at an observed attitude.
func (g *geometry) seenAt(observed sky.Rotation) place {
	icrs := g.observer.AstrometricAttitude(observed)
	return place{icrs: icrs, astrometric: icrs.LineOfSight(), observed: observed}
}

// observe returns the observed attitude of coordinates that are not on the sky.
func (g *geometry) observe(c Coordinates) sky.Rotation {
	switch c.Frame {
	case HRF:
		return g.observer.Horizon.Mul(sky.Attitude(-c.First, c.Second, c.Turn))
	case IRF:
		return g.irf.Mul(c.angles().Rotation())
	}
	return g.telescope.Mul(g.onTelescope(c))
}

// onTelescope returns the attitude in TARF of coordinates in TARF or in pixels.
func (g *geometry) onTelescope(c Coordinates) sky.Rotation {
	if c.Frame == TARF {
		return c.angles().Rotation()
	}
	detector := g.detector(c.Frame)
	return aimed(detector.Attitude, detector.ToSky(c.First, c.Second))
}

// express returns a place's coordinates in a frame. It reports false for a
// place behind the frame's detector.
func (g *geometry) express(at place, frame Frame, equinox Equinox) (Coordinates, bool) {
	c := Coordinates{Frame: frame, Equinox: equinox}
	ok := true
	switch {
	case frame.onSky():
		c.First, c.Second, c.Turn = frame.fromICRS(equinox).Mul(at.icrs).Pointing()
	case frame.inPixels():
		c.First, c.Second, ok = g.detector(frame).ToPixel(g.telescope.Inverse().Apply(at.observed.LineOfSight()))
	case frame == HRF:
		c.First, c.Second, c.Turn = g.observer.Horizon.Inverse().Mul(at.observed).Pointing()
		c.First = sky.Wrap(-c.First)
	case frame == IRF:
		c.setAngles(hardware.AnglesOf(g.irf.Inverse().Mul(at.observed)))
	default:
		c.setAngles(hardware.AnglesOf(g.telescope.Inverse().Mul(at.observed)))
	}
	return c, ok
}

func (g *geometry) detector(frame Frame) wcs.Tangent {
	if camera := slices.Index(cameraFrames[:], frame); camera >= 0 {
		return g.cameras[camera]
	}
	return g.si
}

// anglesFor returns the drives' angles at an observed attitude of the telescope.
func (g *geometry) anglesFor(telescope sky.Rotation) hardware.Angles {
	return hardware.AnglesOf(g.cradle.Inverse().Mul(telescope))
}

func (c Coordinates) angles() hardware.Angles {
	return hardware.Angles{Elevation: c.First, CrossElevation: c.Second, LOS: c.Turn}
}

func (c *Coordinates) setAngles(a hardware.Angles) {
	c.First, c.Second, c.Turn = a.Elevation, a.CrossElevation, a.LOS
}

// aimed returns an attitude turned by the least that makes it look along a direction.
func aimed(attitude sky.Rotation, direction sky.Vector) sky.Rotation {
	return sky.Between(attitude.LineOfSight(), direction).Mul(attitude)
}

// boresightAt returns the sky on the boresight at an observed attitude of the telescope.
func (g *geometry) boresightAt(telescope sky.Rotation) Coordinates {
	c, _ := g.express(g.seenAt(telescope.Mul(g.onTelescope(g.boresight))), ERF, J2000)
	return c
}

// reframe returns a position as it is now, held in another frame. The position
// must not be behind that frame's detector.
func (g *geometry) reframe(p Position, frame Frame, equinox Equinox) Position {
	moved := p
	moved.Coordinates, _ = g.express(g.locate(&p), frame, equinox)
	moved.Oriented, moved.Motion = p.Oriented && !frame.inPixels(), Motion{Epoch: 2000}
	if p.Frame.onSky() && frame.onSky() {
		moved.Motion.Parallax = p.Motion.Parallax
		if star, _ := p.catalogued(); star.Motion != (sky.Vector{}) {
			toEquator := ERF.fromICRS(equinox)
			star.Direction, star.Motion = toEquator.Apply(star.At(g.observer.Year)), toEquator.Apply(star.Motion)
			star.Epoch = g.observer.Year
			moved.Motion = motionOf(star)
		}
	}
	return moved
}

// convert is reframe for a frame that a user chose.
func (g *geometry) convert(p Position, frame Frame, equinox Equinox) (Position, error) {
	if _, ok := g.express(g.locate(&p), frame, equinox); !ok {
		return p, fmt.Errorf("%s is more than 90 degrees from the telescope's axis, so it has no pixel in %s", p.Name, frame)
	}
	return g.reframe(p, frame, equinox), nil
}
