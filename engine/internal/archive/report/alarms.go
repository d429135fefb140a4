package report

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

const (
	// disabledGroup is all that release 0.2.0 recorded of a disabling.
	disabledGroup   = "alarms.disabled"
	disabledByGroup = "alarms.disabled_by"
	standingGroup   = "alarms.standing"
	// maxHandlings bounds each of an alarmLog's lists.
	maxHandlings = 5000
)

// alarm is one raising of an alarm, and what the crew did about it.
type alarm struct {
	scl.TimelineAlarm
	Title string
	// Silenced says that the alarm was disabled when its cause arose, so that nobody was told.
	Silenced  bool
	Handlings []scl.Handling
}

// disabling is a time in which a message, or a whole item, was disabled.
type disabling struct {
	scl.Handling
	// Ended is zero if it was never enabled again.
	Ended     time.Time
	EnabledBy string
}

// alarmLog collects what was done to alarms.
type alarmLog struct {
	handlings  []scl.Handling
	last       scl.Handling
	disablings []*disabling
	silenced   []*alarm
	omitted    int
}

// appendWithin appends to one of the log's lists. If the list is full, it counts the entry as omitted.
func appendWithin[T any](l *alarmLog, list []T, next T) []T {
	if len(list) == maxHandlings {
		l.omitted++
		return list
	}
	return append(list, next)
}

func (l *alarmLog) add(address string, at time.Time, f runs.Fields) {
	switch address {
	case runs.HandledGroup:
		l.addHandling(at, f)
	case disabledGroup:
		l.addDisabled(at, strings.Fields(f.Text("")))
	case disabledByGroup:
		var list []scl.Handling
		if json.Unmarshal([]byte(f.Text("")), &list) == nil {
			l.addDisabledBy(at, list)
		}
	case standingGroup:
		var list []scl.Alarm
		if json.Unmarshal([]byte(f.Text("")), &list) == nil {
			l.addStanding(at, list)
		}
	}
}

func (l *alarmLog) addHandling(at time.Time, f runs.Fields) {
	h := scl.Handling{
		Kind: f.Text("kind"), Time: runs.Time(f.Float("mcstime")), Source: f.Text("source"), ID: f.Text("id"), Item: f.Text("item"),
		User: f.Text("user"), Role: f.Text("role"), Note: f.Text("note"),
	}
	h.Until, _ = time.Parse(time.RFC3339, f.Text("until")) // it is empty if there is no end
	// The archive repeats the last record in each new file, and in a new run.
	if h != l.last && !h.Time.After(at) {
		l.handlings = appendWithin(l, l.handlings, h)
	}
	l.last = h
}

func entryOf(h scl.Handling) string { return strings.TrimSuffix(h.Item+":"+h.ID, ":") }

// lasting returns the disabling of an entry that has not ended, or nil.
func (l *alarmLog) lasting(entry string) *disabling {
	for _, d := range l.disablings {
		if d.Ended.IsZero() && strings.EqualFold(entryOf(d.Handling), entry) {
			return d
		}
	}
	return nil
}

func (l *alarmLog) addDisabled(at time.Time, entries []string) {
	for _, d := range l.disablings {
		listed := slices.ContainsFunc(entries, func(entry string) bool { return strings.EqualFold(entryOf(d.Handling), entry) })
		if d.Ended.IsZero() && !listed {
			d.Ended = at
		}
	}
	for _, entry := range entries {
		if l.lasting(entry) == nil {
			item, id, _ := strings.Cut(entry, ":")
			l.disablings = appendWithin(l, l.disablings, &disabling{Handling: scl.Handling{Time: at, Item: item, ID: id}})
		}
	}
}

// addDisabledBy adds who disabled each entry, and why, even if that was in an earlier run.
func (l *alarmLog) addDisabledBy(at time.Time, list []scl.Handling) {
	for _, h := range list {
		switch d := l.lasting(entryOf(h)); {
		case h.User == "" || d != nil && d.Time.Equal(h.Time) && d.Note == h.Note && d.User == h.User:
		case d != nil && d.User == "":
			d.Handling = h
		default:
			if d != nil { // it was disabled again, with a new note or expiry
				d.Ended = at
			}
			l.disablings = appendWithin(l, l.disablings, &disabling{Handling: h})
		}
	}
}

