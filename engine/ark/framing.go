package ark

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"math/bits"
)

// windowBytes is how much is read at once: enough to make system calls cheap, and
// little enough to stay in the processor's cache.
const windowBytes = 128 << 10

// maxTimestamp is the end of the year 9999.
const maxTimestamp = 253402300799

// window holds the part of a file that is being looked at.
type window struct {
	file  io.ReaderAt
	size  int64
	start int64
	held  []byte
	err   error
}

// peek returns n bytes from an offset, or nil if the file lacks them. They are valid
// until the next peek.
func (w *window) peek(offset, n int64) []byte {
	if w.holds(offset, n) {
		return w.held[offset-w.start:][:n]
	}
	return w.load(offset, n)
}

func (w *window) holds(offset, n int64) bool {
	return offset >= w.start && n >= 0 && offset-w.start+n <= int64(len(w.held))
}

func (w *window) load(offset, n int64) []byte {
	if offset < 0 || n < 0 || n > MaxRecord || offset+n > w.size || w.err != nil {
		return nil
	}
	length := min(max(n, windowBytes), w.size-offset)
	if int64(cap(w.held)) < length {
		w.held = make([]byte, length)
	}
	got, err := w.file.ReadAt(w.held[:length], offset)
	w.start = offset
	w.held = w.held[:got]
	if int64(got) < length {
		w.err = errors.Join(errors.New("the file could not be read to its end"), err)
		return nil
	}
	return w.held[:n]
}

// boundaryAt reports whether the file ends, or a sync word lies, at an offset.
func (w *window) boundaryAt(offset int64) bool {
	next := w.peek(offset, 4)
	if next == nil {
		return true
	}
	word := binary.BigEndian.Uint32(next)
	return word == syncWord || word == swappedSyncWord
}

// findSync returns the offset of the first sync word between from and to. If there is
// none, it returns to.
func (w *window) findSync(from, to int64) int64 {
	for from < to {
		// With larger steps, a file that is full of sync words would take quadratic time.
		chunk := w.peek(from, min(512, w.size-from))
		if len(chunk) < 4 {
			break
		}
		for i := range len(chunk) - 3 {
			if word := binary.BigEndian.Uint32(chunk[i:]); word == syncWord || word == swappedSyncWord {
				return min(from+int64(i), to)
			}
		}
		from += int64(len(chunk) - 3)
	}
	return to
}

// findRecord returns the offset of the first valid record from an offset on, or
// the file's size.
func (r *Reader) findRecord(offset int64) int64 {
	for ; ; offset++ {
		offset = r.findSync(offset, r.size)
		if offset == r.size {
			return offset
		}
		if _, fault := r.examine(offset); fault == "" {
			return offset
		}
	}
}

// examine returns the record at an offset, or says why there is none. An ender has
// no Group.
func (r *Reader) examine(offset int64) (record Record, fault string) {
	head := r.peek(offset, min(headerBytes+MaxAddress+1, r.size-offset))
	if len(head) < headerBytes {
		return record, "the file ends inside a record's header"
	}
	size, stamp := binary.BigEndian.Uint32(head[4:]), binary.BigEndian.Uint64(head[8:])
	switch binary.BigEndian.Uint32(head) {
	case syncWord:
	case swappedSyncWord:
		size, stamp = bits.ReverseBytes32(size), bits.ReverseBytes64(stamp)
	default:
		return record, "there is no sync word"
	}
	record = Record{Time: math.Float64frombits(stamp), Offset: offset, Size: int64(size)}
	end := offset + record.Size
	switch {
	case size < headerBytes || size > MaxRecord:
		return record, "the record's size is impossible"
	case end > r.size:
		return record, "the file ends inside the record"
	case !(record.Time >= 0 && record.Time <= maxTimestamp):
		return record, "the record's timestamp is impossible"
	}
	if size > headerBytes {
		address, _, terminated := bytes.Cut(head[headerBytes:min(len(head), int(size))], []byte{0})
		record.Group = r.record.Group
		if record.Group == nil || record.Group.Address != string(address) {
			record.Group = r.Definition.byAddress[string(address)]
		}
		if record.Group == nil && terminated {
			record.Group = r.Definition.Group(string(address))
		}
		if record.Group == nil || !terminated {
			return record, "the record's address is not in the file's XML"
		}
		if !r.fills(record.Group, offset+headerBytes+int64(len(address))+1, end) {
			return record, "the record's size does not fit the values of " + record.Group.Address
		}
	}
	// If no sync word follows, either this record is cut short or the next is damaged.
	// A sync word inside this record shows that it is cut short.
	if !r.boundaryAt(end) && r.findSync(offset+4, end) < end {
		return record, "the record is cut short by the next"
	}
	return record, ""
}

// fills reports whether a group's values take up exactly the bytes from one
// offset to another.
func (r *Reader) fills(group *Group, offset, end int64) bool {
	last := len(group.sectionSizes) - 1
	for _, fixed := range group.sectionSizes[:last] {
		offset += fixed + 4
		if offset > end {
			return false
		}
		length := r.peek(offset-4, 4)
		if length == nil {
			return false
		}
		offset += int64(binary.BigEndian.Uint32(length))
	}
	return offset+group.sectionSizes[last] == end
}
