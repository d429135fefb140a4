package session

import (
	"encoding/binary"
	"strconv"
	"strings"
	"sync"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/cformat"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// column is how one value of a report is shown.
type column struct {
	// label is "" where labels are off. name is always set.
	label, name string
	def         *dictionary.Node // nil for an item that was not found
	// slot is the value's place in the report.
	slot       int
	format     *cformat.Format
	conversion units.Conversion
	// shownIn is the name of the unit that the value is shown in. unit is the same name as a
	// response spells it, or "" if units are not shown.
	shownIn, unit string
	attributes    []column
	// generate makes the value of a generated item.
	generate generator
}

// formats caches the compiled formats of the dictionary. There are few, so it needs no limit.
var formats sync.Map

// ownFormat returns the format of an item for which the user gave none. converted says that
// the value is shown in units other than its own.
func ownFormat(def *dictionary.Node, converted bool) *cformat.Format {
	if def.Format != "" {
		f := compiled(def.Format)
		// Sexagesimal, date and integer formats are wrong for a converted value.
		if f != nil && (!converted || isFloatFormat(f, def.Format)) {
			return f
		}
	}
	scalar, _ := def.Layout()
	switch {
	case converted && def.Format != "" && strings.Contains(def.Format, "sg"):
		return compiled("%.8f")
	case converted || scalar == "FLOAT4" || scalar == "FLOAT8" && def.Rep != "SEXA8":
		return compiled("%f")
	case def.Rep == "SEXA8":
		return compiled("%sg")
	case def.Rep == "TIME8":
		return compiled("%d.%09d")
	case scalar == "":
		return compiled("%s")
	}
	return compiled("%d")
}

func isFloatFormat(f *cformat.Format, text string) bool {
	return f.Notation() == scl.Decimal && !f.IsTimestamp() && !f.IsPair() && strings.ContainsAny(text, "feg")
}

func compiled(text string) *cformat.Format {
	if f, ok := formats.Load(text); ok {
		return f.(*cformat.Format)
	}
	f, _ := cformat.Compile(text) // a bad format gives nil, and ownFormat then uses the default for the type
	formats.Store(text, f)
	return f
}

// style applies options to a column. It returns an error if the value cannot be converted to
// the unit of units=.
func (c *column) style(options *command.Options, table *units.Table) (unitErr error) {
	if options.ShowLabels {
		c.label = c.name
	}
	if c.def == nil {
		return nil
	}
	own := table.Of(c.def.Units)
	shown := own
	if options.Units.Name != "" {
		c.conversion, unitErr = units.Convert(own, options.Units)
		if unitErr == nil {
			shown = options.Units
		}
	}
	c.format = options.Format
	if c.format == nil {
		c.format = ownFormat(c.def, c.conversion.Changes())
	} else if implied, ok := impliedUnit(c.format); ok && options.ResponseFormat != scl.Binary {
		if conversion, err := units.Convert(own, implied); err == nil {
			c.conversion, shown = conversion, implied
		}
	}
	c.shownIn = shown.Name
	if options.ShowUnits && shown.Name != "" {
		c.unit = shown.Name
		if strings.Contains(c.unit, " ") {
			c.unit = scl.Quote(c.unit)
		}
	}
	return unitErr
}

// impliedUnit returns the unit of angle that a sexagesimal format implies: hours or degrees.
func impliedUnit(f *cformat.Format) (units.Unit, bool) {
	switch f.Notation() {
	case scl.HMS:
		return units.SiderealHours, true
	case scl.DMS:
		return units.Degrees, true
	}
	return units.Unit{}, false
}

func (c *column) appendText(dst []byte, values []housekeeping.Value, responseFormat scl.Format) []byte {
	if c.label != "" {
		dst = append(append(dst, c.label...), '=')
	}
	value := &values[c.slot]
	if value.Status != scl.Valid {
		return append(dst, value.Status.String()...)
	}
	dst = c.appendValue(dst, value, responseFormat)
	opening := byte('(')
	if c.unit != "" {
		dst = append(append(dst, "(units="...), c.unit...)
		opening = ' '
	}
	for i := range c.attributes {
		dst = c.attributes[i].appendText(append(dst, opening), values, responseFormat)
		opening = ' '
	}
	if opening != '(' {
		dst = append(dst, ')')
	}
	return dst
}

func (c *column) appendValue(dst []byte, value *housekeeping.Value, responseFormat scl.Format) []byte {
	switch c.def.Rep {
	case "STRING":
		return scl.AppendQuoted(dst, c.format.Text(value.Text), responseFormat)
	case "BINARY", "BINARRAY":
		dst = append(dst, '"')
		dst = append(dst, c.def.Rep...)
		return append(dst, `: use resp_format=binary"`...)
	case "TIME8":
		if c.format.IsPair() {
			return c.format.AppendNumbers(dst, value.Numbers...)
		}
		return c.appendNumber(dst, value.Numbers[0]+value.Numbers[1]/1e9)
	}
	if len(value.Numbers) == 1 {
		return c.appendNumber(dst, value.Numbers[0])
	}
	dst = append(dst, '[')
	for i, number := range value.Numbers {
		if i > 0 {
			dst = append(dst, ' ')
		}
		dst = c.appendNumber(dst, number)
	}
	return append(dst, ']')
}

func (c *column) appendNumber(dst []byte, number float64) []byte {
	if c.format.IsText() {
		name, named := dictionary.ChoiceName(c.def.Choices, number)
		if !named && c.def.Rep == "BOOL4" {
			name, named = strconv.FormatBool(number != 0), true
		}
		if named && strings.ContainsFunc(name, isDelimiter) {
			return scl.AppendQuoted(dst, c.format.Text(name), scl.Legacy)
		}
		if named {
			return append(dst, c.format.Text(name)...)
		}
	}
	return c.format.AppendNumbers(dst, c.conversion.Apply(number))
}

func (c *column) appendBinary(dst []byte, values []housekeeping.Value) []byte {
	value := &values[c.slot]
	dst = append(dst, byte(value.Status))
	if value.Status != scl.Valid {
		return dst
	}
	switch {
	case c.def.Rep == "STRING":
		return command.AppendBinaryText(dst, value.Text)
	case c.def.Rep == "BINARY":
		start := len(dst) + 4
		dst = value.Blob.AppendTo(append(dst, 0, 0, 0, 0))
		binary.BigEndian.PutUint32(dst[start-4:], uint32(len(dst)-start))
		return dst
	case c.def.Rep == "TIME8" || !c.conversion.Changes():
		return c.def.AppendNumbers(dst, value.Numbers)
	}
	var one [1]float64
	for _, number := range value.Numbers {
		one[0] = c.conversion.Apply(number)
		dst = c.def.AppendNumbers(dst, one[:])
	}
	return dst
}
