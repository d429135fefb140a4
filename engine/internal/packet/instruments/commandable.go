package instruments

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/packet/xtce"
	"mccs/engine/scl"
)

// declareCommands returns the SCL form of each of a dictionary's commands, in order.
func declareCommands(dict *xtce.Dictionary, common *dictionary.Commandable) []*dictionary.Command {
	names := uniqueSCLNames(mapToStrings(dict.Commands, func(c *xtce.Command) string { return c.Name }), func(name string) bool {
		return slices.ContainsFunc(common.Commands, func(c *dictionary.Command) bool { return c.Name == name })
	})
	defs := make([]*dictionary.Command, len(names))
	for i, c := range dict.Commands {
		def := &dictionary.Command{
			Name: names[i], Description: describe(c.Description, c.Name, names[i]),
			Class: "instrument", Hazardous: c.Hazardous(), Edition: dictionary.UserEdition,
		}
		if def.Hazardous { // the window shows the description when it asks for confirmation
			def.Description = strings.TrimSpace(fmt.Sprintf("%s Significance: %s. %s", def.Description, c.Significance, oneLine(c.Warning)))
		}
		for j, name := range uniqueSCLNames(mapToStrings(c.Arguments, func(p *xtce.Parameter) string { return p.Name }), command.IsOption) {
			def.Arguments = append(def.Arguments, declareArgument(name, c.Arguments[j]))
		}
		defs[i] = def
	}
	return defs
}

func declareArgument(name string, p *xtce.Parameter) *dictionary.Argument {
	t := p.Type
	a := scl.ArgumentInfo{Name: name, Required: p.Initial == nil, List: p.Array}
	a.Rep = "STRING"
	a.Units = oneLine(t.Unit)
	a.Description = describe(p.Description, p.Name, name)
	remark := func(text string) { a.Description = strings.TrimSpace(a.Description + " " + text) }
	switch {
	case t.Kind == xtce.Enumerated || t.Kind == xtce.Boolean:
		for _, state := range t.States {
			a.Choices = append(a.Choices, scl.Choice{Name: state.Label, Value: state.Value})
		}
	case t.Kind == xtce.Binary:
		remark("Two hexadecimal digits for each byte.")
	case t.Kind == xtce.Integer && t.Bits > 32: // as text, since a FLOAT8 would round it
		remark(fmt.Sprintf("A whole number of %d bits.", t.Bits))
	case t.Kind != xtce.String:
		a.Rep = numberRep(t)
		a.Low, a.High = bounds(t.Limits())
	}
	initial := xtce.Field{Parameter: p, Values: p.Initial}
	if p.Array && p.Initial != nil {
		remark("Left out, it is " + initial.String() + ".")
	} else if p.Initial != nil {
		a.Default = initial.String()
	}
	// Any number in a label's range may be sent.
	hasRange := slices.ContainsFunc(t.States, func(s xtce.State) bool { return s.Max > s.Value })
	return &dictionary.Argument{ArgumentInfo: a, Open: hasRange}
}

// readArguments returns the arguments that a call gives. The encoder fills in the defaults.
func readArguments(call *command.Call, c *xtce.Command) (fields xtce.Fields, err error) {
	for i, def := range call.Route.Def.Arguments {
		if !call.Given(def.Name) {
			continue
		}
		field := xtce.Field{Parameter: c.Arguments[i]}
		for _, text := range argumentTexts(call, def) {
			value, err := field.Parameter.Type.Parse(text)
			if err != nil {
				return nil, command.Invalid("%s: %w", def.Name, err)
			}
			field.Values = append(field.Values, value)
		}
		fields = append(fields, field)
	}
	return fields, nil
}

func argumentTexts(call *command.Call, def *dictionary.Argument) (texts []string) {
	if def.Rep == "STRING" { // as written, since texts and labels may differ only by case
		return mapToStrings(call.Written(def.Name).Elements(), func(v scl.Value) string { return v.Text })
	}
	return mapToStrings(call.Vectors(def.Name), func(number []float64) string { return strconv.FormatFloat(number[0], 'f', -1, 64) })
}
