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

// colorOrFaint returns the colour, or a faint one if the value is stale.
func colorOrFaint(color fyne.ThemeColorName, stale bool) fyne.ThemeColorName {
	if stale {
		return theme.Faint
	}
	return color
}

// Story says what the telescope is looking at.
func Story(s *panel.Scope) fyne.CanvasObject {
	lead := newScalingText(1, theme.Muted, false)
	title := newScalingText(1, theme.Text, true)
	text := newScalingText(3, theme.Text, false)
	phase := s.Item("plan.progress.phase")
	activity := s.Item("ta_state.position")
	name := s.Item(flight.Executor + "obj_name")
	direction := func(prefix string) func() sky.Vector {
		ra, dec := s.Item(prefix+"ra"), s.Item(prefix+"dec")
		return func() sky.Vector { return sky.Direction(ra.Value().Number*sky.Hour, dec.Value().Number*sky.Degree) }
	}
	heartbeat := s.Item("ta_state.ta_deg_el") // it updates all the time, so it goes stale when the link is lost
	boresight, planned := direction("coord.pos.sibs."), direction(flight.Executor+"obj_")
	s.OnDraw(func() {
		now, _ := s.App.MissionTime()
		current := situation{
			phase: phase.Value().Text, activity: activity.Value().Text, boresight: boresight(),
			legTarget: name.Value().Text, legDirection: planned(), time: now,
		}
		if math.IsNaN(current.legDirection.X) {
			current.legTarget = ""
		}
		stale := heartbeat.Value().Stale
		result := story{lead: "Waiting for the telescope"}
		if activity.Value().Known && !math.IsNaN(current.boresight.X) {
			result = current.story()
		}
		if stale {
			result.lead = "No news from the telescope. When we last heard:"
		}
		lead.set(result.lead, theme.Muted)
		title.set(result.title, colorOrFaint(theme.Accent, stale))
		text.set(result.text, colorOrFaint(theme.Text, stale))
	})
	return card(kit.Column(0, kit.Share(1, lead), kit.Share(2.5, title), kit.Share(3.4, text)))
}

const metresPerFoot, kmhPerKnot, kmPerMile = 0.3048, 1.852, 1.609344

// formatRounded rounds a number to a multiple of step, and writes it with commas between thousands.
func formatRounded(value, step float64) string {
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
	return fmt.Sprintf("%.1f km", max(0, feet*metresPerFoot/1000)), formatRounded(feet, 100) + " feet"
}

func speed(knots float64) (string, string) {
	return formatRounded(knots*kmhPerKnot, 10) + " km/h", formatRounded(knots*kmhPerKnot/kmPerMile, 10) + " miles an hour"
}

func temperature(celsius float64) (string, string) {
	return formatRounded(celsius, 1) + " °C", formatRounded(celsius*9/5+32, 1) + " °F"
}

func compassPoint(degrees float64) (string, string) {
	points := [...]string{"North", "North-east", "East", "South-east", "South", "South-west", "West", "North-west"}
	point := int(math.Round(sky.Wrap(degrees*sky.Degree) / (math.Pi / 4)))
	left := point + 6 // the telescope looks out of the left side
	return points[point%8], "looking " + strings.ToLower(points[left%8])
}

// Facts gives the flight in everyday units.
func Facts(s *panel.Scope) fyne.CanvasObject {
	fact := func(label, path string, describe func(float64) (figure, detail string)) fyne.CanvasObject {
		item := s.Item(path)
		heading := newScalingText(1, theme.Muted, false)
		figure := newScalingText(1, theme.Text, true)
		detail := newScalingText(1, theme.Muted, false)
		heading.set(label, theme.Muted)
		s.OnDraw(func() {
			value := item.Value()
			figureText, detailText := kit.Missing, ""
			if !math.IsNaN(value.Number) {
				figureText, detailText = describe(value.Number)
			}
			if value.Stale {
				detailText = "last known"
			}
			figure.set(figureText, colorOrFaint(theme.Text, value.Stale))
			detail.set(detailText, theme.Muted)
		})
		return kit.Grow(card(kit.Column(0, kit.Share(1, heading), kit.Share(1.8, figure), kit.Share(1, detail))))
	}
	return kit.Row(theme.Gap,
		fact("Height", flight.Altitude, height), fact("Speed", flight.GroundSpeed, speed),
		fact("Outside", flight.OutsideAir, temperature), fact("Flying", flight.Heading, compassPoint))
}

// cameraViews say how much sky each camera sees. The full Moon is 31′ wide.
var cameraViews = [imaging.CameraCount]struct{ label, caption string }{
	imaging.WFI: {"Wide", "Eleven full Moons would fit across it."},
	imaging.FFI: {"Closer", "Two full Moons would fit across it."},
	imaging.FPI: {"Closest", "It is about a quarter as wide as the Moon."},
}

var shownCamera = app.Setting[imaging.Camera]{Name: "epo.camera", Default: imaging.FFI}

// Sky shows one guide camera. Choosing another changes this screen only.
func Sky(s *panel.Scope) fyne.CanvasObject {
	picture := s.Slot()
	caption := newScalingText(2, theme.Muted, false)
	var buttons [imaging.CameraCount]*kit.Button
	show := func(camera imaging.Camera) {
		picture.Show(func(s *panel.Scope) fyne.CanvasObject {
			view := viewer.New(camera, s.Dispatch)
			display := viewer.DefaultDisplay()
			display.Layers = 0
			view.SetDisplay(display)
			view.SetRecorded(s.App.Playback().Recording != nil)
			s.OnClose(view.Close)
			s.WhileShown(func() func() { return s.App.WatchFrames(camera, view.ShowFrame) })
			return view
		})
		caption.set("The telescope points at the middle of this picture. "+cameraViews[camera].caption, theme.Muted)
		for i, button := range buttons {
			control.Fill(button, i == int(camera))
		}
	}
	bar := kit.Row(3, kit.Grow(kit.AtLeast(0, 42, caption)))
	for camera := range imaging.Camera(imaging.CameraCount) {
		buttons[camera] = s.Button(cameraViews[camera].label, "Show another guide camera on this screen.", func() {
			show(camera)
			shownCamera.Set(s.App, camera)
		})
		bar.Add(kit.Middle(buttons[camera]))
	}
	show(shownCamera.Get(s.App) % imaging.CameraCount)
	body := kit.Column(0, kit.Share(20, picture.Box), kit.Grow(kit.Inset(theme.Padding, theme.Gap, bar)))
	return kit.NewSurface(theme.Panel, theme.Radius, body)
}
