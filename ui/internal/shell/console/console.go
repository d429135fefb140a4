// Package console arranges panels into a console for each role.
package console

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/comments"
	"mccs/ui/internal/panels/telescope"
	"mccs/ui/internal/tools/alarms"
	"mccs/ui/internal/tools/commands"
	"mccs/ui/internal/widget/kit"
)

var consoles = map[string]panel.Builder{
	"to": telescopeOperator,
	"md": missionDirector, "ifd": missionDirector, "fp": missionDirector,
	"pi": scientist, "instrument": scientist, "gi": scientist,
	"epo": outreach, "facil": outreach, "visitor": outreach,
}

// ForRole returns a role's console. Controls that the role may not use are
// disabled. An unknown role gets the telescope operator's console.
func ForRole(role string) panel.Builder {
	build, ok := consoles[role]
	if !ok {
		build = telescopeOperator
	}
	return func(s *panel.Scope) fyne.CanvasObject {
		return s.WithDevices(func(s *panel.Scope) fyne.CanvasObject { return s.FloatRefusals(build) })
	}
}

// messageTabs are the lists at the foot of a console.
func messageTabs(s *panel.Scope, more ...panel.Tab) fyne.CanvasObject {
	return s.Tabs("messages", append([]panel.Tab{
		{Title: "Alarms", Build: alarms.List},
		{Title: "Alerts", Build: alarms.Alerts, Mark: alarms.WarningCount},
		{Title: "Commands", Build: commands.Journal},
	}, more...)...)
}

var commentsTab = panel.Tab{Title: "Comments", Build: comments.Log}

// observingTabs has the chop and the other patterns. The operator's and the
// scientist's consoles both show them.
func observingTabs(s *panel.Scope, more ...panel.Tab) fyne.CanvasObject {
	return kit.AtLeast(0, 164, s.Tabs("observing", append([]panel.Tab{
		{Title: "Chop", Build: telescope.Chop},
		{Title: "Nod", Build: telescope.Nod},
		{Title: "Dither", Build: telescope.Dither},
		{Title: "Focus", Build: telescope.Focus},
		{Title: "Focuser", Build: telescope.Focuser},
	}, more...)...))
}

// pointingTabs are the ways to move the telescope.
var pointingTabs = []panel.Tab{
	{Title: "Targets", Build: telescope.Targets},
	{Title: "RA/Dec", Build: telescope.Goto},
	{Title: "Tweak", Build: telescope.Tweak},
	{Title: "AOIs", Build: telescope.Areas},
}
