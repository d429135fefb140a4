package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Choice is a drop-down for a state that the engine owns. Picking an option
// only asks for it: the choice shows what Set last gave it, so a request that
// is refused leaves no false state on the screen.
type Choice struct {
	widget.Select
	current string
}

// NewChoice returns a choice with no options.
func NewChoice(picked func(option string)) *Choice {
	c := &Choice{}
	c.PlaceHolder = Missing
	c.OnChanged = func(option string) {
		c.Selected = c.current
		c.Refresh()
		picked(option)
	}
	c.ExtendBaseWidget(c)
	return c
}

// Set shows the options and the one in force.
func (c *Choice) Set(options []string, current string) {
	if current != c.current || !slices.Equal(options, c.Options) {
		c.Options, c.Selected, c.current = options, current, current
		c.Refresh()
	}
}

// TypedKey implements fyne.Focusable. In Fyne's own drop-down, Left and Right pick the next
// option unseen. Here that would send a command, so every arrow opens the list.
func (c *Choice) TypedKey(event *fyne.KeyEvent) {
	if Activates(event.Name) || event.Name == fyne.KeyLeft || event.Name == fyne.KeyRight {
		event = &fyne.KeyEvent{Name: fyne.KeySpace}
	}
	c.Select.TypedKey(event)
}
