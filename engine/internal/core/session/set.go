package session

import (
	"cmp"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// set changes the session's options, or items, or both. It runs on the loop while
// the session's goroutine waits for it.
func (s *Session) set(call *command.Call) error {
	var options, items scl.Args
	for _, arg := range call.Open {
		key := strings.TrimPrefix(strings.TrimPrefix(arg.Key, s.Source+"."), "user_environment.")
		if command.IsOption(key) {
			options = append(options, scl.Arg{Key: key, Value: arg.Value})
		} else {
			items = append(items, arg)
		}
	}
	changed := s.options
	for _, option := range options {
		target := &changed
		// With items, units= gives the unit of their values in this command only.
		if option.Key == "units" && len(items) > 0 {
			target = &call.Options
		}
		if err := target.Set(option, s.server.Router.Units); err != nil {
			return err
		}
	}
	if len(items) > 0 || len(options) == 0 {
		if err := s.server.Router.Set(call, items); err != nil {
			return err
		}
		s.server.Alerts.IssueUserMessages()
	}
	s.options = changed
	if len(options) > 0 {
		s.gets.invalidate()
		s.publishOptions()
	}
	return nil
}

func (s *Session) publishOptions() {
	o := &s.options
	s.server.Router.Tree.Writer(s.Source+".user_environment").
		Text("attr", cmp.Or(o.Attr, "none")).Text("resp_format", o.ResponseFormatName()).Text("verbose", o.VerboseName()).
		Bool("showlabels", o.ShowLabels).Bool("showunits", o.ShowUnits).Commit()
}
