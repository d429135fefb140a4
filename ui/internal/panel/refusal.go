package panel

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	calloutWidth = 300
	// calloutLife is short, because a callout covers a part of another panel. The status
	// bar and the journal keep the refusal.
	calloutLife = 12 * time.Second
)

// FloatRefusals builds some panels whose refusals appear beside them, over their
// neighbours. So a refusal never moves a button from under the pointer.
func (s *Scope) FloatRefusals(build Builder) fyne.CanvasObject {
	c := &callout{text: kit.NewParagraph("", theme.Danger)}
	c.ExtendBaseWidget(c)
	c.Hide()
	c.layer = container.NewWithoutLayout(c)
	s.callout = c
	content := build(s)
	s.OnDraw(func() {
		if c.owner != nil && (c.owner.closed || time.Since(c.since) > calloutLife) {
			c.dismiss()
		}
	})
	return container.New(overlaid{}, content, c.layer)
}

func (s *Scope) nearestCallout() *callout {
	for at := s; at != nil && at.Window == s.Window; at = at.parent {
		if at.callout != nil {
			return at.callout
		}
	}
	return nil
}

// refusalPlace returns the object that shows why a command failed. refused returns that
// command, or nil.
func (s *Scope) refusalPlace(refused func() *app.Command) fyne.CanvasObject {
	label := &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance, SizeName: fynetheme.SizeNameCaptionText}
	label.Hide()
	place := container.NewStack(label)
	callout := s.nearestCallout()
	place.Hidden = callout == nil
	var shown *app.Command
	s.OnDraw(func() {
		command := refused()
		if command == shown {
			return
		}
		shown = command
		text := ""
		if command != nil {
			text = format.Abridge(command.Result().Message, maxMessage)
		}
		// A dialog would hide the callout.
		if text != "" && callout != nil && s.Window.Canvas().Overlays().Top() == nil {
			callout.show(s, place, text)
			text = ""
		}
		label.SetText(text)
		kit.SetVisible(label, text != "")
		kit.SetVisible(place, text != "" || callout != nil)
	})
	return place
}

// callout is a refusal that floats over the panels. A click dismisses it.
type callout struct {
	widget.BaseWidget
	text  *kit.Paragraph
	layer *fyne.Container
	// owner is the scope whose command was refused. It is nil while nothing shows.
	owner *Scope
	since time.Time
}

// show puts the callout to one side of an anchor, or else above it.
func (c *callout) show(owner *Scope, anchor fyne.CanvasObject, text string) {
	const gap = 2 * theme.Padding
	positionOf := fyne.CurrentApp().Driver().AbsolutePositionForObject
	if positionOf(anchor).IsZero() { // its panel has hidden it
		return
	}
	c.owner, c.since = owner, time.Now()
	c.text.Set(text, theme.Danger)
	c.Show()
	c.Resize(fyne.NewSize(calloutWidth, 0)) // so that the text knows its height
	height := c.MinSize().Height
	at := positionOf(anchor).Subtract(positionOf(c.layer))
	x := at.X - gap - calloutWidth
	if x < 0 {
		x = at.X + anchor.Size().Width + gap
	}
	kit.Place(c, min(x, c.layer.Size().Width-calloutWidth), max(0, at.Y-height), calloutWidth, height)
	c.Refresh()
}

func (c *callout) dismiss() {
	c.owner = nil
	kit.SetVisible(c, false)
}

// Tapped implements fyne.Tappable.
func (c *callout) Tapped(*fyne.PointEvent) { c.dismiss() }

// CreateRenderer implements fyne.Widget.
func (c *callout) CreateRenderer() fyne.WidgetRenderer {
	body := kit.NewSurface(theme.Header, theme.Radius, kit.Inset(theme.Padding, theme.Gap, c.text))
	return widget.NewSimpleRenderer(kit.NewSurface(theme.Danger, theme.Radius, kit.Inset(1, 1, body)))
}

// overlaid is a stack whose minimum size is that of its first object alone.
type overlaid struct{}

func (overlaid) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (overlaid) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	for _, object := range objects {
		object.Resize(size)
	}
}
