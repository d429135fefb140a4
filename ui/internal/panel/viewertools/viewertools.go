// Package viewertools puts viewers under a toolbar, with the cards that open over
// them: levels, overlays, saving and a star's measurements. The guide cameras and
// images from files share it.
package viewertools

import (
	"cmp"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/imaging/overlay"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// noticeTime is how long a notice stays.
const noticeTime = 8 * time.Second

// View is one of the viewers that share a toolbar.
type View struct {
	*viewer.Viewer
	// Name appears in the titles of the view's cards.
	Name string
	// Saved stores the view's display settings for the role.
	Saved app.Setting[viewer.Display]
}

// Lightbox is a group of views under one toolbar. The toolbar acts on the chosen view.
type Lightbox struct {
	Views []View
	// Layers are the overlays that have a switch.
	Layers []overlay.Layer
	// StarActions, if set, makes the buttons at the foot of a star's card.
	StarActions func(*panel.Scope, View) fyne.CanvasObject

	scope        *panel.Scope
	chosen       int
	floats       *fyne.Container
	drawer, star *card
	drawerTool   *Tool

	prompt, notice string
	noticeLevel    kit.Level
	noticeUntil    time.Time
	drawNotice     func()
}

// New takes over some viewers, and closes them with the scope. A click on one
// measures a star, and Esc closes a card.
func New(s *panel.Scope, views ...View) *Lightbox {
	l := &Lightbox{Views: views, Layers: overlay.All(), scope: s, floats: container.New(floating{})}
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
		view.OnChanged = l.drawCards
		view.OnTapped = func(at viewer.Spot) { l.Inspect(view, at) }
		view.OnKey = func(key fyne.KeyName) bool { return key == fyne.KeyEscape && l.Dismiss() }
	}
	l.addNotice()
	return l
}

// Frame returns the toolbar above area, in which the caller has laid out the views.
func (l *Lightbox) Frame(stage fyne.CanvasObject, groups ...[]*Tool) fyne.CanvasObject {
	return kit.Column(theme.Gap/2, newToolbar(groups), kit.Grow(stage, l.floats))
}

// Chosen returns the view that the toolbar acts on.
func (l *Lightbox) Chosen() View { return l.Views[l.chosen] }

// Choose makes the toolbar, and any card that it has open, act on the nth view.
func (l *Lightbox) Choose(n int) {
	if n == l.chosen {
		return
	}
	l.chosen = n
	if tool := l.drawerTool; tool != nil {
		l.drawer.scope.Close()
		tool.tapped()
	}
}

// ViewTools returns the tools that fit and rotate the images.
func (l *Lightbox) ViewTools() []*Tool {
	fit := NewTool(l.scope, fitIcon, "Fit", "show the whole image. The wheel zooms, and a drag pans. (0)", func() {
		for _, view := range l.Views {
			view.Fit()
		}
	})
	north := NewTool(l.scope, northIcon, "North up", "turn north up, or show the image as it was taken.", func() {
		up := !l.Chosen().Display().NorthUp
		l.changeAll(func(d *viewer.Display) { d.NorthUp = up })
	})
	l.scope.OnDraw(func() { north.SetOn(l.Chosen().Display().NorthUp) })
	return []*Tool{fit.Terse(), north.Terse()}
}

// DisplayTools returns the tools that open the cards for levels, overlays and saving.
func (l *Lightbox) DisplayTools() []*Tool {
	return []*Tool{
		l.Drawer(levelsIcon, "Levels", "the histogram, cuts, stretch and colours.", l.levels),
		l.Drawer(overlaysIcon, "Overlays", "the legend, with a switch for each overlay.", l.overlays),
		l.Drawer(saveIcon, "Save", "the view as PNG, or its overlays as DS9 regions.", l.saving),
	}
}

// Card makes the title and the content of a card. Closing its scope closes the card.
type Card func(*panel.Scope) (title string, content fyne.CanvasObject)

// Drawer returns a tool that opens a card, and closes any other tool's card. The card
// opens at the far right, so that the image that it adjusts stays in view.
func (l *Lightbox) Drawer(icon Icon, name, help string, build Card) *Tool {
	var tool *Tool
	tool = NewTool(l.scope, icon, name, help, func() {
		if open := l.drawerTool; open != nil {
			l.drawer.scope.Close()
			if open == tool {
				return
			}
		}
		l.drawerTool = tool
		l.drawer = l.open(build, func(stage, _ fyne.Size) fyne.Position { return fyne.NewPos(stage.Width, 0) })
		tool.SetOn(true)
		l.drawer.scope.OnClose(func() {
			l.drawer, l.drawerTool = nil, nil
			tool.SetOn(false)
		})
	})
	return tool
}

func (l *Lightbox) open(build Card, corner func(stage, own fyne.Size) fyne.Position) *card {
	scope := l.scope.Child()
	title, content := build(scope)
	c := newCard(scope, title, content)
	c.corner = corner
	l.floats.Add(c)
	scope.OnClose(func() { l.floats.Remove(c) })
	l.Chosen().Focus()
	return c
}

// Dismiss closes one card, and reports whether there was any.
func (l *Lightbox) Dismiss() bool {
	c := cmp.Or(l.drawer, l.star)
	if c != nil {
		c.scope.Close()
	}
	return c != nil
}

func (l *Lightbox) drawCards() {
	for _, c := range [...]*card{l.drawer, l.star} {
		if c != nil {
			c.scope.Draw()
		}
	}
}

func (l *Lightbox) changeAll(change func(*viewer.Display)) {
	for _, view := range l.Views {
		view.change(change)
	}
}

func (v View) change(change func(*viewer.Display)) {
	display := v.Display()
	change(&display)
	v.SetDisplay(display)
}

// Say shows a notice over the images for a few seconds.
func (l *Lightbox) Say(text string, level kit.Level) {
	l.notice, l.noticeLevel = text, level
	l.noticeUntil = time.Now().Add(noticeTime)
	l.drawNotice()
}

// Prompt says what a click will do, until it is called with no text.
func (l *Lightbox) Prompt(text string) {
	l.prompt = text
	if text != "" {
		l.notice = ""
	}
	l.drawNotice()
}

func (l *Lightbox) addNotice() {
	label := &widget.Label{Wrapping: fyne.TextWrapWord, Alignment: fyne.TextAlignCenter}
	rim := kit.NewSurface(theme.Accent, theme.Radius+1, kit.Inset(1, 1, kit.NewSurface(theme.Header, theme.Radius, label)))
	l.drawNotice = func() {
		text, level := l.prompt, kit.Notice
		if l.notice != "" && time.Now().Before(l.noticeUntil) {
			text, level = l.notice, l.noticeLevel
		}
		if text == label.Text {
			return
		}
		label.SetText(text)
		rim.SetColor(level.Color(), 1)
		l.floats.Objects = slices.DeleteFunc(l.floats.Objects, func(o fyne.CanvasObject) bool { return o == rim })
		if text != "" {
			l.floats.Objects = append(l.floats.Objects, rim)
		}
		l.floats.Refresh()
	}
	l.scope.OnDraw(l.drawNotice)
}
