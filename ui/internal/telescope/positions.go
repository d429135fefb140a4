package telescope

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/format"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
)

// ownPositions are the engine's own, which follow the telescope and so are
// nowhere to go.
var ownPositions = []string{"actual", "desired", "cmded", "chop_ref", "sibs", "tabs", "wfi_fov", "ffi_fov", "fpi_fov"}

// Positions lists the named positions, each with a button that goes there.
func Positions(s *panel.Scope) fyne.CanvasObject {
	sender, names := s.Sender(), s.Item("coord.pos.all_names")
	list := kit.NewList("No named positions", func() (fyne.CanvasObject, func(string)) { return positionRow(s, sender) })
	s.OnDraw(func() {
		list.Set(slices.DeleteFunc(strings.Fields(names.Value().Text), func(name string) bool { return slices.Contains(ownPositions, name) }))
	})
	return kit.NewFlushPanel("Positions", kit.Column(0, kit.Grow(list), sender.Outcome))
}

// positionRow watches the coordinates of whichever position it shows, so that
// only those in view are subscribed to.
func positionRow(s *panel.Scope, sender *panel.Sender) (fyne.CanvasObject, func(string)) {
	title := kit.NewText("", kit.Style{Elastic: true})
	place := kit.NewText("", kit.Style{Color: look.Muted, Size: look.Small, Elastic: true})
	move := s.CommandButton("Go", "Move the boresight to this position.", "ta_pos.goto",
		func() { sender.Send("ta_pos.goto pos=" + panel.Word(title.Text())) })
	var watching *panel.Scope
	return kit.Row(look.Gap, kit.Grow(kit.Inset(0, 2, kit.Column(0, title, place))), kit.Middle(move)), func(name string) {
		if name == title.Text() {
			return
		}
		title.SetText(name)
		if watching != nil {
			watching.Close()
		}
		watching = s.Child()
		ra, dec := watching.Item("coord.pos."+name+".ra"), watching.Item("coord.pos."+name+".dec")
		watching.OnDraw(func() {
			place.SetText(panel.Reading(ra.Value(), format.RA).Text + "  " + panel.Reading(dec.Value(), format.Dec).Text)
		})
	}
}
