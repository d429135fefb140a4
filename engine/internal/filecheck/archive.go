package filecheck

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/export"
	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/packed"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
)

type archiveSummary struct {
	Kind    string    `json:"kind"`
	Source  string    `json:"source"`
	Groups  int       `json:"groups"`
	Records int       `json:"records"`
	First   time.Time `json:"first,omitzero"`
	Last    time.Time `json:"last,omitzero"`
	Closed  bool      `json:"closed"`
}

// isArchive looks for compressed content, or for XML after a four-byte length. In either
// byte order, the length's highest byte is zero.
func isArchive(in input) bool {
	if packed.IsArchiveName(in.path) || packed.IsCompressed(in.head) {
		return true
	}
	if len(in.head) <= 6 || in.head[0] != 0 && in.head[3] != 0 {
		return false
	}
	return bytes.HasPrefix(in.head[4:], []byte("<?xml")) || bytes.HasPrefix(in.head[4:], []byte("<DataNode"))
}

func readArchive(in input) (Summary, error) {
	var first ark.Damage
	damaged := 0
	found, err := export.Examine(context.Background(), &runs.Opener{}, in.path, func(d ark.Damage) {
		damaged++
		if damaged == 1 {
			first = d
		}
	})
	if err != nil {
		return nil, errors.New(strings.TrimPrefix(err.Error(), filepath.Base(in.path)+": "))
	}
	if damaged > 0 {
		return nil, fmt.Errorf("%d records can be read, but it is damaged in %d places; first %v", found.Records, damaged, first)
	}
	summary := archiveSummary{Kind: "archive", Source: found.Source, Groups: found.Groups, Records: found.Records, Closed: found.Closed}
	if found.Records > 0 {
		summary.First, summary.Last = runs.Time(found.First), runs.Time(found.Last)
	}
	return summary, nil
}

func (s archiveSummary) String() string {
	text := fmt.Sprintf("Archive file of %s, which has %d data groups: %d records", s.Source, s.Groups, s.Records)
	if s.Records > 0 {
		text += fmt.Sprintf(" from %s to %s", s.First.Format(scl.TimeLayout), s.Last.Format(scl.TimeLayout))
	}
	if !s.Closed {
		text += "\nIt has no ender: it is still being written, or its engine was killed."
	}
	return text
}

type indexSummary struct {
	Kind    string `json:"kind"`
	Files   int    `json:"files"`
	Final   int    `json:"final"`
	Deleted int    `json:"deleted"`
	Bytes   int64  `json:"bytes"`
}

func isArchiveIndex(in input) bool {
	return strings.HasPrefix(strings.ToLower(filepath.Base(in.path)), "archiver_index") ||
		in.mentions("# Number of Files:") && in.mentions("Number Final:")
}

func readArchiveIndex(in input) (Summary, error) {
	entries, err := index.Parse(in.text)
	summary := indexSummary{"archive_index", len(entries), index.Count(entries, index.Final), index.Count(entries, index.Deleted), 0}
	for _, entry := range entries {
		summary.Bytes += entry.Size
	}
	return summary, err
}

func (s indexSummary) String() string {
	return fmt.Sprintf("Archive index of %d files and %d bytes; %d are final and %d deleted", s.Files, s.Bytes, s.Final, s.Deleted)
}
