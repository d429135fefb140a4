package filecheck

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/internal/text/units"
)

// configSummary is what a configuration file defines.
type configSummary struct {
	Kind    string  `json:"kind"`
	Entries []entry `json:"entries"`
}

type entry struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

func (s configSummary) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s: %d", s.Kind, len(s.Entries))
	for _, e := range s.Entries {
		fmt.Fprintf(&text, "\n  %s: %s", e.Name, e.Value)
	}
	return text.String()
}

// firstTag matches the name of the root element, after any declarations and comments.
var firstTag = regexp.MustCompile(`^(?:\s|<\?[^>]*>|<!--(?s:.*?)-->|<![^>]*>|\]>)*<(\w+)`)

func hasRoot(name string) func(input) bool {
	return func(in input) bool {
		const maxPreamble = 64 << 10
		tag := firstTag.FindStringSubmatch(in.text[:min(len(in.text), maxPreamble)])
		return tag != nil && strings.EqualFold(tag[1], name)
	}
}

// fromXML returns a reader of an XML configuration file, with the configuration folder's size limit.
func fromXML(read func(root *textfile.Element) (Summary, error)) func(input) (Summary, error) {
	return func(in input) (Summary, error) {
		if len(in.text) > datadir.MaxConfigSize {
			return nil, fmt.Errorf("it is larger than the limit of %d KiB", datadir.MaxConfigSize>>10)
		}
		root, err := textfile.ParseXML(in.text)
		if err != nil {
			return nil, err
		}
		return read(root)
	}
}

func readPermissions(root *textfile.Element) (Summary, error) {
	dict, err := dictionary.Builtin()
	if err != nil {
		return nil, err
	}
	permissions, err := account.ReadPermissions(root, dict)
	if err != nil {
		return nil, err
	}
	summary := configSummary{"permissions", []entry{}}
	for _, role := range permissions.Roles() {
		summary.Entries = append(summary.Entries, entry{role, permissions.Describe(role)})
	}
	return summary, nil
}

func readAliases(root *textfile.Element) (Summary, error) {
	aliases, err := session.ReadAliases(root)
	summary := configSummary{"aliases", []entry{}}
	for _, name := range slices.Sorted(maps.Keys(aliases)) {
		summary.Entries = append(summary.Entries, entry{name, aliases[name]})
	}
	return summary, err
}

func readUnits(root *textfile.Element) (Summary, error) {
	table, err := units.Builtin()
	if err == nil {
		err = table.Add(root)
	}
	if err != nil {
		return nil, err
	}
	summary := configSummary{"units", []entry{}}
	for _, e := range root.Children {
		unit := table.Of(e.Attr("name"))
		summary.Entries = append(summary.Entries, entry{unit.Name, unit.Describe()})
	}
	return summary, nil
}

func readUsers(root *textfile.Element) (Summary, error) {
	accounts, err := account.ReadUsers(root)
	summary := configSummary{"users", []entry{}}
	for _, a := range accounts {
		summary.Entries = append(summary.Entries, entry{a.User, a.Role})
	}
	return summary, err
}
