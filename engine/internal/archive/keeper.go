package archive

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/archive/upkeep"
)

// These periods are in real time.
const (
	indexPeriod     = 10 * time.Second
	retentionPeriod = time.Hour
	// compressRetry is how long a file is left alone after it could not be compressed.
	compressRetry = 10 * time.Minute
	// finalLockWait is how long a closing engine waits for another program to leave the archive.
	finalLockWait = 10 * time.Second
)

// batchBytes is about how much is compressed between two updates of the index.
const batchBytes = 100e6

// keeper looks after the finished files, on a goroutine of its own. It keeps the index,
// compresses files when room is short, and removes the runs that the settings let expire.
type keeper struct {
	Config
	archive  upkeep.Archive
	index    *index.Indexer
	isOpen   func(path string) bool
	woken    chan struct{}
	requests chan passRequest
	done     chan struct{}

	// closedFiles counts the files that the writer has closed. exhaustedAt is that count
	// when nothing was left to compress, or -1.
	closedFiles, exhaustedAt atomic.Int64
	// madeRoom tells the writer to measure the folder again.
	madeRoom atomic.Bool

	expiredAt time.Time
	// retryAt holds the files that are left alone for a while.
	retryAt map[string]time.Time
	// announced says that users have been told of compression, and failing of its failure.
	announced, failing bool

	mu     sync.Mutex
	report keeperReport
}

// passRequest asks for a pass. If it is not thorough, only the index is brought up to date.
type passRequest struct {
	thorough bool
	done     chan struct{}
}

// keeperReport is what the loop is told.
type keeperReport struct {
	indexError error
	// changed holds the files that no longer match the index.
	changed []string
	notices []notice
}

// notice is an alert that the loop has yet to raise.
type notice struct {
	key    string
	values []string
}

func newKeeper(config Config, isOpen func(string) bool) *keeper {
	k := &keeper{
		Config: config, archive: upkeep.Archive(config.Folder.Path()), index: index.NewIndexer(config.Folder.Path()), isOpen: isOpen,
		woken: make(chan struct{}, 1), requests: make(chan passRequest), done: make(chan struct{}), retryAt: map[string]time.Time{},
	}
	k.exhaustedAt.Store(-1)
	k.index.OnSetAside = func(path string) { k.notify("ARCHIVE_INDEX_SET_ASIDE", path) }
	return k
}

func (k *keeper) run(ctx context.Context) {
	defer close(k.done)
	for wait := time.Second; ; wait = indexPeriod {
		request := passRequest{thorough: true, done: make(chan struct{})}
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		case <-k.woken:
		case request = <-k.requests:
		}
		k.expire(ctx)
		for k.pass(ctx, request.thorough) && ctx.Err() == nil {
			if !k.Stepped { // let a waiting command or program have its turn
				time.Sleep(2 * upkeep.LockPoll)
				k.wake()
				break
			}
		}
		close(request.done)
	}
}

func (k *keeper) wake() {
	select {
	case k.woken <- struct{}{}:
	default:
	}
}

// waitForPass returns once a pass that began after the call has ended.
func (k *keeper) waitForPass(thorough bool) {
	request := passRequest{thorough, make(chan struct{})}
	select {
	case k.requests <- request:
		<-request.done
	case <-k.done:
	}
}

// mayHaveWork reports whether a finished file may be left to compress.
func (k *keeper) mayHaveWork() bool { return k.exhaustedAt.Load() != k.closedFiles.Load() }

// pass updates the index, and compresses one batch of files if room is short. It reports
// whether it tried any.
func (k *keeper) pass(ctx context.Context, mayCompress bool) (tried bool) {
	closed := k.closedFiles.Load()
	var entries []index.Entry
	unlock, err := k.archive.Lock(ctx)
	if err == nil {
		defer unlock()
		k.archive.RemovePartialCopies(arkFolder)
		entries, err = k.index.Cycle(ctx, k.isOpen)
	}
	if ctx.Err() != nil {
		return false
	}
	changed := k.index.Changed()
	k.mu.Lock()
	k.report.indexError, k.report.changed = err, changed
	k.mu.Unlock()

	entries = slices.DeleteFunc(entries, func(e index.Entry) bool {
		isPlain := path.Dir(e.Path) == arkFolder && path.Ext(e.Path) == ".ark"
		return !isPlain || !e.IsClosed() || slices.Contains(changed, e.Path) || time.Now().Before(k.retryAt[e.Path])
	})
	if len(entries) == 0 {
		k.exhaustedAt.Store(closed)
		return false
	}
	k.exhaustedAt.Store(-1)
	return mayCompress && k.compressOldest(ctx, entries)
}

