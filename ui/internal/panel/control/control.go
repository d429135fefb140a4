// Package control holds the controls that the consoles' panels share: switches, fields
// that follow an item, scrolling pages, and queries for large values.
package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Page stacks a tab's controls. It scrolls where there is too little room, so
// that no page makes the window grow.
func Page(sender *panel.Sender, rows ...fyne.CanvasObject) fyne.CanvasObject {
	const minHeight = 108 // three rows stay in view
	scroll := container.NewVScroll(kit.Inset(theme.Padding, theme.Padding-2, kit.Column(theme.Gap, rows...)))
	return kit.Column(0, kit.Grow(kit.AtLeast(0, minHeight, scroll)), sender.Outcome)
}

// SideBySide gives objects equal widths.
func SideBySide(objects ...fyne.CanvasObject) fyne.CanvasObject {
	return container.NewGridWithColumns(len(objects), objects...)
}

// Compact makes a button short enough to fit in a row of a list.
func Compact(button *kit.Button) *kit.Button {
	button.Compact = true
	return button
}

// Derived returns a readout of something that is worked out from items.
func Derived(s *panel.Scope, label string, read func() kit.Reading) *kit.Readout {
	readout := kit.NewReadout(label, theme.Regular)
	s.OnDraw(func() { readout.Set(read()) })
	return readout
}

// ReadingOf returns a reading with the given text and level. The reading is empty while the
// source value is unknown, and stale while that value is stale.
func ReadingOf(source app.Value, text string, level kit.Level) kit.Reading {
	if !source.Known {
		return kit.Reading{}
	}
	return kit.Reading{Text: text, Level: level, Stale: source.Stale}
}

// Badge returns a badge that shows a reading. The badge is filled at the level Danger.
func Badge(s *panel.Scope, read func() kit.Reading) *kit.Badge {
	badge := kit.NewBadge("", kit.Quiet)
	s.OnDraw(func() {
		switch reading := read(); {
		case reading.Text == "":
			badge.Set(kit.Missing, kit.Quiet)
		case reading.Stale:
			badge.Set("STALE", kit.Caution)
		case reading.Level == kit.Danger:
			badge.SetFilled(reading.Text, reading.Level)
		default:
			badge.Set(reading.Text, reading.Level)
		}
	})
	return badge
}
