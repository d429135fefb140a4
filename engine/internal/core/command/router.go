// Package command checks SCL commands against the dictionary and runs their
// handlers, which see only typed, checked, unit-converted arguments.
package command

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// Handler does a command's work. Its result is the final response: see Invalid.
type Handler func(*Call) error

type binding struct {
	handler Handler
	direct  bool
}

// Config is what a Router works with.
type Config struct {
	Dictionary  *dictionary.Dictionary
	Tree        *housekeeping.Tree
	Loop        *mission.Loop
	Units       *units.Table
	Permissions *account.Permissions
	Store       *store.Store
}

// Router knows every command and its handler.
type Router struct {
	Config
	// AfterHandler, if set, runs on the loop when a handler there has ended. What it saves is
	// on disk before the answer.
	AfterHandler func(*Call)
	// OnPanic is called, on a new goroutine, when a handler panics.
	OnPanic func(command string, cause error)
	// Refuse, if set, can refuse a command by returning an error. It is called before the
	// command runs, with a nil setting, and then once for each item that the command would
	// set. handled says whether the command has a handler.
	Refuse func(call *Call, handled bool, setting *housekeeping.Item) error
	// Guard, if set, is like Refuse, for a reason that other commands can change. So it is called
	// on the loop if the handler runs there, and no other command comes between the two.
	Guard func(call *Call, setting *housekeeping.Item) error

	lastSystemID atomic.Int32
	defaults     store.Bucket[string]
	isDefault    map[string]bool // by item
	setHooks     map[string][]SetHook
	before       map[string][]func(*Call)
	queues       workQueues
	owners       fileOwners

	mu        sync.RWMutex
	routes    map[string]Route
	bindings  map[string]*binding
	redirects map[string]string

	// Only code on the loop uses these.
	waiting []*Call
	writer  *housekeeping.Writer
	quiet   map[string]bool
}

// NewRouter returns a router with the dictionary's commandables, whose sources
// must be mounted, and with the remembered defaults restored.
func NewRouter(config Config) (*Router, error) {
	r := newBareRouter(config)
	r.defaults = store.NewBucket[string](config.Store, "defaults")
	r.writer = config.Tree.Writer("dictionary")
	r.handleBuiltins()
	if err := r.owners.load(config.Store); err != nil {
		return nil, err
	}
	return r, r.restoreDefaults()
}

// newBareRouter returns a router that knows the dictionary's commands but has no handlers.
func newBareRouter(config Config) *Router {
	r := &Router{
		Config:    config,
		before:    map[string][]func(*Call){},
		setHooks:  map[string][]SetHook{},
		routes:    map[string]Route{},
		bindings:  map[string]*binding{},
		redirects: map[string]string{},
		quiet:     map[string]bool{},
		isDefault: defaultItems(config.Dictionary),
		queues:    workQueues{latest: map[string]chan struct{}{}},
	}
	for name := range config.Dictionary.Sources {
		r.AddCommandable(name, name)
	}
	for name := range config.Dictionary.Commandables {
		if name != dictionary.Common {
			r.AddCommandable(name, name)
		}
	}
	for _, alert := range config.Dictionary.Alerts {
		if alert.Source != alert.Node { // users confirm an alarm through the source that its message names
			r.Redirect(alert.Source, alert.Node)
		}
	}
	return r
}

// Handle gives a command a handler that runs on the mission loop, and may wait
// with Call.Until. Name a command as the dictionary declares it: "coord.list",
// "common.confirm", "rien.mode". Call it before the engine runs.
func (r *Router) Handle(name string, handler Handler) { r.bind(name, binding{handler, false}) }

// HandleDirect is like Handle, but the handler runs on its session's goroutine. It must use
// Loop.Do for anything that touches the observatory.
func (r *Router) HandleDirect(name string, handler Handler) { r.bind(name, binding{handler, true}) }

// Before adds a hook that runs on the loop just before a command's handler. Call it before the
// engine runs.
func (r *Router) Before(name string, hook func(*Call)) { r.before[name] = append(r.before[name], hook) }

func (r *Router) bind(name string, b binding) {
	if slot := r.bindings[name]; slot == nil || slot.handler != nil {
		panic("command: " + name + " is not declared, or has a handler already")
	}
	*r.bindings[name] = b
}

// NewCall returns a new call. The caller then sets its Route, and calls ApplyOptions and Bind.
func (r *Router) NewCall(caller Caller, who Identity, id int32, options Options) *Call {
	call := &Call{Identity: who, Caller: caller, ID: id, SystemID: r.lastSystemID.Add(1), Options: options, router: r}
	call.answered.Add(1)
	return call
}

// Run runs a bound call until it ends or first waits, so that a session's
// commands take effect in the order that they were sent.
func (r *Router) Run(call *Call) {
	if err := call.checkRunnable(); err != nil {
		call.Finish(err)
		return
	}
	if call.Route.onLoop() {
		var waits bool
		r.Loop.Do(func() {
			waits = r.start(call)
			// The handler may have ended another command, and a paused clock takes no step
			// that would poll.
			r.Poll()
		})
		if !waits {
			call.Wait() // wait for any save, so that the session's answers stay in order
		}
	} else if err := r.guard(call, nil); err != nil {
		call.Finish(err)
	} else if err := r.runRecovering(call, call.Route.binding.handler); !errors.Is(err, ErrContinues) {
		call.Finish(err)
	}
	call.watchTimeout()
}

