package telescope

import (
	"math"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// rewindSoon is how many seconds before a rewind the countdown shows a caution.
const rewindSoon = 60

// Motion says what the telescope is doing, counts down to the next rewind, and
// has the operator's flag.
func Motion(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	stop := sender.Button("Stop", "Halt the telescope where it is.", "ta_pos.stop")
	stop.Set("Stop", fynetheme.MediaStopIcon(), widget.MediumImportance)
	rewind := sender.Button("Rewind", "Unwind the line of sight and keep the target in place.", "ta_pos.rewind")
	countdown := kit.NewReadout("Rewind in", theme.Large)
	left := s.Item("ta_pos.time_until_rewind")
	s.OnDraw(func() {
		reading := rewindReading(left.Value())
		importance := widget.MediumImportance
		if reading.Level != kit.Normal && !reading.Stale {
			importance = widget.WarningImportance
		}
		countdown.Set(reading)
		rewind.Set("Rewind", fynetheme.MediaReplayIcon(), importance)
	})
	return kit.NewPanel("Telescope", kit.Column(4,
		kit.Column(0, s.Readout("State", activityItem, nil), countdown),
		control.SideBySide(stop, rewind),
		control.OperatorFlag.Control(s, sender, "TO flag"),
		sender.Outcome,
	))
}

func rewindReading(left app.Value) kit.Reading {
	reading := panel.Reading(left, format.Countdown)
	switch {
	case math.IsNaN(left.Number):
	case left.Number <= 0:
		reading.Level, reading.Note = kit.Danger, "DUE"
	case left.Number <= rewindSoon:
		reading.Level, reading.Note = kit.Caution, "SOON"
	}
	return reading
}
