package archive

import (
	"fmt"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/dictionary"
)

func (a *Archiver) handleCommands() {
	a.handleRunCommands()
	a.handleSwitch("start_archive", func(s *source) error {
		a.resume(s)
		return nil
	})
	a.handleSwitch("stop_archive", func(s *source) error {
		a.suspend(s, &s.stopped)
		a.queue.addControl(entry{kind: closeFile, source: s.name, time: a.now()})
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

// handleSwitch adds a command that turns a source's recording on or off. The command
// answers once the change has reached the files, and waits for the disk off the loop.
func (a *Archiver) handleSwitch(name string, change func(*source) error) {
	a.Router.HandleDirect("common."+name, func(call *command.Call) (err error) {
		var s *source
		a.Router.Loop.Do(func() {
			s, err = a.sourceFor(call)
			if err == nil {
				err = change(s)
			}
		})
		if err != nil {
			return err
		}
		a.disk.waitForDrain()
		a.Router.Loop.Do(func() {
			status := a.collectStatus()
			a.publish(status)
			a.publishRecording(s)
			switch {
			case !s.recording():
			case status.level == full:
				err = fmt.Errorf("the archive is full: %s", status.describe())
			case status.failure != nil && s.published.fileName == "":
				err = fmt.Errorf("the archive cannot be written: %w", status.failure)
			}
		})
		return err
	})
}

// suspend sets a source's stopped or paused flag. It first records archive_status = 0,
// so that the file shows where recording ended.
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
	s.stopped, s.paused = false, false
	s.stale = true
	for _, sampler := range s.samplers { // the clock may have stood still while values changed
		sampler.unwritten = true
	}
	a.recordRemovals(s)
	a.catchUp(s, false)
}
