package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"mccs/ui/internal/widget/theme"
)

// FormRow is a control and its label.
type FormRow struct {
	Label   string
	Control fyne.CanvasObject
}

// NewForm sets controls under each other, with their labels in a column.
func NewForm(rows ...FormRow) fyne.CanvasObject {
	form := container.New(layout.NewFormLayout())
	for _, row := range rows {
		form.Add(Row(theme.Gap, NewText(row.Label, Style{Color: theme.Muted, Size: theme.Regular - 1}), Grow()))
		form.Add(row.Control)
	}
	return form
}
