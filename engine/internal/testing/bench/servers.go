package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"mccs/engine"
)

const password = "bench-only"

// server is a process under measurement.
type server struct {
	process *exec.Cmd
	address string
	folder  string
}

// startServer runs a command line in which {host}, {port} and {folder} are filled in.
func startServer(prepare func(folder string) error, name string, args ...string) (*server, error) {
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	s := &server{address: free.Addr().String()}
	_ = free.Close()
	s.folder, err = os.MkdirTemp("", "mccs-bench")
	if err == nil && prepare != nil {
		err = prepare(s.folder)
	}
	if err != nil {
		return nil, err
	}
	host, port, _ := net.SplitHostPort(s.address)
	for i := range args {
		args[i] = strings.NewReplacer("{host}", host, "{port}", port, "{folder}", s.folder).Replace(args[i])
	}
	s.process = exec.CommandContext(context.Background(), name, args...)
	if err := s.process.Start(); err != nil {
		return nil, errors.Join(err, os.RemoveAll(s.folder))
	}
	for range 500 {
		if conn, err := net.Dial("tcp", s.address); err == nil {
			return s, conn.Close()
		}
		time.Sleep(20 * time.Millisecond)
	}
	s.stop()
	return nil, fmt.Errorf("%s did not start listening", name)
}

func (s *server) stop() {
	_ = s.process.Process.Kill()
	_ = s.process.Wait()
	_ = os.RemoveAll(s.folder)
}

// startMCCS runs the engine as it normally runs: simulator, logs and archive on.
func startMCCS() (*server, error) {
	return startServer(func(folder string) error {
		accounts, err := engine.OpenAccounts(folder)
		if err != nil {
			return err
		}
		return accounts.Add("bench", "md", password)
	}, *program, "serve", "--listen", "{host}:{port}", "--data", "{folder}")
}

func startRedis() (*server, error) {
	return startServer(nil, "redis-server", "--bind", "{host}", "--port", "{port}", "--dir", "{folder}", "--save", "")
}

func startNATS() (*server, error) {
	name, err := exec.LookPath("nats-server")
	if err != nil {
		name = "/usr/sbin/nats-server" // where Debian puts it, off an ordinary user's path
	}
	return startServer(nil, name, "-a", "{host}", "-p", "{port}")
}

func startEcho() (*server, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	return startServer(nil, self, "-echo", "{host}:{port}")
}

func serveEcho(address string) error {
	listener, err := net.Listen("tcp", address)
	for err == nil {
		var conn net.Conn
		conn, err = listener.Accept()
		if err == nil {
			// The wrappers keep io.Copy from using splice, so that the data pass through this process.
			go func() { _, _ = io.Copy(struct{ io.Writer }{conn}, struct{ io.Reader }{conn}) }()
		}
	}
	return err
}

// usage returns the processor seconds that the server has used, and its resident
// megabytes. It reads Linux's /proc.
func (s *server) usage() (cpuSeconds, residentMB float64, err error) {
	const ticksPerSecond = 100
	// These are indexes of the fields that follow the program's name.
	const userTime, systemTime, residentPages = 11, 12, 21
	content, err := os.ReadFile(filepath.Join("/proc", strconv.Itoa(s.process.Process.Pid), "stat"))
	if err != nil {
		return 0, 0, err
	}
	fields := strings.Fields(string(content[strings.LastIndexByte(string(content), ')')+1:]))
	number := func(i int) float64 {
		value, _ := strconv.ParseFloat(fields[i], 64)
		return value
	}
	return (number(userTime) + number(systemTime)) / ticksPerSecond, number(residentPages) * float64(os.Getpagesize()) / 1e6, nil
}

// coresOver returns the share of a core that the server uses during a span.
func (s *server) coresOver(span time.Duration) (float64, error) {
	before, _, err := s.usage()
	began := time.Now()
	time.Sleep(span)
	after, _, afterErr := s.usage()
	return (after - before) / time.Since(began).Seconds(), errors.Join(err, afterErr)
}

// link is a connection that speaks in lines, as all three protocols do.
type link struct {
	net.Conn
	in *bufio.Reader
}

// exchange sends text, and reads up to the first line with a prefix.
func (l link) exchange(text, lastLine string) error {
	_ = l.SetDeadline(time.Now().Add(time.Minute))
	if _, err := io.WriteString(l, text); err != nil {
		return err
	}
	for {
		line, err := l.in.ReadSlice('\n')
		if err != nil {
			return fmt.Errorf("waiting for %q after %.40q: %w", lastLine, text, err)
		}
		if len(line) >= len(lastLine) && string(line[:len(lastLine)]) == lastLine {
			return nil
		}
	}
}

// connect opens links. On each it sends a greeting, and waits for the reply's last line.
func (s *server) connect(count int, greeting, lastLine string) (links []link, err error) {
	for range count {
		conn, err := net.Dial("tcp", s.address)
		if err != nil {
			return nil, err
		}
		l := link{conn, bufio.NewReaderSize(conn, 64<<10)}
		if err := l.exchange(greeting, lastLine); err != nil {
			return nil, err
		}
		links = append(links, l)
	}
	return links, nil
}

const login = "1 login user=bench role=md password=" + password + "\n"
