package xtce

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// number is a float64. A whole number also keeps its exact 64 bits, which the float may round.
type number struct {
	float float64
	// bits is in two's complement if float is negative.
	bits  uint64
	whole bool
}

// parseNumber reads a decimal, or an integer after 0x, 0o or 0b. A leading zero
// does not mean octal.
func parseNumber(text string) (number, error) {
	text = strings.TrimSpace(text)
	base := 10
	digits := strings.ToLower(strings.TrimLeft(text, "+-"))
	if len(digits) > 2 && digits[0] == '0' && strings.Contains("xob", digits[1:2]) {
		base = 0
	}
	if u, err := strconv.ParseUint(strings.TrimPrefix(text, "+"), base, 64); err == nil {
		return number{float64(u), u, true}, nil
	}
	if i, err := strconv.ParseInt(text, base, 64); err == nil && i != 0 {
		return number{float64(i), uint64(i), true}, nil
	}
	f, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return number{}, fmt.Errorf("%.40q is not a number", text)
	}
	if f == math.Trunc(f) && math.Abs(f) <= 1<<53 {
		return number{f, uint64(int64(f)), true}, nil
	}
	return number{float: f}, nil
}

func (n number) compare(other number) int {
	if n.float == other.float && n.whole && other.whole {
		return cmp.Compare(n.bits, other.bits)
	}
	return cmp.Compare(n.float, other.float)
}

// appendFloat writes the fewest digits that read back exactly, with an exponent
// only for very large and very small numbers.
func appendFloat(to []byte, x float64) []byte {
	form := byte('f')
	if size := math.Abs(x); size != 0 && (size < 1e-6 || size >= 1e21) {
		form = 'e'
	}
	return strconv.AppendFloat(to, x, form, -1, 64)
}
