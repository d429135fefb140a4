package store

import (
	"errors"
	"path/filepath"
	"testing"

	bolt "go.etcd.io/bbolt"
)

func open(t *testing.T) *Store {
	s, err := Open(filepath.Join(t.TempDir(), "engine.db"))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = s.Close() })
	return s
}

func TestAChangeDoesNotWaitForTheDiskAndIsNotSavedBeforeItsCommit(t *testing.T) {
	s := open(t)
	stalled, err := s.db.Begin(true) // bbolt has one writer at a time
	if err != nil {
		t.Fatal(err)
	}
	numbers := NewBucket[int](s, "numbers")
	if err := errors.Join(numbers.Put("one", 1), numbers.Put("two", 2), numbers.Delete("one")); err != nil || s.IsSaved(s.Changes()) {
		t.Errorf("%v; saved: %v", err, s.IsSaved(s.Changes()))
	}
	if err := errors.Join(stalled.Rollback(), s.Sync()); err != nil || !s.IsSaved(s.Changes()) {
		t.Errorf("%v; saved: %v", err, s.IsSaved(s.Changes()))
	}
	if records, _ := numbers.All(); len(records) != 1 || records["two"] != 2 {
		t.Errorf("got %v", records)
	}
}

func TestAFailedCommitIsReportedRefusesChangesAndIsTriedAgain(t *testing.T) {
	s := open(t)
	reported := make(chan error, 1)
	s.OnFailure(func(err error) { reported <- err })
	// A bucket in the record's place makes every commit of that record fail.
	inNumbers := func(change func(*bolt.Bucket) error) {
		if err := s.db.Update(func(tx *bolt.Tx) error {
			bucket, _ := tx.CreateBucketIfNotExists([]byte("numbers"))
			return change(bucket)
		}); err != nil {
			t.Fatal(err)
		}
	}
	inNumbers(func(b *bolt.Bucket) error {
		_, err := b.CreateBucket([]byte("one"))
		return err
	})
	numbers := NewBucket[int](s, "numbers")
	if numbers.Put("one", 1) != nil || <-reported == nil || s.Sync() == nil || numbers.Put("two", 2) == nil {
		t.Fatal("the failure did not show")
	}
	inNumbers(func(b *bolt.Bucket) error { return b.DeleteBucket([]byte("one")) })
	if records, err := numbers.All(); err != nil || len(records) != 1 || records["one"] != 1 || numbers.Put("two", 2) != nil {
		t.Errorf("got %v, %v", records, err)
	}
}
