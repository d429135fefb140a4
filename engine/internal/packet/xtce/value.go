package xtce

import (
	"encoding/hex"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Value is one raw value with its calibrated form.
type Value struct {
	Type *Type
	// Number is the calibrated value; for an enumeration or a boolean, the raw one.
	Number float64
	// Bytes is a string's text in UTF-8, or a binary value.
	Bytes []byte
	raw   uint64
}

// Raw is the raw value as an integer. Convert it to uint64 if the type is not Signed.
func (v Value) Raw() int64 {
	if v.Type.form.isFloat() {
		return int64(math.Float64frombits(v.raw))
	}
	return int64(v.raw)
}

func (v Value) rawNumber() number {
	switch {
	case v.Type.form.isFloat():
		return number{float: math.Float64frombits(v.raw)}
	case v.Type.Signed:
		return number{float64(int64(v.raw)), v.raw, true}
	}
	return number{float64(v.raw), v.raw, true}
}

func (v Value) number() number {
	if v.Type.calibrated || math.IsNaN(v.Number) {
		return number{float: v.Number}
	}
	return v.rawNumber()
}

// state returns the value's state, or nil.
func (v Value) state() *State {
	raw := v.Raw()
	if v.Type.Kind == Boolean && raw != 0 {
		raw = 1
	}
	for i := range v.Type.States {
		if s := &v.Type.States[i]; s.Value <= raw && raw <= s.Max {
			return s
		}
	}
	return nil
}

// String is the calibrated value as text that Parse reads: an exact integer, a
// float, a label (or the number, if it has none), a string, or hexadecimal.
func (v Value) String() string {
	switch v.Type.Kind {
	case String:
		return string(v.Bytes)
	case Binary:
		return hex.EncodeToString(v.Bytes)
	}
	if state := v.state(); state != nil {
		return state.Label
	}
	return string(v.appendNumber(nil))
}

func (v Value) appendNumber(to []byte) []byte {
	switch n := v.number(); {
	case !n.whole:
		return appendFloat(to, n.float)
	case n.float < 0:
		return strconv.AppendInt(to, int64(n.bits), 10)
	default:
		return strconv.AppendUint(to, n.bits, 10)
	}
}

func within(ranges []Range, x float64) bool {
	return len(ranges) == 0 || slices.ContainsFunc(ranges, func(r Range) bool { return r.Contains(x) })
}

// Valid reports whether the value is in its type's valid ranges.
func (v Value) Valid() bool {
	return within(v.Type.encodedValid, v.Number) && within(v.Type.rawValid, v.rawNumber().float)
}

// Expected says in words which values are valid.
func (t *Type) Expected() string {
	var words []string
	for _, r := range t.Valid {
		words = append(words, r.String())
	}
	for _, r := range t.rawValid {
		words = append(words, r.String()+" before calibration")
	}
	return strings.Join(words, ", or ")
}

// Level is the alarm that the value raises, by its ranges or its state.
func (v Value) Level() Level {
	switch state := v.state(); {
	case state != nil:
		return state.Level
	case v.Type.Kind > Float || math.IsNaN(v.Number):
		return v.Type.otherLevel
	case !v.Type.Red.Contains(v.Number):
		return Red
	case !v.Type.Yellow.Contains(v.Number):
		return Yellow
	}
	return Normal
}

// fromWord returns the value of a packet's bits.
func (t *Type) fromWord(word uint64) Value {
	raw, x := t.unpack(word)
	if t.calibrator != nil {
		x = t.calibrator.apply(x)
	}
	return Value{Type: t, Number: x, raw: raw}
}

// FromRaw returns the value of a raw integer, cut to the encoding's bits.
func (t *Type) FromRaw(raw int64) Value {
	switch {
	case t.form == octets:
		return t.FromBytes(nil)
	case t.form.isFloat():
		return t.fromWord(t.pack(math.Float64bits(float64(raw))))
	}
	return t.fromWord(t.pack(uint64(raw)))
}

// FromBytes returns a string or binary value.
func (t *Type) FromBytes(data []byte) Value { return Value{Type: t, Bytes: data} }

// fromRawNumber returns the nearest value that the encoding has, and whether the
// number is within the encoding's range.
func (t *Type) fromRawNumber(n number) (Value, bool) {
	least, greatest := t.rawLimits()
	if t.form == ieee754 && (math.IsNaN(n.float) || math.IsInf(n.float, 0)) {
		least, greatest = n, n
	}
	if !t.form.isFloat() && !n.whole {
		n.float = math.Round(n.float)
		n.bits = uint64(n.float)
		if n.float < 0 {
			n.bits = uint64(int64(n.float))
		}
		n.whole = n.float > -0x1p63 && n.float < 0x1p64
	}
	fits := n.compare(least) >= 0 && n.compare(greatest) <= 0 && (n.whole || t.form.isFloat())
	if !fits {
		if n.float > 0 {
			n = greatest
		} else {
			n = least
		}
	}
	if t.form.isFloat() {
		n.bits = math.Float64bits(n.float)
	}
	return t.fromWord(t.pack(n.bits)), fits
}

// FromNumber returns the value whose calibrated form is nearest to a number. If
// the number is out of the encoding's range, it returns the nearest end and an error.
func (t *Type) FromNumber(x float64) (Value, error) { return t.fromNumber(number{float: x}) }

func (t *Type) fromNumber(n number) (Value, error) {
	if t.form == octets {
		return t.FromBytes(nil), fmt.Errorf("a %v value is not a number", t.Kind)
	}
	raw, found := n, true
	if t.calibrator != nil {
		least, greatest := t.rawLimits()
		raw = number{}
		raw.float, found = t.calibrator.invert(n.float, least.float, greatest.float)
	}
	value, fits := t.fromRawNumber(raw)
	if !fits || !found {
		return value, fmt.Errorf("%s is beyond what %d bits can hold: %v", appendFloat(nil, n.float), t.Bits, t.calibratedRange(nil))
	}
	return value, nil
}

// enclosingRange returns the smallest closed range that holds some ranges, or Unbounded
// if there are none. With whole set, its ends are rounded inwards to whole numbers.
func enclosingRange(ranges []Range, whole bool) Range {
	if len(ranges) == 0 {
		return Unbounded
	}
	all := Range{Min: math.Inf(1), Max: math.Inf(-1)}
	for _, r := range ranges {
		least, greatest := r.Closed()
		all.Min, all.Max = min(all.Min, least), max(all.Max, greatest)
	}
	if whole {
		all.Min, all.Max = math.Ceil(all.Min), math.Floor(all.Max)
	}
	return all
}

// calibratedRange returns the range of calibrated numbers that some raw ranges give.
// With no raw ranges, it covers all that the encoding can hold.
func (t *Type) calibratedRange(raws []Range) Range {
	least, greatest := t.rawLimits()
	r := enclosingRange(raws, !t.form.isFloat())
	r.Min, r.Max = max(r.Min, least.float), min(r.Max, greatest.float)
	if t.calibrator == nil {
		return r
	}
	span := Range{Min: math.Inf(1), Max: math.Inf(-1)}
	for _, raw := range t.calibrator.samples(r.Min, r.Max) {
		if y := t.calibrator.apply(raw); !math.IsNaN(y) && !math.IsInf(y, 0) {
			span.Min, span.Max = min(span.Min, y), max(span.Max, y)
		}
	}
	return span
}

// Limits returns the least and greatest calibrated numbers that are both valid
// and within the encoding's range.
func (t *Type) Limits() (least, greatest float64) {
	if t.form == octets {
		return 0, 0
	}
	span := t.calibratedRange(t.rawValid)
	if t.calibrator != nil { // so that 25.5 is within a span that ends at 25.499999999999996
		span.Min, span.Max = min(span.Min, tidy(span.Min)), max(span.Max, tidy(span.Max))
	}
	valid := enclosingRange(t.Valid, t.Kind == Integer)
	return max(span.Min, valid.Min), min(span.Max, valid.Max)
}

// Parse reads a calibrated value: a number (0x for hexadecimal), a label in any
// case or its number, true or false, a string, or hexadecimal digits for binary.
func (t *Type) Parse(text string) (Value, error) {
	switch t.Kind {
	case String:
		return t.FromBytes([]byte(text)), nil
	case Binary:
		data, err := parseHex(text)
		return t.FromBytes(data), err
	}
	if state := t.stateNamed(strings.TrimSpace(text)); state != nil {
		return t.FromRaw(state.Value), nil
	}
	return t.parseAsNumber(text)
}

// ParseWord is like Parse, but takes a number for a state as its raw value, even if it is also a label.
func (t *Type) ParseWord(text string) (Value, error) {
	if n, err := parseNumber(text); t.States != nil && err == nil && n.whole {
		return t.parseAsNumber(text)
	}
	return t.Parse(text)
}

// Exact is like String, but gives a state as a number where Parse would read its label as another value.
func (v Value) Exact() string {
	text := v.String()
	if v.Type.States == nil {
		return text
	}
	if back, err := v.Type.Parse(text); err == nil && back.raw == v.raw {
		return text
	}
	// Leading zeros keep the number apart from any label.
	digits := 1
	for text = fmt.Sprintf("%#x", v.Raw()); v.Type.stateNamed(text) != nil; digits++ {
		text = fmt.Sprintf("%#.*x", digits, v.Raw())
	}
	return text
}

func (t *Type) parseAsNumber(text string) (Value, error) {
	n, err := parseNumber(text)
	switch {
	case t.States != nil && (err != nil || !n.whole):
		return t.FromRaw(0), fmt.Errorf("%.40q is none of: %s", text, t.labels())
	case err != nil:
		return t.FromRaw(0), err
	case t.Kind == Integer && n.float != math.Trunc(n.float):
		return t.FromRaw(0), fmt.Errorf("%.40q is not a whole number", text)
	}
	return t.fromNumber(n)
}

// stateNamed prefers a label in the same case. Another case will do only if it leaves no doubt.
func (t *Type) stateNamed(label string) *State {
	i := slices.IndexFunc(t.States, func(s State) bool { return s.Label == label })
	if i < 0 {
		i = slices.IndexFunc(t.States, func(s State) bool { return strings.EqualFold(s.Label, label) })
		if i >= 0 && slices.ContainsFunc(t.States, func(s State) bool { return s.Label != t.States[i].Label && strings.EqualFold(s.Label, label) }) {
			return nil
		}
	}
	if i < 0 && t.Kind == Boolean {
		i = slices.Index([]string{"false", "true"}, strings.ToLower(label))
	}
	if i < 0 {
		return nil
	}
	return &t.States[i]
}

func (t *Type) labels() string {
	labels := make([]string, len(t.States))
	for i, state := range t.States {
		labels[i] = state.Label
	}
	return strings.Join(labels, ", ")
}
