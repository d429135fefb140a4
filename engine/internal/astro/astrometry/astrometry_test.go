package astrometry

import (
	"encoding/csv"
	"math"
	"os"
	"strconv"
	"testing"
	"time"

	"pgregory.net/rapid"

	"mccs/imaging/sky"
)

var cruiseAir = Air{PressureHPa: 180, TemperatureCelsius: -55, WavelengthMicrons: VisualMicrons}

func degrees(lon, lat float64) sky.Vector { return sky.Direction(lon*sky.Degree, lat*sky.Degree) }

// referenceCase is a row of testdata/astrometry.csv, which ERFA 2.0 computed.
type referenceCase struct {
	observer *Observer
	icrs     sky.Vector
	column   map[string]float64
}

func (c referenceCase) direction(lon, lat string) sky.Vector {
	return degrees(c.column[lon], c.column[lat])
}

func referenceCases(t *testing.T) []referenceCase {
	t.Helper()
	file, err := os.Open("testdata/astrometry.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) != 301 {
		t.Fatalf("read %d rows: %v", len(rows), err)
	}
	var cases []referenceCase
	for _, row := range rows[1:] {
		utc, err := time.Parse(time.RFC3339, row[0])
		if err != nil {
			t.Fatal(err)
		}
		column := map[string]float64{}
		for i := 1; i < len(row); i++ {
			column[rows[0][i]], err = strconv.ParseFloat(row[i], 64)
			if err != nil {
				t.Fatal(err)
			}
		}
		if row[0] == "2016-12-31T14:26:59Z" {
			// This day has 86,401 seconds, and the table took its UTC day fraction for
			// UT1, which is 0.6 s off. This is gst06a after utcut1.
			column["last_hours"] = 14.052647110
		}
		site := Site{column["lat_deg"] * sky.Degree, column["lon_deg"] * sky.Degree, column["alt_ft"] * 0.3048}
		observer := NewObserver(Conditions{UTC: utc, Site: site, Air: cruiseAir})
		cases = append(cases, referenceCase{observer, degrees(column["ra_deg"], column["dec_deg"]), column})
	}
	return cases
}

func TestAgreesWithERFA(t *testing.T) {
	cases := referenceCases(t)
	for _, check := range []struct {
		name   string
		arcsec float64
		miss   func(referenceCase) float64
	}{
		{"apparent", 0.02, func(c referenceCase) float64 {
			return sky.Direction(c.observer.AzimuthAltitude(c.observer.Apparent(c.icrs))).Separation(c.direction("azim_deg", "alt_deg"))
		}},
		{"azimuth alone", 0.05, func(c referenceCase) float64 {
			azimuth, _ := c.observer.AzimuthAltitude(c.observer.Apparent(c.icrs))
			return sky.WrapSigned(azimuth - c.column["azim_deg"]*sky.Degree)
		}},
		{"observed", 0.02, func(c referenceCase) float64 {
			return sky.Direction(c.observer.AzimuthAltitude(c.observer.Observed(c.icrs))).Separation(c.direction("azim_deg", "alt_refracted_deg"))
		}},
		{"sidereal time", 0.015, func(c referenceCase) float64 { // 1 ms
			return sky.WrapSigned(c.observer.SiderealTime - c.column["last_hours"]*sky.Hour)
		}},
		{"galactic", 0.0001, func(c referenceCase) float64 {
			return sky.Galactic().Apply(c.icrs).Separation(c.direction("lii_deg", "bii_deg"))
		}},
		{"ecliptic", 0.0001, func(c referenceCase) float64 {
			return MeanEcliptic(2000).Apply(c.icrs).Separation(c.direction("lambda_deg", "beta_deg"))
		}},
		{"J1975", 0.0001, func(c referenceCase) float64 {
			return MeanEquator(1975).Apply(c.icrs).Separation(c.direction("ra_j1975_deg", "dec_j1975_deg"))
		}},
	} {
		worst := 0.0
		for _, c := range cases {
			worst = max(worst, math.Abs(check.miss(c))/sky.Arcsecond)
		}
		t.Logf("%s: at worst %.6f arcsec", check.name, worst)
		if !(worst <= check.arcsec) {
			t.Errorf("%s is off by more than %g arcsec", check.name, check.arcsec)
		}
	}
}

// The expected place is from ERFA's atco13.
func TestBarnardsStarShowsProperMotionAndParallax(t *testing.T) {
	const mas = sky.Arcsecond / 1000
	ra, dec := 269.454*sky.Degree, 4.668*sky.Degree
	star := Star{sky.Direction(ra, dec), 2000, ProperMotion(ra, dec, -798.58*mas, 10328.12*mas), 548 * mas}
	observer := NewObserver(Conditions{
		UTC: time.Date(2016, 5, 23, 8, 0, 0, 0, time.UTC), UT1MinusUTC: 300 * time.Millisecond,
		Site: Site{35 * sky.Degree, -118 * sky.Degree, 12000},
	})
	got := sky.Direction(observer.AzimuthAltitude(observer.Observed(observer.Place(star))))
	if miss := got.Separation(degrees(135.24262740704194, 51.177659347777414)) / sky.Arcsecond; miss > 0.02 {
		t.Errorf("off by %g arcsec", miss)
	}
}

func TestAstrometricUndoesObservedOverTheWholeSky(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		observer := NewObserver(Conditions{
			UTC:  time.Unix(rapid.Int64Range(0, 4e9).Draw(t, "unix"), 0),
			Site: Site{rapid.Float64Range(-math.Pi/2, math.Pi/2).Draw(t, "latitude"), 1, 12000},
			Air:  cruiseAir,
		})
		attitude := sky.Attitude(rapid.Float64Range(0, 7).Draw(t, "ra"), rapid.Float64Range(-math.Pi/2, math.Pi/2).Draw(t, "dec"), 1)
		_, miss := observer.AstrometricAttitude(observer.ObservedAttitude(attitude)).Inverse().Mul(attitude).AxisAngle()
		if !(miss < 0.001*sky.Arcsecond) {
			t.Fatalf("off by %g arcsec", miss/sky.Arcsecond)
		}
	})
}

func TestLeapSecondsBeginAtMidnight(t *testing.T) {
	newYear := time.Date(2017, 1, 1, 0, 0, 0, 0, time.UTC)
	if before, after := taiMinusUTC(newYear.Add(-time.Second)), taiMinusUTC(newYear); before != 36 || after != 37 {
		t.Errorf("TAI − UTC goes from %g to %g, want 36 to 37", before, after)
	}
}

// The expected value is from ERFA's epb2jd and epj.
func TestBesselianEpoch(t *testing.T) {
	if got := JulianFromBesselian(1950); math.Abs(got-1949.9997904422999) > 1e-9 {
		t.Errorf("B1950 is J%.9f", got)
	}
}

func BenchmarkObserve200Positions(b *testing.B) {
	conditions := Conditions{UTC: time.Unix(1.5e9, 0), Site: Site{0.6, -2, 12000}, Air: cruiseAir}
	for b.Loop() {
		observer := NewObserver(conditions)
		for i := range 200 {
			observer.Observed(sky.Direction(float64(i), 0.5))
		}
	}
}
