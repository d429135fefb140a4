// Package welcome is for new users: the card that the first run shows, and the guided demo.
package welcome

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Demo shows the text of the demo's current step, the SCL that the step has sent, and
// the demo's controls. again restarts the demo, and leave is the button that ends it.
func Demo(s *panel.Scope, again func(), leave fyne.CanvasObject) fyne.CanvasObject {
	count := kit.NewBadge("", kit.Notice)
	title := kit.NewText("", kit.Style{Size: theme.Regular + 2, Bold: true, Elastic: true})
	story := kit.NewParagraph("", theme.Text)
	hint := kit.NewText("", kit.Style{Bold: true, Elastic: true})
	pause := s.Button("", "Hold the demo at this step, or let it go on. The console works meanwhile.", func() {
		s.App.PauseDemo(!s.App.Demo().Paused)
	})
	next := s.Button("", "Go on without waiting.", func() {
		if s.App.Demo().Finished {
			again()
		} else {
			s.App.HurryDemo()
		}
	})
	loop := s.Button("", "Begin again at the end, and confirm the alarm if nobody does.", func() {
		s.App.LoopDemo(!s.App.Demo().Looping)
	})
	s.OnDraw(func() {
		now := s.App.Demo()
		if now.Step == 0 {
			return
		}
		count.SetFilled(fmt.Sprintf("DEMO  %d of %d", now.Step, now.Steps), kit.Notice)
		title.SetText(now.Title)
		story.Set(now.Story, theme.Text)
		switch {
		case now.Problem != "":
			hint.Set("The demo cannot go on: "+now.Problem, theme.Caution)
		case now.Waiting:
			hint.Set(now.Look, theme.Caution)
		default:
			hint.Set(now.Look, theme.Accent)
		}
		if now.Paused {
			pause.Set("Resume", fynetheme.MediaPlayIcon(), widget.HighImportance)
		} else {
			pause.Set("Pause", fynetheme.MediaPauseIcon(), widget.MediumImportance)
		}
		if now.Looping {
			loop.Set("Loop", fynetheme.CheckButtonCheckedIcon(), widget.MediumImportance)
		} else {
			loop.Set("Loop", fynetheme.CheckButtonIcon(), widget.MediumImportance)
		}
		kit.SetEnabled(pause, !now.Finished || now.Looping)
		if now.Finished {
			next.Set("Again", fynetheme.MediaReplayIcon(), widget.MediumImportance)
		} else {
			next.Set("Next", fynetheme.MediaSkipNextIcon(), widget.MediumImportance)
		}
	})
	texts := kit.Column(0, kit.Row(10, kit.Middle(count), kit.Grow(title)), kit.Grow(kit.AtLeast(0, 38, story)), hint)
	controls := kit.Column(theme.Gap,
		kit.Row(theme.Gap, kit.AtLeast(100, 0, pause), kit.Grow(kit.AtLeast(88, 0, next))),
		kit.Row(theme.Gap, kit.AtLeast(100, 0, loop), kit.Grow(leave)))
	content := kit.Row(14, kit.Share(2, texts), kit.Share(1, sentCommands(s)), kit.Middle(controls))
	background := kit.NewSurface(theme.Accent, 0, kit.Inset(10, 4, content))
	background.SetColor(theme.Accent, 0.16)
	return background
}

var outcomes = map[app.Outcome]string{app.Running: " …", app.Refused: " (refused)", app.Cancelled: " (stopped)"}

// sentCommands shows the lines that the step has sent.
func sentCommands(s *panel.Scope) fyne.CanvasObject {
	lines := kit.NewParagraph("", theme.Text).Code()
	s.OnDraw(func() {
		text := ""
		for _, line := range s.App.Demo().Lines {
			text += "> " + line.Text + outcomes[line.Outcome] + "\n"
		}
		lines.Set(strings.TrimSpace(text), theme.Text)
	})
	content := kit.Column(0, kit.NewText("SCL SENT", kit.Heading), kit.Grow(lines))
	return kit.NewSurface(theme.Field, theme.Radius, kit.Inset(theme.Gap, 2, content))
}
