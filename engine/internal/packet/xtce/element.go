package xtce

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/text/spelling"
	"mccs/engine/internal/text/textfile"
)

// element is an XML element that remembers which of its parts have been read, so that
// the unread parts can be reported. A nil element has no children and no attributes.
type element struct {
	*textfile.Element
	children []*element
	system   *system
	// file is the name of its file, in a dictionary of several.
	file string
	// fault, if it is set, costs every packet and command that uses this declaration.
	fault error
	// verified says that nothing unread in it can change a value. abandoned says that
	// something which uses it was left out, so that it may be only partly read.
	verified, abandoned bool
	// base is a type's baseType, which supplies what the type leaves out.
	base *element
	// shadowed marks a base type's child that a derived type replaces.
	read, shadowed bool
	readAttrs      []bool
}

// readError is the value of a panic that carries an error up to attempt or to ReadFiles.
type readError struct{ error }

func (e *element) fail(format string, args ...any) {
	panic(readError{e.errorf(format, args...)})
}

func (e *element) errorf(format string, args ...any) error {
	return inFile(e.file, e.Errorf(format, args...))
}

func wrap(source *textfile.Element, file string) *element {
	e := &element{Element: source, file: file, readAttrs: make([]bool, len(source.Attrs))}
	for _, child := range source.Children {
		e.children = append(e.children, wrap(child, file))
	}
	return e
}

// child returns the first child that has one of the names, or nil.
func (e *element) child(names ...string) (found *element) {
	for ; e != nil; e = e.base {
		i := slices.IndexFunc(e.children, func(c *element) bool { return slices.ContainsFunc(names, c.Is) })
		switch {
		case i >= 0 && found == nil:
			found = e.children[i]
			found.read = true
		case i >= 0:
			e.children[i].shadowed = true
		}
	}
	return found
}

// need returns the first child that has one of the names, and fails if there is none.
func (e *element) need(names ...string) *element {
	child := e.child(names...)
	if child == nil {
		e.fail("<%s> needs <%s>%s", e.Name, strings.Join(names, "> or <"), e.unsupportedHint())
	}
	return child
}

// unsupportedHint returns text for an error about a missing child. It names an unread
// child, which the file may have in place of the missing one.
func (e *element) unsupportedHint() string {
	for _, child := range e.children {
		if !child.read && !harmless[child.Name] {
			return fmt.Sprintf("; <%s> at line %d is not supported", child.Name, child.Line)
		}
	}
	return ""
}

// all returns the children that have one of the names.
func (e *element) all(names ...string) (found []*element) {
	for _, child := range e.list() {
		if slices.ContainsFunc(names, child.Is) {
			child.read = true
			found = append(found, child)
		}
	}
	return found
}

// list returns every child, and marks none as read.
func (e *element) list() []*element {
	if e == nil {
		return nil
	}
	return e.children
}

// count returns the number of elements in the subtree, including this one.
func (e *element) count() int {
	count := 1
	for _, child := range e.children {
		count += child.count()
	}
	return count
}

// markRead marks an element and everything within it as read.
func (e *element) markRead() {
	if e == nil {
		return
	}
	e.read = true
	for i := range e.readAttrs {
		e.readAttrs[i] = true
	}
	for _, child := range e.children {
		child.markRead()
	}
}

func (e *element) text() string {
	if e == nil {
		return ""
	}
	return e.Text
}

func (e *element) lookup(name string) (value string, found bool) {
	for ; e != nil; e = e.base {
		for i, attr := range e.Attrs {
			if strings.EqualFold(attr.Name.Local, name) {
				e.readAttrs[i] = true
				if !found {
					value, found = strings.TrimSpace(attr.Value), true
				}
			}
		}
	}
	return value, found
}

func (e *element) attr(name string) string {
	value, _ := e.lookup(name)
	return value
}

func (e *element) needAttr(name string) string {
	value, found := e.lookup(name)
	if !found {
		e.fail("<%s> needs the attribute %s", e.Name, name)
	}
	return value
}

