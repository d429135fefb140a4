package objects

import (
	"math"
	"slices"
	"strconv"
	"testing"
	"time"

	"mccs/imaging/sky"
)

func TestANameIsFoundHoweverItIsWritten(t *testing.T) {
	for want, names := range map[string][]string{
		"M 57":       {"M57", " m  57 ", "Messier 57", "M057", "M-57", "ngc6720", "the ring nebula", "RingNebula", "M\u00a057"},
		"M 101":      {"M 102", "NGC 5457"},
		"NGC 281":    {"IC 11", "NGC0281"},
		"NGC 7000":   {"Caldwell 20", "C20"},
		"B 33":       {"Barnard 33", "horsehead nebula"},
		"NGC 2024":   {"Flame Nebula"},
		"M 81":       {"Bode’s galaxy", "bodes galaxy"},
		"Arcturus":   {"ARCTURUS", "alpha bootis", "alf Boo", "HIP 69673"},
		"Alnilam":    {"alnilam"},
		"Moon":       {"The Moon"},
		"ESO 56-115": {"LMC", "ESO056-115"},
	} {
		for _, name := range names {
			if o, found := Find(name); !found || o.Name != want {
				t.Errorf("%q gives %+v, want %s", name, o, want)
			}
		}
	}
	for _, name := range []string{"", "M", "M 111", "M 5 7", "M 5.7", "NGC 7841", "?"} {
		if o, found := Find(name); found {
			t.Errorf("%q gives %s", name, o.Name)
		}
	}
}

func TestEveryMessierObjectAndNamedStarIsKnown(t *testing.T) {
	for number := 1; number <= 110; number++ {
		if _, found := Find("M" + strconv.Itoa(number)); !found {
			t.Errorf("M %d is missing", number)
		}
	}
	stars := 0
	for o := range All() {
		if found, _ := Find(o.Name); found != o {
			t.Errorf("%s gives %+v", o.Name, found)
		}
		if !o.Moves && o.Constellation == "" {
			t.Errorf("%s is in no constellation", o.Name)
		}
		if o.Kind == "star" && o.Name == o.CommonName {
			stars++
		}
	}
	if stars != 451 {
		t.Errorf("%d stars have names, and the IAU lists 451", stars)
	}
}

func TestBrightStarsAreWhereTychoHasThem(t *testing.T) {
	// Tycho-2 observed in 1991, so it has each star then even where it has no motion.
	const years = -8.75
	epoch := time.Date(1991, 4, 2, 0, 0, 0, 0, time.UTC)
	for _, name := range []string{"Arcturus", "Sirius", "Vega", "Rigil Kentaurus", "Keid", "Achird", "Polaris"} {
		o, _ := Find(name)
		ra, dec := o.Direction.LonLat()
		step := sky.Vector{X: o.EastMasPerYear, Y: o.NorthMasPerYear}.Scale(years * sky.Arcsecond / 1000)
		then := sky.Attitude(ra, dec, 0).Apply(step.Add(sky.Vector{Z: 1}).Unit())
		if slices.Collect(sky.Stars(sky.Cone{Centre: then, Radius: 4 * sky.Arcsecond, Faintest: o.Magnitude + 1, Epoch: epoch})) == nil {
			t.Errorf("Tycho-2 has no star like %s", name)
		}
	}
}

func TestNearFindsWhatASearchOfEverythingFinds(t *testing.T) {
	for _, c := range [][3]float64{{187, 12, 3}, {0, 90, 5}, {10, 42.5, 0.01}, {80, -69, 0}, {1, 1, 120}} {
		centre, radius := sky.Direction(c[0]*sky.Degree, c[1]*sky.Degree), c[2]*sky.Degree
		want := 0
		for o := range All() {
			if !o.Moves && math.Acos(o.Direction.Dot(centre)) <= radius+o.Major {
				want++
			}
		}
		if got := len(slices.Collect(Near(centre, radius))); got != want || want == 0 {
			t.Errorf("at %v: %d objects, want %d", c, got, want)
		}
	}
}
