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

// sclName turns an XTCE name into a name that SCL allows.
func sclName(name string) string {
	name = strings.Trim(notInName.ReplaceAllString(strings.ToLower(name), "_"), "_")
	if name == "" || name[0] <= '9' {
		name = "n" + name
	}
	return name[:min(len(name), maxName)]
}

// uniqueSCLNames gives each XTCE name a different SCL name. If several have the same SCL
// name, the first keeps it. The others, and any reserved name, get _2, _3 and so on.
func uniqueSCLNames(originals []string, reserved func(string) bool) []string {
	names := make([]string, len(originals))
	taken := map[string]bool{}
	for i, original := range originals {
		if name := sclName(original); !taken[name] && !reserved(name) {
			names[i] = name
			taken[name] = true
		}
	}
	last := map[string]int{}
	for i, original := range originals {
		for stem := sclName(original); names[i] == ""; {
			last[stem] = max(last[stem], 1) + 1
			if name := stem + "_" + strconv.Itoa(last[stem]); !taken[name] {
				names[i] = name
				taken[name] = true
			}
		}
	}
	return names
}

func mapToStrings[T any](all []T, convert func(T) string) []string {
	texts := make([]string, len(all))
	for i, one := range all {
		texts[i] = convert(one)
	}
	return texts
}

// isReservedItem reports whether a name has a special meaning to the tree or the archive.
func isReservedItem(name string) bool {
	return slices.Contains([]string{dictionary.TemplateName, "mcstime", "pkt_timestamp", "ark_not_set", "ark_removed"}, name) ||
		strings.HasSuffix(name, "_sampletime")
}

// isReservedGroup also covers the names of groups that the archive leaves out, or treats as frames.
func isReservedGroup(name string) bool {
	return isReservedItem(name) || strings.HasSuffix(name, "_bytes_archived") ||
		slices.Contains([]string{"serial", "socket", "cmd_socket", "hk_socket", "wvm_manager", "ccd_image_data", "responses"}, name)
}

// checkName refuses an instrument's name that is already in use. A full path has priority
// over a short name, so an instrument named pos would hide coord's pos.sibs.
func (h *Hub) checkName(name string) error {
	dict := h.Router.Dictionary
	taken := func(by string) error {
		return fmt.Errorf("its name is taken by %s; give its section of settings.toml another", by)
	}
	scienceInstruments := strings.Fields(h.tree.Value("dictionary.instruments").Text)
	if slices.Contains(scienceInstruments, name) || h.tree.Branch(name) != nil && dict.Sources[name] == nil {
		return taken("a science instrument")
	}
	isAlertSource := slices.ContainsFunc(dict.Alerts, func(a dictionary.Alert) bool { return a.Source == name })
	isReserved := name == "user" || strings.HasPrefix(name, dictionary.Session)
	if dict.Sources[name] != nil || dict.Commandables[name] != nil || isAlertSource || isReserved {
		return taken("a part of the MCCS")
	}
	for _, source := range slices.Sorted(maps.Keys(dict.Sources)) {
		if hasBranch(dict.Sources[source], name) {
			return taken("a node of " + source)
		}
	}
	return nil
}

// hasBranch reports whether a node, or any node below it, has both the name and children.
func hasBranch(node *dictionary.Node, name string) bool {
	return node.Name == name && len(node.Children) > 0 ||
		slices.ContainsFunc(node.Children, func(child *dictionary.Node) bool { return hasBranch(child, name) })
}
