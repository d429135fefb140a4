package gateway_test

// This file is an instrument workstation, written from Table 3.2 of the ECS interface
// document. It shares no code with the gateway.

import (
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"strings"
	"testing"
	"time"
)

const patience = 10 * time.Second

// port is a socket that the test serves, since the engine is the one that connects.
type port struct {
	t        *testing.T
	listener *net.TCPListener
	// stepEngine lets the engine take a step of no length.
	stepEngine func()
}

func listen(t *testing.T, stepEngine func()) *port {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	return &port{t, listener, stepEngine}
}

func (p *port) number() int { return p.listener.Addr().(*net.TCPAddr).Port }

func (p *port) accept() *peer {
	p.t.Helper()
	_ = p.listener.SetDeadline(time.Now().Add(patience))
	conn, err := p.listener.AcceptTCP()
	if err != nil {
		p.t.Fatalf("the engine did not connect: %v", err)
	}
	p.t.Cleanup(func() { _ = conn.Close() })
	return &peer{TCPConn: conn, t: p.t, stepEngine: p.stepEngine, instrument: "CDS"}
}

// session answers the Session-Init as a workstation with an ID.
func (p *port) session(id string) *peer {
	p.t.Helper()
	s := p.accept()
	s.expect("0101 0004 01020304")
	s.send(0x0102, fmt.Sprintf("%-16s", id)+"\x00\x01\x02\x03\x04")
	return s
}

// peer is the test's end of one connection.
type peer struct {
	*net.TCPConn
	t          *testing.T
	stepEngine func()
	instrument string
	lastID     int
}

func unhex(text string) string {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		panic(err)
	}
	return string(data)
}

func two(number int) string { return string([]byte{byte(number >> 8), byte(number)}) }

func (p *peer) write(data string) {
	p.t.Helper()
	if _, err := io.WriteString(p, data); err != nil {
		p.t.Fatal(err)
	}
}

func (p *peer) send(kind int, data string) { p.write(two(kind) + two(len(data)) + data) }

func (p *peer) read(size int) string {
	p.t.Helper()
	data := make([]byte, size)
	for got, start := 0, time.Now(); got < size; {
		_ = p.SetReadDeadline(time.Now().Add(5 * time.Millisecond))
		n, err := p.Read(data[got:])
		got += n
		if errors.Is(err, os.ErrDeadlineExceeded) && time.Since(start) < patience {
			p.stepEngine()
		} else if err != nil {
			p.t.Fatalf("after %x of %d bytes: %v", data[:min(got, 40)], size, err)
		}
	}
	return string(data)
}

// next returns a whole message, with its header.
func (p *peer) next() string {
	p.t.Helper()
	header := p.read(4)
	return header + p.read(int(header[2])<<8|int(header[3]))
}

// expect checks the next bytes.
func (p *peer) expect(want string) {
	p.t.Helper()
	if got := p.read(len(unhex(want))); got != unhex(want) {
		p.t.Fatalf("got %x (%[1]q), want %s", got, want)
	}
}

func (p *peer) expectEnd(reason int) {
	p.t.Helper()
	p.expect(fmt.Sprintf("0103 0001 %02x", reason))
	_ = p.SetReadDeadline(time.Now().Add(patience))
	if rest, err := io.ReadAll(p); len(rest) > 0 || err != nil {
		p.t.Fatalf("after the Session-End came %x, %v", rest, err)
	}
	_ = p.Close()
}

// expectText checks a message that has fixed fields and then a text.
func (p *peer) expectText(kind int, fields, words string) string {
	p.t.Helper()
	m := p.next()
	if m[:2] != two(kind) || !strings.HasPrefix(m[4:], fields) || !strings.Contains(m[4+len(fields):], words) {
		p.t.Fatalf("got %q, want type %04x with %q and then %q", m, kind, fields, words)
	}
	return m[4+len(fields):]
}

func (p *peer) address(id int) string { return two(id) + fmt.Sprintf("%-6s", p.instrument) }

// request sends a commanding message under a new ID, and returns that.
func (p *peer) request(kind int, rest string) int {
	p.lastID++
	p.send(kind, p.address(p.lastID)+rest)
	return p.lastID
}

func (p *peer) expectStatus(id, status int) {
	p.t.Helper()
	p.expectText(0x0304, p.address(id)+two(status), "")
}

func (p *peer) expectNotice(status int) {
	p.t.Helper()
	p.expectStatus(0xFFFF, status)
}

func (p *peer) expectInformation(words string) {
	p.t.Helper()
	p.expectText(0x0400, "", words)
}

// The request codes of Table 3.5.
const start, stop, reset = 0, 1, 2

func (p *peer) authority(code, status int) {
	p.t.Helper()
	p.expectStatus(p.request(0x0303, two(code)), status)
}

func (p *peer) expectResponse(id, reason int, words string) string {
	p.t.Helper()
	response := 0
	if reason > 0 {
		response = 1
	}
	return p.expectText(0x0302, p.address(id)+two(response)+two(reason), words)
}

func (p *peer) command(text string, reason int) {
	p.t.Helper()
	p.expectResponse(p.request(0x0301, text), reason, "")
}

func (p *peer) sequence(name string) int { return p.request(0x0305, fmt.Sprintf("%-20s", name)) }

func (p *peer) procedure(name, comment string) int {
	return p.request(0x0306, fmt.Sprintf("%-20s", name)+comment)
}

// flagged checks a rejection that sets the error flag, and resets that.
func (p *peer) flagged(id, reason int, words string) {
	p.t.Helper()
	if text := p.expectResponse(id, reason, words); !strings.Contains(text, "(ERROR FLAG SET)") {
		p.t.Fatalf("reason %d does not tell of the flag: %s", reason, text)
	}
	p.command("NOOP;", 11)
	p.authority(reset, 4)
}
