package director

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Flight shows the map, below a strip with the aircraft's position, speed and times.
func Flight(s *panel.Scope, f *flight.Flight) fyne.CanvasObject {
	figure := func(label string, read func() kit.Reading) fyne.CanvasObject {
		caption := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
		value := kit.NewText("", kit.Style{Size: theme.Regular + 2, Elastic: true})
		s.OnDraw(func() {
			reading := read()
			value.Set(reading.Shown())
			if reading.Stale {
				caption.Set("STALE "+label, theme.Caution)
			} else {
				caption.Set(label, theme.Muted)
			}
		})
		return kit.Column(-1, caption, value)
	}
	item := func(label, path string, number format.Number) fyne.CanvasObject {
		source := s.Source(path)
		return figure(label, func() kit.Reading { return source.Reading(number) })
	}
	figures := []fyne.CanvasObject{
		item("Leg ends in", flight.Executor+"time_left", format.Countdown),
		figure("Plan ends in", func() kit.Reading {
			now, stale := s.App.MissionTime()
			if f.Plan == nil || now.IsZero() {
				return kit.Reading{}
			}
			return kit.Reading{Text: format.Countdown(f.End().Sub(now).Seconds()), Stale: stale}
		}),
		item("Altitude", flight.Altitude, format.Fixed(0, " ft")),
		item("True heading", flight.Heading, format.Bearing),
		item("Ground speed", flight.GroundSpeed, format.Fixed(0, " kt")),
		item("Latitude", flight.Latitude, hemisphereFormat("N", "S")),
		item("Longitude", flight.Longitude, hemisphereFormat("E", "W")),
		item("Outside air", flight.OutsideAir, format.Fixed(0, " °C")),
	}
	strip := kit.Row(3)
	for i, width := range []float32{64, 70, 66, 74, 80, 70, 82, 66} { // what each figure needs, in pixels
		strip.Add(kit.Share(width, figures[i]))
	}
	chart := f.MapOf(s, false, f.Progress)
	name := s.Item("plan.loaded.name")
	phase := s.Item("plan.progress.phase")
	turning := s.Item("plan.progress.turning")
	title := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true, Align: fyne.TextAlignTrailing})
	s.OnDraw(func() { title.SetText(cmp.Or(name.Value().Text, "No plan")) })
	badge := control.Badge(s, func() kit.Reading {
		if turning.Value().Number == 1 {
			return control.ReadingOf(turning.Value(), "TURNING", kit.Notice)
		}
		return control.ReadingOf(phase.Value(), strings.ToUpper(phase.Value().Text), kit.Normal)
	})
	body := kit.Column(0, kit.Inset(theme.Padding, 4, strip), kit.Grow(chart))
	return kit.NewFlushPanel("Flight", body,
		kit.AtLeast(240, 0, title), kit.AtLeast(84, 0, badge),
		s.IconButton(fynetheme.ZoomFitIcon(), "Show the whole plan. The wheel zooms the map, and a drag pans it.", chart.Fit))
}
