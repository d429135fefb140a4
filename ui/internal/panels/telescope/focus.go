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

// Focus steps the secondary mirror, lets it follow the temperature, and
// focuses the FPI on the guide star.
func Focus(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	follows := s.Item("sma.temp_focus.auto_enable")
	guide := s.Item("ta_pos.track.centroid")
	var steps []fyne.CanvasObject
	for _, microns := range []float64{-50, -10, 10, 50} {
		line := fmt.Sprintf("sma.focus offset=%g", microns)
		steps = append(steps, sender.Button(format.Signed(0, "")(microns), "Move the secondary mirror by so many µm.", line))
	}
	auto := s.CommandButton("Auto", "Let the focus follow the temperature, or stop it.", "sma.temp_focus", func() {
		sender.Send(fmt.Sprintf("sma.temp_focus auto_enable=%t", follows.Value().Number != 1))
	})
	fpi := s.Button("Focus FPI", "Find the FPI's best focus on the guide star. (ta_pos.autofocus)", func() {
		sender.Send("ta_pos.autofocus timeout=60 aoi=" + panel.Word(guide.Value().Text))
	})
	s.OnDraw(func() {
		control.Fill(auto, follows.Value().Number == 1)
		noStar := ""
		if !strings.Contains(guide.Value().Text, "aoi") {
			noStar = "Track on a star in the FPI first."
		}
		fpi.Refuse(cmp.Or(s.App.Refusal("ta_pos.autofocus"), noStar))
	})
	microns := format.Fixed(0, " µm")
	toModel := sender.Button("To model", "Go to the temperature model's focus.", "sma.focus temp_focus=use")
	return control.Page(sender,
		kit.Column(0,
			s.Readout("Secondary mirror", "sma.focus.position", microns),
			s.Readout("Temperature model", "sma.focus_fcm_t_calc", microns)),
		control.SideBySide(steps...),
		kit.Row(3, kit.Grow(toModel), kit.Grow(auto), kit.Grow(fpi)),
	)
}
