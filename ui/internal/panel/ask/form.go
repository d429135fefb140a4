// Package ask has dialogs that ask for an item, or for a few typed values.
package ask

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const formWidth = 520

// Form is a dialog with a few fields.
type Form struct {
	Title, Help, Verb string
	Rows              []kit.FormRow
	// Apply acts on what was typed. If it returns an error, the dialog shows it and stays open.
	Apply func() error
}

// Field returns a field for a form, with a text in it.
func Field(placeholder, text string) *kit.Field {
	field := kit.NewField(placeholder)
	field.Text = text
	return field
}

// Show opens the dialog. Enter in any field applies it.
func (f Form) Show(s *panel.Scope) {
	asking := s.Child()
	help := kit.NewParagraph(f.Help, theme.Muted)
	help.Resize(fyne.NewSize(formWidth, 0)) // so that it knows its height
	problem := kit.NewParagraph("", theme.Danger)
	problem.Resize(fyne.NewSize(formWidth, 0))
	apply := func() {
		if err := f.Apply(); err != nil {
			problem.Set(format.Sentence(err.Error()), theme.Danger)
			return
		}
		asking.Close()
	}
	agree := kit.NewButton(f.Verb, "", apply)
	agree.Importance = widget.HighImportance
	form := kit.NewForm(f.Rows...)
	fields := kit.All[*kit.Field](form)
	for _, field := range fields {
		field.OnSubmitted = func(string) { apply() }
	}
	// The room for a problem is kept, so that the buttons do not move under the pointer.
	body := kit.Column(theme.Gap, help, form, kit.AtLeast(formWidth, 54, problem))
	open(asking, f.Title, body, kit.NewButton("Cancel", "", asking.Close), agree)
	if len(fields) > 0 {
		s.Window.Canvas().Focus(fields[0])
	}
}

// open shows a dialog until its scope closes.
func open(asking *panel.Scope, title string, body fyne.CanvasObject, buttons ...*kit.Button) {
	row := kit.Row(theme.Gap, kit.Grow())
	for _, button := range buttons {
		row.Add(kit.AtLeast(84, 0, button))
	}
	heading := kit.NewText(title, kit.Style{Size: theme.Regular + 2, Bold: true, Elastic: true})
	dialog := widget.NewModalPopUp(kit.Inset(14, 12, kit.Column(10, heading, kit.Grow(body), row)), asking.Window.Canvas())
	asking.OnClose(dialog.Hide)
	dialog.Show()
}
