package packed

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sort"
	"sync"

	"github.com/klauspost/compress/zstd"
)

// decoder is shared by all files. It never writes more than its destination can hold.
var decoder = sync.OnceValues(func() (*zstd.Decoder, error) {
	return zstd.NewReader(nil, zstd.WithDecoderMaxMemory(maxFrameBytes), zstd.WithDecodeAllCapLimit(true))
})

// File reads the original bytes of an archive file in either form. Only one goroutine
// may use it at a time.
type File struct {
	// Info describes the file on disk.
	Info fs.FileInfo
	// Size counts the original bytes.
	Size int64

	file *os.File
	// starts is nil for a plain file. Otherwise it holds where each frame begins, and
	// where the last one ends.
	starts []position
	// recent holds the last frames that were read, the newest first. A reader often
	// steps back a little.
	recent [3]cachedFrame
	stored []byte
}

// position is one place in the file, in stored and in original bytes.
type position struct{ stored, original int64 }

type cachedFrame struct {
	number  int
	content []byte
}

// DamageError says that some of the original bytes cannot be restored.
type DamageError struct {
	From, To int64
	cause    error
}

func (e *DamageError) Error() string {
	return fmt.Sprintf("the compressed form of bytes %d to %d is damaged (%v)", e.From, e.To, e.cause)
}

// Open opens a file, or its other form if it has been compressed or unpacked since its
// name was learnt. One form always appears before the other goes.
func Open(path string) (*File, error) {
	f, err := OpenExact(path)
	if errors.Is(err, fs.ErrNotExist) && IsArchiveName(path) {
		if other, err := OpenExact(OtherName(path)); !errors.Is(err, fs.ErrNotExist) {
			return other, err
		}
		return OpenExact(path) // it may have changed its form again
	}
	return f, err
}

// OpenExact opens only the file that is named, and tells its form by its first bytes.
func OpenExact(path string) (*File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	f := &File{file: file}
	f.Info, err = file.Stat()
	if err == nil {
		f.Size = f.Info.Size()
		head := make([]byte, 4)
		_, _ = file.ReadAt(head, 0) // the reader of records reports a file that is too short
		if IsCompressed(head) || HasSuffix(path) {
			err = f.readTable()
		}
	}
	if err != nil {
		_ = file.Close() // it was only read
		return nil, fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return f, nil
}

// IsCompressed reports whether a file's first bytes are those of zstd.
func IsCompressed(head []byte) bool {
	return len(head) >= 4 && binary.LittleEndian.Uint32(head) == frameMagic
}

func (f *File) readTable() error {
	footer := make([]byte, footerBytes)
	_, err := f.file.ReadAt(footer, f.Info.Size()-footerBytes)
	if err != nil || binary.LittleEndian.Uint32(footer[5:]) != footerMagic || footer[4] != 0 {
		return errors.New("it has no table of frames: it is cut off, or another program compressed it; zstd -d may restore it")
	}
	count := int64(binary.LittleEndian.Uint32(footer))
	tableAt := f.Info.Size() - footerBytes - count*rowBytes - tableHeaderBytes
	if count > maxFrames || tableAt < 0 {
		return fmt.Errorf("its table claims %d frames, which is over the limit of %d or more than the file holds", count, maxFrames)
	}
	table := make([]byte, tableHeaderBytes+count*rowBytes)
	if _, err := f.file.ReadAt(table, tableAt); err != nil {
		return err
	}
	var at position
	f.starts = []position{at}
	for row := range slices.Chunk(table[tableHeaderBytes:], rowBytes) {
		stored, original := int64(binary.LittleEndian.Uint32(row)), int64(binary.LittleEndian.Uint32(row[4:]))
		if original == 0 || original > maxFrameBytes || stored > 2*maxFrameBytes {
			return fmt.Errorf("its table claims a frame of %d bytes stored in %d, and a frame holds 1 to %d", original, stored, maxFrameBytes)
		}
		at = position{at.stored + stored, at.original + original}
		f.starts = append(f.starts, at)
	}
	headerFits := binary.LittleEndian.Uint32(table) == tableMagic && int64(binary.LittleEndian.Uint32(table[4:])) == count*rowBytes+footerBytes
	switch {
	case !headerFits || at.stored != tableAt:
		return errors.New("its table of frames is damaged; zstd -d may restore the file")
	case at.original > maxContentBytes:
		return fmt.Errorf("it would unpack to %d bytes, and the limit is %.0f", at.original, maxContentBytes)
	}
	f.Size = at.original
	return nil
}

// ReadAt implements io.ReaderAt. A frame that fails its checksum gives a *DamageError.
func (f *File) ReadAt(p []byte, offset int64) (n int, err error) {
	if f.starts == nil {
		return f.file.ReadAt(p, offset)
	}
	for n < len(p) {
		if offset < 0 || offset >= f.Size {
			return n, io.EOF
		}
		number := sort.Search(len(f.starts), func(i int) bool { return f.starts[i].original > offset }) - 1
		content, err := f.frame(number)
		if err != nil {
			return n, err
		}
		copied := copy(p[n:], content[offset-f.starts[number].original:])
		n += copied
		offset += int64(copied)
	}
	return n, nil
}

func (f *File) frame(number int) ([]byte, error) {
	for _, cached := range f.recent {
		if cached.number == number && len(cached.content) > 0 {
			return cached.content, nil
		}
	}
	from, to := f.starts[number], f.starts[number+1]
	storedBytes, length := int(to.stored-from.stored), int(to.original-from.original)
	f.stored = slices.Grow(f.stored[:0], storedBytes)[:storedBytes]
	if _, err := f.file.ReadAt(f.stored, from.stored); err != nil {
		return nil, err
	}
	shared, err := decoder()
	if err != nil {
		return nil, err
	}
	// The decoder is faster if it may write a little past the end.
	const spareBytes = 64
	oldest := &f.recent[len(f.recent)-1]
	oldest.content = slices.Grow(oldest.content[:0], length+spareBytes)
	content, err := shared.DecodeAll(f.stored, oldest.content)
	if err == nil && len(content) != length {
		err = errors.New("the frame's size differs from the table's")
	}
	if err != nil {
		return nil, &DamageError{from.original, to.original, err}
	}
	copy(f.recent[1:], f.recent[:])
	f.recent[0] = cachedFrame{number, content}
	return content, nil
}

// Close closes the file. That cannot lose anything, because it was only read.
func (f *File) Close() { _ = f.file.Close() }
