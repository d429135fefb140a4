package panel

import (
	"errors"
	"io"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/lang"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const questionWidth = 400

// Ask shows a question with two buttons, Cancel and the verb. It calls agreed if the
// operator chooses the verb. The question closes with the scope, so that it cannot be
// answered in another role.
func (s *Scope) Ask(title, text, verb string, agreed func()) {
	asking := s.Child()
	focused := s.Window.Canvas().Focused()
	answer := func(yes bool) {
		asking.Close()
		if focused != nil {
			s.Window.Canvas().Focus(focused)
		}
		if yes {
			agreed()
		}
	}
	cancel := kit.NewButton("Cancel", "", func() { answer(false) })
	agree := kit.NewButton(verb, "", func() { answer(true) })
	agree.Importance = widget.DangerImportance
	body := kit.NewParagraph(text, theme.Text)
	body.Resize(fyne.NewSize(questionWidth, 0)) // so that it knows its height
	titleText := kit.NewText(title, kit.Style{Size: theme.Regular + 2, Bold: true})
	buttons := kit.Row(theme.Gap, kit.Grow(), kit.AtLeast(84, 0, cancel), kit.AtLeast(84, 0, agree))
	content := kit.Column(12, titleText, kit.AtLeast(questionWidth, 0, body), buttons)
	question := widget.NewModalPopUp(kit.Inset(14, 12, content), s.Window.Canvas())
	asking.OnClose(question.Hide)
	question.Show()
	s.Window.Canvas().Focus(cancel)
}

// Menu opens a menu below a control, aligned with the control's right edge.
func (s *Scope) Menu(control fyne.CanvasObject, items ...*fyne.MenuItem) {
	menu := widget.NewPopUpMenu(fyne.NewMenu("", items...), s.Window.Canvas())
	menu.ShowAtPosition(kit.Below(control, menu.MinSize()))
}

// ShowFileDialog shows one of Fyne's file dialogs in list view, and enlarges it.
func (s *Scope) ShowFileDialog(question *dialog.FileDialog) {
	question.SetView(dialog.ListView)
	question.Show()
	question.Resize(s.Window.Canvas().Size().Min(fyne.NewSize(820, 560)))
}

// SaveFile asks where to put a file, calls write to fill it, and gives done the result.
// If the operator cancels, it calls neither function.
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

// Dismiss closes a window's topmost dialog, and reports whether it had one. It clicks the
// dialog's own way out, so that the dialog can release what it holds. That is the last
// button named Cancel, Close or No. A message that has only OK counts too.
func Dismiss(window fyne.Window) bool {
	popUp, ok := window.Canvas().Overlays().Top().(*widget.PopUp)
	if !ok {
		return false // a menu closes itself
	}
	buttons := kit.All[*widget.Button](popUp)
	for _, button := range kit.All[*kit.Button](popUp) {
		buttons = append(buttons, &button.Button)
	}
	for _, label := range []string{"Cancel", "Close", "No", "OK"} {
		for _, button := range slices.Backward(buttons) {
			if (button.Text == label || button.Text == lang.L(label)) && !button.Disabled() {
				button.OnTapped()
				return true
			}
		}
	}
	popUp.Hide()
	return true
}
