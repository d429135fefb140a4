package recording

import (
	"fmt"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const buttonWidth = 96

// row shows the items of one of the engine's channels, and then its controls. The badge
// shows activeLabel while the channel is on.
func (sec section) row(title, node, activeLabel string, controls ...fyne.CanvasObject) fyne.CanvasObject {
	item := func(name string) *app.Item { return sec.Item("recording." + node + "." + name) }
	state := item("state")
	target := item("target")
	recorded := item("recorded")
	dropped := item("dropped")
	problem := item("problem")
	badge := kit.NewBadge(kit.Missing, kit.Quiet)
	length := kit.NewText("", kit.Style{Size: theme.Regular})
	detail := kit.NewParagraph("", theme.Muted)
	sec.OnDraw(func() {
		text, color := target.Value().Text, theme.Muted
		if lost := dropped.Value().Number; lost > 0 {
			text = fmt.Sprintf("%s  (ffmpeg fell behind: %.0f dropped)", text, lost)
			color = theme.Caution
		}
		switch now := state.Value(); {
		case !now.Known:
			badge.Set(kit.Missing, kit.Quiet)
		case now.Stale:
			badge.Set("STALE", kit.Quiet)
		case now.Text == "on":
			badge.Set(activeLabel, kit.Good)
		case now.Text == "landed":
			badge.SetFilled("LANDED", kit.Caution)
		case now.Text == "no_room":
			badge.SetFilled("NO ROOM", kit.Caution)
			text, color = "It goes on when the archive keeps frames again.", theme.Caution
		case now.Text == "failed":
			badge.SetFilled("FAILED", kit.Danger)
			text, color = problem.Value().Text, theme.Danger
		default:
			badge.Set("OFF", kit.Quiet)
		}
		detail.Set(text, color)
		length.SetText(formatLength(recorded.Value()))
	})
	row := kit.Row(2*theme.Gap,
		kit.AtLeast(80, 0, kit.Middle(kit.NewText(title, kit.Style{Size: theme.Regular}))),
		kit.AtLeast(100, 0, kit.Middle(badge)), kit.AtLeast(64, 0, kit.Middle(length)), kit.Grow(kit.Middle(detail)))
	buttons := kit.Row(theme.Gap)
	for _, control := range controls {
		buttons.Add(kit.AtLeast(buttonWidth, 0, kit.Middle(control)))
	}
	row.Add(buttons)
	return row
}

func formatLength(length app.Value) string {
	if !length.Known || length.Number == 0 {
		return ""
	}
	return format.Stopwatch(int64(length.Number))
}
