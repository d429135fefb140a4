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
}

// File is one archive file.
type File struct {
	Path string
	Size int64

	// Run is the ID of its run.
	Run string

	source string
	part   int
}

// Time returns a timestamp as a time, to the microsecond that it holds.
func Time(timestamp float64) time.Time {
	return time.UnixMicro(int64(math.Round(timestamp * 1e6))).UTC()
}

// Paths returns the archive files in a folder and below it, or the file that is
// named.
func Paths(path string) (paths []string, err error) {
	info, err := os.Stat(path)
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
	err = fs.WalkDir(os.DirFS(path), ".", func(name string, _ fs.DirEntry, err error) error {
		full := filepath.Join(path, filepath.FromSlash(name))
		// macOS leaves a ._ file beside each one that it copies to a foreign disk.
		if strings.EqualFold(filepath.Ext(name), ".ark") && !strings.HasPrefix(filepath.Base(name), ".") {
			if info, err := os.Stat(full); err == nil && info.Mode().IsRegular() {
				paths = append(paths, full)
			}
		}
		if name != "." { // ignore an unreadable subfolder, such as lost+found
			return nil
		}
		return err
	})
	return paths, err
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
		if err == nil {
			files = append(files, file)
		} else if len(paths) == 1 {
			return nil, err
		} else {
			warn(err.Error())
		}
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("there are no .ark files in %s; name a data folder, its archive folder or one file", path)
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
		sources := runs[len(runs)-1].Sources
		list := sources[file.source]
		isCopy := file.part != 0 && len(list) > 0 && list[len(list)-1].part == file.part
		if !isCopy {
			sources[file.source] = append(list, file)
		}
	}
	return runs
}

// identify reads only the root element of a header, so that listing stays quick.
func identify(path string) (File, error) {
	opened, size, err := openFile(path)
	if err != nil {
		return File{}, err
	}
	defer func() { _ = opened.Close() }()
	file := File{Path: path, Size: size}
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
		reader, err := ark.NewReader(opened, size)
		if err != nil {
			return file, fmt.Errorf("%s: %w", filepath.Base(path), err)
		}
		file.source = reader.Definition.Source
	}
	return file, nil
}

func openFile(path string) (*os.File, int64, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, 0, err
	}
	info, err := file.Stat()
	if err != nil {
		return nil, 0, errors.Join(err, file.Close())
	}
	return file, info.Size(), nil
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

// Name returns the file's name without its folder.
func (f File) Name() string { return filepath.Base(f.Path) }

// beginsBefore reports whether the file's first record was written before a time.
// A name's time is never earlier than the second of that record, but may be later.
func (f File) beginsBefore(timestamp float64) bool {
	named, err := time.Parse(".060102150405", f.stamp())
	return err == nil && f.Run != "" && float64(named.Unix()+1) < timestamp
}

// stamp returns the time in the file's name, with the dot before it.
func (f File) stamp() string { return filepath.Ext(strings.TrimSuffix(f.Path, filepath.Ext(f.Path))) }

// Span returns the timestamps of the run's first and last records, without reading the
// whole run. Both are 0 if it has no records.
func (r *Run) Span() (first, last float64) {
	for _, files := range r.Sources {
		var o Opener
		if o.Open(files[0].Path) == nil && o.Reader.Next() && (first == 0 || o.Reader.Record().Time < first) {
			first = o.Reader.Record().Time
		}
		if o.Open(files[len(files)-1].Path) == nil {
			o.Reader.SeekTime(math.Inf(1))
			for o.Reader.Next() {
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
