package planning

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"mccs/assets"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/table"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/scl"
)

// loadedList is a whole list, with the part of it that is chosen for scheduling. It is never changed.
type loadedList struct {
	layout      scl.ListPreview
	all, chosen *request.List
	ephemerides visibility.Ephemerides
	// json is the summary of the chosen requests.
	json string
}

func emptyList() *loadedList {
	none := &request.List{}
	return &loadedList{all: none, chosen: none, json: encode(none.Summary())}
}

func (l *loadedList) chosenIDs() []int {
	ids := make([]int, len(l.chosen.Requests))
	for i := range ids {
		ids[i] = l.chosen.Requests[i].ID
	}
	return ids
}

// choose returns the list with another choice. A fault in an ephemeris comes with a list that lacks it.
func (s *Service) choose(l loadedList, ids []int) (_ *loadedList, err error) {
	l.chosen, err = l.all.Choose(ids)
	if err != nil {
		return nil, command.Invalid("%w", err)
	}
	l.json = encode(l.chosen.Summary())
	l.ephemerides, err = s.readEphemerides(l.chosen)
	return &l, err
}

// setList runs on the loop.
func (s *Service) setList(l *loadedList) {
	s.list, s.inputs.List, s.inputs.Ephemerides = l, l.chosen, l.ephemerides
	s.Router.Tree.Writer("plan.requests").Text("file", l.layout.File).Int("count", len(l.all.Requests)).
		Int("chosen", len(l.chosen.Requests)).Text("json", l.json).Commit()
}

func (s *Service) restoreList(r record, ids []int) {
	s.setList(emptyList())
	if r.Data == nil {
		r.Data = []byte(r.Text)
	}
	all, layout, err := request.Read(r.Data, r.Reading)
	if err != nil {
		return
	}
	layout.File = r.File
	if ids == nil {
		ids = all.FirstChoice()
	}
	// The timeline says which request lacks an ephemeris.
	if l, _ := s.choose(loadedList{layout: layout, all: all}, ids); l != nil {
		s.setList(l)
	}
}

// readFile returns the bytes of the file that a command names.
func (s *Service) readFile(call *command.Call) (name string, data []byte, err error) {
	name = call.Written("file").Text
	folder := s.Dir.Planning()
	file, err := folder.Open(name, os.O_RDONLY)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%s: %w", folder.AircraftPath(name), fs.ErrNotExist)
	}
	if err != nil {
		return "", nil, command.Invalid("file: %w", err)
	}
	defer func() { _ = file.Close() }()
	data, err = io.ReadAll(io.LimitReader(file, maxFileSize+1))
	if len(data) > maxFileSize {
		return "", nil, command.Invalid("file: %s is larger than the limit of %d MiB", name, maxFileSize>>20)
	}
	return name, data, err
}

func readingOf(call *command.Call) request.Reading {
	how := request.Reading{Columns: call.Texts("columns"), SkipBad: call.Bool("skip_bad")}
	if call.Has("coord_sys") {
		how.Frame = call.Text("coord_sys")
	}
	if call.Has("table") {
		how.Table = call.Int("table")
	}
	return how
}

func isReadingError(err error) bool {
	_, is := errors.AsType[request.ReadingError](err)
	return is
}

func (s *Service) handleLoad(call *command.Call) (err error) {
	r := record{Version: recordVersion, File: builtIn, Reading: readingOf(call)}
	if call.Has("file") {
		r.File, r.Data, err = s.readFile(call)
	} else {
		r.Data, err = assets.Files.ReadFile("planning/demo.or")
	}
	if err != nil {
		return err
	}
	all, layout, err := s.read(r.Data, r.Reading)
	if isReadingError(err) {
		return command.Invalid("%w", err)
	} else if err != nil {
		return fmt.Errorf("%s: %w", r.File, err)
	}
	layout.File = r.File
	ids := all.FirstChoice()
	if call.Has("ids") {
		ids, err = all.IDs(call.Written("ids").Text)
		if err != nil {
			return command.Invalid("ids: %w", err)
		}
	}
	l, err := s.choose(loadedList{layout: layout, all: all}, ids)
	if err != nil {
		return err
	}
	call.Reply("requests", command.Word("%d", len(all.Requests)))
	if len(ids) < len(all.Requests) {
		call.Reply("chosen", command.Word("%d", len(ids)))
		if !call.Has("ids") {
			call.Caution("only the first %d by priority are chosen for scheduling; plan.choose chooses others", len(ids))
		}
	}
	notes := l.chosen.Notes
	for _, note := range notes {
		call.Warn("%s", note)
	}
	if len(notes) > 0 {
		call.ReplyMessage("%s (note 1 of %d; verbose=normal shows all)", notes[0], len(notes))
	}
	s.listLock.Lock()
	defer s.listLock.Unlock()
	records := map[string]record{requestsKey: r, choiceKey: {Version: recordVersion, IDs: ids}}
	return s.saveAndApply(call, records, func() { s.setList(l) })
}

