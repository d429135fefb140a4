// Package store keeps the engine's durable state in a bbolt file: a bucket for
// each kind of record, and each record as JSON.
//
// A change is only queued, so that the mission loop never waits for the disk. A
// goroutine commits the queue at once, and Sync waits for that.
package store

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	bolt "go.etcd.io/bbolt"

	"mccs/engine/boltfile"
)

// formatVersion rises, with a migration, when a record changes its meaning.
// A new bucket or a new optional field needs neither.
const formatVersion = 1

const lockTimeout = 200 * time.Millisecond

var (
	metaBucket = []byte("meta")
	versionKey = []byte("format_version")
)

// ErrLocked says that another process has the file open.
var ErrLocked = errors.New("the data folder is in use by another copy of the MCCS")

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
	// committing keeps the commits in order.
	committing sync.Mutex

	mu     sync.Mutex
	queued map[address][]byte
	// failure is the last commit's error.
	failure   error
	onFailure func(error)
}

// Open opens or makes a state file. A damaged one is renamed and replaced, and
// one from a newer release is refused unchanged.
func Open(path string) (*Store, error) {
	db, setAside, err := boltfile.Open(path, lockTimeout, func(db *bolt.DB) error {
		if err := db.View(func(tx *bolt.Tx) error { return check(tx, path) }); err != nil {
			return err
		}
		return db.Update(stampVersion)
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
	s := &Store{db: db, SetAside: setAside, wake: make(chan struct{}, 1), stop: stop, queued: map[address][]byte{}}
	s.running.Go(func() { s.commitUntilDone(ctx) })
	return s, nil
}

// check reads every record, so that damage shows now and not in flight.
func check(tx *bolt.Tx, path string) error {
	if meta := tx.Bucket(metaBucket); meta != nil {
		if version, _ := strconv.Atoi(string(meta.Get(versionKey))); version > formatVersion {
			return fmt.Errorf("%s has format %d and this release reads up to %d; use a newer release or another data folder",
				path, version, formatVersion)
		}
	}
	return tx.ForEach(func(_ []byte, bucket *bolt.Bucket) error {
		return bucket.ForEach(func(_, record []byte) error {
			if !json.Valid(record) {
				return boltfile.ErrDamaged
			}
			return nil
		})
	})
}

func stampVersion(tx *bolt.Tx) error {
	meta, err := tx.CreateBucketIfNotExists(metaBucket)
	if err != nil {
		return err
	}
	return meta.Put(versionKey, []byte(strconv.Itoa(formatVersion)))
}

// Close saves what is queued, and releases the file.
func (s *Store) Close() error {
	s.stop()
	s.running.Wait()
	return errors.Join(s.Sync(), s.db.Close())
}
