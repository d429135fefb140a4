// Package referencetest writes docs/reference/command-line.md from the programs'
// commands, and checks that the page is up to date. Only tests import it.
package referencetest

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"mccs/cmd/internal/program"
)

var update = flag.Bool("update", false, "write this program's section of docs/reference/command-line.md anew")

// path is the page, as seen from a program's folder.
const path = "../../docs/reference/command-line.md"

const introduction = "# The command line\n\nGenerated from the programs' own commands by `make reference`.\n\n" +
	"There are two programs: [mccs-workstation](#mccs-workstation) has the window, and [mccs](#mccs) has none. " +
	"Every command also takes `-h` or `--help`, which prints its help.\n\n" +
	"## Exit statuses\n\n" + program.Statuses + " A crash also ends a program with 2.\n"

// Check fails the test if the program's section of the page is out of date. With
// -update it writes the section first. No test can import both programs, so each
// leaves the other's section as it is.
func Check(t *testing.T, root *cobra.Command) {
	t.Helper()
	committed, _ := os.ReadFile(path) // a missing page is out of date
	page := introduction
	for _, name := range []string{"mccs-workstation", "mccs"} {
		if name == root.Name() {
			page += programSection(root)
		} else {
			page += findSection(string(committed), name)
		}
	}
	if *update {
		if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if page != string(committed) {
		t.Error("docs/reference/command-line.md is out of date; run make reference")
	}
}

// findSection returns a program's section of the page, with its heading.
func findSection(page, name string) string {
	for section := range strings.SplitSeq(page, "\n## ") {
		if strings.HasPrefix(section, name+"\n") {
			return "\n## " + section
		}
	}
	return ""
}

func programSection(root *cobra.Command) string {
	root.InitDefaultVersionFlag()
	if root.HasSubCommands() {
		root.InitDefaultHelpCmd()
		root.InitDefaultCompletionCmd()
	}
	return describe(root, "##")
}

// describe returns the text for a command and for all its subcommands.
func describe(cmd *cobra.Command, heading string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "\n%s %s\n\n%s\n", heading, cmd.CommandPath(), description(cmd))
	flags := flagRows(cmd)
	usage := cmd.UseLine()
	if cmd.HasSubCommands() {
		usage = cmd.CommandPath() + " COMMAND"
	}
	if cmd.HasExample() {
		usage += "\n\nExamples:\n" + cmd.Example
	}
	fmt.Fprintf(&text, "\n%s\n", textBlock("Usage:\n  "+usage))
	if flags != "" {
		text.WriteString("\n| flag | default | meaning |\n|---|---|---|\n" + flags)
	}
	if cmd.HasSubCommands() {
		text.WriteString("\n| command | does |\n|---|---|\n")
	}
	for _, sub := range cmd.Commands() {
		anchor := strings.ReplaceAll(sub.CommandPath(), " ", "-")
		fmt.Fprintf(&text, "| [%s](#%s) | %s |\n", sub.Name(), anchor, escape(sub.Short))
	}
	for _, sub := range cmd.Commands() {
		text.WriteString(describe(sub, "###"))
	}
	return text.String()
}

func description(cmd *cobra.Command) string {
	text := cmp.Or(cmd.Long, cmd.Short+".")
	text = strings.TrimSpace(strings.TrimSuffix(text, program.Statuses))
	if strings.Contains(text, "\n\t") { // cobra's help for each shell has indented commands
		return textBlock(text)
	}
	return escape(text)
}

// statedDefault matches a default that a flag's help gives in words.
var statedDefault = regexp.MustCompile(` \(default:? ([^)]*)\)`)

// flagRows returns a table row for each flag, whether the command's own or inherited.
func flagRows(cmd *cobra.Command) string {
	var rows strings.Builder
	cmd.Flags().AddFlagSet(cmd.PersistentFlags())
	cmd.Flags().AddFlagSet(cmd.InheritedFlags())
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		placeholder, meaning := pflag.UnquoteUsage(f)
		name := "**--" + f.Name + "**"
		if f.Shorthand != "" {
			name = "**-" + f.Shorthand + "**, " + name
		}
		if placeholder != "" {
			name += " " + placeholder
		}
		meaning = statedDefault.ReplaceAllString(meaning, "")
		fmt.Fprintf(&rows, "| %s | %s | %s |\n", name, escape(defaultOf(f)), escape(meaning))
	})
	return rows.String()
}

func defaultOf(f *pflag.Flag) string {
	var stated []string
	for _, match := range statedDefault.FindAllStringSubmatch(f.Usage, -1) {
		stated = append(stated, match[1])
	}
	switch {
	case f.Annotations[cobra.BashCompOneRequiredFlag] != nil:
		return "required"
	case len(stated) > 0:
		return strings.Join(stated, ", or ")
	case f.DefValue == "false":
		return "off"
	case f.DefValue == "" || f.DefValue == "[]":
		return "none"
	}
	return f.DefValue
}

func textBlock(text string) string { return "```text\n" + text + "\n```" }

var escape = strings.NewReplacer("|", `\|`, "<", "&lt;", "*", `\*`).Replace
