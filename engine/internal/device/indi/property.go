package indi

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Kind is the type of a property's elements, as the protocol's tags spell it.
type Kind string

// The kinds of property.
const (
	KindText   Kind = "Text"
	KindNumber Kind = "Number"
	KindSwitch Kind = "Switch"
	KindLight  Kind = "Light"
	KindBLOB   Kind = "BLOB"
)

// State is what a driver says of its work on a property. Ok does not mean that a demand was met.
type State string

// The states of a property.
const (
	Idle  State = "Idle"
	Ok    State = "Ok"
	Busy  State = "Busy"
	Alert State = "Alert"
)

// Property is a named group of a device's values. It is a snapshot, and never changes.
// The zero value is a property that is not defined.
type Property struct {
	Name     string
	Kind     Kind
	State    State
	ReadOnly bool
	Elements []Element

	// These are the numbers of the messages that last set it, and that last set it Busy and
	// Alert. A definition counts as none of them, because it answers no demand.
	lastSet, lastBusy, lastAlert uint64
}

// Element is one value of a property.
type Element struct {
	Name string
	// Text is the value as the driver wrote it, without the space around it.
	Text string
	// Min and Max are a number's range. They are NaN where the driver gave none.
	Min, Max float64
}

// Defined reports whether the device has the property.
func (p Property) Defined() bool { return p.Name != "" }

// Element returns an element by its name.
func (p Property) Element(name string) (Element, bool) {
	if i := p.index(name); i >= 0 {
		return p.Elements[i], true
	}
	return Element{Min: math.NaN(), Max: math.NaN()}, false
}

func (p Property) index(name string) int {
	return slices.IndexFunc(p.Elements, func(e Element) bool { return e.Name == name })
}

// Number returns an element's value. It is NaN if the element is absent or is no number.
func (p Property) Number(name string) float64 {
	element, _ := p.Element(name)
	return parseNumber(element.Text)
}

// IsOn reports whether a switch is there and is on.
func (p Property) IsOn(name string) bool {
	element, _ := p.Element(name)
	return element.Text == "On"
}

// updated returns the property after a message that sets it. Elements that were never
// defined are left out.
func (p Property) updated(change Property, number uint64) Property {
	p.Elements = slices.Clone(p.Elements)
	for _, element := range change.Elements {
		i := p.index(element.Name)
		if i < 0 {
			continue
		}
		if math.IsNaN(element.Min) || math.IsNaN(element.Max) {
			element.Min, element.Max = p.Elements[i].Min, p.Elements[i].Max
		}
		p.Elements[i] = element
	}
	p.lastSet = number
	if change.State != "" {
		p.State = change.State
	}
	switch change.State {
	case Busy:
		p.lastBusy = number
	case Alert:
		p.lastAlert = number
	}
	return p
}

// parseNumber reads a decimal number, or a sexagesimal one whose parts are separated by
// colons, semicolons or spaces. It returns NaN for anything else.
func parseNumber(text string) float64 {
	parts := strings.FieldsFunc(text, func(r rune) bool { return r == ':' || r == ';' || r == ' ' })
	if len(parts) == 0 || len(parts) > 3 {
		return math.NaN()
	}
	sum, unit := 0.0, 1.0
	for i, part := range parts {
		value, err := strconv.ParseFloat(part, 64)
		if err != nil || math.IsInf(value, 0) || i > 0 && value < 0 {
			return math.NaN()
		}
		sum += math.Abs(value) * unit
		unit /= 60
	}
	if strings.HasPrefix(parts[0], "-") { // the degrees may be -0
		return -sum
	}
	return sum
}
