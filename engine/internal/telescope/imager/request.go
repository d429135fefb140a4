package imager

import (
	"fmt"
	"slices"

	"mccs/engine/internal/core/command"
)

// frameRequest is a command's request for a camera's next frames.
type frameRequest struct {
	// frames has room for all that are wanted, so that the loop never waits on it.
	frames chan *lazyPacket
	wanted int
}

// requestFrames asks for the next frames. Calling cancel withdraws the request.
func (c *camera) requestFrames(count int) (pending *frameRequest, cancel func()) {
	pending = &frameRequest{make(chan *lazyPacket, count), count}
	c.requests = append(c.requests, pending)
	return pending, func() {
		c.requests = slices.DeleteFunc(c.requests, func(other *frameRequest) bool { return other == pending })
	}
}

func (c *camera) fillRequests(packet *lazyPacket) {
	for _, pending := range c.requests {
		if pending.wanted > 0 {
			pending.wanted--
			pending.frames <- packet
		}
	}
}

// await waits until a request has all its frames, the camera disconnects, or givenUp
// reports true.
func (c *camera) await(call *command.Call, pending *frameRequest, givenUp func() bool) error {
	if err := call.Until(func() bool { return pending.wanted == 0 || !c.Connected() || givenUp() }); err != nil {
		return err
	}
	if pending.wanted > 0 && !c.Connected() {
		return fmt.Errorf("the %v is not connected; %d of %d images came", c.name, cap(pending.frames)-pending.wanted, cap(pending.frames))
	}
	return nil
}
