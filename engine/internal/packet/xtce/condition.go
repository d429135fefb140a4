package xtce

import (
	"bytes"
	"math"
)

// reference names an earlier value of the same packet.
type reference struct {
	parameter *Parameter
	raw       bool
	source    *element
}

// condition is a comparison, or the AND or OR of other conditions. A nil condition always holds.
type condition struct {
	parts []*condition
	any   bool

	left reference
	// accepts says which of less, equal and greater satisfy the comparison.
	accepts [3]bool
	// The right side is another parameter, a label, some bytes or a number.
	right  *reference
	label  string
	octets []byte
	number number
	// equals is the value that an == comparison requires. It is nil if the type cannot hold that value.
	equals []Value
}

// amount is a size, a count or a position: fixed, looked up, or a linear function
// of an earlier value.
type amount struct {
	of               *reference
	slope, intercept float64
	lookups          []lookup
}

type lookup struct {
	when  *condition
	value int
}

func (a *amount) fixed() (int, bool) { return int(a.intercept), a.of == nil && a.lookups == nil }

// latest returns the last value that the walk gave a parameter, or its initial one.
func (w *walker) latest(p *Parameter) *Value {
	values := w.values(p)
	if len(values) == 0 && p.constant {
		values = p.Initial
	}
	if len(values) == 0 {
		return nil
	}
	return &values[len(values)-1]
}

func (r *reference) numberOf(v *Value) number {
	if r.raw {
		return v.rawNumber()
	}
	return v.number()
}

// holds evaluates a condition. A comparison with a parameter that the packet lacks is false.
func (w *walker) holds(c *condition) bool {
	if c == nil {
		return true
	}
	w.work++
	if c.left.parameter == nil {
		for _, part := range c.parts {
			if w.holds(part) == c.any {
				return c.any
			}
		}
		return !c.any
	}
	left := w.latest(c.left.parameter)
	if left == nil {
		return false
	}
	octetsRight := c.octets
	right := c.number
	if c.right != nil {
		value := w.latest(c.right.parameter)
		if value == nil {
			return false
		}
		octetsRight = value.Bytes
		right = c.right.numberOf(value)
	}
	if left.Type.form == octets {
		return c.accepts[1+bytes.Compare(left.Bytes, octetsRight)]
	}
	if c.label != "" {
		if state := left.state(); state != nil && state.Label == c.label {
			return c.accepts[1]
		}
	}
	n := c.left.numberOf(left)
	if math.IsNaN(n.float) || math.IsNaN(right.float) {
		return c.accepts[0] && c.accepts[2]
	}
	return c.accepts[1+n.compare(right)]
}

// evaluate fails for an amount that is missing, not whole, or absurdly large.
func (w *walker) evaluate(a *amount) (int, bool) {
	for _, option := range a.lookups {
		if w.holds(option.when) {
			return option.value, true
		}
	}
	if a.of == nil {
		return a.fixed()
	}
	value := w.latest(a.of.parameter)
	if value == nil {
		return 0, false
	}
	x := a.slope*a.of.numberOf(value).float + a.intercept
	return int(x), x == math.Trunc(x) && math.Abs(x) < 1<<30
}

// requiredValues lists the values that parameters must have for the condition to hold.
func (c *condition) requiredValues() (fields Fields) {
	if c == nil || c.any && len(c.parts) > 1 {
		return nil
	}
	for _, part := range c.parts {
		fields = append(fields, part.requiredValues()...)
	}
	if c.equals != nil {
		fields = append(fields, Field{c.left.parameter, c.equals})
	}
	return fields
}

// references visits each reference in the condition.
func (c *condition) references(visit func(*reference)) {
	if c == nil {
		return
	}
	for _, part := range c.parts {
		part.references(visit)
	}
	if c.left.parameter != nil {
		visit(&c.left)
	}
	if c.right != nil {
		visit(c.right)
	}
}

func (a *amount) references(visit func(*reference)) {
	if a == nil {
		return
	}
	if a.of != nil {
		visit(a.of)
	}
	for _, option := range a.lookups {
		option.when.references(visit)
	}
}
