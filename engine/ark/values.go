package ark

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"

	"mccs/engine/scl"
)

// Values decodes a record of this file: one value for each of its group's Items or,
// if any are given, only for those at some indexes, which must rise. The values hold
// until the reader is next used.
func (r *Reader) Values(record Record, indexes ...int) ([]scl.Element, error) {
	data, err := r.dataOf(record)
	if err != nil {
		return nil, err
	}
	group := record.Group
	r.findRuns(group, data)
	var mask []byte
	if group.masked {
		mask = r.bytesOf(group, len(group.Items), data)
	}
	lone := !group.masked && group.stamp >= 0 && len(group.Items) == 2 &&
		math.IsNaN(math.Float64frombits(binary.BigEndian.Uint64(r.bytesOf(group, group.stamp, data))))
	r.values, r.numbers = r.values[:0], r.numbers[:0]
	for at := range cmp.Or(len(indexes), len(group.Items)) {
		i := at
		if len(indexes) > 0 {
			i = indexes[at]
			if i < 0 || i >= len(group.Items) || at > 0 && i <= indexes[at-1] {
				return nil, fmt.Errorf("the indexes %v do not rise within the %d items of %s", slices.Clone(indexes), len(group.Items), group.Address)
			}
		}
		var value scl.Element
		first := len(r.numbers)
		switch {
		case lone && i == group.stamp:
			r.numbers = append(r.numbers, record.Time)
			value.Numbers = r.numbers[first:]
		case lone || i/8 < len(mask) && mask[i/8]&(0x80>>(i%8)) != 0:
			value.Status = scl.NotSet
		case group.sizes[i] == 0:
			value.Bytes = r.bytesOf(group, i, data)
		default:
			r.numbers = group.Items[i].DecodeNumbers(r.numbers, r.bytesOf(group, i, data))
			value.Numbers = r.numbers[first:]
		}
		r.values = append(r.values, value)
	}
	return r.values, nil
}

// findRuns notes where in a record's data each of its group's runs begins.
func (r *Reader) findRuns(group *Group, data []byte) {
	r.runStarts = append(r.runStarts[:0], 0)
	for run, fixed := range group.runs[:len(group.runs)-1] {
		length := r.runStarts[run] + fixed
		r.runStarts = append(r.runStarts, length+4+int64(binary.BigEndian.Uint32(data[length:])))
	}
}

// bytesOf returns one value, without any length before it.
func (r *Reader) bytesOf(group *Group, index int, data []byte) []byte {
	place := group.places[index]
	start := r.runStarts[place.run] + place.offset
	if size := group.sizes[index]; size > 0 {
		return data[start:][:size]
	}
	return data[start+4 : r.runStarts[place.run+1]]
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
