package command

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/dictionary"
)

// bareHelp matches help as people type it: with a name, and perhaps an argument, but no keywords.
var bareHelp = regexp.MustCompile(`(?i)^(\s*\d+\s+(?:\w+\.)?help)\s+([\w.]+)(?:\s+(\w+))?\s*$`)

// WithHelpKeywords turns "1 help NAME ARGUMENT" into "1 help command=NAME argument=ARGUMENT".
// It returns any other line unchanged.
func WithHelpKeywords(line string) string {
	if strings.Contains(line, "=") { // this spares nearly every line the pattern
		return line
	}
	match := bareHelp.FindStringSubmatch(line)
	if match == nil {
		return line
	}
	line = match[1] + " command=" + match[2]
	if match[3] != "" {
		line += " argument=" + match[3]
	}
	return line
}

func (r *Router) help(call *Call) error {
	var text string
	var err error
	switch {
	case call.Given("data_item") && call.Role == "":
		return errors.New("log in to ask about items")
	case call.Given("data_item"):
		text, err = r.helpItem(call, strings.ToLower(call.Text("data_item")))
	case call.Given("command"):
		text, err = r.helpName(call, strings.ToLower(call.Text("command")), strings.ToLower(call.Text("argument")))
	case call.Given("argument"):
		return Invalid("argument= needs command= too")
	default:
		text = r.helpCommandable(call.Route.Commandable)
	}
	if err != nil {
		return Invalid("%w", err)
	}
	call.ReplyMessage("%s", text)
	return nil
}

// helpName describes a command. A name that is no command's may be a commandable's or an item's.
func (r *Router) helpName(call *Call, name, argumentName string) (string, error) {
	text, err := r.helpCommand(call, name, argumentName)
	if err == nil || argumentName != "" {
		return text, err
	}
	if slices.ContainsFunc(r.Routes(), func(route Route) bool { return route.Commandable == name }) {
		return r.helpCommandable(name), nil
	}
	if call.Role == "" {
		return "", err
	}
	if text, itemErr := r.helpItem(call, name); itemErr == nil {
		return text, nil
	}
	return "", err
}

func (r *Router) helpCommandable(name string) string {
	var lines, others []string
	for _, route := range r.Routes() {
		if route.Commandable == name {
			lines = append(lines, route.name+": "+route.Def.Description)
		} else {
			others = append(others, route.Commandable)
		}
	}
	if name == dictionary.Session {
		lines = append(lines,
			"Commandables, each with its own help: "+strings.Join(slices.Compact(others), " "),
			"Any command also takes: "+strings.Join(OptionNames, " "))
	}
	return strings.Join(append(lines, "For more: help command=NAME [argument=NAME], or help data_item=NAME"), "\n")
}

func (r *Router) helpCommand(call *Call, name, argumentName string) (string, error) {
	route, err := r.Resolve(call.Route.Commandable + "." + name)
	if err != nil {
		route, err = r.Resolve(name)
		if err != nil {
			return "", err
		}
	}
	if argumentName != "" {
		argument := route.Def.Argument(argumentName)
		if argument == nil {
			return "", fmt.Errorf("%s has no argument '%s'%s", route.name, argumentName, hintArgument(route.Def, argumentName))
		}
		return helpArgument(argument), nil
	}
	lines := []string{route.name + ": " + route.Def.Description}
	for _, argument := range route.Def.Arguments {
		lines = append(lines, "  "+helpArgument(argument))
	}
	return strings.Join(append(lines, "Roles: "+strings.Join(r.RolesAllowed(route), " ")), "\n"), nil
}

func helpArgument(argument *dictionary.Argument) string {
	return fmt.Sprintf("%s (%s): %s", argument.Name, strings.Join(argument.Facts(), "; "), argument.Description)
}

func (r *Router) helpItem(call *Call, name string) (string, error) {
	_, items, err := r.findWithin(call.Route.Commandable, name, call.Source)
	if err == nil && len(items) == 0 {
		_, items, err = r.Tree.Find(name, call.Source)
	}
	if err != nil {
		return "", err
	}
	if len(items) == 0 {
		return "", fmt.Errorf("unknown item '%s'%s", name, r.Tree.Hint(name))
	}
	lines := make([]string, len(items))
	for i, item := range items {
		facts := item.Def.Facts()
		if rate := item.Group.Def.RateHz; rate > 0 {
			facts = append(facts, fmt.Sprintf("%g Hz", rate))
		}
		lines[i] = fmt.Sprintf("%s (%s): %s", item.Path, strings.Join(facts, "; "), item.Def.Description)
	}
	return strings.Join(lines, "\n"), nil
}
