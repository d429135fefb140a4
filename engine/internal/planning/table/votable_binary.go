package table

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf16"
)

// voBits has the width of each datatype.
var voBits = map[string]int64{
	"bit": 1, "boolean": 8, "unsignedByte": 8, "char": 8, "short": 16, "unicodeChar": 16,
	"int": 32, "float": 32, "long": 64, "double": 64, "floatComplex": 64, "doubleComplex": 128,
}

var errCutOff = errors.New("the binary rows end in the middle of one")

// voLayout is how a field is stored. A count of elements precedes a field of variable length.
type voLayout struct {
	bits, count int64
	isVariable  bool
}

func (f voField) layout() (voLayout, error) {
	l := voLayout{bits: voBits[f.datatype], count: 1, isVariable: strings.HasSuffix(f.arraysize, "*")}
	if l.bits == 0 {
		return l, fmt.Errorf("the datatype '%.40s' is not one of VOTable's", f.datatype)
	}
	if f.arraysize == "" || l.isVariable {
		return l, nil
	}
	for size := range strings.SplitSeq(f.arraysize, "x") {
		n, err := strconv.ParseInt(size, 10, 32)
		l.count *= n
		if err != nil || n < 0 || l.count > MaxSize {
			return l, fmt.Errorf("the arraysize '%.40s' cannot be read", f.arraysize)
		}
	}
	return l, nil
}

// readBinary reads a STREAM. In BINARY2, each row begins with a flag for each missing value.
// The rows have no lines of their own, so they are numbered from 1.
func (r *voReader) readBinary(t *Table, fields []voField, hasFlags bool) error {
	data, err := base64.StdEncoding.AppendDecode(nil, bytes.Map(withoutSpace, r.text))
	if err != nil {
		return fmt.Errorf("the binary rows are damaged: %w", err)
	}
	layouts := make([]voLayout, len(fields))
	for i, f := range fields {
		layouts[i], err = f.layout()
		if err != nil {
			return err
		}
	}
	isShort := false
	take := func(size int64) (taken []byte) {
		isShort = isShort || size > int64(len(data))
		if !isShort {
			taken, data = data[:size], data[size:]
		}
		return taken
	}
	for len(data) > 0 {
		var flags []byte
		if hasFlags {
			flags = take(int64(len(fields)+7) / 8)
		}
		cells := make([]string, len(fields))
		for i, l := range layouts {
			if l.isVariable {
				l.count = int64(unsigned(take(4)))
			}
			raw := take((l.count*l.bits + 7) / 8)
			if isShort {
				return errCutOff
			}
			if !hasFlags || flags[i/8]&(0x80>>(i%8)) == 0 {
				cells[i] = fields[i].value(voText(fields[i].datatype, raw, l.count))
			}
		}
		if err := r.budget.add(t, len(t.Rows)+1, cells); err != nil {
			return err
		}
	}
	return nil
}

func withoutSpace(r rune) rune {
	if r <= ' ' {
		return -1
	}
	return r
}

func unsigned(raw []byte) (value uint64) {
	for _, b := range raw {
		value = value<<8 | uint64(b)
	}
	return value
}

// voText writes a value as TABLEDATA would. An array of numbers is of no use in a request, and gives "".
func voText(datatype string, raw []byte, count int64) string {
	switch {
	case datatype == "char", datatype == "boolean":
		text, _, _ := strings.Cut(string(raw), "\x00")
		return strings.ToValidUTF8(text, "?")
	case datatype == "unicodeChar":
		units := make([]uint16, count)
		for i := range units {
			units[i] = binary.BigEndian.Uint16(raw[2*i:])
		}
		text, _, _ := strings.Cut(string(utf16.Decode(units)), "\x00")
		return text
	case count != 1:
	case datatype == "float":
		return strconv.FormatFloat(float64(math.Float32frombits(uint32(unsigned(raw)))), 'g', -1, 32)
	case datatype == "double":
		return strconv.FormatFloat(math.Float64frombits(unsigned(raw)), 'g', -1, 64)
	case datatype == "unsignedByte":
		return strconv.Itoa(int(raw[0]))
	case datatype == "short", datatype == "int", datatype == "long":
		spare := 64 - 8*len(raw)
		return strconv.FormatInt(int64(unsigned(raw)<<spare)>>spare, 10)
	}
	return ""
}
