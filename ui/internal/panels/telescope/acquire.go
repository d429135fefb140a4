package telescope

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// acquireButton acquires the telescope's target, or the leg's if the telescope has none.
func acquireButton(s *panel.Scope, sender *panel.Sender) *kit.Button {
	activity, names := s.Source(activityItem), s.Item("coord.pos.all_names")
	target := func() string {
		words := strings.Fields(activity.Value().Text) // the position's name is the last
		if len(words) == 0 {
			return ""
		}
		name := words[len(words)-1]
		if name == "idle" || name == "sky" {
			name = "leg_target"
		}
		if !slices.Contains(strings.Fields(names.Value().Text), name) {
			return ""
		}
		return name
	}
	const help = "Centre the target by the stars around it, and lock on a guide star. Offsets are cleared. (sky.acquire)"
	button := control.Compact(s.Button("Acquire", help, func() { sender.Send("sky.acquire pos=" + panel.Word(target())) }))
	s.OnDraw(func() {
		missing := ""
		if target() == "" {
			missing = "Go to a target first."
		}
		button.Refuse(cmp.Or(s.App.Refusal("sky.acquire"), missing))
	})
	return button
}

func skyMenu(s *panel.Scope, sender *panel.Sender) fyne.CanvasObject {
	return control.Menu(s, sender, "The stars' check of the pointing",
		control.Action{Label: "Correct by the stars now", Line: "sky.solve apply=yes"},
		control.Action{Label: "Keep checking with the WFI", Line: "sky.monitor camera=wfi"},
		control.Action{Label: "Keep checking with the FFI", Line: "sky.monitor camera=ffi"},
		control.Action{Label: "Stop checking", Line: "sky.monitor camera=off"})
}

// skyLine shows an acquisition's step, or else the pointing error while it is being checked.
func skyLine(s *panel.Scope) fyne.CanvasObject {
	progress, camera := s.Source("sky.acquisition.progress"), s.Source("sky.check.camera")
	status, reason, distance := s.Source("sky.check.status"), s.Source("sky.check.reason"), s.Source("sky.check.error")
	text := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
	line := kit.Inset(theme.Padding, 0, text)
	holder := kit.Column(0, line)
	s.OnDraw(func() {
		words, colour := "", theme.Muted
		errorText := func() string {
			return "Sky error " + format.Fixed(1, "″")(distance.Value().Number) + " in the " + strings.ToUpper(camera.Value().Text)
		}
		switch now := status.Value(); {
		case now.Stale:
		case progress.Value().Text != "":
			words = "Acquiring: " + progress.Value().Text
		case now.Text == "agrees":
			words = errorText()
		case now.Text == "disagrees":
			words, colour = errorText()+": over the limit", theme.Danger
		case now.Text == "waiting" || now.Text == "unsolved":
			words = "Sky not checked: " + reason.Value().Text
		}
		text.Set(words, colour)
		if line.Visible() != (words != "") {
			kit.SetVisible(line, words != "")
			holder.Refresh()
		}
	})
	return holder
}
