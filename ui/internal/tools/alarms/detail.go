package alarms

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/tools/procedures"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// maxText, in characters, is the most of a message that is shown, or sent to be explained.
	maxText = 2000
	// maxRecords is how many of the latest confirmations, shelvings and disablings are shown.
	maxRecords = 10
)

// detail shows all that is known of one message, and lets the operator act on it.
type detail struct {
	scope   *panel.Scope
	message scl.Alert
	content fyne.CanvasObject
	note    *kit.Field

	situation func() situation
	// explanation is zero until the engine has answered. problem says why it has not.
	explanation scl.Explanation
	problem     string
	query       *app.Command
	// asked is the count of alerts when the engine was last asked. Whatever is done to a
	// message issues an alert, so a new count may mean a new record.
	asked int
}

func newDetail(s *panel.Scope, message scl.Alert, back func()) *detail {
	d := &detail{scope: s, message: message, situation: watchSituation(s), asked: -1}
	s.OnDraw(d.fetch)
	body := kit.Row(2*theme.Padding, kit.Share(5, container.NewVScroll(d.advice())), kit.Share(6, d.related()))
	column := kit.Column(theme.Padding, d.header(back), kit.NewRule(), kit.Grow(body), kit.NewRule(), d.controls(back))
	d.content = kit.NewSurface(theme.Panel, theme.Radius, kit.Inset(theme.Padding+4, theme.Padding, column))
	return d
}

// fetch keeps the explanation up to date.
func (d *detail) fetch() {
	w := d.scope.App
	if d.query != nil {
		result := d.query.Result()
		if result.Outcome == app.Running {
			return
		}
		d.query = nil
		d.receive(result)
	}
	if refused := w.Refusal("alarms.explain"); refused != "" {
		d.problem, d.asked = refused, -1
		return
	}
	if w.AlertsHeard() == d.asked {
		return
	}
	d.asked = w.AlertsHeard()
	d.query = w.Query(fmt.Sprintf("alarms.explain id=%s source=%s text=%s",
		scl.Quote(d.message.ID), scl.Quote(d.message.Source), scl.Quote(format.Abridge(d.message.Text, maxText))))
}

func (d *detail) receive(result app.Result) {
	if result.Outcome != app.Succeeded {
		d.problem = format.Sentence(result.Message)
		return
	}
	var explanation scl.Explanation
	encoded, _ := result.Final.Args.Get("json")
	if err := json.Unmarshal([]byte(encoded.Text), &explanation); err != nil {
		d.problem = "The explanation cannot be read: " + err.Error()
		return
	}
	d.explanation, d.problem = explanation, ""
}

// current returns the alarm or standing condition that has the message's source and ID.
func (d *detail) current() (scl.Alarm, bool) {
	for _, alarm := range d.situation().everything() {
		if alarm.Source == d.message.Source && strings.EqualFold(alarm.ID, d.message.ID) {
			return alarm, true
		}
	}
	return scl.Alarm{}, false
}

func (d *detail) header(back func()) fyne.CanvasObject {
	m := d.message
	button := d.scope.Button("Back", "Return to the lists. (Esc)", back)
	button.Icon = fynetheme.NavigateBackIcon()
	badge := kit.NewBadge(m.Severity.String(), levelOf(m.Severity))
	title := kit.NewText("", kit.Style{Size: theme.Regular + 4, Bold: true, Elastic: true})
	d.scope.OnDraw(func() { title.SetText(cmp.Or(d.explanation.Title, m.ID)) })
	facts := m.ID + "  ·  " + m.Source
	if m.Text == "" { // it was opened from the disabled list, and is no one message
		badge.Hide()
	} else {
		facts += "  ·  " + format.Clock(m.Time) + " UTC"
	}
	factsText := kit.NewText(facts, kit.Style{Color: theme.Muted, Elastic: true, Align: fyne.TextAlignTrailing})
	return kit.Row(theme.Padding, button, kit.Middle(badge), kit.Share(2, title), kit.Grow(factsText))
}

// advice is the column of words. A part with nothing to say is hidden.
func (d *detail) advice() fyne.CanvasObject {
	column := kit.Column(theme.Padding + 2)
	add := func(heading string, text func() string) {
		paragraph := kit.NewParagraph("", theme.Text)
		paragraph.Resize(fyne.NewSize(300, 0)) // until it has a width, it asks for that of its whole text
		part := kit.Column(2, kit.NewText(strings.ToUpper(heading), kit.Heading), paragraph)
		part.Hide()
		column.Add(part)
		shown := ""
		d.scope.OnDraw(func() {
			if now := text(); now != shown {
				shown = now
				paragraph.Set(now, theme.Text)
				kit.SetVisible(part, now != "")
				column.Refresh()
			}
		})
	}
	add("Message", func() string { return format.Abridge(d.message.Text, maxText) })
	add("Now", d.state)
	add("What it means", func() string { return cmp.Or(d.explanation.Meaning, d.problem) })
	add("What to do", func() string { return d.explanation.Action })
	column.Add(procedures.Link(d.scope, d.message.ID))
	add("If nobody acts", func() string { return d.explanation.Ignored })
	add("Record", d.record)
	column.Add(kit.NewText("This advice is this program's own, and not NASA's.", kit.Caption))
	return kit.Inset(2, 0, column)
}

