package console

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/condition"
	"mccs/ui/internal/panels/epo"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// outreach has the image of the sky on the left. On the right are a description of
// the target, facts about the flight, and the map.
func outreach(s *panel.Scope) fyne.CanvasObject {
	details := kit.Column(theme.Gap,
		condition.Line(s, theme.Regular+3),
		kit.Share(44, epo.Story(s)),
		kit.Share(19, epo.Facts(s)),
	)
	if s.Shows("Flight") {
		details.Add(kit.Share(37, flight.Follow(s).Map(s, true)))
	}
	return kit.Row(theme.Gap, kit.Share(44, kit.AtLeast(400, 0, epo.Sky(s))), kit.Share(56, kit.AtLeast(520, 0, details)))
}
