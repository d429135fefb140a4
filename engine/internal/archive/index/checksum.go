package index

import (
	"cmp"
	"context"
	"crypto/md5"
	"crypto/sha1"
	"encoding/hex"
	"errors"
	"hash"
	"io"
	"os"
	"path/filepath"
	"time"
)

// digest is the checksum of a file's first bytes.
type digest struct {
	hash.Hash
	size int64
}

// newDigest returns a digest of the same kind as a checksum.
func newDigest(like string) *digest {
	if len(like) == 2*md5.Size {
		return &digest{Hash: md5.New()}
	}
	return &digest{Hash: sha1.New()}
}

// extend adds the next bytes, up to a size, and returns the checksum.
func (d *digest) extend(ctx context.Context, content io.ReaderAt, size int64) (string, error) {
	const chunkBytes = 8 << 20
	for d.size < size {
		length := min(chunkBytes, size-d.size)
		n, err := io.CopyN(d, io.NewSectionReader(content, d.size, length), length)
		d.size += n
		if err != nil || ctx.Err() != nil {
			return "", cmp.Or(err, ctx.Err())
		}
	}
	return hex.EncodeToString(d.Sum(nil)), nil
}

func (d *digest) extendFromFile(ctx context.Context, folder string, entry Entry) (string, error) {
	file, err := os.Open(filepath.Join(folder, filepath.FromSlash(entry.Path)))
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	return d.extend(ctx, file, entry.Size)
}

// Matches reports whether the first Size bytes of a file have its entry's checksum.
func (e Entry) Matches(ctx context.Context, folder string) (bool, error) {
	sum, err := newDigest(e.Checksum).extendFromFile(ctx, folder, e)
	return sum == e.Checksum, err
}

// MatchesContent is Matches for a file that is open already.
func (e Entry) MatchesContent(ctx context.Context, content io.ReaderAt) (bool, error) {
	sum, err := newDigest(e.Checksum).extend(ctx, content, e.Size)
	return sum == e.Checksum, err
}

// Describe returns the final entry of a file as it now is.
func Describe(ctx context.Context, folder, path string) (Entry, error) {
	info, err := os.Lstat(filepath.Join(folder, filepath.FromSlash(path)))
	if err != nil {
		return Entry{}, err
	}
	if !info.Mode().IsRegular() {
		return Entry{}, errors.New(path + " is not an ordinary file")
	}
	entry := Entry{Path: path, Size: info.Size(), Modified: info.ModTime().Truncate(time.Millisecond), State: Final}
	entry.Checksum, err = newDigest("").extendFromFile(ctx, folder, entry)
	return entry, err
}
