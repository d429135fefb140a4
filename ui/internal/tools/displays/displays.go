// Package displays shows the displays that users compose, and edits, keeps and shares them.
package displays

import (
	"fmt"
	"io"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/engine"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Title is the name of the view.
const Title = "Displays"

var savedChoice = app.Setting[string]{Name: "displays.chosen"}

// view shows either one of the kept displays, or the editor.
type view struct {
	scope *panel.Scope
	body  *panel.Slot
	// chosen is the title that this window shows. Another window may show another.
	chosen string
	// message says how the last opening or saving of a file ended.
	message *kit.Paragraph
	notice  *fyne.Container
}

// View is the Displays tab.
func View(s *panel.Scope) fyne.CanvasObject {
	v := &view{scope: s, body: s.Slot(), chosen: savedChoice.Get(s.App), message: kit.NewParagraph("", theme.Text)}
	dismiss := s.IconButton(fynetheme.CancelIcon(), "Hide this message.", func() { v.notice.Hide() })
	v.notice = kit.Inset(theme.Padding, 0, kit.Row(theme.Gap, kit.Grow(v.message), kit.Middle(dismiss)))
	v.browse()
	return kit.Column(theme.Gap, kit.Grow(v.body.Box), v.notice)
}

func (v *view) tell(text string, level kit.Level) {
	v.message.Set(text, level.Color())
	v.notice.Show()
}

func (v *view) choose(title string) {
	v.chosen = title
	savedChoice.Set(v.scope.App, title)
	v.browse()
}

func (v *view) browse() {
	v.notice.Hide()
	v.body.Show(v.browser)
}

func (v *view) edit(original stored) {
	v.notice.Hide()
	v.body.Show(func(s *panel.Scope) fyne.CanvasObject { return newEditor(s, original, v.choose, v.browse) })
}

func (v *view) browser(s *panel.Scope) fyne.CanvasObject {
	var shown stored
	choice := kit.NewChoice(v.choose)
	about := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	edit := s.Button("Edit", "Change this display, or its name.", func() { v.edit(shown) })
	export := s.Button("Export…", "Save this display as a text file, to give to someone.", func() { v.export(shown) })
	remove := s.Button("Delete…", "Remove this display from the workstation.", func() {
		title := shown.Title
		s.Ask("Delete the display?", "'"+title+"' will be gone for every role. A file that you exported stays.", "Delete", func() {
			forget(s.App, title)
		})
	})
	content := s.Slot()
	var dictionary *app.Dictionary
	s.OnDraw(func() {
		all := library.Get(s.App)
		var now stored
		none := "There is no display yet."
		if len(all) > 0 {
			now, none = all[max(0, indexOf(all, v.chosen))], ""
		}
		choice.Set(titles(all), now.Title)
		for _, button := range []*kit.Button{edit, export, remove} {
			button.Refuse(none)
		}
		if now == shown && dictionary == s.App.Dictionary() {
			return
		}
		shown, dictionary = now, s.App.Dictionary()
		d, err := engine.ParseDisplay(shown.Text)
		about.SetText(d.About)
		content.Show(func(s *panel.Scope) fyne.CanvasObject {
			switch {
			case len(all) == 0:
				return kit.NewText("Click New to compose a display, or Import to open a file", kit.Placeholder)
			case err != nil:
				return kit.NewParagraph("This display cannot be shown: "+err.Error()+". Click Edit to mend it.", theme.Danger)
			}
			return screen{scope: s}.build(d)
		})
	})
	create := s.Button("New", "Compose a display.", func() {
		v.edit(stored{Text: "display: " + freeTitle(library.Get(s.App)) + "\n"})
	})
	open := s.Button("Import…", "Add a display from a file. Nothing is sent until you click one of its buttons.", v.askForFile)
	bar := kit.Row(theme.Gap, kit.AtLeast(300, 0, choice), kit.Grow(about), create, edit, open, export, remove)
	return kit.Column(theme.Gap, bar, kit.Grow(content.Box))
}

func (v *view) export(d stored) {
	write := func(file io.Writer) error {
		_, err := io.WriteString(file, d.Text)
		return err
	}
	v.scope.SaveFile(fileName(d.Title), write, func(path string, err error) {
		if err != nil {
			v.tell("Not saved: "+err.Error(), kit.Danger)
		} else {
			v.tell("Saved "+path, kit.Normal)
		}
	})
}

func (v *view) askForFile() {
	v.scope.ShowFileDialog(dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			v.tell("Not imported: "+err.Error(), kit.Danger)
		} else if file != nil {
			defer func() { _ = file.Close() }()
			v.importFile(file.URI().Name(), file)
		}
	}, v.scope.Window))
}

func (v *view) importFile(name string, file io.Reader) {
	refuse := func(err error) { v.tell(fmt.Sprintf("Not imported: %s: %v", name, err), kit.Danger) }
	d, err := read(file)
	if err != nil {
		refuse(err)
		return
	}
	add := func() {
		if err := keep(v.scope.App, d, d.Title); err != nil {
			refuse(err)
			return
		}
		v.choose(d.Title)
	}
	all := library.Get(v.scope.App)
	if indexOf(all, d.Title) < 0 || slices.Contains(all, d) {
		add()
		return
	}
	question := "You have another display named '" + d.Title + "'. To keep both, cancel and rename yours first."
	v.scope.Ask("Replace the display?", question, "Replace", add)
}
