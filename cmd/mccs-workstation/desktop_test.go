//go:build linux

package main

import (
	"bufio"
	"bytes"
	"context"
	"image"
	"image/png"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/scl"
)

// asProgram makes the test binary run main, which saves linking Fyne twice.
const asProgram = "MCCS_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// retry repeats an attempt until it returns "", and fails the test with its last problem after 45 s.
func retry(t *testing.T, attempt func() (problem string)) {
	t.Helper()
	deadline := time.Now().Add(45 * time.Second)
	for problem := attempt(); problem != ""; problem = attempt() {
		if time.Now().After(deadline) {
			t.Fatal(problem)
		}
		time.Sleep(200 * time.Millisecond)
	}
}

// desktop is a home folder, with whatever servers a test starts for it. Nothing
// in it reaches the display or the sound server of whoever runs the tests.
type desktop struct {
	t    *testing.T
	home string
	env  []string
}

func newDesktop(t *testing.T) *desktop {
	home := t.TempDir()
	d := &desktop{t, home, []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + home, "XDG_RUNTIME_DIR=" + home, "LANG=en_US.UTF-8",
		"PULSE_SERVER=unix:" + filepath.Join(home, "sound"), "ALSA_CONFIG_PATH=" + filepath.Join(home, "alsa.conf"),
		"LIBGL_ALWAYS_SOFTWARE=1", "FYNE_SCALE=1", asProgram + "=1",
	}}
	check(t, os.WriteFile(filepath.Join(home, "alsa.conf"), []byte("pcm.default { type pulse }\n"), 0o600))
	return d
}

// command returns a command that is ended when the test is.
func (d *desktop) command(name string, args ...string) *exec.Cmd {
	d.t.Helper()
	if _, err := exec.LookPath(name); err != nil {
		d.t.Fatalf("%s is missing; make test installs it", name)
	}
	ctx, cancel := context.WithCancel(context.Background())
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Env, cmd.WaitDelay = d.env, 20*time.Second
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	d.t.Cleanup(func() {
		cancel()
		_ = cmd.Wait() // it was told to end, or has been waited for
	})
	return cmd
}

// start runs a command in the background and returns its output.
func (d *desktop) start(cmd *exec.Cmd) *bufio.Reader {
	d.t.Helper()
	output, err := cmd.StdoutPipe()
	check(d.t, err)
	check(d.t, cmd.Start())
	return bufio.NewReader(output)
}

func (d *desktop) run(name string, args ...string) []byte {
	d.t.Helper()
	output, err := d.command(name, args...).Output()
	if err != nil {
		d.t.Fatalf("%s %v: %v", name, args, err)
	}
	return output
}

func (d *desktop) startDisplay() {
	number, err := d.start(d.command("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")).ReadString('\n')
	check(d.t, err)
	d.env = append(d.env, "DISPLAY=:"+strings.TrimSpace(number))
}

func (d *desktop) startSoundServer() {
	socket := filepath.Join(d.home, "sound")
	d.start(d.command("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no",
		"--load=module-null-sink sink_name=cabin norewinds=1", "--load=module-native-protocol-unix auth-anonymous=1 socket="+socket))
	retry(d.t, func() string {
		conn, err := net.Dial("unix", socket)
		if err != nil {
			return "the sound server did not start: " + err.Error()
		}
		conn.Close()
		return ""
	})
}

const password = "Open Sesame 1"

func (d *desktop) addDirector() {
	accounts, err := engine.OpenAccounts(filepath.Join(d.home, "data"))
	check(d.t, err)
	check(d.t, accounts.Add("dora", "md", password))
}

func (d *desktop) workstation(args ...string) *exec.Cmd {
	self, err := os.Executable()
	check(d.t, err)
	return d.command(self, append([]string{"--data", filepath.Join(d.home, "data"), "--listen", "127.0.0.1:0"}, args...)...)
}

// session is the running program: its window, and a director on its TCP port.
type session struct {
	*desktop
	program  *exec.Cmd
	window   string
	address  string
	director *scl.Client
}

// open starts the program, and signs in as the director.
func (d *desktop) open(args ...string) *session {
	d.t.Helper()
	s := d.launch(args...)
	var err error
	s.director, err = scl.Dial(d.t.Context(), s.address)
	check(d.t, err)
	d.t.Cleanup(func() { s.director.Close() })
	check(d.t, s.director.Login(d.t.Context(), "dora", "md", password))
	return s
}

// launch starts the program, and waits for its window.
func (d *desktop) launch(args ...string) *session {
	d.t.Helper()
	s := &session{desktop: d, program: d.workstation(args...)}
	s.program.Stderr = d.t.Output()
	line, err := d.start(s.program).ReadString('\n')
	check(d.t, err)
	s.address = strings.TrimSpace(strings.TrimPrefix(line, "listening on "))
	s.window = d.findWindow("MCCS Workstation")
	return s
}

// findWindow waits for a window whose title begins with the text, and returns its id.
func (d *desktop) findWindow(title string) string {
	d.t.Helper()
	id := d.run("timeout", "90", "xdotool", "search", "--sync", "--onlyvisible", "--name", "^"+title)
	return strings.TrimSpace(string(id))
}

// quit ends the program in good order, so that all its files are on the disk.
func (s *session) quit() {
	s.t.Helper()
	check(s.t, s.program.Process.Signal(syscall.SIGTERM))
	check(s.t, s.program.Wait())
}

func (s *session) do(command string) scl.Response {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(s.t.Context(), 90*time.Second)
	defer cancel()
	response, err := s.director.Do(ctx, command)
	if err != nil {
		s.t.Fatalf("%s: %v", command, err)
	}
	return response
}

func (s *session) screenshot() image.Image {
	s.t.Helper()
	picture, err := png.Decode(bytes.NewReader(s.run("import", "-silent", "-window", s.window, "png24:-")))
	check(s.t, err)
	return picture
}
