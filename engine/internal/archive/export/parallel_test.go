package export

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
)

// countingRun returns a run whose one item counts the seconds since 1970 from 1, in
// files with so many records each.
func countingRun(t *testing.T, sizes ...int) *runs.Run {
	const definition = `<DataNode name="clock"><DataNode name="tick" dataGroup="true"><Value name="count" rep="INT4"/></DataNode></DataNode>`
	run, second := &runs.Run{Sources: map[string][]runs.File{}}, 1.0
	for i, size := range sizes {
		var content bytes.Buffer
		w, err := ark.NewWriter(&content, []byte(definition))
		if err != nil {
			t.Fatal(err)
		}
		for range size {
			value := scl.Element{Numbers: []float64{second}}
			err, second = errors.Join(err, w.Write(second, w.Definition.Group("clock.tick"), []scl.Element{value, value})), second+1
		}
		path := filepath.Join(t.TempDir(), fmt.Sprint(i, ".ark"))
		if err := errors.Join(err, w.End(second), os.WriteFile(path, content.Bytes(), 0o600)); err != nil {
			t.Fatal(err)
		}
		run.Sources["clock"] = append(run.Sources["clock"], runs.File{Path: path, Size: int64(content.Len())})
	}
	return run
}

func countTable(t *testing.T, request Request) *Table {
	request.Warn = func(warning string) { t.Error(warning) }
	table, err := NewTable(request, []string{"clock.tick.count"}, false)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestWorkersKeepTheOrderOfTheFiles(t *testing.T) {
	run := countingRun(t, 5000, 0, 1, 9000, 3, 0, 996)
	for _, span := range [][2]int{{1, 15000}, {4990, 5010}, {14002, 14500}, {7, 7}} {
		var want strings.Builder
		for second := span[0]; second <= span[1]; second++ {
			fmt.Fprintf(&want, "%s,%d\n", time.Unix(int64(second), 0).UTC().Format(scl.TimeLayout), second)
		}
		for workers := 1; workers <= maxWorkers; workers++ {
			var got strings.Builder
			table := countTable(t, Request{Run: run, From: float64(span[0]), To: float64(span[1])})
			if rows, err := table.writeInParallel(t.Context(), &got, workers); err != nil || rows != span[1]-span[0]+1 || got.String() != want.String() {
				t.Errorf("%v in %d workers: %d rows, %v, beginning %.80q", span, workers, rows, err, got.String())
			}
		}
	}
}

func TestWorkersAddUpTheirProgress(t *testing.T) {
	var done, total int64
	table := countTable(t, Request{Run: countingRun(t, 100, 200, 300), Progress: func(d, of int64) { done, total = d, of }})
	if _, err := table.writeInParallel(t.Context(), new(bytes.Buffer), 2); err != nil || done != total || total == 0 {
		t.Errorf("%d of %d bytes, %v", done, total, err)
	}
}

func TestWorkersStopWhenCancelledOrWhenTheOutputFails(t *testing.T) {
	table := countTable(t, Request{Run: countingRun(t, 5000, 200_000)}) // more than a worker may hold
	closed, err := os.Create(filepath.Join(t.TempDir(), "out.csv"))
	err = errors.Join(err, closed.Close())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := table.writeInParallel(t.Context(), closed, 2); !errors.Is(err, os.ErrClosed) {
		t.Errorf("into a closed file: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := table.writeInParallel(ctx, new(bytes.Buffer), 2); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}
