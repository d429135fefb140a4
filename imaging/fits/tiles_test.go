package fits

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestEveryPixelOfATileCompressedImageAgreesWithAstropy(t *testing.T) {
	var paths []string
	askAstropy(t, &paths, "tiles", t.TempDir())
	if len(paths) < 100 {
		t.Fatalf("Astropy wrote %d files", len(paths))
	}
	same := func(a, b float32) bool {
		return math.Abs(float64(a-b)) <= 2e-7*math.Abs(float64(b)) || math.IsNaN(float64(a)) && math.IsNaN(float64(b))
	}
	for _, path := range paths {
		for plane := range 1 + 2*strings.Count(filepath.Base(path), "cube") {
			want, err := ReadPlane(path, 0, plane)
			if err != nil {
				t.Fatal(err)
			}
			got, err := ReadPlane(path+".fz", 1, plane)
			if err != nil {
				t.Errorf("%s: %v", filepath.Base(path), err)
			} else if !slices.EqualFunc(got.Plane.Pixels, want.Plane.Pixels, same) || got.Projection.ToSky(3, 4) != want.Projection.ToSky(3, 4) {
				t.Errorf("%s differs in plane %d", filepath.Base(path), plane)
			}
		}
	}
	// Damage may give an error or other pixels, but no panic.
	for i := 0; i < len(paths); i += 19 {
		content, err := os.ReadFile(paths[i] + ".fz")
		if err != nil {
			t.Fatal(err)
		}
		for at := blockBytes + i; at < len(content); at += len(content) / 30 {
			damaged := slices.Clone(content)
			damaged[at] ^= 0x91
			_, _ = Read(bytes.NewReader(damaged))
		}
	}
}

func TestARiceCodeThatIsCutShortIsRefused(t *testing.T) {
	if err := decodeRice(make([]float64, 40), []byte{0, 1, 0x30, 0}, 2, 32); err == nil {
		t.Error("no error")
	}
}

func TestANewWCSTakesThePlaceOfEveryOldOne(t *testing.T) {
	old := small + placed + tangent + "|OBJECT='M 1'|PC1_2=0.5|A_ORDER=2|A_2_0=0.1|EQUINOX=1950|CRVAL1A=3|DATASUM='0'|HISTORY kept"
	image, err := Read(bytes.NewReader(file(old, 4)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if err := image.WriteWithWCS(&out, Header{Float("CRVAL1", 9, "")}); err != nil {
		t.Fatal(err)
	}
	image, err = Read(bytes.NewReader(out.Bytes()))
	if err != nil {
		t.Fatal(err)
	}
	var keys []string
	for _, card := range image.Header {
		keys = append(keys, card.key)
	}
	if got := strings.Join(keys, " "); !strings.HasSuffix(got, "BSCALE OBJECT HISTORY CRVAL1") {
		t.Error(got)
	}
}
