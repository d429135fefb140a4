package upkeep

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/host/sysinfo"
)

// Compress replaces a finished file with its compressed form, and returns the bytes that this
// saves. The caller holds the lock.
func (a Archive) Compress(ctx context.Context, entry index.Entry) (saved int64, err error) {
	plain := a.path(entry.Path)
	if err := copyFile(ctx, openBytes, plain, plain+packed.Suffix, compressed); err != nil {
		return 0, err
	}
	info, err := os.Stat(plain + packed.Suffix)
	if err != nil {
		return 0, err
	}
	return entry.Size - info.Size(), os.Remove(plain)
}

// RemovePartialCopies removes the unfinished copies that a killed program has left in a
// folder. Their originals are still there. The caller holds the lock.
func (a Archive) RemovePartialCopies(folder string) {
	for _, name := range a.namesWith(folder, ".", partialSuffix) {
		_ = os.Remove(a.path(folder + "/" + name)) // one that stays only takes room
	}
}

// Unpack replaces a compressed file with the original.
func (a Archive) Unpack(ctx context.Context, path string) error {
	if a.hasIndex() { // any other folder is no engine's, and gets no lock file
		unlock, err := a.Lock(ctx)
		if err != nil {
			return err
		}
		defer unlock()
	}
	plain := packed.PlainName(path)
	if err := UnpackTo(ctx, path, plain); err != nil {
		return err
	}
	if err := os.Remove(path); err != nil {
		return err
	}
	return a.editIndex(func(entries map[string]index.Entry) (err error) {
		markDeleted(entries, a.indexPath(path))
		name := a.indexPath(plain)
		entry, listed := entries[name]
		// The original's checksum is kept if it is known, so that the restored file is held to it.
		if !listed {
			entry, err = index.Describe(ctx, string(a), name)
		}
		entry.State = index.Final
		entries[name] = entry
		return err
	})
}

// UnpackTo writes the original bytes of a file to another, and leaves the first.
func UnpackTo(ctx context.Context, path, to string) error {
	file, err := packed.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	// This leaves the room that an engine needs to go on recording.
	const reserveBytes = 500e6
	if disk, known := sysinfo.Disk(filepath.Dir(to)); known && int64(disk.Free) < file.Size+reserveBytes {
		return fmt.Errorf("%s needs %.0f MB, and would leave its disk with under %.0f MB free", to, float64(file.Size)/1e6, reserveBytes/1e6)
	}
	if err := (original{file, file.Size, file.Info.ModTime()}).copyTo(ctx, to, sameBytes); err != nil {
		return fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return nil
}

// indexPath returns the path by which the index lists a file.
func (a Archive) indexPath(path string) string {
	top, _ := filepath.Abs(string(a))
	path, _ = filepath.Abs(path)
	relative, _ := filepath.Rel(top, path) // no entry has the empty path
	return filepath.ToSlash(relative)
}

func (a Archive) hasIndex() bool {
	_, err := os.Stat(a.path(index.FileName))
	return !errors.Is(err, fs.ErrNotExist)
}

// editIndex does nothing in a folder that has no index.
func (a Archive) editIndex(edit func(map[string]index.Entry) error) error {
	if !a.hasIndex() {
		return nil
	}
	return index.Edit(string(a), edit)
}

func markDeleted(entries map[string]index.Entry, path string) {
	if entry, listed := entries[path]; listed {
		entry.State = index.Deleted
		entries[path] = entry
	}
}
