package gateway

import (
	"fmt"
	"slices"
	"time"

	"mccs/engine/internal/core/session"
	"mccs/engine/internal/packet/gateway/wire"
	"mccs/engine/internal/packet/xtce"
)

type jobKind string

const (
	procedure    jobKind = "rpr"
	nearRealTime jobKind = "nrt"
	sequence     jobKind = "rcr"
	delayed      jobKind = "delayed"
	background   jobKind = "background"
)

// rank is lowest for the jobs that go first. Commands and sequences share a rank, so they
// stay in order of arrival.
func (k jobKind) rank() int {
	switch k {
	case procedure:
		return 0
	case nearRealTime, sequence:
		return 1
	case delayed:
		return 2
	}
	return 3
}

func (k jobKind) isFile() bool { return k == delayed || k == background }

// jobCommand is one command of a job, ready for the engine.
type jobCommand struct {
	// text is the command as the team wrote it, and line is the same command in SCL.
	text, line string
	// size is the command's length in bytes, as the instrument gets it.
	size     int
	critical bool
}

// job is a request or a file whose commands are to be sent, in order.
type job struct {
	kind jobKind
	// name is how operators refer to the job. title says what a request is for.
	name, title string
	instrument  *instrument
	station     *station
	commands    []jobCommand
	// begun counts the commands that have been handed to the engine.
	begun int
	// pending is the command whose answer is awaited, or nil.
	pending *session.PendingCommand
	// approvalReason says why the job waits for an operator's approval. It is "" if it does not.
	approvalReason string

	// These belong to a request.
	socket       *socket
	request      wire.Address
	finalMessage string

	// These belong to a file. earliest and latest are zero if the file leaves them out.
	received, earliest, latest time.Time
	// checkedBy is the dictionary that the commands were translated with. It is nil for a
	// restored file, whose commands have only their text until they are checked again.
	checkedBy *xtce.Dictionary
}

// unchecked reports whether a file has yet to be checked with its instrument's present dictionary.
func (j *job) unchecked() bool {
	return j.kind.isFile() && j.checkedBy != dictionaryOf(j.instrument.inHub())
}

func (j *job) String() string {
	if j.kind.isFile() {
		return j.name
	}
	return fmt.Sprintf("%s (%s)", j.name, j.title)
}

func (j *job) isCritical() bool {
	return slices.ContainsFunc(j.commands, func(cmd jobCommand) bool { return cmd.critical })
}

// withProgress adds, to the cause of a job's failure, the command at which the job stopped.
func (j *job) withProgress(cause string) string {
	if j.begun == 0 || len(j.commands) == 1 && j.pending == nil {
		return cause
	}
	return fmt.Sprintf("at command %d of %d: %s", j.begun, len(j.commands), cause)
}

func (in *instrument) count(kinds ...jobKind) (jobs int) {
	for _, j := range in.jobs {
		if slices.Contains(kinds, j.kind) {
			jobs++
		}
	}
	return jobs
}

// remove takes a job out of the queue, and cancels any command that it has in progress.
func (in *instrument) remove(j *job) {
	if j.pending != nil {
		j.pending.Cancel()
	}
	if in.current == j {
		in.current = nil
	}
	in.jobs = slices.DeleteFunc(in.jobs, func(other *job) bool { return other == j })
}
