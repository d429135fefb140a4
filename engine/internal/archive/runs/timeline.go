package runs

import (
	"context"
	"strings"
	"time"

	"mccs/engine/scl"
)

const (
	legGroup = "fltexec.fltexec_data"
	// maxMarks bounds each of a timeline's lists.
	maxMarks = 5000
)

// Timeline reads the legs, alarms and comments between two timestamps. It is quick,
// because the sources that it reads are small. Time that the clock jumped over is in no leg.
func (r *Run) Timeline(ctx context.Context, first, last float64, warn func(string)) (scl.Timeline, error) {
	t := &timeline{last: map[string]event{}, Timeline: scl.Timeline{
		Start: Time(first), End: Time(last), Legs: []scl.TimelineLeg{}, Alarms: []scl.TimelineAlarm{}, Comments: []scl.TimelineComment{},
	}}
	scan := Scan{From: first, To: last, Only: []string{legGroup, MessageGroup, CommentGroup}, Warn: warn}
	err := r.Merge(ctx, []string{SourceOf(legGroup), SourceOf(MessageGroup)}, scan, t.add)
	if err != nil {
		return t.Timeline, err
	}
	jumps, err := r.Jumps(ctx)
	t.Legs = WithoutJumps(t.Legs, jumps)
	return t.Timeline, err
}

type timeline struct {
	scl.Timeline
	last map[string]event
}

// event identifies a message or a comment. After a gap the archive repeats the last one,
// and the repeat must not be listed again.
type event struct {
	stamp float64
	text  string
}

func (t *timeline) add(c *Cursor) error {
	fields, err := c.Fields()
	if err != nil {
		return err
	}
	at := Time(c.Record().Time)
	address := c.Record().Group.Address
	if address == legGroup {
		t.addLeg(at, fields)
		return nil
	}
	current := event{fields.Float("mcstime"), fields.Text("text")}
	if current == t.last[address] && current.stamp != c.Record().Time {
		return nil
	}
	t.last[address] = current
	if address == CommentGroup {
		// A new run repeats the last comment of the one before.
		if made := Time(current.stamp); !made.Before(t.Start) && !made.After(at) {
			comment := scl.TimelineComment{Time: made, User: fields.Text("user"), Role: fields.Text("role"), Text: current.text}
			t.Comments = appendMark(t, t.Comments, comment)
		}
	} else if message, err := scl.ParseAlert(current.text); err == nil && fields.Float("is_alarm") != 0 {
		t.addAlarm(at, message)
	}
	return nil
}

// appendMark appends to one of a timeline's lists. If the list is full, it counts the mark as omitted.
func appendMark[T any](t *timeline, marks []T, next T) []T {
	if len(marks) == maxMarks {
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
		if !at.After(before.Start) { // that leg was left over from before a jump of the clock
			t.Legs = t.Legs[:n-1]
		}
	}
	t.Legs = appendMark(t, t.Legs, leg)
}

// addAlarm lists a raised alarm. It applies a confirmation or a clearing to every listed
// instance of the alarm that does not have one yet.
func (t *timeline) addAlarm(at time.Time, message scl.Alert) {
	user, confirmed := strings.CutPrefix(message.Status, "CONFIRMED BY ")
	cleared := message.Status == "CLEARED"
	same := func(a *scl.TimelineAlarm) bool { return a.Source == message.Source && a.ID == message.ID }
	known := false
	for i := range t.Alarms {
		known = known || same(&t.Alarms[i])
	}
	// An unknown alarm that is confirmed or cleared was raised in an earlier run.
	if !confirmed && !cleared || !known {
		alarm := scl.TimelineAlarm{Time: at, Severity: message.Severity, Source: message.Source, ID: message.ID, Text: message.Text}
		t.Alarms = appendMark(t, t.Alarms, alarm)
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
