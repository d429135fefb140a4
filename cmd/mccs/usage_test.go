package main

import (
	"strings"
	"testing"

	"mccs/cmd/internal/program"
	"mccs/engine"
)

func TestExitStatusHelpAndCompletion(t *testing.T) {
	for _, c := range []struct {
		line   string
		status int
		says   string
	}{
		{"--version", 0, "mccs version " + engine.Version},
		{"--help", 0, "Examples:"},
		{"help ark export", 0, "--frames fpi"},
		{"check absent.xml", 1, "absent.xml"},
		{"check", 2, "See 'mccs check --help'."},
		{"sreve", 2, "serve"},
		{"serve --speed fast", 2, "a number above 0"},
		{"ark dupm", 2, `"dupm"`},
		{"user add ann", 2, `"role"`},
		{"scl --user ann", 2, "role"},
		{"help flying", 2, `no command "flying"`},
		{"completion tcsh", 2, `"tcsh"`},
		{"completion bash", 0, "complete -o default"},
		// The number after the colon tells the shell: 0 files, 4 no files, 16 folders.
		{"__complete user add ann --role ", 0, "\nwvm_system\n"},
		{"__complete scl --role ", 0, "\nvisitor\n:4\n"},
		{"__complete ark export --frames ", 0, "\nfpi\n"},
		{"__complete ark dump --data ", 0, ":16\n"},
		{"__complete serve --plan ", 0, ":0\n"},
		{"__complete serve --speed ", 0, ":4\n"},
		{"__complete check ", 0, ":0\n"},
		{"__complete user remove ", 0, ":4\n"},
	} {
		var out strings.Builder
		root := rootCommand()
		root.SetArgs(strings.Split(c.line, " "))
		root.SetOut(&out)
		root.SetErr(&out)
		if status := program.Run(t.Context(), root); status != c.status || !strings.Contains(out.String(), c.says) {
			t.Errorf("mccs %s: status %d, want %d and %q in:\n%.600s", c.line, status, c.status, c.says, &out)
		}
	}
}

func TestEveryCommandShowsAnExample(t *testing.T) {
	for commands := rootCommand().Commands(); len(commands) > 0; commands = append(commands[1:], commands[0].Commands()...) {
		if cmd := commands[0]; !cmd.HasSubCommands() && !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("%s has no example", cmd.CommandPath())
		}
	}
}
