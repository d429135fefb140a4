// Package archive records every data source in .ark files.
//
// The mission loop only copies updates into a queue of fixed size. One goroutine
// empties the queue into the files, and another keeps the index and makes room.
package archive

import (
	"context"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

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

// unarchived lists the sources that are not recorded: the pattern for instruments,
// and the status of a replay.
var unarchived = []string{dictionary.Instrument, "replay"}

// Config is what the archiver works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Folder   datadir.Folder
	Settings settings.Archive
	// Stepped says that a test moves the clock, faster than any disk can follow. The
	// loop then waits for the writer and for compression once a second, so that a run repeats exactly.
	Stepped bool
}

// Archiver is the part of the archive that runs on the mission loop.
type Archiver struct {
	Config
	tree     *housekeeping.Tree
	queue    *queue
	disk     *diskWriter
	keeper   *keeper
	sources  map[string]*source
	samplers map[*housekeeping.Group]*groupSampler
	nsamples map[string]int64
	// latest is the newest timestamp. An earlier one shows that the clock has jumped back.
	latest    float64
	published publishedStatus
	flight    flightState

	stop    context.CancelFunc
	running sync.WaitGroup
}

// source is the loop's side of one data source.
type source struct {
	name            string
	samplers        []*groupSampler
	stopped, paused bool
	// stale says that the files lack an update, so all values must be recorded again.
	stale bool
	// removed holds the nodes that were unmounted while the source was not recording.
	removed   []*groupSampler
	published outputStatus
}

func (s *source) recording() bool { return !s.stopped && !s.paused }

// Start begins to archive. Call it on the loop.
func Start(config Config) (*Archiver, error) {
	a := &Archiver{
		Config: config, tree: config.Router.Tree, queue: newQueue(),
		sources: map[string]*source{}, samplers: map[*housekeeping.Group]*groupSampler{}, nsamples: map[string]int64{},
	}
	if err := a.loadNSamples(); err != nil {
		return nil, err
	}
	a.disk = newDiskWriter(config, a.queue)
	a.keeper = newKeeper(config, a.disk.isOpen)
	a.disk.keeper = a.keeper
	a.handleCommands()
	a.recordMessages()
	a.tree.Observe(a)
	a.tree.OnChange(a.treeChanged)
	for _, name := range a.tree.Sources(false) {
		a.treeChanged(name)
	}
	a.followFlight()
	config.Router.Loop.Every(time.Second, a.everySecond)

	ctx, stop := context.WithCancel(context.Background())
	a.stop = stop
	a.running.Go(func() { a.disk.run(ctx) })
	a.running.Go(func() { a.keeper.run(ctx) })
	return a, nil
}

// recordMessages copies every alert and alarm into one archived group. That includes
// users' own alerts, which would otherwise be lost, because sessions are not archived.
func (a *Archiver) recordMessages() {
	w := a.tree.Writer(runs.MessageGroup)
	a.Alerts.Listen(&alert.Listener{OnMessage: func(m alert.Message) {
		w.Text("item", m.Item).Text("text", m.String()).Bool("is_alarm", m.IsAlarm).Commit()
	}})
}

// Close ends every file and makes the index final. The clock must have stopped.
func (a *Archiver) Close() error {
	a.Router.Loop.Do(func() {
		a.recordJump()
		for _, s := range a.sources {
			a.catchUp(s, true)
			a.queue.addControl(entry{kind: closeFile, source: s.name, time: a.now()})
			s.stopped = true
		}
	})
	a.stop()
	a.running.Wait()
	a.Router.Loop.Do(func() { a.announce(a.keeper.collectReport()) }) // so that the log has every removal
	return a.keeper.finalize()
}

// NearlyFull reports whether the queue is filling faster than it is written. A data
// source that is able to wait should then do so.
func (a *Archiver) NearlyFull() bool { return a.queue.nearlyFull() }

// treeChanged adds or removes samplers after a node has been mounted or unmounted.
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
		a.removeSamplers(s, path)
		return
	}
	var mounted *mountedNode
	if path != name {
		mounted = &mountedNode{path, branch.Def}
	}
	for _, group := range a.tree.Groups(path) {
		if !isConnection(group.Path) {
			sampler := newGroupSampler(s, group, a.tree.Branch(name).Def, mounted)
			a.setRate(sampler)
			s.samplers = append(s.samplers, sampler)
			a.samplers[group] = sampler
		}
	}
	if path == name {
		s.published = outputStatus{}
		a.publishNSamples(name)
		a.publishRecording(s)
	}
}

