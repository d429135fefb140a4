package manualtest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

var (
	shellWord = regexp.MustCompile(`(?:'[^']*'|"[^"]*"|\S)+`)
	quoted    = regexp.MustCompile(`'([^']*)'|"([^"]*)"`)
)

// Commands splits shell text into lines of words. It knows quotes and comments, and
// takes bin/mccs for mccs.
func Commands(text string) (commands [][]string) {
	for line := range strings.Lines(text) {
		var words []string
		for _, word := range shellWord.FindAllString(line, -1) {
			if word[0] == '#' {
				break
			}
			words = append(words, quoted.ReplaceAllString(word, "$1$2"))
		}
		if len(words) > 0 {
			words[0] = strings.TrimPrefix(words[0], "bin/")
			commands = append(commands, words)
		}
	}
	return commands
}

// Uses gives the arguments of every use of a program on the page, in a shell
// example or in a sentence, with or without sudo.
func (p Page) Uses(program string) (uses [][]string) {
	var commands [][]string
	for _, span := range p.Spans {
		commands = append(commands, Commands(strings.ReplaceAll(span, "\n", " "))...)
	}
	for _, block := range p.Blocks {
		if block.Language == "sh" {
			commands = append(commands, Commands(block.Text)...)
		}
	}
	for _, words := range commands {
		if len(words) > 3 && slices.Equal(words[:2], []string{"sudo", "-u"}) {
			words = words[3:]
		} else if len(words) > 1 && words[0] == "sudo" {
			words = words[1:]
		}
		if words[0] == program {
			uses = append(uses, words[1:])
		}
	}
	return uses
}

// CheckUses fails the test if the manual gives a program a subcommand or a flag that
// it lacks. Values are not looked at, since many stand for the reader's own.
func CheckUses(t *testing.T, root *cobra.Command) {
	if root.HasSubCommands() {
		root.InitDefaultHelpCmd()
		root.InitDefaultCompletionCmd()
	}
	count := 0
	for _, page := range Pages(t) {
		for _, args := range page.Uses(root.Name()) {
			count++
			if err := checkUse(root, args); err != nil {
				t.Errorf("%s: %s %s: %v", page.Path, root.Name(), strings.Join(args, " "), err)
			}
		}
	}
	if count == 0 {
		t.Errorf("found no use of %s in the manual", root.Name())
	}
}

func checkUse(root *cobra.Command, args []string) error {
	cmd, rest, err := root.Find(args)
	if err != nil {
		return err
	}
	if cmd.HasSubCommands() && len(rest) > 0 && !strings.HasPrefix(rest[0], "-") {
		return fmt.Errorf("there is no subcommand %s", rest[0])
	}
	for _, word := range rest {
		word = strings.Trim(word, "[]")
		if strings.HasPrefix(word, "-") && word != "-" && !HasFlag(cmd, word) {
			return fmt.Errorf("there is no flag %s", word)
		}
	}
	return nil
}

// HasFlag reports whether a command takes a flag, written as -o, --output or --output=FILE.
func HasFlag(cmd *cobra.Command, word string) bool {
	cmd.InitDefaultHelpFlag() // which also merges the inherited flags
	cmd.InitDefaultVersionFlag()
	word, _, _ = strings.Cut(word, "=")
	if name, long := strings.CutPrefix(word, "--"); long {
		return cmd.Flags().Lookup(name) != nil
	}
	return len(word) == 2 && cmd.Flags().ShorthandLookup(word[1:]) != nil
}
