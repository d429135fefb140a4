// Command gather writes notices.txt from credits.txt, the project's licence, the
// licences beside its data, and those of the modules that the programs link on
// any system. Run it with go generate ./assets/notices.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const root = "../.."

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([-_.].*)?$`)

// otherLicences cover fonts and C source that a module builds in from folders
// that are not Go packages.
var otherLicences = map[string][]string{
	"fyne.io/fyne/v2":                 {"theme/font/LICENSE.txt", "theme/font/LICENSE_DejaVu-Powerline.txt", "theme/font/LICENSE_Inter.txt"},
	"golang.org/x/image":              {"font/gofont/ttfs/README"},
	"github.com/go-gl/glfw/v3.3/glfw": {"glfw/LICENSE.md"},
}

type module struct{ path, version, folder string }

func main() {
	if err := write(); err != nil {
		log.Fatal(err)
	}
}

func write() error {
	credits, err := os.ReadFile("credits.txt")
	if err != nil {
		return err
	}
	goRoot, err := runGo(nil, "env", "GOROOT")
	if err != nil {
		return err
	}
	modules, err := licenceFiles()
	if err != nil {
		return err
	}
	parts := []string{strings.TrimSpace(string(credits))}
	add := func(title, folder string, names ...string) {
		for _, name := range names {
			text, readErr := os.ReadFile(filepath.Join(folder, name))
			err = errors.Join(err, readErr)
			heading := title
			if len(names) > 1 {
				heading += ": " + name
			}
			body := strings.ReplaceAll(string(text), "\r\n", "\n")
			parts = append(parts, "######## "+heading+"\n\n"+strings.Trim(body, "\n"))
		}
	}
	add("MCCS Workstation", root, "LICENSE")
	data, _ := fs.Glob(os.DirFS(root), "assets/*/LICENSE.*") // only a malformed pattern fails
	for _, name := range data {
		add("Data: "+strings.TrimPrefix(filepath.Ext(name), "."), root, name)
	}
	add("Go", goRoot, "LICENSE", "PATENTS")
	for _, m := range slices.SortedFunc(maps.Keys(modules), func(a, b module) int { return strings.Compare(a.path, b.path) }) {
		if len(modules[m]) == 0 {
			return fmt.Errorf("%s has no licence file", m.path)
		}
		names := slices.Concat(modules[m], otherLicences[m.path])
		slices.Sort(names)
		add(m.path+" "+m.version, m.folder, slices.Compact(names)...)
	}
	if err != nil {
		return err
	}
	return os.WriteFile("notices.txt", []byte(strings.Join(parts, "\n\n")+"\n"), 0o644)
}

// licenceFiles returns the licence files of each module that the programs link.
// They are those in the folder of a linked package, or above it.
func licenceFiles() (map[module][]string, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Version}}\t{{.Dir}}\t{{$.ImportPath}}{{end}}{{end}}"
	modules := map[module][]string{}
	for _, system := range []string{"linux", "windows", "darwin"} {
		env := []string{"GOOS=" + system, "CGO_ENABLED=1"}
		listing, err := runGo(env, "list", "-deps", "-f", format, "mccs/cmd/mccs", "mccs/cmd/mccs-workstation")
		if err != nil {
			return nil, err
		}
		for _, line := range strings.Split(listing, "\n") {
			fields := strings.Split(line, "\t")
			m := module{fields[0], fields[1], fields[2]}
			subfolder := ""
			names := modules[m]
			for _, step := range strings.Split(strings.TrimPrefix(fields[3], m.path), "/") {
				subfolder = filepath.Join(subfolder, step)
				entries, err := os.ReadDir(filepath.Join(m.folder, subfolder))
				if err != nil {
					return nil, err
				}
				for _, entry := range entries {
					if licenceName.MatchString(entry.Name()) && filepath.Ext(entry.Name()) != ".go" {
						names = append(names, filepath.ToSlash(filepath.Join(subfolder, entry.Name())))
					}
				}
			}
			modules[m] = names
		}
	}
	return modules, nil
}

func runGo(env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), env...)
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	return strings.TrimSpace(string(output)), err
}
