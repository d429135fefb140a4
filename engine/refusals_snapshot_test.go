package engine_test

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	bolt "go.etcd.io/bbolt"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/testing/enginetest"
)

// recordsRefusals matches all that a refusal may change.
var recordsRefusals = regexp.MustCompile(`` +
	`^\w+\.(commands|responses\.\w+)$` + // the echoes of each command and its response
	`|^das\.\w+_resp\.` + // the echo of the DAS's own answer
	`|^file modstor/mission_data/(cmd|aa)log_` + // the command log and the alert log
	`|^file archive/.*\.tmp$`) // the archive, which records the echoes: see also changedSince

// snapshot holds every item, every record of engine.db and every file, each by its name.
type snapshot map[string]housekeeping.Value

// snapshotter takes the snapshots of one engine.
type snapshotter struct {
	t   *testing.T
	rig *enginetest.Rig
	// ownSources includes the test's session. Those of sequences come and go by themselves.
	ownSources []string
	// records is what the store held after a number of changes.
	records snapshot
	changes uint64
	size    int
}

func (s *snapshotter) take() snapshot {
	state := make(snapshot, s.size)
	router := s.rig.RouterForTest()
	router.Loop.Do(func() {
		for _, source := range router.Tree.Sources(true) {
			if router.Tree.IsPrivate(source) && !slices.Contains(s.ownSources, source) {
				continue
			}
			for _, item := range router.Tree.Items(source) {
				state[item.Path] = item.Value()
			}
		}
	})
	if changes := router.Store.Changes(); s.records == nil || changes != s.changes {
		s.changes = changes
		s.check(router.Store.Sync())
		s.readRecords()
	}
	maps.Copy(state, s.records)
	s.addFiles(state)
	s.size = len(state)
	return state
}

func (s *snapshotter) check(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

// readRecords reads a copy of the file, because the engine has locked it.
func (s *snapshotter) readRecords() {
	path := s.rig.Config.DataDir + ".db"
	s.check(os.WriteFile(path, []byte(s.rig.ReadFile("engine.db")), 0o600))
	db, err := bolt.Open(path, 0o600, &bolt.Options{ReadOnly: true})
	s.check(err)
	s.records = snapshot{}
	s.check(db.View(func(tx *bolt.Tx) error {
		return tx.ForEach(func(name []byte, bucket *bolt.Bucket) error {
			return bucket.ForEach(func(key, record []byte) error {
				s.records[fmt.Sprintf("record %s/%s", name, key)] = housekeeping.Value{Text: string(record)}
				return nil
			})
		})
	}))
	s.check(db.Close())
}

// addFiles notes each file's size and time. A database is judged by its records.
func (s *snapshotter) addFiles(state snapshot) {
	s.check(fs.WalkDir(os.DirFS(s.rig.Config.DataDir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) == ".db" {
			return err
		}
		text := "present"
		if info, err := entry.Info(); err == nil && !entry.IsDir() {
			text = fmt.Sprint(info.Size(), " bytes at ", info.ModTime().UnixNano())
		}
		state["file "+name] = housekeeping.Value{Text: text}
		return nil
	}))
}

// changedSince returns the names of what differs from an earlier snapshot, sorted.
func (s snapshot) changedSince(before snapshot) (names []string) {
	for name, value := range s {
		if strings.HasPrefix(name, "file archive/") { // its files may appear and grow, but must not go
			continue
		}
		old, existed := before[name]
		// The second test is for NaN, which never equals itself.
		if !existed || !value.Equal(old) && (value.Status != old.Status || value.Plain() != old.Plain()) {
			names = append(names, name)
		}
	}
	for name := range before {
		if _, exists := s[name]; !exists {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.DeleteFunc(names, recordsRefusals.MatchString)
}

// describeChange shows two values from just before their first difference.
func describeChange(name string, before, after snapshot) string {
	if _, existed := before[name]; !existed {
		return name + " is new"
	}
	if _, exists := after[name]; !exists {
		return name + " is gone"
	}
	old, now := before[name].Plain(), after[name].Plain()
	same := 0
	for same < min(len(old), len(now)) && old[same] == now[same] {
		same++
	}
	from := max(same-30, 0)
	return fmt.Sprintf("%s went from %.70q to %.70q", name, old[from:], now[from:])
}
