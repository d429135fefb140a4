package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// typeAtConsole returns what the console prints for some typed lines.
func typeAtConsole(t *testing.T, address string, lines ...string) string {
	t.Helper()
	path, _ := buildProgram() // it has just been run
	// The console opens only on a terminal, and reads a dumb one line by line.
	console := exec.CommandContext(t.Context(), "python3", "-c", "import pty, sys; pty.spawn(sys.argv[1:])", path, "scl", "--connect", address)
	console.Env = append(os.Environ(), "TERM=dumb", "XDG_DATA_HOME="+t.TempDir())
	console.Stdin = strings.NewReader(strings.Join(lines, "\n") + "\n")
	out, err := console.CombinedOutput()
	if err != nil {
		t.Fatalf("printed %s, %v", out, err)
	}
	return string(out)
}

func TestQuitAndExitLeaveTheConsoleAndAreNeverSent(t *testing.T) {
	engine := startProcess(t, newFolder(t))
	for _, word := range []string{"QUIT", "7 exit"} {
		if said := typeAtConsole(t, engine.address, login, word, "revision"); strings.Contains(said, "Rev. H") || strings.Contains(said, "Send it?") {
			t.Errorf("%s did not leave: %s", word, said)
		}
	}
	if said := typeAtConsole(t, engine.address, login, "get list=wvm_if.commands", "exit"); !strings.Contains(said, "wvm_if.commands=NotSet") {
		t.Errorf("the monitor got a command: %s", said)
	}
}

func TestOnlyTheConsoleAsksBeforeAHazardousCommand(t *testing.T) {
	engine := startProcess(t, newFolder(t))
	const sent = "get list=wvm_if.commands"
	said := typeAtConsole(t, engine.address, login, "reset", "", "wvm_if.quit", "no", sent, "quit")
	if strings.Count(said, "Not sent.") != 2 || !strings.Contains(said, "totals to zero") || !strings.Contains(said, "commands=NotSet") {
		t.Errorf("declining printed %s", said)
	}
	said = typeAtConsole(t, engine.address, login, "wvm_if.quit", "Y", sent, "quit")
	if strings.Count(said, "Send it?") != 1 || !strings.Contains(said, ` wvm_if.quit"`) {
		t.Errorf("agreeing printed %s", said)
	}
	path, _ := buildProgram()
	out, err := exec.CommandContext(t.Context(), path, "scl", "--connect", engine.address, "-c", login, "-c", "reset").CombinedOutput()
	if err != nil || strings.Count(string(out), " :") != 2 {
		t.Errorf("-c printed %s, %v", out, err)
	}
}
