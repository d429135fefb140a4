package filecheck

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestADisplayIsKnownByItsFirstLineAndShowsItsCommands(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.txt")
	if err := os.WriteFile(path, []byte("\ufeffdisplay: Mine\r\nbutton: Harmless\r\n  send: ta_pos.rewind\r\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	summary, err := File(path)
	if err != nil || !strings.Contains(summary.String(), "'Harmless' sends ta_pos.rewind") {
		t.Errorf("got %v, %v", summary, err)
	}
}
