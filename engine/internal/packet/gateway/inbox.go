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
	checksInTurn = 10
)

// inboxFile is a command file in the folder for delayed or for background files.
type arrival struct {
	folder   datadir.Folder
	name     string
	size     int64
	modified time.Time
}

// inboxStatus is what is known of an inboxFile. It starts afresh when the file changes.
type sighting struct {
	since time.Time
	// handled keeps a file that cannot be moved from being read again and again.
	answered bool
	// noRoomReported is set once an alert has said that there is no room for the file.
	keptWaiting bool
}

// runDiskWork writes the records and reads the command files. Like everything in this
// file, it runs off the mission loop.
func (g *Gateway) tendDisk(ctx context.Context) {
	ticker := time.NewTicker(diskPeriod)
	defer ticker.Stop()
	seen := map[arrival]sighting{}
	for {
		var err error
		seen, err = g.takeFiles(ctx, seen)
		err = errors.Join(err, g.keeper.Flush(g.Router.Loop.Now()))
		g.do(func() { g.noteDisk(err) })
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
	}
}

func (g *Gateway) takeFiles(ctx context.Context, before map[arrival]sighting) (seen map[arrival]sighting, err error) {
	seen = map[arrival]sighting{}
	full := false
	for _, a := range arrivals(g.folders.Delayed, g.folders.Background) {
		s, known := before[a]
		if !known {
			s.since = time.Now()
		}
		settled := max(time.Since(a.modified), time.Since(s.since)) >= settlingTime
		if !s.answered && ctx.Err() == nil && settled {
			full = full || g.keeper.TakenIsFull()
			if !full {
				s.answered = true
				err = errors.Join(err, g.take(a))
			} else if !s.keptWaiting {
				s.keptWaiting = true
				g.do(func() { g.Alerts.Raise(alertSource, "ECS_NO_ROOM", plain(a.name), g.folders.Taken.AircraftPath("")) })
			}
		}
		seen[a] = s
	}
	return seen, err
}

// listInbox lists the command files, oldest first.
func arrivals(folders ...datadir.Folder) (found []arrival) {
	for _, folder := range folders {
		for _, name := range folder.Names() {
			if info, err := os.Lstat(filepath.Join(folder.Path(), name)); err == nil && info.Mode().IsRegular() && kindOf(name) != "" {
				found = append(found, arrival{folder, name, info.Size(), info.ModTime()})
			}
		}
	}
	slices.SortStableFunc(found, func(a, b arrival) int { return a.modified.Compare(b.modified) })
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
func (g *Gateway) take(a arrival) error {
	text, unreadable := a.folder.ReadText(a.name, group.MaxFileSize)
	if errors.Is(unreadable, fs.ErrNotExist) {
		return nil
	}
	f := &group.File{Problems: []error{unreadable}}
	if unreadable == nil {
		f = group.Parse(text)
	}
	var j *job
	g.do(func() { j = g.newFileJob(a.name, f) })
	for batch := range slices.Chunk(f.Statements, checksInTurn) {
		g.do(func() { g.addOrders(j, batch) })
	}
	var note string
	g.do(func() { note = g.submit(a.name, f, j) })
	// The file stays in its folder, unanswered, until its place in the queue is on disk.
	if err := g.Router.Store.Sync(); err != nil && f.Err() == nil {
		return err
	}
	report := f.Report(a.name, kindOf(a.name), note, g.Router.Loop.Now())
	var moveErr error
	if unreadable == nil {
		moveErr = g.putAway(a)
	}
	g.keeper.Wrote(len(report))
	writeErr := g.folders.Validation.Replace(group.ReportName(a.name, kindOf(a.name)), report, 0o644)
	return cmp.Or(writeErr, moveErr)
}

// moveToTaken does not replace an earlier file of the same name: the second becomes NAME.2.DEL.
func (g *Gateway) putAway(a arrival) error {
	first := strings.ToUpper(a.name)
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
	g.keeper.Wrote(int(a.size))
	return os.Rename(filepath.Join(a.folder.Path(), a.name), filepath.Join(g.folders.Taken.Path(), name))
}
