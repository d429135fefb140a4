// Package boltfile opens a bbolt file that may be damaged, or in use by another process.
package boltfile

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"syscall"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

var (
	// ErrLocked says that another process has the file open.
	ErrLocked = bolterrors.ErrTimeout
	// ErrDamaged is what a load function wraps to have the file set aside.
	ErrDamaged = errors.New("damaged")
)

// SystemError is an error from the operating system, such as a lack of permission, of memory
// to map the file, or of locks. It does not mean that the file is damaged.
type SystemError struct{ error }

func (e SystemError) Unwrap() error { return e.error }

// Open opens or makes a file, and gives it to load. A damaged file is renamed to
// setAside, and load runs again on a new one. Any other error leaves the file in place.
func Open(path string, lockTimeout time.Duration, load func(*bolt.DB) error) (db *bolt.DB, setAside string, err error) {
	db, err = open(path, lockTimeout, load)
	if !errors.Is(err, ErrDamaged) {
		return db, "", err
	}
	setAside = path + ".damaged-" + time.Now().UTC().Format("20060102T150405.000000000Z")
	if err := os.Rename(path, setAside); err != nil {
		return nil, "", fmt.Errorf("cannot set the damaged file aside: %w", err)
	}
	db, err = open(path, lockTimeout, load)
	return db, setAside, err
}

func open(path string, lockTimeout time.Duration, load func(*bolt.DB) error) (db *bolt.DB, err error) {
	info, err := os.Stat(path)
	if errors.Is(err, os.ErrNotExist) {
		create(path)
	} else if err == nil && info.Mode().IsRegular() && info.Size() == 0 {
		return nil, fmt.Errorf("%s is %w: it is empty", path, ErrDamaged)
	}
	var file *os.File
	// On a damaged page bbolt panics, or causes a memory fault in the mapped file.
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%s is %w: %v", path, ErrDamaged, cause)
		}
		if err != nil && db != nil {
			err = errors.Join(err, db.Close())
			db = nil
		} else if err != nil {
			_ = file.Close() // a panic in bolt.Open leaves the file open, and Windows cannot rename an open file
		}
	}()
	db, err = bolt.Open(path, 0o600, &bolt.Options{
		Timeout: lockTimeout,
		OpenFile: func(name string, flag int, mode os.FileMode) (_ *os.File, err error) {
			file, err = os.OpenFile(name, flag, mode)
			return file, err
		},
	})
	_, isSystem := errors.AsType[syscall.Errno](err)
	switch {
	case isSystem:
		return nil, SystemError{err}
	case errors.Is(err, ErrLocked):
		return nil, err
	case err != nil:
		return nil, fmt.Errorf("%s is %w: %w", path, ErrDamaged, err)
	}
	err = db.View(func(tx *bolt.Tx) error { return checkPages(tx, file) })
	if _, isSystem := errors.AsType[syscall.Errno](err); isSystem {
		return db, SystemError{err}
	}
	if err != nil {
		return db, fmt.Errorf("%s is %w: %w", path, ErrDamaged, err)
	}
	return db, load(db)
}

// create makes a file under another name first, so that a crash cannot leave an empty one,
// which would be taken for damaged. If that fails, bbolt makes the file or reports why it cannot.
func create(path string) {
	draft := path + ".new"
	_ = os.Remove(draft)
	db, err := bolt.Open(draft, 0o600, &bolt.Options{Timeout: time.Second})
	if err == nil && db.Close() == nil {
		_ = os.Link(draft, path) // unlike a rename, it never replaces a file that another process has just made
	}
	_ = os.Remove(draft)
}
