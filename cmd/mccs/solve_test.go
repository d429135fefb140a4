package main

import (
	"encoding/json"
	"fmt"
	"image"
	"image/png"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// The photograph of Orion is mirrored and 12° wide, and its lens draws the corners in by 3%.
var orion = wcs.Tangent{
	Attitude: sky.Attitude(83*sky.Degree, -2*sky.Degree, 30*sky.Degree),
	OriginX:  399.5, OriginY: 299.5, StepX: 0.015 * sky.Degree, StepY: -0.015 * sky.Degree,
}

func pixelInOrion(direction sky.Vector) (x, y float64) {
	x, y, _ = orion.ToPixel(direction)
	x, y = x-orion.OriginX, y-orion.OriginY
	shrink := 1 - 0.03*(x*x+y*y)/(500*500)
	return orion.OriginX + shrink*x, orion.OriginY + shrink*y
}

func writeOrion(t *testing.T, faintest float64) string {
	photograph := image.NewGray(image.Rect(0, 0, 800, 600))
	for star := range sky.Stars(sky.Cone{Centre: orion.Attitude.LineOfSight(), Radius: 8 * sky.Degree, Faintest: faintest}) {
		x, y := pixelInOrion(star.Direction)
		box := image.Rect(int(x)-6, int(y)-6, int(x)+8, int(y)+8).Intersect(photograph.Rect)
		for j := box.Min.Y; j < box.Max.Y; j++ {
			for i := box.Min.X; i < box.Max.X; i++ {
				away := math.Hypot(float64(i)-x, float64(j)-y)
				pixel := &photograph.Pix[photograph.PixOffset(i, j)]
				*pixel = uint8(min(255, float64(*pixel)+math.Pow(10, 0.4*(12-star.Magnitude))*math.Exp(-away*away/3)))
			}
		}
	}
	file, err := os.Create(filepath.Join(t.TempDir(), "orion.png"))
	if err != nil {
		t.Fatal(err)
	}
	if png.Encode(file, photograph) != nil || file.Close() != nil {
		t.Fatal("cannot write the photograph")
	}
	return file.Name()
}

func solved(t *testing.T, args ...string) (report solveReport) {
	t.Helper()
	out, err := mccs(t, "", append([]string{"solve", "--json"}, args...)...)
	if err != nil || json.Unmarshal([]byte(out), &report) != nil || !report.Solved || !strings.Contains(out, `"ra_deg"`) {
		t.Fatalf("%s: %v", out, err)
	}
	return report
}

func TestASolvedPhotographIsWrittenWithAWCSThatAstropyReads(t *testing.T) {
	photograph, output := writeOrion(t, 8), filepath.Join(t.TempDir(), "orion.fits")
	r := solved(t, photograph, "-o", output, "--width", "10,14", "--near", "80,-1,5")
	if math.Hypot(r.RA-83, r.Dec+2) > 0.001 || math.Abs(r.Angle-30) > 0.02 || !r.Mirrored || math.Abs(r.Scale-54) > 0.1 || r.Stars < 100 {
		t.Errorf("%+v", r)
	}
	if again := solved(t, output); math.Hypot(again.RA-r.RA, again.Dec-r.Dec) > 1e-4 || !again.Mirrored {
		t.Errorf("the written file gives %+v", again)
	}
	_, err := mccs(t, "", "solve", photograph, "-o", output)
	expectError(t, err, "solved, but not written")

	if _, err := exec.LookPath("fitsverify"); err != nil || exec.Command("/usr/bin/python3", "-c", "import astropy").Run() != nil {
		t.Skip("fitsverify or Astropy is not installed; packaging/setup.sh test installs them")
	}
	if report, _ := exec.Command("fitsverify", output).CombinedOutput(); !strings.Contains(string(report), "0 warning(s) and 0 error(s)") {
		t.Errorf("%s", report)
	}
	const script = "import sys; from astropy.wcs import WCS; print(*WCS(sys.argv[1]).all_pix2world(30, 20, 0))"
	out, err := exec.Command("/usr/bin/python3", "-c", script, output).Output()
	var ra, dec float64
	if _, scanErr := fmt.Sscan(string(out), &ra, &dec); err != nil || scanErr != nil {
		t.Fatalf("%s: %v", out, err)
	}
	if x, y := pixelInOrion(sky.Direction(ra*sky.Degree, dec*sky.Degree)); math.Hypot(x-30, y-579) > 0.3 {
		t.Errorf("Astropy's pixel near the bottom left corner sees what was drawn at %.2f, %.2f", x, y)
	}
}

func TestSolveSaysWhatIsWrong(t *testing.T) {
	dark := writeOrion(t, -5)
	out, err := mccs(t, "", "solve", dark, "--json")
	expectError(t, err, "too few stars: found 0")
	if !strings.HasPrefix(out, `{"solved":false,"reason":`) {
		t.Error(out)
	}
	for _, flag := range []string{"--width=3", "--width=3,2", "--width=0,2", "--width=1,NaN", "--near=1,91,1", "--near=1,2", "--near=6h,2,1"} {
		_, err := mccs(t, "", "solve", dark, flag)
		expectError(t, err, "in degrees")
	}
	_, err = mccs(t, "", "solve", "solve.go")
	expectError(t, err, "not a FITS, TIFF, PNG or JPEG file")
}
