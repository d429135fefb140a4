package store

import (
	"context"
	"maps"
	"time"

	bolt "go.etcd.io/bbolt"
)

// retryPeriod is how often a commit that failed is tried again.
const retryPeriod = time.Second

// address names one record.
type address struct{ bucket, key string }

// OnFailure sets a function that is called, on a new goroutine, when commits begin to fail.
func (s *Store) OnFailure(report func(error)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.onFailure = report
}

// Changes returns a count that rises with each change.
func (s *Store) Changes() uint64 { return s.changes.Load() }

// IsSaved reports whether all changes up to a count from Changes are on disk.
func (s *Store) IsSaved(changes uint64) bool { return s.saved.Load() >= changes }

// queue adds records to the next commit. A nil record is a deletion. While the disk is
// failing, queue refuses records, so that a command can fail before it has changed anything.
func (s *Store) queue(records map[address][]byte) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.failure != nil {
		return s.failure
	}
	maps.Copy(s.queued, records)
	s.changes.Add(1)
	select {
	case s.wake <- struct{}{}:
	default:
	}
	return nil
}

func (s *Store) commitUntilDone(ctx context.Context) {
	var retry <-chan time.Time
	for {
		select {
		case <-ctx.Done():
			return
		case <-s.wake:
		case <-retry:
		}
		retry = nil
		if s.Sync() != nil {
			retry = time.After(retryPeriod)
		}
	}
}

// Sync returns once all that has been queued is on disk. What it cannot save stays
// queued. Code on the running mission loop must not call it.
func (s *Store) Sync() error {
	s.committing.Lock()
	defer s.committing.Unlock()
	s.mu.Lock()
	batch := s.queued
	changes := s.changes.Load()
	s.queued = map[address][]byte{}
	s.mu.Unlock()

	err := s.commit(batch)

	s.mu.Lock()
	defer s.mu.Unlock()
	if err == nil {
		s.saved.Store(changes)
	} else {
		maps.Copy(batch, s.queued) // the newer version of a record wins
		s.queued = batch
	}
	if err != nil && s.failure == nil && s.onFailure != nil {
		go s.onFailure(err)
	}
	s.failure = err
	return err
}

func (s *Store) commit(batch map[address][]byte) error {
	if len(batch) == 0 {
		return nil
	}
	sum := s.sum
	err := s.db.Update(func(tx *bolt.Tx) error {
		for at, record := range batch {
			bucket, err := tx.CreateBucketIfNotExists([]byte(at.bucket))
			if err != nil {
				return err
			}
			sum.toggle(at, bucket.Get([]byte(at.key)))
			sum.toggle(at, record)
			if record == nil {
				err = bucket.Delete([]byte(at.key))
			} else {
				err = bucket.Put([]byte(at.key), record)
			}
			if err != nil {
				return err
			}
		}
		return sum.save(tx)
	})
	if err == nil {
		s.sum = sum
	}
	return err
}
