package ui

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestMetadataMatchesThePackagingFile(t *testing.T) {
	file, err := os.ReadFile("../FyneApp.toml")
	if err != nil {
		t.Fatal(err)
	}
	want := fmt.Sprintf("Name = %q\nID = %q\nVersion = %q\nBuild = %d\n", metadata.Name, metadata.ID, metadata.Version, metadata.Build)
	if !strings.Contains(string(file), want) {
		t.Errorf("FyneApp.toml lacks:\n%s", want)
	}
}
