// Package imagers shows the guide cameras, and lets a role that may point the
// telescope on their images.
package imagers

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

var abreast = app.Setting[bool]{Name: "imagers.abreast"}

// Panel shows the three cameras under one toolbar.
func Panel(s *panel.Scope) fyne.CanvasObject { return Featuring(s, imaging.WFI) }

// Featuring is Panel with a camera that is large until the role chooses another.
func Featuring(s *panel.Scope, camera imaging.Camera) fyne.CanvasObject {
	enlarged := app.Setting[imaging.Camera]{Name: "imagers.enlarged", Default: camera}
	d := newDesk(s, imaging.WFI, imaging.FFI, imaging.FPI)
	layout := &arrangement{large: int(enlarged.Get(s.App)) % imaging.CameraCount, abreast: abreast.Get(s.App)}
	stage := container.New(layout)
	d.box.Choose(layout.large)
	d.choose = func(n int) {
		layout.large = n
		stage.Refresh()
		d.box.Choose(n)
		enlarged.Set(s.App, d.cameras[n])
	}
	step := 0
	s.OnDraw(func() {
		if demo := s.App.Demo(); demo.Step != step && demo.Step > 0 {
			step = demo.Step
			d.choose(int(demo.Camera))
		}
	})
	var names []string
	for n, view := range d.box.Views {
		names = append(names, view.Name)
		enlarge := s.Button("", fmt.Sprintf("Show the %s large.", view.Name), func() { d.choose(n) })
		enlarge.Set("", fynetheme.ViewFullScreenIcon(), widget.MediumImportance)
		s.OnDraw(func() { kit.SetVisible(enlarge, !layout.abreast && layout.large != n) })
		corner := kit.Column(0, kit.Row(0, kit.Grow(), enlarge))
		stage.Add(kit.NewSurface(theme.Panel, theme.Radius, container.NewStack(view.Viewer, kit.Inset(4, 4, corner))))
	}
	d.abreast = func() bool { return layout.abreast }
	cameras := viewertools.Options(s, "the camera that is large, and that Levels, Save and Camera serve.", names, func() int { return layout.large }, d.choose)

	arranger := func(icon viewertools.Icon, name, help string, side bool) *viewertools.Tool {
		tool := viewertools.NewTool(s, icon, name, help, func() {
			layout.abreast = side
			stage.Refresh()
			abreast.Set(s.App, side)
		})
		s.OnDraw(func() { tool.SetOn(layout.abreast == side) })
		return tool.HideName()
	}
	return d.frame(stage, cameras, []*viewertools.Tool{
		arranger(oneLargeIcon, "One large", "one camera large and two small.", false),
		arranger(abreastIcon, "Three abreast", "the three cameras side by side.", true),
		viewertools.NewTool(s, windowIcon, "Own window", "open this camera in a window of its own.", func() {
			camera := d.cameras[layout.large]
			s.OpenWindow(camera.String(), fyne.NewSize(780, 720), s.Surround(One(camera)))
		}).HideName(),
	})
}

// One returns a panel that shows a single camera, with the same tools.
func One(camera imaging.Camera) panel.Builder {
	return func(s *panel.Scope) fyne.CanvasObject {
		d := newDesk(s, camera)
		return d.frame(kit.NewSurface(theme.Panel, theme.Radius, kit.AtLeast(0, 300, d.box.Views[0].Viewer)))
	}
}

// desk is some cameras in a lightbox.
type desk struct {
	scope   *panel.Scope
	box     *viewertools.ViewGroup
	cameras []imaging.Camera // in the order of the views
	control *control
	// choose turns the toolbar to the nth camera. A click on one does it, if abreast.
	choose  func(n int)
	abreast func() bool
}

func newDesk(s *panel.Scope, cameras ...imaging.Camera) *desk {
	d := &desk{scope: s, cameras: cameras, abreast: func() bool { return false }}
	var views []viewertools.View
	for _, camera := range cameras {
		view := viewer.New(camera, s.Dispatch)
		view.SetRecorded(s.App.Playback().Recording != nil)
		s.WhileShown(func() func() { return s.App.WatchFrames(camera, view.ShowFrame) })
		saved := app.Setting[viewer.Display]{Name: "imagers.display." + strings.ToLower(camera.String()), Default: viewer.DefaultDisplay()}
		views = append(views, viewertools.View{Viewer: view, Name: camera.String(), Saved: saved})
	}
	d.box = viewertools.New(s, views...)
	d.control = newControl(s, d.box)
	for n, view := range views {
		view.OnTapped = func(at viewer.Spot) {
			if d.abreast() {
				d.choose(n)
			}
			if !d.control.tapped(view, at) {
				d.box.Inspect(view, at)
			}
			s.Draw()
		}
		view.OnDragged = func(start viewer.Spot) viewer.Drag { return d.control.dragged(view, start) }
		view.OnKey = func(key fyne.KeyName) bool {
			defer s.Draw()
			return d.control.typed(view, key) || d.typed(key)
		}
	}
	return d
}

func (d *desk) frame(stage fyne.CanvasObject, leading ...[]*viewertools.Tool) fyne.CanvasObject {
	camera := d.box.CardTool(cameraIcon, "Camera", "exposure, binning, bit depth, and logging frames.", d.cameraCard)
	return d.box.Frame(stage, append(leading, d.box.ViewTools(), d.reelTools(), append(d.box.DisplayTools(), camera), d.control.tools())...)
}

// reelTools freeze and step all the cameras together.
func (d *desk) reelTools() []*viewertools.Tool {
	freeze := viewertools.NewTool(d.scope, freezeIcon, "Freeze", "hold the recent frames, or go back to the live ones. (space)", d.toggleFreeze)
	d.scope.OnDraw(func() { freeze.SetOn(d.box.Chosen().Frozen()) })
	return []*viewertools.Tool{
		viewertools.NewTool(d.scope, earlierIcon, "Earlier", "freeze, and step back a frame. (Page Up)", func() { d.step(-1) }).HideName(),
		freeze.HideName(),
		viewertools.NewTool(d.scope, laterIcon, "Later", "step on a frame. (Page Down)", func() { d.step(1) }).HideName(),
	}
}

func (d *desk) toggleFreeze() {
	frozen := !d.box.Chosen().Frozen()
	for _, view := range d.box.Views {
		view.Freeze(frozen)
	}
}

func (d *desk) step(by int) {
	for _, view := range d.box.Views {
		view.Step(by)
	}
}

func (d *desk) typed(key fyne.KeyName) bool {
	switch key {
	case fyne.KeySpace:
		d.toggleFreeze()
	case fyne.KeyPageUp:
		d.step(-1)
	case fyne.KeyPageDown:
		d.step(1)
	default:
		return key == fyne.KeyEscape && d.box.Dismiss()
	}
	return true
}
