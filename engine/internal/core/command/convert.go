package command

import (
	"errors"
	"fmt"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// converter turns what a user wrote into checked values in a definition's units.
type converter struct {
	table *units.Table
	// assumed is the unit of the command's units=. It applies to every value that can be
	// converted from it.
	assumed units.Unit
}

func (c converter) value(info *scl.ValueInfo, written scl.Value) (housekeeping.Value, error) {
	_, count := info.Layout()
	switch {
	case info.Rep == "BINARY" || info.Rep == "BINARRAY":
		return housekeeping.Value{}, fmt.Errorf("a %s value cannot be written in a command", info.Rep)
	case count <= 1 && written.Kind == scl.List:
		return housekeeping.Value{}, fmt.Errorf("takes one value, not %s", written)
	case info.Rep == "STRING" && len(info.Choices) > 0:
		choice, err := housekeeping.Choose(info.Choices, written.Text)
		return housekeeping.Value{Text: choice.Name}, err
	case info.Rep == "STRING":
		return housekeeping.Value{Text: written.Folded()}, nil
	}
	parts := flatten(nil, written, nil)
	if len(parts) != count {
		return housekeeping.Value{}, fmt.Errorf("takes %d numbers in brackets, not %s", count, written)
	}
	value := housekeeping.Value{Numbers: make([]float64, count)}
	for i, part := range parts {
		var err error
		value.Numbers[i], err = c.number(info, part)
		if err != nil {
			return housekeeping.Value{}, err
		}
	}
	return value, nil
}

// flatten lists a matrix row by row. Units on a list apply to what it holds.
func flatten(dst []scl.Value, value scl.Value, inherited scl.Args) []scl.Value {
	if len(value.Attrs) == 0 {
		value.Attrs = inherited
	}
	if value.Kind != scl.List {
		return append(dst, value)
	}
	for _, item := range value.Items {
		dst = flatten(dst, item, value.Attrs)
	}
	return dst
}

func (c converter) number(info *scl.ValueInfo, written scl.Value) (float64, error) {
	if written.Kind == scl.List {
		return 0, fmt.Errorf("takes one number, not %s", written)
	}
	number, notation, err := housekeeping.ParseNumber(info, written.Text)
	if err != nil {
		return 0, err
	}
	conversion, err := c.conversion(c.table.Of(info.Units), notation, written.Attrs)
	if err != nil {
		return 0, err
	}
	number = conversion.Apply(number)
	if err := housekeeping.CheckFits(info.Type, number); err != nil {
		return 0, err
	}
	return number, checkRange(info, number, written.Text)
}

func (c converter) conversion(wanted units.Unit, notation scl.Notation, attrs scl.Args) (units.Conversion, error) {
	var from units.Unit
	for _, attr := range attrs {
		if attr.Key != "units" {
			return units.Conversion{}, Unknown("a number has no attribute '%s', only units", attr.Key)
		}
		var err error
		from, err = c.table.Find(attr.Value.Text)
		if err != nil {
			return units.Conversion{}, err
		}
	}
	// The letters in 12h30m and 12d30m give the unit, and override any units=.
	switch notation {
	case scl.HMS:
		if inTime, err := units.Convert(c.table.Of("hours"), wanted); err == nil {
			return inTime, nil
		}
		from = units.SiderealHours
	case scl.DMS:
		from = units.Degrees
	}
	if from.Name != "" {
		return units.Convert(from, wanted)
	}
	conversion, _ := units.Convert(c.assumed, wanted) // no conversion, if units= does not suit this value
	return conversion, nil
}

func checkRange(info *scl.ValueInfo, number float64, written string) error {
	if _, named := dictionary.ChoiceName(info.Choices, number); named {
		return nil
	}
	limit := func(word string, at float64) error {
		return errors.New(strings.TrimSpace(fmt.Sprintf("%s is %s limit of %.10g %s", written, word, at, info.Units)))
	}
	if low := dictionary.Limit(info.Low, -1); number < low {
		return limit("below the", low)
	}
	if high := dictionary.Limit(info.High, 1); number > high {
		return limit("above the", high)
	}
	return nil
}

// keywordError puts a keyword before an error's message. The result answers S if the error did, and E
// otherwise.
func keywordError(key string, err error) error {
	if kind, _ := Outcome(err); kind == scl.BadSyntax {
		return Unknown("%s: %w", key, err)
	}
	return Invalid("%s: %w", key, err)
}

// Number reads an attribute that the dictionary does not declare, such as the ra of an inline
// position, and converts it to a unit. It takes account of sexagesimal letters, a units
// attribute and the command's units=. Its error answers E or S.
func (c *Call) Number(attr scl.Arg, unit string) (float64, error) {
	number, err := c.converter().number(&scl.ValueInfo{Type: scl.Type{Rep: "FLOAT8"}, Units: unit}, attr.Value)
	if err != nil {
		return 0, keywordError(attr.Key, err)
	}
	return number, nil
}

func (c *Call) converter() converter { return converter{c.router.Units, c.Options.Units} }
