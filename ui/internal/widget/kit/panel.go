package kit

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// HeaderHeight is the height of a panel's title bar.
const HeaderHeight = 26

// NewPanel frames padded content under a title bar, which ends with the tools.
func NewPanel(title string, content fyne.CanvasObject, tools ...fyne.CanvasObject) fyne.CanvasObject {
	return NewFlushPanel(title, Inset(theme.Padding, theme.Padding-2, content), tools...)
}

// NewFlushPanel is NewPanel for content that runs to the edges, such as an
// image or a list.
func NewFlushPanel(title string, content fyne.CanvasObject, tools ...fyne.CanvasObject) fyne.CanvasObject {
	bar := Row(theme.Gap, NewText(strings.ToUpper(title), Heading), Grow())
	for _, tool := range tools {
		bar.Add(Middle(tool))
	}
	header := NewSurface(theme.Header, theme.Radius, AtLeast(0, HeaderHeight, Inset(theme.Padding, 0, bar)))
	panel := NewSurface(theme.Panel, theme.Radius, Column(0, header, Grow(content)))
	panel.Title = title
	return panel
}

// Toolbar is a row of controls at the top or the foot of a flush panel.
func Toolbar(controls ...fyne.CanvasObject) *fyne.Container {
	return Inset(theme.Padding, theme.Gap, Row(theme.Gap, controls...))
}

// Surface is a plain background under some content.
type Surface struct {
	widget.BaseWidget
	// Title is set if the surface is a whole panel. For one with tabs, it is that of the page in view.
	Title string

	color      fyne.ThemeColorName
	opacity    float32
	background *canvas.Rectangle
	content    fyne.CanvasObject
}

// NewSurface puts content on a background with rounded corners.
func NewSurface(color fyne.ThemeColorName, radius float32, content fyne.CanvasObject) *Surface {
	s := &Surface{color: color, opacity: 1, background: &canvas.Rectangle{CornerRadius: radius}, content: content}
	s.ExtendBaseWidget(s)
	return s
}

// SetColor changes the background's colour and its opacity, from 0 to 1.
func (s *Surface) SetColor(color fyne.ThemeColorName, opacity float32) {
	if color != s.color || opacity != s.opacity {
		s.color, s.opacity = color, opacity
		s.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (s *Surface) CreateRenderer() fyne.WidgetRenderer {
	return &funcRenderer{
		widget:  s,
		objects: []fyne.CanvasObject{s.background, s.content},
		minSize: s.content.MinSize,
		draw: func(size fyne.Size) {
			s.background.FillColor = theme.Tint(s.color, s.opacity)
			s.background.Resize(size)
			s.content.Resize(size)
		},
	}
}

// NewRule returns a thin line that separates the neighbours in a Row or Column.
func NewRule() fyne.CanvasObject { return widget.NewSeparator() }
