package index

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The checksums of "abc", from FIPS 180 and RFC 1321.
const sha1OfABC, md5OfABC = "a9993e364706816aba3e25717850c26c9cd0d89d", "900150983cd24fb0d6963f7d28e17f72"

func write(t *testing.T, folder, name, content string) {
	if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestAFileGoesThroughTheStatesOfAppendixF2(t *testing.T) {
	folder, open := t.TempDir(), true
	const name = "=a,b.ark"
	indexer := NewIndexer(folder)
	expect := func(want State) Entry {
		t.Helper()
		_, err := indexer.Cycle(t.Context(), func(string) bool { return open })
		entries, _ := Read(folder)
		if err != nil || len(entries) != 1 || entries[0].State != want || entries[0].Path != name {
			t.Fatalf("want %s, got %+v: %v", want, entries, err)
		}
		return entries[0]
	}
	write(t, folder, name, "a")
	expect(Open)
	write(t, folder, name, "abc")
	expect(Open)
	open = false
	expect(Pending)
	if entry := expect(PendingCksum); entry.Checksum != sha1OfABC || entry.Size != 3 {
		t.Errorf("%+v", entry)
	}
	_, _ = indexer.Finalize(t.Context())
	indexer = NewIndexer(folder)
	expect(Final)
	_ = os.Remove(filepath.Join(folder, name))
	expect(Deleted)
}

func TestAnOlderIndexReadsAndADamagedOneIsKept(t *testing.T) {
	folder := t.TempDir()
	write(t, folder, "a,b", "abc")
	write(t, folder, FileName, "\ufeff  # a note\r\n \r\na,b,"+strings.ToUpper(md5OfABC)+",2013-10-31,17:17:11.746,3,FINAL\r\n")
	entries, err := Read(folder)
	if err != nil {
		t.Fatal(err)
	}
	if matches, err := entries[0].Matches(t.Context(), folder); !matches {
		t.Errorf("%+v does not match: %v", entries[0], err)
	}
	for line, want := range map[string]string{
		"a,b": "expected a path", "../a," + md5OfABC + ",2013-10-31,17:17:11,3,FINAL": "leads out", "a,12,2013-10-31,17:17:11,3,FINAL": "checksum",
	} {
		if _, err := Parse("#\n" + line); err == nil || !strings.Contains(err.Error(), "line 2") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", line, err)
		}
	}
	write(t, folder, FileName, "somebody's notes")
	entries, err = NewIndexer(folder).Finalize(t.Context())
	if err != nil || len(entries) != 2 || !strings.Contains(entries[1].Path, "damaged") {
		t.Errorf("%+v: %v", entries, err)
	}
}
