package session

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

// The limits on aliases: how many a session may have, and the length of a line after they are
// expanded.
const (
	MaxAliases  = 256
	MaxExpanded = 4 * scl.MaxLine
)

var aliasName = regexp.MustCompile(`^[a-z][a-z0-9_]{0,63}$`)

func (s *Server) loadGlobalAliases() error {
	return s.Dir.Config().ReadXML("global_alias.xml", func(root *textfile.Element) (err error) {
		s.globalAliases, err = ReadAliases(root)
		return err
	})
}

// ReadAliases returns the texts of a global_alias.xml, by name.
func ReadAliases(root *textfile.Element) (map[string]string, error) {
	aliases := map[string]string{}
	for _, e := range root.Children {
		if err := e.Expect("Alias", "name", "text"); err != nil {
			return nil, err
		}
		name := strings.ToLower(strings.TrimPrefix(e.Attr("name"), "$"))
		switch {
		case !aliasName.MatchString(name) || e.Attr("text") == "":
			return nil, e.Errorf("an alias needs a text, and a name of letters, digits and underscores")
		case aliases[name] != "":
			return nil, e.Errorf("the alias '%s' is defined twice", name)
		case len(aliases) == MaxAliases:
			return nil, e.Errorf("there are more than %d aliases", MaxAliases)
		}
		aliases[name] = e.Attr("text")
	}
	return aliases, nil
}

func (s *Session) allAliases() map[string]string {
	s.mu.Lock()
	defer s.mu.Unlock()
	all := maps.Clone(s.aliases)
	maps.Copy(all, s.server.globalAliases)
	return all
}

func isDelimiter(r rune) bool { return strings.ContainsRune(" \t[]()=\"", r) }

// expandAliases replaces each $name outside quotes, in one pass. words holds the
// item names that came from aliases, which are labelled by their full paths.
func (s *Session) expandAliases(line string) (expanded string, words []string, err error) {
	if !strings.Contains(line, "$") {
		return line, nil, nil
	}
	aliases := s.allAliases()
	var out strings.Builder
	for i, quoted := 0, false; i < len(line); i++ {
		switch c := line[i]; {
		case c == '\\' && quoted && i+1 < len(line):
			out.WriteByte(c)
			i++
		case c == '"':
			quoted = !quoted
		case c == '$' && !quoted && (i == 0 || isDelimiter(rune(line[i-1]))):
			length := strings.IndexFunc(line[i:]+" ", isDelimiter)
			name := strings.ToLower(line[i+1 : i+length])
			text, defined := aliases[name]
			if !defined && strings.HasSuffix(strings.ToLower(strings.TrimRight(line[:i], " \t=")), "password") {
				break // a password may start with $
			}
			if !defined {
				return line, nil, fmt.Errorf("unknown alias '$%s'%s", name, spelling.Hint(name, maps.Keys(aliases)))
			}
			out.WriteString(text)
			if out.Len() > MaxExpanded {
				return line, nil, fmt.Errorf("aliases make the command longer than %d characters", MaxExpanded)
			}
			if !strings.Contains(text, "=") {
				words = append(words, strings.FieldsFunc(strings.ToLower(text), isDelimiter)...)
			}
			i += length - 1
			continue
		}
		out.WriteByte(line[i])
	}
	return out.String(), words, nil
}

func (s *Session) checkAliasName(name string) error {
	_, locked := s.server.globalAliases[name]
	_, resolveErr := s.server.Router.Resolve("session." + name)
	switch {
	case !aliasName.MatchString(name):
		return command.Invalid("'%s' is no alias name: one starts with a letter and has up to 64 letters, digits and underscores", name)
	case locked:
		return command.Invalid("the alias '%s' is locked", name)
	case resolveErr == nil: // the name is that of a session command
		return command.Invalid("'%s' is a reserved word", name)
	}
	return nil
}

func (s *Session) alias(call *command.Call) error {
	if len(call.Open) == 0 {
		call.Reply("alias", command.Text(s.aliasListing()))
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	aliases := maps.Clone(s.aliases)
	for _, arg := range call.Open {
		if err := s.checkAliasName(arg.Key); err != nil {
			return err
		}
		aliases[arg.Key] = arg.Value.String()
		if arg.Value.Kind == scl.Quoted {
			if len(arg.Value.Attrs) > 0 {
				return command.Invalid("%s: write the attributes inside the quotes", arg.Key)
			}
			aliases[arg.Key] = arg.Value.Text
		}
	}
	if len(aliases) > MaxAliases {
		return command.Invalid("a session has at most %d aliases", MaxAliases)
	}
	s.aliases = aliases
	s.gets.invalidate()
	return nil
}

func (s *Session) unalias(call *command.Call) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	aliases := maps.Clone(s.aliases)
	for _, token := range call.Texts("token") {
		name := strings.ToLower(strings.TrimPrefix(token, "$"))
		if err := s.checkAliasName(name); err != nil {
			return err
		}
		if _, defined := aliases[name]; !defined {
			return command.Invalid("there is no alias '%s'%s", name, spelling.Hint(name, maps.Keys(aliases)))
		}
		delete(aliases, name)
	}
	s.aliases = aliases
	s.gets.invalidate()
	return nil
}

// aliasListing lists the aliases. The listing is logged as part of a response, so it hides
// possible passwords as redact does.
func (s *Session) aliasListing() string {
	aliases := s.allAliases()
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(aliases)) {
		text := aliases[name]
		if holdsPassword(name, text) {
			text = hidden.Text
		}
		lines = append(lines, name+"="+text)
	}
	return strings.Join(lines, "\n")
}
