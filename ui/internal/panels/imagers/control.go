package imagers

import (
	"cmp"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

// armedFor is how long a tool waits, so that none lies armed and forgotten.
const armedFor = 15 * time.Second

// action is what the next gesture on an image does to the telescope.
type action struct {
	icon       viewertools.Icon
	name, help string
	// commands are those that it may send, the main one first.
	commands []string
	prompt   string
}

var (
	centring = &action{centreIcon, "Centre", "then click a star to move it to the boresight.",
		[]string{"ta_pos.goto"}, "Click a star to move it to the boresight."}
	boxing = &action{areaIcon, "AOI", "then drag a box to make an area of interest, or click one to remove it.",
		[]string{"coord.aoi_create", "coord.aoi_delete"}, "Drag a box about a star to make an AOI, or click an AOI to remove it."}
	tracking = &action{trackIcon, "Track", "then click a star or an AOI to track on it.",
		[]string{"ta_pos.track", "coord.aoi_create"}, "Click a star or an AOI to track on it."}
	tweaking = &action{tweakIcon, "Tweak", "then nudge the telescope with the arrow keys. Zoom in for finer steps.",
		[]string{"ta_pos.tweak", "ta_pos.tweak_define"}, "Arrow keys move the boresight across the stars."}
)

// control turns gestures into SCL. None moves anything until its tool is armed,
// and a click or a drag disarms it again.
type control struct {
	scope  *panel.Scope
	box    *viewertools.ViewGroup
	sender *panel.Sender
	areas  areaBook

	armed *action
	until time.Time
	tweak tweaker

	// announce asks for the last command's answer to be shown even if all went well.
	announce bool
	reported string
}

func newControl(s *panel.Scope, box *viewertools.ViewGroup) *control {
	c := &control{scope: s, box: box, sender: s.Sender(), areas: watchAreas(s)}
	box.StarActions = c.starActions
	s.OnDraw(func() {
		if c.armed != nil && (time.Now().After(c.until) || c.refusal(c.armed) != "") {
			c.arm(nil)
		}
		c.report()
	})
	return c
}

func (c *control) tools() (tools []*viewertools.Tool) {
	for _, a := range []*action{centring, boxing, tracking, tweaking} {
		tool := viewertools.NewTool(c.scope, a.icon, a.name, a.help+" ("+a.commands[0]+")", func() {
			if c.armed == a {
				c.arm(nil)
				return
			}
			for c.box.Dismiss() { // a card may hide the star
			}
			c.arm(a)
			c.box.Chosen().Focus()
		})
		c.scope.OnDraw(func() {
			tool.Refuse(c.refusal(a))
			tool.SetOn(c.armed == a)
		})
		tools = append(tools, tool)
	}
	return tools
}

func (c *control) refusal(a *action) (reason string) {
	for _, command := range a.commands {
		reason = cmp.Or(reason, c.scope.App.Refusal(command))
	}
	return reason
}

func (c *control) arm(a *action) {
	c.armed, c.until, c.tweak = a, time.Now().Add(armedFor), tweaker{}
	c.box.Prompt("")
	if a != nil {
		c.box.Prompt(a.prompt + " Esc cancels.")
	}
}

func (c *control) send(lines ...string) {
	c.announce, c.reported = false, ""
	c.sender.SendInTurn(lines...)
}

// report shows a refusal over the images, in the engine's words.
func (c *control) report() {
	const longest = 240
	if c.sender.Last() == nil {
		return
	}
	result := c.sender.Last().Result()
	if result.Message == "" || result.Message == c.reported {
		return
	}
	c.reported = result.Message
	if panel.Failed(result) {
		c.box.Notify(format.Abridge(result.Message, longest), kit.Danger)
	} else if c.announce && result.Outcome == app.Succeeded {
		c.box.Notify(format.Abridge(result.Message, longest), kit.Good)
	}
}

// tapped reports whether an armed tool took the click.
func (c *control) tapped(view viewertools.View, at viewer.Spot) bool {
	a := c.armed
	if a == nil || a == tweaking {
		return false
	}
	if !at.OnImage || !at.OnSky {
		return true
	}
	c.arm(nil)
	switch star, area := view.Measure(at), view.AreaAt(at); {
	case a == centring:
		c.centre(star)
	case a == boxing && area != 0:
		c.removeArea(area)
	case a == boxing:
		c.makeArea(view, star, sizeFor(star), false)
	default:
		c.track(view, star, area)
	}
	return true
}

// typed reports whether an armed tool took the key.
func (c *control) typed(view viewertools.View, key fyne.KeyName) bool {
	if c.armed != nil && key == fyne.KeyEscape {
		c.arm(nil)
		return true
	}
	return c.armed == tweaking && c.nudge(view, key)
}

// starActions are the buttons on a star's card.
func (c *control) starActions(s *panel.Scope, view viewertools.View) fyne.CanvasObject {
	button := func(a *action, help string, act func(viewer.Star)) *kit.Button {
		b := s.Button(a.name, help+" ("+a.commands[0]+")", func() { act(*view.Chosen()) })
		s.OnDraw(func() {
			noStar := ""
			if star := view.Chosen(); star == nil || !star.Found || !star.OnSky {
				noStar = "There is no star here."
			}
			b.Refuse(cmp.Or(c.refusal(a), noStar))
		})
		return b
	}
	return container.NewGridWithColumns(2,
		button(centring, "Move this star to the boresight.", c.centre),
		button(tracking, "Track on this star.", func(star viewer.Star) { c.track(view, star, view.AreaAt(star.Spot)) }),
	)
}

// centre moves to a star's centroid, or to the very place where there is none.
func (c *control) centre(star viewer.Star) {
	c.send("ta_pos.goto pos=" + format.Position("clicked", star.Direction))
}
