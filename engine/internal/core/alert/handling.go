package alert

import (
	"cmp"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

const (
	// maxNote is the most characters in a note.
	maxNote = 200
	// maxHistory is how many handlings the saved state holds. The archive has them all.
	maxHistory = 200
)

func readNote(call *command.Call) (string, error) {
	if !call.Given("note") {
		return "", nil
	}
	note := strings.Join(strings.Fields(call.Written("note").Text), " ")
	if count := utf8.RuneCountInString(note); count > maxNote {
		return "", command.Invalid("note: it has %d characters, and the limit is %d", count, maxNote)
	}
	return note, nil
}

func shorten(text string) string {
	if runes := []rune(text); len(runes) > maxNote {
		return string(runes[:maxNote-1]) + "…"
	}
	return text
}

// afterColon returns a note as it ends a message.
func afterColon(note string) string {
	if note == "" {
		return ""
	}
	return ": " + note
}

func (a *alarm) handling() scl.Handling {
	return scl.Handling{Source: a.Source, Item: a.Item, ID: a.ID, Title: a.Title, Until: a.ShelvedUntil}
}

// record completes a handling, adds it to the history and publishes it for the archive. call is
// nil if a time ran out. The caller saves the state.
func (c *Center) record(h scl.Handling, kind string, call *command.Call, note string) scl.Handling {
	h.Kind, h.Time, h.Note = kind, c.router.Loop.Now(), note
	h.User, h.Role = "", ""
	if call != nil {
		h.User, h.Role = call.User, call.Role
	}
	c.History = append(c.History, h)
	c.History = slices.Delete(c.History, 0, max(0, len(c.History)-maxHistory))
	c.tree.Writer(alarmsNode+".handled").Text("kind", h.Kind).Text("source", h.Source).Text("id", h.ID).Text("item", h.Item).
		Text("title", h.Title).Text("user", h.User).Text("role", h.Role).Text("note", h.Note).Text("until", untilText(h)).Commit()
	return h
}

func untilText(h scl.Handling) string {
	if h.Until.IsZero() {
		return ""
	}
	return h.Until.UTC().Format(scl.TimeLayout)
}

func who(h scl.Handling) string { return h.User + " (" + h.Role + ")" }

// subject names what was handled, such as "das_alarm_error ID=DAS_DISCONNECT".
func subject(h scl.Handling) string {
	return target{typed: h.Item[strings.LastIndex(h.Item, ".")+1:], id: h.ID}.String()
}

// expired reports whether the time of a shelving or a disabling is up. It is also up if the clock
// has gone back a long way, as for another flight, which would otherwise prolong it.
func expired(h scl.Handling, now time.Time) bool {
	const slack = time.Minute // a resumed flight may begin a little before it stopped
	return !h.Until.IsZero() && (!now.Before(h.Until) || now.Before(h.Time.Add(-slack)))
}

func (c *Center) shelve(call *command.Call) error {
	note, err := readNote(call)
	if err != nil {
		return err
	}
	a, err := c.instance(call, call.Float("instance"))
	if err != nil {
		return err
	}
	switch length := call.Duration("duration"); {
	case length > 0:
		a.ShelvedUntil = c.router.Loop.Now().Add(length)
		a.Handled = c.record(a.handling(), "shelved", call, note)
		c.Raise("mccs", "ALARM_SHELVED", who(a.Handled), a.ID, untilText(a.Handled), afterColon(note))
		c.changed()
	case !a.ShelvedUntil.IsZero():
		c.unshelve(a, call, note)
	default:
		call.Caution("%s was not shelved, so nothing is recorded", a.ID)
	}
	return nil
}

func (c *Center) unshelve(a *alarm, call *command.Call, note string) {
	a.ShelvedUntil, a.Handled = time.Time{}, scl.Handling{}
	h := c.record(a.handling(), "unshelved", call, note)
	reason := "its time is up"
	if call != nil {
		reason = who(h) + " took it off" + afterColon(note)
	}
	c.Raise("mccs", "ALARM_UNSHELVED", a.ID, reason)
	c.changed()
}

func (c *Center) expireShelvings(now time.Time) {
	for _, a := range c.Alarms {
		if expired(a.Handled, now) {
			c.unshelve(a, nil, "")
			return // the list may have changed, so the next one waits a step
		}
	}
}

// disablings returns the record of each disabled entry.
func (c *Center) disablings() []scl.Handling {
	list := make([]scl.Handling, len(c.Disabled))
	for i, entry := range c.Disabled {
		list[i] = c.disabling(entry)
	}
	return list
}

func (c *Center) disabling(entry string) scl.Handling {
	if h, known := c.DisabledBy[entry]; known {
		return h
	}
	item, id, _ := strings.Cut(entry, ":")
	return scl.Handling{Kind: "disabled", Item: item, ID: id}
}

// recordDisabled notes who disabled a target. Disabling it again replaces the note and the expiry.
func (c *Center) recordDisabled(call *command.Call, t target, note string, until time.Time) {
	h := scl.Handling{Item: t.path, ID: t.id, Until: until}
	h.Source, _, _ = strings.Cut(t.path, ".")
	if def, _ := c.lookUp("", t.id, ""); def != nil {
		h.Source, h.Title = def.Source, def.Advice.Title
	} else if t.id != "" {
		limit, _ := c.explainLimit(h.Source, t.id, "")
		h.Title = limit.Title
	}
	h = c.record(h, "disabled", call, note)
	c.DisabledBy[t.entry()] = h
	c.Raise("mccs", "MESSAGE_DISABLED", who(h), subject(h), cmp.Or(untilText(h), "it is enabled"), afterColon(note))
}

// recordEnabled notes who enabled an entry that has left c.Disabled. call is nil if its time ran out.
func (c *Center) recordEnabled(call *command.Call, entry string) {
	was := c.disabling(entry)
	delete(c.DisabledBy, entry)
	was.Until = time.Time{}
	h := c.record(was, "enabled", call, "")
	if call == nil {
		c.Raise("mccs", "DISABLING_EXPIRED", subject(h), who(was))
	} else {
		c.Raise("mccs", "MESSAGE_ENABLED", who(h), subject(h))
	}
}

func (c *Center) expireDisablings(now time.Time) {
	i := slices.IndexFunc(c.Disabled, func(entry string) bool { return expired(c.DisabledBy[entry], now) })
	if i < 0 {
		return
	}
	entry := c.Disabled[i]
	c.Disabled = slices.Delete(c.Disabled, i, i+1)
	c.recordEnabled(nil, entry)
	c.raiseEnabled()
	c.changed()
}
