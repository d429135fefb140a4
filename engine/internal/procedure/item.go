package procedure

import (
	"strings"

	"mccs/engine/internal/dictionary"
)

// Item returns the full path, in lower case, and the definition of the one built-in item that
// a name means.
func Item(name string) (string, *dictionary.Node, error) {
	path, def, err := findItem(strings.ToLower(name))
	return strings.ToLower(path), def, err
}

// IsBuiltInCommandable reports whether the built-in dictionary has commands under a name.
func IsBuiltInCommandable(name string) bool {
	v, err := builtin()
	return err == nil && v.dictionary.Commandables[strings.ToLower(name)] != nil
}
