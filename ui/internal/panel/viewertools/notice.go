package viewertools

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// noticeDuration is how long a notice stays.
const noticeDuration = 8 * time.Second

// Notify shows a notice over the images for a few seconds.
func (g *ViewGroup) Notify(text string, level kit.Level) {
	g.notice, g.noticeLevel = text, level
	g.noticeUntil = time.Now().Add(noticeDuration)
	g.drawNotice()
}

// Prompt says what a click will do, until it is called with no text.
func (g *ViewGroup) Prompt(text string) {
	g.prompt = text
	if text != "" {
		g.notice = ""
	}
	g.drawNotice()
}

func (g *ViewGroup) addNotice() {
	label := &widget.Label{Wrapping: fyne.TextWrapWord, Alignment: fyne.TextAlignCenter}
	border := kit.NewSurface(theme.Accent, theme.Radius+1, kit.Inset(1, 1, kit.NewSurface(theme.Header, theme.Radius, label)))
	g.drawNotice = func() {
		text, level := g.prompt, kit.Notice
		if g.notice != "" && time.Now().Before(g.noticeUntil) {
			text, level = g.notice, g.noticeLevel
		}
		if text == label.Text {
			return
		}
		label.SetText(text)
		border.SetColor(level.Color(), 1)
		g.floating.Objects = slices.DeleteFunc(g.floating.Objects, func(o fyne.CanvasObject) bool { return o == border })
		if text != "" {
			g.floating.Objects = append(g.floating.Objects, border)
		}
		g.floating.Refresh()
	}
	g.scope.OnDraw(g.drawNotice)
}
