package xtce

import (
	"strconv"
	"strings"
)

var operators = map[string][3]bool{
	"==": {false, true, false}, "!=": {true, false, true},
	"<": {true, false, false}, "<=": {true, true, false},
	">": {false, false, true}, ">=": {false, true, true},
}

// criteria reads the match criteria in an element. It returns nil if there are none.
func (s *scope) criteria(e *element) *condition {
	switch kind := e.child("Comparison", "ComparisonList", "BooleanExpression"); {
	case kind == nil:
		return nil
	case kind.Is("Comparison"):
		return s.comparison(kind)
	default:
		return s.combination(kind)
	}
}

func (s *scope) combination(e *element) *condition {
	s.countEntries(e, 1)
	c := &condition{any: e.Is("ORedConditions")}
	for _, part := range e.all("Comparison", "Condition", "ANDedConditions", "ORedConditions") {
		switch {
		case part.Is("Comparison"):
			c.parts = append(c.parts, s.comparison(part))
		case part.Is("Condition"):
			c.parts = append(c.parts, s.condition(part))
		default:
			c.parts = append(c.parts, s.combination(part))
		}
	}
	return c
}

func (s *scope) comparison(e *element) *condition {
	instance := e.child("ParameterInstanceRef", "ArgumentInstanceRef") // a command's comparison has this child
	if instance == nil {
		instance = e
	}
	c := &condition{left: s.reference(instance), accepts: operators[e.choice("comparisonOperator", "==", "!=", "<", "<=", ">", ">=")]}
	s.compareWith(c, e, e.needAttr("value"))
	return c
}

func (s *scope) condition(e *element) *condition {
	e.need("ParameterInstanceRef", "ArgumentInstanceRef")
	sides := e.all("ParameterInstanceRef", "ArgumentInstanceRef")
	operator := e.need("ComparisonOperator")
	accepts, known := operators[operator.Text]
	if !known {
		operator.fail("%q is none of ==, !=, <, <=, > and >=", operator.Text)
	}
	c := &condition{left: s.reference(sides[0]), accepts: accepts}
	if len(sides) == 1 {
		s.compareWith(c, e, e.need("Value").Text)
		return c
	}
	c.right = new(s.reference(sides[1]))
	if len(sides) > 2 || (c.left.parameter.Type.form == octets) != (c.right.parameter.Type.form == octets) {
		e.fail("<%s> must compare two numbers, or two strings", e.Name)
	}
	return c
}

// compareWith sets the constant on the right side.
func (s *scope) compareWith(c *condition, e *element, text string) {
	t := c.left.parameter.Type
	text = s.cutToSize(c, e, text)
	value, err := t.Parse(text)
	switch n, notNumber := parseNumber(text); {
	case t.form != octets && notNumber == nil && c.left.raw:
		c.number = n
		if t.form.isFloat() {
			c.number = number{float: t.rounded(n.float, nil)}
		}
		var fits bool
		value, fits = t.fromRawNumber(n)
		if !fits {
			return
		}
	case t.form != octets && notNumber == nil && t.States == nil:
		c.number = n
		if t.form.isFloat() || t.calibrator != nil {
			c.number = number{float: t.rounded(n.float, t.calibrator)}
		}
		if err != nil {
			return // the type need not hold the constant: a byte may be compared with "< 256"
		}
	case err != nil:
		e.fail("the comparison with %s: %w", c.left.parameter.Name, err)
	case t.form == octets:
		c.octets = value.Bytes
	default:
		c.number = value.rawNumber()
		if value.state() != nil {
			c.label = value.state().Label
		}
	}
	if c.accepts == operators["=="] {
		c.equals = []Value{value}
	}
}

// cutToSize keeps only as many bits of a constant as its integer parameter has, as the schema
// asks. So 0xEB90 equals a signed word with those bits. A decimal bound, as in "< 256", stays whole.
func (s *scope) cutToSize(c *condition, e *element, text string) string {
	t := c.left.parameter.Type
	n, err := parseNumber(text)
	if err != nil || !n.whole || t.form > onesComplement || !c.left.raw && (t.calibrated || t.stateNamed(text) != nil) {
		return text
	}
	isBound := c.accepts[0] != c.accepts[2]
	isPattern := n.bits&^t.mask() == 0 && strings.ContainsAny(text, "xXoObB")
	if _, fits := t.fromRawNumber(n); fits || isBound && !isPattern {
		return text
	}
	if n.float > float64(t.mask()) {
		s.note(e, "a comparison's value is too large for its parameter, so only its low bits are compared")
	}
	raw, _ := t.unpack(n.bits & t.mask())
	if t.Signed {
		return strconv.FormatInt(int64(raw), 10)
	}
	return strconv.FormatUint(raw, 10)
}

// amount reads the FixedValue, DynamicValue or DiscreteLookupList in an element.
func (s *scope) amount(e *element) *amount {
	const maxAmount = 1<<30 - 1
	switch kind := e.need("FixedValue", "DynamicValue", "DiscreteLookupList"); {
	case kind.Is("FixedValue"):
		return &amount{intercept: float64(kind.parseInteger("the content", kind.Text, -maxAmount, maxAmount))}
	case kind.Is("DynamicValue"):
		of := s.reference(kind.need("ParameterInstanceRef", "ArgumentInstanceRef"))
		adjustment := kind.child("LinearAdjustment")
		if of.parameter.Type.form == octets {
			kind.fail("%s is not a number", of.parameter.Name)
		}
		return &amount{of: &of, slope: adjustment.number("slope", 1), intercept: adjustment.number("intercept", 0)}
	default:
		kind.need("DiscreteLookup")
		a := &amount{}
		for _, option := range kind.all("DiscreteLookup") {
			when := s.criteria(option)
			value := option.parseInteger("value", option.needAttr("value"), -maxAmount, maxAmount)
			a.lookups = append(a.lookups, lookup{when, value})
		}
		if _, given := kind.lookup("defaultValue"); given {
			a.lookups = append(a.lookups, lookup{value: kind.integer("defaultValue", 0, -maxAmount, maxAmount)})
		}
		return a
	}
}
