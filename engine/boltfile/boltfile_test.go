package boltfile

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"testing"
	"time"

	bolt "go.etcd.io/bbolt"
)

func addBucket(db *bolt.DB) error {
	return db.Update(func(tx *bolt.Tx) error {
		_, err := tx.CreateBucketIfNotExists([]byte("records"))
		return err
	})
}

// saved returns the path and the content of an undamaged file.
func saved(t *testing.T) (path string, content []byte) {
	t.Helper()
	path = filepath.Join(t.TempDir(), "state.db")
	db, _, err := Open(path, time.Millisecond, addBucket)
	if err == nil {
		err = db.Close()
	}
	content, readErr := os.ReadFile(path)
	if err := errors.Join(err, readErr); err != nil {
		t.Fatal(err)
	}
	return path, content
}

func TestADamagedFileIsSetAsideWhole(t *testing.T) {
	page := os.Getpagesize()
	for name, damage := range map[string]func([]byte) []byte{
		"not a database": func([]byte) []byte { return []byte("hello") },
		"cut short":      func(file []byte) []byte { return file[:2*page] },
		"pages ruined": func(file []byte) []byte {
			return append(file[:2*page], bytes.Repeat([]byte{0xee}, len(file)-2*page)...)
		},
	} {
		t.Run(name, func(t *testing.T) {
			path, content := saved(t)
			content = damage(content)
			if err := os.WriteFile(path, content, 0o600); err != nil {
				t.Fatal(err)
			}
			db, setAside, err := Open(path, time.Millisecond, addBucket)
			if err != nil {
				t.Fatal(err)
			}
			if kept, _ := os.ReadFile(setAside); !bytes.Equal(kept, content) {
				t.Errorf("%q does not hold the damaged file", setAside)
			}
			if err := errors.Join(addBucket(db), db.Close()); err != nil {
				t.Errorf("the new file: %v", err)
			}
		})
	}
}

func TestARefusedFileStaysInPlaceAndIsReleased(t *testing.T) {
	path, content := saved(t)
	refusal := errors.New("too new")
	if _, setAside, err := Open(path, time.Millisecond, func(*bolt.DB) error { return refusal }); !errors.Is(err, refusal) || setAside != "" {
		t.Errorf("got %q, %v", setAside, err)
	}
	if after, _ := os.ReadFile(path); !bytes.Equal(after, content) {
		t.Error("the file changed")
	}
	db, _, err := Open(path, time.Millisecond, addBucket)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = db.Close() }()
	if _, setAside, err := Open(path, time.Millisecond, addBucket); !errors.Is(err, ErrLocked) || setAside != "" {
		t.Errorf("a file in use gave %q, %v", setAside, err)
	}
}

func TestAPathThatCannotBeOpenedIsNotDamage(t *testing.T) {
	_, setAside, err := Open(t.TempDir(), time.Millisecond, addBucket)
	if _, isSystem := errors.AsType[SystemError](err); !isSystem || setAside != "" {
		t.Errorf("got %q, %v", setAside, err)
	}
}
