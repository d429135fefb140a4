// Package replay feeds the housekeeping tree from a recorded flight, in place of an
// observatory. It only reads the flight's files.
package replay

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// Flight is a recorded run, indexed for seeking.
type Flight struct {
	path     string
	run      *runs.Run
	runCount int
	tracks   []*track
	timeline scl.Timeline
	jumps    []runs.Jump

	mu         sync.Mutex
	damage     int
	lastDamage string
}

// Open indexes one run of a folder: by its number, or the newest for 0. For a file
// it opens the run that the file belongs to.
func Open(path string, number int) (*Flight, error) {
	f := &Flight{path: path}
	if err := f.chooseRun(number); err != nil {
		return nil, err
	}
	first, last, err := f.index()
	if err != nil {
		return nil, err
	}
	// Later times would overflow the mission clock's nanoseconds, or the seconds of a TIME8.
	if first > last || last > math.MaxInt32 {
		return nil, fmt.Errorf("run %d of %s has no records, or has one from after the year 2037; mccs ark verify looks for damage",
			f.run.Number, path)
	}
	f.timeline, err = f.run.Timeline(context.Background(), first, last, func(string) {}) // indexing has already reported any damage
	if err != nil {
		return nil, err
	}
	f.jumps, err = f.run.Jumps(context.Background())
	return f, err
}

// nextFlown returns a time, or the end of the jump that passed over it. No value was
// measured in between, so a replay must not show any there.
func (f *Flight) nextFlown(at time.Time) time.Time {
	for _, jump := range f.jumps {
		if at.After(jump.From) && at.Before(jump.To) {
			at = jump.To
		}
	}
	return at
}

// Folder returns the path if it names a folder, and otherwise the folder of the file that it names.
func Folder(path string) string {
	if info, err := runs.Stat(path); err == nil && !info.IsDir() {
		return filepath.Dir(path)
	}
	return path
}

func (f *Flight) chooseRun(number int) error {
	var fileRuns []*runs.Run
	if Folder(f.path) != f.path {
		var err error
		fileRuns, err = runs.List(f.path, f.warn)
		if err != nil {
			return err
		}
	}
	found, err := runs.List(Folder(f.path), f.warn)
	if err != nil {
		return err
	}
	if fileRuns != nil && number == 0 {
		number = 1 + slices.IndexFunc(found, func(r *runs.Run) bool { return r.ID == fileRuns[0].ID })
	}
	f.runCount = len(found)
	f.run, err = runs.Select(found, number)
	return err
}

// index reads the sources in parallel, and returns the timestamps of the first and last records.
func (f *Flight) index() (first, last float64, err error) {
	names := slices.DeleteFunc(f.run.Names(), func(name string) bool {
		return name == ownSource || name == dictionary.Instrument || strings.HasPrefix(name, dictionary.Session)
	})
	f.tracks = make([]*track, len(names))
	first = math.Inf(1)
	var working sync.WaitGroup
	slots := make(chan struct{}, min(runtime.NumCPU(), 4))
	for i, name := range names {
		slots <- struct{}{}
		working.Go(func() {
			t, from, to, failure := newTrack(name, f.run.Sources[name], f.warn)
			f.mu.Lock()
			defer f.mu.Unlock()
			f.tracks[i] = t
			first, last = min(first, from), max(last, to)
			err = cmp.Or(err, failure)
			<-slots
		})
	}
	working.Wait()
	return first, last, err
}

func (f *Flight) warn(warning string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if warning != f.lastDamage {
		f.damage++
		f.lastDamage = warning
	}
}

// Start returns the time of the first record.
func (f *Flight) Start() time.Time { return f.timeline.Start }

// Close closes the flight's files. The clock must have stopped.
func (f *Flight) Close() error {
	for _, t := range f.tracks {
		t.Close()
	}
	return nil
}

// Comments returns the flight's comments, in order of time.
func (f *Flight) Comments() []scl.TimelineComment { return f.timeline.Comments }
