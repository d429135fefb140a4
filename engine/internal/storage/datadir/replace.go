package datadir

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// ReplaceFile is like Folder.Replace, for any path. The path must not come from a command. It
// makes the folder if that is missing.
func ReplaceFile(path string, content []byte, mode fs.FileMode) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	root, err := os.OpenRoot(filepath.Dir(path))
	if err != nil {
		return err
	}
	err = replaceIn(root, filepath.Base(path), content, mode)
	return errors.Join(err, root.Close())
}

// replaceIn writes a hidden temporary file, syncs it, and renames it over the file.
func replaceIn(root *os.Root, name string, content []byte, mode fs.FileMode) error {
	temporary := "." + rand.Text() + ".tmp"
	file, err := root.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	err = errors.Join(err, file.Sync(), file.Close())
	if err == nil {
		err = root.Rename(temporary, name)
	}
	if err != nil {
		return errors.Join(err, root.Remove(temporary))
	}
	return nil
}
