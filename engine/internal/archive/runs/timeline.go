package runs

import (
	"context"
	"strings"
	"time"

	"mccs/engine/scl"
)

const (
	legGroup = "fltexec.fltexec_data"
	// mostMarks bounds each of a timeline's lists.
	mostMarks = 5000
)

// Timeline reads the legs, alarms and comments of a run that spans two timestamps.
// Its sources are small ones.
func (r *Run) Timeline(ctx context.Context, first, last float64, warn func(string)) (scl.Timeline, error) {
	t := &timeline{last: map[string]event{}, Timeline: scl.Timeline{
		Start: Time(first), End: Time(last), Legs: []scl.TimelineLeg{}, Alarms: []scl.TimelineAlarm{}, Comments: []scl.TimelineComment{},
	}}
	scan := Scan{From: first, To: last, Only: []string{legGroup, MessageGroup, CommentGroup}, Warn: warn}
	err := r.Merge(ctx, []string{SourceOf(legGroup), SourceOf(MessageGroup)}, scan, t.add)
	return t.Timeline, err
}

type timeline struct {
	scl.Timeline
	last map[string]event
}

// event tells an update from the repeat of it that follows a gap in the archive.
type event struct {
	stamp float64
	text  string
}

func (t *timeline) add(c *Cursor) error {
	fields, err := c.Fields()
	if err != nil {
		return err
	}
	at, address := Time(c.Record().Time), c.Record().Group.Address
	if address == legGroup {
		t.addLeg(at, fields)
		return nil
	}
	this := event{fields.Float("mcstime"), fields.Text("text")}
	if this == t.last[address] && this.stamp != c.Record().Time {
		return nil
	}
	t.last[address] = this
	if address == CommentGroup {
		// A new run repeats the last comment of the one before.
		if made := Time(this.stamp); !made.Before(t.Start) && !made.After(at) {
			t.Comments = mark(t, t.Comments, scl.TimelineComment{Time: made, User: fields.Text("user"), Role: fields.Text("role"), Text: this.text})
		}
	} else if message, err := scl.ParseAlert(this.text); err == nil && fields.Float("is_alarm") != 0 {
		t.addAlarm(at, message)
	}
	return nil
}

func mark[T any](t *timeline, marks []T, next T) []T {
	if len(marks) == mostMarks {
		t.Omitted++
		return marks
	}
	return append(marks, next)
}

func (t *timeline) addLeg(at time.Time, fields Fields) {
	if fields.Value("leg_seq").Status != scl.Valid {
		return
	}
	leg := scl.TimelineLeg{
		Number: int(fields.Float("leg_seq")), Start: at, End: t.End,
		Target: fields.Text("obj_name"), RAHours: fields.Float("obj_ra"), DecDeg: fields.Float("obj_dec"),
	}
	if n := len(t.Legs); n > 0 {
		before := &t.Legs[n-1]
		if before.Number == leg.Number && before.Target == leg.Target {
			return
		}
		before.End = at
		if !at.After(before.Start) { // it was left over from before a jump
			t.Legs = t.Legs[:n-1]
		}
	}
	t.Legs = mark(t, t.Legs, leg)
}

// addAlarm applies a confirmation or a clearing to each raising that awaits it.
func (t *timeline) addAlarm(at time.Time, message scl.Alert) {
	user, confirmed := strings.CutPrefix(message.Status, "CONFIRMED BY ")
	cleared := message.Status == "CLEARED"
	same := func(a *scl.TimelineAlarm) bool { return a.Source == message.Source && a.ID == message.ID }
	known := false
	for i := range t.Alarms {
		known = known || same(&t.Alarms[i])
	}
	if !confirmed && !cleared || !known { // one may be left from an earlier run
		t.Alarms = mark(t, t.Alarms, scl.TimelineAlarm{Time: at, Severity: message.Severity, Source: message.Source, ID: message.ID, Text: message.Text})
	}
	for i := range t.Alarms {
		switch a := &t.Alarms[i]; {
		case !same(a):
		case confirmed && a.ConfirmedBy == "":
			a.ConfirmedBy, a.ConfirmedAt = user, at
		case cleared && a.ClearedAt.IsZero():
			a.ClearedAt = at
		}
	}
}
