package request

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/planning/odbtime"
	"mccs/engine/scl"
)

// parameter is NAME=value or NAME=(value, …). Its methods read the arguments in
// order, and the first failure stays in err.
type parameter struct {
	line          int
	name, written string
	arguments     []argument
	next          int
	err           error
}

func (p *parameter) fail(line int, format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf("line %d: %s: %s", line, p.name, fmt.Sprintf(format, args...))
	}
}

func (p *parameter) peek() argument {
	if p.next < len(p.arguments) {
		return p.arguments[p.next]
	}
	return argument{line: p.line}
}

// given reports whether the next argument has a value. It skips one that was left out.
func (p *parameter) given() bool {
	if p.peek().text == "" {
		p.next++
		return false
	}
	return true
}

// take consumes the next argument. It fails if that is empty or not good, and the format says what was expected.
func (p *parameter) take(good bool, format string, args ...any) string {
	a := p.peek()
	p.next++
	if a.text == "" {
		p.fail(a.line, "expected %s, found nothing", fmt.Sprintf(format, args...))
	} else if !good {
		p.fail(a.line, "expected %s, found '%.40s'", fmt.Sprintf(format, args...), a.text)
	}
	return a.text
}

// end fails if arguments are left over.
func (p *parameter) end() error {
	for p.next < len(p.arguments) {
		if p.given() {
			p.take(false, "no more arguments")
		}
	}
	return p.err
}

func (p *parameter) text(what string) string {
	return p.take(p.peek().inner == nil && len(p.peek().text) <= 80, "%s, of up to 80 characters", what)
}

func (p *parameter) word(what string) string { return strings.ToUpper(p.text(what)) }

func (p *parameter) choice(choices ...string) string {
	word := strings.ToUpper(p.peek().text)
	p.take(slices.Contains(choices, word), "%s", strings.Join(choices, " or "))
	return word
}

func (p *parameter) real(what string, low, high float64) float64 {
	value, notation, err := scl.ParseNumber(p.peek().text)
	p.take(err == nil && notation == scl.Decimal && value >= low && value <= high, "%s, a number from %g to %g", what, low, high)
	return value
}

func (p *parameter) integer(what string, low, high float64) int {
	value, notation, err := scl.ParseNumber(p.peek().text)
	inRange := err == nil && notation == scl.Decimal && value >= low && value <= high
	p.take(inRange && value == math.Trunc(value), "%s, a whole number from %.0f to %.0f", what, low, high)
	return int(value)
}

func (p *parameter) optional(what string, low, high float64) *float64 {
	if !p.given() {
		return nil
	}
	return new(p.real(what, low, high))
}

func (p *parameter) orZero(what string, low, high float64) float64 {
	if value := p.optional(what, low, high); value != nil {
		return *value
	}
	return 0
}

func (p *parameter) relative(what string) time.Duration {
	span, err := odbtime.ParseRelative(p.peek().text)
	p.take(err == nil && span >= 0, "%s, a relative time as ddd:hh:mm:ss.sss", what)
	return span
}

// status reads ON or OFF, which may be left out with or without its comma.
func (p *parameter) status(fallback bool) bool {
	if _, _, err := scl.ParseNumber(p.peek().text); err == nil || !p.given() {
		return fallback
	}
	return p.choice("ON", "OFF") == "ON"
}

// moment reads a time. It reports false for one that is counted from an orbit's event.
func (p *parameter) moment(what string) (m Moment, ok bool) {
	a := p.peek()
	if !p.given() {
		return m, true
	}
	p.next++
	if a.inner != nil {
		event := parameter{line: a.line, name: p.name, arguments: a.inner, err: p.err}
		event.choice("ORB")
		event.integer("the orbit's number", 0, math.MaxUint32)
		event.text("the orbit's event")
		if event.given() {
			_, err := odbtime.ParseRelative(event.peek().text)
			event.take(err == nil, "a relative time as ddd:hh:mm:ss.sss")
		}
		p.err = event.end()
		return m, false
	}
	m, err := parseMoment(a.text)
	if err != nil {
		p.fail(a.line, "%s: %v", what, err)
	}
	return m, true
}

// parseMoment reads a time. One that has no year counts from take-off.
func parseMoment(text string) (Moment, error) {
	if after, err := odbtime.ParseRelative(text); err == nil {
		return Moment{After: &after}, nil
	}
	at, err := odbtime.ParseAbsolute(text)
	return Moment{At: at}, err
}

// window reads a start and an end. It reports false if either counts from an orbit's event.
func (p *parameter) window() (Window, bool) {
	from, fromKnown := p.moment("the start")
	to, toKnown := p.moment("the end")
	w := Window{from, to}
	if w.isBackwards() {
		p.fail(p.line, "expected the end to come after the start")
	}
	return w, fromKnown && toKnown
}

func (p *parameter) unapplied(reason string) scl.UnappliedParameter {
	return scl.UnappliedParameter{Parameter: p.name, Value: p.written, Reason: reason}
}
