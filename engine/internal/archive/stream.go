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
	// root and grafts make up the source as it now stands.
	root   *dictionary.Node
	grafts map[string]*graft
	part   int
	total  int64

	file     *os.File
	fileName string
	writer   *ark.Writer
	// declared holds the grafts that the open file's XML names.
	declared map[string]*graft

	failure error
	retryAt float64
	lost    bool
}

// declares reports whether the open file's XML has a group. Every address must be
// there in full, so a new position or an instrument's new definition needs a new
// file.
func (s *stream) declares(t *tap) bool {
	if s.file == nil || s.root != t.root {
		return false
	}
	if t.graft == nil {
		return true
	}
	known := s.declared[t.graft.path]
	if known != nil {
		s.grafts[t.graft.path] = t.graft // it may have gone and come back
	}
	return known != nil && known.def == t.graft.def
}

// openFile begins a file for the first of some entries. It looks ahead in them, so
// that many new names cost one file.
func (d *disk) openFile(s *stream, entries []entry) error {
	s.root = entries[0].tap.root
	for _, e := range entries {
		if e.source == s.source && e.tap != nil && e.tap.graft != nil {
			s.grafts[e.tap.graft.path] = e.tap.graft
		}
	}
	s.declared = maps.Clone(s.grafts)
	s.part++
	out := &redirect{}
	writer, err := ark.NewWriter(out, s.definition(d.runID).XML())
	if err == nil {
		err = writer.Flush()
	}
	if err != nil {
		return err
	}
	folder := d.Folder.Sub(arkFolder).Path()
	name := freeName(folder, d.host, s.source, runs.Time(entries[0].time))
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
	*out, s.fileName, s.writer, s.failure = redirect{to: s.file}, name, writer, nil
	d.count(s, writer.Size())
	d.addFile(s.source, s.file.Name())
	return nil
}

// redirect holds what is written until it has somewhere to go.
type redirect struct {
	to   io.Writer
	held []byte
}

func (r *redirect) Write(p []byte) (int, error) {
	if r.to != nil {
		return r.to.Write(p)
	}
	r.held = append(r.held, p...)
	return len(p), nil
}

// freeName takes the first second that is free: every demo flight starts at the
// same time. Only the engine that holds the data folder's lock writes here.
func freeName(folder, host, source string, at time.Time) string {
	for ; ; at = at.Add(time.Second) {
		name := host + "." + source + "." + at.Format("060102150405") + ".ark"
		if _, err := os.Lstat(filepath.Join(folder, name)); err != nil {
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

func (d *disk) closeFile(s *stream, at float64) error {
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

func (d *disk) release(s *stream) error {
	err := s.file.Close()
	d.markOpen(s.fileName, false)
	s.file, s.writer = nil, nil
	return err
}

// definition returns the source with each name that its patterns now stand for.
func (s *stream) definition(runID string) *dictionary.Node {
	root := s.root.Clone()
	root.Name = s.source
	for _, path := range slices.Sorted(maps.Keys(s.grafts)) {
		node, parent := s.grafts[path].def.Clone(), root
		above, name := path[:strings.LastIndexByte(path, '.')], path[strings.LastIndexByte(path, '.')+1:]
		if below, nested := strings.CutPrefix(above, s.source+"."); nested {
			parent = root.Child(below)
		}
		node.Name = name
		for _, item := range node.Items() { // the pattern has these, once
			item.Description, item.Choices = "", nil
		}
		parent.Children = append(parent.Children, node)
	}
	if len(s.grafts) > 0 {
		root.Children = append(root.Children, &dictionary.Node{
			Kind: dictionary.Value, Name: runs.RemovedGroup,
			ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: "STRING"}, Description: "Path of a data group that has been removed."},
		})
	}
	root.Other = append(slices.DeleteFunc(slices.Clone(root.Other), func(a xml.Attr) bool { return strings.HasPrefix(a.Name.Local, "ark") }),
		xml.Attr{Name: xml.Name{Local: runs.RunAttribute}, Value: runID},
		xml.Attr{Name: xml.Name{Local: runs.PartAttribute}, Value: strconv.Itoa(s.part)})
	return root
}
