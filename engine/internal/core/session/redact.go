package session

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// secrecy says whether a command may have held a password.
type secrecy bool

const (
	public secrecy = false
	secret secrecy = true
)

// passwordValue matches the one argument that the log shows as password=*.
var passwordValue = regexp.MustCompile(`(?i)(\bpassword\s*=\s*)("(?:[^"\\]|\\.)*"|\S+)`)

var hidden = scl.Value{Text: "*"}

// logLine returns a command in the form that logs and other users may see. scl.Redact decides
// whether the line may hold a password. A well-formed command that takes a password keeps its
// other arguments.
func logLine(line, expanded string, parsed scl.Command, route command.Route, malformed, anonymous bool) (string, secrecy) {
	switch {
	case malformed && !anonymous && !mayHoldPassword(line) && !mayHoldPassword(expanded):
		return line, public
	case malformed && parsed.Name == "login":
		return fmt.Sprintf("%d login *", parsed.ID), secret
	case malformed: // before login a stray line may well be a password by itself
		return fmt.Sprintf("%d *", parsed.ID), secret
	case route.Def.Argument("password") != nil:
		return withoutPassword(line, parsed, route), secret
	case route.Name() == "session.alias" && slices.ContainsFunc(parsed.Args, aliasHoldsPassword):
		return withValuesHidden(parsed, aliasHoldsPassword).String(), secret
	case mayHoldPassword(expanded):
		return scl.Redact(expanded), secret
	}
	return line, public
}

func mayHoldPassword(line string) bool { return scl.Redact(line) != line }

// withoutPassword hides the password of a command that takes one.
func withoutPassword(line string, parsed scl.Command, route command.Route) string {
	// An unknown keyword or an attribute may be the tail of an unquoted password with a space
	// in it.
	unexpected := func(arg scl.Arg) bool {
		return route.Def.Argument(arg.Key) == nil && !command.IsOption(arg.Key) || len(arg.Value.Attrs) > 0
	}
	if slices.ContainsFunc(parsed.Args, unexpected) {
		return fmt.Sprintf("%d %s *", parsed.ID, parsed.Name)
	}
	masked := withValuesHidden(parsed, func(arg scl.Arg) bool { return arg.Key == "password" })
	// Keep the user's own spacing and case where that hides just as much.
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
// unclosed quote makes Redact suspect every word, and not only the keywords.
func holdsPassword(name, text string) bool {
	return mayHoldPassword(name + " " + strings.ReplaceAll(text, `"`, " ") + ` "`)
}
