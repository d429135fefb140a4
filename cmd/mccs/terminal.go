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
	// ended is closed when the connection is; err then says why.
	ended chan struct{}
	err   error
	// Our own ids lie above those that people type.
	lastID int32

	mu      sync.Mutex
	awaited *awaited
}

// awaited is the command that the terminal is waiting on.
type awaited struct {
	id     int32
	hidden bool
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
		a := t.awaited
		t.mu.Unlock()
		ours := a != nil && a.id == response.ID
		if response.Type != scl.Acknowledged && (!ours || !a.hidden) {
			_, _ = fmt.Fprintln(t.out, response) // a closed pipe ends the program by its signal
		}
		response.Data = slices.Clone(response.Data)
		if ours {
			offer(a.acknowledged, response)
			if response.Type.Final() {
				offer(a.final, response)
			}
		}
	}
}

func offer(to chan scl.Response, response scl.Response) {
	select {
	case to <- response:
	default:
	}
}

func (t *terminal) send(step scl.Step, hidden bool) *awaited {
	if step.ID == 0 {
		t.lastID++
		step.ID = t.lastID
	}
	a := &awaited{step.ID, hidden, make(chan scl.Response, 1), make(chan scl.Response, 1)}
	t.mu.Lock()
	t.awaited = a
	t.mu.Unlock()
	_, _ = fmt.Fprintf(t.conn, "%d %s\n", step.ID, step.Command) // the receiver reports a broken connection
	return a
}

// ask runs a command without showing its responses.
func (t *terminal) ask(command string) (scl.Response, error) {
	return t.wait(t.send(scl.Step{Command: command}, true).final, nil)
}

var errInterrupted = errors.New("interrupted")

// run sends a step and waits for its end or, in the background, for its start. An
// interrupt cancels it.
func (t *terminal) run(step scl.Step, interrupt <-chan struct{}) error {
	a := t.send(step, false)
	until := a.final
	if step.Background {
		until = a.acknowledged
	}
	response, err := t.wait(until, interrupt)
	if errors.Is(err, errInterrupted) {
		_, _ = t.ask(fmt.Sprint("cancel cmdid=", a.id)) // it ends with # too
	}
	name, _, _ := strings.Cut(strings.ToLower(step.Command), " ")
	if response.Type == scl.Aborted && strings.HasSuffix("."+name, ".cancel") {
		return nil // that is how a cancel succeeds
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
