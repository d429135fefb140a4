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
	var batch Batch
	for key, record := range records {
		batch.Put(b.name, key, record)
	}
	return b.store.Save(batch)
}

// Delete removes records, all or none.
func (b Bucket[Record]) Delete(keys ...string) error {
	var batch Batch
	for _, key := range keys {
		batch.add(address{b.name, key}, nil)
	}
	return b.store.Save(batch)
}

// All returns every record by its key. It waits for the disk, so call it only at start-up.
// A record of the wrong type gives ErrDamaged. So does one that has a method Check() error
// which fails.
func (b Bucket[Record]) All() (map[string]Record, error) {
	_ = b.store.Sync() // a full disk can still be read, and OnFailure reports it
	records := map[string]Record{}
	return records, b.store.db.View(func(tx *bolt.Tx) error {
		bucket := tx.Bucket([]byte(b.name))
		if bucket == nil {
			return nil
		}
		return bucket.ForEach(func(key, encoded []byte) error {
			record, err := decode[Record](encoded)
			if err != nil {
				return fmt.Errorf("%w: %s, record '%s': %w", ErrDamaged, b.name, key, err)
			}
			records[string(key)] = record
			return nil
		})
	})
}

func decode[Record any](encoded []byte) (record Record, err error) {
	if err := json.Unmarshal(encoded, &record); err != nil {
		return record, err
	}
	if checked, ok := any(record).(interface{ Check() error }); ok {
		err = checked.Check()
	}
	return record, err
}
