package command

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// argument is a checked argument of a call. It has no values if it is absent.
type argument struct {
	def     *dictionary.Argument
	given   bool
	read    bool
	written scl.Value
	values  []housekeeping.Value
}

// ApplyOptions applies the options among a command's arguments, and returns the other
// arguments. It goes on after a bad option, so that the refusal still comes in the requested
// format.
func (c *Call) ApplyOptions(args scl.Args) (rest scl.Args, err error) {
	if c.Route.Name() == "session.set" { // for session.set, the options are the values to be set
		return args, nil
	}
	if !slices.ContainsFunc(args, func(arg scl.Arg) bool { return IsOption(arg.Key) }) {
		return args, nil
	}
	for _, arg := range args {
		if !IsOption(arg.Key) || c.Route.Def != nil && c.Route.Def.Argument(arg.Key) != nil {
			rest = append(rest, arg)
			continue
		}
		optionErr := c.Options.Set(arg, c.router.Units)
		if err == nil {
			err = optionErr
		}
	}
	return rest, err
}

// Bind checks a command's arguments against the dictionary and fills in defaults.
func (c *Call) Bind(args scl.Args) error {
	def := c.Route.Def
	c.arguments = make([]argument, len(def.Arguments))
	for i := range c.arguments {
		c.arguments[i].def = def.Arguments[i]
	}
	for i, arg := range args {
		if _, repeated := args[:i].Get(arg.Key); repeated {
			return Unknown("'%s' is given twice", arg.Key)
		}
		if def.Argument(arg.Key) != nil {
			a := c.argument(arg.Key)
			a.given, a.written = true, arg.Value
		} else if def.Open && len(def.Arguments) == 0 {
			c.Open = args
		} else if def.Open {
			c.Open = append(c.Open, arg)
		} else {
			return Unknown("%s has no argument '%s'%s", c.Route.Name(), arg.Key, hintArgument(def, arg.Key))
		}
	}
	for i := range c.arguments {
		if err := c.bindOne(&c.arguments[i]); err != nil {
			return err
		}
	}
	return nil
}

func hintArgument(def *dictionary.Command, key string) string {
	var names []string
	for _, argument := range def.Arguments {
		names = append(names, argument.Name)
	}
	if hint := spelling.Hint(key, slices.Values(slices.Concat(names, OptionNames))); hint != "" || len(names) == 0 {
		return hint
	}
	return "; it takes " + strings.Join(names, ", ")
}

func (c *Call) bindOne(a *argument) error {
	name := a.def.Name
	switch {
	case a.given:
		for _, other := range a.def.Excludes {
			if c.argument(other).given {
				return Invalid("%s and %s are mutually exclusive", name, other)
			}
		}
		if err := c.convertArgument(a); err != nil {
			return keywordError(name, err)
		}
	case a.def.Default != "":
		value, err := housekeeping.Parse(&a.def.ValueInfo, a.def.Default)
		if err != nil {
			return fmt.Errorf("the default of %s: %w", name, err)
		}
		a.written = scl.Value{Text: a.def.Default}
		a.values = []housekeeping.Value{value}
	case c.assumed[a.def.DefaultItem]: // only a Checker gets here, and it needs no value
	case a.def.DefaultItem != "":
		value := c.router.Tree.Value(a.def.DefaultItem)
		if value.Status != scl.Valid {
			return Invalid("%s needs %s= the first time; it is remembered after that", c.Route.Name(), name)
		}
		a.written = scl.Value{Text: value.Plain()}
		a.values = []housekeeping.Value{value}
	case a.def.Required:
		return Invalid("%s needs %s=", c.Route.Name(), name)
	}
	return nil
}

