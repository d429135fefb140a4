// Package archive records every data source in .ark files.
//
// The mission loop only copies updates into a queue of fixed size. One goroutine
// empties the queue into the files, and another keeps the index.
package archive

import (
	"context"
	"errors"
	"maps"
	"os"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/archive/index"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// indexPeriod is the index's update cycle, in real time.
const indexPeriod = 10 * time.Second

// unarchived are the sources that are a pattern, or that describe a replay.
var unarchived = []string{dictionary.Instrument, "replay"}

// Config is what the archiver works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Folder   datadir.Folder
	Settings settings.Archive
	// Stepped is for a clock that a test moves, faster than any disk. The loop then
	// waits for the writer once a second, so that a run repeats exactly.
	Stepped bool
}

// Archiver is the part that lives on the mission loop.
type Archiver struct {
	Config
	tree     *housekeeping.Tree
	queue    *queue
	disk     *disk
	index    *index.Indexer
	sources  map[string]*source
	taps     map[*housekeeping.Group]*tap
	nsamples map[string]int64
	// latest is the newest timestamp, by which a jump back is noticed.
	latest float64
	shown  shown

	stop    context.CancelFunc
	running sync.WaitGroup
}

// source is the loop's side of one data source.
type source struct {
	name            string
	taps            []*tap
	stopped, paused bool
	// stale says that the files lack an update, so all values are due again.
	stale bool
	// removed holds what went while nothing was being written.
	removed []*tap
	shown   output
}

func (s *source) recording() bool { return !s.stopped && !s.paused }

// Start begins to archive. Call it on the loop.
func Start(config Config) (*Archiver, error) {
	a := &Archiver{
		Config: config, tree: config.Router.Tree, queue: newQueue(),
		sources: map[string]*source{}, taps: map[*housekeeping.Group]*tap{}, nsamples: map[string]int64{},
	}
	if err := a.adoptNSamples(); err != nil {
		return nil, err
	}
	a.disk, a.index = newDisk(config, a.queue), index.NewIndexer(config.Folder.Path())
	a.handleCommands()
	a.keepMessages()
	a.tree.Observe(a)
	a.tree.OnChange(a.treeChanged)
	for _, name := range a.tree.Sources(false) {
		a.treeChanged(name)
	}
	config.Router.Loop.Every(time.Second, a.sweep)

	ctx, stop := context.WithCancel(context.Background())
	a.stop = stop
	a.running.Go(func() { a.disk.run(ctx) })
	a.running.Go(func() { a.keepIndex(ctx) })
	return a, nil
}

// keepMessages puts every alert and alarm in one item, users' own included: their
// sessions are not archived.
func (a *Archiver) keepMessages() {
	w := a.tree.Writer(runs.MessageGroup)
	a.Alerts.Listen(&alert.Listener{Hear: func(m alert.Message) {
		w.Text("item", m.Item).Text("text", m.String()).Bool("is_alarm", m.IsAlarm).Commit()
	}})
}

func (a *Archiver) keepIndex(ctx context.Context) {
	for wait := time.Second; ; wait = indexPeriod {
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
			_, err := a.index.Cycle(ctx, a.disk.isOpen)
			if ctx.Err() == nil {
				a.disk.setIndexError(err)
			}
		}
	}
}

// Close ends every file and makes the index final. The clock must have stopped.
func (a *Archiver) Close() error {
	a.Router.Loop.Do(func() {
		for _, s := range a.sources {
			a.catchUp(s, true)
			a.queue.control(entry{kind: closeFile, source: s.name, time: a.now()})
			s.stopped = true
		}
	})
	a.stop()
	a.running.Wait()
	if _, err := a.index.Finalize(context.Background()); !errors.Is(err, os.ErrNotExist) { // a user may have moved the folder away
		return err
	}
	return nil
}

// NearlyFull reports whether its queue is filling faster than it is written, so that
// a source which can wait should.
func (a *Archiver) NearlyFull() bool { return a.queue.crowded() }

