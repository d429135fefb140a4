package commands

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
)

// numberAndUnit is a number that is followed by a unit, such as "5 arcmin".
var numberAndUnit = regexp.MustCompile(`^(\S+)\s+([A-Za-z][\w /]*)$`)

// writeArgument turns what was typed for an argument into its value in SCL, or "" if
// nothing was. No text can add another argument.
func writeArgument(argument scl.ArgumentInfo, typed string) (string, error) {
	if argument.Name == "password" && typed != "" {
		return scl.Quote(typed), nil
	}
	_, numbers := argument.Layout()
	typed = strings.TrimSpace(typed)
	switch {
	case typed == "" && argument.Required:
		return "", errors.New("is required")
	case typed == "":
		return "", nil
	case argument.List || numbers > 1:
		return writeList(typed)
	case numbers == 1 && len(argument.Choices) == 0 && argument.Rep != "BOOL4":
		return writeNumber(argument, typed)
	case len(argument.Choices) == 0 && typed != strings.ToLower(typed): // the engine puts an unquoted word in lower case
		return scl.Quote(typed), nil
	}
	return panel.Word(typed), nil
}

func writeNumber(argument scl.ArgumentInfo, typed string) (string, error) {
	unit := ""
	if parts := numberAndUnit.FindStringSubmatch(typed); parts != nil && argument.Units != "" {
		typed = parts[1]
		unit = "(units=" + panel.Word(parts[2]) + ")"
	}
	typed = format.PlainMinus(typed)
	number, _, err := scl.ParseNumber(typed)
	outside := argument.Low != nil && number < *argument.Low || argument.High != nil && number > *argument.High
	switch {
	case err != nil:
		return "", errors.New("is not a number")
	case outside && unit == "" && !strings.ContainsAny(typed, "hdHD"): // the engine converts and checks other units
		return "", fmt.Errorf("must be %s", format.Range(argument.Low, argument.High))
	}
	return typed + unit, nil
}

// writeList takes values with or without their outer brackets.
func writeList(typed string) (string, error) {
	args, err := parseArguments("list=[" + typed + "]")
	if err != nil || len(args) != 1 {
		return "", errors.New("is not a list of values")
	}
	if items := args[0].Value.Items; len(items) == 1 {
		return items[0].String(), nil
	}
	return args[0].Value.String(), nil
}

func parseArguments(text string) (scl.Args, error) {
	command, err := scl.ParseCommand("1 command " + text)
	return command.Args, err
}

// writePairs checks text that should be keyword=value pairs.
func writePairs(typed string) (string, error) {
	args, err := parseArguments(typed)
	if err != nil {
		return "", errors.New("must be keyword=value pairs")
	}
	return args.String(), nil
}

// frame is a pair of coordinates in which a position can be given.
type frame struct{ title, first, second, firstUnit, secondUnit string }

var frames = []frame{
	{title: "By name"},
	{"RA, Dec", "ra", "dec", "hh:mm:ss or hours", "dd:mm:ss or degrees"},
	{"Galactic", "lii", "bii", "degrees", "degrees"},
	{"Ecliptic", "lambda", "beta", "degrees", "degrees"},
	{"Telescope", "el", "xel", "degrees", "degrees"},
	{"SI pixel", "xsi", "ysi", "pixels", "pixels"},
	{"WFI pixel", "xwfi", "ywfi", "pixels", "pixels"},
	{"FFI pixel", "xffi", "yffi", "pixels", "pixels"},
	{"FPI pixel", "xfpi", "yfpi", "pixels", "pixels"},
}

// writePosition names a position, and defines it inline if a frame is chosen.
func writePosition(argument scl.ArgumentInfo, name string, in frame, first, second, more string) (string, error) {
	if in.first == "" {
		return writeArgument(argument, strings.ToLower(name))
	}
	name = strings.Join(strings.Fields(name), "_")
	if name == "" {
		return "", errors.New("needs a name")
	}
	var attributes []string
	for _, axis := range [][2]string{{in.first, first}, {in.second, second}} {
		number, err := writeNumber(scl.ArgumentInfo{}, strings.Join(strings.Fields(axis[1]), ":"))
		if err != nil {
			return "", fmt.Errorf("needs a number for %s", axis[0])
		}
		attributes = append(attributes, axis[0]+"="+number)
	}
	more, err := writePairs(more)
	if err != nil {
		return "", fmt.Errorf("has attributes that %w", err)
	}
	return panel.Word(name) + "(" + strings.Join(slices.DeleteFunc(append(attributes, more), isEmpty), " ") + ")", nil
}