// state says how the message's condition stands now.
func (d *detail) state() string {
	now := d.situation()
	alarm, listed := d.current()
	switch {
	case now.unheard != "":
		return "Not known: there is no news from the MCCS."
	case !listed:
		return ""
	}
	var lines []string
	if status := statusText(alarm); status != "" {
		lines = append(lines, format.Sentence(status))
	}
	if alarm.Instance != 0 && !alarm.Cleared {
		lines = append(lines, "Its cause is still there.")
	}
	if d.message.Text != "" && !alarm.Last.Truncate(time.Millisecond).Equal(d.message.Time) {
		lines = append(lines, "Last raised at "+format.Clock(alarm.Last)+": "+format.Abridge(alarm.Text, maxText))
	}
	for _, other := range now.All {
		if other.ID == alarm.Cause {
			lines = append(lines, "Follows from: "+other.Title)
		} else if other.Cause == alarm.ID {
			lines = append(lines, "Has led to: "+other.Title)
		}
	}
	return strings.Join(lines, "\n")
}

func (d *detail) record() string {
	var lines []string
	for _, h := range slices.Backward(d.explanation.History) {
		lines = append(lines, format.Clock(h.Time)+"  "+handlingText(h))
	}
	lines = slices.Compact(lines) // an alert and its alarm are disabled together
	return strings.Join(lines[:min(len(lines), maxRecords)], "\n")
}

func (d *detail) related() fyne.CanvasObject {
	slot := d.scope.Slot()
	var shown []string
	d.scope.OnDraw(func() {
		if paths := d.explanation.Related; !slices.Equal(paths, shown) {
			shown = paths
			slot.Show(func(s *panel.Scope) fyne.CanvasObject { return relatedItems(s, paths, d.message.Time) })
		}
	})
	return slot.Box
}

func (d *detail) controls(back func()) fyne.CanvasObject {
	s := d.scope
	acts := &actions{scope: s}
	var shown scl.Alarm
	d.note = kit.NewField("A note, to record with what you do (optional)")
	d.note.OnKey = func(key fyne.KeyName) bool { return d.typed(key, back) }
	confirm := s.Button("Confirm", confirmHelp, func() { acts.confirm(shown, d.note.Text) })
	shelve := s.Button("Shelve", shelveHelp, nil)
	shelve.OnTapped = func() { acts.shelve(shelve, shown, d.note.Text) }
	disable := s.Button("Disable", "Stop this message from being heard or logged, at every workstation.", nil)
	disable.OnTapped = func() { acts.disable(disable, d.explanation.Items, d.message.ID, d.note.Text) }
	failure := kit.NewText("", kit.Style{Color: theme.Danger, Size: theme.Regular - 1, Elastic: true, Align: fyne.TextAlignTrailing})
	var recorded *app.Command
	s.OnDraw(func() {
		shown, _ = d.current()
		reason := "This is not an alarm that awaits confirmation."
		if shown.Instance != 0 && shown.ConfirmedBy == "" {
			reason = refusal(s.App, shown)
		}
		confirm.Refuse(reason)
		shelve.Refuse(reason)
		shelve.Set(shelveLabel(!shown.ShelvedUntil.IsZero()), nil, shelve.Importance)
		disable.Refuse(d.disableRefusal())
		failure.SetText(acts.failure())
		if acts.last != recorded && acts.last.Result().Outcome == app.Succeeded { // a refused note is kept, to try again
			recorded = acts.last
			d.note.SetText("")
			if s.Window.Canvas().Overlays().Top() == nil { // the button that had the keyboard may now be disabled
				s.Window.Canvas().Focus(d.note)
			}
		}
	})
	buttons := kit.Row(theme.Gap, kit.AtLeast(96, 0, confirm), kit.AtLeast(96, 0, shelve), kit.AtLeast(96, 0, disable))
	return kit.Column(2, kit.Row(theme.Gap, kit.Grow(d.note), buttons), failure)
}

func (d *detail) disableRefusal() string {
	refused := d.scope.App.Refusal("alarms.disable_message")
	if refused == "" && (d.explanation.Fixed || len(d.explanation.Items) == 0) {
		return "This message cannot be disabled."
	}
	return refused
}

// typed handles the note's keys. A field that has a handler is given Tab too.
func (d *detail) typed(key fyne.KeyName, back func()) bool {
	window := d.scope.Window.Canvas()
	keyboard, hasKeyboard := fyne.CurrentApp().Driver().(desktop.Driver)
	switch {
	case key == fyne.KeyEscape:
		back()
	case key != fyne.KeyTab:
		return false
	case hasKeyboard && keyboard.CurrentKeyModifiers()&fyne.KeyModifierShift != 0:
		window.FocusPrevious()
	default:
		window.FocusNext()
	}
	return true
}
