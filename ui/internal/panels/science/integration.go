package science

import (
	"cmp"
	"fmt"
	"time"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// Integration shows the instrument's flag and its integrations. Its buttons mark the
// start and the end of an integration, for an instrument whose computer does not.
func Integration(s *panel.Scope) fyne.CanvasObject {
	const totals = "metrics.totals."
	sender := s.Sender()
	flag := control.InstrumentFlag.Control(s, sender, "SI flag")
	if !s.Shows("Metrics") { // nothing counts the integrations
		return kit.NewPanel("Observing", kit.Column(4, flag, sender.Outcome))
	}
	marker := s.Item("coord.si.integ")
	running := s.Item(totals + "sources_integrating")
	completed, aborted := s.Item(totals+"integrations_completed"), s.Item(totals+"integrations_aborted")
	// The buttons mark the integrations of source 0. Its marker is 1 once one has started.
	underWay := func() bool { return marker.Value().Number == 1 && running.Value().Number > 0 }
	elapsed := func() time.Duration {
		now, _ := s.App.MissionTime()
		return max(0, now.Sub(marker.Value().Time))
	}
	const begin = "coord.set si.integ=1"
	start := s.Button("Start", "Mark the start of an integration. ("+begin+")", func() { sender.Send(begin) })
	end := s.Button("End", "Mark its end, and count all of it as time on the sky. (coord.set si.integ=0)", func() {
		sender.Send(fmt.Sprintf("coord.set si.integ=0 si.exptime=%.3f", elapsed().Seconds()))
	})
	abort := s.Button("Abort", "Mark its end, and count none of it. (coord.set si.integ=0)", func() {
		sender.Send("coord.set si.integ=0 si.exptime=0")
	})
	s.OnDraw(func() {
		forbidden := control.Refusal(s, begin)
		cannotStart, cannotEnd := "", "No integration has been started."
		if underWay() {
			cannotStart, cannotEnd = "An integration is under way.", ""
		}
		start.Refuse(cmp.Or(forbidden, cannotStart))
		end.Refuse(cmp.Or(forbidden, cannotEnd))
		abort.Refuse(cmp.Or(forbidden, cannotEnd))
	})
	state := control.Derived(s, "Integration", func() kit.Reading {
		switch now := running.Value(); {
		case underWay():
			return control.ReadingOf(now, "Running for "+format.Countdown(elapsed().Seconds()), kit.Good)
		case now.Number > 0:
			return control.ReadingOf(now, now.Text+" running", kit.Good)
		default:
			return control.ReadingOf(now, "Idle", kit.Quiet)
		}
	})
	formatHours := func(hours float64) string { return format.Countdown(hours*3600 + 0.5) } // to the nearest second
	return kit.NewPanel("Observing", kit.Column(4,
		flag,
		state, control.SideBySide(start, end, abort),
		kit.Column(0,
			control.Derived(s, "So far", func() kit.Reading {
				return control.ReadingOf(completed.Value(), completed.Value().Text+" complete, "+aborted.Value().Text+" aborted", kit.Normal)
			}),
			s.Readout("Data Collection Time", totals+"data_collection_time", formatHours),
		),
		sender.Outcome,
	))
}
