// Package packed reads and writes the compressed form of an archive file.
//
// That form is zstd's seekable format: frames that each stand alone and have a checksum,
// and then a table of their sizes in a frame that other programs skip. So the zstd program
// restores a whole file, while this package can read any part of it.
package packed

import (
	"bufio"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/klauspost/compress/zstd"
)

// Suffix is added to the name of a file when it is compressed.
const Suffix = ".zst"

// The sizes of a frame, which is what one seek must decompress. A replay's seek reads
// housekeeping in many places, so that has small frames. A camera's picture takes 2 MB, and
// compresses far better in one frame with its neighbour.
const (
	SmallFrames = 256 << 10
	LargeFrames = 4 << 20
)

const (
	frameMagic  = 0xFD2FB528
	tableMagic  = 0x184D2A5E
	footerMagic = 0x8F92EAB1
	// The table has a header, a row for each frame, and a footer.
	tableHeaderBytes, rowBytes, footerBytes = 8, 8, 9

	// The first frame is small, because a listing reads only the start of each file.
	firstFrameBytes = 16 << 10

	// These bound what a hostile file can cost. The largest file_mb is 2000.
	maxFrameBytes   = LargeFrames
	maxFrames       = 16384
	maxContentBytes = 2100e6
)

// HasSuffix reports whether a path names the compressed form.
func HasSuffix(path string) bool { return strings.HasSuffix(path, Suffix) }

// PlainName returns the path that a file has when it is not compressed.
func PlainName(path string) string { return strings.TrimSuffix(path, Suffix) }

// OtherName returns the path of a file's other form.
func OtherName(path string) string {
	if HasSuffix(path) {
		return PlainName(path)
	}
	return path + Suffix
}

// IsArchiveName reports whether a path names an archive file, in either form.
func IsArchiveName(path string) bool {
	return strings.HasSuffix(strings.ToLower(PlainName(path)), ".ark")
}

// Write writes the compressed form of size bytes, in SmallFrames or LargeFrames.
func Write(ctx context.Context, to io.Writer, from io.Reader, size, frameBytes int64) error {
	if size > maxContentBytes {
		return fmt.Errorf("it has %d bytes, and at most %.0f are compressed", size, maxContentBytes)
	}
	encoder, err := zstd.NewWriter(nil, zstd.WithEncoderConcurrency(1), zstd.WithWindowSize(int(frameBytes)))
	if err != nil {
		return err
	}
	out := bufio.NewWriter(to)
	content := make([]byte, frameBytes)
	var frame, rows []byte
	for length := min(size, firstFrameBytes); size > 0; length = min(size, frameBytes) {
		_, err := io.ReadFull(from, content[:length])
		if err != nil || ctx.Err() != nil {
			return errors.Join(err, ctx.Err())
		}
		frame = encoder.EncodeAll(content[:length], frame[:0])
		if _, err := out.Write(frame); err != nil {
			return err
		}
		rows = binary.LittleEndian.AppendUint32(rows, uint32(len(frame)))
		rows = binary.LittleEndian.AppendUint32(rows, uint32(length))
		size -= length
	}
	table := binary.LittleEndian.AppendUint32(nil, tableMagic)
	table = binary.LittleEndian.AppendUint32(table, uint32(len(rows)+footerBytes))
	table = append(table, rows...)
	table = binary.LittleEndian.AppendUint32(table, uint32(len(rows)/rowBytes))
	table = append(table, 0) // the rows have no checksums, because the frames have their own
	table = binary.LittleEndian.AppendUint32(table, footerMagic)
	_, _ = out.Write(table) // Flush returns any error
	return out.Flush()
}
