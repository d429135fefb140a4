package settings

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/text/spelling"
)

// maxSize is the largest file, in bytes.
const maxSize = 64 << 10

// Load reads the file in a configuration folder.
func Load(config datadir.Folder) (Settings, error) {
	text, err := config.ReadText(FileName, maxSize)
	if err != nil {
		return Settings{}, err
	}
	s, err := Parse(text)
	if err != nil {
		return Settings{}, fmt.Errorf("%s: %w", FileName, err)
	}
	return s, nil
}

// Parse reads the file's text. An error names its line.
func Parse(text string) (Settings, error) {
	if len(text) > maxSize {
		return Settings{}, fmt.Errorf("it is larger than the limit of %d KiB", maxSize>>10)
	}
	s := Default()
	found, err := toml.Decode(text, &s)
	if err != nil {
		return Settings{}, reword(err)
	}
	if unknown := found.Undecoded(); len(unknown) > 0 {
		err = unknownKey(unknown[0])
	} else {
		err = s.check()
	}
	if bad, ok := errors.AsType[*keyError](err); ok {
		if line := lineOf(text, bad.key); line > 0 {
			err = fmt.Errorf("line %d: %w", line, err)
		}
	}
	return s, err
}

type keyError struct {
	key     toml.Key
	problem string
}

func (e *keyError) Error() string { return e.key.String() + " " + e.problem }

// badValue returns the error for a key, given as "section.key", whose value is wrong.
func badValue(key, format string, args ...any) error {
	return &keyError{strings.Split(key, "."), fmt.Sprintf(format, args...)}
}

func unknownKey(key toml.Key) error {
	known := keysOf(reflect.TypeFor[Settings](), "")
	if len(key) > 2 { // a section that the user has named
		for i, name := range known {
			known[i] = strings.Replace(name, key[:len(key)-2].String()+"."+anyName, key[:len(key)-1].String(), 1)
		}
	}
	for _, name := range known {
		if section, ok := strings.CutSuffix(name, "."+key[len(key)-1]); ok {
			return &keyError{key, "is not a setting; it belongs under [" + section + "]"}
		}
	}
	return &keyError{key, "is not a setting" + spelling.Hint(key.String(), slices.Values(known))}
}

// anyName stands in a key for the name of a section that the user names.
const anyName = "NAME"

// keysOf lists the sections and keys that a struct's tags declare.
func keysOf(t reflect.Type, prefix string) (keys []string) {
	if t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	if t.Kind() == reflect.Map {
		t = t.Elem()
		prefix = prefix + anyName + "."
	}
	if t.Kind() != reflect.Struct {
		return nil
	}
	for field := range t.Fields() {
		if name, _, _ := strings.Cut(field.Tag.Get("toml"), ","); name != "" {
			keys = append(keys, prefix+name)
			keys = append(keys, keysOf(field.Type, prefix+name+".")...)
		}
	}
	return keys
}

var (
	placePattern = regexp.MustCompile(`^toml: (line \d+)(?: \(last key "(.*?)"\))?: `)
	typePattern  = regexp.MustCompile(`incompatible types: TOML value has type .*; destination has type (.*)`)
	typeNames    = map[string]string{
		"string": "text in quotes", "boolean": "true or false", "integer": "a whole number", "float": "a number",
		"slice": "a list in [ ]", "primitive (string-like)": "text in quotes",
	}
)

// reword gives an error of the TOML library the same form as this package's errors, without
// Go's type names.
func reword(err error) error {
	message := err.Error()
	place := placePattern.FindStringSubmatch(message)
	if place == nil {
		return err
	}
	line, key, problem := place[1], place[2], message[len(place[0]):]
	if mismatch := typePattern.FindStringSubmatch(problem); mismatch != nil && typeNames[mismatch[1]] != "" {
		return fmt.Errorf("%s: %s must be %s", line, key, typeNames[mismatch[1]])
	}
	section, _, _ := strings.Cut(key, ".")
	if strings.Contains(problem, "PacketInstrument: expected table") {
		return fmt.Errorf("%s: %s must be a section, such as [%s.%s]", line, key, section, anyName)
	}
	if strings.Contains(problem, "INDICamera: expected table") {
		return fmt.Errorf("%s: %s must be a section, such as [indi.cameras.ffi]", line, key)
	}
	if key == "" {
		return fmt.Errorf("%s: %s", line, problem)
	}
	return fmt.Errorf("%s: %s: %s", line, key, problem)
}

// lineProbe always fails to decode. lineOf uses it because the TOML library gives a key's line
// only in an error.
type lineProbe struct{}

func (*lineProbe) UnmarshalTOML(any) error { return errors.ErrUnsupported }

// lineOf returns the line of a key. If the key is absent, it returns the line of the nearest
// section above it, or 0.
func lineOf(text string, key toml.Key) (line int) {
	var table map[string]toml.Primitive
	found, _ := toml.Decode(text, &table) // it has been parsed once already
	for _, name := range key {
		value, ok := table[name]
		if !ok {
			break
		}
		if refusal, ok := errors.AsType[toml.ParseError](found.PrimitiveDecode(value, new(lineProbe))); ok {
			line = refusal.Position.Line
		}
		table = nil
		// A value that is not a table leaves table nil, which ends the loop.
		_ = found.PrimitiveDecode(value, &table)
	}
	return line
}
