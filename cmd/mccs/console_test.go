package main

import (
	"bufio"
	"fmt"
	"net"
	"strings"
	"testing"
)

func TestCompletionReportsAnAnswerThatCannotBeDecoded(t *testing.T) {
	for _, c := range []struct{ name, answer, report string }{
		{"valid", `: json="[]"`, ""},
		{"refused before login", `E message="log in first"`, ""},
		{"cut short", `: json="[{"`, "the answer to dictionary.commands cannot be decoded"},
		{"without json", `:`, "the answer to dictionary.items cannot be decoded"},
	} {
		t.Run(c.name, func(t *testing.T) {
			client, server := net.Pipe()
			go answerEveryCommand(server, c.answer)
			var out strings.Builder
			terminal := newTerminal(client, &out)
			completions(terminal, "ta_")
			terminal.close()
			if printed := out.String(); !strings.Contains(printed, c.report) || (printed == "") != (c.report == "") {
				t.Errorf("printed %q, want %q", printed, c.report)
			}
		})
	}
}

func answerEveryCommand(conn net.Conn, answer string) {
	defer conn.Close()
	lines := bufio.NewScanner(conn)
	for lines.Scan() {
		id, _, _ := strings.Cut(lines.Text(), " ")
		fmt.Fprintf(conn, "%s %s\n", id, answer)
	}
}