// addStanding follows the disabled alarms whose cause is present.
func (l *alarmLog) addStanding(at time.Time, list []scl.Alarm) {
	for _, known := range l.silenced {
		if known.ClearedAt.IsZero() && !slices.ContainsFunc(list, func(a scl.Alarm) bool { return known.is(a.Source, a.ID) }) {
			known.ClearedAt = at
		}
	}
	for _, a := range list {
		isKnown := slices.ContainsFunc(l.silenced, func(known *alarm) bool { return known.ClearedAt.IsZero() && known.is(a.Source, a.ID) })
		if a.Disabled && !isKnown {
			raised := scl.TimelineAlarm{Time: at, Severity: a.Severity, Source: a.Source, ID: a.ID, Text: a.Text}
			l.silenced = appendWithin(l, l.silenced, &alarm{TimelineAlarm: raised, Silenced: true})
		}
	}
}

func (a *alarm) is(source, id string) bool { return a.Source == source && a.ID == id }

// alarms joins the alarms that were raised from a time on with the silenced ones and the handlings.
func (l *alarmLog) alarms(d *dictionary.Dictionary, raised []scl.TimelineAlarm, from time.Time) (alarms []*alarm) {
	for _, a := range raised {
		alarms = append(alarms, &alarm{TimelineAlarm: a})
	}
	for _, h := range l.handlings {
		if h.Kind == "disabled" || h.Kind == "enabled" {
			continue
		}
		for _, a := range slices.Backward(alarms) {
			if a.is(h.Source, h.ID) && !a.Time.After(h.Time) {
				a.Handlings = append(a.Handlings, h)
				break
			}
		}
	}
	for _, a := range alarms {
		// Release 0.2.0 recorded no handlings, and one confirmation covers the earlier raisings too.
		if a.ConfirmedBy != "" && !slices.ContainsFunc(a.Handlings, func(h scl.Handling) bool { return h.Kind == "confirmed" }) {
			a.Handlings = append(a.Handlings, scl.Handling{Kind: "confirmed", Time: a.ConfirmedAt, User: a.ConfirmedBy})
		}
	}
	for _, s := range l.silenced {
		// Enabling an alarm whose cause lasts raises it, so the cause ends when that alarm clears.
		i := slices.IndexFunc(raised, func(a scl.TimelineAlarm) bool { return s.is(a.Source, a.ID) && a.Time.Equal(s.ClearedAt) })
		if i >= 0 {
			s.ClearedAt = raised[i].ClearedAt
		}
		if s.ClearedAt.IsZero() || s.ClearedAt.After(from) {
			alarms = append(alarms, s)
		}
	}
	for _, a := range alarms {
		a.Title = titleOf(d, a.Source, a.ID, a.Text)
	}
	slices.SortStableFunc(alarms, func(a, b *alarm) int { return a.Time.Compare(b.Time) })
	return alarms
}

// disabledFrom returns the disablings that had not ended by a time.
func (l *alarmLog) disabledFrom(d *dictionary.Dictionary, from time.Time) (list []*disabling) {
	for _, entry := range l.disablings {
		if !entry.Ended.IsZero() && entry.Ended.Before(from) {
			continue
		}
		entry.Title = cmp.Or(entry.Title, titleOf(d, "", entry.ID, ""))
		for _, h := range l.handlings {
			if h.Kind == "enabled" && h.Time.Equal(entry.Ended) && entryOf(h) == entryOf(entry.Handling) {
				entry.EnabledBy = h.User
			}
		}
		list = append(list, entry)
	}
	return list
}

// titleOf returns a message's plain title, or "" if the dictionary has none. Messages may share
// an ID, so the one with the text is preferred.
func titleOf(d *dictionary.Dictionary, source, id, text string) (title string) {
	if strings.HasPrefix(id, "USER_") {
		return d.UserAdvice.Title
	}
	for _, def := range d.Alerts {
		values, hasText := def.Values(text)
		isLimit := def.Source == "all" && def.ID == "{}"
		switch {
		case isLimit && hasText && len(values) > 0:
			return strings.ReplaceAll(def.Advice.Title, "{item}", values[0])
		case !def.HasID(id) || !slices.Contains([]string{"", def.Source, def.Node}, source) && def.Source != "all":
		case hasText:
			return def.Advice.Title
		default:
			title = cmp.Or(title, def.Advice.Title)
		}
	}
	return title
}
