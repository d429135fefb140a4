package telescope

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// unnamed is the position that holds coordinates which were given no name.
const unnamed = "manual"

// Goto moves the telescope to typed coordinates, or saves them under a name. It shows what
// it has understood, and sends exactly that.
func Goto(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	geometry := watchSkyGeometry(s)
	ra := kit.NewField("J2000 hh:mm:ss.s, or hours")
	dec := kit.NewField("J2000 ±dd:mm:ss, or degrees")
	name := kit.NewField("optional")
	echo := kit.NewParagraph("", theme.Muted)
	var position string
	move := s.Button("Go to", "Move the boresight to these coordinates, or to the position of this name. (ta_pos.goto)",
		func() { sender.Send("ta_pos.goto pos=" + position) })
	save := s.Button("Save", "Keep these coordinates as a named position. (coord.position)",
		func() { sender.Send("coord.position name=" + position) })
	check := func() {
		given := func(field *kit.Field) bool { return strings.TrimSpace(field.Text) != "" }
		var cannotMove, cannotSave string
		if !given(ra) || !given(dec) || !given(name) {
			cannotSave = "Give RA, Dec and a name."
		}
		position = typedName(name.Text)
		direction, err := format.ParseEquatorial(ra.Text, dec.Text)
		switch {
		case !given(ra) && !given(dec) && given(name):
			echo.Set("The position "+format.Abridge(position, 24), theme.Text)
		case !given(ra) || !given(dec):
			cannotMove = "Give both RA and Dec, or only the name of a position."
			echo.Set("", theme.Muted)
		case err != nil:
			cannotMove = format.Sentence(err.Error()) + "."
			cannotSave = cannotMove
			echo.Set(cannotMove, theme.Caution)
		default:
			position = format.Position(position, direction)
			_, reach := geometry().reachOf(direction)
			echo.Set(describeDirection(direction, reach), theme.Text)
		}
		move.Refuse(cmp.Or(s.App.Refusal("ta_pos.goto"), cannotMove))
		save.Refuse(cmp.Or(s.App.Refusal("coord.position"), cannotSave))
	}
	for label, field := range map[string]*kit.Field{"RA": ra, "Dec": dec, "Name": name} {
		s.KeepDraft(label, field)
		field.OnChanged = func(string) { check() }
		field.OnSubmitted = func(string) { move.Tapped(nil) }
	}
	s.OnDraw(check)
	return control.Page(sender,
		kit.NewForm(
			kit.FormRow{Label: "RA", Control: ra},
			kit.FormRow{Label: "Dec", Control: dec},
			kit.FormRow{Label: "Name", Control: name}),
		kit.AtLeast(0, echoHeight, echo),
		control.SideBySide(move, save),
	)
}

// echoHeight holds two lines, so that the buttons stay where they are.
const echoHeight = 38

// describeDirection gives the RA in both units, because tables often have it in degrees.
func describeDirection(direction sky.Vector, reach string) string {
	ra, dec := format.Equatorial(direction)
	longitude, _ := direction.LonLat()
	text := fmt.Sprintf("%s  %s\nRA is %.4f°", ra, dec, longitude/sky.Degree)
	if reach != "" {
		text += "  ·  " + reach
	}
	return text
}

// typedName writes a typed name as one word of SCL.
func typedName(typed string) string {
	return panel.Word(cmp.Or(strings.Join(strings.Fields(typed), "_"), unnamed))
}
