package session

import (
	"fmt"
	"strings"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// generator makes a value on request. It may run during a publication, on the loop or off it,
// so it must not call Loop.Do.
type generator func() housekeeping.Value

type generatedItem struct {
	def   *dictionary.Node
	value func(*Session) housekeeping.Value
}

// generated holds the items of the ICD's Table 19.
var generated = map[string]generatedItem{}

// alertList says which messages a list such as all_alarms holds.
type alertList struct {
	alarmsOnly, audibleOnly bool
	// actionable leaves out what has been confirmed or, for an alert, cleared.
	actionable bool
}

var alertLists = map[string]alertList{
	"all_alerts": {},
	"all_alarms": {alarmsOnly: true},
	"all_audio":  {audibleOnly: true},
	"cfm_alerts": {actionable: true},
	"cfm_alarms": {alarmsOnly: true, actionable: true},
	"cfm_audio":  {audibleOnly: true, actionable: true},
}

func (l alertList) holds(m alert.Message) bool {
	settled := strings.HasPrefix(m.Status, "CONFIRMED") || m.Status == "CLEARED" && !m.IsAlarm
	return l.covers(m) && (!l.actionable || !settled)
}

// covers reports whether a message is of the list's kind, whatever its status.
func (l alertList) covers(m alert.Message) bool {
	return (m.IsAlarm || !l.alarmsOnly) && (m.Sound != "" || !l.audibleOnly)
}

func init() {
	text := func(names string, textOf func(*Session) string) {
		def := &dictionary.Node{ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: "STRING"}}}
		for name := range strings.FieldsSeq(names) {
			generated[name] = generatedItem{def, func(s *Session) housekeeping.Value {
				return housekeeping.Value{Text: textOf(s)}
			}}
		}
	}
	text("alias aliases", (*Session).aliasListing)
	text("all_commands", func(s *Session) string { return commandListing(s.server.list()...) })
	text("commands active_commands", func(s *Session) string { return commandListing(s) })
	text("cmd_list", (*Session).routeListing)
	text("data_list", (*Session).itemListing)
	text("data_sources", func(s *Session) string { return "{" + strings.Join(s.server.Router.Tree.Sources(true), "} {") + "}" })
	text("sessions active_sessions", (*Session).sessionListing)
	text("mission_id", func(s *Session) string { return s.server.MissionID })
	text("role", func(s *Session) string { return s.Role })
	text("session_name", func(s *Session) string { return SessionName(s.Source) })
	text("username", func(s *Session) string { return s.User })
	for name, list := range alertLists {
		text(name, func(s *Session) string { return s.alertListing(list, alertFilter{}) })
	}
	generated["time"] = generatedItem{
		&dictionary.Node{Format: "%.3ymdz", ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: "FLOAT8"}, Units: "seconds"}},
		func(s *Session) housekeeping.Value {
			return housekeeping.Value{Numbers: []float64{mission.UnixSeconds(s.server.Router.Loop.Now())}}
		},
	}
}

func commandListing(sessions ...*Session) string {
	var lines []string
	for _, s := range sessions {
		for _, call := range s.calls() {
			lines = append(lines, fmt.Sprintf("{sysid=%d %s: %s}", call.SystemID, SessionName(s.Source), call.Line))
		}
	}
	return strings.Join(lines, "\n")
}

func (s *Session) routeListing() string {
	listing := hostNode + ":"
	commandable := ""
	for _, route := range s.server.Router.Routes() {
		if route.Commandable != commandable {
			commandable = route.Commandable
			listing += "\n" + commandable + ":"
		}
		listing += " " + route.Def.Name
	}
	return listing
}

func (s *Session) itemListing() string {
	var paths []string
	for _, source := range append(s.server.Router.Tree.Sources(false), s.Source) {
		for _, item := range s.server.Router.Tree.Items(source) {
			paths = append(paths, item.Path)
		}
	}
	return strings.Join(paths, "\n")
}

func (s *Session) sessionListing() string {
	var lines []string
	for _, other := range s.server.list() {
		from := strings.ReplaceAll(other.purpose, " ", "_")
		if other.agent == nil {
			from = other.conn.RemoteAddr().String()
		}
		lines = append(lines, fmt.Sprintf("{%s user=%s role=%s from=%s}", SessionName(other.Source), other.User, other.Role, from))
	}
	return strings.Join(lines, "\n")
}

func (s *Session) alertListing(list alertList, filter alertFilter) string {
	var lines []string
	for _, m := range s.server.Alerts.Current() {
		if list.holds(m) && filter.matches(m) {
			lines = append(lines, m.String())
		}
	}
	return strings.Join(lines, "\n")
}
