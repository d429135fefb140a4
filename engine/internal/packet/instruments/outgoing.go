package instruments

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"mccs/engine/internal/core/command"
)

// outgoingCommand is a command that is queued for the link.
type outgoingCommand struct {
	data []byte
	// write belongs to the connection that was open when the command was queued. So a
	// command fails with its connection, and never reaches the instrument after a reconnection.
	write func([]byte) error
	ctx   context.Context
	// claimed is set by whichever comes first: the writer, or the call that gives up waiting.
	claimed atomic.Bool
	result  atomic.Pointer[error]
}

var errClosed = errors.New("it closed, and nothing was sent")

func (l *link) submit(data []byte) (*outgoingCommand, error) {
	write := l.write.Load()
	if write == nil {
		return nil, errClosed
	}
	outgoing := &outgoingCommand{data: data, write: *write, ctx: l.ctx}
	select {
	case l.commands <- outgoing:
		return outgoing, nil
	default:
		return nil, fmt.Errorf("%d commands are waiting already, and nothing was sent", maxQueuedCommands)
	}
}

func (outgoing *outgoingCommand) await(call *command.Call) error {
	err := call.Until(func() bool {
		return outgoing.result.Load() != nil || outgoing.ctx.Err() != nil && outgoing.claimed.CompareAndSwap(false, true)
	})
	switch result := outgoing.result.Load(); {
	case result != nil:
		return *result
	case err == nil:
		return errClosed
	case !outgoing.claimed.CompareAndSwap(false, true):
		call.Warn("the command was already being sent")
		return fmt.Errorf("%w, but the command was already being sent", err)
	}
	return err
}

func (l *link) writeCommands(written func()) {
	for {
		select {
		case <-l.ctx.Done():
			return
		case outgoing := <-l.commands:
			if outgoing.claimed.CompareAndSwap(false, true) {
				outgoing.result.Store(new(outgoing.write(outgoing.data)))
				written()
			}
		}
	}
}
