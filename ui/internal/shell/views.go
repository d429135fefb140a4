package shell

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/panels/imagers"
	"mccs/ui/internal/shell/console"
	"mccs/ui/internal/tools/alarms"
	"mccs/ui/internal/tools/commands"
	"mccs/ui/internal/tools/data"
	"mccs/ui/internal/tools/displays"
	"mccs/ui/internal/tools/packets"
	"mccs/ui/internal/tools/planning"
	"mccs/ui/internal/tools/procedures"
	"mccs/ui/internal/tools/recording"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// view is a page of the main window. It can also have a window of its own.
type view struct {
	title, help string
	build       panel.Builder
}

// views are in the order of their tabs and their shortcuts.
var views = []view{
	{"Console", "The role's own console.", func(s *panel.Scope) fyne.CanvasObject { return console.ForRole(s.App.Status().Role)(s) }},
	{alarms.Title, "Alarms and alerts: filter, confirm, shelve and disable them.", alarms.View},
	{"Data", "Find any housekeeping item, watch it or plot it.", data.View},
	{"Plots", "The plotted items, large.", plot.Board},
	{"Commands", "A form for any command.", commands.Catalogue},
	{"SCL", "Type SCL, and see what each control sent.", commands.Console},
	{"Recording", "Record the cameras and the audible channels, and stream video.", recording.View},
	{"Packets", "Packet instruments: their links, rates and gaps.", packets.View},
	{planning.Title, "Observation requests, the schedule, guide stars and command sequences.", planning.View},
	{procedures.Title, "The crew's checklists, and drills for training.", procedures.View},
	{displays.Title, "Displays that you compose, and share as files.", displays.View},
}

// viewKey returns the key that shows a view. The digits serve the first ten.
func viewKey(index int) fyne.KeyName { return fyne.KeyName("1234567890J"[index : index+1]) }

// windows are what the menu opens beside the main window.
var windows = append([]view{{title: "Imagers", build: imagers.Panel}}, views[1:]...)

var savedView = app.Setting[string]{Name: "view"}

// viewStack shows one view at a time. A hidden view keeps what was typed into it and
// what it has recorded, until the role changes.
type viewStack struct {
	scope   *panel.Scope
	box     *fyne.Container
	opened  map[int]openView
	current int
}

type openView struct {
	scope   *panel.Scope
	content fyne.CanvasObject
}

func newViewStack(s *panel.Scope) *viewStack {
	plot.Record(s)
	return &viewStack{scope: s, box: container.NewStack(), opened: map[int]openView{}}
}

func (stack *viewStack) show(index int) {
	if old, ok := stack.opened[stack.current]; ok {
		old.scope.Pause(true)
	}
	v, ok := stack.opened[index]
	if !ok {
		v.scope = stack.scope.Child()
		v.content = views[index].build(v.scope)
		stack.opened[index] = v
	}
	stack.current = index
	stack.box.Objects = []fyne.CanvasObject{v.content}
	stack.box.Refresh()
	v.scope.Pause(false)
}

// openRole builds the views of the role that is signed in, and shows the one that
// the role last used.
func (s *Shell) openRole() {
	s.applyTheme()
	s.role = s.root.App.Status().Role
	s.roleSlot.Show(func(scope *panel.Scope) fyne.CanvasObject {
		s.stack = newViewStack(scope)
		return s.stack.box
	})
	s.showTitled(savedView.Get(s.root.App))
}

func (s *Shell) showTitled(title string) {
	s.showView(max(0, slices.IndexFunc(views, func(v view) bool { return v.title == title })))
}

func (s *Shell) showView(index int) {
	s.stack.show(index)
	if s.root.Window.Canvas().Overlays().Top() == nil { // a dialog keeps the keyboard
		s.stack.opened[index].scope.Focus()
	}
	for i, handle := range s.handles {
		handle.SetActive(i == index)
	}
	savedView.Set(s.root.App, views[index].title)
}

func (s *Shell) viewTabs() fyne.CanvasObject {
	strip := kit.Row(0)
	for i, v := range views {
		handle := kit.NewTabHandle(v.title, func() { s.showView(i) })
		handle.Help = fmt.Sprintf("%s (%s+%s)", v.help, modifierName, viewKey(i))
		handle.OnHint = s.root.SetHint
		s.handles = append(s.handles, handle)
		strip.Add(handle)
		if v.title == alarms.Title {
			strip.Add(alarms.WarningCount(s.root))
		}
	}
	detach := s.root.IconButton(kit.WindowIcon, "Open this view in a window of its own. ("+modifierName+"+N)", s.detach)
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Inset(3, 0, kit.Row(0, strip, kit.Middle(detach))))
}

func (s *Shell) detach() { s.openWindow(views[s.stack.current]) }

// openWindow gives a view a window, which closes when the role changes.
func (s *Shell) openWindow(v view) { s.openWindowIn(s.stack.scope, v, true) }

func (s *Shell) openWindowIn(parent *panel.Scope, v view, fromEngine bool) {
	parent.OpenWindow(v.title+" · MCCS", fyne.NewSize(1180, 660), s.withWindowBars(v, fromEngine))
}

// withWindowBars adds the alarm banner, Stop, the status bar and the shortcuts to a
// panel that has a window of its own. The badge that says "simulated" or "replay"
// shows only if fromEngine is set, because it does not apply to an image from a file.
func (s *Shell) withWindowBars(v view, fromEngine bool) panel.Builder {
	return func(scope *panel.Scope) fyne.CanvasObject {
		scope.Window.SetOnDropped(s.openDropped)
		keys := &keyboard{shell: s, scope: scope, title: v.title}
		if s.intercept != nil {
			scope.Dispatch(func() { // by then the window is showing
				if !scope.Closed() {
					s.intercept(scope.Window, keys.handle)
				}
			})
		}
		badge := kit.Middle(sourceBadge(scope, nil))
		bar := kit.Row(theme.Gap, badge, kit.Grow(alarms.Banner(scope)), stopButton(keys))
		kit.SetVisible(badge, fromEngine)
		refitOnChange(scope, bar, badge)
		body := kit.Inset(theme.Gap, theme.Gap, kit.Column(theme.Gap, bar, kit.Grow(v.build(scope))))
		bindKeys(scope.Window, s.shortcuts(), true)
		scope.Window.SetPadded(false)
		return container.NewStack(kit.Column(0, kit.Grow(body), statusBar(scope)), keys.ring(scope, nil))
	}
}