// removeSamplers drops the samplers of an unmounted node. If the node was ever recorded,
// its removal is recorded too.
func (a *Archiver) removeSamplers(s *source, path string) {
	var gone *groupSampler
	s.samplers = slices.DeleteFunc(s.samplers, func(sampler *groupSampler) bool {
		if !sampler.group.Gone() {
			return false
		}
		delete(a.samplers, sampler.group)
		if sampler.mountedNode != nil && sampler.mountedNode.path == path && sampler.recorded {
			gone = sampler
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
		for _, sampler := range s.removed {
			a.queue.addControl(entry{kind: removal, source: s.name, sampler: sampler, time: a.now()})
		}
		s.removed = nil
	}
}

// isConnection reports whether a group describes a connection. Appendix B.1 calls these
// <connection> data, and leaves them out of the archive.
func isConnection(path string) bool {
	names := strings.Split(path, ".")
	return len(names) > 1 && slices.Contains([]string{"serial", "cmd_socket", "hk_socket", "socket", "wvm_manager"}, names[1])
}

// now returns the mission time. If the clock has jumped back it begins a new run,
// so that time never runs backwards within one.
func (a *Archiver) now() float64 {
	now := mission.UnixSeconds(a.Router.Loop.Now())
	if now < a.latest {
		a.queue.addControl(entry{kind: newRun, time: a.latest})
		for _, s := range a.sources {
			s.stale = true
			s.removed = nil
		}
	}
	a.latest = now
	return now
}

// Updated implements housekeeping.Watcher. It neither waits nor allocates.
func (a *Archiver) Updated(group *housekeeping.Group) {
	sampler := a.samplers[group]
	if sampler == nil || !sampler.source.recording() {
		return
	}
	now := a.now()
	if sampler.due(now, a.Router.Loop.Speed(), &a.Settings) {
		a.record(sampler, now, update)
	}
}

func (a *Archiver) record(sampler *groupSampler, now float64, kind entryKind) {
	housekeeping.Read(sampler.group.Items, sampler.values)
	if sampler.values[0].Status != scl.Valid { // the group has never been published
		return
	}
	sampler.recordedAt = now
	sampler.skipped = false
	sampler.recorded = true
	sampler.unwritten = !a.queue.add(entry{kind: kind, source: sampler.source.name, sampler: sampler, time: now}, sampler.values)
	if sampler.unwritten && !sampler.isImage {
		sampler.source.stale = true
	}
}

// catchUp records what the files lack. That is every value of a stale source, and the
// last update of a group, if that update was skipped and no other has followed.
func (a *Archiver) catchUp(s *source, closing bool) {
	if !s.recording() {
		return
	}
	now := a.now()
	stale := s.stale
	s.stale = false
	for _, sampler := range s.samplers {
		if sampler.isImage || sampler.nsample == 0 {
			continue
		}
		switch {
		case stale && sampler.updatedAt > now && sampler.group.Def.RateHz > 0:
			// The value is from before the clock jumped back, and a new one will come soon.
			sampler.skipped = true
			sampler.updatedAt = now
		case stale && (sampler.recordedAt != now || sampler.unwritten):
			a.record(sampler, now, repeat)
		case sampler.skipped && (closing || sampler.silent(now, a.Router.Loop.Speed())):
			a.record(sampler, now, repeat)
		}
	}
}

// everySecond records what the files lack, and publishes the archive's status.
func (a *Archiver) everySecond(time.Time) {
	a.now() // notices a jump back even when nothing is being updated
	if a.Stepped {
		a.disk.waitForDrain()
	}
	status := a.collectStatus()
	if a.Stepped && status.excess() > 0 && a.keeper.mayHaveWork() {
		a.keeper.waitForPass(true)
		a.disk.waitForDrain()
		status = a.collectStatus()
	}
	if status.level != full {
		for _, name := range slices.Sorted(maps.Keys(a.sources)) {
			a.catchUp(a.sources[name], false)
		}
	}
	a.publish(status)
}

// collectStatus returns the writer's status, and marks the sources that lost updates as stale.
func (a *Archiver) collectStatus() status {
	status := a.disk.collectStatus()
	for name, s := range a.sources {
		s.stale = s.stale || status.outputs[name].lost
	}
	return status
}
