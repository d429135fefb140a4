package ark

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"

	"mccs/engine/scl"
)

// Writer writes one archive file. It buffers: see Flush.
type Writer struct {
	Definition *Definition

	out           *bufio.Writer
	size          int64
	scratch, mask []byte
}

// NewWriter begins a file for the source that a <source>_data.xml file defines.
// It completes the definition: each item outside a data group becomes one, and
// each group gets its mcstime, which comes first in a DataNode and after a Value's
// own value.
func NewWriter(out io.Writer, definition []byte) (*Writer, error) {
	d, err := complete(definition)
	if err != nil {
		return nil, fmt.Errorf("the archive's definition: %w", err)
	}
	if len(d.XML) > MaxDefinition {
		return nil, fmt.Errorf("the archive's definition has %d bytes, and the limit is %d", len(d.XML), MaxDefinition)
	}
	w := &Writer{Definition: d, out: bufio.NewWriterSize(out, 32<<10)}
	return w, w.put(binary.BigEndian.AppendUint32(nil, uint32(len(d.XML))), d.XML)
}

// Size returns the file's length so far, flushed or not.
func (w *Writer) Size() int64 { return w.size }

// Write adds a record with one value for each of the group's Items. The timestamp
// is in seconds since 1970. A value that is not Valid reads back as NotSet.
func (w *Writer) Write(timestamp float64, group *Group, values []scl.Element) error {
	size, err := w.measure(group, values)
	if err != nil {
		return err
	}
	record := appendHeader(w.scratch[:0], size, timestamp)
	record = append(record, group.Address...)
	record = append(record, 0)
	for i, value := range values {
		item := &group.Items[i]
		switch valid := value.Status == scl.Valid; {
		case i == group.stamp && !group.masked && len(w.mask) > 0:
			// A group of a single Value has no mask, so an mcstime of NaN marks it as NotSet.
			record = appendBlank(record, item.Type)
		case valid && item.Variable():
			// A value may be a whole frame. Write it without copying, so that the scratch buffer stays small.
			_ = w.put(binary.BigEndian.AppendUint32(record, uint32(len(value.Bytes))), value.Bytes) // the last put returns any error
			record = record[:0]
		case valid:
			record = item.AppendNumbers(record, value.Numbers)
		default:
			record = appendBlank(record, item.Type)
		}
	}
	if group.masked {
		record = append(binary.BigEndian.AppendUint32(record, uint32(len(w.mask))), w.mask...)
	}
	w.scratch = record
	return w.put(record)
}

// measure checks the values, makes their mask and returns the record's size.
func (w *Writer) measure(group *Group, values []scl.Element) (int, error) {
	if len(values) != len(group.Items) {
		return 0, fmt.Errorf("%s has %d values, not %d", group.Address, len(group.Items), len(values))
	}
	size := headerBytes + len(group.Address) + 1
	w.mask = w.mask[:0]
	for i, value := range values {
		item := &group.Items[i]
		valid := value.Status == scl.Valid
		size += group.sizes[i]
		if item.Variable() {
			size += 4
			if valid {
				size += len(value.Bytes)
			}
		} else if _, count := item.Layout(); valid && len(value.Numbers) != count {
			return 0, fmt.Errorf("%s takes %d numbers, not %d", item.Path, count, len(value.Numbers))
		}
		if !valid {
			w.mask = append(w.mask, make([]byte, i/8+1-len(w.mask))...)
			w.mask[i/8] |= 0x80 >> (i % 8)
		}
	}
	if group.masked {
		size += 4 + len(w.mask)
	}
	if size > MaxRecord || len(group.Address) > MaxAddress {
		return 0, fmt.Errorf("a record has at most %d bytes and an address %d; this one of %.80s has %d",
			MaxRecord, MaxAddress, group.Address, size)
	}
	return size, nil
}

// appendBlank appends what stands for NotSet: NaN, zero or nothing.
func appendBlank(dst []byte, t scl.Type) []byte {
	scalar, count := t.Layout()
	switch scalar {
	case "":
		return append(dst, 0, 0, 0, 0)
	case "FLOAT4", "FLOAT8":
		for range count {
			dst = scl.Type{Rep: scalar}.AppendNumbers(dst, []float64{math.NaN()})
		}
		return dst
	}
	return append(slices.Grow(dst, t.Size()), make([]byte, t.Size())...)
}

func appendHeader(dst []byte, size int, timestamp float64) []byte {
	dst = binary.BigEndian.AppendUint32(dst, syncWord)
	dst = binary.BigEndian.AppendUint32(dst, uint32(size))
	return binary.BigEndian.AppendUint64(dst, math.Float64bits(timestamp))
}

// put writes some bytes. Once a write has failed, every later put returns that error, as bufio does.
func (w *Writer) put(parts ...[]byte) (err error) {
	for _, part := range parts {
		w.size += int64(len(part))
		_, err = w.out.Write(part)
	}
	return err
}

// Flush hands everything written so far to the file.
func (w *Writer) Flush() error { return w.out.Flush() }

// End writes the ender and flushes. Closing the file is the caller's job.
func (w *Writer) End(timestamp float64) error {
	_ = w.put(appendHeader(nil, headerBytes, timestamp)) // Flush returns any error
	return w.Flush()
}
