package sequence

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/planning/odbtime"
	"mccs/engine/scl"
)

// MaxSpan is how far from its start a sequence may reach by DELTA.
const MaxSpan = 10 * 24 * time.Hour

// moment is when a statement takes effect.
type moment struct {
	at time.Time
	// anchor is the number of the TIME that the moment counts from, or 0 for the sequence's start.
	anchor int
	// since is the time from the anchor to the moment.
	since time.Duration
}

// advance applies a statement's TIME or DELTA to the moment of the previous statement.
func (x *expansion) advance(previous moment, s *statement, in scope) (moment, error) {
	if s.time != "" {
		at, given, err := x.readTime(s.time, in)
		if err != nil || !given {
			return previous, err
		}
		x.anchors++
		return moment{at: at, anchor: x.anchors}, nil
	}
	text, err := tagText(s.delta, in)
	if err != nil || text == "" {
		return previous, err
	}
	delta, err := odbtime.ParseRelative(text)
	switch {
	case err != nil && s.verb == "/CMD":
		return previous, fmt.Errorf("DELTA: %w; a command's own argument is written 'delta'=", err)
	case err != nil:
		return previous, fmt.Errorf("DELTA: %w", err)
	case (previous.since + delta).Abs() > MaxSpan:
		return previous, fmt.Errorf("DELTA reaches more than %d days", MaxSpan/(24*time.Hour))
	}
	return moment{previous.at.Add(delta), previous.anchor, previous.since + delta}, nil
}

func tagText(template string, in scope) (string, error) {
	value, err := in.text(strings.Trim(strings.TrimSpace(template), `"`))
	return strings.TrimSpace(value.Text), err
}

// readTime reads an absolute time, or (LEG,number,event,offset). The guide's ORB
// is accepted for LEG, because a flight has legs where a spacecraft has orbits.
func (x *expansion) readTime(written string, in scope) (at time.Time, given bool, err error) {
	inner, isEvent := strings.CutPrefix(written, "(")
	if !isEvent {
		text, err := tagText(written, in)
		if err != nil || text == "" {
			return at, false, err
		}
		at, err = ParseTime(text)
		return at, true, err
	}
	if strings.Contains(strings.ToUpper(inner), "MFSYNC") {
		return at, true, errors.New("MFSYNC waits for Chandra's telemetry frame, and there is none here")
	}
	inner, closed := strings.CutSuffix(inner, ")")
	parts := strings.Split(inner, ",")
	for i := range parts {
		parts[i], err = tagText(parts[i], in)
		if err != nil {
			return at, true, err
		}
	}
	if kind := strings.ToUpper(parts[0]); !closed || len(parts) < 3 || len(parts) > 4 || kind != "LEG" && kind != "ORB" {
		return at, true, fmt.Errorf("expected TIME=(LEG,number,event) or (LEG,number,event,relative time), found '%.40s'", written)
	}
	at, err = x.eventTime(parts[1], parts[2], strings.Join(parts[3:], ""))
	if err != nil && strings.EqualFold(parts[0], "ORB") {
		err = fmt.Errorf("an aircraft has no orbit, so ORB stands for LEG: %w", err)
	}
	return at, true, err
}

func (x *expansion) eventTime(leg, event, offset string) (time.Time, error) {
	number, err := strconv.Atoi(leg)
	if err != nil {
		return time.Time{}, fmt.Errorf("expected the number of a leg, found '%.40s'", leg)
	}
	at, err := x.Event(number, strings.ToUpper(event))
	if err != nil || offset == "" {
		return at, err
	}
	span, err := odbtime.ParseRelative(offset)
	return at.Add(span), err
}

// ParseTime reads the guide's yyyy:ddd:hh:mm:ss, or the form that SCL shows.
func ParseTime(text string) (time.Time, error) {
	if at, err := time.Parse(time.RFC3339, strings.ToUpper(text)); err == nil {
		text = odbtime.FormatAbsolute(at) // so that the same range of years applies
	}
	return odbtime.ParseAbsolute(text)
}

// LegEvent returns the time of one of a leg's events.
func LegEvent(leg scl.PlanLeg, event string) (time.Time, error) {
	switch event {
	case "START":
		return leg.Start, nil
	case "END":
		return leg.End, nil
	}
	return time.Time{}, fmt.Errorf("expected a leg's START or END, found '%.40s'", event)
}
