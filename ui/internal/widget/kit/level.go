package kit

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/widget/theme"
)

// Level is how much attention a value or a state deserves.
type Level uint8

// The levels. Colour is never the only sign of one: a word goes with it.
const (
	Normal Level = iota
	Quiet        // off, unknown or past
	Good
	Notice
	Caution
	Danger
)

// Color returns the colour of text at the level.
func (l Level) Color() fyne.ThemeColorName {
	return [...]fyne.ThemeColorName{theme.Text, theme.Muted, theme.Good, theme.Accent, theme.Caution, theme.Danger}[l]
}
