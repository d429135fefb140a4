package crashlog

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestMain is also a program that starts the log, prints what it was told, and
// panics with its standard input if there is any.
func TestMain(m *testing.M) {
	folder := os.Getenv("CRASHLOG_TEST_FOLDER")
	if folder == "" {
		os.Exit(m.Run())
	}
	report, err := Start(folder, "9.8.7")
	fmt.Print(report)
	if err != nil {
		fmt.Print(err)
	}
	var cause string
	if n, _ := fmt.Scan(&cause); n > 0 {
		panic(cause)
	}
}

func run(folder, cause string) (report string) {
	program := exec.Command(os.Args[0])
	program.Env, program.Stdin = append(os.Environ(), "CRASHLOG_TEST_FOLDER="+folder), strings.NewReader(cause)
	output, _ := program.Output() // it may be meant to crash
	return string(output)
}

func TestACrashIsToldOnceAtTheNextStart(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "données [1]")
	if told := run(folder, "") + run(folder, "gyroscope"); told != "" {
		t.Errorf("before any crash: %s", told)
	}
	text, err := os.ReadFile(run(folder, ""))
	if !strings.HasPrefix(string(text), "MCCS Workstation 9.8.7") || !strings.Contains(string(text), "panic: gyroscope") {
		t.Errorf("the report is %q, %v", text, err)
	}
	if told := run(folder, ""); told != "" {
		t.Errorf("told again: %s", told)
	}
}

func TestReportsAreBoundedInSizeAndNumber(t *testing.T) {
	folder := t.TempDir()
	for range 8 {
		run(folder, strings.Repeat("x", 300<<10))
	}
	latest, err := os.Stat(run(folder, ""))
	if err != nil || latest.Size() != 256<<10 {
		t.Errorf("the latest is %v, %v", latest, err)
	}
	if kept, _ := filepath.Glob(filepath.Join(folder, "crash_*")); len(kept) != 5 {
		t.Errorf("it keeps %v", kept)
	}
}
