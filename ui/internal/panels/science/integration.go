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

// Integration has the instrument's flag and shows its integrations. It can mark
// one by hand, for an instrument whose computer does not.
func Integration(s *panel.Scope) fyne.CanvasObject {
	const totals = "metrics.totals."
	sender, marker, running := s.Sender(), s.Item("coord.si.integ"), s.Item(totals+"sources_integrating")
	completed, aborted := s.Item(totals+"integrations_completed"), s.Item(totals+"integrations_aborted")
	// The buttons speak for source 0, whose marker is 1 at its start.
	open := func() bool { return marker.Value().Number == 1 && running.Value().Number > 0 }
	elapsed := func() time.Duration {
		now, _ := s.App.MissionTime()
		return max(0, now.Sub(marker.Value().Time))
	}
	const begin = "coord.set si.integ=1"
	start := s.Button("Start", "Mark the start of an integration. ("+begin+")", func() { sender.Send(begin) })
	end := s.Button("End", "Mark its end, and count all of it as time on the sky. (coord.set si.integ=0)", func() {
		sender.Send(fmt.Sprintf("coord.set si.integ=0 si.exptime=%.3f", elapsed().Seconds()))
	})
	abort := s.Button("Abort", "Mark its end, and count none of it. (coord.set si.integ=0)", func() { sender.Send("coord.set si.integ=0 si.exptime=0") })
	s.OnDraw(func() {
		forbidden, toStart, toEnd := control.Refusal(s, begin), "", "No integration has been started."
		if open() {
			toStart, toEnd = "An integration is under way.", ""
		}
		start.Refuse(cmp.Or(forbidden, toStart))
		end.Refuse(cmp.Or(forbidden, toEnd))
		abort.Refuse(cmp.Or(forbidden, toEnd))
	})
	state := control.Derived(s, "Integration", func() kit.Reading {
		switch now := running.Value(); {
		case open():
			return control.Say(now, "Running for "+format.Countdown(elapsed().Seconds()), kit.Good)
		case now.Number > 0:
			return control.Say(now, now.Text+" running", kit.Good)
		default:
			return control.Say(now, "Idle", kit.Quiet)
		}
	})
	return kit.NewPanel("Observing", kit.Column(4,
		control.InstrumentFlag.Control(s, sender, "SI flag"),
		state, control.SideBySide(start, end, abort),
		kit.Column(0,
			control.Derived(s, "So far", func() kit.Reading {
				return control.Say(completed.Value(), completed.Value().Text+" complete, "+aborted.Value().Text+" aborted", kit.Normal)
			}),
			s.Readout("Data Collection Time", totals+"data_collection_time", func(hours float64) string { return format.Countdown(hours*3600 + 0.5) }),
		),
		sender.Outcome,
	))
}
