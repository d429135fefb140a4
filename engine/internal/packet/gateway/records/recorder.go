// Package records writes the files that the ECS keeps for instrument teams: archived
// telemetry, gap reports and the command history, within a bound on their size.
package records

import (
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/storage/datadir"
)

// maxPending is the most bytes of packets, and of history, that wait for the disk.
const maxPending = 8 << 20

// Folders are those of Appendix B.12 of the ECS interface document, with one addition:
// Taken holds the command files that have been read.
type Folders struct {
	Delayed, Background, Taken, Validation datadir.Folder
	Telemetry, Gaps, History               datadir.Folder
}

// FoldersIn returns the folders below a root.
func FoldersIn(root datadir.Folder) Folders {
	return Folders{
		Delayed:    root.Sub("iws_files/delcmd"),
		Background: root.Sub("iws_files/bckque"),
		Taken:      root.Sub("iws_files/taken"),
		Validation: root.Sub("cms_files/inputval"),
		Telemetry:  root.Sub("tlm_files"),
		Gaps:       root.Sub("tlm_files/reports"),
		History:    root.Sub("ancillary_data/chr"),
	}
}

// Recorder queues records without blocking, and writes them when it is flushed. It is
// safe for concurrent use.
type Recorder struct {
	folders    Folders
	bound      int64
	lost, used atomic.Int64

	mu      sync.Mutex
	pending batch

	// disk guards the fields below it.
	disk    sync.Mutex
	streams map[string]*stream
	history history
	// unmeasured counts the bytes written since the folders were last measured.
	unmeasured int64
}

type batch struct {
	packets                 []Packet
	entries                 []entry
	packetBytes, entryBytes int
}

// Open returns a recorder whose files take at most about bound bytes. It finishes the
// telemetry files that a crash left open. The recorder is usable even if there is an error.
func Open(folders Folders, bound int64) (*Recorder, error) {
	k := &Recorder{folders: folders, bound: bound, streams: map[string]*stream{}}
	k.history = history{folder: folders.History, maxSize: k.textBound() / 4}
	return k, errors.Join(k.recoverDrafts(), k.prune())
}

// Lost returns how many records could not be written.
func (k *Recorder) Lost() int64 { return k.lost.Load() }

// Used returns the bytes that the files take.
func (k *Recorder) Used() int64 { return k.used.Load() }

// Archive queues a packet, whose bytes must not change afterwards.
func (k *Recorder) Archive(p Packet) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.admit(&k.pending.packetBytes, len(p.Bytes)) {
		k.pending.packets = append(k.pending.packets, p)
	}
}

func (k *Recorder) enter(e entry) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.admit(&k.pending.entryBytes, len(e.line)) {
		k.pending.entries = append(k.pending.entries, e)
	}
}

func (k *Recorder) admit(total *int, size int) bool {
	if *total+size > maxPending {
		k.lost.Add(1)
		return false
	}
	*total += size
	return true
}

// Wrote counts toward the bound a file that the caller has put in Taken or Validation.
func (k *Recorder) Wrote(size int) {
	k.disk.Lock()
	defer k.disk.Unlock()
	k.count(size)
}

func (k *Recorder) count(size int) {
	k.unmeasured += int64(size)
	k.used.Add(int64(size))
}

// Flush writes what is queued, and finishes the telemetry files whose time is up.
func (k *Recorder) Flush(now time.Time) error {
	return k.flush(func(file *draft) bool { return now.Sub(file.start) >= fileSpan })
}

// Finish writes what is queued, and finishes every telemetry file.
func (k *Recorder) Finish() error { return k.flush(func(*draft) bool { return true }) }

func (k *Recorder) flush(due func(*draft) bool) error {
	k.disk.Lock()
	defer k.disk.Unlock()
	k.mu.Lock()
	taken := k.pending
	k.pending = batch{}
	k.mu.Unlock()

	var first error
	try := func(err error, records int) {
		if err != nil {
			k.lost.Add(int64(records))
			if first == nil {
				first = err
			}
		}
	}
	for _, p := range taken.packets {
		try(k.archive(p), 1)
	}
	for _, s := range k.streams {
		if s.file != nil && due(s.file) {
			try(k.finish(s), 0)
		} else if s.file != nil {
			try(k.save(s), 0)
		}
	}
	written, err := k.history.write(taken.entries)
	try(err, len(taken.entries))
	k.count(written)
	if k.unmeasured > k.bound/50 {
		try(k.prune(), 0)
	}
	return first
}
