package runs

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/core/mission"
)

// Run is the files that one engine wrote while its clock ran forward.
type Run struct {
	// Number counts a folder's runs from 1, oldest first.
	Number int
	// ID is "" for files from another MCCS, which make one run together.
	ID string
	// Sources holds each source's files, in order.
	Sources map[string][]File
	// Files holds every file, with the copies that Sources leaves out.
	Files []File
}

// File is one archive file.
type File struct {
	Path string
	// Size counts the original bytes, and Stored those on disk, which may be compressed.
	Size, Stored int64
	Modified     time.Time

	// Run is the ID of its run.
	Run string

	source string
	part   int
}

// ErrNoFiles says that a folder holds no run.
var ErrNoFiles = errors.New("there are no .ark files")

// Time returns a timestamp as a time, to the microsecond that it holds.
func Time(timestamp float64) time.Time {
	return time.UnixMicro(int64(math.Round(timestamp * 1e6))).UTC()
}

// Stat is os.Stat, but also finds an archive file that has been compressed or unpacked.
func Stat(path string) (fs.FileInfo, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) && packed.IsArchiveName(path) {
		if other, err := os.Stat(packed.OtherName(path)); err == nil {
			return other, nil
		}
	}
	return info, err
}

// Paths returns the archive files in a folder and below it, or the file that is
// named.
func Paths(path string) (paths []string, err error) {
	info, err := Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		if !info.Mode().IsRegular() {
			return nil, fmt.Errorf("%s is neither a folder nor an ordinary file", path)
		}
		return []string{path}, nil
	}
	// In a data folder, users' own subscriptions may have made .ark files too.
	if _, err := os.Stat(filepath.Join(path, "archive", "ark")); err == nil {
		path = filepath.Join(path, "archive")
	}
	// A walk can miss both names of a file that is compressed meanwhile. The second finds it.
	found := map[string]bool{}
	err = cmp.Or(walk(path, found), walk(path, found))
	for _, name := range slices.Sorted(maps.Keys(found)) {
		info, err := Stat(name)
		if err != nil || !info.Mode().IsRegular() {
			continue
		}
		paths = append(paths, filepath.Join(filepath.Dir(name), info.Name()))
	}
	return slices.Compact(paths), err
}

func walk(folder string, found map[string]bool) error {
	return fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, err error) error {
		// macOS leaves a ._ file beside each one that it copies to a foreign disk.
		if packed.IsArchiveName(name) && !strings.HasPrefix(filepath.Base(name), ".") {
			found[filepath.Join(folder, filepath.FromSlash(name))] = true
		}
		if name != "." { // ignore an unreadable subfolder, such as lost+found
			return nil
		}
		return err
	})
}

// List sorts the archive files at a path into runs. warn is called for each file that
// is left out because its header cannot be read.
func List(path string, warn func(string)) ([]*Run, error) {
	paths, err := Paths(path)
	if err != nil {
		return nil, err
	}
	var files []File
	for _, name := range paths {
		file, err := identify(name)
		switch {
		case err == nil:
			files = append(files, file)
		case len(paths) == 1:
			return nil, err
		case !errors.Is(err, fs.ErrNotExist): // a run may be removed meanwhile
			warn(err.Error())
		}
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("%w in %s; name a data folder, its archive folder or one file", ErrNoFiles, path)
	}
	return groupIntoRuns(files), nil
}

func groupIntoRuns(files []File) (runs []*Run) {
	slices.SortStableFunc(files, func(a, b File) int {
		return cmp.Or(strings.Compare(a.Run, b.Run), a.part-b.part, strings.Compare(a.stamp(), b.stamp()))
	})
	for _, file := range files {
		if len(runs) == 0 || runs[len(runs)-1].ID != file.Run {
			runs = append(runs, &Run{Number: len(runs) + 1, ID: file.Run, Sources: map[string][]File{}})
		}
		run := runs[len(runs)-1]
		if slices.ContainsFunc(run.Files, func(f File) bool { return f.Path == file.Path }) {
			continue // it was listed in both forms, and only one is left
		}
		run.Files = append(run.Files, file)
		list := run.Sources[file.source]
		if len(list) == 0 || !file.isCopyOf(list[len(list)-1]) {
			run.Sources[file.source] = append(list, file)
		}
	}
	return runs
}

func (f File) isCopyOf(other File) bool {
	return f.part != 0 && f.part == other.part || packed.PlainName(f.Path) == packed.PlainName(other.Path)
}

