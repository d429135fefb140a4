// Package cformat prints values by C's formats and the ICD's own: %ymdz, %sg,
// %sgd and %sgh.
package cformat

import (
	"bytes"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"mccs/engine/scl"
)

// The limits on a format: its length, and any width or precision in it.
const (
	MaxLength = 80
	MaxWidth  = 64
)

// Format is a compiled format.
type Format struct {
	specs  []spec
	suffix string
}

// spec is one conversion and the text before it.
type spec struct {
	prefix    string
	flags     string
	width     int
	precision int // -1 where none is given
	verb      string
}

var conversion = regexp.MustCompile(`^%([-+ 0#]*)(\d*)(\.\d*)?(?:hh|h|ll|l|L|z)?(ymdz|sgd|sgh|sg|[diuoxXcfFeEgGs])`)

// Compile reads a format. A format with one conversion applies to each number of a value. A
// format with two prints the seconds and nanoseconds of a TIME8.
func Compile(text string) (*Format, error) {
	forbidden := func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }
	if len(text) > MaxLength || strings.ContainsFunc(text, forbidden) {
		return nil, fmt.Errorf("a format has at most %d printing characters, with no quote or backslash", MaxLength)
	}
	f := &Format{}
	for rest := text; rest != ""; {
		if rest[0] != '%' || strings.HasPrefix(rest, "%%") {
			f.suffix += rest[:1]
			rest = strings.TrimPrefix(rest, "%")[1:]
			continue
		}
		parts := conversion.FindStringSubmatch(rest)
		if parts == nil {
			return nil, fmt.Errorf("format '%s': '%s' is no conversion, such as %%.3lf, %%d, %%s, %%sgh or %%.3ymdz", text, rest)
		}
		s := spec{prefix: f.suffix, flags: parts[1], precision: -1, verb: parts[4]}
		s.width, _ = strconv.Atoi(parts[2]) // no digits give 0, and too many give the largest int
		if parts[3] != "" {
			s.precision, _ = strconv.Atoi(parts[3][1:])
		}
		if max(s.width, s.precision) > MaxWidth {
			return nil, fmt.Errorf("format '%s': a width or precision is at most %d", text, MaxWidth)
		}
		f.specs = append(f.specs, s)
		f.suffix = ""
		rest = rest[len(parts[0]):]
	}
	if len(f.specs) == 0 || len(f.specs) > 2 {
		return nil, fmt.Errorf("format '%s' needs one conversion, such as %%.3lf", text)
	}
	return f, nil
}

// Notation says whether the format is sexagesimal, and of which kind.
func (f *Format) Notation() scl.Notation {
	switch f.specs[0].verb {
	case "sg":
		return scl.Colons
	case "sgh":
		return scl.HMS
	case "sgd":
		return scl.DMS
	}
	return scl.Decimal
}

// IsTimestamp reports whether the format is %ymdz.
func (f *Format) IsTimestamp() bool { return f.specs[0].verb == "ymdz" }

// IsText reports whether the format is %s.
func (f *Format) IsText() bool { return f.specs[0].verb == "s" }

// IsPair reports whether the format has two conversions.
func (f *Format) IsPair() bool { return len(f.specs) == 2 }

// AppendNumbers appends a number for each conversion. Without a second number
// it repeats the first.
func (f *Format) AppendNumbers(dst []byte, numbers ...float64) []byte {
	for i := range f.specs {
		s := &f.specs[i]
		dst = s.appendNumber(append(dst, s.prefix...), numbers[min(i, len(numbers)-1)])
	}
	return append(dst, f.suffix...)
}

// Text applies a %s format's width and precision. Other formats leave text alone.
func (f *Format) Text(text string) string {
	s := &f.specs[0]
	if !f.IsText() || s.width == 0 && s.precision < 0 && s.prefix+f.suffix == "" {
		return text
	}
	if s.precision >= 0 {
		text = text[:min(s.precision, len(text))]
	}
	return s.prefix + string(s.pad([]byte(text), 0, -1)) + f.suffix
}

func (s *spec) has(flag byte) bool { return strings.IndexByte(s.flags, flag) >= 0 }

func (s *spec) precisionOr(fallback int) int {
	if s.precision < 0 {
		return fallback
	}
	return s.precision
}

func (s *spec) appendNumber(dst []byte, number float64) []byte {
	start := len(dst)
	if math.IsNaN(number) || math.IsInf(number, 0) {
		return s.pad(strconv.AppendFloat(dst, number, 'f', 0, 64), start, -1)
	}
	switch s.verb {
	case "ymdz":
		return s.pad(appendTimestamp(dst, number, min(s.precisionOr(0), 9)), start, -1)
	case "s":
		return s.pad(strconv.AppendFloat(dst, number, 'g', -1, 64), start, -1)
	case "c":
		if c := byte(int64(number)); 'A' <= c && c <= 'Z' || 'a' <= c && c <= 'z' || '0' <= c && c <= '9' {
			return s.pad(append(dst, c), start, -1)
		}
		return s.pad(scl.AppendQuoted(dst, string([]byte{byte(int64(number))}), scl.Legacy), start, -1)
	case "u", "o", "x", "X":
		return s.appendUnsigned(dst, number)
	}
	if !math.Signbit(number) && s.has('+') {
		dst = append(dst, '+')
	} else if !math.Signbit(number) && s.has(' ') {
		dst = append(dst, ' ')
	}
	dst = s.appendSigned(dst, number)
	digits := start
	if strings.IndexByte("+- ", dst[start]) >= 0 {
		digits++
	}
	if s.verb == "d" || s.verb == "i" {
		return s.padWhole(dst, start, digits)
	}
	return s.pad(dst, start, digits)
}

