// Package sexagesimal writes hours or degrees with their minutes and seconds.
package sexagesimal

import (
	"math"
	"strconv"
)

// Format says how to write a value.
type Format struct {
	// Marks follow the whole units, the minutes and the seconds. With one or two
	// marks, the smaller parts are left off without rounding.
	Marks []string
	// Plus and Minus go before a value, by its sign. A value that rounds to zero gets Plus.
	Plus, Minus string
	// Digits is the minimum number of digits in the whole units. Zeros fill the rest.
	Digits int
	// Decimals is the number of decimals of a second, from 0 to 9.
	Decimals int
	// Hours makes 24 whole units wrap to 0.
	Hours bool
}

// Append appends a value. NaN, and a value whose size is a million or more, are
// written as plain numbers.
func (f Format) Append(dst []byte, value float64) []byte {
	const maxValue = 1e6 // keeps nanoseconds within an int64
	if !(math.Abs(value) < maxValue) {
		return strconv.AppendFloat(dst, value, 'g', -1, 64)
	}
	decimals := min(max(f.Decimals, 0), 9)
	perSecond := int64(math.Pow10(decimals))
	// Rounding once, before the split, ensures that the seconds never read 60.
	ticks := int64(math.Round(math.Abs(value) * 3600 * float64(perSecond)))
	if f.Hours {
		ticks %= 24 * 3600 * perSecond
	}
	if value < 0 && ticks > 0 {
		dst = append(dst, f.Minus...)
	} else {
		dst = append(dst, f.Plus...)
	}
	seconds := ticks / perSecond
	parts := [...]int64{seconds / 3600, seconds / 60 % 60, seconds % 60}
	digits := [...]int{f.Digits, 2, 2}
	for i, mark := range f.Marks[:min(len(f.Marks), len(parts))] {
		dst = appendPadded(dst, parts[i], digits[i])
		if i == len(parts)-1 && decimals > 0 {
			dst = append(dst, '.')
			dst = appendPadded(dst, ticks%perSecond, decimals)
		}
		dst = append(dst, mark...)
	}
	return dst
}

// Text returns a value as [Format.Append] writes it.
func (f Format) Text(value float64) string { return string(f.Append(nil, value)) }

func appendPadded(dst []byte, value int64, digits int) []byte {
	for place := int64(math.Pow10(digits - 1)); place > max(value, 1); place /= 10 {
		dst = append(dst, '0')
	}
	return strconv.AppendInt(dst, value, 10)
}
