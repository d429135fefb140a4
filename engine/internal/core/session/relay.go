package session

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"net"
	"strings"
	"sync"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// relayBacklog is how many unsent bytes a relay queues before it stops reading. The other server
// then sees a slow client, and drops updates as it would for any.
const relayBacklog = 256 << 10

// Relay moves the caller's connection to another server, logged in as the same user and role.
// It cancels the caller's other commands, ends the call, and returns when the connection closes.
// The connection never comes back, so a command that was meant for the other server cannot reach
// this one. Only a direct handler may call it. joined is called just before the call ends.
func Relay(call *command.Call, to *Server, joined func()) error {
	s := call.Caller.(*Session)
	if s.agent != nil {
		return command.Invalid("%s needs a connection of its own, and cannot be sent on a user's behalf", call.Route.Name())
	}
	pipe := to.Pipe()
	defer func() { _ = pipe.Close() }()
	responses := bufio.NewReaderSize(pipe, relayBacklog)
	if err := logInThrough(pipe, responses, call.Identity); err != nil {
		return err
	}
	for _, other := range s.calls() {
		if other != call {
			other.Abort(command.ErrCancelled)
			other.Wait()
		}
	}
	joined()
	call.Finish(nil)
	s.out.release(false)

	var copying sync.WaitGroup
	copying.Go(func() {
		_, _ = io.Copy(relayWriter{s.out}, responses) // it ends when either side closes
		s.disconnect(errLogout)
	})
	copying.Go(func() {
		<-s.ending.Done()
		_ = pipe.Close() // frees a write that the other server is not taking
	})
	_, err := io.Copy(pipe, io.MultiReader(bytes.NewReader(s.lines.unread), s.conn))
	if !errors.Is(err, io.ErrClosedPipe) { // the other server's last words are still to be copied
		s.disconnect(errLogout)
	}
	copying.Wait()
	return command.ErrContinues
}

func logInThrough(pipe net.Conn, responses *bufio.Reader, who command.Identity) error {
	_, err := fmt.Fprintf(pipe, "1 login user=%s role=%s password=none autosend=no\n", scl.Quote(who.User), scl.Quote(who.Role))
	for err == nil {
		var line string
		var response scl.Response
		line, err = responses.ReadString('\n')
		if err == nil {
			response, err = scl.ParseResponse(strings.TrimSuffix(line, "\n"))
		}
		if response.Type == scl.Success {
			return nil
		}
		if err == nil && response.Type.Final() {
			return errors.New(response.Message())
		}
	}
	return fmt.Errorf("it has just ended: %w", err)
}

// relayWriter queues another server's responses as they are.
type relayWriter struct{ *outbox }

func (w relayWriter) Write(data []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for w.queue.size() > relayBacklog && !w.closing {
		w.drained.Wait()
	}
	w.queue.bytes = append(w.queue.bytes, data...)
	w.queue.urgent = true
	w.afterAppend()
	return len(data), nil
}

// DismissAll ends every session, and tells each the reason.
func (s *Server) DismissAll(reason string) {
	for _, session := range s.list() {
		session.disconnect(dismissal{reason})
	}
}
