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
	r := &Recorder{folders: folders, bound: bound, streams: map[string]*stream{}}
	r.history = history{folder: folders.History, maxSize: r.textBound() / 4}
	return r, errors.Join(r.recoverPartialFiles(), r.prune())
}

// Lost returns how many records could not be written.
func (r *Recorder) Lost() int64 { return r.lost.Load() }

// Used returns the bytes that the files take.
func (r *Recorder) Used() int64 { return r.used.Load() }

// Archive queues a packet, whose bytes must not change afterwards.
func (r *Recorder) Archive(p Packet) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.admit(&r.pending.packetBytes, len(p.Bytes)) {
		r.pending.packets = append(r.pending.packets, p)
	}
}

func (r *Recorder) queueEntry(e entry) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.admit(&r.pending.entryBytes, len(e.line)) {
		r.pending.entries = append(r.pending.entries, e)
	}
}

func (r *Recorder) admit(total *int, size int) bool {
	if *total+size > maxPending {
		r.lost.Add(1)
		return false
	}
	*total += size
	return true
}

// Wrote counts toward the bound a file that the caller has put in Taken or Validation.
func (r *Recorder) Wrote(size int) {
	r.disk.Lock()
	defer r.disk.Unlock()
	r.count(size)
}

func (r *Recorder) count(size int) {
	r.unmeasured += int64(size)
	r.used.Add(int64(size))
}

// Flush writes what is queued, and finishes the telemetry files whose time is up.
func (r *Recorder) Flush(now time.Time) error {
	return r.flush(func(file *partialFile) bool { return now.Sub(file.start) >= fileSpan })
}

// Finish writes what is queued, and finishes every telemetry file.
func (r *Recorder) Finish() error { return r.flush(func(*partialFile) bool { return true }) }

func (r *Recorder) flush(due func(*partialFile) bool) error {
	r.disk.Lock()
	defer r.disk.Unlock()
	r.mu.Lock()
	queued := r.pending
	r.pending = batch{}
	r.mu.Unlock()

	var first error
	try := func(err error, records int) {
		if err != nil {
			r.lost.Add(int64(records))
			if first == nil {
				first = err
			}
		}
	}
	for _, p := range queued.packets {
		try(r.archive(p), 1)
	}
	for _, s := range r.streams {
		if s.file != nil && due(s.file) {
			try(r.finish(s), 0)
		} else if s.file != nil {
			try(r.save(s), 0)
		}
	}
	written, err := r.history.write(queued.entries)
	try(err, len(queued.entries))
	r.count(written)
	if r.unmeasured > r.bound/50 {
		try(r.prune(), 0)
	}
	return first
}
