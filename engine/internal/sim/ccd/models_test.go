package ccd

import (
	"image"
	"math"
	"slices"
	"testing"
	"time"

	"mccs/imaging"
	"mccs/imaging/objects"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

var wholeSensor = image.Rect(0, 0, imaging.SensorSize, imaging.SensorSize)

func lookingAt(direction sky.Vector) View {
	ra, dec := direction.LonLat()
	return View{Connected: true, Transparency: 1, Attitude: sky.Attitude(ra, dec, 0)}
}

func oneSecondOf(camera imaging.Camera, view View) *exposure {
	c := New(camera, 1)
	settings := c.Settings()
	settings.Integration = time.Second
	c.Configure(settings)
	start := time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)
	c.Step(start, view)
	c.Step(start.Add(time.Second), view)
	return c.latest.Pixels.(*exposure)
}

func pixelsOf(e *exposure, window image.Rectangle) []uint16 {
	pixels := make([]uint16, window.Dx()*window.Dy())
	e.Read(pixels, window)
	return pixels
}

// lightAt returns the median electrons above the sky in a small box, which leaves out the stars.
func lightAt(e *exposure, x, y float64) float64 {
	pixels := pixelsOf(e, image.Rect(-12, -12, 13, 13).Add(image.Pt(int(x), int(y))))
	slices.Sort(pixels)
	return float64(pixels[len(pixels)/2]) - biasCounts - e.sensor.skyPerSecond
}

func TestAModelHasItsCataloguedBrightnessAndAngle(t *testing.T) {
	ring, _ := objects.Find("M 57")
	e := oneSecondOf(imaging.FPI, lookingAt(ring.Direction))
	sum := 0.0
	for _, count := range pixelsOf(e, wholeSensor.Inset(380)) {
		sum += float64(count) - biasCounts - e.sensor.skyPerSecond
	}
	if magnitude := -2.5 * math.Log10(sum/e.sensor.zeroPoint); math.Abs(magnitude-8.8) > 0.1 {
		t.Errorf("M 57 has magnitude %.2f, and OpenNGC gives 8.8", magnitude)
	}

	// M 82 lies at 65° east of north. East is to the left.
	cigar, _ := objects.Find("M 82")
	e = oneSecondOf(imaging.FPI, lookingAt(cigar.Direction))
	sin, cos := math.Sincos(65 * sky.Degree)
	along, mirrored := lightAt(e, 512-140*sin, 512-140*cos), lightAt(e, 512+140*sin, 512-140*cos)
	if along < 8 || along < 1.4*mirrored {
		t.Errorf("M 82 has %v along its axis, and %v at the mirrored place", along, mirrored)
	}
}

func TestAModelIsTheSameInEveryWindow(t *testing.T) {
	orion, _ := objects.Find("M 42")
	for camera := range imaging.Camera(imaging.CameraCount) {
		e := oneSecondOf(camera, lookingAt(orion.Direction))
		whole, window := pixelsOf(e, wholeSensor), image.Rect(531, 477, 570, 502)
		for i, count := range pixelsOf(e, window) {
			if want := whole[(window.Min.Y+i/window.Dx())*imaging.SensorSize+window.Min.X+i%window.Dx()]; count != want {
				t.Fatalf("%v: pixel %d is %d, and %d in the whole frame", camera, i, count, want)
			}
		}
	}
}

func TestTheMoonIsADiscOfItsTrueSize(t *testing.T) {
	view := lookingAt(sky.Direction(1, 1))
	view.Bodies = []Body{{view.Attitude.LineOfSight(), -11, 1860}}
	e := oneSecondOf(imaging.FFI, view)
	radius := 930 / imaging.FFI.ArcsecPerPixel()
	if inside, outside := lightAt(e, 512+radius-15, 512), lightAt(e, 512+radius+15, 512); inside < 60000 || outside > 5 {
		t.Errorf("it has %v inside its edge and %v outside", inside, outside)
	}
}

func TestASurveyTakesAModelsPlaceTheRightWayRound(t *testing.T) {
	orion, _ := objects.Find("M 42")
	view := lookingAt(orion.Direction)
	// The image is 200″ wide, has east on the right, and is bright only in its north-east quarter.
	plane := imaging.Plane[float32]{Width: 100, Height: 100, Pixels: make([]float32, 100*100)}
	for i := range plane.Pixels {
		if i%100 >= 50 && i/100 < 50 {
			plane.Pixels[i] = 7
		}
	}
	survey, err := NewSurvey("x", plane, wcs.Tangent{Attitude: view.Attitude, OriginX: 49.5, OriginY: 49.5, StepX: 2 * sky.Arcsecond, StepY: -2 * sky.Arcsecond})
	if err != nil {
		t.Fatal(err)
	}
	view.Surveys = []*Survey{survey}
	e := oneSecondOf(imaging.FPI, view)
	northEast, northWest, southEast, beyond := lightAt(e, 412, 412), lightAt(e, 612, 412), lightAt(e, 412, 612), lightAt(e, 512, 760)
	if northEast < 100 || northWest > 3 || southEast > 3 || beyond < 10 {
		t.Errorf("north-east %v, north-west %v, south-east %v, beyond the image %v", northEast, northWest, southEast, beyond)
	}
}

func BenchmarkFrameOfTheOrionNebula(b *testing.B) {
	orion, _ := objects.Find("M 42")
	pixels := make([]uint16, imaging.SensorSize*imaging.SensorSize)
	for camera := range imaging.Camera(imaging.CameraCount) {
		for name, direction := range map[string]sky.Vector{"nebula": orion.Direction, "stars": sky.Direction(100*sky.Degree, -8*sky.Degree)} {
			e := oneSecondOf(camera, lookingAt(direction))
			b.Run(camera.String()+"/"+name, func(b *testing.B) {
				for b.Loop() {
					e.Read(pixels, wholeSensor)
				}
			})
		}
	}
}
