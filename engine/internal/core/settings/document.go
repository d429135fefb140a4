package settings

import (
	"regexp"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"
)

// document is the text of a valid file, split so that one key can change and every other
// character stay as it is.
type document struct{ statements []statement }

// statement is a section's heading, a key with its value, or a line that has neither.
type statement struct {
	text string
	// section is the heading that the statement stands under, or is. key is the whole key, with
	// the section. It is nil unless the statement has a value.
	section, key toml.Key
	isHeading    bool
}

// firstKey returns the first key of some text, or nil. ok is false if the text is not TOML.
func firstKey(text string) (key toml.Key, ok bool) {
	found, err := toml.Decode(text, &struct{}{})
	if err != nil {
		return nil, false
	}
	// The library lists the keys inside a value before the value's own, which is the shortest.
	for _, k := range found.Keys() {
		if key == nil || len(k) < len(key) {
			key = k
		}
	}
	return key, true
}

func splitDocument(text string) *document {
	d := &document{}
	var section toml.Key
	pending := ""
	for line := range strings.Lines(text) {
		pending += strings.TrimSuffix(line, "\n") + "\n"
		key, complete := firstKey(pending)
		if !complete { // a list or a string goes on in the next line
			continue
		}
		s := statement{text: pending, section: section}
		if strings.HasPrefix(strings.TrimSpace(pending), "[") {
			section = key
			s.section, s.isHeading = key, true
		} else if key != nil {
			s.key = slices.Concat(section, key)
		}
		d.statements = append(d.statements, s)
		pending = ""
	}
	return d
}

func (d *document) String() string {
	var text strings.Builder
	for _, s := range d.statements {
		text.WriteString(s.text)
	}
	return text.String()
}

// set gives a key a value, which is written as TOML.
func (d *document) set(key toml.Key, value string) {
	for i, s := range d.statements {
		if slices.Equal(s.key, key) {
			name, _, _ := strings.Cut(s.text, "=")
			d.statements[i].text = name + "= " + value + trailingComment(s.text) + "\n"
			return
		}
	}
	at, section := d.placeFor(key)
	added := statement{text: key[len(section):].String() + " = " + value + "\n", section: section, key: key}
	d.statements = slices.Insert(d.statements, at, added)
}

// trailingComment returns the comment that follows a statement's value, with the space before it.
func trailingComment(text string) string {
	text = strings.TrimSuffix(text, "\n")
	for i, r := range text {
		if r != '#' || strings.Contains(text[i:], "\n") {
			continue
		}
		if _, complete := firstKey(text[:i]); complete {
			return text[len(strings.TrimRight(text[:i], " \t")):]
		}
	}
	return ""
}

// placeFor returns where a new key goes, and the section that it then stands under. That is
// below the key's own example if there is one, and otherwise with the keys that it belongs to.
func (d *document) placeFor(key toml.Key) (at int, section toml.Key) {
	parent := key[:len(key)-1]
	example := regexp.MustCompile(`^\s*#\s*` + regexp.QuoteMeta(key[len(parent)]) + `\s*=`)
	for i, s := range d.statements {
		inSection := slices.Equal(s.section, parent)
		if inSection && example.MatchString(s.text) {
			return i + 1, parent
		}
		if inSection && s.isHeading || len(s.key) > len(parent) && hasPrefix(s.key, parent) && len(s.section) <= len(parent) {
			at, section = i+1, s.section
		}
	}
	if at > 0 {
		return at, section
	}
	d.statements = append(d.statements, statement{text: "\n[" + parent.String() + "]\n", section: parent, isHeading: true})
	return len(d.statements), parent
}

// remove turns a key, or a whole section, into comments. Nothing that the user wrote is lost.
func (d *document) remove(key toml.Key) {
	for i, s := range d.statements {
		if hasPrefix(s.key, key) || s.isHeading && hasPrefix(s.section, key) {
			lines := strings.TrimSuffix(s.text, "\n")
			d.statements[i] = statement{text: "#" + strings.ReplaceAll(lines, "\n", "\n#") + "\n"}
		}
	}
}

func hasPrefix(key, prefix toml.Key) bool {
	return len(key) >= len(prefix) && slices.Equal(key[:len(prefix)], prefix)
}
