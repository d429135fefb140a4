package enginetest

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"regexp"
	"strings"
	"testing"
	"time"
)

// Wire is a bare connection, for tests of the exact bytes.
type Wire struct {
	net.Conn
	In *bufio.Reader
	t  testing.TB
}

// Connect returns a connection that has not logged in.
func (r *Rig) Connect() *Wire {
	r.t.Helper()
	conn, err := net.Dial("tcp", r.Addr())
	if err != nil {
		r.t.Fatal(err)
	}
	return NewWire(r.t, conn)
}

// ConnectAs returns a connection that has logged in, with the id 1.
func (r *Rig) ConnectAs(role string) *Wire {
	r.t.Helper()
	w := r.Connect()
	w.Send(fmt.Sprintf("1 login user=%s role=%[1]s password=%s\n", role, Password))
	w.Expect("1 A", "1 :")
	return w
}

// NewWire wraps a connection, and closes it when the test ends.
func NewWire(t testing.TB, conn net.Conn) *Wire {
	t.Cleanup(func() { _ = conn.Close() })
	return &Wire{conn, bufio.NewReader(conn), t}
}

// Send writes exactly these bytes.
func (w *Wire) Send(bytes string) {
	w.t.Helper()
	if _, err := io.WriteString(w, bytes); err != nil {
		w.t.Fatal(err)
	}
}

// Line returns the next line, without its line feed.
func (w *Wire) Line() string {
	w.t.Helper()
	_ = w.SetReadDeadline(time.Now().Add(timeout))
	line, err := w.In.ReadString('\n')
	if err != nil {
		w.t.Fatalf("after %q: %v", line, err)
	}
	return strings.TrimSuffix(line, "\n")
}

// Expect checks the next lines against patterns; see Matches.
func (w *Wire) Expect(patterns ...string) {
	w.t.Helper()
	for _, pattern := range patterns {
		if line := w.Line(); !Matches(pattern, line) {
			w.t.Fatalf("\n got %s\nwant %s", strings.ReplaceAll(line, "\x7f", "¦"), pattern)
		}
	}
}

// ExpectBytes checks the next bytes.
func (w *Wire) ExpectBytes(want string) {
	w.t.Helper()
	_ = w.SetReadDeadline(time.Now().Add(timeout))
	got := make([]byte, len(want))
	if _, err := io.ReadFull(w.In, got); err != nil || string(got) != want {
		w.t.Fatalf("\n got % x (%v)\nwant % x", got, err, want)
	}
}

var wildcards = strings.NewReplacer(
	"…", ".*",
	"¦", "\x7f",
	"‹time›", `\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z`,
	"‹n›", `-?\d+(\.\d+)?`,
)

// Matches reports whether a line fits a pattern, in which … is any text, ‹n› a
// number, ‹time› a timestamp, and ¦ the DEL that separates an alert's fields.
func Matches(pattern, line string) bool {
	return regexp.MustCompile("^" + wildcards.Replace(regexp.QuoteMeta(pattern)) + "$").MatchString(line)
}
