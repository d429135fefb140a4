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
	ledgerVersion = 1
	// maxRemembered is how many files' names are kept, to refuse a second copy.
	maxRemembered = 10_000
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
type receipt struct {
	Version  int       `json:"version"`
	Serial   int       `json:"serial"`
	Received time.Time `json:"received"`
	Begun    int       `json:"begun"`
	Approved bool      `json:"approved"`
	Ended    bool      `json:"ended"`
}

// stateStore is what the gateway keeps across a restart. A file's key is its name.
type ledger struct {
	files    store.Bucket[savedFile]
	receipts store.Bucket[receipt]
	locks    store.Bucket[lock]
	// byName is a copy in memory of the progress bucket.
	known  map[string]receipt
	serial int
}

// lock is an operator's lock on an instrument.
type lock struct {
	Version int `json:"version"`
}

func openLedger(state *store.Store) (l *ledger, err error) {
	l = &ledger{
		files:    store.NewBucket[savedFile](state, "ecs_files"),
		receipts: store.NewBucket[receipt](state, "ecs_receipts"),
		locks:    store.NewBucket[lock](state, "ecs_locks"),
	}
	l.known, err = l.receipts.All()
	if err != nil {
		return nil, err
	}
	for name, r := range l.known {
		if r.Version > ledgerVersion {
			return nil, fmt.Errorf("the queued file %s was saved by a newer release", name)
		}
		l.serial = max(l.serial, r.Serial)
	}
	return l, nil
}

// fileNames returns the names of the known files, oldest first.
func (l *ledger) inOrder() []string {
	return slices.SortedFunc(maps.Keys(l.known), func(a, b string) int { return cmp.Compare(l.known[a].Serial, l.known[b].Serial) })
}

// addFile saves a file. The file counts as accepted once its progress has been saved too.
func (l *ledger) accept(j *job) error {
	saved := savedFile{ledgerVersion, j.kind, j.instrument.Name, j.station.ID, j.earliest, j.latest, nil}
	for _, o := range j.orders {
		saved.Commands = append(saved.Commands, o.text)
	}
	if err := cmp.Or(l.forgetOldest(), l.files.Put(j.name, saved)); err != nil {
		return err
	}
	l.serial++
	return l.put(j.name, receipt{Version: ledgerVersion, Serial: l.serial, Received: j.received})
}

// forgetOldest drops the oldest tenth of the ended files, once maxFileNames is reached.
func (l *ledger) forgetOldest() error {
	if len(l.known) < maxRemembered {
		return nil
	}
	ended := slices.DeleteFunc(l.inOrder(), func(name string) bool { return !l.known[name].Ended })
	oldest := ended[:len(ended)/10]
	for _, name := range oldest {
		delete(l.known, name)
	}
	return l.receipts.Delete(oldest...)
}

func (l *ledger) put(name string, r receipt) error {
	if err := l.receipts.Put(name, r); err != nil {
		return fmt.Errorf("the queue cannot be saved: %w", err)
	}
	l.known[name] = r
	return nil
}

// saveProgress records that a file is approved, and how many of its commands may have been sent.
func (l *ledger) noteProgress(j *job, begun int) error {
	r := l.known[j.name]
	r.Begun = begun
	r.Approved = true
	return l.put(j.name, r)
}

func (l *ledger) noteEnd(name string) error {
	r := l.known[name]
	r.Ended = true
	return errors.Join(l.put(name, r), l.files.Delete(name))
}

func (l *ledger) setLock(instrument string, locked bool) error {
	if locked {
		return l.locks.Put(instrument, lock{ledgerVersion})
	}
	return l.locks.Delete(instrument)
}
