package telescope

import (
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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
	read := RewindCountdown(s)
	s.OnDraw(func() {
		reading := read()
		importance := widget.MediumImportance
		if (reading.Note == "SOON" || reading.Note == "DUE") && !reading.Stale {
			importance = widget.WarningImportance
		}
		countdown.Set(reading)
		rewind.Set("Rewind", fynetheme.MediaReplayIcon(), importance)
	})
	return kit.NewPanel("Telescope", kit.Column(4,
		kit.Column(0, panel.Present(control.Derived(s, "State", Activity(s)), s.If("Rewind", countdown))...),
		control.SideBySide(panel.Present(stop, s.If("Rewind", rewind))...),
		control.OperatorFlag.Control(s, sender, "TO flag"),
		sender.Outcome,
	))
}

// Activity reads what the telescope is doing. The engine says "on NAME" even after an
// offset from that position, so this gives the distance then.
func Activity(s *panel.Scope) func() kit.Reading {
	activity, offset := s.Source(activityItem), s.Source("tracker.target_offset")
	return func() kit.Reading {
		reading := activity.Reading(nil)
		name, settled := strings.CutPrefix(reading.Text, "on ")
		if arcsec := offset.Value().Number; settled && arcsec >= 1 {
			reading.Text, reading.Level = format.Separation(arcsec)+" from "+name, kit.Notice
		}
		return reading
	}
}

// RewindCountdown reads the time until a rewind is due.
func RewindCountdown(s *panel.Scope) func() kit.Reading {
	left := s.Source("ta_pos.time_until_rewind")
	return func() kit.Reading {
		reading := left.Reading(format.Countdown)
		switch seconds := left.Value().Number; {
		case seconds <= 0:
			reading.Level, reading.Note = kit.Danger, "DUE"
		case seconds <= rewindSoon:
			reading.Level, reading.Note = kit.Caution, "SOON"
		}
		return reading
	}
}
