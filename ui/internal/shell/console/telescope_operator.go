package console

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/condition"
	"mccs/ui/internal/panels/imagers"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// telescopeOperator has state on the left, the sky in the middle and controls
// on the right.
func telescopeOperator(s *panel.Scope) fyne.CanvasObject {
	state := kit.Column(theme.Gap, panel.Present(
		kit.Share(1, telescope.Pointing(s)),
		s.If("Drives", kit.Share(2, telescope.Drives(s))),
		s.If("Mount", kit.Share(1, telescope.Mount(s))),
		kit.Share(4, telescope.Tracking(s)),
	)...)
	lists := messageTabs(s, commentsTab, panel.Tab{Title: "Aircraft", Build: telescope.Aircraft})
	sky := kit.Column(theme.Gap,
		condition.Line(s, theme.Regular),
		kit.Share(20, imagers.Panel(s)),
		kit.Grow(kit.AtLeast(0, 104, lists)),
	)
	controls := kit.Column(theme.Gap,
		telescope.Motion(s),
		kit.Grow(kit.AtLeast(0, 136, s.Tabs("aiming", pointingTabs...))),
		observingTabs(s, panel.Tab{Title: "SI", Build: telescope.InstrumentPage}),
	)
	return kit.Row(theme.Gap, kit.Grow(kit.AtLeast(232, 0, state)), kit.Share(10, sky), kit.Grow(kit.AtLeast(268, 0, controls)))
}
