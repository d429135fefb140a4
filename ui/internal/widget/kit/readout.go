package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// Missing stands for a value that is not known.
const Missing = "—"

// Reading is a value as a Readout or a Gauge shows it.
type Reading struct {
	// Text is the value with its unit. Empty shows as Missing.
	Text  string
	Level Level
	// Note is a word that explains the Level, such as "LIMIT".
	Note string
	// Stale dims the value and says so: it is the last one known.
	Stale bool
}

// Shown returns the reading's text and its colour.
func (r Reading) Shown() (string, fyne.ThemeColorName) {
	switch {
	case r.Text == "":
		return Missing, theme.Faint
	case r.Stale:
		return r.Text, theme.Faint
	}
	return r.Text, r.Level.Color()
}

// Readout is a line with a label on the left and a value on the right.
type Readout struct {
	widget.BaseWidget
	label, note, value *Text
}

// NewReadout returns a readout whose digits have a size from package theme.
func NewReadout(label string, size float32) *Readout {
	r := &Readout{
		label: NewText(label, Style{Color: theme.Muted, Size: theme.Regular - 1}),
		note:  NewText("", Style{Size: theme.Small - 2, Bold: true}),
		value: NewText(Missing, Style{Color: theme.Faint, Size: size, Align: fyne.TextAlignTrailing, Elastic: true}),
	}
	r.ExtendBaseWidget(r)
	return r
}

// Set shows a reading.
func (r *Readout) Set(reading Reading) {
	r.value.Set(reading.Shown())
	switch {
	case reading.Text == "":
		r.note.SetText("")
	case reading.Stale:
		r.note.Set("STALE", theme.Caution)
	default:
		r.note.Set(reading.Note, reading.Level.Color())
	}
}

// CreateRenderer implements fyne.Widget.
func (r *Readout) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Row(theme.Gap-1, r.label, r.note, Grow(r.value)))
}
