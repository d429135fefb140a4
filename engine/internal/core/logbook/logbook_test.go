package logbook

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/storage/datadir"
)

func TestALogGoesOnInANewFileAndLosesNothing(t *testing.T) {
	folder := datadir.Dir(t.TempDir()).MissionData()
	logs, err := Open(folder, func() time.Time { return time.Unix(1e9, 0) }, "1", "test", func(err error) { t.Error(err) })
	if err != nil {
		t.Fatal(err)
	}
	const count = 9000 // of 4 kB each, which is a little over one file
	padding := strings.Repeat("x", 4000)
	for i := range count {
		logs.Commands.Add("origin", 'c', fmt.Sprint(i, " ", padding))
	}
	if err := logs.Close(); err != nil {
		t.Fatal(err)
	}
	paths, _ := filepath.Glob(filepath.Join(folder.Path(), "cmdlog_*"))
	next := 0
	for _, path := range paths {
		content, _ := os.ReadFile(path)
		heading, lines, _ := strings.Cut(string(content), "\n")
		if len(content) > 32<<20 || !strings.Contains(heading, " h ***** Integrated command log file created") {
			t.Errorf("%s has %d bytes, and begins %.100s", path, len(content), heading)
		}
		for line := range strings.Lines(lines) {
			if line != fmt.Sprint("2001-09-09T01:46:40.000Z origin c ", next, " ", padding, "\n") {
				t.Fatalf("line %d is %.60s", next, line)
			}
			next++
		}
	}
	if len(paths) != 2 || next != count {
		t.Errorf("%d files hold %d lines", len(paths), next)
	}
}
