// Package constraint holds the limits that planning works within, as a namelist
// gives them. Angles are in degrees, as in the file.
package constraint

import (
	"fmt"
	"time"

	"mccs/assets"
	"mccs/engine/internal/planning/namelist"
)

// Planets are in the order of odb_angss.
var Planets = []string{"MERCURY", "VENUS", "MARS", "JUPITER", "SATURN", "URANUS", "NEPTUNE", "PLUTO"}

// MaxObjects is how many fixed objects the telescope can be told to avoid.
const MaxObjects = 20

// Set holds all of the constraints.
type Set struct {
	MinElevation, MaxElevation float64
	// MaxSunElevation is the highest that the Sun may be while observing.
	MaxSunElevation float64
	// Sun holds three angles from the Sun: the minimum, the minimum with the door shut
	// (which is not used), and the maximum.
	Sun [3]float64
	// Moon and Earth are minimum angles from their limbs, and Planets from their centres.
	Moon, Earth float64
	Planets     [8]float64

	// The first ObjectCount objects are avoided. ObjectPlaces holds pairs of RA and Dec.
	ObjectCount  int
	ObjectNames  [MaxObjects]string
	ObjectPlaces [2 * MaxObjects]float64
	ObjectAngles [MaxObjects]float64

	// MaxRotation is in degrees an hour.
	MaxRotation float64
	// RewindSpan is how far the field turns between two rewinds.
	RewindSpan float64

	// The dither's values are for the axes z and y, in that order. Frequencies are in
	// degrees of phase a second, and the rate in degrees on the sky a second.
	DitherAmplitude, DitherFrequency, DitherPhase [2]float64
	MaxDitherAmplitude                            [2]float64
	MaxDitherRate                                 float64

	Flight Flight
	Stars  Stars

	// Used names the file's variables that have an effect, and Unused names the others.
	Used, Unused []string
}

// Flight is what the scheduler may do with the aircraft.
type Flight struct {
	// Airport is "" to use the airport of the plan being flown.
	Airport             string
	Latitude, Longitude float64
	// MaxLength is the maximum time from take-off to landing.
	MaxLength time.Duration
	// MaxLeg caps the time on target in one leg. MinLeg is the minimum time on target for
	// a request that the cap keeps from having its own minimum.
	MinLeg, MaxLeg time.Duration
	// Acquire is the time from the end of a turn to the start of observing.
	Acquire time.Duration
	// Feet are the altitudes, each held for StepTime.
	Feet     [4]float64
	StepTime time.Duration
	// StrictOrder leaves out a request whose predecessor cannot be seen that night.
	StrictOrder bool
}

// Stars are the parameters for choosing guide stars.
type Stars struct {
	// Brightest and Faintest bound a guide star's magnitude.
	Brightest, Faintest float64
	// SearchBoxPixels is half of an AOI's width.
	SearchBoxPixels float64
	// EdgePixels is the room to keep between an AOI and the edge of the field.
	EdgePixels float64
	// A star within SpoilerPixels spoils a candidate if it is brighter than the candidate by
	// SpoilerMagnitudes or more. A negative figure counts fainter stars too.
	SpoilerPixels, SpoilerMagnitudes float64
	// ColumnPixels and ColumnMagnitudes are the same limits for a star near the candidate's column.
	ColumnPixels, ColumnMagnitudes float64
}

// DefaultText returns the namelist that is built in.
func DefaultText() string {
	text, _ := assets.Files.ReadFile("planning/constraints.nml") // it is embedded, and Default panics if it is missing
	return string(text)
}

// Default returns the constraints that are built in.
func Default() Set {
	var set Set
	if err := set.read(DefaultText()); err != nil {
		panic(fmt.Sprintf("the default constraints: %v", err))
	}
	return set
}

// Parse reads a namelist. What it leaves out keeps its default.
func Parse(text string) (Set, error) {
	set := Default()
	return set, set.read(text)
}

func (s *Set) read(text string) error {
	variables, err := namelist.Parse(text)
	if err != nil {
		return err
	}
	s.Used, s.Unused = nil, nil
	fields := s.fields()
	lines := map[string]int{}
	for _, v := range variables {
		if err := s.assign(fields, v, lines[v.Name] == 0); err != nil {
			return fmt.Errorf("line %d: %.60s: %w", v.Line, v.Name, err)
		}
		lines[v.Name] = v.Line
	}
	return s.checkAgreement(lines)
}

// checkAgreement checks the variables that depend on each other.
func (s *Set) checkAgreement(lines map[string]int) error {
	f := s.Flight
	for _, rule := range []struct {
		holds                   bool
		first, relation, second string
	}{
		{s.MinElevation < s.MaxElevation, "mccs_min_elevation", "to be below", "mccs_max_elevation"},
		{f.MinLeg <= f.MaxLeg, "mccs_min_leg", "to be no more than", "mccs_max_leg"},
		{s.Stars.Brightest < s.Stars.Faintest, "odb_brt_mag_g", "to be below", "odb_fnt_mag_g"},
		{(f.Airport != "") == (lines["mccs_airport_lat"] > 0), "mccs_airport", "to come with", "mccs_airport_lat"},
		{(f.Airport != "") == (lines["mccs_airport_lon"] > 0), "mccs_airport", "to come with", "mccs_airport_lon"},
		{s.ObjectCount == 0 || lines["odb_obj_pos"] > 0, "odb_num_pos_obj", "to come with", "odb_obj_pos"},
		{lines["odb_obj_pos"] == 0 || lines["odb_num_pos_obj"] > 0, "odb_obj_pos", "to come with", "odb_num_pos_obj"},
	} {
		if !rule.holds {
			return fmt.Errorf("line %d: expected %s %s %s", max(lines[rule.first], lines[rule.second]), rule.first, rule.relation, rule.second)
		}
	}
	for i := range s.ObjectCount {
		if dec := s.ObjectPlaces[2*i+1]; dec > 90 {
			return fmt.Errorf("line %d: odb_obj_pos: expected a declination from -90 to 90, found %g", lines["odb_obj_pos"], dec)
		}
	}
	return nil
}
