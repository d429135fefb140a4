package xtce

import (
	"math"
	"strconv"
)

// tidy rounds away the error that arithmetic leaves in a float's last digits.
func tidy(x float64) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 14, 64), 64)
	if err != nil {
		return x
	}
	return rounded
}

// rounded returns what a number from the dictionary comes to once it has been in a packet:
// 0.1 as a 32-bit float, or 3.3 as 33 counts of 0.1. A number that lies between two counts
// is unchanged. c is nil for a raw number.
func (t *Type) rounded(x float64, c *calibrator) float64 {
	if math.IsInf(x, 0) || c == nil && !t.form.isFloat() {
		return x
	}
	if c == nil {
		if value, fits := t.fromRawNumber(number{float: x}); fits {
			return value.rawNumber().float
		}
		return x
	}
	value, err := t.FromNumber(x)
	if err != nil {
		return x
	}
	raw := value.rawNumber().float
	step := math.Abs(c.apply(raw+1) - c.apply(raw))
	miss := math.Abs(value.Number - x)
	if t.form.isFloat() || miss <= 1e-14*math.Abs(x) || miss <= 1e-9*step {
		return value.Number
	}
	return x
}

// asEncoded moves a range's ends so that rounding neither shuts out an inclusive end nor
// lets in an exclusive one.
func (t *Type) asEncoded(r Range, c *calibrator) Range {
	if low := t.rounded(r.Min, c); low > r.Min == r.MinExclusive {
		r.Min = low
	}
	if high := t.rounded(r.Max, c); high < r.Max == r.MaxExclusive {
		r.Max = high
	}
	return r
}
