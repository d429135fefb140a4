package command

import (
	"errors"
	"fmt"
)

// A handler on the loop only queues what it saves. The router waits for the disk on
// another goroutine, and sends the final response after that.

// AwaitDisk delays the call's final response until sync has returned. sync runs off the loop.
// Use it for files only: the router always waits for the store.
func (c *Call) AwaitDisk(sync func() error) { c.syncs = append(c.syncs, sync) }

// answerWhenSaved ends a call whose handler has returned.
func (r *Router) answerWhenSaved(call *Call) {
	if call.result == nil && !r.Store.IsSaved(call.changes) {
		call.AwaitDisk(r.Store.Sync)
	}
	if len(call.syncs) == 0 {
		r.answer(call, call.result)
		return
	}
	r.afterDisk(call.syncs, func(err error) {
		if call.result == nil {
			call.result = NotSaved(err)
		}
		r.answer(call, call.result)
		if call.AfterSaving != nil {
			call.AfterSaving()
		}
	})
}

// NotSaved returns the error for a disk failure that came after a command had taken effect. It
// returns nil if err is nil.
func NotSaved(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the command took effect but could not be saved, so a restart may undo it: %w", err)
}

// WhenSaved calls the function then on the loop, once all that the store has queued is on
// disk.
func (r *Router) WhenSaved(then func(error)) { r.afterDisk([]func() error{r.Store.Sync}, then) }

func (r *Router) afterDisk(syncs []func() error, then func(error)) {
	r.Loop.Go(func() {
		var err error
		for _, sync := range syncs {
			err = errors.Join(err, sync())
		}
		r.Loop.Do(func() {
			then(err)
			r.Poll() // the clock may be paused, and then no step would poll
		})
	})
}
