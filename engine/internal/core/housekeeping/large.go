package housekeeping

// minSharedBytes is above a frame of SOFIA's, whose copies cost less than new memory would.
const minSharedBytes = 4 << 20

// LargeBlob is a Blob that can be too large to copy for each of its readers.
type LargeBlob interface {
	Blob
	// Size returns roughly how many bytes it has, without making them.
	Size() int
	// Shared returns the bytes, which nobody may change. Any goroutine may call it.
	Shared() []byte
}

// Size implements LargeBlob.
func (b Bytes) Size() int { return len(b) }

// Shared implements LargeBlob.
func (b Bytes) Shared() []byte { return b }

// SizeOf returns roughly how many bytes a blob has. A small one, or nil, may count as 0.
func SizeOf(blob Blob) int {
	if large, ok := blob.(LargeBlob); ok {
		return large.Size()
	}
	return 0
}

// SharedBytes returns a blob's own bytes, if it is too large to copy.
func SharedBytes(blob Blob) (bytes []byte, ok bool) {
	if large, ok := blob.(LargeBlob); ok && large.Size() >= minSharedBytes {
		return large.Shared(), true
	}
	return nil, false
}
