package sequence

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"mccs/engine/scl"
)

// MaxValue is the maximum length of the value of a parameter or a symbol.
const MaxValue = 1000

// Value is the value of a parameter or a symbol. A blank value inserts nothing.
type Value struct {
	Text string
	// Quoted puts the value in quotes in a command, so that it keeps its case.
	Quoted bool
}

// scope is what a statement's substitutions can see.
type scope struct {
	locals, globals map[string]Value
	references      []reference
}

// noValueError is the error of a parameter that was not passed and has no default.
type noValueError string

func (name noValueError) Error() string {
	return fmt.Sprintf("%s has no value: pass it, set it, or give it a default", string(name))
}

func (s scope) lookUp(mark string) (Value, error) {
	index, _ := strconv.Atoi(strings.Trim(mark, "&")) // only the scanner writes an ampersand
	ref := s.references[index]
	value, found := s.locals[ref.name]
	if !found {
		value, found = s.globals[ref.name]
	}
	switch {
	case !found && ref.fallback == nil:
		return value, noValueError(ref.name)
	case !found:
		value = *ref.fallback
	}
	if strings.TrimSpace(value.Text) == "" {
		return Value{}, nil
	}
	return value, nil
}

// text fills in a template's placeholders. An inserted value is not scanned for more of them.
func (s scope) text(template string) (result Value, err error) {
	length := len(template)
	result.Text = placeholder.ReplaceAllStringFunc(template, func(mark string) string {
		value, missing := s.lookUp(mark)
		length += len(value.Text)
		if err == nil && missing != nil {
			err = missing
		} else if err == nil && length > 2*MaxStatement {
			err = errors.New("substitution makes the statement too long")
		}
		if err != nil {
			return ""
		}
		result.Quoted = result.Quoted || value.Quoted
		return value.Text
	})
	return result, err
}

// single returns a value for a parameter or a symbol.
func (s scope) single(written scl.Value) (Value, error) {
	value, err := s.text(written.Text)
	value.Quoted = value.Quoted || written.Kind == scl.Quoted
	if len(value.Text) > MaxValue {
		return value, fmt.Errorf("a value has at most %d characters", MaxValue)
	}
	return value, err
}

var plainWord = regexp.MustCompile(`^[^\x00-\x20\x7f\[\]()=",“”]+$`)

// args substitutes within each word and string, so the arguments keep their
// shape: a value that is more than a word is quoted. An argument that becomes empty
// is left out.
func (s scope) args(written scl.Args) (args scl.Args, err error) {
	for _, arg := range written {
		if strings.Contains(arg.Key, "&") {
			return nil, errors.New("a value can be substituted, but not the name of an attribute")
		}
		value, present, err := s.value(arg.Value)
		if err != nil {
			return nil, err
		}
		if present {
			args = append(args, scl.Arg{Key: arg.Key, Value: value})
		}
	}
	return args, nil
}

func (s scope) value(written scl.Value) (value scl.Value, present bool, err error) {
	value.Kind = written.Kind
	value.Attrs, err = s.args(written.Attrs)
	if err != nil {
		return value, false, err
	}
	for _, item := range written.Items {
		item, present, err = s.value(item)
		if err != nil {
			return value, false, err
		} else if present {
			value.Items = append(value.Items, item)
		}
	}
	text, err := s.text(written.Text)
	value.Text = text.Text
	if value.Kind != scl.Word {
		return value, true, err
	}
	if text.Quoted || !plainWord.MatchString(text.Text) {
		value.Kind = scl.Quoted
	}
	return value, text.Text != "", err
}
