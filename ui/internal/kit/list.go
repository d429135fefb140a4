package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/look"
)

// List is a scrolling list of typed rows that draws only those in view.
type List[T comparable] struct {
	widget.BaseWidget
	// OnTapped, if set, receives a row that was clicked.
	OnTapped func(T)

	rows  []T
	list  *widget.List
	empty *Text
}

// listRow keeps a row's widgets with the function that fills them.
type listRow[T any] struct {
	widget.BaseWidget
	content fyne.CanvasObject
	fill    func(T)
}

func (r *listRow[T]) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.content) }

// NewList returns a list that shows the empty text while it has no rows.
// newRow makes the widgets of one row, and the function that fills them.
func NewList[T comparable](empty string, newRow func() (fyne.CanvasObject, func(T))) *List[T] {
	l := &List[T]{empty: NewText(empty, Style{Color: look.Faint, Size: look.Regular - 1, Align: fyne.TextAlignCenter, Elastic: true})}
	l.list = widget.NewList(
		func() int { return len(l.rows) },
		func() fyne.CanvasObject {
			content, fill := newRow()
			row := &listRow[T]{content: Inset(look.Padding, 1, content), fill: fill}
			row.ExtendBaseWidget(row)
			return row
		},
		func(i widget.ListItemID, object fyne.CanvasObject) {
			if row, ok := object.(*listRow[T]); ok && i < len(l.rows) {
				row.fill(l.rows[i])
			}
		})
	l.list.HideSeparators = true
	l.list.OnSelected = func(i widget.ListItemID) {
		l.list.UnselectAll() // rows move, so a selection by index would mislead
		if l.OnTapped != nil && i < len(l.rows) {
			l.OnTapped(l.rows[i])
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

// Set replaces the rows, and keeps the slice.
func (l *List[T]) Set(rows []T) {
	if !slices.Equal(rows, l.rows) {
		l.rows = rows
		SetVisible(l.empty, len(rows) == 0)
		l.list.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (l *List[T]) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Inset(0, 3, container.NewStack(l.list, l.empty)))
}
