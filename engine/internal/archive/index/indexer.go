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
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/storage/datadir"
)

// Indexer brings one folder's index up to date. It reads a file only if its size or time
// has changed. Damage that changes neither therefore keeps the old checksum, and can be found.
type Indexer struct {
	// Progress, if set, is called with the bytes read so far, and the total.
	Progress func(done, total int64)

	folder  string
	entries map[string]Entry
	// growing holds the running checksum of each open file. Open files are only appended to.
	growing map[string]*digest
}

type digest struct {
	hash.Hash
	size int64
}

// NewIndexer returns an indexer for an archive's top folder.
func NewIndexer(folder string) *Indexer {
	return &Indexer{folder: folder, growing: map[string]*digest{}}
}

// Cycle updates the index during a flight. isOpen tells which files are being written.
func (ix *Indexer) Cycle(ctx context.Context, isOpen func(path string) bool) ([]Entry, error) {
	return ix.update(ctx, func(path string, was State, changed bool) State {
		switch {
		case isOpen(path):
			return Open
		case changed || was == Open:
			return Pending
		case was == Final:
			return Final
		}
		return PendingCksum
	})
}

// Finalize updates the index after a flight, when nothing is being written.
func (ix *Indexer) Finalize(ctx context.Context) ([]Entry, error) {
	return ix.update(ctx, func(string, State, bool) State { return Final })
}

func (ix *Indexer) update(ctx context.Context, state func(path string, was State, changed bool) State) ([]Entry, error) {
	if err := ix.load(); err != nil {
		return nil, err
	}
	found, err := List(ix.folder)
	if err != nil {
		return nil, err
	}
	changed := func(file Entry) bool {
		known, listed := ix.entries[file.Path]
		return !listed || known.State == Deleted || known.Size != file.Size || !known.Modified.Equal(file.Modified)
	}
	var done, total int64
	for _, file := range found {
		if changed(file) {
			total += file.Size
		}
	}
	present := map[string]bool{}
	for _, file := range found {
		known := ix.entries[file.Path]
		file.Checksum = known.Checksum
		file.State = state(file.Path, known.State, changed(file))
		if changed(file) {
			file.Checksum, err = ix.checksum(ctx, file)
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
			done += file.Size
			if ix.Progress != nil {
				ix.Progress(done, total)
			}
			if err != nil { // the file was just deleted, or may not be read; the next cycle tries again
				present[file.Path] = !errors.Is(err, fs.ErrNotExist)
				continue
			}
		}
		ix.entries[file.Path] = file
		present[file.Path] = true
	}
	maps.DeleteFunc(ix.growing, func(path string, _ *digest) bool { return ix.entries[path].State != Open })
	for path, entry := range ix.entries {
		if !present[path] {
			entry.State = Deleted
			ix.entries[path] = entry
		}
	}
	entries := slices.SortedFunc(maps.Values(ix.entries), func(a, b Entry) int { return strings.Compare(a.Path, b.Path) })
	return entries, datadir.ReplaceFile(filepath.Join(ix.folder, FileName), format(entries, time.Now()), 0o644)
}

// load reads the index, the first time that it is called. It renames an index that it
// cannot read, so that the file is not overwritten.
func (ix *Indexer) load() error {
	if ix.entries != nil {
		return nil
	}
	entries, err := Read(ix.folder)
	path := filepath.Join(ix.folder, FileName)
	if err != nil {
		damagedPath := path + time.Now().UTC().Format(".damaged-20060102T150405.000Z")
		if err := os.Rename(path, damagedPath); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	ix.entries = map[string]Entry{}
	for _, entry := range entries {
		ix.entries[entry.Path] = entry
	}
	return nil
}

func (ix *Indexer) checksum(ctx context.Context, file Entry) (string, error) {
	d := ix.growing[file.Path]
	if d == nil || d.size > file.Size {
		d = &digest{Hash: sha1.New()}
	}
	ix.growing[file.Path] = d
	return d.extend(ctx, ix.folder, file)
}

// extend adds the file's next bytes, up to the entry's size, and returns the checksum.
func (d *digest) extend(ctx context.Context, folder string, entry Entry) (string, error) {
	file, err := os.Open(filepath.Join(folder, filepath.FromSlash(entry.Path)))
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	const chunkBytes = 8 << 20
	for d.size < entry.Size {
		length := min(chunkBytes, entry.Size-d.size)
		n, err := io.CopyN(d, io.NewSectionReader(file, d.size, length), length)
		d.size += n
		if err != nil || ctx.Err() != nil {
			return "", cmp.Or(err, ctx.Err())
		}
	}
	return hex.EncodeToString(d.Sum(nil)), nil
}

// Matches reports whether the first Size bytes of a file have its entry's checksum.
func (e Entry) Matches(ctx context.Context, folder string) (bool, error) {
	d := &digest{Hash: sha1.New()}
	if len(e.Checksum) == 2*md5.Size {
		d.Hash = md5.New()
	}
	sum, err := d.extend(ctx, folder, e)
	return sum == e.Checksum, err
}

// List returns the path, size and time of each file that belongs in the index.
func List(folder string) (found []Entry, err error) {
	err = fs.WalkDir(os.DirFS(folder), ".", func(path string, file fs.DirEntry, err error) error {
		if err != nil && path == "." {
			return &fs.PathError{Op: "list", Path: folder, Err: errors.Unwrap(err)}
		}
		if err != nil || !file.Type().IsRegular() || path == FileName || strings.ContainsAny(path, "\r\n") ||
			strings.HasPrefix(file.Name(), ".") && strings.HasSuffix(path, ".tmp") {
			return nil
		}
		// In a Windows listing, a file that is being written has a stale size.
		if info, err := os.Lstat(filepath.Join(folder, path)); err == nil {
			found = append(found, Entry{Path: path, Size: info.Size(), Modified: info.ModTime().Truncate(time.Millisecond)})
		}
		return nil
	})
	return found, err
}
