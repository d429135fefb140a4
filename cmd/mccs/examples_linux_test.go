package main

import (
	"cmp"
	"context"
	"fmt"
	"go/format"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/cmd/internal/manualtest"
)

// notRun names the programs whose lines in a shell example are passed over, and why.
// A line that begins with any other but mccs fails the test.
var notRun = map[string]string{
	"mccs-workstation":   "it opens a window; its own test checks the flags",
	"make":               "it builds or tests the whole tree; another test checks the targets",
	"sudo":               "it changes the machine; another test checks any mccs after it",
	"packaging/setup.sh": "it installs Debian packages",
	"go":                 "it installs programs or runs benchmarks",
	"/usr/bin/python3":   "it runs a benchmark's peer",
	"pip":                "the Python package's own tests install it",
	"fyne":               "it is part of the recipe for macOS",
	"git":                "it is part of the recipe for macOS",
	"cp":                 "it is part of the recipe for macOS",
	"tar":                "it copies a data folder to or from a backup",
	"mkdir":              "it makes the folder for a restored backup",
}

const examplePassword = "Secret-9"

// Each page's examples run in order, with the real program and a data folder of the page's own.
func TestTheManualsExamplesWork(t *testing.T) {
	for _, page := range manualtest.Pages(t) {
		if len(page.Blocks) == 0 {
			continue
		}
		t.Run(strings.TrimPrefix(page.Path, "docs/"), func(t *testing.T) {
			t.Parallel()
			r := newReader(t, page)
			for _, block := range page.Blocks {
				if block.File != "" {
					r.at(block).save(block)
				}
			}
			for _, block := range page.Blocks {
				if block.File == "" {
					r.at(block).try(block)
				}
			}
		})
	}
}

// reader does what one page says.
type reader struct {
	t    *testing.T
	ctx  context.Context
	page manualtest.Page
	// place is the example under way, for messages.
	place string
	// data is the default data folder under home, and also the working folder.
	home, data string
	// sink takes whatever an example streams.
	sink net.PacketConn

	// These are set once an example needs an engine.
	engine     *process
	tlsAddress string
	wire       *wire
}

func newReader(t *testing.T, page manualtest.Page) *reader {
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute) // in case an example never ends
	t.Cleanup(cancel)
	r := &reader{t: t, ctx: ctx, page: page, home: filepath.Join(t.TempDir(), "chez Zoë")}
	r.data = filepath.Join(r.home, ".local/share/mccs")
	assets, err := filepath.Abs(filepath.Join(manualtest.Top, "assets"))
	r.must(cmp.Or(err, os.MkdirAll(r.data, 0o755), os.Symlink(assets, filepath.Join(r.data, "assets"))))
	r.sink, err = net.ListenPacket("udp", "127.0.0.1:0")
	r.must(err)
	t.Cleanup(func() { _ = r.sink.Close() })
	return r
}

func (r *reader) at(block manualtest.Block) *reader {
	r.place = fmt.Sprintf("%s:%d", r.page.Path, block.Line)
	return r
}

func (r *reader) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatalf("%s: %v", r.place, err)
	}
}

func (r *reader) try(block manualtest.Block) {
	switch block.Language {
	case "scl":
		r.converse(block.Text)
	case "sh":
		for _, words := range manualtest.Commands(block.Text) {
			r.shell(words)
		}
	case "python":
		r.needEngine()
		_, port, _ := net.SplitHostPort(r.engine.address)
		source, err := filepath.Abs("../../packaging/python/src")
		r.must(err)
		python := r.command("/usr/bin/python3", "-B", "-c", block.Text, port)
		python.Env = append(python.Env, "PYTHONPATH="+source)
		r.run(python)
	case "toml": // settings that are checked, and not put in force
		r.must(os.WriteFile(filepath.Join(r.data, "example.toml"), []byte(block.Text), 0o600))
		r.run(r.mccs("check", "example.toml"))
	case "go": // a fragment, which can only be parsed
		_, err := format.Source([]byte(block.Text))
		r.must(err)
	case "text": // what a program prints
	default:
		r.must(fmt.Errorf("a block marked %q cannot be tested; docs/develop/testing.md says how to mark one", block.Language))
	}
}

// uncheckable matches a user's own file and a tags file, which mccs check does not read.
var uncheckable = regexp.MustCompile(`^<(User|Tags)\b`)

