package plot

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// noteGap is the least room beside a note.
const noteGap = 8

// writeNotes writes the words inside the plotted area, the most important first. A note that
// finds no free place is left out, and never covers another.
func (r *renderer) writeNotes(top float32, area fyne.Size) {
	r.notes = r.notes[:0]
	left, right := float32(leftMargin+4), leftMargin+area.Width-4
	bottom := top + area.Height - labelHeight
	// along puts a note in the first free place of a row.
	along := func(text string, level kit.Level, y float32) {
		for x := left; x+noteWidth(text) <= right; x += noteGap {
			if r.note(text, level, x, y) {
				return
			}
		}
	}
	if !r.drawn.live {
		r.note("HELD", kit.Caution, right-noteWidth("HELD"), top)
	}
	if r.above {
		along("VALUES ABOVE THE AXIS", kit.Caution, top)
	}
	if r.below {
		along("VALUES BELOW THE AXIS", kit.Caution, bottom)
	}
	for _, limit := range r.limitsInRange() {
		y := r.yOf(limit.Value, top, area) - labelHeight
		if y < top {
			y += labelHeight
		}
		along(limit.text(len(r.curves)), limit.Level, y)
	}
	for _, m := range r.timeline.marks {
		x := leftMargin + area.Width*float32(r.raster.x(m.at))/float32(r.raster.Rect.Dx()) + 3
		if width := noteWidth(m.label); x+width > right {
			x -= width + 6
		}
		for y := top; x >= leftMargin && y <= bottom; y += labelHeight {
			if r.note(m.label, m.level, x, y) {
				break
			}
		}
	}
}

func noteWidth(text string) float32 {
	return fyne.MeasureText(text, theme.Small-1, fyne.TextStyle{}).Width
}

// note writes a text with its top left corner at a place. It reports false if another
// note is in the way.
func (r *renderer) note(text string, level kit.Level, x, y float32) bool {
	width := noteWidth(text)
	middle := y + labelHeight/2
	for _, other := range r.notes {
		at, size := other.Position(), other.Size()
		apart := at.Y + size.Height/2 - middle
		if x < at.X+size.Width+noteGap && at.X < x+width+noteGap && max(apart, -apart) < labelHeight-0.5 {
			return false
		}
	}
	r.label(text, level.Color(), x, middle, fyne.TextAlignLeading)
	r.notes = append(r.notes, r.labels[r.used-1])
	return true
}
