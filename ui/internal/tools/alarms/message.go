package alarms

import (
	"fmt"
	"time"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// shelveDurations are the times for which an alarm can be shelved.
var shelveDurations = []time.Duration{time.Minute, 10 * time.Minute, 30 * time.Minute, time.Hour}

// message is what a row of either list shows.
type message struct {
	severity                       scl.Severity
	time, source, id, text, status string
	count                          int
	// unconfirmed is set for an alarm that awaits confirmation and is not shelved.
	unconfirmed bool
}

// newMessageRow returns a row that ends with the given buttons, and the function that
// fills it. Only a wide row shows the source.
func newMessageRow(wide bool, buttons ...fyne.CanvasObject) (*fyne.Container, func(message)) {
	const size = theme.Regular - 1
	clock := kit.NewText("", kit.Style{Color: theme.Muted, Size: size})
	badge := kit.NewBadge("", kit.Quiet)
	source := kit.NewText("", kit.Style{Color: theme.Muted, Size: size, Elastic: true})
	id := kit.NewText("", kit.Style{Size: size, Bold: true, Elastic: true})
	text := kit.NewText("", kit.Style{Size: size, Elastic: true})
	status := kit.NewText("", kit.Caption)
	count := kit.NewText("", kit.Style{Size: size, Bold: true})
	sourceColumn := kit.AtLeast(110, 0, source)
	sourceColumn.Hidden = !wide
	row := kit.Row(10,
		clock, kit.Middle(kit.AtLeast(74, 0, badge)), sourceColumn, kit.AtLeast(130, 0, id),
		kit.Grow(text), status, count, kit.Row(3, buttons...))
	return row, func(m message) {
		clock.SetText(m.time)
		source.SetText(m.source)
		id.SetText(m.id)
		text.SetText(m.text)
		status.SetText(format.Abridge(m.status, 64))
		count.SetText("")
		if m.count > 1 {
			count.SetText(fmt.Sprintf("×%d", m.count))
		}
		if m.unconfirmed {
			badge.SetFilled(m.severity.String(), levelOf(m.severity))
		} else {
			badge.Set(m.severity.String(), levelOf(m.severity))
		}
		row.Refresh()
	}
}
