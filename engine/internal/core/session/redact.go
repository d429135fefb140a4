package session

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// logEntry says how a command appears in the log, and to other users.
type logEntry struct {
	// line is the command without anything that may be a password.
	line string
	// onSuccess, if set, is logged in place of line if the command succeeds. Such a command is
	// logged at its end.
	onSuccess string
	secrecy   secrecy
	// hidesID marks a line that is only a number, which may be a password and not an id.
	hidesID bool
	// logged says that the command is in the log.
	logged bool
}

// secrecy says which of a command's responses may repeat a password.
type secrecy uint8

const (
	public secrecy = iota
	// quotedInRefusal is for a command whose S and E, which quote what was typed, may repeat one.
	quotedInRefusal
	secret
)

func (e logEntry) showsResponse(kind scl.ResponseType) bool {
	return e.secrecy == public || e.secrecy == quotedInRefusal && (kind == scl.Success || kind == scl.Failed)
}

// passwordValue matches the one argument that the log shows as password=*.
var passwordValue = regexp.MustCompile(`(?i)(\bpassword\s*=\s*)("(?:[^"\\]|\\.)*"|\S+)`)

var hidden = scl.Value{Text: "*"}

// typedLine is a line, and what could be made of it.
type typedLine struct {
	text, expanded string
	parsed         scl.Command
	// route is the zero Route if the line names no command, or has a fault.
	route command.Route
	// wellFormed says that the line keeps to the grammar.
	wellFormed bool
}

// redact decides how a line is logged. A password may have been typed anywhere, so a line that
// could be a mistyped login keeps only the words that are known to be something else.
func (s *Session) redact(line typedLine) logEntry {
	parsed, def := line.parsed, line.route.Def
	switch {
	case def == nil && s.User != "" && s.server.isHarmlessMistake(line):
		return logEntry{line: line.text}
	case def == nil && parsed.Name == "":
		return logEntry{line: "0 *", secrecy: secret, hidesID: true}
	case def == nil:
		if route, err := s.server.Router.Resolve(parsed.Name); err == nil && concernsAccounts(route) {
			return logEntry{line: fmt.Sprintf("%d %s *", parsed.ID, parsed.Name), secrecy: secret}
		}
		return logEntry{line: fmt.Sprintf("%d *", parsed.ID), secrecy: secret}
	case concernsAccounts(line.route):
		return s.server.redactAccountCommand(line)
	case line.route.Name() == "session.alias" && slices.ContainsFunc(parsed.Args, aliasHoldsPassword):
		return logEntry{line: withValuesHidden(parsed, aliasHoldsPassword).String(), secrecy: quotedInRefusal}
	case mayHoldPassword(line.expanded):
		return logEntry{line: scl.Redact(line.expanded), secrecy: secret}
	}
	return logEntry{line: line.text}
}

func concernsAccounts(route command.Route) bool {
	return route.Name() == "session.login" || route.Commandable == "accounts" && route.Def.Class == "accounts"
}

func mayHoldPassword(line string) bool { return scl.Redact(line) != line }

// isHarmlessMistake reports whether a faulty line was clearly meant as a command that takes no
// password.
func (s *Server) isHarmlessMistake(line typedLine) bool {
	name, args := line.parsed.Name, line.parsed.Args
	if mayHoldPassword(line.text) || mayHoldPassword(line.expanded) || slices.ContainsFunc(args, namesAccount) {
		return false
	}
	if route, err := s.Router.Resolve(name); err == nil {
		return !concernsAccounts(route)
	}
	commandable, _, qualified := strings.Cut(name, ".")
	if commandable == "accounts" || commandable == "session" {
		return false
	}
	return line.wellFormed && len(args) > 0 || qualified && s.Router.Tree.Branch(commandable) != nil
}

func namesAccount(arg scl.Arg) bool {
	return spelling.Distance(arg.Key, "user") <= 1 || spelling.Distance(arg.Key, "role") <= 1
}

// redactAccountCommand handles a well-formed login or accounts command.
func (s *Server) redactAccountCommand(line typedLine) logEntry {
	parsed := line.parsed
	// An unknown keyword or an attribute may be the tail of an unquoted password with a space
	// in it.
	unexpected := func(arg scl.Arg) bool {
		return line.route.Def.Argument(arg.Key) == nil && !command.IsOption(arg.Key) || len(arg.Value.Attrs) > 0
	}
	if slices.ContainsFunc(parsed.Args, unexpected) {
		return logEntry{line: fmt.Sprintf("%d %s *", parsed.ID, parsed.Name), secrecy: secret}
	}
	password, _ := parsed.Args.Get("password")
	isPassword := func(arg scl.Arg) bool { return arg.Key == "password" }
	// If the user and the password change places, accounts.add may well succeed.
	isSuspect := func(arg scl.Arg) bool {
		text := arg.Value.Text
		return isPassword(arg) || arg.Key == "user" && (mayHoldPassword(text) || strings.EqualFold(text, password.Text))
	}
	isUnproven := func(arg scl.Arg) bool { return isSuspect(arg) || !s.isKnownName(arg) }

	usual := withoutPassword(line.text, withValuesHidden(parsed, isPassword))
	hiding := func(hide func(scl.Arg) bool) string {
		if slices.ContainsFunc(parsed.Args, func(arg scl.Arg) bool { return hide(arg) && !isPassword(arg) }) {
			return withValuesHidden(parsed, hide).String()
		}
		return usual
	}
	entry := logEntry{line: hiding(isUnproven), onSuccess: hiding(isSuspect), secrecy: secret}
	if line.route.Name() == "session.login" {
		entry.onSuccess = usual
	}
	// The list of accounts would show a name that was meant as a password.
	if entry.line == usual && line.route.Name() != "accounts.list" {
		entry.secrecy = quotedInRefusal
	}
	return entry
}

// isKnownName reports whether an argument names a user, role or session that exists.
func (s *Server) isKnownName(arg scl.Arg) bool {
	name := strings.ToLower(arg.Value.Text)
	switch arg.Key {
	case "user":
		return len(s.rolesOf(name)) > 0
	case "role":
		return s.Router.Permissions.HasRole(name)
	case "session":
		return s.Router.Tree.Branch(strings.TrimPrefix(name, hostNode+".")) != nil
	}
	return false
}

// withoutPassword returns a masked command as text. It keeps the user's own spacing and case where
// that hides just as much.
func withoutPassword(line string, masked scl.Command) string {
	exact := passwordValue.ReplaceAllString(line, "${1}*")
	if again, err := scl.ParseCommand(exact); err == nil && again.Args.String() == masked.Args.String() {
		return exact
	}
	return masked.String()
}

func withValuesHidden(parsed scl.Command, hide func(scl.Arg) bool) scl.Command {
	parsed.Args = slices.Clone(parsed.Args)
	for i, arg := range parsed.Args {
		if hide(arg) {
			parsed.Args[i].Value = hidden
		}
	}
	return parsed
}

func aliasHoldsPassword(alias scl.Arg) bool { return holdsPassword(alias.Key, alias.Value.String()) }

// holdsPassword reports whether an alias looks as if it were part of a login. The
// unclosed quote makes Redact suspect every word, and not only the keywords. The word
// "alias" keeps it from taking the alias's name for a command.
func holdsPassword(name, text string) bool {
	return mayHoldPassword(text) && strings.Contains(text, " ") ||
		mayHoldPassword("alias "+name+" "+strings.ReplaceAll(text, `"`, " ")+` "`)
}
