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

// armTimeout is how long a tool stays armed, so that a forgotten tool does not take a later click.
const armTimeout = 15 * time.Second

// action is what the next gesture on an image does to the telescope.
type action struct {
	icon       viewertools.Icon
	name, help string
	// commands are those that it may send, the main one first.
	commands []string
	prompt   string
}

var (
	centring = &action{
		icon: centreIcon, name: "Centre",
		help:     "then click a star to move it to the boresight.",
		commands: []string{"ta_pos.goto"},
		prompt:   "Click a star to move it to the boresight.",
	}
	markingArea = &action{
		icon: areaIcon, name: "AOI",
		help:     "then drag a box to make an area of interest, or click one to remove it.",
		commands: []string{"coord.aoi_create", "coord.aoi_delete"},
		prompt:   "Drag a box about a star to make an AOI, or click an AOI to remove it.",
	}
	tracking = &action{
		icon: trackIcon, name: "Track",
		help:     "then click a star or an AOI to track on it.",
		commands: []string{"ta_pos.track", "coord.aoi_create"},
		prompt:   "Click a star or an AOI to track on it.",
	}
	tweaking = &action{
		icon: tweakIcon, name: "Tweak",
		help:     "then nudge the telescope with the arrow keys. Zoom in for finer steps.",
		commands: []string{"ta_pos.tweak", "ta_pos.tweak_define"},
		prompt:   "Arrow keys move the boresight across the stars.",
	}
)

// control turns gestures on the images into SCL. A gesture moves nothing unless its tool
// is armed, and a click or a drag disarms the tool again.
type control struct {
	scope  *panel.Scope
	group  *viewertools.ViewGroup
	sender *panel.Sender
	areas  areaStates

	armed      *action
	armedUntil time.Time
	tweak      lastTweak

	// showSuccess asks for the last command's answer to be shown even if all went well.
	showSuccess bool
	// reported is the message that was shown last.
	reported string
}

func newControl(s *panel.Scope, group *viewertools.ViewGroup) *control {
	c := &control{scope: s, group: group, sender: s.Sender(), areas: watchAreas(s)}
	group.StarActions = c.starActions
	s.OnDraw(func() {
		if c.armed != nil && (time.Now().After(c.armedUntil) || c.refusal(c.armed) != "") {
			c.arm(nil)
		}
		c.report()
	})
	return c
}

func (c *control) tools() (tools []*viewertools.Tool) {
	for _, a := range []*action{centring, markingArea, tracking, tweaking} {
		tool := viewertools.NewTool(c.scope, a.icon, a.name, a.help+" ("+a.commands[0]+")", func() {
			if c.armed == a {
				c.arm(nil)
				return
			}
			for c.group.Dismiss() { // close every card, since one may hide the star
			}
			c.arm(a)
			c.group.Chosen().Focus()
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

// arm sets what the next gesture does. With nil it disarms the tools.
func (c *control) arm(a *action) {
	c.armed = a
	c.armedUntil = time.Now().Add(armTimeout)
	c.tweak = lastTweak{}
	c.group.Prompt("")
	if a != nil {
		c.group.Prompt(a.prompt + " Esc cancels.")
	}
}

func (c *control) send(lines ...string) {
	c.showSuccess, c.reported = false, ""
	c.sender.SendInTurn(lines...)
}

// report shows a refusal over the images, in the engine's words.
func (c *control) report() {
	const maxLength = 240
	if c.sender.Last() == nil {
		return
	}
	result := c.sender.Last().Result()
	if result.Message == "" || result.Message == c.reported {
		return
	}
	c.reported = result.Message
	if panel.Failed(result) {
		c.group.Notify(format.Abridge(result.Message, maxLength), kit.Danger)
	} else if c.showSuccess && result.Outcome == app.Succeeded {
		c.group.Notify(format.Abridge(result.Message, maxLength), kit.Good)
	}
}

// handleTap reports whether an armed tool took the click.
func (c *control) handleTap(view viewertools.View, at viewer.Spot) bool {
	a := c.armed
	if a == nil || a == tweaking {
		return false
	}
	if !at.OnImage || !at.OnSky {
		return true
	}
	c.arm(nil)
	star := view.Measure(at)
	area := view.AreaAt(at)
	switch {
	case a == centring:
		c.centre(star)
	case a == markingArea && area != 0:
		c.removeArea(area)
	case a == markingArea:
		c.makeArea(view, star, sizeFor(star), false)
	default:
		c.track(view, star, area)
	}
	return true
}

// handleKey reports whether an armed tool took the key.
func (c *control) handleKey(view viewertools.View, key fyne.KeyName) bool {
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

// centre moves the boresight to a star's centroid, or to the clicked place if no star is there.
func (c *control) centre(star viewer.Star) {
	c.send("ta_pos.goto pos=" + format.Position("clicked", star.Direction))
}
