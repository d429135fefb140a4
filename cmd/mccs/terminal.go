package main

import (
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/scl"
)

// terminal is a connection that shows its responses. Unlike scl.Client it lets the
// user choose ids, so that "cancel cmdid=5" means what it says.
type terminal struct {
	conn net.Conn
	out  io.Writer
	// ended is closed when the connection ends. After that, err says why it ended.
	ended chan struct{}
	err   error
	// lastID is the last id that the terminal chose. Its ids start above those that people type.
	lastID int32

	mu      sync.Mutex
	pending *pendingCommand
}

// pendingCommand is the command that the terminal is waiting on.
type pendingCommand struct {
	id     int32
	hidden bool // its responses are not shown
	// acknowledged gets the first response, and final the last.
	acknowledged, final chan scl.Response
}

func newTerminal(conn net.Conn, out io.Writer) *terminal {
	t := &terminal{conn: conn, out: out, ended: make(chan struct{}), lastID: 1000}
	go t.receive()
	return t
}

func (t *terminal) receive() {
	defer close(t.ended)
	reader := scl.NewResponseReader(t.conn)
	for {
		response, err := reader.Read()
		if err != nil {
			t.err = fmt.Errorf("%w: %w", scl.ErrDisconnected, err)
			return
		}
		t.mu.Lock()
		pending := t.pending
		t.mu.Unlock()
		isPending := pending != nil && pending.id == response.ID
		if response.Type != scl.Acknowledged && (!isPending || !pending.hidden) {
			_, _ = fmt.Fprintln(t.out, response) // if the output is a closed pipe, SIGPIPE ends the program
		}
		response.Data = slices.Clone(response.Data)
		if isPending {
			trySend(pending.acknowledged, response)
			if response.Type.Final() {
				trySend(pending.final, response)
			}
		}
	}
}

// trySend drops the response if the channel is full.
func trySend(to chan scl.Response, response scl.Response) {
	select {
	case to <- response:
	default:
	}
}

func (t *terminal) send(step scl.Step, hidden bool) *pendingCommand {
	if step.ID == 0 {
		t.lastID++
		step.ID = t.lastID
	}
	pending := &pendingCommand{step.ID, hidden, make(chan scl.Response, 1), make(chan scl.Response, 1)}
	t.mu.Lock()
	t.pending = pending
	t.mu.Unlock()
	_, _ = fmt.Fprintf(t.conn, "%d %s\n", step.ID, step.Command) // the receiver reports a broken connection
	return pending
}

// ask runs a command without showing its responses.
func (t *terminal) ask(command string) (scl.Response, error) {
	pending := t.send(scl.Step{Command: command}, true)
	return t.wait(pending.final, nil)
}

var errInterrupted = errors.New("interrupted")

// run sends a step and waits for its final response. For a background step it waits
// only for the first response. An interrupt cancels the step.
func (t *terminal) run(step scl.Step, interrupt <-chan struct{}) error {
	pending := t.send(step, false)
	until := pending.final
	if step.Background {
		until = pending.acknowledged
	}
	response, err := t.wait(until, interrupt)
	if errors.Is(err, errInterrupted) {
		_, _ = t.ask(fmt.Sprint("cancel cmdid=", pending.id)) // even a successful cancel is answered with #
	}
	name, _, _ := strings.Cut(strings.ToLower(step.Command), " ")
	if response.Type == scl.Aborted && strings.HasSuffix("."+name, ".cancel") {
		return nil // a successful cancel is answered with #
	}
	return err
}

func (t *terminal) wait(responses chan scl.Response, interrupt <-chan struct{}) (response scl.Response, err error) {
	select {
	case response = <-responses:
	case <-interrupt:
		return response, errInterrupted
	case <-t.ended:
		if len(responses) == 0 { // a logout's answer comes just before the end
			return response, t.err
		}
		response = <-responses
	}
	if response.Type.Final() && response.Type != scl.Success {
		return response, &scl.Error{Type: response.Type, Message: response.Message()}
	}
	return response, nil
}

// close logs out, so that the MCCS does not report a lost connection.
func (t *terminal) close() {
	_ = t.conn.SetDeadline(time.Now().Add(2 * time.Second))
	_, _ = t.ask("logout")
	_ = t.conn.Close()
	<-t.ended
}
