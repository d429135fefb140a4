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
		if got := Get(s, key, "fallback"); got != want {
			t.Errorf("%s = %q, want %q", key, got, want)
		}
	}
	if got := Get(s, "role", 7); got != 7 {
		t.Errorf("a setting of another type gave %d, want the fallback", got)
	}
}

func TestSecondOpenerIsToldWhatToDo(t *testing.T) {
	path := saved(t)
	open(t, path)
	if _, err := Open(path); !errors.Is(err, ErrLocked) || !strings.Contains(err.Error(), "--data") {
		t.Errorf("got %v", err)
	}
}

func TestDamagedFileIsSetAside(t *testing.T) {
	page := os.Getpagesize()
	for name, damage := range map[string]func([]byte) []byte{
		"text":      func([]byte) []byte { return []byte("not a database") },
		"cut short": func(file []byte) []byte { return file[:2*page] },
		"bad pages": func(file []byte) []byte {
			return append(file[:2*page], bytes.Repeat([]byte{0xa5}, len(file)-2*page)...)
		},
	} {
		t.Run(name, func(t *testing.T) {
			path := saved(t)
			damaged := damage(read(t, path))
			check(t, os.WriteFile(path, damaged, 0o600))
			s := open(t, path)
			if !bytes.Equal(read(t, s.SetAside), damaged) {
				t.Error("the damaged file was not kept as it was")
			}
			check(t, Put(s, "role", "pi"))
		})
	}
}

func TestNewerFileIsRefusedUnharmed(t *testing.T) {
	path := saved(t)
	db, err := bolt.Open(path, 0o600, nil)
	check(t, err)
	check(t, db.Update(func(tx *bolt.Tx) error { return tx.Bucket(metaBucket).Put(versionKey, []byte("2")) }))
	check(t, db.Close())
	before := read(t, path)
	if _, err := Open(path); err == nil || !strings.Contains(err.Error(), "newer release") {
		t.Errorf("got %v", err)
	}
	if !bytes.Equal(read(t, path), before) {
		t.Error("the file changed")
	}
}
