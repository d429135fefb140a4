package xtce

import (
	"fmt"
	"strings"
	"unicode"
)

// Field is a parameter or an argument with its values: one, unless it is an Array.
type Field struct {
	Parameter *Parameter
	Values    []Value
}

// Parse reads a field from text. An array's values are separated by commas or
// spaces, and may be in square brackets.
func (p *Parameter) Parse(text string) (Field, error) {
	parts := []string{text}
	if p.Array {
		parts = strings.FieldsFunc(strings.Trim(text, "[] "), func(r rune) bool { return r == ',' || unicode.IsSpace(r) })
	}
	field := Field{Parameter: p, Values: make([]Value, len(parts))}
	for i, part := range parts {
		var err error
		field.Values[i], err = p.Type.Parse(part)
		if err != nil {
			return Field{}, fmt.Errorf("%s: %w", p.Name, err)
		}
	}
	return field, nil
}

// Raw makes a field of raw integers.
func (p *Parameter) Raw(raws ...int64) Field {
	field := Field{Parameter: p, Values: make([]Value, len(raws))}
	for i, raw := range raws {
		field.Values[i] = p.Type.FromRaw(raw)
	}
	return field
}

// String is the text that Parameter.Parse reads.
func (f Field) String() string {
	parts := make([]string, len(f.Values))
	for i, value := range f.Values {
		parts[i] = value.String()
	}
	return strings.Join(parts, ",")
}

// Check returns an error that names the first value outside its valid ranges.
func (f Field) Check() error {
	for _, value := range f.Values {
		if !value.Valid() {
			return fmt.Errorf("%s is %v, but must be %s", f.Parameter.Name, value, value.Type.Expected())
		}
	}
	return nil
}

// checkArgument is Check for a command's argument. An enumerated value must also have a label.
func (f Field) checkArgument() error {
	for _, value := range f.Values {
		if value.Type.Kind == Enumerated && value.state() == nil {
			return fmt.Errorf("%s is %v, but must be one of: %s", f.Parameter.Name, value, value.Type.labels())
		}
	}
	return f.Check()
}

// Fields is the content of a packet or a command.
type Fields []Field

// Get returns the values of a name, or nil.
func (f Fields) Get(name string) []Value {
	for _, field := range f {
		if field.Parameter.Name == name {
			return field.Values
		}
	}
	return nil
}
