package housekeeping

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// Value is what an item holds: Numbers, Text or Blob, by its type.
type Value struct {
	Status  scl.Status
	Numbers []float64
	Text    string
	Blob    Blob
}

// Blob is a BINARY value. It can make its bytes when asked, so that publishing a
// frame costs nothing until somebody reads it.
type Blob interface {
	// AppendTo may be called from any goroutine, any number of times.
	AppendTo(dst []byte) []byte
}

// Bytes is a Blob that is already made.
type Bytes []byte

// AppendTo implements Blob.
func (b Bytes) AppendTo(dst []byte) []byte { return append(dst, b...) }

// Float returns the first number, or NaN if there is none.
func (v Value) Float() float64 {
	if v.Status != scl.Valid || len(v.Numbers) == 0 {
		return math.NaN()
	}
	return v.Numbers[0]
}

// copyFrom copies another value into v, reusing v's memory.
func (v *Value) copyFrom(other *Value) {
	v.Status, v.Text, v.Blob = other.Status, other.Text, other.Blob
	v.Numbers = append(v.Numbers[:0], other.Numbers...)
}

// Plain returns the value as text that Parse reads back exactly.
func (v Value) Plain() string {
	if len(v.Numbers) == 0 {
		return v.Text
	}
	fields := make([]string, len(v.Numbers))
	for i, number := range v.Numbers {
		fields[i] = strconv.FormatFloat(number, 'g', -1, 64)
	}
	return strings.Join(fields, " ")
}

// Parse reads an initial or saved value: text, or numbers separated by spaces.
func Parse(info *scl.ValueInfo, text string) (Value, error) {
	if info.Rep == "STRING" {
		return Value{Text: text}, nil
	}
	_, count := info.Layout()
	fields := []string{text}
	if count != 1 {
		fields = strings.Fields(strings.Trim(text, "[]"))
	}
	if len(fields) != count || count == 0 {
		return Value{}, fmt.Errorf("a %s takes %d numbers, not '%s'", info.Rep, count, text)
	}
	value := Value{Numbers: make([]float64, count)}
	for i, field := range fields {
		number, _, err := ParseNumber(info, field)
		if err == nil {
			err = CheckFits(info.Type, number)
		}
		if err != nil {
			return Value{}, err
		}
		value.Numbers[i] = number
	}
	return value, nil
}

// ParseNumber reads one number, a truth value or the name of a choice.
func ParseNumber(info *scl.ValueInfo, text string) (float64, scl.Notation, error) {
	if info.Rep == "BOOL4" {
		yes, err := scl.ParseBool(text)
		if yes {
			return 1, scl.Decimal, nil
		}
		return 0, scl.Decimal, err
	}
	if len(info.Choices) > 0 {
		choice, err := Choose(info.Choices, text)
		if err == nil {
			return float64(choice.Value), scl.Decimal, nil
		}
		if _, _, notNumber := scl.ParseNumber(text); notNumber != nil {
			return 0, scl.Decimal, err
		}
	}
	return scl.ParseNumber(text)
}

// Choose returns the choice with a name, in any case, or with a number.
func Choose(choices []scl.Choice, text string) (scl.Choice, error) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		if strings.EqualFold(choice.Name, text) {
			return choice, nil
		}
		names[i] = strings.ToLower(choice.Name)
	}
	if number, err := strconv.ParseInt(text, 0, 64); err == nil {
		for _, choice := range choices {
			if choice.Value == number {
				return choice, nil
			}
		}
	}
	hint := spelling.Hint(strings.ToLower(text), slices.Values(names))
	return scl.Choice{}, fmt.Errorf("'%s' is not one of %s%s", text, strings.Join(names, ", "), hint)
}

// CheckFits checks that a type can hold a number.
func CheckFits(t scl.Type, number float64) error {
	scalar, _ := t.Layout()
	var low, high float64
	switch scalar {
	case "BYTE":
		low, high = math.MinInt8, math.MaxInt8
	case "UINT1":
		high = math.MaxUint8
	case "INT2":
		low, high = math.MinInt16, math.MaxInt16
	case "UINT2":
		high = math.MaxUint16
	case "INT4":
		low, high = math.MinInt32, math.MaxInt32
	case "UINT4":
		high = math.MaxUint32
	default:
		if scalar == "FLOAT4" && math.Abs(number) > math.MaxFloat32 || math.IsInf(number, 0) {
			return fmt.Errorf("%g is too large for a %s", number, scalar)
		}
		return nil
	}
	if number != math.Trunc(number) || number < low || number > high {
		return fmt.Errorf("%g is not a whole number from %.0f to %.0f", number, low, high)
	}
	return nil
}

// Equal reports whether two values that are not blobs are the same.
func (v Value) Equal(other Value) bool {
	return v.Status == other.Status && v.Text == other.Text && slices.Equal(v.Numbers, other.Numbers)
}
