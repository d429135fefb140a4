package packets

import (
	"strconv"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// column describes a column of a table. It has a minimum width, and a share of the spare room.
type column struct {
	title        string
	width, share float32
	align        fyne.TextAlign
}

// numberColumn returns a column for numbers.
func numberColumn(title string) column {
	return column{title: title, width: 62, share: 0.4, align: fyne.TextAlignTrailing}
}

type columns []column

func (cs columns) row(cells []fyne.CanvasObject) *fyne.Container {
	row := kit.Row(2 * theme.Gap)
	for i, c := range cs {
		row.Add(kit.Share(c.share, kit.AtLeast(c.width, 0, kit.Middle(cells[i]))))
	}
	return row
}

// cells returns a text for each column. objects holds the same texts, ready for row.
func (cs columns) cells(style kit.Style) (texts []*kit.Text, objects []fyne.CanvasObject) {
	for _, c := range cs {
		style.Align, style.Elastic = c.align, true
		text := kit.NewText("", style)
		texts = append(texts, text)
		objects = append(objects, text)
	}
	return texts, objects
}

var cellStyle = kit.Style{Size: theme.Regular - 1}

// withHeader puts a table's body under the titles of its columns.
func (cs columns) withHeader(body fyne.CanvasObject) fyne.CanvasObject {
	titles, objects := cs.cells(kit.Style{Color: theme.Faint, Size: theme.Small - 1, Bold: true})
	for i, c := range cs {
		titles[i].SetText(c.title)
	}
	return kit.Column(0, kit.Inset(theme.Padding, 3, cs.row(objects)), kit.NewRule(), kit.Grow(body))
}

func newTable[T comparable](cs columns, fill func(T, []*kit.Text)) *kit.List[T] {
	return kit.NewList("", func() (fyne.CanvasObject, func(T)) {
		texts, objects := cs.cells(cellStyle)
		return cs.row(objects), func(row T) { fill(row, texts) }
	})
}

// followRows keeps a list filled with the rows that read returns, and shows read's error
// above the list. The list says that it is empty only while there is no error.
func followRows[T comparable](s *panel.Scope, list *kit.List[T], empty string, read func() ([]T, error)) fyne.CanvasObject {
	var err error
	s.OnDraw(func() {
		var rows []T
		rows, err = read()
		list.Set(rows)
		if err == nil {
			list.SetEmpty(empty)
		} else {
			list.SetEmpty("")
		}
	})
	return kit.Column(0, control.Problem(s, func() error { return err }), kit.Grow(list))
}

// setFaults shows a count that ought to be 0.
func setFaults(cell *kit.Text, count int64) {
	if count == 0 {
		cell.Set("0", theme.Faint)
	} else {
		cell.Set(strconv.FormatInt(count, 10), theme.Caution)
	}
}
