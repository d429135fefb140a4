//go:build linux

package main

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestTheNextStartNamesACrashReport(t *testing.T) {
	d := newDesktop(t)
	d.startDisplay()
	var said strings.Builder
	for range 2 {
		said.Reset()
		program := d.workstation()
		program.Stderr = &said
		_, err := d.start(program).ReadString('\n')
		check(t, err)
		check(t, program.Process.Signal(syscall.SIGABRT))
		if program.Wait() == nil {
			t.Fatal("it crashed with a status of success")
		}
	}
	reports, _ := filepath.Glob(filepath.Join(d.home, "data", "crashes", "crash_*.txt"))
	if len(reports) != 1 || !strings.Contains(said.String(), reports[0]) {
		t.Fatalf("it keeps %v, and says:\n%.500s", reports, &said)
	}
	if text, err := os.ReadFile(reports[0]); !strings.Contains(string(text), "mccs/ui.Run") {
		t.Errorf("the report has no trace: %.500s, %v", text, err)
	}
}
