package telescope

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/format"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
)

// Motion has Stop and Rewind, and says what the telescope is doing.
func Motion(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	stop := sender.Button("Stop", "Halt the telescope where it is.", "ta_pos.stop")
	stop.Set("Stop", theme.MediaStopIcon(), widget.HighImportance)
	rewind := sender.Button("Rewind", "Unwind the line of sight and keep the target in place.", "ta_pos.rewind")
	rewind.Set("Rewind", theme.MediaReplayIcon(), widget.MediumImportance)
	return kit.NewPanel("Telescope", kit.Column(look.Gap,
		kit.AtLeast(0, 36, container.NewGridWithColumns(2, stop, rewind)),
		kit.Column(2,
			s.Readout("State", "ta_state.position", nil),
			s.Readout("Rewind in", "ta_pos.time_until_rewind", format.Countdown),
		),
		sender.Outcome,
	))
}
