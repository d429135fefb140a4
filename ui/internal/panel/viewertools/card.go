package viewertools

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// card floats over the images. Unlike a pop-up, it leaves the rest of the window
// usable, above all an alarm's Confirm button. It stops pointer events from reaching
// the image under it.
type card struct {
	widget.BaseWidget
	kit.PointerBlocker
	scope   *panel.Scope
	content fyne.CanvasObject
	// preferredPosition returns where to put the card, given the size of the images' area
	// and the card's own size.
	preferredPosition func(area, own fyne.Size) fyne.Position
}

func newCard(s *panel.Scope, title string, content fyne.CanvasObject) *card {
	dismiss := NewTool(s, closeIcon, "Close", "put this card away. (Esc)", s.Close).HideName()
	heading := kit.Row(0, kit.NewText(strings.ToUpper(title), kit.Heading), kit.Grow(), dismiss)
	spacer := func(height float32) fyne.CanvasObject { return kit.AtLeast(0, height, kit.Row(0)) }
	body := kit.Inset(theme.Padding-1, 0, kit.Column(3, spacer(0), heading, content, spacer(5)))
	inner := kit.NewSurface(theme.Header, theme.Radius, body)
	c := &card{scope: s, content: kit.NewSurface(theme.Line, theme.Radius+1, kit.Inset(1, 1, inner))}
	c.ExtendBaseWidget(c)
	return c
}

func (c *card) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(c.content) }

// floatingLayout keeps cards inside the images' area, and puts a notice along its
// bottom edge.
type floatingLayout struct{}

func (floatingLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (floatingLayout) Layout(objects []fyne.CanvasObject, area fyne.Size) {
	const margin, maxNoticeWidth = 4, 620
	for _, object := range objects {
		if c, ok := object.(*card); ok {
			size := c.MinSize()
			at := c.preferredPosition(area, size)
			x := max(margin, min(at.X, area.Width-size.Width-margin))
			y := max(0, min(at.Y, area.Height-size.Height))
			kit.Place(c, float32(int(x)), float32(int(y)), size.Width, size.Height)
			continue
		}
		width := min(area.Width-2*margin, maxNoticeWidth)
		object.Resize(fyne.NewSize(width, object.MinSize().Height)) // wrapped text finds its height from its width
		height := object.MinSize().Height
		kit.Place(object, (area.Width-width)/2, max(0, area.Height-height), width, height)
	}
}
