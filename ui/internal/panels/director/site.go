package director

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// Site shows where an observatory on the ground stands, and where its mount may point.
func Site(s *panel.Scope) fyne.CanvasObject {
	return kit.NewPanel("Site", kit.Spread(0,
		s.Readout("Latitude", "mount.site.latitude", hemisphereFormat("N", "S")),
		s.Readout("Longitude", "mount.site.longitude", hemisphereFormat("E", "W")),
		s.Readout("Height", "mount.site.height", format.Fixed(0, " m")),
		s.Readout("Horizon limit", "mount.limits.horizon", format.Fixed(0, "°")),
	))
}

// Darkness reads how dark the site's sky is.
func Darkness(s *panel.Scope) func() kit.Reading {
	twilight := s.Item("mount.night.twilight")
	return func() kit.Reading {
		now := twilight.Value()
		text := format.Sentence(now.Text)
		if now.Text != "day" && now.Text != "night" {
			text += " twilight"
		}
		return control.ReadingOf(now, text, kit.Normal)
	}
}

// Night shows the twilight and the Moon.
func Night(s *panel.Scope) fyne.CanvasObject {
	const night = "mount.night."
	return kit.NewPanel("Night", kit.Spread(0,
		control.Derived(s, "Sky", Darkness(s)),
		s.Readout("Sun's altitude", night+"sun_altitude", format.Signed(1, "°")),
		s.Readout("Next full dark in", night+"time_to_dusk", format.Countdown),
		s.Readout("Next dawn in", night+"time_to_dawn", format.Countdown),
		s.Readout("Moon's altitude", night+"moon_altitude", format.Signed(1, "°")),
		s.Readout("Moon is lit", night+"moon_illumination", func(share float64) string { return format.Fixed(0, "%")(100 * share) }),
		s.Readout("Moon from telescope", night+"moon_distance", format.Fixed(0, "°")),
	))
}
