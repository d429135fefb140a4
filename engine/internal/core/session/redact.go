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

// secrecy says whether a command may have held a password.
type secrecy bool

const (
	public secrecy = false
	secret secrecy = true
)

var (
	mentionsPassword = regexp.MustCompile(`(?i)\b(log_?[io]n|pass|passw\w*|pwd?)\b`)
	passwordValue    = regexp.MustCompile(`(?i)(\bpassword\s*=\s*)("(?:[^"\\]|\\.)*"|\S+)`)
	hidden           = scl.Value{Text: "*"}
)

// redact returns a line as logs and other users may see it. Where it cannot tell
// which part is the password, it hides all that might be.
func redact(line, expanded string, parsed scl.Command, route command.Route, malformed, anonymous bool) (string, secrecy) {
	if malformed {
		// Before login a stray line may well be a password by itself.
		if !anonymous && !mentionsPassword.MatchString(line+" "+expanded) && !slices.ContainsFunc(strings.FieldsFunc(expanded, isDelimiter), resemblesPassword) {
			return line, public
		}
		if parsed.Name == "login" {
			return fmt.Sprintf("%d login *", parsed.ID), secret
		}
		return fmt.Sprintf("%d *", parsed.ID), secret
	}
	takesPassword := route.Def.Argument("password") != nil
	// Even a keyword may be the tail of an unquoted password with a space in it.
	if takesPassword && slices.ContainsFunc(parsed.Args, func(arg scl.Arg) bool {
		return route.Def.Argument(arg.Key) == nil && !command.IsOption(arg.Key) || len(arg.Value.Attrs) > 0
	}) {
		return fmt.Sprintf("%d %s *", parsed.ID, parsed.Name), secret
	}
	masked, changed := mask(parsed.Args, func(arg scl.Arg) bool {
		return resemblesPassword(arg.Key) || route.Name() == "session.alias" && holdsPassword(arg.Key, arg.Value.String())
	})
	if !changed {
		return line, secrecy(takesPassword)
	}
	// Keep the user's own spacing and case where that hides just as much.
	exact := passwordValue.ReplaceAllString(line, "${1}*")
	if again, err := scl.ParseCommand(exact); err == nil && again.Args.String() == masked.String() {
		return exact, secret
	}
	return scl.Command{ID: parsed.ID, Name: parsed.Name, Args: masked}.String(), secret
}

// mask returns the arguments with some values hidden, at any depth.
func mask(args scl.Args, hide func(scl.Arg) bool) (masked scl.Args, changed bool) {
	masked = args
	for i, arg := range args {
		if hide(arg) {
			arg.Value = hidden
		} else if attrs, hid := mask(arg.Value.Attrs, hide); hid {
			arg.Value.Attrs = attrs
		} else {
			continue
		}
		if !changed {
			masked, changed = slices.Clone(args), true
		}
		masked[i] = arg
	}
	return masked, changed
}

func resemblesPassword(word string) bool {
	if len(word) < 6 || len(word) > 10 {
		return word == "pass" || word == "pwd" || word == "pw"
	}
	return spelling.Distance(strings.ToLower(word), "password") <= 2
}

// holdsPassword reports whether an alias looks as if it were part of a login.
func holdsPassword(name, text string) bool {
	return resemblesPassword(name) || mentionsPassword.MatchString(text)
}
