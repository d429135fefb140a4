package logbook

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"sync"
	"time"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// MaxFileSize is the size that a log's file does not pass. The log goes on in a new file, and the
// old one is kept.
const MaxFileSize = 32 << 20

// flushDelay gathers a burst of lines into one write.
const flushDelay = 10 * time.Millisecond

// Log is one log. It is safe for concurrent use.
type Log struct {
	folder          datadir.Folder
	prefix, heading string
	now             func() time.Time
	onError         func(error)
	timer           *time.Timer

	mu      sync.Mutex
	pending []byte
	// The clock moves in steps, so many lines share one formatted time.
	stampedAt time.Time
	stamp     []byte

	// syncing keeps a file from being closed while it is synced. It is taken before writing.
	syncing sync.Mutex

	writing sync.Mutex
	spare   []byte
	file    *os.File
	// named is the time in the file's name.
	named time.Time
	size  int64
	// full holds the earlier files that have yet to be synced and closed.
	full []*os.File
	// failure is the error of the last write.
	failure error
	// torn says that the file ends in the middle of a line.
	torn bool
	// lost counts the lines that were lost since lostSince, and that no file mentions yet.
	lost      int
	lostSince time.Time
	lostEver  int
	closed    bool
}

// Add queues a line, which reaches the file within flushDelay.
func (l *Log) Add(origin string, kind byte, text string) {
	now := l.now()
	l.mu.Lock()
	defer l.mu.Unlock()
	if len(l.pending) == 0 {
		l.timer.Reset(flushDelay)
	}
	if !now.Equal(l.stampedAt) {
		l.stampedAt = now
		l.stamp = now.AppendFormat(l.stamp[:0], scl.TimeLayout)
	}
	l.pending = appendAfterTime(append(l.pending, l.stamp...), origin, kind, text)
}

func appendAfterTime(line []byte, origin string, kind byte, text string) []byte {
	line = append(append(append(line, ' '), origin...), ' ', kind, ' ')
	return append(AppendEscaped(line, text), '\n')
}

// Write puts a line in the file at once, or returns why it could not.
func (l *Log) Write(origin string, kind byte, text string) error {
	l.writing.Lock()
	defer l.writing.Unlock()
	l.Add(origin, kind, text)
	return l.writePending()
}

// Flush puts the queued lines in the file.
func (l *Log) Flush() {
	l.writing.Lock()
	defer l.writing.Unlock()
	_ = l.writePending() // onError has been told
}

// Sync puts the queued lines on the disk.
func (l *Log) Sync() error {
	l.syncing.Lock()
	defer l.syncing.Unlock()
	l.writing.Lock()
	err := l.writePending()
	file, full := l.file, l.full
	l.full = nil
	l.writing.Unlock()
	for _, old := range full {
		err = errors.Join(err, old.Sync(), old.Close())
	}
	return errors.Join(err, file.Sync())
}

func (l *Log) close() error {
	l.timer.Stop()
	err := l.Sync()
	l.writing.Lock()
	defer l.writing.Unlock()
	l.closed = true
	return errors.Join(err, l.file.Close())
}

// writePending writes the queued lines, and counts those that it cannot write. The lock writing
// must be held.
func (l *Log) writePending() error {
	l.mu.Lock()
	l.pending, l.spare = l.spare[:0], l.pending
	l.mu.Unlock()
	if l.closed {
		return os.ErrClosed
	}
	unwritten, err := l.writeLines(l.spare)
	if err != nil && l.failure == nil {
		l.lostSince = l.now()
		go l.onError(err)
	}
	l.failure = err
	count := bytes.Count(unwritten, []byte("\n"))
	l.lost += count
	l.lostEver += count
	return err
}

// writeLines writes whole lines, and begins a new file where the present one has no room for the
// next.
func (l *Log) writeLines(lines []byte) (unwritten []byte, err error) {
	for {
		preface := l.preface()
		room := max(0, MaxFileSize-int(l.size)-len(preface))
		fitting := lines[:bytes.LastIndexByte(lines[:min(room, len(lines))], '\n')+1]
		if len(fitting) == 0 && len(lines) > 0 && l.size == 0 {
			fitting = lines // a new file would have no more room
		}
		written, err := l.append(preface, fitting)
		lines = lines[written:]
		if err != nil || len(lines) == 0 {
			return lines, err
		}
		if l.beginFile() != nil { // a file that is too large is better than lost lines
			written, err = l.append(nil, lines)
			return lines[written:], err
		}
	}
}

// preface returns what the file needs before its next line. That is usually nothing.
func (l *Log) preface() (text []byte) {
	addLine := func(line string) {
		text = appendAfterTime(l.now().AppendFormat(text, scl.TimeLayout), Daemon, 'h', line)
	}
	if l.torn {
		text = append(text, '\n')
	}
	if l.size == 0 {
		addLine(l.heading)
	}
	if l.lost > 0 {
		const notice = "***** %d lines were lost since %s, because the log could not be written *****"
		addLine(fmt.Sprintf(notice, l.lost, l.lostSince.Format(scl.TimeLayout)))
	}
	return text
}

// append writes a preface and some lines, and returns how much of the lines is in the file. It
// takes back a write that fails halfway, because half of a command could read as another command.
func (l *Log) append(preface, lines []byte) (written int, err error) {
	text := lines
	if len(preface) > 0 {
		text = append(preface, lines...)
	}
	if len(text) == 0 {
		return 0, nil
	}
	count, err := l.file.Write(text)
	if err != nil && (count == 0 || l.file.Truncate(l.size) == nil) {
		return 0, err
	}
	l.size += int64(count)
	l.torn = text[count-1] != '\n'
	if count < len(preface) {
		return 0, err
	}
	l.lost = 0
	return count - len(preface), err
}

// beginFile makes the log's next file. Its name sorts after the last one's, even if the clock has
// jumped back.
func (l *Log) beginFile() error {
	named := l.now()
	if named.Before(l.named) {
		named = l.named
	}
	file, err := l.folder.CreateStamped(l.prefix, "txt", named)
	if err != nil {
		return err
	}
	if l.file != nil {
		l.full = append(l.full, l.file)
		go l.closeFullFiles()
	}
	l.file, l.named, l.size, l.torn = file, named, 0, false
	return nil
}

// closeFullFiles runs in the background, so that no writer of a line waits for the disk.
func (l *Log) closeFullFiles() {
	l.syncing.Lock()
	defer l.syncing.Unlock()
	l.writing.Lock()
	full := l.full
	l.full = nil
	l.writing.Unlock()
	for _, old := range full {
		if err := errors.Join(old.Sync(), old.Close()); err != nil {
			go l.onError(err)
		}
	}
}
