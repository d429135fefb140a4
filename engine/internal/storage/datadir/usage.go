package datadir

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Usage is what a folder holds.
type Usage struct {
	Bytes int64
	Files int
}

// Usage adds up the files in a folder and in the folders below it. A missing folder is empty.
func (f Folder) Usage() (used Usage, err error) {
	entries, err := os.ReadDir(f.Path())
	if errors.Is(err, fs.ErrNotExist) {
		return used, nil
	}
	for _, entry := range entries {
		if entry.IsDir() {
			below, belowErr := f.Sub(entry.Name()).Usage()
			used = used.Plus(below)
			err = errors.Join(err, belowErr)
			continue
		}
		// Ask for each file's size, because a Windows listing has stale sizes for open files.
		if info, err := os.Lstat(filepath.Join(f.Path(), entry.Name())); err == nil {
			used = used.Plus(Usage{info.Size(), 1})
		}
	}
	return used, err
}

// Plus returns the sum of two usages.
func (u Usage) Plus(other Usage) Usage { return Usage{u.Bytes + other.Bytes, u.Files + other.Files} }

// Remove deletes a file.
func (f Folder) Remove(name string) error { return f.withRoot(name, (*os.Root).Remove) }
