package dictionary

import (
	"cmp"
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
}

// Advice explains an alert to an operator. It is this project's own, and not the ICD's.
type Advice struct {
	// Ignored says what happens if nobody acts.
	Title, Meaning, Ignored, Action string
	// Related has the paths of the items that show the condition.
	Related []string
}

func readAlerts(root *textfile.Element) ([]Alert, error) {
	var alerts []Alert
	for _, source := range root.Children {
		for _, e := range source.Children {
			a := &attributes{Element: e}
			severity, err := scl.ParseSeverity(a.text("severity"))
			if err != nil {
				return nil, e.Errorf("%w", err)
			}
			kind := a.text("kind")
			alerts = append(alerts, Alert{
				Source: source.Attr("name"), Node: cmp.Or(source.Attr("node"), source.Attr("name")),
				Key: cmp.Or(a.text("key"), e.Attr("id")), ID: a.text("id"), Text: a.text("text"), Severity: severity,
				IsAlert: kind != "alarm", IsAlarm: kind == "alarm" || kind == "both", Fixed: a.flag("fixed", false),
				Audible: a.flag("audible", false),
				Advice: Advice{
					Title: a.text("title"), Meaning: a.text("meaning"), Ignored: a.text("ignored"),
					Action: a.text("action"), Related: strings.Fields(a.text("related")),
				},
			})
			if err := cmp.Or(a.err, e.Expect("AlertItem", a.read...)); err != nil {
				return nil, err
			}
		}
	}
	return alerts, nil
}
