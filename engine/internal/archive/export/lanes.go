package export

import (
	"cmp"
	"context"
	"io"
	"runtime"
	"sync"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
)

// The items of one data group make a row of each record, so their files can be
// turned into text side by side. A lane takes every so-manyth file.
const (
	mostLanes  = 4
	chunkBytes = 64 << 10
	// chunksAhead lets a lane finish a file of narrow rows while it waits its turn.
	chunksAhead = 64
)

// chunk is some lines of one file, or the error that ended a lane.
type chunk struct {
	file, rows int
	lines      []byte
	err        error
}

// laneCount returns how many lanes can work on the table.
func (t *Table) laneCount() int {
	if t.hold || len(addressesOf(t.columns)) > 1 {
		return 1
	}
	return min(mostLanes, runtime.GOMAXPROCS(0), len(t.Run.Sources[runs.SourceOf(t.columns[0].address)]))
}

// writeInLanes writes the rows of a table of one data group, in the files' order.
func (t *Table) writeInLanes(ctx context.Context, w io.Writer, width int) (count int, err error) {
	var running sync.WaitGroup
	defer running.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()

	_, scan := t.Scan(addressesOf(t.columns))
	scan = shareable(scan)
	lanes := make([]chan chunk, width)
	for i := range lanes {
		lanes[i] = make(chan chunk, chunksAhead)
		running.Go(func() { t.runLane(ctx, scan, i, width, lanes[i]) })
	}
	heads := make([]*chunk, width)
	for {
		next := -1
		for i, lane := range lanes {
			if heads[i] == nil {
				if c, open := <-lane; open {
					heads[i] = &c
				}
			}
			if heads[i] != nil && (next < 0 || heads[i].file < heads[next].file) {
				next = i
			}
		}
		if next < 0 {
			return count, ctx.Err()
		}
		c := heads[next]
		heads[next], count = nil, count+c.rows
		if c.err != nil {
			return count, c.err
		}
		if _, err := w.Write(c.lines); err != nil {
			return count, err
		}
	}
}

func (t *Table) runLane(ctx context.Context, scan runs.Scan, lane, width int, out chan<- chunk) {
	defer close(out)
	source := runs.SourceOf(t.columns[0].address)
	var files []runs.File
	for i := lane; i < len(t.Run.Sources[source]); i += width {
		files = append(files, t.Run.Sources[source][i])
	}
	cursor := runs.NewCursor(ctx, files, scan)
	defer cursor.Close()
	if lane == 0 { // a definition is for one goroutine
		cursor.Reader.Definition = t.parsed[source]
	}

	var filling chunk
	send := func() {
		select {
		case out <- filling:
		case <-ctx.Done():
		}
	}
	lines := lineMaker{columns: t.columns}
	rows := t.newRowMaker(scan.Warn, func(at float64, cells []scl.Element) error {
		filling.lines = lines.append(filling.lines, at, cells)
		filling.rows++
		return nil
	})
	var err error
	for err == nil && cursor.Next() {
		if file := cursor.File*width + lane; file != filling.file || filling.lines == nil || len(filling.lines) > chunkBytes {
			send()
			filling = chunk{file: file, lines: make([]byte, 0, chunkBytes+chunkBytes/16)}
		}
		err = cmp.Or(rows.add(cursor), rows.endRow())
	}
	filling.err = cmp.Or(err, cursor.Err())
	send()
}

// shareable returns a scan whose callbacks may be called from many goroutines.
func shareable(scan runs.Scan) runs.Scan {
	var mu sync.Mutex
	shared := scan
	shared.Warn = func(warning string) {
		mu.Lock()
		defer mu.Unlock()
		scan.Warn(warning)
	}
	if scan.Advance != nil {
		shared.Advance = func(bytes int64) {
			mu.Lock()
			defer mu.Unlock()
			scan.Advance(bytes)
		}
	}
	return shared
}
