package viewertools

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// ruleWidth is the room for the line between two groups.
	ruleWidth = 9
	barMargin = 2
)

// toolbar lays out groups of tools, with as much of their names as there is room for.
type toolbar struct {
	groups [][]*Tool
	rules  []fyne.CanvasObject
}

func newToolbar(groups [][]*Tool) fyne.CanvasObject {
	layout := &toolbar{groups: groups}
	bar := container.New(layout)
	for i, group := range groups {
		if i > 0 {
			layout.rules = append(layout.rules, kit.NewRule())
			bar.Add(layout.rules[i-1])
		}
		for _, tool := range group {
			bar.Add(tool)
		}
	}
	return kit.NewSurface(theme.Header, theme.Radius, bar)
}

func (b *toolbar) width(style toolStyle) float32 {
	width := float32(2*barMargin + ruleWidth*(len(b.groups)-1))
	for _, group := range b.groups {
		for _, tool := range group {
			width += tool.width(style)
		}
	}
	return width
}

func (b *toolbar) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(b.width(iconOnly), kit.HeaderHeight)
}

func (b *toolbar) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	style := iconAndName
	for style < iconOnly && b.width(style) > size.Width {
		style++
	}
	x, y := float32(barMargin), (size.Height-toolHeight)/2
	for i, group := range b.groups {
		if i > 0 && i <= len(b.rules) {
			kit.Place(b.rules[i-1], x+ruleWidth/2, y+3, 1, toolHeight-6)
			x += ruleWidth
		}
		for _, tool := range group {
			tool.style = style
			kit.Place(tool, x, y, tool.width(style), toolHeight)
			x += float32(int(tool.width(style)))
		}
	}
}
