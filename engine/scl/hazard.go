package scl

import (
	"slices"
	"strings"
)

// Hazard returns why the user should confirm a line before it is sent, or "". If
// the line could mean several commands, it is hazardous when any of them is.
func (v Vocabulary) Hazard(line string) string {
	name := typedName(line)
	if strings.Contains(name, "$") {
		return "An alias may stand for any command."
	}
	exact := slices.ContainsFunc(v.Commands, func(info CommandInfo) bool { return info.Name == name })
	ending := "." + name[strings.LastIndex(name, ".")+1:]
	for _, info := range v.Commands {
		if info.Hazardous && (info.Name == name || !exact && strings.HasSuffix(info.Name, ending)) {
			return info.Description
		}
	}
	return ""
}

// MeansLeave reports whether a typed line is quit or exit. On the wire those are short names
// that end the water vapour monitor's program, so a console should act on them itself.
func MeansLeave(line string) bool {
	name := typedName(line)
	return name == "quit" || name == "exit"
}

// typedName returns a line's first word after any id, in lower case.
func typedName(line string) string {
	words := strings.Fields(strings.TrimLeft(strings.ToLower(line), "0123456789 \t"))
	if len(words) == 0 {
		return ""
	}
	return words[0]
}