func (s *spec) appendSigned(dst []byte, number float64) []byte {
	switch s.verb {
	case "d", "i":
		if math.Abs(number) < 1 { // not "-0"
			return append(dst, '0')
		}
		return strconv.AppendFloat(dst, math.Trunc(number), 'f', 0, 64)
	case "sg":
		return s.appendSexagesimal(dst, number, scl.Colons)
	case "sgh":
		return s.appendSexagesimal(dst, number, scl.HMS)
	case "sgd":
		return s.appendSexagesimal(dst, number, scl.DMS)
	case "g", "G":
		return strconv.AppendFloat(dst, number, s.verb[0], max(s.precisionOr(6), 1), 64)
	case "F":
		return strconv.AppendFloat(dst, number, 'f', s.precisionOr(6), 64)
	}
	return strconv.AppendFloat(dst, number, s.verb[0], s.precisionOr(6), 64)
}

// appendSexagesimal appends a number in a notation. If the format has no precision, it uses as
// many decimals as are needed, up to three.
func (s *spec) appendSexagesimal(dst []byte, number float64, notation scl.Notation) []byte {
	decimals := s.precisionOr(3)
	if s.precision < 0 {
		for ms := math.Round(math.Abs(number) * 3.6e6); decimals > 0 && math.Mod(ms, 10) == 0; ms /= 10 {
			decimals--
		}
	}
	start := len(dst)
	dst = scl.AppendSexagesimal(dst, number, notation, decimals)
	if number < 24 && bytes.HasPrefix(dst[start:], []byte("24:")) { // a time of day that rounded up
		return scl.AppendSexagesimal(dst[:start], 0, notation, decimals)
	}
	return dst
}

func (s *spec) appendUnsigned(dst []byte, number float64) []byte {
	start := len(dst)
	whole := uint64(int64(number))
	if number < 0 {
		whole = uint64(uint32(whole)) // as C prints a negative INT4
	}
	base, mark := 10, ""
	switch s.verb {
	case "o":
		base, mark = 8, "0"
	case "x", "X":
		base, mark = 16, "0x"
	}
	if s.has('#') && whole != 0 {
		dst = append(dst, mark...)
	}
	digits := len(dst)
	dst = strconv.AppendUint(dst, whole, base)
	for i := start; s.verb == "X" && i < len(dst); i++ {
		if dst[i] >= 'a' {
			dst[i] -= 'a' - 'A'
		}
	}
	return s.padWhole(dst, start, digits)
}

// padWhole pads a whole number. As in C, a precision is the minimum number of digits, and
// turns off the 0 flag.
func (s *spec) padWhole(dst []byte, start, digits int) []byte {
	if s.precision < 0 {
		return s.pad(dst, start, digits)
	}
	dst = insert(dst, digits, '0', s.precision-(len(dst)-digits))
	return s.pad(dst, start, -1)
}

// pad widens dst[start:] to the format's width. With the 0 flag it inserts zeros at the index
// digits. If digits is -1, it ignores that flag.
func (s *spec) pad(dst []byte, start, digits int) []byte {
	missing := s.width - (len(dst) - start)
	switch {
	case s.has('-'):
		return insert(dst, len(dst), ' ', missing)
	case s.has('0') && digits >= 0:
		return insert(dst, digits, '0', missing)
	}
	return insert(dst, start, ' ', missing)
}

func insert(dst []byte, at int, fill byte, count int) []byte {
	for range count {
		dst = append(dst, 0)
		copy(dst[at+1:], dst[at:])
		dst[at] = fill
	}
	return dst
}

func appendTimestamp(dst []byte, unixSeconds float64, decimals int) []byte {
	const layout = "2006-01-02T15:04:05.000000000"
	const year10000 = 253402300800 // in Unix seconds
	if math.Abs(unixSeconds) >= year10000 {
		return strconv.AppendFloat(dst, unixSeconds, 'g', -1, 64)
	}
	seconds := math.Floor(unixSeconds)
	step := math.Pow10(9 - decimals)
	nanoseconds := math.Round((unixSeconds-seconds)*1e9/step) * step
	shown := len(layout) - 9 + decimals
	if decimals == 0 {
		shown--
	}
	at := time.Unix(int64(seconds), int64(nanoseconds)).UTC()
	return append(at.AppendFormat(dst, layout[:shown]), 'Z')
}
