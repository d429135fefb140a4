package command

import (
	"encoding/json"
	"strings"

	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// describeCommands and describeItems send the engine's dictionary to a workstation, which may
// be on another machine.

func (r *Router) describeCommands(call *Call) error {
	var infos []scl.CommandInfo
	for _, route := range r.Routes() {
		if route.Commandable == dictionary.Instrument {
			continue
		}
		def := route.Def
		info := scl.CommandInfo{
			Name: route.name, Description: def.Description, Roles: r.RolesAllowed(route),
			Open: def.Open, Hazardous: def.Hazardous, Passive: route.Passive(),
		}
		for _, argument := range def.Arguments {
			info.Arguments = append(info.Arguments, argument.ArgumentInfo)
		}
		infos = append(infos, info)
	}
	return replyJSON(call, infos)
}

func (r *Router) describeItems(call *Call) error {
	paths := append(r.Tree.Sources(false), call.Source)
	if call.Given("source") {
		path := strings.ToLower(call.Text("source"))
		paths = []string{path}
		if r.Tree.Branch(path) == nil {
			return Invalid("unknown source '%s'%s", path, r.Tree.Hint(path))
		}
	}
	var infos []scl.ItemInfo
	for _, path := range paths {
		// Unless rien is mounted as an instrument, it only repeats the current one.
		if path == dictionary.Instrument && !call.Given("source") && r.Tree.Value("coord.current_instrument").Text != path {
			continue
		}
		for _, item := range r.Tree.Items(path) {
			def := item.Def
			info := scl.ItemInfo{
				ValueInfo: def.ValueInfo, Path: item.Path, Format: def.Format, RateHz: item.Group.Def.RateHz,
				LowWarning: def.LowWarning, HighWarning: def.HighWarning,
			}
			if def.Unmonitored {
				info.Low, info.High = nil, nil
			}
			if def.SetClass != "" {
				info.SettableBy = r.Permissions.RolesAllowed(def.SetClass, "")
			}
			infos = append(infos, info)
		}
	}
	return replyJSON(call, infos)
}

func replyJSON[Info scl.CommandInfo | scl.ItemInfo](call *Call, infos []Info) error {
	encoded, err := json.Marshal(infos)
	call.Reply("json", Text(string(encoded)))
	return err
}
