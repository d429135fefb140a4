package planning

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const maxColumns = 8

// column describes a column of a table. The width is its minimum. Columns divide the spare
// width in proportion to their shares.
type column struct {
	title        string
	width, share float32
	style        kit.Style
}

func textColumn(title string, width, share float32) column {
	return column{title: title, width: width, share: share}
}

func numberColumn(title string, width float32) column {
	return column{title: title, width: width, style: kit.Style{Align: fyne.TextAlignTrailing}}
}

// row is a line of a table.
type row struct {
	key   int
	cells [maxColumns]string
	// level colours the last cell, which holds the row's state. Quiet dims the whole row.
	level  kit.Level
	marked bool
}

func newRow(key int, level kit.Level, cells ...string) row {
	r := row{key: key, level: level}
	copy(r.cells[:], cells)
	return r
}

// table is a list of rows under their headings.
type table struct {
	*kit.List[row]
	box fyne.CanvasObject
}

func newTable(empty string, headings ...column) *table {
	line := func(size float32, bold bool) (*fyne.Container, []*kit.Text) {
		box := kit.Row(2 * theme.Gap)
		texts := make([]*kit.Text, len(headings))
		for i, h := range headings {
			style := kit.Style{Color: theme.Muted, Size: size, Bold: bold, Mono: h.style.Mono && !bold, Align: h.style.Align, Elastic: true}
			texts[i] = kit.NewText(h.title, style)
			box.Add(kit.Share(h.share, kit.AtLeast(h.width, 0, texts[i])))
		}
		return box, texts
	}
	list := kit.NewList(empty, func() (fyne.CanvasObject, func(row)) {
		box, texts := line(theme.Regular-1, false)
		background := kit.NewSurface(theme.Accent, 2, kit.Inset(4, 1, box))
		return kit.Inset(-4, 0, background), func(r row) {
			opacity := float32(0)
			if r.marked {
				opacity = 0.22
			}
			background.SetColor(theme.Accent, opacity)
			for i, text := range texts {
				if r.level == kit.Quiet || i == len(texts)-1 {
					text.Set(r.cells[i], r.level.Color())
				} else {
					text.Set(r.cells[i], theme.Text)
				}
			}
		}
	})
	titles, _ := line(theme.Small-1, true)
	return &table{list, kit.Column(0, kit.Inset(theme.Padding, 3, titles), kit.NewRule(), kit.Grow(list))}
}
