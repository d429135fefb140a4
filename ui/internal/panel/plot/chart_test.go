package plot

import (
	"image"
	"image/color"
	"math"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestSpikeIsDrawnAndAGapIsNot(t *testing.T) {
	at := func(seconds int64) time.Time { return time.Unix(seconds, 0) }
	r := raster{RGBA: image.NewRGBA(image.Rect(0, 0, 101, 104)), from: at(0), to: at(100), values: axis{0, 10, 5}, lineWidth: 1}
	r.trace([]app.Bin{
		{Start: at(-50), End: at(-50)},
		{Start: at(30), End: at(30), Max: 9},
		{Start: at(50), End: at(50)},
		{Start: at(80), End: at(80), AfterGap: true},
		{Start: at(500), End: at(500)},
	}, false, color.White)
	for point, want := range map[image.Point]bool{{30, 13}: true, {30, 9}: false, {31, 50}: false, {0, 102}: true, {65, 102}: false, {100, 102}: true} {
		if inked := r.RGBAAt(point.X, point.Y).R > 0; inked != want {
			t.Errorf("at %v: inked %v", point, inked)
		}
	}
}

func TestAxisHoldsAnyRangeInAFewRoundSteps(t *testing.T) {
	for _, span := range [][2]float64{{0, 0}, {41000, 41000}, {-0.31, 0.27}, {1e9, 1e9 + 1e-6}, {-1e300, 1e300}, {0, 5e-324}} {
		a := fitAxis(span[0], span[1], 5)
		if n := len(a.ticks()); a.low > span[0] || a.high < span[1] || n < 2 || n > 8 || math.IsNaN(a.fraction(span[0])) {
			t.Errorf("%v gets %+v", span, a)
		}
	}
	if a := fitAxis(-0.31, 0.27, 5); a.label(a.low, 0) != "–0.4" || a.label(a.high, 0) != "0.4" {
		t.Errorf("got %+v", a)
	}
}

func altitude(s *panel.Scope) fyne.CanvasObject {
	return Strip(s, Options{Unit: " kft", Low: 0, High: 50, Limits: []Limit{{45, kit.Danger}}},
		Line{Path: "das.ic1080_15hz.press_alt", Label: "Height", Scale: 0.001})
}

func TestStripShowsTheValueItsLimitAndTheCursor(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(altitude)
	seat.Await("41.00 kft")
	seat.Await("LIMIT")
	c := uitest.All[*chart](seat)[0]
	c.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(leftMargin+1, 99)}})
	if text := seat.Text(); !strings.Contains(text, kit.Missing) {
		t.Errorf("before the flight began, the cursor reads:\n%s", text)
	}
	c.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(100, 0)})
	seat.Await("HELD")
	c.MouseOut()
	c.DoubleTapped(nil)
	if strings.Contains(seat.Text(), "HELD") {
		t.Error("a double click does not return to now")
	}
}

func TestClosedStripLeavesNothingBehind(t *testing.T) {
	uitest.New(t, "to").LeavesNothingBehind(altitude, "press_alt(")
}
