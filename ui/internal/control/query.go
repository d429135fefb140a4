package control

import (
	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
)

// Query asks the engine for something too large to watch: now, whenever the
// edition changes, and after a lost link. use gets the answer's first value.
func Query[Edition comparable](s *panel.Scope, line string, edition func() Edition, use func(scl.Value)) {
	var pending *app.Command
	var asked Edition
	current := false
	s.OnDraw(func() {
		if pending != nil {
			result := pending.Result()
			if result.Outcome == app.Running {
				return
			}
			pending, current = nil, result.Outcome == app.Succeeded || result.Outcome == app.Refused
			if result.Outcome == app.Succeeded && len(result.Final.Args) > 0 {
				use(result.Final.Args[0].Value)
			}
		}
		if s.App.Status().Link != app.Connected {
			current = false
		} else if now := edition(); !current || now != asked {
			pending, asked = s.App.Query(line), now
		}
	})
}

// Attribute returns the text of a value's attribute, or "".
func Attribute(value scl.Value, key string) string {
	attribute, _ := value.Attrs.Get(key)
	return attribute.Text
}
