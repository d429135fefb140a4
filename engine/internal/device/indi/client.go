// Package indi is a client of INDI 1.7, the protocol of astronomical mounts, cameras and
// focusers, and the drivers that are built on it.
//
// A Client talks to the server on goroutines of its own, and keeps what it last heard. So
// no method waits for the network, and the mission loop may call any but Close.
package indi

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"slices"
	"strings"
	"sync"
	"time"
)

const (
	dialTimeout  = 3 * time.Second
	writeTimeout = 2 * time.Second
	redialPeriod = time.Second
	// watchPeriod is how often the devices in use are checked.
	watchPeriod = 100 * time.Millisecond
	// maxQueued is the most messages that may wait to be sent.
	maxQueued = 256
	// maxDevices and maxValues limit what is kept of one server. Each property and each
	// element counts as a value.
	maxDevices = 256
	maxValues  = 65536
)

// ErrConnecting is the problem of a link that has neither come up nor failed yet.
var ErrConnecting = errors.New("still connecting")

// Client is a connection to a server that mends itself.
type Client struct {
	address string
	ctx     context.Context
	cancel  context.CancelFunc
	workers sync.WaitGroup

	mu sync.Mutex
	// problem is nil, and outbox is not, while the server is connected. Each connection has
	// its own outbox, so that a demand cannot outlive the connection that it was made on.
	problem error
	outbox  chan string
	devices map[string]*Device
	values  int
	// received counts the messages, and so puts answers and demands in order.
	received uint64
}

// Open starts to connect to a server, and keeps trying until Close.
func Open(address string) *Client {
	c := &Client{address: address, problem: ErrConnecting, devices: map[string]*Device{}}
	c.ctx, c.cancel = context.WithCancel(context.Background())
	c.keepConnected(c.serve, c.forget)
	return c
}

// Close sends any stop that is queued, and ends every connection.
func (c *Client) Close() error {
	c.cancel()
	c.workers.Wait()
	return nil
}

// Problem implements hardware.Link.
func (c *Client) Problem() error {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.problem
}

// DeviceNames lists the server's devices.
func (c *Client) DeviceNames() []string {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.deviceNames()
}

func (c *Client) deviceNames() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(c.devices)), func(name string) bool { return len(c.devices[name].properties) == 0 })
}

// Device returns a device by its name, whether or not the server has it yet.
func (c *Client) Device(name string) *Device {
	c.mu.Lock()
	defer c.mu.Unlock()
	d := c.device(name)
	d.asked = true
	return d
}

func (c *Client) device(name string) *Device {
	if c.devices[name] == nil {
		c.devices[name] = &Device{client: c, name: name, properties: map[string]Property{}}
	}
	return c.devices[name]
}

// keepConnected serves one connection after another until the client closes. It calls
// ended after each, and after each failure to connect.
func (c *Client) keepConnected(serve func(context.Context, net.Conn) error, ended func(error)) {
	c.workers.Go(func() {
		dialer := net.Dialer{Timeout: dialTimeout}
		for c.ctx.Err() == nil {
			conn, err := dialer.DialContext(c.ctx, "tcp", c.address)
			if err == nil {
				err = serve(c.ctx, conn)
				_ = conn.Close() // the connection has failed already
			}
			if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
				err = fmt.Errorf("%s closed the connection", c.address)
			}
			ended(err)
			select {
			case <-c.ctx.Done():
			case <-time.After(redialPeriod):
			}
		}
	})
}

func (c *Client) serve(ctx context.Context, conn net.Conn) error {
	outbox := make(chan string, maxQueued)
	outbox <- `<getProperties version="1.7"/>` + "\n"
	var reading sync.WaitGroup
	readErr := make(chan error, 1)
	reading.Go(func() { readErr <- c.read(conn, outbox) })
	defer reading.Wait()
	defer conn.Close()
	ticker := time.NewTicker(watchPeriod)
	defer ticker.Stop()
	began := time.Now()
	for {
		var err error
		select {
		case text := <-outbox:
			err = write(conn, text)
		case now := <-ticker.C:
			err = c.watch(began, now)
		case err = <-readErr:
		case <-ctx.Done():
			err = errors.New("the client has closed")
		}
		if err != nil {
			sendAborts(conn, outbox)
			return err
		}
	}
}

// sendAborts sends the stops that are still queued on a connection that is ending, and nothing else.
func sendAborts(conn net.Conn, outbox chan string) {
	for len(outbox) > 0 {
		if text := <-outbox; strings.Contains(text, `<oneSwitch name="ABORT">`) && write(conn, text) != nil {
			return
		}
	}
}

func write(conn net.Conn, text string) error {
	if err := conn.SetWriteDeadline(time.Now().Add(writeTimeout)); err != nil {
		return err
	}
	_, err := io.WriteString(conn, text)
	return err
}

func (c *Client) read(conn net.Conn, outbox chan string) error {
	in := newReader(conn, 0)
	for {
		m, err := in.next()
		if err == nil {
			err = c.apply(m, outbox)
		}
		if err != nil {
			return err
		}
	}
}

// apply takes in a message. The server counts as connected from its first definition,
// since anything at all may be listening on its port.
func (c *Client) apply(m message, outbox chan string) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.received++
	if m.verb == verbDefine {
		c.problem, c.outbox = nil, outbox
		c.device(m.device)
	}
	if d := c.devices[m.device]; d != nil {
		d.apply(m)
	}
	if len(c.devices) > maxDevices || c.values > maxValues {
		return fmt.Errorf("the server has more than the limit of %d devices or %d values", maxDevices, maxValues)
	}
	return nil
}

// watch looks after the devices in use. It fails once all of them are silent, because a
// network that has gone does not close its connections.
func (c *Client) watch(began, now time.Time) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.problem != nil && now.Sub(began) > maxSilence {
		return fmt.Errorf("%s lists no devices", c.address)
	}
	silent, answering := 0, 0
	for _, d := range c.devices {
		if !d.inUse || len(d.properties) == 0 {
			continue
		}
		d.watch(now)
		if d.isSilent(now) {
			silent++
		} else {
			answering++
		}
	}
	if silent > 0 && answering == 0 {
		return fmt.Errorf("%s has not answered for %.0f s", c.address, maxSilence.Seconds())
	}
	return nil
}

// forget drops all that was heard on a connection that has ended.
func (c *Client) forget(problem error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.problem, c.outbox = problem, nil
	for name, d := range c.devices {
		d.deleteAll()
		if !d.asked {
			delete(c.devices, name)
		}
	}
}

// send queues a message. The caller holds the lock.
func (c *Client) send(text string) error {
	if c.problem != nil {
		return fmt.Errorf("no connection to the INDI server: %w", c.problem)
	}
	select {
	case c.outbox <- text:
		return nil
	default:
		return errors.New("the INDI server is not taking messages")
	}
}

func getProperties(device, property string) string {
	return fmt.Sprintf(`<getProperties version="1.7" device="%s" name="%s"/>`+"\n", escape(device), escape(property))
}

// escape uses only the named entities, because INDI's own parser knows no others.
var escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&apos;").Replace
