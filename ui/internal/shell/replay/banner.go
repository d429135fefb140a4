// Package replay chooses a recorded flight, and controls its replay.
package replay

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// leadTime is how long before an alarm or a comment a jump lands, so that the user
// sees the event happen.
const leadTime = 2 * time.Second

var speeds = []float64{0.25, 1, 2, 5, 10, 30, 60, 300, 1000}

// Banner says that a recording is shown. It has the replay's controls, followed by
// those in more.
func Banner(s *panel.Scope, recording *app.Recording, more ...fyne.CanvasObject) fyne.CanvasObject {
	line := newTimeline(recording.Timeline)
	seeker := &seeker{workstation: s.App}
	line.onSeek = seeker.seek
	line.onHint = s.SetHint
	play := s.CommandButton("", "Play the recording, or pause it.", "replay.play", func() { Toggle(s.App) })
	jump := func(icon fyne.Resource, which string, direction int) fyne.CanvasObject {
		button := s.CommandButton("", "Go to the "+which+" leg, alarm or comment.", "replay.seek", func() {
			seeker.seek(line.neighbour(s.App.Playback().Position, direction))
		})
		button.Icon = icon
		return kit.Middle(kit.AtLeast(30, 0, button))
	}
	var names []string
	for _, factor := range speeds {
		names = append(names, speedName(factor))
	}
	speed := kit.NewChoice(func(name string) { s.App.Send("replay.speed factor=" + name[len("×"):]) })
	elapsed := kit.NewText("", kit.Style{Bold: true, Elastic: true})
	state := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
	s.OnDraw(func() {
		now := s.App.Playback()
		span := recording.Timeline
		word := "Paused"
		play.Set("Play", fynetheme.MediaPlayIcon(), widget.HighImportance)
		if now.Playing {
			word = "Playing"
			play.Set("Pause", fynetheme.MediaPauseIcon(), widget.MediumImportance)
		} else if now.Ended {
			word = "At the end"
		}
		speed.Set(names, speedName(now.Speed))
		kit.SetEnabled(speed, s.App.Refusal("replay.speed") == "")
		state.SetText(fmt.Sprintf("%s  ·  run %d", word, recording.Run))
		played, length := now.Position.Sub(span.Start), span.End.Sub(span.Start)
		elapsed.SetText(format.Countdown(played.Seconds()) + " / " + format.Countdown(length.Seconds()))
		if !seeker.poll() {
			line.setPosition(now.Position)
		}
	})
	title := kit.NewText("REPLAY", kit.Style{Color: theme.OnFill, Size: theme.Large, Bold: true})
	controls := kit.Row(theme.Gap,
		jump(fynetheme.MediaSkipPreviousIcon(), "previous", -1),
		kit.Middle(kit.AtLeast(88, 0, play)),
		jump(fynetheme.MediaSkipNextIcon(), "next", +1),
		kit.Middle(kit.AtLeast(84, 0, speed)),
		kit.AtLeast(128, 0, kit.Middle(kit.Column(-2, elapsed, state))),
		kit.Grow(kit.Inset(theme.Gap, 2, line)),
	)
	for _, control := range more {
		controls.Add(kit.Middle(control))
	}
	label := kit.NewSurface(theme.Caution, 0, kit.Inset(14, 0, title))
	background := kit.NewSurface(theme.Caution, 0, kit.Row(0, label, kit.Grow(kit.Inset(theme.Gap, 0, controls))))
	background.SetColor(theme.Caution, 0.14)
	return background
}

func speedName(factor float64) string { return fmt.Sprintf("×%g", factor) }

// Toggle plays a replay that is paused, and pauses one that is playing.
func Toggle(w *app.Workstation) {
	switch now := w.Playback(); {
	case now.Playing:
		w.Send("replay.pause")
	case now.Recording != nil:
		w.Send("replay.play")
	}
}

// seeker runs at most one seek at a time, so that a drag cannot send seeks faster
// than the engine handles them.
type seeker struct {
	workstation *app.Workstation
	sent        *app.Command
	next        time.Time // zero if none waits
}

func (k *seeker) seek(to time.Time) {
	k.next = to
	k.poll()
}

// poll sends the waiting seek if the previous one has ended. It reports whether a
// seek is running.
func (k *seeker) poll() bool {
	if k.sent != nil && k.sent.Result().Outcome == app.Running {
		return true
	}
	if k.next.IsZero() {
		return false
	}
	k.sent = k.workstation.Query("replay.seek time=" + k.next.UTC().Format(scl.TimeLayout))
	k.next = time.Time{}
	return true
}
