// Package upkeep compresses, unpacks, moves and removes the files of an archive. The engine
// and the mccs program both use it, and its locks make that safe at the same time.
package upkeep

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/storage/datadir"
)

// Archive is the path of an archive's top folder.
type Archive string

// LockPoll is the time between two tries for the archive's lock.
const LockPoll = 20 * time.Millisecond

const recordingPrefix, lockSuffix = ".recording-", ".lock"

func (a Archive) path(name string) string { return filepath.Join(string(a), filepath.FromSlash(name)) }

// Lock waits until nobody else is changing the index or the finished files. The operating
// system releases the lock if its holder is killed.
func (a Archive) Lock(ctx context.Context) (unlock func(), err error) {
	file, err := os.OpenFile(a.path(".upkeep"+lockSuffix), os.O_RDONLY|os.O_CREATE, 0o644)
	if err != nil {
		return nil, err
	}
	unlock = func() { _ = file.Close() } // nothing was written
	for {
		locked, err := tryLock(file)
		if locked {
			return unlock, nil
		}
		if err != nil || ctx.Err() != nil {
			unlock()
			return nil, fmt.Errorf("cannot lock the archive, which another program may be changing: %w", errors.Join(err, ctx.Err()))
		}
		time.Sleep(LockPoll)
	}
}

// MarkRecording tells other programs that a run is being recorded, until unmark is called
// or this program ends. If the mark cannot be made, they take the newest run for that one.
func (a Archive) MarkRecording(runID string) (unmark func()) {
	for _, name := range a.namesWith(".", recordingPrefix, lockSuffix) {
		if !isLocked(a.path(name)) {
			_ = os.Remove(a.path(name)) // a killed engine left it, and it does no harm
		}
	}
	file, err := os.Create(a.path(recordingPrefix + runID + lockSuffix))
	if err != nil {
		return func() {}
	}
	// Another program holds the lock for a moment when it tests it.
	for range 50 {
		if locked, err := tryLock(file); locked || err != nil {
			break
		}
		time.Sleep(LockPoll)
	}
	return func() {
		_ = file.Close()
		_ = os.Remove(file.Name())
	}
}

// Recording returns the ID of the run that an engine is recording, or "".
func (a Archive) Recording(found []*runs.Run) string {
	for _, name := range slices.Backward(a.namesWith(".", recordingPrefix, lockSuffix)) {
		if isLocked(a.path(name)) {
			return name[len(recordingPrefix) : len(name)-len(lockSuffix)]
		}
	}
	// An engine of release 0.2.0 makes no mark, but it locks its state.
	if len(found) > 0 && isLocked(datadir.Dir(a.path("..")).StateFile()) {
		return found[len(found)-1].ID
	}
	return ""
}

// isLocked reports true if it cannot tell, because that is the safe answer.
func isLocked(path string) bool {
	file, err := os.Open(path)
	if err != nil {
		return !errors.Is(err, fs.ErrNotExist)
	}
	defer func() { _ = file.Close() }()
	free, _ := tryLock(file)
	return !free
}

// namesWith lists the names in a folder of the archive that have a prefix and a suffix.
func (a Archive) namesWith(folder, prefix, suffix string) (names []string) {
	entries, _ := os.ReadDir(a.path(folder)) // a missing folder is an empty one
	for _, entry := range entries {
		if rest, ok := strings.CutPrefix(entry.Name(), prefix); ok && strings.HasSuffix(rest, suffix) {
			names = append(names, entry.Name())
		}
	}
	return names
}
