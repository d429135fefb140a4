package shell

import (
	"slices"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/shell/manual"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

const (
	contentsPage = "README.md"
	windowPage   = "guides/window.md"
	glossaryPage = "start/glossary.md"
)

// topics gives the page of the manual that F1 opens, by the title of a view, a panel or a
// tab. Every view needs a line. A panel with none gets the page of its view.
var topics = map[string]string{
	manualTitle:  "guides/window.md#read-the-manual",
	"Console":    "guides/consoles.md",
	"Alarms":     "guides/alarms.md",
	"Data":       "guides/tools.md#find-and-watch-a-value",
	"Plots":      "guides/tools.md#plot-values",
	"Commands":   "guides/tools.md#send-a-command-from-a-form",
	"SCL":        "guides/tools.md#type-a-command",
	"Recording":  "guides/record-video.md",
	"Packets":    "guides/packets.md",
	"Planning":   "guides/plan-a-night.md#the-planning-tool",
	"Procedures": "guides/checklists.md",
	"Displays":   "guides/displays.md",
	"Imagers":    "guides/image-viewer.md",

	"Accounts":     "guides/shared-server.md#manage-accounts",
	"Aircraft":     "reference/aircraft-systems.md",
	"Alerts":       "guides/alarms.md",
	"AOIs":         "guides/observing.md#mark-stars-with-areas-of-interest",
	"Chop":         "guides/observing.md#chop",
	"Crew":         "guides/shared-server.md#end-someones-sessions",
	"Dither":       "guides/observing.md#dither",
	"Drills":       "guides/drills.md",
	"Faults":       "reference/simulator.md#faults",
	"Flight":       "guides/fly-a-plan.md",
	"Focus":        "guides/focus-and-align.md#focus",
	"Hand-off":     "guides/take-control.md",
	"Legs":         "guides/fly-a-plan.md#control-the-flight",
	"Metrics":      "guides/flight-metrics.md",
	"Focuser":      "guides/real-telescope.md#point-it",
	"Mount":        "guides/real-telescope.md#cross-the-meridian",
	"Night":        "guides/real-telescope.md#the-consoles",
	"Site":         "guides/real-telescope.md#the-consoles",
	"Nod":          "guides/observing.md#nod",
	"Pointing":     "reference/coordinates.md",
	"RA/Dec":       "reference/coordinates.md",
	"Simulator":    "reference/simulator.md",
	"Systems":      "reference/aircraft-systems.md",
	"Tracking":     "guides/observing.md#track-a-star",
	"Tweak":        "guides/observing.md#offset-and-tweak",
	"Water vapour": "reference/aircraft-systems.md",
}

// topic returns the page for the panel that has the keyboard or, if none has, for the
// one under the pointer.
func (k *keyboard) topic(pointer fyne.Position) string {
	at, focused := k.focusedPlace()
	if !focused {
		at = pointer
	}
	covers := func(object fyne.CanvasObject) bool { return kit.Covers(object, at) }
	content := k.scope.Window.Content()
	title := k.title
	if k == k.shell.keyboard {
		if !covers(k.shell.roleSlot.Box) && (focused || covers(k.shell.headerBar)) {
			return windowPage
		}
		title = views[k.shell.stack.current].title
	}
	if page := topics[title]; page != "" && title != "Console" {
		return page // a tool has one page, and its panels may share titles with a console's
	}
	if slices.ContainsFunc(kit.All[*viewer.Viewer](content), func(v *viewer.Viewer) bool { return covers(v) }) || title != "Console" {
		return topics["Imagers"] // any other window shows a camera or a FITS file
	}
	for _, p := range slices.Backward(panels(content)) {
		if page := topics[p.Title]; page != "" && covers(p) {
			return page
		}
	}
	return topics[title]
}

// openManual shows a page in the manual's window, which stays open when the role changes.
func (s *Shell) openManual(page string) {
	if s.manual == nil {
		build := func(scope *panel.Scope) fyne.CanvasObject {
			s.manual = manual.New(scope, contentsPage, glossaryPage)
			scope.OnClose(func() { s.manual = nil })
			return s.manual.Content
		}
		s.openWindowIn(s.root, view{title: manualTitle, build: build}, false)
	}
	s.manual.Open(page)
	s.manual.Window().RequestFocus()
}

const manualTitle = "Manual"

func (s *Shell) helpMenu() *fyne.MenuItem {
	return &fyne.MenuItem{Label: "Help", ChildMenu: fyne.NewMenu("",
		fyne.NewMenuItem("Manual", func() { s.openManual(contentsPage) }),
		fyne.NewMenuItem("About this view (F1)", func() { s.openManual(topics[views[s.stack.current].title]) }),
		fyne.NewMenuItem("Glossary", func() { s.openManual(glossaryPage) }),
		fyne.NewMenuItem("Keyboard shortcuts", s.listShortcuts),
	)}
}
