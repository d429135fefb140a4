package objects

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// longForms are the words that may stand for a catalogue's letter.
var longForms = [][2]string{{"messier", "m"}, {"caldwell", "c"}, {"barnard", "b"}, {"melotte", "mel"}, {"collinder", "cl"}}

// Key returns the form in which names are compared. It has no capitals, accents, spaces,
// punctuation, leading zeros or leading "the". A hyphen stays between two numbers.
func Key(name string) string {
	var key strings.Builder
	inNumber, afterNumber := false, false
	letters := []rune(strings.TrimPrefix(strings.ToLower(strings.TrimSpace(norm.NFKD.String(name))), "the "))
	for i, r := range letters {
		switch {
		case unicode.IsLetter(r):
			key.WriteRune(r)
			inNumber, afterNumber = false, false
		case !unicode.IsDigit(r):
			inNumber = false
		case r == '0' && !inNumber && i+1 < len(letters) && unicode.IsDigit(letters[i+1]):
		default:
			if afterNumber && !inNumber {
				key.WriteByte('-')
			}
			key.WriteRune(r)
			inNumber, afterNumber = true, true
		}
	}
	for _, form := range longForms {
		if rest, found := strings.CutPrefix(key.String(), form[0]); found && rest != "" && unicode.IsDigit(rune(rest[0])) {
			return form[1] + rest
		}
	}
	return key.String()
}

type indexEntry struct {
	key    string
	object *Object
}

// index has every name's key, in the order of All. The first object to have a name keeps it.
var index = sync.OnceValues(func() (entries []indexEntry, byKey map[string]*Object) {
	byKey = make(map[string]*Object, 2*len(catalogue()))
	for o := range All() {
		for _, name := range o.Names {
			key := Key(name)
			entries = append(entries, indexEntry{key, o})
			byKey[key] = cmp.Or(byKey[key], o)
		}
	}
	return entries, byKey
})

// Find returns the object that has a name, however it is spaced or cased.
func Find(name string) (*Object, bool) {
	_, byKey := index()
	o, found := byKey[Key(name)]
	return o, found
}

// Search returns up to limit objects with a text in one of their names. The one that Find
// returns comes first, then those with a name that begins so.
func Search(text string, limit int) (found []*Object) {
	key := Key(text)
	if key == "" {
		return nil
	}
	entries, byKey := index()
	add := func(o *Object) {
		if o != nil && len(found) < limit && !slices.Contains(found, o) {
			found = append(found, o)
		}
	}
	add(byKey[key])
	for _, matches := range []func(string, string) bool{strings.HasPrefix, strings.Contains} {
		for _, entry := range entries {
			if matches(entry.key, key) {
				add(entry.object)
			}
		}
	}
	return found
}
