package overlay

import (
	"math"
	"slices"
	"testing"

	"mccs/imaging"
	"mccs/imaging/sky"
)

func TestObjectsAndConstellationsAreNamedWhereTheyAre(t *testing.T) {
	scene := sceneAt(sky.Attitude(283.39624*sky.Degree, 33.02913*sky.Degree, 0), 1)
	if at := labelled(t, draw(scene, imaging.FFI, Objects), "M 57 Ring Nebula"); at.distance(Point{256, 256}) > 1 {
		t.Errorf("M 57 is at %v", at)
	}
	// Sheliak is 0.74° west and 0.33° north of it, and a line of Lyra's ends there.
	sheliak := labelled(t, draw(scene, imaging.WFI, Objects), "Sheliak")
	d := draw(scene, imaging.WFI, Constellations)
	labelled(t, d, "Lyra")
	if sheliak.X < 300 || sheliak.Y > 240 || !slices.ContainsFunc(d.strokes, func(s stroke) bool { return s.To.distance(sheliak) < 1 }) {
		t.Errorf("no line ends at Sheliak, %v", sheliak)
	}
}

func TestAModelIsLabelledWithEveryLayerOff(t *testing.T) {
	scene := sceneAt(sky.Attitude(283.39624*sky.Degree, 33.02913*sky.Degree, 0), 1)
	surface := Surface{Projection: scene.Cameras[imaging.FPI], View: imaging.View{Width: 512, Height: 512}.Fitted(1024, 1024)}
	var d Drawing
	d.Build(scene, imaging.FPI, surface, 0)
	if len(d.labels) > 0 {
		t.Errorf("a real frame has %v", d.labels)
	}
	surface.Simulated = true
	d.Build(scene, imaging.FPI, surface, 0)
	labelled(t, &d, "models: M 57, …")
}

func TestPatternsAroundTheStarLoseTheirLabelsUntilZoomedIn(t *testing.T) {
	scene := sceneAt(northUp, 1)
	mark := func(kind imaging.MarkKind, name string, east, north float64) {
		direction := northUp.Apply(sky.Vector{X: east * sky.Arcsecond, Y: north * sky.Arcsecond, Z: 1})
		scene.Marks = append(scene.Marks, imaging.Mark{Kind: kind, Name: name, Direction: direction})
	}
	mark(imaging.MarkSIBoresight, "sibs", 0, 0)
	mark(imaging.MarkChopBeam, "plus", 30, 0)
	mark(imaging.MarkChopBeam, "minus", -30, 0)
	mark(imaging.MarkNodBeam, "A", 0, 0)
	mark(imaging.MarkNodBeam, "B", 0, 40)
	view := imaging.View{Width: 512, Height: 512}.Fitted(1024, 1024)
	var d Drawing
	d.Build(scene, imaging.FPI, Surface{Projection: scene.Cameras[imaging.FPI], View: view}, DefaultLayers())
	for _, l := range d.labels {
		if apart := l.At.distance(Point{256, 256}); apart+math.Abs(l.Clearance) < 55 || l.Layer == ChopBeams || l.Layer == NodBeams {
			t.Errorf("%q crowds the star", l.Text)
		}
	}
	view.Zoom *= 3
	d.Build(scene, imaging.FPI, Surface{Projection: scene.Cameras[imaging.FPI], View: view}, DefaultLayers())
	labelled(t, &d, "minus")
	labelled(t, &d, "B")
}
