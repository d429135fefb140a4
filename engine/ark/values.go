package ark

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"

	"mccs/engine/scl"
)

// Values decodes a record of this file: one value for each of its group's Items or,
// if any are given, only for those at some indexes, which must rise. The values hold
// until the reader is next used.
func (r *Reader) Values(record Record, indexes ...int) ([]scl.Element, error) {
	if len(indexes) == 0 {
		indexes = nil
	}
	data, err := r.dataOf(record)
	if err != nil {
		return nil, err
	}
	group := record.Group
	r.values, r.numbers = r.values[:0], r.numbers[:0]
	var stamp, mask []byte
	for i, size := range group.sizes {
		variable := size == 0
		if variable {
			size, data = int(binary.BigEndian.Uint32(data)), data[4:]
		}
		switch wanted := indexes == nil || len(r.values) < len(indexes) && indexes[len(r.values)] == i; {
		case i == len(group.Items):
			mask = data[:size]
		case wanted && variable:
			r.values = append(r.values, scl.Element{Bytes: data[:size]})
		case wanted:
			first := len(r.numbers)
			r.numbers = group.Items[i].DecodeNumbers(r.numbers, data)
			r.values = append(r.values, scl.Element{Numbers: r.numbers[first:]})
		}
		if i == group.stamp {
			stamp = data
		}
		data = data[size:]
	}
	if len(r.values) < len(indexes) {
		return nil, fmt.Errorf("the indexes %v do not rise within the %d items of %s", append([]int(nil), indexes...), len(group.Items), group.Address)
	}
	lone := !group.masked && stamp != nil && len(group.Items) == 2 && math.IsNaN(math.Float64frombits(binary.BigEndian.Uint64(stamp)))
	for at := range r.values {
		i := at
		if indexes != nil {
			i = indexes[at]
		}
		if lone && i == group.stamp {
			r.values[at].Numbers[0] = record.Time
		} else if lone || i/8 < len(mask) && mask[i/8]&(0x80>>(i%8)) != 0 {
			r.values[at] = scl.Element{Status: scl.NotSet}
		}
	}
	return r.values, nil
}

// dataOf returns a record's values as bytes, which are known to fit its group.
func (r *Reader) dataOf(record Record) ([]byte, error) {
	start := headerBytes + int64(len(record.Group.Address)) + 1
	// Next has checked its record, unless the file must be read again for it.
	checked := record == r.record && r.holds(record.Offset, record.Size)
	// Reading it whole first keeps the check from moving the window.
	whole := r.peek(record.Offset, record.Size)
	if whole == nil || !checked && !r.fills(record.Group, record.Offset+start, record.Offset+record.Size) {
		return nil, errors.Join(fmt.Errorf("there is no record of %s at offset %d", record.Group.Address, record.Offset), r.err)
	}
	return whole[start:], nil
}
