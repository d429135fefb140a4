package telescope

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// unnamed is the position that holds coordinates which were given no name.
const unnamed = "manual"

// Goto moves the telescope to typed coordinates, or saves them under a name.
func Goto(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	ra := kit.NewField("J2000 hh:mm:ss.s, or hours")
	dec := kit.NewField("J2000 ±dd:mm:ss, or degrees")
	name := kit.NewField("optional")
	position := func() string { return inlinePosition(name.Text, ra.Text, dec.Text) }
	move := s.Button("Go to", "Move the boresight to these coordinates, or to the position of this name. (ta_pos.goto)",
		func() { sender.Send("ta_pos.goto pos=" + position()) })
	save := s.Button("Save", "Keep these coordinates as a named position. (coord.position)",
		func() { sender.Send("coord.position name=" + position()) })
	check := func() {
		given := func(field *kit.Field) bool { return strings.TrimSpace(field.Text) != "" }
		var cannotMove, cannotSave string
		if given(ra) != given(dec) || !given(ra) && !given(name) {
			cannotMove = "Give both RA and Dec, or only the name of a position."
		}
		if !given(ra) || !given(dec) || !given(name) {
			cannotSave = "Give RA, Dec and a name."
		}
		move.Refuse(cmp.Or(s.App.Refusal("ta_pos.goto"), cannotMove))
		save.Refuse(cmp.Or(s.App.Refusal("coord.position"), cannotSave))
	}
	s.OnDraw(check)
	for _, field := range []*kit.Field{ra, dec, name} {
		field.OnChanged = func(string) { check() }
		field.OnSubmitted = func(string) { move.Tapped(nil) }
	}
	return control.Page(sender,
		kit.NewForm(
			kit.FormRow{Label: "RA", Control: ra},
			kit.FormRow{Label: "Dec", Control: dec},
			kit.FormRow{Label: "Name", Control: name}),
		control.SideBySide(move, save),
	)
}

// inlinePosition writes what was typed as the value of a position argument.
func inlinePosition(name, ra, dec string) string {
	name = panel.Word(cmp.Or(strings.Join(strings.Fields(name), "_"), unnamed))
	if strings.TrimSpace(ra+dec) == "" {
		return name
	}
	return fmt.Sprintf("%s(ra=%s dec=%s)", name, format.Angle(ra), format.Angle(dec))
}
