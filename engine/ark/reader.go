package ark

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math/bits"
	"slices"
	"strings"

	"mccs/engine/scl"
)

// Record is the header of a valid record. Reader.Values reads its data.
type Record struct {
	Group *Group
	// Time is when it was written, in seconds since 1970.
	Time float64
	// Offset and Size give its place in the file.
	Offset, Size int64
}

// Damage is a part of a file that holds no valid record.
type Damage struct {
	Offset, Size int64
	// Reason is what was wrong at its start.
	Reason string
}

func (d Damage) String() string {
	return fmt.Sprintf("skipped %d bytes at offset %d: %s", d.Size, d.Offset, d.Reason)
}

// Reader reads one archive file in constant memory:
//
//	for r.Next() {
//		values, err := r.Values(r.Record())
//	}
//	err := r.Err()
type Reader struct {
	Definition *Definition
	// OnDamage, if set, is called for each damaged part that Next skips.
	OnDamage func(Damage)

	window
	first, next int64
	record      Record
	ended       bool
	endTime     float64
	// wanted holds the addresses that Only was given, each with its NUL.
	wanted        []string
	values        []scl.Element
	numbers       []float64
	sectionStarts []int64
}

// NewReader reads the header of a file of size bytes.
func NewReader(file io.ReaderAt, size int64) (*Reader, error) {
	r := &Reader{}
	if err := r.Reset(file, size); err != nil {
		return nil, err
	}
	return r, nil
}

// Reset moves the reader to the start of another file. The next file of a source usually
// has the same definition. That is then not parsed again, and its Groups stay the same.
// After an error, only Reset may be called.
func (r *Reader) Reset(file io.ReaderAt, size int64) error {
	r.window = window{file: file, size: size, held: r.held[:0]}
	r.ended = false
	r.record = Record{}
	length, err := r.definitionLength()
	if err != nil {
		return err
	}
	xml := bytes.Clone(r.peek(4, length))
	if r.err != nil {
		return r.err
	}
	r.first, r.next = 4+length, 4+length
	if r.Definition != nil && sameButForPart(r.Definition.XML, xml) {
		same := *r.Definition
		same.XML = xml
		r.Definition = &same
		return nil
	}
	root, err := parseSource(xml)
	if err != nil {
		return fmt.Errorf("the XML of its header: %w", err)
	}
	r.Definition = define(root, xml)
	return nil
}

// sameButForPart reports whether two headers are equal, apart from their arkPart numbers.
func sameButForPart(a, b []byte) bool {
	beforeA, afterA, _ := bytes.Cut(a, []byte(` arkPart="`))
	beforeB, afterB, _ := bytes.Cut(b, []byte(` arkPart="`))
	const digits = "0123456789"
	return bytes.Equal(beforeA, beforeB) && bytes.Equal(bytes.TrimLeft(afterA, digits), bytes.TrimLeft(afterB, digits))
}

// definitionLength returns the length of the XML. The file may give it in either byte
// order, so this prefers the order that puts a record, or the file's end, after the XML.
func (r *Reader) definitionLength() (int64, error) {
	var candidates []int64
	if head := r.peek(0, 4); head != nil {
		word := binary.BigEndian.Uint32(head)
		candidates = slices.DeleteFunc([]int64{int64(word), int64(bits.ReverseBytes32(word))}, func(length int64) bool {
			return length == 0 || length > min(MaxDefinition, r.size-4)
		})
	}
	switch {
	case r.err != nil:
		return 0, r.err
	case len(candidates) == 0:
		return 0, fmt.Errorf("it is not an archive file, or is cut off in its header: "+
			"its first four bytes give no length of XML that fits in %d bytes", r.size)
	}
	best := slices.IndexFunc(candidates, func(length int64) bool { return r.boundaryAt(4 + length) })
	return candidates[max(best, 0)], nil
}

// Only makes Next pass over the records of other groups, at the speed of the disk.
// Their framing is still checked, but not their data.
func (r *Reader) Only(addresses ...string) {
	r.wanted = []string{}
	for _, address := range addresses {
		if address != "" {
			r.wanted = append(r.wanted, strings.ToLower(address)+"\x00")
		}
	}
}

// Next moves to the next valid record. It reports false at the file's end.
func (r *Reader) Next() bool {
	for r.err == nil && r.next < r.size {
		if r.wanted != nil {
			r.skipUnwanted()
		}
		record, fault := r.examine(r.next)
		if fault != "" {
			from := r.next
			r.next = r.findRecord(from + 1)
			if r.OnDamage != nil && r.err == nil {
				r.OnDamage(Damage{from, r.next - from, fault})
			}
			continue
		}
		r.next += record.Size
		r.ended = record.Group == nil
		if r.ended {
			r.endTime = record.Time
		} else if r.wanted == nil || slices.ContainsFunc(r.wanted, func(w string) bool { return w[:len(w)-1] == record.Group.Address }) {
			r.record = record
			return true
		}
	}
	return false
}

// skipUnwanted quickly skips the records that Only has excluded. It skips only a record
// that lies wholly in the window, between two sync words, and leaves any other to examine.
func (r *Reader) skipUnwanted() {
	if r.next < r.start || r.next >= r.start+int64(len(r.held)) {
		return
	}
	rest := r.held[r.next-r.start:]
records:
	for len(rest) > headerBytes {
		word, size := binary.BigEndian.Uint32(rest), binary.BigEndian.Uint32(rest[4:])
		if word == swappedSyncWord {
			size = bits.ReverseBytes32(size)
		} else if word != syncWord {
			break
		}
		if size <= headerBytes || int64(size)+4 > int64(len(rest)) || binary.BigEndian.Uint32(rest[size:]) != word {
			break
		}
		body := rest[headerBytes:size]
		for _, address := range r.wanted {
			n := len(address)
			// Most records fail this cheap test of the address's length and last letter.
			if n > len(body) || body[n-1] != 0 || body[n-2]|0x20 != address[n-2]|0x20 {
				continue
			}
			if string(body[:n]) == address || r.Definition.foreign && bytes.EqualFold(body[:n], []byte(address)) {
				break records
			}
		}
		rest = rest[size:]
	}
	r.next = r.start + int64(len(r.held)-len(rest))
}

// Record returns the record that Next moved to.
func (r *Reader) Record() Record { return r.record }

// Err returns the error with which reading the file failed. Damage is not one.
func (r *Reader) Err() error { return r.err }

// Ender returns when the file was closed, once Next has reported false. A file
// that is still open, or whose writer was killed, has no ender.
func (r *Reader) Ender() (timestamp float64, present bool) { return r.endTime, r.ended }

// SeekOffset makes Next go on from a record's Offset.
func (r *Reader) SeekOffset(offset int64) { r.next = max(offset, r.first) }

// SeekTime makes Next go on from a little before the first record written at or
// after a time. It bisects the file, whose timestamps must not run backwards.
func (r *Reader) SeekTime(timestamp float64) {
	low, high := r.first, r.size
	for high-low > windowBytes && r.err == nil {
		middle := low + (high-low)/2
		if record, fault := r.examine(r.findRecord(middle)); fault == "" && record.Offset < high && record.Time < timestamp {
			low = record.Offset
		} else {
			high = middle
		}
	}
	r.next = low
}
