package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"mccs/engine/scl"
)

// A limit on the size of files makes the kernel cut a write short, as a full disk does.
func TestALogThatCannotBeWrittenRaisesAnAlarmAndCountsWhatItLost(t *testing.T) {
	t.Parallel()
	folder := newFolder(t)
	p := startProcess(t, folder)
	s := p.login()
	limitFiles := func(size uint64) {
		if err := unix.Prlimit(p.Process.Pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: size, Max: unix.RLIM_INFINITY}, nil); err != nil {
			t.Skip(err)
		}
	}
	read := func(pattern string) string {
		paths, _ := filepath.Glob(filepath.Join(folder, "modstor/mission_data", pattern))
		content, _ := os.ReadFile(paths[0])
		return string(content)
	}
	alerts := make(chan string, 1000)
	await := func(words string) {
		for alert := ""; !strings.Contains(alert, words); {
			select {
			case alert = <-alerts:
			case <-time.After(30 * time.Second):
				t.Fatalf("no alert says %s", words)
			}
		}
	}
	_, _ = s.Start("subscribe list=all_alerts source=mccs", func(r scl.Response) { alerts <- r.String() })
	s.do("comment text=before file=notes")
	before := read("cmdlog_*")

	limitFiles(uint64(len(before)) + 20)
	s.do("ta_pos.stop")
	await("ID=UNLOGGED")
	s.do("ta_pos.stop")
	// It fits in the user's file, but not in the comment log.
	s.refuses("comment file=notes text="+strings.Repeat("x", len(before)-100), "cannot write the comment log")
	limitFiles(unix.RLIM_INFINITY)
	await("The logs can be written again")
	s.do("alive")

	const lost = 6 // three commands and their responses
	want := fmt.Sprintf(`^\S+ daemon_node_a.log_daemon h \*+ %d lines were lost since \S+, .*\n\S+ \S+ c \d+ alive\n\S+ \S+ r \d+ : .*\n$`, lost)
	if added := strings.TrimPrefix(read("cmdlog_*"), before); !regexp.MustCompile(want).MatchString(added) {
		t.Errorf("the log goes on:\n%s", added)
	}
	if notes := read("mcs_users/ada/comment_files/notes"); !strings.HasSuffix(notes, " before\n") {
		t.Errorf("the refused comment left %q", notes)
	}
}
