package fitsview

import (
	"image"
	"image/color"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"testing"

	"mccs/imaging/sky"
	"mccs/imaging/wcs"
	"mccs/ui/internal/uitest"
)

// writePhotograph writes 2° of sky about RA 6h, Dec +20°, with north up.
func writePhotograph(t *testing.T) string {
	const size, step = 400, -0.005 * sky.Degree
	camera := wcs.Tangent{Attitude: sky.Attitude(90*sky.Degree, 20*sky.Degree, 0), OriginX: 199.5, OriginY: 199.5, StepX: step, StepY: step}
	photograph := image.NewGray16(image.Rect(0, 0, size, size))
	for star := range sky.Stars(sky.Cone{Centre: camera.Attitude.LineOfSight(), Radius: 1.5 * sky.Degree, Faintest: 10}) {
		x, y, _ := camera.ToPixel(star.Direction)
		for j := int(y) - 4; j < int(y)+6; j++ {
			for i := int(x) - 4; i < int(x)+6; i++ {
				away := math.Hypot(float64(i)-x, float64(j)-y)
				photograph.SetGray16(i, j, color.Gray16{Y: uint16(math.Pow(10, 0.4*(15-star.Magnitude)) * math.Exp(-away*away/3))})
			}
		}
	}
	file, err := os.Create(filepath.Join(t.TempDir(), "photograph.png"))
	if err != nil {
		t.Fatal(err)
	}
	if png.Encode(file, photograph) != nil || file.Close() != nil {
		t.Fatal("cannot write the photograph")
	}
	return file.Name()
}

func TestASolvedPhotographTakesAFootprint(t *testing.T) {
	seat := uitest.New(t, "visitor")
	seat.Show(Panel(writeField(t, "TAN")))
	awaitWords(seat, "the file's own")
	seat.Tap("Solve")
	awaitWords(seat, "Not solved: too few stars")

	seat.Show(Panel(writePhotograph(t)))
	awaitWords(seat, "photograph.png · 400 × 400")
	seat.Tap("Solve")
	awaitWords(seat, "2.00° wide")
	seat.Choose("hawc")
	awaitWords(seat, "coord.instrument name=hawc")
}