func (r *reader) save(block manualtest.Block) {
	if !filepath.IsLocal(block.File) || strings.Contains(block.Text, "[streaming]") {
		r.must(fmt.Errorf("%s would reach beyond the test's folder, or beyond loopback", block.File))
	}
	path := filepath.Join(r.data, block.File)
	r.must(cmp.Or(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(r.localised(block.Text)), 0o600)))
	if !uncheckable.MatchString(block.Text) {
		r.run(r.mccs("check", block.File))
	}
}

var exampleAddress = regexp.MustCompile(`\b(HOST|\d+\.\d+\.\d+\.\d+)(:\d+)?\b`)

// localised turns every address into one of the test's own.
func (r *reader) localised(text string) string {
	return exampleAddress.ReplaceAllStringFunc(text, func(address string) string {
		switch _, port, _ := strings.Cut(address, ":"); port {
		case "":
			return "127.0.0.1"
		case "6555":
			return r.engine.address
		case "6556":
			return r.tlsAddress
		}
		return r.sink.LocalAddr().String()
	})
}

func (r *reader) command(program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(r.ctx, program, args...)
	cmd.Dir = r.data
	cmd.Env = append(os.Environ(), "HOME="+r.home, "XDG_DATA_HOME=", passwordVariable+"="+examplePassword)
	return cmd
}

func (r *reader) mccs(args ...string) *exec.Cmd {
	path, err := buildProgram()
	r.must(err)
	return r.command(path, args...)
}

func (r *reader) run(cmd *exec.Cmd) {
	if out, err := cmd.CombinedOutput(); err != nil {
		r.must(fmt.Errorf("%s: %w\n%s", strings.Join(cmd.Args[1:], " "), err, out))
	}
}

func (r *reader) shell(words []string) {
	if why, skipped := notRun[words[0]]; skipped {
		r.t.Logf("%s: not run, since %s: %s", r.place, why, strings.Join(words, " "))
		return
	}
	if words[0] != "mccs" || len(words) == 1 {
		r.must(fmt.Errorf("%s is neither a command of mccs nor listed in notRun", words[0]))
	}
	args := words[1:]
	switch args[0] {
	case "serve":
		r.serve(args[1:]...)
		return
	case "user":
		r.account(args[1:]...)
		return
	case "scl":
		r.needEngine()
		args = slices.Insert(args, 1, "--connect", "HOST:6555") // the example's own comes later, and wins
	case "ark":
		r.needRecording()
	}
	for i := range args {
		args[i] = r.localised(args[i])
	}
	r.run(r.mccs(args...))
}

func (r *reader) account(args ...string) {
	cmd := r.mccs(append([]string{"user"}, args...)...)
	if slices.Contains(args, "add") || slices.Contains(args, "passwd") {
		cmd.Args, cmd.Stdin = append(cmd.Args, "--password-stdin"), strings.NewReader(examplePassword)
	}
	r.run(cmd)
}

func (r *reader) needEngine() {
	if r.engine == nil || r.engine.ProcessState != nil {
		r.serve()
	}
}

// needRecording flies a little, and stops the engine so that all of it is on the disk.
func (r *reader) needRecording() {
	if r.engine == nil || r.engine.ProcessState == nil {
		r.converse("ta_pos.offset delta=up(delta_el=30(units=arcsec))")
		r.must(r.engine.Process.Signal(os.Interrupt))
		r.must(r.engine.Wait())
	}
}

// serve starts the page's engine, in place of any that runs.
func (r *reader) serve(flags ...string) {
	if r.engine != nil {
		r.engine.kill()
	} else {
		r.account("add", "ann", "--role", "md")
		if !slices.ContainsFunc(r.page.Uses("mccs"), addsAnn) {
			r.account("add", "ann", "--role", "to")
		}
	}
	ports := "--listen 127.0.0.1:0"
	encrypted := slices.Contains(flags, "--listen-tls")
	if encrypted {
		ports += " --listen-tls 127.0.0.1:0"
	}
	r.engine, r.wire = &process{Cmd: r.mccs(slices.Concat([]string{"serve", "--speed", "10"}, flags, strings.Fields(ports))...), t: r.t}, nil
	said := r.engine.start()
	if encrypted {
		line, _ := said.ReadString('\n')
		r.tlsAddress = exampleAddress.FindString(line)
	}
}

func addsAnn(args []string) bool {
	return strings.HasPrefix(strings.Join(args, " "), "user add ann ")
}
