package planning

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// followSelected returns a function that gives the visibility of the selected request. Just
// after the selection changes, it still gives that of the request before.
func followSelected(s *panel.Scope, m *model) func() *scl.RequestVisibility {
	var seen *scl.RequestVisibility
	control.QueryResult(s, func() (string, int) {
		if r := m.request(); r != nil {
			return fmt.Sprintf("%s id=%d", m.visibilityLine(), r.ID), m.updates
		}
		return "", 0
	}, func(result app.Result) {
		seen = &scl.RequestVisibility{ID: m.request().ID, Problem: result.Message}
		all := decodeReply[[]scl.RequestVisibility](m.decodeErrors, "plan.visibility of one request", result)
		if len(all) == 1 {
			seen = &all[0]
		} else if needsLiveEngine(s) != "" {
			seen.Problem = "A replay has the figures of each leg, below, and no curve"
		}
	})
	return func() *scl.RequestVisibility { return seen }
}

// visibilityPanel shows the selected request through the flight.
func visibilityPanel(s *panel.Scope, m *model, followed func() *scl.RequestVisibility) fyne.CanvasObject {
	chart := newElevationChart(s)
	about := kit.NewText("", kit.Caption)
	stretches := newTable("", flightOnly(m, []column{
		textColumn("STRETCH", 56, 1), textColumn("UTC", 72, 1), textColumn("ELEVATION", 76, 1), textColumn("HEADING", 84, 1),
		numberColumn("FIELD TURNS", 70), numberColumn("REWINDS", 54), numberColumn("SUN", 40), numberColumn("MOON", 40),
	}, 3)...)
	limits := elevationLimits(s)
	type key struct {
		viewKey
		seen   *scl.RequestVisibility
		limits string
	}
	onChange(s, func() key { return key{m.viewKey(), followed(), fmt.Sprint(limits())} }, func() {
		r := m.request()
		v := scl.RequestVisibility{Problem: "A request's elevation through the night shows here"}
		title := ""
		var legs []scl.PlanTimelineLeg
		if r != nil {
			seen := followed()
			if seen == nil || seen.ID != r.ID {
				return // the previous request stays in view until the reply comes
			}
			v = *seen
			legs = legsOf(m.timeline(), r.ID)
			title = format.Abridge(r.Name, 40) + dot + "along " + m.planTitle()
		}
		about.SetText(title)
		low, high := limits()
		chart.set(curve{v.Samples, legs, low, high, v.Problem})
		stretches.Set(stretchRows(m, v, legs))
	})
	s.OnDraw(func() {
		now, _ := s.App.MissionTime()
		chart.setNow(now)
	})
	readings := sampleReadings(m, chart)
	return kit.NewFlushPanel("Visibility", kit.Column(0,
		kit.Inset(theme.Padding, theme.Gap, readings), kit.Share(6, kit.Inset(theme.Padding, 4, chart)),
		kit.Grow(kit.AtLeast(0, 104, stretches.box))), about)
}

// elevationLimits returns a function that gives the limits in degrees, or NaN.
func elevationLimits(s *panel.Scope) func() (low, high float64) {
	if s.Shows("Site") {
		horizon := s.Item("mount.limits.horizon")
		return func() (float64, float64) { return horizon.Value().Number, 90 }
	}
	low, high := s.Item(limitItems+"min_elevation"), s.Item(limitItems+"max_elevation")
	return func() (float64, float64) { return low.Value().Number, high.Value().Number }
}

// flightOnly leaves out, on the ground, the three entries from first on. They are the heading,
// and two about the field's rotation.
func flightOnly[T any](m *model, entries []T, first int) []T {
	if m.onGround {
		return slices.Delete(entries, first, first+3)
	}
	return entries
}

func stretchRows(m *model, v scl.RequestVisibility, legs []scl.PlanTimelineLeg) (rows []row) {
	add := func(title string, s *scl.VisibilityStretch) {
		if s != nil {
			cells := []string{
				title, intervalText(s.From, s.To), degreeRange(s.ElevationDeg), degreeRange(s.HeadingDeg),
				format.Fixed(1, "°")(s.RotationDeg), strconv.Itoa(s.Rewinds), degrees(s.SunDeg[0]), degrees(s.MoonDeg[0]),
			}
			rows = append(rows, newRow(len(rows), kit.Normal, flightOnly(m, cells, 3)...))
		}
	}
	for _, leg := range legs {
		add(fmt.Sprintf("Leg %d", leg.Number), leg.Sky)
	}
	for i := range v.Clear {
		add("In reach", &v.Clear[i])
	}
	add("All night", v.Flight)
	return rows
}

// sampleReadings shows the figures of the sample that the chart marks.
func sampleReadings(m *model, chart *elevationChart) fyne.CanvasObject {
	line := kit.Row(theme.Gap)
	var values []*kit.Text
	for i, label := range flightOnly(m, []string{"At, UTC", "Elevation", "Heading", "Field angle", "Field turns", "Sun", "Moon", "Breaks"}, 2) {
		values = append(values, kit.NewText(kit.Missing, kit.Style{Elastic: true}))
		share := float32(1)
		if label == "Breaks" { // a list of names, which needs more room
			share = 7
		}
		line.Add(kit.Share(share, kit.AtLeast(62, 0, control.Labelled(label, values[i]))))
	}
	chart.onMarked = func(at *scl.VisibilitySample) {
		if at == nil {
			for _, value := range values {
				value.Set(kit.Missing, theme.Muted)
			}
			return
		}
		tenths := format.Fixed(1, "°")
		for i, text := range flightOnly(m, []string{
			clockText(at.Time), tenths(at.ElevationDeg), tenths(at.HeadingDeg), tenths(at.ROFDeg),
			format.Signed(1, "°/h")(at.RotationDegPerHour), degrees(at.SunDeg), degrees(at.MoonDeg),
			cmp.Or(limitList(at.Violated), "nothing"),
		}, 2) {
			values[i].Set(text, theme.Text)
		}
		last := values[len(values)-1]
		if at.Violated != nil {
			last.Set(last.Text(), theme.Caution)
		}
	}
	chart.Refresh()
	return line
}
