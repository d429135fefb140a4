package control

import (
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// reservedClasses are the permission classes that move the telescope or change its set-up.
// Every command and item of these classes is reserved, except those below.
var reservedClasses = []string{"point", "instrument", "operate"}

var (
	// freeCommandables have commands of those classes, but do not command the telescope. What
	// the gateway sends for a user is checked as that user's command.
	freeCommandables = []string{"control", "ecs", dictionary.Packets}
	// freeVerbs only report or record, in every commandable that has them.
	freeVerbs = []string{"debug", "quiet", "verbose", "log", "image_to_hk"}
	// freeCommands stop something, or only read.
	freeCommands = []string{
		"ta_pos.stop", "sma.stop", "plan.seq_pause", "plan.seq_abort",
		"coord.convert", "coord.delta", "rien.save", "cameras.save",
	}
	// freeItems are prefixes: the crew's flags, and the instrument's integration reports.
	freeItems = []string{"coord.obsstat_", "coord.si."}
)

// savingArguments names the argument with which a free command defines a position or an offset.
var savingArguments = map[string]string{"coord.convert": "save_as", "coord.delta": "name"}

func reservesCommand(route command.Route) bool {
	commandable, verb, _ := strings.Cut(route.Declared(), ".")
	isFree := slices.Contains(freeCommandables, commandable) || slices.Contains(freeVerbs, verb) ||
		slices.Contains(freeCommands, route.Declared())
	return slices.Contains(reservedClasses, route.Def.Class) && !isFree
}

// reservedPart names what is reserved in a call, or returns "" if nothing is. The items of a
// set are checked separately.
func reservedPart(call *command.Call) string {
	name := call.Route.Name()
	saving := savingArguments[name]
	switch {
	case name == "ta_pos.tweak" && call.Float("x") == 0 && call.Float("y") == 0:
		return "" // this ends a scanning tweak, so it is a stop
	case reservesCommand(call.Route):
		return name
	case saving != "" && call.Given(saving):
		return name + " with " + saving + "="
	case call.DefinesPosition():
		return name + " with an inline position"
	}
	return ""
}

func reservesItem(dict *dictionary.Dictionary, item *housekeeping.Item) bool {
	if !slices.Contains(reservedClasses, item.Def.SetClass) {
		return false
	}
	source, path, _ := strings.Cut(item.Path, ".")
	if source != dictionary.Instrument && dict.Sources[source] != nil {
		return !slices.ContainsFunc(freeItems, func(prefix string) bool { return strings.HasPrefix(item.Path, prefix) })
	}
	// Of an instrument's items, the telescope uses only the configuration and the modes' geometry
	// that the template declares. The rest are the instrument's own status.
	template := dict.Sources[dictionary.Instrument]
	node, name, _ := strings.Cut(path, ".")
	if node == "si_config" {
		return template.Child(path) != nil
	}
	return name != "" && template.Child("rien_mode_1."+name) != nil
}

func (s *service) listReserved(call *command.Call) error {
	commands, items := scl.Value{Kind: scl.List}, scl.Value{Kind: scl.List}
	for _, route := range s.Router.Routes() {
		if reservesCommand(route) {
			commands.Items = append(commands.Items, command.Word("%s", route.Name()))
		}
	}
	for _, source := range s.Router.Tree.Sources(false) {
		for _, item := range s.Router.Tree.Items(source) {
			if reservesItem(s.Router.Dictionary, item) {
				items.Items = append(items.Items, command.Word("%s", item.Path))
			}
		}
	}
	call.Reply("commands", commands)
	call.Reply("items", items)
	return nil
}
