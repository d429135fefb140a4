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

// Values decodes a record of this file. It returns one value for each of the group's Items.
// If indexes are given, in rising order, it returns only those items. The values are
// valid until the reader is next used. A QUAT or UQUAT has its real part first, whichever
// release wrote the file.
func (r *Reader) Values(record Record, indexes ...int) ([]scl.Element, error) {
	data, err := r.dataOf(record)
	if err != nil {
		return nil, err
	}
	group := record.Group
	r.findSections(group, data)
	var mask []byte
	if group.masked {
		mask = r.bytesOf(group, len(group.Items), data)
	}
	// A group of a single Value has no mask. There, an mcstime of NaN means that the value is NotSet.
	loneUnset := !group.masked && group.stamp >= 0 && len(group.Items) == 2 &&
		math.IsNaN(math.Float64frombits(binary.BigEndian.Uint64(r.bytesOf(group, group.stamp, data))))
	r.values, r.numbers = r.values[:0], r.numbers[:0]
	for at := range cmp.Or(len(indexes), len(group.Items)) {
		i := at
		if len(indexes) > 0 {
			i = indexes[at]
			if i < 0 || i >= len(group.Items) || at > 0 && i <= indexes[at-1] {
				return nil, fmt.Errorf("the indexes %v do not rise within the %d items of %s",
					slices.Clone(indexes), len(group.Items), group.Address)
			}
		}
		var value scl.Element
		first := len(r.numbers)
		switch {
		case loneUnset && i == group.stamp:
			r.numbers = append(r.numbers, record.Time)
			value.Numbers = r.numbers[first:]
		case loneUnset || i/8 < len(mask) && mask[i/8]&(0x80>>(i%8)) != 0:
			value.Status = scl.NotSet
		case group.sizes[i] == 0:
			value.Bytes = r.bytesOf(group, i, data)
		default:
			r.numbers = group.Items[i].DecodeNumbers(r.numbers, r.bytesOf(group, i, data))
			value.Numbers = r.numbers[first:]
			if slices.Contains(group.realPartLast, i) {
				moveRealPartFirst(value.Numbers)
			}
		}
		r.values = append(r.values, value)
	}
	return r.values, nil
}

// findSections notes where each section begins in a record's data.
func (r *Reader) findSections(group *Group, data []byte) {
	r.sectionStarts = append(r.sectionStarts[:0], 0)
	for section, fixed := range group.sectionSizes[:len(group.sectionSizes)-1] {
		lengthAt := r.sectionStarts[section] + fixed
		r.sectionStarts = append(r.sectionStarts, lengthAt+4+int64(binary.BigEndian.Uint32(data[lengthAt:])))
	}
}

// bytesOf returns one value, without any length before it.
func (r *Reader) bytesOf(group *Group, index int, data []byte) []byte {
	position := group.positions[index]
	start := r.sectionStarts[position.section] + position.offset
	if size := group.sizes[index]; size > 0 {
		return data[start:][:size]
	}
	return data[start+4 : r.sectionStarts[position.section+1]]
}

// dataOf returns the bytes of a record's values, after checking that they fit its group.
func (r *Reader) dataOf(record Record) ([]byte, error) {
	start := headerBytes + int64(len(record.Group.Address)) + 1
	// Next has already checked the current record. That holds unless it must be read from the file again.
	checked := record == r.record && r.holds(record.Offset, record.Size)
	// Read the whole record first, so that the check does not move the window.
	whole := r.peek(record.Offset, record.Size)
	if whole == nil || !checked && !r.fills(record.Group, record.Offset+start, record.Offset+record.Size) {
		return nil, errors.Join(fmt.Errorf("there is no record of %s at offset %d", record.Group.Address, record.Offset), r.err)
	}
	return whole[start:], nil
}
