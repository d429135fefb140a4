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

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, path string) *Store {
	t.Helper()
	s, err := Open(path)
	check(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	check(t, err)
	return content
}

// saved returns the path of a closed file with three settings.
func saved(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "new folder", "workstation.db")
	s := open(t, path)
	check(t, errors.Join(Put(s, "role", "md"), Put(s, "to/theme", "night"), Put(s, "md/theme", "light"), s.Close()))
	return path
}

func TestSettingsSurviveReopening(t *testing.T) {
	path := saved(t)
	s := open(t, path)
	check(t, errors.Join(s.DeletePrefix("to/"), s.Close()))
	s = open(t, path)
	for key, want := range map[string]string{"role": "md", "md/theme": "light", "to/theme": "fallback"} {
		if got, err := Get(s, key, "fallback"); got != want || err != nil {
			t.Errorf("%s = %q, %v; want %q", key, got, err, want)
		}
	}
	if got, err := Get(s, "role", 7); got != 7 || !errors.Is(err, ErrUnreadable) {
		t.Errorf("a setting of another type gave %d, %v; want the fallback and an error", got, err)
	}
}

func TestPutLeavesAnUnreadableSettingInTheFile(t *testing.T) {
	path := saved(t)
	s := open(t, path)
	if err := Put(s, "role", 7); !errors.Is(err, ErrUnreadable) {
		t.Errorf("got %v", err)
	}
	check(t, Put(s, "role", 8))
	if got, err := Get(s, "role", 0); got != 8 || err != nil {
		t.Errorf("until the store is closed the setting is %d, %v; want 8", got, err)
	}
	check(t, s.Close())
	if got, err := Get(open(t, path), "role", ""); got != "md" || err != nil {
		t.Errorf("the file holds %q, %v; want md", got, err)
	}
}

func TestSecondOpenerIsToldWhatToDo(t *testing.T) {
	path := saved(t)
	open(t, path)
	if _, err := Open(path); !errors.Is(err, ErrLocked) || !strings.Contains(err.Error(), "--data") {
		t.Errorf("got %v", err)
	}
}

// stamped is saved with another format version.
func stamped(t *testing.T, version string) string {
	t.Helper()
	path := saved(t)
	db, err := bolt.Open(path, 0o600, nil)
	check(t, err)
	check(t, db.Update(func(tx *bolt.Tx) error { return tx.Bucket(metaBucket).Put(versionKey, []byte(version)) }))
	check(t, db.Close())
	return path
}

func TestFileWithAnUnreadableVersionIsSetAside(t *testing.T) {
	s := open(t, stamped(t, "?"))
	if role, err := Get(s, "role", "none"); role != "none" || err != nil || s.SetAside == "" {
		t.Errorf("the role is %q, with %q set aside", role, s.SetAside)
	}
	check(t, Put(s, "role", "pi"))
}

func TestNewerFileIsRefusedUnharmed(t *testing.T) {
	path := stamped(t, "2")
	before := read(t, path)
	if _, err := Open(path); err == nil || !strings.Contains(err.Error(), "newer release") {
		t.Errorf("got %v", err)
	}
	if !bytes.Equal(read(t, path), before) {
		t.Error("the file changed")
	}
}
