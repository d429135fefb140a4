package store

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	bolt "go.etcd.io/bbolt"
)

// filled returns the path of a closed store with one record, after a last change.
func filled(t *testing.T, change func(*bolt.Tx) error) string {
	path := filepath.Join(t.TempDir(), "engine.db")
	s, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	if err := errors.Join(NewBucket[int](s, "numbers").Put("one", 1), s.Sync(), s.db.Update(change), s.Close()); err != nil {
		t.Fatal(err)
	}
	return path
}

func unchanged(*bolt.Tx) error { return nil }

func TestRecordsOutliveTheStoreAndASecondOpenIsRefused(t *testing.T) {
	path := filled(t, unchanged)
	s, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = s.Close() }()
	if records, err := NewBucket[int](s, "numbers").All(); err != nil || records["one"] != 1 {
		t.Errorf("got %v, %v", records, err)
	}
	if _, err := Open(path); !errors.Is(err, ErrLocked) {
		t.Errorf("a second open gave %v", err)
	}
}

func TestAFileWithAnUnreadableRecordIsSetAside(t *testing.T) {
	path := filled(t, func(tx *bolt.Tx) error { return tx.Bucket([]byte("numbers")).Put([]byte("two"), []byte("{")) })
	s, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = s.Close() }()
	if records, err := NewBucket[int](s, "numbers").All(); err != nil || len(records) > 0 || s.SetAside == "" {
		t.Errorf("got %v, %v, and %q set aside", records, err, s.SetAside)
	}
}

func TestANewerFileIsRefusedUnharmed(t *testing.T) {
	path := filled(t, func(tx *bolt.Tx) error { return tx.Bucket(metaBucket).Put(versionKey, []byte("2")) })
	before, _ := os.ReadFile(path)
	_, err := Open(path)
	if after, _ := os.ReadFile(path); err == nil || !strings.Contains(err.Error(), "format 2") || !bytes.Equal(before, after) {
		t.Errorf("got %v", err)
	}
}
