package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"

	"mccs/engine"
	"mccs/engine/scl"
)

// runConsole reads commands at the terminal until quit, exit, logout or Ctrl-D.
func runConsole(t *terminal) error {
	signal.Reset() // here Ctrl-C stops one command, and not the program
	editor := liner.NewLiner()
	defer func() { _ = editor.Close() }()
	editor.SetTabCompletionStyle(liner.TabPrints)
	editor.SetWordCompleter(func(line string, cursor int) (string, []string, string) {
		before, after := string([]rune(line)[:cursor]), string([]rune(line)[cursor:])
		head, words := completions(t, before)
		return head, words, after
	})
	saveHistory := loadHistory(editor)
	defer saveHistory()
	// A person wants help laid out in lines, and wants to see warnings.
	const consoleOptions = "set resp_format=formatted verbose=normal"
	_, _ = t.ask(consoleOptions) // refused until login
	_, _ = fmt.Fprintln(t.out, "Tab completes, Ctrl-C cancels a command, quit or Ctrl-D leaves. Try: help")
	confirm := confirmer{terminal: t, editor: editor}
	for {
		line, err := editor.Prompt("scl> ")
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		for _, step := range scl.SplitScript(line) {
			if scl.MeansLeave(step.Command) {
				return nil
			}
			if !confirm.agrees(step.Command) {
				continue
			}
			interrupted, stop := signal.NotifyContext(context.Background(), os.Interrupt)
			err := t.run(step, interrupted.Done())
			stop()
			switch {
			case errors.Is(err, scl.ErrDisconnected):
				return err
			case err == nil && strings.EqualFold(step.Command, "logout"):
				return nil
			case !mentionsPassword(line):
				editor.AppendHistory(line)
			case err == nil: // it may have been a login
				_, _ = t.ask(consoleOptions)
			}
		}
	}
}

// confirmer asks before a hazardous command is sent.
type confirmer struct {
	terminal   *terminal
	editor     *liner.State
	vocabulary scl.Vocabulary
}

// agrees reports whether a command may be sent. Only yes or y sends a hazardous one.
func (c *confirmer) agrees(command string) bool {
	hazard := c.hazard(command)
	if hazard == "" {
		return true
	}
	_, _ = fmt.Fprintln(c.terminal.out, "This command is hazardous:", hazard)
	answer, err := c.editor.Prompt("Send it? [y/N] ")
	answer = strings.ToLower(strings.TrimSpace(answer))
	if err == nil && (answer == "y" || answer == "yes") {
		return true
	}
	_, _ = fmt.Fprintln(c.terminal.out, "Not sent.")
	return false
}

// hazard fetches the commands again for a name that it does not know, because a login or a
// new instrument brings more.
func (c *confirmer) hazard(command string) string {
	if _, known := c.vocabulary.Command(command); !known {
		c.vocabulary = scl.Vocabulary{}
		if err := fetchJSON(c.terminal, "dictionary.commands", &c.vocabulary.Commands); err != nil {
			return fmt.Sprintf("It cannot be checked, because %v.", err)
		}
	}
	return c.vocabulary.Hazard(command)
}

// completions returns the words that could finish a line, and the start of the line
// that each is to follow. It asks the engine each time, because positions and
// instruments come and go.
func completions(t *terminal, line string) (head string, words []string) {
	var vocabulary scl.Vocabulary
	commandsErr := fetchJSON(t, "dictionary.commands", &vocabulary.Commands)
	itemsErr := fetchJSON(t, "dictionary.items", &vocabulary.Items)
	if err := errors.Join(commandsErr, itemsErr); err != nil {
		_, _ = fmt.Fprintf(t.out, "\nmccs: Tab cannot complete: %v\n", err)
		return line, []string{""} // one empty word makes the editor redraw the line under the message
	}
	return vocabulary.Complete(line)
}

// fetchJSON sends a command, and decodes the json of its answer into result. If the
// command fails, as it does before login, result is left empty and that is no error.
func fetchJSON(t *terminal, command string, result any) error {
	response, _ := t.ask(command + " resp_format=legacy showlabels=yes")
	if response.Type != scl.Success {
		return nil
	}
	value, _ := response.Args.Get("json")
	if err := json.Unmarshal([]byte(value.Text), result); err != nil {
		return fmt.Errorf("the answer to %s cannot be decoded: %w", command, err)
	}
	return nil
}

// loadHistory loads earlier lines, and returns a function that saves the history.
// A console works without its history, so errors are ignored.
func loadHistory(editor *liner.State) (save func()) {
	folder, err := engine.DefaultDataDir()
	if err != nil {
		return func() {}
	}
	path := filepath.Join(folder, "scl_history.txt")
	if content, err := os.ReadFile(path); err == nil {
		_, _ = editor.ReadHistory(bytes.NewReader(content))
	}
	return func() {
		var content bytes.Buffer
		_, _ = editor.WriteHistory(&content)
		_ = os.MkdirAll(folder, 0o755)
		_ = os.WriteFile(path, content.Bytes(), 0o600)
	}
}
