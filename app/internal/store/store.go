// Package store keeps the workstation's settings in a bbolt file.
//
// The bucket "meta" holds the format's "version" in decimal, and the bucket
// "settings" a JSON value under each key.
package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	bolt "go.etcd.io/bbolt"

	"mccs/engine/boltfile"
)

const (
	version     = 1
	lockTimeout = 500 * time.Millisecond
	// maxValueBytes limits one setting.
	maxValueBytes = 1 << 20
)

var (
	metaBucket     = []byte("meta")
	settingsBucket = []byte("settings")
	versionKey     = []byte("version")
)

// ErrLocked reports that another workstation has the file open.
var ErrLocked = errors.New("in use by another workstation")

// ErrUnreadable reports that a saved setting cannot be decoded.
var ErrUnreadable = errors.New("cannot be read")

// Store is a set of settings. The zero value keeps them in memory only.
type Store struct {
	// SetAside is where a damaged file was moved when the store was opened.
	SetAside string

	mu     sync.Mutex
	db     *bolt.DB
	values map[string][]byte
	// unreadable holds the keys whose saved values could not be decoded. Put leaves
	// those values in the file, because another release may be able to read them.
	unreadable map[string]bool
}

// Open reads the file at path, or makes it. It renames a damaged file and makes a
// new one. It refuses a file of a later format, and leaves that file unchanged.
func Open(path string) (*Store, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return nil, fmt.Errorf("cannot make the data folder: %w; choose another with --data", err)
	}
	s := &Store{}
	var err error
	s.db, s.SetAside, err = boltfile.Open(path, lockTimeout, s.load)
	switch _, isSystem := errors.AsType[boltfile.SystemError](err); {
	case isSystem:
		return nil, fmt.Errorf("cannot open the workstation's settings: %w; choose another folder with --data", err)
	case errors.Is(err, boltfile.ErrLocked):
		return nil, fmt.Errorf("the data folder %s is %w: close that one, or give this one a folder of its own with --data",
			filepath.Dir(path), ErrLocked)
	case err != nil:
		return nil, err
	}
	return s, nil
}

func (s *Store) load(db *bolt.DB) error {
	return db.Update(func(tx *bolt.Tx) error {
		if err := checkVersion(tx, db.Path()); err != nil {
			return err
		}
		settings, err := tx.CreateBucketIfNotExists(settingsBucket)
		if err != nil {
			return err
		}
		s.values = map[string][]byte{}
		return settings.ForEach(func(key, value []byte) error {
			s.values[string(key)] = bytes.Clone(value)
			return nil
		})
	})
}

func checkVersion(tx *bolt.Tx, path string) error {
	meta, err := tx.CreateBucketIfNotExists(metaBucket)
	if err != nil {
		return err
	}
	stored := meta.Get(versionKey)
	if stored == nil {
		return meta.Put(versionKey, []byte(strconv.Itoa(version)))
	}
	found, err := strconv.Atoi(string(stored))
	if err != nil {
		return fmt.Errorf("%s is %w: %w", path, boltfile.ErrDamaged, err)
	}
	if found > version {
		return fmt.Errorf("%s was written by a newer release (format %d; this one reads %d): upgrade, or choose another folder with --data",
			path, found, version)
	}
	return nil
}

// Get returns the setting under a key, or the fallback if there is none. If the
// setting cannot be decoded as a T, Get returns the fallback and [ErrUnreadable].
func Get[T any](s *Store, key string, fallback T) (T, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return decode(s, key, fallback)
}

// decode does the work of Get, and notes a key that is unreadable. The caller holds s.mu.
func decode[T any](s *Store, key string, fallback T) (T, error) {
	encoded, found := s.values[key]
	if !found {
		return fallback, nil
	}
	var value T
	if err := json.Unmarshal(encoded, &value); err != nil {
		if s.unreadable == nil {
			s.unreadable = map[string]bool{}
		}
		s.unreadable[key] = true
		return fallback, fmt.Errorf("the saved setting %s %w: %w", key, ErrUnreadable, err)
	}
	return value, nil
}

// Put saves a setting. If the file cannot be written, the setting still holds
// until the store is closed. The same is true if the saved value cannot be decoded:
// Put never overwrites that value, and returns [ErrUnreadable] when it finds it.
func Put[T any](s *Store, key string, value T) error {
	encoded, err := json.Marshal(value)
	if err != nil {
		return fmt.Errorf("setting %s: %w", key, err)
	}
	if len(encoded) > maxValueBytes {
		return fmt.Errorf("setting %s: %d bytes is over the limit of %d", key, len(encoded), maxValueBytes)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if bytes.Equal(encoded, s.values[key]) {
		return nil
	}
	if s.values == nil {
		s.values = map[string][]byte{}
	}
	_, err = decode(s, key, value)
	s.values[key] = encoded
	if s.unreadable[key] {
		return err
	}
	return s.update(func(settings *bolt.Bucket) error { return settings.Put([]byte(key), encoded) })
}

// DeletePrefix forgets every setting whose key begins with prefix.
func (s *Store) DeletePrefix(prefix string) error {
	return s.deleteFunc(func(key string) bool { return strings.HasPrefix(key, prefix) })
}

// DeleteUnreadable forgets every setting whose key begins with prefix, and whose
// saved value Get or Put could not decode.
func (s *Store) DeleteUnreadable(prefix string) error {
	return s.deleteFunc(func(key string) bool { return s.unreadable[key] && strings.HasPrefix(key, prefix) })
}

func (s *Store) deleteFunc(matches func(key string) bool) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	var keys []string
	for key := range s.values {
		if matches(key) {
			keys = append(keys, key)
			delete(s.values, key)
			delete(s.unreadable, key)
		}
	}
	return s.update(func(settings *bolt.Bucket) (err error) {
		for _, key := range keys {
			err = errors.Join(err, settings.Delete([]byte(key)))
		}
		return err
	})
}

func (s *Store) update(change func(settings *bolt.Bucket) error) error {
	if s.db == nil {
		return nil
	}
	if err := s.db.Update(func(tx *bolt.Tx) error { return change(tx.Bucket(settingsBucket)) }); err != nil {
		return fmt.Errorf("cannot save the settings: %w", err)
	}
	return nil
}

// Close releases the file.
func (s *Store) Close() error {
	if s.db == nil {
		return nil
	}
	return s.db.Close()
}