func (k *keeper) compressOldest(ctx context.Context, entries []index.Entry) (tried bool) {
	room := space{quota: int64(k.Settings.QuotaGB * 1e9)}
	room.measure(k.Folder.Path(), 0)
	excess := room.excess()
	if excess <= 0 {
		k.madeRoom.Store(true) // the writer's count may be too high
		return false
	}
	if !k.announced {
		k.announced = true
		k.notify("ARCHIVE_COMPRESSING", room.describe())
	}
	slices.SortStableFunc(entries, func(a, b index.Entry) int { return a.Modified.Compare(b.Modified) })
	var read int64
	for _, entry := range entries {
		if excess <= 0 || read >= batchBytes {
			break
		}
		saved, err := k.compress(ctx, entry)
		if ctx.Err() != nil {
			break
		}
		if err != nil {
			k.retryAt[entry.Path] = time.Now().Add(compressRetry)
			if !k.failing {
				k.notify("ARCHIVE_NOT_COMPRESSED", entry.Path, err.Error())
			}
		}
		k.failing = err != nil
		excess -= saved
		read += entry.Size
		k.madeRoom.Store(true)
	}
	return true
}

// compress leaves a file that has changed as it is. Its compressed form would get a new
// checksum, and hide the change.
func (k *keeper) compress(ctx context.Context, entry index.Entry) (saved int64, err error) {
	info, err := os.Stat(k.Folder.Sub(entry.Path).Path())
	if errors.Is(err, os.ErrNotExist) || err == nil && info.Size() != entry.Size {
		k.retryAt[entry.Path] = time.Now().Add(time.Second) // by then the index lists it as it now is
		return 0, nil
	}
	if intact, err := k.index.Check(ctx, entry); !intact {
		return 0, err
	}
	k.index.Forget(entry.Path + packed.Suffix)
	return k.archive.Compress(ctx, entry)
}

// expire removes the runs whose last file was written more than keep_days ago.
func (k *keeper) expire(ctx context.Context) {
	if k.Settings.KeepDays == 0 || time.Since(k.expiredAt) < retentionPeriod {
		return
	}
	k.expiredAt = time.Now()
	days := strconv.FormatFloat(k.Settings.KeepDays, 'g', -1, 64)
	isRecent := func(f runs.File) bool { return time.Since(f.Modified).Hours() < 24*k.Settings.KeepDays }
	found, _ := k.archive.Runs() // the index reports a folder that cannot be listed
	recording := k.archive.Recording(found)
	for _, run := range found {
		// Files from another MCCS were put here by hand, so they are not ours to remove.
		if run.ID == "" || run.ID == recording || slices.ContainsFunc(run.Files, isRecent) || ctx.Err() != nil {
			continue
		}
		if _, err := k.archive.Remove(ctx, run.ID); err != nil {
			k.notify("ARCHIVE_NOT_EXPIRED", run.ID, err.Error())
		} else {
			k.notify("ARCHIVE_RUN_EXPIRED", run.ID, megabytes(run), days)
		}
		k.madeRoom.Store(true)
	}
}

func megabytes(run *runs.Run) string { return fmt.Sprintf("%.1f", float64(run.Stored())/1e6) }

func (k *keeper) notify(key string, values ...string) {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.report.notices = append(k.report.notices, notice{key, values})
}

// collectReport returns the report. Each notice is returned once.
func (k *keeper) collectReport() keeperReport {
	k.mu.Lock()
	defer k.mu.Unlock()
	taken := k.report
	k.report.notices = nil
	return taken
}

func (k *keeper) changedFiles() []string {
	k.mu.Lock()
	defer k.mu.Unlock()
	return k.report.changed
}

// finalize makes the index final, once run has returned and every file is closed.
func (k *keeper) finalize() error {
	ctx, cancel := context.WithTimeout(context.Background(), finalLockWait)
	defer cancel()
	unlock, err := k.archive.Lock(ctx)
	if err == nil {
		defer unlock()
		_, err = k.index.Finalize(context.Background())
	}
	// The folder is missing if a user has moved it away, which is no error.
	if errors.Is(err, os.ErrNotExist) {
		return nil
	}
	return err
}