// choice reads an attribute that must be one of some words, in any case. It returns the
// word as it is spelled in words. The first word is the default.
func (e *element) choice(name string, words ...string) string {
	value := cmp.Or(e.attr(name), words[0])
	i := slices.IndexFunc(words, func(word string) bool { return strings.EqualFold(word, value) })
	if i < 0 {
		e.fail("%s=%q of <%s> is not supported; these are: %s", name, value, e.Name, strings.Join(words, ", "))
	}
	return words[i]
}

func (e *element) flag(name string, absent bool) bool {
	value, found := e.lookup(name)
	if !found {
		return absent
	}
	return e.parseFlag(name, value)
}

func (e *element) parseFlag(what, text string) bool {
	flag, err := strconv.ParseBool(strings.ToLower(text))
	if err != nil {
		e.fail("%s must be true or false, not %q", what, text)
	}
	return flag
}

func (e *element) number(name string, absent float64) float64 {
	value, found := e.lookup(name)
	if !found {
		return absent
	}
	return e.parseNumber(name, value).float
}

func (e *element) needNumber(name string) float64 {
	return e.parseNumber(name, e.needAttr(name)).float
}

func (e *element) parseNumber(what, text string) number {
	n, err := parseNumber(text)
	if err != nil || math.IsNaN(n.float) {
		e.fail("%s of <%s> must be a number, with a point for any decimals, not %q", what, e.Name, text)
	}
	return n
}

func (e *element) integer(name string, absent, minValue, maxValue int) int {
	return e.parseInteger(name, cmp.Or(e.attr(name), strconv.Itoa(absent)), minValue, maxValue)
}

func (e *element) parseInteger(what, text string, minValue, maxValue int) int {
	n, err := parseNumber(text)
	if err != nil || !n.whole || n.float < float64(minValue) || n.float > float64(maxValue) {
		e.fail("%s of <%s> must be a whole number from %d to %d, not %q", what, e.Name, minValue, maxValue, text)
	}
	return int(n.float)
}

func (e *element) parseHex(what, text string) []byte {
	data, err := parseHex(text)
	if err != nil {
		e.fail("%s of <%s>: %w", what, e.Name, err)
	}
	return data
}

func parseHex(text string) ([]byte, error) {
	digits := strings.ToLower(strings.Join(strings.Fields(text), ""))
	data, err := hex.DecodeString(strings.TrimPrefix(digits, "0x"))
	if err != nil {
		return nil, fmt.Errorf("%.40q is not pairs of hexadecimal digits", text)
	}
	return data, nil
}

// description returns the short description or else the long one, as a single line.
func (e *element) description() string {
	return strings.Join(strings.Fields(cmp.Or(e.attr("shortDescription"), e.child("LongDescription").text(), e.peek("ShortDescription"))), " ")
}

// peek returns the text of a child, and does not mark it as read.
func (e *element) peek(name string) string {
	return first(e.children, func(c *element) bool { return c.Is(name) }).text()
}

// ancillary returns the AncillaryData of a name, or nil.
func (e *element) ancillary(name string) *element {
	for _, data := range e.child("AncillaryDataSet").list() {
		if strings.EqualFold(data.Attr("name"), name) {
			data.markRead()
			return data
		}
	}
	return nil
}

func (e *element) hidden() bool {
	data := e.ancillary("hidden")
	return data != nil && data.parseFlag("hidden", cmp.Or(data.Text, "true"))
}

// hint suggests which of some elements a misspelt name was meant for.
func hint(typed string, among []*element) string {
	return spelling.Hint(typed, func(yield func(string) bool) {
		for _, e := range among {
			if !yield(e.Attr("name")) {
				return
			}
		}
	})
}

// word reads a content that must be one of some words, in any case. A nil element gives "".
func (e *element) word(words ...string) string {
	if e == nil {
		return ""
	}
	word := strings.ToLower(e.Text)
	if !slices.Contains(words, word) {
		e.fail("the %s must be %s, not %q", e.Attr("name"), strings.Join(words, " or "), e.Text)
	}
	return word
}