func (c *Call) convertArgument(a *argument) error {
	info := a.def.ValueInfo
	if a.def.Open {
		info.Choices = nil
	}
	elements := []scl.Value{a.written}
	if a.def.List {
		elements = a.written.Elements()
		if len(elements) == 0 && a.def.Required {
			return Invalid("the list is empty")
		}
	}
	// Only two kinds of text take attributes. Those of a position define it, and those of a
	// listed item say how to show it.
	takesAttrs := a.def.Position || a.def.Name == "list" && c.Route.Commandable == dictionary.Session
	for _, element := range elements {
		if len(element.Attrs) == 0 && a.written.Kind == scl.List {
			element.Attrs = a.written.Attrs
		}
		if info.Rep == "STRING" && len(element.Attrs) > 0 && !takesAttrs {
			return Unknown("'%s' takes no attribute '%s' here", element.Text, element.Attrs[0].Key)
		}
		value, err := c.converter().value(&info, element)
		if err != nil {
			return err
		}
		// A number that has choices and no limits must be one of the choices.
		if len(info.Choices) > 0 && len(value.Numbers) == 1 && info.Low == nil && info.High == nil && info.Rep != "BOOL4" {
			if _, err := housekeeping.Choose(info.Choices, value.Plain()); err != nil {
				return err
			}
		}
		a.values = append(a.values, value)
	}
	return nil
}

func (c *Call) argument(name string) *argument {
	for i := range c.arguments {
		if c.arguments[i].def.Name == name {
			return &c.arguments[i]
		}
	}
	panic(fmt.Sprintf("%s declares no argument %s", c.Route.Name(), name))
}

// use returns an argument and notes that the handler has read it. The user is warned of an
// argument that was given but never read.
func (c *Call) use(name string) *argument {
	a := c.argument(name)
	a.read = true
	return a
}

func (c *Call) first(name string) housekeeping.Value {
	if a := c.use(name); len(a.values) > 0 {
		return a.values[0]
	}
	return housekeeping.Value{Numbers: []float64{0}}
}

// Given reports whether the user wrote an argument.
func (c *Call) Given(name string) bool { return c.argument(name).given }

// Has reports whether an argument has a value, the user's or a default. The
// accessors give a zero value for one that has none.
func (c *Call) Has(name string) bool { return len(c.argument(name).values) > 0 }

// Float returns a number, in the units that the dictionary declares.
func (c *Call) Float(name string) float64 { return c.first(name).Float() }

// Int returns a whole number, or the number of a numeric argument's choice.
func (c *Call) Int(name string) int { return int(c.Float(name)) }

// Bool returns a truth value.
func (c *Call) Bool(name string) bool { return c.Float(name) != 0 }

// Duration returns an argument that is declared in seconds.
func (c *Call) Duration(name string) time.Duration {
	const maxSeconds = 1e9 // a much longer time would overflow a Duration
	return time.Duration(min(c.Float(name), maxSeconds) * float64(time.Second))
}

// Text returns a string argument, in lower case unless it was quoted. For a choice it returns
// the choice's name.
func (c *Call) Text(name string) string { return c.first(name).Text }

// Texts returns a list of strings.
func (c *Call) Texts(name string) []string {
	var texts []string
	for _, value := range c.use(name).values {
		texts = append(texts, value.Text)
	}
	return texts
}

// Vectors returns the numbers of each element of a list.
func (c *Call) Vectors(name string) [][]float64 {
	var vectors [][]float64
	for _, value := range c.use(name).values {
		vectors = append(vectors, value.Numbers)
	}
	return vectors
}

// Written returns an argument as it was typed, with its case and attributes. Use it for inline
// positions, passwords and file names.
func (c *Call) Written(name string) scl.Value { return c.use(name).written }

// DefinesPosition reports whether an argument has an inline position, which defines or changes
// the position of that name.
func (c *Call) DefinesPosition() bool {
	hasAttrs := func(value scl.Value) bool { return len(value.Attrs) > 0 }
	return slices.ContainsFunc(c.arguments, func(a argument) bool {
		return a.def.Position && (hasAttrs(a.written) || slices.ContainsFunc(a.written.Items, hasAttrs))
	})
}
