package session

import (
	"bytes"
	"io"

	"mccs/engine/scl"
)

// lineReader splits a stream at any run of CR and LF.
type lineReader struct {
	in     io.Reader
	buffer [2 * scl.MaxLine]byte
	unread []byte
	// skipping is set while the rest of an over-long line is thrown away.
	skipping bool
}

// buffered returns the next line that has already arrived. If the line is too long, it returns
// the start, so that the refusal can carry the command's id.
func (r *lineReader) buffered() (line string, tooLong, ok bool) {
	for {
		end := bytes.IndexAny(r.unread, "\r\n")
		if end < 0 && len(r.unread) < scl.MaxLine {
			return "", false, false
		}
		text, wasSkipping := r.unread, r.skipping
		r.unread = nil
		r.skipping = end < 0
		if end >= 0 {
			text, r.unread = text[:end], text[end+1:]
		}
		// Telnet follows a lone CR with a NUL, and Notepad starts a script with a BOM.
		trimmed := bytes.TrimLeft(text, "\x00 \t\ufeff")
		if !wasSkipping && (len(trimmed) > 0 || len(text) >= scl.MaxLine) {
			return string(trimmed), len(text) >= scl.MaxLine, true
		}
	}
}

// fill waits for more input. A last line with no terminator is never returned:
// a command cut short could mean something else.
func (r *lineReader) fill() error {
	kept := copy(r.buffer[:], r.unread)
	count, err := r.in.Read(r.buffer[kept:])
	r.unread = r.buffer[:kept+count]
	if count > 0 {
		return nil
	}
	return err
}
