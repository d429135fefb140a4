package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestArkMovesAndRemovesARunThatIsNamed(t *testing.T) {
	folder, disk := recordFlight(t), t.TempDir()
	for words, args := range map[string][]string{
		`"run" not set`:   {"remove", folder},
		"no run '0'":      {"remove", folder, "--run", "0"},
		"is not a folder": {"move", folder, "--run", "1", "--to", filepath.Join(disk, "unplugged")},
	} {
		_, err := mccs(t, "", append([]string{"ark"}, args...)...)
		expectError(t, err, words)
	}
	expectOutput(t, "moved run", "ark", "move", folder, "--run", "1", "--to", disk)
	expectOutput(t, "in 0 archive files", "ark", "verify", folder)
	moved, _ := filepath.Glob(filepath.Join(disk, "*"))
	expectOutput(t, filepath.Base(moved[0]), "ark", "runs", moved[0])
	expectOutput(t, "checked", "ark", "verify", moved[0])
	expectOutput(t, "removed run", "ark", "remove", moved[0], "--run", filepath.Base(moved[0]))
	_, err := mccs(t, "", "ark", "runs", disk)
	expectError(t, err, "no .ark files")
}

func TestServeSaysWhenTheArchiveIsFull(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{
		"modstor/mccs/config/settings.toml": "[archive]\nquota_gb = 0.001", "archive/si/large.fits": strings.Repeat("x", 2e6),
	} {
		path := filepath.Join(folder, name)
		if os.MkdirAll(filepath.Dir(path), 0o755) != nil || os.WriteFile(path, []byte(content), 0o600) != nil {
			t.Fatal("cannot write", path)
		}
	}
	ctx, stop := context.WithCancel(t.Context())
	stderr, out := io.Pipe()
	root := rootCommand()
	root.SetArgs([]string{"serve", "--data", folder, "--listen", "127.0.0.1:0"})
	root.SetOut(io.Discard)
	root.SetErr(out)
	go func() { out.CloseWithError(root.ExecuteContext(ctx)) }()
	line, _ := bufio.NewReader(stderr).ReadString('\n')
	stop()
	if _, err := io.Copy(io.Discard, stderr); err != nil || !strings.Contains(line, "ARCHIVE_FULL: The archive is full") {
		t.Errorf("it said %q, and ended with %v", line, err)
	}
}
