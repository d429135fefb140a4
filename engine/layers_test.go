package engine_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// mayImport lists, for each top-level folder, the others that it may import.
var mayImport = map[string][]string{
	"cmd":     {"ui", "app", "engine", "audio", "imaging", "assets"},
	"ui":      {"app", "engine", "audio", "imaging", "assets"},
	"app":     {"engine", "audio", "imaging", "assets"},
	"engine":  {"audio", "imaging", "assets"},
	"audio":   {"imaging", "assets"},
	"imaging": {"assets"},
	"assets":  {},
}

func TestImportsRunOneWay(t *testing.T) {
	checked := 0
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil || file.Name.Name == "main" && !strings.HasPrefix(filepath.ToSlash(path), "../cmd/") { // a generator
			return err
		}
		checked++
		name := strings.TrimPrefix(filepath.ToSlash(path), "../")
		if layer, _, _ := strings.Cut(name, "/"); mayImport[layer] == nil {
			t.Errorf("%s is outside the fixed top-level folders", name)
		}
		for _, spec := range file.Imports {
			if imported := strings.Trim(spec.Path.Value, `"`); !allowed(name, imported) {
				t.Errorf("%s may not import %s", name, imported)
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d files: %v", checked, err)
	}
}

func allowed(file, imported string) bool {
	layer, _, _ := strings.Cut(file, "/")
	if strings.HasPrefix(imported, "fyne.io/") {
		return layer == "ui" || strings.HasPrefix(file, "cmd/mccs-workstation/")
	}
	inside, ours := strings.CutPrefix(imported, "mccs/")
	target, _, _ := strings.Cut(inside, "/")
	headless := strings.HasPrefix(file, "cmd/mccs/") || layer == "engine"
	if headless && ours && (target == "ui" || target == "app" || inside == "audio/speaker") {
		return false // the headless tool builds without cgo
	}
	return !ours || target == layer || slices.Contains(mayImport[layer], target)
}
