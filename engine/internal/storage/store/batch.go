package store

import (
	"encoding/json"
	"fmt"

	bolt "go.etcd.io/bbolt"
)

// Batch gathers changes, in any buckets, that are saved together. Its zero value is empty.
type Batch struct {
	changes map[address][]byte
	// bucket is the last one that was changed, for the error message.
	bucket string
	err    error
}

// Put adds a record. Store.Save reports one that cannot be saved.
func (b *Batch) Put(bucket, key string, record any) {
	encoded, err := json.Marshal(record)
	// A key that bbolt refuses would fail every commit after it.
	if key == "" || len(key) > bolt.MaxKeySize {
		err = fmt.Errorf("a key has 1 to %d bytes, not %d", bolt.MaxKeySize, len(key))
	}
	if err != nil {
		b.err = err
	}
	b.add(address{bucket, key}, encoded)
}

func (b *Batch) add(at address, encoded []byte) {
	if b.changes == nil {
		b.changes = map[address][]byte{}
	}
	b.changes[at] = encoded
	b.bucket = at.bucket
}

// Save queues a batch, all or none.
func (s *Store) Save(batch Batch) error {
	err := batch.err
	if err == nil && len(batch.changes) > 0 {
		err = s.queue(batch.changes)
	}
	if err != nil {
		return fmt.Errorf("saving %s: %w", batch.bucket, err)
	}
	return nil
}
