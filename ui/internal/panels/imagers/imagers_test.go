package imagers

import (
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/overlay"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/viewer"
)

// The demo flight begins on Alcyone. 24 Tauri, V 6.3, is 2′ from it. Both places are
// from Hipparcos, and the stars have moved by 1″ since its epoch.
var (
	alcyone = sky.Direction(56.871152*sky.Degree, 24.105136*sky.Degree)
	tau24   = sky.Direction(56.837649*sky.Degree, 24.116286*sky.Degree)
)

// fpiSeat is a seat that shows only the FPI.
type fpiSeat struct {
	*uitest.Seat
	t    *testing.T
	view *viewer.Viewer
}

func newFPISeat(t *testing.T, role string) fpiSeat {
	s := fpiSeat{Seat: uitest.New(t, role), t: t}
	s.Show(One(imaging.FPI))
	s.view = uitest.All[*viewer.Viewer](s.Seat)[0]
	s.Until("there is an image of the right size", func() bool { return s.view.PositionOf(0, 1023).Y > 600 })
	return s
}

func tool(seat *uitest.Seat, name string) *viewertools.Tool {
	tools := uitest.All[*viewertools.Tool](seat)
	return tools[slices.IndexFunc(tools, func(tool *viewertools.Tool) bool { return tool.Name == name })]
}

// where returns the position at which the viewer shows a direction.
func (s fpiSeat) where(direction sky.Vector) (best fyne.Position) {
	nearest := math.Inf(1)
	for y := float32(0); y < s.view.Size().Height; y += 3 {
		for x := float32(0); x < s.view.Size().Width; x += 3 {
			if apart := s.view.SpotAt(fyne.NewPos(x, y)).Direction.Sub(direction).Norm(); apart < nearest {
				nearest, best = apart, fyne.NewPos(x, y)
			}
		}
	}
	return best
}

func (s fpiSeat) number(item string) float64 {
	value, _, err := scl.ParseNumber(s.Do("get showlabels=no list=" + item))
	if err != nil {
		s.t.Fatal(err)
	}
	return value
}

func (s fpiSeat) aim() sky.Vector {
	return sky.Direction(s.number("coord.pos.desired.ra")*sky.Hour, s.number("coord.pos.desired.dec")*sky.Degree)
}

func (s fpiSeat) awaitText(item, want string) {
	s.t.Helper()
	s.Until(item+" is "+want, func() bool { return strings.Trim(s.Do("get showlabels=no list="+item), `"`) == want })
}

// awaitFree waits until the workstation has heard that an area is the first free one.
func (s fpiSeat) awaitFree(id int) {
	scope := panel.NewRoot(s.App, s.Window, s.Dispatch)
	defer scope.Close()
	areas := watchAreas(scope)
	s.Until("the areas are known", func() bool { return areas.free() == id })
}

func (s fpiSeat) sent(command string) (n int) {
	for _, c := range s.App.Journal() {
		if strings.HasPrefix(c.Line, command+" ") && c.Result().Outcome != app.Refused {
			n++
		}
	}
	return n
}

func TestAClickMeasuresAndOnlyAnArmedOneMoves(t *testing.T) {
	s := newFPISeat(t, "to")
	test.TapAt(s.view, s.where(tau24))
	s.Await("V 6.2")
	test.Tap(tool(s.Seat, "Centre"))
	s.view.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	test.TapAt(s.view, s.where(tau24))
	s.view.TypedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	if journal := s.App.Journal(); len(journal) > 0 {
		t.Fatalf("%s was sent", journal[0].Line)
	}

	test.Tap(tool(s.Seat, "Centre"))
	test.TapAt(s.view, s.where(tau24).AddXY(5, -4)) // it finds the centroid
	test.TapAt(s.view, s.where(alcyone))
	s.Until("it aims at the star", func() bool { return s.aim().Separation(tau24) < 2*sky.Arcsecond })
	if n := s.sent("ta_pos.goto"); n != 1 {
		t.Errorf("%d moves", n)
	}
}

func TestAVisitorCannotArmATool(t *testing.T) {
	s := newFPISeat(t, "visitor")
	for _, name := range []string{"Centre", "AOI", "Track", "Tweak"} {
		test.Tap(tool(s.Seat, name))
		test.TapAt(s.view, s.where(tau24))
		s.view.TypedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	}
	s.Await("V 6.2")
	if len(s.App.Journal()) > 0 || !s.Button("Centre").Disabled() {
		t.Errorf("%d commands were sent", len(s.App.Journal()))
	}
}

