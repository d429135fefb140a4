package plot

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"image/png"
	"math"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// afterMidnight is the present in the tests that have no engine.
var afterMidnight = time.Date(2020, 12, 15, 0, 10, 0, 0, time.UTC)

func stillTimeline() *timeline {
	return &timeline{span: 100 * time.Second, now: func() time.Time { return afterMidnight }, changed: func() {}}
}

func TestZoomKeepsTheTimeUnderThePointer(t *testing.T) {
	line := stillTimeline()
	line.zoom(40*time.Second, 0.25) // the pointer is 75 s ago
	if from, to := line.edges(); afterMidnight.Sub(from) != 85*time.Second || afterMidnight.Sub(to) != 45*time.Second {
		t.Errorf("it shows %v to %v", from, to)
	}
	line.zoom(200*time.Second, 0.25)
	if _, to := line.edges(); !line.live() || !to.Equal(afterMidnight) {
		t.Errorf("zooming out past the present ends at %v", to)
	}
	line.zoom(time.Minute, 0.99)
	if !line.live() {
		t.Error("zooming at the right edge holds the chart")
	}
}

func TestTypedTimes(t *testing.T) {
	for _, c := range [][3]string{
		{"23:50", "0:05:30", "14 23:50:00 to 15 00:05:30"},
		{"–20 min", "", "14 23:50:00 to 15 00:10:00"},
		{"-1.5h", "-30 s", "14 22:40:00 to 15 00:09:30"},
		{"2020-12-14 20:00 UTC", "2020-12-14t21:00:00z", "14 20:00:00 to 14 21:00:00"},
		{"2020-12-15T01:00:00+02:00", "now", "14 23:00:00 to 15 00:10:00"},
		{"00:05", "00:20", "in the future"},
		{"00:05", "00:04", "before the end"},
		{"-13 h", "", "at most 12 h"},
		{"25:00", "", "'25:00' is not a time"},
	} {
		line := stillTimeline()
		err := line.showTyped(c[0], c[1])
		from, to := line.edges()
		got := from.UTC().Format("02 15:04:05") + " to " + to.UTC().Format("02 15:04:05")
		if err != nil && line.live() && line.span == 100*time.Second {
			got = err.Error()
		}
		if !strings.Contains(got, c[2]) {
			t.Errorf("%q to %q gives %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestAFixedAxisHasItsEndsAndRoundTicksInside(t *testing.T) {
	a := fixedAxis(-3, 27, 4)
	if a.low != -3 || a.high != 27 || !slices.Equal(a.ticks(), []float64{0, 10, 20}) {
		t.Errorf("got %+v with %v", a, a.ticks())
	}
}

func TestALegIsMarkedWhereItsNumberChanges(t *testing.T) {
	var got []string
	for _, m := range legMarks([]app.Bin{{Min: 7, Max: 7}, {Min: 7, Max: 7}, {Min: 7, Max: 8}, {Min: 8, Max: 8}, {Min: 3, Max: 8}, {}}) {
		got = append(got, m.label)
	}
	if !slices.Equal(got, []string{"Leg 8", "Leg 3"}) {
		t.Errorf("got %v", got)
	}
}

func TestCSVNeverPassesABinOffAsASample(t *testing.T) {
	at := func(seconds int64) time.Time { return time.Unix(seconds, 0) }
	k := curve{Line: Line{Path: "a.b"}}
	k.info.RateHz, k.info.Units = 1, "=1+1"
	received := []app.Bin{
		{Start: at(20), End: at(22), Min: 1, Max: 1, Last: 1},
		{Start: at(23), End: at(23), Min: -2.5, Max: -2.5, Last: -2.5},
		{Start: at(31), End: at(31)},
	}
	archived := []app.Bin{{Start: at(1), End: at(2)}, {Start: at(11), End: at(12), Min: 3, Max: 5, Last: 4}}
	want := [][]string{
		{"1970-01-01T00:00:11.000Z", "a.b", "'=1+1", "bin from the archive", "", "3", "5", "1970-01-01T00:00:12.000Z"},
		{"1970-01-01T00:00:20.000Z", "a.b", "'=1+1", "bin of received samples", "", "1", "1", "1970-01-01T00:00:22.000Z"},
		{"1970-01-01T00:00:23.000Z", "a.b", "'=1+1", "sample", "-2.5", "", "", ""},
	}
	if got := k.rows(received, archived, at(10), at(30)); !reflect.DeepEqual(got, want) {
		t.Errorf("got %q", got)
	}
}

// The window of release 0.2.0 wrote this workstation.db, with two items in degrees on its plots.
func TestSavedPlotsOfRelease020OpenAndGetTheirOwnAxes(t *testing.T) {
	released, err := zip.OpenReader("testdata/release-0.2.0.zip")
	if err != nil {
		t.Fatal(err)
	}
	config := uitest.Config(t, "to", nil)
	if err := errors.Join(os.CopyFS(config.Engine.DataDir, released), released.Close()); err != nil {
		t.Fatal(err)
	}
	seat := uitest.Open(t, config)
	seat.Show(Board)
	charts := func(want int) {
		t.Helper()
		seat.Until("the charts are regrouped", func() bool { return len(uitest.All[*chart](seat)) == want })
	}
	seat.Await("2  ta_state.fd_deg_el")
	charts(1)

	seat.Tap("Add…")
	seat.Fill(0, "das.ic1080_15hz.press_alt")
	uitest.All[*kit.Field](seat)[0].TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	charts(2)

	seat.TapIcon("Set this axis")
	seat.Fill(0, "5")
	seat.Fill(1, "1")
	seat.Tap("Set")
	seat.Await("must be below")
	seat.Fill(0, "-1")
	uitest.All[*widget.Check](seat)[1].SetChecked(true)
	seat.Tap("Set")
	charts(3)
	seat.Await("VALUES ABOVE THE AXIS")
	want := []Line{{Path: "ta_state.ta_deg_el", Low: -1, High: 1}, {Path: "ta_state.fd_deg_el", OwnAxis: true}, {Path: "das.ic1080_15hz.press_alt"}}
	if got := savedLines.Get(seat.App); !slices.Equal(got, want) {
		t.Errorf("it saved %+v", got)
	}
}

func TestLimitsAndMarksAreNamedApartAndThePlotIsExported(t *testing.T) {
	seat := uitest.New(t, "md")
	var g *group
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		g = newGroup(s, 10*time.Minute)
		column := g.show(s, []Line{{Path: "das.ic1080_15hz.press_alt", Low: 0, High: 50000}}, false)
		g.charts[0].options.Limits = []Limit{{45000, kit.Danger}, {45001, kit.Caution}}
		return column
	})
	seat.Await("LIMIT 45000")
	seat.Await("WARNING 45001")
	seat.Do(`set user_alarm_fatal="smoke"`)
	seat.Await("USER_FATAL")
	notes := g.charts[0].renderer.notes
	for i, a := range notes {
		for _, b := range notes[:i] {
			p, q := a.Position(), b.Position()
			if p.X < q.X+b.Size().Width && q.X < p.X+a.Size().Width && p.Y < q.Y+b.Size().Height && q.Y < p.Y+a.Size().Height {
				t.Errorf("%q covers %q", a.Text, b.Text)
			}
		}
	}

	var file bytes.Buffer
	seat.Until("there are values to save", func() bool { return g.writeCSV(&file) == nil })
	rows, err := csv.NewReader(&file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	last := rows[len(rows)-1]
	if feet, _ := strconv.ParseFloat(last[4], 64); last[2] != "feet" || last[3] != "sample" || math.Abs(feet-41000) > 100 {
		t.Errorf("the last row is %q", last)
	}
	if err := g.writePNG(&file); err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(&file)
	if err != nil || picture.Bounds().Dx() != int(g.charts[0].Size().Width) {
		t.Errorf("the picture is wrong: %v", err)
	}
	savedMarks.Set(seat.App, false)
	seat.AwaitGone("USER_FATAL")
}
