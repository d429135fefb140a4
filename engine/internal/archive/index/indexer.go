package index

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/textfile"
)

// Indexer brings one folder's index up to date. It reads a file only if its size or time
// has changed. A recording whose content has changed keeps its old entry, so that it goes
// on failing verification.
type Indexer struct {
	// Progress, if set, is called with the bytes read so far, and the total.
	Progress func(done, total int64)
	// OnSetAside, if set, is called with the new name of an index that could not be read.
	OnSetAside func(path string)

	folder  string
	entries map[string]Entry
	// text is the index as it was last read or written. Other programs change it too.
	text string
	// growing holds the running checksum of each open file. Open files are only appended to.
	growing map[string]*digest
	changed map[string]mismatch
}

// mismatch is an entry, and the file that was found not to match it. The file need not be
// read again until one of them changes.
type mismatch struct{ listed, found Entry }

func (m mismatch) stillHolds(listed, found Entry) bool {
	return m.listed.Checksum == listed.Checksum && m.found.Size == found.Size && m.found.Modified.Equal(found.Modified)
}

// NewIndexer returns an indexer for an archive's top folder.
func NewIndexer(folder string) *Indexer {
	return &Indexer{folder: folder, growing: map[string]*digest{}, changed: map[string]mismatch{}}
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

// FinalizeClosed is Finalize beside a running engine. It leaves open every file that the
// engine has not yet listed as closed.
func (ix *Indexer) FinalizeClosed(ctx context.Context) ([]Entry, error) {
	return ix.update(ctx, func(path string, was State, _ bool) State {
		if was == "" || was == Open || was == Pending {
			return cmp.Or(was, Open)
		}
		return Final
	})
}

// Changed returns the paths of the files that no longer match their entries, sorted.
func (ix *Indexer) Changed() []string { return slices.Sorted(maps.Keys(ix.changed)) }

// Check reads a closed file, and reports whether it still matches its entry. It finds even
// damage that has changed neither the size nor the time, and adds the file to Changed.
func (ix *Indexer) Check(ctx context.Context, entry Entry) (bool, error) {
	matches, err := entry.Matches(ctx, ix.folder)
	if err == nil && !matches {
		ix.changed[entry.Path] = mismatch{entry, entry}
	}
	return matches, err
}

// Forget drops a path's entry, before the engine makes a new file there.
func (ix *Indexer) Forget(path string) { delete(ix.entries, path) }

// isIntact reports whether a file with a new size or time still holds what its entry lists.
// It guards every archive file. Any other file is its owner's to rewrite until it is final,
// and may grow even then.
func (ix *Indexer) isIntact(ctx context.Context, known, file Entry) (bool, error) {
	isArchive := packed.IsArchiveName(file.Path)
	closed := known.State == PendingCksum || known.State == Final
	switch {
	case known.Path == "" || !isArchive && known.State != Final:
		return true, nil
	case file.Size < known.Size || file.Size > known.Size && isArchive && closed:
		return false, nil
	case ix.growing[file.Path] != nil: // the running checksum still covers the bytes as they were
		return true, nil
	}
	return known.Matches(ctx, ix.folder)
}

// reread returns the new entry of a file whose size or time has changed.
func (ix *Indexer) reread(ctx context.Context, known, file Entry) (Entry, error) {
	intact, err := ix.isIntact(ctx, known, file)
	switch {
	case err != nil:
		return known, err
	case !intact:
		ix.changed[file.Path] = mismatch{known, file}
		if known.State == Deleted { // it has come back, and verification must look at it
			known.State = Final
		}
		return known, nil
	case known.Size == file.Size && known.IsClosed() && packed.IsArchiveName(file.Path):
		return file, nil // only its time is new, as after a copy
	}
	file.Checksum, err = ix.checksum(ctx, file)
	return file, err
}

// update returns the entries even if it cannot write them.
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
		if m, flagged := ix.changed[file.Path]; flagged && m.stillHolds(known, file) {
			present[file.Path] = true
			continue
		}
		delete(ix.changed, file.Path)
		file.Checksum = known.Checksum
		file.State = state(file.Path, known.State, changed(file))
		if changed(file) {
			done += file.Size
			file, err = ix.reread(ctx, known, file)
			if ctx.Err() != nil {
				return nil, ctx.Err()
			}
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
			delete(ix.changed, path)
		}
	}
	entries := sorted(ix.entries)
	text := format(entries, time.Now())
	err = datadir.ReplaceFile(filepath.Join(ix.folder, FileName), text, 0o644)
	if err == nil {
		ix.text = string(text)
	}
	return entries, err
}

// load reads the index, if another program has changed it. It renames an index that it
// cannot understand, so that the file is not overwritten, and then keeps what it knew.
func (ix *Indexer) load() error {
	if ix.entries == nil {
		ix.entries = map[string]Entry{}
	}
	path := filepath.Join(ix.folder, FileName)
	text, err := textfile.ReadFile(path, maxSize)
	_, isSystem := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, fs.ErrNotExist) || err == nil && text == ix.text:
		return nil
	case isSystem:
		return err
	}
	entries, parseErr := Parse(text)
	if err == nil && parseErr == nil {
		maps.Copy(ix.entries, byPath(entries))
		ix.text = text
		return nil
	}
	damagedPath := path + time.Now().UTC().Format(".damaged-20060102T150405.000Z")
	err = os.Rename(path, damagedPath)
	if err == nil && ix.OnSetAside != nil {
		ix.OnSetAside(damagedPath)
	}
	return err
}

func (ix *Indexer) checksum(ctx context.Context, file Entry) (string, error) {
	d := ix.growing[file.Path]
	if d == nil || d.size > file.Size {
		d = newDigest("")
	}
	ix.growing[file.Path] = d
	return d.extendFromFile(ctx, ix.folder, file)
}

// List returns the path, size and time of each file that belongs in the index.
func List(folder string) (found []Entry, err error) {
	err = fs.WalkDir(os.DirFS(folder), ".", func(path string, file fs.DirEntry, err error) error {
		if err != nil && path == "." {
			return &fs.PathError{Op: "list", Path: folder, Err: errors.Unwrap(err)}
		}
		if err != nil || !file.Type().IsRegular() || path == FileName || strings.ContainsAny(path, "\r\n") ||
			strings.HasPrefix(file.Name(), ".") && (strings.HasSuffix(path, ".tmp") || strings.HasSuffix(path, ".lock")) {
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
