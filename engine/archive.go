package engine

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/archive/export"
	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/report"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
)

// Archive says what to read of recorded flights. No engine need be running.
type Archive struct {
	// Path is a data folder, a folder with .ark files in or below it, or one file.
	Path string
	// Run is a number that Runs gives; 0 is the newest.
	Run int
	// From and To bound the records' times, in RFC 3339 or in seconds since 1970; "" sets
	// no bound.
	From, To string
	// Warn, if set, is called for anything that is skipped. Progress, if set, is called
	// with the bytes read so far and the total.
	Warn     func(string)
	Progress func(done, total int64)
}

// ArchiveRun is what one engine recorded while its clock ran forward.
type ArchiveRun struct {
	Number int
	// Recorded is when it began by the wall clock, and zero for another MCCS's files.
	Recorded time.Time
	// Start and End are in mission time.
	Start, End time.Time
	Bytes      int64
}

func (a Archive) warn(warning string) {
	if a.Warn != nil {
		a.Warn(warning)
	}
}

// Runs lists the runs, oldest first.
func (a Archive) Runs() ([]ArchiveRun, error) {
	found, err := runs.List(a.Path, a.warn)
	listed := make([]ArchiveRun, len(found))
	for i, run := range found {
		first, last := run.Span()
		listed[i] = ArchiveRun{run.Number, run.Recorded(), runs.Time(first), runs.Time(last), run.Bytes(run.Names()...)}
	}
	return listed, err
}

func (a Archive) request() (r export.Request, err error) {
	r.Warn, r.Progress = a.warn, a.Progress
	for bound, text := range map[*float64]string{&r.From: a.From, &r.To: a.To} {
		if text != "" {
			*bound, err = runs.ParseTime(text)
			if err != nil {
				return r, err
			}
		}
	}
	if r.To != 0 && r.From > r.To {
		return r, fmt.Errorf("the range ends at %s, before it begins at %s", a.To, a.From)
	}
	found, err := runs.List(a.Path, a.warn)
	if err != nil {
		return r, err
	}
	r.Run, err = runs.Select(found, a.Run)
	if err == nil && a.Run == 0 && len(found) > 1 {
		a.warn(fmt.Sprintf("reading the newest of %d runs; mccs ark runs lists them, and --run chooses", len(found)))
	}
	return r, err
}

// warnIfEmpty warns when nothing was exported. It gives the run's time span, because a
// wrong day is the likely cause.
func (a Archive) warnIfEmpty(count int, run *runs.Run, err error) (int, error) {
	if count == 0 && err == nil {
		first, last := run.Span()
		a.warn(fmt.Sprintf("nothing of that was archived; the run spans %s to %s",
			runs.Time(first).Format(scl.TimeLayout), runs.Time(last).Format(scl.TimeLayout)))
	}
	return count, err
}

// Dump writes a line of text for each record of the groups that hold some items, or
// of every group.
func (a Archive) Dump(ctx context.Context, out io.Writer, items []string) error {
	request, err := a.request()
	if err != nil {
		return err
	}
	return request.Dump(ctx, out, items)
}

// ArchiveTable says which items to export, and where to.
type ArchiveTable struct {
	// Items are named as get takes them.
	Items []string
	// Hold repeats an item's last value in the rows between its updates.
	Hold bool
	// File is a new file: a FITS table if it ends in .fits, .fit or .fts, or else CSV.
	// If it is "", CSV goes to Out.
	File string
	Out  io.Writer
}

// ExportTable exports items, and returns the number of rows.
func (a Archive) ExportTable(ctx context.Context, t ArchiveTable) (rows int, err error) {
	request, err := a.request()
	if err != nil {
		return 0, err
	}
	table, err := export.NewTable(request, t.Items, t.Hold)
	switch {
	case err != nil:
	case t.File == "":
		rows, err = table.WriteCSV(ctx, t.Out)
	default:
		err = export.CreateFile(t.File, func(file *os.File) (err error) {
			if slices.Contains([]string{".fits", ".fit", ".fts"}, strings.ToLower(filepath.Ext(t.File))) {
				rows, err = table.WriteFITS(ctx, file)
			} else {
				rows, err = table.WriteCSV(ctx, file)
			}
			return err
		})
	}
	return a.warnIfEmpty(rows, request.Run, err)
}

// ExportFrames writes the frames of "wfi", "ffi", "fpi" or "all" to new FITS files in
// a folder, and returns their number.
func (a Archive) ExportFrames(ctx context.Context, cameras []string, folder string) (int, error) {
	request, err := a.request()
	if err != nil {
		return 0, err
	}
	count, err := request.Frames(ctx, cameras, folder)
	return a.warnIfEmpty(count, request.Run, err)
}

// WriteReport writes the flight report to a new HTML file.
func (a Archive) WriteReport(ctx context.Context, file string) error {
	request, err := a.request()
	if err != nil {
		return err
	}
	return export.CreateFile(file, func(out *os.File) error { return report.Write(ctx, out, request) })
}

// Verify checks every file of every run, and the index, and writes what it finds.
// It returns an error if anything is damaged.
func (a Archive) Verify(ctx context.Context, out io.Writer) error {
	return export.Verify(ctx, a.Path, out, a.Progress)
}

// Index brings archiver_index.csv to its final state, as after a flight. It returns
// the index's path and how many files it lists.
func (a Archive) Index(ctx context.Context) (path string, files int, err error) {
	top := export.IndexFolder(a.Path)
	paths, err := runs.Paths(a.Path)
	if err != nil {
		return "", 0, err
	}
	if _, noIndex := os.Stat(filepath.Join(top, index.FileName)); len(paths) == 0 && noIndex != nil {
		return "", 0, fmt.Errorf("%s is not an archive: it has no .ark files and no %s", a.Path, index.FileName)
	}
	indexer := index.NewIndexer(top)
	indexer.Progress = a.Progress
	entries, err := indexer.Finalize(ctx)
	return filepath.Join(top, index.FileName), len(entries), err
}
