package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestTheConsoleSaysWhatQuitDidAndHowToLeave(t *testing.T) {
	engine := startProcess(t, newFolder(t))
	path, _ := buildProgram() // it has just been run
	// The console opens only on a terminal, and reads a dumb one line by line.
	console := exec.CommandContext(t.Context(), "python3", "-c", "import pty, sys; pty.spawn(sys.argv[1:])", path, "scl", "--connect", engine.address)
	console.Env = append(os.Environ(), "TERM=dumb", "XDG_DATA_HOME="+t.TempDir())
	console.Stdin = strings.NewReader("exit\n" + login + "\nQUIT\nlogout\n")
	out, err := console.CombinedOutput()
	said := string(out)
	if err != nil || strings.Count(said, "To leave, type logout") != 2 || !strings.Contains(said, "That was wvm_if.quit") || strings.Contains(said, "That was wvm_if.exit") {
		t.Errorf("printed %s, %v", said, err)
	}
}
