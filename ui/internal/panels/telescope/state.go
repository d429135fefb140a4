// Package telescope holds the panels that show and move the telescope.
package telescope

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// fineDrive is the fine drive's travel, as the ICD gives it, in degrees.
var fineDrive = kit.Scale{Low: -3, High: 3, Margin: 0.5, Mark: fineDriveMark}

// losDrive has a narrow margin, because a rewind ends at 2.75° and the aircraft sways.
var losDrive = kit.Scale{Low: -3, High: 3, Margin: 0.1, Mark: fineDriveMark}

// elevationLimits returns the elevation drive's travel in degrees, as the engine
// declares it. Until the engine's dictionary has come, it is the whole sky.
func elevationLimits(s *panel.Scope) (low, high float64) {
	info, _ := s.App.Dictionary().Item("ta_state.ta_deg_el")
	if info.Low == nil || info.High == nil {
		return 0, 90
	}
	return *info.Low, *info.High
}

func elevationGauge(s *panel.Scope) *kit.Gauge {
	scale := kit.Scale{Margin: 5, Mark: elevationMark}
	scale.Low, scale.High = elevationLimits(s)
	gauge := s.Gauge("Elevation", "ta_state.ta_deg_el", format.Fixed(2, "°"), scale)
	s.OnDraw(func() { gauge.SetLimits(elevationLimits(s)) })
	return gauge
}

func elevationMark(degrees float64) string {
	if degrees != float64(int(degrees)) {
		return ""
	}
	return format.Fixed(0, "°")(degrees)
}

func fineDriveMark(degrees float64) string {
	if degrees == 0 {
		return "0°"
	}
	return format.Signed(0, "°")(degrees)
}

// Pointing shows where the instrument's boresight lies on the sky.
func Pointing(s *panel.Scope) fyne.CanvasObject {
	const boresight = "coord.pos.sibs."
	angle := format.Fixed(3, "°")
	return kit.NewPanel("Pointing", kit.Spread(0,
		s.LargeReadout("RA", boresight+"ra", format.RA),
		s.LargeReadout("Dec", boresight+"dec", format.Dec),
		s.Readout("Position angle", boresight+"vpa", angle),
		s.Readout("Altitude", boresight+"alt", angle),
		s.Readout("Azimuth", boresight+"azim", angle),
	), kit.NewText("SI boresight, J2000", kit.Caption))
}

// Drives shows the telescope's three angles in the aircraft against their limits.
func Drives(s *panel.Scope) fyne.CanvasObject {
	return kit.NewPanel("Drives", kit.Spread(0,
		elevationGauge(s),
		s.Gauge("Cross-elev.", "ta_state.ta_deg_xel", format.Signed(2, "°"), fineDrive),
		s.Gauge("LOS", "ta_state.ta_deg_los", format.Signed(2, "°"), losDrive),
	))
}

// Aircraft shows the aircraft's position, speed and attitude, and the air's temperature.
func Aircraft(s *panel.Scope) fyne.CanvasObject {
	grid := container.NewGridWithColumns(4)
	for _, readout := range []fyne.CanvasObject{
		s.Readout("True heading", flight.Heading, format.Bearing),
		s.Readout("Altitude", flight.Altitude, format.Fixed(0, " ft")),
		s.Readout("Latitude", flight.Latitude, format.Signed(3, "°")),
		s.Readout("Longitude", flight.Longitude, format.Signed(3, "°")),
		s.Readout("Ground speed", flight.GroundSpeed, format.Fixed(0, " kt")),
		s.Readout("Pitch", "das.ins_1_50hz.pitch", format.Signed(1, "°")),
		s.Readout("Roll", "das.ins_1_50hz.roll", format.Signed(1, "°")),
		s.Readout("Outside air", flight.OutsideAir, format.Fixed(0, " °C")),
	} {
		grid.Add(kit.Inset(theme.Padding, 0, readout))
	}
	return kit.Inset(0, theme.Gap, grid)
}
