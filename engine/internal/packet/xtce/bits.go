package xtce

import "encoding/binary"

// getBits reads up to 64 bits, the most significant first. The data must hold them all.
func getBits(data []byte, at, count int) uint64 {
	first, skip := at>>3, at&7
	if first+8 <= len(data) && skip+count <= 64 {
		return binary.BigEndian.Uint64(data[first:]) << skip >> (64 - count)
	}
	var word uint64
	for count > 0 {
		take := min(8-skip, count)
		word = word<<take | uint64(data[first]<<skip>>(8-take))
		first++
		skip = 0
		count -= take
	}
	return word
}

// putBits overwrites count bits of the data with the low bits of a word.
func putBits(data []byte, at, count int, word uint64) {
	for count > 0 {
		skip := at & 7
		take := min(8-skip, count)
		shift := 8 - skip - take
		mask := byte(1<<take-1) << shift
		count -= take
		data[at>>3] = data[at>>3]&^mask | byte(word>>count)<<shift&mask
		at += take
	}
}

// getLittleBits reads a little-endian field. Positions count from each byte's least
// significant bit, as in Yamcs and in a C struct on x86.
func getLittleBits(data []byte, at, count int) uint64 {
	first, skip := at>>3, at&7
	if first+8 <= len(data) && skip+count <= 64 {
		return binary.LittleEndian.Uint64(data[first:]) << (64 - skip - count) >> (64 - count)
	}
	word := uint64(data[first] >> skip)
	for got := 8 - skip; got < count; got += 8 {
		first++
		word |= uint64(data[first]) << got
	}
	return word << (64 - count) >> (64 - count)
}

func putLittleBits(data []byte, at, count int, word uint64) {
	for count > 0 {
		skip := at & 7
		take := min(8-skip, count)
		mask := byte(1<<take-1) << skip
		data[at>>3] = data[at>>3]&^mask | byte(word)<<skip&mask
		word >>= take
		count -= take
		at += take
	}
}

// appendBits copies any number of bits into whole bytes, with zeros in front.
func appendBits(to, data []byte, at, count int) []byte {
	for count > 0 {
		take := (count-1)%8 + 1
		to = append(to, byte(getBits(data, at, take)))
		at += take
		count -= take
	}
	return to
}

// putBytes is the reverse of appendBits.
func putBytes(data []byte, at, count int, from []byte) {
	for _, b := range from {
		take := (count-1)%8 + 1
		putBits(data, at, take, uint64(b))
		at += take
		count -= take
	}
}

func bytesFor(bits int) int { return (bits + 7) / 8 }
