package datadir

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// ReplaceFile is Folder.Replace for a path that no command gave. It makes the folder.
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

// replaceIn writes a hidden draft, syncs it, and renames it over the file.
func replaceIn(root *os.Root, name string, content []byte, mode fs.FileMode) error {
	draft := "." + rand.Text() + ".tmp"
	file, err := root.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = file.Write(content)
	err = errors.Join(err, file.Sync(), file.Close())
	if err == nil {
		err = root.Rename(draft, name)
	}
	if err != nil {
		return errors.Join(err, root.Remove(draft))
	}
	return nil
}
