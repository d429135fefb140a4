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

// rank is lowest for what goes first. Commands and sequences keep their order.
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

// order is one command, ready for the engine.
type order struct {
	// text is how the team wrote it, and line is that in SCL.
	text, line string
	// size is its length in bytes as the instrument gets it.
	size     int
	critical bool
}

// job is a request or a file whose commands are to be sent, in order.
type job struct {
	kind jobKind
	// name is what operators call it by, and title says what a request is for.
	name, title string
	instrument  *instrument
	station     *station
	orders      []order
	// begun counts the orders that have been handed to the engine.
	begun  int
	errand *session.PendingCommand
	// held says why it needs an operator's approval, until it has that.
	held string

	// These belong to a request.
	socket       *socket
	request      wire.Address
	closingWords string

	// These belong to a file. A window's ends may be zero.
	received, earliest, latest time.Time
	// checkedBy is the dictionary that its orders came from. A restored file has none
	// yet, and its orders have only their text.
	checkedBy *xtce.Dictionary
}

// unchecked reports whether a file has yet to meet its instrument's present dictionary.
func (j *job) unchecked() bool {
	return j.kind.isFile() && j.checkedBy != dictionaryOf(j.instrument.joined())
}

func (j *job) String() string {
	if j.kind.isFile() {
		return j.name
	}
	return fmt.Sprintf("%s (%s)", j.name, j.title)
}

func (j *job) isCritical() bool {
	return slices.ContainsFunc(j.orders, func(o order) bool { return o.critical })
}

// progress says how far a job had come when something stopped it.
func (j *job) progress(cause string) string {
	if j.begun == 0 || len(j.orders) == 1 && j.errand == nil {
		return cause
	}
	return fmt.Sprintf("at command %d of %d: %s", j.begun, len(j.orders), cause)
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
	if j.errand != nil {
		j.errand.Cancel()
	}
	if in.current == j {
		in.current = nil
	}
	in.jobs = slices.DeleteFunc(in.jobs, func(other *job) bool { return other == j })
}