// treeChanged follows a mount or an unmount.
func (a *Archiver) treeChanged(path string) {
	name := runs.SourceOf(path)
	if slices.Contains(unarchived, name) {
		return
	}
	s := a.sources[name]
	if s == nil {
		s = &source{name: name, stale: true}
		a.sources[name] = s
	}
	branch := a.tree.Branch(path)
	if branch == nil {
		a.forget(s, path)
		return
	}
	var place *graft
	if path != name {
		place = &graft{path, branch.Def}
	}
	for _, group := range a.tree.Groups(path) {
		if !isConnection(group.Path) {
			t := newTap(s, group, a.tree.Branch(name).Def, place)
			a.pace(t)
			s.taps, a.taps[group] = append(s.taps, t), t
		}
	}
	if path == name {
		s.shown = output{}
		a.publishNSamples(name)
		a.publishRecording(s)
	}
}

func (a *Archiver) forget(s *source, path string) {
	var gone *tap
	s.taps = slices.DeleteFunc(s.taps, func(t *tap) bool {
		if !t.group.Gone() {
			return false
		}
		delete(a.taps, t.group)
		if t.graft != nil && t.graft.path == path && t.recorded {
			gone = t
		}
		return true
	})
	if gone != nil {
		s.removed = append(s.removed, gone)
		a.recordRemovals(s)
	}
}

func (a *Archiver) recordRemovals(s *source) {
	if s.recording() {
		for _, t := range s.removed {
			a.queue.control(entry{kind: removal, source: s.name, tap: t, time: a.now()})
		}
		s.removed = nil
	}
}

// isConnection reports whether a group is one of the <connection> data, which
// Appendix B.1 leaves out of the archive.
func isConnection(path string) bool {
	names := strings.Split(path, ".")
	return len(names) > 1 && slices.Contains([]string{"serial", "cmd_socket", "hk_socket", "socket", "wvm_manager"}, names[1])
}

// now returns the mission time. If the clock has jumped back it begins a new run,
// so that time never runs backwards within one.
func (a *Archiver) now() float64 {
	now := mission.UnixSeconds(a.Router.Loop.Now())
	if now < a.latest {
		a.queue.control(entry{kind: newRun, time: a.latest})
		for _, s := range a.sources {
			s.stale, s.removed = true, nil
		}
	}
	a.latest = now
	return now
}

// Updated implements housekeeping.Watcher. It neither waits nor allocates.
func (a *Archiver) Updated(group *housekeeping.Group) {
	t := a.taps[group]
	if t == nil || !t.source.recording() {
		return
	}
	now := a.now()
	if t.due(now, a.Router.Loop.Speed(), &a.Settings) {
		a.record(t, now, update)
	}
}

func (a *Archiver) record(t *tap, now float64, kind entryKind) {
	housekeeping.Read(t.group.Items, t.values)
	if t.values[0].Status != scl.Valid { // never published
		return
	}
	t.keptAt, t.behind, t.recorded = now, false, true
	t.unwritten = !a.queue.add(entry{kind: kind, source: t.source.name, tap: t, time: now}, t.values)
	if t.unwritten && !t.isImage {
		t.source.stale = true
	}
}

// catchUp records what the files lack: every value of a stale source, and the last
// update of a group that was passed over and has since fallen silent.
func (a *Archiver) catchUp(s *source, closing bool) {
	if !s.recording() {
		return
	}
	now, stale := a.now(), s.stale
	s.stale = false
	for _, t := range s.taps {
		if t.isImage || t.nsample == 0 {
			continue
		}
		if stale && t.updatedAt > now && t.group.Def.RateHz > 0 { // from before a jump back, and soon to be updated
			t.behind, t.updatedAt = true, now
		} else if stale && (t.keptAt != now || t.unwritten) || t.behind && (closing || t.silent(now, a.Router.Loop.Speed())) {
			a.record(t, now, repeat)
		}
	}
}

// sweep runs once a second.
func (a *Archiver) sweep(time.Time) {
	a.now()
	if a.Stepped {
		a.disk.drained()
	}
	status := a.takeStatus()
	if status.level() != full {
		for _, name := range slices.Sorted(maps.Keys(a.sources)) {
			a.catchUp(a.sources[name], false)
		}
	}
	a.publish(status)
}

func (a *Archiver) takeStatus() status {
	status := a.disk.takeStatus()
	for name, s := range a.sources {
		s.stale = s.stale || status.outputs[name].lost
	}
	return status
}
