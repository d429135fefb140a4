package xtce

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"mccs/engine/internal/packet/ccsds"
)

const maxPacketBits = 8 * ccsds.MaxPacketBytes

// dataEncoding returns a type's encoding, or nil.
func (e *element) dataEncoding() *element {
	if timeEncoding := e.child("Encoding"); timeEncoding != nil {
		e = timeEncoding
	}
	return e.child("IntegerDataEncoding", "FloatDataEncoding", "StringDataEncoding", "BinaryDataEncoding")
}

// integerForms includes the misspellings of XTCE 1.1, and space_packet_parser's "signed".
var integerForms = map[string]form{
	"unsigned": unsigned, "twosComplement": twosComplement, "twosCompliment": twosComplement, "signed": twosComplement,
	"signMagnitude": signMagnitude, "onesComplement": onesComplement, "onesCompliment": onesComplement,
	"BCD": bcd, "packedBCD": packedBCD,
}

func (r *reader) readNumberEncoding(t *Type, owner *element) {
	e := owner.dataEncoding()
	switch {
	case e == nil: // a constant, which is in no packet
		t.form, t.Bits = twosComplement, 64
		if owner.typeKind() == "float" {
			t.form = ieee754
		}
	case e.Is("IntegerDataEncoding"):
		t.Bits = e.integer("sizeInBits", 8, 1, 64)
		t.form = integerForms[e.choice("encoding", "unsigned", "twosComplement", "signMagnitude", "onesComplement",
			"BCD", "packedBCD", "twosCompliment", "onesCompliment", "signed")]
		if (t.form == bcd || t.form == packedBCD) && t.Bits%t.form.digitBits() != 0 {
			e.fail("%d bits are not a whole number of decimal digits", t.Bits)
		}
	case e.Is("FloatDataEncoding"):
		t.form = ieee754
		t.Bits = e.integer("sizeInBits", 32, 1, 128)
		if strings.HasPrefix(e.choice("encoding", "IEEE754_1985", "IEEE754", "IEEE-754", "MILSTD_1750A", "MIL-1750A"), "MIL") {
			t.form = milStd1750A
		}
		if t.Bits != 32 && (t.form == milStd1750A || t.Bits != 16 && t.Bits != 64) {
			e.fail("a float of %d bits is not supported; IEEE 754 may have 16, 32 or 64, and MIL-STD-1750A 32", t.Bits)
		}
	default:
		e.fail("<%s> in <%s> is not supported", e.Name, owner.Name)
	}
	t.Signed = t.form != unsigned && t.form != bcd && t.form != packedBCD
	t.littleEndian = isLittleEndian(e, owner)
	if t.littleEndian && t.Bits%8 != 0 && e.attr("byteOrder") == "" { // COSMOS, which writes such lists, numbers the bits otherwise
		e.fail("a little-endian <ByteOrderList> is not supported for %d bits, which are not whole bytes", t.Bits)
	}
	if c := e.child("DefaultCalibrator"); c != nil {
		t.calibrator = readCalibrator(c)
	}
	t.calibrated = t.calibrator != nil || e.child("ContextCalibratorList") != nil
	if e.attr("changeThreshold") != "" {
		r.note(e, "the attribute changeThreshold of <%s> has no effect", e.Name)
	}
}

// isLittleEndian reads byteOrder, or XTCE 1.1's ByteOrderList. COSMOS puts that list beside the encoding.
func isLittleEndian(e, owner *element) bool {
	e.choice("bitOrder", "mostSignificantBitFirst")
	list := e.child("ByteOrderList")
	if list == nil {
		list = owner.child("ByteOrderList")
	}
	if list == nil {
		return e.choice("byteOrder", "mostSignificantByteFirst", "leastSignificantByteFirst") == "leastSignificantByteFirst"
	}
	var order []int
	for _, b := range list.all("Byte") {
		order = append(order, b.integer("byteSignificance", -1, 0, 15))
	}
	if slices.IsSorted(order) {
		return len(order) > 1
	}
	slices.Reverse(order)
	if !slices.IsSorted(order) {
		list.fail("a mixed <%s> is not supported", list.Name)
	}
	return false
}

// octetSize returns the element that holds the size of a string or binary, or nil
// if only a terminator or a leading size gives the size.
func (e *element) octetSize() *element {
	size := e.child("SizeInBits", "Variable")
	if fixed := size.child("Fixed"); fixed != nil {
		return fixed
	}
	// Yamcs writes _yamcs_ignore where the schema requires a size and there is none.
	dynamic := size.child("DynamicValue")
	if dynamic != nil && len(dynamic.children) > 0 && dynamic.children[0].Attr("parameterRef") == "_yamcs_ignore" {
		dynamic.markRead()
		return nil
	}
	if size.child("FixedValue", "DynamicValue", "DiscreteLookupList") == nil {
		return nil
	}
	return size
}

