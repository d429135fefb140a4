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
	// Message is the engine's message. If the engine did not answer, it says why.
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
	// Typed says that the operator typed the line. Otherwise a control made it.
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
// go out in order and at most once. While the link is down they are not sent, and
// they are not kept for later.
func (w *Workstation) Send(line string) *Command { return w.addToJournal(w.send(line, false)) }

// SendTyped sends a line that the operator typed. Such lines have a session of their
// own, so that a typed option, a logout or a burst of replies cannot disturb the screens.
func (w *Workstation) SendTyped(line string) *Command { return w.addToJournal(w.send(line, true)) }

// Query sends a command that a screen needs, and that the operator did not ask for.
// The command is left out of the journal.
func (w *Workstation) Query(line string) *Command { return w.send(line, false) }

func (w *Workstation) addToJournal(c *Command) *Command {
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
	case outbox <- c: // while the link is down outbox is nil, so this case is never ready
	default:
		c.finish(Result{Outcome: NotSent, Message: "not sent: the MCCS cannot be reached"})
	}
	return c
}

// Redact hides everything in a line that may be a password. It calls [scl.Redact].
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
	const maxLength = scl.MaxLine - len("2147483647 \n") // leaves room for the largest id
	if len(c.text) > maxLength {
		message := fmt.Sprintf("not sent: %d characters is over the limit of %d", len(c.text), maxLength)
		c.finish(Result{Outcome: NotSent, Message: message})
		return
	}
	call, err := client.Start(c.text, func(response scl.Response) {
		response.Data = nil // the client reuses this buffer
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
			result.Outcome = Unknown
			result.Message = "the session ended before the answer; it may have run, and is not sent again"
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
	c.result = result
	c.text = "" // it may hold a password
	c.mu.Unlock()
	c.cancel()
	close(c.done)
	c.changed()
}
