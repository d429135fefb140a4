package scl

import (
	"encoding/binary"
	"fmt"
	"math"
)

// Rep is a representation of the ICD's Table 8, such as "FLOAT8".
type Rep string

// Type is an item's representation. Element and Count describe a BINARRAY.
type Type struct {
	Rep     Rep `json:"rep"`
	Element Rep `json:"element,omitempty"`
	Count   int `json:"count,omitempty"`
}

// Layout returns the machine numbers that make up a value: their representation
// and how many there are. The count is 0 for STRING, BINARY and an unknown type.
//
// A COMPLEX, QUAT or UQUAT has its real part first, and a PGA quaternion has it last.
// A matrix goes row by row. A TIME8 is seconds since 1970, and then nanoseconds.
func (t Type) Layout() (scalar Rep, count int) {
	switch t.Rep {
	case "BYTE", "UINT1", "INT2", "UINT2", "INT4", "UINT4", "FLOAT4", "FLOAT8":
		return t.Rep, 1
	case "BOOL4":
		return "INT4", 1
	case "SEXA8":
		return "FLOAT8", 1
	case "TIME8", "INTVECTOR8":
		return "INT4", 2
	case "INTVECTOR12":
		return "INT4", 3
	case "COMPLEX8", "UCOMPLEX8":
		return "FLOAT4", 2
	case "QUAT16", "UQUAT16":
		return "FLOAT4", 4
	case "COMPLEX16", "UCOMPLEX16", "VECTOR16":
		return "FLOAT8", 2
	case "VECTOR24", "UVECTOR24":
		return "FLOAT8", 3
	case "QUAT32", "UQUAT32", "PGAQUAT32", "UPGAQUAT32":
		return "FLOAT8", 4
	case "MATRIX72", "UMATRIX72":
		return "FLOAT8", 9
	case "BINARRAY":
		scalar, count = Type{Rep: t.Element}.Layout()
		return scalar, count * t.Count
	}
	return "", 0
}

// Variable reports whether values carry their length: STRING and BINARY.
func (t Type) Variable() bool { return t.Rep == "STRING" || t.Rep == "BINARY" }

// Size returns the bytes of a value of fixed length.
func (t Type) Size() int {
	scalar, count := t.Layout()
	switch scalar {
	case "BYTE", "UINT1":
		return count
	case "INT2", "UINT2":
		return 2 * count
	case "FLOAT8":
		return 8 * count
	}
	return 4 * count
}

// AppendNumbers appends a value's numbers in binary, big-endian.
func (t Type) AppendNumbers(dst []byte, numbers []float64) []byte {
	scalar, _ := t.Layout()
	for _, number := range numbers {
		switch scalar {
		case "BYTE", "UINT1":
			dst = append(dst, byte(int64(number)))
		case "INT2", "UINT2":
			dst = binary.BigEndian.AppendUint16(dst, uint16(int64(number)))
		case "INT4", "UINT4":
			dst = binary.BigEndian.AppendUint32(dst, uint32(int64(number)))
		case "FLOAT4":
			dst = binary.BigEndian.AppendUint32(dst, math.Float32bits(float32(number)))
		default:
			dst = binary.BigEndian.AppendUint64(dst, math.Float64bits(number))
		}
	}
	return dst
}

// DecodeNumbers appends to dst the numbers in data, which holds Size bytes.
func (t Type) DecodeNumbers(dst []float64, data []byte) []float64 {
	scalar, count := t.Layout()
	for i := range count {
		var number float64
		switch scalar {
		case "BYTE":
			number = float64(int8(data[i]))
		case "UINT1":
			number = float64(data[i])
		case "INT2":
			number = float64(int16(binary.BigEndian.Uint16(data[2*i:])))
		case "UINT2":
			number = float64(binary.BigEndian.Uint16(data[2*i:]))
		case "INT4":
			number = float64(int32(binary.BigEndian.Uint32(data[4*i:])))
		case "UINT4":
			number = float64(binary.BigEndian.Uint32(data[4*i:]))
		case "FLOAT4":
			number = float64(math.Float32frombits(binary.BigEndian.Uint32(data[4*i:])))
		default:
			number = math.Float64frombits(binary.BigEndian.Uint64(data[8*i:]))
		}
		dst = append(dst, number)
	}
	return dst
}

// Status says whether an element of a response holds a value.
type Status uint8

// The statuses, numbered as on the wire.
const (
	Valid Status = iota
	NotSet
	NotFound
)

// String returns the status as a text response spells it.
func (s Status) String() string {
	switch s {
	case Valid:
		return "Valid"
	case NotSet:
		return "NotSet"
	}
	return "NotFound"
}

// Element is one value of a binary response.
type Element struct {
	Status  Status
	Numbers []float64
	// Bytes holds a STRING or BINARY value. It shares the response's memory.
	Bytes []byte
}

// DecodeElements reads a binary response's data, given the types of the items
// that were asked for.
func DecodeElements(data []byte, types ...Type) ([]Element, error) {
	elements := make([]Element, len(types))
	for i, t := range types {
		if len(data) == 0 || Status(data[0]) > NotFound {
			return nil, fmt.Errorf("element %d has no valid status byte", i+1)
		}
		elements[i].Status = Status(data[0])
		data = data[1:]
		if elements[i].Status != Valid {
			continue
		}
		size := int64(t.Size())
		if t.Variable() {
			if len(data) < 4 {
				return nil, fmt.Errorf("element %d has no length", i+1)
			}
			size = int64(binary.BigEndian.Uint32(data))
			data = data[4:]
		}
		if size > int64(len(data)) {
			return nil, fmt.Errorf("element %d (%s) needs %d bytes and %d remain", i+1, t.Rep, size, len(data))
		}
		if t.Variable() {
			elements[i].Bytes = data[:size]
		} else {
			elements[i].Numbers = t.DecodeNumbers(nil, data)
		}
		data = data[size:]
	}
	if len(data) > 0 {
		return nil, fmt.Errorf("%d bytes follow the last element", len(data))
	}
	return elements, nil
}
