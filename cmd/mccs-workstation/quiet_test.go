//go:build linux

package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

func TestBareMachineGetsOneLineAboutSoundAndNoOther(t *testing.T) {
	d := newDesktop(t)
	d.startDisplay()
	check(t, os.WriteFile(filepath.Join(d.home, "alsa.conf"), []byte("pcm.default { type jack }\n"), 0o600))
	d.env = append(slices.Clone(d.env), "LANG=C.UTF-8", "JACK_DEFAULT_SERVER=absent", "JACK_NO_START_SERVER=1")
	program, said := d.workstation(), filepath.Join(d.home, "stderr")
	file, err := os.Create(said)
	check(t, err)
	defer file.Close()
	program.Stderr = file
	d.start(program)
	d.findWindow("MCCS Workstation")
	read := func() string {
		text, err := os.ReadFile(said)
		check(t, err)
		return string(text)
	}
	retry(t, func() string {
		return map[bool]string{false: "the silence is not explained"}[strings.Contains(read(), "sound device")]
	})
	check(t, program.Process.Signal(syscall.SIGTERM))
	check(t, program.Wait())
	if text := read(); strings.Count(text, "\n") != 1 {
		t.Errorf("it says:\n%s", text)
	}
	if found, _ := filepath.Glob(filepath.Join(d.home, ".config/fyne/*/preferences.json")); len(found) > 0 {
		t.Errorf("Fyne keeps %s", found)
	}
}
