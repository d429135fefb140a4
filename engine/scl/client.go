package scl

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"net"
	"strings"
	"sync"
)

// Client is an SCL session. Any number of goroutines may use it, with any
// number of commands in flight; it chooses their ids.
type Client struct {
	conn    net.Conn
	writing sync.Mutex
	done    chan struct{}

	mu     sync.Mutex
	lastID int32
	calls  map[int32]*Call
	err    error
}

// Call is a command in flight.
type Call struct {
	client *Client
	id     int32
	each   func(Response)
	done   chan struct{}
	final  Response
	err    error
}

// Error is a final response other than success.
type Error struct {
	Type    ResponseType
	Message string
}

func (e *Error) Error() string {
	if e.Message == "" && e.Type == Aborted {
		return "cancelled"
	}
	return e.Message
}

// ErrDisconnected is wrapped by the error of every command that a lost or closed
// connection left without an answer. Such a command may or may not have run.
var ErrDisconnected = errors.New("disconnected from the MCCS")

// Dial connects to an MCCS at host:port.
func Dial(ctx context.Context, address string) (*Client, error) {
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	return NewClient(conn), nil
}

// NewClient speaks SCL over a connection, which it then owns.
func NewClient(conn net.Conn) *Client {
	c := &Client{conn: conn, done: make(chan struct{}), calls: map[int32]*Call{}}
	go c.receive()
	return c
}

// Login signs in.
func (c *Client) Login(ctx context.Context, user, role, password string) error {
	_, err := c.Do(ctx, fmt.Sprintf("login user=%s role=%s password=%s", Quote(user), Quote(role), Quote(password)))
	return err
}

// Do sends a command, written without an id, and returns its final response.
// A refusal is an [*Error]. If ctx ends first, the command is cancelled.
func (c *Client) Do(ctx context.Context, command string) (Response, error) {
	call, err := c.Start(command, nil)
	if err != nil {
		return Response{}, err
	}
	return call.Wait(ctx)
}

// Start sends a command and returns at once. If the function each is not nil, it is called
// with every intermediate response except the acknowledgement.
//
// That function runs on the goroutine that reads the connection, so it must not wait for
// another command. A binary response's Data is valid only until the function returns.
func (c *Client) Start(command string, each func(Response)) (*Call, error) {
	if strings.ContainsAny(command, "\r\n") {
		return nil, errors.New("a command is one line; quote text with scl.Quote")
	}
	call := &Call{client: c, each: each, done: make(chan struct{})}
	if err := c.register(call); err != nil {
		return nil, err
	}
	c.writing.Lock()
	defer c.writing.Unlock()
	if _, err := fmt.Fprintf(c.conn, "%d %s\n", call.id, command); err != nil {
		_ = c.conn.Close() // the receiver then fails every call, this one too
	}
	return call, nil
}

func (c *Client) register(call *Call) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.err != nil {
		return c.err
	}
	for call.id == 0 || c.calls[call.id] != nil {
		c.lastID = c.lastID%math.MaxInt32 + 1
		call.id = c.lastID
	}
	c.calls[call.id] = call
	return nil
}

// Done is closed when the connection has ended.
func (c *Client) Done() <-chan struct{} { return c.done }

// Close ends the session, and with it the commands in flight.
func (c *Client) Close() error {
	err := c.conn.Close()
	<-c.done
	if errors.Is(err, net.ErrClosed) {
		return nil
	}
	return err
}

func (c *Client) receive() {
	err := c.deliverAll()
	_ = c.conn.Close() // it has failed already
	c.mu.Lock()
	defer c.mu.Unlock()
	c.err = fmt.Errorf("%w: %w", ErrDisconnected, err)
	for _, call := range c.calls {
		call.err = c.err
		close(call.done)
	}
	clear(c.calls)
	close(c.done)
}

// deliverAll hands responses to their calls and returns why it had to stop.
func (c *Client) deliverAll() error {
	reader := NewResponseReader(c.conn)
	for {
		response, err := reader.Read()
		if err != nil {
			return err
		}
		if response.ID == 0 && response.Type == Failed { // the MCCS gives its reason for closing the connection
			return errors.New(response.Message())
		}
		c.mu.Lock()
		call := c.calls[response.ID]
		if response.Type.Final() {
			delete(c.calls, response.ID)
		}
		c.mu.Unlock()
		if call != nil {
			call.deliver(response)
		}
	}
}

func (call *Call) deliver(response Response) {
	switch {
	case response.Type.Final():
		response.Data = bytes.Clone(response.Data)
		call.final = response
		if response.Type != Success {
			call.err = &Error{Type: response.Type, Message: response.Message()}
		}
		close(call.done)
	case response.Type != Acknowledged && call.each != nil:
		call.each(response)
	}
}

// Wait returns the final response. If ctx ends first, it cancels the command.
func (call *Call) Wait(ctx context.Context) (Response, error) {
	select {
	case <-call.done:
		return call.final, call.err
	case <-ctx.Done():
		call.Cancel()
		return Response{}, ctx.Err()
	}
}

// Cancel asks the MCCS to abort the command, and does not wait for it to end.
func (call *Call) Cancel() {
	select {
	case <-call.done:
	default:
		// If the cancel cannot be sent, the connection is lost, and that has ended the
		// command.
		_, _ = call.client.Start(fmt.Sprintf("cancel cmdid=%d", call.id), nil)
	}
}

// Done is closed when the command has ended. Wait then returns at once.
func (call *Call) Done() <-chan struct{} { return call.done }
