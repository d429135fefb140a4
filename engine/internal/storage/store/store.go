// Package store keeps the engine's durable state in a bbolt file: a bucket for
// each kind of record, and each record as JSON. One checksum covers them all.
//
// A change is only queued, so that the mission loop never waits for the disk. A
// goroutine commits the queue at once, and Sync waits for that.
package store

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	bolt "go.etcd.io/bbolt"

	"mccs/engine/boltfile"
)

const lockTimeout = 200 * time.Millisecond

// This record names a file that was set aside, until an alarm has said so.
const setAsideBucket, setAsideKey = "set_aside", "file"

var (
	// ErrLocked says that another process has the file open.
	ErrLocked = errors.New("the data folder is in use by another copy of the MCCS")
	// ErrDamaged is wrapped by the error for a record that cannot be restored. The engine
	// then sets the file aside, and starts again.
	ErrDamaged = errors.New("the saved state is damaged")
)

// Store is an open state file. It is safe for concurrent use.
type Store struct {
	db *bolt.DB
	// SetAside is where a damaged file was moved to, if one was.
	SetAside string

	// changes counts the changes that have been queued. saved counts those that are on disk.
	changes, saved atomic.Uint64
	wake           chan struct{}
	stop           context.CancelFunc
	running        sync.WaitGroup
	// committing keeps the commits in order, and guards sum.
	committing sync.Mutex
	sum        checksum

	mu     sync.Mutex
	queued map[address][]byte
	// failure is the last commit's error.
	failure   error
	onFailure func(error)
}

// Open opens or makes a state file. A damaged one is renamed and replaced, and
// one from a newer release is refused unchanged.
func Open(path string) (*Store, error) { return openStore(path, false) }

// Replace is like Open, but takes the file for damaged.
func Replace(path string) (*Store, error) { return openStore(path, true) }

func openStore(path string, damaged bool) (*Store, error) {
	var sum checksum
	db, setAside, err := boltfile.Open(path, lockTimeout, func(db *bolt.DB) error {
		if damaged {
			damaged = false // the next call is for the new file
			return boltfile.ErrDamaged
		}
		err := db.View(func(tx *bolt.Tx) (err error) {
			sum, err = check(tx, path)
			return err
		})
		if err != nil {
			return err
		}
		return db.Update(sum.save)
	})
	_, isSystem := errors.AsType[boltfile.SystemError](err)
	switch {
	case isSystem:
		return nil, fmt.Errorf("cannot open the saved state: %w", err)
	case errors.Is(err, boltfile.ErrLocked):
		return nil, ErrLocked
	case err != nil:
		return nil, err
	}
	ctx, stop := context.WithCancel(context.Background())
	s := &Store{db: db, sum: sum, wake: make(chan struct{}, 1), stop: stop, queued: map[address][]byte{}}
	s.running.Go(func() { s.commitUntilDone(ctx) })
	if err := s.noteSetAside(setAside); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// noteSetAside saves the name, so that the alarm is still raised if this start fails.
func (s *Store) noteSetAside(file string) error {
	bucket := NewBucket[string](s, setAsideBucket)
	if file != "" {
		if err := bucket.Put(setAsideKey, file); err != nil {
			return err
		}
	}
	files, err := bucket.All()
	s.SetAside = files[setAsideKey]
	return err
}

// ForgetSetAside says that the alarm for SetAside has been raised.
func (s *Store) ForgetSetAside() error {
	if s.SetAside == "" {
		return nil
	}
	return NewBucket[string](s, setAsideBucket).Delete(setAsideKey)
}

// Close saves what is queued, and releases the file.
func (s *Store) Close() error {
	s.stop()
	s.running.Wait()
	return errors.Join(s.Sync(), s.db.Close())
}
