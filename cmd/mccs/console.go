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

// runConsole reads commands at the terminal until Ctrl-D or logout.
func runConsole(t *terminal) error {
	signal.Reset() // here Ctrl-C stops one command, and not the program
	editor := liner.NewLiner()
	defer func() { _ = editor.Close() }()
	editor.SetTabCompletionStyle(liner.TabPrints)
	editor.SetWordCompleter(func(line string, cursor int) (string, []string, string) {
		before, after := string([]rune(line)[:cursor]), string([]rune(line)[cursor:])
		head, words := fetchVocabulary(t).Complete(before)
		return head, words, after
	})
	defer keepHistory(editor)()
	// People read help as lines, and want to hear warnings.
	const friendly = "set resp_format=formatted verbose=normal"
	_, _ = t.ask(friendly) // refused until login
	_, _ = fmt.Fprintln(t.out, "Tab completes, Ctrl-C cancels a command, logout or Ctrl-D leaves. Try: help")
	for {
		line, err := editor.Prompt("scl> ")
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		for _, step := range scl.SplitScript(line) {
			interrupted, stop := signal.NotifyContext(context.Background(), os.Interrupt)
			err := t.run(step, interrupted.Done())
			stop()
			explainQuit(t.out, step.Command, err)
			switch {
			case errors.Is(err, scl.ErrDisconnected):
				return err
			case err == nil && strings.EqualFold(step.Command, "logout"):
				return nil
			case !mentionsPassword(line):
				editor.AppendHistory(line)
			case err == nil:
				_, _ = t.ask(friendly)
			}
		}
	}
}

// explainQuit answers someone who meant to leave: by the ICD's rule for short names,
// quit and exit are commands to the water vapour monitor.
func explainQuit(out io.Writer, command string, err error) {
	command = strings.ToLower(command)
	if command != "quit" && command != "exit" {
		return
	}
	if err == nil {
		_, _ = fmt.Fprintf(out, "That was wvm_if.%s, which ends the water vapour monitor's program; wvm_if.go_to_operate starts it again.\n", command)
	}
	_, _ = fmt.Fprintln(out, "To leave, type logout or Ctrl-D.")
}

// fetchVocabulary asks each time, since positions and instruments come and go.
// Before login it is empty.
func fetchVocabulary(t *terminal) (vocabulary scl.Vocabulary) {
	fetch := func(command string) []byte {
		response, _ := t.ask(command + " resp_format=legacy showlabels=yes")
		value, _ := response.Args.Get("json")
		return []byte(value.Text)
	}
	_ = json.Unmarshal(fetch("dictionary.commands"), &vocabulary.Commands)
	_ = json.Unmarshal(fetch("dictionary.items"), &vocabulary.Items)
	return vocabulary
}

// keepHistory loads earlier lines and returns what saves them. A console works
// without its history, so errors are let pass.
func keepHistory(editor *liner.State) (save func()) {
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
