package main

import (
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"mccs/cmd/internal/manualtest"
)

func TestTheManualNamesRealCommandsAndFlags(t *testing.T) {
	manualtest.CheckUses(t, rootCommand())
}

// A flag that a sentence names alone is one of ours, or is shown somewhere with
// mccs-workstation, whose own test checks it there.
func TestTheManualsLoneFlagsExist(t *testing.T) {
	pages := manualtest.Pages(t)
	var ofWorkstation []string
	for _, page := range pages {
		ofWorkstation = append(ofWorkstation, slices.Concat(page.Uses("mccs-workstation")...)...)
	}
	for _, page := range pages {
		for _, span := range page.Spans {
			flag, _, _ := strings.Cut(span, " ")
			if strings.HasPrefix(flag, "--") && !hasFlagAnywhere(rootCommand(), flag) && !slices.Contains(ofWorkstation, flag) {
				t.Errorf("%s: neither program has %s", page.Path, flag)
			}
		}
	}
}

func hasFlagAnywhere(cmd *cobra.Command, flag string) bool {
	return manualtest.HasFlag(cmd, flag) || slices.ContainsFunc(cmd.Commands(), func(below *cobra.Command) bool { return hasFlagAnywhere(below, flag) })
}

func TestTheManualNamesRealMakeTargets(t *testing.T) {
	makefile, err := os.ReadFile(path.Join(manualtest.Top, "Makefile"))
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range manualtest.Pages(t) {
		for _, word := range slices.Concat(page.Uses("make")...) {
			wanted := "\n" + word + ":"
			if variable, _, assigns := strings.Cut(word, "="); assigns {
				wanted = "$(" + variable + ")"
			}
			if !strings.Contains(string(makefile), wanted) {
				t.Errorf("%s: the Makefile knows nothing of %s", page.Path, word)
			}
		}
	}
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages, anchors := manualtest.Pages(t), map[string][]string{}
	for _, page := range pages {
		anchors[page.Path] = page.Anchors
	}
	for _, page := range pages {
		for _, link := range page.Links {
			if strings.Contains(link, "://") {
				continue
			}
			file, anchor, _ := strings.Cut(link, "#")
			target := page.Path
			if file != "" {
				target = path.Join(path.Dir(page.Path), file)
			}
			if _, err := os.Stat(path.Join(manualtest.Top, target)); err != nil {
				t.Errorf("%s: %s: no such file", page.Path, link)
			} else if anchor != "" && !slices.Contains(anchors[target], anchor) {
				t.Errorf("%s: %s: no such heading", page.Path, link)
			}
		}
	}
}
