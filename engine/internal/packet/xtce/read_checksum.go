package xtce

import (
	"cmp"
	"hash/adler32"
	"strconv"
	"strings"
)

// readNamedChecksum reads the ancillary data that stands for what other programs add to a
// command after the dictionary has had its say.
func (s *scope) readNamedChecksum(e *element) {
	switch e.word("pus", "cfs", "none") {
	case "pus":
		s.checksum = &checksum{source: e, bits: 16, sum: crc{width: 16, polynomial: 0x1021, initial: 0xffff}.sum}
	case "cfs":
		s.checksum = &checksum{source: e, bits: 8, at: 56, sum: func(data []byte) uint64 { return 0xff ^ xorBytes(data) }}
	}
}

// readChecksum reads an ErrorDetectCorrect, if there is one. field is the argument whose
// encoding holds it, or nil if a container does.
func (s *scope) readChecksum(holder *element, field *Parameter) {
	if holder == nil {
		return
	}
	e := holder.need("CRC", "Checksum", "XOR")
	if s.checksum != nil {
		e.fail("a second checksum in one command is not supported")
	}
	c := &checksum{source: e, field: field, bits: 8, sum: xorBytes}
	if e.Is("CRC") {
		check := readCRC(e)
		c.bits, c.sum = check.width, check.sum
	} else if e.Is("Checksum") {
		c.bits, c.sum = readSum(e)
	}
	if e.attr("parameterRef") != "" {
		c.field = s.reference(e).parameter
	}
	offset := e.integer("bitsFromReference", 0, 0, maxPacketBits)
	fromEnd := e.choice("reference", "start", "end") == "end"
	if offset%8 != 0 || fromEnd && offset != 0 && offset != c.bits {
		e.fail("a checksum may leave out whole bytes at the start, and only itself at the end")
	}
	if !fromEnd {
		c.skipBytes = offset / 8
	}
	s.checksum = c
}

func readCRC(e *element) crc {
	hexadecimal := func(part *element) uint64 {
		digits := strings.TrimPrefix(strings.ToLower(cmp.Or(part.text(), "0")), "0x")
		word, err := strconv.ParseUint(digits, 16, 64)
		if err != nil {
			part.fail("<%s> must be up to 16 hexadecimal digits, not %.40q", part.Name, part.Text)
		}
		return word
	}
	e.choice("direction", "mostSignificantBitFirst")
	c := crc{
		width:      e.parseInteger("width", e.needAttr("width"), 1, 64),
		polynomial: hexadecimal(e.need("Polynomial")), initial: hexadecimal(e.child("InitRemainder")), finalXOR: hexadecimal(e.child("FinalXOR")),
		reflectData: e.flag("reflectData", false), reflectRemainder: e.flag("reflectRemainder", false),
	}
	if c.polynomial == 0 {
		e.fail("a CRC needs its <Polynomial> as hexadecimal digits")
	}
	return c
}

func readSum(e *element) (bits int, sum func([]byte) uint64) {
	e.needAttr("name")
	switch name := e.choice("name", "sum8", "sum16", "sum24", "sum32", "fletcher16", "adler32"); name {
	case "fletcher16":
		bits, sum = 16, fletcher16
	case "adler32":
		bits, sum = 32, func(data []byte) uint64 { return uint64(adler32.Checksum(data)) }
	default:
		bits, sum = e.parseInteger("name", strings.TrimPrefix(name, "sum"), 8, 32), sumBytes
	}
	e.integer("hashSizeInBits", bits, bits, bits)
	return bits, sum
}

// checkPlace fails unless the command has exactly one place that can hold the checksum.
func (c *checksum) checkPlace(layout *analysis) {
	switch {
	case c == nil:
	case c.field == nil && c.bits%8 != 0:
		c.source.fail("a checksum of %d bits needs an argument to hold it", c.bits)
	case c.field == nil:
	case layout.uses[c.field] == nil || layout.uses[c.field].count != 1 || c.field.Type.form != unsigned || c.field.Type.Bits < c.bits:
		c.source.fail("%s must be in the command once, as an unsigned integer of at least %d bits, to hold the checksum", c.field.Name, c.bits)
	}
}
