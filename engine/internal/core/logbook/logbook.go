// Package logbook writes the command, comment and alert logs in the ICD's formats.
package logbook

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"mccs/engine/internal/storage/datadir"
)

// Daemon is the origin of the lines that no session wrote.
const Daemon = "daemon_node_a.log_daemon"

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
	const heading = "***** Integrated %s log file created - PIS software revision = %s, Mission ID=%s *****"
	for _, l := range kinds {
		log := &Log{
			folder: folder, prefix: l.prefix, heading: fmt.Sprintf(heading, l.title, revision, missionID),
			now: now, onError: onError,
		}
		if err := log.beginFile(); err != nil {
			return nil, errors.Join(fmt.Errorf("cannot make a log: %w", err), logs.Close())
		}
		log.timer = time.AfterFunc(flushDelay, log.Flush)
		log.Flush()
		*l.log = log
	}
	return logs, nil
}

// Retry writes to each log that has been failing. It returns the error of one that still fails,
// and how many lines the logs have lost since they were opened.
func (b *Logbook) Retry() (lost int, err error) {
	for _, log := range []*Log{b.Commands, b.Comments, b.Alerts} {
		log.writing.Lock()
		err = cmp.Or(err, log.writePending())
		lost += log.lostEver
		log.writing.Unlock()
	}
	return lost, err
}

// Close writes what is pending and closes the files.
func (b *Logbook) Close() error {
	var errs []error
	for _, log := range []*Log{b.Commands, b.Comments, b.Alerts} {
		if log != nil {
			errs = append(errs, log.close())
		}
	}
	return errors.Join(errs...)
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

// EscapedLength returns how many bytes AppendEscaped appends.
func EscapedLength(text string) int {
	length := len(text)
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' {
			length += len("nnn")
		}
	}
	return length
}
