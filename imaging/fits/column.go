package fits

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Type is what a table's column holds.
type Type byte

// The types, by their letters in TFORM. An integer type's least value stands for
// a missing one, so data that can reach it need the next wider type.
const (
	Logical Type = 'L'
	Int16   Type = 'I'
	Int32   Type = 'J'
	Int64   Type = 'K'
	Float32 Type = 'E'
	Float64 Type = 'D'
	String  Type = 'A'
)

// size returns the bytes of one element, or 0 for an unknown type.
func (t Type) size() int {
	switch t {
	case Logical, String:
		return 1
	case Int16:
		return 2
	case Int32, Float32:
		return 4
	case Int64, Float64:
		return 8
	}
	return 0
}

// null returns an integer type's least value, which stands for a missing one.
func (t Type) null() (value int64, isInteger bool) {
	return -1 << (8*t.size() - 1), t == Int16 || t == Int32 || t == Int64
}

// appendNumber appends a number to a row. It reports false if the type cannot hold it.
func (t Type) appendNumber(row []byte, number float64) ([]byte, bool) {
	switch t {
	case Float64:
		return binary.BigEndian.AppendUint64(row, math.Float64bits(number)), true
	case Float32:
		return binary.BigEndian.AppendUint32(row, math.Float32bits(float32(number))), true
	case Logical:
		switch {
		case math.IsNaN(number):
			return append(row, 0), true
		case number == 0:
			return append(row, 'F'), true
		}
		return append(row, 'T'), true
	}
	whole, _ := t.null()
	if !math.IsNaN(number) {
		if number != math.Trunc(number) || math.Abs(number) >= -float64(whole) {
			return row, false
		}
		whole = int64(number)
	}
	var encoded [8]byte
	binary.BigEndian.PutUint64(encoded[:], uint64(whole))
	return append(row, encoded[8-t.size():]...), true
}

// Column describes one column of a table.
type Column struct {
	// Name may be any text. As the Standard advises, TTYPE gets a unique form of it that
	// has only letters, digits and underscores. If that form differs, TCOMM gets the
	// original.
	Name string
	Unit string
	Type Type
	// Count is the length of a vector, or the most characters of a String. Zero means 1.
	Count int
}

func (c Column) count() int { return max(c.Count, 1) }

// cards describes the column numbered n, and adds its TTYPE to those taken.
func (c Column) cards(n int, taken map[string]bool) Header {
	number := strconv.Itoa(n)
	name := plainName(c.Name, taken)
	cards := Header{Text("TTYPE"+number, name, ""), Text("TFORM"+number, fmt.Sprintf("%d%c", c.count(), c.Type), "")}
	if name != c.Name {
		cards = append(cards, Text("TCOMM"+number, c.Name, ""))
	}
	if c.Unit != "" {
		cards = append(cards, Text("TUNIT"+number, c.Unit, ""))
	}
	if null, isInteger := c.Type.null(); isInteger {
		cards = append(cards, Card{key: "TNULL" + number, value: strconv.FormatInt(null, 10), kind: literal})
	}
	return cards
}

var notPlain = regexp.MustCompile(`[^A-Za-z0-9_]`)

func plainName(name string, taken map[string]bool) string {
	const maxLength = 64 // with a suffix it still fits one card
	plain := cmp.Or(notPlain.ReplaceAllString(name, "_"), "column")
	plain = plain[max(0, len(plain)-maxLength):] // keep the end, which is the most specific part of a path
	name = plain
	for n := 2; taken[strings.ToUpper(name)]; n++ {
		name = plain + "_" + strconv.Itoa(n)
	}
	taken[strings.ToUpper(name)] = true
	return name
}
