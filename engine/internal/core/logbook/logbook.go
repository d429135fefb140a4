// Package logbook writes the command, comment and alert logs in the ICD's formats.
package logbook

import (
	"errors"
	"fmt"
	"os"
	"sync"
	"time"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// Daemon is the origin of the lines that no session wrote.
const Daemon = "daemon_node_a.log_daemon"

// flushDelay gathers a burst of lines into one write.
const flushDelay = 10 * time.Millisecond

// Logbook is the three logs of one run.
type Logbook struct{ Commands, Comments, Alerts *Log }

// Open makes new log files. onError is called, on a new goroutine, when writes to a log start
// to fail.
func Open(folder datadir.Folder, now func() time.Time, revision, missionID string, onError func(error)) (*Logbook, error) {
	logs := &Logbook{}
	kinds := []struct {
		log           **Log
		prefix, title string
	}{
		{&logs.Commands, "cmdlog", "command"},
		{&logs.Comments, "comlog", "comment"},
		{&logs.Alerts, "aalog", "alert and alarm"},
	}
	for _, l := range kinds {
		file, err := folder.CreateStamped(l.prefix, "txt", now())
		if err != nil {
			return nil, errors.Join(fmt.Errorf("cannot make a log: %w", err), logs.Close())
		}
		log := &Log{file: file, now: now, onError: onError}
		log.timer = time.AfterFunc(flushDelay, log.Flush)
		const heading = "***** Integrated %s log file created - PIS software revision = %s, Mission ID=%s *****"
		log.Add(Daemon, 'h', fmt.Sprintf(heading, l.title, revision, missionID))
		log.Flush()
		*l.log = log
	}
	return logs, nil
}

// Close writes what is pending and closes the files.
func (b *Logbook) Close() error {
	var errs []error
	for _, log := range []*Log{b.Commands, b.Comments, b.Alerts} {
		if log != nil {
			log.timer.Stop()
			errs = append(errs, log.Sync(), log.file.Close())
		}
	}
	return errors.Join(errs...)
}

// Log is one log file. It is safe for concurrent use.
type Log struct {
	file    *os.File
	now     func() time.Time
	onError func(error)
	timer   *time.Timer

	mu      sync.Mutex
	pending []byte
	// The clock moves in steps, so many lines share one formatted time.
	stampedAt time.Time
	stamp     []byte

	writing sync.Mutex
	spare   []byte
	failing bool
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
	line := append(append(l.pending, l.stamp...), ' ')
	line = append(append(line, origin...), ' ', kind, ' ')
	l.pending = append(AppendEscaped(line, text), '\n')
}

// Flush puts the queued lines in the file.
func (l *Log) Flush() { _ = l.Write() } // onError has been told

// Sync puts the queued lines on the disk.
func (l *Log) Sync() error { return errors.Join(l.Write(), l.file.Sync()) }

// Write is like Flush, but returns the error.
func (l *Log) Write() error {
	l.writing.Lock()
	defer l.writing.Unlock()
	l.mu.Lock()
	l.pending, l.spare = l.spare[:0], l.pending
	l.mu.Unlock()
	if len(l.spare) == 0 {
		return nil
	}
	_, err := l.file.Write(l.spare)
	if err != nil && !l.failing && !errors.Is(err, os.ErrClosed) {
		go l.onError(err)
	}
	l.failing = err != nil
	return err
}

// AppendEscaped appends text with every byte that is not printing ASCII as \nnn,
// so that no text can break a line or look like another line.
func AppendEscaped(dst []byte, text string) []byte {
	for i := range len(text) {
		if c := text[i]; ' ' <= c && c <= '~' {
			dst = append(dst, c)
		} else {
			dst = append(dst, '\\', '0'+c>>6, '0'+c>>3&7, '0'+c&7)
		}
	}
	return dst
}
