package procedure

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/scl"
)

// vocabulary is what files are checked against. It is the built-in dictionary and not a running
// engine's, so that mccs check and the engine always agree.
type vocabulary struct {
	dictionary *dictionary.Dictionary
	tree       *housekeeping.Tree
}

var builtin = sync.OnceValues(func() (v vocabulary, err error) {
	v.tree = housekeeping.NewTree(time.Now)
	v.dictionary, err = dictionary.Builtin()
	if err != nil {
		return v, err
	}
	for name, source := range v.dictionary.Sources {
		if name != dictionary.Session {
			err = errors.Join(err, v.tree.Mount(name, source))
		}
	}
	return v, err
})

// findItem returns the full path and the definition of the one item that a name means.
func findItem(name string) (string, *dictionary.Node, error) {
	v, err := builtin()
	if err != nil {
		return "", nil, err
	}
	path, items, err := v.tree.Find(name, "")
	switch {
	case err != nil:
		return "", nil, err
	case len(items) == 1:
		return items[0].Path, items[0].Def, nil
	case len(items) > 1:
		return "", nil, fmt.Errorf("%s holds several items; name one, such as %s", path, items[len(items)-1].Path)
	}
	if def := v.findInTemplate(name); def != nil {
		return name, def, nil
	}
	return "", nil, fmt.Errorf("there is no item '%.80s'%s", name, v.tree.Hint(name))
}

// findInTemplate finds an item of something that users make, such as a position.
func (v vocabulary) findInTemplate(path string) *dictionary.Node {
	names := strings.Split(path, ".")
	node := v.dictionary.Sources[names[0]]
	for _, name := range names[1:] {
		if node != nil {
			node = cmp.Or(node.Child(name), node.Child(dictionary.TemplateName))
		}
	}
	if node == nil || !node.IsItem() || names[0] == dictionary.Session {
		return nil
	}
	return node
}

// AlarmIDs checks a list of alarms, and returns them as the dictionary spells them. orAlerts
// lets the list have alerts too.
func AlarmIDs(list string, orAlerts bool) (ids []string, err error) {
	v, err := builtin()
	if err != nil {
		return nil, err
	}
	var known []string
	for _, alert := range v.dictionary.Alerts {
		if alert.IsAlarm || orAlerts {
			known = append(known, alert.ID)
		}
	}
	for _, word := range Words(list) {
		i := slices.IndexFunc(known, func(id string) bool { return strings.EqualFold(id, word) })
		if i < 0 {
			return nil, fmt.Errorf("there is no alarm '%.40s'%s", word, spelling.Hint(strings.ToUpper(word), slices.Values(known)))
		}
		ids = append(ids, known[i])
	}
	return ids, nil
}

// CheckCommand checks a line that will be sent for a user, and returns the command's full name.
// An instrument's command is known only to a running engine, so only its grammar is checked.
func CheckCommand(line string) (name string, err error) {
	checker, err := command.NewOfflineChecker()
	if err != nil {
		return "", err
	}
	route, err := session.CheckLine(checker, line)
	parsed, syntaxErr := scl.ParseCommand("1 " + line)
	switch {
	case syntaxErr == nil && !checker.Knows(parsed.Name):
		return parsed.Name, nil
	case err != nil:
		return "", err
	case route.Def.Name == "set":
		err = checkSet(route.Commandable, parsed.Args)
	}
	return route.Name(), err
}

// checkSet checks the items of a set and their named values. Numbers may carry units, and are
// left to the command.
func checkSet(source string, assignments scl.Args) error {
	v, err := builtin()
	if err != nil || source == dictionary.Session {
		return err
	}
	for _, assignment := range assignments {
		name, _, _ := strings.Cut(assignment.Key, "[")
		_, items, err := v.tree.FindIn(source, name)
		switch {
		case command.IsOption(name) || len(items) == 0 && v.findInTemplate(source+"."+name) != nil:
		case err != nil:
			return err
		case len(items) != 1:
			return fmt.Errorf("%s has no item '%.80s'%s", source, name, v.tree.Hint(name))
		case items[0].Def.SetClass == "":
			return fmt.Errorf("%s cannot be set", items[0].Path)
		case len(items[0].Def.Choices) > 0:
			if _, err := parseOperand(items[0].Def, assignment.Value.Text); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
	}
	return nil
}
