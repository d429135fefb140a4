package xtce

import (
	"fmt"
	"math/bits"
	"slices"
)

// checksum is a command's error control field, which is filled in after everything else.
// A nil checksum stands for none.
type checksum struct {
	source *element
	sum    func(data []byte) uint64
	bits   int
	// field is the argument or parameter that holds the checksum. Without one, the checksum
	// is at the position at or, if that is 0, is added at the command's end.
	field *Parameter
	at    int
	// skipBytes is how many of the command's first bytes the checksum does not cover.
	skipBytes int
}

func (c *checksum) appendedBytes() int {
	if c == nil || c.field != nil || c.at > 0 {
		return 0
	}
	return c.bits / 8
}

func (c *checksum) fixedPlace() extent {
	if c == nil || c.at == 0 {
		return extent{}
	}
	return extent{c.at, c.bits}
}

// fills reports whether the checksum takes the place of a value.
func (c *checksum) fills(p *Parameter, place extent) bool {
	return c != nil && (c.field == p || c.fixedPlace().holds(place))
}

// write fills in the checksum. One at the end covers the bytes before it. Any other
// covers the whole command, with its own place as zero.
func (c *checksum) write(command []byte, fieldAt int) error {
	t := &Type{Bits: c.bits}
	at := c.at
	if c.field != nil {
		t, at = c.field.Type, fieldAt
	} else if at == 0 {
		at = 8*len(command) - c.bits
	}
	end := len(command)
	if at+t.Bits == 8*end {
		end = bytesFor(at)
	}
	if c.skipBytes >= end || at+t.Bits > 8*len(command) {
		return fmt.Errorf("a command of %d bytes is too short for its checksum", len(command))
	}
	t.put(command, at, 0)
	t.put(command, at, c.sum(command[c.skipBytes:end])&(1<<c.bits-1))
	return nil
}

func (c *checksum) verify(command []byte, fieldAt int) error {
	if c == nil {
		return nil
	}
	right := slices.Clone(command)
	err := c.write(right, fieldAt)
	if err == nil && !slices.Equal(right, command) {
		err = fmt.Errorf("the checksum is wrong; with the right one, the command is %.64x", right)
	}
	return err
}

// crc describes a cyclic redundancy check by its usual parameters.
type crc struct {
	width                         int
	polynomial, initial, finalXOR uint64
	reflectData, reflectRemainder bool
}

func (c crc) sum(data []byte) uint64 {
	shift := 64 - c.width // the register is kept in the word's top bits
	register := c.initial << shift
	for _, b := range data {
		if c.reflectData {
			b = bits.Reverse8(b)
		}
		register ^= uint64(b) << 56
		for range 8 {
			register = register<<1 ^ register>>63*(c.polynomial<<shift)
		}
	}
	if c.reflectRemainder {
		return bits.Reverse64(register) ^ c.finalXOR
	}
	return register>>shift ^ c.finalXOR
}

func sumBytes(data []byte) (sum uint64) {
	for _, b := range data {
		sum += uint64(b)
	}
	return sum
}

func xorBytes(data []byte) (sum uint64) {
	for _, b := range data {
		sum ^= uint64(b)
	}
	return sum
}

func fletcher16(data []byte) uint64 {
	var low, high uint64
	for _, b := range data {
		low = (low + uint64(b)) % 255
		high = (high + low) % 255
	}
	return high<<8 | low
}
