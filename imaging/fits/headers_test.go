package fits

import (
	"bytes"
	"errors"
	"flag"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/imaging/sky"
)

var headerCount = flag.Int("headers", 250, "how many random headers to compare with Astropy")

func TestRandomHeadersAgreeWithAstropyInBothDirections(t *testing.T) {
	var cases []struct {
		Header string
		Pixels []struct{ X, Y, RA, Dec float64 }
	}
	askAstropy(t, &cases, "headers", strconv.Itoa(*headerCount))
	if len(cases) < *headerCount/2 {
		t.Fatalf("Astropy took %d headers", len(cases))
	}
	worst := 0.0
	for _, c := range cases {
		cards := strings.Join(strings.Fields(c.Header), " ")
		image, err := Read(bytes.NewReader(append([]byte(c.Header), make([]byte, 300*200)...)))
		if err != nil {
			t.Fatal(err)
		}
		if len(image.Notes) > 0 {
			t.Errorf("%q: %s", image.Notes, cards)
			continue
		}
		for _, p := range c.Pixels {
			direction, seen := sky.Direction(p.RA*sky.Degree, p.Dec*sky.Degree), image.Projection.ToSky(p.X, p.Y)
			x, y, ok := image.Projection.ToPixel(direction)
			miss := max(seen.Separation(direction)/seen.Separation(image.Projection.ToSky(p.X, p.Y+1)), math.Hypot(x-p.X, y-p.Y))
			if !ok || !(miss <= 0.05) {
				t.Errorf("%+v is %.4f pixels out: %s", p, miss, cards)
				break
			}
			worst = max(worst, miss)
		}
	}
	t.Logf("%d headers are within %.2g pixel", len(cases), worst)
}

func TestOldAndOddHeadersGiveTheRightCentre(t *testing.T) {
	for name, want := range map[string]struct {
		ra, dec float64
		note    string
	}{
		"pv1-3-lonpole.fits": {83.531289, 21.996722, ""},
		"pv1-2-car.fits":     {83.543194, 0.029028, ""},
		"pc01-01.fits":       {83.531225, 21.998226, ""},
		"scamp-degree1.fits": {83.540912, 22.026159, ""},
		"tpv.fits":           {150.022137, 30.367276, ""},
		"decimal-comma.fits": {150.263138, 30.304284, "decimal comma"},
		"rice.fits.fz":       {149.763138, 30.304284, ""},
		"sfl.fits.bz2":       {149.763134, 30.304289, ""},
		"sip-leftover.fits":  {note: "does not end in -SIP"},
		"pc-and-cd.fits":     {note: "PC and CD matrices disagree"},
	} {
		image, err := ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		if notes := strings.Join(image.Notes, ";"); !strings.Contains(notes, want.note) || want.note == "" && notes != "" {
			t.Errorf("%s has the notes %q", name, notes)
		}
		centre := image.Projection.ToSky(float64(image.Plane.Width-1)/2, float64(image.Plane.Height-1)/2)
		if miss := centre.Separation(sky.Direction(want.ra*sky.Degree, want.dec*sky.Degree)) / sky.Degree; want.ra != 0 && !(miss < 1e-6) {
			t.Errorf("%s is %g° out", name, miss)
		}
	}
}

func TestUnsignedLongIntegersKeepTheirLowBits(t *testing.T) {
	image, err := ReadFile("testdata/uint64.fits")
	if err != nil || !slices.Equal(image.Plane.Pixels, []float32{700, 1500, 5, 300}) {
		t.Errorf("%v, %v", image, err)
	}
}

func TestEveryPlaneOfEveryExtensionIsReached(t *testing.T) {
	cube := file("XTENSION='IMAGE'|BITPIX=8|NAXIS=4|NAXIS1=1|NAXIS2=1|NAXIS3=2|NAXIS4=2|EXTNAME='SCI'", blockBytes)
	copy(cube[blockBytes:], []byte{10, 11, 12, 13})
	content := slices.Concat(file(small, blockBytes), file(tiled+"|ZCMPTYPE='PLIO_1'", blockBytes), cube, cube[:blockBytes+1])
	for _, content := range [][]byte{content, zipped(content)} {
		path := filepath.Join(t.TempDir(), "cube.fits")
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
		for plane := range 4 {
			image, err := ReadPlane(path, 2, plane)
			if err != nil || image.Plane.Pixels[0] != float32(10+plane) || image.Planes != 4 || !slices.Equal(image.Extensions, []Extension{{0, ""}, {2, "SCI"}}) {
				t.Fatalf("%+v, %v", image, err)
			}
			if notes := strings.Join(image.Notes, ";"); !strings.Contains(notes, "PLIO_1") || !strings.Contains(notes, "extension 3: the header claims") {
				t.Error(notes)
			}
		}
		for _, place := range [][2]int{{2, 4}, {2, -1}, {1, 0}, {3, 0}} {
			if _, err := ReadPlane(path, place[0], place[1]); err == nil {
				t.Errorf("%v was read", place)
			}
		}
	}
}

func TestUnpackingStopsAtItsDeadline(t *testing.T) {
	for _, name := range []string{"rice.fits.fz", "sfl.fits.bz2"} {
		content, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := read(bytes.NewReader(content), firstImage, 0, time.Time{}); !errors.Is(err, errTooSlow) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
