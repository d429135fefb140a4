// Package sampletest finds, for tests, the public sample files that may lie beside a
// checkout. They are other people's, and not part of the project.
package sampletest

import (
	"os"
	"path/filepath"
	"testing"
)

// Find returns where a sample file or folder belongs, and whether it is there.
func Find(name string) (path string, found bool) {
	root, _ := os.Getwd()
	for ; filepath.Dir(root) != root; root = filepath.Dir(root) {
		if _, err := os.Stat(filepath.Join(root, "go.mod")); err == nil {
			break
		}
	}
	path = filepath.Join(root, "..", "shared", "samples", filepath.FromSlash(name))
	_, err := os.Stat(path)
	return path, err == nil
}

// Path is Find for a test that is skipped without the sample.
func Path(t testing.TB, name string) string {
	t.Helper()
	path, found := Find(name)
	if !found {
		t.Skipf("the sample %s is not here: it is other people's, and not part of the project", name)
	}
	return path
}
