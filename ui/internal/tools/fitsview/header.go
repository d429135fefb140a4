package fitsview

import (
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging/fits"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// headerCard lists a FITS header's lines, with a field that searches them. A click copies a line.
func headerCard(s *panel.Scope, header fits.Header, copied func()) fyne.CanvasObject {
	list := kit.NewList("No card holds that text", func() (fyne.CanvasObject, func(string)) {
		line := kit.NewText("", kit.Style{Size: theme.Small, Mono: true, Elastic: true})
		return line, line.SetText
	})
	list.OnTapped = func(line string) {
		fyne.CurrentApp().Clipboard().SetContent(line)
		copied()
	}
	search := kit.NewField("Find a keyword or a value")
	search.OnChanged = func(wanted string) {
		var lines []string
		for _, card := range header {
			if line := card.String(); strings.Contains(strings.ToUpper(line), strings.ToUpper(strings.TrimSpace(wanted))) {
				lines = append(lines, line)
			}
		}
		list.Set(lines)
	}
	search.OnChanged("")
	search.OnKey = func(key fyne.KeyName) bool {
		if key == fyne.KeyEscape {
			s.Close()
		}
		return key == fyne.KeyEscape
	}
	return kit.Column(4, search, kit.NewSurface(theme.Panel, theme.Radius, kit.AtLeast(556, 380, list)))
}
