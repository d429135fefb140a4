package telescope

import (
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
)

// modeItem follows an instrument's name in the path of its current mode.
const modeItem = ".si_config.current_mode"

// Instrument shows and chooses the science instrument and its mode.
func Instrument(s *panel.Scope, sender *panel.Sender) fyne.CanvasObject {
	mounted, available := s.Item("coord.current_instrument"), s.Item("dictionary.instruments")
	var name string
	instrument := kit.NewChoice(func(option string) { sender.Send("coord.instrument name=" + panel.Word(option)) })
	mode := kit.NewChoice(func(option string) { sender.Send(name + ".mode current=" + panel.Word(option)) })
	itemScope := s.Child()
	s.OnDraw(func() {
		if now := mounted.Value().Text; now != name {
			name = now
			itemScope.Close()
			itemScope = s.Child()
			current := itemScope.Item(name + modeItem)
			itemScope.OnDraw(func() { mode.Set(modes(s.App.Dictionary(), name), current.Value().Text) })
		}
		instrument.Set(strings.Fields(available.Value().Text), name)
		kit.SetEnabled(instrument, s.App.Refusal("coord.instrument") == "")
		kit.SetEnabled(mode, s.App.Refusal(name+".mode") == "")
	})
	return kit.NewForm(kit.FormRow{Label: "Name", Control: instrument}, kit.FormRow{Label: "Mode", Control: mode})
}

// InstrumentPage is Instrument as a tab.
func InstrumentPage(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	return control.Page(sender, Instrument(s, sender))
}

func modes(dictionary *app.Dictionary, instrument string) (names []string) {
	item, _ := dictionary.Item(instrument + modeItem)
	for _, choice := range item.Choices {
		names = append(names, choice.Name)
	}
	return names
}
