package imager

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"mccs/engine/internal/core/command"
)

// maxUnwrittenBytes is how far one command's frames may get ahead of the disk.
const maxUnwrittenBytes = 256 << 20

var errSlowDisk = errors.New("the disk does not keep up with the camera")

// frameRequest is a command's request for a camera's next frames.
type frameRequest struct {
	// frames has room for all that are wanted, so that the loop never waits on it.
	frames chan *Shot
	wanted int
	// accepts is nil if any frame will do, even one that is being exposed already.
	accepts func(*Shot) bool
	// integration is zero unless the request has an exposure time of its own.
	integration time.Duration
	failure     error
	// call is the command that waits for it.
	call *command.Call
}

func (r *frameRequest) waiting() bool { return r.wanted > 0 && r.failure == nil }

// requestFrames asks for the next frames. Calling cancel withdraws the request.
func (c *camera) requestFrames(count int) (pending *frameRequest, cancel func()) {
	pending = &frameRequest{frames: make(chan *Shot, count), wanted: count}
	c.requests = append(c.requests, pending)
	return pending, func() {
		c.requests = slices.DeleteFunc(c.requests, func(other *frameRequest) bool { return other == pending })
	}
}

// firstRequest returns the oldest request that still waits, or nil. If only is not nil, it
// must be that command's.
func (c *camera) firstRequest(only *command.Call) *frameRequest {
	if i := slices.IndexFunc(c.requests, func(r *frameRequest) bool { return r.waiting() && (only == nil || r.call == only) }); i >= 0 {
		return c.requests[i]
	}
	return nil
}

func (c *camera) fillRequests(shot *Shot) {
	for _, pending := range c.requests {
		switch {
		case !pending.waiting():
		case c.commanded != nil && c.commanded.reservedFor != nil && c.commanded.reservedFor != pending.call:
		case pending.accepts != nil && !pending.accepts(shot):
		case pending.accepts == nil && c.commanded != nil && c.commanded.ownTime: // it is not what the settings promise
		case len(pending.frames)*shot.packet.Size() >= maxUnwrittenBytes:
			pending.failure = errSlowDisk
		default:
			pending.wanted--
			pending.frames <- shot
		}
	}
}

func (c *camera) failRequests(cause error) {
	for _, pending := range c.requests {
		if pending.waiting() {
			pending.failure = cause
		}
	}
}

// await waits until a request has all its frames or has failed, the camera disconnects,
// or givenUp reports true.
func (c *camera) await(call *command.Call, pending *frameRequest, givenUp func() bool) error {
	pending.call = call
	if err := call.Until(func() bool { return !pending.waiting() || c.checkConnected() != nil || givenUp() }); err != nil {
		return err
	}
	if pending.waiting() {
		pending.failure = c.checkConnected()
	}
	if pending.failure != nil {
		return fmt.Errorf("%w; %d of %d images came", pending.failure, cap(pending.frames)-pending.wanted, cap(pending.frames))
	}
	return nil
}