// identify reads only the root element of a header, so that listing stays quick.
func identify(path string) (File, error) {
	opened, err := packed.Open(path)
	if err != nil {
		return File{}, err
	}
	defer opened.Close()
	file := File{Path: path, Size: opened.Size, Stored: opened.Info.Size(), Modified: opened.Info.ModTime()}
	if opened.Info.Name() != filepath.Base(path) {
		file.Path = packed.OtherName(path)
	}
	decoder := xml.NewDecoder(io.NewSectionReader(opened, 4, 64<<10))
	decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	for token, err := decoder.RawToken(); err == nil; token, err = decoder.RawToken() {
		if root, ok := token.(xml.StartElement); ok {
			for _, attr := range root.Attr {
				switch attr.Name.Local {
				case "name":
					file.source = strings.ToLower(strings.TrimSpace(attr.Value))
				case RunAttribute:
					file.Run = attr.Value
				case PartAttribute:
					file.part, _ = strconv.Atoi(attr.Value) // with 0, the files are ordered by name
				}
			}
			break
		}
	}
	if file.source == "" { // the full reader accepts more, and otherwise says what is wrong
		reader, err := ark.NewReader(opened, opened.Size)
		if err != nil {
			return file, fmt.Errorf("%s: %w", filepath.Base(path), err)
		}
		file.source = reader.Definition.Source
	}
	return file, nil
}

// Select returns a run by its number, or the newest for 0.
func Select(runs []*Run, number int) (*Run, error) {
	if number < 0 || number > len(runs) {
		return nil, fmt.Errorf("there is no run %d; the runs are numbered 1 to %d", number, len(runs))
	}
	return runs[cmp.Or(number, len(runs))-1], nil
}

// Names returns the run's sources, sorted.
func (r *Run) Names() []string { return slices.Sorted(maps.Keys(r.Sources)) }

// Bytes returns the size of some sources' files.
func (r *Run) Bytes(sources ...string) (bytes int64) {
	for _, source := range sources {
		for _, file := range r.Sources[source] {
			bytes += file.Size
		}
	}
	return bytes
}

// Stored returns the room that the run's files take on disk.
func (r *Run) Stored() (bytes int64) {
	for _, file := range r.Files {
		bytes += file.Stored
	}
	return bytes
}

// ForeignLabel is the label of the run that the files of another MCCS make.
const ForeignLabel = "elsewhere"

// Label returns the name by which a command chooses the run. Unlike the number, it stays the
// same when other runs are removed.
func (r *Run) Label() string { return cmp.Or(r.ID, ForeignLabel) }

// Name returns the file's name without its folder.
func (f File) Name() string { return filepath.Base(f.Path) }

// beginsBefore reports whether the file's first record was written before a time.
// A name's time is never earlier than the second of that record, but may be later.
func (f File) beginsBefore(timestamp float64) bool {
	named, err := time.Parse(".060102150405", f.stamp())
	return err == nil && f.Run != "" && float64(named.Unix()+1) < timestamp
}

// stamp returns the time in the file's name, with the dot before it.
func (f File) stamp() string {
	plain := packed.PlainName(f.Path)
	return filepath.Ext(strings.TrimSuffix(plain, filepath.Ext(plain)))
}

// Span returns the timestamps of the run's first and last records, without reading the
// whole run. Both are 0 if it has no records.
func (r *Run) Span() (first, last float64) {
	for _, files := range r.Sources {
		var o Opener
		if o.Open(files[0].Path) == nil && o.Next() && (first == 0 || o.Reader.Record().Time < first) {
			first = o.Reader.Record().Time
		}
		if o.Open(files[len(files)-1].Path) == nil {
			o.SeekTime(math.Inf(1))
			for o.Next() {
				last = max(last, o.Reader.Record().Time)
			}
		}
		o.Close()
	}
	return first, max(first, last)
}

// ParseTime reads a time in RFC 3339, where no zone means UTC, or in seconds since
// 1970.
func ParseTime(text string) (float64, error) {
	text = strings.Replace(strings.ToUpper(strings.TrimSpace(text)), " ", "T", 1)
	for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05", "2006-01-02T15:04"} {
		if at, err := time.Parse(layout, text); err == nil && at.Unix() > 0 {
			return mission.UnixSeconds(at), nil
		}
	}
	if seconds, err := strconv.ParseFloat(text, 64); err == nil && seconds > 0 && seconds < 1<<33 {
		return seconds, nil
	}
	return 0, fmt.Errorf("'%.40s' is not a time such as 2020-12-15T08:50:00Z, or seconds since 1970", text)
}
