package filecheck

import (
	"bytes"
	"image"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mccs/engine/internal/testing/sampletest"
)

func TestAFileIsReadOrToldWhatItLooksLike(t *testing.T) {
	var photograph bytes.Buffer
	if err := png.Encode(&photograph, image.NewGray(image.Rect(0, 0, 3, 2))); err != nil {
		t.Fatal(err)
	}
	packed, err := os.ReadFile("../../../imaging/fits/testdata/sfl.fits.bz2")
	if err != nil {
		t.Fatal(err)
	}
	for content, want := range map[string]string{
		photograph.String():                     "photograph, 3 × 2",
		string(packed):                          "RA 149.763134°, Dec +30.304289°",
		"fk5\ncircle(1,2,3\")\npanda(1,2,3)":    "regions: 1\n  note: not drawn: the shape panda",
		"%PDF-1.4":                              "looks like a PDF",
		"\x08\x0b\xc0\x00\x00\x01\x00\x00":      "looks like CCSDS packets",
		"\xf1\x02\x00\x00\x00\x00":              "binary data, beginning f1 02",
		"<!DOCTYPE html><title>404</title>":     "a web page",
		"<?xml version='1.0'?><!-- a --><svg/>": "root element is <svg>",
		`{"a": 1}`:                              "looks like JSON",
		"hello":                                 `plain text, beginning "hello"`,
		`{"source": "NASA/JPL Horizons API"}`:   `no "result"`,
	} {
		path := filepath.Join(t.TempDir(), "file")
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		var got string
		if summary, err := File(path); err != nil {
			got = err.Error()
		} else {
			got = summary.String()
		}
		if !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSurveyImagesHaveAstropysCentre(t *testing.T) {
	for name, want := range map[string]imageCentre{
		"more-fits/decam_tpv.fits":           {181.6311777, 32.5399833},
		"more-fits/m13_rice.fits":            {250.4225968, 36.4601956},
		"sky-images/panoptes_solved.fits.fz": {303.2064150, 46.0173927},
	} {
		summary, err := File(sampletest.Path(t, name))
		if err != nil {
			t.Fatal(err)
		}
		got := summary.(imageSummary)
		if got.Center == nil || math.Hypot(got.Center.RADeg-want.RADeg, got.Center.DecDeg-want.DecDeg) > 1e-6 {
			t.Errorf("%s: %v", name, got)
		}
	}
}

func FuzzLooks(f *testing.F) {
	for _, seed := range []string{"\x1f\x8b\x08", "<a>", "a,b\n1,2", "\x08\x0b\xc0\x00\x00\x01\x00"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		if look := binaryLook([]byte(content)) + textLook(content); look == "" || strings.ContainsAny(look, "\n\x1b") {
			t.Errorf("it looks like %q", look)
		}
	})
}
