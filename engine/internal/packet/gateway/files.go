package gateway

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/session"
	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
)

// maxQueuedFiles is the most command files that wait for one instrument.
const maxQueuedFiles = 200

const holdsCritical = "it holds a critical command"

// submit queues the job of a command file, if the file is valid. name is the file's name
// on disk. Any problem is added to f. The note is for the validation report.
func (g *Gateway) submit(name string, f *group.File, j *job) (note string) {
	if j != nil {
		j.checkTotals(f)
	}
	if f.Err() == nil {
		if err := g.store.addFile(j); err != nil {
			f.Refuse("%v", err)
		}
	}
	if err := f.Err(); err != nil {
		first, _, _ := strings.Cut(err.Error(), "\n")
		g.record(records.Message, "%s is invalid: %s", name, first)
		g.Alerts.Raise(alertSource, "ECS_FILE_INVALID", printable(name), printable(first))
		return "None of its commands will be sent"
	}
	j.instrument.jobs = append(j.instrument.jobs, j)
	g.record(records.Message, "%s %s queued for %s, by %s; commands: %d",
		j.instrument.Code, j.name, j.station.ID, f.Observer, len(j.commands))
	if j.isCritical() {
		j.approvalReason = holdsCritical
		g.askApproval(j)
		return "It waits for an operator's approval, since " + j.approvalReason
	}
	return ""
}

// newFileJob checks a file's header. It returns nil if the header does not name a
// workstation and one of that workstation's instruments.
func (g *Gateway) newFileJob(name string, f *group.File) *job {
	j := &job{kind: delayed, name: f.Name, received: g.Router.Loop.Now(), earliest: f.Earliest, latest: f.Latest}
	if f.Kind == group.Background {
		j.kind = background
	}
	if f.Name != "" && !strings.EqualFold(name, f.Name) {
		f.Refuse("FILENAME is %.40q, and the file's name is %.40q", f.Name, name)
	}
	if earlier, known := g.store.byName[f.Name]; known {
		accepted := earlier.Received.Format(group.TimeLayout)
		f.Refuse("a file of this name was accepted at %s. That one stands; give this one a new name", accepted)
	}
	if !f.Latest.IsZero() && j.received.After(f.Latest) {
		f.Refuse("LATEST has passed: the mission time is %s", j.received.Format(group.TimeLayout))
	}
	if f.Origin == "" || f.Instrument == "" { // group.Parse has reported this
		return nil
	}
	if err := g.assign(j, f.Origin, func(in *instrument) bool { return in.Code == f.Instrument }); err != nil {
		f.Refuse("%v", err)
		return nil
	}
	j.checkedBy = dictionaryOf(j.instrument.inHub())
	return j
}

func (g *Gateway) addCommands(j *job, statements []group.Statement) {
	for i := range statements {
		if s := &statements[i]; s.Err == nil && j != nil {
			var cmd jobCommand
			cmd, s.Err = g.checkCommand(j, s.Command)
			j.commands = append(j.commands, cmd)
		}
	}
}

// checkTotals makes the checks that concern the file as a whole.
func (j *job) checkTotals(f *group.File) {
	size := 0
	for _, cmd := range j.commands {
		size += cmd.size
	}
	if f.Err() == nil && len(j.commands) < len(f.Statements) { // a panic interrupted addCommands
		f.Refuse("not all of its commands could be checked")
	}
	if j.kind == background && size > group.MaxBackgroundSize {
		f.Refuse("a background group's commands take at most %d bytes, and these take %d", group.MaxBackgroundSize, size)
	}
	if j.instrument.count(delayed, background) >= maxQueuedFiles {
		f.Refuse("%d files are waiting for %s, which is the limit", maxQueuedFiles, f.Instrument)
	}
}

// assign sets a job's workstation, and the first of that workstation's instruments that matches.
func (g *Gateway) assign(j *job, workstation string, matches func(*instrument) bool) error {
	j.station = g.stationNamed(workstation)
	if j.station == nil {
		return fmt.Errorf("the gateway's settings list no workstation %.40q", workstation)
	}
	i := slices.IndexFunc(j.station.instruments, matches)
	if i < 0 {
		return fmt.Errorf("the gateway's settings do not let %s command that instrument", j.station.ID)
	}
	j.instrument = j.station.instruments[i]
	return nil
}

// checkCommand translates a file's command, and checks it as the engine will when it is sent.
func (g *Gateway) checkCommand(j *job, parsed group.Command) (jobCommand, error) {
	cmd, err := j.instrument.translate(parsed)
	if err == nil {
		_, err = session.CheckLine(g.Router.NewChecker(j.station.Role), cmd.line)
	}
	return cmd, err
}

// restore queues the files that the last run left unfinished, and restores the locks.
func (g *Gateway) restore() error {
	files, filesErr := g.store.files.All()
	locks, locksErr := g.store.locks.All()
	if err := errors.Join(filesErr, locksErr); err != nil {
		return err
	}
	for _, in := range g.instruments {
		_, in.locked = locks[in.Name]
	}
	for _, name := range g.store.fileNames() {
		if progress := g.store.byName[name]; !progress.Ended {
			if err := g.restoreFile(name, files[name], progress); err != nil {
				g.record(records.Message, "%s is dropped: %v", name, err)
				g.Alerts.Raise(alertSource, "ECS_JOB_FAILED", name, printable(err.Error()))
				if err := g.store.saveEnd(name); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (g *Gateway) restoreFile(name string, saved savedFile, progress fileProgress) error {
	j := &job{
		kind: saved.Kind, name: name, received: progress.Received,
		earliest: saved.Earliest, latest: saved.Latest, begun: progress.Begun,
	}
	if err := g.assign(j, saved.Workstation, func(in *instrument) bool { return in.Name == saved.Instrument }); err != nil {
		return err
	}
	for _, text := range saved.Commands {
		j.commands = append(j.commands, jobCommand{text: text})
	}
	j.instrument.jobs = append(j.instrument.jobs, j)
	if j.begun >= len(j.commands) {
		g.fail(j, wire.UplinkFailed, "the engine stopped, and it is not known whether this last command left")
	} else if j.begun > 0 {
		j.approvalReason = fmt.Sprintf("the engine stopped at its command %d of %d, which is not sent again", j.begun, len(j.commands))
		g.askApproval(j)
	}
	return nil
}

// recheck validates an instrument's queued files against a dictionary that they have not
// been checked with. That happens after a restart, or after packets.start.
func (g *Gateway) recheck(in *instrument) {
	for j := find(in.jobs, (*job).unchecked); j != nil; j = find(in.jobs, (*job).unchecked) {
		j.checkedBy = dictionaryOf(in.inHub())
		for i := j.begun; i < len(j.commands); i++ {
			parsed, err := group.ParseCommand(j.commands[i].text)
			if err == nil {
				j.commands[i], err = g.checkCommand(j, parsed)
			}
			if err != nil {
				g.fail(j, wire.UplinkFailed, fmt.Sprintf("command %d is no longer valid: %v", i+1, err))
				return
			}
		}
		if j.isCritical() && !g.store.byName[j.name].Approved {
			j.approvalReason = holdsCritical
			g.askApproval(j)
		}
	}
}
