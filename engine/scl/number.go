package scl

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"mccs/imaging/sexagesimal"
)

// Notation is a way to write a number.
type Notation uint8

// The notations.
const (
	Decimal Notation = iota // 12.34, 1e-3 or 0x1f
	Colons                  // 12:13:14.5
	HMS                     // 12h13m14.5s
	DMS                     // -12d13m14s
)

var (
	// Text pasted from a document often has a dash for its minus sign.
	dashes       = strings.NewReplacer("–", "-", "−", "-")
	letteredForm = regexp.MustCompile(`^(\d[\d.]*)([hd])(?:([\d.]+)m(?:([\d.]+)s?)?)?$`)
	colonForm    = regexp.MustCompile(`^(\d[\d.]*)(:)([\d.]+)(?::([\d.]+))?$`)
)

// ParseNumber reads a finite number in any notation and says which it was.
func ParseNumber(text string) (float64, Notation, error) {
	plain := foldCase(dashes.Replace(text))
	// Go would also take 1_0, hexadecimal fractions, "nan" and "inf".
	if value, err := strconv.ParseFloat(plain, 64); err == nil && !strings.ContainsAny(plain, "_xn") {
		return value, Decimal, nil
	}
	// The sign stays apart from the degrees, or -0d30m would lose it.
	sign := 1.0
	unsigned, negative := strings.CutPrefix(plain, "-")
	if negative {
		sign = -1
	} else {
		unsigned = strings.TrimPrefix(plain, "+")
	}
	if digits, isHex := strings.CutPrefix(unsigned, "0x"); isHex {
		if value, err := strconv.ParseUint(digits, 16, 32); err == nil {
			return sign * float64(value), Decimal, nil
		}
	}
	parts := letteredForm.FindStringSubmatch(unsigned)
	if parts == nil {
		parts = colonForm.FindStringSubmatch(unsigned)
	}
	if parts == nil {
		return 0, Decimal, fmt.Errorf("'%s' is not a number", text)
	}
	value := 0.0
	for i, field := range []string{parts[1], parts[3], parts[4]} {
		part, err := strconv.ParseFloat("0"+field, 64)
		if err != nil {
			return 0, Decimal, fmt.Errorf("'%s' is not a number", text)
		}
		if i > 0 && part >= 60 {
			return 0, Decimal, fmt.Errorf("'%s' has minutes or seconds of 60 or more", text)
		}
		value += part / math.Pow(60, float64(i))
	}
	notation := Colons + Notation(strings.Index(":hd", parts[2])) // Colons, HMS or DMS
	return sign * value, notation, nil
}

// AppendSexagesimal appends a value as Colons, HMS or DMS with 0 to 9 decimals
// of a second. Minutes and seconds have two digits. HMS wraps at 24 hours.
func AppendSexagesimal(dst []byte, value float64, notation Notation, decimals int) []byte {
	if notation == Decimal {
		return strconv.AppendFloat(dst, value, 'g', -1, 64)
	}
	format := sexagesimal.Format{Marks: notationMarks[notation], Minus: "-", Decimals: decimals, Hours: notation == HMS}
	return format.Append(dst, value)
}

var notationMarks = [...][]string{Colons: {":", ":", ""}, HMS: {"h", "m", "s"}, DMS: {"d", "m", "s"}}

// ParseBool reads any of SCL's spellings of true and false.
func ParseBool(text string) (bool, error) {
	switch foldCase(text) {
	case "yes", "true", "on", "open", "1":
		return true, nil
	case "no", "false", "off", "close", "0":
		return false, nil
	}
	return false, fmt.Errorf("'%s' is not yes or no (or true/false, on/off, open/close, 1/0)", text)
}
