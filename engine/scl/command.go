// Package scl speaks the SOFIA Command Language: it parses and formats commands
// and responses, in text and binary, and has a [Client].
package scl

import "strconv"

const (
	// MaxLine is the longest command, counting its terminator.
	MaxLine = 4095
	// MaxNesting is how deep lists and attributes may nest.
	MaxNesting = 32
)

// Command is one line from a client.
type Command struct {
	ID   int32
	Name string
	Args Args
}

// Arg is a keyword and its value. Key is empty in a response without labels.
type Arg struct {
	Key   string
	Value Value
}

// Args is a list of arguments, in the order that they were written.
type Args []Arg

// ValueKind is how a value was written.
type ValueKind uint8

// The ways to write a value.
const (
	Word   ValueKind = iota // bare text or a number
	Quoted                  // text in double quotes
	List                    // values in square brackets
)

// Value is the right-hand side of an argument.
type Value struct {
	Kind ValueKind
	// Text is a word as it was typed, or quoted text with its escapes resolved.
	Text  string
	Items []Value
	// Attrs are the arguments in parentheses after the value.
	Attrs Args
}

// Get returns the value of the first argument with a key.
func (a Args) Get(key string) (Value, bool) {
	for i := range a {
		if a[i].Key == key {
			return a[i].Value, true
		}
	}
	return Value{}, false
}

// Folded returns the text as the MCCS reads it: a word in lower case, and
// quoted text unchanged.
func (v Value) Folded() string {
	if v.Kind == Quoted {
		return v.Text
	}
	return foldCase(v.Text)
}

// Elements returns a list's items, or else the value itself as a list of one.
func (v Value) Elements() []Value {
	if v.Kind == List {
		return v.Items
	}
	return []Value{v}
}

// String returns the command as a line, without a terminator.
func (c Command) String() string {
	line := strconv.AppendInt(nil, int64(c.ID), 10)
	line = append(append(line, ' '), c.Name...)
	if len(c.Args) > 0 {
		line = c.Args.appendTo(append(line, ' '))
	}
	return string(line)
}

// String returns the arguments as SCL.
func (a Args) String() string { return string(a.appendTo(nil)) }

// String returns the value as SCL.
func (v Value) String() string { return string(v.appendTo(nil)) }

func (a Args) appendTo(dst []byte) []byte {
	for i, arg := range a {
		if i > 0 {
			dst = append(dst, ' ')
		}
		if arg.Key != "" {
			dst = append(append(dst, arg.Key...), '=')
		}
		dst = arg.Value.appendTo(dst)
	}
	return dst
}

func (v Value) appendTo(dst []byte) []byte {
	switch v.Kind {
	case Word:
		dst = append(dst, v.Text...)
	case Quoted:
		dst = AppendQuoted(dst, v.Text, Legacy)
	case List:
		dst = append(dst, '[')
		for i, item := range v.Items {
			if i > 0 {
				dst = append(dst, ' ')
			}
			dst = item.appendTo(dst)
		}
		dst = append(dst, ']')
	}
	if len(v.Attrs) > 0 {
		dst = append(v.Attrs.appendTo(append(dst, '(')), ')')
	}
	return dst
}

// foldCase lowers ASCII letters only, so that other bytes pass unharmed.
func foldCase(text string) string {
	var folded []byte
	for i := range len(text) {
		if c := text[i]; 'A' <= c && c <= 'Z' {
			if folded == nil {
				folded = []byte(text)
			}
			folded[i] = c + 'a' - 'A'
		}
	}
	if folded == nil {
		return text
	}
	return string(folded)
}
