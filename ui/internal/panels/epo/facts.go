package epo

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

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

func compassName(degrees float64) string {
	points := [...]string{"North", "North-east", "East", "South-east", "South", "South-west", "West", "North-west"}
	return points[int(math.Round(sky.Wrap(degrees*sky.Degree)/(math.Pi/4)))%8]
}

func compassPoint(degrees float64) (string, string) {
	left := degrees - 90 // the telescope looks out of the left side
	return compassName(degrees), "looking " + strings.ToLower(compassName(left))
}

func facing(degrees float64) (string, string) {
	return compassName(degrees), formatRounded(degrees, 1) + "° from north"
}

func aboveHorizon(degrees float64) (string, string) {
	return formatRounded(degrees, 1) + "°", "90° is overhead"
}

func upOrDown(degrees float64) (string, string) {
	if degrees < 0 {
		return "Down", formatRounded(-degrees, 1) + "° below"
	}
	return "Up", formatRounded(degrees, 1) + "° high"
}

// Facts gives the flight, or the night at a site, in everyday units.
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
	if s.Shows("Site") {
		return kit.Row(theme.Gap,
			fact("Looking up", "mount.place.altitude", aboveHorizon), fact("Facing", "mount.place.azimuth", facing),
			fact("The Sun", "mount.night.sun_altitude", upOrDown), fact("The Moon", "mount.night.moon_altitude", upOrDown))
	}
	return kit.Row(theme.Gap,
		fact("Height", flight.Altitude, height), fact("Speed", flight.GroundSpeed, speed),
		fact("Outside", flight.OutsideAir, temperature), fact("Flying", flight.Heading, compassPoint))
}
