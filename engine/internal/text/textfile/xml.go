package textfile

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

// The limits on XML: how deep elements may nest, how many there may be, and how
// many attributes each may have.
const (
	MaxXMLDepth      = 32
	MaxXMLElements   = 200_000
	MaxXMLAttributes = 256
)

// Element is an XML element. Its methods match names in any case.
type Element struct {
	Name     string
	Line     int
	Attrs    []xml.Attr
	Children []*Element
	Text     string
}

// Is reports whether the element has a name.
func (e *Element) Is(name string) bool { return strings.EqualFold(e.Name, name) }

// Lookup returns an attribute, without the space around it.
func (e *Element) Lookup(name string) (string, bool) {
	for _, attr := range e.Attrs {
		if strings.EqualFold(attr.Name.Local, name) {
			return strings.TrimSpace(attr.Value), true
		}
	}
	return "", false
}

// Attr is like Lookup, but returns just "" for an absent attribute.
func (e *Element) Attr(name string) string {
	value, _ := e.Lookup(name)
	return value
}

// Errorf returns an error that starts with the element's line.
func (e *Element) Errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %w", e.Line, fmt.Errorf(format, args...))
}

// Expect checks that the element has a name and only the given attributes, so
// that a mistake in a configuration file is not ignored.
func (e *Element) Expect(name string, attrs ...string) error {
	if !e.Is(name) {
		return e.Errorf("expected <%s>, found <%s>", name, e.Name)
	}
next:
	for _, attr := range e.Attrs {
		for _, known := range attrs {
			if strings.EqualFold(attr.Name.Local, known) {
				continue next
			}
		}
		return e.Errorf("<%s> has no attribute '%s'; it has: %s", name, attr.Name.Local, strings.Join(attrs, ", "))
	}
	return nil
}

var curlyQuotedValue = regexp.MustCompile(`(=\s*)(?:[“”]([^“”"]*)["“”]|"([^“”"<>=]*)[“”](\s|/?>))`)

// ParseXML returns the root element of decoded text. It forgives the curly
// quotes of text pasted from a document. It expands no entity but XML's own.
func ParseXML(text string) (*Element, error) {
	root, err := parseXML(text)
	if err != nil && strings.ContainsAny(text, "“”") {
		return parseXML(curlyQuotedValue.ReplaceAllString(text, `$1"$2$3"$4`))
	}
	return root, err
}

func parseXML(text string) (*Element, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// Decode has already converted the text to UTF-8, whatever encoding the file declares.
	decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	open := []*Element{{}}
	texts := [][]byte{nil}
	count := 0
	for {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return onlyChild(open[0])
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, fmt.Errorf("line %d: %s", syntax.Line, syntax.Msg)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", line, err)
		}
		last := len(open) - 1
		switch token := token.(type) {
		case xml.StartElement:
			element := &Element{Name: token.Name.Local, Line: line, Attrs: token.Attr}
			if last == MaxXMLDepth {
				return nil, element.Errorf("elements nest deeper than %d", MaxXMLDepth)
			}
			count++
			if count > MaxXMLElements {
				return nil, element.Errorf("there are more than %d elements", MaxXMLElements)
			}
			if err := element.checkAttrs(); err != nil {
				return nil, err
			}
			open[last].Children = append(open[last].Children, element)
			open = append(open, element)
			texts = append(texts, nil)
		case xml.EndElement:
			open[last].Text = strings.TrimSpace(string(texts[last]))
			open, texts = open[:last], texts[:last]
		case xml.CharData:
			texts[last] = append(texts[last], token...)
		}
	}
}

// checkAttrs refuses a repeated attribute, which Go's decoder lets through and
// Lookup would ignore.
func (e *Element) checkAttrs() error {
	if len(e.Attrs) > MaxXMLAttributes {
		return e.Errorf("<%s> has more than %d attributes", e.Name, MaxXMLAttributes)
	}
	for i, attr := range e.Attrs {
		for _, earlier := range e.Attrs[:i] {
			if earlier.Name.Space == attr.Name.Space && strings.EqualFold(earlier.Name.Local, attr.Name.Local) {
				return e.Errorf("<%s> has the attribute '%s' twice", e.Name, attr.Name.Local)
			}
		}
	}
	return nil
}

func onlyChild(document *Element) (*Element, error) {
	switch len(document.Children) {
	case 0:
		return nil, errors.New("there is no XML element in it")
	case 1:
		return document.Children[0], nil
	}
	return nil, document.Children[1].Errorf("<%s> follows the end of the root element", document.Children[1].Name)
}

// EscapeXML returns text made safe for an attribute or an element.
func EscapeXML(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder cannot fail
	return escaped.String()
}
