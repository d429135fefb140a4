package dictionary

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"reflect"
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
	page.WriteString("# Alerts and alarms\n" + generated + "\nThe source `all` stands for any item's. Each `{}` is filled in when the message is issued. " +
		"The titles and the advice are this project's own, and not NASA's. [Handle an alarm](../guides/alarms.md) shows how to use them.\n")
	var sources []string
	for _, alert := range dict.Alerts {
		sources = append(sources, alert.Source)
	}
	slices.Sort(sources)
	sources = slices.Compact(sources)
	page.WriteString(contents(sources))
	for _, source := range sources {
		fmt.Fprintf(&page, "\n## %s\n", source)
		alerts := slices.DeleteFunc(slices.Clone(dict.Alerts), func(a Alert) bool { return a.Source != source })
		for len(alerts) > 0 { // messages with the same advice share an entry
			advice := alerts[0].Advice
			shares := func(a Alert) bool { return reflect.DeepEqual(a.Advice, advice) }
			var rows []string
			for _, alert := range alerts {
				if shares(alert) {
					rows = append(rows, alertLine(alert))
				}
			}
			page.WriteString(adviceEntry(advice, rows...))
			alerts = slices.DeleteFunc(alerts, shares)
		}
	}
	page.WriteString("\n## Limits with advice of their own\n")
	for _, path := range slices.Sorted(maps.Keys(dict.LimitAdvice)) {
		page.WriteString(adviceEntry(dict.LimitAdvice[path], "`"+path+"`"))
	}
	page.WriteString("\n## Users' messages\n" + adviceEntry(dict.UserAdvice, "`USER_INFO`, `USER_WARNING`, `USER_ERROR` and `USER_FATAL`"))
	return page.String()
}

func alertLine(alert Alert) string {
	var kind []string
	for word, holds := range map[string]bool{"alarm": alert.IsAlarm, "alert": alert.IsAlert, "cannot be disabled": alert.Fixed} {
		if holds {
			kind = append(kind, word)
		}
	}
	slices.Sort(kind)
	if len(alert.Causes) > 0 {
		kind = append(kind, "may be grouped under "+strings.Join(alert.Causes, " or "))
	}
	return fmt.Sprintf("`%s` (%s, %s): %s", alert.ID, alert.Severity, strings.Join(kind, ", "), cell(alert.Text))
}

func adviceEntry(advice Advice, messages ...string) string {
	entry := fmt.Sprintf("\n### %s\n\n- %s\n\n%s\n\n**If nobody acts:** %s\n\n**What to do:** %s\n",
		advice.Title, strings.Join(messages, "\n- "), cell(advice.Meaning), cell(advice.Ignored), cell(advice.Action))
	if len(advice.Related) > 0 {
		entry += "\n**Related items:** `" + strings.Join(advice.Related, "`, `") + "`\n"
	}
	return entry
}
