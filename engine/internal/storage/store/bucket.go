package store

import (
	"encoding/json"
	"fmt"

	bolt "go.etcd.io/bbolt"
)

// Bucket holds records of one type. Its changes are queued: see Store.Sync.
type Bucket[Record any] struct {
	store *Store
	name  string
}

// NewBucket returns the bucket with a name.
func NewBucket[Record any](s *Store, name string) Bucket[Record] {
	return Bucket[Record]{s, name}
}

// Put saves one record.
func (b Bucket[Record]) Put(key string, record Record) error {
	return b.PutAll(map[string]Record{key: record})
}

// PutAll saves several records, all or none.
func (b Bucket[Record]) PutAll(records map[string]Record) error {
	changes := map[address][]byte{}
	for key, record := range records {
		// A key that bbolt refuses would fail every commit after it.
		if key == "" || len(key) > bolt.MaxKeySize {
			return fmt.Errorf("saving %s: a key has 1 to %d bytes, not %d", b.name, bolt.MaxKeySize, len(key))
		}
		encoded, err := json.Marshal(record)
		if err != nil {
			return fmt.Errorf("saving %s: %w", b.name, err)
		}
		changes[address{b.name, key}] = encoded
	}
	return b.queue(changes)
}

// Delete removes records, all or none.
func (b Bucket[Record]) Delete(keys ...string) error {
	changes := map[address][]byte{}
	for _, key := range keys {
		changes[address{b.name, key}] = nil
	}
	return b.queue(changes)
}

func (b Bucket[Record]) queue(changes map[address][]byte) error {
	if len(changes) == 0 {
		return nil
	}
	if err := b.store.queue(changes); err != nil {
		return fmt.Errorf("saving %s: %w", b.name, err)
	}
	return nil
}

// All returns every record by its key. It waits for the disk, so call it only at start-up.
func (b Bucket[Record]) All() (map[string]Record, error) {
	_ = b.store.Sync() // a full disk can still be read, and OnFailure reports it
	records := map[string]Record{}
	return records, b.store.db.View(func(tx *bolt.Tx) error {
		bucket := tx.Bucket([]byte(b.name))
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
