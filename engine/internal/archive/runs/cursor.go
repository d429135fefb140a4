package runs

import (
	"context"
	"fmt"
	"math"

	"mccs/engine/ark"
	"mccs/engine/scl"
)

// Scan says what to read of a run.
type Scan struct {
	// From and To bound the records' timestamps; 0 is no bound.
	From, To float64
	// Only, unless it is empty, holds the addresses of the groups to read.
	Only []string
	// Parsed may hold definitions that are already parsed, by source. That saves parsing them again.
	Parsed map[string]*ark.Definition
	// Warn is called for damage, and for a file that cannot be opened.
	Warn func(string)
	// Advance, if set, is called with the size of each part that has been read or skipped.
	Advance func(bytes int64)
}

// Cursor reads one source's files as if they were one.
type Cursor struct {
	ctx   context.Context
	scan  Scan
	files []File
	// File is the index of the open file.
	File int
	Opener
	// reported is how many bytes of the open file have been reported to Advance.
	reported int64
	err      error
}

// NewCursor returns a cursor before the first record. Close it.
func NewCursor(ctx context.Context, files []File, scan Scan) *Cursor {
	c := &Cursor{ctx: ctx, scan: scan, files: files, File: -1}
	if scan.To == 0 {
		c.scan.To = math.Inf(1)
	}
	// Skip a file if the file after it also begins before the range.
	for scan.From != 0 && c.File+2 < len(files) && files[c.File+2].beginsBefore(scan.From) {
		c.File++
		c.advance(files[c.File].Size)
	}
	return c
}

// Next moves to the next record within the scan's bounds.
func (c *Cursor) Next() bool {
	const reportEveryBytes = 1 << 20
	for c.err == nil {
		if c.file == nil || !c.Opener.Next() {
			if !c.nextFile() {
				break
			}
			continue
		}
		record := c.Reader.Record()
		if record.Offset-c.reported > reportEveryBytes {
			c.advance(record.Offset - c.reported)
			c.reported = record.Offset
			c.err = c.ctx.Err()
		}
		if record.Time > c.scan.To {
			break
		}
		if record.Time >= c.scan.From {
			return true
		}
	}
	return false
}

func (c *Cursor) advance(bytes int64) {
	if c.scan.Advance != nil {
		c.scan.Advance(bytes)
	}
}

func (c *Cursor) nextFile() bool {
	if c.file != nil {
		if err := c.Reader.Err(); err != nil {
			c.err = fmt.Errorf("%s: %w", c.files[c.File].Name(), err)
			return false
		}
		c.advance(c.files[c.File].Size - c.reported)
	}
	c.Close()
	if c.File+1 >= len(c.files) {
		return false
	}
	c.File++
	c.reported = 0
	c.err = c.ctx.Err()
	file := c.files[c.File]
	if err := c.Open(file.Path); err != nil {
		c.scan.Warn(err.Error())
		return true
	}
	c.Reader.OnDamage = func(d ark.Damage) { c.scan.Warn(file.Name() + ": " + d.String()) }
	if len(c.scan.Only) > 0 {
		c.Reader.Only(c.scan.Only...)
	}
	if c.scan.From != 0 {
		c.SeekTime(c.scan.From)
	}
	return true
}

// Record returns the record that Next moved to.
func (c *Cursor) Record() ark.Record { return c.Reader.Record() }

// Values decodes the record, or some of its items. The values are valid until Next is called.
func (c *Cursor) Values(indexes ...int) ([]scl.Element, error) {
	return c.Reader.Values(c.Reader.Record(), indexes...)
}

// Err returns why Next stopped early, if it did.
func (c *Cursor) Err() error { return c.err }

// Merge visits the records of several sources in the order of their timestamps.
func (r *Run) Merge(ctx context.Context, sources []string, scan Scan, visit func(*Cursor) error) error {
	var cursors []*Cursor
	for _, source := range sources {
		c := NewCursor(ctx, r.Sources[source], scan)
		defer c.Close()
		c.Reader.Definition = scan.Parsed[source]
		if c.Next() {
			cursors = append(cursors, c)
		} else if c.err != nil {
			return c.err
		}
	}
	for len(cursors) > 0 {
		first := 0
		for i := 1; i < len(cursors); i++ {
			if cursors[i].Record().Time < cursors[first].Record().Time {
				first = i
			}
		}
		c := cursors[first]
		if err := visit(c); err != nil {
			return err
		}
		if !c.Next() {
			if c.err != nil {
				return c.err
			}
			cursors = append(cursors[:first], cursors[first+1:]...)
		}
	}
	return nil
}