// RunFromLoop is like Run, for code that is already on the loop. It does not wait.
func (r *Router) RunFromLoop(call *Call) {
	if !call.Route.onLoop() {
		go r.Run(call)
	} else if err := call.checkRunnable(); err != nil {
		call.Finish(err)
	} else {
		r.start(call)
		call.watchTimeout()
	}
}

func (c *Call) watchTimeout() {
	if timeout := c.Options.Timeout; timeout > 0 && !c.ended.Load() {
		go c.abortAfter(timeout)
	}
}

func (c *Call) checkRunnable() error {
	if refuse := c.router.Refuse; refuse != nil {
		if err := refuse(c, c.Route.binding.handler != nil, nil); err != nil {
			return err
		}
	}
	return c.checkImplemented(c.Route.binding.handler != nil)
}

func (r *Router) guard(call *Call, setting *housekeeping.Item) error {
	if r.Guard == nil {
		return nil
	}
	return r.Guard(call, setting)
}

// checkImplemented refuses a command that is not implemented, or that is given an argument that is
// not implemented.
func (c *Call) checkImplemented(implemented bool) error {
	if !implemented {
		return Invalid("%s is not yet implemented", c.Route.Def.Name)
	}
	if slices.ContainsFunc(c.arguments, func(a argument) bool { return a.given && a.def.Planned }) {
		return Invalid("%s has unimplemented arguments", c.Route.Def.Name)
	}
	return nil
}

func (c *Call) abortAfter(timeout time.Duration) {
	timer := time.AfterFunc(timeout, func() {
		c.Abort(fmt.Errorf("%s timed out after %g seconds", c.Route.name, timeout.Seconds()))
	})
	c.Wait()
	timer.Stop()
}

// start runs a handler until it waits or ends, and reports whether it waits.
func (r *Router) start(call *Call) (waits bool) {
	if err := r.guard(call, nil); err != nil {
		call.Finish(err)
		return false
	}
	r.publishText(call.Route.commandsItem, call.Line)
	for _, hook := range r.before[call.Route.name] {
		hook(call)
	}
	// A set never waits and instruments send very many, so it runs without a coroutine.
	if call.Route.Def.Name == "set" {
		call.resume = func() (_ struct{}, waits bool) {
			r.runHandler(call)
			return
		}
	} else {
		call.resume, _ = iter.Pull(func(yield func(struct{}) bool) {
			call.yield = yield
			r.runHandler(call)
		})
	}
	waits = r.advance(call)
	if waits {
		r.waiting = append(r.waiting, call)
	}
	return waits
}

// advance runs a handler until it waits or ends, and reports whether it waits.
func (r *Router) advance(call *Call) (waits bool) {
	before := r.Store.Changes()
	_, waits = call.resume()
	if after := r.Store.Changes(); after != before {
		call.changes = after
	}
	if !waits {
		r.answerWhenSaved(call)
	}
	return waits
}

func (r *Router) runHandler(call *Call) {
	call.result = r.runRecovering(call, call.Route.binding.handler)
	if call.result == nil {
		call.warnOfUnread()
		call.result = r.rememberArguments(call)
	}
	if call.result != nil {
		for _, undo := range slices.Backward(call.undo) {
			undo()
		}
	}
	if r.AfterHandler != nil {
		r.AfterHandler(call)
	}
}

func (r *Router) answer(call *Call, err error) {
	kind, fields := call.outcome(err)
	r.publishText(call.Route.responseItem, ResponseText(call.ID, kind, fields))
	call.Finish(err)
}

// Waiting returns the calls whose handlers are waiting. Call it on the loop.
func (r *Router) Waiting() []*Call { return r.waiting }

// Poll resumes each waiting handler, so that it can test its condition. It runs on the loop,
// at the end of every step.
func (r *Router) Poll() {
	polled := r.waiting
	r.waiting = nil // a handler may start another command meanwhile
	polled = slices.DeleteFunc(polled, func(call *Call) bool {
		return !r.advance(call)
	})
	r.waiting = append(polled, r.waiting...)
}

// runRecovering runs a handler and turns a panic into an error, so that the engine keeps running.
func (r *Router) runRecovering(call *Call, handler Handler) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
			go r.OnPanic(call.Route.name, fmt.Errorf("%v", cause))
		}
	}()
	return handler(call)
}

func (c *Call) warnOfUnread() {
	for _, a := range c.arguments {
		if a.given && !a.read {
			c.Caution("%s= had no effect", a.def.Name)
		}
	}
}

func (r *Router) publishText(path, text string) {
	if item := r.Tree.Item(path); item != nil {
		r.Tree.Publish(item, housekeeping.Value{Text: text})
	}
}

// ResponseText returns a response as one line with labels, as logs show it.
func ResponseText(id int32, kind scl.ResponseType, fields scl.Args) string {
	var short [64]byte
	line := scl.AppendResponse(short[:0], id, kind, scl.Legacy, AppendFields(nil, fields, &Options{ShowLabels: true}))
	return string(line[:len(line)-1])
}
