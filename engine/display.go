package engine

import (
	"mccs/engine/internal/procedure/display"
	"mccs/engine/internal/text/spreadsheet"
)

// Display is a screen that a user has composed.
type Display = display.Display

// DisplayPart is one value, gauge, plot, camera, button, heading or column of a [Display].
type DisplayPart = display.Part

// ParseDisplay reads the text of a display's file, as [DecodeText] returns it. It needs no
// running engine. Its error gives the line and the cause.
func ParseDisplay(text string) (Display, error) { return display.Parse(text) }

// GuardCell puts an apostrophe before a text that a spreadsheet might run as a formula.
func GuardCell(text string) string { return spreadsheet.Guard(text) }
