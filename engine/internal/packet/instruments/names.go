package instruments

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/dictionary"
)

// maxName leaves room, in an alert's ID of 64 characters, for a suffix and an index.
const maxName = 54

var notInName = regexp.MustCompile(`[^a-z0-9_]+`)

// plainName spells an XTCE name as SCL can.
func plainName(name string) string {
	name = strings.Trim(notInName.ReplaceAllString(strings.ToLower(name), "_"), "_")
	if name == "" || name[0] <= '9' {
		name = "n" + name
	}
	return name[:min(len(name), maxName)]
}

// sclNames gives each XTCE name an SCL name of its own. The first to want a name
// has it; the others, and those that want a reserved one, add _2, _3 and so on.
func sclNames(originals []string, reserved func(string) bool) []string {
	names, taken := make([]string, len(originals)), map[string]bool{}
	for i, original := range originals {
		if name := plainName(original); !taken[name] && !reserved(name) {
			names[i], taken[name] = name, true
		}
	}
	last := map[string]int{}
	for i, original := range originals {
		for stem := plainName(original); names[i] == ""; {
			last[stem] = max(last[stem], 1) + 1
			if name := stem + "_" + strconv.Itoa(last[stem]); !taken[name] {
				names[i], taken[name] = name, true
			}
		}
	}
	return names
}

func namesOf[T any](all []T, name func(T) string) []string {
	names := make([]string, len(all))
	for i, one := range all {
		names[i] = name(one)
	}
	return names
}

// isReservedItem reports whether the tree or the archive gives a name a meaning.
func isReservedItem(name string) bool {
	return slices.Contains([]string{dictionary.TemplateName, "mcstime", "pkt_timestamp", "ark_not_set", "ark_removed"}, name) ||
		strings.HasSuffix(name, "_sampletime")
}

// isReservedGroup adds the groups that the archive leaves out, or takes for frames.
func isReservedGroup(name string) bool {
	return isReservedItem(name) || strings.HasSuffix(name, "_bytes_archived") ||
		slices.Contains([]string{"serial", "socket", "cmd_socket", "hk_socket", "wvm_manager", "ccd_image_data", "responses"}, name)
}

// checkName refuses a name that means something already. A full path outranks a
// short name, so an instrument named pos could take pos.sibs from coord.
func (h *Hub) checkName(name string) error {
	dict := h.Router.Dictionary
	taken := func(by string) error {
		return fmt.Errorf("its name is taken by %s; give its section of settings.toml another", by)
	}
	if slices.Contains(strings.Fields(h.tree.Value("dictionary.instruments").Text), name) || h.tree.Branch(name) != nil && dict.Sources[name] == nil {
		return taken("a science instrument")
	}
	isAlertSource := slices.ContainsFunc(dict.Alerts, func(a dictionary.Alert) bool { return a.Source == name })
	if dict.Sources[name] != nil || dict.Commandables[name] != nil || isAlertSource || name == "user" || strings.HasPrefix(name, dictionary.Session) {
		return taken("a part of the MCCS")
	}
	for _, source := range slices.Sorted(maps.Keys(dict.Sources)) {
		if hasBranch(dict.Sources[source], name) {
			return taken("a node of " + source)
		}
	}
	return nil
}

// hasBranch reports whether a node with others below it has a name.
func hasBranch(node *dictionary.Node, name string) bool {
	return node.Name == name && len(node.Children) > 0 ||
		slices.ContainsFunc(node.Children, func(child *dictionary.Node) bool { return hasBranch(child, name) })
}
