package scl

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"mccs/engine/internal/text/spelling"
)

var (
	passwordWord = regexp.MustCompile(`pa?s+w|^pwd?$`)
	loginWords   = []string{"login", "logon", "log_in", "log_on"}
	// passwordCommand matches a command that takes a password, up to where the password could
	// begin.
	passwordCommand = regexp.MustCompile(`(?i)^\s*(\d+\s+)?((session\.)?log_?[io]n|(accounts\.)?(add|passwd))(\s+(user|role)=[\w.-]+)*\s`)
	leadingID       = regexp.MustCompile(`^\s*\d+\s`)
)

// Redact returns a line with *** in place of all that may be a password, even where
// its keyword is misspelt or missing. The line may have a command id or not.
func Redact(line string) string {
	end := endOfPasswordWord(line)
	if match := passwordCommand.FindStringIndex(line); match != nil && !strings.HasPrefix(line[match[1]:], "password=") {
		end = min(end, match[1])
	}
	if end == len(line) {
		return line
	}
	return line[:end] + "***"
}

// endOfPasswordWord finds the first word that a password may follow, and returns the index of
// its end. If there is none, it returns the line's length. In a well-formed line, only a
// keyword can be such a word.
func endOfPasswordWord(line string) int {
	malformed := sync.OnceValue(func() bool { return !isWellFormed(line) })
	end := 0
	for word := range strings.FieldsFuncSeq(line, endsWord) {
		end += strings.Index(line[end:], word) + len(word)
		word = strings.ToLower(word)
		rest := strings.TrimLeft(line[end:], " \t")
		suspect := resemblesPassword(word)
		if suspect && strings.HasPrefix(rest, "=") {
			return len(line) - len(rest) + 1
		}
		if (suspect || slices.Contains(loginWords, word)) && malformed() {
			return end
		}
	}
	return len(line)
}

func endsWord(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// resemblesPassword tries the cheap tests first, since it sees every word of every command.
func resemblesPassword(word string) bool {
	if word == "pass" || strings.Contains(word, "p") && strings.Contains(word, "w") && passwordWord.MatchString(word) {
		return true
	}
	return 6 <= len(word) && len(word) <= 10 && spelling.Distance(word, "password") <= 2
}

func isWellFormed(line string) bool {
	if !leadingID.MatchString(line) {
		line = "1 " + line
	}
	_, err := ParseCommand(line)
	return err == nil
}
