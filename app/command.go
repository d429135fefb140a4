package app

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"mccs/engine/scl"
)

const (
	// maxJournal is how many commands the journal keeps.
	maxJournal = 500
	// maxReplies is how many intermediate responses a command keeps.
	maxReplies = 200
	// maxUnsent is how many commands may wait for a stalled connection.
	maxUnsent = 256
)

// Outcome is how far a command has come.
type Outcome uint8

// The outcomes. All but Running are final.
const (
	Running   Outcome = iota
	Succeeded         // the engine answered ":"
	Refused           // the engine answered E, S or F
	Cancelled         // the engine answered "#"
	NotSent           // it certainly did not run
	Unknown           // the link dropped before the answer; it may have run
)

// Result is the state of a command.
type Result struct {
	Outcome Outcome
	// Message is the engine's own words, or else why it gave none.
	Message string
	// Final is the engine's last response, if there was one.
	Final scl.Response
}

// Command is a line of SCL that the workstation has sent.
type Command struct {
	// Line has no id, and shows no password.
	Line string
	// Sent is on the mission clock.
	Sent time.Time
	// Typed says that the operator wrote it, and no control.
	Typed bool

	text    string
	changed func()
	done    chan struct{}
	ctx     context.Context // ends when the command is to be cancelled
	cancel  context.CancelFunc

	mu      sync.Mutex
	result  Result
	replies recent[scl.Response]
}

// Send sends a command, written without an id, and returns at once. Commands
// go out in order and at most once: none waits for the link to come back.
func (w *Workstation) Send(line string) *Command { return w.record(w.send(line, false)) }

// SendTyped is Send for a line that the operator wrote. Such lines have a session
// of their own, so that no option, logout or flood of replies upsets the screens.
func (w *Workstation) SendTyped(line string) *Command { return w.record(w.send(line, true)) }

// Query is Send for what a screen asks of its own accord. It is left out of the journal.
func (w *Workstation) Query(line string) *Command { return w.send(line, false) }

func (w *Workstation) record(c *Command) *Command {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.journal.add(c, maxJournal)
	w.changed.Raise()
	return c
}

func (w *Workstation) send(line string, typed bool) *Command {
	c := &Command{Line: Redact(line), Typed: typed, text: line, changed: w.changed.Raise, done: make(chan struct{})}
	c.Sent, _ = w.MissionTime()
	c.ctx, c.cancel = context.WithCancel(context.Background())
	w.mu.Lock()
	defer w.mu.Unlock()
	outbox := w.outboxes.controls
	if typed {
		outbox = w.outboxes.typed
	}
	select {
	case outbox <- c: // nil, and so never ready, while the link is down
	default:
		c.finish(Result{Outcome: NotSent, Message: "not sent: the MCCS cannot be reached"})
	}
	return c
}

// Redact returns a line with all that may be a password hidden. It is [scl.Redact].
func Redact(line string) string { return scl.Redact(line) }

// Journal returns the latest commands, newest first.
func (w *Workstation) Journal() []*Command {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.journal.newestFirst()
}

// Done is closed when the outcome is final.
func (c *Command) Done() <-chan struct{} { return c.done }

// Result returns the command's state now.
func (c *Command) Result() Result {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.result
}

// Replies returns the latest intermediate responses, newest first.
func (c *Command) Replies() []scl.Response {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.replies.newestFirst()
}

// Cancel asks the engine to abort the command.
func (c *Command) Cancel() { c.cancel() }

func (c *Command) start(client *scl.Client, waiters *sync.WaitGroup) {
	const longest = scl.MaxLine - len("2147483647 \n")
	if len(c.text) > longest {
		c.finish(Result{Outcome: NotSent, Message: fmt.Sprintf("not sent: %d characters is over the limit of %d", len(c.text), longest)})
		return
	}
	call, err := client.Start(c.text, func(response scl.Response) {
		response.Data = nil // it is the reader's buffer
		c.mu.Lock()
		defer c.mu.Unlock()
		c.replies.add(response, maxReplies)
	})
	if err != nil {
		c.finish(Result{Outcome: NotSent, Message: "not sent: " + err.Error()})
		return
	}
	waiters.Go(func() {
		stop := context.AfterFunc(c.ctx, call.Cancel)
		final, err := call.Wait(context.Background())
		stop()
		result := Result{Outcome: Succeeded, Message: final.Message(), Final: final}
		switch {
		case errors.Is(err, scl.ErrDisconnected):
			result.Outcome, result.Message = Unknown, "the session ended before the answer; it may have run, and is not sent again"
		case final.Type == scl.Aborted:
			result.Outcome = Cancelled
		case err != nil:
			result.Outcome = Refused
		}
		c.finish(result)
	})
}

func (c *Command) finish(result Result) {
	c.mu.Lock()
	c.result, c.text = result, ""
	c.mu.Unlock()
	c.cancel()
	close(c.done)
	c.changed()
}
