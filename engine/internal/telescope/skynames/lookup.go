package skynames

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"mccs/engine/internal/text/spelling"
	"mccs/imaging/objects"
)

const (
	maxNameBytes   = 80
	maxSuggestions = 4
)

// Lookup returns the object with a name, or an error that suggests some.
func Lookup(name string) (*objects.Object, error) {
	if len(name) > maxNameBytes {
		return nil, fmt.Errorf("a name has at most %d characters", maxNameBytes)
	}
	if o, found := objects.Find(name); found {
		return o, nil
	}
	near := suggestions(name)
	if len(near) == 0 {
		return nil, fmt.Errorf("no object is called '%s'; try a name such as 'M 57', 'NGC 7027', 'Vega' or 'Mars'", name)
	}
	return nil, fmt.Errorf("no object is called '%s'; %s", name, "did you mean '"+strings.Join(near, "' or '")+"'?")
}

// suggestions returns the names that are spelt most nearly so, or that contain what was typed.
func suggestions(typed string) (names []string) {
	type candidate struct {
		name string
		cost int
	}
	key := objects.Key(typed)
	if key == "" {
		return nil
	}
	// Numbered names are many, so only those with the same first letter are tried.
	numbered, initial := strings.ContainsAny(key, "0123456789"), strings.ToUpper(key[:1])
	var near []candidate
	for o := range objects.All() {
		best := candidate{cost: max(2, len(key)/3) + 1}
		for _, name := range o.Names {
			if strings.ContainsAny(name, "0123456789") && (!numbered || !strings.HasPrefix(name, initial)) {
				continue
			}
			other := objects.Key(name)
			cost := spelling.Distance(key, other)
			if len(key) >= 4 && strings.HasPrefix(other, key) {
				cost = 0
			} else if len(key) >= 4 && strings.Contains(other, key) {
				cost = 1
			}
			if cost < best.cost {
				best = candidate{name, cost}
			}
		}
		if best.name != "" {
			near = append(near, best)
		}
	}
	slices.SortStableFunc(near, func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	for _, c := range near {
		if len(names) < maxSuggestions && c.cost <= max(near[0].cost, 1) && !slices.Contains(names, c.name) {
			names = append(names, c.name)
		}
	}
	return names
}

// catalogue is a part of what is known by name.
type catalogue struct {
	// prefix goes before an entry that is only a number.
	prefix string
	has    func(*objects.Object) bool
}

func numbered(prefix string) catalogue {
	return catalogue{prefix, func(o *objects.Object) bool {
		return slices.ContainsFunc(o.Names, func(name string) bool { return strings.HasPrefix(name, prefix) })
	}}
}

var catalogues = map[string]catalogue{
	"messier": numbered("M "), "m": numbered("M "), "ngc": numbered("NGC "), "ic": numbered("IC "), "caldwell": numbered("C "),
	"openngc":      {has: func(o *objects.Object) bool { return !o.Moves }},
	"iau":          {has: func(o *objects.Object) bool { return o.Kind == "star" && o.CommonName != "" }},
	"solar_system": {has: func(o *objects.Object) bool { return o.Moves }},
}

// LookupIn is like Lookup, for an entry of one catalogue. An empty catalogue's name means any.
func LookupIn(catalogueName, entry string) (*objects.Object, error) {
	if catalogueName == "" {
		return Lookup(entry)
	}
	c, known := catalogues[strings.ToLower(catalogueName)]
	if !known {
		return nil, fmt.Errorf("there is no catalog '%s'; leave it out, or use one of %v", catalogueName, slices.Sorted(maps.Keys(catalogues)))
	}
	if strings.IndexAny(entry, "0123456789") == 0 {
		entry = c.prefix + entry
	}
	o, err := Lookup(entry)
	if err == nil && !c.has(o) {
		return nil, fmt.Errorf("%s is not in the catalog %s; leave catalog out", o.Name, catalogueName)
	}
	return o, err
}

// Doubt returns what a user should know before relying on an object's place, or "".
func Doubt(o *objects.Object) string {
	if o.Kind == "star" && o.EastMasPerYear == 0 && o.NorthMasPerYear == 0 {
		return "the catalogue has no proper motion for " + o.Name + ", so this is its place in the year 2000"
	}
	return ""
}
