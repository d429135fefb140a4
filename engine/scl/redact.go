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
	// passwordCommands has "accounts" for a command that is typed with a space in place of its dot.
	passwordCommands = []string{"login", "session.login", "passwd", "accounts", "accounts.add", "accounts.passwd"}
	// accountArgument matches a user= or a role= that begins a text, and its value.
	accountArgument = regexp.MustCompile(`(?i)^\s*(?:user|role)=([\w.-]+)(?:\s|$)`)
	// plainName matches a word that is written as people write names, and not as passwords.
	plainName = regexp.MustCompile(`^(\$?[a-z][a-z0-9_.-]*|\$?[A-Za-z][A-Za-z_.-]*)$`)
	leadingID = regexp.MustCompile(`^\s*\d+\s`)
)

// Redact returns a line with *** in place of all that may be a password, even where
// its command or keyword is misspelt or missing. The line may have a command id or not.
func Redact(line string) string {
	end := min(endOfPasswordWord(line), endOfSafeBeginning(line))
	if end == len(line) {
		return line
	}
	return line[:end] + "***"
}

// endOfSafeBeginning returns where a password without its keyword may begin. That is at a word
// that stands alone, or in a command that takes a password. Otherwise it returns the line's length.
func endOfSafeBeginning(line string) int {
	rest := strings.TrimLeft(line, " \t")
	if after := strings.TrimLeft(rest, "0123456789"); strings.HasPrefix(after, " ") || strings.HasPrefix(after, "\t") {
		rest = strings.TrimLeft(after, " \t")
	}
	name, arguments := rest, ""
	if i := strings.IndexAny(rest, " \t"); i >= 0 {
		name, arguments = rest[:i], strings.TrimLeft(rest[i:], " \t")
	}
	switch {
	case arguments == "" && !plainName.MatchString(name):
		return len(line) - len(rest)
	case arguments == "" || !resemblesPasswordCommand(name):
		return len(line)
	}
	for {
		match := accountArgument.FindStringSubmatch(arguments)
		if match == nil || !plainName.MatchString(match[1]) {
			break
		}
		arguments = strings.TrimLeft(arguments[len(match[0]):], " \t")
	}
	if strings.HasPrefix(arguments, "password=") {
		return len(line)
	}
	return len(line) - len(arguments)
}

// resemblesPasswordCommand reports whether a word is login, accounts.add or accounts.passwd, or a
// slip away from one.
func resemblesPasswordCommand(word string) bool {
	word = strings.ToLower(word)
	isNear := func(name string) bool { return isWithinSlips(word, name, 2) }
	return slices.ContainsFunc(passwordCommands, isNear) || isWithinSlips(word, "add", 1)
}

// isWithinSlips first counts the letters that are absent, which is cheap, since it sees every
// command's name.
func isWithinSlips(word, name string, slips int) bool {
	absent := 0
	for _, letter := range name {
		if !strings.ContainsRune(word, letter) {
			absent++
		}
	}
	return absent <= slips && len(word) <= len(name)+slips && spelling.Distance(word, name) <= slips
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
