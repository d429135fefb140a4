package main

import (
	"errors"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// readPassword takes the first line of standard input, or asks at the terminal.
func readPassword(cmd *cobra.Command, fromStdin bool) (string, error) {
	if fromStdin {
		return firstLine(cmd.InOrStdin())
	}
	if !term.IsTerminal(int(os.Stdin.Fd())) {
		return "", errors.New("there is no terminal to ask for the password at; use --password-stdin")
	}
	cmd.PrintErr("Password: ")
	password, err := term.ReadPassword(int(os.Stdin.Fd()))
	cmd.PrintErrln()
	return string(password), err
}

// firstLine reads one byte at a time, so that a script after the line is left unread.
func firstLine(in io.Reader) (string, error) {
	const maxLength = 4096
	var line []byte
	next := []byte{0}
	for next[0] != '\n' && len(line) < maxLength {
		_, err := io.ReadFull(in, next)
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return "", err
		}
		line = append(line, next[0])
	}
	text := strings.TrimRight(string(line), "\r\n")
	return strings.TrimPrefix(text, "\ufeff"), nil
}
