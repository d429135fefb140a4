// Package index keeps archiver_index.csv, the list of the archive's files and
// their checksums, as Appendix F.2 of the ICD describes it.
package index

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/spreadsheet"
	"mccs/engine/internal/text/textfile"
)

// FileName is the index's name, in the archive's top folder.
const FileName = "archiver_index.csv"

const (
	maxSize    = 64 << 20
	timeLayout = "2006-01-02 15:04:05.000"
)

// State says whether a file is still being written, is complete or has been deleted.
type State string

// The states of Appendix F.2.
const (
	Open         State = "OPEN"
	Pending      State = "PENDING"
	PendingCksum State = "PENDINGCKSUM"
	Final        State = "FINAL"
	Deleted      State = "DELETED"
)

var states = []State{Open, Pending, PendingCksum, Final, Deleted}

// Entry is one line of the index.
type Entry struct {
	// Path is slash-separated, from the archive's top folder.
	Path string
	// Checksum is a SHA-1 in hexadecimal, or an MD5 from an older index.
	Checksum string
	Modified time.Time
	Size     int64
	State    State
}

// IsClosed reports whether the entry describes a file that is there, and is no longer written.
func (e Entry) IsClosed() bool { return e.State != Open && e.State != Deleted }

// Edit changes the index of a folder, or makes one. The caller holds the archive's lock.
func Edit(folder string, edit func(byPath map[string]Entry) error) error {
	entries, err := Read(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	listed := byPath(entries)
	if err := edit(listed); err != nil {
		return err
	}
	return datadir.ReplaceFile(filepath.Join(folder, FileName), format(sorted(listed), time.Now()), 0o644)
}

func byPath(entries []Entry) map[string]Entry {
	listed := map[string]Entry{}
	for _, entry := range entries {
		listed[entry.Path] = entry
	}
	return listed
}

func sorted(listed map[string]Entry) []Entry {
	return slices.SortedFunc(maps.Values(listed), func(a, b Entry) int { return strings.Compare(a.Path, b.Path) })
}

// Read reads the index of an archive folder.
func Read(folder string) ([]Entry, error) {
	text, err := textfile.ReadFile(filepath.Join(folder, FileName), maxSize)
	if err != nil {
		return nil, err
	}
	entries, err := Parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", FileName, err)
	}
	return entries, nil
}

// Parse reads an index's text. An error names its line.
func Parse(text string) (entries []Entry, err error) {
	for i, line := range strings.Split(text, "\n") {
		// A spreadsheet quotes some comments, and pads empty rows.
		if bare := strings.Trim(line, " \t\",;"); bare == "" || bare[0] == '#' {
			continue
		}
		entry, err := parseLine(strings.TrimSpace(line))
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
		entries = append(entries, entry)
	}
	return entries, nil
}

var checksumPattern = regexp.MustCompile(`^([0-9a-f]{32}|[0-9a-f]{40})$`)

func parseLine(line string) (Entry, error) {
	reader := csv.NewReader(strings.NewReader(strings.TrimRight(line, ",")))
	reader.LazyQuotes, reader.TrimLeadingSpace = true, true
	fields, err := reader.Read()
	if err != nil || len(fields) < 6 {
		return Entry{}, fmt.Errorf("expected a path, a checksum, a date, a time, a size and a state, with commas between them, not '%.80s'", line)
	}
	// The ICD's format has no quoting, so a path with commas arrives as several fields.
	path := strings.Join(fields[:len(fields)-5], ",")
	fields = fields[len(fields)-5:]
	for i := range fields {
		fields[i] = strings.TrimSpace(fields[i])
	}
	entry := Entry{
		Path:     strings.TrimPrefix(strings.TrimSpace(path), "./"),
		Checksum: strings.ToLower(fields[0]),
		State:    State(strings.ToUpper(fields[4])),
	}
	entry.Modified, err = time.Parse(time.DateTime, fields[1]+" "+fields[2])
	if err != nil {
		return entry, fmt.Errorf("'%.30s,%.30s' is not a date and a time such as 2013-10-31,17:17:11.746", fields[1], fields[2])
	}
	entry.Size, err = strconv.ParseInt(fields[3], 10, 64)
	switch {
	case err != nil || entry.Size < 0:
		return entry, fmt.Errorf("the size '%.30s' is not a whole number of bytes", fields[3])
	case !checksumPattern.MatchString(entry.Checksum):
		return entry, fmt.Errorf("the checksum '%.50s' is not 40 or 32 hexadecimal digits", fields[0])
	case !slices.Contains(states, entry.State):
		return entry, fmt.Errorf("the state '%.30s' is not one of %s", fields[4], states)
	case !filepath.IsLocal(entry.Path):
		return entry, fmt.Errorf("the path '%.80s' leads out of the archive", entry.Path)
	}
	return entry, nil
}

// Count returns how many entries are in any of some states.
func Count(entries []Entry, wanted ...State) (count int) {
	for _, entry := range entries {
		if slices.Contains(wanted, entry.State) {
			count++
		}
	}
	return count
}

func format(entries []Entry, now time.Time) []byte {
	var out bytes.Buffer
	date, clock, _ := strings.Cut(now.UTC().Format(timeLayout), " ")
	fmt.Fprintf(&out, "# The archive's files by path: path, SHA-1, date, time (UTC), bytes, state\n#\n# Date: %s\n# Time: %s\n", date, clock)
	fmt.Fprintf(&out, "# Number of Files: %d\n# Number Open: %d\n# Number Pending: %d\n# Number Final: %d\n# Number Deleted: %d\n",
		len(entries), Count(entries, Open), Count(entries, Pending, PendingCksum), Count(entries, Final), Count(entries, Deleted))
	table := csv.NewWriter(&out)
	for _, entry := range entries {
		path := entry.Path
		// The prefix keeps a path from being read as a formula or as a comment.
		if spreadsheet.IsFormula(path) || strings.ContainsAny(path[:1], "#\",; ") {
			path = "./" + path
		}
		date, clock, _ := strings.Cut(entry.Modified.UTC().Format(timeLayout), " ")
		row := []string{path, entry.Checksum, date, clock, strconv.FormatInt(entry.Size, 10), string(entry.State)}
		_ = table.Write(row) // writing to memory cannot fail
	}
	table.Flush()
	return out.Bytes()
}
