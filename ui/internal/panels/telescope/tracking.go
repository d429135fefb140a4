package telescope

import (
	"cmp"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// activityItem reads "on NAME" once the telescope has settled on a position.
const activityItem = "ta_state.position"

var trackingLevels = map[string]kit.Level{
	"off": kit.Quiet, "waiting": kit.Notice, "locked": kit.Good, "tracking": kit.Good, "lost": kit.Danger,
}

// TrackingState reads the state of the tracking loop.
func TrackingState(s *panel.Scope) func() kit.Reading {
	status := s.Source("tracker.loop.status")
	return func() kit.Reading {
		now := status.Value()
		return control.ReadingOf(now, strings.ToUpper(now.Text), trackingLevels[now.Text])
	}
}

// Tracking starts and stops tracking, and plots its error.
func Tracking(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	activity := s.Source(activityItem)
	target := func() (string, bool) { return strings.CutPrefix(activity.Value().Text, "on ") }
	const trackHelp = "Track on the target's own light. To use another star, take the imagers' Track tool. (ta_pos.track)"
	track := control.Compact(s.Button("Track", trackHelp, func() {
		name, _ := target()
		sender.Send("ta_pos.track centroid=" + panel.Word(name))
	}))
	s.OnDraw(func() {
		moving := ""
		if _, settled := target(); !settled {
			moving = "The telescope is not on a target."
		}
		track.Refuse(cmp.Or(s.App.Refusal("ta_pos.track"), moving))
	})
	errorPlot := plot.Strip(s, plot.Options{Span: time.Minute, Unit: "″", Low: -1, High: 1},
		plot.Line{Path: "tracker.loop.error_el", Label: "EL"}, plot.Line{Path: "tracker.loop.error_xel", Label: "XEL"})
	offset := kit.Middle(kit.NewText("offset star", kit.Style{Color: theme.Good, Size: theme.Small}))
	star, loop := s.Source("tracker.loop.star"), s.Source("tracker.loop.status")
	s.OnDraw(func() { kit.SetVisible(offset, star.Value().Text == "offset" && loop.Value().Text == "locked") })
	status := kit.Row(theme.Gap,
		kit.Middle(kit.AtLeast(70, 0, control.Badge(s, TrackingState(s)))),
		offset,
		kit.Grow(s.Readout("Error", "tracker.loop.error_rms", format.Fixed(2, "″ rms"))))
	body := kit.Column(0, kit.Inset(theme.Padding, 4, status), skyLine(s), kit.Grow(errorPlot), sender.Outcome)
	off := control.Compact(sender.Button("Off", "Stop following the star. The telescope holds its place unguided.", "ta_pos.track track_mode=off"))
	return kit.NewFlushPanel("Tracking", body, acquireButton(s, sender), track, off, skyMenu(s, sender))
}
