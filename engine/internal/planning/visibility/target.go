package visibility

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/astro/solar"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/imaging/sky"
)

// Ephemeris is a table from a file of the ephemeris folder.
type Ephemeris struct {
	File string
	*ephemeris.Table
}

// Ephemerides holds each body's ephemeris, by the name that the request list gives the body.
type Ephemerides map[string]Ephemeris

// Aim returns where the boresight goes for one of a request's targets, or why
// that is not known.
func (e Ephemerides) Aim(r *request.Request, t request.Target, scene *Scene) (sky.Vector, error) {
	if !t.Moves {
		return Displace(r, sky.Direction(t.RA*sky.Degree, t.Dec*sky.Degree), -r.OffsetY, -r.OffsetZ), nil
	}
	if table, found := e[t.Name]; found {
		place := table.At(scene.Time)
		if place.Outside {
			return sky.Vector{}, fmt.Errorf("the ephemeris %s does not cover the flight", table.File)
		}
		return place.From(scene.geocentric()), nil
	}
	name := strings.ToUpper(t.Name)
	switch planet := slices.Index(constraint.Planets, name); {
	case planet >= 0:
		return scene.planets[planet].Unit(), nil
	case name == "MOON":
		return scene.Moon, nil
	case name == "SUN" || name == "EARTH":
		return sky.Vector{}, fmt.Errorf("the telescope never points at the %s", name)
	}
	if body, known := solar.Named(name); known {
		return body.At(scene.Time).Direction, nil
	}
	return sky.Vector{}, fmt.Errorf("%s needs a file of that name in mission_data/ephemeris, before the list is loaded", t.Name)
}

// OnSky turns a shift along a request's axes into one to the east and north. Z has
// the position angle of the roll, or else of north, and Y is 90° east of it.
func OnSky(r *request.Request, y, z float64) (east, north float64) {
	sin, cos := 0.0, 1.0
	if r.Roll != nil {
		sin, cos = math.Sincos(r.Roll.Angle * sky.Degree)
	}
	return y*cos + z*sin, z*cos - y*sin
}

// Displace moves a direction by degrees along a request's axes.
func Displace(r *request.Request, direction sky.Vector, y, z float64) sky.Vector {
	if y == 0 && z == 0 {
		return direction
	}
	ra, _ := direction.LonLat()
	east := sky.Direction(ra+math.Pi/2, 0)
	toEast, toNorth := OnSky(r, math.Tan(y*sky.Degree), math.Tan(z*sky.Degree))
	return direction.Add(east.Scale(toEast)).Add(direction.Cross(east).Scale(toNorth)).Unit()
}

// DitherAxis is one axis of a dither, with the namelist's values filled in.
type DitherAxis struct{ Amplitude, Frequency, Phase float64 }

// Dither returns a request's dither, filled in from the namelist.
func Dither(r *request.Request, set *constraint.Set) (y, z DitherAxis) {
	or := func(given *float64, fallback float64) float64 {
		if given != nil {
			return *given
		}
		return fallback
	}
	fill := func(s request.DitherAxis, axis int) DitherAxis {
		return DitherAxis{
			Amplitude: or(s.Amplitude, set.DitherAmplitude[axis]),
			Frequency: or(s.Frequency, set.DitherFrequency[axis]),
			Phase:     or(s.Phase, set.DitherPhase[axis]),
		}
	}
	return fill(r.Dither.Y, 1), fill(r.Dither.Z, 0)
}

// At returns the displacement along the axis, in degrees, at a time after the dither's start.
func (s DitherAxis) At(seconds float64) float64 {
	return s.Amplitude * math.Sin((s.Frequency*seconds+s.Phase)*sky.Degree)
}
