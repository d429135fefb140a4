package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// Badge is a word for a state, in a small frame.
type Badge struct {
	widget.BaseWidget
	label  *Text
	level  Level
	filled bool
}

// NewBadge returns a badge that is not filled.
func NewBadge(text string, level Level) *Badge {
	style := Style{Color: level.Color(), Size: theme.Small, Bold: true, Align: fyne.TextAlignCenter}
	b := &Badge{label: NewText(text, style), level: level}
	b.ExtendBaseWidget(b)
	return b
}

// Set changes the word and its level.
func (b *Badge) Set(text string, level Level) { b.set(text, level, false) }

// SetFilled is Set with a solid fill, for a state that asks for action.
func (b *Badge) SetFilled(text string, level Level) { b.set(text, level, true) }

func (b *Badge) set(text string, level Level, filled bool) {
	if text == b.label.Text() && level == b.level && filled == b.filled {
		return
	}
	b.level, b.filled = level, filled
	if filled {
		b.label.Set(text, theme.OnFill)
	} else {
		b.label.Set(text, level.Color())
	}
	b.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (b *Badge) CreateRenderer() fyne.WidgetRenderer {
	frame := &canvas.Rectangle{CornerRadius: theme.Radius - 1, StrokeWidth: 1}
	return &funcRenderer{
		widget:  b,
		objects: []fyne.CanvasObject{frame, b.label},
		minSize: func() fyne.Size { return b.label.MinSize().AddWidthHeight(14, 3) },
		draw: func(size fyne.Size) {
			color := b.level.Color()
			frame.FillColor, frame.StrokeColor = theme.Tint(color, 0.1), theme.Tint(color, 0.45)
			if b.filled {
				frame.FillColor, frame.StrokeColor = theme.Color(color), theme.Color(color)
			}
			frame.Resize(size)
			b.label.Resize(size)
		},
	}
}
