package fits

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"time"
)

// Limits on unpacking.
const (
	// maxUnzippedBytes is the most that a gzip or bzip2 file may unpack to.
	maxUnzippedBytes = 1 << 30
	maxUnpackTime    = time.Minute
)

var errTooSlow = fmt.Errorf("unpacking it takes more than the limit of %.0f s; unpack it first", maxUnpackTime.Seconds())

// unsupportedCompressions names, by their first bytes, the compressed formats that
// are recognised but cannot be read.
var unsupportedCompressions = map[string]string{
	"\x1f\x9d": "Unix compress (.Z)", "\xfd7zXZ": "xz", "PK\x03\x04": "zip", "\x28\xb5\x2f\xfd": "Zstandard",
}

// content is a file's bytes, after any gzip or bzip2.
type content struct {
	file     io.ReadSeeker
	buffered *bufio.Reader
	at       int64
	// size is the file's own. It is the content's too if unpacker is nil.
	size     int64
	unpacker *unpacker
}

// openContent starts at the beginning of a file. Unpacking fails after the deadline.
func openContent(file io.ReadSeeker, deadline time.Time) (*content, error) {
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, err
	}
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return nil, err
	}
	c := &content{file: file, buffered: bufio.NewReader(file), size: size}
	switch {
	case c.startsWith("\x1f\x8b"):
		c.unpacker = &unpacker{name: "gzip", deadline: deadline}
		c.unpacker.stream, err = gzip.NewReader(c.buffered)
		if err != nil {
			return nil, c.unpacker.damaged(err)
		}
	case c.startsWith("BZh"):
		c.unpacker = &unpacker{name: "bzip2", deadline: deadline, stream: bzip2.NewReader(c.buffered)}
	default:
		return c, nil
	}
	c.buffered = bufio.NewReaderSize(c.unpacker, 64<<10)
	return c, nil
}

func (c *content) Read(p []byte) (int, error) {
	n, err := c.buffered.Read(p)
	c.at += int64(n)
	return n, err
}

func (c *content) startsWith(text string) bool {
	head, _ := c.buffered.Peek(len(text)) // after an error head is too short to match
	return bytes.Equal(head, []byte(text))
}

// skip passes over some bytes, and returns how many of them there were.
func (c *content) skip(count int64) (int64, error) {
	if c.unpacker != nil {
		return io.Copy(io.Discard, io.LimitReader(c, count))
	}
	count = min(count, c.size-c.at)
	c.at += count
	c.buffered.Reset(c.file)
	_, err := c.file.Seek(c.at, io.SeekStart)
	return count, err
}

// finish unpacks the rest of a compressed file, so that its checksum is checked.
func (c *content) finish() error {
	if c.unpacker == nil {
		return nil
	}
	_, err := c.skip(maxUnzippedBytes + 1)
	return err
}

// unpacker holds a compressed stream to the limits. Its first error is returned ever after.
type unpacker struct {
	name     string
	stream   io.Reader
	deadline time.Time
	count    int64
	err      error
}

func (u *unpacker) Read(p []byte) (int, error) {
	if u.err != nil {
		return 0, u.err
	}
	n, err := u.stream.Read(p)
	u.count += int64(n)
	switch {
	case u.count > maxUnzippedBytes:
		u.err = fmt.Errorf("it unpacks to more than the limit of %d MiB; unpack it first", maxUnzippedBytes>>20)
	case time.Now().After(u.deadline):
		u.err = errTooSlow
	case errors.Is(err, io.EOF), errors.Is(err, gzip.ErrHeader), errors.Is(err, bzip2.StructuralError("bad magic value in continuation file")):
		u.err = io.EOF // as gunzip does, ignore what follows the end: tapes and transfers add zeros
	case err != nil:
		u.err = u.damaged(err)
	}
	return n, u.err
}

func (u *unpacker) damaged(cause error) error {
	return fmt.Errorf("its %s is damaged or cut short: %w", u.name, cause)
}
