package alarms

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
)

// situation is all that the workstation knows to be wrong.
type situation struct {
	app.Alarms
	// standing holds the alerts that last and the disabled alarms, the gravest first.
	standing []scl.Alarm
	disabled int
	// unheard is a word for why the rest may be out of date, or "".
	unheard string
}

// watchSituation returns a function that gives the present situation.
func watchSituation(s *panel.Scope) func() situation {
	standing := watchList[scl.Alarm](s.Item("alarms.standing"))
	disabled := s.Item("alarms.disabled_count")
	return func() situation {
		now := situation{Alarms: s.App.Alarms(), standing: slices.SortedFunc(slices.Values(standing()), app.Graver)}
		if count := disabled.Value(); count.Known {
			now.disabled = int(count.Number)
		}
		_, silent := s.App.MissionTime()
		switch {
		case s.App.Status().Link != app.Connected:
			now.unheard = "LINK DOWN"
		case silent:
			now.unheard = "NO NEWS"
		}
		return now
	}
}

// watchList returns a function that gives the JSON list in an item. The list is empty for an
// earlier release, which lacks the item.
func watchList[T any](item *app.Item) func() []T {
	var text string
	var list []T
	return func() []T {
		if now := item.Value().Text; now != text {
			text, list = now, nil
			_ = json.Unmarshal([]byte(now), &list) // the engine wrote it, so only an empty text fails
		}
		return list
	}
}

// everything returns the alarms, and then the standing conditions.
func (now situation) everything() []scl.Alarm { return slices.Concat(now.All, now.standing) }

// lead returns the gravest alarm that awaits confirmation, or else the gravest condition of all.
func (now situation) lead() (scl.Alarm, bool) {
	if now.Unconfirmed > 0 {
		return now.All[0], true
	}
	return now.gravest()
}

func (now situation) gravest() (scl.Alarm, bool) {
	all := now.everything()
	if len(all) == 0 {
		return scl.Alarm{}, false
	}
	return slices.MinFunc(all, app.Graver), true
}

// lasting counts the alarms whose causes have not gone, whatever was done to them.
func (now situation) lasting() (count int) {
	for _, alarm := range now.All {
		if !alarm.Cleared {
			count++
		}
	}
	return count
}

func (now situation) shelved() (count int) {
	for _, alarm := range now.All {
		if !alarm.ShelvedUntil.IsZero() {
			count++
		}
	}
	return count
}

// counts lists the counts that are not zero, such as "2 unconfirmed, 6 active, 1 shelved".
func (now situation) counts() string {
	var parts []string
	add := func(count int, words string) {
		if count > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", count, words))
		}
	}
	add(now.Unconfirmed, "unconfirmed")
	add(now.lasting(), "active")
	add(now.shelved(), "shelved")
	add(len(now.standing), "standing")
	add(now.disabled, "disabled")
	return strings.Join(parts, ", ")
}

// grouped puts the alarms that have one cause after it. A group has the place of its first member.
// An alarm whose cause is not among them loses its Cause.
func grouped(alarms []scl.Alarm) (ordered []scl.Alarm) {
	placed := make([]bool, len(alarms))
	for i, first := range alarms {
		if placed[i] {
			continue
		}
		head := slices.IndexFunc(alarms, func(a scl.Alarm) bool { return a.ID == first.Cause && a.Cause == "" })
		if head < 0 || placed[head] {
			head = i
		}
		cause := alarms[head]
		cause.Cause = ""
		placed[head] = true
		ordered = append(ordered, cause)
		for j, alarm := range alarms {
			if !placed[j] && alarm.Cause == cause.ID {
				placed[j] = true
				ordered = append(ordered, alarm)
			}
		}
	}
	return ordered
}
