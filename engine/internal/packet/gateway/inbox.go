package gateway

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/storage/datadir"
)

const (
	// diskPeriod is the real time between two rounds of work on the disk.
	diskPeriod = 250 * time.Millisecond
	// settlingTime is how long a file must stay unchanged, so that it is not read half written.
	settlingTime = time.Second
	// checkBatchSize is how many of a file's commands are checked between two steps of the loop.
	checkBatchSize = 10
)

// inboxFile is a command file in the folder for delayed or for background files.
type inboxFile struct {
	folder   datadir.Folder
	name     string
	size     int64
	modified time.Time
}

// inboxStatus is what is known of an inboxFile. It starts afresh when the file changes.
type inboxStatus struct {
	since time.Time
	// handled keeps a file that cannot be moved from being read again and again.
	handled bool
	// noRoomReported is set once an alert has said that there is no room for the file.
	noRoomReported bool
}

// runDiskWork writes the records and reads the command files. Like everything in this
// file, it runs off the mission loop.
func (g *Gateway) runDiskWork(ctx context.Context) {
	ticker := time.NewTicker(diskPeriod)
	defer ticker.Stop()
	seen := map[inboxFile]inboxStatus{}
	for {
		var err error
		seen, err = g.scanInbox(ctx, seen)
		err = errors.Join(err, g.recorder.Flush(g.Router.Loop.Now()))
		g.do(func() { g.reportDiskError(err) })
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
	}
}

func (g *Gateway) scanInbox(ctx context.Context, before map[inboxFile]inboxStatus) (seen map[inboxFile]inboxStatus, err error) {
	seen = map[inboxFile]inboxStatus{}
	full := false
	for _, file := range listInbox(g.folders.Delayed, g.folders.Background) {
		s, known := before[file]
		if !known {
			s.since = time.Now()
		}
		settled := max(time.Since(file.modified), time.Since(s.since)) >= settlingTime
		if !s.handled && ctx.Err() == nil && settled {
			full = full || g.recorder.TakenIsFull()
			if !full {
				s.handled = true
				err = errors.Join(err, g.handleFile(file))
			} else if !s.noRoomReported {
				s.noRoomReported = true
				g.do(func() {
					g.Alerts.Raise(alertSource, "ECS_NO_ROOM", printable(file.name), g.folders.Taken.AircraftPath(""))
				})
			}
		}
		seen[file] = s
	}
	return seen, err
}

// listInbox lists the command files, oldest first.
func listInbox(folders ...datadir.Folder) (found []inboxFile) {
	for _, folder := range folders {
		for _, name := range folder.Names() {
			if info, err := os.Lstat(filepath.Join(folder.Path(), name)); err == nil && info.Mode().IsRegular() && kindOf(name) != "" {
				found = append(found, inboxFile{folder, name, info.Size(), info.ModTime()})
			}
		}
	}
	slices.SortStableFunc(found, func(a, b inboxFile) int { return a.modified.Compare(b.modified) })
	return found
}

// kindOf returns the kind of command file that a name shows. It is "" for a hidden or any other file.
func kindOf(name string) group.Kind {
	for _, kind := range []group.Kind{group.Delayed, group.Background} {
		if strings.EqualFold(filepath.Ext(name), kind.Extension()) && name[0] != '.' {
			return kind
		}
	}
	return ""
}

// handleFile validates and queues a file, writes its report, and moves it to the Taken
// folder. A file that cannot be read stays where it is.
func (g *Gateway) handleFile(file inboxFile) error {
	text, readErr := file.folder.ReadText(file.name, group.MaxFileSize)
	if errors.Is(readErr, fs.ErrNotExist) {
		return nil
	}
	parsed := &group.File{Problems: []error{readErr}}
	if readErr == nil {
		parsed = group.Parse(text)
	}
	var j *job
	g.do(func() { j = g.newFileJob(file.name, parsed) })
	for batch := range slices.Chunk(parsed.Statements, checkBatchSize) {
		g.do(func() { g.addCommands(j, batch) })
	}
	var note string
	g.do(func() { note = g.submit(file.name, parsed, j) })
	// The file stays in its folder, unanswered, until its place in the queue is on disk.
	if err := g.Router.Store.Sync(); err != nil && parsed.Err() == nil {
		return err
	}
	report := parsed.Report(file.name, kindOf(file.name), note, g.Router.Loop.Now())
	var moveErr error
	if readErr == nil {
		moveErr = g.moveToTaken(file)
	}
	g.recorder.Wrote(len(report))
	writeErr := g.folders.Validation.Replace(group.ReportName(file.name, kindOf(file.name)), report, 0o644)
	return cmp.Or(writeErr, moveErr)
}

// moveToTaken does not replace an earlier file of the same name: the second becomes NAME.2.DEL.
func (g *Gateway) moveToTaken(file inboxFile) error {
	first := strings.ToUpper(file.name)
	name := first
	extension := filepath.Ext(first)
	for serial := 2; ; serial++ {
		if _, err := os.Lstat(filepath.Join(g.folders.Taken.Path(), name)); err != nil {
			break
		}
		name = fmt.Sprintf("%s.%d%s", strings.TrimSuffix(first, extension), serial, extension)
	}
	if err := os.MkdirAll(g.folders.Taken.Path(), 0o755); err != nil { // an operator may have moved the folder away
		return err
	}
	g.recorder.Wrote(int(file.size))
	return os.Rename(filepath.Join(file.folder.Path(), file.name), filepath.Join(g.folders.Taken.Path(), name))
}
