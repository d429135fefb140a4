package main

import (
	"bufio"
	"cmp"
	"context"
	"encoding/base64"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/crypto/argon2"

	"mccs/engine/scl"
)

// The tests of faults and limits run the real program. They build it, since the
// race detector would make it slow to start and too large for a cap on memory.

// memoryCapKiB is the most that each such process may allocate.
const memoryCapKiB = 512 << 10

var programFolder string

func TestMain(m *testing.M) {
	m.Run()
	_ = os.RemoveAll(programFolder)
}

var buildProgram = sync.OnceValues(func() (path string, err error) {
	programFolder, err = os.MkdirTemp("", "mccs-test-")
	if err != nil {
		return "", err
	}
	path = filepath.Join(programFolder, "mccs")
	build := exec.Command("go", "build", "-buildvcs=false", "-o", path, ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0") // as it is shipped
	if out, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, out)
	}
	return path, nil
})

// capped returns a command with a limit on its data. It does not limit address space,
// because Go reserves far more of that than it uses.
func capped(t *testing.T, args ...string) *exec.Cmd {
	return underUlimit(t, fmt.Sprint("-d ", memoryCapKiB), args...)
}

func underUlimit(t *testing.T, limit string, args ...string) *exec.Cmd {
	path, err := buildProgram()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "sh", append([]string{"-c", "ulimit " + limit + ` && exec "$0" "$@"`, path}, args...)...)
	cmd.Env = append(os.Environ(), "GOMAXPROCS=2") // each thread's stack counts too
	return cmd
}

// process is a running "mccs serve".
type process struct {
	*exec.Cmd
	t       *testing.T
	address string
}

// newFolder returns a data folder with the account ada, whose hash is the cheapest
// that Argon2 allows.
func newFolder(t *testing.T) string {
	folder := t.TempDir()
	config, salt := filepath.Join(folder, "modstor/mccs/config"), []byte("salt and pepper")
	encode := base64.RawStdEncoding.EncodeToString
	users := fmt.Sprintf(`<Users><User name="ada" role="md" hash="$argon2id$v=19$m=8,t=1,p=1$%s$%s"/></Users>`, encode(salt), encode(argon2.IDKey([]byte("x"), salt, 1, 8, 1, 32)))
	if err := cmp.Or(os.MkdirAll(config, 0o755), os.WriteFile(filepath.Join(config, "users.xml"), []byte(users), 0o600)); err != nil {
		t.Fatal(err)
	}
	return folder
}

func startProcess(t *testing.T, folder string) *process {
	t.Helper()
	p := &process{Cmd: capped(t, "serve", "--data", folder, "--listen", "127.0.0.1:0"), t: t}
	p.start()
	return p
}

// start waits until it listens, and returns the rest of what it prints.
func (p *process) start() *bufio.Reader {
	t := p.t
	t.Helper()
	p.Stderr = t.Output()
	output, _ := p.StdoutPipe()
	if err := p.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(p.kill)
	said := bufio.NewReader(output)
	line, err := said.ReadString('\n')
	p.address = strings.TrimPrefix(strings.TrimSpace(line), "listening on ")
	if err != nil {
		t.Fatalf("it did not start: %v", err)
	}
	return said
}

func (p *process) kill() {
	_ = p.Process.Kill()
	_ = p.Wait()
}

// session is a client whose methods fail the test.
type session struct {
	*scl.Client
	t *testing.T
}

func (p *process) connect() session {
	p.t.Helper()
	client, err := scl.Dial(p.t.Context(), p.address)
	if err != nil {
		p.t.Fatal(err)
	}
	p.t.Cleanup(func() { _ = client.Close() })
	return session{client, p.t}
}

const login = "login user=ada role=md password=x"

func (p *process) login() session {
	p.t.Helper()
	s := p.connect()
	s.do(login)
	return s
}

func (s session) do(command string) scl.Response {
	s.t.Helper()
	response, err := s.Do(s.t.Context(), command)
	if err != nil {
		s.t.Fatalf("%.80s: %v", command, err)
	}
	return response
}

func (s session) text(item string) string {
	s.t.Helper()
	return s.do("get list=" + item).Args[0].Value.Text
}

func (s session) refuses(command, words string) {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(s.t.Context(), 30*time.Second)
	defer cancel()
	if _, err := s.Do(ctx, command); err == nil || !strings.Contains(err.Error(), words) {
		s.t.Errorf("%.80s: got %.200v, want a refusal with %q", command, err, words)
	}
}

// hold starts a command so many times, and checks that none has been refused.
func (s session) hold(times int, command string) {
	s.t.Helper()
	var last *scl.Call
	for range times {
		last, _ = s.Start(command, nil)
	}
	_, _ = s.Do(s.t.Context(), "revision") // its answer, whichever it is, comes after any refusal
	select {
	case <-last.Done():
		_, err := last.Wait(s.t.Context())
		s.t.Fatalf("%d times %.80s: %v", times, command, err)
	default:
	}
}
