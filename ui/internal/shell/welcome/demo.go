// Package guide is for someone who is new: the first run's offer, and the guided demo.
package guide

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Demo tells the story of the demo's step, shows its SCL and steers it. again starts
// it afresh, and leave is the way out.
func Demo(s *panel.Scope, again func(), leave fyne.CanvasObject) fyne.CanvasObject {
	count, title := kit.NewBadge("", kit.Notice), kit.NewText("", kit.Style{Size: look.Regular + 2, Bold: true, Elastic: true})
	story, where := kit.NewParagraph("", look.Text), kit.NewText("", kit.Style{Bold: true, Elastic: true})
	pause := s.Button("", "Hold the demo at this step, or let it go on. The console works meanwhile.", func() { s.App.PauseDemo(!s.App.Demo().Paused) })
	next := s.Button("", "Go on without waiting.", func() {
		if s.App.Demo().Finished {
			again()
		} else {
			s.App.HurryDemo()
		}
	})
	loop := s.Button("", "Begin again at the end, and confirm the alarm if nobody does.", func() { s.App.LoopDemo(!s.App.Demo().Looping) })
	s.OnDraw(func() {
		now := s.App.Demo()
		if now.Step == 0 {
			return
		}
		count.Light(fmt.Sprintf("DEMO  %d of %d", now.Step, now.Steps), kit.Notice)
		title.SetText(now.Title)
		story.Set(now.Story, look.Text)
		switch {
		case now.Problem != "":
			where.Set("The demo cannot go on: "+now.Problem, look.Caution)
		case now.Waiting:
			where.Set(now.Look, look.Caution)
		default:
			where.Set(now.Look, look.Accent)
		}
		if now.Paused {
			pause.Set("Resume", theme.MediaPlayIcon(), widget.HighImportance)
		} else {
			pause.Set("Pause", theme.MediaPauseIcon(), widget.MediumImportance)
		}
		if now.Looping {
			loop.Set("Loop", theme.CheckButtonCheckedIcon(), widget.MediumImportance)
		} else {
			loop.Set("Loop", theme.CheckButtonIcon(), widget.MediumImportance)
		}
		kit.SetEnabled(pause, !now.Finished || now.Looping)
		if now.Finished {
			next.Set("Again", theme.MediaReplayIcon(), widget.MediumImportance)
		} else {
			next.Set("Next", theme.MediaSkipNextIcon(), widget.MediumImportance)
		}
	})
	words := kit.Column(0, kit.Row(10, kit.Middle(count), kit.Grow(title)), kit.Grow(kit.AtLeast(0, 38, story)), where)
	controls := kit.Column(look.Gap,
		kit.Row(look.Gap, kit.AtLeast(100, 0, pause), kit.Grow(kit.AtLeast(88, 0, next))),
		kit.Row(look.Gap, kit.AtLeast(100, 0, loop), kit.Grow(leave)))
	ground := kit.NewSurface(look.Accent, 0, kit.Inset(10, 4, kit.Row(14, kit.Share(2, words), kit.Share(1, commands(s)), kit.Middle(controls))))
	ground.SetColor(look.Accent, 0.16)
	return ground
}

var outcomes = map[app.Outcome]string{app.Running: " …", app.Refused: " (refused)", app.Cancelled: " (stopped)"}

// commands shows the lines that the step has sent.
func commands(s *panel.Scope) fyne.CanvasObject {
	lines := kit.NewParagraph("", look.Text).Code()
	s.OnDraw(func() {
		text := ""
		for _, line := range s.App.Demo().Lines {
			text += "> " + line.Text + outcomes[line.Outcome] + "\n"
		}
		lines.Set(strings.TrimSpace(text), look.Text)
	})
	return kit.NewSurface(look.Field, look.Radius, kit.Inset(look.Gap, 2, kit.Column(0, kit.NewText("SCL SENT", kit.Heading), kit.Grow(lines))))
}
