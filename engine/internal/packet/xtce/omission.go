package xtce

import (
	"fmt"
	"slices"
)

// Omission is a packet or a command that the dictionary describes, but that cannot be used.
type Omission struct {
	// Kind is "packet" or "command". Reason begins with a place in the dictionary.
	Kind, Name, Reason string
}

func (o Omission) String() string {
	return fmt.Sprintf("the %s %s is left out: %s", o.Kind, o.Name, o.Reason)
}

// Remarks returns what is left out, and then the notes.
func (d *Dictionary) Remarks() (lines []string) {
	for _, omitted := range d.LeftOut {
		lines = append(lines, omitted.String())
	}
	return slices.Concat(lines, d.Notes)
}

// limitError is like readError, but no attempt recovers it, so it refuses the whole dictionary.
type limitError struct{ error }

// catch returns the error with which some reading fails.
func catch(read func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case readError:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	read()
	return nil
}

// attempt reads a part of a packet or command. It also fails if a declaration which
// that part uses holds something unread that could change a value.
func (r *reader) attempt(read func()) error {
	r.used = r.used[:0]
	err := catch(func() {
		read()
		for _, e := range r.used {
			e.verify()
		}
	})
	for _, e := range r.used {
		e.abandoned = e.abandoned || err != nil
	}
	return err
}

// use records that the present attempt depends on a declaration.
func (r *reader) use(e *element) {
	r.used = append(r.used, e)
	if e.fault != nil {
		panic(readError{e.fault})
	}
}

// optional reads something that cannot change a value, so that a mistake in it gives only a note.
func (r *reader) optional(e *element, read func()) {
	if err := catch(read); err != nil {
		e.markRead()
		r.note(e, "<%s> has no effect, or only in part (%v)", e.Name, err)
	}
}

func (r *reader) leaveOut(kind string, e *element, reason error) {
	e.read = true
	e.abandoned = true
	if !isAbstract(e) {
		r.dictionary.LeftOut = append(r.dictionary.LeftOut, Omission{kind, e.Attr("name"), reason.Error()})
	}
}

func isAbstract(e *element) (abstract bool) {
	if err := catch(func() { abstract = e.flag("abstract", false) }); err != nil {
		e.fault = err
	}
	return abstract
}
