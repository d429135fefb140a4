package overlay

import (
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// sceneAt has an instrument of 100 × 50 pixels on the axis.
func sceneAt(attitude sky.Rotation, arcsecPerPixel float64) *imaging.Scene {
	step := arcsecPerPixel * sky.Arcsecond
	scene := &imaging.Scene{Footprint: &imaging.Footprint{
		Instrument: "hipo", Mode: "stare", Shape: imaging.ShapeArray, MinX: 1, MaxX: 100, MinY: 1, MaxY: 50,
		Projection: wcs.Tangent{Attitude: attitude, OriginX: 50.5, OriginY: 25.5, StepX: step, StepY: step},
	}}
	for camera := range imaging.Camera(imaging.CameraCount) {
		scene.Cameras[camera] = camera.Projection(attitude)
	}
	return scene
}

// draw shows one layer of a camera at half size.
func draw(scene *imaging.Scene, camera imaging.Camera, layer Layer) *Drawing {
	d := new(Drawing)
	view := imaging.View{Width: 512, Height: 512}.Fitted(1024, 1024)
	d.Build(scene, camera, Surface{Projection: scene.Cameras[camera], View: view}, Layers(0).With(layer, true))
	return d
}

func wantExtent(t *testing.T, d *Drawing, x, y, width, height float64) {
	t.Helper()
	low, high := Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	for _, s := range d.strokes {
		low = Point{min(low.X, s.From.X, s.To.X), min(low.Y, s.From.Y, s.To.Y)}
		high = Point{max(high.X, s.From.X, s.To.X), max(high.Y, s.From.Y, s.To.Y)}
	}
	if !(low.distance(Point{x - width/2, y - height/2}) < 0.3 && high.distance(Point{x + width/2, y + height/2}) < 0.3) {
		t.Errorf("strokes span %v to %v, want %v × %v about (%v, %v)", low, high, width, height, x, y)
	}
}

func labelled(t *testing.T, d *Drawing, text string) Point {
	t.Helper()
	i := slices.IndexFunc(d.labels, func(l label) bool { return l.Text == text })
	if i < 0 {
		t.Fatalf("no %q in %v", text, d.labels)
	}
	return d.labels[i].At
}

var northUp = sky.Attitude(1, 0.5, 0)

func TestFootprintsAndFieldsHaveTheirTrueSize(t *testing.T) {
	scene := sceneAt(northUp, 2.04)
	wantExtent(t, draw(scene, imaging.FPI, Footprint), 256, 256, 200, 100)
	wantExtent(t, draw(scene, imaging.WFI, Fields), 256, 256, 512*4.1/21, 512*4.1/21)
	scene.Footprint.Shape, scene.Footprint.BeamArcsec = imaging.ShapeBeams, 20.4
	wantExtent(t, draw(scene, imaging.FPI, Footprint), 256, 256, 200, 180*math.Sqrt(3)/2+20)
}

func TestAFootprintTooSmallToSeeIsRinged(t *testing.T) {
	d := draw(sceneAt(northUp, 0.0064), imaging.FPI, Footprint)
	across := 2 * finderRadius * math.Cos(0.05*2*math.Pi) // the ring is broken at its extremes
	wantExtent(t, d, 256, 256, across, across)
	labelled(t, d, "HIPO stare")
}

func TestAMarkToTheNorthEastIsUpAndLeft(t *testing.T) {
	scene := sceneAt(sky.Attitude(0, 0, 0), 1)
	scene.Marks = []imaging.Mark{
		{Kind: imaging.MarkPosition, Name: "guide", Direction: sky.Direction(102*sky.Arcsecond, 51*sky.Arcsecond)},
		{Kind: imaging.MarkPosition, Name: "behind", Direction: sky.Vector{X: -1}},
	}
	wantExtent(t, draw(scene, imaging.FPI, Positions), 156, 206, 22, 22)
}

func TestALostAreaSaysWhyOnItsOwnCamera(t *testing.T) {
	scene := sceneAt(northUp, 1)
	scene.AOIs = []imaging.AOI{{ID: 2, Camera: imaging.FFI, Centre: northUp.LineOfSight(), Columns: 40, Rows: 20, State: imaging.AOILost, Reason: "too faint"}}
	d := draw(scene, imaging.FFI, AOIs)
	wantExtent(t, d, 256, 256, 20, 10)
	labelled(t, d, "AOI 2 lost: too faint")
	if d := draw(scene, imaging.FPI, AOIs); len(d.strokes) > 0 {
		t.Error("it shows on another camera")
	}
}

func TestWithEastUpTheCompassPointsNorthToTheRight(t *testing.T) {
	d := draw(sceneAt(sky.Attitude(1, 0.5, 90*sky.Degree), 1), imaging.WFI, Compass)
	origin := d.strokes[0].From
	if north, east := labelled(t, d, "N"), labelled(t, d, "E"); north.distance(origin.plus(Point{1, 0}, 29))+east.distance(origin.plus(Point{0, -1}, 29)) > 0.1 {
		t.Errorf("from %v north is at %v and east at %v", origin, north, east)
	}
}

func TestTheScaleBarIsAsLongAsItSays(t *testing.T) {
	d := draw(sceneAt(northUp, 1), imaging.FPI, ScaleBar)
	labelled(t, d, "2′")
	if length := d.strokes[0].From.distance(d.strokes[0].To); math.Abs(length-120/1.02) > 0.01 {
		t.Errorf("%v pixels", length)
	}
}

func TestTheGridCrossesZeroHours(t *testing.T) {
	d := draw(sceneAt(sky.Attitude(0, 0, 0), 1), imaging.WFI, Grid)
	if x, y := labelled(t, d, "23h55m").X, labelled(t, d, "−2°").Y; math.Abs(x-363.2) > 0.5 || math.Abs(y-427.5) > 0.5 {
		t.Errorf("23h55m is at x %v and −2° at y %v", x, y)
	}
}

func TestALineIsAntiAliasedAndClipped(t *testing.T) {
	dst := image.NewRGBA(image.Rect(0, 0, 4, 4))
	paintLine(dst, Point{-1e9, 1.75}, Point{1e9, 1.75}, 1, color.RGBA{R: 200}, 1)
	for y, want := range []uint8{0, 150, 50, 0} {
		if got := dst.RGBAAt(2, y).R; got != want {
			t.Errorf("row %d is %d, want %d", y, got, want)
		}
	}
}

func TestLabelsOfOnePlaceDoNotOverlap(t *testing.T) {
	scene := sceneAt(northUp, 1)
	scene.Marks = slices.Repeat([]imaging.Mark{{Kind: imaging.MarkPosition, Name: "target", Direction: northUp.LineOfSight()}}, 20)
	var p Painter
	p.Paint(image.NewRGBA(image.Rect(0, 0, 512, 512)), draw(scene, imaging.FPI, Positions))
	for i, box := range p.taken {
		if slices.ContainsFunc(p.taken[:i], box.Overlaps) {
			t.Errorf("%v overlaps", box)
		}
	}
	if len(p.taken) < 2 {
		t.Errorf("only %d labels", len(p.taken))
	}
}

func TestEveryViewOfTheSkyPaintsSomething(t *testing.T) {
	var d Drawing
	var p Painter
	rapid.Check(t, func(t *rapid.T) {
		dec := rapid.SampledFrom([]float64{-90, -89.9, 0, 45, 88, 90}).Draw(t, "dec") * sky.Degree
		scene := sceneAt(sky.Attitude(rapid.Float64Range(0, 7).Draw(t, "ra"), dec, 1), rapid.Float64Range(0, 1e4).Draw(t, "scale"))
		camera := imaging.Camera(rapid.IntRange(0, 2).Draw(t, "camera"))
		view := imaging.View{Width: 200, Height: 150, CentreX: 500, CentreY: 500, Zoom: rapid.Float64Range(0.1, 64).Draw(t, "zoom")}
		d.Build(scene, camera, Surface{Projection: scene.Cameras[camera], View: view}, ^Layers(0))
		dst := image.NewRGBA(image.Rect(0, 0, 200, 150))
		p.Paint(dst, &d)
		if slices.Max(dst.Pix) == 0 || len(d.strokes) > 10000 {
			t.Fatalf("%d strokes", len(d.strokes))
		}
	})
}

func TestMarksOnOneStarLeaveItVisible(t *testing.T) {
	scene, star := sceneAt(northUp, 2), northUp.LineOfSight()
	scene.ScanPath = []sky.Vector{star, scene.Cameras[imaging.FPI].ToSky(515, 515)}
	for kind := range symbols {
		scene.Marks = append(scene.Marks, imaging.Mark{Kind: kind, Name: string(kind), Direction: star, Current: true})
	}
	for camera := range imaging.Camera(imaging.CameraCount) {
		for _, size := range []int{240, 512} {
			var d Drawing
			view := imaging.View{Width: size, Height: size}.Fitted(1024, 1024)
			d.Build(scene, camera, Surface{Projection: scene.Cameras[camera], View: view}, DefaultLayers())
			dst := image.NewRGBA(image.Rect(0, 0, size, size))
			new(Painter).Paint(dst, &d)
			for i := range 36 {
				if x, y := size/2-3+i%6, size/2-3+i/6; dst.RGBAAt(x, y).A != 0 {
					t.Fatalf("on the %v at %d pixels, (%d, %d) is covered", camera, size, x, y)
				}
			}
		}
	}
}

func TestALabelKeepsOffALineWhereItCan(t *testing.T) {
	d := Drawing{strokes: []stroke{{From: Point{70, 0}, To: Point{70, 100}}}}
	box, ok := d.placeLabel(image.Rect(0, 0, 100, 100), label{At: Point{50, 50}, Clearance: 5}, image.Pt(30, 10), nil)
	if !ok || box.Max.X >= 70 {
		t.Errorf("it is at %v", box)
	}
}
