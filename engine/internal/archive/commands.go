package archive

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/archive/flight"
	"mccs/engine/internal/command"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/settings"
)

// defaultNSamples thins out the positions, of which there may be 200 at 10 Hz, so
// that a ten-hour flight fits the default quota. Where the instrument looks is
// kept in full.
var defaultNSamples = map[string]int64{
	"coord.pos.any": 10, "coord.pos.sibs": 1, "dither.points.any": 10, "nod.beams.any": 10, "sma.points": 10,
}

// adoptNSamples checks the settings file's nsamples against the dictionary.
func (a *Archiver) adoptNSamples() error {
	for _, path := range slices.Sorted(maps.Keys(a.Settings.NSample)) {
		lower := strings.ToLower(path)
		// An instrument may be mounted later.
		if builtin := a.Router.Dictionary.Sources[flight.SourceOf(lower)] != nil; builtin && !a.namesGroups(lower) {
			return fmt.Errorf("%s: archive.nsample: '%.80s' is not a data group or a node above one%s", settings.FileName, path, a.tree.Hint(lower))
		}
		a.setNSample(lower, a.Settings.NSample[path])
	}
	return nil
}

// namesGroups reports whether a path is a data group, lies above some, or may come
// to be one.
func (a *Archiver) namesGroups(path string) bool {
	parent := a.tree.Branch(parentOf(path))
	return len(a.tree.Groups(path)) > 0 || parent != nil && parent.Def.Child(dictionary.TemplateName) != nil
}

func parentOf(path string) string { return path[:max(strings.LastIndexByte(path, '.'), 0)] }

// nsampleOf takes the rule that is nearest to a group.
func (a *Archiver) nsampleOf(path string) int64 {
	if nsample, ok := a.nsamples[path]; ok {
		return nsample
	}
	if strings.HasSuffix(path, "_bytes_archived") { // as Appendix B.1 says
		return 0
	}
	if branch := a.tree.Branch(path); branch != nil && branch.Def.Name == dictionary.TemplateName {
		if nsample, ok := a.nsamples[parentOf(path)+"."+dictionary.TemplateName]; ok {
			return nsample
		}
	}
	// A rule for a whole node thins out what is periodic, and never an event.
	if branch := a.tree.Branch(path); branch != nil && branch.Def.RateHz > 0 {
		for path = parentOf(path); path != ""; path = parentOf(path) {
			if nsample, ok := a.nsamples[path]; ok {
				return nsample
			}
		}
	}
	return 1
}

// setNSample makes a rule, which replaces those below it.
func (a *Archiver) setNSample(path string, nsample int64) {
	maps.DeleteFunc(a.nsamples, func(other string, _ int64) bool { return strings.HasPrefix(other, path+".") })
	a.nsamples[path] = nsample
	if s := a.sources[flight.SourceOf(path)]; s != nil {
		for _, t := range s.taps {
			t.nsample = a.nsampleOf(t.group.Path)
		}
		a.publishNSamples(s.name)
	}
}

func (a *Archiver) publishNSamples(source string) {
	holder := source + ".archive_nsamples"
	for _, item := range a.tree.Items(holder) {
		name := strings.TrimSuffix(item.Path[len(holder):], "_nsample")
		if strings.HasSuffix(name, "_bytes_archived") {
			name = ".archive_info" + name
		}
		if nsample := float64(min(a.nsampleOf(source+name), math.MaxInt32)); item.Value().Float() != nsample {
			a.publishNumber(item.Path, nsample)
		}
	}
}

func (a *Archiver) handleCommands() {
	a.handleSwitch("start_archive", func(s *source) error {
		a.resume(s)
		return nil
	})
	a.handleSwitch("stop_archive", func(s *source) error {
		a.suspend(s, &s.stopped)
		a.queue.control(entry{kind: closeFile, source: s.name, time: a.now()})
		return nil
	})
	a.handleSwitch("pause_archive", func(s *source) error {
		a.suspend(s, &s.paused)
		return nil
	})
	a.handleSwitch("resume_archive", func(s *source) error {
		if s.stopped {
			return command.Invalid("the archive of %s is stopped, not paused; send %[1]s.start_archive", s.name)
		}
		a.resume(s)
		return nil
	})
	a.Router.Handle("common.set_bytes_archived_archive_nsample", func(call *command.Call) error {
		return a.changeNSample(call, "archive_info.")
	})
	for name, commandable := range a.Router.Dictionary.Commandables {
		if slices.ContainsFunc(commandable.Commands, func(c *dictionary.Command) bool { return c.Name == "set_archive_nsample" }) {
			a.Router.Handle(name+".set_archive_nsample", func(call *command.Call) error { return a.changeNSample(call, "") })
		}
	}
}

func (a *Archiver) sourceFor(call *command.Call) (*source, error) {
	name := call.Route.Commandable
	if s := a.sources[name]; s != nil {
		return s, nil
	}
	return nil, command.Invalid("%s has no data that are archived", name)
}

// handleSwitch answers once the files are as the command asked. It waits for the
// disk off the loop.
func (a *Archiver) handleSwitch(name string, change func(*source) error) {
	a.Router.HandleDirect("common."+name, func(call *command.Call) (err error) {
		var s *source
		a.Router.Loop.Do(func() {
			if s, err = a.sourceFor(call); err == nil {
				err = change(s)
			}
		})
		if err != nil {
			return err
		}
		a.disk.drained()
		a.Router.Loop.Do(func() {
			status := a.takeStatus()
			a.publish(status)
			a.publishRecording(s)
			switch {
			case !s.recording():
			case status.level() == full:
				err = fmt.Errorf("the archive is full: %s", status.describe())
			case status.failure != nil && s.shown.fileName == "":
				err = fmt.Errorf("the archive cannot be written: %w", status.failure)
			}
		})
		return err
	})
}

// suspend sets one of a source's switches, once its file has said so.
func (a *Archiver) suspend(s *source, flag *bool) {
	a.catchUp(s, true)
	if s.recording() {
		a.publishNumber(s.name+".archive_info.archive_status", 0)
	}
	*flag = true
}

func (a *Archiver) resume(s *source) {
	if s.recording() {
		return
	}
	s.stopped, s.paused, s.stale = false, false, true
	for _, t := range s.taps { // the clock may have stood still while values changed
		t.unwritten = true
	}
	a.recordRemovals(s)
	a.catchUp(s, false)
}

func (a *Archiver) changeNSample(call *command.Call, prefix string) error {
	s, err := a.sourceFor(call)
	if err != nil {
		return err
	}
	name := strings.ToLower(call.Text("datagroup"))
	path := s.name + "." + prefix + name
	if s.name == "ars" && prefix == "" && !a.namesGroups(path) { // the archiver's own command reaches every source
		path = name
	}
	listed := a.tree.Item(s.name+".archive_nsamples."+name+"_nsample") != nil
	if !listed && !a.namesGroups(path) || a.sources[flight.SourceOf(path)] == nil {
		return command.Invalid("datagroup: %s has no data group '%.80s'%s", s.name, prefix+name, a.tree.Hint(path))
	}
	const mostRules = 10000
	if len(a.nsamples) >= mostRules {
		return fmt.Errorf("%d data groups have an nsample of their own, which is the limit", mostRules)
	}
	a.setNSample(path, int64(call.Float("nsample")))
	return nil
}
