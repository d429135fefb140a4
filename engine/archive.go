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
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/archive/report"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/archive/upkeep"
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
	// Bytes is the room that it takes on disk.
	Bytes int64
	// ID names the run to Move and Remove. Unlike Number, it stays when other runs go.
	ID string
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
		listed[i] = ArchiveRun{run.Number, run.Recorded(), runs.Time(first), runs.Time(last), run.Stored(), run.Label()}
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
// the index's path and how many files it lists. A closed file that has changed keeps its
// old checksum, and is an error.
func (a Archive) Index(ctx context.Context) (path string, files int, err error) {
	top := export.IndexFolder(a.Path)
	paths, err := runs.Paths(a.Path)
	if err != nil {
		return "", 0, err
	}
	if _, noIndex := os.Stat(filepath.Join(top, index.FileName)); len(paths) == 0 && noIndex != nil {
		return "", 0, fmt.Errorf("%s is not an archive: it has no .ark files and no %s", a.Path, index.FileName)
	}
	unlock, err := upkeep.Archive(top).Lock(ctx)
	if err != nil {
		return "", 0, err
	}
	defer unlock()
	indexer := index.NewIndexer(top)
	indexer.Progress = a.Progress
	indexer.OnSetAside = func(path string) { a.warn("the index could not be read, and is now " + path) }
	finalize := indexer.Finalize
	if upkeep.Archive(top).Recording(nil) != "" {
		a.warn("an engine is recording, so its newest files are not made final")
		finalize = indexer.FinalizeClosed
	}
	entries, err := finalize(ctx)
	if changed := indexer.Changed(); err == nil && len(changed) > 0 {
		err = fmt.Errorf("these files changed after they were closed, and keep their old checksums: %s; "+
			"restore them, remove them, or keep them with mccs ark accept", strings.Join(changed, ", "))
	}
	return filepath.Join(top, index.FileName), len(entries), err
}

// upkeep returns the archive that the path names as a whole.
func (a Archive) upkeep() (upkeep.Archive, error) {
	info, err := os.Stat(a.Path)
	if err == nil && !info.IsDir() {
		err = fmt.Errorf("%s is a file; name a data folder or its archive folder", a.Path)
	}
	top := export.IndexFolder(a.Path)
	if _, noFolder := os.Stat(filepath.Join(top, "ark")); err == nil && noFolder != nil {
		err = fmt.Errorf("%s is not an archive: it has no ark folder", a.Path)
	}
	return upkeep.Archive(top), err
}

// Remove deletes the run with an ID that Runs gives, and returns the bytes that this frees.
// Like Move, it refuses the run that an engine is recording.
func (a Archive) Remove(ctx context.Context, id string) (bytes int64, err error) {
	archive, err := a.upkeep()
	if err != nil {
		return 0, err
	}
	run, err := archive.Remove(ctx, id)
	if err != nil {
		return 0, err
	}
	return run.Stored(), nil
}

// Move makes a run an archive of its own inside the folder parent, and returns where it is.
func (a Archive) Move(ctx context.Context, id, parent string) (folder string, err error) {
	archive, err := a.upkeep()
	if err != nil {
		return "", err
	}
	_, folder, err = archive.Move(ctx, id, parent)
	return folder, err
}

// Accept gives the file at Path, which has changed since it was closed, a new checksum.
func (a Archive) Accept(ctx context.Context) error {
	path, err := filepath.Abs(a.Path)
	if err != nil {
		return err
	}
	for top := filepath.Dir(path); ; top = filepath.Dir(top) {
		if _, err := os.Stat(filepath.Join(top, index.FileName)); err == nil {
			name, _ := filepath.Rel(top, path) // the path lies below top
			_, err = upkeep.Archive(top).Accept(ctx, filepath.ToSlash(name))
			return err
		}
		if top == filepath.Dir(top) {
			return fmt.Errorf("no folder above %s has an %s; give the file's path", a.Path, index.FileName)
		}
	}
}

// Unpack restores the original bytes of the compressed files, and returns their number. Here
// a Run of 0 means every run. Each file takes the place of its compressed form, unless a
// folder is given. That folder then gets a plain copy of every file, and the archive stays as it is.
func (a Archive) Unpack(ctx context.Context, folder string) (count int, err error) {
	paths, err := a.pathsToUnpack()
	if err == nil && folder != "" {
		err = os.MkdirAll(folder, 0o755)
	}
	if err != nil {
		return 0, err
	}
	var failures []error
	for _, path := range paths {
		switch {
		case folder != "":
			err = upkeep.UnpackTo(ctx, path, filepath.Join(folder, packed.PlainName(filepath.Base(path))))
		case packed.HasSuffix(path):
			err = upkeep.Archive(export.IndexFolder(path)).Unpack(ctx, path)
		default:
			continue
		}
		if ctx.Err() != nil {
			return count, ctx.Err()
		}
		if err != nil { // one damaged file must not keep the others packed
			a.warn(err.Error())
			failures = append(failures, err)
		} else {
			count++
		}
	}
	if len(failures) > 0 {
		return count, fmt.Errorf("unpacked %d files, but not %d others; the first: %w", count, len(failures), failures[0])
	}
	return count, nil
}

func (a Archive) pathsToUnpack() (paths []string, err error) {
	if a.Run == 0 {
		if info, err := runs.Stat(a.Path); err == nil && info.Mode().IsRegular() { // it may be named in its other form
			return []string{filepath.Join(filepath.Dir(a.Path), info.Name())}, nil
		}
		paths, err = runs.Paths(a.Path)
		if err == nil && len(paths) == 0 {
			err = fmt.Errorf("%w in %s", runs.ErrNoFiles, a.Path)
		}
		return paths, err
	}
	found, err := runs.List(a.Path, a.warn)
	if err != nil {
		return nil, err
	}
	run, err := runs.Select(found, a.Run)
	if err != nil {
		return nil, err
	}
	for _, file := range run.Files {
		paths = append(paths, file.Path)
	}
	return paths, nil
}
