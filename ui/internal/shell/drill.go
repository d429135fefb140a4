package shell

import (
	"fyne.io/fyne/v2/dialog"

	"mccs/app"
	"mccs/ui/internal/tools/procedures"
)

// drillFollower takes the window into a drill's console, and back to its debrief.
type drillFollower struct {
	shell    *Shell
	switches int
	// over says that the drill which is shown has ended. replayed is the number of the debrief
	// whose replay is shown, or 0.
	over     bool
	replayed int
}

// follow must run after followSession, which builds the views of each new engine.
func (f *drillFollower) follow() {
	s := f.shell
	status := s.root.App.Status()
	if status.Source != app.Live && status.Link == app.SignedOut { // the live engine has closed what it was hosting
		f.over = status.Source == app.Drill
		s.goLive()
	}
	if status.Switches == f.switches || status.Switches != s.shownSource.switches {
		return
	}
	was := *f
	f.switches, f.over, f.replayed = status.Switches, false, 0
	switch debrief := s.root.App.ReplayedDrill(); {
	case debrief != nil:
		f.replayed = debrief.Number
		s.showView(0)
	case status.Source == app.Drill:
		s.showView(0)
	case status.Source != app.Live || status.Link == app.SignedOut:
	case was.over:
		procedures.ShowDebrief(s.root, 0)
		// The dialog also catches a click that was meant for the drill.
		dialog.ShowInformation("The drill is over", "This window now commands the live observatory again.", s.root.Window)
	case was.replayed > 0:
		procedures.ShowDebrief(s.root, was.replayed)
	}
}
