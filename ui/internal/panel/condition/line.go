package condition

import (
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Line names the gravest condition, and then explains it or names the others. It is always
// there and never changes its size, so that nothing moves when a condition begins.
func Line(s *panel.Scope, textSize float32) fyne.CanvasObject {
	read := watch(s)
	title := kit.NewText("", kit.Style{Size: textSize, Bold: true})
	rest := kit.NewText("", kit.Style{Size: textSize, Elastic: true})
	var present []condition
	var list *kit.Button
	list = s.IconButton(fynetheme.MoreVerticalIcon(), "List the present conditions.", func() {
		var items []*fyne.MenuItem
		for _, c := range present {
			items = append(items, fyne.NewMenuItem(c.title+". "+c.detail, func() {}))
		}
		s.Menu(list, items...)
	})
	row := kit.Row(theme.Padding, title, kit.Grow(rest), kit.Middle(list))
	tint := kit.NewSurface(theme.Panel, theme.Radius, kit.Inset(theme.Padding, 2, row))
	s.OnDraw(func() {
		present = read()
		gravest := condition{level: kit.Quiet}
		if len(present) > 0 {
			gravest = present[0]
		}
		kit.SetEnabled(list, len(present) > 0)
		changed := gravest.title != title.Text()
		title.Set(gravest.title, gravest.level.Color())
		rest.SetText(summarise(present))
		if gravest.level == kit.Quiet {
			tint.SetColor(theme.Panel, 1)
		} else {
			tint.SetColor(gravest.level.Color(), 0.14)
		}
		if changed {
			row.Refresh()
		}
	})
	return kit.NewSurface(theme.Panel, theme.Radius, tint)
}

// summarise returns what follows the first condition's title.
func summarise(present []condition) string {
	switch len(present) {
	case 0:
		return ""
	case 1:
		return present[0].detail
	}
	var titles []string
	for _, c := range present[1:] {
		titles = append(titles, c.title)
	}
	return "·  " + strings.Join(titles, "  ·  ")
}
