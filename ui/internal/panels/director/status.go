// Package director holds the Mission Director's panels.
package director

import (
	"math"
	"time"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// HandOff shows and sets the status flags.
func HandOff(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	var rows []fyne.CanvasObject
	for _, flag := range []control.Flag{control.DirectorFlag, control.OperatorFlag, control.InstrumentFlag} {
		rows = append(rows, s.If(flag.Owner, kit.Middle(flag.Control(s, sender, flag.Owner))))
	}
	return kit.NewPanel("Hand-off", kit.Column(0, kit.Grow(kit.Spread(4, panel.Present(rows...)...)), sender.Outcome))
}

// Metrics shows how the mission's time has been used.
func Metrics(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	director, operator := s.Item("coord.obsstat_md"), s.Item("coord.obsstat_to")
	landed := s.Item("metrics.flight.landed")
	offLeg := control.OffLeg(s)
	// waitingFor says why a total is not running.
	total := func(label, hoursItem, runningItem string, waitingFor func() string) fyne.CanvasObject {
		readout := kit.NewReadout(label, theme.Regular+2)
		hours, running := s.Item("metrics.totals."+hoursItem), s.Item("metrics.totals."+runningItem)
		s.OnDraw(func() {
			reading := panel.Reading(hours.Value(), formatHours)
			switch {
			case running.Value().Number > 0 && offLeg() != "" && hoursItem != "research_hours":
				reading.Level, reading.Note = kit.Caution, "RUNS OFF LEG"
			case running.Value().Number > 0:
				reading.Level, reading.Note = kit.Good, "RUNNING"
			case landed.Value().Number == 1:
				reading.Note = "FINAL"
			default:
				reading.Level, reading.Note = kit.Quiet, waitingFor()
			}
			readout.Set(reading)
		})
		return readout
	}
	const fault, atWork = 1, 3 // values of a flag
	totals := kit.Spread(0,
		total("Research Hours", "research_hours", "research_running", func() string {
			if director.Value().Number == fault {
				return "MD FAULT"
			}
			return "NEEDS MD FLAG"
		}),
		total("Science Flight Hours", "science_flight_hours", "science_running", func() string {
			switch {
			case director.Value().Number != atWork:
				return "NEEDS ON LEG"
			case operator.Value().Number != atWork:
				return "NEEDS READY"
			}
			return ""
		}),
		total("Data Collection Time", "data_collection_time", "sources_integrating", func() string { return "SI IDLE" }),
	)
	reset := control.Compact(sender.Button("Reset", "Set the three totals to zero.", "metrics.reset"))
	return kit.NewPanel("Metrics", kit.Column(0, kit.Grow(totals), sender.Outcome), reset)
}

// Vapour plots the water above the aircraft.
func Vapour(s *panel.Scope) fyne.CanvasObject {
	zenith := plot.Line{Path: "wvm_if.wvmdata.water_vapor", Label: "zenith"}
	beam := plot.Line{Path: "wvm_if.water_vapor_along_ta_los", Label: "beam"}
	return kit.NewFlushPanel("Water vapour", plot.Strip(s, plot.Options{Span: 10 * time.Minute, Low: 0, High: 15}, zenith, beam))
}

func formatHours(hours float64) string { return format.Stopwatch(int64(math.Round(hours * 3600))) }

// hemisphereFormat returns a format that writes degrees with the letter of their hemisphere.
func hemisphereFormat(positive, negative string) format.Number {
	return func(degrees float64) string {
		if degrees < 0 {
			return format.Fixed(2, "° "+negative)(-degrees)
		}
		return format.Fixed(2, "° "+positive)(degrees)
	}
}
