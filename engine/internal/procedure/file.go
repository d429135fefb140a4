// Package procedure reads what checklists and drills have in common: a text file of
// "key: value" lines, conditions on housekeeping, commands, and the folder that holds
// the files.
package procedure

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"mccs/engine/internal/text/spelling"
)

// The limits on a file: its bytes, the characters of one value, and any length of time.
const (
	MaxFileSize = 64 << 10
	MaxValue    = 600
	MaxDuration = 2 * time.Hour
)

// Line is one "key: value" of a file.
type Line struct {
	Number     int
	Key, Value string
}

// Errorf returns an error that starts with the line's number.
func (l Line) Errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %w", l.Number, fmt.Errorf(format, args...))
}

// Wrap is like Errorf, for an error in the line's value. It returns nil if err is nil.
func (l Line) Wrap(err error) error {
	if err == nil {
		return nil
	}
	return l.Errorf("%s: %w", l.Key, err)
}

// Section is a line that begins something, such as a step, and the lines that belong to it.
type Section struct {
	Line
	Lines []Line
}

// Grammar is the keys of one kind of file.
type Grammar struct {
	// Kind is the key of the file's first line, and the extension of its name.
	Kind string
	// Sections lists, for each key that begins a section, the keys that may follow it.
	Sections map[string][]string
	// Repeatable lists the keys that a section may have more than once.
	Repeatable []string
}

// Word processors turn straight quotes into curly ones.
var straightQuotes = strings.NewReplacer("“", `"`, "”", `"`, "\t", " ")

// contentLines returns the lines that are neither empty nor comments. A line with no colon
// has no key.
func contentLines(text string) (lines []Line) {
	for i, raw := range strings.Split(text, "\n") {
		raw = strings.TrimSpace(straightQuotes.Replace(raw))
		if raw == "" || raw[0] == '#' {
			continue
		}
		key, value, found := strings.Cut(raw, ":")
		if !found {
			key, value = "", raw
		}
		lines = append(lines, Line{i + 1, strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(value)})
	}
	return lines
}

// Recognises reports whether a file is meant to be of this kind, by its name or its first line.
func (g Grammar) Recognises(fileName, text string) bool {
	lines := contentLines(text[:min(len(text), MaxFileSize)])
	return strings.HasSuffix(strings.ToLower(fileName), "."+g.Kind) || len(lines) > 0 && lines[0].Key == g.Kind
}

// Split cuts decoded text into sections. The first is the file's heading.
func (g Grammar) Split(text string) (sections []Section, err error) {
	if len(text) > MaxFileSize {
		return nil, fmt.Errorf("a %s has at most %d KiB", g.Kind, MaxFileSize>>10)
	}
	for _, line := range contentLines(text) {
		if (len(sections) == 0) != (line.Key == g.Kind) {
			return nil, line.Errorf("'%s: TITLE' must be the first line, and come only once", g.Kind)
		}
		if err := line.check(); err != nil {
			return nil, err
		}
		if _, begins := g.Sections[line.Key]; begins {
			sections = append(sections, Section{Line: line})
		} else if err := g.add(&sections[len(sections)-1], line); err != nil {
			return nil, err
		}
	}
	if len(sections) == 0 {
		return nil, fmt.Errorf("line 1: the file is empty; begin it with '%s: TITLE'", g.Kind)
	}
	return sections, nil
}

func (l Line) check() error {
	switch {
	case strings.ContainsFunc(l.Key, unicode.IsControl):
		return l.Errorf("%.40q has a control character", l.Key)
	case l.Key == "":
		return l.Errorf("%.40q has no key; write 'key: value' on one line, or start a comment with #", l.Value)
	case l.Value == "":
		return l.Errorf("nothing follows '%.40s:'", l.Key)
	}
	return l.Wrap(CheckText(l.Value, MaxValue))
}

// CheckText accepts one line of text that has at most limit characters.
func CheckText(text string, limit int) error {
	switch {
	case utf8.RuneCountInString(text) > limit:
		return fmt.Errorf("it has more than %d characters", limit)
	case strings.ContainsFunc(text, unicode.IsControl):
		return fmt.Errorf("%.40q has a control character", text)
	}
	return nil
}

func (g Grammar) add(section *Section, line Line) error {
	allowed := g.Sections[section.Key]
	if !slices.Contains(allowed, line.Key) {
		known := slices.Clone(allowed)
		for key := range g.Sections {
			known = append(known, key)
		}
		slices.Sort(known)
		return line.Errorf("'%.40s:' does not belong under '%s:', which takes %s%s",
			line.Key, section.Key, strings.Join(allowed, ", "), spelling.Hint(line.Key, slices.Values(known)))
	}
	earlier := slices.IndexFunc(section.Lines, func(other Line) bool { return other.Key == line.Key })
	if earlier >= 0 && !slices.Contains(g.Repeatable, line.Key) {
		return line.Errorf("'%s:' was given already, on line %d", line.Key, section.Lines[earlier].Number)
	}
	section.Lines = append(section.Lines, line)
	return nil
}

// Words splits a list at commas and spaces.
func Words(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ';' || unicode.IsSpace(r) })
}

var durationForm = regexp.MustCompile(`^(?:(\d+(?:\.\d+)?) *(?:min|mins|minutes?))? *(?:(\d+(?:\.\d+)?) *(?:s|secs?|seconds?))?$`)

// ParseDuration reads a length of time, such as "45 s", "2 min" or "1 min 30 s".
func ParseDuration(text string) (time.Duration, error) {
	parts := durationForm.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if parts == nil || parts[0] == "" {
		return 0, fmt.Errorf("'%.40s' is not a length of time, such as 45 s, 2 min or 1 min 30 s", text)
	}
	minutes, _ := strconv.ParseFloat(parts[1], 64) // a part that is left out is 0
	seconds, _ := strconv.ParseFloat(parts[2], 64)
	seconds += 60 * minutes
	if seconds > MaxDuration.Seconds() {
		return 0, fmt.Errorf("'%.40s' is longer than %g min", text, MaxDuration.Minutes())
	}
	return time.Duration(seconds * float64(time.Second)), nil
}
