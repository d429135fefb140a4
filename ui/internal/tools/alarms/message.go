package alarms

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// message is what a row of either list shows.
type message struct {
	severity                    scl.Severity
	time, heading, text, status string
	// failure takes the place of the text: why the row's last command did not succeed.
	failure string
	count   int
	// unconfirmed is set for an alarm that awaits confirmation and is not shelved.
	unconfirmed bool
	// follows is set for an alarm that is grouped under its cause.
	follows bool
	// topic opens the message's details.
	topic string
}

// newMessageRow returns a row that ends with the given buttons, and the function that fills it.
// Unless the row is to be one line, the text has a line of its own, which nothing else can shorten.
func newMessageRow(oneLine bool, buttons ...fyne.CanvasObject) (*fyne.Container, func(message)) {
	const size = theme.Regular - 1
	clock := kit.NewText("", kit.Style{Color: theme.Muted, Size: size})
	badge := kit.NewBadge("", kit.Quiet)
	heading := kit.NewText("", kit.Style{Size: size, Bold: true, Elastic: true})
	text := kit.NewText("", kit.Style{Size: size, Elastic: true})
	status := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true, Align: fyne.TextAlignTrailing})
	count := kit.NewText("", kit.Style{Size: size, Bold: true})
	indent := kit.AtLeast(24, 0, kit.Row(0, kit.Grow(), kit.NewRule()))
	severity := kit.Middle(kit.AtLeast(70, 0, badge))
	statusCell := kit.Share(2, status)
	row := kit.Row(theme.Gap+2, clock, severity, kit.AtLeast(210, 0, heading), kit.Share(5, text), statusCell, count)
	textColor := theme.Text
	if !oneLine {
		textColor = theme.Muted
		first := kit.Row(theme.Gap+2, clock, severity, kit.Share(2, heading), statusCell, count, kit.Row(3, buttons...))
		row = kit.Row(theme.Gap, indent, kit.Grow(kit.Column(-1, first, text)))
	}
	return row, func(m message) {
		clock.SetText(m.time)
		count.SetText(fmt.Sprintf("×%d", m.count))
		kit.SetVisible(count, m.count > 1)
		heading.SetText(m.heading)
		if m.failure != "" {
			text.Set(m.failure, theme.Danger)
		} else {
			text.Set(m.text, textColor)
		}
		status.SetText(m.status)
		kit.SetVisible(statusCell, m.status != "")
		kit.SetVisible(indent, m.follows)
		if m.unconfirmed {
			badge.SetFilled(m.severity.String(), levelOf(m.severity))
		} else {
			badge.Set(m.severity.String(), levelOf(m.severity))
		}
		row.Refresh()
	}
}

func levelOf(severity scl.Severity) kit.Level {
	switch {
	case severity >= scl.SeverityError:
		return kit.Danger
	case severity == scl.SeverityWarning:
		return kit.Caution
	}
	return kit.Notice
}

// statusText says what has become of an alarm since it was raised.
func statusText(alarm scl.Alarm) string {
	var parts []string
	switch {
	case alarm.Disabled:
		parts = append(parts, "disabled, and its cause lasts")
	case alarm.Instance == 0:
		parts = append(parts, "standing alert")
	case alarm.Cleared:
		parts = append(parts, "cause cleared")
	}
	switch {
	case alarm.Handled.Kind != "":
		parts = append(parts, handlingText(alarm.Handled))
	case alarm.ConfirmedBy != "": // an earlier release records no more than this
		parts = append(parts, "confirmed by "+alarm.ConfirmedBy+" at "+format.Clock(alarm.ConfirmedAt))
	case !alarm.ShelvedUntil.IsZero():
		parts = append(parts, "shelved until "+format.Clock(alarm.ShelvedUntil))
	}
	return strings.Join(parts, ", ")
}

// handlingText describes a handling, such as "shelved until 09:10:00 by ann (md): rack 4".
func handlingText(h scl.Handling) string {
	text := h.Kind
	if !h.Until.IsZero() {
		text += " until " + format.Clock(h.Until)
	}
	switch {
	case h.User != "":
		text += fmt.Sprintf(" by %s (%s)", h.User, h.Role)
	case h.Kind != "disabled":
		text += ", as its time was up"
	}
	if h.Note != "" {
		text += ": " + h.Note
	}
	return text
}

// topicOf returns the topic that opens an alarm's details. It is empty for the zero alarm.
func topicOf(a scl.Alarm) string {
	if a.ID == "" {
		return ""
	}
	return scl.Alert{Severity: a.Severity, Source: a.Source, ID: a.ID, Text: a.Text, Time: a.Last}.String()
}
