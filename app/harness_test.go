package app

import (
	"bufio"
	"io"
	"net"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"go.uber.org/goleak"

	"mccs/engine"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// eventually waits for a condition that the engine brings about.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("timed out waiting until %s", what)
		}
	}
}

// testWorkstation is a workstation whose sound goes to the test.
type testWorkstation struct {
	*Workstation
	samples io.Reader
}

type noDevice struct{}

func (noDevice) Err() error   { return nil }
func (noDevice) Close() error { return nil }

func configIn(folder string) Config {
	return Config{Engine: engine.Config{DataDir: folder, Listen: "127.0.0.1:0"}, Speaker: func(io.Reader) Speaker { return noDevice{} }}
}

func openWorkstation(t *testing.T, config Config) (s testWorkstation) {
	t.Helper()
	config.Speaker = func(samples io.Reader) Speaker {
		s.samples = samples
		return noDevice{}
	}
	var err error
	s.Workstation, err = Open(config)
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return s
}

// director returns a mission director at an embedded engine.
func director(t *testing.T) testWorkstation {
	t.Helper()
	config := configIn(t.TempDir())
	config.Role = "md"
	return openWorkstation(t, config)
}

var operator = Credentials{User: "tess", Role: "to", Password: "Open Sesame 1"}

// remoteOperator signs in to a director's engine, through a relay.
func remoteOperator(t *testing.T, host testWorkstation) (testWorkstation, *relay) {
	t.Helper()
	host.expect(t, Succeeded, `accounts.add user=tess role=to password="Open Sesame 1"`)
	r := newRelay(t, host.Status().Address)
	config := configIn(t.TempDir())
	config.Connect = r.listener.Addr().String()
	s := openWorkstation(t, config)
	check(t, s.SignIn(t.Context(), operator))
	return s, r
}

func outcomeOf(t *testing.T, command *Command) Result {
	t.Helper()
	eventually(t, command.Line+" ends", func() bool { return command.Result().Outcome != Running })
	return command.Result()
}

func (s testWorkstation) expect(t *testing.T, want Outcome, line string) Result {
	t.Helper()
	result := outcomeOf(t, s.Send(line))
	if result.Outcome != want {
		t.Fatalf("%s: outcome %d (%s), want %d", line, result.Outcome, result.Message, want)
	}
	return result
}

// sounds plays the next tenth of a second and reports whether it is not silence.
func (s testWorkstation) sounds() bool {
	samples := make([]byte, 4*4800)
	n, _ := s.samples.Read(samples)
	return slices.Max(samples[:n]) != 0
}

// relay stands for the network between a workstation and its engine.
type relay struct {
	listener net.Listener

	mu        sync.Mutex
	down      bool
	failAfter string // a command that holds this text is delivered, and then the network goes down
	conns     []net.Conn
	sent      []string
	// The engine gets the command newText in place of each command that holds oldText.
	oldText, newText string
}

func newRelay(t *testing.T, engineAddress string) *relay {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	r := &relay{listener: listener}
	t.Cleanup(func() {
		listener.Close()
		r.setDown(true)
	})
	go func() {
		for near, err := listener.Accept(); err == nil; near, err = listener.Accept() {
			go r.forward(near, engineAddress)
		}
	}()
	return r
}

func (r *relay) forward(near net.Conn, engineAddress string) {
	defer near.Close()
	far, err := net.Dial("tcp", engineAddress)
	if err != nil {
		return
	}
	defer far.Close()
	r.mu.Lock()
	r.conns = append(r.conns, near)
	r.mu.Unlock()
	go func() {
		_, _ = io.Copy(near, far) // it ends when either side closes
		near.Close()
	}()
	for lines := bufio.NewScanner(near); lines.Scan() && r.admit(lines.Text()); {
		if _, err := io.WriteString(far, r.substitute(lines.Text())+"\n"); err != nil {
			return
		}
	}
}

func (r *relay) admit(line string) bool {
	r.mu.Lock()
	admitted := !r.down
	fails := r.failAfter != "" && strings.Contains(line, r.failAfter)
	if admitted {
		r.sent = append(r.sent, line)
	}
	r.mu.Unlock()
	if fails {
		r.setDown(true)
	}
	return admitted
}

// replaceCommands makes the engine answer another command in place of each that holds a text.
func (r *relay) replaceCommands(text, command string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.oldText, r.newText = text, command
}

func (r *relay) substitute(line string) string {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.oldText == "" || !strings.Contains(line, r.oldText) {
		return line
	}
	id, _, _ := strings.Cut(line, " ")
	return id + " " + r.newText
}

func (r *relay) setDown(down bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.down, r.failAfter = down, ""
	for _, conn := range r.conns {
		conn.Close()
	}
	r.conns = nil
}

// count returns how many lines that hold a text have gone to the engine.
func (r *relay) count(text string) int {
	r.mu.Lock()
	defer r.mu.Unlock()
	return len(slices.DeleteFunc(slices.Clone(r.sent), func(line string) bool { return !strings.Contains(line, text) }))
}