func (r *reader) readOctetEncoding(t *Type, owner *element) {
	t.form = octets
	t.maxBits = maxPacketBits
	t.unitBytes = 1
	owner.attr("characterWidth")
	e := owner.dataEncoding()
	if e == nil {
		return
	}
	if !e.Is("StringDataEncoding") && !e.Is("BinaryDataEncoding") {
		e.fail("<%s> in <%s> is not supported", e.Name, owner.Name)
	}
	if algorithm := e.child("FromBinaryTransformAlgorithm", "ToBinaryTransformAlgorithm"); algorithm != nil {
		algorithm.fail("<%s> is not supported", algorithm.Name)
	}
	readCharset(t, e, isLittleEndian(e, owner))
	bounds := e.need("SizeInBits", "Variable")
	t.maxBits = min(bounds.integer("maxSizeInBits", maxPacketBits, 0, 1<<31-1), maxPacketBits)
	if end := bounds.child("TerminationChar"); end != nil {
		readTerminator(t, end)
	}
	if leading := bounds.child("LeadingSize"); leading != nil {
		t.sizeBits = leading.integer("sizeInBitsOfSizeTag", 16, 8, 32)
		t.terminator = nil // the schema gives it no meaning beside a leading size
		if t.sizeBits%8 != 0 {
			leading.fail("a size tag of %d bits, which are not whole bytes, is not supported", t.sizeBits)
		}
	}
	size := e.octetSize()
	if fixed := size.child("FixedValue"); fixed != nil {
		t.Bits = fixed.parseInteger("the content", fixed.Text, -maxPacketBits, maxPacketBits)
		if t.Bits <= 0 {
			r.readOpenSize(t, fixed)
		}
	} else if size == nil && t.terminator == nil && t.sizeBits == 0 {
		bounds.fail("<%s> gives no size, terminator or leading size%s", bounds.Name, bounds.unsupportedHint())
	}
	if t.Kind == String && t.Bits%8 != 0 {
		size.fail("a string of %d bits is not whole bytes", t.Bits)
	}
}

// readCharset follows the schema: UTF-16 and UTF-32 begin with a byte order mark, unless
// their names give the order.
func readCharset(t *Type, e *element, little bool) {
	name := e.choice("encoding", "UTF-8", "US-ASCII", "ISO-8859-1", "Windows-1252",
		"UTF-16", "UTF-16BE", "UTF-16LE", "UTF-32", "UTF-32BE", "UTF-32LE")
	marked := !strings.HasSuffix(name, "E")
	little = strings.HasSuffix(name, "LE") || marked && little
	switch {
	case name == "US-ASCII":
		t.ascii = true
	case name == "ISO-8859-1":
		t.charset = charmap.ISO8859_1
	case name == "Windows-1252":
		t.charset = charmap.Windows1252
	case strings.HasPrefix(name, "UTF-16"):
		order, mark := unicode.BigEndian, unicode.IgnoreBOM
		if little {
			order = unicode.LittleEndian
		}
		if marked {
			mark = unicode.UseBOM
		}
		t.charset, t.unitBytes = unicode.UTF16(order, mark), 2
	case strings.HasPrefix(name, "UTF-32"):
		order, mark := utf32.BigEndian, utf32.IgnoreBOM
		if little {
			order = utf32.LittleEndian
		}
		if marked {
			mark = utf32.UseBOM
		}
		t.charset, t.unitBytes = utf32.UTF32(order, mark), 4
	}
}

// readTerminator reads a TerminationChar. The schema's default, 00, stands for a whole null character.
func readTerminator(t *Type, e *element) {
	digits := e.Text
	if len(digits) == 1 {
		digits = "0" + digits
	}
	t.terminator = e.parseHex("the content", digits)
	if len(t.terminator) == 0 || len(t.terminator) == 1 && t.terminator[0] == 0 {
		t.terminator = make([]byte, t.unitBytes)
	}
	if len(t.terminator)%t.unitBytes != 0 {
		e.fail("the terminator %x is not a whole character of %d bytes", t.terminator, t.unitBytes)
	}
}

// readOpenSize handles a fixed size of 0 or less. A terminator or a leading size then gives
// the size. Without those, the value ends that many bits, in whole bytes, before the packet's end.
func (r *reader) readOpenSize(t *Type, fixed *element) {
	tail := -t.Bits
	t.Bits = 0
	switch {
	case t.sizeBits > 0, t.terminator != nil && tail <= 1:
	case tail%8 == 0:
		t.toEnd = true
		t.tailBits = tail
		r.note(fixed, "a size of 0 or less is taken to count back from the packet's end, as COSMOS writes it")
	default:
		fixed.fail("a size of -%d bits is not supported", tail)
	}
}

// readWideInteger reads a plain integer of more than 64 bits as binary. Tools with unbounded
// integers, such as space_packet_parser, allow them for spare fields and blocks of data.
func (r *reader) readWideInteger(t *Type, owner *element) (wide bool) {
	e := owner.dataEncoding()
	if e == nil || !e.Is("IntegerDataEncoding") || e.child("DefaultCalibrator", "ContextCalibratorList") != nil {
		return false
	}
	bits := e.integer("sizeInBits", 8, 1, maxPacketBits)
	if bits <= 64 || integerForms[e.attr("encoding")] != unsigned || isLittleEndian(e, owner) {
		return false
	}
	t.Kind = Binary
	t.form = octets
	t.Bits = bits
	t.maxBits = bits
	r.note(e, "an integer of more than 64 bits is taken as binary")
	return true
}
