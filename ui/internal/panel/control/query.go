package control

import (
	"cmp"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
)

// Query asks the engine for a value that is too large to watch. It asks at once, again
// whenever version returns something new, and again after a lost link. The function use
// receives the first value of each successful answer.
//
// The function that Query returns gives the engine's message while the latest answer is a
// refusal, and "" otherwise. A panel must show that, or its value would seem to be empty.
func Query[Version comparable](s *panel.Scope, line string, version func() Version, use func(scl.Value)) (refusal func() string) {
	message := ""
	QueryResult(s, func() (string, Version) { return line, version() }, func(result app.Result) {
		message = ""
		if result.Outcome == app.Refused {
			message = cmp.Or(result.Message, line+" was refused")
		} else if len(result.Final.Args) > 0 {
			use(result.Final.Args[0].Value)
		}
	})
	return func() string { return message }
}

// ShowRefusal puts a query's refusal in place of a list's rows. Otherwise the list has its usual
// text for when it is empty.
func ShowRefusal[Row comparable](s *panel.Scope, list *kit.List[Row], empty string, refusal func() string) {
	s.OnDraw(func() {
		if refusal() != "" {
			list.Set(nil)
		}
		list.SetEmpty(cmp.Or(refusal(), empty))
	})
}

// QueryResult is like Query, but its line may change. The function use receives refusals
// too, but never the answer to an earlier line. An empty line asks nothing.
func QueryResult[Version comparable](s *panel.Scope, question func() (line string, version Version), use func(app.Result)) {
	var pending *app.Command
	var askedLine string
	var askedVersion Version
	answered := false
	s.OnDraw(func() {
		line, version := question()
		if pending != nil {
			result := pending.Result()
			if result.Outcome == app.Running {
				return
			}
			pending = nil
			answered = line == askedLine && (result.Outcome == app.Succeeded || result.Outcome == app.Refused)
			if answered {
				use(result)
			}
		}
		if s.App.Status().Link != app.Connected || line == "" {
			answered = false
		} else if !answered || line != askedLine || version != askedVersion {
			pending = s.App.Query(line)
			askedLine, askedVersion = line, version
		}
	})
}

// Attribute returns the text of a value's attribute, or "".
func Attribute(value scl.Value, key string) string {
	attribute, _ := value.Attrs.Get(key)
	return attribute.Text
}
