// Package export turns archive files into text, tables and FITS images, and checks
// them. Its memory does not grow with the archive.
package export

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/text/spelling"
)

// Request says which part of a run to read.
type Request struct {
	Run *runs.Run
	// From and To are timestamps; 0 is no bound.
	From, To float64
	Warn     func(string)
	// Progress, if set, is called with the bytes read so far, and the total.
	Progress func(done, total int64)
}

// Scan returns the scan of some groups, or of all if none is given, and the sources
// that hold them.
func (r Request) Scan(addresses []string) (sources []string, scan runs.Scan) {
	for _, address := range addresses {
		sources = append(sources, runs.SourceOf(address))
	}
	slices.Sort(sources)
	if len(addresses) == 0 {
		sources = r.Run.Names()
	}
	sources = slices.Compact(sources)
	scan = runs.Scan{From: r.From, To: r.To, Only: addresses, Warn: r.Warn}
	if r.Progress != nil {
		var done int64
		total := r.Run.Bytes(sources...)
		scan.Advance = func(bytes int64) {
			done += bytes
			r.Progress(min(done, total), total)
		}
	}
	return sources, scan
}

// column is an item, and the address of its group.
type column struct {
	ark.Item
	address string
}

// resolve finds the items that names stand for. As in get, a name may be a full path, an
// ending that only one path has, or a node above several items.
func (r Request) resolve(names []string) (columns []column, parsed map[string]*ark.Definition, err error) {
	declared := &declarations{run: r.Run, seen: map[string]bool{}, read: map[string]bool{}, parsed: map[string]*ark.Definition{}}
	for _, name := range names {
		found, err := declared.find(strings.ToLower(strings.TrimSpace(name)))
		if err != nil {
			return nil, nil, err
		}
		for _, c := range found {
			if !slices.Contains(columns, c) {
				columns = append(columns, c)
			}
		}
	}
	return columns, declared.parsed, nil
}

func addressesOf(columns []column) (addresses []string) {
	for _, c := range columns {
		if !slices.Contains(addresses, c.address) {
			addresses = append(addresses, c.address)
		}
	}
	return addresses
}

// declarations holds the items that the headers read so far declare.
type declarations struct {
	run     *runs.Run
	columns []column
	// seen holds the paths of the items found. read holds the paths of the files read.
	seen, read map[string]bool
	parsed     map[string]*ark.Definition
}

// load reads a source's headers, newest first, until one declares the wanted item.
func (d *declarations) load(source, wanted string) {
	var o runs.Opener
	defer o.Close()
	for _, file := range slices.Backward(d.run.Sources[source]) {
		if d.seen[wanted] {
			return
		}
		if d.read[file.Path] || o.Open(file.Path) != nil { // the scan reports a bad header
			continue
		}
		d.read[file.Path] = true
		d.parsed[source] = o.Reader.Definition
		groups := o.Reader.Definition.Groups
		// Another MCCS's header may have only a pattern for the name.
		if parent := wanted[:max(strings.LastIndexByte(wanted, '.'), 0)]; file.Run == "" && o.Reader.Definition.Group(parent) != nil {
			groups = append(slices.Clip(groups), o.Reader.Definition.Group(parent))
		}
		for _, group := range groups {
			for _, item := range group.Items {
				if !d.seen[item.Path] {
					d.seen[item.Path] = true
					d.columns = append(d.columns, column{item, group.Address})
				}
			}
		}
	}
}

func (d *declarations) where(keep func(path string) bool) []column {
	return slices.DeleteFunc(slices.Clone(d.columns), func(c column) bool { return !keep(c.Path) })
}

func (d *declarations) find(name string) ([]column, error) {
	d.load(runs.SourceOf(name), name)
	if i := slices.IndexFunc(d.columns, func(c column) bool { return c.Path == name }); i >= 0 {
		return []column{d.columns[i]}, nil
	}
	below := d.where(func(path string) bool {
		return strings.HasPrefix(path, name+".") && !strings.HasSuffix(path, ".mcstime")
	})
	if len(below) > 0 {
		return below, nil
	}
	for _, source := range d.run.Names() {
		d.load(source, "")
	}
	switch found := d.where(func(path string) bool { return strings.HasSuffix(path, "."+name) }); len(found) {
	case 0:
		return nil, fmt.Errorf("this run has no item '%.80s'%s", name, spelling.Hint(name, maps.Keys(d.seen)))
	case 1:
		return found, nil
	default:
		return nil, fmt.Errorf("'%s' is the end of %d items' names, such as %s and %s; give one in full",
			name, len(found), found[0].Path, found[1].Path)
	}
}

// CreateFile makes a new file and calls fill to write it. It never overwrites a file, and
// it removes the new one if writing fails.
func CreateFile(path string, fill func(*os.File) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, os.ErrExist) {
		return fmt.Errorf("%s: %w; choose another name, or remove it", path, os.ErrExist)
	}
	if err != nil {
		return err
	}
	err = errors.Join(fill(file), file.Close())
	if err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}
