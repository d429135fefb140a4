package enginetest

import (
	"context"
	"errors"
	"regexp"
	"strings"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/scl"
)

// timeout is how much real time a test waits for what should come at once.
const timeout = 30 * time.Second

// Client is a logged-in session whose methods fail the test.
type Client struct {
	*scl.Client
	rig *Rig
}

// Login returns a session in a role, over TCP.
func (r *Rig) Login(role string) *Client {
	r.t.Helper()
	client, err := scl.Dial(r.t.Context(), r.Addr())
	if err == nil {
		r.t.Cleanup(func() { _ = client.Close() })
		err = client.Login(r.t.Context(), role, role, Password)
	}
	if err != nil {
		r.t.Fatal(err)
	}
	return &Client{client, r}
}

// Pending is a command that has been begun.
type Pending struct {
	client  *Client
	command string
	call    *scl.Call
	// Responses gets the intermediate responses. It holds up to 10,000.
	Responses chan scl.Response
}

// Begin sends a command, and returns once the engine has started on it.
func (c *Client) Begin(command string) *Pending {
	c.rig.t.Helper()
	p := &Pending{client: c, command: command, Responses: make(chan scl.Response, 10_000)}
	var err error
	p.call, err = c.Start(command, func(response scl.Response) {
		response.Data = append([]byte(nil), response.Data...)
		select {
		case p.Responses <- response:
		default:
		}
	})
	if err != nil {
		c.rig.t.Fatalf("%s: %v", command, err)
	}
	c.Sync()
	return p
}

// Sync returns once everything that the engine has queued for this session so far
// has arrived.
func (c *Client) Sync() {
	c.rig.t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	if _, err := c.Client.Do(ctx, "get list=role"); err != nil && !errors.Is(err, scl.ErrDisconnected) {
		c.rig.t.Fatalf("the engine does not answer: %v", err)
	}
}

// Ended reports whether the final response has arrived.
func (p *Pending) Ended() bool {
	select {
	case <-p.call.Done():
		return true
	default:
		return false
	}
}

// Cancel cancels the command and returns its final response.
func (p *Pending) Cancel() scl.Response {
	p.client.rig.t.Helper()
	p.call.Cancel()
	return p.Await()
}

// Await returns the final response, without moving the clock.
func (p *Pending) Await() scl.Response {
	p.client.rig.t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	response, err := p.call.Wait(ctx)
	if _, refused := errors.AsType[*scl.Error](err); err != nil && !refused {
		p.client.rig.t.Fatalf("%s: %v", p.command, err)
	}
	return response
}

// needsNoClock matches commands that work off the loop, for a time that depends on the machine.
var needsNoClock = regexp.MustCompile(`^plan\.(load|constraints|visibility|export|schedule|drop|extend|replace|seq_files|seq_check)\b`)

// Finish moves the clock until the command ends, and returns its final response.
// It overshoots by at most ten steps, or a twentieth of a long command's time.
func (p *Pending) Finish() scl.Response {
	p.client.rig.t.Helper()
	if needsNoClock.MatchString(p.command) {
		return p.Await()
	}
	const maxWait = time.Hour
	for spent := time.Duration(0); !p.Ended() && spent < maxWait; {
		stride := max(10*mission.Tick, (spent / 20).Truncate(mission.Tick))
		p.client.rig.Advance(stride)
		p.client.Sync()
		spent += stride
	}
	return p.Await()
}

// Next returns the next intermediate response, without moving the clock.
func (p *Pending) Next() scl.Response {
	p.client.rig.t.Helper()
	select {
	case response := <-p.Responses:
		return response
	case <-time.After(timeout):
		p.client.rig.t.Fatalf("%s: no intermediate response came", p.command)
		return scl.Response{}
	}
}

// Try runs a command to its end, moving the clock if it has to wait.
func (c *Client) Try(command string) scl.Response {
	c.rig.t.Helper()
	return c.Begin(command).Finish()
}

// Do is like Try, but fails the test unless the command succeeds.
func (c *Client) Do(command string) scl.Response {
	c.rig.t.Helper()
	response := c.Try(command)
	if response.Type != scl.Success {
		c.rig.t.Fatalf("%s\n  answered %s", command, response)
	}
	return response
}

// Refuses checks that a command ends with a type of response whose message holds
// some words.
func (c *Client) Refuses(command string, kind scl.ResponseType, words string) {
	c.rig.t.Helper()
	if response := c.Try(command); response.Type != kind || !strings.Contains(response.Message(), words) {
		c.rig.t.Errorf("%s\n  answered %s\n  want %c with %q", command, response, kind, words)
	}
}

// Text returns an item's value as text.
func (c *Client) Text(item string) string {
	c.rig.t.Helper()
	return c.Do("get list=" + item).Args[0].Value.Text
}

// Float returns an item's value at full precision, in its own units.
func (c *Client) Float(item string) float64 {
	c.rig.t.Helper()
	value, _, err := scl.ParseNumber(c.Do("get format=%.17g list=" + item).Args[0].Value.Text)
	if err != nil {
		c.rig.t.Fatalf("%s: %v", item, err)
	}
	return value
}
