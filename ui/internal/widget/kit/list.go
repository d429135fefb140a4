package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// List is a scrolling list of typed rows that draws only those in view.
type List[T comparable] struct {
	widget.BaseWidget
	// OnTapped, if set, receives a row that was clicked.
	OnTapped func(T)

	rows  []T
	list  *keyedList
	empty *Text
	// end is the offset at which ShowEnd left the list.
	end float32
	// margin is the room above and below each row.
	margin float32
}

// keyedList is Fyne's list, which knows whether a key or a click is choosing a row.
type keyedList struct {
	widget.List
	typing bool
}

func (l *keyedList) TypedKey(event *fyne.KeyEvent) {
	if Activates(event.Name) {
		event = &fyne.KeyEvent{Name: fyne.KeySpace}
	}
	l.typing = true
	l.List.TypedKey(event)
	l.typing = false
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
	l := &List[T]{margin: 1, empty: NewText(empty, Placeholder)}
	l.list = &keyedList{}
	l.list.Length = func() int { return len(l.rows) }
	l.list.CreateItem = func() fyne.CanvasObject {
		content, fill := newRow()
		row := &listRow[T]{content: Inset(theme.Padding, l.margin, content), fill: fill}
		row.ExtendBaseWidget(row)
		return row
	}
	l.list.UpdateItem = func(i widget.ListItemID, object fyne.CanvasObject) {
		if row, ok := object.(*listRow[T]); ok && i < len(l.rows) {
			row.fill(l.rows[i])
		}
	}
	l.list.ExtendBaseWidget(l.list)
	l.list.HideSeparators = true
	l.list.OnSelected = func(i widget.ListItemID) {
		if window := fyne.CurrentApp().Driver().CanvasForObject(l); window != nil && window.Focused() == l.list && !l.list.typing {
			window.Unfocus() // or the row would stay marked
		}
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

// SetEmpty changes what the list says while it has no rows.
func (l *List[T]) SetEmpty(text string) { l.empty.SetText(text) }

// Follow is Set for a list that grows at its end. It keeps the end in view,
// unless the operator has scrolled back.
func (l *List[T]) Follow(rows []T) {
	if slices.Equal(rows, l.rows) {
		return
	}
	following := l.list.GetScrollOffset() >= l.end-1
	l.Set(rows)
	if following {
		l.ShowEnd()
	}
}

// ShowEnd scrolls to the last row.
func (l *List[T]) ShowEnd() {
	if l.Size().Height > 0 {
		l.list.ScrollToBottom()
		l.end = l.list.GetScrollOffset()
	}
}

// ShowStart scrolls to the first row.
func (l *List[T]) ShowStart() { l.list.ScrollToOffset(0) }

// Reveal scrolls just far enough to bring a row into view.
func (l *List[T]) Reveal(index int) {
	if l.Size().Height > 0 {
		l.list.ScrollTo(index)
	}
}

// Dense leaves no room between rows, as between lines of text.
func (l *List[T]) Dense() *List[T] {
	l.margin = -1
	return l
}

// CreateRenderer implements fyne.Widget.
func (l *List[T]) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Inset(0, 3, container.NewStack(l.list, l.empty)))
}
