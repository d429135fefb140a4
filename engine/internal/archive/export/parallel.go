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

// If all items belong to one data group, each record is one row. Several workers can then
// turn the files into text in parallel. With n workers, each reads every nth file.
const (
	maxWorkers = 4
	chunkBytes = 64 << 10
	// chunksAhead lets a worker finish a file of narrow rows while earlier files are being written.
	chunksAhead = 64
)

// chunk is some lines of one file, or the error that ended a worker.
type chunk struct {
	file, rows int
	lines      []byte
	err        error
}

// parallelism returns how many workers can work on the table.
func (t *Table) parallelism() int {
	if t.hold || len(addressesOf(t.columns)) > 1 {
		return 1
	}
	return min(maxWorkers, runtime.GOMAXPROCS(0), len(t.Run.Sources[runs.SourceOf(t.columns[0].address)]))
}

// writeInParallel writes the rows of a table of one data group, in the files' order.
func (t *Table) writeInParallel(ctx context.Context, w io.Writer, workerCount int) (count int, err error) {
	var running sync.WaitGroup
	defer running.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()

	_, scan := t.Scan(addressesOf(t.columns))
	scan = synchronized(scan)
	workers := make([]chan chunk, workerCount)
	for i := range workers {
		workers[i] = make(chan chunk, chunksAhead)
		running.Go(func() { t.runWorker(ctx, scan, i, workerCount, workers[i]) })
	}
	// heads holds each worker's next chunk. The one from the earliest file is written first.
	heads := make([]*chunk, workerCount)
	for {
		next := -1
		for i, worker := range workers {
			if heads[i] == nil {
				if c, open := <-worker; open {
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
		heads[next] = nil
		count += c.rows
		if c.err != nil {
			return count, c.err
		}
		if _, err := w.Write(c.lines); err != nil {
			return count, err
		}
	}
}

func (t *Table) runWorker(ctx context.Context, scan runs.Scan, worker, workerCount int, out chan<- chunk) {
	defer close(out)
	source := runs.SourceOf(t.columns[0].address)
	var files []runs.File
	for i := worker; i < len(t.Run.Sources[source]); i += workerCount {
		files = append(files, t.Run.Sources[source][i])
	}
	cursor := runs.NewCursor(ctx, files, scan)
	defer cursor.Close()
	if worker == 0 { // a definition must not be shared between goroutines
		cursor.Reader.Definition = t.parsed[source]
	}

	var filling chunk
	send := func() {
		select {
		case out <- filling:
		case <-ctx.Done():
		}
	}
	lines := lineFormatter{columns: t.columns}
	rows := t.newRowBuilder(scan.Warn, func(at float64, cells []scl.Element) error {
		filling.lines = lines.append(filling.lines, at, cells)
		filling.rows++
		return nil
	})
	var err error
	for err == nil && cursor.Next() {
		if file := cursor.File*workerCount + worker; file != filling.file || filling.lines == nil || len(filling.lines) > chunkBytes {
			send()
			filling = chunk{file: file, lines: make([]byte, 0, chunkBytes+chunkBytes/16)}
		}
		err = cmp.Or(rows.add(cursor), rows.endRow())
	}
	filling.err = cmp.Or(err, cursor.Err())
	send()
}

// synchronized returns a scan whose callbacks may be called from many goroutines.
func synchronized(scan runs.Scan) runs.Scan {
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
