package control

import (
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Number is a field for an argument, with its label and its unit.
type Number struct {
	*kit.Field
	label, unit string
}

// NewNumber returns a field that starts with a suggested value.
func NewNumber(label, unit, suggested string) *Number {
	n := &Number{kit.NewField(""), label, unit}
	n.Text = suggested
	return n
}

// Follow makes the field take an item's value whenever that changes, except while the
// field has the keyboard. An item that starts at zero has no value yet, and so leaves
// the suggested value in place.
func (n *Number) Follow(s *panel.Scope, path string) *Number {
	item := s.Item(path)
	shown := 0.0
	s.OnDraw(func() {
		number := item.Value().Number
		if !math.IsNaN(number) && number != shown && s.Window.Canvas().Focused() != n.Field {
			shown = number
			n.SetText(strconv.FormatFloat(number, 'g', 7, 64))
		}
	})
	return n
}

// Word returns what was typed as one value of SCL. Only the engine checks that it is valid.
func (n *Number) Word() string {
	return panel.Word(format.PlainMinus(strings.TrimPrefix(strings.TrimSpace(n.Text), "+")))
}

// Numbers sets fields side by side under their labels, and disables them while
// the button is disabled. Enter in any of them clicks the button.
func Numbers(s *panel.Scope, button *kit.Button, numbers ...*Number) fyne.CanvasObject {
	var cells []fyne.CanvasObject
	for _, n := range numbers {
		n.OnSubmitted = func(string) {
			s.Window.Canvas().Unfocus()
			button.Tapped(nil)
		}
		s.OnDraw(func() { kit.SetEnabled(n.Field, !button.Disabled()) })
		cells = append(cells, Labelled(n.label+", "+n.unit, n.Field))
	}
	return SideBySide(cells...)
}

// Labelled puts a caption over a control.
func Labelled(label string, control fyne.CanvasObject) fyne.CanvasObject {
	return kit.Column(1, kit.NewText(label, kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true}), control)
}
