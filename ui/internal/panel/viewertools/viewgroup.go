// Package viewertools puts viewers under a toolbar, with the cards that open over
// them: levels, overlays, saving and a star's measurements. The guide cameras and
// images from files share it.
package viewertools

import (
	"cmp"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/imaging/overlay"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// View is one of the viewers that share a toolbar.
type View struct {
	*viewer.Viewer
	// Name appears in the titles of the view's cards.
	Name string
	// Saved stores the view's display settings for the role.
	Saved app.Setting[viewer.Display]
}

// ViewGroup is a group of views under one toolbar. The toolbar acts on the chosen view.
type ViewGroup struct {
	Views []View
	// Layers are the overlays that have a switch.
	Layers []overlay.Layer
	// StarActions, if set, makes the buttons at the foot of a star's card.
	StarActions func(*panel.Scope, View) fyne.CanvasObject

	scope              *panel.Scope
	chosen             int
	floating           *fyne.Container
	toolCard, starCard *card
	openTool           *Tool

	prompt, notice string
	noticeLevel    kit.Level
	noticeUntil    time.Time
	drawNotice     func()
}

// New takes over some viewers, and closes them with the scope. A click on one
// measures a star, and Esc closes a card.
func New(s *panel.Scope, views ...View) *ViewGroup {
	g := &ViewGroup{Views: views, Layers: overlay.All(), scope: s, floating: container.New(floatingLayout{})}
	for _, view := range views {
		s.OnClose(view.Close)
		saved := view.Saved.Get(s.App)
		view.SetDisplay(saved)
		// Save at each draw and not at each change, because a drag makes hundreds of changes.
		s.OnDraw(func() {
			if now := view.Display(); now != saved {
				saved = now
				view.Saved.Set(s.App, now)
			}
		})
		view.OnChanged = g.drawCards
		view.OnTapped = func(at viewer.Spot) { g.Inspect(view, at) }
		view.OnKey = func(key fyne.KeyName) bool { return key == fyne.KeyEscape && g.Dismiss() }
	}
	g.addNotice()
	return g
}

// Frame returns the toolbar above area, in which the caller has laid out the views.
func (g *ViewGroup) Frame(area fyne.CanvasObject, groups ...[]*Tool) fyne.CanvasObject {
	return kit.Column(theme.Gap/2, newToolbar(groups), kit.Grow(area, g.floating))
}

// Chosen returns the view that the toolbar acts on.
func (g *ViewGroup) Chosen() View { return g.Views[g.chosen] }

// Choose makes the toolbar, and any card that it has open, act on the nth view.
func (g *ViewGroup) Choose(n int) {
	if n == g.chosen {
		return
	}
	g.chosen = n
	if tool := g.openTool; tool != nil {
		g.toolCard.scope.Close()
		tool.tapped()
	}
}

// ViewTools returns the tools that fit and rotate the images.
func (g *ViewGroup) ViewTools() []*Tool {
	fit := NewTool(g.scope, fitIcon, "Fit", "show the whole image. The wheel zooms, and a drag pans. (0)", func() {
		for _, view := range g.Views {
			view.Fit()
		}
	})
	north := NewTool(g.scope, northIcon, "North up", "turn north up, or show the image as it was taken.", func() {
		up := !g.Chosen().Display().NorthUp
		g.changeAll(func(d *viewer.Display) { d.NorthUp = up })
	})
	g.scope.OnDraw(func() { north.SetOn(g.Chosen().Display().NorthUp) })
	return []*Tool{fit.HideName(), north.HideName()}
}

// DisplayTools returns the tools that open the cards for levels, overlays and saving.
func (g *ViewGroup) DisplayTools() []*Tool {
	return []*Tool{
		g.CardTool(levelsIcon, "Levels", "the histogram, cuts, stretch and colours.", g.levelsCard),
		g.CardTool(overlaysIcon, "Overlays", "the legend, with a switch for each overlay.", g.overlaysCard),
		g.CardTool(saveIcon, "Save", "the view as PNG, or its overlays as DS9 regions.", g.saveCard),
	}
}

// Card makes the title and the content of a card. Closing its scope closes the card.
type Card func(*panel.Scope) (title string, content fyne.CanvasObject)

// CardTool returns a tool that opens a card, and closes any other tool's card. The card
// opens at the far right, so that the image that it adjusts stays in view.
func (g *ViewGroup) CardTool(icon Icon, name, help string, build Card) *Tool {
	var tool *Tool
	tool = NewTool(g.scope, icon, name, help, func() {
		if open := g.openTool; open != nil {
			g.toolCard.scope.Close()
			if open == tool {
				return
			}
		}
		g.openTool = tool
		g.toolCard = g.open(build, func(area, _ fyne.Size) fyne.Position { return fyne.NewPos(area.Width, 0) })
		tool.SetOn(true)
		g.toolCard.scope.OnClose(func() {
			g.toolCard, g.openTool = nil, nil
			tool.SetOn(false)
		})
	})
	return tool
}

func (g *ViewGroup) open(build Card, position func(area, own fyne.Size) fyne.Position) *card {
	scope := g.scope.Child()
	title, content := build(scope)
	c := newCard(scope, title, content)
	c.preferredPosition = position
	g.floating.Add(c)
	scope.OnClose(func() { g.floating.Remove(c) })
	g.Chosen().Focus()
	return c
}

// Dismiss closes one card, and reports whether there was any.
func (g *ViewGroup) Dismiss() bool {
	c := cmp.Or(g.toolCard, g.starCard)
	if c != nil {
		c.scope.Close()
	}
	return c != nil
}

func (g *ViewGroup) drawCards() {
	for _, c := range [...]*card{g.toolCard, g.starCard} {
		if c != nil {
			c.scope.Draw()
		}
	}
}

func (g *ViewGroup) changeAll(change func(*viewer.Display)) {
	for _, view := range g.Views {
		view.change(change)
	}
}

func (v View) change(change func(*viewer.Display)) {
	display := v.Display()
	change(&display)
	v.SetDisplay(display)
}
