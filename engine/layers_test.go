package engine_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
)

// mayImport lists, for each top-level folder, the others that it may import.
var mayImport = map[string][]string{
	"cmd":     {"ui", "app", "engine", "audio", "imaging", "assets"},
	"ui":      {"app", "engine", "audio", "imaging", "assets", "docs"},
	"app":     {"engine", "audio", "imaging", "assets"},
	"engine":  {"audio", "imaging", "assets"},
	"audio":   {"imaging", "assets"},
	"imaging": {"assets"},
	"assets":  {},
	"docs":    {},
}

// groupOrder lists the groups of packages in an internal folder. A group may import
// only itself and the groups before it.
var groupOrder = map[string][]string{
	"engine/internal/": {
		"text", "astro", "storage", "dictionary", "core", "host", "device", "packet", "archive",
		"aircraft", "flight", "telescope", "sim", "planning", "procedure", "filecheck", "testing",
	},
	"ui/internal/": {"widget", "panel", "panels", "tools", "shell", "uitest"},
}

// sourceFile is one of the project's Go files.
type sourceFile struct {
	*ast.File
	// path starts at the top of the tree.
	path      string
	positions *token.FileSet
}

func (f sourceFile) isTest() bool { return strings.HasSuffix(f.path, "_test.go") }

func (f sourceFile) isGenerator() bool {
	return f.Name.Name == "main" && !strings.HasPrefix(f.path, "cmd/")
}

// sourceFiles parses every Go file of the project.
func sourceFiles(t *testing.T) (files []sourceFile) {
	t.Helper()
	top, positions := os.DirFS(".."), token.NewFileSet()
	err := fs.WalkDir(top, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".go" {
			return err
		}
		text, err := fs.ReadFile(top, name)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(positions, name, text, parser.SkipObjectResolution)
		files = append(files, sourceFile{file, name, positions})
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("found %d files: %v", len(files), err)
	}
	return files
}

func TestImportsRunOneWay(t *testing.T) {
	for _, file := range sourceFiles(t) {
		if file.isTest() || file.isGenerator() {
			continue
		}
		if layer, _, _ := strings.Cut(file.path, "/"); mayImport[layer] == nil {
			t.Errorf("%s is outside the fixed top-level folders", file.path)
		}
		if folder, rank := groupOf(file.path); folder != "" && rank < 0 {
			t.Errorf("%s is in none of the groups of %s", file.path, folder)
		}
		for _, spec := range file.Imports {
			if imported := strings.Trim(spec.Path.Value, `"`); !allowed(file.path, imported) {
				t.Errorf("%s may not import %s", file.path, imported)
			}
		}
	}
}

func TestTheImportRulesRefuseWhatTheyShould(t *testing.T) {
	for _, wrong := range [][2]string{
		{"engine/internal/core/command/call.go", "mccs/engine/internal/telescope/pointing"},
		{"engine/telescope.go", "mccs/engine/internal/sim"},
		{"engine/internal/planning/planning.go", "mccs/engine/internal/sim"},
		{"ui/internal/widget/kit/text.go", "mccs/ui/internal/panel"},
		{"app/link.go", "fyne.io/fyne/v2"},
		{"cmd/mccs/main.go", "mccs/audio/speaker"},
		{"imaging/frame.go", "mccs/engine/scl"},
	} {
		if allowed(wrong[0], wrong[1]) {
			t.Errorf("%s may import %s", wrong[0], wrong[1])
		}
	}
}

// groupOf returns the internal folder that holds a path, and its group's place in
// that folder's order. The folder is "" for a path outside them.
func groupOf(name string) (folder string, rank int) {
	for folder, groups := range groupOrder {
		if rest, inside := strings.CutPrefix(name, folder); inside {
			group, _, _ := strings.Cut(rest, "/")
			return folder, slices.Index(groups, group)
		}
	}
	return "", 0
}

func allowed(file, imported string) bool {
	layer, _, _ := strings.Cut(file, "/")
	if strings.HasPrefix(imported, "fyne.io/") {
		return layer == "ui" || strings.HasPrefix(file, "cmd/mccs-workstation/")
	}
	inside, ours := strings.CutPrefix(imported, "mccs/")
	if !ours {
		return true
	}
	if inside == "engine/internal/sim" { // everything else knows only a set of devices
		return file == "engine/simulator.go"
	}
	target, _, _ := strings.Cut(inside, "/")
	headless := strings.HasPrefix(file, "cmd/mccs/") || layer == "engine"
	if headless && (target == "ui" || target == "app" || inside == "audio/speaker") {
		return false // the headless tool builds without cgo
	}
	folder, rank := groupOf(file)
	importedFolder, importedRank := groupOf(inside)
	if folder != "" && folder == importedFolder {
		return importedRank <= rank
	}
	return target == layer || slices.Contains(mayImport[layer], target)
}

func TestEveryPackageThatStartsAGoroutineMeetsTheRaceDetector(t *testing.T) {
	listing := exec.Command("make", "--no-print-directory", "raced")
	listing.Dir = ".."
	out, err := listing.Output()
	if err != nil {
		t.Fatal(err)
	}
	raced := strings.Fields(string(out))
	// The programs' tests run them as other processes, and every raced engine test runs the wiring.
	exempt := []string{"cmd/mccs", "cmd/mccs-workstation", "engine"}
	for _, file := range sourceFiles(t) {
		folder := path.Dir(file.path)
		if file.isTest() || file.isGenerator() || slices.Contains(exempt, folder) || slices.Contains(raced, "mccs/"+folder) {
			continue
		}
		for node := range ast.Preorder(file.File) {
			_, isGo := node.(*ast.GoStmt)
			method, isMethod := node.(*ast.SelectorExpr)
			if isGo || isMethod && (method.Sel.Name == "Go" || method.Sel.Name == "RunQueued") {
				t.Errorf("%s starts a goroutine, so add its package to RACED in the Makefile", file.positions.Position(node.Pos()))
			}
		}
	}
}
