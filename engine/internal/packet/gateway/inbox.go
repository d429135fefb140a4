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
	// settlingTime is how long a file must have been left alone, lest it be half written.
	settlingTime = time.Second
	// checksInTurn is how many of a file's commands are checked before the loop may step.
	checksInTurn = 10
)

// arrival is a command file in one of the two folders.
type arrival struct {
	folder   datadir.Folder
	name     string
	size     int64
	modified time.Time
}

// sighting is when a file was first seen as it is now.
type sighting struct {
	since time.Time
	// answered keeps a file that cannot be moved from being read over and over.
	answered bool
	// keptWaiting says that the lack of room for it has been told.
	keptWaiting bool
}

// tendDisk writes the records and takes the command files. It runs off the loop, as all
// of this file does.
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
		if !s.answered && ctx.Err() == nil && max(time.Since(a.modified), time.Since(s.since)) >= settlingTime {
			full = full || g.keeper.TakenIsFull()
			if !full {
				s.answered, err = true, errors.Join(err, g.take(a))
			} else if !s.keptWaiting {
				s.keptWaiting = true
				g.do(func() { g.Alerts.Raise(alertSource, "ECS_NO_ROOM", plain(a.name), g.folders.Taken.AircraftPath("")) })
			}
		}
		seen[a] = s
	}
	return seen, err
}

// arrivals lists command files in the order that they came.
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

// kindOf is "" for a name that is no command file's, or that is hidden.
func kindOf(name string) group.Kind {
	for _, kind := range []group.Kind{group.Delayed, group.Background} {
		if strings.EqualFold(filepath.Ext(name), kind.Extension()) && name[0] != '.' {
			return kind
		}
	}
	return ""
}

// take answers a file with its report, and moves it out of the way. One that cannot be
// read stays where it is.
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
	for some := range slices.Chunk(f.Statements, checksInTurn) {
		g.do(func() { g.addOrders(j, some) })
	}
	var note string
	g.do(func() { note = g.submit(a.name, f, j) })
	// The file stays in its folder, unanswered, until its place in the queue is on disk.
	if err := g.Router.Store.Sync(); err != nil && f.Err() == nil {
		return err
	}
	report := f.Report(a.name, kindOf(a.name), note, g.Router.Loop.Now())
	var moved error
	if unreadable == nil {
		moved = g.putAway(a)
	}
	g.keeper.Wrote(len(report))
	return cmp.Or(g.folders.Validation.Replace(group.ReportName(a.name, kindOf(a.name)), report, 0o644), moved)
}

// putAway keeps an earlier file of the same name: the second is NAME.2.DEL.
func (g *Gateway) putAway(a arrival) error {
	first := strings.ToUpper(a.name)
	name, extension := first, filepath.Ext(first)
	for serial := 2; ; serial++ {
		if _, err := os.Lstat(filepath.Join(g.folders.Taken.Path(), name)); err != nil {
			break
		}
		name = fmt.Sprintf("%s.%d%s", strings.TrimSuffix(first, extension), serial, extension)
	}
	if err := os.MkdirAll(g.folders.Taken.Path(), 0o755); err != nil { // an operator may have moved it away whole
		return err
	}
	g.keeper.Wrote(int(a.size))
	return os.Rename(filepath.Join(a.folder.Path(), a.name), filepath.Join(g.folders.Taken.Path(), name))
}
