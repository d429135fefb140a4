package housekeeping

import (
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/text/spelling"
)

// Find resolves a name that a user typed. The name is a full path, or an ending that only one
// path has. An attribute's name may follow either. The name of a node stands for all the items
// below it.
//
// Find returns the full path that matched, and its items. An unknown name gives no items and
// no error. An ambiguous name gives an error that lists the candidates.
//
// ownSource is the caller's private source. Short names match its items too.
func (t *Tree) Find(name, ownSource string) (path string, items []*Item, err error) {
	branch, err := t.match(name, ownSource)
	switch {
	case err != nil:
		return "", nil, err
	case branch != nil && branch.Item != nil:
		return branch.Path, []*Item{branch.Item}, nil
	case branch != nil:
		return branch.Path, t.Items(branch.Path), nil
	}
	ownerName, attributeName := splitLast(name)
	owner, err := t.match(ownerName, ownSource)
	if owner == nil || owner.Group == nil {
		if attributeName != "time" && attributeName != "mcstime" && attributeName != "pkt_timestamp" {
			err = nil // an ambiguous owner is an error only if the last name could be an attribute
		}
		return "", nil, err
	}
	described := owner.Item
	if described == nil {
		described = &Item{Def: owner.Def, Group: owner.Group}
	}
	if attribute := described.Attribute(attributeName); attribute != nil {
		return owner.Path + "." + attributeName, []*Item{attribute}, nil
	}
	return "", nil, nil
}

// IsFromLaterEdition reports whether a name matches only nodes that were added after the first edition of
// the dictionary. An alias with that name then keeps its meaning.
func (t *Tree) IsFromLaterEdition(name, ownSource string) bool {
	matches := t.candidates(name, ownSource)
	return len(matches) > 0 && matches[0].edition > 0
}

func (t *Tree) match(name, ownSource string) (*Branch, error) {
	if branch := t.Branch(name); branch != nil && !branch.Def.Packets {
		return branch, nil
	}
	matches := t.candidates(name, ownSource)
	switch len(matches) {
	case 0:
		return nil, nil
	case 1:
		return matches[0], nil
	default:
		return nil, ambiguityError(name, matches)
	}
}

// candidates returns the branches that match a name best.
func (t *Tree) candidates(name, ownSource string) (matches []*Branch) {
	t.mu.RLock()
	defer t.mu.RUnlock()
	// Users choose the names of packet instruments. Such a name must not hide the short name
	// of another item.
	isNonPacketItem := func(b *Branch) bool { return b.Item != nil && !b.source.Def.Packets }
	if branch := t.branches[name]; branch != nil && (!branch.Def.Packets || !slices.ContainsFunc(t.byName[name], isNonPacketItem)) {
		return []*Branch{branch}
	}
	consider := func(b *Branch) {
		if endsWith(b.Path, name) {
			matches = append(matches, b)
		}
	}
	_, last := splitLast(name)
	for _, branch := range t.byName[last] {
		consider(branch)
	}
	if source := t.sources[ownSource]; source != nil && !slices.ContainsFunc(matches, func(b *Branch) bool { return b.edition == 0 }) {
		source.walk(consider)
	}
	matches = earliestEdition(matches)
	// An item of the ICD wins over an extension, and an item wins over a node.
	matches = prefer(matches, func(b *Branch) bool { return !b.source.Def.Extension })
	return prefer(matches, func(b *Branch) bool { return b.Item != nil })
}

// FindIn is like Find, but searches only the items of one source.
func (t *Tree) FindIn(source, name string) (path string, items []*Item, err error) {
	if item := t.Item(source + "." + name); item != nil {
		return item.Path, []*Item{item}, nil
	}
	var matches []*Branch
	t.walk(source, func(b *Branch) {
		if b.Item != nil && (b.Path == name || endsWith(b.Path, name)) {
			matches = append(matches, b)
		}
	})
	matches = earliestEdition(matches)
	switch len(matches) {
	case 0:
		return "", nil, nil
	case 1:
		return matches[0].Path, []*Item{matches[0].Item}, nil
	}
	return "", nil, ambiguityError(name, matches)
}

// IsPrivate reports whether a source is a session's.
func (t *Tree) IsPrivate(source string) bool {
	branch := t.Branch(source)
	return branch != nil && branch.private
}

func endsWith(path, ending string) bool {
	before, found := strings.CutSuffix(path, ending)
	return found && strings.HasSuffix(before, ".")
}

// prefer keeps only the wanted matches. If none is wanted, it keeps them all.
func prefer(matches []*Branch, wanted func(*Branch) bool) []*Branch {
	if !slices.ContainsFunc(matches, wanted) {
		return matches
	}
	return slices.DeleteFunc(matches, func(b *Branch) bool { return !wanted(b) })
}

// earliestEdition keeps the matches of the earliest edition, which had the name first.
func earliestEdition(matches []*Branch) []*Branch {
	if len(matches) < 2 {
		return matches
	}
	edition := slices.MinFunc(matches, func(a, b *Branch) int { return a.edition - b.edition }).edition
	return prefer(matches, func(b *Branch) bool { return b.edition == edition })
}

func ambiguityError(name string, matches []*Branch) error {
	const maxListed = 30
	paths := make([]string, len(matches))
	for i, match := range matches {
		paths[i] = match.Path
	}
	slices.Sort(paths)
	if more := len(paths) - maxListed; more > 0 {
		paths = append(paths[:maxListed], fmt.Sprintf("and %d more", more))
	}
	return fmt.Errorf("'%s' is ambiguous: %s", name, strings.Join(paths, ", "))
}

// Hint suggests the item nearest to a misspelt name, as spelling.Hint does.
func (t *Tree) Hint(name string) string {
	t.mu.RLock()
	defer t.mu.RUnlock()
	dots := strings.Count(name, ".")
	return spelling.Hint(name, func(yield func(string) bool) {
		for path, branch := range t.branches {
			ending := path
			for range strings.Count(path, ".") - dots {
				_, ending, _ = strings.Cut(ending, ".")
			}
			if !branch.private && !yield(ending) {
				return
			}
		}
	})
}
