package control

import (
	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
)

// Query asks the engine for something too large to watch: now, whenever the
// edition changes, and after a lost link. use gets the answer's first value.
func Query[Edition comparable](s *panel.Scope, line string, edition func() Edition, use func(scl.Value)) {
	Inquire(s, func() (string, Edition) { return line, edition() }, func(result app.Result) {
		if result.Outcome == app.Succeeded && len(result.Final.Args) > 0 {
			use(result.Final.Args[0].Value)
		}
	})
}

// Inquire is Query for a line that changes. use gets a refusal too, but never the
// answer to an earlier line. An empty line asks nothing.
func Inquire[Edition comparable](s *panel.Scope, question func() (line string, edition Edition), use func(app.Result)) {
	var pending *app.Command
	var askedLine string
	var asked Edition
	current := false
	s.OnDraw(func() {
		line, edition := question()
		if pending != nil {
			result := pending.Result()
			if result.Outcome == app.Running {
				return
			}
			pending, current = nil, line == askedLine && (result.Outcome == app.Succeeded || result.Outcome == app.Refused)
			if current {
				use(result)
			}
		}
		if s.App.Status().Link != app.Connected || line == "" {
			current = false
		} else if !current || line != askedLine || edition != asked {
			pending, askedLine, asked = s.App.Query(line), line, edition
		}
	})
}

// Attribute returns the text of a value's attribute, or "".
func Attribute(value scl.Value, key string) string {
	attribute, _ := value.Attrs.Get(key)
	return attribute.Text
}
