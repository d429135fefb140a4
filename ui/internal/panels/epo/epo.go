// Package epo holds the panels for guests and classrooms: large, in everyday
// words, and with nothing that commands the observatory.
package epo

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

func card(content fyne.CanvasObject) fyne.CanvasObject {
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Inset(16, 10, content))
}

func ink(color fyne.ThemeColorName, stale bool) fyne.ThemeColorName {
	if stale {
		return theme.Faint
	}
	return color
}

// Story says what the telescope is looking at.
func Story(s *panel.Scope) fyne.CanvasObject {
	lead, title, text := newPoster(1, theme.Muted, false), newPoster(1, theme.Text, true), newPoster(3, theme.Text, false)
	phase, activity, name := s.Item("plan.progress.phase"), s.Item("ta_state.position"), s.Item(flight.Executor+"obj_name")
	direction := func(prefix string) func() sky.Vector {
		ra, dec := s.Item(prefix+"ra"), s.Item(prefix+"dec")
		return func() sky.Vector { return sky.Direction(ra.Value().Number*sky.Hour, dec.Value().Number*sky.Degree) }
	}
	heartbeat := s.Item("ta_state.ta_deg_el")
	boresight, planned := direction("coord.pos.sibs."), direction(flight.Executor+"obj_")
	s.OnDraw(func() {
		now, _ := s.App.MissionTime()
		at := situation{phase.Value().Text, activity.Value().Text, boresight(), name.Value().Text, planned(), now}
		if math.IsNaN(at.legDirection.X) {
			at.legTarget = ""
		}
		told, stale := story{lead: "Waiting for the telescope"}, heartbeat.Value().Stale
		if activity.Value().Known && !math.IsNaN(at.boresight.X) {
			told = at.story()
		}
		if stale {
			told.lead = "No news from the telescope. When we last heard:"
		}
		lead.set(told.lead, theme.Muted)
		title.set(told.title, ink(theme.Accent, stale))
		text.set(told.text, ink(theme.Text, stale))
	})
	return card(kit.Column(0, kit.Share(1, lead), kit.Share(2.5, title), kit.Share(3.4, text)))
}

const metresPerFoot, kmhPerKnot, kmPerMile = 0.3048, 1.852, 1.609344

// whole writes a number to the nearest step, with commas between its thousands.
func whole(value, step float64) string {
	rounded := math.Round(value/step) * step
	digits := strconv.FormatFloat(math.Abs(rounded), 'f', 0, 64)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if rounded < 0 {
		return "–" + digits
	}
	return digits
}

func height(feet float64) (string, string) {
	return fmt.Sprintf("%.1f km", max(0, feet*metresPerFoot/1000)), whole(feet, 100) + " feet"
}

func speed(knots float64) (string, string) {
	return whole(knots*kmhPerKnot, 10) + " km/h", whole(knots*kmhPerKnot/kmPerMile, 10) + " miles an hour"
}

func temperature(celsius float64) (string, string) {
	return whole(celsius, 1) + " °C", whole(celsius*9/5+32, 1) + " °F"
}

func course(degrees float64) (string, string) {
	points := [...]string{"North", "North-east", "East", "South-east", "South", "South-west", "West", "North-west"}
	point := int(math.Round(sky.Wrap(degrees*sky.Degree) / (math.Pi / 4)))
	return points[point%8], "looking " + strings.ToLower(points[(point+6)%8])
}

// Facts gives the flight in everyday units.
func Facts(s *panel.Scope) fyne.CanvasObject {
	fact := func(label, path string, words func(float64) (figure, also string)) fyne.CanvasObject {
		item, heading, figure, also := s.Item(path), newPoster(1, theme.Muted, false), newPoster(1, theme.Text, true), newPoster(1, theme.Muted, false)
		heading.set(label, theme.Muted)
		s.OnDraw(func() {
			value, first, second := item.Value(), kit.Missing, ""
			if !math.IsNaN(value.Number) {
				first, second = words(value.Number)
			}
			if value.Stale {
				second = "last known"
			}
			figure.set(first, ink(theme.Text, value.Stale))
			also.set(second, theme.Muted)
		})
		return kit.Grow(card(kit.Column(0, kit.Share(1, heading), kit.Share(1.8, figure), kit.Share(1, also))))
	}
	return kit.Row(theme.Gap,
		fact("Height", flight.Altitude, height), fact("Speed", flight.GroundSpeed, speed),
		fact("Outside", flight.OutsideAir, temperature), fact("Flying", flight.Heading, course))
}

// views say how much sky each camera sees. The full Moon is 31′ wide.
var views = [imaging.CameraCount]struct{ label, caption string }{
	imaging.WFI: {"Wide", "Eleven full Moons would fit across it."},
	imaging.FFI: {"Closer", "Two full Moons would fit across it."},
	imaging.FPI: {"Closest", "It is about a quarter as wide as the Moon."},
}

var shownCamera = app.Setting[imaging.Camera]{Name: "epo.camera", Default: imaging.FFI}

// Sky shows one guide camera. Choosing another changes this screen only.
func Sky(s *panel.Scope) fyne.CanvasObject {
	picture, caption := s.Slot(), newPoster(2, theme.Muted, false)
	var buttons [imaging.CameraCount]*kit.Button
	show := func(camera imaging.Camera) {
		picture.Show(func(s *panel.Scope) fyne.CanvasObject {
			view, display := viewer.New(camera, s.Dispatch), viewer.DefaultDisplay()
			display.Layers = 0
			view.SetDisplay(display)
			view.SetRecorded(s.App.Playback().Recording != nil)
			s.OnClose(view.Close)
			s.WhileShown(func() func() { return s.App.WatchFrames(camera, view.ShowFrame) })
			return view
		})
		caption.set("The telescope points at the middle of this picture. "+views[camera].caption, theme.Muted)
		for i, button := range buttons {
			control.Fill(button, i == int(camera))
		}
	}
	bar := kit.Row(3, kit.Grow(kit.AtLeast(0, 42, caption)))
	for camera := range imaging.Camera(imaging.CameraCount) {
		buttons[camera] = s.Button(views[camera].label, "Show another guide camera on this screen.", func() {
			show(camera)
			shownCamera.Set(s.App, camera)
		})
		bar.Add(kit.Middle(buttons[camera]))
	}
	show(shownCamera.Get(s.App) % imaging.CameraCount)
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Column(0, kit.Share(20, picture.Box), kit.Grow(kit.Inset(theme.Padding, theme.Gap, bar))))
}
