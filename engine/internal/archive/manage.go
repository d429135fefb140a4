package archive

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/archive/upkeep"
	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// runManager handles the commands that list, move and remove runs, off the loop.
type runManager struct {
	*Archiver
	archive upkeep.Archive
	// listed keeps the last listing, because finding a run's span is slow.
	listed map[string]scl.StoredRun
}

func (a *Archiver) handleRunCommands() {
	m := &runManager{Archiver: a, archive: a.keeper.archive}
	// A long move must not hold up the list, and many lists must not hold up the flight.
	listSlot, changeSlot := make(chan struct{}, 1), make(chan struct{}, 1)
	handle := func(name string, slot chan struct{}, work func(context.Context, *command.Call) error) {
		a.Router.HandleDirect(name, func(call *command.Call) error {
			return runInSlot(call, slot, func(ctx context.Context) error { return work(ctx, call) })
		})
	}
	handle("archive.runs", listSlot, m.list)
	handle("archive.move_run", changeSlot, m.move)
	handle("archive.remove_run", changeSlot, m.remove)
	handle("archive.accept_file", changeSlot, m.accept)
}

func (m *runManager) list(ctx context.Context, call *command.Call) error {
	if m.Stepped { // so that the answer does not depend on the wall clock
		m.refresh()
	}
	m.disk.waitForDrain()
	found, err := m.archive.Runs()
	if err != nil {
		return err
	}
	recording := m.archive.Recording(found)
	reply := scl.StoredRuns{Runs: []scl.StoredRun{}, Changed: append([]string{}, m.keeper.changedFiles()...), MoveFolder: m.moveFolder()}
	listed := map[string]scl.StoredRun{}
	for _, run := range found {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		row := m.listed[run.ID]
		if size := run.Bytes(run.Names()...); row.UnpackedBytes != size {
			first, last := run.Span()
			row = scl.StoredRun{ID: run.Label(), Recorded: run.Recorded(), Start: runs.Time(first), End: runs.Time(last), UnpackedBytes: size}
		}
		row.Bytes, row.Recording = run.Stored(), row.ID == recording
		listed[run.ID] = row
		reply.Runs = append(reply.Runs, row)
	}
	m.listed = listed
	encoded, err := json.Marshal(reply)
	call.Reply("json", command.Text(string(encoded)))
	return err
}

// moveFolder returns where a moved run goes. Only the settings file can choose that, so that
// no client can make the engine write to a path of its own choice.
func (m *runManager) moveFolder() string {
	if m.Settings.MoveFolder != "" {
		return m.Settings.MoveFolder
	}
	folder, _ := filepath.Abs(m.Folder.Sub("../moved_runs").Path()) // the data folder is open, so this cannot fail
	return folder
}

// runID returns the run that a command names. SCL folds the case of a word that has no quotes.
func runID(call *command.Call) string {
	id := call.Text("run")
	if strings.EqualFold(id, runs.ForeignLabel) {
		return runs.ForeignLabel
	}
	return strings.ToUpper(id)
}

func (m *runManager) move(ctx context.Context, call *command.Call) error {
	parent := m.moveFolder()
	if m.Settings.MoveFolder == "" && os.Mkdir(parent, 0o755) == nil {
		defer func() { _ = os.Remove(parent) }() // it goes only if a refusal has left it empty
	}
	run, folder, err := m.archive.Move(ctx, runID(call), parent)
	if err != nil {
		return explain(err)
	}
	call.Reply("folder", command.Text(folder))
	m.finish("ARCHIVE_RUN_MOVED", call.User, run.Label(), megabytes(run), folder)
	return nil
}

func (m *runManager) remove(ctx context.Context, call *command.Call) error {
	run, err := m.archive.Remove(ctx, runID(call))
	if err != nil {
		return explain(err)
	}
	m.finish("ARCHIVE_RUN_REMOVED", call.User, run.Label(), megabytes(run))
	return nil
}

func (m *runManager) accept(ctx context.Context, call *command.Call) error {
	path, err := m.archive.Accept(ctx, call.Written("file").Text) // a file's name keeps its case
	if err != nil {
		return explain(err)
	}
	m.finish("ARCHIVE_FILE_ACCEPTED", call.User, path)
	return nil
}

// explain makes a wrong name answer E, and says where the right ones are.
func explain(err error) error {
	if errors.Is(err, upkeep.ErrNoSuchRun) || errors.Is(err, upkeep.ErrNotListed) {
		return command.Invalid("%w; see archive.runs", err)
	}
	return err
}

// finish announces a change.
func (m *runManager) finish(key string, values ...string) {
	m.keeper.notify(key, values...)
	m.refresh()
}

// refresh brings the index, and the archive's items and alarms, up to date.
func (m *runManager) refresh() {
	m.keeper.waitForPass(false)
	m.keeper.madeRoom.Store(true)
	m.disk.waitForDrain()
	m.Router.Loop.Do(func() { m.publish(m.collectStatus()) })
}
