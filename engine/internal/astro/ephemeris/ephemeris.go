// Package ephemeris reads JPL Horizons observer tables (the ICD's Appendix F.3)
// and interpolates them.
package ephemeris

import (
	"slices"
	"time"

	"mccs/imaging/sky"
)

const (
	// MaxRows is the ICD's limit for one file.
	MaxRows = 14_400
	// MaxSize, in bytes, has room for that many rows of every quantity that Horizons offers.
	MaxSize = 32 << 20
	// MaxLines counts blank lines and the notes around the table too.
	MaxLines = 100_000
)

// Table is one body's path as seen from the Earth's centre.
type Table struct {
	// Target is the body's name, or "" if the file does not give it.
	Target string
	// Rows are in order of time. A file has at least one, and a computed table none.
	Rows []Row
	// Notes name what the file has that is not used as it stands.
	Notes []string

	computed *computed
}

// Row is a body's geocentric astrometric place, in ICRS.
type Row struct {
	Time      time.Time
	Direction sky.Vector
	// DistanceAU is zero in a table that has no distances.
	DistanceAU float64
}

// Place is a Row for any time, with its motion.
type Place struct {
	Row
	// EastRate, which includes cos(dec), and NorthRate are in radians a second.
	EastRate, NorthRate float64
	// Step is the time between the rows on either side; zero in a table of one row.
	Step time.Duration
	// Outside is set for a time that the table does not cover. The body is then
	// held still at the nearer end.
	Outside bool
}

// From returns the astrometric direction from a place near the Earth, given in
// au from its centre.
func (r Row) From(geocentric sky.Vector) sky.Vector {
	if r.DistanceAU == 0 {
		return r.Direction
	}
	return r.position().Sub(geocentric).Unit()
}

func (r Row) position() sky.Vector {
	if r.DistanceAU == 0 {
		return r.Direction
	}
	return r.Direction.Scale(r.DistanceAU)
}

// Span returns the times of the first and last rows.
func (t *Table) Span() (first, last time.Time) {
	if t.computed != nil {
		return t.computed.first, t.computed.last
	}
	return t.Rows[0].Time, t.Rows[len(t.Rows)-1].Time
}

// At interpolates with a cubic through the four nearest rows. It works on
// position vectors, which stay smooth at a pole, at 0h and in a close approach.
func (t *Table) At(when time.Time) Place {
	if t.computed != nil {
		return t.computed.at(when)
	}
	next, _ := slices.BinarySearchFunc(t.Rows, when, func(r Row, when time.Time) int { return r.Time.Compare(when) })
	first, last := t.Span()
	place := Place{Row: t.Rows[min(next, len(t.Rows)-1)], Outside: when.Before(first) || when.After(last)}
	place.Time = when
	if len(t.Rows) == 1 {
		return place
	}
	next = min(max(next, 1), len(t.Rows)-1)
	place.Step = t.Rows[next].Time.Sub(t.Rows[next-1].Time)
	if place.Outside {
		return place
	}
	from := max(min(next-2, len(t.Rows)-4), 0)
	position, velocity := interpolate(t.Rows[from:min(from+4, len(t.Rows))], when)
	place.Direction = position.Unit()
	if place.DistanceAU != 0 {
		place.DistanceAU = position.Norm()
	}
	ra, dec := position.LonLat()
	across := sky.Attitude(ra, dec, 0).Inverse().Apply(velocity).Scale(1 / position.Norm())
	place.EastRate, place.NorthRate = across.X, across.Y
	return place
}

// interpolate returns the value of Lagrange's polynomial, and its change in a second.
func interpolate(rows []Row, when time.Time) (position, velocity sky.Vector) {
	for i, row := range rows {
		weight, slope := 1.0, 0.0
		for j, other := range rows {
			if j != i {
				apart := row.Time.Sub(other.Time).Seconds()
				factor := when.Sub(other.Time).Seconds() / apart
				slope = slope*factor + weight/apart
				weight *= factor
			}
		}
		position = position.Add(row.position().Scale(weight))
		velocity = velocity.Add(row.position().Scale(slope))
	}
	return position, velocity
}
