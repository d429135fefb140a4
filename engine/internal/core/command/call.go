package command

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/scl"
)

// Identity is who sent a command. It is empty before login.
type Identity struct {
	User, Role string
	// Source is the name of the session's own data source.
	Source string
}

// Caller is the session that a call answers to.
type Caller interface {
	// Respond sends one response. It must not block.
	Respond(call *Call, kind scl.ResponseType, fields scl.Args)
}

// Call is one command in progress.
type Call struct {
	Identity
	Caller Caller
	// ID is the user's number for the call; SystemID is unique in the engine.
	ID, SystemID int32
	Route        Route
	// Line is the command with any password hidden, so that it may be shown to others.
	Line    string
	Options Options
	// Open holds the arguments whose keywords the user chooses, such as the items of a set.
	Open scl.Args
	// Aliased holds the words that came from aliases.
	Aliased []string
	// AfterSaving, if set, runs on the loop after a final response that had to wait for the disk.
	AfterSaving func()

	router    *Router
	arguments []argument
	// assumed holds the paths of the default items that a Checker assumes to have a value.
	assumed  map[string]bool
	reply    scl.Args
	ended    atomic.Bool
	answered sync.WaitGroup

	cause atomic.Pointer[error]
	// Most calls end at once, so aborted is made only when somebody waits on it.
	abortMu sync.Mutex
	aborted chan struct{}

	// A handler on the loop runs as a coroutine: yield suspends it, and resume continues it.
	yield  func(struct{}) bool
	resume func() (struct{}, bool)
	result error
	// undo holds what reverses the handler's changes. It is emptied when the handler first waits.
	undo []func()
	// onlyMeasures keeps undo through the waits.
	onlyMeasures bool
	// accepted holds what the hooks of a set will do if none of them refuses.
	accepted []func() error
	// changes is the value of Store.Changes after the handler last changed the store.
	changes uint64
	// syncs put the handler's work on disk.
	syncs []func() error
}

// Reply adds a labelled value to the final response.
func (c *Call) Reply(key string, value scl.Value) {
	c.reply = append(c.reply, scl.Arg{Key: key, Value: value})
}

// ReplyMessage adds words to the final response's message. Clients read only one message, so
// several are joined.
func (c *Call) ReplyMessage(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	i := slices.IndexFunc(c.reply, func(field scl.Arg) bool { return field.Key == MessageKey })
	if i < 0 {
		c.Reply(MessageKey, Text(text))
	} else if earlier := c.reply[i].Value.Text; !strings.Contains(earlier, text) {
		c.reply[i].Value = Text(earlier + "; " + text)
	}
}

// Caution warns that a command will not do all that was asked. A session gets no W unless it
// asks for them, so the words also go into the final response.
func (c *Call) Caution(format string, args ...any) {
	c.Warn(format, args...)
	c.ReplyMessage(format, args...)
}

// Info sends an I response, if the user's verbosity asks for them.
func (c *Call) Info(format string, args ...any) {
	c.sendMessage(scl.Intermediate, VerboseNormal, format, args)
}

// Warn sends a W response, if the user's verbosity asks for them.
func (c *Call) Warn(format string, args ...any) {
	c.sendMessage(scl.Warning, VerboseNormal, format, args)
}

// Debug sends a D response, if the user's verbosity asks for them and the
// commandable has not been made quiet. It is for handlers on the loop.
func (c *Call) Debug(format string, args ...any) {
	if !c.router.quiet[c.Route.Commandable] {
		c.sendMessage(scl.Debug, VerboseAll, format, args)
	}
}

func (c *Call) sendMessage(kind scl.ResponseType, needs Verbosity, format string, args []any) {
	if c.Options.Verbose >= needs && !c.ended.Load() {
		c.Caller.Respond(c, kind, Message(fmt.Sprintf(format, args...)))
	}
}

// Until suspends the handler until done reports true. done is called at once, and then after
// every step of the loop. Only a handler on the loop may call Until.
//
// Until returns an error if the call is cancelled, times out or loses its connection. The
// handler should then stop what it began, and return that error.
func (c *Call) Until(done func() bool) error {
	for {
		if err := c.Err(); err != nil {
			return err
		}
		if done() {
			return nil
		}
		if !c.onlyMeasures {
			c.undo = nil
		}
		c.yield(struct{}{})
	}
}

// Sleep waits for a span of mission time, in the same way as Until.
func (c *Call) Sleep(d time.Duration) error {
	now := c.router.Loop.Now
	start := now()
	return c.Until(func() bool { return now().Sub(start).Abs() >= d }) // the clock may jump back
}

// Aborted is closed when the call should stop. Err then says why.
func (c *Call) Aborted() <-chan struct{} {
	c.abortMu.Lock()
	defer c.abortMu.Unlock()
	if c.aborted == nil {
		c.aborted = make(chan struct{})
		if c.Err() != nil {
			close(c.aborted)
		}
	}
	return c.aborted
}

// Err returns why the call was aborted, or nil.
func (c *Call) Err() error {
	if cause := c.cause.Load(); cause != nil {
		return *cause
	}
	return nil
}

// Abort asks the call to stop with an error. Code on the loop must not call it.
func (c *Call) Abort(cause error) {
	c.Interrupt(cause)
	if c.Route.onLoop() {
		c.router.Loop.Do(c.router.Poll)
	}
}

// Interrupt is like Abort, for code on the loop. The handler sees the error at the end of the
// step.
func (c *Call) Interrupt(cause error) {
	c.abortMu.Lock()
	defer c.abortMu.Unlock()
	if c.cause.CompareAndSwap(nil, &cause) && c.aborted != nil {
		close(c.aborted)
	}
}

// Wait returns once the final response has been sent.
func (c *Call) Wait() { c.answered.Wait() }

// Go continues a direct handler's work in the background. The handler must return Go's result.
// The call ends with the result of work, which must return soon after Aborted is closed.
func (c *Call) Go(work func() error) error {
	go func() {
		err := c.router.runRecovering(c, func(*Call) error { return work() })
		c.Finish(err)
	}()
	return ErrContinues
}

// Finish sends the final response, unless one has been sent.
func (c *Call) Finish(err error) {
	c.FinishWith(func() {
		kind, fields := c.outcome(err)
		c.Caller.Respond(c, kind, fields)
	})
}

// FinishWith is like Finish, for a handler that sends the final response itself.
func (c *Call) FinishWith(send func()) {
	if !c.ended.Swap(true) {
		defer c.answered.Done()
		send()
	}
}

func (c *Call) outcome(err error) (scl.ResponseType, scl.Args) {
	if err != nil {
		return Outcome(err)
	}
	return scl.Success, c.reply
}

// OnRefusal has undo called if the handler fails before it has ever waited. It is for a
// change that must be made before the checks are over. The last change is undone first.
func (c *Call) OnRefusal(undo func()) { c.undo = append(c.undo, undo) }

// OnlyMeasures says that the handler waits only to measure, so that a failure after a wait is
// still a refusal. Its undo functions must allow for what other commands did meanwhile.
func (c *Call) OnlyMeasures() { c.onlyMeasures = true }
