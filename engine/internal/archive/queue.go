package archive

import (
	"sync"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// The limits of one batch. The demo flight fills about a twentieth of a batch between
// two writes.
const (
	maxEntries = 8192
	maxCells   = 32768
	maxNumbers = 65536
	maxFrames  = 32
	// maxBlobBytes holds the largest frame, and smaller ones beside it.
	maxBlobBytes = 256 << 20
)

type entryKind uint8

const (
	update entryKind = iota
	// repeat is a record of a value that was published earlier.
	repeat
	removal
	closeFile
	newRun
)

// entry is one thing for the writer to do.
type entry struct {
	kind    entryKind
	source  string
	sampler *groupSampler
	time    float64
	// firstCell and firstNumber are where a record's values begin in its batch.
	firstCell, firstNumber int
	// blobBytes is roughly the size of its largest BINARY value. A frame's others share those bytes.
	blobBytes int
}

// cell is a housekeeping.Value without its numbers, which are kept in batch.numbers.
type cell struct {
	status scl.Status
	count  int32
	text   string
	blob   housekeeping.Blob
}

type batch struct {
	entries   []entry
	cells     []cell
	numbers   []float64
	frames    int
	blobBytes int
	// dropped counts the updates for which the batch had no room.
	dropped drops
}

type drops struct{ records, frames int }

func (d *drops) count(e *entry) {
	switch {
	case e.kind != update:
	case e.sampler.isImage:
		d.frames++
	default:
		d.records++
	}
}

func newBatch() *batch {
	return &batch{entries: make([]entry, 0, maxEntries), cells: make([]cell, 0, maxCells), numbers: make([]float64, 0, maxNumbers)}
}

// queue is two batches: the loop fills one while the writer empties the other. Its
// lock is never held across a write.
type queue struct {
	mu             sync.Mutex
	filling, spare *batch
	// filled wakes the writer before its next period, once a batch is a quarter full.
	filled chan struct{}
}

func newQueue() *queue {
	return &queue{filling: newBatch(), spare: newBatch(), filled: make(chan struct{}, 1)}
}

// add copies a record in, or reports false if there is no room.
func (q *queue) add(e entry, values []housekeeping.Value) bool {
	numbers := 0
	for i := range values {
		numbers += len(values[i].Numbers)
		e.blobBytes = max(e.blobBytes, housekeeping.SizeOf(values[i].Blob))
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	b := q.filling
	if len(b.entries) >= maxEntries || len(b.cells)+len(values) > maxCells || len(b.numbers)+numbers > maxNumbers ||
		e.sampler.isImage && b.frames == maxFrames || b.blobBytes+e.blobBytes > maxBlobBytes {
		b.dropped.count(&e)
		return false
	}
	e.firstCell, e.firstNumber = len(b.cells), len(b.numbers)
	b.entries = append(b.entries, e)
	b.blobBytes += e.blobBytes
	for i := range values {
		v := &values[i]
		b.cells = append(b.cells, cell{v.Status, int32(len(v.Numbers)), v.Text, v.Blob})
		b.numbers = append(b.numbers, v.Numbers...)
	}
	if e.sampler.isImage {
		b.frames++
	}
	if len(b.cells) > maxCells/4 || len(b.entries) > maxEntries/4 || len(b.numbers) > maxNumbers/4 {
		select {
		case q.filled <- struct{}{}:
		default:
		}
	}
	return true
}

// nearlyFull reports whether the writer has been woken, but has not yet made room.
func (q *queue) nearlyFull() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.filling.cells) > maxCells/3 || len(q.filling.entries) > maxEntries/3 || len(q.filling.numbers) > maxNumbers/3
}

// addControl adds an entry that must not be lost, even if the batch is full.
func (q *queue) addControl(e entry) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.filling.entries = append(q.filling.entries, e)
}

// swap returns the batch that has been filled, and starts an empty one. The batch that
// it returns is valid until the next swap.
func (q *queue) swap() *batch {
	empty := q.spare
	clear(empty.cells) // so that the frames can be freed
	*empty = batch{entries: empty.entries[:0], cells: empty.cells[:0], numbers: empty.numbers[:0]}
	q.mu.Lock()
	defer q.mu.Unlock()
	q.filling, q.spare = empty, q.filling
	return q.spare
}
