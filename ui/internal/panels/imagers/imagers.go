// Package imagers shows the guide cameras. A role that may point the telescope can do so
// by clicking on their images.
package imagers

import (
	"fmt"
	"slices"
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

var savedSideBySide = app.Setting[bool]{Name: "imagers.abreast"}

// Panel shows the observatory's cameras under one toolbar.
func Panel(s *panel.Scope) fyne.CanvasObject { return PanelWithLarge(s, imaging.WFI) }

// PanelWithLarge is like Panel, but shows the given camera large until the user chooses another.
func PanelWithLarge(s *panel.Scope, camera imaging.Camera) fyne.CanvasObject {
	return s.WithCameras(func(s *panel.Scope, present []imaging.Camera) fyne.CanvasObject { return panelOf(s, present, camera) })
}

func panelOf(s *panel.Scope, present []imaging.Camera, camera imaging.Camera) fyne.CanvasObject {
	if len(present) == 0 {
		return kit.NewSurface(theme.Panel, theme.Radius, kit.NewText("This observatory has no camera", kit.Placeholder))
	}
	enlarged := app.Setting[imaging.Camera]{Name: "imagers.enlarged", Default: camera}
	p := newCameraPanel(s, present...)
	layout := &arrangement{large: max(0, slices.Index(present, enlarged.Get(s.App))), sideBySide: savedSideBySide.Get(s.App)}
	images := container.New(layout)
	p.group.Choose(layout.large)
	p.choose = func(n int) {
		layout.large = n
		images.Refresh()
		p.group.Choose(n)
		enlarged.Set(s.App, p.cameras[n])
	}
	step := 0
	s.OnDraw(func() {
		if demo := s.App.Demo(); demo.Step != step && demo.Step > 0 {
			step = demo.Step
			p.choose(max(0, slices.Index(present, demo.Camera)))
		}
	})
	var names []string
	for n, view := range p.group.Views {
		names = append(names, view.Name)
		enlarge := s.Button("", fmt.Sprintf("Show the %s large.", view.Name), func() { p.choose(n) })
		enlarge.Set("", fynetheme.ViewFullScreenIcon(), widget.MediumImportance)
		s.OnDraw(func() { kit.SetVisible(enlarge, !layout.sideBySide && layout.large != n) })
		corner := kit.Column(0, kit.Row(0, kit.Grow(), enlarge))
		images.Add(kit.NewSurface(theme.Panel, theme.Radius, container.NewStack(view.Viewer, p.progressBar(view), kit.Inset(4, 4, corner))))
	}
	p.isSideBySide = func() bool { return layout.sideBySide }
	const cameraHelp = "the camera that is large, and that Levels, Save and Camera serve."
	cameras := viewertools.Options(s, cameraHelp, names, func() int { return layout.large }, p.choose)

	layoutTool := func(icon viewertools.Icon, name, help string, sideBySide bool) *viewertools.Tool {
		tool := viewertools.NewTool(s, icon, name, help, func() {
			layout.sideBySide = sideBySide
			images.Refresh()
			savedSideBySide.Set(s.App, sideBySide)
		})
		s.OnDraw(func() { tool.SetOn(layout.sideBySide == sideBySide) })
		return tool.HideName()
	}
	return p.frame(images, cameras, []*viewertools.Tool{
		layoutTool(oneLargeIcon, "One large", "one camera large and the others small.", false),
		layoutTool(sideBySideIcon, "Three abreast", "the cameras side by side.", true),
		viewertools.NewTool(s, windowIcon, "Own window", "open this camera in a window of its own.", func() {
			camera := p.cameras[layout.large]
			s.OpenWindow(camera.String(), fyne.NewSize(780, 720), s.Surround(One(camera)))
		}).HideName(),
	})
}

// One returns a panel that shows a single camera, with the same tools.
func One(camera imaging.Camera) panel.Builder {
	return func(s *panel.Scope) fyne.CanvasObject {
		p := newCameraPanel(s, camera)
		view := p.group.Views[0]
		return p.frame(kit.NewSurface(theme.Panel, theme.Radius, kit.AtLeast(0, 300, container.NewStack(view.Viewer, p.progressBar(view)))))
	}
}

// cameraPanel shows one or more cameras under one toolbar.
type cameraPanel struct {
	scope   *panel.Scope
	group   *viewertools.ViewGroup
	cameras []imaging.Camera // in the order of the views
	control *control
	// choose makes the toolbar act on the nth camera. While the cameras are side by side,
	// a click on a camera calls it.
	choose       func(n int)
	isSideBySide func() bool
}

func newCameraPanel(s *panel.Scope, cameras ...imaging.Camera) *cameraPanel {
	p := &cameraPanel{scope: s, cameras: cameras, isSideBySide: func() bool { return false }}
	var views []viewertools.View
	for _, camera := range cameras {
		view := viewer.New(camera, s.Dispatch)
		view.SetRecorded(s.App.Playback().Recording != nil)
		s.WhileShown(func() func() { return s.App.WatchFrames(camera, view.ShowFrame) })
		saved := app.Setting[viewer.Display]{
			Name:    "imagers.display." + strings.ToLower(camera.String()),
			Default: viewer.DefaultDisplay(),
		}
		views = append(views, viewertools.View{Viewer: view, Name: camera.String(), Saved: saved})
	}
	p.group = viewertools.New(s, views...)
	p.control = newControl(s, p.group)
	for n, view := range views {
		view.OnTapped = func(at viewer.Spot) {
			if p.isSideBySide() {
				p.choose(n)
			}
			if !p.control.handleTap(view, at) {
				p.group.Inspect(view, at)
			}
			s.Draw()
		}
		view.OnDragged = func(start viewer.Spot) viewer.Drag { return p.control.handleDrag(view, start) }
		view.OnKey = func(key fyne.KeyName) bool {
			defer s.Draw()
			return p.control.handleKey(view, key) || p.handleKey(key)
		}
	}
	return p
}

// frame puts the toolbar over the views. The leading groups of tools come first in it.
func (p *cameraPanel) frame(images fyne.CanvasObject, leading ...[]*viewertools.Tool) fyne.CanvasObject {
	camera := p.group.CardTool(cameraIcon, "Camera", "exposure, binning, bit depth, and logging frames.", p.cameraCard)
	groups := append(leading, p.group.ViewTools(), p.freezeTools(), append(p.group.DisplayTools(), camera), p.control.tools())
	return p.group.Frame(images, groups...)
}

// freezeTools freeze and step all the cameras together.
func (p *cameraPanel) freezeTools() []*viewertools.Tool {
	const freezeHelp = "hold the recent frames, or go back to the live ones. (space)"
	freeze := viewertools.NewTool(p.scope, freezeIcon, "Freeze", freezeHelp, p.toggleFreeze)
	p.scope.OnDraw(func() { freeze.SetOn(p.group.Chosen().Frozen()) })
	return []*viewertools.Tool{
		viewertools.NewTool(p.scope, earlierIcon, "Earlier", "freeze, and step back a frame. (Page Up)", func() { p.step(-1) }).HideName(),
		freeze.HideName(),
		viewertools.NewTool(p.scope, laterIcon, "Later", "step on a frame. (Page Down)", func() { p.step(1) }).HideName(),
	}
}

func (p *cameraPanel) toggleFreeze() {
	frozen := !p.group.Chosen().Frozen()
	for _, view := range p.group.Views {
		view.Freeze(frozen)
	}
}

func (p *cameraPanel) step(by int) {
	for _, view := range p.group.Views {
		view.Step(by)
	}
}

func (p *cameraPanel) handleKey(key fyne.KeyName) bool {
	switch key {
	case fyne.KeySpace:
		p.toggleFreeze()
	case fyne.KeyPageUp:
		p.step(-1)
	case fyne.KeyPageDown:
		p.step(1)
	default:
		return key == fyne.KeyEscape && p.group.Dismiss()
	}
	return true
}
