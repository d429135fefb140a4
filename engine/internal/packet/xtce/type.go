package xtce

import (
	"fmt"
	"math"
)

// Kind is what a calibrated value is.
type Kind uint8

// The kinds. A time is a Float, and so is an integer that has a calibrator.
const (
	Integer Kind = iota
	Float
	Enumerated
	Boolean
	String
	Binary
)

func (k Kind) String() string {
	return [...]string{"integer", "float", "enumeration", "boolean", "string", "binary"}[k]
}

// Type says what a value means, and how it is encoded in a packet.
type Type struct {
	Kind Kind
	Unit string
	// Bits is the size in a packet, or 0 where that varies.
	Bits int
	// Signed says that the raw value can be negative.
	Signed bool
	// States are an enumeration's labels, or a boolean's two.
	States []State
	// Valid holds the ranges of calibrated values, of which a value must be in
	// one. It is empty if every value is valid.
	Valid []Range
	// A calibrated value outside Yellow raises a warning, and one outside Red an
	// alarm. Each is Unbounded if the file gives none.
	Yellow, Red Range

	encoding
	// calibrator is nil where the raw value is the calibrated one.
	calibrator *calibrator
	// calibrated says that the type has a calibrator, even if only in some contexts.
	calibrated bool
	// encodedValid is Valid with its ends as the encoding rounds them.
	encodedValid []Range
	// rawValid is like Valid, for raw values.
	rawValid []Range
	// otherLevel is the alarm of a raw value that has no label.
	otherLevel Level
}

// State is a label for the raw values from Value to Max. Usually Max equals Value.
type State struct {
	Label, Description string
	Value, Max         int64
	// Level is the alarm that the state raises.
	Level Level
}

// Level is how alarming a value is.
type Level uint8

// XTCE's watch and warning are Yellow. Its distress, critical and severe are Red.
const (
	Normal Level = iota
	Yellow
	Red
)

// Range is an interval. An end that is absent is infinite.
type Range struct {
	Min, Max                   float64
	MinExclusive, MaxExclusive bool
}

// Unbounded is the range that holds every number.
var Unbounded = Range{Min: math.Inf(-1), Max: math.Inf(1)}

// Contains reports whether a number is in the range. NaN is in none.
func (r Range) Contains(x float64) bool {
	return (x > r.Min || x == r.Min && !r.MinExclusive) && (x < r.Max || x == r.Max && !r.MaxExclusive)
}

// Closed returns the least and the greatest number in the range.
func (r Range) Closed() (least, greatest float64) {
	least, greatest = r.Min, r.Max
	if r.MinExclusive {
		least = math.Nextafter(least, math.Inf(1))
	}
	if r.MaxExclusive {
		greatest = math.Nextafter(greatest, math.Inf(-1))
	}
	return least, greatest
}

// String gives the range in words, such as "at least 1 and below 5".
func (r Range) String() string {
	low, high := fmt.Sprintf("at least %.15g", r.Min), fmt.Sprintf("at most %.15g", r.Max)
	if r.MinExclusive {
		low = fmt.Sprintf("above %.15g", r.Min)
	}
	if r.MaxExclusive {
		high = fmt.Sprintf("below %.15g", r.Max)
	}
	switch {
	case r.Min == r.Max:
		return fmt.Sprintf("%.15g", r.Min)
	case math.IsInf(r.Min, -1):
		return high
	case math.IsInf(r.Max, 1):
		return low
	}
	return low + " and " + high
}
