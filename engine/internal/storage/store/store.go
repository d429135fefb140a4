// Package store keeps the engine's durable state in a bbolt file: a bucket for
// each kind of record, and each record as JSON.
package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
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
	switch _, isSystem := errors.AsType[boltfile.SystemError](err); {
	case isSystem:
		return nil, fmt.Errorf("cannot open the saved state: %w", err)
	case errors.Is(err, boltfile.ErrLocked):
		return nil, ErrLocked
	case err != nil:
		return nil, err
	}
	return &Store{db: db, SetAside: setAside}, nil
}

// check reads every record, so that damage shows now and not in flight.
func check(tx *bolt.Tx, path string) error {
	if meta := tx.Bucket(metaBucket); meta != nil {
		if version, _ := strconv.Atoi(string(meta.Get(versionKey))); version > formatVersion {
			return fmt.Errorf("%s has format %d and this release reads up to %d; use a newer release or another data folder", path, version, formatVersion)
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

// Close releases the file.
func (s *Store) Close() error { return s.db.Close() }

// Bucket holds records of one type. A change is on disk when its method returns.
type Bucket[Record any] struct {
	db   *bolt.DB
	name []byte
}

// NewBucket returns the bucket with a name.
func NewBucket[Record any](s *Store, name string) Bucket[Record] {
	return Bucket[Record]{s.db, []byte(name)}
}

// Put saves one record.
func (b Bucket[Record]) Put(key string, record Record) error {
	return b.PutAll(map[string]Record{key: record})
}

// PutAll saves several records, all or none.
func (b Bucket[Record]) PutAll(records map[string]Record) error {
	return b.update(func(bucket *bolt.Bucket) error {
		for key, record := range records {
			encoded, err := json.Marshal(record)
			if err != nil {
				return err
			}
			if err := bucket.Put([]byte(key), encoded); err != nil {
				return err
			}
		}
		return nil
	})
}

// Delete removes records, all or none.
func (b Bucket[Record]) Delete(keys ...string) error {
	return b.update(func(bucket *bolt.Bucket) error {
		for _, key := range keys {
			if err := bucket.Delete([]byte(key)); err != nil {
				return err
			}
		}
		return nil
	})
}

func (b Bucket[Record]) update(change func(*bolt.Bucket) error) error {
	err := b.db.Update(func(tx *bolt.Tx) error {
		bucket, err := tx.CreateBucketIfNotExists(b.name)
		if err != nil {
			return err
		}
		return change(bucket)
	})
	if err != nil {
		return fmt.Errorf("saving %s: %w", b.name, err)
	}
	return nil
}

// All returns every record by its key.
func (b Bucket[Record]) All() (map[string]Record, error) {
	records := map[string]Record{}
	return records, b.db.View(func(tx *bolt.Tx) error {
		bucket := tx.Bucket(b.name)
		if bucket == nil {
			return nil
		}
		return bucket.ForEach(func(key, encoded []byte) error {
			var record Record
			if err := json.Unmarshal(encoded, &record); err != nil {
				return fmt.Errorf("saved %s, record '%s': %w", b.name, key, err)
			}
			records[string(key)] = record
			return nil
		})
	})
}
