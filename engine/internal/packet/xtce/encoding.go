package xtce

import (
	"math"

	charset "golang.org/x/text/encoding"
)

// form is how a raw value is represented in bits.
type form uint8

const (
	unsigned form = iota
	twosComplement
	signMagnitude
	onesComplement
	bcd // a digit in each byte
	packedBCD
	ieee754
	milStd1750A
	octets // a string or binary
)

// encoding is the part of a Type that concerns its bits.
type encoding struct {
	form         form
	littleEndian bool
	// A string may end at a terminator, or begin with its size in bytes.
	terminator []byte
	sizeBits   int
	// toEnd says that the value runs to the end of the packet, less the last tailBits.
	toEnd    bool
	tailBits int
	// timeCode says that the value is a CCSDS unsegmented time code, with its preamble.
	timeCode bool
	// maxBits bounds a size that varies.
	maxBits int
	// charset is nil for UTF-8 and ASCII.
	charset charset.Encoding
	// unitBytes is the size of a code unit: 2 in UTF-16, 4 in UTF-32, and otherwise 1.
	unitBytes int
	ascii     bool
}

func (f form) isFloat() bool { return f == ieee754 || f == milStd1750A }

func (f form) digitBits() int {
	if f == bcd {
		return 8
	}
	return 4
}

// get reads a number's bits from a packet.
func (t *Type) get(data []byte, at int) uint64 {
	if t.littleEndian {
		return getLittleBits(data, at, t.Bits)
	}
	return getBits(data, at, t.Bits)
}

func (t *Type) put(data []byte, at int, word uint64) {
	if t.littleEndian {
		putLittleBits(data, at, t.Bits, word)
	} else {
		putBits(data, at, t.Bits, word)
	}
}

func (t *Type) mask() uint64 { return math.MaxUint64 >> (64 - t.Bits) }

// unpack turns a packet's bits into a raw value: a 64-bit integer, or the bits of
// a float64. It also returns that as a number, which is NaN for a digit above 9.
func (t *Type) unpack(word uint64) (raw uint64, x float64) {
	switch t.form {
	case unsigned:
		return word, float64(word)
	case ieee754, milStd1750A:
		x = t.unpackFloat(word)
		return math.Float64bits(x), x
	case bcd, packedBCD:
		size := t.form.digitBits()
		for shift := t.Bits - size; shift >= 0; shift -= size {
			digit := word >> shift & (1<<size - 1)
			if digit > 9 {
				return 0, math.NaN()
			}
			raw = raw*10 + digit
		}
		return raw, float64(raw)
	}
	raw = word
	if sign := uint64(1) << (t.Bits - 1); word&sign != 0 {
		switch t.form {
		case signMagnitude:
			raw = -(word &^ sign)
		case onesComplement:
			raw = (word | ^t.mask()) + 1
		default:
			raw = word | ^t.mask()
		}
	}
	return raw, float64(int64(raw))
}

// pack is the reverse of unpack.
func (t *Type) pack(raw uint64) uint64 {
	word := raw
	switch negative := int64(raw) < 0; {
	case t.form.isFloat():
		word = t.packFloat(math.Float64frombits(raw))
	case t.form == bcd || t.form == packedBCD:
		word = 0
		for shift := 0; shift < t.Bits; shift += t.form.digitBits() {
			word |= (raw % 10) << shift
			raw /= 10
		}
	case t.form == signMagnitude && negative:
		word = -raw | 1<<(t.Bits-1)
	case t.form == onesComplement && negative:
		word = raw - 1
	}
	return word & t.mask()
}

func (t *Type) unpackFloat(word uint64) float64 {
	switch {
	case t.form == milStd1750A: // a 24-bit fraction, then an exponent, both in two's complement
		return math.Ldexp(float64(int32(word)>>8), int(int8(word))-23)
	case t.Bits == 32:
		return float64(math.Float32frombits(uint32(word)))
	case t.Bits == 64:
		return math.Float64frombits(word)
	}
	// The remaining case is IEEE 754's half precision.
	exponent := int(word >> 10 & 31)
	fraction := float64(word & 1023)
	sign := 1 - 2*float64(word>>15)
	switch {
	case exponent == 0:
		return sign * math.Ldexp(fraction, -24)
	case exponent < 31:
		return sign * math.Ldexp(1024+fraction, exponent-25)
	case fraction == 0:
		return math.Inf(int(sign))
	}
	return math.NaN()
}

func (t *Type) packFloat(x float64) uint64 {
	switch {
	case t.form == milStd1750A:
		_, exponent := math.Frexp(x)
		exponent = max(exponent, -128)
		fraction := int32(math.Round(math.Ldexp(x, 23-exponent)))
		if fraction == 1<<23 || fraction == -1<<22 && exponent > -128 { // normal form: the top two bits differ
			if fraction > 0 {
				fraction, exponent = 1<<22, exponent+1
			} else {
				fraction, exponent = -1<<23, exponent-1
			}
		}
		return uint64(uint32(fraction)<<8 | uint32(uint8(exponent)))
	case t.Bits == 32:
		return uint64(math.Float32bits(float32(x)))
	case t.Bits == 64:
		return math.Float64bits(x)
	}
	const infinity, nan = 0x7c00, 0x7e00
	sign := math.Float64bits(x) >> 63 << 15
	size := math.Abs(x)
	_, exponent := math.Frexp(size)
	switch {
	case math.IsNaN(x):
		return nan
	case size >= 65520:
		return sign | infinity
	case size < 0x1p-14:
		return sign | uint64(math.RoundToEven(size*0x1p24))
	default: // the fraction's leading one, and any carry, add to the exponent
		return sign | (uint64(exponent+13)<<10 + uint64(math.RoundToEven(math.Ldexp(size, 11-exponent))))
	}
}

// rawLimits returns the least and greatest raw values that the encoding can hold.
func (t *Type) rawLimits() (least, greatest number) {
	top := t.mask()
	switch t.form {
	case ieee754, milStd1750A:
		size := map[int]float64{16: 65504, 32: math.MaxFloat32, 64: math.MaxFloat64}[t.Bits]
		if t.form == milStd1750A {
			size = 0x1p127 - 0x1p104
		}
		return number{float: -size}, number{float: size}
	case bcd, packedBCD:
		top = uint64(math.Pow10(t.Bits/t.form.digitBits())) - 1
	case twosComplement, signMagnitude, onesComplement:
		top >>= 1
		bottom := -int64(top)
		if t.form == twosComplement {
			bottom--
		}
		return number{float64(bottom), uint64(bottom), true}, number{float64(top), top, true}
	}
	return number{whole: true}, number{float64(top), top, true}
}
