package surveys_test

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/imaging"
	"mccs/imaging/fits"
)

func surveyFile(t *testing.T, degreesPerPixel, contrast float64) string {
	plane := imaging.Plane[float32]{Width: 60, Height: 60, Pixels: make([]float32, 3600)}
	for i := range plane.Pixels {
		plane.Pixels[i] = float32(contrast) * float32(i%60)
	}
	var header fits.Header
	if degreesPerPixel > 0 {
		header = fits.Header{
			fits.Text("CTYPE1", "RA---TAN", ""), fits.Text("CTYPE2", "DEC--TAN", ""), fits.Float("CRVAL1", 56.9, ""), fits.Float("CRVAL2", 24.1, ""),
			fits.Float("CRPIX1", 30, ""), fits.Float("CRPIX2", 30, ""), fits.Float("CDELT1", -degreesPerPixel, ""), fits.Float("CDELT2", degreesPerPixel, ""),
		}
	}
	var file bytes.Buffer
	if err := fits.WriteImage(&file, plane, header); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestEachSurveyImageIsAnnouncedOrRefusedOnce(t *testing.T) {
	const folder = "modstor/mission_data/survey_images/"
	rig := enginetest.Start(t, engine.Config{})
	good := surveyFile(t, 0.01, 1)
	files := map[string][2]string{
		"good.fits":  {good, "now show the survey image good.fits, which is 35 arcmin wide"},
		"cut.fits":   {good[:5000], "cut.fits is not shown"},
		"notes.txt":  {"some words", "notes.txt is not shown"},
		"bare.fits":  {surveyFile(t, 0, 1), "bare.fits is not shown: it has no WCS"},
		"wide.fits":  {surveyFile(t, 1, 1), "wide.fits is not shown: its WCS must make it from"},
		"blank.fits": {surveyFile(t, 0.01, 0), "blank.fits is not shown: its pixels are all"},
	}
	alerts := rig.WatchAlerts()
	for name, file := range files {
		rig.WriteFile(folder+name, file[0])
	}
	rig.Advance(5 * time.Second)
	if keys := alerts(); strings.Count(keys, "SURVEY_IMAGE_") != len(files) {
		t.Errorf("the alerts are %s", keys)
	}
	heard := rig.Log("aalog")
	for _, file := range files {
		if strings.Count(heard, file[1]) != 1 {
			t.Errorf("want %q once in %s", file[1], heard)
		}
	}
	if err := os.WriteFile(rig.Path(folder+"cut.fits"), []byte(good), 0o600); err != nil {
		t.Fatal(err)
	}
	rig.Advance(3 * time.Second)
	if heard := rig.Log("aalog"); !strings.Contains(heard, "now show the survey image cut.fits") {
		t.Errorf("a mended file gave %s", heard)
	}
}
