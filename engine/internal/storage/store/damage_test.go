package store

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	bolt "go.etcd.io/bbolt"
)

var damageBuckets = []string{"small", "many", "large"}

// writeVaried makes a file with inline buckets, branches, long records and free pages.
func writeVaried(t *testing.T, path string, random *rand.Rand) map[address]string {
	s, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	want := map[address]string{}
	// Each change is a commit of its own, so that the file's pages are the same in every run.
	put := func(bucket, key string, size int) {
		want[address{bucket, key}] = strings.Repeat(fmt.Sprint(random.IntN(10)), size)
		err = errors.Join(err, NewBucket[string](s, bucket).Put(key, want[address{bucket, key}]), s.Sync())
	}
	for range 8 {
		put("small", "one", 3)
		put("large", "one", 9000)
		for range 30 {
			put("many", fmt.Sprint(random.IntN(200)), 80)
			gone := fmt.Sprint(random.IntN(200))
			delete(want, address{"many", gone})
			err = errors.Join(err, NewBucket[string](s, "many").Delete(gone), s.Sync())
		}
	}
	if err := errors.Join(err, s.Close()); err != nil {
		t.Fatal(err)
	}
	return want
}

func corrupt(content []byte, random *rand.Rand) []byte {
	content = slices.Clone(content)
	pageSize := os.Getpagesize()
	page := random.IntN(len(content)/pageSize) * pageSize
	switch random.IntN(8) {
	case 0:
		return content[:random.IntN(len(content))]
	case 1:
		clear(content[page : page+pageSize])
	case 2:
		copy(content[page:page+pageSize], content[random.IntN(len(content)/pageSize)*pageSize:])
	case 3:
		content[random.IntN(2)*pageSize+random.IntN(80)] ^= 1 << random.IntN(8)
	case 4, 5: // a page's structure is at its start
		content[page+random.IntN(64)] ^= byte(1 + random.IntN(255))
	default:
		for range 1 + random.IntN(4) {
			content[random.IntN(len(content))] ^= 1 << random.IntN(8)
		}
	}
	return content
}

func TestADamagedFileGivesExactlyTheSavedStateOrIsSetAside(t *testing.T) {
	random := rand.New(rand.NewPCG(16, 1))
	path := filepath.Join(t.TempDir(), "engine.db")
	want := writeVaried(t, path, random)
	whole, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	files := [][]byte{whole}
	for range 400 {
		files = append(files, corrupt(whole, random))
	}
	// No checksum covers a page's 16-byte header, so each byte of each header is tried.
	for page := 0; page < len(whole); page += os.Getpagesize() {
		for offset := range 16 {
			content := slices.Clone(whole)
			content[page+offset] ^= 0x20
			files = append(files, content)
		}
	}
	setAside := 0
	for trial, content := range files {
		// A file that bbolt panics on stays mapped and locked, so each trial has its own.
		path := fmt.Sprint(path, trial)
		if err := os.WriteFile(path, content, 0o600); err != nil {
			t.Fatal(err)
		}
		s, err := Open(path)
		if err != nil {
			t.Fatalf("trial %d: %v", trial, err)
		}
		got := map[address]string{}
		for _, bucket := range damageBuckets {
			records, readErr := NewBucket[string](s, bucket).All()
			err = errors.Join(err, readErr)
			for key, record := range records {
				got[address{bucket, key}] = record
			}
		}
		if s.SetAside != "" && trial > 0 {
			setAside++
			if kept, _ := os.ReadFile(s.SetAside); len(got) > 0 || !slices.Equal(kept, content) {
				t.Errorf("trial %d: the file was changed, or %d of its records were used", trial, len(got))
			}
			err = errors.Join(err, os.Remove(s.SetAside))
		} else if !maps.Equal(got, want) {
			t.Errorf("trial %d: the state differs, and nothing says so", trial)
		}
		// Damage that was let through must not spoil later commits.
		err = errors.Join(err, s.db.View(func(tx *bolt.Tx) (err error) {
			for fault := range tx.Check() {
				err = errors.Join(err, fault)
			}
			return err
		}))
		if err := errors.Join(err, s.Close(), os.Remove(path)); err != nil {
			t.Errorf("trial %d: %v", trial, err)
		}
	}
	t.Logf("%d of %d files were set aside", setAside, len(files)-1)
}

func TestAFileThatAnOlderReleaseHasChangedOpensWhole(t *testing.T) {
	path := filled(t, func(tx *bolt.Tx) error {
		return errors.Join(tx.Bucket(metaBucket).Put(versionKey, []byte("1")), tx.Bucket([]byte("numbers")).Put([]byte("one"), []byte("7")))
	})
	for range 2 {
		s, err := Open(path)
		if err != nil {
			t.Fatal(err)
		}
		records, err := NewBucket[int](s, "numbers").All()
		if err := errors.Join(err, s.Close()); err != nil || records["one"] != 7 || s.SetAside != "" {
			t.Errorf("got %v, %v, and %q set aside", records, err, s.SetAside)
		}
	}
}
