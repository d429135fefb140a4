package dictionary

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write docs/reference anew")

const generated = "\nGenerated from `assets/dictionary` by `make reference`.\n"

var cell = strings.NewReplacer("|", `\|`, "<", "&lt;", "*", `\*`).Replace

func TestTheReferencePagesMatchTheDictionary(t *testing.T) {
	dict, err := Builtin()
	if err != nil {
		t.Fatal(err)
	}
	for name, page := range map[string]string{"commands": commandsPage(dict), "housekeeping": itemsPage(dict), "alerts": alertsPage(dict)} {
		path := "../../../docs/reference/" + name + ".md"
		if *update {
			if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if committed, _ := os.ReadFile(path); string(committed) != page {
			t.Errorf("docs/reference/%s.md is out of date; run make reference", name)
		}
	}
}

func contents(names []string) string {
	links := make([]string, len(names))
	for i, name := range names {
		links[i] = fmt.Sprintf("[%s](#%[1]s)", name)
	}
	return "\n" + strings.Join(links, " · ") + "\n"
}

func ours(extension bool, name string) string {
	if extension && name != Instrument {
		return "\nOurs, not the ICD's.\n"
	}
	return ""
}

func commandsPage(dict *Dictionary) string {
	names := slices.Sorted(maps.Keys(dict.Commandables))
	var page strings.Builder
	page.WriteString("# Commands\n" + generated + "\nEvery commandable has the `common` commands. `session.` may be left out, and `rien` stands for any instrument. " +
		"The word in brackets is the [permission](settings.md#permissions) that a command needs.\n" + contents(names))
	for _, name := range names {
		fmt.Fprintf(&page, "\n## %s\n%s\n", name, ours(dict.Commandables[name].Extension, name))
		for _, command := range dict.Commandables[name].Commands {
			hazard := ""
			if command.Hazardous {
				hazard = ", hazardous"
			}
			fmt.Fprintf(&page, "- **`%s.%s`** (%s%s) %s\n", name, command.Name, command.Class, hazard, cell(command.Description))
			for _, argument := range command.Arguments {
				fmt.Fprintf(&page, "  - `%s`: %s *%s*\n", argument.Name, cell(argument.Description), cell(strings.Join(argument.Facts(), "; ")))
			}
		}
	}
	return page.String()
}

func itemsPage(dict *Dictionary) string {
	names := slices.Sorted(maps.Keys(dict.Sources))
	var page strings.Builder
	page.WriteString("# Housekeeping items\n" + generated + "\nIn a path, `any` stands for the name of each position, beam or point. " +
		"`session` stands for a session's name, and `rien` for any instrument. An item that nothing publishes reads `NotSet`.\n" + contents(names))
	for _, name := range names {
		source := dict.Sources[name]
		fmt.Fprintf(&page, "\n## %s\n\n%s\n%s\n| item | type | meaning |\n|---|---|---|\n", name, source.Description, ours(source.Extension, name))
		for path, item := range source.Items() {
			fmt.Fprintf(&page, "| `%s` | %s | %s |\n", path, cell(strings.Join(item.Facts(), "; ")), cell(item.Description))
		}
	}
	return page.String()
}

func alertsPage(dict *Dictionary) string {
	var page strings.Builder
	page.WriteString("# Alerts and alarms\n" + generated + "\nThe source `all` stands for any item's. Each `{}` is filled in when the message is issued.\n\n" +
		"| source | ID | severity | kind | text |\n|---|---|---|---|---|\n")
	for _, alert := range dict.Alerts {
		var kind []string
		for word, holds := range map[string]bool{"alarm": alert.IsAlarm, "alert": alert.IsAlert, "cannot be disabled": alert.Fixed} {
			if holds {
				kind = append(kind, word)
			}
		}
		slices.Sort(kind)
		fmt.Fprintf(&page, "| %s | `%s` | %s | %s | %s |\n", alert.Source, alert.ID, alert.Severity, strings.Join(kind, ", "), cell(alert.Text))
	}
	return page.String()
}
