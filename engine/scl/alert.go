package scl

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// TimeLayout is the observatory's timestamp, "%.3ymdz", for a time in UTC.
const TimeLayout = "2006-01-02T15:04:05.000Z"

// Severity is how critical an alert or alarm is.
type Severity int

// The severities, numbered as subscribe's level numbers them.
const (
	SeverityInfo Severity = iota
	SeverityWarning
	SeverityError
	SeverityFatal
)

var severityNames = []string{"INFO", "WARNING", "ERROR", "FATAL"}

// String returns the severity as messages spell it, such as "ERROR".
func (s Severity) String() string { return severityNames[min(max(s, SeverityInfo), SeverityFatal)] }

// ParseSeverity reads a severity's name, in any case.
func ParseSeverity(name string) (Severity, error) {
	level := slices.Index(severityNames, strings.ToUpper(name))
	if level < 0 {
		return 0, fmt.Errorf("'%s' is not INFO, WARNING, ERROR or FATAL", name)
	}
	return Severity(level), nil
}

// Alert is the message that an alert or alarm item holds.
type Alert struct {
	Severity Severity
	Source   string
	ID       string
	// Sound names the sound of an audible message.
	Sound string
	// Status is "", "CLEARED", "CONFIRMED BY user" or "REISSUED n times".
	Status string
	Text   string
	Time   time.Time
	// Roles lists the roles that may confirm the alarm. It is empty for an alert.
	Roles []string
}

const alertSeparator = " \x7f "

var separatorsToSpaces = strings.NewReplacer("\x7f", " ", "\n", " ", "\r", " ")

// String returns the message in the ICD's form. A separator or line end inside a
// field becomes a space, so that no text can look like another field or message.
func (a Alert) String() string {
	enclose := func(opening, text, closing string) string {
		if text == "" {
			return ""
		}
		return opening + text + closing
	}
	fields := []string{
		a.Severity.String(), a.Source, "ID=" + a.ID, enclose("(", a.Sound, ")"), enclose("<", a.Status, ">"),
		a.Text, "[" + a.Time.UTC().Format(TimeLayout) + "]", enclose("role=[", strings.Join(a.Roles, " "), "]"),
	}
	for i, field := range fields {
		fields[i] = separatorsToSpaces.Replace(field)
	}
	return strings.Join(fields, alertSeparator)
}

// ParseAlert reads the text of an alert or alarm item.
func ParseAlert(message string) (Alert, error) {
	fields := strings.Split(message, alertSeparator)
	if len(fields) != 8 {
		return Alert{}, fmt.Errorf("an alert has 8 fields, not %d", len(fields))
	}
	severity, err := ParseSeverity(fields[0])
	if err != nil {
		return Alert{}, err
	}
	at, err := time.Parse("["+TimeLayout+"]", fields[6])
	if err != nil {
		return Alert{}, fmt.Errorf("an alert's time: %w", err)
	}
	alert := Alert{
		Severity: severity, Source: fields[1], ID: strings.TrimPrefix(fields[2], "ID="),
		Sound: strings.Trim(fields[3], "()"), Status: strings.Trim(fields[4], "<>"), Text: fields[5], Time: at,
	}
	if fields[7] != "" {
		alert.Roles = strings.Fields(strings.Trim(strings.TrimPrefix(fields[7], "role="), "[]"))
	}
	return alert, nil
}

// Alarm is an entry of the item alarms.active, which holds a JSON list of them.
// An alarm is listed until it is both confirmed and cleared.
type Alarm struct {
	// Instance changes each time the alarm is raised, so that confirming what
	// an operator saw never confirms what came after.
	Instance uint32   `json:"instance"`
	Source   string   `json:"source"`
	ID       string   `json:"id"`
	Severity Severity `json:"severity"`
	Text     string   `json:"text"`
	// First and Last are when the alarm was first and last raised. Count is how often it was
	// raised.
	First time.Time `json:"first"`
	Last  time.Time `json:"last"`
	Count int       `json:"count"`
	// Cleared says that the cause has gone.
	Cleared bool `json:"cleared,omitempty"`
	// ConfirmedBy is empty until the alarm is confirmed.
	ConfirmedBy string    `json:"confirmed_by,omitempty"`
	ConfirmedAt time.Time `json:"confirmed_at,omitzero"`
	// ShelvedUntil is zero unless the alarm is shelved, and so silent.
	ShelvedUntil time.Time `json:"shelved_until,omitzero"`
	// Roles lists the roles that may confirm the alarm.
	Roles []string `json:"roles"`

	// Title says what is wrong in a few plain words.
	Title string `json:"title,omitempty"`
	// Priority orders the alarms of one severity. The higher is the graver.
	Priority int `json:"priority,omitempty"`
	// Cause is the ID of the listed alarm that led to this one, or is empty.
	Cause string `json:"cause,omitempty"`
	// Handled is the confirmation or the shelving that is in force. It is zero if there is none.
	Handled Handling `json:"handled,omitzero"`
	// Disabled marks an entry of alarms.standing that is not issued, because it is disabled.
	Disabled bool `json:"disabled,omitempty"`
}

// Handling records one thing that was done to an alarm or an alert.
type Handling struct {
	// Kind is "confirmed", "shelved", "unshelved", "disabled" or "enabled".
	Kind string    `json:"kind"`
	Time time.Time `json:"time"`
	// ID and Title are empty if it was done to every message of the item.
	Source string `json:"source,omitempty"`
	Item   string `json:"item,omitempty"`
	ID     string `json:"id,omitempty"`
	Title  string `json:"title,omitempty"`
	// User and Role are empty if the engine did it, because a time ran out.
	User string `json:"user,omitempty"`
	Role string `json:"role,omitempty"`
	Note string `json:"note,omitempty"`
	// Until is when a shelving or a disabling ends. It is zero if that has no end.
	Until time.Time `json:"until,omitzero"`
}

// Explanation is what alarms.explain answers in json=.
type Explanation struct {
	Title   string `json:"title"`
	Meaning string `json:"meaning"`
	// Ignored says what happens if nobody acts, and Action what to do.
	Ignored string `json:"ignored"`
	Action  string `json:"action"`
	// Related has the paths of the items that show the condition.
	Related []string `json:"related"`
	// Items has the alert and alarm items that carry the message, where they are known.
	Items []string `json:"items"`
	// Fixed says that the message cannot be disabled.
	Fixed bool `json:"fixed,omitempty"`
	// History has what was lately done to messages with this ID, oldest first.
	History []Handling `json:"history"`
}
