package visibility

import (
	"math"
	"slices"
	"testing"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/imaging/sky"
)

func sceneAt(when time.Time, latitude, longitude float64) Scene {
	site := astrometry.Site{Latitude: latitude * sky.Degree, Longitude: longitude * sky.Degree, HeightMetres: 12_000}
	return NewSky(when.Add(-7*time.Hour-3*time.Minute), 250).From(flightplan.Waypoint{Time: when, Site: site})
}

func place(ra, dec float64) sky.Vector { return sky.Direction(ra*sky.Degree, dec*sky.Degree) }

// The figures are astropy's, for AltAz with no air. The heading and the ROF add the
// terms for a nose that is 2.5° up to its azimuth and to the zenith's position angle.
func TestViewsAgreeWithAstropy(t *testing.T) {
	set := constraint.Default()
	for _, c := range []struct {
		when                         time.Time
		latitude, longitude, ra, dec float64
		want                         [5]float64
	}{
		{time.Date(2020, 12, 15, 8, 50, 0, 0, time.UTC), 33.2, -119.9, 56.87111, 24.10524, [5]float64{54.093, 359.475, 70.356, 156.119, 146.999}},
		{time.Date(2016, 6, 20, 12, 0, 0, 0, time.UTC), -50, 170, 266.41683, -29.00781, [5]float64{68.243, 114.355, 200.048, 173.864, 11.384}},
		{time.Date(2012, 11, 5, 10, 0, 0, 0, time.UTC), 40, -110, 148.96846, 69.6797, [5]float64{45.948, 119.399, 266.168, 98.684, 57.054}},
	} {
		var course Series
		course.Add(NewRules(&set, nil), new(sceneAt(c.when, c.latitude, c.longitude)), place(c.ra, c.dec))
		s := course.Samples[0]
		for i, got := range []float64{s.ElevationDeg, s.HeadingDeg, s.ROFDeg, s.SunDeg, s.MoonDeg} {
			if math.Abs(got-c.want[i]) > 0.05 {
				t.Errorf("at %v it is %+v, and not %v", c.when, s, c.want)
			}
		}
	}
}

func TestPlanetsAgreeWithAstropy(t *testing.T) {
	scene := sceneAt(flightplan.DemoStart, 0, 0)
	for name, want := range map[string][2]float64{
		"MERCURY": {260.009, -24.150}, "VENUS": {237.405, -18.753}, "MARS": {18.911, 8.499}, "JUPITER": {301.045, -20.861},
		"SATURN": {301.760, -20.614}, "URANUS": {34.633, 13.354}, "NEPTUNE": {349.348, -5.764},
	} {
		got, err := Ephemerides{}.Aim(nil, request.Target{Name: name, Moves: true}, &scene)
		if apart := got.Separation(place(want[0], want[1])) / sky.Degree; err != nil || apart > 0.15 {
			t.Errorf("%s is %.3f° off, %v", name, apart, err)
		}
	}
}

// The demo's waypoints have their ROF from the full astrometry, by another method.
func TestRotationAddsUpToThatOfTheDemosLegs(t *testing.T) {
	set := constraint.Default()
	for _, leg := range flightplan.Demo().Legs {
		if leg.Target == nil {
			continue
		}
		var course Series
		var turned float64
		heavens := NewSky(leg.Start, 250.8)
		for i, w := range leg.Waypoints {
			course.Add(NewRules(&set, nil), new(heavens.From(w)), leg.Target.Direction())
			turned += math.Abs(sky.WrapSigned(w.ROF-leg.Waypoints[max(i-1, 0)].ROF)) / sky.Degree
		}
		// The waypoints are rounded to 0.1°.
		if got := Sum(course.Samples, 5.5); math.Abs(got.RotationDeg-turned) > 0.3 || got.Rewinds != int(got.RotationDeg/5.5) {
			t.Errorf("%s turns %.2f° with %d rewinds, and its waypoints %.2f°", leg.Name, got.RotationDeg, got.Rewinds, turned)
		}
	}
}

func TestEachViolationIsNamed(t *testing.T) {
	// Alcyone is 54° up, 156° from the Sun, 147° from the Moon and 39° from Mars.
	scene := sceneAt(flightplan.DemoStart, 33.2, -119.9)
	for assignment, want := range map[string]string{
		"mccs_min_elevation=55": "mccs_min_elevation", "mccs_max_elevation=54": "mccs_max_elevation", "mccs_max_sun_elevation=-85": "mccs_max_sun_elevation",
		"odb_ang_sun=157": "odb_ang_sun", "odb_ang_sun(3)=155": "odb_ang_sun", "odb_anglun=147": "odb_anglun", "odb_ang_earth=58": "odb_ang_earth",
		"odb_angss(3)=41": "odb_angss", "mccs_max_rotation=1": "mccs_max_rotation", "odb_num_pos_obj=1 odb_obj_pos=57,24": "odb_xray_angle",
		"odb_anglun=146 odb_angss(3)=38 odb_ang_earth=57": "",
	} {
		set, err := constraint.Parse("$a " + assignment + " $END")
		var course Series
		course.Add(NewRules(&set, nil), &scene, place(56.87111, 24.10524))
		if got := course.Samples[0].Violated; err != nil || want == "" && got != nil || want != "" && !slices.Equal(got, []string{want}) {
			t.Errorf("%s gives %v, %v", assignment, course.Violations(), err)
		}
	}
}

func TestAnOffsetMovesTheBoresightTheOtherWayAlongTheRolledAxes(t *testing.T) {
	for roll, want := range map[float64]sky.Vector{0: place(9.99, -0.02), 90: place(9.98, 0.01)} {
		r := &request.Request{OffsetY: 0.01, OffsetZ: 0.02, Roll: &request.Roll{Angle: roll}}
		if got, _ := (Ephemerides{}).Aim(r, request.Target{RA: 10}, nil); got.Separation(want) > 0.01*sky.Arcsecond {
			t.Errorf("with a roll of %g° it is %g″ off", roll, got.Separation(want)/sky.Arcsecond)
		}
	}
}
