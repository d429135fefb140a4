package sky

import (
	"compress/gzip"
	"encoding/csv"
	"errors"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"
	"time"

	"mccs/assets/stars"
)

func wholeSky(faintest float64, epoch time.Time) Cone {
	return Cone{Centre: Vector{Z: 1}, Radius: math.Pi, Faintest: faintest, Epoch: epoch}
}

func countStars(cone Cone) (n int) {
	for range Stars(cone) {
		n++
	}
	return n
}

func TestCatalogueIsWholeAndSmall(t *testing.T) {
	if n := countStars(wholeSky(99, time.Time{})); n != 2_557_501 {
		t.Errorf("%d stars", n)
	}
	if data := stars.Tycho2(); len(data) >= 20e6 || data[:8] != "MCST\x00\x00\x00\x01" {
		t.Errorf("%d bytes that start with %q", len(data), data[:8])
	}
}

func TestConesAgreeWithASearchOfEveryStar(t *testing.T) {
	epoch := time.Date(2040, 1, 1, 0, 0, 0, 0, time.UTC)
	all := slices.Collect(Stars(wholeSky(9.5, epoch)))
	centres := []Vector{{Z: 1}, {Z: -1}, {X: 1}, Direction(-0.001, 0.7), Direction(0.001, -1.5), Direction(3, 1.54)}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20 {
		centres = append(centres, Vector{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}.Unit())
	}
	for _, centre := range centres {
		for _, radius := range []float64{1 * Degree, 4.3 * Degree} {
			want, least := 0, math.Cos(radius)
			for _, star := range all {
				if star.Direction.Dot(centre) >= least {
					want++
				}
			}
			if got := countStars(Cone{centre, radius, 9.5, epoch}); got != want || want == 0 {
				t.Errorf("%d stars within %g° of %v, want %d", got, radius/Degree, centre, want)
			}
		}
	}
}

func TestProperMotionAgreesWithERFA(t *testing.T) {
	// Barnard's Star, moved from its catalogue entry to J2030 by eraPmsafe.
	cone := Cone{Direction(269.4453888*Degree, 4.7789166*Degree), 0.1 * Arcsecond, 10, time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)}
	if n := countStars(cone); n != 1 {
		t.Errorf("%d stars at its place", n)
	}
}

func TestCatalogueMatchesItsSource(t *testing.T) {
	const folder = "../../../shared/stars"
	if _, err := os.Stat(folder); errors.Is(err, fs.ErrNotExist) {
		t.Skipf("the folder %s, with the catalogue's source list, is not here", folder)
	}
	file, err := os.Open(folder + "/stars.csv.gz")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	text, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	list := csv.NewReader(text)
	list.ReuseRecord = true
	for line := 0; line <= 2_557_501; line++ {
		row, err := list.Read()
		if err != nil {
			t.Fatal(err)
		}
		if line%101 != 0 || line == 0 {
			continue
		}
		var v [5]float64
		for i := range v {
			v[i], _ = strconv.ParseFloat(row[i], 64) // a blank is zero
		}
		found := slices.Collect(Stars(Cone{Centre: Direction(v[0]*Degree, v[1]*Degree), Radius: 0.025 * Arcsecond, Faintest: v[2]}))
		if !slices.ContainsFunc(found, func(s Star) bool {
			return s.Magnitude == v[2] && s.EastMasPerYear == v[3] && s.NorthMasPerYear == v[4]
		}) {
			t.Fatalf("line %d, %v, found %v", line+1, row, found)
		}
	}
}

func BenchmarkWideFieldInTheMilkyWay(b *testing.B) {
	for b.Loop() {
		countStars(Cone{Centre: Direction(300*Degree, 35*Degree), Radius: 4.3 * Degree, Faintest: 11})
	}
}
