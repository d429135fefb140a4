package dictionary

import (
	"slices"
	"strings"

	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

// Commandable is a <name>_commands.xml file: something that takes commands.
type Commandable struct {
	Name string
	// Extension marks a commandable that this program adds to the ICD's.
	Extension bool
	Commands  []*Command
}

// Command declares one command.
type Command struct {
	Name        string
	Description string
	// Class is the permission that it needs.
	Class     string
	Hazardous bool
	// Open marks a command whose keywords the user chooses. The ICD writes this as ANY.
	Open bool
	// Planned marks a command that is not implemented. It answers E, as the ICD shows.
	Planned bool
	// Edition has the same meaning as Node.Edition. The edition of a commandable applies to
	// all its commands.
	Edition   int
	Arguments []*Argument
}

// Argument declares one keyword of a command.
type Argument struct {
	scl.ArgumentInfo
	// Excludes lists the keywords that may not be sent with this one.
	Excludes []string
	// Open allows values besides the choices.
	Open    bool
	Planned bool
}

// Argument returns the argument with a name, or nil.
func (c *Command) Argument(name string) *Argument {
	if i := slices.IndexFunc(c.Arguments, func(a *Argument) bool { return a.Name == name }); i >= 0 {
		return c.Arguments[i]
	}
	return nil
}

func readCommandable(root *textfile.Element) (*Commandable, error) {
	a := &attributes{Element: root, err: root.Expect("Commandable", "name", "extension", "edition")}
	commandable := &Commandable{Name: a.name(), Extension: a.flag("extension", false)}
	for _, e := range root.Children {
		command, err := readCommand(e)
		if err != nil {
			return nil, err
		}
		command.Edition = max(command.Edition, a.edition())
		commandable.Commands = append(commandable.Commands, command)
	}
	return commandable, a.err
}

func readCommand(e *textfile.Element) (*Command, error) {
	a := &attributes{Element: e}
	command := &Command{
		Name: a.name(), Description: a.text("description"), Class: a.text("class"),
		Hazardous: a.flag("hazardous", false), Open: a.flag("open", false), Planned: a.flag("planned", false), Edition: a.edition(),
	}
	for _, child := range e.Children {
		argument, err := readArgument(child)
		if err != nil {
			return nil, err
		}
		command.Arguments = append(command.Arguments, argument)
	}
	if a.err != nil {
		return nil, a.err
	}
	return command, e.Expect("Command", a.read...)
}

func readArgument(e *textfile.Element) (*Argument, error) {
	a := &attributes{Element: e}
	argument := &Argument{
		ArgumentInfo: scl.ArgumentInfo{
			Name: a.name(), ValueInfo: a.valueInfo(), Required: a.flag("required", false), List: a.flag("list", false),
			Position: a.flag("position", false), Default: a.text("default"), DefaultItem: a.text("defaultItem"),
		},
		Excludes: strings.Fields(a.text("excludes")), Open: a.flag("open", false), Planned: a.flag("planned", false),
	}
	a.checkType(argument.Type)
	if a.err != nil {
		return nil, a.err
	}
	return argument, e.Expect("Argument", a.read...)
}
