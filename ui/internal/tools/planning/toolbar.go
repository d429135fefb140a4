package planning

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// toolbar lays out a page's controls, and a status line that shows what their sender reports.
type toolbar struct {
	scope  *panel.Scope
	sender *panel.Sender
	// statusLine holds statusText, and is hidden while that is empty.
	statusLine fyne.CanvasObject
	statusText *kit.Paragraph
}

func newToolbar(s *panel.Scope) *toolbar {
	t := &toolbar{scope: s, sender: s.Sender(), statusText: kit.NewParagraph("", theme.Text)}
	t.sender.Report = t.say
	dismiss := s.IconButton(fynetheme.CancelIcon(), "Put this message away, or cancel what is under way.", func() {
		t.say("", kit.Normal)
		t.sender.Cancel()
	})
	line := kit.Row(theme.Gap, kit.Grow(kit.Middle(paragraphBox(t.statusText))), kit.Middle(dismiss))
	t.statusLine = kit.Column(0, kit.NewRule(), kit.Inset(theme.Padding, 4, line))
	t.statusLine.Hide()
	return t
}

// say puts a text in the status line.
func (t *toolbar) say(text string, level kit.Level) {
	const maxLength = 500
	t.statusText.Set(format.Abridge(strings.ReplaceAll(text, "\n", dot), maxLength), level.Color())
	kit.SetVisible(t.statusLine, text != "")
}

// layout puts a row of controls above the status line.
func (t *toolbar) layout(controls ...fyne.CanvasObject) fyne.CanvasObject {
	return kit.NewSurface(theme.Panel, theme.Radius, reflowingColumn(t.scope, 0, kit.Toolbar(controls...), t.statusLine))
}

// button returns a button that is disabled, with the reason, while its command cannot be
// sent, while the sender is busy, or while one of the checks returns a reason.
func (t *toolbar) button(label, help, command string, tapped func(), checks ...func() string) *kit.Button {
	button := t.scope.Button(label, help+" ("+command+")", tapped)
	t.scope.OnDraw(func() {
		reason := cmp.Or(t.scope.App.Refusal(command), t.sender.Busy())
		for _, check := range checks {
			reason = cmp.Or(reason, check())
		}
		button.Refuse(reason)
	})
	return button
}

// field returns an entry for a button to read. Enter taps the button. The entry is
// disabled with the button, except while the sender is busy.
func (t *toolbar) field(placeholder, help string, reader *kit.Button) *kit.Field {
	field := kit.NewField(placeholder)
	field.Help, field.OnHint = help, t.scope.SetHint
	field.OnSubmitted = func(string) { reader.Tapped(nil) }
	t.scope.OnDraw(func() { kit.SetEnabled(field, !reader.Disabled() || t.sender.Busy() != "") })
	return field
}

// dropDown gives a button the arrow that says that it opens a menu.
func dropDown(button *kit.Button) *kit.Button {
	button.Icon, button.IconPlacement = fynetheme.MenuDropDownIcon(), widget.ButtonIconTrailingText
	return button
}
