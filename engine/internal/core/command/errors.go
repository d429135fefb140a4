package command

import (
	"errors"
	"fmt"

	"mccs/engine/scl"
)

// A handler's error decides the type of the final response. The functions below make errors
// that answer E, S and #. Any other error answers F.

// Invalid returns an error that answers E: a value is wrong.
func Invalid(format string, args ...any) error { return refusal(scl.BadValue, format, args) }

// Unknown returns an error that answers S: a name or the grammar is wrong.
func Unknown(format string, args ...any) error { return refusal(scl.BadSyntax, format, args) }

// Aborted returns an error that answers #: something else took the command's place.
func Aborted(format string, args ...any) error { return refusal(scl.Aborted, format, args) }

// ErrCancelled ends a command that its user cancelled.
var ErrCancelled error = &scl.Error{Type: scl.Aborted}

// ErrContinues is returned by a direct handler that will finish its call later.
var ErrContinues = errors.New("the command continues")

func refusal(kind scl.ResponseType, format string, args []any) error {
	return &scl.Error{Type: kind, Message: fmt.Errorf(format, args...).Error()}
}

// Outcome returns the final response that an error gives.
func Outcome(err error) (scl.ResponseType, scl.Args) {
	kind := scl.Failed
	if refused, ok := errors.AsType[*scl.Error](err); ok {
		kind = refused.Type
		if refused.Message == "" {
			return kind, nil
		}
	}
	return kind, Message(err.Error())
}

// MessageKey is the key of a message among a response's fields. "message=" is always shown,
// even when labels are off. The leading space keeps this key distinct from every label.
const MessageKey = " message"

// Message returns a response's fields for a message alone.
func Message(text string) scl.Args { return scl.Args{{Key: MessageKey, Value: Text(text)}} }

// Text returns a value for a reply: a quoted string.
func Text(text string) scl.Value { return scl.Value{Kind: scl.Quoted, Text: text} }

// Word returns a value for a reply: a number, or a name that needs no quotes.
func Word(format string, args ...any) scl.Value {
	return scl.Value{Text: fmt.Sprintf(format, args...)}
}
