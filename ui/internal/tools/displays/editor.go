package displays

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/engine"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// editor changes a display through forms, or as text, beside a preview. The text is the
// only state: each form rewrites it.
type editor struct {
	scope          *panel.Scope
	text           *kit.Field
	parts, preview *panel.Slot
	problem        *kit.Paragraph
	// checked is the text that was read last. If it has no mistake, display is what it holds.
	checked string
	display engine.Display
	mistake error
}

// newEditor edits a display, which is new if it has no title. It calls saved with the
// title that it kept the display under, or else cancelled.
func newEditor(s *panel.Scope, original stored, saved func(title string), cancelled func()) fyne.CanvasObject {
	e := &editor{scope: s, text: kit.NewField(""), parts: s.Slot(), preview: s.Slot(), problem: kit.NewParagraph("", theme.Danger)}
	e.text.MultiLine, e.text.TextStyle.Monospace, e.text.Text = true, true, original.Text
	s.OnDraw(e.check)

	save := s.Button("Save", "Keep this display on the workstation.", func() {
		e.check()
		err := e.mistake
		if err == nil {
			err = keep(s.App, stored{e.display.Title, e.checked}, original.Title)
		}
		if err != nil {
			e.problem.Set("Not saved: "+err.Error(), theme.Danger)
			return
		}
		saved(e.display.Title)
	})
	save.Importance = widget.HighImportance
	cancel := s.Button("Cancel", "Leave the display as it was.", func() {
		if e.text.Text == original.Text {
			cancelled()
		} else {
			s.Ask("Discard the changes?", "The display has changes that are not saved.", "Discard", cancelled)
		}
	})
	adders := container.NewGridWithColumns(4)
	for _, kind := range kinds {
		adders.Add(s.Button("+ "+format.Sentence(kind), kindHelp[kind], func() { e.add(kind) }))
	}
	forms := kit.Column(theme.Gap, adders, kit.Grow(container.NewVScroll(e.parts.Box)))
	asText := s.Button("Text", "Edit the display as the text of its file, or go back to the list.", nil)
	asText.Compact = true
	typing := false
	asText.OnTapped = func() {
		typing = !typing
		s.Draw()
	}
	s.OnDraw(func() {
		typing = typing || e.mistake != nil // the list cannot show a text with a mistake
		asText.SetOn(typing)
		kit.SetVisible(e.text, typing)
		kit.SetVisible(forms, !typing)
	})
	buttons := kit.Row(theme.Gap, kit.Grow(), kit.AtLeast(84, 0, cancel), kit.AtLeast(84, 0, save))
	side := kit.Column(theme.Gap, kit.Grow(forms, e.text), kit.AtLeast(0, 54, e.problem), buttons)
	return kit.Row(theme.Gap, kit.AtLeast(400, 0, kit.NewPanel("Edit", side, asText)), kit.Grow(e.preview.Box))
}

// check reads the text if it has changed. After a mistake the preview stays as it was.
func (e *editor) check() {
	if e.text.Text == e.checked {
		return
	}
	e.checked = e.text.Text
	e.display, e.mistake = engine.ParseDisplay(e.checked)
	if e.mistake != nil {
		e.problem.Set(format.Sentence(e.mistake.Error()), theme.Danger)
		return
	}
	e.problem.Set("", theme.Danger)
	e.parts.Show(e.list)
	e.preview.Show(func(s *panel.Scope) fyne.CanvasObject { return screen{scope: s, preview: true}.build(e.display) })
}

func (e *editor) blocks() blocks { return cut(e.checked, e.display) }

// change takes the new text, unless it has a mistake.
func (e *editor) change(b blocks) error {
	if _, err := engine.ParseDisplay(b.text()); err != nil {
		return err
	}
	e.text.SetText(b.text())
	e.check()
	return nil
}

// rearrange is change for a click, which has no form to show a refusal in.
func (e *editor) rearrange(b blocks) {
	if err := e.change(b); err != nil {
		e.problem.Set("Not changed: "+lineNumber.ReplaceAllString(err.Error(), ""), theme.Danger)
	}
}

func (e *editor) add(kind string) {
	askForLines(e.scope, "Add", partEntries(engine.DisplayPart{Kind: kind}), func(lines []string) error {
		if kind == "column" {
			lines = slices.Insert(lines, 0, "")
		}
		return e.change(append(e.blocks(), lines))
	})
}

// list has a row for each block.
func (e *editor) list(s *panel.Scope) fyne.CanvasObject {
	rows := kit.Column(2, e.row(s, 0, e.display.Title, headingEntries(e.display)))
	for n, part := range e.display.Parts {
		i := n + 1
		up := s.IconButton(fynetheme.MoveUpIcon(), "Move this part up.", func() { e.rearrange(e.blocks().swap(i, i-1)) })
		down := s.IconButton(fynetheme.MoveDownIcon(), "Move this part down.", func() { e.rearrange(e.blocks().swap(i, i+1)) })
		remove := s.IconButton(fynetheme.DeleteIcon(), "Remove this part.", func() { e.rearrange(slices.Delete(e.blocks(), i, i+1)) })
		kit.SetEnabled(up, i > 1)
		kit.SetEnabled(down, i < len(e.display.Parts))
		name := cmp.Or(part.Label, strings.Join(part.Items, ", "))
		rows.Objects = append(rows.Objects, kit.Row(2, kit.Grow(e.row(s, i, name, partEntries(part))), up, down, remove))
	}
	return kit.Inset(theme.Gap, 0, rows)
}

// row names a block, and has the button that opens its form.
func (e *editor) row(s *panel.Scope, block int, name string, entries []entry) fyne.CanvasObject {
	kind := entries[0].key
	change := s.IconButton(fynetheme.DocumentCreateIcon(), "Change this "+kind+".", func() {
		askForLines(e.scope, "Change", entries, func(lines []string) error { return e.change(e.blocks().rewrite(block, lines)) })
	})
	style := kit.Style{Size: theme.Regular - 1, Elastic: true, Bold: kind == "display" || kind == "column"}
	return kit.Row(2, kit.AtLeast(58, 0, kit.NewText(kind, kit.Caption)), kit.Grow(kit.NewText(name, style)), change)
}