// read reads one list at a time, so that many sessions together cannot use up the memory.
func (s *Service) read(data []byte, how request.Reading) (*request.List, scl.ListPreview, error) {
	const small = 64 << 10
	if len(data) > small || table.IsGzip(data) || table.IsWorkbook(data) {
		s.readLock.Lock()
		defer s.readLock.Unlock()
	}
	return request.Read(data, how)
}

func (s *Service) handleChoose(call *command.Call) (err error) {
	s.listLock.Lock()
	defer s.listLock.Unlock()
	old := s.fetchSnapshot().list
	var ids []int
	switch {
	case len(old.all.Requests) == 0:
		return errNoRequests
	case call.Has("ids"):
		ids, err = old.all.IDs(call.Written("ids").Text)
		if err != nil {
			return command.Invalid("ids: %w", err)
		}
	case call.Has("match"):
		for _, r := range old.all.Matching(call.Written("match").Text) {
			ids = append(ids, r.ID)
		}
		if ids == nil {
			return command.Invalid("match: no request's name contains '%.40s'", call.Written("match").Text)
		}
	default:
		return command.Invalid("expected ids= or match=")
	}
	switch call.Text("mode") {
	case "add":
		ids = append(ids, old.chosenIDs()...)
	case "remove":
		ids = slices.DeleteFunc(old.chosenIDs(), func(id int) bool { return slices.Contains(ids, id) })
	}
	l, err := s.choose(*old, ids)
	if err != nil {
		return err
	}
	call.Reply("chosen", command.Word("%d", len(l.chosen.Requests)))
	if len(l.chosen.Notes) > len(l.all.Notes) {
		call.Caution("%s", l.chosen.Notes[0])
	}
	return s.saveAndApply(call, map[string]record{choiceKey: {Version: recordVersion, IDs: l.chosenIDs()}}, func() { s.setList(l) })
}

func (s *Service) handleClear(call *command.Call) (err error) {
	s.listLock.Lock()
	defer s.listLock.Unlock()
	s.Router.Loop.Do(func() {
		err = s.records.Delete(requestsKey, choiceKey)
		if err == nil {
			s.setList(emptyList())
			s.step(s.Router.Loop.Now())
			s.invalidateTimeline()
			s.publishTimeline()
		}
	})
	if err != nil {
		return err
	}
	return call.Go(func() error { return command.NotSaved(s.Router.Store.Sync()) })
}

// handlePreview succeeds for a list that cannot be loaded, and says why, since that is when
// the user most needs to see its columns.
func (s *Service) handlePreview(call *command.Call) error {
	how, loaded := readingOf(call), s.fetchSnapshot().list
	match := ""
	if call.Has("match") {
		match = call.Written("match").Text
	}
	offset, count := call.Int("offset"), call.Int("count")
	reply := func(list *request.List, preview scl.ListPreview, chosen []int) {
		matching := list.Matching(match)
		preview.Notes, preview.Total, preview.Matching = list.Notes, len(list.Requests), len(matching)
		preview.Chosen, preview.Requests = append([]int{}, chosen...), []scl.ObservationRequest{}
		page := matching[min(offset, len(matching)):]
		for _, r := range page[:min(count, len(page))] {
			preview.Requests = append(preview.Requests, r.Summary())
		}
		call.Reply("json", command.Text(encode(preview)))
	}
	return call.RunQueued(func() error {
		switch {
		case call.Has("file"):
		case !how.IsZero():
			return command.Invalid("columns=, coord_sys=, table= and skip_bad= go with file= only")
		case len(loaded.all.Requests) == 0:
			return errNoRequests
		default:
			reply(loaded.all, loaded.layout, loaded.chosenIDs())
			return nil
		}
		name, data, err := s.readFile(call)
		if err != nil {
			return err
		}
		list, preview, err := s.read(data, how)
		if isReadingError(err) {
			return command.Invalid("%w", err)
		}
		if err != nil {
			list, preview.Problem = &request.List{}, err.Error()
			call.Caution("%s cannot be loaded: %s", name, preview.Problem)
		}
		preview.File = name
		reply(list, preview, list.FirstChoice())
		return nil
	})
}
