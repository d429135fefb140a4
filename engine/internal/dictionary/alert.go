package dictionary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

// Alert declares one message of alerts.xml.
type Alert struct {
	// Source is named in the message. Node is the source whose items carry it.
	Source, Node string
	// Key identifies the message within its source. The ID cannot, because messages may share
	// one.
	Key string
	// ID and Text take a value for each {}.
	ID, Text string
	Severity scl.Severity
	// A message goes to its node's alert item, its alarm item, or both.
	IsAlert, IsAlarm bool
	// Fixed marks a message that cannot be disabled.
	Fixed bool
	// Audible marks an alert that names a sound, as every alarm does.
	Audible bool
	Advice  Advice
	// Priority orders the alarms of one severity. The higher is the graver.
	Priority int
	// Causes has the IDs of the alarms that can lead to this one, if its text has CausedIf.
	Causes   []string
	CausedIf string
	// The condition of an alert lasts while StandsItem reads StandsText. An empty text means NotSet.
	StandsItem, StandsText string
}

// Advice explains an alert to an operator. It is this project's own, and not the ICD's.
type Advice struct {
	// Ignored says what happens if nobody acts.
	Title, Meaning, Ignored, Action string
	// Related has the paths of the items that show the condition.
	Related []string
}

// Values returns what was filled into the alert's Text to make a text. It reports false if the
// text is another alert's.
func (a *Alert) Values(text string) ([]string, bool) { return match(a.Text, text) }

// HasID reports whether a message with an ID, in any case, can be this alert.
func (a *Alert) HasID(id string) bool {
	prefix, _, open := strings.Cut(strings.ToUpper(a.ID), "{}")
	if open {
		return prefix != "" && strings.HasPrefix(strings.ToUpper(id), prefix)
	}
	return strings.EqualFold(a.ID, id)
}

func match(template, text string) (values []string, ok bool) {
	parts := strings.Split(template, "{}")
	text, ok = strings.CutPrefix(text, parts[0])
	if !ok || len(parts) == 1 {
		return nil, ok && text == ""
	}
	text, ok = strings.CutSuffix(text, parts[len(parts)-1])
	for _, part := range parts[1 : len(parts)-1] {
		value, rest, found := strings.Cut(text, part)
		values = append(values, value)
		text = rest
		ok = ok && found
	}
	return append(values, text), ok
}

func (a *attributes) advice() Advice {
	return Advice{
		Title: a.text("title"), Meaning: a.text("meaning"), Ignored: a.text("ignored"),
		Action: a.text("action"), Related: strings.Fields(a.text("related")),
	}
}

// or fills in what the advice lacks from another.
func (a Advice) or(other Advice) Advice {
	a.Title = cmp.Or(a.Title, other.Title)
	a.Meaning = cmp.Or(a.Meaning, other.Meaning)
	a.Ignored = cmp.Or(a.Ignored, other.Ignored)
	a.Action = cmp.Or(a.Action, other.Action)
	if len(a.Related) == 0 {
		a.Related = other.Related
	}
	return a
}

// addAlerts reads the root element of a file of alerts.
func (d *Dictionary) addAlerts(root *textfile.Element) error {
	var alerts []Alert
	var likes []string
	for _, e := range root.Children {
		a := &attributes{Element: e}
		switch {
		case e.Is("UserAdvice"):
			d.UserAdvice = a.advice()
		case e.Is("LimitAdvice"):
			d.LimitAdvice[a.text("item")] = a.advice()
		}
		for _, child := range e.Children {
			alert, err := readAlert(e, child)
			if err != nil {
				return err
			}
			alerts = append(alerts, alert)
			likes = append(likes, child.Attr("like"))
		}
	}
	for i := range alerts {
		// The model may be like another in its turn. The count ends a circle.
		for like, count := likes[i], 0; like != ""; count++ {
			model := slices.IndexFunc(alerts, func(a Alert) bool { return a.Key == like })
			if model < 0 || count > len(alerts) {
				return fmt.Errorf("%s: like='%s' leads to no advice in this file", alerts[i].Key, like)
			}
			alerts[i].Advice = alerts[i].Advice.or(alerts[model].Advice)
			like = likes[model]
		}
	}
	d.Alerts = append(d.Alerts, alerts...)
	return nil
}

func readAlert(source, e *textfile.Element) (Alert, error) {
	a := &attributes{Element: e}
	severity, err := scl.ParseSeverity(a.text("severity"))
	if err != nil {
		return Alert{}, e.Errorf("%w", err)
	}
	kind := a.text("kind")
	alert := Alert{
		Source: source.Attr("name"), Node: cmp.Or(source.Attr("node"), source.Attr("name")),
		Key: cmp.Or(a.text("key"), e.Attr("id")), ID: a.text("id"), Text: a.text("text"), Severity: severity,
		IsAlert: kind != "alarm", IsAlarm: kind == "alarm" || kind == "both", Fixed: a.flag("fixed", false),
		Audible: a.flag("audible", false), Advice: a.advice(), Priority: int(a.number("priority")),
		Causes: strings.Fields(a.text("causes")), CausedIf: a.text("causedIf"),
	}
	alert.StandsItem, alert.StandsText, _ = strings.Cut(a.text("stands"), "=")
	return alert, cmp.Or(a.err, e.Expect("AlertItem", append(a.read, "like")...))
}
