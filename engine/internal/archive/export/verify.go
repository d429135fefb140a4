package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/archive/runs"
)

// Summary is what one archive file holds.
type Summary struct {
	Source          string
	Groups, Records int
	// First and Last are the timestamps of its first and last records.
	First, Last float64
	// Closed says that the file has an ender, the record that is written on closing it.
	Closed bool
}

// Examine checks every record of a file.
func Examine(ctx context.Context, o *runs.Opener, path string, onDamage func(ark.Damage)) (Summary, error) {
	if err := o.Open(path); err != nil {
		return Summary{}, err
	}
	defer o.Close()
	r := &o.Reader
	r.OnDamage = onDamage
	s := Summary{Source: r.Definition.Source, Groups: len(r.Definition.Groups)}
	for o.Next() {
		s.Last = r.Record().Time
		if s.Records == 0 {
			s.First = s.Last
		}
		s.Records++
	}
	_, s.Closed = r.Ender()
	return s, errors.Join(r.Err(), ctx.Err())
}

// IndexFolder returns the folder where the index of a path's archive lies, or would lie.
// The path may be a data folder, its archive folder, the ark folder or a file in it.
func IndexFolder(path string) string {
	if info, err := runs.Stat(path); err == nil && !info.IsDir() {
		path = filepath.Dir(path)
	}
	exists := func(names ...string) bool {
		_, err := os.Stat(filepath.Join(append([]string{path}, names...)...))
		return err == nil
	}
	switch absolute, _ := filepath.Abs(path); {
	case exists(index.FileName):
	case exists("archive", "ark"):
		return filepath.Join(path, "archive")
	case filepath.Base(absolute) == "ark":
		return filepath.Join(path, "..")
	}
	return path
}

type verifier struct {
	out      io.Writer
	progress func(done, total int64)
	done     int64
	total    int64
	faults   int
}

func (v *verifier) fault(format string, args ...any) {
	v.faults++
	fmt.Fprintf(v.out, "DAMAGED  "+format+"\n", args...)
}

func (v *verifier) note(format string, args ...any) {
	fmt.Fprintf(v.out, "note     "+format+"\n", args...)
}

func (v *verifier) advance(bytes int64) {
	v.done += bytes
	if v.progress != nil {
		v.progress(min(v.done, v.total), v.total)
	}
}

func sizeOf(path string) int64 {
	if info, err := runs.Stat(path); err == nil {
		return info.Size()
	}
	return 0
}

// Verify checks the archive files at a path and the index that lists them, and says
// what it finds. It returns an error if anything is damaged.
func Verify(ctx context.Context, path string, out io.Writer, progress func(done, total int64)) error {
	paths, err := runs.Paths(path)
	if err != nil {
		return err
	}
	v := &verifier{out: out, progress: progress}
	top := IndexFolder(path)
	entries, indexErr := index.Read(top)
	if len(paths) == 0 && errors.Is(indexErr, fs.ErrNotExist) {
		return fmt.Errorf("there are no .ark files and no %s in %s", index.FileName, path)
	}
	singleFile := len(paths) == 1 && paths[0] == path
	if singleFile {
		entries = entriesOf(path, top, entries)
		if filepath.Base(path) == index.FileName {
			return Verify(ctx, top, out, progress)
		}
	}
	for _, name := range paths {
		v.total += sizeOf(name)
	}
	for _, entry := range entries {
		v.total += entry.Size
	}
	records := v.checkFiles(ctx, paths)
	switch {
	case errors.Is(indexErr, fs.ErrNotExist):
		v.note("there is no %s, so no checksum was checked", index.FileName)
	case indexErr != nil:
		v.fault("%v", indexErr)
	default:
		v.checkIndex(ctx, top, entries, !singleFile)
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	fmt.Fprintf(out, "checked %d records in %d archive files, and %d index entries\n", records, len(paths), len(entries))
	if v.faults > 0 {
		return fmt.Errorf("found damage in %d places", v.faults)
	}
	return nil
}

func entriesOf(path, top string, entries []index.Entry) []index.Entry {
	return slices.DeleteFunc(entries, func(entry index.Entry) bool {
		return entry.State == index.Deleted || packed.PlainName(filepath.Join(top, entry.Path)) != packed.PlainName(filepath.Clean(path))
	})
}

func (v *verifier) checkFiles(ctx context.Context, paths []string) (records int) {
	var o runs.Opener
	for _, path := range paths {
		name := filepath.Base(path)
		summary, err := Examine(ctx, &o, path, func(d ark.Damage) { v.fault("%s: %v", name, d) })
		switch {
		case ctx.Err() != nil:
			return records
		case errors.Is(err, fs.ErrNotExist):
			v.note("%s was removed meanwhile", name)
		case err != nil:
			v.fault("%s: %s", name, strings.TrimPrefix(err.Error(), name+": "))
		case !summary.Closed:
			v.note("%s has no ender: it is still being written, or its engine was killed", name)
		}
		records += summary.Records
		v.advance(sizeOf(path))
	}
	return records
}

func (v *verifier) checkIndex(ctx context.Context, top string, entries []index.Entry, reportUnlisted bool) {
	listed := map[string]bool{}
	for _, entry := range entries {
		listed[entry.Path] = entry.State != index.Deleted
		if listed[entry.Path] && ctx.Err() == nil {
			v.checkEntry(ctx, top, entry)
		}
		v.advance(entry.Size)
	}
	found, _ := index.List(top) // the folder is readable, since the index was read from it
	for _, file := range found {
		if reportUnlisted && !listed[file.Path] {
			v.note("%q is not in the index", file.Path)
		}
	}
}

func (v *verifier) checkEntry(ctx context.Context, top string, entry index.Entry) {
	path := filepath.Join(top, entry.Path)
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		if file, err := os.Open(path); err == nil {
			defer func() { _ = file.Close() }()
			v.checkContent(ctx, entry, file, info.Size())
			return
		} else if !errors.Is(err, fs.ErrNotExist) {
			v.fault("%v", err)
			return
		}
	}
	// The file may have been compressed or unpacked since the index was written.
	if info, err := runs.Stat(path); err != nil || !info.Mode().IsRegular() {
		v.fault("%s is in the index, but is missing", entry.Path)
		return
	}
	if packed.HasSuffix(path) {
		v.note("%s has been unpacked since the index was written", entry.Path)
		return
	}
	file, err := packed.Open(path)
	if err != nil {
		v.fault("%v", err)
		return
	}
	defer file.Close()
	v.checkContent(ctx, entry, file, file.Size)
}

func (v *verifier) checkContent(ctx context.Context, entry index.Entry, content io.ReaderAt, size int64) {
	const remedy = "; restore it, remove it, or keep it as it is with mccs ark accept"
	// A file that was not yet closed may have grown since.
	closed := entry.State == index.Final || entry.State == index.PendingCksum && packed.IsArchiveName(entry.Path)
	if size < entry.Size || size > entry.Size && closed {
		v.fault("%s has %d bytes, and the index says %d"+remedy, entry.Path, size, entry.Size)
		return
	}
	if matches, err := entry.MatchesContent(ctx, content); err != nil && ctx.Err() == nil {
		v.fault("%s: %v", entry.Path, err)
	} else if err == nil && !matches {
		v.fault("%s does not have the checksum that the index gives"+remedy, entry.Path)
	}
}
