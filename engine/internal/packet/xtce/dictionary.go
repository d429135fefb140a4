// Package xtce reads XTCE files, and decodes and encodes the packets and
// commands that it describes.
//
// The model is flat. Every Parameter has a scalar Type: an aggregate becomes one
// parameter for each member, such as "Position.x", and an array or a repeated
// entry is a parameter with several values. A command's arguments are Parameters too.
//
// A Dictionary never changes once it is read, so goroutines may share it.
package xtce

import (
	"slices"

	"mccs/engine/internal/packet/ccsds"
)

// Dictionary is a SpaceSystem with all that it contains.
type Dictionary struct {
	Name, Description string
	// RecordBytes is the size of a bare record, from the root SpaceSystem's
	// <AncillaryData name="recordBytes">. It is 0 for CCSDS packets.
	RecordBytes int
	// Containers and Commands are in the file's order, without the abstract ones.
	// Parameters are those that the containers hold, in the order of first use.
	Parameters []*Parameter
	Containers []*Container
	Commands   []*Command
	// Notes list the things in the file that have no effect here, each with its line number.
	Notes []string
	// LeftOut lists the packets and commands that use something unsupported or mistaken.
	LeftOut    []Omission
	Segmenting ccsds.Segmenting

	roots []*branch
	// slots is the number of parameters that a decoder keeps values for.
	slots int
}

// Parameter is a measurement, or a command's argument.
type Parameter struct {
	// Name is spelled as in the file, with ".member" for an aggregate's member.
	// Where two SpaceSystems use one name, it begins with the path: "eps/Voltage".
	Name, Description string
	Type              *Type
	// Index is the position in Dictionary.Parameters. It is not set for an argument.
	Index int
	// Array says that the parameter has a list of values. Length is their number, or 0
	// where that varies.
	Array  bool
	Length int
	// Hidden, from <AncillaryData name="hidden">true, marks a spare field, which
	// is decoded but should not be shown.
	Hidden bool
	// Initial is an argument's default. It is nil if the argument is required.
	Initial []Value

	slot int
	// key is the parameter's quoted name in JSON, with the colon.
	key []byte
	// constant marks a parameter that is in no packet, and keeps its initial value.
	constant bool
}

// Container is a kind of telemetry packet.
type Container struct {
	Name, Description string
	// APID is the APID that the container's restrictions require, or NoAPID.
	APID int
	// Bytes is its size, or 0 where that varies.
	Bytes int
	// Parameters are all that the container can hold, inherited ones first.
	Parameters []*Parameter

	format
}

// NoAPID stands for the APID of a bare record, or of a packet that may have any.
const NoAPID = -1

// Command is a MetaCommand with all that it inherits.
type Command struct {
	Name, Description string
	// Aliases are its other names, from its AliasSet.
	Aliases []string
	// Arguments are those that the sender must or may give, inherited ones first.
	Arguments []*Parameter
	// Significance is XTCE's consequence level in lower case, such as "critical",
	// or "" for none and normal. Warning is the reason given for it.
	Significance, Warning string
	// CCSDS says that the command begins with a primary header, whose sequence count and
	// length Encode fills in. A header is assumed if there is a 16-bit field at bit 32, and
	// also an 11-bit field at bit 5 or a 14-bit field at bit 18. To override this, give the
	// command or a base command <AncillaryData name="header"> with ccsds or none.
	CCSDS bool

	format
}

// Hazardous reports whether the command should be confirmed before it is sent.
func (c *Command) Hazardous() bool { return c.Significance != "" }

// Parameter returns the parameter of a name, or nil.
func (d *Dictionary) Parameter(name string) *Parameter { return named(d.Parameters, name) }

// Argument returns the argument of a name, or nil.
func (c *Command) Argument(name string) *Parameter { return named(c.Arguments, name) }

// Container returns the container of a name, or nil.
func (d *Dictionary) Container(name string) *Container {
	return first(d.Containers, func(c *Container) bool { return c.Name == name })
}

// Command returns the command of a name, or nil.
func (d *Dictionary) Command(name string) *Command {
	return first(d.Commands, func(c *Command) bool { return c.Name == name })
}

func named(parameters []*Parameter, name string) *Parameter {
	return first(parameters, func(p *Parameter) bool { return p.Name == name })
}

func first[T any](list []*T, fits func(*T) bool) *T {
	if i := slices.IndexFunc(list, fits); i >= 0 {
		return list[i]
	}
	return nil
}
