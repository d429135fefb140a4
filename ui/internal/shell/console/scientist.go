package console

import (
	"fyne.io/fyne/v2"

	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/condition"
	"mccs/ui/internal/panels/imagers"
	"mccs/ui/internal/panels/science"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// scientist has the observation on the left, the focal plane in the middle and
// the instrument on the right.
func scientist(s *panel.Scope) fyne.CanvasObject {
	observation := kit.Column(theme.Gap, science.Integration(s), kit.Grow(science.Conditions(s)), observingTabs(s))
	addIfTall(s, observation, 3, telescope.Tracking)
	sky := kit.Column(theme.Gap,
		condition.Line(s, theme.Regular),
		kit.Share(20, imagers.PanelWithLarge(s, imaging.FPI)),
		kit.Grow(kit.AtLeast(0, 104, messageTabs(s, commentsTab))),
	)
	pages := s.Tabs("instrument", append([]panel.Tab{{Title: "Items", Build: science.Items}}, pointingTabs...)...)
	instrument := kit.Column(theme.Gap, science.Instrument(s), kit.Grow(pages))
	return kit.Row(theme.Gap,
		kit.Grow(kit.AtLeast(268, 0, observation)),
		kit.Share(10, sky),
		kit.Grow(kit.AtLeast(296, 0, instrument)),
	)
}
