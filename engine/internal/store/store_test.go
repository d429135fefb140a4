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
	if err := errors.Join(NewBucket[int](s, "numbers").Put("one", 1), s.db.Update(change), s.Close()); err != nil {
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

func TestADamagedFileIsSetAsideWhole(t *testing.T) {
	page := os.Getpagesize()
	for how, damage := range map[string]func([]byte) []byte{
		"not a database": func([]byte) []byte { return []byte("hello") },
		"cut short":      func(data []byte) []byte { return data[:2*page] },
		"pages ruined": func(data []byte) []byte {
			return append(data[:2*page], bytes.Repeat([]byte{0xee}, len(data)-2*page)...)
		},
	} {
		path := filled(t, unchanged)
		data, _ := os.ReadFile(path)
		data = damage(data)
		_ = os.WriteFile(path, data, 0o600)
		s, err := Open(path)
		if err != nil {
			t.Fatalf("%s: %v", how, err)
		}
		if aside, _ := os.ReadFile(s.SetAside); !bytes.Equal(aside, data) {
			t.Errorf("%s: %q does not hold the damaged file", how, s.SetAside)
		}
		if err := errors.Join(NewBucket[int](s, "numbers").Put("two", 2), s.Close()); err != nil {
			t.Errorf("%s: %v", how, err)
		}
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
