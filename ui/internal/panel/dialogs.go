package panel

import (
	"errors"
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const questionWidth = 400

// Ask puts a question, and calls agreed if the answer is the verb. The question
// goes away with the scope, so that it cannot be answered in another role.
func (s *Scope) Ask(title, text, verb string, agreed func()) {
	asking, focused := s.Child(), s.Window.Canvas().Focused()
	answer := func(yes bool) {
		asking.Close()
		if focused != nil {
			s.Window.Canvas().Focus(focused)
		}
		if yes {
			agreed()
		}
	}
	cancel, agree := kit.NewButton("Cancel", "", func() { answer(false) }), kit.NewButton(verb, "", func() { answer(true) })
	agree.Importance = widget.DangerImportance
	body := kit.NewParagraph(text, theme.Text)
	body.Resize(fyne.NewSize(questionWidth, 0)) // so that it knows its height
	content := kit.Column(12, kit.NewText(title, kit.Style{Size: theme.Regular + 2, Bold: true}), kit.AtLeast(questionWidth, 0, body),
		kit.Row(theme.Gap, kit.Grow(), kit.AtLeast(84, 0, cancel), kit.AtLeast(84, 0, agree)))
	question := widget.NewModalPopUp(kit.Inset(14, 12, content), s.Window.Canvas())
	asking.OnClose(question.Hide)
	question.Show()
	s.Window.Canvas().Focus(cancel)
}

// Menu drops a menu from a control, flush with its right edge.
func (s *Scope) Menu(control fyne.CanvasObject, items ...*fyne.MenuItem) {
	menu := widget.NewPopUpMenu(fyne.NewMenu("", items...), s.Window.Canvas())
	menu.ShowAtPosition(kit.Below(control, menu.MinSize()))
}

// ShowFileDialog shows one of Fyne's file dialogs as a list, as large as is useful.
func (s *Scope) ShowFileDialog(question *dialog.FileDialog) {
	question.SetView(dialog.ListView)
	question.Show()
	question.Resize(s.Window.Canvas().Size().Min(fyne.NewSize(820, 560)))
}

// SaveFile asks where to put a file, writes it there, and tells done how that went.
// If the question is cancelled it calls neither.
func (s *Scope) SaveFile(name string, write func(io.Writer) error, done func(path string, err error)) {
	question := dialog.NewFileSave(func(file fyne.URIWriteCloser, err error) {
		if err != nil {
			done("", err)
		} else if file != nil {
			done(file.URI().Path(), errors.Join(write(file), file.Close()))
		}
	}, s.Window)
	question.SetFileName(name)
	s.ShowFileDialog(question)
}
