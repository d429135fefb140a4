package inditest

import (
	"encoding/xml"
	"fmt"
	"io"
	"maps"
	"net"
	"slices"
	"strings"
	"sync"
	"testing"
)

// Mock is a scripted INDI server on loopback, for devices that misbehave.
type Mock struct {
	listener net.Listener
	workers  sync.WaitGroup

	mu      sync.Mutex
	conns   []net.Conn
	script  func(Received) string
	demands []Received
	// blobs is the connection that last asked for BLOBs, and muted is one that gets no answers.
	blobs, muted net.Conn
}

// Received is a message from a client.
type Received struct {
	XMLName  xml.Name
	Property string `xml:"name,attr"`
	Values   []struct {
		Name string `xml:"name,attr"`
		Text string `xml:",chardata"`
	} `xml:",any"`
}

// Value returns an element's text, or "".
func (r Received) Value(name string) string {
	for _, value := range r.Values {
		if value.Name == name {
			return value.Text
		}
	}
	return ""
}

// StartMock starts a server that answers each message with what a script returns. The
// script is called for one message at a time.
func StartMock(t testing.TB, script func(Received) string) *Mock {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	m := &Mock{listener: listener, script: script}
	var accepting sync.WaitGroup
	accepting.Go(m.accept)
	t.Cleanup(func() {
		_ = listener.Close() // which only ends the accepting
		accepting.Wait()
		m.Drop()
		m.workers.Wait()
	})
	return m
}

// Address returns where the server listens.
func (m *Mock) Address() string { return m.listener.Addr().String() }

func (m *Mock) accept() {
	for {
		conn, err := m.listener.Accept()
		if err != nil {
			return
		}
		m.Change(func() string {
			m.conns = append(m.conns, conn)
			return ""
		})
		m.workers.Go(func() { m.serve(conn) })
	}
}

func (m *Mock) serve(conn net.Conn) {
	for in := xml.NewDecoder(conn); ; {
		var message Received
		if in.Decode(&message) != nil {
			return
		}
		m.mu.Lock()
		if strings.HasPrefix(message.XMLName.Local, "new") {
			m.demands = append(m.demands, message)
		}
		if message.XMLName.Local == "enableBLOB" {
			m.blobs = conn
		}
		if conn != m.muted {
			_, _ = io.WriteString(conn, m.script(message)) // the client may have gone
		}
		m.mu.Unlock()
	}
}

// Change calls a function while the script is not running, and sends every client what it returns.
func (m *Mock) Change(change func() string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	text := change()
	for _, conn := range m.conns {
		_, _ = io.WriteString(conn, text) // the client may have gone
	}
}

// SendBLOB sends a message on the connection that asked for BLOBs.
func (m *Mock) SendBLOB(text string) {
	m.mu.Lock()
	defer m.mu.Unlock()
	_, _ = io.WriteString(m.blobs, text) // the client may have gone
}

// MuteBLOBs stops answering on that connection, and leaves it open.
func (m *Mock) MuteBLOBs() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.muted = m.blobs
}

// Drop closes every connection.
func (m *Mock) Drop() {
	m.Change(func() string {
		for _, conn := range m.conns {
			_ = conn.Close() // the client may have closed it
		}
		m.conns = nil
		return ""
	})
}

// Demands returns the demands that have come for a property, or for any if that is "".
func (m *Mock) Demands(property string) []Received {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(m.demands), func(r Received) bool { return property != "" && r.Property != property })
}

// Vector returns a message about a property of the device Mount. verb is "def" or "set",
// and kind is "Number" or "Switch".
func Vector(verb, kind, property, state string, values map[string]string) string {
	element := map[string]string{"def": "def", "set": "one"}[verb] + kind
	text := fmt.Sprintf("<%s%sVector device=%q name=%q state=%q perm=\"rw\">", verb, kind, Mount, property, state)
	for _, name := range slices.Sorted(maps.Keys(values)) {
		text += fmt.Sprintf("<%s name=%q>\n%s\n</%[1]s>", element, name, values[name])
	}
	return text + fmt.Sprintf("</%s%sVector>\n", verb, kind)
}
