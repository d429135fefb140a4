package archive

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

const arkFolder = "ark"

// stream is the writer's side of one data source: its files, one after another.
type stream struct {
	source string
	// root and mountedNodes together are the source's present definition.
	root         *dictionary.Node
	mountedNodes map[string]*mountedNode
	part         int
	total        int64

	file     *os.File
	fileName string
	writer   *ark.Writer
	// declared holds the mounted nodes that the open file's XML names.
	declared map[string]*mountedNode

	failure error
	retryAt float64
	lost    bool
}

// declares reports whether the open file's XML declares a sampler's group. The XML must
// give every address in full, so a new position or an instrument's new definition needs
// a new file.
func (s *stream) declares(sampler *groupSampler) bool {
	if s.file == nil || s.root != sampler.root {
		return false
	}
	if sampler.mountedNode == nil {
		return true
	}
	known := s.declared[sampler.mountedNode.path]
	if known != nil {
		s.mountedNodes[sampler.mountedNode.path] = sampler.mountedNode // the node may have been unmounted and mounted again
	}
	return known != nil && known.def == sampler.mountedNode.def
}

// openFile begins a file for entries[0]. It also declares the mounted nodes of the later
// entries, so that many new names need only one new file.
func (d *diskWriter) openFile(s *stream, entries []entry) error {
	s.root = entries[0].sampler.root
	for _, e := range entries {
		if e.source == s.source && e.sampler != nil && e.sampler.mountedNode != nil {
			s.mountedNodes[e.sampler.mountedNode.path] = e.sampler.mountedNode
		}
	}
	s.declared = maps.Clone(s.mountedNodes)
	s.part++
	out := &headerBuffer{}
	writer, err := ark.NewWriter(out, s.definition(d.runID).XML())
	if err == nil {
		err = writer.Flush()
	}
	if err != nil {
		return err
	}
	folder := d.Folder.Sub(arkFolder).Path()
	name := d.freeName(folder, s.source, runs.Time(entries[0].time))
	// The header appears whole or not at all, so every file opens after a crash.
	d.markOpen(name, true)
	err = datadir.ReplaceFile(filepath.Join(folder, name), out.held, 0o644)
	if err == nil {
		s.file, err = os.OpenFile(filepath.Join(folder, name), os.O_WRONLY|os.O_APPEND, 0)
	}
	if err != nil {
		d.markOpen(name, false)
		return err
	}
	*out = headerBuffer{to: s.file}
	d.usedNames[arkFolder+"/"+name] = true
	s.fileName = name
	s.writer = writer
	s.failure = nil
	d.count(s, writer.Size())
	d.addFile(s.source, s.file.Name())
	return nil
}

// headerBuffer keeps a file's header in memory until the file exists. Once it has a
// destination, it passes writes on.
type headerBuffer struct {
	to   io.Writer
	held []byte
}

func (h *headerBuffer) Write(p []byte) (int, error) {
	if h.to != nil {
		return h.to.Write(p)
	}
	h.held = append(h.held, p...)
	return len(p), nil
}

// freeName returns a file name with the first second, from a time on, that no file has
// had. Names would otherwise clash, because every demo flight starts at the same time.
// There is no race: only the engine that holds the data folder's lock writes here.
func (d *diskWriter) freeName(folder, source string, at time.Time) string {
	for ; ; at = at.Add(time.Second) {
		name := d.host + "." + source + "." + at.Format("060102150405") + ".ark"
		if _, err := runs.Stat(filepath.Join(folder, name)); err != nil && !d.usedNames[arkFolder+"/"+name] {
			return name
		}
	}
}

var notInHostName = regexp.MustCompile(`[^A-Za-z0-9_-]`)

func hostName() string {
	name, _ := os.Hostname() // "" is replaced below
	name, _, _ = strings.Cut(name, ".")
	return cmp.Or(notInHostName.ReplaceAllString(name, "_"), "mccs")
}

func (d *diskWriter) closeFile(s *stream, at float64) error {
	if s.file == nil {
		return nil
	}
	before := s.writer.Size()
	err := s.writer.End(at)
	d.count(s, s.writer.Size()-before)
	if err == nil && !d.Stepped {
		err = s.file.Sync()
	}
	return errors.Join(err, d.release(s))
}

func (d *diskWriter) release(s *stream) error {
	err := s.file.Close()
	d.markOpen(s.fileName, false)
	d.keeper.closedFiles.Add(1)
	s.file, s.writer = nil, nil
	return err
}

// definition returns the source's definition, with a node for each name that has been
// mounted under one of its patterns.
func (s *stream) definition(runID string) *dictionary.Node {
	root := s.root.Clone()
	root.Name = s.source
	for _, path := range slices.Sorted(maps.Keys(s.mountedNodes)) {
		node := s.mountedNodes[path].def.Clone()
		parent := root
		dot := strings.LastIndexByte(path, '.')
		above, name := path[:dot], path[dot+1:]
		if below, nested := strings.CutPrefix(above, s.source+"."); nested {
			parent = root.Child(below)
		}
		node.Name = name
		for _, item := range node.Items() { // the pattern already gives these
			item.Description, item.Choices = "", nil
		}
		parent.Children = append(parent.Children, node)
	}
	if len(s.mountedNodes) > 0 {
		root.Children = append(root.Children, &dictionary.Node{
			Kind: dictionary.Value, Name: runs.RemovedGroup,
			ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: "STRING"}, Description: "Path of a data group that has been removed."},
		})
	}
	isOurs := func(a xml.Attr) bool { return strings.HasPrefix(a.Name.Local, "ark") }
	root.Other = append(slices.DeleteFunc(slices.Clone(root.Other), isOurs),
		xml.Attr{Name: xml.Name{Local: runs.RunAttribute}, Value: runID},
		xml.Attr{Name: xml.Name{Local: runs.PartAttribute}, Value: strconv.Itoa(s.part)})
	return root
}
