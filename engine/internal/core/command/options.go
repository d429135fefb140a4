package command

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/text/cformat"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// Verbosity is a value of verbose.
type Verbosity uint8

// The verbosities.
const (
	VerboseNone Verbosity = iota
	VerboseNormal
	VerboseAll
)

// OptionNames are the per-command arguments.
var OptionNames = []string{"attr", "format", "fullname", "resp_format", "showlabels", "showunits", "timeout", "units", "verbose"}

var (
	responseFormats = []scl.Choice{{Name: "legacy"}, {Name: "binary", Value: 1}, {Name: "formatted", Value: 2}}
	verbosities     = []scl.Choice{{Name: "none"}, {Name: "normal", Value: 1}, {Name: "all", Value: 2}}
)

// MaxTimeout is the longest timeout=, in seconds.
const MaxTimeout = 1e6

// Options are the per-command arguments. A session has one set; each command
// starts from a copy, and each item of a get from a copy of that.
type Options struct {
	// Attr is "", "all" or the name of an attribute.
	Attr string
	// FormatText is the text of format=. If it is "", each item uses its own format.
	FormatText     string
	Format         *cformat.Format
	FullName       bool
	ResponseFormat scl.Format
	ShowLabels     bool
	ShowUnits      bool
	// Timeout is 0 for none. It counts real time.
	Timeout time.Duration
	// Units is the unit of units=. If it is the zero Unit, each value keeps its own unit.
	Units   units.Unit
	Verbose Verbosity
}

// IsOption reports whether a keyword is a per-command argument.
func IsOption(key string) bool { return slices.Contains(OptionNames, key) }

// ResponseFormatName returns resp_format as a word.
func (o *Options) ResponseFormatName() string { return responseFormats[o.ResponseFormat].Name }

// VerboseName returns verbose as a word.
func (o *Options) VerboseName() string { return verbosities[o.Verbose].Name }

// Set changes the option that an argument names.
func (o *Options) Set(arg scl.Arg, table *units.Table) error {
	changed := *o
	if err := changed.set(arg, table); err != nil {
		return Invalid("%s: %w", arg.Key, err)
	}
	*o = changed
	return nil
}

func (o *Options) set(arg scl.Arg, table *units.Table) (err error) {
	if arg.Value.Kind == scl.List {
		return fmt.Errorf("takes one value, not %s", arg.Value)
	}
	text := arg.Value.Text
	cleared := text == "" || strings.EqualFold(text, "none")
	var choice scl.Choice
	switch arg.Key {
	case "attr":
		o.Attr = strings.ToLower(text)
		if cleared {
			o.Attr = ""
		}
	case "format":
		o.FormatText, o.Format = "", nil
		if !cleared {
			o.FormatText = text
			o.Format, err = cformat.Compile(text)
		}
	case "units":
		o.Units = units.Unit{}
		if !cleared {
			o.Units, err = table.Find(text)
		}
	case "timeout":
		o.Timeout = 0
		if !cleared {
			limits := scl.ValueInfo{Type: scl.Type{Rep: "FLOAT8"}, Units: "seconds", Low: new(0.0), High: new(MaxTimeout)}
			var seconds float64
			seconds, err = converter{table: table}.number(&limits, arg.Value)
			o.Timeout = time.Duration(seconds * float64(time.Second))
		}
	case "fullname":
		o.FullName, err = scl.ParseBool(text)
	case "showlabels":
		o.ShowLabels, err = scl.ParseBool(text)
	case "showunits":
		o.ShowUnits, err = scl.ParseBool(text)
	case "resp_format":
		choice, err = housekeeping.Choose(responseFormats, text)
		o.ResponseFormat = scl.Format(choice.Value)
	case "verbose":
		choice, err = housekeeping.Choose(verbosities, text)
		o.Verbose = Verbosity(choice.Value)
	}
	return err
}
