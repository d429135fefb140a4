package command

import (
	"fmt"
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
	// Line is the command as it may be shown to others: with no password.
	Line    string
	Options Options
	// Open holds the arguments of a command whose keywords are the user's.
	Open scl.Args
	// Aliased holds the words that came from aliases.
	Aliased []string
	// AfterSaving, if set, runs on the loop after a final response that had to wait for the disk.
	AfterSaving func()

	router    *Router
	arguments []argument
	// assumed holds the default items that a check takes to have a value.
	assumed  map[string]bool
	reply    scl.Args
	ended    atomic.Bool
	answered sync.WaitGroup

	cause atomic.Pointer[error]
	// Most calls end at once, so aborted is made only when somebody waits on it.
	abortMu sync.Mutex
	aborted chan struct{}

	// A handler on the loop is a coroutine.
	yield  func(struct{}) bool
	resume func() (struct{}, bool)
	result error
	// changes is the store's count after the handler's last change to it.
	changes uint64
	// syncs put the handler's work on disk.
	syncs []func() error
}

// Reply adds a labelled value to the final response.
func (c *Call) Reply(key string, value scl.Value) {
	c.reply = append(c.reply, scl.Arg{Key: key, Value: value})
}

// ReplyMessage adds a message to the final response.
func (c *Call) ReplyMessage(format string, args ...any) {
	c.Reply(MessageKey, Text(fmt.Sprintf(format, args...)))
}

// Info sends an I response, if the user's verbosity asks for them.
func (c *Call) Info(format string, args ...any) {
	c.tell(scl.Intermediate, VerboseNormal, format, args)
}

// Warn sends a W response, if the user's verbosity asks for them.
func (c *Call) Warn(format string, args ...any) { c.tell(scl.Warning, VerboseNormal, format, args) }

// Debug sends a D response, if the user's verbosity asks for them and the
// commandable has not been made quiet. It is for handlers on the loop.
func (c *Call) Debug(format string, args ...any) {
	if !c.router.quiet[c.Route.Commandable] {
		c.tell(scl.Debug, VerboseAll, format, args)
	}
}

func (c *Call) tell(kind scl.ResponseType, needs Verbosity, format string, args []any) {
	if c.Options.Verbose >= needs && !c.ended.Load() {
		c.Caller.Respond(c, kind, Message(fmt.Sprintf(format, args...)))
	}
}

// Until lets the loop run on until done, which is asked at once and after every
// step, reports true. It returns an error if the call is cancelled, times out or
// loses its connection; the handler should then halt what it began and return
// that error. It is for handlers on the loop.
func (c *Call) Until(done func() bool) error {
	for {
		if err := c.Err(); err != nil {
			return err
		}
		if done() {
			return nil
		}
		c.yield(struct{}{})
	}
}

// Sleep is Until for a span of mission time.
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

// Interrupt is Abort for a task of the loop. The call hears of it as the step ends.
func (c *Call) Interrupt(cause error) {
	c.abortMu.Lock()
	defer c.abortMu.Unlock()
	if c.cause.CompareAndSwap(nil, &cause) && c.aborted != nil {
		close(c.aborted)
	}
}

// Wait returns once the final response has been sent.
func (c *Call) Wait() { c.answered.Wait() }

// Go lets a direct handler go on in the background: return what it returns. The
// call ends with work's result, which must come soon after Aborted.
func (c *Call) Go(work func() error) error {
	go func() { c.Finish(c.router.protect(c, func(*Call) error { return work() })) }()
	return ErrContinues
}

// Finish sends the final response, unless one has been sent.
func (c *Call) Finish(err error) {
	c.FinishWith(func() {
		kind, fields := c.outcome(err)
		c.Caller.Respond(c, kind, fields)
	})
}

// FinishWith is Finish for a handler that sends the final response itself.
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
