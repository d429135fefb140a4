package gateway

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"mccs/engine/internal/storage/store"
)

const (
	storeVersion = 1
	// maxFileNames is how many files' names are kept, to refuse a second copy.
	maxFileNames = 10_000
)

// savedFile is an accepted command file that has not ended.
type savedFile struct {
	Version     int       `json:"version"`
	Kind        jobKind   `json:"kind"`
	Instrument  string    `json:"instrument"`
	Workstation string    `json:"workstation"`
	Earliest    time.Time `json:"earliest,omitzero"`
	Latest      time.Time `json:"latest,omitzero"`
	Commands    []string  `json:"commands"`
}

// fileProgress is how far a file has been sent. It is small, because it is written for
// each command. It is kept after the file has ended.
type fileProgress struct {
	Version  int       `json:"version"`
	Serial   int       `json:"serial"`
	Received time.Time `json:"received"`
	Begun    int       `json:"begun"`
	Approved bool      `json:"approved"`
	Ended    bool      `json:"ended"`
}

// stateStore is what the gateway keeps across a restart. A file's key is its name.
type stateStore struct {
	files    store.Bucket[savedFile]
	progress store.Bucket[fileProgress]
	locks    store.Bucket[lock]
	// byName is a copy in memory of the progress bucket.
	byName map[string]fileProgress
	serial int
}

// lock is an operator's lock on an instrument.
type lock struct {
	Version int `json:"version"`
}

func openStateStore(state *store.Store) (s *stateStore, err error) {
	s = &stateStore{
		files:    store.NewBucket[savedFile](state, "ecs_files"),
		progress: store.NewBucket[fileProgress](state, "ecs_receipts"),
		locks:    store.NewBucket[lock](state, "ecs_locks"),
	}
	s.byName, err = s.progress.All()
	if err != nil {
		return nil, err
	}
	for name, progress := range s.byName {
		if progress.Version > storeVersion {
			return nil, fmt.Errorf("the queued file %s was saved by a newer release", name)
		}
		s.serial = max(s.serial, progress.Serial)
	}
	return s, nil
}

// fileNames returns the names of the known files, oldest first.
func (s *stateStore) fileNames() []string {
	return slices.SortedFunc(maps.Keys(s.byName), func(a, b string) int { return cmp.Compare(s.byName[a].Serial, s.byName[b].Serial) })
}

// addFile saves a file. The file counts as accepted once its progress has been saved too.
func (s *stateStore) addFile(j *job) error {
	saved := savedFile{storeVersion, j.kind, j.instrument.Name, j.station.ID, j.earliest, j.latest, nil}
	for _, cmd := range j.commands {
		saved.Commands = append(saved.Commands, cmd.text)
	}
	if err := cmp.Or(s.forgetOldest(), s.files.Put(j.name, saved)); err != nil {
		return err
	}
	s.serial++
	return s.put(j.name, fileProgress{Version: storeVersion, Serial: s.serial, Received: j.received})
}

// forgetOldest drops the oldest tenth of the ended files, once maxFileNames is reached.
func (s *stateStore) forgetOldest() error {
	if len(s.byName) < maxFileNames {
		return nil
	}
	ended := slices.DeleteFunc(s.fileNames(), func(name string) bool { return !s.byName[name].Ended })
	oldest := ended[:len(ended)/10]
	for _, name := range oldest {
		delete(s.byName, name)
	}
	return s.progress.Delete(oldest...)
}

func (s *stateStore) put(name string, progress fileProgress) error {
	if err := s.progress.Put(name, progress); err != nil {
		return fmt.Errorf("the queue cannot be saved: %w", err)
	}
	s.byName[name] = progress
	return nil
}

// saveProgress records that a file is approved, and how many of its commands may have been sent.
func (s *stateStore) saveProgress(j *job, begun int) error {
	progress := s.byName[j.name]
	progress.Begun = begun
	progress.Approved = true
	return s.put(j.name, progress)
}

func (s *stateStore) saveEnd(name string) error {
	progress := s.byName[name]
	progress.Ended = true
	return errors.Join(s.put(name, progress), s.files.Delete(name))
}

func (s *stateStore) setLock(instrument string, locked bool) error {
	if locked {
		return s.locks.Put(instrument, lock{storeVersion})
	}
	return s.locks.Delete(instrument)
}
