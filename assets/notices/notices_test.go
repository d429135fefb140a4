package notices

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

const advice = "run go generate ./assets/notices"

func TestEveryLinkedModuleHasItsLicence(t *testing.T) {
	_, licences := All()
	for _, system := range []string{"linux", "windows", "darwin"} {
		t.Run(system, func(t *testing.T) {
			list := exec.Command("go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}{{end}}{{end}}", "mccs/cmd/mccs", "mccs/cmd/mccs-workstation")
			list.Env, list.Stderr = append(os.Environ(), "GOOS="+system, "CGO_ENABLED=1", "GOPROXY=off"), t.Output()
			output, err := list.Output()
			if err != nil && system != runtime.GOOS {
				t.Skip("this system's modules are not at hand; go mod download fetches them")
			} else if err != nil {
				t.Fatal(err)
			}
			for _, module := range slices.Compact(slices.Sorted(strings.SplitSeq(strings.TrimSpace(string(output)), "\n"))) {
				covers := func(n Notice) bool { return strings.HasPrefix(n.Title+":", module+":") && n.Text != "" }
				if !slices.ContainsFunc(licences, covers) {
					t.Errorf("%s has no notice; %s", module, advice)
				}
			}
		})
	}
}

func TestOurOwnFilesAreCarriedWhole(t *testing.T) {
	credits, licences := All()
	carried := append(licences, Notice{Text: strings.Join(credits, "\n")})
	data, _ := filepath.Glob("../*/LICENSE*")
	for _, path := range append(data, "../../LICENSE", "credits.txt") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.ContainsFunc(carried, func(n Notice) bool { return slices.Equal(strings.Fields(n.Text), strings.Fields(string(text))) }) {
			t.Errorf("%s is not in the notices; %s", path, advice)
		}
	}
}
