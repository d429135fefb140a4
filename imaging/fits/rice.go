package fits

import (
	"errors"
	"math/bits"
)

// bitReader reads the highest bits first. Past the end it reads ones, so that every code ends.
type bitReader struct {
	data []byte
	next int
	// window holds count bits at its top.
	window uint64
	count  uint
}

func (r *bitReader) fill() {
	for ; r.count <= 56; r.count += 8 {
		b := byte(0xff)
		if r.next < len(r.data) {
			b = r.data[r.next]
		}
		r.next++
		r.window |= uint64(b) << (56 - r.count)
	}
}

// take reads up to 32 bits.
func (r *bitReader) take(n uint) uint32 {
	if r.count < n {
		r.fill()
	}
	value := uint32(r.window >> (64 - n))
	r.window <<= n
	r.count -= n
	return value
}

// zeros counts the zeros up to the next one, and reads that too.
func (r *bitReader) zeros() (total uint32) {
	for r.window == 0 {
		total += uint32(r.count)
		r.count = 0
		r.fill()
	}
	n := uint(bits.LeadingZeros64(r.window))
	r.window <<= n + 1
	r.count -= n + 1
	return total + uint32(n)
}

// decodeRice fills values from a RICE_1 tile, whose pixels have 1, 2 or 4 bytes. Each block
// holds differences between neighbours, of which the low bits are plain and the rest unary.
func decodeRice(values []float64, data []byte, pixelBytes, blockSize int) error {
	codeBits, plainCode := uint(5), uint32(26)
	switch pixelBytes {
	case 1:
		codeBits, plainCode = 3, 7
	case 2:
		codeBits, plainCode = 4, 15
	}
	r := bitReader{data: data}
	pixelBits := uint(8 * pixelBytes)
	last := r.take(pixelBits)
	for len(values) > 0 {
		block := values[:min(blockSize, len(values))]
		values = values[len(block):]
		code := r.take(codeBits)
		for i := range block {
			var difference uint32
			switch code {
			case 0:
			case plainCode:
				difference = r.take(pixelBits)
			default:
				difference = r.zeros() << (code - 1)
				difference |= r.take(uint(code - 1))
			}
			last += difference>>1 ^ -(difference & 1)
			if pixelBytes == 1 { // only bytes are unsigned in FITS
				block[i] = float64(uint8(last))
			} else {
				block[i] = float64(int32(last<<(32-pixelBits)) >> (32 - pixelBits))
			}
		}
		if code > plainCode || 8*r.next-int(r.count) > 8*len(data) {
			return errors.New("its Rice code is damaged or cut short")
		}
	}
	return nil
}
