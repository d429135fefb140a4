package worldmap

import (
	"image"
	"math"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"mccs/imaging/sky"
	"mccs/ui/internal/widget/theme"
)

var landmarks = []struct {
	name     string
	lat, lon float64
	land     bool
}{
	{"Palmdale", 34.63, -118.08, true},
	{"the Pacific off California", 33, -124, false},
	{"Christchurch", -43.49, 172.2, true},
	{"the Tasman Sea", -40, 162, false},
	{"the sea east of the date line", -44, -179, false},
	{"Chukotka, west of the date line", 67, 178, true},
	{"Chukotka, east of the date line", 67, -177, true},
	{"the South Pole", -90, 0, true},
	{"the North Pole, opposite land", 90, 0, false},
	{"the Caspian Sea", 42, 50.5, false},
	{"Madrid, opposite New Zealand", 40.4, -3.7, true},
	{"the Indian Ocean, opposite Colorado", -39, 75, false},
}

func TestLandAndSeaAreRightFromEveryCentre(t *testing.T) {
	for _, centre := range landmarks {
		s := newShapeMask(newView(Place(centre.lat, centre.lon), 600, 900, 700))
		s.fillLand()
		for _, mark := range landmarks {
			if at := s.project(Place(mark.lat, mark.lon)); s.contains(at) && (s.mask.AlphaAt(int(at.x), int(at.y)).A != 0) != mark.land {
				t.Errorf("centred on %s, %s is not drawn with land %v", centre.name, mark.name, mark.land)
			}
		}
	}
}

func TestRouteAcrossTheDateLineIsFramedTheShortWay(t *testing.T) {
	west, east := Place(-45, 170), Place(-45, -170)
	v := fitView([]sky.Vector{west, east}, 800, 400)
	a, b := v.project(west), v.project(east)
	if !v.contains(a) || !v.contains(b) || b.x-a.x < 700 {
		t.Errorf("170° E is at %v and 170° W at %v", a, b)
	}
	if south := v.project(Place(-50, 180)); south.y <= a.y {
		t.Errorf("south is up: %v against %v", south, a)
	}
	if turn := v.screenAngle(v.centre, 90*sky.Degree); math.Abs(turn-math.Pi/2) > 1e-3 {
		t.Errorf("due east is drawn %.1f° from the top", turn/sky.Degree)
	}
}

func TestAZoomedMapFollowsTheAircraftUnlessItWasLeftOut(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(theme.Theme(theme.Dark))
	m := NewMap(theme.Small)
	m.Resize(fyne.NewSize(600, 300))
	m.SetAircraft(Aircraft{Place: Place(30, -120)})
	for range 8 {
		m.Scrolled(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(300, 150)}, Scrolled: fyne.NewDelta(0, 1)})
	}
	scale := m.view.scale
	for latitude := 30.0; latitude < 40; latitude += 0.25 {
		m.SetAircraft(Aircraft{Place: Place(latitude, -120)})
		if !m.view.contains(m.view.project(m.aircraft.Place)) || m.view.scale != scale {
			t.Fatalf("at latitude %g the aircraft is out of view, or the zoom has changed", latitude)
		}
	}
	m.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(900, 0)})
	m.DragEnd()
	chosen := m.view
	m.SetAircraft(Aircraft{Place: Place(41, -120)})
	if m.view != chosen {
		t.Error("the map left the place that the user was looking at")
	}
}

func TestALabelStaysOffTheTracks(t *testing.T) {
	var track []image.Point // a level route, and another that crosses it close by
	for i := range 400 {
		track = append(track, image.Pt(i, 200), image.Pt(230, i))
	}
	boxes := labelBoxes(point{200, 200}, fyne.NewSize(90, 15), track)
	if len(boxes) == 0 {
		t.Fatal("the label has no place")
	}
	for _, box := range boxes {
		if box.Min.Y <= 200 && box.Max.Y > 200 || box.Min.X <= 230 && box.Max.X > 230 {
			t.Errorf("%v lies on a track", box)
		}
	}
}
