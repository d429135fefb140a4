package telescope

import (
	"cmp"
	"fmt"
	"image"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
)

// ditherPatterns are steps in cross-elevation and elevation. Each starts on the target.
var ditherPatterns = []struct {
	name  string
	steps []image.Point
}{
	{"Cross of 5", []image.Point{{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}},
	{"Line of 3", []image.Point{{0, 0}, {1, 0}, {-1, 0}}},
	{"Square of 4", []image.Point{{0, 0}, {1, 0}, {1, 1}, {0, 1}}},
	{"Grid of 9", []image.Point{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}},
}

func ditherLine(steps []image.Point, arcsec float64) string {
	points := make([]string, len(steps))
	for i, step := range steps {
		xel, el := float64(step.X)*arcsec, float64(step.Y)*arcsec
		points[i] = fmt.Sprintf("dither%d(delta_xel=%g(units=arcsec) delta_el=%g(units=arcsec))", i+1, xel, el)
	}
	return "dither.define pos=[" + strings.Join(points, " ") + "]"
}

// Dither lays out a pattern about the target and steps through it.
func Dither(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	current := s.Item("dither.current")
	count := s.Source("dither.points.number")
	var names []string
	for _, pattern := range ditherPatterns {
		names = append(names, pattern.name)
	}
	pattern := control.DropDown(names...)
	spacing := control.NewNumber("Spacing", "″", "10")
	s.KeepDraft("dither spacing", spacing.Field)
	arcsec := func() (float64, bool) {
		value, err := strconv.ParseFloat(strings.TrimSpace(spacing.Text), 64)
		return value, err == nil && value > 0 && value <= 3600
	}
	define := s.Button("Define", "Lay out this pattern about the target. (dither.define)", func() {
		size, _ := arcsec()
		sender.Send(ditherLine(ditherPatterns[pattern.SelectedIndex()].steps, size))
	})
	s.OnDraw(func() {
		problem := ""
		if _, ok := arcsec(); !ok {
			problem = "The spacing must be a number above 0 and up to 3600."
		}
		define.Refuse(cmp.Or(s.App.Refusal("dither.define"), problem))
	})
	undefined := func() string {
		if count.Value().Number > 0 {
			return ""
		}
		return "There is no pattern yet. Click Define first."
	}
	next := control.Command(s, sender, control.Action{Label: "Next", Help: "Move to the next point.", Line: "dither.next", Unready: undefined})
	first := control.Command(s, sender, control.Action{
		Label: "First", Help: "Go back to the pattern's first point, on the target.", Line: "dither.goto pos=dither1", Unready: undefined,
	})
	s.OnDraw(func() {
		permitted := s.App.Refusal("dither.define") == ""
		kit.SetEnabled(pattern, permitted)
		kit.SetEnabled(spacing.Field, permitted)
	})
	spacing.OnSubmitted = func(string) { define.Tapped(nil) }
	return control.Page(sender,
		control.Derived(s, "Point", func() kit.Reading {
			if n := count.Value(); n.Number > 0 {
				return control.ReadingOf(n, cmp.Or(current.Value().Text, "none")+" of "+n.Text, kit.Normal)
			}
			return kit.Reading{Text: "No pattern", Level: kit.Quiet, Stale: count.Value().Stale}
		}),
		control.SideBySide(control.Labelled("Pattern", pattern), control.Labelled("Spacing, ″", spacing.Field)),
		control.SideBySide(define, next, first),
	)
}
