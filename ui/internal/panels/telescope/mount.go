package telescope

import (
	"cmp"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/condition"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Mount shows how an equatorial mount stands, and parks and flips it.
func Mount(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	parked, side := s.Item("mount.parked"), s.Item("mount.pier_side")
	unless := func(state float64, reason string) func() string {
		return func() string {
			if parked.Value().Number == state {
				return reason
			}
			return ""
		}
	}
	park := control.Command(s, sender, control.Action{
		Label: "Park", Help: "Send the mount to its park position.", Line: "mount.park", Unready: unless(1, "The mount is parked."),
	})
	unpark := control.Command(s, sender, control.Action{
		Label: "Unpark", Help: "Let the mount move again.", Line: "mount.unpark", Unready: unless(0, "The mount is not parked."),
	})
	flip := control.Command(s, sender, control.Action{
		Label: "Flip", Help: "Go to the other side of the pier, and back to the target.", Line: "mount.flip",
		Unready: unless(1, "The mount is parked."),
	})
	countdown := FlipCountdown(s)
	buttons := kit.Row(3, kit.Grow(park), kit.Grow(unpark), kit.Grow(flip))
	s.OnDraw(func() {
		importance := widget.MediumImportance
		if countdown().Level == kit.Caution {
			importance = widget.WarningImportance
		}
		flip.Set("Flip", nil, importance)
	})
	pier := control.Derived(s, "Pier side", func() kit.Reading {
		words := map[string]string{"none": "None: a fork"}
		return control.ReadingOf(side.Value(), cmp.Or(words[side.Value().Text], format.Sentence(side.Value().Text)), kit.Normal)
	})
	readouts := kit.Spread(0, pier, s.Readout("Hour angle", "mount.hour_angle", formatHourAngle), control.Derived(s, "Flip in", countdown))
	return kit.NewPanel("Mount", kit.Column(theme.Gap, kit.Grow(readouts), buttons, sender.Outcome),
		kit.AtLeast(92, 0, control.Badge(s, MountState(s))))
}

func formatHourAngle(hours float64) string {
	side := " W"
	if hours < 0 {
		side = " E"
	}
	return format.Stopwatch(int64(math.Round(math.Abs(hours)*3600))) + side
}

// MountState reads what an equatorial mount is doing, in one word.
func MountState(s *panel.Scope) func() kit.Reading {
	link, parked, slewing, tracking := s.Item(panel.MountLink), s.Item("mount.parked"), s.Item("mount.slewing"), s.Item("mount.tracking")
	return func() kit.Reading {
		switch {
		case panel.IsLost(link):
			return control.ReadingOf(link.Value(), "LOST", kit.Danger)
		case parked.Value().Number == 1:
			return control.ReadingOf(parked.Value(), "PARKED", kit.Quiet)
		case slewing.Value().Number == 1:
			return control.ReadingOf(slewing.Value(), "SLEWING", kit.Notice)
		case tracking.Value().Number == 1:
			return control.ReadingOf(tracking.Value(), "TRACKING", kit.Normal)
		}
		return control.ReadingOf(tracking.Value(), "STOPPED", kit.Caution)
	}
}

// FlipCountdown reads the time until the automatic flip or, if none is coming, until the mount
// reaches its meridian limit.
func FlipCountdown(s *panel.Scope) func() kit.Reading {
	automatic, limit := s.Source("mount.auto_flip.countdown"), s.Source("mount.time_to_meridian_limit")
	return func() kit.Reading {
		left, note := automatic, ""
		if !automatic.Value().Known {
			left, note = limit, "BY HAND"
		}
		reading := left.Reading(format.Countdown)
		reading.Note = note
		if left.Value().Number <= condition.FlipSoon {
			reading.Level, reading.Note = kit.Caution, cmp.Or(note, "SOON")
		}
		return reading
	}
}
