package engine_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

var release = flag.Bool("release", false, "add the present names to "+releasedFile)

// releasedFile has a line for each name that a release has had: its kind, its
// shortest spelling, and its full one.
const releasedFile = "testdata/released.txt"

// meanings tells what a name means to a session, or "" if nothing.
var meanings = map[string]func(c *enginetest.Client, name string) string{
	"item": func(c *enginetest.Client, name string) string {
		if final := c.Try("get fullname=yes list=" + name); final.Type == scl.Success && len(final.Args) == 1 && final.Args[0].Value.Text != "NotFound" {
			if source, rest, _ := strings.Cut(final.Args[0].Key, "."); strings.HasPrefix(source, "session_") {
				return "session." + rest
			}
			return final.Args[0].Key
		}
		return ""
	},
	"command": func(c *enginetest.Client, name string) string {
		if final := c.Try("help command=" + name); final.Type == scl.Success {
			full, _, _ := strings.Cut(final.Message(), ":")
			return full
		}
		return ""
	},
	"argument": func(c *enginetest.Client, name string) string {
		command, argument, _ := strings.Cut(name, ":")
		if c.Try("help command="+command+" argument="+argument).Type == scl.Success {
			return name
		}
		return ""
	},
}

func TestEveryReleasedNameKeepsItsMeaning(t *testing.T) {
	md := enginetest.Start(t, engine.Config{}).Login("md")
	content, err := os.ReadFile(releasedFile)
	if err != nil {
		t.Fatal(err)
	}
	lines := slices.Collect(strings.Lines(string(content)))
	for _, line := range lines {
		fields := strings.Fields(line)
		kind, short, full := fields[0], fields[1], fields[len(fields)-1]
		if got := meanings[kind](md, short); got != full {
			t.Errorf("the %s '%s' was %s and is now %q; mark what is new with edition=, or rename it", kind, short, full, got)
		}
	}
	if *release {
		lines = slices.Compact(slices.Sorted(slices.Values(append(lines, presentNames(t, md)...))))
		if err := os.WriteFile(releasedFile, []byte(strings.Join(lines, "")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func presentNames(t *testing.T, md *enginetest.Client) (lines []string) {
	note := func(kind, name string) {
		full := meanings[kind](md, name)
		for parts, i := strings.Split(name, "."), strings.Count(name, "."); i >= 0 && full != ""; i-- {
			if short := strings.Join(parts[i:], "."); meanings[kind](md, short) == full {
				lines = append(lines, strings.Join(slices.Compact([]string{kind, short, full}), " ")+"\n")
				return
			}
		}
	}
	var items []scl.ItemInfo
	var commands []scl.CommandInfo
	for listing, into := range map[string]any{"dictionary.items": &items, "dictionary.commands": &commands} {
		if err := json.Unmarshal([]byte(md.Do(listing).Args[0].Value.Text), into); err != nil {
			t.Fatal(err)
		}
	}
	for _, item := range items {
		if source, rest, _ := strings.Cut(item.Path, "."); strings.HasPrefix(source, "session_") {
			item.Path = "session." + rest
		}
		note("item", item.Path)
	}
	for line := range strings.Lines(md.Do("alias").Args[0].Value.Text) {
		name, _, _ := strings.Cut(line, "=")
		if full := meanings["item"](md, name); full != "" { // an avionics alias needs no $
			lines = append(lines, fmt.Sprintln("item", name, full))
		}
	}
	for _, command := range commands {
		note("command", command.Name)
		for _, argument := range command.Arguments {
			lines = append(lines, fmt.Sprintln("argument", command.Name+":"+argument.Name))
		}
	}
	return lines
}
