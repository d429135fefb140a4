package records

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/storage/datadir"
)

// Event is the number of a kind of entry in the command history.
type Event int

// The numbers come from the example in the ECS interface document.
const (
	Uplinked    Event = 6372
	ModeChanged Event = 6382
	Message     Event = 6400
)

const (
	historyHeading    = "***** COMMAND HISTORY REPORT *****\n\n"
	backgroundHeading = "\n***** BACKGROUND QUEUE STATUS REPORT *****\n\nInstr File        Time Received        Time to POCC         Status\n"
	maxEntry          = 600
	maxVersion        = 99
)

// entry is a line for one of the history's two parts.
type entry struct {
	at         time.Time
	line       []byte
	background bool
}

func newLine(start, text string) []byte {
	return append(logbook.AppendEscaped([]byte(start), text[:min(len(text), maxEntry)]), '\n')
}

// Note adds a line to the command history. Line breaks in the text are escaped.
func (r *Recorder) Note(at time.Time, event Event, text string) {
	r.queueEntry(entry{at: at, line: newLine(fmt.Sprintf("%s  %d  ", at.Format("06-002-15:04:05.0"), event), text)})
}

// NoteBackground adds the outcome of a background file to the history's second part.
func (r *Recorder) NoteBackground(name string, received, ended time.Time, status string) {
	text := fmt.Sprintf("%-16s  %s  %s  %s", name, received.Format(group.TimeLayout), ended.Format(group.TimeLayout), status)
	r.queueEntry(entry{ended, newLine("", text), true})
}

// history is the command history of the day that was last written to.
type history struct {
	folder datadir.Folder
	// maxSize is the size at which a day's next version begins, so that old versions can be deleted.
	maxSize int64
	day     time.Time
	version int
	// tail is the file's second part, and tailAt is its offset. The second part is
	// written again, further on, whenever the first part grows.
	tail   []byte
	tailAt int64
}

func (h *history) name() string {
	return fmt.Sprintf("SO_CH_NUL_%s_V%02d.DAT", h.day.Format("20060102"), h.version)
}

func (h *history) write(entries []entry) (written int, err error) {
	for len(entries) > 0 {
		h.selectFile(entries[0].at.Truncate(day))
		var lines, rows []byte
		for ; len(entries) > 0 && entries[0].at.Truncate(day).Equal(h.day); entries = entries[1:] {
			if entries[0].background {
				rows = append(rows, entries[0].line...)
			} else {
				lines = append(lines, entries[0].line...)
			}
		}
		if err := h.add(lines, rows); err != nil {
			h.tail = nil
			return written, err
		}
		written += len(lines) + len(rows)
	}
	return written, nil
}

// selectFile chooses a day's newest version, or the next version if that one is full.
func (h *history) selectFile(midnight time.Time) {
	if !midnight.Equal(h.day) {
		h.day = midnight
		h.tail = nil
		names := strings.Join(h.folder.Names(), " ")
		for h.version = maxVersion; h.version > 1 && !strings.Contains(names, h.name()); {
			h.version--
		}
	}
	if h.tail != nil && h.tailAt+int64(len(h.tail)) >= h.maxSize && h.version < maxVersion {
		h.version++
		h.tail = nil
	}
}

// add appends lines to the file's first part, and rows to its second.
func (h *history) add(lines, rows []byte) (err error) {
	file, err := h.folder.Open(h.name(), os.O_RDWR|os.O_CREATE)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	if info, err := file.Stat(); err != nil || h.tail == nil || info.Size() != h.tailAt+int64(len(h.tail)) {
		content, err := io.ReadAll(file)
		if err != nil {
			return err
		}
		if len(content) == 0 {
			lines = append([]byte(historyHeading), lines...)
		}
		first, second, _ := bytes.Cut(content, []byte(backgroundHeading))
		h.tailAt = int64(len(first))
		h.tail = append([]byte(backgroundHeading), second...)
	}
	h.tail = append(h.tail, rows...)
	_, err = file.WriteAt(append(lines, h.tail...), h.tailAt)
	h.tailAt += int64(len(lines))
	return err
}
