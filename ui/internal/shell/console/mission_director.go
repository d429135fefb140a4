package console

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/condition"
	"mccs/ui/internal/panels/comments"
	"mccs/ui/internal/panels/director"
	"mccs/ui/internal/panels/epo"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/tools/planning"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// missionDirector has the mission on the left and the systems that serve it on the right.
func missionDirector(s *panel.Scope) fyne.CanvasObject {
	logs := kit.Row(theme.Gap,
		kit.Share(2, kit.AtLeast(660, 0, messageTabs(s))),
		kit.Share(1, kit.AtLeast(250, 0, kit.NewFlushPanel("Comments", comments.Log(s)))),
	)
	overview := flightOverview
	if s.Shows("Site") {
		overview = siteOverview
	}
	mission := kit.Column(theme.Gap, kit.Share(12, overview(s)), kit.Share(3, kit.AtLeast(0, 130, logs)))
	pages := s.Tabs("direction",
		panel.Tab{Title: "Simulator", Build: director.Simulator},
		panel.Tab{Title: "Faults", Build: director.Faults},
		panel.Tab{Title: "Crew", Build: director.Crew},
		panel.Tab{Title: "Accounts", Build: director.Accounts},
	)
	systems := kit.Column(theme.Gap, kit.Share(2, director.Systems(s)), kit.Grow(kit.AtLeast(0, 250, pages)))
	addIfTall(s, systems, 4, func(s *panel.Scope) fyne.CanvasObject { return kit.NewFlushPanel("Signed in", director.Crew(s)) })
	return kit.Row(theme.Gap, kit.Share(12, mission), kit.Grow(kit.AtLeast(334, 0, systems)))
}

func flightOverview(s *panel.Scope) fyne.CanvasObject {
	plan := flight.Follow(s)
	progress := kit.Column(theme.Gap, kit.Share(3, director.HandOff(s)), kit.Share(2, director.Metrics(s)))
	addIfTall(s, progress, 18, director.Vapour)
	aircraft := kit.Column(theme.Gap, condition.Line(s, theme.Regular), kit.Grow(director.Flight(s, plan)))
	overview := kit.Row(theme.Gap, kit.Grow(kit.AtLeast(288, 0, progress)), kit.Share(12, aircraft))
	return kit.Column(theme.Gap, kit.Grow(overview), plan.LegsPanel(s, func(leg int) { planning.ShowLeg(s, leg) }))
}

func siteOverview(s *panel.Scope) fyne.CanvasObject {
	site := kit.Column(theme.Gap, director.HandOff(s), kit.Share(4, director.Site(s)), kit.Share(7, director.Night(s)))
	sky := kit.Column(theme.Gap, condition.Line(s, theme.Regular), kit.Grow(kit.NewFlushPanel("Sky", epo.Chart(s))))
	return kit.Row(theme.Gap, kit.Grow(kit.AtLeast(288, 0, site)), kit.Share(12, sky))
}
