package pointing

import (
	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/astro/solar"
	"mccs/imaging/sky"
)

// Coordinates are a place in one frame. They are stored as JSON.
type Coordinates struct {
	Frame Frame `json:"frame"`
	// First and Second are radians or pixels, in the order of the frame's axes.
	First  float64 `json:"first"`
	Second float64 `json:"second"`
	// Turn is the angle about the line of sight. Unless Oriented is set, nobody
	// asked for it, and the telescope does not try to match it.
	Turn     float64 `json:"turn,omitempty"`
	Oriented bool    `json:"oriented,omitempty"`
	// Equinox applies to ERF and EcRF.
	Equinox Equinox `json:"equinox"`
}

// Position is a named place, with how to observe it. It is stored as JSON.
type Position struct {
	Name string `json:"name"`
	Coordinates
	// Ephemeris names the file that a body follows, or a table that is computed. Its
	// coordinates are then only a fallback.
	Ephemeris string `json:"ephemeris,omitempty"`
	// Orbit is set if the table is computed from orbital elements.
	Orbit    solar.Orbit `json:"orbit,omitzero"`
	Motion   Motion      `json:"motion"`
	Guidance Guidance    `json:"guidance"`

	GuideStar   bool   `json:"guide_star,omitempty"`
	Catalog     string `json:"catalog,omitempty"`
	CatalogName string `json:"catalog_name,omitempty"`
}

// Motion is how a star moves from its coordinates, in radians.
type Motion struct {
	// EastPerYear and NorthPerYear follow the equator of the position's equinox.
	EastPerYear  float64 `json:"east_per_year,omitempty"`
	NorthPerYear float64 `json:"north_per_year,omitempty"`
	// Epoch is the Julian year in which the star is at its coordinates.
	Epoch    float64 `json:"epoch"`
	Parallax float64 `json:"parallax,omitempty"`
}

// Guidance is a position's chop beam and the areas of interest to track it by.
type Guidance struct {
	Chop      Beam   `json:"chop"`
	TrackMode string `json:"track_mode,omitempty"`
	Inertial  bool   `json:"inertial"`
	Centroid  string `json:"centroid,omitempty"`
	ROF1      string `json:"rof1,omitempty"`
	ROF2      string `json:"rof2,omitempty"`
	Limb1     string `json:"limb1,omitempty"`
	Limb2     string `json:"limb2,omitempty"`
}

// newPosition returns a position with the default of every other attribute.
func newPosition(name string, coordinates Coordinates) Position {
	return Position{
		Name: name, Coordinates: coordinates,
		Motion: Motion{Epoch: 2000}, Guidance: Guidance{Chop: NoChop, Inertial: true},
	}
}

// PositionAt returns a position with no name at a frame's two coordinates, in radians or pixels.
func PositionAt(frame Frame, first, second float64) Position {
	return newPosition("", Coordinates{Frame: frame, First: first, Second: second, Equinox: J2000})
}

// starPosition returns a catalogue star as a position.
func starPosition(name string, star astrometry.Star) Position {
	ra, dec := star.Direction.LonLat()
	position := newPosition(name, Coordinates{Frame: ERF, First: ra, Second: dec, Equinox: J2000})
	position.Motion = motionOf(star)
	return position
}

func motionOf(star astrometry.Star) Motion {
	yearly := northUp(star.Direction).Inverse().Apply(star.Motion)
	return Motion{EastPerYear: yearly.X, NorthPerYear: yearly.Y, Epoch: star.Epoch, Parallax: star.Parallax}
}

// asStar returns a position on the sky as a star, and its attitude in ICRS
// at the star's epoch.
func (p *Position) asStar() (astrometry.Star, sky.Rotation) {
	attitude := p.Frame.fromICRS(p.Equinox).Inverse().Mul(sky.Attitude(p.First, p.Second, p.Turn))
	star := astrometry.Star{Direction: attitude.LineOfSight(), Epoch: p.Motion.Epoch, Parallax: p.Motion.Parallax}
	if p.Motion.EastPerYear != 0 || p.Motion.NorthPerYear != 0 {
		toEquator := ERF.fromICRS(p.Equinox)
		ra, dec := toEquator.Apply(star.Direction).LonLat()
		star.Motion = toEquator.Inverse().Apply(astrometry.ProperMotion(ra, dec, p.Motion.EastPerYear, p.Motion.NorthPerYear))
	}
	return star, attitude
}