func TestAnAreaIsDraggedTrackedAndRemoved(t *testing.T) {
	s := newFPISeat(t, "to")
	at := s.where(tau24)
	s.awaitFree(1)
	test.Tap(tool(s.Seat, "Camera"))
	test.Tap(tool(s.Seat, "0.1")) // so that the star is not saturated
	s.Until("the exposure is set", func() bool { return s.number("ta_state.camera.fpi.integration") == 0.1 })

	test.Tap(tool(s.Seat, "AOI"))
	s.view.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at.AddXY(20, 20)}, Dragged: fyne.NewDelta(40, 40)})
	s.view.DragEnd()
	s.Until("the area shows", func() bool { return s.view.AreaAt(s.view.SpotAt(at.AddXY(17, -17))) == 1 })
	if s.view.AreaAt(s.view.SpotAt(at.AddXY(24, 0))) != 0 {
		t.Error("the area is larger than was dragged")
	}
	test.Tap(tool(s.Seat, "Track"))
	test.TapAt(s.view, at)
	s.awaitText("tracker.aoi1.state", "tracking")
	s.Do("ta_pos.track track_mode=off")
	test.Tap(tool(s.Seat, "AOI"))
	test.TapAt(s.view, at)
	s.awaitText("tracker.aoi1.state", "undefined")
}

func TestEitherImageOfAChoppedStarIsKnownAndBoxed(t *testing.T) {
	s := newFPISeat(t, "to")
	s.Do("sma.chop amplitude=20 pos_ang=0 coord_sys=erf frequency=10 profile=2 tip=0 tilt=0 phase=0 settling_time=5 sync_src=internal")
	ra, dec := tau24.LonLat()
	// The plus beam looks north, so its images lie to the south.
	for i, beam := range []string{"plus", "minus"} {
		at := s.where(sky.Direction(ra, dec+float64(40*i-20)*sky.Arcsecond))
		s.Until("it is named in the "+beam+" beam", func() bool {
			star := s.view.Measure(s.view.SpotAt(at))
			return star.Beam.Name == beam && star.Catalogued != nil && star.Source().Separation(tau24) < 2*sky.Arcsecond
		})
		s.awaitFree(i + 1)
		test.Tap(tool(s.Seat, "AOI"))
		test.TapAt(s.view, at)
		s.Until("the area is on that image", func() bool { return s.view.AreaAt(s.view.SpotAt(at)) == i+1 })
	}
}

func TestArrowsMoveTheBoresightThatWayOnTheScreen(t *testing.T) {
	s := newFPISeat(t, "to")
	for _, northUp := range []bool{false, true} {
		if northUp {
			test.Tap(tool(s.Seat, "North up"))
			s.Until("north is up", func() bool { return s.view.PositionOf(0, 0).X != s.view.PositionOf(0, 1023).X })
		}
		for key, way := range map[fyne.KeyName]fyne.Delta{fyne.KeyRight: {DX: 50}, fyne.KeyUp: {DY: -50}} {
			middle := s.view.PositionOf(511.5, 511.5)
			want, before := s.view.SpotAt(middle.Add(way)).Direction.Sub(s.view.SpotAt(middle).Direction).Unit(), s.aim()
			test.Tap(tool(s.Seat, "Tweak"))
			s.view.TypedKey(&fyne.KeyEvent{Name: key})
			s.Until("it has moved", func() bool { return s.aim().Separation(before) > sky.Arcsecond })
			if moved := s.aim().Sub(before); moved.Scale(1/sky.Arcsecond).Sub(want.Scale(2)).Norm() > 0.3 {
				t.Errorf("north up %v, %s: it moved by %v″, want 2″ along %v", northUp, key, moved.Scale(1/sky.Arcsecond), want)
			}
			s.view.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
		}
	}
}

func TestLoggingNamesTheFile(t *testing.T) {
	s := newFPISeat(t, "to")
	test.Tap(tool(s.Seat, "Camera"))
	s.Tap("Log a frame")
	s.Await("imager_data")
}

func TestLayoutAndDisplayComeBack(t *testing.T) {
	seat := uitest.New(t, "to")
	scope := seat.Show(Panel)
	for _, name := range []string{"FFI", "Three abreast", "Levels", "Heat"} {
		test.Tap(tool(seat, name))
	}
	seat.Until("there is an image", func() bool { _, h := uitest.All[*viewer.Viewer](seat)[1].Levels(); return h != nil })
	low := uitest.All[uitest.Entry](seat)[0]
	for _, c := range []struct{ low, high, message string }{{"9", "3", "must be less"}, {"NaN", "3", "not a cut"}, {"490", "1e3", ""}} {
		seat.Window.Canvas().Focus(low)
		seat.Fill(0, c.low)
		seat.Fill(1, c.high)
		low.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
		seat.Await(c.message)
	}
	test.Tap(tool(seat, "Overlays"))
	checks := uitest.All[*widget.Check](seat)
	checks[len(checks)-1].SetChecked(true) // the last layer
	scope.Draw()
	scope.Close()

	seat.Show(Panel)
	views, want := uitest.All[*viewer.Viewer](seat), viewer.DefaultDisplay()
	want.Layers = want.Layers.With(overlay.Constellations, true)
	if views[0].Display() != want {
		t.Errorf("the WFI has %+v", views[0].Display())
	}
	want.Cut, want.ByHand, want.Colours = viewer.CutByHand, imaging.Cuts{Low: 490, High: 1000}, imaging.MapHeat
	if views[1].Display() != want || views[1].Size() != views[2].Size() || !tool(seat, "FFI").On() {
		t.Errorf("the FFI has %+v, at %v", views[1].Display(), views[1].Size())
	}
}
